"""Inputs that have no column, but stand in another's words: 'Raw water pump, 15 kW, 1460 rpm, frame 160L'."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from couplewise.batch.cells.codes import code_after_label
from couplewise.batch.cells.parts import figures_in
from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import DESCRIPTION, Column
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell


class InputsInTexts:
    def __init__(
        self, filled: Callable[[int], list[Cell]], headers: HeaderReader, vocabulary: Vocabulary
    ) -> None:
        self._filled, self._headers, self._vocabulary = filled, headers, vocabulary

    def found_in(self, columns: Sequence[Column]) -> list[Column]:
        """Further readings of these columns."""
        keys = {column.key for column in columns}
        texts = [c for c in columns if c.key == DESCRIPTION or not (c.key or c.how == "mapping")]
        figures = list(self._figures(texts, keys))
        with_figures = {column.index for column in figures}
        return [*figures, *self._codes([c for c in texts if c.index in with_figures], keys)]

    def _figures(self, columns: Sequence[Column], keys: set[str]) -> Iterator[Column]:
        for group in self._headers.words.essential:
            given = self._vocabulary.inputs.get(group[0])
            if not given or not keys.isdisjoint(group):
                continue
            for column in columns:
                cells = [str(cell) for cell in self._filled(column.index)]
                count = sum(bool(figures_in(cell, given.unit, self._vocabulary.units)) for cell in cells)
                if count * 3 > len(cells):
                    yield replace(column.carried(), key=given.name, is_number=True, in_text=True, how="cells")

    def _codes(self, columns: Sequence[Column], keys: set[str]) -> Iterator[Column]:
        words = self._headers.words
        for name in self._vocabulary.inputs:
            if name in keys or words.cells(name).code is None:
                continue
            labels = words.words(f"{name}_before")
            for column in (column for column in columns if not column.hidden):
                if any(code_after_label(str(cell), labels) for cell in self._filled(column.index)):
                    yield replace(column.carried(), key=name, in_text=True, how="cells")
