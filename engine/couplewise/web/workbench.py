"""What one server holds, and what one request sees of it."""

import secrets
from dataclasses import dataclass, field
from typing import Annotated, Any

from fastapi import Depends
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from couplewise.presenting.figures import Figures
from couplewise.web.guard import DOCUMENT_POLICY
from couplewise.web.plant.jobs import Jobs
from couplewise.web.rendering import render
from couplewise.web.rules.history import History
from couplewise.web.rules.rules_in_service import RulesInService
from couplewise.web.unit_choice import shows_us_units


@dataclass
class Workbench:
    rules: RulesInService
    engine: str | None
    may_edit: bool
    jobs: Jobs = field(default_factory=Jobs)
    history: History = field(default_factory=History)
    token: str = field(default_factory=secrets.token_urlsafe)  # only our own pages can read it


class _Visit:
    """One request works with one rule base from start to end."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.workbench: Workbench = request.app.state.workbench
        self.rule_base, self.folder, self.faults = self.workbench.rules.now()
        self.us = shows_us_units(request)
        self.figures = Figures(self.rule_base.vocabulary, self.us)

    @property
    def own_address(self) -> str:
        return f"{self.request.url.path}?{self.request.url.query}".rstrip("?")

    def page(self, template: str, status: int = 200, **values: Any) -> HTMLResponse:
        return HTMLResponse(render(template, visit=self, **values), status)

    def require_token(self, token: object) -> None:
        if not secrets.compare_digest(ascii(token), ascii(self.workbench.token)):
            raise HTTPException(403, "this page is from before the server started; load it again.")


Visit = Annotated[_Visit, Depends()]


def document(html: str) -> Response:
    """A self-contained page, such as the rulebook."""
    return HTMLResponse(html, headers={"Content-Security-Policy": DOCUMENT_POLICY})


def download(content: str | bytes, name: str, media_type: str) -> Response:
    plain = "".join(c if c.isascii() and (c.isalnum() or c == ".") else "-" for c in name[-80:]).strip("-.")
    return Response(
        content, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{plain}"'}
    )
