"""Table rows and plain comparisons as rules of durable-rules, so that its network decides on values."""

import math
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from couplewise.chaining.rulesets import Ruleset
from couplewise.model.bands import Band
from couplewise.model.comparisons import Comparison, plain_comparisons
from couplewise.model.functions import Code
from couplewise.model.machine_list import MachineList
from couplewise.model.productions import Call, Logic
from couplewise.model.tables import Condition, Table, TableRow
from couplewise.model.values import Unknown

_RULES_PER_RULESET = 60  # 65 rules that match one fact are an error


class RowRules:
    """Each row of a table is a rule, and the values of its keys are one fact."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._rulesets: dict[int, Ruleset] = {}  # by its first row; made when first needed

    def matching_rows(self, values: Sequence[Any]) -> list[TableRow]:
        """A key that is unknown, or None, rules out no row."""
        fact: dict[str, Any] = {"table": "keys"}
        for key, value in zip(self._table.keys, values, strict=True):
            is_open = value is None or type(value) is Unknown
            fact[_open(key.name) if is_open else _property(key.name)] = True if is_open else value
        fired = {row for start in self._starts(values) for row in self._ruleset(start).ask(fact)}
        return [self._table.rows[row] for row in sorted(fired)]

    def _starts(self, values: Sequence[Any]) -> Iterable[int]:
        """Of a long machine list, only the parts that name the machine are compiled and asked."""
        table = self._table
        if not isinstance(table, MachineList):
            return range(0, len(table.rows), _RULES_PER_RULESET)
        index = table.rows_by_machine
        rows = (*index.get(values[table.machine_key], ()), *index.get(None, ()))
        return {row.matches[0].rows[0] // _RULES_PER_RULESET * _RULES_PER_RULESET for row in rows}

    def _ruleset(self, start: int) -> Ruleset:
        if start not in self._rulesets:
            rows = islice(enumerate(self._table.rows), start, start + _RULES_PER_RULESET)
            self._rulesets[start] = Ruleset({number: [self._condition(row)] for number, row in rows})
        return self._rulesets[start]

    def _condition(self, row: TableRow) -> dict[str, Any]:
        cells = [
            {"$or": [*_alternatives(_property(key.name), cell), {_open(key.name): True}]}
            for key, cell in zip(self._table.keys, row.conditions, strict=True)
            if cell is not None
        ]
        return {"$and": [*cells, {"table": "keys"}]}


class ComparisonRules:
    """Each plain comparison is a rule. A fact is asserted with its value, and fires those that hold."""

    def __init__(self, comparisons: Sequence[Comparison]) -> None:
        self._comparisons = comparisons
        self._latest: dict[str, tuple[Any, set[Comparison]]] = {}  # several rules read one fact in turn

    def holds(self, comparison: Comparison, value: Any) -> Any:
        if type(value) is Unknown:
            return value
        latest = self._latest.get(comparison.fact)
        if not latest or latest[0] != value:
            fired = self._ruleset.ask({_property(comparison.fact): value})
            latest = self._latest[comparison.fact] = value, {self._comparisons[rule] for rule in fired}
        return comparison in latest[1]

    @cached_property
    def _ruleset(self) -> Ruleset:
        def condition(comparison: Comparison) -> dict[str, Any]:
            name = _property(comparison.fact)
            tests = [{name: word} for word in comparison.words]
            return {"$or": tests + [_within(name, *stretch) for stretch in comparison.stretches]}

        return Ruleset({number: [condition(one)] for number, one in enumerate(self._comparisons)})


class ValueRules:
    """The rulesets on values for one rule base. Families share them, as they share their rules."""

    def __init__(self) -> None:
        self._look_ups: dict[Table, Callable[..., Any]] = {}
        self._homes: dict[Comparison, ComparisonRules] = {}
        self._calls: dict[Logic, Call | None] = {}

    def take_in(self, logics: Iterable[Logic]) -> None:
        """All of a stage at once, so that their comparisons share a few rulesets."""
        fresh = [logic for logic in logics if logic not in self._calls]
        self._calls |= dict.fromkeys(fresh)
        trees = [
            t
            for logic in fresh
            for t in (*logic.conditions, logic.rule.formula and logic.rule.formula.tree)
            if t
        ]
        found = dict.fromkeys(
            one for tree in trees for one in plain_comparisons(tree) if one not in self._homes
        )
        comparisons = sorted(found)
        for start in range(0, len(comparisons), _RULES_PER_RULESET):
            part = comparisons[start : start + _RULES_PER_RULESET]
            self._homes |= dict.fromkeys(part, ComparisonRules(part))

    def call_of(self, logic: Logic) -> Call:
        call = self._calls[logic]
        if call is None:
            table = logic.rule.table
            if table and table not in self._look_ups:
                self._look_ups[table] = table.look_up_by(RowRules(table).matching_rows)
            call = self._calls[logic] = logic.call_with(
                Code(self._decide), self._look_ups[table] if table else None
            )
        return call

    def _decide(self, comparison: Comparison) -> Callable[[Any], Any]:
        home = self._homes[comparison]
        return lambda value: home.holds(comparison, value)


def _alternatives(name: str, cell: Condition) -> list[dict[str, Any]]:
    if isinstance(cell, Band):
        return [_within(name, *cell.reach())]
    return [{name: word} for word in sorted(cell or (), key=str)]


def _within(name: str, low: float, high: float) -> dict[str, Any]:
    """Both ends are inside. An end next to zero would be some 300 digits long, so it is said with `over 0`."""
    ends = []
    for end, closed, open_ in ((low, "$gte", "$gt"), (high, "$lte", "$lt")):
        if 0 < abs(end) < sys.float_info.min:
            ends.append({open_: {name: 0.0}})
        elif math.isfinite(end) and abs(end) < sys.float_info.max:
            ends.append({closed: {name: end}})
    return {"$and": ends} if ends else {"$ex": {name: 1}}


def _property(fact: str) -> str:
    """A dot would mean a nested property, and `id` and `sid` are the library's own."""
    return f"the {fact.replace('.', ' ')}"


def _open(fact: str) -> str:
    return f"unknown {fact.replace('.', ' ')}"
