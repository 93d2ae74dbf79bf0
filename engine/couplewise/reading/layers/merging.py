"""Applies the changes of a layer to the shipped files, and remembers where each part was written."""

import copy
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from couplewise.errors import Finding, MistakeError, Place
from couplewise.reading.files.rule_folder import LAYER
from couplewise.reading.files.yaml_text import YamlText
from couplewise.reading.layers import since_release, targets
from couplewise.reading.layers.targets import REMOVED, Data, Target, by_value, unmarked

Row = list[str]
ROW_ACTIONS = ("row", "add_row", "remove_row")
NOT_APPLIED = "change-not-applied"
_THEN = "Mend the change, or delete it."


class Cell(NamedTuple):
    row: Row
    column: int
    shipped: str


@dataclass
class Change:
    """One entry under `changes`, and what came of it."""

    said: Data
    place: Place
    target: Target | None = None
    is_applied: bool = False
    is_shipped_too: bool = False  # a release has made the same change
    cells: list[Cell] = field(default_factory=list)
    added: Row | None = None
    removed: Row | None = None  # also the shipped row that an added one displaces
    replaced: Any = None  # what `set` took the place of


class Merged:
    """Changes `files` in place. `shipped` names those that changes may be about."""

    def __init__(self, files: dict[str, Data], shipped: Collection[str], layer: Data, text: YamlText) -> None:
        self._text = text
        self.files, self.layer, self.company = files, layer, layer.get("company", "the company")
        self.findings: list[Finding] = []
        self.shipped = {name: files[name] for name in shipped}
        self.changes = [
            Change(said, Place(LAYER, ("changes", index)))
            for index, said in enumerate(layer.get("changes") or ())
            if said  # else refused by the schema
        ]
        self.touched: set[str] = set()
        self.dropped: set[str] = set()  # whole files
        self._items: dict[int, tuple[Any, Place]] = {}  # by identity, as items of lists move
        self._keys: dict[tuple[int, str], Place] = {}
        # Everything is looked up in the rules as shipped, before any of it is changed.
        steps = [step for change in self.changes for step in self._prepare(change)]
        for _, change in sorted(steps, key=lambda step: step[0]):
            self._apply(change)
        self._place_added_rows()

    def origin(self, place: Place) -> Place:
        """Where a part of the merged rules is written."""
        if place.file not in self.touched:
            return place
        node: Any = self.files.get(place.file)
        at = Place(place.file)
        for step in place.path:
            try:
                parent, node = node, node[step]
            except (LookupError, TypeError):
                break
            item = self._items.get(id(node))
            at = self._keys.get((id(parent), str(step))) or (item[1] if item else at.at(step))
        return at

    def blame(self, place: Place) -> Place:
        """As `origin`; but a shipped part of a rule or table that was changed leads to that change."""
        origin = self.origin(place)
        if origin.file != LAYER and len(origin.path) > 1:
            for change in reversed(self.changes):
                about = change.target.place if change.target and change.is_applied else None
                if about and about.path and about == Place(origin.file, origin.path[: len(about.path)]):
                    return change.place
        return origin

    def touch(self, name: str) -> None:
        if name not in self.touched:
            self.touched.add(name)
            self._remember(self.files[name], Place(name))

    def warn(self, code: str, change: Change, message: str, mend: str) -> None:
        about = Place(change.target.place.file if change.target else self.named_file(change))
        line = self.layer_line(change)
        self.findings.append(Finding(code, about, message, mend, "warning", line, written_in=LAYER))

    def layer_line(self, change: Change) -> int:
        return self._text.line(change.place.path)

    def named_file(self, change: Change) -> str:
        name = targets.stem(change.said["in"].partition(":")[0].strip()) + ".yaml"
        return name if name in self.files else LAYER

    def _remember(self, data: Any, place: Place) -> None:
        for step, part in data.items() if isinstance(data, dict) else enumerate(data):
            if isinstance(part, dict | list):
                if isinstance(step, int):
                    self._items[id(part)] = part, place.at(step)
                if not (isinstance(part, list) and part and isinstance(part[0], str)):
                    self._remember(part, place.at(step))

    def _prepare(self, change: Change) -> Iterator[tuple[int, Change]]:
        said = change.said
        try:
            change.target = target = self._target(said)
            if "paused" in said:
                raise MistakeError(NOT_APPLIED, f"it is paused: {said['paused']}", "")
            self.touch(target.place.file)
            is_on_rows = not said.keys().isdisjoint(ROW_ACTIONS)
            shipped = self._prepare_row(change, target) if is_on_rows else self._prepare_entry(change, target)
        except MistakeError as mistake:
            self.warn(
                NOT_APPLIED, change, f"this change has no effect, as {mistake.message}", mistake.mend + _THEN
            )
            return
        change.is_applied = True
        if shipped is not None:
            self._hold_against(change, shipped)
        yield (0 if is_on_rows else 2 if "remove" in said else 1), change

    def _target(self, said: Data) -> Target:
        target = targets.find_target(self.shipped, said["in"])
        row = said.get("row") or said.get("remove_row")
        if row and target.place.path == ("machines",):  # a release may move a name to another file
            for name, file in sorted(self.shipped.items(), key=lambda item: item[0] != target.place.file):
                grid = file.get("machines")
                if grid and set(row) <= set(grid["columns"]) and targets.rows_with(grid, row):
                    return Target(Place(name, ("machines",)), grid)
        return target

    def _prepare_row(self, change: Change, target: Target) -> Data | None:
        """Returns what the change replaces, as `was` should have it."""
        said, grid = change.said, target.grid
        if not grid:
            raise MistakeError(NOT_APPLIED, f"'{said['in']}' is not a table.", "")
        if any(_replaces_rows(other.said) and other.said["in"] == said["in"] for other in self.changes):
            raise MistakeError(NOT_APPLIED, "another change replaces or removes the whole table.", "")
        columns = grid["columns"]
        if "add_row" in said:
            change.added = _whole_row(target, said["add_row"])
            return None
        row = targets.find_row(grid, said.get("row") or said["remove_row"])
        if "remove_row" in said:
            change.removed = row
            rest = {c: unmarked(x) for c, x in zip(columns, row, strict=True) if c not in said["remove_row"]}
            was = said.get("was")
            return {c: x for c, x in rest.items() if not isinstance(was, dict) or c in was} or None
        targets.require_columns(grid, said["set"])
        if not all(isinstance(cell, str) for cell in said["set"].values()):
            raise MistakeError(NOT_APPLIED, "a cell must hold a single value.", "")
        cells = [Cell(row, columns.index(column), row[columns.index(column)]) for column in said["set"]]
        for other in self.changes:
            if any(a.row is b.row and a.column == b.column for a in cells for b in other.cells):
                message = f"the change in line {self.layer_line(other)} sets the same cell."
                raise MistakeError(NOT_APPLIED, message, "")
        change.cells = cells
        return {columns[cell.column]: unmarked(cell.shipped) for cell in cells}

    def _prepare_entry(self, change: Change, target: Target) -> Any:
        said = change.said
        for action in ("add", "remove"):
            for key in said[action] if isinstance(said.get(action), dict) else ():
                if not isinstance(target.entry.get(key, []), list):
                    raise MistakeError(NOT_APPLIED, f"'{key}' is not a list.", "Use `set` for it. ")
        if "set" in said:
            change.replaced = targets.replaced_by(target.entry, said["set"])
            return change.replaced
        if "replace" in said or isinstance(said.get("remove"), str):
            change.replaced = copy.deepcopy(target.entry)
            return targets.fingerprint(target.entry)
        return None

    def _hold_against(self, change: Change, shipped: Any) -> None:
        if since_release.says_the_same(change.said, shipped):
            self._no_longer_needed(change)
        elif warning := since_release.warning_on(change.said, shipped):
            code, message, mend = warning
            self.warn(code, change, message, mend)

    def _no_longer_needed(self, change: Change) -> None:
        change.is_shipped_too = True
        message = f"the shipped rules now say the same as your change to {change.said['in']}."
        self.warn(since_release.SHIPPED_CHANGED, change, message, "Delete the change.")

    def _apply(self, change: Change) -> None:
        assert change.target
        said, (place, entry), grid = change.said, change.target, change.target.grid
        for cell in change.cells:
            cell.row[cell.column] = said["set"][(grid or {})["columns"][cell.column]]
            self._items[id(cell.row)] = cell.row, change.place.at("set")
        if grid and change.removed:
            grid["rows"][:] = [row for row in grid["rows"] if row is not change.removed]
        if not said.keys().isdisjoint(ROW_ACTIONS):
            return
        if "set" in said:
            self._patch(entry, copy.deepcopy(said["set"]), change.place.at("set"))
        elif "replace" in said and place.path:
            kept = {"id": entry["id"]} if "id" in entry else {}
            entry.clear()
            self._patch(entry, kept | copy.deepcopy(said["replace"]), change.place.at("replace"))
        elif "add" in said:
            for key, items in said["add"].items():
                for index, item in enumerate(copy.deepcopy(items)):
                    if isinstance(listed := entry.setdefault(key, []), list) and item not in listed:
                        listed.append(item)
                        at = change.place.at("add", key, index)
                        self._items |= {} if isinstance(item, str) else {id(item): (item, at)}
        elif isinstance(said.get("remove"), dict):
            for key, items in said["remove"].items():
                if isinstance(entry.get(key), list):
                    entry[key][:] = [item for item in entry[key] if item not in items]
        else:
            self._remove(place, entry)

    def _patch(self, entry: Data, patch: Data, place: Place) -> None:
        for key, value in patch.items():
            if value == REMOVED:
                entry.pop(key, None)
            elif isinstance(value, dict) and isinstance(entry.get(key), dict):
                self._patch(entry[key], value, place.at(key))
            else:
                entry[key], self._keys[id(entry), key] = value, place.at(key)

    def _remove(self, place: Place, entry: Data) -> None:
        file = self.files[place.file]
        if not place.path:
            self.dropped.add(place.file)
        elif len(place.path) == 1:
            file.pop(str(place.path[0]), None)
        elif isinstance(section := file.get(str(place.path[0])), list):
            section[:] = [other for other in section if other is not entry]
        elif isinstance(section, dict):
            section.pop(place.path[1], None)

    def _place_added_rows(self) -> None:
        """A row may stand below one that is added further down in the file."""
        waiting = [change for change in self.changes if change.is_applied and change.added]
        while waiting:
            change = next((change for change in waiting if _position(change) is not None), waiting[0])
            waiting = [other for other in waiting if other is not change]
            assert change.target and change.added
            rows, position = (change.target.grid or {})["rows"], _position(change)
            rows.insert(len(rows) if position is None else position, change.added)
            self._items[id(change.added)] = change.added, change.place.at("add_row")
            self._displace(change, change.target, change.added)

    def _displace(self, change: Change, target: Target, added: Row) -> None:
        grid = target.grid or {}
        key = {column: added[grid["columns"].index(column)] for column in target.keys}
        ours = {id(other.added) for other in self.changes}
        for row in [row for row in targets.rows_with(grid, key) if id(row) not in ours][:1]:
            change.removed = row
            grid["rows"][:] = [other for other in grid["rows"] if other is not row]
            if list(map(by_value, row)) == list(map(by_value, added)):
                self._no_longer_needed(change)
                return
            message = (
                f"the shipped table {change.said['in']} now has a row for {targets.in_words(key)} too: "
                f"{' | '.join(map(unmarked, row))}. Yours takes its place."
            )
            mend = "To take the shipped row, delete the change. To keep your figures, use `row` and `set`."
            self.warn(since_release.SHIPPED_CHANGED, change, message, mend)


