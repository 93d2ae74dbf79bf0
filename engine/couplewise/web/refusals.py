"""Errors as answers: JSON for programs, a page for people."""

import json
from collections.abc import Sequence
from http import HTTPStatus

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, Response

from couplewise.editing.saving import StaleError
from couplewise.errors import CouplewiseError, InputError, Problem, RuleBaseError
from couplewise.web.rendering import render

API = "/api/v1"


def refusal(request: Request, status: int, problems: Sequence[Problem]) -> Response:
    if request.scope["path"].startswith("/api/"):
        body = json.dumps({"errors": [problem._asdict() for problem in problems]})
        return Response(body, status, media_type="application/json")
    title = HTTPStatus(status).phrase.capitalize() if status in (403, 404, 405) else "That did not work"
    return HTMLResponse(render("refusal.html", title=title, problems=problems, visit=None), status)


def answer_errors(app: FastAPI) -> None:
    for kind in (CouplewiseError, HTTPException, RequestValidationError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _answer)


def _answer(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return refusal(request, 422, error.problems)
    if isinstance(error, RuleBaseError):
        return refusal(request, 503, [Problem("rules", str(finding)) for finding in error.findings])
    if isinstance(error, RequestValidationError):
        return refusal(request, 422, [Problem(str(e["loc"][-1]), e["msg"]) for e in error.errors()])
    if isinstance(error, HTTPException):
        detail = "there is nothing at this address." if error.detail == "Not Found" else error.detail
        response = refusal(request, error.status_code, [Problem("request", detail)])
        response.headers.update(error.headers or {})
        return response
    if not isinstance(error, CouplewiseError | ClientDisconnect):
        cause = "this is a fault in Couplewise, not in your input. The server's terminal has the details."
        return refusal(request, 500, [Problem("request", cause)])
    return refusal(request, 409 if isinstance(error, StaleError) else 422, [Problem("request", str(error))])
