"""Plain comparisons: one fact against figures or words that stand in the rule."""

import ast
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from couplewise.model.values import tolerance_at

_MIRRORED: dict[type, type] = {ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt, ast.GtE: ast.LtE}


class Comparison(NamedTuple):
    """It holds for any of the words, and for a number within any of the stretches."""

    fact: str
    words: tuple[str, ...] = ()
    stretches: tuple[tuple[float, float], ...] = ()  # both ends included, with the tolerance allowed for


def plain_comparison(left: ast.expr, op: ast.cmpop, right: ast.expr) -> Comparison | None:
    """For `!=` and `not in`, it is the comparison that they deny."""
    kind = type(op)
    if isinstance(right, ast.Name) and kind in _MIRRORED:
        left, right, kind = right, left, _MIRRORED[kind]
    if not isinstance(left, ast.Name):
        return None
    items = right.elts if isinstance(right, ast.List) else [right]
    values = [_constant(item) for item in items]
    if values and all(isinstance(value, str) for value in values):
        return Comparison(left.id, words=tuple(map(str, values)))
    numbers = [value for value in values if isinstance(value, float)]
    if not numbers or len(numbers) < len(values):
        return None
    return Comparison(left.id, stretches=tuple(_stretch(kind, number) for number in numbers))


def plain_comparisons(tree: ast.expr) -> Iterator[Comparison]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            for (left, right), op in zip(pairwise([node.left, *node.comparators]), node.ops, strict=True):
                if found := plain_comparison(left, op, right):
                    yield found


def _constant(node: ast.expr) -> object:
    match node:
        case ast.Constant(value=value):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=float(value))):
            return -value
    return None


def _stretch(kind: type, number: float) -> tuple[float, float]:
    below, above = number - tolerance_at(number), number + tolerance_at(number)
    stretches: dict[type, tuple[float, float]] = {
        ast.GtE: (below, math.inf),
        ast.Gt: (math.nextafter(above, math.inf), math.inf),
        ast.LtE: (-math.inf, above),
        ast.Lt: (-math.inf, math.nextafter(below, -math.inf)),
    }
    return stretches.get(kind, (below, above))
