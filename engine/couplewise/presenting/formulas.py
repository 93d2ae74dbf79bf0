"""A formula as an engineer writes it: in symbols, or with its figures filled in."""

import re
from collections.abc import Callable, Mapping

from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.values import Known
from couplewise.wording import number

_NAME = re.compile(r"(?<![\w.'\"])[A-Za-z_][\w.]*")
_SUBSCRIPT = re.compile(r"(?:(?<=(?<![\w.])[^\W\d_])|(?<=(?<![\w.])Δ\w))_(\w+(?:\.\d+)?)")
_SIGNS = {"**": "^", "*": "×", ">=": "≥", "<=": "≤", "==": "=", "!=": "≠", "sqrt(": "√(", " ^ 2": "²"}


def in_symbols(formula: Formula, family: Family) -> str:
    return _written(formula, family.symbol)


def filled_in(formula: Formula, family: Family, values: Mapping[str, Known | None]) -> str:
    """An unknown keeps its symbol."""

    def figure(name: str) -> str:
        value = values.get(name)
        if isinstance(value, float):
            return f"({number(value, 5)})" if value < 0 else number(value, 5)
        return family.symbol(name) if value is None else family.vocabulary.quantities[name].show(value)

    return _written(formula, figure)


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
