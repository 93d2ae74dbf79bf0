"""The range of each assumed input over which a size holds."""

import math
from collections.abc import Callable
from typing import NamedTuple
from weakref import WeakKeyDictionary

from couplewise.model.quantities import Input
from couplewise.model.thresholds import band_ends, constants_against
from couplewise.selecting.result import Result
from couplewise.selecting.what_if import Edge, narrowed, rerun, rounded
from couplewise.wording import in_sentence, number, with_unit

_STEP = 1e-6


class End(NamedTuple):
    value: float
    is_inside: bool


_KNOWN: "WeakKeyDictionary[Result, list[str]]" = WeakKeyDictionary()


def conditions_of(result: Result) -> list[str]:
    """Phrases to follow "provided". Each end was found by checking the size there."""
    sized = result.shown
    if not sized.found:
        return []
    if sized not in _KNOWN:
        inputs = sized.method.vocabulary.inputs
        assumed = [given for given in inputs.values() if _is_a_condition(sized, given)]
        _KNOWN[sized] = [phrase for given in assumed if (phrase := _condition(sized, given))]
    return _KNOWN[sized]


def _is_a_condition(result: Result, given: Input) -> bool:
    """An assumed figure may end the method, as heat does, though no check reads it."""
    if given.assumed is None or given.assumes_worst:
        return False
    has_range = given.vary == "range" and given.name not in result.run.given
    return given.name in result.assumed or (has_range and bool(_marks(result, given)))


def _marks(result: Result, given: Input) -> set[float]:
    """Answers mostly turn where a table's band or a check's limit ends, so only those are tried."""
    marks = {*band_ends(result.method, given.name), *constants_against(result.method, given.name)}
    for check in result.checks:
        if check.required == result.run.values[given.name] and check.unit == given.unit:
            marks.update(limit for limit in (check.permitted_from, check.permitted) if limit is not None)
    return marks


def _condition(result: Result, given: Input) -> str:
    form = given.as_condition or f"the {in_sentence(given.title)} is {{}}"
    if not given.is_number or given.vary != "range":
        return form.replace("{}", given.show(result.run.values[given.name]))

    def holds(value: float) -> bool:
        other = rerun(result, {given.name: value}, result.size)
        if not other or not other.found or other.run.layout.element != result.run.layout.element:
            return False
        return _cautions(other) <= _cautions(result)

    low, high = (_end(result, given, sign, holds) for sign in (-1, 1))
    if not low and not high:
        return ""
    unit = "" if given.as_condition and given.unit.startswith("1/") else given.unit  # the phrase says it
    return form.replace("{}", with_unit(_span(low, high), unit))


def _cautions(result: Result) -> set[str]:
    """Where the duty raises a new point to confirm, the size no longer simply holds."""
    return {item.production.key for item in result.advised("provisional")}


def _end(result: Result, given: Input, sign: int, holds: Callable[[float], bool]) -> End | None:
    start = inside = result.run.values[given.name]
    marks = _marks(result, given)
    marks.update(end - sign * 2 * _STEP for end in (given.range.low, given.range.high) if math.isfinite(end))
    for mark in sorted((m for m in marks if (m - start) * sign >= 0), key=lambda m: m * sign):
        beyond = mark + sign * (1 if given.type == "whole" else _STEP)
        if not given.range.holds(beyond):
            continue
        if holds(beyond):
            inside = beyond
        elif holds(mark):
            return End(mark, True)
        elif holds(mark - sign * _STEP):
            return End(mark, False)
        else:
            return End(rounded(narrowed(Edge(inside, mark), given, holds).inside, start, given, holds), True)
    return None


def _span(low: End | None, high: End | None) -> str:
    if low and high:
        over, under = "over " * (not low.is_inside), "under " * (not high.is_inside)
        return f"{over}{number(low.value)} to {under}{number(high.value)}"
    if high:
        return f"{'at most' if high.is_inside else 'under'} {number(high.value)}"
    assert low
    return f"{'at least' if low.is_inside else 'over'} {number(low.value)}"
