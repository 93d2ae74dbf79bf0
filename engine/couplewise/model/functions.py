"""Turns checked formula trees into plain functions, with three-valued logic.

The code is written here from the tree alone: declared names, numbers and quoted words.
No text from a rule file is run as it stands.
"""

import ast
import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import count, pairwise, takewhile
from typing import Any

from couplewise.model.comparisons import Comparison, plain_comparison
from couplewise.model.values import RELATIVE_TOLERANCE, TOLERANCE, Unknown, first_unknown, tolerance_at

GIVEN = "?given"  # under this key a run holds the names of what the user gave
_ARGUMENTS = ("duty", "shaft", "size", "hub")  # by level, the mapping that holds a fact
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
# Each with the sign of the tolerance.
_ORDERS = {ast.GtE: ">= -", ast.Gt: "> +", ast.LtE: "<= +", ast.Lt: "< -"}


def _of_known(function: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        for value in values:
            if type(value) is Unknown:
                return first_unknown(*values)
        return function(*values)

    return apply


def _same(first: Any, second: Any) -> Any:
    if type(first) is Unknown or type(second) is Unknown:
        return first_unknown(first, second)
    return abs(first - second) <= TOLERANCE if type(first) is float else first == second


def _among(value: Any, items: Any) -> Any:
    if type(value) is Unknown or type(items) is Unknown:
        return first_unknown(value, items)
    return _near_one(value, sorted(items)) if type(value) is float else value in items


def _near_one(value: Any, ascending: Sequence[float]) -> Any:
    if type(value) is Unknown:
        return value
    place = bisect_left(ascending, value - TOLERANCE)
    return place < len(ascending) and ascending[place] - value <= TOLERANCE


def neighbours(value: float, ascending: list[float]) -> list[float]:
    """The last one below it and the first that is not, as far as there are any."""
    place = bisect_left(ascending, value)
    return ascending[max(0, place - 1) : place + 1]


def _nearest(value: float, items: Sequence[float]) -> float:
    return min([(abs(item - value), item) for item in neighbours(value, sorted(items))])[1]


_RUNTIME = {
    "__builtins__": {},
    "type": type,
    "Unknown": Unknown,
    "abs": abs,
    "min": _of_known(min),
    "max": _of_known(max),
    "round": _of_known(lambda value: float(math.floor(value + 0.5))),
    "sqrt": _of_known(math.sqrt),
    "power": _of_known(math.pow),
    "nearest": _of_known(_nearest),
    "same": _same,
    "among": _among,
    "near_one": _near_one,
}


class Code:
    """Python expressions for one function, and the facts that it reads."""

    def __init__(
        self,
        decide: Callable[[Comparison], Callable[[Any], Any]] | None = None,
        levels: Mapping[str, int] | None = None,
    ) -> None:
        """With `decide`, a matcher makes the plain comparisons.

        The function takes one mapping of facts; or with `levels`, one each for the duty, shaft, size and hub.
        """
        self._decide, self._levels = decide, levels
        self.helpers: dict[str, Any] = {}
        self.names: dict[str, None] = {}
        self._holders = count()

    def function(self, expression: str) -> Callable[..., Any]:
        code = _compiled(f"lambda duty, shaft=None, size=None, hub=None: {expression}")
        function: Callable[..., Any] = eval(code, _RUNTIME | self.helpers if self.helpers else _RUNTIME)
        return function

    def fact(self, name: str) -> str:
        self.names[name] = None
        return f"{_ARGUMENTS[self._levels.get(name, 0) if self._levels else 0]}[{name!r}]"

    def guarded(self, conditions: Sequence[ast.expr], expression: str) -> str:
        """None where the conditions do not hold, and unknown where that cannot be told."""
        if not conditions:
            return expression
        holds = self.all_of(conditions)
        return f"None if (holds := {holds}) is False else {expression} if holds is True else holds"

    def all_of(self, conditions: Sequence[ast.expr]) -> str:
        return self._all_or_any(conditions, False)

    def of(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(value=value):
                return f"({value!r})"
            case ast.Name(id=name):
                return self.fact(name)
            case ast.UnaryOp(op=ast.Not()) if only_asks(node.operand):
                return f"(not {self.of(node.operand)})"
            case ast.UnaryOp(op=ast.Not()):
                return self._negated(self.of(node.operand))
            case ast.UnaryOp():
                return f"({'-' if isinstance(node.op, ast.USub) else '+'}{self.of(node.operand)})"
            case ast.BinOp(op=ast.Pow()):
                return f"power({self.of(node.left)}, {self.of(node.right)})"
            case ast.BinOp():
                return f"({self.of(node.left)} {_SIGNS[type(node.op)]} {self.of(node.right)})"
            case ast.BoolOp():
                return self._all_or_any(node.values, isinstance(node.op, ast.Or))
            case ast.Compare():
                sides = pairwise([node.left, *node.comparators])
                return self._joined(
                    [self._compared(*p, op) for p, op in zip(sides, node.ops, strict=True)], False
                )
            case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
                return f"({name!r} in {self.fact(GIVEN)})"
            case ast.Call(func=ast.Name(id="known"), args=[ast.Name(id=name)]):
                return f"(type({self.fact(name)}) is not Unknown)"
            case ast.Call(func=ast.Name(id="absent"), args=[ast.Name(id=name)]):
                return f"(type({self.fact(name)}) is Unknown and {self.fact(name)}.blank_of == {name!r})"
            case ast.Call(func=ast.Name(id=function)) if function in _RUNTIME:
                return f"{function}({', '.join(map(self.of, node.args))})"
        raise AssertionError(f"the formula reader let {ast.dump(node)} through")

    def _compared(self, left: ast.expr, right: ast.expr, op: ast.cmpop) -> str:
        if self._decide and (comparison := plain_comparison(left, op, right)):
            helper = f"holds{len(self.helpers)}"
            self.helpers[helper] = self._decide(comparison)
            test = f"{helper}({self.fact(comparison.fact)})"
            return self._negated(test) if isinstance(op, ast.NotEq | ast.NotIn) else test
        first = self.of(left)
        if type(op) in _ORDERS:
            if isinstance(right, ast.Constant) and isinstance(right.value, float):
                return f"({first} - {self.of(right)} {_ORDERS[type(op)]}{tolerance_at(right.value)})"
            held = f"held{next(self._holders)}"
            tolerance = f"({TOLERANCE} + {RELATIVE_TOLERANCE} * abs({held}))"
            return f"({first} - ({held} := {self.of(right)}) {_ORDERS[type(op)]}{tolerance})"
        if isinstance(right, ast.List):
            test = self._listed(left, right.elts)
        elif isinstance(left, ast.Name) and isinstance(right, ast.Constant) and isinstance(right.value, str):
            test = f"({first} if type({first}) is Unknown else {first} == {self.of(right)})"
        else:
            test = f"{'same' if isinstance(op, ast.Eq | ast.NotEq) else 'among'}({first}, {self.of(right)})"
        return self._negated(test) if isinstance(op, ast.NotEq | ast.NotIn) else test

    def _listed(self, left: ast.expr, items: Sequence[ast.expr]) -> str:
        """A list may hold hundreds of machines, so plain words and figures are looked up in one step."""
        plain = [item.value for item in items if isinstance(item, ast.Constant)]
        words = sorted(value for value in plain if isinstance(value, str))
        figures = sorted(value for value in plain if isinstance(value, float))
        if items and len(words) == len(items) and isinstance(left, ast.Name):
            fact = self.of(left)
            return f"({fact} if type({fact}) is Unknown else {fact} in {{{', '.join(map(repr, words))}}})"
        if items and len(figures) == len(items):
            return f"near_one({self.of(left)}, {tuple(figures)!r})"
        return self._joined([self._compared(left, item, ast.Eq()) for item in items] or ["False"], True)

    def _negated(self, test: str) -> str:
        held = f"held{next(self._holders)}"
        return f"({held} if type({held} := {test}) is Unknown else not {held})"

    def _all_or_any(self, parts: Sequence[ast.expr], deciding: bool) -> str:
        """Python's own `and` and `or` will do up to the first part that may be unknown."""
        sure = [self.of(part) for part in takewhile(only_asks, parts)]
        rest = [self.of(part) for part in parts[len(sure) :]]
        tests = [*sure, self._joined(rest, deciding)] if rest else sure
        return f"({(' or ' if deciding else ' and ').join(tests)})"

    def _joined(self, tests: list[str], deciding: bool) -> str:
        """`and` is decided by one False, `or` by one True, whatever else is unknown."""
        if len(tests) == 1:
            return tests[0]
        half = len(tests) // 2
        first, second = self._joined(tests[:half], deciding), self._joined(tests[half:], deciding)
        a, b = f"held{next(self._holders)}", f"held{next(self._holders)}"
        return (
            f"({deciding} if ({a} := {first}) is {deciding} or ({b} := {second}) is {deciding}"
            f" else {b} if {a} is {not deciding} else {a}.merge({b}))"
        )


def only_asks(node: ast.expr, tests: Sequence[str] = ("given", "known", "absent")) -> bool:
    """Whether it is made of these tests alone, which are never unknown."""
    match node:
        case ast.Call(func=ast.Name(id=name)):
            return name in tests
        case ast.UnaryOp(op=ast.Not()):
            return only_asks(node.operand, tests)
        case ast.BoolOp():
            return all(only_asks(part, tests) for part in node.values)
    return False


@lru_cache(maxsize=4096)
def _compiled(source: str) -> Any:
    return compile(source, "<formula>", "eval")
