"""Reads one table back from its sheet."""

from collections.abc import Sequence
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from couplewise import limits
from couplewise.editing.contents import Cells, Column, EditError
from couplewise.editing.row_matching import match_rows
from couplewise.editing.typed_cells import in_place_of, typed_text, without_own_unit
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.reading.files.sheets import Cell, Row

NOTES_HEADING = "Notes (not read back)"


class SheetRow(NamedTuple):
    number: int  # as the spreadsheet shows it
    was: int | None  # the exported row that it stands for
    cells: Cells


class SheetTable:
    """Raises InputError with every cell that cannot be read. A cell that says what it said keeps its spelling."""

    def __init__(
        self, name: str, rows: Sequence[Row], columns: Sequence[Column], exported: Sequence[Cells], blank: str
    ) -> None:
        """`blank` is what an empty cell stands for, unless it names its row; "" if that is a mistake."""
        self.name, self._columns, self._problems = name, columns, list[Problem]()
        header = self._header(rows)
        self._positions = [header.cells.index(column.name) for column in columns]
        body = [row for row in rows if row.number > header.number]
        self._refuse_strays(header, body)
        filled = {row.number: self._cells_of(row) for row in body}
        filled = {number: cells for number, cells in filled.items() if cells.count(None) < len(cells)}
        if not 0 < len(filled) <= limits.TABLE_ROWS:
            raise InputError.at(self.where(), f"a table must have from 1 to {limits.TABLE_ROWS} rows.")
        typed = [self._typed(number, cells) for number, cells in filled.items()]
        self.rows = []
        for (number, cells), texts, was in zip(
            filled.items(), typed, match_rows(exported, typed, columns), strict=True
        ):
            settled = list(texts)
            for at, column in enumerate(columns):
                if was is not None:
                    settled[at] = in_place_of(exported[was][at], texts[at], cells[at], column)
                if settled[at] or (was is not None and not exported[was][at]):
                    continue
                if blank and not column.is_key:
                    settled[at] = blank
                else:
                    self._problems.append(Problem(self.where(number, [at]), "the cell is empty; fill it in."))
            self.rows.append(SheetRow(number, was, tuple(settled)))
        if self._problems:
            raise InputError(self._problems)

    def where(self, number: int | None = None, columns: Sequence[int] = ()) -> str:
        return f"Sheet '{self.name}'" + (f", {self.address(number, columns)}" if number else "")

    def address(self, number: int, columns: Sequence[int] = ()) -> str:
        cells = [f"{get_column_letter(self._positions[at] + 1)}{number}" for at in columns]
        return f"cell{'s' * (len(cells) > 1)} {', '.join(cells)}" if cells else f"row {number}"

    def _cells_of(self, row: Row) -> list[Cell]:
        pairs = zip(self._positions, self._columns, strict=True)
        return [without_own_unit(row.cells[at], column) for at, column in pairs]

    def _header(self, rows: Sequence[Row]) -> Row:
        names = [column.name for column in self._columns]
        for row in rows:
            if all(row.cells.count(name) == 1 for name in names):
                return row
        raise InputError.at(
            self.where(),
            f"the row of column names ({', '.join(names)}) has been changed; put it back. "
            "Columns are changed in the rule file.",
        )

    def _refuse_strays(self, header: Row, body: Sequence[Row]) -> None:
        """A figure in a column of the user's own would be lost unseen. From the notes on, anything may stand."""
        notes = header.cells.index(NOTES_HEADING) if NOTES_HEADING in header.cells else len(header.cells)
        for at in sorted(set(range(notes)) - set(self._positions)):
            if row := next((row for row in (header, *body) if row.cells[at] is not None), None):
                place = f"{self.where()}, cell {get_column_letter(at + 1)}{row.number}"
                message = "this is outside the table's columns; clear it. A column is added in the rule file."
                self._problems.append(Problem(place, message))

    def _typed(self, number: int, cells: Sequence[Cell]) -> Cells:
        texts = []
        for at, (cell, column) in enumerate(zip(cells, self._columns, strict=True)):
            try:
                texts.append(typed_text(cell, column))
            except (UnreadableError, EditError) as error:
                self._problems.append(Problem(self.where(number, [at]), f"{str(error).rstrip('.')}."))
                texts.append(str(cell))
        return tuple(texts)
