"""What was typed into a cell of a workbook or of the browser's grid, as rule files write it."""

import re
from decimal import Decimal

from couplewise import limits
from couplewise.editing.changes import as_value
from couplewise.editing.contents import Column
from couplewise.errors import UnreadableError
from couplewise.model.bands import NUMBER
from couplewise.model.grid import FOOTNOTE_MARK
from couplewise.presenting.console import printable
from couplewise.reading.files.sheets import BadCell, Cell, FormattedNumber
from couplewise.reading.values.numbers import leading_number, plain_signs, settle

_NUMBER = re.compile(NUMBER)
_NUMERIC_TYPES = ("number", "whole", "list")


def without_own_unit(cell: Cell, column: Column) -> Cell:
    """A number format that shows the column's unit, or only pads with zeros, changes nothing."""
    if not isinstance(cell, FormattedNumber) or column.type not in _NUMERIC_TYPES:
        return cell
    before, _, after = cell.partition(cell.number_text)
    return cell.number if not before and after.strip() in ("", column.unit) else cell


def typed_text(cell: Cell, column: Column) -> str:
    """Raises UnreadableError or EditError; the caller adds the place."""
    if isinstance(cell, BadCell):
        raise UnreadableError(cell.problem)
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int | float):
        return _digits(cell)
    if isinstance(cell, FormattedNumber):
        return as_value(str(cell))  # its point is a decimal point
    text = as_value(cell or "")
    if column.type not in _NUMERIC_TYPES or len(text) > limits.VALUE_LENGTH:
        return text
    mark = found[0] if (found := FOOTNOTE_MARK.search(text)) else ""
    figure = plain_signs(text.removesuffix(mark))
    whole = column.type != "list" and _figure(figure)  # in a list, 95 100 is not 95100
    return (whole or " ".join(_figure(word) or word for word in figure.split())) + mark


def in_place_of(old: str, text: str, cell: Cell, column: Column) -> str:
    """`text`, typed over `old`; or `old` itself, with its spelling, if the two say the same."""
    figure = FOOTNOTE_MARK.sub("", old)
    if isinstance(cell, int | float):
        # A number cell can hold neither a last zero nor a footnote mark, so their loss is no change.
        return old if by_value(figure) == by_value(text) else text
    if text == printable(old) or (column.type in _NUMERIC_TYPES and by_value(old) == by_value(text)):
        return old
    with_point = text.replace(",", ".")  # for a code that looks like a number, such as 28.20
    return with_point if _NUMBER.fullmatch(figure) and _NUMBER.fullmatch(with_point) else text


def by_value(text: str) -> tuple[str | Decimal, ...]:
    return tuple(
        Decimal(word) if _NUMBER.fullmatch(word) else word for word in text.replace("−", "-").split()
    )


def _figure(text: str) -> str | None:
    if _NUMBER.fullmatch(text):
        return text  # a point is a decimal point, as in every cell that was exported
    number = leading_number(text)
    if not number or number.rest:
        return None
    value = settle(number, None, text)
    return with_point if _NUMBER.fullmatch(with_point := text.replace(",", ".")) else _digits(value)


def _digits(value: float) -> str:
    return f"{Decimal(repr(value)):f}".removesuffix(".0")
