"""One table or formula as it is written; with --edit, its preview, save and undo."""

from typing import Annotated, Any

from fastapi import APIRouter, Form
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse, Response

from couplewise.editing.contents import EditError, TableText
from couplewise.editing.saving import StaleError
from couplewise.errors import RuleBaseError
from couplewise.reading.files.rule_folder import is_shipped
from couplewise.reviewing.diff.trials import DIRECTIONS
from couplewise.web.bodies import JsonObject
from couplewise.web.rendering import link
from couplewise.web.rules.drafts import (
    Edit,
    draft_of,
    file_version,
    items_of,
    preview_of,
    read_edit,
    version_of,
)
from couplewise.web.workbench import Visit

router = APIRouter(prefix="/rules")
Text = Annotated[str, Form()]


@router.get("/item")
def item(visit: Visit, id: str) -> Response:
    texts = visit.folder.texts
    if not (found := items_of(texts).get(id)):
        raise HTTPException(404, "there is no such table or formula.")
    users = [family for family in visit.rule_base.families.values() if found.place.file in family.files]
    quantities = visit.rule_base.vocabulary.quantities
    return visit.page(
        "table.html" if isinstance(found, TableText) else "formula.html",
        item=found,
        file_version=file_version(found, texts),
        is_shipped=is_shipped(found.place.file, texts),
        users=users,
        names=[q for name, q in sorted(quantities.items()) if all(name in user.levels for user in users)],
    )


@router.post("/preview")
def preview(visit: Visit, body: JsonObject) -> Response:
    draft = draft_of(_edit(visit, body), visit.folder.texts)
    shown = preview_of(draft, visit.folder, visit.rule_base)
    return visit.page("preview.html", preview=shown, directions=DIRECTIONS)


@router.post("/save")
def save(visit: Visit, body: JsonObject) -> Response:
    edit = _edit(visit, body)
    changed, texts = draft_of(edit, visit.folder.texts)
    if texts == visit.folder.texts:
        raise EditError("Nothing was changed.")
    if edit.previewed != version_of(texts):
        raise StaleError(
            "The rules are not as they were in the preview, so nothing was written. Preview again."
        )
    try:
        visit.workbench.history.save(visit.folder, texts, changed.title, link("/rules/item", id=changed.id))
    except RuleBaseError as error:  # a fault in the change, not in the rules in service
        raise EditError(f"Nothing was written:\n{error}") from None
    return Response(status_code=204)


@router.post("/undo")
def undo(visit: Visit, token: Text = "", save: Text = "") -> Response:
    _require_editing(visit, token)
    return RedirectResponse(visit.workbench.history.undo(save).page, 303)


def _edit(visit: Visit, body: dict[str, Any]) -> Edit:
    _require_editing(visit, body.pop("token", ""))
    return read_edit(body)


def _require_editing(visit: Visit, token: object) -> None:
    if not visit.workbench.may_edit:
        raise HTTPException(403, "editing is off. Start the server with --rules DIR --edit.")
    visit.require_token(token)
