"""Units that do not agree in a formula or comparison."""

import ast
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from couplewise.errors import Finding, MistakeError
from couplewise.linting.scope import Scope
from couplewise.model.bands import parse_band
from couplewise.model.formula import TESTS
from couplewise.model.quantities import Quantity
from couplewise.model.report import Report
from couplewise.model.vocabulary import named_entries


class Measure(NamedTuple):
    """The unit of an expression. Where None stands for one, it takes whatever unit it meets."""

    dimension: frozenset[tuple[str, float]]
    size: float | None  # its logarithm in SI units; None once a number in the formula may have converted it
    name: str
    is_declared: bool = False  # it is the very unit of a quantity


_PURE = Measure(frozenset(), 0.0, "", is_declared=True)
_SCALE = Measure(frozenset(), None, "")


def unit_findings(scope: Scope) -> Iterator[Finding]:
    report = Report()
    sizes = {}
    for kind, (entry, place) in named_entries(scope.rule_base.files, ("units",), Report()).items():
        if "si" in entry and (size := report.attempt(place.at("si"), _size, entry["si"])):
            sizes[kind] = size
    checker = _Checker(scope, sizes)
    for rule in scope.users:
        quantities = [scope.vocabulary.quantities[name] for name in (*rule.reads, *rule.sets)]
        if any(quantity.unit_is_lost for quantity in quantities):
            continue
        if rule.when:
            report.attempt(rule.place.at("when"), checker.measure, rule.when.tree)
        if rule.formula:
            sides = [*map(ast.Name, rule.sets), rule.formula.tree]
            report.attempt(rule.place.at(rule.kind), checker.shared, sides)
    yield from report.findings


def _size(text: str) -> float:
    band = parse_band(text)
    if not 0 < band.low == band.high:
        raise MistakeError("bad-unit", f"'{text}' is not the size of a unit.", "Write a number above zero.")
    return band.low


class _Checker:
    def __init__(self, scope: Scope, sizes: dict[str, float]) -> None:
        self.vocabulary, self.sizes = scope.vocabulary, sizes

    def measure(self, node: ast.expr) -> Measure | None:
        match node:
            case ast.Name(id=name):
                return self._declared(self.vocabulary.quantities[name])
            case ast.UnaryOp():
                return self.measure(node.operand)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self.shared([node.left, node.right])
            case ast.BinOp(op=ast.Pow(), right=ast.Constant(value=float(exponent))):
                return _raised(self.measure(node.left), exponent)
            case ast.BinOp():
                return _product(
                    self.measure(node.left), self.measure(node.right), isinstance(node.op, ast.Div)
                )
            case ast.Call(func=ast.Name(id="sqrt")):
                return _raised(self.measure(node.args[0]), 0.5)
            case ast.Call(func=ast.Name(id=function)) if function not in TESTS:
                return self.shared(node.args)
            case ast.List():
                return self.shared(node.elts)
            case ast.Compare():
                self.shared([node.left, *node.comparators])
            case ast.BoolOp():
                for part in node.values:
                    self.measure(part)
        return None

    def shared(self, nodes: list[ast.expr]) -> Measure | None:
        """The one unit of things that are added, compared or set equal."""
        measured = [(node, measure) for node in nodes if (measure := self.measure(node))]
        if not measured:
            return None
        model, wanted = min(measured, key=lambda pair: (not pair[1].is_declared, pair[1].size is None))
        for node, found in measured:
            if found.dimension != wanted.dimension:
                mend = "Look for a wrong fact, a * that should be /, or a wrong `unit` on a quantity."
            elif not self._same_size(wanted, found):
                mend = "Use facts in one unit, or write the conversion out, as in 1000 * x."
            else:
                continue
            message = f"{_stated(model, wanted)}, but {_stated(node, found)}."
            raise MistakeError("unit-mismatch", message, mend)
        return wanted

    def _same_size(self, first: Measure, second: Measure) -> bool:
        if first.is_declared and second.is_declared and first.name and second.name:
            one, other = self.vocabulary.units[first.name], self.vocabulary.units[second.name]
            return (one.kind, one.factor, one.offset) == (other.kind, other.factor, other.offset)
        return first.size is None or second.size is None or abs(first.size - second.size) < 1e-6

    def _declared(self, quantity: Quantity) -> Measure | None:
        if not quantity.unit:
            return _PURE if quantity.is_number else None
        unit = self.vocabulary.units[quantity.unit]
        size = math.log(unit.factor) + math.log(self.sizes[unit.kind]) if unit.kind in self.sizes else None
        return Measure(
            frozenset(pair for pair in unit.dimension if pair[1]), size, unit.name, is_declared=True
        )


def _raised(measure: Measure | None, exponent: float) -> Measure | None:
    if not measure:
        return None
    dimension = frozenset((base, round(power * exponent, 6)) for base, power in measure.dimension if exponent)
    name = measure.name and f"{_bracketed(measure.name)}^{exponent:g}"
    return Measure(dimension, None if measure.size is None else measure.size * exponent, name)


def _product(left: Measure | None, right: Measure | None, divides: bool) -> Measure | None:
    if not left and not right:
        return None
    left, right, sign = left or _SCALE, right or _SCALE, -1 if divides else 1
    powers = dict(left.dimension)
    for base, power in right.dimension:
        powers[base] = round(powers.get(base, 0) + sign * power, 6)
    size = None if left.size is None or right.size is None else left.size + sign * right.size
    if divides and right.name:
        name = "" if left.name == right.name else f"{left.name or 1} / {_bracketed(right.name)}"
    else:
        name = " × ".join(filter(None, [left.name, right.name]))
    return Measure(frozenset(pair for pair in powers.items() if pair[1]), size, name)


def _bracketed(name: str) -> str:
    return f"({name})" if " " in name else name


def _stated(node: ast.expr, measure: Measure) -> str:
    text = ast.unparse(node).replace("**", "^").replace(repr(math.pi), "pi")
    text = re.sub(r"(?<=\d)\.0\b", "", text)
    return f"'{text}' is {f'in {measure.name}' if measure.name else 'a pure number'}"
