"""Writes into the merged rules who changed what and why, so that every trail and record carries it."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from couplewise.reading.files.rule_folder import LAYER
from couplewise.reading.layers.merging import Change, Merged
from couplewise.reading.layers.targets import REMOVED, Data, mark_of, stem, unmarked
from couplewise.reading.layers.writing import on_one_line
from couplewise.wording import as_sentence

_DOCUMENT = "company-layer"
_CREDITED = ("rules", "catalogue")
_BODIES = ("formula", "check", "advice")
NO_ROW = "no such row"


def credit(merged: Merged) -> None:
    """Only for files that have passed the schema. A part that it refused is simply not found."""
    for change in merged.changes:
        file = merged.files.get(change.target.place.file if change.target else merged.named_file(change))
        if file is None:
            continue
        if not change.is_applied:
            _flag_unapplied(merged, change, file)
        elif change.target and change.target.place.path[:1] in [(section,) for section in _CREDITED]:
            _credit_entry(merged, change, file)
        elif change.target and not change.target.place.path:
            added = [entry for section in _CREDITED for entry in change.said.get("add", {}).get(section, ())]
            for entry in (
                entry for section in _CREDITED for entry in file.get(section, ()) if entry in added
            ):
                entry.setdefault("changed", []).append(_note(merged, change, "no such rule"))
            if isinstance(removed := change.said.get("remove"), dict) and "uses" in removed:
                left_out = ", ".join(map(str, removed["uses"]))
                text = f"{merged.company} leaves out the rules in {left_out}: {as_sentence(change.said['reason'])}"
                rule = _say(
                    merged, file, f"left-out-{change.place.path[-1]}", "Rules that are left out", text
                )
                rule["changed"] = [_note(merged, change, f"uses {left_out}")]


def makers(cell: str) -> str:
    """A shipped cell, as it is shown beside the company's."""
    figure = unmarked(cell)
    return "not on file" if figure == "-" or figure.startswith("ask ") else figure


def _credit_entry(merged: Merged, change: Change, file: Data) -> None:
    assert change.target
    entry, grid = change.target.entry, change.target.grid
    if grid and change.cells:
        for row, column, shipped in change.cells:
            _mark(grid, row, column, _note(merged, change, makers(shipped)))
    elif grid and change.added:
        for column, name in enumerate(grid["columns"]):
            shipped = makers(change.removed[column]) if change.removed else NO_ROW
            if name not in change.target.keys and change.added[column] != "-":
                _mark(grid, change.added, column, _note(merged, change, shipped))
    elif change.removed:
        cells = " | ".join(map(unmarked, change.removed))
        entry.setdefault("changed", []).append(_note(merged, change, f"also has the row {cells}"))
    elif isinstance(change.said.get("remove"), str):
        what = f"{merged.company} has removed '{entry['title']}': {as_sentence(change.said['reason'])}"
        is_free = not any(
            rule and rule["id"] == entry["id"]
            for name, other in merged.files.items()
            if name not in merged.shipped or other is file
            for rule in other.get("rules", ())
        )
        rule = _say(merged, file, entry["id"] if is_free else f"removed-{entry['id']}", entry["title"], what)
        rule |= {key: entry[key] for key in ("if_given",) if key in entry}
        rule["changed"] = [_note(merged, change, _in_short(entry))]
    else:
        entry.setdefault("changed", []).append(_note(merged, change, _in_short(change.replaced)))


def _note(merged: Merged, change: Change, shipped: str) -> Data:
    note = {"by": merged.company, "reason": as_sentence(change.said["reason"]), "printed": shipped}
    return {key: text for key, text in note.items() if text} | {"basis": change.said.get("basis", "printed")}


def _mark(grid: Data, row: list[str], column: int, note: Data) -> None:
    notes = grid.setdefault("footnotes", {})
    if own := mark_of(row[column]):
        if own not in notes:
            return  # which is reported as an unknown footnote
        is_unsure = notes[own]["basis"] in ("borrowed", "assumed")
        note |= {"reason": f"{note['reason']} {notes[own]['reason']}"} | (
            {"basis": notes[own]["basis"]} if is_unsure else {}
        )
    marks: Iterator[str] = (f"c{number}" for number in count(1))
    mark = next(mark for mark in marks if notes.setdefault(mark, note) == note)
    row[column] = f"{unmarked(row[column])} ^{mark}"


def _in_short(replaced: Any) -> str:
    if not isinstance(replaced, dict):
        return ""
    if body := next(
        (key for key in _BODIES if key in replaced and ("id" in replaced or len(replaced) == 1)), None
    ):
        return str(replaced[body]).replace(REMOVED, "none")
    if "id" in replaced or "rows" in replaced or "rows" in replaced.get("table", ()):
        return "another table"
    return "; ".join(
        f"{key}: {'none' if was == REMOVED else on_one_line(was)}" for key, was in replaced.items()
    )


def _flag_unapplied(merged: Merged, change: Change, file: Data) -> None:
    """The company may count on a margin that is no longer there, so no result passes as final."""
    if ":examples:" not in change.said["in"] and any(section in file for section in (*_CREDITED, "uses")):
        about = stem(change.said["in"])
        text = (
            f"A change by {merged.company} to {about} is not applied ({change.said['reason'].rstrip('.')})."
        )
        own_id = f"change-not-applied-{change.place.path[-1]}"
        rule = _say(merged, file, own_id, "A change is not applied", f"{text} Run `couplewise rules check`.")
        rule["effect"] = "provisional"


def _say(merged: Merged, file: Data, rule_id: str, title: str, text: str) -> Data:
    home = merged.files.setdefault(LAYER, {"format": "1"})
    home["documents"] = {_DOCUMENT: {"title": f"Changes by {merged.company} to the shipped rules"}}
    advice = text.replace("{", "(").replace("}", ")")
    rule = {"id": rule_id, "title": title, "source": {"document": _DOCUMENT, "at": LAYER}, "advice": advice}
    file.setdefault("rules", []).append(rule)
    return rule
