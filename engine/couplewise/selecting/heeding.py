"""Which of the given inputs had a say in a result. None may be dropped in silence."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from couplewise.justifying.support import facts_behind
from couplewise.model.family import Family
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import HUB, Input
from couplewise.model.remembering import remembered
from couplewise.model.values import Cause, Unknown

if TYPE_CHECKING:
    from couplewise.selecting.result import Result

_STOPS = ("refer", "not_applicable")


def unchecked_loads(result: "Result") -> tuple[list[Input], set[Cause]]:
    """The stated loads and demands that could not have stopped this size, and what their checks lack."""
    run = result.run
    if run.given.isdisjoint(_loads(run.family)):
        return [], set()
    stated = [given for given in _stated(result) if given.must_be_checked]
    made: list[tuple[Production, At]] = []
    unmade: list[tuple[Production, At]] = []
    for production, at in _conclusions(result, (*run.family.checks, *_stopping_advice(run.family))):
        (unmade if type(run.outcome(production, at)) is Unknown else made).append((production, at))
    # Most loads are read by a check itself, which saves the walk through all that the checks rest on.
    checked = {name for check, at in made if run.outcome(check, at) is not None for name in check.reads}
    if any(given.name not in checked for given in stated):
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
    family = result.method
    bearing = _conclusions(
        result, [p for p in family.productions if not p.target and p.rule.effect != "refuse"]
    )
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


@remembered
def _loads(family: Family) -> frozenset[str]:
    return frozenset(name for name, given in family.vocabulary.inputs.items() if given.must_be_checked)


@remembered
def _stopping_advice(family: Family) -> list[Production]:
    return [production for production in family.productions if production.rule.effect in _STOPS]


def _conclusions(result: "Result", productions: Iterable[Production]) -> Iterator[tuple[Production, At]]:
    """Those that were tried on the size, whether they applied or not. For a hub, on each that fits."""
    run, size, verdicts = result.run, result.place or 0, result.verdicts
    for production in productions:
        if not run.was_tried(production):
            continue
        if production.level != HUB:
            yield production, (0, 0, size, 0)
        elif verdicts:
            for hubs in run.sizes.hubs(size):
                yield from ((production, hub.at) for hub in hubs if verdicts.hub_fits(hub))
