"""Of the text columns, picks the one that names each drive and those that name its machine."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice

from couplewise.batch.cells.parts import WITH_UNIT
from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.terms import spaced
from couplewise.batch.headers import DESCRIPTION, MACHINE_KIND, Column
from couplewise.describing import read_description
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell
from couplewise.reading.values.names import name_key, words_of

_TRIED = 80  # different texts of a column
_KINDS_TRIED = 10
_FEWEST_PLACES = 4


class NameColumns:
    def __init__(
        self, filled: Callable[[int], list[Cell]], headers: HeaderReader, vocabulary: Vocabulary
    ) -> None:
        self._filled, self._headers, self._vocabulary = filled, headers, vocabulary
        self._transmissions = set(map(name_key, headers.words.words("transmission")))
        self._known_texts: dict[int, list[str]] = {}

    def settle(self, columns: Sequence[Column]) -> list[Column]:
        inputs = self._vocabulary.inputs
        tags = [column for column in columns if column.key in inputs and inputs[column.key].names_the_drive]
        tag = min(tags, key=lambda column: (column.rank, not column.is_strict), default=None)
        descriptions = self._descriptions(columns, tags)
        ranked = {column.index: replace(column, rank=rank) for rank, column in enumerate(descriptions, 1)}
        settled: list[Column] = []
        for column in columns:
            if column.index in ranked:  # one column may be both the tag and the description
                settled += [column] * (column is tag) + [ranked[column.index]]
            elif column.key == DESCRIPTION or (column in tags and column is not tag):
                settled.append(column.carried())
            elif column.key == MACHINE_KIND and (noun := self._noun(column)):
                settled.append(replace(column, noun=noun))
            elif column.key == MACHINE_KIND and not column.is_strict:
                settled.append(column if self._is_of_machines(column, descriptions) else column.carried())
            else:
                settled.append(column)
        return settled

    def _descriptions(self, columns: Sequence[Column], tags: Sequence[Column]) -> list[Column]:
        """The one that names the most machines comes first, whatever its header."""
        headed = [c for c in columns if c.key == DESCRIPTION and (self._texts(c) or c.is_strict)]
        headed.sort(key=lambda column: (-self._machines(column), column.rank, -len(self._texts(column))))
        if any(column.how == "mapping" for column in headed):
            return headed
        headed[1:] = [column for column in headed[1:] if self._machines(column)]
        inputs = self._vocabulary.inputs
        has_machines = any(
            column.key in inputs and inputs[column.key].type == "machine" for column in columns
        )
        unread = [c for c in columns if not (c.key or c.hidden or c.how == "mapping" or has_machines)]
        others = [column for column in (*unread, *tags) if self._beats(column, headed[:1])]
        if found := max(others, key=self._machines, default=None):
            headed.insert(0, Column(found.index, found.header, DESCRIPTION, how="cells", hidden=found.hidden))
        if not any(map(self._machines, headed)):
            places = [column for column in unread if self._is_the_drives_own_place(column)]
            # Words that are not understood may name a heavier machine, but a motor's data do not.
            position = 0 if all(map(self._holds_figures, headed)) else len(headed)
            headed[position:position] = [
                Column(c.index, c.header, DESCRIPTION, how="cells") for c in places[:1]
            ]
        return headed

    def _holds_figures(self, column: Column) -> bool:
        """As '90 kW, 1480 rpm, flange mounted' does."""
        texts = self._texts(column)
        return sum(bool(WITH_UNIT.match(text)) for text in texts) > 0.7 * len(texts)

    def _noun(self, column: Column) -> str:
        """Under 'Pump type', 'Split case' is a pump."""
        nouns = [word for word in words_of(spaced(column.header)) if self._machine(word)]
        return nouns[0] if len(nouns) == 1 else ""

    def _is_the_drives_own_place(self, column: Column) -> bool:
        """'Motor location' over 'Boiler ID fan'. An area, which several drives share, is not."""
        terms, group = self._headers.terms.words_in(column.header).terms, self._headers.words.term_group
        if not terms or not terms & group("no_description") <= group("last_description"):
            return False
        texts, rows = len(self._texts(column)), min(len(self._filled(column.index)), _TRIED)
        return texts >= max(_FEWEST_PLACES, 0.7 * rows) and self._machines(column) * 2 > texts

    def _beats(self, column: Column, headed: Sequence[Column]) -> bool:
        if self._headers.terms.words_in(column.header).terms & self._headers.words.term_group(
            "no_description"
        ):
            return False
        count, rows = self._machines(column), min(len(self._filled(column.index)), _TRIED)
        names_machines = count > 0 and count * 3 >= len(self._texts(column))
        # An area comes back in many rows, and must not outvote the drives' own names.
        return names_machines and all(
            count * 5 >= rows and self._says_more(column, other) for other in headed
        )

    def _says_more(self, column: Column, other: Column) -> bool:
        """'Cooling water' only implies a pump, so 'Plunger pump' in another column comes first."""
        count, others = self._machines(column), self._machines(other)
        return count > 2 * others or (
            count >= others and self._spelt_out(column) > 2 * self._spelt_out(other)
        )

    def _spelt_out(self, column: Column) -> int:
        """How many of its texts have their machine's noun."""
        machines = ((text, self._machine(text)) for text in self._texts(column))
        return sum(words_of(machine)[-1] in words_of(text) for text, machine in machines if machine)

    def _is_of_machines(self, kind: Column, descriptions: Sequence[Column]) -> bool:
        """A column headed Type may be about the motors, or tell motors from feeders that are only cables."""
        kinds, electrical = self._texts(kind), self._headers.words.term_group("electrical")
        if any(self._headers.terms.words_in(text) == ([electrical], []) for text in kinds):
            return False
        if self._machines(kind):
            return True
        machines = (self._machine(text) for column in descriptions[:1] for text in self._texts(column))
        nouns = list(dict.fromkeys(filter(None, machines)))[:_KINDS_TRIED]
        return any(
            self._machine(f"{text} {noun}") not in (noun, None)
            for text in kinds[:_KINDS_TRIED]
            for noun in nouns
        )

    def _texts(self, column: Column) -> list[str]:
        """Under 'Drive', BELT is no belt conveyor."""
        if column.index not in self._known_texts:
            texts = dict.fromkeys(cell for cell in self._filled(column.index) if isinstance(cell, str))
            named = (text for text in texts if name_key(text) not in self._transmissions)
            self._known_texts[column.index] = list(islice(named, _TRIED))
        return self._known_texts[column.index]

    def _machines(self, column: Column) -> int:
        return sum(bool(self._machine(text)) for text in self._texts(column))

    def _machine(self, text: str) -> str | None:
        return read_description(text, self._vocabulary).machine
