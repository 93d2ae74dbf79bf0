"""Reads a table of factors, or a machine list, whether its cases run down the side or along the top."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from couplewise.editing.catalogues.answers import COLUMNS, SKIP, Answers, Question
from couplewise.editing.catalogues.conditions import Conditions, band_in, choices_in, joined_up
from couplewise.editing.catalogues.factor_rows import REFER, FactorRow
from couplewise.editing.catalogues.headers import unit_in
from couplewise.editing.catalogues.tables import Entry, Table, carried_down, input_of, is_text_line
from couplewise.editing.catalogues.words import NAMES, WORDS, has_word, key_of
from couplewise.errors import InputError, UnreadableError
from couplewise.model.bands import Band
from couplewise.model.quantities import Input
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key, words_of

CLASS = "class"  # the key of the maker's own load class, among the conditions
REFERS = "refer to the maker"
_SYMBOL = re.compile(r"[A-Za-z][A-Za-z\d_]{0,2}\d?")


class ListedMachine(NamedTuple):
    heading: str
    entry: str
    rows: list[FactorRow]  # its factors, or else
    load_class: str  # the maker's class, as written; empty if it is for the maker to say
    where: str

    @property
    def wording(self) -> str:
        return ": ".join(dict.fromkeys(filter(None, [self.heading, self.entry])))


class FactorTable:
    """Raises InputError for the first cell or header that cannot be read."""

    def __init__(self, table: Table, answers: Answers, vocabulary: Vocabulary) -> None:
        self.table, self._answers, self._vocabulary = table, answers, vocabulary
        self.rows: list[FactorRow] = []
        self.machines: list[ListedMachine] = []
        self._machine, self._heading, self._class = map(table.column, ("machine", "heading", CLASS))
        if self._machine is None:
            self._machine, self._heading = self._heading, None
        self._inputs: dict[str, list[int]] = {}  # two columns may hold the ends of a band
        self._results: dict[int, list[Conditions]] = {}
        self._remarks: list[int] = []  # columns whose rows are not as simple as their factor says
        self._read_headers()
        self.is_added = any(has_word(text, "added") for text in [*table.headers, table.name])
        self.gives_classes = self._machine is not None and not self._results
        self._read_rows()

    @property
    def keys(self) -> list[str]:
        rows = [*self.rows, *(row for machine in self.machines for row in machine.rows)]
        return list(dict.fromkeys(name for row in rows for name in row.conditions))

    def _read_headers(self) -> None:
        table, left = self.table, []
        for index, header in enumerate(table.headers):
            if index in (self._machine, self._heading, self._class) or not any(
                r[index].text for r in table.rows
            ):
                continue
            reply = self._answers.reply(COLUMNS, table.name, header)
            given = self._vocabulary.inputs.get(input_of(reply or header, self._vocabulary) or "")
            if name_key(reply) == name_key(REFERS):
                self._remarks.append(index)
            elif given and not has_word(given.title, "factor") and name_key(reply) != SKIP:
                self._inputs.setdefault(given.name, []).append(index)
                self._ask(index, given.title)
            elif name_key(reply) != SKIP:
                left.append(index)
            if reply:
                self._ask(index, reply)
        numeric = [
            i for i in left if 2 * sum(row[i].is_figure for row in table.rows) >= len(self._filled_rows())
        ]
        if self._machine is None or self._class is None:
            self._results = self._across(numeric) if len(numeric) > 1 else {index: [{}] for index in numeric}
            if not self._results:
                raise InputError.at(f"'{table.name}'", "it has no column of sizes, and none of factors.")
        for index in left:
            if index in self._results:
                self._ask(index, "factor")
            else:
                self._remarks.append(index)
                note = "No rule knows this column, so a row that has something in it gets no size. Or reply skip."
                self._ask(index, REFERS, note)

    def _filled_rows(self) -> list[list[Entry]]:
        """Not the headings. Beside a column of those, a name alone is a machine without a figure."""
        named = self._machine if self._heading is not None else None
        return [
            row
            for row in self.table.rows
            if not is_text_line(row)
            or (named is not None and row[named].text and not row[self._heading or 0].text)
        ]

    def _ask(self, index: int, proposal: str, doubt: str = "") -> None:
        self._answers.ask(
            Question(COLUMNS, self.table.name, self.table.headers[index], proposal, doubt, bool(doubt))
        )

    def _across(self, indexes: Sequence[int]) -> dict[int, list[Conditions]]:
        """Each column of factors is for what its header says: a driver, a band or a class."""
        try:
            read = {index: self._in_header(self.table.tiers[index]) for index in indexes}
        except UnreadableError as error:
            raise InputError.at(f"'{self.table.name}', its header", f"{error}.") from None
        for name, given in self._vocabulary.inputs.items():
            cases = [case for cases in read.values() for case in cases if isinstance(case.get(name), Band)]
            bands = joined_up([band for case in cases if isinstance(band := case[name], Band)], given)
            for case, band in zip(cases, bands, strict=True):
                case[name] = band
        if len({frozenset(case.items()) for cases in read.values() for case in cases}) < 2:
            raise InputError.at(
                f"'{self.table.name}'", "it has several columns of factors; give each its own table."
            )
        return {index: [*cases] for index, cases in read.items()}

    def _in_header(self, tiers: Sequence[str]) -> list[dict[str, Band | frozenset[str]]]:
        vocabulary, parts = self._vocabulary, list[list[Conditions]]()
        named = next((name for tier in tiers if (name := input_of(tier, vocabulary))), "")
        for tier in tiers:
            if key_of(tier) or input_of(tier, vocabulary) or has_word(tier, "factor"):
                continue
            by_unit = [
                name for name, words in WORDS["band_units"].items() if set(words) & set(words_of(tier))
            ]
            about = vocabulary.inputs.get(next(iter(by_unit), named))
            try:
                parts.append(choices_in(tier, vocabulary.inputs[NAMES["driver"]], vocabulary))
            except UnreadableError:
                if about and about.is_number and re.search(r"\d", tier):
                    parts.append([{about.name: self._band(tier, " ".join(tiers), about)}])
                elif not (_SYMBOL.fullmatch(tier) and len(tier) > 1):
                    parts.append([{CLASS: frozenset([tier])}])
        return [{name: one for part in case for name, one in part.items()} for case in product(*parts)]

    def _band(self, text: str, header: str, given: Input) -> Band:
        band, units = band_in(text, self.table.decimal_mark), self._vocabulary.units
        last = re.sub(r".*\d ?", "", text)
        unit = (
            unit_in(f"({last})", given.unit, self._vocabulary)[0]
            or unit_in(header, given.unit, self._vocabulary)[0]
        )
        if (
            not unit
            and given.unit
            and any(units[name].offset for name in units if units.find(name, given.unit))
        ):
            raise UnreadableError(f"'{text}' has no unit; put one in the header, as in [{given.unit}]")
        low, high = (
            units.convert(end, unit, given.unit) if unit and math.isfinite(end) else end for end in band[:2]
        )
        return band._replace(low=low, high=high)

    def _read_rows(self) -> None:
        table, rows = self.table, self._filled_rows()
        columns = [
            self._conditions(self._vocabulary.inputs[name], at, rows) for name, at in self._inputs.items()
        ]
        if self._class is not None and not self.gives_classes:
            columns.append(
                [[{CLASS: frozenset([text])}] for text in carried_down([row[self._class] for row in rows])]
            )
        names = dict(self._machine_names())
        for number, row in enumerate(rows):
            is_remarked = any(row[index].text for index in self._remarks)
            factors = [
                FactorRow({name: one for part in parts for name, one in part.items()}, value)
                for index, cases in self._results.items()
                for value in [REFER if is_remarked else self._factor(row[index])]
                for parts in product(*(column[number] for column in columns), cases)
            ]
            if self._machine is None:
                self.rows += factors
            else:
                stated = row[self._class].text if self._class is not None and not is_remarked else ""
                load_class = "" if has_word(stated, "refer") else stated
                self.machines.append(ListedMachine(*names[row[0].where], factors, load_class, row[0].where))
        if not self.machines and not self.keys:
            raise InputError.at(
                f"'{table.name}'", "no column says what its factors go by, such as Starts an hour."
            )

    def _machine_names(self) -> Iterator[tuple[str, tuple[str, str]]]:
        """A heading stands in a column of its own, or in a row of its own."""
        heading, filled = "", self._filled_rows()
        column = [row[self._heading].text for row in self.table.rows] if self._heading is not None else []
        # Where headings are repeated on each of their rows, an empty cell means none.
        is_repeated = any(first and first == second for first, second in pairwise(column))
        for row in self.table.rows if self._machine is not None else ():
            assert self._machine is not None
            if row not in filled:
                heading = next((entry.text for entry in row if entry.text), heading).rstrip(":")
                continue
            heading = (row[self._heading].text if self._heading is not None else "") or heading * (
                not is_repeated
            )
            entry = row[self._machine].text
            if not heading and ": " in entry:
                own, _, entry = entry.partition(": ")
                yield row[0].where, (own, entry)
            else:
                yield row[0].where, (heading, entry) if entry else ("", heading)

    def _conditions(
        self, given: Input, at: Sequence[int], rows: Sequence[list[Entry]]
    ) -> list[list[Conditions]]:
        """For each row, the cases that it holds for."""
        header = self.table.headers[at[0]]
        if len(at) > 1:
            ends = [(row[at[0]].text, row[at[1]].text) for row in rows]
            texts = [
                f"{low} to {high}" if low and high else f"from {low}" if low else f"to {high}"
                for low, high in ends
            ]
        elif given.is_number:
            start = "from " * (words_of(header)[-1] in ("from", "over"))
            texts = [start + row[at[0]].text if row[at[0]].text else "" for row in rows]
        else:
            texts = list(carried_down([row[at[0]] for row in rows]))
        cases: list[list[Conditions]] = []
        for text, row in zip(texts, rows, strict=True):
            try:
                if name_key(text) in ("", "any", "all"):
                    cases.append([{}])
                elif given.is_number:
                    cases.append([{given.name: self._band(text, header, given)}])
                else:
                    cases.append(choices_in(text, given, self._vocabulary))
            except UnreadableError as error:
                raise InputError.at(row[at[0]].where, f"{error}. Reword it, or delete the row.") from None
        printed = [band for (case, *_) in cases if isinstance(band := case.get(given.name), Band)]
        joined = dict(zip(printed, joined_up(printed, given), strict=True))
        return [
            [{given.name: joined[band]}] if isinstance(band := one[0].get(given.name), Band) else one
            for one in cases
        ]

    def _factor(self, entry: Entry) -> float:
        if not entry.text or has_word(entry.text, "refer"):
            return REFER
        value, _ = self.table.figure(entry, "", self._vocabulary)
        if value < 0 or (value == 0 and not self.is_added):
            raise InputError.at(
                entry.where, f"{entry.text} cannot be a factor. If it is added, say so in the header."
            )
        return value
