"""The table on one sheet: its header, its columns and its rows."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from couplewise import limits
from couplewise.batch.columns.by_cells import ColumnSettler, is_template
from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.header_rows import Header, HeaderFinder
from couplewise.batch.columns.mapping import ColumnMapping
from couplewise.batch.headers import OWN_KEYS, Column
from couplewise.batch.shape import only_text, padded
from couplewise.errors import UnreadableError
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell, Row, Sheet, Worksheet
from couplewise.reading.values.names import name_key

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
        self.header = HeaderFinder(reader, self._score).find(top) or Header([], [])
        self.above = [row for row in top if self.header.rows and row.number < self.header.rows[0].number]

    def __iter__(self) -> Iterator[Row]:
        """The rows under the header, but for its repeats at page breaks."""
        if not self.header.rows:
            return
        repeats = {_spelling(row) for row in self.header.rows}
        widths = {len(spelling) for spelling in repeats}
        for row in self.sheet:
            may_repeat = len(row.cells) - row.cells.count(None) in widths and self._starts_like_header(row)
            if row.number > self.header.rows[-1].number and not (may_repeat and _spelling(row) in repeats):
                yield row

    @cached_property
    def columns(self) -> list[Column]:
        width = len(self.header.lines)
        sample = [padded(row, width) for row in islice(self._rows_with_cells(), _SAMPLE)]

        def every_cell(index: int) -> Iterator[Cell]:
            return (padded(row, width)[index] for row in self._rows_with_cells())

        settler = ColumnSettler(
            self._reader, self._vocabulary, lambda i: [cells[i] for cells in sample], every_cell
        )
        return settler.settle(
            self.header.lines,
            self._mapping.applied(self.header.lines),
            self.sheet.hidden_columns if isinstance(self.sheet, Worksheet) else frozenset(),
            is_template(self._sheets, self.header.lines, self._vocabulary),
        )

    @property
    def hidden_rows(self) -> frozenset[int]:
        return self.sheet.hidden_rows if isinstance(self.sheet, Worksheet) else frozenset()

    @property
    def has_inputs(self) -> bool:
        """Names and descriptions alone do not make a list of drives."""
        inputs = self._vocabulary.inputs
        names = {"", *OWN_KEYS, *(name for name, given in inputs.items() if given.names_the_drive)}
        return any(column.key not in names or column.key in OWN_KEYS[:2] for column in self.columns)

    @cached_property
    def drives(self) -> tuple[int, int]:
        """How many rows have a figure for all that is essential, and how many for some of it."""
        groups = [[c.index for c in self.columns if c.key in group] for group in self._reader.words.essential]
        complete = some = 0
        for row in self._rows_with_cells() if any(groups) else ():
            cells = padded(row, len(self.header.lines))
            filled = [any(_has_figure(cells[index]) for index in group) for group in groups]
            complete, some = complete + all(filled), some + any(filled)
        return complete, some

    def _rows_with_cells(self) -> Iterator[Row]:
        return (row for row in self if not only_text(row) or len(self.header.lines) == 1)

    def _starts_like_header(self, row: Row) -> bool:
        first = next(cell for cell in row.cells if cell is not None)
        return str(first).casefold()[:2] in self._header_starts

    @cached_property
    def _header_starts(self) -> set[str]:
        return {str(cell).casefold()[:2] for row in self.header.rows for cell in row.cells}

    def _score(self, header: Header) -> float:
        keys = {column.key for lines in header.lines for column in self._reader.meanings(0, lines)[0].columns}
        essential = sum(any(key in keys for key in group) for group in self._reader.words.essential)
        return len(keys - {""}) + 2 * essential + 3 * self._mapping.names_in(header.lines)


def _has_figure(cell: Cell) -> bool:
    return any(map(str.isdigit, str(cell)))


def _spelling(row: Row) -> tuple[tuple[int, str], ...]:
    return tuple((index, name_key(str(cell))) for index, cell in enumerate(row.cells) if cell is not None)
