"""What a result says in words beside its size: warnings, notes, and why something fails."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from couplewise.chaining.run import Run
from couplewise.justifying.checks import Check
from couplewise.justifying.verdicts import Verdicts
from couplewise.wording import as_sentence, in_sentence, listing

if TYPE_CHECKING:
    from couplewise.selecting.result import Result


def remarks_on(result: "Result") -> dict[str, list[str]]:
    remarks: dict[str, list[str]] = {"warning": [], "note": []}
    if not result.found and result.status == "not_applicable":
        return remarks
    assessment = result.assessment
    advice = assessment.advice_among(result.run.sizes.agenda.remarks) if assessment and result.size else None
    for item in result.advice if advice is None else advice:
        if item.effect in remarks:
            remarks[item.effect].append(item.text)
    if result.passed_over and not result.run.fails:
        failures = element_failures(result.passed_over)
        remarks["note"].append(f"The element is {result.run.layout.element}, because {failures}.")
    for effect, text in assessment.hub_notes() if assessment else ():
        remarks[effect].append(text)
    if (
        defaults := [name for points in assessment.open_points for name in points.defaults]
        if assessment
        else []
    ):
        remarks["note"].append(_taken_as(result, defaults))
    return remarks


def failures_text(checks: list[Check]) -> str:
    return listing(f"{in_sentence(check.name)} ({check.statement})".replace(") (", ": ") for check in checks)


def element_failures(runs: Sequence[Run]) -> str:
    return "; ".join(
        f"{run.layout.element} fails on {failures_text([made.check for made in Verdicts(run).duty_failures()])}"
        for run in runs
    )


def _taken_as(result: "Result", names: Sequence[str]) -> str:
    inputs, values = result.method.vocabulary.inputs, result.run.values
    taken = [f"{in_sentence(inputs[n].title)} {inputs[n].show(values[n])}" for n in dict.fromkeys(names)]
    return as_sentence(f"not given, and taken as {listing(taken)}")
