"""Which size the rules give around the duty, over two inputs such as power and speed.

Nothing is interpolated from ratings: the rules are run up each of several columns, and every border
is found by halving. So bores, speed limits and factor bands all show.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from couplewise.model.quantities import Input
from couplewise.presenting.figures import Figures
from couplewise.selecting.headroom import answer_of
from couplewise.selecting.result import Result
from couplewise.selecting.what_if import rerun
from couplewise.wording import number

WIDTH, HEIGHT = 640, 320
_SPAN = 5.0  # times the duty, each way
_COLUMNS, _ROWS = 8, 8
_FINEST_ACROSS, _FINEST_UP = 1.25, 0.4  # pixels
_HALF_LETTER = 2.6

Column = list[tuple[str, float]]  # from the top down: each answer, and where it ends


class Axis(NamedTuple):
    given: Input
    duty: float
    length: float

    def value(self, at: float) -> float:
        allowed = self.given.range
        return min(max(self.duty * math.pow(_SPAN, 2 * at / self.length - 1), allowed.low), allowed.high)

    def ticks(self, figures: Figures) -> list[tuple[float, str]]:
        """Round figures in the unit that is shown, each with its place."""
        duty = figures.value(self.duty, self.given.unit)
        decade = math.floor(math.log10(duty / _SPAN))
        values = (step * 10.0**power for power in range(decade, decade + 3) for step in (1, 1.5, 2, 3, 5, 7))
        places = ((self.length * (math.log(v / duty, _SPAN) + 1) / 2, number(v)) for v in values)
        return [(round(at, 1), text) for at, text in places if 0 <= at <= self.length]


class _Slice(NamedTuple):
    """A piece of a region between two columns."""

    x0: float
    top0: float
    end0: float
    x1: float
    top1: float
    end1: float

    def span_at(self, x: float) -> tuple[float, float]:
        share = (x - self.x0) / (self.x1 - self.x0)
        return self.top0 + share * (self.top1 - self.top0), self.end0 + share * (self.end1 - self.end0)


@dataclass
class Region:
    answer: str
    style: str
    slices: list[_Slice] = field(default_factory=list)

    @property
    def path(self) -> str:
        return "".join(
            f"M{s.x0:g} {s.top0:.1f}L{s.x1:g} {s.top1:.1f}V{s.end1:.1f}L{s.x0:g} {s.end0:.1f}Z"
            for s in self.slices
        )

    @cached_property
    def label_at(self) -> tuple[float, float] | None:
        """Where the name has most room within the region, clear of the duty's mark; None if it has none."""
        half = _HALF_LETTER * len(self.answer)
        points = [(x, sum(span) / 2) for x in range(0, WIDTH, 8) for span in self._spans(x)]
        clear = [
            (x, y)
            for x, y in points
            if not (-half - 10 < x - WIDTH / 2 < half + 110 and abs(y - HEIGHT / 2 - 6) < 20)
        ]

        def room(point: tuple[float, float]) -> float:
            x, y = point
            edges = (self._spans(at) for at in (x - half, x, x + half))
            return min(max((min(y - top, end - y) for top, end in spans), default=0) for spans in edges)

        best = max(
            clear, key=lambda point: min(room(point), 30) - abs(point[0] - WIDTH / 4) / 200, default=None
        )
        return best if best and room(best) > 0 else None

    def _spans(self, x: float) -> list[tuple[float, float]]:
        return [piece.span_at(x) for piece in self.slices if piece.x0 <= x < piece.x1]


def axes_of(result: Result) -> tuple[Axis, Axis] | None:
    """Up and across: the first two given inputs that have a range of headroom and are never zero."""
    values, found = result.application.values, list[tuple[Input, float]]()
    for name, given in result.method.vocabulary.inputs.items():
        positive = given.type == "number" and given.range.low >= 0 and not given.range.holds(0)
        restated = any(name in other.instead for other, _ in found)
        if (
            given.vary == "range"
            and positive
            and not restated
            and isinstance(duty := values.get(name), float)
        ):
            found.append((given, duty))
    if len(found) < 2 or not result.assessment:
        return None
    return Axis(*found[0], HEIGHT), Axis(*found[1], WIDTH)


class SizeChart:
    def __init__(self, result: Result, up: Axis, across: Axis) -> None:
        self._result, self.up, self.across = result, up, across
        self.regions: dict[str, Region] = {}
        places = [WIDTH * n / _COLUMNS for n in range(_COLUMNS + 1)]
        for left, right in pairwise([(x, self._column(x)) for x in places]):
            self._fill(*left, *right)

    def _answer(self, x: float, y: float) -> str:
        result = self._result
        duty = {self.across.given.name: self.across.value(x), self.up.given.name: self.up.value(HEIGHT - y)}
        other = rerun(result, {**duty})
        if other and other.found:
            answer, sizes = answer_of(other, result), result.method.catalogue.sizes
            shade = sizes.index(other.size) % 2 if other.size in sizes else 0
            style = "own" if other.size == result.size else f"shade{shade}"
        else:
            no_fit = other and other.status == "no_fit" and not result.installed
            answer, style = "no size fits" if no_fit else answer_of(other, result), "none"
        self.regions.setdefault(answer, Region(answer, style))
        return answer

    def _column(self, x: float) -> Column:
        samples = [(y, self._answer(x, y)) for y in (HEIGHT * n / _ROWS for n in range(_ROWS + 1))]
        ends = [end for above, below in pairwise(samples) for end in self._ends(x, *above, *below)]
        return [*ends, (samples[-1][1], HEIGHT)]

    def _ends(
        self, x: float, top: float, above: str, bottom: float, below: str
    ) -> Iterator[tuple[str, float]]:
        middle = (top + bottom) / 2
        if above != below and bottom - top <= _FINEST_UP:
            yield above, middle
        elif above != below:
            between = self._answer(x, middle)
            yield from self._ends(x, top, above, middle, between)
            yield from self._ends(x, middle, between, bottom, below)

    def _fill(self, x0: float, left: Column, x1: float, right: Column) -> None:
        middle = (x0 + x1) / 2
        if [answer for answer, _ in left] == [answer for answer, _ in right] and (
            x1 - x0 <= _FINEST_ACROSS
            or all(abs(a[1] - b[1]) <= x1 - x0 for a, b in zip(left, right, strict=True))
        ):
            self._draw(x0, left, x1, right)
        elif x1 - x0 <= _FINEST_ACROSS:
            self._draw(x0, left, middle, left)
            self._draw(middle, right, x1, right)
        else:
            between = self._column(middle)
            self._fill(x0, left, middle, between)
            self._fill(middle, between, x1, right)

    def _draw(self, x0: float, left: Column, x1: float, right: Column) -> None:
        top0 = top1 = 0.0
        for (answer, end0), (_, end1) in zip(left, right, strict=True):
            self.regions[answer].slices.append(_Slice(x0, top0, end0, x1, top1, end1))
            top0, top1 = end0, end1
