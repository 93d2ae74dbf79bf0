"""Reads from a bare run how one check bears on each size, for telling two rule bases apart."""

from typing import Any

from couplewise.chaining.run import Run
from couplewise.justifying.verdicts import Verdicts
from couplewise.model.catalogue import Figure
from couplewise.model.family import Family
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SHAFT, SIZE
from couplewise.model.values import Unknown


def spots(run: Run, production: Production, size: int) -> list[At]:
    if production.level == HUB:
        return [at for hubs in run.layout.fits_of[size] for at in hubs]
    return [(0, 0, size, 0)]


def hindrances(run: Run, end: Production) -> dict[str, Any]:
    """For each size, how the check or advice holds it back. A rule that is not there holds nothing back."""
    own = next((p for p in run.family.productions if p.key == end.key), None)
    states, verdicts = {}, Verdicts(run)
    for index, size in enumerate(run.layout.sizes):
        held: dict[Any, Any] = {}
        for at in spots(run, own or end, index):
            outcome = run.outcome(own, at) if own else None
            spot = (at[SHAFT], run.layout.hubs[at[HUB]]) if (own or end).level == HUB else SIZE
            if (own or end).level == HUB and not verdicts.hub_fits(at):
                held[spot] = "ruled out"  # by whichever check
            elif isinstance(outcome, Unknown):
                held[spot] = sorted((cause.kind, cause.name) for cause in outcome.causes)
            else:
                holds_back = own and outcome is (own.rule.kind == "advice")
                held[spot] = own.rule.effect if own and holds_back else None
        states[size] = held
    return states


def is_refused(run: Run) -> bool:
    return any(p.rule.effect == "refuse" and run.results.get(p) is True for p in run.family.advice[DUTY])


def figures_read(run: Run, end: Production) -> dict[str, Any]:
    """For each size, the figures that the check reads."""
    names = [name for name in end.reads if name in run.levels]
    return {
        size: [repr(run.value(name, at)) for at in spots(run, end, index) for name in names]
        for index, size in enumerate(run.layout.sizes)
    }


def figures_of(family: Family, size: str, element: str) -> dict[tuple[str, str], Figure]:
    catalogue = family.catalogue
    holders = [
        ("element", ""),
        ("coupling", ""),
        *(("hub", hub) for hub in catalogue.hubs_of(size, element)),
    ]
    return {
        (hub, name): figure
        for of, hub in holders
        for name, figure in catalogue.figures(of, size=size, element=element, hub=hub).items()
    }
