"""Bands of numbers as a catalogue prints them: 'up to 25', 'over 25 up to 120', '4 to 6'."""

import math
import re
from typing import NamedTuple

from couplewise.errors import MistakeError
from couplewise.model.values import TOLERANCE
from couplewise.wording import number

NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"
_ENDS = re.compile(rf"(?:(over|from) ({NUMBER}))? ?(?:(up to|to|under) ({NUMBER}))?")
_SPAN = re.compile(rf"({NUMBER})(?: to ({NUMBER}))?")
_LONGEST = 80
_YAML_NUMBERS = (
    (
        re.compile(r"(?:^| )[-+−]?0[0-9]"),
        "starts with a zero, which some programs read as another number",
        "Remove the zero, or add the missing decimal point.",
    ),
    (
        re.compile(r"[0-9]:[0-9]"),
        "has a colon, which some programs read as minutes and seconds",
        "Write a ratio as one number: 3 for 3:1.",
    ),
    (
        re.compile(r"\.(?:nan|inf)\b", re.IGNORECASE),
        "is no figure, though some programs read it as one",
        "Write the figure, or `not on file`. For a band with no end, write it like 'over 120'.",
    ),
)


class Band(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    has_low: bool = False
    has_high: bool = False

    def reach(self) -> tuple[float, float]:
        """The lowest and highest value inside, allowing for floating-point noise at the ends."""
        # Zero is exact, so that 'over 0' holds the tiny inertia of an encoder.
        below, above = TOLERANCE * bool(self.low), TOLERANCE * bool(self.high)
        return (
            self.low - below if self.has_low else math.nextafter(self.low + below, math.inf),
            self.high + above if self.has_high else math.nextafter(self.high - above, -math.inf),
        )

    def holds(self, value: float) -> bool:
        if value > self.high + TOLERANCE or value < self.low - TOLERANCE:  # most rows of a table stop here
            return False
        if self.low + TOLERANCE < value < self.high - TOLERANCE:
            return True
        low, high = self.reach()
        return low <= value <= high

    def __str__(self) -> str:
        if self.low == self.high:
            return number(self.low, 12)
        low = f"{'from' if self.has_low else 'over'} {number(self.low, 12)}" * math.isfinite(self.low)
        high = f"{'up to' if self.has_high else 'under'} {number(self.high, 12)}" * math.isfinite(self.high)
        return f"{low} {high}".strip() or "any"


def refuse_yaml_number(text: str) -> None:
    """YAML has spellings of numbers that other programs would read as another figure than people do."""
    for pattern, fault, mend in _YAML_NUMBERS:
        if pattern.search(text):
            raise MistakeError("yaml-trap", f"'{text[:_LONGEST]}' {fault}.", mend)


def parse_band(text: str) -> Band:
    refuse_yaml_number(text)
    words = text.lower().replace("−", "-") if len(text) <= _LONGEST else ""
    if span := _SPAN.fullmatch(words):
        band = Band(float(span[1]), float(span[2] or span[1]), True, True)
    elif (ends := _ENDS.fullmatch(words)) and (ends[2] or ends[4]):
        low, high = float(ends[2] or "-inf"), float(ends[4] or "inf")
        band = Band(low, high, ends[1] == "from", ends[3] in ("up to", "to"))
    else:
        raise MistakeError(
            "bad-band",
            f"'{text[:_LONGEST]}' is not a band of numbers.",
            "Write it like 'up to 25', 'over 25 up to 120', 'from 30 under 40', '4 to 6', '50' or 'any', "
            "with a decimal point and no unit.",
        )
    if band.low > band.high or (band.low == band.high and not (band.has_low and band.has_high)):
        raise MistakeError("bad-band", f"no number lies in '{text}'.", "Put the lower end first.")
    return band
