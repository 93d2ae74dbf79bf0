"""Writes an edit of a shipped table or formula into layer.yaml. Other changes and comments stay as they are."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from couplewise.editing.contents import Cells, EditError, Texts
from couplewise.editing.splicing import Source, Splice, line_end_of
from couplewise.errors import Place, UnreadableError
from couplewise.reading.files.rule_folder import LAYER, shipped_texts
from couplewise.reading.layers.merging import Change, Merged
from couplewise.reading.layers.targets import Data, Target, entries_of, rows_with, stem, unmarked
from couplewise.reading.layers.writing import as_item
from couplewise.validating.files import parsed

NO_REASON = "?"  # `rules check` refuses it, so nothing is saved without a reason
_KEPT = ("reason", "basis")


def with_rows(
    texts: Texts, layer: Merged, table: Place, plan: Sequence[tuple[int | None, Cells]], reason: str
) -> dict[str, str]:
    """`table` is the place of a shipped table in the merged rules. The plan is that of `set_rows`."""
    name, shipped = _as_shipped(layer.origin(Place(table.file, table.path[:2])))
    rows = (shipped.grid or {})["rows"]
    present = _at(layer.files[table.file], table.path)["rows"]
    earlier = [c for c in layer.changes if c.is_applied and c.target and c.target.place == shipped.place]
    earlier = [change for change in earlier if change.cells or change.added or change.removed]
    # For each present row, the shipped one that it is.
    edited = {id(cell.row): change.said["row"] for change in earlier for cell in change.cells}
    added = {id(change.added) for change in earlier}
    free: list[list[str] | None] = list(rows)

    def index_of(row: list[str]) -> int | None:
        if id(row) in added:
            return None
        at = free.index(rows_with(shipped.grid or {}, edited[id(row)])[0] if id(row) in edited else row)
        free[at] = None
        return at

    origins = [index_of(row) for row in present]
    wanted = list(
        row_changes(shipped, [(None if was is None else origins[was], cells) for was, cells in plan])
    )
    before = list(row_changes(shipped, list(zip(origins, map(tuple, present), strict=True))))
    dropped, new = [], {id(said): said for said in wanted}
    for change in earlier:
        own = [said for said in before if _is_part_of(said, change, shipped)]
        is_kept = bool(own) and all(said in wanted for said in own)
        dropped += [] if is_kept else [change]
        for said in (said for said in wanted if any(_same_figures(said, part) for part in own)):
            if is_kept:
                del new[id(said)]
            else:
                said |= {key: change.said[key] for key in _KEPT if key in change.said}
                if isinstance(was := change.said.get("was"), dict) and "was" in said:  # a warning on it stays
                    said["was"] = {column: was.get(column, cell) for column, cell in said["was"].items()}
    fresh = [{"in": name, **said, "reason": said.get("reason", reason or NO_REASON)} for said in new.values()]
    return _rewritten(texts, dropped, fresh)


def with_value(texts: Texts, layer: Merged, place: Place, value: str, reason: str) -> dict[str, str]:
    """For one key of a shipped rule, such as its formula."""
    name, shipped = _as_shipped(layer.origin(Place(place.file, place.path[:2])))
    key = str(place.path[-1])
    if _at(layer.files[place.file], place.path) == value:
        return dict(texts)
    about = [c for c in layer.changes if c.is_applied and c.target and c.target.place == shipped.place]
    dropped = [change for change in about if key in change.said.get("set", ()) and "row" not in change.said]
    fresh = [
        change.said
        | {part: _without(change.said[part], key) for part in ("set", "was") if part in change.said}
        for change in dropped
        if len(change.said["set"]) > 1
    ]
    if value != (was := shipped.entry.get(key, "removed")):
        fresh.append({"in": name, "set": {key: value}, "was": {key: was}, "reason": reason or NO_REASON})
    return _rewritten(texts, dropped, fresh)


def row_changes(shipped: Target, plan: Sequence[tuple[int | None, Cells]]) -> Iterator[Data]:
    """What turns the shipped rows into the planned ones: a change for each cell and each whole row."""
    grid = shipped.grid or {}
    columns, rows, keys = grid["columns"], grid["rows"], shipped.keys

    def named(row: Sequence[str], among: Sequence[Sequence[str]]) -> Data:
        cells = dict(zip(columns, map(unmarked, row), strict=True))
        key = {column: cells[column] for column in keys}
        return key if key and len(rows_with(grid, key, [list(other) for other in among])) == 1 else cells

    kept = {was for was, _ in plan}
    for row in (row for index, row in enumerate(rows) if index not in kept):
        key = named(row, rows)
        rest = {
            column: unmarked(cell) for column, cell in zip(columns, row, strict=True) if column not in key
        }
        yield {"remove_row": key} | ({"was": rest} if rest else {})
    for index, (was, cells) in enumerate(plan):
        if was is None:
            below = named(plan[index - 1][1], [row for _, row in plan]) if index else "header"
            yield {"add_row": dict(zip(columns, cells, strict=True)), "below": below}
            continue
        for column, old, cell in zip(columns, rows[was], cells, strict=True):
            if cell != old:
                yield {"row": named(rows[was], rows), "set": {column: cell}, "was": {column: unmarked(old)}}


def as_text(changes: Iterable[Data], indent: str = "  ", line_end: str = "\n") -> str:
    """Each change with an empty line above it."""
    return "".join(line_end + "".join(indent + line + line_end for line in as_item(said)) for said in changes)


def in_a_line(said: Data) -> str:
    """What a change does, for a list of changes."""
    if "row" in said:
        cells = (f"{column} {said['was'][column]} → {cell}" for column, cell in said["set"].items())
        return f"{', '.join(said['row'].values())}: {', '.join(cells)}"
    for action, words in (("add_row", "adds the row"), ("remove_row", "removes the row")):
        if action in said:
            return f"{words} {' | '.join(said[action].values())}"
    for action, verb in (("add", "adds to"), ("remove", "removes from")):
        if isinstance(lists := said.get(action), dict):
            key, items = next(iter(lists.items()))
            names = (x if isinstance(x, str) else x.get("id") or x.get("title") or x["about"] for x in items)
            return f"{verb} {key}: {', '.join(names)}"
    return (
        f"sets {', '.join(said['set'])}"
        if "set" in said
        else "replaces it"
        if "replace" in said
        else "removes it"
    )


def _as_shipped(place: Place) -> tuple[str, Target]:
    entries = entries_of(place.file, parsed(shipped_texts()[place.file]).data)
    own, target = next((own, target) for own, target in entries.items() if target.place == place)
    return f"{stem(place.file)}:{own}", target


def _is_part_of(said: Data, change: Change, shipped: Target) -> bool:
    grid = shipped.grid or {}
    if "add_row" in said:
        return list(said["add_row"].values()) == change.added
    if "remove_row" in said:
        return bool(change.removed and rows_with(grid, said["remove_row"], [change.removed]))
    is_there = "row" in change.said and rows_with(grid, change.said["row"]) == rows_with(grid, said["row"])
    return is_there and said["set"].keys() <= change.said["set"].keys()


def _same_figures(one: Data, other: Data) -> bool:
    return all(one.get(key) == other.get(key) for key in ("row", "set", "add_row", "remove_row"))


def _at(data: Any, path: Sequence[str | int]) -> Any:
    for step in path:
        data = data[step]
    return data


def _without(mapping: Any, key: str) -> Any:
    return (
        {own: value for own, value in mapping.items() if own != key} if isinstance(mapping, dict) else mapping
    )


def _rewritten(texts: Texts, dropped: Sequence[Change], fresh: Sequence[Data]) -> dict[str, str]:
    """The new text is read back, and must hold the changes that it should and nothing else."""
    if not dropped and not fresh:
        return dict(texts)
    text, gone = texts[LAYER], {int(change.place.path[-1]) for change in dropped}
    data = parsed(text).data
    wanted = [said for index, said in enumerate(data.get("changes") or ()) if index not in gone] + list(fresh)
    with suppress(KeyError, UnreadableError):  # what an alias stands for has no position
        new_text = _spliced(text, gone, fresh)
        read = parsed(new_text).data
        if read | {"changes": read["changes"] or []} == data | {"changes": wanted}:
            return {**texts, LAYER: new_text}
    raise EditError(
        f"{LAYER} cannot be changed as it is laid out. Start each change on a line of its own, with `- in:`."
    )


def _spliced(text: str, gone: set[int], fresh: Sequence[Data]) -> str:
    line_end = line_end_of(text)
    text += line_end * (not text.endswith(("\n", "\r")))
    text += f"changes:{line_end}" * ("changes" not in parsed(text).data)
    source, count = Source(text), len(parsed(text).data["changes"])

    def end_of(*path: str | int) -> int:
        """After the last line that holds a value, as YAML counts later comments to a block."""
        inside = (
            own for own, span in source.spans.items() if own[: len(path)] == path and span.style != "block"
        )
        return source.line_stop(max(map(source.end, inside))) + len(line_end)

    starts = [source.line_start(source.start(("changes", index))) for index in range(count)]
    splices = [
        Splice(
            starts[index] - len(line_end) * text.endswith(line_end * 2, 0, starts[index]),
            end_of("changes", index),
            "",
        )
        for index in gone
    ]
    if not count and source.spans["changes",].style == "flow":
        splices.append(Splice(source.start(("changes",)), source.end(("changes",)), ""))
    indent = text[starts[0] : source.start(("changes", 0))].partition("-")[0] if count else "  "
    is_last = list(parsed(text).data)[-1] == "changes"
    at = len(text) if is_last else end_of("changes")
    return source.spliced([*splices, Splice(at, at, as_text(fresh, indent, line_end))])
