"""Sets the inputs of a duty so that it comes to a changed row, band end, condition or name."""

import ast
import math
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import Any

from couplewise.model.bands import Band
from couplewise.model.family import Family
from couplewise.model.quantities import SHAFT_DIAMETER, Input
from couplewise.model.rules import Rule
from couplewise.model.tables import Condition, TableRow
from couplewise.reviewing.diff.changes import Focus
from couplewise.reviewing.diff.starting_duties import StartingDuties
from couplewise.reviewing.diff.sweeping import Inputs, between

# Both bound the work, however the tables of a family are linked.
_MOST_WAYS = 4  # to meet the keys of one row
_DEEPEST = 3  # tables back from the changed one


class Aiming:
    """Each method gives settings: the inputs to set in a duty, where None takes one away."""

    def __init__(self, family: Family, starts: StartingDuties, start: Inputs) -> None:
        self._family, self._inputs = family, family.vocabulary.inputs
        self._starts, self._start = starts, start

    def at(self, focus: Focus) -> list[Inputs]:
        given: Inputs = {}
        for name, value in focus.given:
            given = {**given, **self._setting(name, value)}
        rule = self._family.rules.get(focus.rule)
        ways = [given]
        if rule and rule.table and focus.row is not None:
            ways = self._in_row(rule, rule.table.rows[focus.row], 0, focus.ends[0] if focus.ends else "")
        elif rule:
            ways += self._variants(rule)
        if focus.ends:
            return [{**way, **end} for way in ways[:2] for end in self._around(*focus.ends)]
        return ways

    def _setting(self, name: str, value: Any) -> Inputs:
        """Without the inputs that stood in for this one, or narrowed its old value."""
        if name == SHAFT_DIAMETER:
            first, *others = self._family.vocabulary.shafts.values()
            return {**dict.fromkeys(others), first: value}
        given = self._inputs[name]
        rivals = [*given.instead, given.narrowed_by, given.describes] if value is not None else []
        return {**dict.fromkeys(filter(None, rivals)), name: value}

    def _in_row(self, rule: Rule, row: TableRow, depth: int, apart_from: str = "") -> list[Inputs]:
        assert rule.table
        ways: list[Inputs] = [{}]
        for key, condition in zip(rule.table.keys, row.conditions, strict=True):
            if key.name != apart_from:
                options = self._meeting(key.name, condition, depth) or [{}]
                ways = [_joined(way, option) for way in ways for option in options][:_MOST_WAYS]
        return ways

    def _meeting(self, name: str, condition: Condition, depth: int) -> list[Inputs]:
        if condition is None:
            return [{}]
        picker = next((given for given in self._inputs.values() if given.picks == name), None)
        if given := self._inputs.get(name) or picker:
            return [self._setting(given.name, value) for value in self._values(given, condition)]
        if name == SHAFT_DIAMETER and isinstance(condition, Band):
            return [self._setting(name, value) for value in _inside(condition, Band(low=0), whole=True)]
        if depth == _DEEPEST:
            return []
        result = self._starts.result(self._start)
        ways: list[Inputs] = [{}] if result and _meets(result.value(name), condition) else []
        return ways + list(islice(self._through_rules(name, condition, depth + 1), _MOST_WAYS))

    def _values(self, given: Input, condition: Band | frozenset[Any]) -> list[Any]:
        held = self._start.get(given.name, given.default if given.assumed is None else given.assumed)
        values = [held] if _meets(held, condition) else []
        if isinstance(condition, Band):
            values += _inside(condition, given.range, given.type == "whole")
        else:
            values += sorted(condition, key=str)
        return list(dict.fromkeys(values))[:_MOST_WAYS]

    def _through_rules(self, name: str, condition: Band | frozenset[Any], depth: int) -> Iterator[Inputs]:
        for production in self._family.setters.get(name, ()):
            rule = production.rule
            if rule.table:
                column = rule.sets.index(name)
                for row in rule.table.rows:
                    if _meets(row.matches[column].value, condition):
                        yield from self._in_row(rule, row, depth)[:3]
            elif rule.formula and isinstance(rule.formula.tree, ast.Name):
                yield from self._meeting(rule.formula.tree.id, condition, depth)
        if isinstance(condition, Band):
            yield from self._by_scaling(name, condition)

    def _by_scaling(self, name: str, band: Band) -> Iterator[Inputs]:
        """A formula of inputs is taken to grow or fall in step with one of them."""
        now = self._value_of(name, {})
        if not isinstance(now, float) or not now:
            return
        levers = self._family.rests_on(self._family.setters.get(name, ())) & self._start.keys()
        for target in filter(None, _inside(band, Band(), whole=False)[:1]):
            for lever in sorted(lever for lever in levers if isinstance(self._start[lever], float)):
                for factor in (target / now, now / target):
                    setting = {lever: float(f"{self._start[lever] * factor:.6g}")}
                    if _meets(self._value_of(name, setting), band):
                        yield setting

    def _value_of(self, name: str, setting: Inputs) -> Any:
        result = self._starts.result({**self._start, **setting})
        return result and result.value(name)

    def _around(self, name: str, ends: Sequence[float]) -> Iterator[Inputs]:
        """Between the old and the new end of a band, on each, and just outside."""
        whole = self._family.vocabulary.quantities[name].type == "whole"
        nudges = [(end, 1 if whole else 10 ** math.floor(math.log10(abs(end) or 1) - 2)) for end in ends]
        points = [between(low, high, whole) for low, high in pairwise(ends)]
        points += [round(end + sign * nudge, 12) for sign in (0, -1, 1) for end, nudge in nudges]
        for point in dict.fromkeys(points):
            if name in self._inputs or name == SHAFT_DIAMETER:  # even out of range, which may be what changed
                yield self._setting(name, float(point))
            else:
                yield from self._meeting(name, Band(point, point, True, True), 0)[:1]

    def _variants(self, rule: Rule) -> Iterator[Inputs]:
        """A condition, or a formula such as max(...), may act the same on all but some duties."""
        for node in ast.walk(rule.when.tree) if rule.when else ():
            match node:
                case ast.Compare(left=ast.Name(id=name), comparators=[ast.Constant(value=float(limit))]):
                    yield from self._around(name, [limit])
                case ast.Compare(left=ast.Name(id=name), comparators=[ast.Constant(value=str(choice))]):
                    yield from self._meeting(name, frozenset([choice]), 0)
                case ast.Name(id=name) if name in self._inputs and self._inputs[name].type == "yes/no":
                    yield {name: not self._start.get(name)}
        if rule.table:
            for row in rule.table.rows[:_MOST_WAYS]:
                yield from self._in_row(rule, row, 0)[:1]
        for name in sorted(self._family.rests_on([p for p in self._family.productions if p.rule is rule])):
            if rule.formula and isinstance(held := self._start.get(name), float) and held:
                yield from ({name: float(f"{held * factor:.6g}")} for factor in (0.1, 10))


def applied(setting: Inputs, inputs: Inputs) -> Inputs:
    return {name: value for name, value in {**inputs, **setting}.items() if value is not None}


def _joined(first: Inputs, second: Inputs) -> Inputs:
    """What one key sets is not taken away for another."""
    return {**first, **{n: v for n, v in second.items() if v is not None or n not in first}}


def _inside(band: Band, allowed: Band, whole: bool) -> list[float]:
    """In the middle and near each end, as another table may leave only a part of the band open."""
    low, high = max(band.low, allowed.low), min(band.high, allowed.high)
    if not math.isfinite(band.high):
        high = min(high, low + max(abs(low) / 2, 10)) if math.isfinite(low) else 10
    if not math.isfinite(band.low) and low != 0:
        low = max(low, high - max(abs(high) / 2, 10))
    points = (between(low, high, whole), between(low, low + (high - low) / 20, whole), low + whole, high)
    return [float(point) for point in dict.fromkeys(points) if band.holds(point) and allowed.holds(point)]


def _meets(value: Any, condition: Band | frozenset[Any]) -> bool:
    if isinstance(condition, Band):
        return isinstance(value, float) and condition.holds(value)
    return value in condition
