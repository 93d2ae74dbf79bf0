"""The OpenAPI document. The inputs come from the rule base in service, so it is not FastAPI's own."""

import json
from collections.abc import Mapping
from typing import Any

from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.version import __version__
from couplewise.web.refusals import API
from couplewise.wording import with_unit

FAULT_HEADER = "Couplewise-Rule-Faults"
Schema = dict[str, Any]
_SCHEMAS = "#/components/schemas"
_TEXT = {"type": "string"}
_REFUSALS = {
    "413": "The body is too large.",
    "415": "The body is not sent as application/json.",
    "422": "Bad input. Each error names its field.",
    "503": "The rules contradict each other for this application.",
}


def openapi_document(rule_base: RuleBase) -> Schema:
    family, size = {"type": "string", "enum": [*rule_base.families]}, {"type": ["string", "number"]}
    inputs = {name: _input(given) for name, given in rule_base.vocabulary.inputs.items()}
    several = {"type": "array", "items": family}
    problem = {"type": "object", "properties": {"field": _TEXT, "message": _TEXT}}
    stamped = "`size` is needed here or in the query; without `family`, it is read as stamped."
    for_one = "An input for one family alone goes under a key such as `FAMILY.INPUT`."
    own_figures = "Figures of your own go under keys such as `coupling.NAME`."
    return {
        "openapi": "3.1.0",
        "info": {"title": "Couplewise", "version": __version__},
        "paths": {
            f"{API}/select": _post(
                "select",
                "The safe size in each family, and the recommendation",
                "Application",
                family=several,
            ),
            f"{API}/check": _post(
                "check", "Hold an installed size against a duty", "Installed", family=family, size=_TEXT
            ),
            f"{API}/alternatives": _post(
                "alternatives",
                "Sizes in other families that could replace an installed one",
                "Installed",
                "Alternatives",
                family=family,
                size=_TEXT,
            ),
            f"{API}/families": _get("families", "The coupling families"),
            f"{API}/machines": _get("machines", "The driven machines; q is part of a name", q=_TEXT),
            f"{API}/inputs": _get("inputs", "The inputs, with their units and choices"),
        },
        "components": {
            "schemas": {
                "Application": {
                    "type": "object",
                    "description": for_one,
                    "properties": inputs | {"family": {"oneOf": [family, several]}},
                },
                "Installed": {
                    "type": "object",
                    "description": f"{stamped} {own_figures}",
                    "properties": inputs | {"family": family, "size": size},
                },
                "Selection": _result_schema(),
                "Alternatives": _alternatives_schema(),
                "Errors": {"type": "object", "properties": {"errors": {"type": "array", "items": problem}}},
            }
        },
    }


def _post(name: str, summary: str, body: str, answer: str = "Selection", **query: Schema) -> Schema:
    errors = _content({"$ref": f"{_SCHEMAS}/Errors"})
    operation = _operation(name, summary, {"$ref": f"{_SCHEMAS}/{answer}"}, query)
    operation["requestBody"] = {"required": True, **_content({"$ref": f"{_SCHEMAS}/{body}"})}
    operation["responses"] |= {status: {"description": text, **errors} for status, text in _REFUSALS.items()}
    return {"post": operation}


def _get(name: str, summary: str, **query: Schema) -> Schema:
    return {"get": _operation(name, summary, {"type": "array", "items": {"type": "object"}}, query)}


def _operation(name: str, summary: str, answer: Schema, query: dict[str, Schema]) -> Schema:
    faults = "Present while the rule folder has errors and the last good rule base answers: their number."
    headers = {FAULT_HEADER: {"description": faults, "schema": {"type": "integer"}}}
    return {
        "operationId": name,
        "summary": summary,
        "parameters": [{"name": key, "in": "query", "schema": schema} for key, schema in query.items()],
        "responses": {"200": {"description": summary, "headers": headers, **_content(answer)}},
    }


def _content(schema: Schema) -> Schema:
    return {"content": {"application/json": {"schema": schema}}}


def _input(given: Quantity) -> Schema:
    described: Schema = {"title": given.title, "type": ["string", "number", "null"]}
    if given.is_number:
        reach = with_unit(str(given.range), given.unit)
        return described | {"description": f"A number, {reach}; or text with its own unit."}
    if given.type == "yes/no":
        return described | {"type": ["boolean", "string", "null"]}
    return described | ({"examples": [*given.choices]} if given.type == "choice" else {})


def _alternatives_schema() -> Schema:
    texts, text_or_null = {"type": "array", "items": _TEXT}, {"type": ["string", "null"]}
    keys = ("rated_torque_nm", "outer_diameter_mm", "length_mm", "gap_mm", "mass_kg")
    figures = {key: {"type": ["number", "null"]} for key in keys}
    coupling = {"family": _TEXT, "size": _TEXT, "element": text_or_null, **figures}
    verdict = {"enum": ["pass", "fail", "undecided", None], "description": "Null without a duty."}
    alternative = coupling | {
        "family_name": _TEXT,
        "type": text_or_null,
        "hubs": {"type": "object", "additionalProperties": texts},
        "differences": _object(figures, "Its figure less that of the installed size."),
        "cautions": texts,
    }
    reasons = {"type": "object", "additionalProperties": _TEXT, "description": "By family, why it has none."}
    parts: Schema = {
        "format": {"type": "integer"},
        "installed": _object(coupling | {"verdict": verdict}, "The installed size."),
        "assumptions": texts,
        "alternatives": {"type": "array", "items": _object(alternative, "Smallest diameter first.")},
        "none_in": reasons,
    }
    return _object(parts, "A figure that is not on file is null.") | {"required": [*parts]}


def _object(properties: Mapping[str, object], description: str) -> Schema:
    return {"type": "object", "description": description, "properties": properties}


def _result_schema() -> Schema:
    """The published schema, with its references moved to where it now stands."""
    text = (shipped_folder() / "rules/schemas/result.schema.json").read_text(encoding="utf-8")
    schema = json.loads(text.replace('"#/', f'"{_SCHEMAS}/Selection/'))
    return {key: value for key, value in schema.items() if key not in ("$id", "$schema")}
