"""Rows as their writer meant them: without ditto marks, and with broken lines joined."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from couplewise.batch.shape import only_text
from couplewise.describing.list_words import ListWords
from couplewise.reading.files.sheets import Cell, Row


def without_dittos(rows: Iterable[Row], words: ListWords) -> Iterator[Row]:
    """A ditto mark is replaced by what it stands for."""
    dittos = {word.casefold() for word in words.words("ditto")}
    leading = {word.casefold() for word in words.words("ditto_before_words")}
    above: dict[int, Cell] = {}
    written: dict[int, Cell] = {}  # the last cell of each column that has no ditto mark

    def meant(index: int, cell: str) -> Cell:
        lower = cell.casefold()
        if lower.rstrip(".") in dittos:
            return above.get(index, cell)
        if lower.partition(" ")[0].rstrip(".") in leading and isinstance(written.get(index), str):
            return f"{written[index]} {cell.partition(' ')[2]}"
        return cell

    @lru_cache(maxsize=4096)
    def may_be_a_ditto(cell: Cell) -> bool:
        lower = cell.casefold() if isinstance(cell, str) else ""
        return lower.rstrip(".") in dittos or lower.partition(" ")[0].rstrip(".") in leading

    for row in rows:
        if not any(map(may_be_a_ditto, row.cells)):
            if not only_text(row):
                above = dict(enumerate(row.cells))
                written |= above
            yield row
            continue
        cells = [meant(i, cell) if isinstance(cell, str) else cell for i, cell in enumerate(row.cells)]
        if not only_text(row):
            above = dict(enumerate(cells))
            written |= {i: cell for i, cell in enumerate(row.cells) if cell == cells[i]}
        yield Row(row.number, tuple(cells))


def with_lines_joined(rows: Iterable[Row], described: Sequence[int], words: ListWords) -> Iterator[Row]:
    """Text from a PDF may have 'Fan' in one row and 'mill' in the next. `described` are the columns of such words."""
    unfinished = {word.casefold() for word in words.words("unfinished")}
    held: Row | None = None
    for row in rows:
        if held and (joined := _joined(held, row, described, unfinished)):
            held = joined
            continue
        if held:
            yield held
        held = row
    if held:
        yield held


def _joined(above: Row, row: Row, described: Sequence[int], unfinished: set[str]) -> Row | None:
    # A drive of its own would have its number or its tag, as the one above has.
    if row.cells[0] is not None or above.cells[0] is None:
        return None
    filled = [index for index, cell in enumerate(row.cells) if cell is not None]
    if len(filled) != 1 or (index := filled[0]) not in described or index >= len(above.cells):
        return None
    start, rest = above.cells[index], row.cells[index]
    if (
        not isinstance(start, str)
        or not isinstance(rest, str)
        or all(c is None for c in above.cells[index + 1 :])
    ):
        return None
    is_open = (
        start[-1] in "-/,"
        or start.count("(") > start.count(")")
        or start.split()[-1].casefold() in unfinished
    )
    if not is_open and not (rest.lstrip("(")[:1].islower() and not start.islower()):
        return None
    return Row(above.number, (*above.cells[:index], f"{start} {rest}", *above.cells[index + 1 :]))
