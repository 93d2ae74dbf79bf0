"""Lays out boxes and arrows from left to right, and draws them as SVG. It needs no system package."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from couplewise.presenting.formulas import with_subscripts
from couplewise.presenting.pages import render

# Fill, border and legend of each style.
STYLES = {
    "input": ("#e6effa", "#3b6fb0", "given"),
    "assumption": ("#fff4dc", "#b7791f", "assumed or borrowed"),
    "fact": ("#ffffff", "#66727f", "worked out"),
    "pass": ("#e5f4e9", "#2b7a43", "passes"),
    "fail": ("#fbe9e7", "#b3362a", "fails"),
    "open": ("#f2f2f4", "#8a8f98", "not known"),
    "result": ("#1f3a56", "#1f3a56", "result"),
}
_WIDTH, _GAP, _MARGIN, _LINE, _PADDING, _LETTERS, _LEGEND = 130, 32, 6, 13, 6, 22, 26
_SWEEPS = 12


@dataclass
class Box:
    id: str
    style: str
    lines: list[tuple[str, bool]]  # each with whether it is bold
    nodes: list[str] = field(default_factory=list)  # what the box stands for, for whoever makes it clickable
    href: str = ""


class _Drawn(NamedTuple):
    box: Box
    x: float
    y: float
    height: float
    lines: list[tuple[list[tuple[str, bool]], bool]]


def columns_of(boxes: Iterable[str], arrows: Iterable[tuple[str, str]]) -> dict[str, int]:
    """Each box as far to the right as it can go, next to what uses it."""
    users: dict[str, list[str]] = {box: [] for box in boxes}
    for start, end in arrows:
        users[start].append(end)
    depth: dict[str, int] = {}
    for box in TopologicalSorter(users).static_order():
        depth[box] = max((depth[user] + 1 for user in users[box]), default=0)
    deepest = max(depth.values(), default=0)
    return {box: deepest - depth[box] for box in users}


def draw(
    boxes: Sequence[Box], arrows: Sequence[tuple[str, str]], title: str, legend: dict[str, str] | None = None
) -> str:
    """The arrows must not form a circle. `legend` renames styles."""
    lines = {
        box.id: [(with_subscripts(part), bold) for text, bold in box.lines for part in _wrapped(text, bold)]
        for box in boxes
    }
    heights = {name: 2.0 * _PADDING + _LINE * len(texts) for name, texts in lines.items()}
    column = columns_of(heights, arrows)
    routes = [_route(start, end, column, heights) for start, end in arrows]
    middle = _arrange(
        column, heights, list(dict.fromkeys(step for route in routes for step in pairwise(route)))
    )
    left = {name: _MARGIN + index * (_WIDTH + _GAP) for name, index in column.items()}
    drawn = [
        _Drawn(b, left[b.id], round(middle[b.id] - heights[b.id] / 2, 1), heights[b.id], lines[b.id])
        for b in boxes
    ]
    used = {box.style for box in boxes} - {"result"}
    keys = [
        (style, (legend or {}).get(style, name)) for style, (_, _, name) in STYLES.items() if style in used
    ]
    return render(
        "diagram.svg",
        title=title,
        boxes=drawn,
        paths=list(dict.fromkeys(_path(route, left, middle) for route in routes)),
        styles=STYLES,
        keys=keys,
        width=max(
            max(left.values(), default=0) + _WIDTH + _MARGIN, sum(34 + 6 * len(name) for _, name in keys)
        ),
        height=round(
            max((middle[name] + heights[name] / 2 for name in middle), default=0) + _MARGIN + _LEGEND
        ),
        box_width=_WIDTH,
        line_height=_LINE,
        padding=_PADDING,
    )


def _wrapped(text: str, bold: bool) -> list[str]:
    return textwrap.wrap(text, _LETTERS - 2 * bold + text.count("_"), max_lines=6, placeholder=" …")


def _route(start: str, end: str, column: dict[str, int], heights: dict[str, float]) -> list[str]:
    """A long arrow gets a lane of its own in each column that it crosses; arrows from one box share it."""
    lanes = {f"{start}\0{index}": index for index in range(column[start] + 1, column[end])}
    column |= lanes
    heights |= dict.fromkeys(lanes, 0.0)
    return [start, *lanes, end]


def _arrange(
    column: dict[str, int], heights: dict[str, float], steps: list[tuple[str, str]]
) -> dict[str, float]:
    """The middle of each box: sweeps pull it level with its neighbours, and the tidiest sweep is kept."""
    columns = [[name for name in column if column[name] == index] for index in sorted(set(column.values()))]
    before = {name: [start for start, end in steps if end == name] for name in column}
    after = {name: [end for start, end in steps if start == name] for name in column}
    middle: dict[str, float] = {}
    for names in columns:
        middle |= _stacked(names, dict.fromkeys(names, 0.0), heights)
    best = (float("inf"), middle)
    for sweep in range(_SWEEPS):
        neighbours = before if sweep % 2 else after
        for names in columns if sweep % 2 else columns[::-1]:
            wanted = {
                name: fmean(middle[n] for n in neighbours[name] or after[name] or [name]) for name in names
            }
            names.sort(key=wanted.__getitem__)
            middle = middle | _stacked(names, wanted, heights)
        best = min(best, (_untidiness(steps, column, middle), middle), key=lambda option: option[0])
    top = min((y - heights[name] / 2 for name, y in best[1].items()), default=0)
    return {name: y - top + _MARGIN for name, y in best[1].items()}


def _stacked(names: list[str], wanted: dict[str, float], heights: dict[str, float]) -> dict[str, float]:
    """As near to where each wants to be as their order allows: boxes that collide move as one."""
    offsets, reach = [], 0.0
    for name in names:
        offsets.append(reach + heights[name] / 2)
        reach += heights[name] + 9
    groups: list[list[float]] = []
    for name, offset in zip(names, offsets, strict=True):
        groups.append([wanted[name] - offset])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    shifts = [fmean(group) for group in groups for _ in group]
    return {name: offset + shift for name, offset, shift in zip(names, offsets, shifts, strict=True)}


def _untidiness(steps: list[tuple[str, str]], column: dict[str, int], middle: dict[str, float]) -> float:
    crossings = sum(
        column[a] == column[c] and middle[a] < middle[c] and middle[b] > middle[d]
        for a, b in steps
        for c, d in steps
    )
    return 150 * crossings + sum(abs(middle[a] - middle[b]) for a, b in steps)


def _path(route: list[str], left: dict[str, int], middle: dict[str, float]) -> str:
    path = f"M{left[route[0]] + _WIDTH} {middle[route[0]]:.1f}"
    for start, end in pairwise(route):
        bend, y = left[end] - _GAP / 2, middle[end]
        path += f"C{bend} {middle[start]:.1f} {bend - 3} {y:.1f} {left[end] - 5} {y:.1f}"
        path += f"H{left[end] + _WIDTH}" if end != route[-1] else f"H{left[end] - 1}"
    return path
