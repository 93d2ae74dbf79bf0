"""Turns the metric figures in a finished sentence into US units.

Rules, checks and errors all write a figure as a number and its unit, so one reader serves them all,
the sentences of a company's own rules included.
"""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from couplewise.reading.values.units import Units
from couplewise.wording import number, with_unit

_NUMBER = r"[-−]?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?"
_DIGITS = re.compile(f"({_NUMBER})")
# Several numbers may share one unit. A size shares none: 'D 120 up to 50 °C', 'D 40 and 50 mm'.
_SHARING = (
    rf"(?:(?<=over )|(?<=from )){_NUMBER} (?:up to|under) {_NUMBER}",
    rf"{_NUMBER}(?: (?:to|×|x|/) {_NUMBER})+",
    rf"(?<![A-Z] )(?<!size )(?P<listed>{_NUMBER}(?:(?:,| and| or) {_NUMBER})+)",
    _NUMBER,
)
_QUOTED = r"(?<!\w)'[^'\n]*'(?!\w)|(?<!\w)\"[^\"\n]*\"|`[^`\n]*`"
_WIDEST_LIST = 4  # '38 and 40 mm' are two bores, '2 and 40 °C' are a factor and a temperature


def unit_name(unit: str) -> str:
    """As US catalogues print it: lb·in for lbf·in."""
    return unit.replace("lbf·", "lb·")


def converted_digits(value: float) -> int:
    """A figure that was typed or printed in this unit comes back whole; any other is rounded."""
    if math.isclose(float(f"{value:.6g}"), value, rel_tol=1e-9):
        return 6
    return 3 if abs(value) < 1 else 4


def in_us_units(text: str, units: Units, keep: Iterable[str] = ()) -> str:
    """Text in quotes and each text in `keep` stay as they are, and so does the bracket of '2 in (50.8 mm)'."""
    pattern = _pattern(units, tuple(keep))
    figures = [found for found in pattern.finditer(text) if found["unit"]]
    digits = _digits_to_keep_apart(figures, units)

    def in_us(found: re.Match[str]) -> str:
        if found["asked"]:  # a bare number is metric in either system, so the unit must be typed
            return f"(with its unit, such as {unit_name(units[found['asked']].us or '')})"
        if found["section"]:  # of a part such as a key, which is ordered by its metric size
            section = f"{found['width']} × {found['height']} {found['section']}"
            return f"{in_us_units(section, units)} ({section})"
        if not found["unit"]:
            return found[0]
        if found["us"]:
            return f"{found['us']} ({found['numbers']} {found['unit']})"
        return _converted(found, units, digits)

    return pattern.sub(in_us, text)


@lru_cache(maxsize=64)
def _pattern(units: Units, keep: tuple[str, ...]) -> re.Pattern[str]:
    metric = _any_of(name for name in units if units[name].us)
    us = _any_of(spelt for name in units if (other := units[name].us) for spelt in (other, unit_name(other)))
    ends = r"(?![\w²·]|/\w)"
    kept = [
        *map(re.escape, sorted(keep, key=len, reverse=True)),
        _QUOTED,
        rf"(?<=[0-9] )(?:{us}) \([-−0-9. ×]+ (?:{metric})\)",
    ]
    figure = rf"(?<![\w.,/-])(?P<numbers>{'|'.join(_SHARING)}) (?P<unit>{metric}){ends}"
    beside = rf"(?: \((?P<us>[-−0-9. /]+ (?:{us}))\))?"
    section = (
        rf"(?<![\w.,/-])(?P<width>{_NUMBER}) (?P<section>{metric}) × (?P<height>{_NUMBER}) (?P=section){ends}"
    )
    return re.compile("|".join([*kept, section, figure + beside, rf"\(in (?P<asked>{metric})\)"]))


def _any_of(names: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(set(names), key=len, reverse=True))) or "(?!)"


def _converted(found: re.Match[str], units: Units, digits: int) -> str:
    unit, parts = found["unit"], _DIGITS.split(found["numbers"])
    us = units[unit].us or unit
    places = range(1, len(parts), 2)
    if found["listed"] and not _is_one_series([_value(parts[place]) for place in places]):
        places = places[-1:]
    for place in places:
        parts[place] = _rounded(units.convert(_value(parts[place]), unit, us), digits)
    return with_unit("".join(parts), unit_name(us))


def _is_one_series(values: list[float]) -> bool:
    return all(low < high and (low <= 0 or high <= _WIDEST_LIST * low) for low, high in pairwise(values))


def _value(text: str) -> float:
    return float(text.replace("−", "-"))


def _rounded(value: float, digits: int) -> str:
    """The sentence held a rounded figure, so more digits than these would be made up."""
    digits = max(digits, converted_digits(value))
    return number(float(f"{value * (1 + 1e-14):.{digits}g}"), digits)


def _digits_to_keep_apart(figures: list[re.Match[str]], units: Units) -> int:
    """So that a failed check never reads '7744 lb·in against 7744 lb·in permitted'."""
    values = {
        (us, units.convert(_value(text), found["unit"], us))
        for found in figures
        if (us := units[found["unit"]].us)
        for text in _DIGITS.findall(found["numbers"])
    }
    apart = (n for n in range(3, 12) if len({(us, _rounded(v, n)) for us, v in values}) == len(values))
    return next(apart, 12)
