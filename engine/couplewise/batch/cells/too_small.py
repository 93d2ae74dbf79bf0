"""Holds a row's power against its frame and its current: a spreadsheet may have stored 1.000 kW as 1."""

import re
from collections.abc import Iterator, Mapping, Sequence

from couplewise import limits
from couplewise.batch.columns.terms import Terms
from couplewise.batch.headers import Column
from couplewise.describing.list_words import Entry, list_words
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import BadCell, Cell

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class TooSmall:
    """As the head of facts/plant-list-cells.yaml describes it."""

    def __init__(self, vocabulary: Vocabulary, columns: Sequence[Column]) -> None:
        words = list_words(vocabulary)
        headed = [column for column in columns if not column.in_text and not column.is_number]
        terms = Terms(words.terms) if headed else None
        self._checks: list[tuple[Input, Column, Entry]] = [
            (vocabulary.inputs[entry["input"]], column, entry)
            for entry in words.too_small
            for column in headed
            if terms and entry["input"] in vocabulary.inputs and _fits(column, entry, terms)
        ]

    def doubts(self, understood: Mapping[str, Known], cells: Sequence[Cell]) -> Iterator[str]:
        """One at most."""
        for given, column, entry in self._checks:
            value, cell = understood.get(given.name), cells[column.index]
            if isinstance(value, float) and value < _least(entry, _figure(cell, entry)):
                yield (
                    f"{given.show(value)} is far too small for '{cell}' under '{column.header}'. "
                    f"Check the {given.name}: it may have lost a thousands mark."
                )
                return


def _fits(column: Column, entry: Entry, terms: Terms) -> bool:
    if column.how == "mapping":
        return False
    words = terms.words_in(column.header)
    allowed = {entry["beside"], *entry.get("may", ())}
    return (
        entry["beside"] in words.terms and not words.unknown and all(word & allowed for word in words.known)
    )


def _figure(cell: Cell, entry: Entry) -> float:
    """The lowest of several, as of the currents at two voltages. A code's other numbers are its series and poles."""
    if cell is None or isinstance(cell, BadCell):
        return 0
    numbers = [float(text.replace(",", ".")) for text in _NUMBER.findall(str(cell)[: limits.VALUE_LENGTH])]
    return min(numbers, default=0) if "for_each" in entry else max(numbers, default=0)


def _least(entry: Entry, figure: float) -> float:
    if figure < float(entry["from"]):
        return 0
    return figure * float(entry["for_each"]) if "for_each" in entry else float(entry["under"])
