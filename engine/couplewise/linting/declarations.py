"""Inputs and quantities that lack what they need, and examples that name what does not exist."""

import keyword
from collections.abc import Iterator, Mapping
from typing import Any

from couplewise.errors import Finding, Place
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.model.bands import Band
from couplewise.model.formula import CONSTANTS, type_of
from couplewise.model.quantities import ASKED_BY_NAME, SHAFT_DIAMETER, UNDER_TEST, Input, Quantity
from couplewise.model.report import Report
from couplewise.model.vocabulary import Vocabulary, sections
from couplewise.reading.values.names import did_you_mean, similar

Lack = tuple[str, str, str]  # the key at fault, what is wrong, and the mend
_FILLED_IN = {ASKED_BY_NAME: "yes/no", SHAFT_DIAMETER: "number"}  # the others under test are text
_REPORTED = {
    "first_pick": "text",
    "required_torque_nm": "number",
    "required_peak_torque_nm": "number",
    "rated_torque_nm": "number",
    "resulting_service_factor": "number",
}


def declaration_findings(scope: Scope) -> Iterator[Finding]:
    vocabulary = scope.vocabulary
    for quantity in vocabulary.quantities.values():
        place, is_input = quantity.place, isinstance(quantity, Input)
        lacks = list(_quantity_lacks(quantity, vocabulary))
        if isinstance(quantity, Input):
            lacks += _input_lacks(quantity, vocabulary)
        for key, fault, mend in lacks:
            yield Finding(
                "bad-input" if is_input else "bad-quantity", place.at(key), f"{quantity.name} {fault}.", mend
            )
        entry = scope.rule_base.files[place.file][str(place.path[0])][quantity.name]
        if is_input and quantity.is_number and not lacks and "range" not in entry:
            message = f"{quantity.name} has no range, so any number is taken, even a negative one."
            yield doubt(
                "no-range", place, message, "Add one, such as `range: over 0 up to 100`.", quantity.name
            )
    if not vocabulary.shafts and not scope.rule_base.incomplete:
        message = "no input is the diameter of a shaft, so no hub can be checked."
        yield Finding(
            "bad-input", Place("facts"), message, "Put `shaft: driver` or the like on each such input."
        )


def example_findings(scope: Scope) -> Iterator[Finding]:
    report = Report()
    for entries, place in sections(scope.rule_base.files, "examples"):
        for index, entry in enumerate(entries):
            if entry:
                _check_example(entry, place.at(index), scope, report)
    yield from report.findings


def _quantity_lacks(quantity: Quantity, vocabulary: Vocabulary) -> Iterator[Lack]:
    name, is_figure = quantity.name, quantity.is_number or quantity.type == "list"
    if name in CONSTANTS or any(map(keyword.iskeyword, name.split("."))):
        yield "", "is a word that formulas keep for themselves", "Choose another name."
    if quantity.type == "choice" and not quantity.choices:
        yield "choices", "has no choices", "List them under `choices`."
    if quantity.choices and not quantity.has_choices and not getattr(quantity, "picks", ""):
        yield "choices", "has choices, but is not of that type", "Add `type: choice`."
    if quantity.unit and not is_figure:
        yield "unit", "has a unit, but is not a number", "Remove the unit, or the type."
    if name in UNDER_TEST and (quantity.type != _FILLED_IN.get(name, "text") or isinstance(quantity, Input)):
        yield (
            "type",
            "is filled in by Couplewise",
            f"Declare it as a quantity of type {_FILLED_IN.get(name, 'text')}.",
        )
    if place := quantity.reported_as:
        if vocabulary.reported[place] != name:
            yield "reported_as", f"and {vocabulary.reported[place]} are both reported as {place}", "Keep one."
        elif quantity.type != _REPORTED.get(place, quantity.type):
            yield (
                "reported_as",
                f"is not of the type that {place} has",
                "A size is text; the others are numbers.",
            )
        elif place.endswith("_nm") and quantity.unit != "Nm" and not quantity.unit_is_lost:
            yield "unit", f"is reported as {place}, but is not in Nm", "Write `unit: Nm`."
    if quantity.order == "mean of both hubs" and not quantity.is_number:
        yield "order", "is not a number, so it has no mean", "Write `order: each hub`."
    if (other := vocabulary.quantities.get(quantity.at_least)) and not _comparable(quantity, other):
        yield "at_least", f"cannot be compared with {other.name}", "Name a number that has the same unit."


