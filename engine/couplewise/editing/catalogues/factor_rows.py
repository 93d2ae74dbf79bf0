"""Turns rows as a maker prints them into rows of which exactly one matches.

Where printed rows overlap, as at the shared end of two bands, the heavier counts. What none covers goes to the maker.
"""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from couplewise.editing.catalogues.conditions import Conditions
from couplewise.model.bands import Band
from couplewise.model.quantities import Quantity

REFER = math.inf  # heavier than any factor


class FactorRow(NamedTuple):
    conditions: Conditions
    value: float


class Line(NamedTuple):
    cells: tuple[str, ...]
    value: float
    is_contested: bool = False  # a lighter row claims some of it too


def without_overlaps(rows: Sequence[FactorRow], keys: Sequence[Quantity]) -> list[Line]:
    if not keys or not rows:
        values = {row.value for row in rows}
        return [Line(("any",) * len(keys), max(values, default=REFER), len(values) > 1)]
    key, *others = keys
    cases = _stretches(rows, key) if key.is_number else [*key.choices] or ["yes", "no"]
    branches = [(case, without_overlaps([r for r in rows if _holds(r, key, case)], others)) for case in cases]

    def outcome(branch: tuple[Band | str, list[Line]]) -> list[tuple[tuple[str, ...], float]]:
        return [(line.cells, line.value) for line in branch[1]]

    if not key.is_number:  # choices need not be neighbours to share a row
        order = [outcome(branch) for branch in branches]
        branches = sorted(branches, key=lambda branch: order.index(outcome(branch)))
    groups = [list(alike) for _, alike in groupby(branches, outcome)]
    return [
        Line(
            (_cell(group, groups), *line.cells), line.value, any(lines[i].is_contested for _, lines in group)
        )
        for group in groups
        for i, line in enumerate(group[0][1])
    ]


def _stretches(rows: Sequence[FactorRow], key: Quantity) -> list[Band]:
    """Each end of a band, and what lies between two ends, as far as the input can take such a value."""
    bands = [band for row in rows if isinstance(band := row.conditions.get(key.name), Band)]
    ends = sorted({-math.inf, math.inf, *(end for band in bands for end in (band.low, band.high))})
    stretches = [
        one for low, high in pairwise(ends) for one in (Band(low, high), Band(high, high, True, True))
    ][:-1]
    return [
        one
        for one in stretches
        if (
            key.range.holds(one.low) if one.has_low else one.high > key.range.low and one.low < key.range.high
        )
        and not (key.type == "whole" and one.high - one.low == 1)
    ]


def _holds(row: FactorRow, key: Quantity, case: Band | str) -> bool:
    condition = row.conditions.get(key.name)
    if isinstance(condition, Band) and isinstance(case, Band):
        return (
            condition.holds(case.low)
            if case.has_low
            else condition.low <= case.low and case.high <= condition.high
        )
    return not isinstance(condition, frozenset) or case in condition


def _cell(group: Sequence[tuple[Band | str, list[Line]]], groups: Sequence[object]) -> str:
    first, last = group[0][0], group[-1][0]
    if len(groups) == 1:
        return "any"
    if not isinstance(first, Band) or not isinstance(last, Band):
        return " or ".join(str(case) for case, _ in group)
    band = Band(first.low, last.high, first.has_low, last.has_high)
    band = band._replace(low=-math.inf, has_low=False) if group is groups[0] else band
    return str(band._replace(high=math.inf, has_high=False) if group is groups[-1] else band)