def _position(change: Change) -> int | None:
    """Of an added row; None while the row above it is not there."""
    grid = (change.target.grid if change.target else None) or {}
    below = change.said.get("below")
    if not isinstance(below, dict):
        return 0 if below else len(grid["rows"])
    above = targets.rows_with(grid, below) if set(below) <= set(grid["columns"]) else []
    return next((at + 1 for at, row in enumerate(grid["rows"]) if row is above[-1]), None) if above else None


def _whole_row(target: Target, cells: Data) -> Row:
    """A column that a release has added stays open: any value of a key, or a figure that is not on file."""
    grid = target.grid or {}
    targets.require_columns(grid, cells)
    is_rule = "table" in target.entry
    needed = [c for c in grid["columns"] if (c in target.keys) != is_rule]
    if lacking := [column for column in needed if column not in cells]:
        raise MistakeError(NOT_APPLIED, f"the row has no cell for '{lacking[0]}'.", "")
    return [cells.get(column, "any" if is_rule else "-") for column in grid["columns"]]


def _replaces_rows(said: Data) -> bool:
    patch = said.get("set", {}) if "row" not in said else {}
    patch = patch.get("table", patch)
    is_set = not isinstance(patch, dict) or not patch.keys().isdisjoint(("rows", "columns"))
    return "paused" not in said and (is_set or "replace" in said or isinstance(said.get("remove"), str))
