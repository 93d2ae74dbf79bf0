"""A formula as an engineer writes it: in symbols, or with its figures filled in."""

import ast
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.functions import Code
from couplewise.model.values import Known
from couplewise.presenting.figures import Figures
from couplewise.wording import in_sentence, listing, number

_NAME = re.compile(r"(?<![\w.'\"])[A-Za-z_][\w.]*")
_SUBSCRIPT = re.compile(r"(?:(?<=(?<![\w.])[^\W\d_])|(?<=(?<![\w.])Δ\w))_(\w+(?:\.\d+)?)")
_LONG_NUMBER = re.compile(r"(?<![\w.])[0-9]+\.[0-9]{7,}")
_SIGNS = {"**": "^", "*": "×", ">=": "≥", "<=": "≤", "==": "=", "!=": "≠", "sqrt(": "√(", " ^ 2": "²"}


def in_symbols(formula: Formula, family: Family) -> str:
    return _written(formula, family.symbol)


def comparison(formula: Formula, family: Family, converts: bool) -> str:
    """A check in symbols. Empty where its figures are converted and it holds a metric figure of its own."""
    has_figure = any(isinstance(node, ast.Constant) for node in ast.walk(formula.tree))
    return "" if converts and has_figure else _for_readers(formula, family)


def _for_readers(formula: Formula, family: Family) -> str:
    """A fact that has no symbol goes by its title."""
    return _written(formula, lambda name: _symbol(name, family))


def _symbol(name: str, family: Family) -> str:
    symbol = family.symbol(name)
    return symbol if symbol != name else in_sentence(family.vocabulary.quantities[name].title)


def worked(
    formula: Formula, family: Family, values: Mapping[str, Known | None], sets: str, figures: Figures
) -> str:
    """In symbols, then with its figures filled in, up to the result. An unknown keeps its symbol."""
    quantities = family.vocabulary.quantities
    shown = {
        name: figures.value(value, quantities[name].unit) if isinstance(value, float) else value
        for name, value in values.items()
    }

    def figure(name: str) -> str:
        value = shown.get(name)
        if isinstance(value, float):
            return f"({number(value, 5)})" if value < 0 else number(value, 5)
        return _symbol(name, family) if value is None else figures.fact(name, value)

    result, from_shown = _evaluated(formula, values), _evaluated(formula, shown)
    factor = figures.value(result, quantities[sets].unit) / from_shown if result and from_shown else 1.0
    converts = not math.isclose(factor, 1, rel_tol=1e-6)
    if (converts or _LONG_NUMBER.search(formula.text)) and (
        product := _with_one_constant(formula.tree, factor)
    ):
        formula = replace(formula, text=product)
    elif converts:
        given = [f"{_symbol(name, family)} = {figures.fact(name, values[name], 5)}" for name in formula.reads]
        return f"{_for_readers(formula, family)} (in metric units), with {listing(given)}:"
    return f"{_for_readers(formula, family)} = {_written(formula, figure)} ="


def _evaluated(formula: Formula, values: Mapping[str, Known | None]) -> float | None:
    code = Code()
    function = code.function(code.of(formula.tree))
    try:
        result = function(values)
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return None
    return result if isinstance(result, float) else None


def _with_one_constant(tree: ast.expr, factor: float) -> str:
    """A product whose constants hold units, with one constant for the units shown. Empty for any other formula."""
    above: list[str] = []
    below: list[str] = []
    for term, divides in _terms(tree, False):
        if isinstance(term, ast.Name) or (isinstance(term, ast.Constant) and term.value == math.pi):
            (below if divides else above).append(term.id if isinstance(term, ast.Name) else "pi")
        elif isinstance(term, ast.Constant) and isinstance(term.value, int | float) and term.value:
            factor = factor / term.value if divides else factor * term.value
        else:
            return ""
    if factor < 0.1:
        below.append(number(1 / factor, 5))
    elif number(factor, 5) != "1" or not above:
        above.insert(0, number(factor, 5))
    divisor = f"({' * '.join(below)})" if len(below) > 1 else "".join(below)
    return " / ".join(filter(None, [" * ".join(above) or "1", divisor]))


def _terms(tree: ast.expr, divides: bool) -> Iterator[tuple[ast.expr, bool]]:
    if isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult | ast.Div):
        yield from _terms(tree.left, divides)
        yield from _terms(tree.right, divides != isinstance(tree.op, ast.Div))
    else:
        yield tree, divides


def _written(formula: Formula, write: Callable[[str], str]) -> str:
    text = _LONG_NUMBER.sub(lambda long: number(float(long[0]), 5), formula.text)
    for typed, printed in _SIGNS.items():
        text = text.replace(typed, printed)
    facts = (*formula.reads, *formula.asks_given)
    return _NAME.sub(
        lambda name: write(name[0]) if name[0] in facts else "π" if name[0] == "pi" else name[0], text
    )


def with_subscripts(text: str) -> list[tuple[str, bool]]:
    """The parts of a text, each with whether it is lowered. A symbol has one letter before its _."""
    parts = _SUBSCRIPT.split(text)
    return [
        (part.replace("_", ",") if index % 2 else part, index % 2 == 1)
        for index, part in enumerate(parts)
        if part
    ]
