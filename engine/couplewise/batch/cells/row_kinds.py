"""Tells the drives of a list from its headings, notes and totals."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import filterfalse

from couplewise import limits
from couplewise.batch.cells.reader import CellReader
from couplewise.batch.headers import DESCRIPTION, MACHINE_KIND
from couplewise.batch.shape import Shape, only_text
from couplewise.describing import read_description
from couplewise.describing.list_words import list_words
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell, Row
from couplewise.reading.values.names import words_of

_SECTION_NUMBER = re.compile(r"\W*(?:[A-Za-z]|[IVX]+|\d{1,2}(?:\.\d)?)\W*")
_HEADING = "is a heading or a note, not a drive"
_WORDS_OF_A_NOTE = 5
_TAG = re.compile(r"\S*\d\S*(?: \S{1,3})?")


class RowKinds:
    def __init__(self, vocabulary: Vocabulary, shape: Shape, cells: CellReader) -> None:
        self._vocabulary, self._cells, words = vocabulary, cells, list_words(vocabulary)
        inputs, columns = vocabulary.inputs, shape.columns
        self._totals = [words_of(word) for word in words.words("total")]
        self._words_of_totals = {word for total in self._totals for word in total}
        pages = "|".join(map(re.escape, words.words("page"))) or "(?!)"
        self._page = re.compile(rf"(?:{pages})\W{{0,3}}\d+(?: ?(?:/|\w{{1,3}}) ?\d+)?", re.IGNORECASE)
        self._tags = [c.index for c in columns if c.key in inputs and inputs[c.key].names_the_drive]
        machines = [name for name, given in inputs.items() if given.type == "machine"]
        self._descriptions = [c.index for c in columns if c.key in (DESCRIPTION, MACHINE_KIND, *machines)]
        self._figures = [column for column in columns if column.is_number]
        self._essential = [[c.index for c in columns if c.key in group] for group in words.essential]

    def other_than_a_drive(self, row: Row) -> str:
        """What the row is instead, as the end of a sentence; empty for a drive."""
        cells = row.cells
        if self._is_plainly_a_drive(cells):
            return ""
        text = only_text(row)
        labels = list(
            dict.fromkeys(cell for cell in cells if isinstance(cell, str) and not cell[0].isdigit())
        )
        if any(map(self._is_total, labels)) and self._has_only_sums(cells, labels):
            return "is a total, not a drive"
        if any(self._page.fullmatch(label) for label in labels) and self._has_only_sums(cells, labels):
            return "is the foot of a page, not a drive"
        filled = list(dict.fromkeys(cell for cell in cells if not self._cells.says_nothing(cell)))
        is_numbered = len(filled) == 2 and bool(_SECTION_NUMBER.fullmatch(str(filled[0])))
        if is_numbered and isinstance(filled[1], str):
            text = filled[1]
        is_merged = bool(text) and sum(cell == text for cell in cells) > 2
        if not filled or is_merged:
            return _HEADING
        return "" if not text or self._is_a_drive(text, cells) else _HEADING

    def _is_plainly_a_drive(self, cells: Sequence[Cell]) -> bool:
        """Most rows have all that is essential and several other words, and need no closer look."""
        filled = set(filterfalse(self._cells.says_nothing, cells))
        figures = set(filter(_starts_with_a_digit, filled))
        for group in self._essential:
            if figures.isdisjoint([cells[index] for index in group]):
                return False
        return len(filled) > 2 and [type(cell) for cell in filled - figures].count(str) > 1

    def _is_a_drive(self, text: str, cells: Sequence[Cell]) -> bool:
        """For a row with just this text."""
        if not self._figures:  # then no row has more
            return True
        for column in self._figures:
            cell = str(cells[column.index])
            if cell[0].isdigit() or (column.in_text and any(map(str.isdigit, cell))):
                return True
        if _TAG.fullmatch(text) and any(cells[index] == text for index in self._tags):
            return True
        if text.endswith(".") and text.count(" ") >= _WORDS_OF_A_NOTE:
            return False
        is_described = any(cells[index] == text for index in self._descriptions)
        # A heading speaks of several: PUMPS.
        return (
            is_described and text[-1] not in "sS:" and bool(read_description(text, self._vocabulary).machine)
        )

    def _is_total(self, label: str) -> bool:
        words = words_of(label[: limits.VALUE_LENGTH])
        if self._words_of_totals.isdisjoint(words):
            return False
        return any(total in (words[: len(total)], words[-len(total) :]) for total in self._totals)

    def _has_only_sums(self, cells: Sequence[Cell], labels: Sequence[str]) -> bool:
        if len(labels) == 1 and words_of(labels[0]) in self._totals:
            return True
        # 'Total drainage pump' with a power and a speed is a drive.
        filled = (any(cells[index] not in (None, *labels) for index in group) for group in self._essential)
        return len(labels) <= 3 and not all(filled)


@lru_cache(maxsize=4096, typed=True)
def _starts_with_a_digit(cell: Cell) -> bool:
    return str(cell)[0].isdigit()
