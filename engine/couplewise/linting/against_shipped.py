"""Holds each changed figure against the shipped one. Only a change that looks like a slip is doubted."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from couplewise.errors import Finding
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.linting.steps import with_digits_swapped
from couplewise.model.bands import NUMBER
from couplewise.model.grid import FOOTNOTE_MARK, Cell, Grid, Row
from couplewise.reading.files.rule_folder import shipped_texts
from couplewise.validating.files import validate

_FIGURE = re.compile(rf"({NUMBER}) ?([^\d\s].*)?")
_FAR = 2  # times as much, or as little
_MEND = "Compare it with the document."


class Changed(NamedTuple):
    """A cell that is a figure in both, in one unit."""

    cell: Cell
    figure: float
    shipped: float


def unlike_shipped(scope: Scope) -> Iterator[Finding]:
    base = scope.rule_base
    for file in sorted(base.files.keys() & shipped_texts().keys()):
        tables = [(t.id, t.grid, t.keys) for t in base.tables[file]]
        tables += [
            (r.id, r.table.grid, tuple(k.name for k in r.table.keys)) for r in base.rules[file] if r.table
        ]
        # A file whose text is the shipped one has been validated already, so this costs little.
        shipped = validate({file: shipped_texts()[file]}).files.get(file, {}) if tables else {}
        if shipped != base.files[file]:
            entries = [entry for key in ("catalogue", "rules") for entry in shipped.get(key, ()) if entry]
            written = {entry["id"]: entry.get("table", entry) for entry in entries}
            for name, grid, keys in tables:
                if "rows" in written.get(name, ()):
                    yield from _in_table(name, grid, keys, written[name])


def _in_table(table: str, grid: Grid, keys: Sequence[str], shipped: Mapping[str, Any]) -> Iterator[Finding]:
    if not set(keys) <= set(shipped["columns"]) & set(grid.columns):
        return
    by_key: dict[tuple[str, ...], list[dict[str, str]]] = {}
    for texts in shipped["rows"]:
        cells = dict(zip(shipped["columns"], (FOOTNOTE_MARK.sub("", text) for text in texts), strict=False))
        by_key.setdefault(tuple(cells[key] for key in keys), []).append(cells)
    swaps: dict[tuple[str, str], list[tuple[Row, str]]] = {}
    for row in grid.rows:
        own = dict(zip(grid.columns, row.cells, strict=True))
        key = tuple(own[name].text for name in keys)
        if len(by_key.get(key, ())) != 1:
            continue
        name = ", ".join(key) or "all sizes"
        changed = dict(_changed(own, by_key[key][0]))
        for first, second in combinations(sorted(changed), 2):
            one, other = changed.get(first), changed.get(second)
            if one and other and (one.figure, other.figure) == (other.shipped, one.shipped):
                swaps.setdefault((first, second), []).append((row, name))
                del changed[first], changed[second]
        for column, change in changed.items():
            if fault := _fault(change):
                figure = f"{column} {change.cell.text} for {name}"
                message = f"{figure} is {by_key[key][0][column]} in the shipped rules: {fault}."
                yield doubt("unlike-shipped", row.place, message, _MEND, f"{table}: {figure}")
    for (first, second), rows in swaps.items():
        where = f"for {rows[0][1]}" if len(rows) == 1 else f"in {len(rows)} rows"
        message = (
            f"{first} and {second} are swapped {where}: the shipped rules have each in the other's place."
        )
        place = rows[0][0].place if len(rows) == 1 else grid.place.at("columns")
        yield doubt("swapped-columns", place, message, _MEND, f"{table}: {first} and {second} {where}")


def _changed(own: Mapping[str, Cell], shipped: Mapping[str, str]) -> Iterator[tuple[str, Changed]]:
    for column, cell in own.items():
        if cell.text != shipped.get(column, cell.text):
            ours, theirs = _FIGURE.fullmatch(cell.text), _FIGURE.fullmatch(shipped[column])
            if ours and theirs and ours[2] == theirs[2] and float(ours[1]) != float(theirs[1]):
                yield column, Changed(cell, float(ours[1]), float(theirs[1]))


def _fault(change: Changed) -> str:
    """A reason excuses a large change. It does not excuse a slip of the keys, unless it corrects the print."""
    notes = change.cell.notes
    if any(note.basis == "corrected" and _is_figure(note.printed, change.shipped) for note in notes):
        return ""
    if change.figure in with_digits_swapped(change.shipped):
        return "two digits are swapped"
    if change.figure * change.shipped <= 0:
        return ""
    ratio = change.figure / change.shipped
    if math.isclose(math.log10(ratio), round(math.log10(ratio)), abs_tol=1e-9):
        return "the decimal point has moved"
    if max(ratio, 1 / ratio) > _FAR and not any(note.by or note.printed for note in notes):
        return f"this is {ratio:.2g} times as much"
    return ""


def _is_figure(text: str, figure: float) -> bool:
    found = _FIGURE.fullmatch(text)
    return bool(found and float(found[1]) == figure)
