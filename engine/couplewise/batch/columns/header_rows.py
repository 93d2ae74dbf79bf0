"""Finds the header among the first rows of a sheet, and joins one that is stacked."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.mapping import ColumnMapping
from couplewise.batch.headers import without_brackets
from couplewise.reading.files.sheets import Cell, Row
from couplewise.reading.values.names import name_key, words_of

_MOST_ROWS = 5
_ONLY_DASHES = re.compile(r"[-–—_=:\s]+")


class Header(NamedTuple):
    rows: list[Row]
    lines: list[list[str]]  # for each column, its texts from the top


class HeaderFinder:
    def __init__(self, reader: HeaderReader, mapping: ColumnMapping) -> None:
        self._reader, self._mapping = reader, mapping
        self._title_words = {name_key(word) for word in reader.words.words("title")}

    def first(self, rows: Sequence[Row]) -> Header | None:
        """The first that has all that is essential, or else the likeliest; failing that, the widest row of words."""
        headers = self._candidates(rows)
        if whole := [
            header for header in headers if self._essentials(header) == len(self._reader.words.essential)
        ]:
            first_rows = {row.number for row in whole[0].rows}
            headers = [header for header in whole if first_rows & {row.number for row in header.rows}]
        return max(headers, key=lambda header: (self._score(header), self._width(header)), default=None)

    def further(self, rows: Sequence[Row]) -> Header | None:
        """Among rows in the midst of a list, where a drive's own words must not pass for a header."""
        headers = [
            header
            for header in self._candidates(rows)
            if self._essentials(header) and self._score(header) > 3
        ]
        return max(headers, key=self._score, default=None)

    def has_no_figure(self, row: Row) -> bool:
        if any(isinstance(cell, int | float) or (cell and str(cell).isdigit()) for cell in row.cells):
            return _numbers_the_columns(row)
        return not any(map(self._is_figure, _texts(row))) or _numbers_the_columns(row)

    def _candidates(self, rows: Sequence[Row]) -> list[Header]:
        several = any(
            len(_texts(row)) > 1 for row in rows
        )  # a lone text is a title, unless there is one column
        return [self._around(rows, index) for index, row in enumerate(rows) if self._may_head(row, several)]

    def _keys(self, header: Header) -> set[str]:
        meanings = (self._reader.meanings(0, lines)[0] for lines in header.lines)
        return {column.key for meaning in meanings for column in meaning.columns} - {""}

    def _essentials(self, header: Header) -> int:
        keys = self._keys(header)
        return sum(not keys.isdisjoint(group) for group in self._reader.words.essential)

    def _score(self, header: Header) -> int:
        return (
            len(self._keys(header)) + 2 * self._essentials(header) + 3 * self._mapping.names_in(header.lines)
        )

    def _width(self, header: Header) -> int:
        return 0 if self._score(header) else len({line[-1] for line in header.lines if line})

    def _may_head(self, row: Row, several: bool) -> bool:
        texts = _texts(row)
        figures = sum(self._is_figure(text) for text in texts)
        return figures * 3 < len(texts) and (len(set(texts)) > 1 or not several)

    def _around(self, rows: Sequence[Row], index: int) -> Header:
        first = last = index
        # A line of the title block has fewer cells than the header that follows it.
        is_title = index + 1 < len(rows) and (
            len(set(_texts(rows[index]))) < len(set(_texts(rows[index + 1])))
            or any(text.endswith(":") or ": " in text for text in _texts(rows[index]))
        )
        is_title = is_title and not self._are_labels(_texts(rows[index]))
        while (
            not is_title
            and last + 1 < len(rows)
            and last - first + 1 < _MOST_ROWS
            and self._continues(rows[last + 1])
        ):
            last += 1
        while first and last - first + 1 < _MOST_ROWS and self._groups(rows[first - 1], rows[first]):
            first -= 1
        stacked = list(rows[first : last + 1])
        return Header(stacked, _join([row for row in stacked if not _numbers_the_columns(row)]))

    def _continues(self, row: Row) -> bool:
        """A row of units, of dashes, of column numbers, or of further headers."""
        texts = [text for text in _texts(row) if not _ONLY_DASHES.fullmatch(text)]
        if not texts or _numbers_the_columns(row):
            return True
        if any(map(self._is_figure, texts)) or (len(set(texts)) == 1 and len(texts) > 2):
            return False
        return any(self._labels_a_figure(text) for text in texts)

    def _groups(self, row: Row, below: Row) -> bool:
        """A row such as Motor, Pump above the header, and no line of a title block."""
        texts = _texts(row)
        if row.number + 1 != below.number or any(self._is_figure(text) or ":" in text for text in texts):
            return False
        if len(set(texts)) == 1 and (row.cells[0] is not None or len(texts) == len(_texts(below))):
            return False
        # A cell that is merged down into the header is part of it.
        is_merged_down = any(a is not None and a == b for a, b in zip(row.cells, below.cells, strict=False))
        return is_merged_down or self._are_labels(texts)

    def _are_labels(self, texts: Sequence[str]) -> bool:
        labels = (
            text for text in set(texts) if ":" not in text and self._title_words.isdisjoint(words_of(text))
        )
        words = [self._reader.terms.words_in(text) for text in labels]
        return sum(bool(word.known) and not word.unknown for word in words) * 2 >= len(set(texts))

    def _labels_a_figure(self, text: str) -> bool:
        if len(text) == 1:  # it may number a section
            return False
        if self._reader.is_unit(text):
            return True
        words = self._reader.terms.words_in(text)
        is_label = not words.unknown and words.terms & self._reader.words.term_group("figure")
        return bool(is_label) and not re.search(r"\d\d|\d$", text)

    def _is_figure(self, text: str) -> bool:
        return without_brackets(text).lstrip("+-")[:1].isdigit() and not self._reader.is_unit(text)


def _texts(row: Row) -> list[str]:
    return [str(cell) for cell in row.cells if cell is not None]


def _numbers_the_columns(row: Row) -> bool:
    """Tenders put 1, 2, 3 under their headers."""
    first = next((cell for cell in row.cells if cell is not None), "")
    if without_brackets(str(first)).strip(".-") != "1":
        return False
    texts = [without_brackets(text).strip(".-") for text in _texts(row)]
    return len(texts) > 2 and texts == [str(number + 1) for number in range(len(texts))]


def _join(rows: Sequence[Row]) -> list[list[str]]:
    """A text that heads a group holds for the columns to its right, as far as they have a header below it."""
    width = max(len(row.cells) for row in rows)
    grid = [[_label(cell) for cell in row.cells] + [""] * (width - len(row.cells)) for row in rows]
    for level, texts in enumerate(grid):
        for index in range(1, width):
            left_and_own = (index - 1, index)
            same_group = all(above[index] == above[index - 1] for above in grid[:level])
            have_more = all(any(below[i] for below in grid[level + 1 :]) for i in left_and_own)
            if not texts[index] and same_group and have_more:
                texts[index] = texts[index - 1]
    # A cell merged over several rows stands in each of them.
    return [list(dict.fromkeys(texts[index] for texts in grid if texts[index])) for index in range(width)]


def _label(cell: Cell) -> str:
    text = "" if cell is None else str(cell)
    return "" if _ONLY_DASHES.fullmatch(without_brackets(text)) else text
