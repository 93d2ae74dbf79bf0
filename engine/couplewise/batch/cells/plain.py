"""The short way for most cells of a long list: one column for the input, and a value that leaves no doubt."""

from functools import lru_cache
from typing import NamedTuple

from couplewise.batch.cells.reader import CellReader
from couplewise.batch.headers import Column
from couplewise.describing.list_words import CellRule
from couplewise.errors import UnreadableError
from couplewise.model.values import Known
from couplewise.reading.files.sheets import Cell
from couplewise.selecting.application import Typed


class Plain(NamedTuple):
    understood: Known
    typed: Typed


class PlainCells:
    """`read` gives None for any cell about which there is more to say."""

    def __init__(self, column: Column, rule: CellRule, reader: CellReader) -> None:
        self._column, self._reader = column, reader
        self.key, self.index, self.is_dispensable = column.key, column.index, is_dispensable(column, rule)
        self.read = lru_cache(maxsize=4096, typed=True)(self._read)

    def _read(self, cell: Cell) -> Plain | None:
        column, reader = self._column, self._reader
        if (
            column.confirm
            or column.unit_column is not None
            or reader.says_nothing(cell)
            or reader.is_undecided(cell)
        ):
            return None
        try:
            value = reader.read(column, cell)
        except UnreadableError:
            return None
        if (
            not value
            or value.reading.confirm
            or value.reading.count != 1
            or value.reading.typed.keys() != {column.key}
        ):
            return None
        return Plain(value.understood, value.reading.typed[column.key])


def is_dispensable(column: Column, rule: CellRule) -> bool:
    """Whether its value is dropped if the rules refuse it."""
    return rule.unreadable in ("confirm", "note") or not (column.is_strict or rule.unreadable)
