"""The choice of metric or US units, which the browser remembers."""

from typing import Annotated, Literal
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Form
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

router = APIRouter()
_COOKIE = "couplewise_units"
_KEPT_SECONDS = 400 * 24 * 3600  # the longest that browsers allow


def shows_us_units(request: Request) -> bool:
    """An address that names the units wins, without changing what is remembered."""
    return (request.query_params.get("units") or request.cookies.get(_COOKIE)) == "us"


@router.post("/units")
def choose(units: Annotated[Literal["metric", "us"], Form()], back: Annotated[str, Form()] = "/") -> Response:
    path, _, query = back.partition("?")
    kept = [(key, text) for key, text in parse_qsl(query) if key != "units"]
    own_path = "/" + path.lstrip("/")  # two slashes would lead to another site
    response = RedirectResponse(f"{own_path}?{urlencode(kept)}".rstrip("?"), 303)
    response.set_cookie(_COOKIE, units, max_age=_KEPT_SECONDS, httponly=True, samesite="lax")
    return response
