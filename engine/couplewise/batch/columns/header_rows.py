"""Finds the header among the first rows of a sheet, and joins one that is stacked."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import without_brackets
from couplewise.reading.files.sheets import Cell, Row

_MOST_ROWS = 4
_ONLY_DASHES = re.compile(r"[-–—_=:\s]+")


class Header(NamedTuple):
    rows: list[Row]
    lines: list[list[str]]  # for each column, its texts from the top


class HeaderFinder:
    def __init__(self, reader: HeaderReader, score: Callable[[Header], float]) -> None:
        self._reader, self._score = reader, score

    def find(self, rows: Sequence[Row]) -> Header | None:
        """The one that scores best, and of those the first. With no score at all, the widest row of words."""
        headers = [self._around(rows, index) for index, row in enumerate(rows) if self._may_head(row)]
        return max(headers, key=lambda header: (self._score(header), self._width(header)), default=None)

    def _width(self, header: Header) -> int:
        return 0 if self._score(header) else len({line[-1] for line in header.lines if line})

    def _may_head(self, row: Row) -> bool:
        texts = _texts(row)
        figures = sum(self._is_figure(text) for text in texts)
        is_one_merged_text = len(set(texts)) == 1 and len(texts) > 1
        return figures * 2 < len(texts) and not is_one_merged_text

    def _around(self, rows: Sequence[Row], index: int) -> Header:
        first = last = index
        while last + 1 < len(rows) and last - first + 1 < _MOST_ROWS and self._continues(rows[last + 1]):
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
        words = [self._reader.terms.words_in(text) for text in texts]
        return sum(bool(word.known) and not word.unknown for word in words) * 2 >= len(texts)

    def _labels_a_figure(self, text: str) -> bool:
        if self._reader.is_unit(text):
            return len(text) > 1  # a single letter may number a section
        words = self._reader.terms.words_in(text)
        is_label = not words.unknown and words.terms & self._reader.words.term_group("figure")
        return bool(is_label) and not re.search(r"\d\d|\d$", text)

    def _is_figure(self, text: str) -> bool:
        return without_brackets(text).lstrip("+-")[:1].isdigit() and not self._reader.is_unit(text)


def _texts(row: Row) -> list[str]:
    return [str(cell) for cell in row.cells if cell is not None]


def _numbers_the_columns(row: Row) -> bool:
    """Tenders put 1, 2, 3 under their headers."""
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
