"""What a CSV file and a worksheet have in common: numbered rows of cells."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from couplewise import limits
from couplewise.errors import UnreadableError


@dataclass(frozen=True)
class BadCell:
    """An error, a date or an uncalculated formula: not empty, and no use as an input."""

    text: str  # for a column that is only carried through
    problem: str

    def __str__(self) -> str:
        return self.text


class FormattedNumber(str):
    """A number with what its format adds, such as '0.25 MW' or 'P-0042'. Its decimal mark is a point."""

    number: int | float
    number_text: str

    @classmethod
    def of(cls, number: int | float, before: str, digits: str, after: str) -> "FormattedNumber":
        text = cls(f"{before}{digits}{after}")
        text.number, text.number_text = number, digits
        return text


Cell = str | int | float | bool | BadCell | None


class Row(NamedTuple):
    """`number` is the one a spreadsheet shows. Text is trimmed, and an empty cell is None."""

    number: int
    cells: tuple[Cell, ...]


class Sheet(Protocol):
    """Gives its rows from the top at each iteration, without the wholly empty ones."""

    name: str
    hidden: bool

    def __iter__(self) -> Iterator[Row]: ...


def check_extent(row: int, column: int) -> None:
    """Both count from 1."""
    if row > limits.SHEET_ROWS:
        raise UnreadableError(f"there are more than {limits.SHEET_ROWS} rows; split the list")
    if column > limits.SHEET_COLUMNS:
        raise UnreadableError(
            f"row {row} has more than {limits.SHEET_COLUMNS} columns; delete those not needed"
        )


def cell_text(text: str, row: int) -> str | None:
    if len(text) > limits.CELL_LENGTH:
        raise UnreadableError(f"a cell in row {row} is over {limits.CELL_LENGTH} characters long; shorten it")
    return text.strip() or None


def plain_number(value: float) -> int | float:
    shown = float(f"{value:.15g}")  # as a spreadsheet shows the result of a formula
    return int(shown) if shown.is_integer() and abs(shown) < 1e15 else shown
