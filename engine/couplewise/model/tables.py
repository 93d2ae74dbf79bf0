"""Look-up tables, in which exactly one row may match."""

import math
from bisect import bisect
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from typing import Any, NamedTuple

from couplewise.errors import Finding, MistakeError, Place, RuleBaseError
from couplewise.model.bands import Band, parse_band
from couplewise.model.citations import Library, Note
from couplewise.model.grid import NOT_ON_FILE, Cell, Grid, Row
from couplewise.model.quantities import Quantity
from couplewise.model.report import Report
from couplewise.model.values import Cause, Known, Unknown, Value, first_unknown
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import in_sentence, listing

# What a row demands of one key: a band, a set of choices, or None for `any`.
Condition = Band | frozenset[Known] | None
_REMEMBERED = 1000
_LONG = 60  # rows
_OWN_WORDS = ("any", "none", "refer", NOT_ON_FILE)


class Match(NamedTuple):
    """What a table answered: the value (None if it sets nothing), and the rows and keys behind it."""

    value: Value | None
    rows: tuple[int, ...]
    keys: tuple[str, ...]
    notes: tuple[Note, ...] = ()


class TableRow(NamedTuple):
    conditions: tuple[Condition, ...]
    matches: tuple[Match, ...]  # one for each result column
    row: Row


RowFinder = Callable[[Sequence[Any]], list[TableRow]]  # from the keys' values to the rows that they allow


class Table:
    answers_kept = 256

    def __init__(
        self, rule: Mapping[str, Any], place: Place, vocabulary: Vocabulary, library: Library, report: Report
    ) -> None:
        self.title: str = rule["title"]
        self.vocabulary = vocabulary
        self.grid = grid = Grid(rule["table"], place.at("table"), report, library)
        names = result_columns(rule)
        columns = [
            report.attempt(grid.place.at("columns"), vocabulary.quantity, name) for name in grid.columns
        ]
        self.otherwise: str = rule["table"].get("otherwise", "refer")
        self.keys = tuple(q for q in columns if q and q.name not in names)
        self.results = tuple(q for q in columns if q and q.name in names)
        self.rows: list[TableRow] = []
        if not all(columns) or not all(map(grid.require, names)):
            return
        if not self.keys or any(key.type == "list" for key in self.keys):
            message = "a table needs at least one column to look up by, and none of those may hold a list."
            report.add("bad-table", grid.place.at("columns"), message, "For one fixed figure, use a formula.")
            return
        self._key_columns = [grid.columns.index(key.name) for key in self.keys]
        self._key_names = tuple(key.name for key in self.keys)
        grid.rows[:] = [_as_declared(row, columns) for row in grid.rows]
        for row in grid.rows:
            if made := report.attempt(row.place, self._row, row):
                self.rows.append(made)
        self._matching: dict[tuple[Any, ...], list[TableRow]] = {}

    @cached_property
    def look_up(self) -> Callable[..., Match]:
        return self.look_up_by(self.matching_rows)

    def look_up_by(self, find: RowFinder) -> Callable[..., Match]:
        """Gives one result for the keys' values. Each family in turn asks a shared table the same."""
        return lru_cache(maxsize=self.answers_kept)(partial(self._match, find))

    def matching_rows(self, values: Sequence[Any]) -> list[TableRow]:
        """The built-in matcher's choice. A key that is unknown, or None, rules out no row."""
        # All numbers between two edges match the same rows, so there are few cases to work out.
        case = tuple(
            [
                None if type(value) is Unknown else bisect(edges, value) if edges else value
                for value, edges in zip(values, self._edges, strict=True)
            ]
        )
        rows = self._matching.get(case)
        if rows is None:
            known = {key: value for key, value in enumerate(values) if case[key] is not None}
            rows = allowed(self.candidates(values), known)
            if len(self._matching) < _REMEMBERED:
                self._matching[case] = rows
        return rows

    def candidates(self, values: Sequence[Any]) -> list[TableRow]:
        """The rows that are worth holding against these values."""
        if self.index_key is None or (word := values[self.index_key]) is None or type(word) is Unknown:
            return self.rows
        return in_order([*self.index.get(word, ()), *self.index.get(None, ())])

    @cached_property
    def index_key(self) -> int | None:
        """In a long table, the first key that is a word."""
        words = (number for number, key in enumerate(self.keys) if not key.is_number)
        return next(words, None) if len(self.rows) > _LONG else None

    @cached_property
    def index(self) -> dict[Known | None, list[TableRow]]:
        """The rows by their word for `index_key`. Those for `any` are under None."""
        index: dict[Known | None, list[TableRow]] = {}
        for row in self.rows:
            words = None if self.index_key is None else row.conditions[self.index_key]
            for word in words if isinstance(words, frozenset) else [None]:
                index.setdefault(word, []).append(row)
        return index

    @cached_property
    def _edges(self) -> list[list[float]]:
        """For each key, the numbers at which a band starts, or has just ended."""
        edges = []
        for key in range(len(self.keys)):
            reaches = [band.reach() for row in self.rows if isinstance(band := row.conditions[key], Band)]
            edges.append(sorted({e for low, high in reaches for e in (low, math.nextafter(high, math.inf))}))
        return edges

    def _match(self, find: RowFinder, result: int, *values: Any) -> Match:
        rows = find(values)
        if not rows:
            return self._outside(result, values)
        sure = rows
        if Unknown in map(type, values):
            sure = [row for row in rows if self._lacking([row], values) is None]
        if len(sure) > 1:
            raise RuleBaseError([self._overlap(sure, values)])
        return sure[0].matches[result] if sure else Match(self._lacking(rows, values), (), self._key_names)

    def _lacking(self, rows: list[TableRow], values: Sequence[Any]) -> Unknown | None:
        """The unknown keys that these rows depend on."""
        return first_unknown(
            *[
                value
                for key, value in enumerate(values)
                if type(value) is Unknown and any(row.conditions[key] is not None for row in rows)
            ]
        )

    def _outside(self, result: int, values: Sequence[Any]) -> Match:
        if self.otherwise == "none":
            return Match(None, (), self._key_names)
        name = self.results[result].name
        if self.otherwise == NOT_ON_FILE:
            return Match(Unknown(Cause("figure", name)), (), self._key_names)
        text = f"The table '{self.title}' does not cover {self._stated(values)}."
        return Match(Unknown(Cause("refer", name, text)), (), self._key_names)

    def _stated(self, values: Sequence[Any]) -> str:
        pairs = zip(self.keys, values, strict=True)
        return listing(
            f"{in_sentence(key.title)} {key.show(v, 6)}" for key, v in pairs if type(v) is not Unknown
        )

    def _overlap(self, rows: list[TableRow], values: Sequence[Any]) -> Finding:
        numbers = listing(str(row.matches[0].rows[0] + 1) for row in rows)
        message = f"rows {numbers} of '{self.title}' all match {self._stated(values)}."
        return Finding("overlap", rows[1].row.place, message, "Narrow the rows so that only one matches.")

    def _row(self, row: Row) -> TableRow:
        cells = [row.cells[column] for column in self._key_columns]
        conditions = tuple(
            [self._condition(key, cell.text) for key, cell in zip(self.keys, cells, strict=True)]
        )
        used = [(key, cell) for key, cell in zip(self.keys, cells, strict=True) if cell.text != "any"]
        keys, notes = tuple([key.name for key, _ in used]), tuple([n for cell in cells for n in cell.notes])
        matches = []
        for result in self.results:
            cell = row.cells[self.grid.columns.index(result.name)]
            matches.append(
                Match(self._answer(result, cell, used), (len(self.rows),), keys, notes + cell.notes)
            )
        return TableRow(conditions, tuple(matches), row)

    def _condition(self, key: Quantity, text: str) -> Condition:
        if text == "any":
            return None
        if key.is_number:
            return parse_band(text)
        return frozenset([key.cell_value(word, self.vocabulary.units) for word in _alternatives(key, text)])

    def _answer(self, result: Quantity, cell: Cell, used: list[tuple[Quantity, Cell]]) -> Value | None:
        reason = " ".join(note.reason for note in cell.notes)
        if cell.text == "none" and result.type != "list":
            return None
        if cell.text == NOT_ON_FILE:
            return Unknown(Cause("figure", result.name, reason))
        if cell.text == "refer":
            case = listing(f"{in_sentence(key.title)} {cell.text.replace('_', ' ')}" for key, cell in used)
            text = reason or f"The table '{self.title}' has no value for {case}."
            return Unknown(Cause("refer", result.name, text))
        if cell.text.startswith("ask "):
            return Unknown(Cause("input", self.vocabulary.input(cell.text[4:]).name, reason))
        try:
            return result.cell_value(cell.text, self.vocabulary.units)
        except MistakeError as mistake:
            mend = f"{mistake.mend} A result may also be refer, none, not on file, or ask and an input."
            raise MistakeError(mistake.code, mistake.message, mend) from None


