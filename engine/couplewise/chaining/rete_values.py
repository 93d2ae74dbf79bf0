"""Table rows and plain comparisons as rules of durable-rules, so that its network decides on values."""

import math
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import Any

from couplewise.chaining.rulesets import Ruleset
from couplewise.model.bands import Band
from couplewise.model.comparisons import Comparison, plain_comparisons
from couplewise.model.functions import Code
from couplewise.model.productions import Call, Logic
from couplewise.model.tables import Condition, Table, TableRow
from couplewise.model.values import Unknown

_RULES_PER_RULESET = 60  # 65 rules that match one fact are an error
_ROWS_PER_PART = 8  # of a long table; the kinds of one machine stand all over a list

Test = dict[str, Any]


class RowRules:
    """Each row of a table is a rule, and the values of its keys are one fact.

    Building a ruleset takes far longer than asking it, so each is built when it is first needed.
    """

    def __init__(self, table: Table) -> None:
        self._table = table
        self._properties = [_property(key.name) for key in table.keys]
        self._length = _RULES_PER_RULESET if table.index_key is None else _ROWS_PER_PART
        self._rulesets: dict[tuple[int, tuple[str, ...]], Ruleset] = {}  # by first row and known keys

    def matching_rows(self, values: Sequence[Any]) -> list[TableRow]:
        """A key that is unknown, or None, rules out no row."""
        pairs = zip(self._properties, values, strict=True)
        fact = {name: value for name, value in pairs if value is not None and type(value) is not Unknown}
        if not fact:
            return self._table.rows
        known = tuple(fact)
        fired = {row for start in self._starts(values) for row in self._ruleset(start, known).ask(fact)}
        return [self._table.rows[row] for row in sorted(fired)]

    def _starts(self, values: Sequence[Any]) -> Iterable[int]:
        """Of a long table, only the parts that name the machine, frame or other word are asked."""
        table, length = self._table, self._length
        if table.index_key is None:
            return range(0, len(table.rows), length)
        return {row.matches[0].rows[0] // length * length for row in table.candidates(values)}

    def _ruleset(self, start: int, known: tuple[str, ...]) -> Ruleset:
        if (start, known) not in self._rulesets:
            rows = enumerate(self._table.rows[start : start + self._length], start)
            rules = {number: self._condition(row, known) for number, row in rows}
            self._rulesets[start, known] = Ruleset(rules)
        return self._rulesets[start, known]

    def _condition(self, row: TableRow, known: tuple[str, ...]) -> Test:
        cells = [
            _any_of(_alternatives(name, cell))
            for name, cell in zip(self._properties, row.conditions, strict=True)
            if cell is not None and name in known
        ]
        return _all_of(cells) if cells else {"$ex": {known[0]: 1}}


class ComparisonRules:
    """Each plain comparison is a rule. A fact is asserted with its value, and fires those that hold."""

    def __init__(self, comparisons: Sequence[Comparison]) -> None:
        self._comparisons = comparisons
        self._latest: dict[str, tuple[Any, list[int]]] = {}  # several rules read one fact in turn

    def holds(self, number: int, value: Any) -> Any:
        if type(value) is Unknown:
            return value
        fact = self._comparisons[number].fact
        latest = self._latest.get(fact)
        if not latest or latest[0] != value:
            latest = self._latest[fact] = value, self._ruleset.ask({_property(fact): value})
        return number in latest[1]

    @cached_property
    def _ruleset(self) -> Ruleset:
        def condition(comparison: Comparison) -> Test:
            name = _property(comparison.fact)
            tests = [{name: word} for word in comparison.words]
            return _any_of(tests + [_within(name, *stretch) for stretch in comparison.stretches])

        return Ruleset({number: condition(one) for number, one in enumerate(self._comparisons)})


class ValueRules:
    """The rulesets on values for one rule base. Families share them, as they share their rules."""

    def __init__(self) -> None:
        self._look_ups: dict[Table, Callable[..., Any]] = {}
        self._deciders: dict[Comparison, Callable[[Any], Any]] = {}
        self._calls: dict[Logic, Call | None] = {}

    def take_in(self, logics: Iterable[Logic]) -> None:
        """All of an agenda at once, so that their comparisons share a few rulesets."""
        fresh = [logic for logic in logics if logic not in self._calls]
        self._calls |= dict.fromkeys(fresh)
        trees = [
            t
            for logic in fresh
            for t in (*logic.conditions, logic.rule.formula and logic.rule.formula.tree)
            if t
        ]
        found = dict.fromkeys(
            one for tree in trees for one in plain_comparisons(tree) if one not in self._deciders
        )
        comparisons = sorted(found)
        for start in range(0, len(comparisons), _RULES_PER_RULESET):
            part = comparisons[start : start + _RULES_PER_RULESET]
            rules = ComparisonRules(part)
            self._deciders |= {one: partial(rules.holds, number) for number, one in enumerate(part)}

    def call_of(self, logic: Logic) -> Call:
        call = self._calls[logic]
        if call is None:
            table = logic.rule.table
            if table and table not in self._look_ups:
                self._look_ups[table] = table.look_up_by(RowRules(table).matching_rows)
            call = self._calls[logic] = logic.call_with(
                Code(self._deciders.__getitem__), self._look_ups[table] if table else None
            )
        return call


def _all_of(tests: list[Test]) -> Test:
    return tests[0] if len(tests) == 1 else {"$and": tests}


def _any_of(tests: list[Test]) -> Test:
    return tests[0] if len(tests) == 1 else {"$or": tests}


def _alternatives(name: str, cell: Condition) -> list[Test]:
    if isinstance(cell, Band):
        return [_within(name, *cell.reach())]
    return [{name: word} for word in sorted(cell or (), key=str)]


def _within(name: str, low: float, high: float) -> Test:
    """Both ends are inside. An end next to zero would be some 300 digits long, so it is said with `over 0`."""
    ends = []
    for end, closed, open_ in ((low, "$gte", "$gt"), (high, "$lte", "$lt")):
        if 0 < abs(end) < sys.float_info.min:
            ends.append({open_: {name: 0.0}})
        elif math.isfinite(end) and abs(end) < sys.float_info.max:
            ends.append({closed: {name: end}})
    return _all_of(ends) if ends else {"$ex": {name: 1}}


def _property(fact: str) -> str:
    """A dot would mean a nested property, and `id` and `sid` are the library's own."""
    return f"the {fact.replace('.', ' ')}"
