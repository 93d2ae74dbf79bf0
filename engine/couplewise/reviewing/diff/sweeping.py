"""Moves one input of a duty through its range, and closes in on each value at which the answer changes."""

import math
import time
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from couplewise.model.quantities import Input
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.changes import NEW, OLD
from couplewise.reviewing.diff.trials import (
    Bases,
    Duty,
    Reading,
    Recommendation,
    answers,
    quick_results,
    typed_text,
)
from couplewise.selecting.application import Application

Inputs = Mapping[str, Any]
_FINEST = 1e-4  # two values closer than this share of their size count as one
_STEPS = 8  # of a factor of four, each way
_RUNG, _RUNGS = 1.25, 60
_MOST_TURNS = 4  # looked into in one sweep, where no size is aimed at


class OutOfTimeError(Exception):
    """The time for the search is up."""


class Point(NamedTuple):
    """A duty, and what the old and the new rules recommend for it at each position."""

    inputs: Inputs
    answers: tuple[tuple[Recommendation, ...], ...]

    @property
    def differs(self) -> bool:
        return self.answers[OLD] != self.answers[NEW]


class Sweeper:
    def __init__(self, bases: Bases, family: str, deadline: float = math.inf) -> None:
        self._bases, self._family, self._deadline = bases, family, deadline
        self._points: dict[frozenset[tuple[str, Any]], Point] = {}
        self.units: Mapping[str, str] = {}  # in which these inputs are to be typed
        self.with_safe_sizes = False  # also where the duty leaves no question open
        self.points_tried = 0

    def duty(self, inputs: Inputs) -> Duty:
        declared = [name for name in self._bases[NEW].vocabulary.inputs if name in inputs]
        typed = {name: inputs[name] for name in (*declared, *inputs)}
        for name in typed.keys() & self.units.keys():
            typed[name] = f"{typed_text(typed[name])} {self.units[name]}"
        return Duty("generated", typed, families=(self._family,))

    def point(self, inputs: Inputs) -> Point:
        if time.monotonic() > self._deadline:
            raise OutOfTimeError
        self.points_tried += 1
        key = frozenset([*inputs.items(), *self.units.items(), ("", self.with_safe_sizes)])
        if key not in self._points:
            duty = self.duty(inputs)
            readings = zip(self._bases, duty.read(self._bases), strict=True)
            self._points[key] = Point(
                inputs, tuple(self._answers(base, duty, read) for base, read in readings)
            )
        return self._points[key]

    def _answers(self, base: RuleBase, duty: Duty, reading: Reading) -> tuple[Recommendation, ...]:
        if isinstance(reading, Application) and not self.with_safe_sizes and not base.policy:
            results = quick_results(base.families[self._family], reading)
            if results and not any(result.missing for result in results):
                return tuple(map(Recommendation.of, results))
        return tuple(answer.recommendation for answer in answers(base, self._family, duty, reading))

    def sweep(self, inputs: Inputs, lever: Input, side: int, size: str | None = None) -> Iterator[Point]:
        """Upwards first. With a size, it closes in only where that size may come or go."""
        held = inputs.get(lever.name, lever.default if lever.assumed is None else lever.assumed)
        start, turns = float(held or 0), 0
        for direction in (1, -1):
            points = (self.point({**inputs, lever.name: value}) for value in _steps(lever, start, direction))
            for near, far in pairwise(points):
                yield far
                if self._may_turn(near, far, side, size):
                    yield from self._halved(near, far, lever, side, size)
                    turns += 1
                    if not size and turns >= _MOST_TURNS:
                        return

    def climb(self, inputs: Inputs, load: Input) -> Iterator[Point]:
        """In steps that pass over hardly any size, until no size is left."""
        for step in range(1, _RUNGS):
            point = self.point({**inputs, load.name: float(f"{inputs[load.name] * _RUNG**step:.2g}")})
            yield point
            if not any(answer.size or answer.safe_size for side in point.answers for answer in side):
                return

    def _halved(self, near: Point, far: Point, lever: Input, side: int, size: str | None) -> Iterator[Point]:
        ends = near.inputs[lever.name], far.inputs[lever.name]
        value = between(*ends, whole=lever.type == "whole")
        if value in ends or abs(ends[0] - ends[1]) <= _FINEST * max(abs(value), _FINEST):
            return
        middle = self.point({**near.inputs, lever.name: value})
        yield middle
        halves = [half for half in ((near, middle), (middle, far)) if self._may_turn(*half, side, size)]
        for half in halves if size else halves[:1]:
            yield from self._halved(*half, lever, side, size)

    def _may_turn(self, near: Point, far: Point, side: int, size: str | None) -> bool:
        if near.answers[side] == far.answers[side]:
            return False
        if not size:
            return True
        first, second = near.answers[side][-1], far.answers[side][-1]
        if first._replace(safe_size=None) == second._replace(safe_size=None):
            return False
        sizes = self._bases[side].families[self._family].catalogue.sizes
        places = [sizes.index(answer.size) if answer.size else len(sizes) for answer in (first, second)]
        return min(places) <= sizes.index(size) <= max(places)


def between(low: float, high: float, whole: bool = False) -> float:
    """A short figure near the middle, so that a generated duty is easy to read."""
    low, high = sorted((low, high))
    middle = math.sqrt(low * high) if 0 < 3 * low < high else (low + high) / 2
    if whole:
        return float(math.floor(middle))
    for digits in range(1, 16):
        short = float(f"{middle:.{digits}g}")
        if abs(short - middle) < min(middle - low, high - middle) / 2:
            return short
    return middle


def _steps(lever: Input, start: float, direction: int) -> list[float]:
    """From the start, in ever longer steps, to the end of the input's range."""
    if lever.range.low < 0 or not start:
        values = [start + direction * 4.0**step / 16 for step in range(_STEPS)]
    else:
        values = [start * 4.0 ** (direction * step) for step in range(1, 2 * _STEPS if direction > 0 else 4)]
    values = [float(round(value)) if lever.type == "whole" else float(f"{value:.3g}") for value in values]
    end = lever.range.high if direction > 0 else lever.range.low
    allowed = (value for value in (start, *values, end) if math.isfinite(value) and lever.range.holds(value))
    return list(dict.fromkeys(allowed))
