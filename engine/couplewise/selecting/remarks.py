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
    if result.status == "not_applicable":
        return remarks
    assessment = result.assessment
    advice = assessment.advice_among(result.run.sizes.agenda.remarks) if assessment and result.size else None
    for item in result.advice if advice is None else advice:
        if item.effect in remarks:
            remarks[item.effect].append(item.text)
    remarks["note"] += _why_this_element(result)
    for effect, text in assessment.hub_notes() if assessment else ():
        remarks[effect].append(text)
    remarks["note"] += _defaults(result)
    return remarks


def failures_text(checks: list[Check]) -> str:
    return listing(f"{in_sentence(check.name)} ({check.statement})".replace(") (", ": ") for check in checks)


def element_failures(runs: Sequence[Run]) -> str:
    return "; ".join(
        f"{run.layout.element} fails on {failures_text([made.check for made in Verdicts(run).duty_failures()])}"
        for run in runs
    )


def _why_this_element(result: "Result") -> list[str]:
    if not result.passed_over or Verdicts(result.run).duty_failures():
        return []
    return [f"The element is {result.run.layout.element}, because {element_failures(result.passed_over)}."]


def _defaults(result: "Result") -> list[str]:
    inputs, values = result.method.vocabulary.inputs, result.run.values
    open_points = result.assessment.open_points if result.assessment else []
    names = dict.fromkeys(name for points in open_points for name in points.defaults)
    figures = [inputs[name] for name in names]
    taken = [f"{in_sentence(given.title)} {given.show(values[given.name])}" for given in figures]
    return [as_sentence(f"not given, and taken as {listing(taken)}")] if taken else []
