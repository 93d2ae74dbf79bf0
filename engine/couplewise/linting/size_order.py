"""Rows of sizes that were sorted or moved. Sizes are tried from the top, so the wrong one would be chosen."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from couplewise.errors import Finding
from couplewise.linting.findings import doubt
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.family import Family
from couplewise.model.rulebase import RATED_TORQUE

Key = tuple[str, ...]
Column = dict[Key, float]
_FEW_MOVES = 2


def misplaced_sizes(family: Family) -> tuple[Finding | None, Sequence[str]]:
    """The finding, if there is one, and the sizes in the order in which to judge their figures."""
    table = family.catalogue.size_table
    ratings = _column(table, family.vocabulary.reported[RATED_TORQUE]) if table else {}
    by_range: dict[Key, list[Key]] = {}
    for key in ratings:
        by_range.setdefault((family.designs.get(key[0], ""), *key[1:]), []).append(key)
    ranges = list(by_range.values())
    numbers = {key: float(found[0]) for key in ratings if (found := re.search(r"\d+", key[0]))}
    in_order = [sorted(rows, key=lambda key: (ratings[key], numbers.get(key, 0))) for rows in ranges]
    for rows, wanted in zip(ranges, in_order, strict=True):
        if table and _breaks(ratings, rows) and _whole_rows_moved(table, ratings, numbers, rows, wanted):
            sizes = _merged(in_order)
            return _finding(table, rows, wanted, sizes), sizes
    return None, family.catalogue.sizes


def _merged(ranges: list[list[Key]]) -> list[str]:
    """One order of sizes from that of each element; none if they disagree."""
    sorter = TopologicalSorter[str]()
    for smaller, larger in (pair for rows in ranges for pair in pairwise(rows)):
        sorter.add(larger[0], smaller[0])
    try:
        return list(sorter.static_order())
    except CycleError:
        return []


def _column(table: CatalogueTable, name: str) -> Column:
    figures = ((key, row.get(name)) for key, row in table.rows.items())
    return {key: figure.value for key, figure in figures if figure and isinstance(figure.value, float)}


def _whole_rows_moved(
    table: CatalogueTable, ratings: Column, numbers: Column, rows: list[Key], wanted: list[Key]
) -> bool:
    """Sorting by a mistyped rating upsets the other columns and the numbers in the names; else it mends them."""
    witnesses = [
        {key: value if quantity.with_size == "rises" else -value for key, value in column.items()}
        for quantity in table.quantities.values()
        if quantity.with_size and (column := _column(table, quantity.name)) and column != ratings
    ]
    witnesses += [numbers] if numbers else []
    if not witnesses:
        return len(_to_move(rows, wanted)) > 1
    gains = [_breaks(witness, rows) - _breaks(witness, wanted) for witness in witnesses]
    return sum(gain > 0 for gain in gains) > sum(gain < 0 for gain in gains)


def _breaks(column: Column, order: list[Key]) -> int:
    return sum(after < before for before, after in pairwise(column[key] for key in order if key in column))


def _to_move(rows: list[Key], wanted: list[Key]) -> list[Key]:
    blocks = SequenceMatcher(None, rows, wanted, autojunk=False).get_matching_blocks()
    staying = {key for start, _, length in blocks for key in rows[start : start + length]}
    return [key for key in wanted if key not in staying]


def _finding(table: CatalogueTable, rows: list[Key], wanted: list[Key], sizes: list[str]) -> Finding:
    moved = _to_move(rows, wanted)
    above = {key: f"below {' '.join(before)}" for before, key in pairwise(wanted)}
    mend = f"Put the rows in this order: {', '.join(sizes or (key[0] for key in wanted))}."
    if len(moved) <= _FEW_MOVES:
        moves = (f"{' '.join(key)} {above.get(key, 'to the top')}" for key in moved)
        mend = f"Move {', then '.join(moves)}."
    mend += " In a workbook, undo the sorting."
    message = "the sizes are out of order. They are tried from the top, so too large a size would be chosen."
    about = f"{table.id}: {', '.join(key[0] for key in moved)}"
    return doubt("size-order", table.row_places[moved[0]], message, mend, about, "error")
