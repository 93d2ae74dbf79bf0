"""A rule made ready to fire within one family: one conclusion, its level, and its function."""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from operator import itemgetter
from typing import Any

from couplewise.model.citations import Note
from couplewise.model.functions import GIVEN, Code
from couplewise.model.quantities import DUTY
from couplewise.model.rules import Rule


class Call:
    """A function, and the facts to pass to it."""

    __slots__ = ("arguments", "function", "names")

    def __init__(self, code: Code, expression: str) -> None:
        self.function: Callable[..., Any] = code.function(expression)
        self.names = names = tuple(code.names)
        self.arguments: Callable[[Mapping[str, Any]], Sequence[Any]] = (
            itemgetter(*names) if len(names) > 1 else lambda values: [values[name] for name in names]
        )

    @classmethod
    def of(cls, *conditions: ast.expr) -> "Call":
        code = Code()
        return cls(code, code.all_of(conditions))

    def on(self, values: Mapping[str, Any]) -> Any:
        return self.function(*self.arguments(values))


class Production:
    """What differs from one family to the next; the rest is in `logic`, which they share."""

    __slots__ = (
        "asks_given",
        "key",
        "level",
        "logic",
        "notes",
        "reads",
        "rule",
        "shortcut",
        "target",
        "when_reads",
    )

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
        # The conditions that hold for all sizes or for none, to be tried once.
        self.shortcut: Call | None = None

    def place_at(self, level: int, levels: Mapping[str, int]) -> None:
        self.level = level
        if level and self.when_reads and not all(levels[name] for name in self.when_reads):
            common = [c for c in self.logic.conditions if not any(levels.get(name) for name in _names(c))]
            self.shortcut = Call.of(*common) if common else None


class Logic:
    """The functions of one conclusion of a rule, each made when it is first needed."""

    def __init__(self, rule: Rule, target: str, may_be_given: bool) -> None:
        self.rule, self.target = rule, target
        conditions = _parts(rule.when.tree) if rule.when else []
        # What depends only on which inputs were given is settled before any rule fires.
        self._gates = [gate.tree for gate in rule.if_given] + [c for c in conditions if _only_asks_given(c)]
        self.conditions = [c for c in conditions if not _only_asks_given(c)]
        if may_be_given:  # what the user gave wins over the rules that would derive it
            self._gates.append(ast.UnaryOp(ast.Not(), ast.Call(ast.Name("given"), [ast.Name(target)], [])))
        self.gate = "gate: " + " and ".join(f"({ast.unparse(gate)})" for gate in self._gates)

    def is_open(self, given: frozenset[str]) -> bool:
        return not self._gates or self._gate.on({GIVEN: given}) is True

    def was_asked(self, given: frozenset[str]) -> bool:
        """Whether the inputs under `if_given` are there."""
        return all(gate.on({GIVEN: given}) for gate in self._if_given)

    @cached_property
    def call(self) -> Call:
        """Gives the conclusion, None if the rule does not apply, or a table's match."""
        return self.call_with(Code(), self.rule.table.look_up if self.rule.table else None)

    def call_with(self, code: Code, look_up: Callable[..., Any] | None) -> Call:
        """The same, with another matcher's way of comparing and of looking up."""
        rule = self.rule
        if rule.table and look_up:
            code.helpers["look_up"] = partial(look_up, rule.sets.index(self.target))
            body = f"look_up({', '.join(code.fact(key.name) for key in rule.table.keys)})"
        else:
            body = code.of(rule.formula.tree) if rule.formula else "True"
        return Call(code, code.guarded(self.conditions, body))

    @cached_property
    def sides(self) -> tuple[Call, ...]:
        """What a check compares, from the smaller side to the larger; for `in`, the value and the list."""
        tree = self.rule.formula.tree if self.rule.formula else None
        if (
            not isinstance(tree, ast.Compare)
            or len(tree.ops) > 2
            or isinstance(tree.comparators[0], ast.List)
        ):
            return ()
        if isinstance(tree.ops[0], ast.Eq | ast.NotEq | ast.NotIn):
            return ()
        sides = [tree.left, *tree.comparators]
        return tuple(map(Call.of, sides[::-1] if isinstance(tree.ops[0], ast.Gt | ast.GtE) else sides))

    @cached_property
    def _gate(self) -> Call:
        return Call.of(*self._gates)

    @cached_property
    def _if_given(self) -> Sequence[Call]:
        return [Call.of(gate.tree) for gate in self.rule.if_given]


def _parts(condition: ast.expr) -> list[ast.expr]:
    if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And):
        return [part for value in condition.values for part in _parts(value)]
    return [condition]


def _names(tree: ast.expr) -> list[str]:
    return [node.id for node in ast.walk(tree) if isinstance(node, ast.Name)]


def _only_asks_given(tree: ast.expr) -> bool:
    match tree:
        case ast.Call(func=ast.Name(id="given")):
            return True
        case ast.UnaryOp(op=ast.Not()):
            return _only_asks_given(tree.operand)
        case ast.BoolOp():
            return all(map(_only_asks_given, tree.values))
    return False