def _input_lacks(given: Input, vocabulary: Vocabulary) -> Iterator[Lack]:
    if given.assumed is not None and given.default is not None:
        yield (
            "default",
            "has both `assume` and `default`",
            "Keep `assume` for a guess, `default` for 'no demand'.",
        )
    for key, value in (("assume", given.assumed), ("default", given.default)):
        if isinstance(value, float) and not (
            given.range.holds(value) and (given.type != "whole" or value % 1 == 0)
        ):
            yield (
                key,
                f"is taken as {given.show(value)}, which a user could not give",
                "Correct it, or the range.",
            )
    if given.range != Band() and not given.is_number:
        yield "range", "has a range, but is not a number", "Remove the range, or the type."
    if given.vary == "range" and not given.is_number:
        yield "vary", "is not a number, so it has no headroom", "Write `vary: lever`."
    if given.shaft and vocabulary.shafts[given.shaft] != given.name:
        yield (
            "shaft",
            f"and {vocabulary.shafts[given.shaft]} are the same shaft",
            "Give each a name of its own.",
        )
    diameter = vocabulary.quantities.get(SHAFT_DIAMETER)
    if given.shaft and diameter and not _comparable(given, diameter):
        yield (
            "shaft",
            f"is a shaft, but not a number in the unit of {SHAFT_DIAMETER}",
            "Give both the same unit.",
        )
    picked = vocabulary.quantities.get(given.picks)
    if picked and (given.type != "choice" or type_of(picked) != type_of(given) or "." not in picked.name):
        yield "picks", f"cannot pick by {picked.name}", "A choice picks by a word of the element or hub."
    if given.narrowed_by and (
        given.type != "machine" or vocabulary.inputs[given.narrowed_by].type != "choice"
    ):
        yield (
            "narrowed_by",
            f"cannot be narrowed by {given.narrowed_by}",
            "A machine is narrowed by a choice.",
        )


def _comparable(first: Quantity, second: Quantity) -> bool:
    same_unit = first.unit == second.unit or first.unit_is_lost or second.unit_is_lost
    return first.is_number and second.is_number and same_unit


def _check_example(entry: Mapping[str, Any], place: Place, scope: Scope, report: Report) -> None:
    vocabulary, families = scope.vocabulary, scope.rule_base.families
    figures = {name.partition(".")[2] for name in vocabulary.givable_figures}
    # An example may show that a misspelt input is refused.
    for key in entry["given"] if entry["expect"].get("status") != "invalid" else ():
        owner, _, name = key.lower().partition(".")
        is_input = vocabulary.input_names.find(name if owner in families else key)
        if not is_input and name not in figures:
            report.attempt(
                place.at("given", key), vocabulary.quantity if "." in key else vocabulary.input, key
            )
    for name in entry["expect"].get("values", ()):
        report.attempt(place.at("expect", "values", name), vocabulary.quantity, name)
    if not families:
        return
    folder = place.file.rpartition("/")[0]
    if "family" in entry and entry["family"] not in families:
        mend = f"{did_you_mean(similar(entry['family'], families))}The families are {', '.join(families)}."
        report.add("unknown-reference", place.at("family"), f"there is no family '{entry['family']}'.", mend)
    elif "family" not in entry and not any(
        name.rpartition("/")[0] == folder and ("family" in file or name in scope.rule_base.incomplete)
        for name, file in scope.rule_base.files.items()
    ):
        message = "the example names no family, and there is none in its folder."
        report.add("unknown-reference", place, message, f"Add `family:` with one of {', '.join(families)}.")
