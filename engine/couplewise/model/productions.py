"""A rule made ready to fire within one family: one conclusion, its level, and its function."""

import ast
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from couplewise.model.citations import Note
from couplewise.model.functions import Code, only_asks
from couplewise.model.quantities import DUTY
from couplewise.model.remembering import cached
from couplewise.model.rules import Rule


class Call:
    """A function, and the facts that it reads."""

    __slots__ = ("names", "on")

    def __init__(self, code: Code, expression: str) -> None:
        self.on: Callable[..., Any] = code.function(expression)
        self.names = tuple(code.names)

    @classmethod
    def of(cls, *conditions: ast.expr, levels: Mapping[str, int] | None = None) -> "Call":
        code = Code(levels=levels)
        return cls(code, code.all_of(conditions))


class Production:
    """What differs from one family to the next; the rest is in `logic`, which they share."""

    __slots__ = ("asks_given", "key", "level", "logic", "notes", "reads", "rule", "target", "when_reads")

    def __init__(self, rule: Rule, target: str, borrowed: Note | None, may_be_given: bool) -> None:
        self.rule = rule
        self.target = target  # the fact that it sets; empty for a check or advice
        self.key = f"{rule.id}:{target}" if len(rule.sets) > 1 else rule.id
        self.notes = (*rule.notes, borrowed) if borrowed else rule.notes
        self.reads, self.asks_given = rule.reads, rule.asks_given
        self.when_reads = rule.when.reads if rule.when else ()
        self.logic: Logic = rule.logic.get(target) or rule.logic.setdefault(
            target, Logic(rule, target, may_be_given)
        )
        self.level = DUTY


class Logic:
    """The functions of one conclusion of a rule, each made when it is first needed."""

    def __init__(self, rule: Rule, target: str, may_be_given: bool) -> None:
        self.rule, self.target, self._may_be_given = rule, target, may_be_given
        parts = _parts(rule.when.tree) if rule.when else []
        self.conditions = [part for part in parts if not only_asks(part, ["given"])]  # they look at values
        self._condition_reads = [_names(condition) for condition in self.conditions]
        self._gates = [part for part in parts if only_asks(part, ["given"])]
        self._is_open_unasked = self._gates_hold(frozenset())
        # A derived fact may vary with the size in one family and not in the next, so these go by its level.
        self._calls: dict[tuple[int, ...], Call] = {}
        self._shortcuts: dict[tuple[int, ...], Call | None] = {}
        self._sides: dict[tuple[int, ...], tuple[Call, ...]] = {}

    def is_open(self, given: frozenset[str]) -> bool:
        """What depends only on which inputs were given is settled before any rule fires."""
        if self._may_be_given and self.target in given:  # what the user gave wins
            return False
        if given.isdisjoint(self.rule.asks_given):
            return self._is_open_unasked
        return self._gates_hold(given)

    def _gates_hold(self, given: frozenset[str]) -> bool:
        return self.was_asked(given) and all(_holds(gate, given) for gate in self._gates)

    def was_asked(self, given: frozenset[str]) -> bool:
        """Whether the inputs under `if_given` are there."""
        return all(_holds(gate.tree, given) for gate in self.rule.if_given)

    @cached
    def call(self) -> Call:
        """Gives the conclusion, None if the rule does not apply, or a table's match."""
        return self.call_with(Code(), self.rule.table.look_up if self.rule.table else None)

    def call_with(self, code: Code, look_up: Callable[..., Any] | None) -> Call:
        """The same, with another matcher's way of comparing and of looking up."""
        rule = self.rule
        if rule.table and look_up:
            code.helpers["look_up"] = look_up
            keys = ", ".join(code.fact(key.name) for key in rule.table.keys)
            body = f"look_up({rule.sets.index(self.target):d}, {keys})"
        else:
            body = code.of(rule.formula.tree) if rule.formula else "True"
        return Call(code, code.guarded(self.conditions, body))

    def call_at(self, levels: Mapping[str, int]) -> Call:
        """The same, for a rule that varies with the shaft, size or hub."""
        key = tuple([levels[name] for name in self.rule.reads])
        if key not in self._calls:
            table = self.rule.table
            self._calls[key] = self.call_with(Code(levels=levels), table.look_up if table else None)
        return self._calls[key]

    def shortcut_at(self, levels: Mapping[str, int]) -> Call | None:
        """Its conditions on the duty alone, which hold for all sizes or for none."""
        key = tuple([levels[name] for name in self.rule.reads])
        if key not in self._shortcuts:
            conditions = zip(self.conditions, self._condition_reads, strict=True)
            common = [condition for condition, names in conditions if not any(map(levels.get, names))]
            self._shortcuts[key] = Call.of(*common) if common else None
        return self._shortcuts[key]

    def sides_at(self, levels: Mapping[str, int]) -> tuple[Call, ...]:
        """What a check compares, from the smaller side to the larger; for `in`, the value and the list."""
        key = tuple([levels[name] for name in self.rule.reads])
        if key not in self._sides:
            self._sides[key] = tuple(Call.of(side, levels=levels) for side in self._compared())
        return self._sides[key]

    @property
    def sides(self) -> tuple[Call, ...]:
        return self.sides_at(dict.fromkeys(self.rule.reads, DUTY))

    def _compared(self) -> Sequence[ast.expr]:
        tree = self.rule.formula.tree if self.rule.formula else None
        if not isinstance(tree, ast.Compare) or len(tree.ops) > 2:
            return ()
        if isinstance(tree.comparators[0], ast.List) or isinstance(
            tree.ops[0], ast.Eq | ast.NotEq | ast.NotIn
        ):
            return ()
        sides = [tree.left, *tree.comparators]
        return sides[::-1] if isinstance(tree.ops[0], ast.Gt | ast.GtE) else sides


def _parts(condition: ast.expr) -> list[ast.expr]:
    if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And):
        return [part for value in condition.values for part in _parts(value)]
    return [condition]


def _names(tree: ast.expr) -> list[str]:
    return [node.id for node in ast.walk(tree) if isinstance(node, ast.Name)]


def _holds(gate: Any, given: frozenset[str]) -> bool:
    """For a tree that only asks which inputs were given."""
    if type(gate) is ast.Call:
        return gate.args[0].id in given  # type: ignore[attr-defined]
    if type(gate) is ast.UnaryOp:
        return not _holds(gate.operand, given)
    parts = [_holds(part, given) for part in gate.values]
    return all(parts) if type(gate.op) is ast.And else any(parts)
