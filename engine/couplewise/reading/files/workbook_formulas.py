"""Tells a formula whose result is 0 from one that was never calculated.

Programs that write workbooks without calculating them store 0 for each formula and ask for a
calculation on opening. LibreOffice ignores that request, and saves the zeros as if they were results.
"""

import ast
import operator
from collections.abc import Callable

from couplewise import limits
from couplewise.reading.files.rows import BadCell

Address = tuple[int, int]  # the row from 1, and the column from 0

_NEVER_CALCULATED = (
    "the cell is a formula that was saved as 0 without being calculated; recalculate the workbook "
    "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it, or type the value"
)
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class Formulas:
    """Those of one sheet."""

    def __init__(self) -> None:
        self._zeros: dict[Address, str] = {}
        self._has_results = False

    def note(self, address: Address, formula: str, is_zero: bool) -> None:
        if is_zero:
            self._zeros[address] = formula
        else:
            self._has_results = True

    def uncalculated(self, *, asks_for_calculation: bool, may_keep_zeros: bool) -> dict[Address, BadCell]:
        """`may_keep_zeros`: the program that saved the file may have passed another's zeros on."""
        results = {address: _result(formula) for address, formula in self._zeros.items()}
        is_stale = asks_for_calculation or any(results.values()) or (may_keep_zeros and not self._has_results)
        return {
            address: BadCell(f"={formula}" if formula else "0", _NEVER_CALCULATED)
            for address, formula in self._zeros.items()
            if is_stale and results[address] != 0
        }


def _result(formula: str) -> float | None:
    """Only of plain arithmetic on figures. It serves as a test of the stored 0, never as the value."""
    if len(formula) > limits.VALUE_LENGTH or formula.strip("0123456789.+-*/() "):
        return None
    try:
        return round(_value(ast.parse(formula.strip(), mode="eval").body), 12)
    except (SyntaxError, ValueError, ArithmeticError):
        return None


def _value(node: ast.expr) -> float:
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        return float(node.value)
    if isinstance(node, ast.UnaryOp):
        return -_value(node.operand) if isinstance(node.op, ast.USub) else _value(node.operand)
    if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
        return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
    raise ValueError("not plain arithmetic")
