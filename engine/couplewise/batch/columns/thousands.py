"""Settles 1,200 in a list in which no figure shows the decimal mark."""

from collections.abc import Sequence

from couplewise import limits
from couplewise.batch.cells.parts import figures_in, part_for
from couplewise.batch.headers import Column
from couplewise.describing.list_words import list_words
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell, FormattedNumber
from couplewise.reading.values.numbers import Number, leading_number, plain_signs

_NEAR_A_THOUSAND = 100


def thousands_mark(
    columns: Sequence[Column], rows: Sequence[Sequence[Cell]], vocabulary: Vocabulary
) -> tuple[str, str] | None:
    """The mark, if other cells show that it parts thousands, and a cell that this settles.

    A speed of 1,480 shows it. So does a 315 in the same column, whose writer would put 1,2 and not 1,200.
    """
    marks, is_shown, settled = set[str](), False, ""
    for column in columns:
        if not column.is_number:
            continue
        rule = list_words(vocabulary).cells(column.key)
        cells = [cells[column.index] for cells in rows]
        if column.in_text:
            unit = vocabulary.inputs[column.key].unit
            cells = [figure for cell in cells for figure in figures_in(str(cell), unit, vocabulary.units)]
        elif column.part is not None:
            cells = [part_for(column, cell) if isinstance(cell, str) else cell for cell in cells]
        numbers = [(str(cell), number) for cell in cells if (number := _number(cell))]
        doubtful = [(text, number) for text, number in numbers if number.as_thousands]
        if not doubtful:
            continue
        marks.update(number.mark or "" for _, number in doubtful)
        if rule.typical:
            is_shown |= any(rule.is_typical(number.as_thousands or 0) for _, number in doubtful)
            continue
        # Read as thousands, only such an input errs toward the larger size.
        if rule.worst != "highest" and not rule.stands_for:
            return None
        settled = settled or doubtful[0][0]
        plain = [number.value for _, number in numbers if not number.as_thousands]
        is_shown |= column.header != column.key and max(plain, default=0) >= _NEAR_A_THOUSAND
    return (marks.pop(), settled) if is_shown and settled and len(marks) == 1 else None


def _number(cell: Cell) -> Number | None:
    if isinstance(cell, FormattedNumber):
        cell = cell.number
    if isinstance(cell, int | float):
        return Number(cell, "")
    return leading_number(plain_signs(cell[: limits.VALUE_LENGTH])) if isinstance(cell, str) else None
