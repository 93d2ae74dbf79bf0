"""Cuts each column of a table at the ends of its bands, to find what no row covers and what two rows do.

A set of rows is held as the bits of a number.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate, groupby, pairwise
from operator import or_, xor

from couplewise import limits
from couplewise.linting.regions import NOTHING, Values, common, whole_numbers
from couplewise.linting.solver import TooIntricateError
from couplewise.model.bands import Band
from couplewise.model.quantities import Quantity
from couplewise.model.tables import Condition

Region = tuple[Values | None, ...]  # for each column; None where it does not matter
_MOST_COLUMNS = 50


class Column:
    """The pieces within which no cell changes its answer. They reach only as far as the cells do."""

    def __init__(self, key: Quantity, cells: Sequence[Condition], possible: Values | None) -> None:
        self.cells = cells
        self.free = free = sum(1 << row for row, cell in enumerate(cells) if cell is None)
        self.pieces: list[Values | None] = []
        self.rows: list[int] = []  # of each piece
        for whole_piece, rows in _cut_bands(cells) if key.is_number else _cut_choices(cells):
            piece = common(whole_piece, possible)
            if isinstance(piece, Band) and key.type == "whole":
                piece = whole_numbers(piece)
            if piece != NOTHING:
                self.pieces.append(piece)
                self.rows.append(rows | free)
        if not self.pieces:
            self.pieces, self.rows = [None], [free]
        self._is_ordered = isinstance(self.pieces[0], Band)
        self._meeting: dict[Condition, int] = {}

    def meeting(self, row: int) -> int:
        """The rows that share a value with this one."""
        if (cell := self.cells[row]) not in self._meeting:
            self._meeting[cell] = reduce(or_, (rows for rows in self.rows if rows >> row & 1), 0)
        return self._meeting[cell]

    def joined(self, indexes: list[int]) -> Iterator[Values | None]:
        """Neighbouring bands become one band, and choices one set."""
        if not self._is_ordered:
            pieces = [piece for index in indexes if isinstance(piece := self.pieces[index], frozenset)]
            yield frozenset().union(*pieces) or None
            return
        for _, run in groupby(enumerate(indexes), lambda pair: pair[1] - pair[0]):
            bands = [band for _, index in run if isinstance(band := self.pieces[index], Band)]
            yield Band(bands[0].low, bands[-1].high, bands[0].has_low, bands[-1].has_high)


def gaps(columns: Sequence[Column]) -> list[Region]:
    found: dict[tuple[int, int], list[Region]] = {}
    steps = 0

    def uncovered(depth: int, rows: int) -> list[Region]:
        nonlocal steps
        if depth == len(columns):
            return [] if rows else [()]
        column = columns[depth]
        if not rows & ~column.free:  # none of these rows looks at the column
            return [(None, *rest) for rest in uncovered(depth + 1, rows)]
        if (depth, rows) not in found:
            pieces_of: dict[Region, list[int]] = {}
            for index, holding in enumerate(column.rows):
                rests = uncovered(depth + 1, rows & holding)
                if (steps := steps + 1 + len(rests)) > limits.LINT_STEPS:
                    raise TooIntricateError
                for rest in rests:
                    pieces_of.setdefault(rest, []).append(index)
            found[depth, rows] = [
                (values, *rest) for rest, indexes in pieces_of.items() for values in column.joined(indexes)
            ]
        return found[depth, rows]

    if len(columns) > _MOST_COLUMNS:
        raise TooIntricateError
    return uncovered(0, (1 << len(columns[0].cells)) - 1)


def earlier_rivals(columns: Sequence[Column], row: int) -> Iterator[int]:
    """The rows above this one that meet it in every column, nearest first."""
    rivals = (1 << row) - 1
    for column in columns:
        rivals &= column.meeting(row)
    while rivals:
        yield (nearest := rivals.bit_length() - 1)
        rivals ^= 1 << nearest


def _cut_choices(cells: Sequence[Condition]) -> Iterator[tuple[Values, int]]:
    rows_of: dict[Values, int] = {}
    for row, cell in enumerate(cells):
        for choice in sorted(cell) if isinstance(cell, frozenset) else ():
            piece = frozenset([choice])
            rows_of[piece] = rows_of.get(piece, 0) | 1 << row
    yield from rows_of.items()


def _cut_bands(cells: Sequence[Condition]) -> Iterator[tuple[Values, int]]:
    bands = {row: cell for row, cell in enumerate(cells) if isinstance(cell, Band)}
    # A cut lies just below a number (False) or just above it (True).
    spans = {row: ((b.low, not b.has_low), (b.high, b.has_high)) for row, b in bands.items()}
    cuts = sorted({cut for span in spans.values() for cut in span})
    changes = [0] * len(cuts)
    for row, (start, end) in spans.items():
        changes[bisect_left(cuts, start)] ^= 1 << row
        changes[bisect_right(cuts, end) - 1] ^= 1 << row
    for ((low, above), (high, has_high)), rows in zip(pairwise(cuts), accumulate(changes, xor), strict=False):
        yield Band(low, high, not above and math.isfinite(low), has_high), rows
