"""Reads one cell of a column that gives an input."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from couplewise.batch.cells.codes import choices_in, code_after_label
from couplewise.batch.cells.figures import FigureReader, Reading
from couplewise.batch.cells.parts import part_for
from couplewise.batch.headers import OWN_KEYS, QUANTITY, Column
from couplewise.describing.list_words import list_words
from couplewise.describing.statements import Statements
from couplewise.errors import InputError, UnreadableError
from couplewise.model.quantities import Quantity
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import BadCell, Cell
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import plain_signs
from couplewise.selecting.application import read_application, resolve_key

_COUNTS = re.compile(r"(\d{1,4})(?:[.,]0+)? ?[^\d+/(]*")
_DASHES = re.compile(r"[-_./ ]+")


class Value(NamedTuple):
    understood: Known
    reading: Reading


class CellReader:
    def __init__(self, vocabulary: Vocabulary, decimal_mark: str | None = None) -> None:
        self._vocabulary, self._words = vocabulary, list_words(vocabulary)
        self._figures, self.statements = FigureReader(vocabulary, decimal_mark), Statements(vocabulary)
        self._not_given = {word.casefold() for word in self._words.words("not_given", "nothing")}
        self._undecided = {word.casefold() for word in self._words.words("undecided")}
        self._safe = {name_key(word) for word in self._words.words("safe")}
        # Most cells of a long list repeat.
        self.read = lru_cache(maxsize=4096, typed=True)(self._read)
        self.says_nothing = lru_cache(maxsize=4096)(self._says_nothing)

    def _says_nothing(self, cell: Cell) -> bool:
        if not isinstance(cell, str):
            return cell is None
        text = plain_signs(cell).casefold()
        return text in self._not_given or not text or bool(_DASHES.fullmatch(text))

    def is_undecided(self, cell: Cell) -> bool:
        return isinstance(cell, str) and cell.casefold().strip("()[]. ") in self._undecided

    def is_yes(self, cell: Cell) -> bool:
        return cell is True or cell in ("✓", "✔", "√") or self._vocabulary.yes_no.find(str(cell)) == "yes"

    def _read(self, column: Column, cell: Cell) -> Value | None:
        """None if it holds nothing for this column. Raises UnreadableError."""
        if isinstance(cell, BadCell):
            raise UnreadableError(cell.problem)
        if cell is None:
            return None
        part = part_for(column, cell)
        value = None if part is None else self._value(column, part)
        if value or column.part is None or column.either:
            return value
        # The cell has its figures in another order than the header, or only one of them.
        with suppress(UnreadableError):
            value = self._value(replace(column, in_text=True), cell) or self._if_typical(column, cell)
        return value

    def _if_typical(self, column: Column, cell: str | float) -> Value | None:
        value = self._value(column, cell)
        found = value.understood if value else None
        return value if isinstance(found, float) and self._words.cells(column.key).is_typical(found) else None

    def _value(self, column: Column, cell: str | float) -> Value | None:
        if column.key == QUANTITY:
            count = _count(cell)
            return Value(float(count), Reading(count=count))
        if column.key in OWN_KEYS:
            return Value(str(cell), Reading())
        quantity, _ = resolve_key(column.key, self._vocabulary)
        if cell in (0, "0") and quantity.is_number and not column.is_strict and not quantity.range.holds(0):
            return None  # as a standby motor's running load
        if column.in_text and not quantity.is_number:
            code = code_after_label(str(cell), self._words.words(f"{column.key}_before"))
            reading = self._word(code, column, quantity) if code else None
        elif column.in_text:
            reading = self._figures.read_in_text(str(cell), column, quantity)
        elif quantity.is_number:
            reading = self._figures.read(cell, column, quantity)
        else:
            reading = self._word(cell, column, quantity)
        if not reading or not reading.typed:
            return None
        try:
            understood = read_application(reading.typed, self._vocabulary).understood
        except InputError as error:
            raise UnreadableError(error.problems[0].message) from None
        return Value(understood.get(column.key, str(cell)), reading)

    def _word(self, cell: str | float, column: Column, quantity: Quantity) -> Reading:
        key, text = column.key, f"{cell:.15g}" if isinstance(cell, float) else str(cell)
        if quantity.type == "yes/no":
            return Reading({key: self._yes_or_no(text, column)})
        code = self._words.cells(key).code
        if code is not None and not quantity.names.find(text):
            if len(found := set(choices_in(text, quantity, code))) == 1:
                return Reading({key: found.pop()})
            if (otherwise := code.get("otherwise")) in quantity.choices:
                return Reading({key: otherwise})
        if quantity.has_choices and not quantity.names.find(text) and (stated := self._stated(text, key)):
            return Reading({key: stated})
        return Reading({key: text})

    def _yes_or_no(self, text: str, column: Column) -> str:
        if name_key(text) in self._safe:
            return "no"
        codes = {name_key(part) for part in (text, *re.split(r"[\s/,;()-]+", text))}
        for answer in ("yes", "no"):
            if not codes.isdisjoint(map(name_key, self._words.words(f"{column.key}_{answer}"))):
                return answer
        # Under the header Zone, 0 is the most dangerous zone, and does not mean no.
        under_header = f"{column.header.split()[-1]} {text}" if text.isdigit() else ""
        by_header = self._stated(column.header.split()[-1], column.key)
        stated = self._stated(text, column.key) or (not by_header and self._stated(under_header, column.key))
        return stated or ("yes" if self.is_yes(text) else text)

    def _stated(self, text: str, key: str) -> str:
        values = {found.values[key] for found in self.statements.made_by(text) if key in found.values}
        return values.pop() if len(values) == 1 else ""


def _count(cell: str | float) -> int:
    """2, 2 nos, 1+1, 2W+1S, or 3 (2W+1S)."""
    text = plain_signs(str(cell))
    outside, _, inside = text.partition("(")
    terms = [_COUNTS.fullmatch(term.strip()) for term in re.split(r"[+/]", outside or inside.rstrip(")"))]
    if not all(terms):
        raise UnreadableError(f"'{cell}' is not a whole number")
    return sum(int(term[1]) for term in terms if term)
