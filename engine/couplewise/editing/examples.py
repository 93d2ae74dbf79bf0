"""The examples that staff write beside the rules, and what running them reaches."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from couplewise.errors import InputError, MistakeError, Place, Problem
from couplewise.model.bands import NUMBER
from couplewise.model.family import Family
from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.model.tables import Match
from couplewise.model.values import Known, Unknown
from couplewise.model.vocabulary import sections
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.selecting.answering import checked, selected
from couplewise.selecting.application import Application, find_key, read_application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result
from couplewise.wording import number, with_unit

_FIGURE = re.compile(rf"({NUMBER})(.*)")
_COARSEST = 0.01  # or a factor written as 2 would agree with 1.75


@dataclass(frozen=True)
class Example:
    title: str
    family: str
    given: Mapping[str, str]
    size: str | None  # an installed size to check
    expect: Mapping[str, Any]
    place: Place

    def application(self, rule_base: RuleBase) -> Application:
        return read_application(self.given, rule_base.vocabulary, decimal_mark=".")


class Comparison(NamedTuple):
    what: str
    expected: str
    actual: str
    agrees: bool


class ExampleRun(NamedTuple):
    example: Example
    result: Result | None  # None if the input was refused, or the example could not be run
    comparisons: list[Comparison]
    refusals: tuple[Problem, ...] = ()

    @property
    def passed(self) -> bool:
        return all(comparison.agrees for comparison in self.comparisons)


def examples_of(rule_base: RuleBase) -> list[Example]:
    by_folder = {family.place.file.rpartition("/")[0]: family.id for family in rule_base.families.values()}
    return [
        Example(
            entry["title"],
            entry.get("family") or by_folder.get(place.file.rpartition("/")[0], ""),
            entry["given"],
            entry.get("size"),
            entry["expect"],
            place.at(index),
        )
        for entries, place in sections(rule_base.files, "examples")
        for index, entry in enumerate(entries)
    ]


def run_example(rule_base: RuleBase, example: Example, engine: str | None = "builtin") -> ExampleRun:
    """The family is not asked for by name, so that an example can show where it does not apply."""
    try:
        (family,) = rule_base.families_named([example.family])
    except InputError as error:
        cause = error.problems[0].message if example.family else "none in this folder. Add `family:`."
        return ExampleRun(example, None, [Comparison("family", example.family or "a family", cause, False)])
    if slips := list(_slips(example, family)):
        return ExampleRun(example, None, slips)
    enquiry = Enquiry(family, engine, asked_by_name=bool(example.size))
    try:
        application = example.application(rule_base)
        result = (
            checked(enquiry, application, example.size)
            if example.size
            else selected(enquiry, application)[-1]
        )
    except InputError as error:
        return ExampleRun(example, None, list(_on_refusal(example, error)), error.problems)
    return ExampleRun(example, result, list(_comparisons(example, result)))


def reached(result: Result) -> Iterator[tuple[Rule, int | None]]:
    """Each rule that applied in a result's runs, and each table row that matched."""
    readings = [outcome.result for outcome in result.every_reading.outcomes] if result.every_reading else []
    sized = {one.run: one.assessment.index for one in (result, *readings) if one.assessment}
    for run in filter(
        None, (*result.passed_over, result.run, result.run.case.train, *(r.run for r in readings))
    ):
        for production, outcome in run.all_results(in_full=sized.get(run)):
            if isinstance(outcome, Match):
                yield from ((production.rule, row) for row in outcome.rows)
                if outcome.rows:
                    yield production.rule, None
            elif type(outcome) is not Unknown:
                yield production.rule, None


def _slips(example: Example, family: Family) -> Iterator[Comparison]:
    """Mistakes in the example itself, with which it could pass and show nothing."""
    expect, vocabulary = example.expect, family.vocabulary
    # An empty list of failed checks does say something: that none fails.
    if "fails" not in expect and not any(expect.values()):
        yield Comparison("expect", "a status, size or value", "nothing to compare", False)
    for key in example.given:
        if not find_key(key, vocabulary):
            hint = did_you_mean(similar(key, vocabulary.inputs))
            yield Comparison(key, "an input", f"there is no such input. {hint}".strip(), False)
    for name, expected in expect.get("values", {}).items():
        if name not in family.levels:
            hint = did_you_mean(similar(name, family.levels))
            yield Comparison(name, expected, f"{family.name} has no such fact. {hint}".strip(), False)


