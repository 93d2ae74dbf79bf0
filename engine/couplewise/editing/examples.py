"""The examples that staff write beside the rules, and what running them reaches."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

from couplewise.compiling.rulebase import RuleBase
from couplewise.compiling.rules import Rule
from couplewise.compiling.tables import Match
from couplewise.compiling.values import Unknown
from couplewise.compiling.vocabulary import sections
from couplewise.errors import InputError, Place
from couplewise.selecting.application import Application, read_application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result
from couplewise.wording import number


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
    result: Result | None  # None if the input was refused
    comparisons: list[Comparison]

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
        enquiry = Enquiry(
            rule_base.families_named([example.family])[0], engine, asked_by_name=bool(example.size)
        )
        application = example.application(rule_base)
        result = enquiry.check(application, example.size) if example.size else enquiry.select(application)
    except InputError as error:
        expected = example.expect.get("status", "a result")
        status = Comparison("status", expected, f"invalid ({error})", expected == "invalid")
        return ExampleRun(example, None, [status, *_sayings(example, str(error))])
    return ExampleRun(example, result, list(_comparisons(example, result)))


def reached(result: Result) -> Iterator[tuple[Rule, int | None]]:
    """Each rule that applied in a result's runs, and each table row that matched."""
    for run in (*result.passed_over, result.run):
        for production, given in run.results.items():
            for outcome in given if isinstance(given, list) else [given]:
                if isinstance(outcome, Match):
                    yield from ((production.rule, row) for row in outcome.rows)
                    if outcome.rows:
                        yield production.rule, None
                elif outcome is not None and type(outcome) is not Unknown:
                    yield production.rule, None


def _comparisons(example: Example, result: Result) -> Iterator[Comparison]:
    expect = example.expect
    for key, actual in (("status", result.status), ("size", result.size), ("element", result.element)):
        if key in expect:
            yield Comparison(key, expect[key], actual or "none", expect[key] == (actual or "none"))
    for name, expected in expect.get("values", {}).items():
        yield _value(result, name, expected)
    if "fails" in expect:
        assessment, failures = result.assessment, result.failures
        if assessment and result.found and assessment.index:
            failures = [made.check for made in assessment.verdicts.failures(assessment.index - 1)]
        wanted, failed = (
            ", ".join(sorted(ids)) or "none" for ids in (set(expect["fails"]), {c.id for c in failures})
        )
        yield Comparison("fails", wanted, failed, wanted == failed)
    hub_texts = [item.text for item in result.assessment.hub_advice] if result.assessment else []
    size_texts = [item.text for item in result.assessment.advice] if result.assessment else []
    yield from _sayings(example, " ".join([result.message, *result.notes, *size_texts, *hub_texts]))


def _value(result: Result, name: str, expected: str) -> Comparison:
    """A number agrees if it rounds to the digits written."""
    actual = result.value(name)
    if not isinstance(actual, float):
        quantity = result.method.vocabulary.quantities.get(name)
        shown = "no such fact" if not quantity else "unknown" if actual is None else quantity.show(actual)
        return Comparison(name, expected, shown, expected in (shown, actual))
    try:
        written = Decimal(expected)
        half_digit = 0.5 * 10.0 ** int(written.as_tuple().exponent)
        agrees = abs(actual - float(written)) <= half_digit * (1 + 1e-9)
    except (InvalidOperation, ValueError, OverflowError):
        agrees = False
    return Comparison(name, expected, number(actual, 7), agrees)


def _sayings(example: Example, said: str) -> Iterator[Comparison]:
    for words in example.expect.get("says", ()):
        is_there = words.casefold() in said.casefold()
        yield Comparison("says", words, words if is_there else said, is_there)
