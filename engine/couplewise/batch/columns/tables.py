"""The table on one sheet: its header, its columns and its rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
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


@dataclass
class Rearranged:
    """A sheet's cells, put as one list with a header on top."""

    source: Sheet
    rows: list[Row]
    hidden_rows: frozenset[int]
    hidden_columns: frozenset[int]
    explanation: str

    def __post_init__(self) -> None:
        self.name, self.hidden = self.source.name, self.source.hidden

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)


def hidden_in(sheet: Sheet) -> tuple[frozenset[int], frozenset[int]]:
    """Its hidden rows and columns."""
    if isinstance(sheet, Worksheet | Rearranged):
        return sheet.hidden_rows, sheet.hidden_columns
    return frozenset(), frozenset()


class Table:
    def __init__(
        self,
        sheet: Sheet,
        sheets: Sequence[Sheet],
        reader: HeaderReader,
        mapping: ColumnMapping,
        vocabulary: Vocabulary,
        header: Header | None = None,
    ) -> None:
        self.sheet, self._sheets = sheet, sheets
        self.source = sheet.source if isinstance(sheet, Rearranged) else sheet
        self._reader, self._mapping, self._vocabulary = reader, mapping, vocabulary
        top = list(islice(sheet, limits.ROWS_ABOVE_HEADER))
        if any(RESULT_MARKS.issubset(row.cells) for row in top):
            raise UnreadableError("this file holds results; name the list of drives that they came from")
        finder = HeaderFinder(reader, mapping)
        self.header = header or finder.first(top) or Header([], [])
        self.above = [row for row in top if self.header.rows and row.number < self.header.rows[0].number]
        self.sections = Sections(sheet, self.header, finder, reader)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.sections)

    def over(self, sheet: Sheet, header: Header | None = None) -> "Table":
        """The table of the same cells in another arrangement, or under another header."""
        return Table(sheet, self._sheets, self._reader, self._mapping, self._vocabulary, header)

    def names_a_drive(self, column: Column) -> bool:
        given = self._vocabulary.inputs.get(column.key)
        return column.key == DESCRIPTION or bool(given and (given.names_the_drive or given.type == "machine"))

    @property
    def lines(self) -> list[list[str]]:
        """The header of each column, from the top."""
        return self.sections.lines

    @cached_property
    def sample(self) -> list[tuple[Cell, ...]]:
        """The cells of the first rows."""
        return [padded(row, len(self.lines)) for row in islice(self._rows_with_cells(), _SAMPLE)]

    @cached_property
    def columns(self) -> list[Column]:
        width, sample = len(self.lines), self.sample

        def every_cell(index: int) -> Iterator[Cell]:
            return (padded(row, width)[index] for row in self._rows_with_cells())

        settler = ColumnSettler(
            self._reader, self._vocabulary, lambda i: [cells[i] for cells in sample], every_cell
        )
        _, hidden = hidden_in(self.sheet)
        return settler.settle(
            self.lines,
            self._mapping.applied(self.lines),
            self.sections.places_of(hidden),
            is_template(self._sheets, self.lines, self._vocabulary),
        )

    @property
    def hidden_rows(self) -> frozenset[int]:
        return hidden_in(self.sheet)[0]

    @property
    def heads_a_figure(self) -> bool:
        return any(column.is_number and column.how != "cells" for column in self.columns)

    @property
    def drives_in_sample(self) -> bool:
        """Whether one of the first rows has a figure for all that is essential."""
        return any(all(self._figures_in(cells)) for cells in self.sample)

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
        complete = some = 0
        for row in self._rows_with_cells() if any(self._essential) else ():
            filled = self._figures_in(padded(row, len(self.lines)))
            complete, some = complete + all(filled), some + any(filled)
        return complete, some

    @cached_property
    def _essential(self) -> list[list[int]]:
        return [[c.index for c in self.columns if c.key in group] for group in self._reader.words.essential]

    def _figures_in(self, cells: Sequence[Cell]) -> list[bool]:
        return [any(_has_figure(cells[index]) for index in group) for group in self._essential]

    def _rows_with_cells(self) -> Iterator[Row]:
        return (row for row in self if not only_text(row) or len(self.lines) == 1)


def _has_figure(cell: Cell) -> bool:
    return any(map(str.isdigit, str(cell)))
