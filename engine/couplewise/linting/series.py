"""Finds the figure that does not belong in a row of numbers."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

_SHIFTS = (-3, -2, -1, 1, 2, 3)  # places that a decimal point may have slipped
# The share of a power of ten by which moving the point must smooth each step next to a figure.
_SMOOTHER = 0.55
_FAR_APART = 5
_MOST_SLIPS = 10


def slips_in_series(values: Sequence[float]) -> dict[int, float]:
    """By position, the value that would fit, where moving the point makes the steps much more even."""
    places = [place for place, value in enumerate(values) if value > 0]
    logs = [math.log10(values[place]) for place in places]
    found: dict[int, float] = {}
    while len(logs) > 2 and len(found) < _MOST_SLIPS:
        steps = [after - before for before, after in pairwise(logs)]
        usual = min(steps, key=abs) if len(steps) == 2 else median(steps)
        suspects = {
            i + side for i, step in enumerate(steps) if abs(step - usual) > _SMOOTHER for side in (0, 1)
        }
        mends = [(_gain(steps, usual, i, shift), i, shift) for i in suspects for shift in _SHIFTS]
        gain, index, shift = max((m for m in mends if places[m[1]] not in found), default=(0.0, 0, 0))
        if not gain:
            break
        logs[index] += shift
        found[places[index]] = values[places[index]] * 10.0**shift
    return found


def slips_among_peers(values: Sequence[float]) -> dict[int, float]:
    """For factors, which stand in no order but are all of a size."""
    positive = [value for value in values if value > 0]
    if len(positive) < 3:
        return {}
    middle = median(positive)
    offsets = {place: math.log10(v) - math.log10(middle) for place, v in enumerate(values) if v > 0}
    return {
        place: values[place] / 10.0 ** round(offset)
        for place, offset in offsets.items()
        if math.log10(_FAR_APART) < abs(offset) < max(_SHIFTS) + 0.5
    }


def breaks_in_rise(values: Sequence[float]) -> dict[int, int]:
    """The position of each figure that is out of line, with that of the neighbour which shows it."""
    found: dict[int, int] = {}
    for after in range(1, len(values)):
        if values[after] < values[before := after - 1]:
            fits_without_before = before == 0 or values[before - 1] <= values[after]
            fits_without_after = after + 1 == len(values) or values[before] <= values[after + 1]
            blames_before = fits_without_before and (
                not fits_without_after or _kink(values, before) > _kink(values, after) > 0
            )
            found |= {before: after} if blames_before else {after: before}
    return found


def _kink(values: Sequence[float], index: int) -> float:
    """How far a figure is from the geometric mean of its neighbours; 0 if that cannot be told."""
    logs = [math.log(abs(value)) for value in values[max(index - 1, 0) : index + 2] if value]
    return abs(logs[1] - (logs[0] + logs[2]) / 2) if len(logs) == 3 else 0.0


def _gain(steps: list[float], usual: float, index: int, shift: int) -> float:
    """How much more even the steps to and from a figure become; 0 if that is not enough to tell."""
    moved = [(steps[index - 1], shift)] * (index > 0) + [(step, -shift) for step in steps[index : index + 1]]
    gain = sum(abs(step - usual) - abs(step + change - usual) for step, change in moved)
    return gain if gain > _SMOOTHER * len(moved) else 0.0
