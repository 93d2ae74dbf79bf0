"""Gathers the inputs of one row from its cells, where several columns may speak of one input."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.batch.cells.plain import PlainCells, is_dispensable
from couplewise.batch.cells.reader import CellReader, Value
from couplewise.batch.headers import QUANTITY, Column
from couplewise.describing.list_words import CellRule, ListWords
from couplewise.errors import Problem, UnreadableError
from couplewise.model.values import Known
from couplewise.reading.files.sheets import BadCell, Cell
from couplewise.selecting.application import Typed
from couplewise.wording import as_sentence, listing

_LAST_RATED = 2  # the ranks after it are absorbed powers and totals


class _Found(NamedTuple):
    column: Column
    cell: Cell
    value: Value


@dataclass
class RowInputs:
    reader: CellReader
    words: ListWords
    typed: dict[str, Typed] = field(default_factory=dict)
    understood: dict[str, Known] = field(default_factory=dict)  # of those that a column gives
    dispensable: set[str] = field(default_factory=set)  # dropped if the rules refuse them
    problems: list[Problem] = field(default_factory=list)
    confirm: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    quantity: int = 1
    _implied: dict[str, Typed] = field(default_factory=dict)

    def take_plain(self, column: PlainCells, cell: Cell) -> bool:
        """False if the cell has to go the long way, through `take`."""
        if plain := column.read(cell):
            self.understood[column.key], self.typed[column.key] = plain
            if column.is_dispensable:
                self.dispensable.add(column.key)
        return bool(plain) or cell is None

    def take(self, key: str, columns: Sequence[Column], cells: Sequence[Cell]) -> None:
        """`columns` all give this key, best rank first."""
        rule, found = self.words.cells(key), list[_Found]()
        has_figure = len(columns) > 1 and any(_has_digit(cells[column.index]) for column in columns)
        for column in columns:
            is_needed = not found or column.rank == found[0].column.rank
            cell = cells[column.index]
            if has_figure and self._is_only_words(
                column, cell
            ):  # 'Not running', where another column has the figure
                self.confirm += [f"'{column.header}' says '{cell}', and is not used."] * is_needed
            elif value := self._read(column, cells, rule, is_needed):
                found.append(_Found(column, cells[column.index], value))
            elif self.problems and self.problems[-1].field == column.header:
                return
        if not found:
            return
        best = [other for other in found if other.column.rank == found[0].column.rank]
        if key == QUANTITY:  # working and standby drives add up
            counts = [other.value.reading.count for other in best]
            self.quantity = sum(counts) if best[0].column.rank > 1 else max(counts)
            return
        taken = _worst(best, rule)
        if taken.column.is_vague:
            taken = _worst(
                [taken, *(other for other in found if self._may_be_the_rating(other, taken))], rule
            )
        self._accept(taken, rule)
        for other in found:
            if other is not taken and not _agree(taken.value.understood, other.value.understood, rule):
                self._disagreement(taken, other, rule)

    def _is_only_words(self, column: Column, cell: Cell) -> bool:
        if not column.is_number or column.in_text or column.header == column.key or not isinstance(cell, str):
            return False
        return not (_has_digit(cell) or self.reader.says_nothing(cell) or self.reader.is_undecided(cell))

    def _may_be_the_rating(self, other: _Found, taken: _Found) -> bool:
        """'Installed kW' beside a bare 'kW', unless it is the total of the row's drives."""
        one, its = taken.value.understood, other.value.understood
        if not isinstance(one, float) or not isinstance(its, float):
            return False
        count = max(self.quantity, taken.value.reading.count)
        is_total = any(
            math.isclose(its, one * drives, rel_tol=0.02) for drives in range(2, min(count, 99) + 1)
        )
        return (
            not is_total and other.column.rank <= taken.column.rank + 1 and other.column.rank <= _LAST_RATED
        )

    def take_words(self, texts: Iterable[tuple[str, str]]) -> None:
        """After the columns. Each text comes with the header or the place to name."""
        made = [
            (place, text, found) for place, text in texts for found in self.reader.statements.made_by(text)
        ]
        for key, value in self._implied.items():
            self.typed.setdefault(key, value)
        for place, text, statement in made:
            # A demand counts wherever it stands, even against a no in its own column.
            new = {
                k: v
                for k, v in statement.values.items()
                if k not in self.typed or (self.typed[k] != v and self.understood.get(k) is False)
            }
            if new:
                said = self.notes if self.typed.keys().isdisjoint(new) else self.confirm
                said.append(
                    f"{place} says '{text}', which is read as {listing(f'{k}={v}' for k, v in new.items())}."
                )
                self.typed |= new
                self.dispensable.update(new)
        for place, text, statement in made:
            if self.typed.keys().isdisjoint(statement.unless_given):
                self.confirm += [f"{place} says '{text}'. {statement.confirm}"] * bool(statement.confirm)
                self.notes += [f"{place} says '{text}'. {statement.note}"] * bool(statement.note)

    def _read(self, column: Column, cells: Sequence[Cell], rule: CellRule, is_needed: bool) -> Value | None:
        cell = cells[column.index]
        if self.reader.says_nothing(cell):
            return None
        if self.reader.is_undecided(cell):
            if rule.unreadable not in ("invalid", "note") and column.key != QUANTITY:
                self.confirm.append(f"'{column.header}' is still open: '{cell}'.")
            return None
        if column.unit_column is not None and cells[column.unit_column] and str(cell)[-1].isdigit():
            cell = f"{cell} {cells[column.unit_column]}"
        try:
            return self.reader.read(column, cell)
        except UnreadableError as error:
            if is_needed:
                self._unreadable(column, cell, rule, str(error))
            return None

    def _unreadable(self, column: Column, cell: Cell, rule: CellRule, cause: str) -> None:
        effect = rule.unreadable or ("invalid" if column.is_strict and column.key != QUANTITY else "confirm")
        if effect == "invalid":
            self.problems.append(Problem(column.header, cause))
        elif isinstance(cell, BadCell):
            self.confirm.append(f"'{column.header}' is not read:{as_sentence(' ' + cause)}")
        elif column.is_number or not self.reader.statements.made_by(str(cell)):
            said = self.notes if effect == "note" else self.confirm
            said.append(f"'{cell}' under '{column.header}' cannot be read as {column.key}, and is not used.")

    def _accept(self, taken: _Found, rule: CellRule) -> None:
        column, reading = taken.column, taken.value.reading
        self.understood[column.key] = taken.value.understood
        self._implied |= reading.typed
        self.typed[column.key] = reading.typed.get(column.key, str(taken.cell))
        if reading.count not in (1, self.quantity):  # a quantity of 2 beside 2 x 15 says the same again
            self.quantity *= reading.count
        if is_dispensable(column, rule):
            self.dispensable.add(column.key)
        if doubts := " ".join(filter(None, [column.confirm, reading.confirm])):
            self.confirm.append(f"'{column.header}' says '{taken.cell}'. {doubts}")

    def _disagreement(self, taken: _Found, other: _Found, rule: CellRule) -> None:
        if other.column.rank > taken.column.rank:
            if _is_worse(other.value.understood, taken.value.understood, self.quantity, rule):
                self.confirm.append(
                    f"'{taken.column.header}' is used, though '{other.column.header}' says '{other.cell}'."
                )
        elif taken.column.is_strict and other.column.is_strict and rule.unreadable in ("", "invalid"):
            first, second = sorted([taken, other], key=lambda found: found.column.index)
            cause = f"'{second.cell}' disagrees with the column '{first.column.header}'; keep one of them"
            self.problems.append(Problem(second.column.header, cause))
        elif taken.column.index == other.column.index and not str(taken.cell).count("/"):
            self.confirm.append(
                f"'{taken.cell}' under '{taken.column.header}' is read as {taken.column.unit}."
            )
        else:
            self.confirm.append(
                f"'{taken.cell}' under '{taken.column.header}' and '{other.cell}' under '{other.column.header}' "
                f"disagree. The first of these is used."
            )


def _has_digit(cell: Cell) -> bool:
    return isinstance(cell, int | float) or (isinstance(cell, str) and any(map(str.isnumeric, cell)))


def _worst(found: Sequence[_Found], rule: CellRule) -> _Found:
    if not rule.worst or len(found) == 1:
        return found[0]
    pick = max if rule.worst == "highest" else min
    return pick(found, key=lambda one: value if isinstance(value := one.value.understood, int | float) else 0)


def _agree(first: Known, second: Known, rule: CellRule) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=rule.agree_within or 0.02)
    return first == second


def _is_worse(other: Known, taken: Known, quantity: int, rule: CellRule) -> bool:
    """Whether a column of lower rank would call for a larger size. It may hold the total of several drives."""
    if not isinstance(other, float) or not isinstance(taken, float):
        return False
    if rule.worst == "lowest":
        return other < taken
    return other > taken * (quantity if rule.times else 1) * (1 + rule.agree_within)
