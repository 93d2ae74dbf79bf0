"""The HTTP API. It answers with what the commands print under --json."""

from typing import Any

from fastapi import APIRouter
from starlette.responses import JSONResponse

from couplewise import limits
from couplewise.errors import InputError, Problem
from couplewise.presenting.lookups import families_json, inputs_json, machines_json
from couplewise.selecting.alternatives import alternatives_in
from couplewise.selecting.application import read_application
from couplewise.selecting.selection import check_in, select_in
from couplewise.web.api.openapi import FAULT_HEADER, openapi_document
from couplewise.web.bodies import JsonObject, refuse_repeats
from couplewise.web.refusals import API
from couplewise.web.workbench import Visit

router = APIRouter(prefix=API)


@router.post("/select")
def select(visit: Visit, body: JsonObject) -> JSONResponse:
    families = _options(visit, body, "family")["family"]
    application, workbench = read_application(body, visit.rule_base.vocabulary), visit.workbench
    selection = select_in(visit.rule_base, application, families, workbench.engine)
    return _answer(visit, selection.to_json())


@router.post("/check")
def check(visit: Visit, body: JsonObject) -> JSONResponse:
    family, size = _installed(visit, body)
    application, workbench = read_application(body, visit.rule_base.vocabulary), visit.workbench
    checked = check_in(visit.rule_base, application, family, size, workbench.engine)
    return _answer(visit, checked.to_json())


@router.post("/alternatives")
def alternatives(visit: Visit, body: JsonObject) -> JSONResponse:
    family, size = _installed(visit, body)
    application, workbench = read_application(body, visit.rule_base.vocabulary), visit.workbench
    found = alternatives_in(visit.rule_base, application, family, size, workbench.engine)
    return _answer(visit, found.to_json())


@router.get("/families")
def families(visit: Visit) -> JSONResponse:
    return _answer(visit, families_json(visit.rule_base))


@router.get("/machines")
def machines(visit: Visit, q: str = "") -> JSONResponse:
    if len(q) > limits.VALUE_LENGTH:
        raise InputError.at("q", f"this is over {limits.VALUE_LENGTH} characters long.")
    return _answer(visit, machines_json(visit.rule_base, q))


@router.get("/inputs")
def inputs(visit: Visit) -> JSONResponse:
    return _answer(visit, inputs_json(visit.rule_base))


@router.get("/openapi.json")
def openapi(visit: Visit) -> JSONResponse:
    return _answer(visit, openapi_document(visit.rule_base))


def _answer(visit: Visit, data: object) -> JSONResponse:
    return JSONResponse(data, headers={FAULT_HEADER: str(len(visit.faults))} if visit.faults else None)


def _installed(visit: Visit, body: dict[str, Any]) -> tuple[str | None, str]:
    """The family, which may be left to follow from the size, and the size."""
    families, sizes = _options(visit, body, "family", "size").values()
    faults = {"family": len(families) > 1, "size": len(sizes) != 1}
    if unclear := [key for key, is_faulty in faults.items() if is_faulty]:
        raise InputError(Problem(key, f"give one {key}, in the body or in the query.") for key in unclear)
    return next(iter(families), None), sizes[0]


def _options(visit: Visit, body: dict[str, Any], *keys: str) -> dict[str, list[str]]:
    """Takes them out of the body, or reads them from the query."""
    query, options = visit.request.query_params, {}
    if others := [key for key in query if key not in keys]:
        cause = f"the query takes only {' and '.join(keys)}; inputs go in the body."
        raise InputError(Problem(key, cause) for key in others)
    refuse_repeats([key for key in keys if body.get(key) is not None] + [*query])
    for key in keys:
        given = body.pop(key, None)
        values = query.getlist(key) if given is None else given if isinstance(given, list) else [given]
        if not all(type(value) in (str, int, float) and str(value).strip() for value in values):
            raise InputError.at(key, f"give the {key} as text.")
        options[key] = [
            f"{v:.15g}" if isinstance(v, float) else str(v)[: limits.VALUE_LENGTH] for v in values
        ]
    return options
