"""The kinds of quantity and their units, built from the `units:` section of the facts."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from couplewise.errors import MistakeError
from couplewise.reading.values.numbers import plain_signs

Dimension = tuple[tuple[str, int], ...]
_BASE = re.compile(r"([A-Za-z]+)(-?[0-9]{1,2})?")
_JOINERS = re.compile(r"(?<=.)[ ·⋅∙•×*.^-]+(?=.)|\.$")


@dataclass(frozen=True)
class Unit:
    """A value in this unit is `value * factor + offset` in the base unit of its kind."""

    name: str
    kind: str
    factor: float
    offset: float
    dimension: Dimension
    us: str | None
    fractions: bool = False
    thousands_up_to: float = math.inf


def spelling_key(spelling: str) -> str:
    """The same for N·m, N-m and Nm, or for m² and m^2. Case is kept."""
    text = plain_signs(spelling)
    if not text.isascii():
        text = plain_signs(unicodedata.normalize("NFKC", text))
    return _JOINERS.sub("", text)


class Kind:
    """Units that convert into each other, with the ways they are written."""

    def __init__(self, name: str, entry: Mapping[str, Any]) -> None:
        self.name = name
        self.units: list[Unit] = []
        self.spellings: list[tuple[str, Unit]] = []
        self.exact: dict[str, Unit] = {}
        self.any_case: dict[str, Unit] = {}
        self.vague = {spelling_key(spelling).lower() for spelling in entry.get("vague", ())}
        self._entry = entry
        dimension = _dimension(name, str(entry.get("dimension", "")))
        for unit_name, details in entry.get("units", {}).items():
            self._add(_unit(unit_name, name, dimension, details), details)
        names = [unit.name for unit in self.units]
        for unit in self.units:
            if unit.us and unit.us not in names:
                raise MistakeError(
                    "unknown-unit",
                    f"{unit.name} has us: {unit.us}, which is not a unit of {name}",
                    f"Use one of {', '.join(names)}.",
                )

    def find(self, spelling: str, usual: Unit) -> Unit | None:
        """`usual` is what a vague spelling, such as a bare degree sign, stands for."""
        key = spelling_key(spelling)
        if key.lower() in self.vague:
            return usual
        return self.exact.get(key) or self.any_case.get(key.lower())

    @cached_property
    def _marks(self) -> re.Pattern[str] | None:
        return _marks_pattern(self._entry)

    def without_marks(self, text: str) -> str:
        """The text without a sign before it or a fit after it."""
        return self._marks.sub("", text).strip() if self._marks else text

    def _add(self, unit: Unit, details: Mapping[str, Any]) -> None:
        self.units.append(unit)
        for spelling in (unit.name, *details.get("also", ())):
            key = spelling_key(spelling)
            self.spellings.append((spelling, unit))
            self.exact[key] = unit
            if not _is_set(details, "exact_case"):
                claim(self.any_case, key.lower(), spelling, unit)


def claim(owners: dict[str, Unit], key: str, spelling: str, unit: Unit) -> None:
    """Give a spelling to a unit, unless another has it."""
    owner = owners.setdefault(key, unit)
    if owner is not unit:
        raise MistakeError(
            "repeated-unit",
            f"'{spelling}' stands for both {owner.name} ({owner.kind}) and {unit.name} ({unit.kind})",
            "Keep the spelling for one of them, or set exact_case if they differ by case alone.",
        )


def _unit(name: str, kind: str, dimension: Dimension, details: Mapping[str, Any]) -> Unit:
    def figure(key: str, default: float | None = None) -> float:
        if key not in details and default is not None:
            return default
        try:
            value = float(details.get(key, ""))
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value) or (key == "factor" and value <= 0):
            wanted = "a number above zero" if key == "factor" else "a number"
            raise MistakeError(
                "bad-unit",
                f"the {key} of {name} is '{details.get(key, '')}'",
                f"Write {wanted}, with a decimal point.",
            )
        return value

    return Unit(
        name=name,
        kind=kind,
        factor=figure("factor"),
        offset=figure("offset", 0.0),
        dimension=dimension,
        us=details.get("us") or None,
        fractions=_is_set(details, "fractions"),
        thousands_up_to=figure("thousands_up_to", math.inf),
    )


def _is_set(details: Mapping[str, Any], key: str) -> bool:
    return str(details.get(key)).lower() in ("true", "yes")


def _dimension(kind: str, text: str) -> Dimension:
    if text == "1":
        return ()
    exponents: dict[str, int] = {}
    for part in text.split() or [""]:
        match = _BASE.fullmatch(part)
        if not match or match[1] in exponents:
            raise MistakeError(
                "bad-unit",
                f"the dimension of {kind} is '{text}'",
                "Write each base dimension once with its exponent (a2 b-1), or 1 for none.",
            )
        exponents[match[1]] = int(match[2] or 1)
    return tuple(sorted((base, exponent) for base, exponent in exponents.items() if exponent))


def _marks_pattern(entry: Mapping[str, Any]) -> re.Pattern[str] | None:
    def any_of(words: list[str]) -> str:
        return "(?:" + "|".join(map(re.escape, sorted(words, key=len, reverse=True))) + ")"

    patterns = []
    if prefixes := entry.get("prefixes"):
        patterns.append("^" + any_of(prefixes))
    if fits := entry.get("fits"):
        fit = any_of(fits.get("letters", [])) + any_of(fits.get("grades", []))
        # Straight after a digit, e6 is a power of ten.
        patterns.append(rf"(?: |(?<=\d)(?!e))\(?{fit}(?: ?/ ?{fit})?\)?$")
    return re.compile("|".join(patterns), re.IGNORECASE) if patterns else None
