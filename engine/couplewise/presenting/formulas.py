"""A formula as an engineer writes it: in symbols, or with its figures filled in."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.functions import Code
from couplewise.model.values import Known
from couplewise.presenting.figures import Figures
from couplewise.wording import listing, number

_NAME = re.compile(r"(?<![\w.'\"])[A-Za-z_][\w.]*")
_SUBSCRIPT = re.compile(r"(?:(?<=(?<![\w.])[^\W\d_])|(?<=(?<![\w.])Δ\w))_(\w+(?:\.\d+)?)")
_SIGNS = {"**": "^", "*": "×", ">=": "≥", "<=": "≤", "==": "=", "!=": "≠", "sqrt(": "√(", " ^ 2": "²"}


def in_symbols(formula: Formula, family: Family) -> str:
    return _written(formula, family.symbol)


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
        return family.symbol(name) if value is None else quantities[name].show(value)

    result, from_shown = _evaluated(formula, values), _evaluated(formula, shown)
    if result and from_shown:
        factor = figures.value(result, quantities[sets].unit) / from_shown
        if not math.isclose(factor, 1, rel_tol=1e-6):
            if not _is_product(formula.tree):
                given = [f"{family.symbol(n)} = {figures.fact(n, values[n], 5)}" for n in formula.reads]
                return f"{in_symbols(formula, family)} (in the maker's units), with {listing(given)}:"
            formula = replace(formula, text=_scaled(formula.text, factor))
    return f"{in_symbols(formula, family)} = {_written(formula, figure)} ="


def _evaluated(formula: Formula, values: Mapping[str, Known | None]) -> float | None:
    code = Code()
    function = code.function(code.of(formula.tree))
    try:
        result = function(*(values[name] for name in code.names))
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return None
    return result if isinstance(result, float) else None


def _is_product(tree: ast.expr) -> bool:
    return isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult | ast.Div)


def _scaled(product: str, factor: float) -> str:
    """A constant that holds metric units becomes the one for the units shown, so the line still adds up."""
    if first := re.match(r"[0-9.]+(?= [*×/] )", product):
        return number(float(first[0]) * factor, 5) + product[first.end() :]
    if last := re.search(r"(?<= / )[0-9.]+$", product):
        return product[: last.start()] + number(float(last[0]) / factor, 5)
    return f"{product} * {number(factor, 5)}"


def _written(formula: Formula, write: Callable[[str], str]) -> str:
    text = formula.text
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
