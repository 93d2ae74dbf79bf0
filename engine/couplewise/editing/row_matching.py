"""Tells which rows of an edited table are which rows of the table as it was."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher

from couplewise.editing.contents import Cells, Column
from couplewise.editing.typed_cells import by_value
from couplewise.model.grid import FOOTNOTE_MARK


def match_rows(old: Sequence[Cells], new: Sequence[Cells], columns: Sequence[Column]) -> list[int | None]:
    """For each new row, the old one that it stands for: an equal row, one with its key, or a similar neighbour."""
    matches: list[int | None] = [None] * len(new)
    likenesses: list[Callable[[Cells], Hashable]] = [tuple, _values, lambda row: row_key(row, columns)]
    for likeness in likenesses:
        taken = set(matches)
        free: dict[Hashable, deque[int]] = defaultdict(deque)
        for was, row in enumerate(old):
            if was not in taken:
                free[likeness(row)].append(was)
        for index, row in enumerate(new):
            if matches[index] is None and (alike := free[likeness(row)]):
                matches[index] = alike.popleft()
    taken, expected = set(matches), 0
    for index, row in enumerate(new):
        if matches[index] is None and expected < len(old) and expected not in taken:
            same = sum(a == b for a, b in zip(_values(old[expected]), _values(row), strict=False))
            if 2 * same >= len(row):
                matches[index] = expected
                taken.add(expected)
        if (match := matches[index]) is not None:
            expected = match + 1
    return matches


def moved_rows(matches: Sequence[int | None]) -> set[int]:
    """The old rows that have left their order."""
    order = [was for was in matches if was is not None]
    blocks = SequenceMatcher(None, order, sorted(order), autojunk=False).get_matching_blocks()
    return set(order) - {was for start, _, length in blocks for was in order[start : start + length]}


def row_key(row: Cells, columns: Sequence[Column]) -> Hashable:
    return _values(tuple(cell for cell, column in zip(row, columns, strict=False) if column.is_key))


def _values(row: Cells) -> tuple[Hashable, ...]:
    return tuple(by_value(FOOTNOTE_MARK.sub("", cell)) for cell in row)