def _alternatives(key: Quantity, text: str) -> list[str]:
    return [text] if key.type == "machine" or text in key.choices else text.split(" or ")


def _as_declared(row: Row, columns: Sequence[Quantity | None]) -> Row:
    """A cell may hold any spelling of a choice. Questions and lists get its declared name."""
    cells = list(row.cells)
    for index, (cell, column) in enumerate(zip(row.cells, columns, strict=True)):
        if column and column.has_choices and cell.text not in column.choices and cell.text not in _OWN_WORDS:
            words = _alternatives(column, cell.text)
            names = [word if word in column.choices else column.names.find(word) or word for word in words]
            cells[index] = cell._replace(text=" or ".join(names))
    return Row(tuple(cells), row.place)


def result_columns(rule: Mapping[str, Any]) -> list[str]:
    sets = rule.get("sets", rule["table"]["columns"][-1])
    return [sets] if isinstance(sets, str) else list(sets)


def allowed(rows: list[TableRow], chosen: Mapping[int, Any]) -> list[TableRow]:
    for key, value in chosen.items():
        rows = [
            row
            for row in rows
            if (cell := row.conditions[key]) is None
            or (cell.holds(value) if isinstance(cell, Band) else value in cell)
        ]
    return rows


def in_order(rows: Iterable[TableRow]) -> list[TableRow]:
    """Each row once, as they stand in the table."""
    numbered = {row.matches[0].rows[0]: row for row in rows}
    return [numbered[number] for number in sorted(numbered)]