def _on_refusal(example: Example, error: InputError) -> Iterator[Comparison]:
    expect = example.expect
    status = expect.get("status", "a result")
    yield Comparison("status", status, f"invalid ({error})", status == "invalid")
    if status == "invalid":
        for key in ("size", "safe_size", "verdict", "element", "values", "fails"):
            if key in expect and expect[key] != "none":
                yield Comparison(key, "a result", "the input is refused", False)
        yield from _sayings(example, str(error))


def _comparisons(example: Example, result: Result) -> Iterator[Comparison]:
    expect, assessment = example.expect, result.assessment
    for key in ("status", "size", "safe_size", "verdict", "element"):
        if key in expect:
            actual = getattr(result, key)
            yield Comparison(
                key, expect[key], actual or "none", _bare(expect[key]) == _bare(actual or "none")
            )
    for name, expected in expect.get("values", {}).items():
        yield _value(result, name, expected)
    if "fails" in expect:
        wanted, failed = ", ".join(sorted(set(expect["fails"]))) or "none", _failed_checks(result)
        yield Comparison("fails", wanted, failed, wanted == failed)
    advice = [*assessment.advice, *assessment.hub_advice] if assessment else []
    said = [
        result.message,
        *result.open_points,
        *result.notes,
        *result.exceptions,
        *(item.text for item in advice),
    ]
    yield from _sayings(example, " ".join(dict.fromkeys(said)))


def _failed_checks(result: Result) -> str:
    assessment, failures = result.assessment, result.failures
    if not assessment:
        return "no size was tried"
    if result.found and assessment.index:
        failures = [made.check for made in assessment.verdicts.failures(assessment.index - 1)]
    return ", ".join(sorted({check.id for check in failures})) or "none"


def _value(result: Result, name: str, expected: str) -> Comparison:
    actual, vocabulary = result.value(name), result.method.vocabulary
    quantity = vocabulary.quantities[name]
    if actual is None:
        return Comparison(name, expected, "unknown", _bare(expected) == "unknown")
    shown = quantity.show(actual, 7)
    if isinstance(actual, float):  # in the form in which it was expected
        figure = _FIGURE.fullmatch(expected)
        shown = with_unit(number(actual, 7), quantity.unit if figure and figure[2] else "")
    try:
        return Comparison(name, expected, shown, _agrees(result.method, quantity, expected, actual))
    except MistakeError as mistake:
        return Comparison(name, expected, f"{shown} ({mistake.message})", False)


def _agrees(family: Family, quantity: Quantity, expected: str, actual: Known) -> bool:
    """A number agrees if it rounds to the digits written, and lies within 1 % of them."""
    units = family.vocabulary.units
    if _bare(expected) == _bare(quantity.show(actual, 12)):
        return True
    wanted, figure = quantity.cell_value(expected, units), _FIGURE.fullmatch(expected.replace("−", "-"))
    if not (figure and isinstance(actual, float) and isinstance(wanted, float)):
        return wanted == actual
    half_digit = 0.5 * 10.0 ** int(Decimal(figure[1]).as_tuple().exponent)
    unit = figure[2].strip() or quantity.unit
    rounding = units.convert(float(figure[1]) + half_digit, unit, quantity.unit) - wanted
    return abs(actual - wanted) <= min(rounding, _COARSEST * abs(wanted)) * (1 + 1e-9)


def _sayings(example: Example, said: str) -> Iterator[Comparison]:
    for words in example.expect.get("says", ()):
        is_there = words.casefold() in said.casefold()
        yield Comparison("says", words, words if is_there else said, is_there)


def _bare(text: str) -> str:
    return "".join(text.casefold().split())
