"""The drive train as a small drawing: driver, coupling, gearbox, coupling, machine."""

import textwrap
from collections.abc import Mapping
from typing import Any

from couplewise.presenting.comparison import coupling_name
from couplewise.presenting.dimensions import bore_text, is_assumed, reported_number, shaft_text
from couplewise.presenting.figures import Figures
from couplewise.presenting.pages import render
from couplewise.selecting.result import Result
from couplewise.wording import number

Part = dict[str, Any]
_MACHINE_WIDTH, _GEARBOX_WIDTH, _COUPLING_WIDTH = 104, 70, 200
_LETTERS, _LINES = 16, 3  # of a name in its box


def train_svg(couplings: Mapping[str, Result], figures: Figures) -> str:
    """From the result to show at each position; the position is "" where there is no gearbox."""
    first = next(iter(couplings.values()))
    parts = [_driver(first, figures)]
    for position in ("", "input"):
        parts += [_coupling(couplings[position], figures)] if position in couplings else []
    if "" not in couplings:
        parts.append(_gearbox(couplings))
        parts += [_coupling(couplings["output"], figures)] if "output" in couplings else []
    parts.append(_machine(first))
    left = 2
    for part in parts:
        part["middle"] = left + part["width"] / 2
        left += part["width"]
    return render("train.svg", title="The drive train", width=left + 2, height=100, parts=parts)


def _driver(result: Result, figures: Figures) -> Part:
    vocabulary, values = figures.vocabulary, result.run.values
    driver, power = (vocabulary.reported.get(mark, "") for mark in ("driver", "power_kw"))
    name = figures.fact(driver, values[driver]) if isinstance(values.get(driver), str) else "driver"
    rating = [figures.fact(power, values[power])] if power in result.application.values else []
    return _box("driver", _MACHINE_WIDTH, name, rating)


def _gearbox(couplings: Mapping[str, Result]) -> Part:
    ratio = reported_number(next(iter(couplings.values())), "ratio")
    shown = (f"{number(ratio)} : 1" if ratio >= 1 else f"1 : {number(1 / ratio)}") if ratio else ""
    return _box("gearbox", _GEARBOX_WIDTH, "gearbox", [shown] if shown else [])


def _machine(result: Result) -> Part:
    inputs, given = result.method.vocabulary.inputs, result.application.values
    names = (str(given[name]) for name in given if name in inputs and inputs[name].type == "machine")
    return _box("machine", _MACHINE_WIDTH, next(names, "driven machine"), [])


def _box(kind: str, width: int, name: str, details: list[str]) -> Part:
    lines = textwrap.wrap(name[:1].upper() + name[1:], _LETTERS, max_lines=_LINES, placeholder="…")
    return {"kind": kind, "width": width, "lines": lines + details, "bold": len(lines)}


def _coupling(result: Result, figures: Figures) -> Part:
    return {
        "kind": "coupling",
        "width": _COUPLING_WIDTH,
        "name": coupling_name(result) if result.size else "No size",
        "lines": [_duty(result, figures)],
        "shafts": [_shaft(result, side, figures) for side in figures.vocabulary.shafts],
    }


def _duty(result: Result, figures: Figures) -> str:
    """Over a range of speeds, the torque is that of the worst point."""
    marks = ("speed_min_rpm", "speed_rpm", "speed_max_rpm")
    low, rated, high = (reported_number(result, mark) for mark in marks)
    ends = [rated if end is None else end for end in (low, high)]
    speeds = list(dict.fromkeys(number(end) for end in ends if end is not None))
    parts = [f"{' to '.join(speeds)} rpm"] if speeds else []
    if torque := reported_number(result, "drive_torque_nm"):
        parts.append("up to " * (len(speeds) > 1) + figures.number(torque, "Nm"))
    return " · ".join(parts)


def _shaft(result: Result, side: str, figures: Figures) -> list[str]:
    """Above the shaft, and below it whether it is assumed, or in US units a metric shaft's own size."""
    diameter = result.value(figures.vocabulary.shafts[side])
    if fits := result.hubs.get(side):
        text = bore_text(result, fits[0], figures)
    elif isinstance(diameter, float):
        text = shaft_text(diameter, figures)
    else:
        return ["Ø not given"]
    above, _, below = f"Ø {text}".replace(" (", "\n(").partition("\n")
    return [above, "assumed" if is_assumed(result, side) else below]
