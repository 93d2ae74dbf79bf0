"""Rules made ready to fire in turn, and parted by whether the figures of the duty bear on them."""

import sys
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from couplewise.model.family import Family
from couplewise.model.productions import Production

# A production, its function, the fact that it sets, and the rules before it that may set that too; None if
# nothing else can. A plain tuple, since it is unpacked for each firing.
Step = tuple[Production, Callable[..., Any], str, tuple[Production, ...] | None]
WORD_TYPES = ("choice", "machine", "yes/no")


class Steps(NamedTuple):
    """A plant has few machines, drivers and shaft diameters. What follows from these alone can be kept."""

    lasting: list[Step]
    fresh: list[Step]  # they rest on a power, a speed or another figure that seldom comes twice


def steps_of(
    functions: Mapping[Production, Callable[..., Any]],
    fresh: Collection[Production],
    family: Family,
    given: Collection[str] = (),
) -> Steps:
    """What the user gave is not set again."""
    steps = Steps([], [])
    setters: dict[str, tuple[Production, ...]] = {}
    for production, function in functions.items():
        target = "" if production.target in given else sys.intern(production.target)
        rivals = setters.get(target, ()) if target else ()
        is_on_file = production.level and target in family.catalogue.provides
        step = (production, function, target, rivals if rivals or is_on_file else None)
        (steps.fresh if production in fresh else steps.lasting).append(step)
        setters[target] = (*rivals, production)
    return steps


def resting_on(facts: Iterable[str], in_order: Sequence[Production]) -> set[Production]:
    """The rules that read these facts, directly or through others, and all that set the same facts as they."""
    names = set(facts)
    for production in in_order:
        if production.target and not names.isdisjoint(production.reads):
            names.add(production.target)
    return {p for p in in_order if p.target in names or not names.isdisjoint(p.reads)}
