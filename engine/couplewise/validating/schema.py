"""Holds a file against the JSON Schema, and says what is wrong in words for someone who does not program."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry

from couplewise.errors import Finding, Place
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.wording import listing

_SIGNS = {"a space": " ", "brackets": "()[]{}"}
_SHAPES = {"object": "keys with values (key: value)", "array": "a list", "string": "a single value"}


@cache
def _validator(schema: str) -> Draft202012Validator:
    # Always the product's own copy: the one in a user's folder only serves their editor.
    paths = (shipped_folder() / "rules/schemas").glob("*.schema.json")
    schemas = {path.name: json.loads(path.read_text(encoding="utf-8")) for path in paths}
    registry = Registry().with_contents(schemas.items())
    return Draft202012Validator(schemas[schema], registry=registry)


def schema_findings(name: str, data: Any, schema: str = "rule-file.schema.json") -> list[Finding]:
    findings: list[Finding] = []
    for error in _validator(schema).iter_errors(data):
        findings += _explained(error, Place(name, tuple(error.absolute_path)))
    return list(dict.fromkeys(findings))


def _explained(error: ValidationError, place: Place) -> Iterator[Finding]:
    rule: Any = error.validator_value
    schema: Any = error.schema
    found: Any = error.instance
    key = next((step for step in reversed(place.path) if isinstance(step, str)), "the file")

    def finding(message: str, mend: str, code: str = "schema") -> Finding:
        return Finding(code, place, message, mend)

    match error.validator:
        case "required":
            yield from (_lacking(name, schema, place) for name in rule if name not in found)
        case "dependentRequired":
            for name, needs in rule.items():
                if name in found and needs[0] not in found:
                    yield finding(
                        f"'{name}' needs '{needs[0]}' beside it.", f"Add '{needs[0]}', or remove '{name}'."
                    )
        case "additionalProperties":
            yield from (
                _stray(name, found, schema, place) for name in found if name not in schema["properties"]
            )
        case "oneOf" if isinstance(found, dict):
            kinds = [option["required"][0] for option in rule]
            has = listing([kind for kind in kinds if kind in found]) or "none"
            yield finding(
                f"a rule needs exactly one of {listing(kinds, 'or')}; this has {has}.", "Keep one to a rule."
            )
        case "oneOf":
            pass  # not even a rule, which the type error says
        case "enum" if place.path == ("format",):
            yield finding(f"format {found} is not one that this release reads.", "Use format 1, or upgrade.")
        case "enum":
            choices = [choice for choice in rule if isinstance(choice, str)]
            mend = f"{did_you_mean(similar(str(found), choices, 1))}The choices are {listing(choices)}."
            yield finding(f"'{found}' is not a choice for '{key}'.", mend)
        case "type":
            wanted = _SHAPES[rule if isinstance(rule, str) else rule[0]]
            has = _SHAPES[
                "object" if isinstance(found, dict) else "array" if isinstance(found, list) else "string"
            ]
            mend = "Put text that has a colon, or starts with { or [, in quotes."
            if wanted != _SHAPES["string"]:
                mend = f"Check the indentation. {schema.get('description', '')}".strip()
            yield finding(f"'{key}' must hold {wanted}, but holds {has if found else 'nothing'}.", mend)
        case "pattern" if "object" in schema.get("type", ()):  # a word that may stand for keys with values
            yield finding(f"'{found}' cannot stand under '{key}'.", schema["description"])
        case "pattern":
            signs = [word for word, marks in _SIGNS.items() if set(marks) & set(str(found))]
            cause = f", as it has {' and '.join(signs)}" if signs else ""
            yield finding(f"'{found}' cannot be used as a name here{cause}.", f"Use {schema['description']}.")
        case "minLength" | "minItems" | "minProperties":
            yield finding(
                f"'{key}' is empty.", "Fill it in. Text that starts with > or # must be put in quotes."
            )
        case "uniqueItems":
            twice = next(item for item in found if found.count(item) > 1)
            yield finding(f"'{twice}' stands twice under '{key}'.", "Remove one.", "repeated-key")
        case _:
            yield finding(
                f"'{key}' is not as it should be: {error.message}.", "See the page on the rule format."
            )


def _lacking(name: str, schema: Any, place: Place) -> Finding:
    if name == "source" or place.path[-1:] == ("source",):
        mend = (
            "Every figure cites its document. Write it like `source: {document: my-catalogue, at: table 2}`."
        )
        return Finding("missing-source", place, f"'{name}' is missing, so the source is not known.", mend)
    described = schema.get("properties", {}).get(name, {}).get("description", "")
    mend = (
        "Start the file with `format: 1`." if name == "format" else f"Add a line `{name}: ...`. {described}"
    )
    return Finding("schema", place, f"'{name}' is missing.", mend.strip())


def _stray(name: str, found: Any, schema: Any, place: Place) -> Finding:
    if found[name] == "" and not similar(name, schema["properties"], 1):
        message = f"'{name}' was read as a key, probably because a comma ended the value before it."
        return Finding("yaml-trap", place.at(name), message, "Put text that has a comma in quotes.")
    mend = (
        did_you_mean(similar(name, schema["properties"], 1))
        or f"The keys are {listing(schema['properties'])}."
    )
    return Finding("schema", place.at(name), f"'{name}' is not a key that is known here.", mend.strip())
