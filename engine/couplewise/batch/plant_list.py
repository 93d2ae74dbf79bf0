"""A plant list: where its header is, what its columns hold, and how it writes numbers."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from couplewise import limits
from couplewise.batch.headers import Column, Headers, column_letters, without_brackets
from couplewise.errors import InputError, UnreadableError
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.csv_sheet import CsvSheet
from couplewise.reading.files.sheets import Cell, Row, Sheet, open_sheet, open_sheets
from couplewise.reading.values.names import did_you_mean
from couplewise.reading.values.numbers import decimal_mark_of
from couplewise.wording import listing

RESULT_MARKS = {"family", "status", "size", "required_torque_nm", "message"}  # headers of our own output


@dataclass(frozen=True)
class Shape:
    """All that it takes to read one row."""

    columns: tuple[Column, ...]
    width: int  # of the header as written
    separator: str  # empty for a workbook
    decimal_mark: str | None = None

    def overflows(self, row: Row) -> bool:
        # Between commas even an empty cell too many may be what 7,5 pushed out.
        surplus = row.cells[self.width :]
        return bool(surplus) if self.separator == "," else any(cell is not None for cell in surplus)


@dataclass(frozen=True)
class _Top:
    """The likeliest header of one sheet."""

    sheet: Sheet
    row: Row
    columns: list[Column]
    figures_above: bool  # the rows above it look like drives, not like a title

    @property
    def inputs(self) -> int:
        return len({column.key for column in self.columns if column.key})


class PlantList:
    """Reads the file through once, so that a fault in it shows before any work is done. Raises InputError."""

    def __init__(
        self, path: Path, rule_base: RuleBase, *, sheet: str | None = None, encoding: str | None = None
    ) -> None:
        self.path, self.rule_base = path, rule_base
        self.warnings: list[str] = []
        self._headers = Headers(rule_base)
        with self._naming_the_file():
            named = [open_sheet(path, encoding=encoding, name=sheet)] if sheet else []
            top = self._find_top(named or [s for s in open_sheets(path, encoding=encoding) if not s.hidden])
            self._sheet, self._header = top.sheet, top.row
            self._units_row: Row | None = None
            self.shape, self._count = self._survey(self._headers.settled(self._with_units(top.columns)))
            if not self._count:
                raise UnreadableError(f"there is no drive under the header in row {top.row.number}")
        self._warn_of_columns()

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Row]:
        """The rows under the header, but for its repeats at page breaks."""
        repeats = [row.cells for row in (self._header, self._units_row) if row]
        with self._naming_the_file():
            for row in self._sheet:
                if row.number > self._header.number and row.cells not in repeats:
                    yield row

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except UnreadableError as error:
            place = f"{self.path}:{error.line}" if error.line else str(self.path)
            raise InputError.at(place, str(error)) from None

    def _find_top(self, sheets: list[Sheet]) -> _Top:
        tops = [top for sheet in sheets if (top := self._top_of(sheet))]
        best = max(tops, key=lambda top: top.inputs, default=None)
        inputs = self.rule_base.vocabulary.inputs
        names = {"", *(name for name, given in inputs.items() if given.names_the_drive)}
        if not best or all(column.key in names for column in best.columns):
            near = self._misspelt(best.columns) if best else ""
            usual = listing([name for name, given in inputs.items() if given.main][:3])
            raise UnreadableError(
                f"no header row names an input such as {usual}. {near}`couplewise inputs` lists them, and "
                "`couplewise batch --template list.xlsx` writes a list to fill in."
            )
        if others := [f"'{top.sheet.name}'" for top in tops if top is not best and top.inputs > 1]:
            self.warnings.append(
                f"Only the sheet '{best.sheet.name}' was read, not {listing(others, 'or')}. --sheet chooses another."
            )
        if best.figures_above:
            self.warnings.append(
                f"The header is taken to be row {best.row.number}. The figures above it are not read."
            )
        return best

    def _top_of(self, sheet: Sheet) -> _Top | None:
        tops, figures_above = [], False
        for row in islice(sheet, limits.ROWS_ABOVE_HEADER):
            if RESULT_MARKS.issubset(row.cells):
                raise UnreadableError("this file holds results; name the list of drives that they came from")
            texts = ["" if cell is None else str(cell) for cell in row.cells]
            columns = [self._headers.column(index, text) for index, text in enumerate(texts)]
            tops.append(_Top(sheet, row, columns, figures_above))
            figures_above |= sum(text[:1].isdigit() for text in texts) > 1
        if any(top.inputs for top in tops):
            return max(tops, key=lambda top: top.inputs)
        # The widest row is where to look for misspellings.
        return max(tops, key=lambda top: sum(bool(column.header) for column in top.columns), default=None)

    def _with_units(self, columns: list[Column]) -> list[Column]:
        row = next(iter(self), None)
        below = {
            column: cell
            for column, cell in zip(columns, row.cells if row else (), strict=False)
            # A header merged over both rows stands in both.
            if column.is_number and cell is not None and cell != self._header.cells[column.index]
        }
        if not any(map(self._is_unit, below.values())) or any(
            str(cell)[0].isdigit() and not self._is_unit(cell) for cell in below.values()
        ):
            return columns
        self._units_row = row
        return [
            self._headers.with_unit(column, without_brackets(str(below[column])))
            if column in below
            else column
            for column in columns
        ]

    def _is_unit(self, cell: Cell) -> bool:
        return isinstance(cell, str) and bool(self.rule_base.vocabulary.units.kind_of(without_brackets(cell)))

    def _survey(self, columns: list[Column]) -> tuple[Shape, int]:
        separator = self._sheet.separator if isinstance(self._sheet, CsvSheet) else ""
        shape = Shape(tuple(columns), len(columns), separator)
        numeric = [column.index for column in columns if column.is_number]
        unused = {column.index for column in columns if not column.header}
        count = 0

        def written_numbers() -> Iterator[str]:
            nonlocal count, unused
            for row in self:
                count += 1
                if not shape.overflows(row):
                    cells = padded(row, shape.width)
                    unused = {index for index in unused if cells[index] is None}
                    texts = {index: cell for index in numeric if isinstance(cell := cells[index], str)}
                    self._refuse_second_header(row.number, texts)
                    yield from texts.values()

        numbers = written_numbers()
        decimal_mark = decimal_mark_of(numbers)
        for _ in numbers:  # it stops early at a mix of marks
            pass
        used = (
            column if column.header else Column(column.index, f"column {column_letters(column.index)}")
            for column in columns
            if column.index not in unused
        )
        return Shape(tuple(used), shape.width, separator, decimal_mark), count

    def _refuse_second_header(self, row: int, texts: dict[int, str]) -> None:
        """The rows under it would be read by the wrong columns and units."""
        words = [(index, text) for index, text in texts.items() if text[0].isalpha()]
        if len(words) > 1 and sum(self._headers.column(*word).is_number for word in words) > 1:
            raise UnreadableError(
                f"row {row} is a second header, unlike that in row {self._header.number}; "
                "give each list a sheet or a file of its own"
            )

    def _warn_of_columns(self) -> None:
        columns = self.shape.columns
        if carried := [f"'{column.header}'" for column in columns if not column.key]:
            text = (
                f"Not read as inputs, only carried through: {', '.join(carried)}. {self._misspelt(columns)}"
            )
            self.warnings.append(text.strip())
        for key in dict.fromkeys(column.key for column in columns if column.key):
            if len(same := [f"'{column.header}'" for column in columns if column.key == key]) > 1:
                self.warnings.append(
                    f"{listing(same)} each give {key}. In each row they must agree, and the first counts."
                )

    def _misspelt(self, columns: Sequence[Column]) -> str:
        present = {column.key for column in columns}
        hints = []
        for column in columns:
            suggested = [] if column.key else self._headers.suggestions(column.header)[:1]
            if suggested and suggested[0] not in present:
                hints.append(f"Column {column_letters(column.index)}: {did_you_mean(suggested)}")
        return "".join(hints)


def padded(row: Row, width: int) -> tuple[Cell, ...]:
    return row.cells + (None,) * (width - len(row.cells))
