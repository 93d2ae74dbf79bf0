"""Runs an application again with one input changed, and finds where the answer turns."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.quantities import Input
from couplewise.model.thresholds import band_ends
from couplewise.model.values import Known
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Missing, Result

_MOST_CHOICES = 40
_DIGITS = 3  # of a limit as it is told to the user


class Edge(NamedTuple):
    """Two neighbouring values, between which the answer turns."""

    inside: float
    outside: float


def rerun(result: Result, changes: dict[str, Known | None], size: str | None = None) -> Result | None:
    """None if the changed application contradicts itself. With `size`, only that size is checked."""
    enquiry = Enquiry(result.method, "builtin", asked_by_name=True)
    twins = [twin for name in changes for twin in result.method.vocabulary.twins(name)]
    application = result.application.changed({**dict.fromkeys(twins), **changes})
    try:
        if size:
            return enquiry.consider(application, size)
        if result.installed and result.size:
            return enquiry.check(application, result.size, suggest=False)
        return enquiry.select(application)
    except InputError:
        return None


def answers_by_choice(result: Result, missing: Missing) -> list[tuple[Known, Result]]:
    """What each choice would give, where the question is the only one and its choices are few."""
    if len(result.missing) > 1 or len(missing.choices) > _MOST_CHOICES:
        return []
    answers = ((choice, rerun(result, {missing.input: choice})) for choice in missing.choices)
    return [(choice, answer) for choice, answer in answers if answer]


def variable_inputs(result: Result, *kinds: str) -> list[Input]:
    """The inputs marked `vary` that have a value here and bear on the family's checks."""
    family = result.method
    return [
        given
        for name, given in family.vocabulary.inputs.items()
        if given.vary in kinds
        and (given.picks or given.shaft or name in family.rests_on_checks)
        and (name in result.run.given or given.assumed is not None or given.picks)
    ]


def find_edge(
    family: Family, given: Input, start: float, upward: bool, holds: Callable[[float], bool]
) -> Edge | None:
    """Walks from `start`, where `holds` is true, to the first value where it is not."""
    inside = start
    for value in _steps(family, given, start, upward):
        if not holds(value):
            return narrowed(Edge(inside, value), given, holds)
        inside = value
    return None


def rounded(value: float, towards: float, given: Input, holds: Callable[[float], bool]) -> float:
    """A short figure near `value`, not beyond it as seen from `towards`, for which `holds` was seen."""
    for digits in range(_DIGITS, 10):
        step = 10.0 ** (math.floor(math.log10(abs(value) or 1)) - digits + 1)
        step = max(step, 1.0) if given.type == "whole" else min(step, 1.0) if abs(value) < 1e5 else step
        nearest = round(value / step)
        for count in (nearest, nearest + (1 if towards > value else -1)):
            short = float(f"{count * step:.12g}") + 0.0
            if abs(short - value) <= step * 1.0001 and given.range.holds(short) and holds(short):
                return short
    return value


def _steps(family: Family, given: Input, start: float, upward: bool) -> Iterator[float]:
    """Small steps at first, then longer ones, and both sides of every band end on the way."""
    sign, reach = (1.0 if upward else -1.0), given.range
    values = {end + nudge for end in band_ends(family, given.name) for nudge in (-1e-6, 0, 1e-6)}
    values |= {end for end in (reach.low, reach.high) if math.isfinite(end)}
    if reach.low >= 0 and start > 0:
        factors = (
            [1.02**n for n in range(1, 36)]
            + [2 * 1.1**n for n in range(1, 25)]
            + [20 * 2.0**n for n in range(1, 16)]
        )
        values |= {start * factor**sign for factor in factors}
    else:
        values |= {start + sign * 0.01 * 1.15**n for n in range(100)}
    if given.type == "whole":
        values = {float(round(value)) for value in values}
    yield from sorted((v for v in values if (v - start) * sign > 0 and reach.holds(v)), reverse=not upward)


def narrowed(edge: Edge, given: Input, holds: Callable[[float], bool]) -> Edge:
    inside, outside = edge
    while abs(outside - inside) > (1 if given.type == "whole" else max(2e-6, 1e-6 * abs(inside))):
        middle = (inside + outside) // 2 if given.type == "whole" else (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return Edge(inside, outside)
