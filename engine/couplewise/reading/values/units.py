"""The one reader of quantities, for files, arguments, cells and forms alike."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.values.kinds import Kind, Unit, claim, spelling_key
from couplewise.reading.values.numbers import leading_number, plain_signs, settle

__all__ = ["Unit", "Units"]

# Most values look like this, and have only one reading.
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,2})?").fullmatch
# 45 above 110 in one cell is not 45 110.
_STACKED = re.compile(r"\d *[\r\n]\s*\d").search
_RATIO = re.compile(r"(?:i ?[=≈] ?)?(?P<first>[^:]+?)(?: ?(?::|to) ?(?P<second>[\d.,]+))?", re.IGNORECASE)


class Units:
    """A closed list of units. Where a unit is asked for, "" stands for a pure number."""

    def __init__(self, section: Mapping[str, Any]) -> None:
        self._kinds = {name: Kind(name, entry) for name, entry in section.items()}
        self._units = {unit.name: unit for kind in self._kinds.values() for unit in kind.units}
        self._spellings: dict[str, Unit] = {}
        for kind in self._kinds.values():
            for spelling, unit in kind.spellings:
                claim(self._spellings, spelling_key(spelling), spelling, unit)

    def __contains__(self, name: object) -> bool:
        return name in self._units

    def __getitem__(self, name: str) -> Unit:
        return self._units[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._units)

    def find(self, spelling: str, like: str) -> Unit | None:
        """The unit so spelt, if it is of the same kind as `like`."""
        usual = self._units.get(like)
        return self._kinds[usual.kind].find(spelling, usual) if usual else None

    def kind_of(self, spelling: str) -> str | None:
        """Tells a unit of the wrong kind from a word that is no unit."""
        key = spelling_key(spelling)
        if key in self._spellings:
            return self._spellings[key].kind
        return next((name for name, kind in self._kinds.items() if key.lower() in kind.any_case), None)

    def convert(self, value: float, from_unit: str, to_unit: str) -> float:
        """Rounded to 12 significant digits, so that a value on the edge of a band stays on it."""
        if from_unit == to_unit:
            return value
        source, target = self._units.get(from_unit), self._units.get(to_unit)
        if not source or not target or source.kind != target.kind:
            raise UnreadableError(
                f"{from_unit or 'a pure number'} does not convert to {to_unit or 'a pure number'}"
            )
        result = (value * source.factor + source.offset - target.offset) / target.factor
        if source.offset != target.offset:
            result = round(result, 11)  # near zero, what the subtraction leaves is all noise
        return float(f"{result:.12g}") + 0.0

    def read(
        self,
        value: str | int | float,
        unit: str,
        *,
        decimal_mark: str | None = None,
        written_in: str | None = None,
    ) -> float:
        """The value in `unit`. A bare number is in `written_in` (a column's unit), or else in `unit`."""
        number, source = self.as_written(value, written_in or unit, decimal_mark)
        if source != unit:
            number = self.convert(number, source, unit)
        if math.isinf(number):
            raise UnreadableError(f"'{value}' is too large; check its digits")
        return number + 0.0  # -0 becomes 0

    def as_written(
        self, value: str | int | float, usual: str, decimal_mark: str | None = None
    ) -> tuple[float, str]:
        """The number, and the name of the unit that it is written in: `usual` if it names none."""
        if isinstance(value, str):
            return (float(value), usual) if _PLAIN(value) else self._parse(value, usual, decimal_mark)
        if isinstance(value, bool) or not isinstance(value, int | float) or value != value:
            raise UnreadableError(f"'{value}' is not a number; {self._mend(usual)}")
        try:
            return float(value), usual
        except OverflowError:
            raise UnreadableError("the number is too large; check its digits") from None

    def _parse(self, written: str, usual: str, decimal_mark: str | None) -> tuple[float, str]:
        if len(written) > limits.VALUE_LENGTH:
            raise UnreadableError(
                f"'{written[:20]}...' is over {limits.VALUE_LENGTH} characters long; {self._mend(usual)}"
            )
        is_stacked = _STACKED(written)
        written = " ".join(written.split())
        if is_stacked:
            raise UnreadableError(f"'{written}' is on several lines; {self._mend(usual)}")
        text, unit = plain_signs(written), self._units.get(usual)
        kind = self._kinds[unit.kind] if unit else None
        number = leading_number(kind.without_marks(text) if kind else _without_ratio_signs(text))
        if number is None:
            raise UnreadableError(f"'{written}' is not a number; {self._mend(usual)}")
        if number.rest:
            unit = kind.find(number.rest, unit) if kind and unit else None
            if unit is None:
                raise UnreadableError(f"'{written}' {self._fault(number.rest, kind)}; {self._mend(usual)}")
            # 14801/min is 1480 1/min with its space lost, or 14801 /min.
            if (
                number.rest[0] == "/"
                and text.endswith(glued := f"1{number.rest}")
                and glued in self._spellings
            ):
                raise UnreadableError(
                    f"the last 1 of '{written}' may be part of the unit; {self._mend(usual)}"
                )
        if number.is_fraction and not (unit and unit.fractions):
            takers = [other.name for other in kind.units if other.fractions] if kind else []
            mend = f"add its unit ({', '.join(takers)}) or write" if takers and not number.rest else "write"
            raise UnreadableError(f"'{written}' is a fraction or a pair of values; {mend} one decimal number")
        if unit and abs(number.as_thousands or 0) > unit.thousands_up_to:
            return number.value, unit.name
        return settle(number, decimal_mark, written), unit.name if unit else usual

    def _fault(self, rest: str, wanted: Kind | None) -> str:
        """Why the text after a number is refused."""
        if found := self.kind_of(rest):
            other = f"has a unit of {found}" + (f", not of {wanted.name}" if wanted else "")
            return other.replace("_", " ")
        for spelling, unit in wanted.spellings if wanted else ():
            if spelling_key(spelling).lower() == spelling_key(rest).lower():
                return f"may not mean {unit.name}, where capital and small letters matter"
        if re.match(r"[\W_]*[\d¹²³⁰⁴-⁹](?!/)|\W+$|\D+ \d", rest):
            return "is not a single number"
        return f"has the unknown unit '{rest}'"

    def _mend(self, unit: str) -> str:
        if unit not in self._units:
            return "write one number, without a unit"
        others = [other.name for other in self._kinds[self[unit].kind].units if other.name != unit]
        return f"write one number in {unit}" + (f", or with its unit: {', '.join(others)}" if others else "")


def _without_ratio_signs(text: str) -> str:
    """`20:1` and `i=20` are the pure number 20."""
    ratio = _RATIO.fullmatch(text)
    if not ratio:
        return text
    if ratio["second"] in (None, "1", "1.0", "1,0"):
        return ratio["first"]
    if ratio["first"] == "1":  # makers write a reducer both ways
        raise UnreadableError(
            f"'{text}' may slow down or speed up; write {ratio['second']} for the first, "
            "or a number below 1 for the second"
        )
    return text
