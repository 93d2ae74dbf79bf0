"""Turns a rule's conditions into and/or over simple atoms, for the solver.

A condition can be true, false or unknown, so 'not true' is not 'false': each is worked out on its own.
"""

import ast
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from couplewise.linting.regions import AllBut, Values
from couplewise.model.bands import Band
from couplewise.model.quantities import Input
from couplewise.model.rules import Rule
from couplewise.model.tables import Table, TableRow
from couplewise.model.vocabulary import Vocabulary

KNOWN, UNKNOWN, ABSENT = "known", "unknown", "absent"
_MIRRORED = {ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt, ast.GtE: ast.LtE}
_OPPOSITE = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}


class Atom(NamedTuple):
    """`subject` is a fact, or the text of an expression that the solver does not look into."""

    aspect: Literal["value", "state", "given"]
    subject: str
    values: Values


@dataclass(frozen=True)
class Group:
    needs_all: bool
    parts: tuple["Condition", ...]


Condition = Atom | Group


def all_of(*parts: Condition) -> Condition:
    return parts[0] if len(parts) == 1 else Group(True, parts)


def any_of(*parts: Condition) -> Condition:
    return parts[0] if len(parts) == 1 else Group(False, parts)


def given(name: str, answer: bool = True) -> Atom:
    return Atom("given", name, frozenset([answer]))


def in_state(name: str, *states: str) -> Atom:
    return Atom("state", name, frozenset(states))


def has_value(name: str, values: Values) -> Condition:
    return all_of(in_state(name, KNOWN), Atom("value", name, values))


def applies(rule: Rule, vocabulary: Vocabulary, target: str = "") -> Condition:
    """Its `if_given` and `when` hold, and the user has not given the fact that it would set."""
    parts = [_comes_out(formula.tree, True) for formula in (*rule.if_given, rule.when) if formula]
    if isinstance(vocabulary.quantities.get(target), Input):
        parts.append(given(target, False))
    return all_of(*parts)


def matches(table: Table, row: TableRow) -> Condition:
    pairs = zip(table.keys, row.conditions, strict=True)
    return all_of(*(has_value(key.name, values) for key, values in pairs if values is not None))


def subjects(condition: Condition) -> set[str]:
    if isinstance(condition, Atom):
        return {condition.subject}
    return {name for part in condition.parts for name in subjects(part)}


def _joined(needs_all: bool, parts: Iterable[Condition]) -> Condition:
    return (all_of if needs_all else any_of)(*parts)


def _comes_out(node: ast.expr, answer: bool) -> Condition:
    match node:
        case ast.Constant(value=value):
            return Group(value == answer, ())
        case ast.UnaryOp():
            return _comes_out(node.operand, not answer)
        case ast.BoolOp():
            return _joined(
                isinstance(node.op, ast.And) == answer, (_comes_out(v, answer) for v in node.values)
            )
        case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
            return given(name, answer)
        case ast.Call(func=ast.Name(id=state), args=[ast.Name(id=name)]):
            return in_state(name, *({state} if answer else {KNOWN, UNKNOWN, ABSENT} - {state}))
        case ast.Compare():
            pairs = zip(pairwise([node.left, *node.comparators]), node.ops, strict=True)
            return _joined(answer, (_compared(left, type(op), right, answer) for (left, right), op in pairs))
    return _lies_in(node, frozenset([answer]))


def _compared(left: ast.expr, op: type[ast.cmpop], right: ast.expr, answer: bool) -> Condition:
    if op in (ast.NotEq, ast.NotIn):
        return _compared(left, ast.Eq if op is ast.NotEq else ast.In, right, not answer)
    if isinstance(right, ast.List):
        return _joined(not answer, (_compared(left, ast.Eq, item, answer) for item in right.elts))
    if op is ast.In:
        return _lies_in(ast.Compare(left, [ast.In()], [right]), frozenset([answer]))
    fixed, other = _constant(right), _constant(left)
    if fixed is None and (other is not None or ast.unparse(left) > ast.unparse(right)):
        return _compared(right, _MIRRORED.get(op, op), left, answer)
    if fixed is None:  # a < b and b <= a then speak of one thing, the difference
        left, fixed = ast.BinOp(left, ast.Sub(), right), 0.0
    if not isinstance(fixed, float):
        return _lies_in(left, frozenset([fixed]) if answer else AllBut(frozenset([fixed])))
    if op is ast.Eq:
        bands = [Band(fixed, fixed, True, True)] if answer else [Band(high=fixed), Band(low=fixed)]
        return any_of(*(_lies_in(left, band) for band in bands))
    op = op if answer else _OPPOSITE[op]
    if op in (ast.Lt, ast.LtE):
        return _lies_in(left, Band(high=fixed, has_high=op is ast.LtE))
    return _lies_in(left, Band(low=fixed, has_low=op is ast.GtE))


def _constant(node: ast.expr) -> float | str | bool | None:
    match node:
        case ast.Constant(value=float(value) | str(value) | bool(value)):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=float(size))):
            return -size
    return None


def _lies_in(node: ast.expr, values: Values) -> Condition:
    if (fixed := _constant(node)) is not None:
        return all_of(*(Atom("value", repr(fixed), held) for held in (frozenset([fixed]), values)))
    known = [in_state(name, KNOWN) for name in _needed(node)]
    return all_of(*known, Atom("value", ast.unparse(node), values))


def _needed(node: ast.expr) -> list[str]:
    """The facts without which a piece of arithmetic has no value."""
    match node:
        case ast.Name(id=name):
            return [name]
        case ast.BinOp():
            return _needed(node.left) + _needed(node.right)
        case ast.Call(func=ast.Name(id=function)) if function not in ("given", KNOWN, ABSENT):
            return [name for argument in node.args for name in _needed(argument)]
    return []
