"""The table on one sheet: its header, its columns and its rows."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from couplewise import limits
from couplewise.batch.columns.by_cells import ColumnSettler, is_template
from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.header_rows import Header, HeaderFinder
from couplewise.batch.columns.mapping import ColumnMapping
from couplewise.batch.columns.sections import Sections
from couplewise.batch.headers import DESCRIPTION, INSTALLED, OWN_KEYS, Column
from couplewise.batch.shape import only_text, padded
from couplewise.errors import UnreadableError
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell, Row, Sheet, Worksheet

RESULT_MARKS = {"family", "status", "size", "required_torque_nm", "message"}  # headers of our own output
_SAMPLE = 300  # rows


class Table:
    def __init__(
        self,
        sheet: Sheet,
        sheets: Sequence[Sheet],
        reader: HeaderReader,
        mapping: ColumnMapping,
        vocabulary: Vocabulary,
    ) -> None:
        self.sheet, self._sheets = sheet, sheets
        self._reader, self._mapping, self._vocabulary = reader, mapping, vocabulary
        top = list(islice(sheet, limits.ROWS_ABOVE_HEADER))
        if any(RESULT_MARKS.issubset(row.cells) for row in top):
            raise UnreadableError("this file holds results; name the list of drives that they came from")
        finder = HeaderFinder(reader, mapping)
        self.header = finder.first(top) or Header([], [])
        self.above = [row for row in top if self.header.rows and row.number < self.header.rows[0].number]
        self.sections = Sections(sheet, self.header, finder, reader)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.sections)

    @property
    def lines(self) -> list[list[str]]:
        """The header of each column, from the top."""
        return self.sections.lines

    @cached_property
    def columns(self) -> list[Column]:
        width = len(self.lines)
        sample = [padded(row, width) for row in islice(self._rows_with_cells(), _SAMPLE)]

        def every_cell(index: int) -> Iterator[Cell]:
            return (padded(row, width)[index] for row in self._rows_with_cells())

        settler = ColumnSettler(
            self._reader, self._vocabulary, lambda i: [cells[i] for cells in sample], every_cell
        )
        hidden = self.sheet.hidden_columns if isinstance(self.sheet, Worksheet) else frozenset()
        return settler.settle(
            self.lines,
            self._mapping.applied(self.lines),
            self.sections.places_of(hidden),
            is_template(self._sheets, self.lines, self._vocabulary),
        )

    @property
    def hidden_rows(self) -> frozenset[int]:
        return self.sheet.hidden_rows if isinstance(self.sheet, Worksheet) else frozenset()

    @property
    def has_inputs(self) -> bool:
        """Names alone do not make a list of drives. Descriptions may, since --set can give the rest."""
        inputs = self._vocabulary.inputs
        names = {"", *OWN_KEYS, *(name for name, given in inputs.items() if given.names_the_drive)}
        names -= set(INSTALLED)
        return any(c.key not in names or (c.key == DESCRIPTION and c.how != "cells") for c in self.columns)

    @cached_property
    def drives(self) -> tuple[int, int]:
        """How many rows have a figure for all that is essential, and how many for some of it."""
        groups = [[c.index for c in self.columns if c.key in group] for group in self._reader.words.essential]
        complete = some = 0
        for row in self._rows_with_cells() if any(groups) else ():
            cells = padded(row, len(self.lines))
            filled = [any(_has_figure(cells[index]) for index in group) for group in groups]
            complete, some = complete + all(filled), some + any(filled)
        return complete, some

    def _rows_with_cells(self) -> Iterator[Row]:
        return (row for row in self if not only_text(row) or len(self.lines) == 1)


def _has_figure(cell: Cell) -> bool:
    return any(map(str.isdigit, str(cell)))
