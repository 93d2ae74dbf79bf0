"""Finds the tables in a sheet: their titles, their headers of one or more rows, and their cells."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from couplewise.editing.catalogues.words import WORDS, key_of, without_brackets
from couplewise.errors import InputError, UnreadableError
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import BadCell, Cell, FormattedNumber, Row
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import decimal_mark_of, plain_signs

_FIGURE = re.compile(r"[-+±]? ?[\d.,' ]*\d(?:[eE][-+]?\d+)?")
_BAND_END = re.compile(r"[ _](?:from|to|min|max|up[ _]to|over)$", re.IGNORECASE)
_EMPTY = ("", "na")  # as name keys, so a dash too
_MOST_TIERS = 3


class Entry(NamedTuple):
    cell: Cell
    where: str

    @property
    def text(self) -> str:
        """Empty where the maker has no figure."""
        if isinstance(self.cell, BadCell):
            raise InputError.at(self.where, self.cell.problem)
        text = ("yes" if self.cell else "no") if isinstance(self.cell, bool) else str(self.cell)
        return "" if self.cell is None or name_key(text) in _EMPTY else " ".join(text.split())

    @property
    def is_figure(self) -> bool:
        return _is_figure(self.cell)


@dataclass(eq=False)
class Table:
    name: str
    title: str  # the lines above its header
    tiers: list[tuple[str, ...]]  # each column's header, from the top row down
    rows: list[list[Entry]] = field(default_factory=list)
    notes: list[list[Entry]] = field(default_factory=list)  # rows of text below it

    @property
    def headers(self) -> list[str]:
        return [" ".join(tiers) for tiers in self.tiers]

    def column(self, key: str) -> int | None:
        """Of a key such as size."""
        ranks = [
            (found[1], i)
            for i, text in enumerate(self.headers)
            if (found := key_of(text)) and found[0] == key
        ]
        return min(ranks)[1] if ranks else None

    def unread(self, with_rows: bool = True) -> Iterator[str]:
        """A notice for each line of text. A footnote may change a figure, so none is dropped in silence."""
        for row in [*self.rows * with_rows, *self.notes]:
            if is_text_line(row) and (entry := next((entry for entry in row if entry.text), None)):
                yield f"{entry.where} is not read: {entry.text}"

    @cached_property
    def decimal_mark(self) -> str | None:
        texts = (entry.cell for row in self.rows for entry in row if entry.is_figure)
        return decimal_mark_of(text.lstrip("± ") for text in texts if type(text) is str)

    def figure(self, entry: Entry, unit: str, vocabulary: Vocabulary) -> tuple[float, str]:
        """The number and its unit, which is the column's unless the cell has its own."""
        cell = entry.cell if isinstance(entry.cell, int | float) else re.sub(r"^(±|\+/-) ?", "", entry.text)
        mark = "." if isinstance(entry.cell, FormattedNumber) else self.decimal_mark
        try:
            return vocabulary.units.as_written(cell, unit, mark)
        except UnreadableError as error:
            raise InputError.at(entry.where, f"{error}.") from None


def tables_in(name: str, rows: Sequence[Row], vocabulary: Vocabulary) -> list[Table]:
    """A sheet may hold several, one under the other with an empty row between."""
    tables: list[Table] = []
    above: list[Row] = []  # the rows since the last table's end, which may be a title
    index = 0
    while index < len(rows):
        row = rows[index]
        follows_gap = index > 0 and row.number > rows[index - 1].number + 1
        is_between = not tables or follows_gap or bool(above)
        if _is_header(row, vocabulary) and (is_between or tables[-1].tiers[0][:1] == row.cells[:1]):
            header = _header_rows(rows, index, above)
            title = "; ".join(_filled(one)[0] for one in above if one not in header)
            table = Table(f"{name} ({len(tables) + 1})" if tables else name, title, _tiers(header))
            if not tables or table.tiers != tables[-1].tiers:  # else repeated on the next printed page
                tables.append(table)
            above, index = [], rows.index(header[-1], index)
        elif tables and name_key(_filled(row)[0]) in WORDS["totals"]:
            pass
        elif not tables or (is_between and len(set(_filled(row))) == 1):
            above.append(row)
        else:
            tables[-1].rows += [_entries(name, one, len(tables[-1].tiers)) for one in (*above, row)]
            above = []
        index += 1
    if tables:  # notes under the last table
        tables[-1].notes += [_entries(name, row, len(row.cells)) for row in above]
    return [_upright(table, vocabulary) for table in tables]


