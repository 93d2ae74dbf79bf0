"""Sets of values that a fact may take: their common part, their wording and an example."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from couplewise.model.bands import Band
from couplewise.model.quantities import Quantity
from couplewise.model.values import Known
from couplewise.wording import listing, number


@dataclass(frozen=True)
class AllBut:
    """Any word but these."""

    words: frozenset[Known]


Values = Band | frozenset[Known] | AllBut
NOTHING: Values = frozenset()


def common(first: Values | None, second: Values | None) -> Values | None:
    """None stands for any value. Only an empty result is equal to NOTHING."""
    if first is None or second is None:
        return second if first is None else first
    if isinstance(first, frozenset):
        if isinstance(second, frozenset):
            return first & second
        if isinstance(second, AllBut):
            return first - second.words
        return frozenset(value for value in first if isinstance(value, float) and second.holds(value))
    if isinstance(second, frozenset):
        return common(second, first)
    if isinstance(first, Band) and isinstance(second, Band):
        low, lacks_low = max((first.low, not first.has_low), (second.low, not second.has_low))
        high, has_high = min((first.high, first.has_high), (second.high, second.has_high))
        is_filled = low < high or (low == high and has_high and not lacks_low)
        return Band(low, high, not lacks_low, has_high) if is_filled else NOTHING
    both = isinstance(first, AllBut) and isinstance(second, AllBut)
    return AllBut(first.words | second.words) if both else NOTHING  # type: ignore[union-attr]


def whole_numbers(band: Band) -> Values:
    """'over 3 under 7' is 4 to 6, and 'over 3 under 4' is nothing."""
    low, high = band.low, band.high
    if math.isfinite(low):
        low = float(math.ceil(low) if band.has_low else math.floor(low) + 1)
    if math.isfinite(high):
        high = float(math.floor(high) if band.has_high else math.ceil(high) - 1)
    return Band(low, high, math.isfinite(low), math.isfinite(high)) if low <= high else NOTHING


def example_of(values: Values) -> str:
    """As it would be typed; from a band, a round number near its middle, or low in a wide one."""
    if isinstance(values, AllBut):
        return "..."
    if isinstance(values, frozenset):
        return _typed(min(values))
    low, high = values.low, values.high
    middle = next(x for x in ((low + high) / 2, low + 1, high - 1, 0.0) if math.isfinite(x))
    middle = min(middle, max(2 * low, 0) + 10)
    rounded = (float(round(middle, digits)) for digits in range(13))
    return _typed(next((x for x in rounded if common(values, Band(x, x, True, True)) != NOTHING), middle))


def described(region: Mapping[Quantity, Values]) -> str:
    """Such as 'starts_per_hour over 25 up to 30 and load_class G or M'."""
    return listing(f"{key.name} {_worded(values)}" for key, values in region.items()) or "any values"


def _worded(values: Values) -> str:
    if isinstance(values, Band):
        return str(values)
    if isinstance(values, AllBut):
        return f"other than {_worded(values.words)}"
    return " or ".join(map(_typed, sorted(values)))


def _typed(value: Known) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return number(value, 12) if isinstance(value, float) else str(value)
