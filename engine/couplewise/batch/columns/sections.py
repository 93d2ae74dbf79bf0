"""The rows under a header. Further down it may be repeated, or give way to one with other columns."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.header_rows import Header, HeaderFinder
from couplewise.batch.shape import only_text
from couplewise.reading.files.sheets import Cell, Row, Sheet
from couplewise.reading.values.names import name_key

_LONGEST_RUN = 50  # rows with no figure that are searched for a header


class Sections:
    """Gives every row in the columns of the first header, to which those that only a later one has are added."""

    def __init__(self, sheet: Sheet, first: Header, finder: HeaderFinder, reader: HeaderReader) -> None:
        self._sheet, self._first, self._reader = sheet, first, reader
        self.lines = list(first.lines)
        self.other_headers: list[int] = []  # the row in which each starts
        self._header_rows: set[int] = set()
        self._places: dict[int, list[int]] = {}  # by the last row of a header, where its columns go
        own = {_spelling(row) for row in first.rows}
        for is_wordy, rows in groupby(self._below(), key=finder.has_no_figure):
            run = [row for row, _ in zip(rows, range(_LONGEST_RUN), strict=False)] if is_wordy else []
            repeats = [row for row in run if _spelling(row) in own]
            header = finder.further([row for row in run if not only_text(row)]) if run else None
            if header and not all(row in repeats for row in header.rows):
                self._add(header)
            elif header:
                self._places[header.rows[-1].number] = []
            self._header_rows.update(row.number for row in repeats)

    def __iter__(self) -> Iterator[Row]:
        places: list[int] = []
        for row in self._below():
            if row.number not in self._header_rows:
                yield self._moved(row, places) if self.other_headers else row
            places = self._places.get(row.number, places)

    def places_of(self, columns: frozenset[int]) -> frozenset[int]:
        """Where the cells of these columns of the sheet may end up."""
        moved = (
            place
            for places in self._places.values()
            for index, place in enumerate(places)
            if index in columns
        )
        return columns.union(moved)

    def _below(self) -> Iterator[Row]:
        last = self._first.rows[-1].number if self._first.rows else None
        return (row for row in self._sheet if last is not None and row.number > last)

    def _add(self, header: Header) -> None:
        places: list[int] = []
        for lines in header.lines:
            alike = (index for index, own in enumerate(self.lines) if self._sense(own) == self._sense(lines))
            place = next((index for index in alike if index not in places), len(self.lines))
            self.lines += [lines] * (place == len(self.lines))
            places.append(place)
        self.other_headers.append(header.rows[0].number)
        self._header_rows.update(row.number for row in header.rows)
        self._places[header.rows[-1].number] = places

    def _sense(self, lines: Sequence[str]) -> object:
        columns = self._reader.meanings(0, lines)[0].columns
        return [(c.key, c.unit, c.rank) if c.key else name_key(c.header) for c in columns]

    def _moved(self, row: Row, places: Sequence[int]) -> Row:
        places = places or range(len(self._first.lines))
        cells: list[Cell] = [None] * len(self.lines)
        for place, cell in zip(places, row.cells, strict=False):
            cells[place] = cell
        return Row(row.number, (*cells, *row.cells[len(places) :]))


def _spelling(row: Row) -> tuple[tuple[int, str], ...]:
    return tuple((index, name_key(str(cell))) for index, cell in enumerate(row.cells) if cell is not None)
