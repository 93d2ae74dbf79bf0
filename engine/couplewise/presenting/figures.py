"""Figures with their units, and with US units beside them on request."""

from dataclasses import dataclass

from couplewise.justifying.checks import Check
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import number, with_unit


@dataclass(frozen=True)
class Figures:
    vocabulary: Vocabulary
    us: bool = False

    def fact(self, name: str, value: Known | None, digits: int = 4) -> str:
        quantity = self.vocabulary.quantities[name]
        if value is None:
            return "unknown"
        return self.number(value, quantity.unit, digits) if isinstance(value, float) else quantity.show(value)

    def number(self, value: float, unit: str, digits: int = 4) -> str:
        return with_unit(number(value, digits), unit) + self.beside([value], unit)

    def statement(self, check: Check) -> str:
        if check.required is None or check.status == "not_checked":
            return check.statement
        limits = [limit for limit in (check.permitted_from, check.permitted) if limit is not None]
        if not (us := self._in_us([check.required], check.unit)):
            return check.statement
        return f"{check.statement} ({us}{f' against {self._in_us(limits, check.unit)}' * bool(limits)})"

    def torques(self, required: float | None, rated: float | None) -> str:
        """Required against rated."""
        torques = [nm for nm in (required, rated) if nm is not None]
        return f"{' / '.join(map(number, torques))} Nm{self.beside(torques, 'Nm', ' / ')}" if required else ""

    def beside(self, values: list[float], unit: str, joint: str = " to ") -> str:
        """The same values in brackets, or nothing."""
        us = self._in_us(values, unit, joint)
        return f" ({us})" if us else ""

    def _in_us(self, values: list[float], unit: str, joint: str = " to ") -> str:
        units = self.vocabulary.units
        other = units[unit].us if self.us and unit else None
        return (
            with_unit(joint.join(number(units.convert(v, unit, other)) for v in values), other)
            if other
            else ""
        )
