"""Which of the given inputs had a say in a result. None may be dropped in silence."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from couplewise.justifying.support import facts_behind
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import HUB, Input
from couplewise.model.values import Cause, Unknown

if TYPE_CHECKING:
    from couplewise.selecting.result import Result

_STOPS = ("refer", "not_applicable")


def unchecked_loads(result: "Result") -> tuple[list[Input], set[Cause]]:
    """The stated loads and demands that could not have stopped this size, and what their checks lack."""
    stated = [given for given in _stated(result) if given.must_be_checked]
    if not stated:
        return [], set()
    run = result.run
    made: list[tuple[Production, At]] = []
    unmade: list[tuple[Production, At]] = []
    for production, at in _conclusions(result):
        if production.rule.kind == "check" or production.rule.effect in _STOPS:
            is_made = type(run.outcome(production, at)) is not Unknown
            (made if is_made else unmade).append((production, at))
    checked = facts_behind(run, made)
    unchecked = [given for given in stated if given.name not in checked]
    names = {given.name for given in unchecked}
    lacking = [one for one in unmade if names & facts_behind(run, [one])]
    return unchecked, {
        cause for one in lacking for cause in run.outcome(*one).causes if cause.kind != "figure"
    }


def not_used(result: "Result") -> list[str]:
    """Of a result that names a size: what was given, and plays no part in this maker's method."""
    if not result.size:
        return []
    bearing = [one for one in _conclusions(result) if one[0].rule.effect != "refuse"]
    used = facts_behind(result.run, bearing)
    case = result.application.case
    return [
        given.name
        for given in _stated(result)
        if given.name not in used
        and not (given.names_the_drive or given.describes or given.picks or given.shaft)
        and given.name not in result.application.inferred
        and given.name not in case.readings
        and not (case.position and result.method.positions and given.name == result.method.positions.input)
    ]


def _stated(result: "Result") -> Iterable[Input]:
    """A value that equals the default states nothing."""
    inputs = result.method.vocabulary.inputs
    return [
        inputs[name] for name, value in result.application.values.items() if value != inputs[name].default
    ]


def _conclusions(result: "Result") -> Iterator[tuple[Production, At]]:
    """Each check and piece of advice that was tried on the size, whether it applied or not."""
    assessment = result.assessment
    for production in result.run.results if assessment else ():
        if assessment and not production.target:
            places = [fit.at for fit in assessment.best_hubs] if production.level == HUB else [assessment.at]
            yield from ((production, at) for at in places)
