"""Why a size was not chosen, and which single change would let it pass."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from couplewise.errors import InputError
from couplewise.justifying.checks import Check
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.selecting.enquiry import Enquiry, size_on_file
from couplewise.selecting.result import Result
from couplewise.selecting.what_if import find_edge, rerun, rounded, variable_inputs
from couplewise.wording import in_sentence


class Remedy(NamedTuple):
    """A change to one input. The size was checked again with it, and passed."""

    input: str
    value: Known
    relation: str  # "at most", "at least", or "" for exactly this value
    far_end: float | None = None  # where another check begins to fail, if one does

    def amount(self, show: Callable[[Known], str]) -> str:
        onward = "down to" if self.relation == "at most" else "up to"
        until = "" if self.far_end is None else f", {onward} {show(self.far_end)}"
        return f"{self.relation} {show(self.value)}{until}".strip()

    def text(self, given: Input) -> str:
        return f"{in_sentence(given.title)} {self.amount(lambda value: given.show(value, 9))}"


class WhyNot(NamedTuple):
    checked: Result  # this size, held against the application
    failures: list[Check]  # on a shaft that no hub fits, those of every hub
    remedies: list[Remedy]
    conclusion: str

    def to_json(self) -> dict[str, Any]:
        inputs = self.checked.method.vocabulary.inputs
        return {
            "size": self.checked.size,
            "conclusion": self.conclusion,
            "failures": [check.to_json() for check in self.failures],
            "remedies": [
                remedy._asdict() | {"text": remedy.text(inputs[remedy.input])} for remedy in self.remedies
            ],
        }


def results_with_size(results: list[Result], size: str) -> list[Result]:
    """Those whose family has a size of this name; "110" means D 110 only if no family has a plain 110."""
    if len(results) == 1:
        return results
    for loosely in (False, True):
        if having := [result for result in results if size_on_file(result.method, size, loosely)]:
            return having
    known = [size for result in results for size in result.method.catalogue.sizes]
    raise InputError.at(
        "--not", f"no family has a size '{size}'. {did_you_mean(similar(size, dict.fromkeys(known)))}".strip()
    )


def why_not(result: Result, size: str) -> WhyNot:
    if result.refused:
        return WhyNot(result, [], [], result.reason)
    enquiry = Enquiry(result.method, "builtin", asked_by_name=True)
    checked = (
        result if result.installed and size == result.size else enquiry.consider(result.application, size)
    )
    assessment, size = checked.assessment, checked.size or size
    if not assessment or not checked.failures:
        return WhyNot(checked, [], [], _no_failure(result, checked, size))
    failures = [made.check for made in assessment.size_checks if made.check.status == "fail"]
    failures += [
        made.check
        for hubs in assessment.verdicts.hub_failures(assessment.index)
        for hub in hubs
        for made in hub
    ]
    remedies = remedies_for(checked)
    count = f"{len(failures)} checks" if len(failures) > 1 else "one check"
    hope = (
        "Any one of these changes would let it pass."
        if remedies
        else "No single change of an input lets it pass."
    )
    return WhyNot(checked, failures, remedies, f"{size} fails {count}. {hope}")


def remedies_for(checked: Result) -> list[Remedy]:
    """For a size that was checked and fails."""
    unmade = _unmade(checked)

    def passes(name: str, value: Known) -> bool:
        # A change that only keeps a check from being made is no remedy.
        other = rerun(checked, {name: value}, checked.size)
        if not (other and other.found and _unmade(other) <= unmade):
            return False
        # Nor is heat or cold that only forces a stronger element.
        is_number = checked.method.vocabulary.inputs[name].is_number
        return not is_number or other.element == checked.element or not other.passed_over

    remedies: list[Remedy] = []
    for given in variable_inputs(checked, "range", "lever"):
        if given.is_number:
            remedies += _nearest_values(checked, given, passes)
        else:
            current = checked.application.values.get(given.name)
            remedies += [
                Remedy(given.name, c, "") for c in given.choices if c != current and passes(given.name, c)
            ]
    return remedies


def _nearest_values(checked: Result, given: Input, passes: Callable[[str, Known], bool]) -> Iterator[Remedy]:
    start = checked.run.values[given.name]

    def works(value: float) -> bool:
        return passes(given.name, value)

    if given.shaft:  # a bush takes listed bores only, which steps would stride over
        listed = {value for check in checked.failures for value in check.permitted_values}
        for side in (
            [v for v in sorted(listed, reverse=True) if v < start],
            [v for v in sorted(listed) if v > start],
        ):
            yield from [Remedy(given.name, value, "") for value in side[:1] if works(value)]
    for upward in (False, True):
        if edge := find_edge(checked.method, given, start, upward, lambda value: not works(value)):
            value = rounded(edge.outside, 2 * edge.outside - edge.inside, given, works)
            far = find_edge(checked.method, given, value, upward, works)
            far_end = rounded(far.inside, value, given, works) if far else None
            yield Remedy(given.name, value, "at least" if upward else "at most", far_end)


def _unmade(result: Result) -> set[tuple[str, str]]:
    made = result.assessment.checks_made if result.assessment else []
    return {(check.id, check.shaft) for check, _, _ in made if check.status == "not_checked"}


def _no_failure(result: Result, checked: Result, size: str) -> str:
    if not checked.found:
        return f"No check that could be made fails for {size}, but it cannot be confirmed. {checked.reason}"
    if size == result.size:
        return f"{size} is the size that was chosen: it fails no check."
    return f"{size} fails no check." + (
        f" It is larger than needed, since {result.size} passes too." * result.found
    )
