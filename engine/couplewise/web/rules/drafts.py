"""A change sent from the grid or the formula box, and what it would do if it were saved."""

import hashlib
import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError

from couplewise.editing.changes import PlannedRow, replace_formula, set_rows
from couplewise.editing.contents import (
    EditError,
    FormulaText,
    TableText,
    Texts,
    list_formulas,
    list_tables,
)
from couplewise.editing.example_report import run_examples
from couplewise.editing.examples import ExampleRun
from couplewise.editing.saving import OpenFolder, StaleError
from couplewise.editing.typed_cells import in_place_of, typed_text
from couplewise.errors import Finding, InputError, Problem, RuleBaseError, UnreadableError
from couplewise.loading.approvals import approvals_of
from couplewise.loading.inspection import inspect_texts
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import LAYER
from couplewise.reviewing.diff.impact import Impact, impact_of

Item = TableText | FormulaText
_SEARCH_SECONDS = 4  # someone is waiting


class Edit(BaseModel):
    model_config = ConfigDict(extra="forbid")

    id: str
    version: str  # of its file, when the page was made
    rows: list[PlannedRow] = []
    formula: str = ""
    reason: str = ""  # for a layer
    previewed: str = ""  # the version of the whole rule base that the preview showed


class Draft(NamedTuple):
    item: Item
    texts: Texts


@dataclass
class Preview:
    version: str
    findings: list[Finding]
    faulty_rows: list[int]  # counted among those that stay
    is_unchanged: bool
    examples: list[ExampleRun] = field(default_factory=list)
    superseded: list[ExampleRun] = field(default_factory=list)
    impact: Impact | None = None  # None if there are errors
    lapsing: list[str] = field(default_factory=list)  # families whose approval would no longer hold


def version_of(content: str | Texts) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def file_version(item: Item, texts: Texts) -> str:
    return version_of(texts[item.place.file] + texts.get(LAYER, ""))


def items_of(texts: Texts) -> dict[str, Item]:
    items: list[Item] = [*list_tables(texts), *list_formulas(texts)]
    return {item.id: item for item in items}


def read_edit(body: dict[str, Any]) -> Edit:
    try:
        return Edit.model_validate(body)
    except ValidationError as error:
        raise InputError(Problem(str(e["loc"][0]), e["msg"]) for e in error.errors()) from None


def draft_of(edit: Edit, texts: Texts) -> Draft:
    item = items_of(texts).get(edit.id)
    if not item or file_version(item, texts) != edit.version:
        raise StaleError(
            "The file has changed since this page was loaded, so nothing was written. "
            "Load the page again and repeat the change."
        )
    if isinstance(item, FormulaText):
        return Draft(item, replace_formula(texts, item.id, edit.formula, edit.reason))
    kept = [row.was for row in edit.rows if row.was is not None]
    if kept != sorted(set(kept) & set(range(len(item.rows)))):
        raise EditError("The rows that stay must be rows of the table, each once and in their order.")
    rows = [_as_written(item, number, row) for number, row in enumerate(edit.rows, 1)]
    return Draft(item, set_rows(texts, item, rows, edit.reason))


def _as_written(table: TableText, number: int, row: PlannedRow) -> PlannedRow:
    """Typed cells are read as in a workbook, so a decimal comma will do."""
    if len(row.cells) != len(table.columns):
        return row
    before = dict(enumerate(() if row.was is None else table.rows[row.was]))
    cells = list(row.cells)
    for at, (cell, column) in enumerate(zip(row.cells, table.columns, strict=True)):
        if cell != before.get(at):
            try:
                text = typed_text(cell, column)
            except UnreadableError as error:
                raise EditError(f"Row {number}, {column.title}: {str(error).rstrip('.')}.") from None
            cells[at] = in_place_of(before[at], text, cell, column) if at in before else text
    return PlannedRow(row.was, tuple(cells))


def preview_of(draft: Draft, folder: OpenFolder, in_service: RuleBase) -> Preview:
    inspection, item = inspect_texts(draft.texts, folder.path), draft.item
    rows = [item.row_at(error.place) for error in inspection.errors if isinstance(item, TableText)]
    faulty = [row for row in rows if row is not None]
    preview = Preview(version_of(draft.texts), inspection.findings, faulty, draft.texts == folder.texts)
    if (new := inspection.rule_base) and not preview.is_unchanged:
        try:
            report = run_examples(new)
            preview.examples, preview.superseded = report.runs, report.superseded
            preview.impact = impact_of(in_service, new, seconds=_SEARCH_SECONDS)
        except RuleBaseError as error:  # rules that contradict each other only for some duty
            preview.findings += error.findings
        approved = [name for name, was in approvals_of(in_service).items() if was.state == "approved"]
        after = approvals_of(new) if approved else {}
        preview.lapsing = [new.families[n].name for n in approved if after[n].state != "approved"]
    return preview
