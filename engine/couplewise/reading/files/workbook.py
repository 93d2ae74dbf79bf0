"""A sheet of a workbook as it is shown, whichever kind of file it came from."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.files.rows import BadCell, Cell, Row, check_extent


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0. Both ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Contents:
    rows: dict[int, list[Cell]] = field(default_factory=dict)  # by number, from column A
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def put(self, row: int, column: int, cell: Cell) -> None:
        cells = self.rows.setdefault(row, [])
        cells += [None] * (column + 1 - len(cells))
        cells[column] = cell


class Worksheet:
    """Read when first used, then kept. All rows have the same length, from column A.

    Hidden rows and columns are given like any others; the caller decides what they count for.
    """

    def __init__(self, name: str, hidden: bool, load: Callable[[], Contents]) -> None:
        self.name, self.hidden, self._load = name, hidden, load

    def __iter__(self) -> Iterator[Row]:
        return iter(self._rows)

    @cached_property
    def hidden_rows(self) -> frozenset[int]:
        """The numbers of those that hold something."""
        return frozenset(row.number for row in self._rows if row.number in self._contents.hidden_rows)

    @cached_property
    def hidden_columns(self) -> frozenset[int]:
        """Those that hold something, from 0."""
        return frozenset(
            column
            for column in self._contents.hidden_columns
            if any(column < len(row.cells) and row.cells[column] is not None for row in self._rows)
        )

    @cached_property
    def _contents(self) -> Contents:
        with refusing_damage():
            return self._load()

    @cached_property
    def _rows(self) -> list[Row]:
        contents = self._contents
        width = max(map(len, contents.rows.values()), default=0)
        waiting = sorted(contents.merges, reverse=True)
        merges: list[tuple[Merge, Cell]] = []
        rows = []
        for number in sorted(contents.rows):
            while waiting and waiting[-1].top <= number:
                merge = waiting.pop()
                first = contents.rows.get(merge.top, [])[merge.left : merge.left + 1]
                merges.append((merge, first[0] if first else None))
            merges = [(merge, cell) for merge, cell in merges if merge.bottom >= number][:width]
            if cells := _merged(number, [*contents.rows[number], *[None] * width][:width], merges):
                rows.append(Row(number, tuple(cells)))
        contents.rows.clear()
        return rows


def _merged(number: int, cells: list[Cell], merges: list[tuple[Merge, Cell]]) -> list[Cell]:
    """A merge shows its first cell and hides the others. Empty if the row shows nothing of its own."""
    spans = [(range(merge.left, min(merge.right + 1, len(cells))), merge, cell) for merge, cell in merges]
    for columns, merge, cell in spans:
        for column in columns:
            cells[column] = cell if merge.top == number else None
    if cells.count(None) == len(cells):
        return []
    for columns, _, cell in spans:
        for column in columns:
            cells[column] = cell
    return cells


def check_span(height: int, width: int) -> None:
    check_extent(height, width)
    if height * width > limits.WORKBOOK_CELLS:
        raise UnreadableError(
            f"the sheet spans more than {limits.WORKBOOK_CELLS} cells ({height} rows by "
            f"{width} columns); delete stray cells, or save it as CSV"
        )


def date_cell(shown: object) -> BadCell:
    # Excel turns a typed 7.5 or 7/8 into a date without asking.
    return BadCell(
        str(shown), f"the cell holds the date or time {shown}; format it as text and type the value again"
    )


def error_cell(error: str) -> BadCell:
    return BadCell(error, f"the cell holds the error {error}; mend its formula or type the value")


def resultless_cell(formula: str) -> BadCell:
    advice = "open the workbook in a spreadsheet program and save it"
    return BadCell(f"={formula}", f"the cell is a formula with no saved result; {advice}")


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        raise
    except BaseException as error:
        # zipfile, zlib, expat and the readers each have errors of their own, and a Rust panic is no Exception.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise UnreadableError(
            "the file is damaged or is not an xlsx, xls or ods workbook; open it in a spreadsheet program "
            "and save it as xlsx or CSV"
        ) from error