def is_text_line(row: Sequence[Entry]) -> bool:
    """A heading or a note, which may be merged across the table. A name with a dash for its figure is neither."""
    return len({str(entry.cell) for entry in row if entry.cell is not None}) < 2


def input_of(header: str, vocabulary: Vocabulary) -> str | None:
    """The input that a header names, with or without its unit and a 'from' or 'to'."""
    text = without_brackets(header)
    tries = (text, _BAND_END.sub("", text), re.sub(r"[ _,]+[^ _]+$", "", text))
    shortened = tries[:2] + tries[2:] * bool(vocabulary.units.kind_of(re.split("[ _]", text)[-1] or "?"))
    return next(filter(None, map(vocabulary.input_names.find, shortened)), None)


def _is_figure(cell: Cell) -> bool:
    return isinstance(cell, int | float | FormattedNumber) or bool(_FIGURE.fullmatch(plain_signs(str(cell))))


def _filled(row: Row) -> list[str]:
    return [" ".join(str(cell).split()) for cell in row.cells if cell is not None]


def _is_header(row: Row, vocabulary: Vocabulary) -> bool:
    texts = _filled(row)
    names_a_key = any(key_of(text) or input_of(text, vocabulary) for text in texts)
    return len(set(texts)) > 1 and names_a_key and not _is_figure(texts[0])


def _header_rows(rows: Sequence[Row], index: int, above: Sequence[Row]) -> list[Row]:
    """With a row of groups above it, such as hubs, and rows of units or 'min' and 'max' below."""
    main = rows[index]
    first = next(i for i, cell in enumerate(main.cells) if cell is not None)

    def is_tier(row: Row) -> bool:
        return row.cells[first : first + 1] in ((), (None,), main.cells[first : first + 1])

    header = [row for row in above[-1:] if row.number == main.number - 1 and is_tier(row)] + [main]
    for row in rows[index + 1 : index + _MOST_TIERS]:
        # A machine under a heading has an empty first cell too, but no header has figures only.
        if not is_tier(row) or any(map(_is_figure, row.cells)) or len(set(_filled(row))) < 2:
            break
        header.append(row)
    return header


def _tiers(header: Sequence[Row]) -> list[tuple[str, ...]]:
    """A group's name stands over its first column only, unless the cells are merged."""
    width = max(index + 1 for row in header for index, cell in enumerate(row.cells) if cell is not None)
    grid = [
        [" ".join(str("" if cell is None else cell).split()) for cell in row.cells] + [""] * width
        for row in header
    ]
    for level, cells in enumerate(grid[:-1]):
        for index in range(1, width):
            starts_group = level and grid[level - 1][index] != grid[level - 1][index - 1]
            if (
                not cells[index]
                and grid[level + 1][index]
                and grid[level + 1][index - 1]
                and not starts_group
            ):
                cells[index] = cells[index - 1]
    return [tuple(dict.fromkeys(filter(None, (cells[index] for cells in grid)))) for index in range(width)]


def _entries(name: str, row: Row, width: int) -> list[Entry]:
    cells = [*row.cells, *[None] * width]
    entries = [
        Entry(cell, f"'{name}', cell {get_column_letter(i + 1)}{row.number}") for i, cell in enumerate(cells)
    ]
    for entry in entries[width:]:
        if entry.cell is not None and len(set(_filled(row))) > 1:
            raise InputError.at(
                entry.where, "this cell has no header. A decimal comma may have split a number."
            )
    return entries[:width]


def _upright(table: Table, vocabulary: Vocabulary) -> Table:
    """Catalogues print short tables on their side: starts along the top, and the factor below."""
    (first, *others), rows = table.headers, table.rows
    if (
        len(rows) != 1
        or not input_of(first, vocabulary)
        or not all(re.search(r"\d", text) for text in others)
    ):
        return table
    if re.match(r"\W*\d", rows[0][0].text):
        return table
    turned = [[Entry(text, entry.where), entry] for text, entry in zip(others, rows[0][1:], strict=True)]
    return Table(table.name, table.title, [(first,), (rows[0][0].text,)], turned, table.notes)


def carried_down(entries: Sequence[Entry]) -> Iterator[str]:
    """A size or heading that holds for several rows stands in the first only."""
    last = ""
    for entry in entries:
        last = entry.text or last
        yield last
