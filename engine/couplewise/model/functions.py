"""Turns checked formula trees into plain functions, with three-valued logic.

The code is written here from the tree alone: declared names, numbers and quoted words.
No text from a rule file is run as it stands.
"""

import ast
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import count, pairwise
from typing import Any

from couplewise.model.comparisons import Comparison, plain_comparison
from couplewise.model.values import RELATIVE_TOLERANCE, TOLERANCE, Unknown, first_unknown, tolerance_at

GIVEN = "?given"  # under this key a run holds the names of what the user gave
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
    return value in items or (type(value) is float and round(value, 9) in items)


def _nearest(value: float, items: Sequence[float]) -> float:
    return min([(abs(item - value), item) for item in items])[1]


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
}


class Code:
    """Python expressions for one function, and the facts that it takes as arguments."""

    def __init__(self, decide: Callable[[Comparison], Callable[[Any], Any]] | None = None) -> None:
        """With `decide`, a matcher makes the plain comparisons."""
        self._decide = decide
        self.helpers: dict[str, Any] = {}
        self.names: dict[str, str] = {}
        self._holders = count()

    def function(self, expression: str) -> Callable[..., Any]:
        code = _compiled(f"lambda {', '.join(self.names.values())}: {expression}")
        function: Callable[..., Any] = eval(code, _RUNTIME | self.helpers if self.helpers else _RUNTIME)
        return function

    def fact(self, name: str) -> str:
        return self.names.setdefault(name, f"fact{len(self.names)}")

    def guarded(self, conditions: Sequence[ast.expr], expression: str) -> str:
        """None where the conditions do not hold, and unknown where that cannot be told."""
        if not conditions:
            return expression
        holds = self.all_of(conditions)
        return f"None if (holds := {holds}) is False else {expression} if holds is True else holds"

    def all_of(self, conditions: Sequence[ast.expr]) -> str:
        return self._joined([self.of(condition) for condition in conditions], False)

    def of(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(value=value):
                return f"({value!r})"
            case ast.Name(id=name):
                return self.fact(name)
            case ast.UnaryOp(op=ast.Not()):
                return self._negated(self.of(node.operand))
            case ast.UnaryOp():
                return f"({'-' if isinstance(node.op, ast.USub) else '+'}{self.of(node.operand)})"
            case ast.BinOp(op=ast.Pow()):
                return f"power({self.of(node.left)}, {self.of(node.right)})"
            case ast.BinOp():
                return f"({self.of(node.left)} {_SIGNS[type(node.op)]} {self.of(node.right)})"
            case ast.BoolOp():
                return self._joined([self.of(part) for part in node.values], isinstance(node.op, ast.Or))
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
            case ast.Call(func=ast.Name(id=function)):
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
            test = self._joined(
                [self._compared(left, item, ast.Eq()) for item in right.elts] or ["False"], True
            )
        elif isinstance(left, ast.Name) and isinstance(right, ast.Constant) and isinstance(right.value, str):
            test = f"({first} if type({first}) is Unknown else {first} == {self.of(right)})"
        else:
            test = f"{'same' if isinstance(op, ast.Eq | ast.NotEq) else 'among'}({first}, {self.of(right)})"
        return self._negated(test) if isinstance(op, ast.NotEq | ast.NotIn) else test

    def _negated(self, test: str) -> str:
        held = f"held{next(self._holders)}"
        return f"({held} if type({held} := {test}) is Unknown else not {held})"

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


@lru_cache(maxsize=4096)
def _compiled(source: str) -> Any:
    return compile(source, "<formula>", "eval")
