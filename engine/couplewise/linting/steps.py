"""Finds the figure that is out of step with its series, though it keeps the trend and the decimal point."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from statistics import median

# Distances are natural logarithms of ratios, so 0.1 is about 10 %. The makers' own tables stay within these.
_FAR_OFF = 0.55  # from where the neighbours put a figure
_OFF_IF_DIGITS_EXPLAIN_IT = 0.35
_IN_PROPORTION = 0.06  # two columns, in all their other rows
_OUT_OF_PROPORTION = 0.2
_FEWEST_SIZES = 4

Columns = Mapping[str, Sequence[float]]  # each has a positive figure for each size


def out_of_step(columns: Columns) -> Iterator[tuple[str, int, str]]:
    """The column and position of each such figure, and what shows it."""
    if any(len(values) < _FEWEST_SIZES for values in columns.values()):
        return
    logs = {name: [math.log(value) for value in values] for name, values in columns.items()}
    offsets = {name: _offsets(series) for name, series in logs.items()}
    for name, values in columns.items():
        if found := _out_of_proportion(name, logs, offsets):
            place, other, expected = found
            yield (
                name,
                place,
                f"its proportion to {other} in the other rows gives {_about(values[place], expected)}",
            )
        elif (place := _off_its_neighbours(name, values, offsets)) >= 0:
            expected = values[place] / math.exp(offsets[name][place])
            yield name, place, f"its neighbours suggest {_about(values[place], expected)}"


def with_digits_swapped(value: float) -> list[float]:
    """Each figure that two neighbouring digits in the wrong order would turn into this one."""
    text = f"{value:.12g}"
    places = [place for place, sign in enumerate(text) if sign.isdigit()] if "e" not in text else []
    while places and text[places[0]] == "0":  # these only place the point
        del places[0]
    found = []
    for first, second in pairwise(places):
        signs = list(text)
        signs[first], signs[second] = signs[second], signs[first]
        if signs != list(text) and signs[places[0]] != "0":
            found.append(float("".join(signs)))
    return found


def _offsets(logs: Sequence[float]) -> list[float]:
    """How far each figure lies from between its neighbours; at an end, from the usual step."""
    step = median(after - before for before, after in pairwise(logs))
    inner = [logs[place] - (logs[place - 1] + logs[place + 1]) / 2 for place in range(1, len(logs) - 1)]
    return [logs[0] - logs[1] + step, *inner, logs[-1] - logs[-2] - step]


def _out_of_proportion(name: str, logs: Columns, offsets: Columns) -> tuple[int, str, float] | None:
    for other in (other for other in logs if other != name and len(logs[name]) > _FEWEST_SIZES):
        ratios = [own - theirs for own, theirs in zip(logs[name], logs[other], strict=True)]
        usual = median(ratios)
        odd = [place for place, ratio in enumerate(ratios) if abs(ratio - usual) > _IN_PROPORTION]
        if len(odd) == 1 and abs(ratios[place := odd[0]] - usual) > _OUT_OF_PROPORTION:
            is_to_blame = abs(offsets[name][place]) > abs(offsets[other][place])
            if is_to_blame:
                return place, other, math.exp(logs[other][place] + usual)
    return None


def _off_its_neighbours(name: str, values: Sequence[float], offsets: Columns) -> int:
    """Its position, or -1. An uneven step between two sizes shows in the other columns too, and is no slip."""
    own = offsets[name]
    for place in sorted(range(len(own)), key=lambda place: -abs(own[place]))[:2]:
        offset = own[place]
        if any(other is not own and other[place] / offset > 0.5 for other in offsets.values() if offset):
            continue
        expected = values[place] / math.exp(offset)
        if abs(offset) > _OFF_IF_DIGITS_EXPLAIN_IT and _meant(values[place], expected):
            return place
        elsewhere = [abs(other) for at, other in enumerate(own) if abs(at - place) > 1]
        if place and abs(offset) > _FAR_OFF and max(elsewhere) < abs(offset) / 2:
            return place
    return -1


def _meant(value: float, expected: float) -> float | None:
    """The figure with two digits swapped back, if that fits much better."""
    error = abs(math.log(value / expected))
    fitting = (
        swapped for swapped in with_digits_swapped(value) if abs(math.log(swapped / expected)) < error / 4
    )
    return next(fitting, None)


def _about(value: float, expected: float) -> str:
    meant = _meant(value, expected)
    return f"about {float(f'{expected:.3g}'):.12g}" + (
        f", as {meant:.12g} with two digits swapped back would be" if meant else ""
    )
