"""Changes to tables and formulas, as functions from the texts of a rule base to new texts.

Nothing is validated or written here; see `saving`. Rows count from 0. In a layer, a change to a
shipped file goes into layer.yaml with its `reason`.
"""

import copy
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from couplewise import limits
from couplewise.editing.contents import Cells, EditError, TableText, Texts, find_formula, layer_of
from couplewise.editing.layer_changes import with_rows, with_value
from couplewise.editing.splicing import Source, Splice, TableSource
from couplewise.errors import Place, UnreadableError
from couplewise.reading.files.rule_folder import LAYER
from couplewise.validating.files import parsed

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")


class PlannedRow(NamedTuple):
    """A row as it is to stand, and the present row that it takes the place of; None for a new one."""

    was: int | None
    cells: Cells


def set_rows(texts: Texts, table: TableText, plan: Sequence[PlannedRow], reason: str = "") -> dict[str, str]:
    """Any number of changes to one table at once. The rows that stay keep their order."""
    if not plan:
        raise EditError(f"The table '{table.title}' must keep at least one row.")
    rows = [PlannedRow(was, tuple(map(as_value, cells))) for was, cells in plan]
    for was, cells in rows:
        if len(cells) != len(table.columns) and (was is None or len(cells) != len(table.rows[was])):
            names = ", ".join(column.name for column in table.columns)
            raise EditError(f"A row of '{table.title}' needs one cell for each of: {names}.")
    place = table.place
    if (layer := layer_of(texts)) and place.file in layer.shipped:
        written = layer.origin(place.at("rows"))
        if written.file != LAYER:
            return with_rows(texts, layer, place, rows, as_value(reason))
        place = Place(LAYER, written.path[:-1])  # the whole table is the company's
    if all(row.was is None for row in rows):
        rows[0] = PlannedRow(0, rows[0].cells)  # the others need a row to stand under

    def splices(source: Source) -> list[Splice]:
        lines = TableSource(source, place.path, table.rows)
        kept = {was for was, _ in rows if was is not None}
        found = [lines.remove(i, i < min(kept)) for i in range(len(table.rows)) if i not in kept]
        below = 0
        for was, cells in rows:
            if was is None:
                found.append(lines.insert(below, cells))
            else:
                below = was + 1
                found += lines.change(was, cells) if cells != table.rows[was] else []
        return found

    return _edited(texts, place.at("rows"), [list(row.cells) for row in rows], splices)


def replace_formula(texts: Texts, formula_id: str, formula: str, reason: str = "") -> dict[str, str]:
    """For a `formula`, a `check` or a `when`."""
    return set_value(texts, find_formula(texts, formula_id).place, formula, reason)


def set_value(texts: Texts, place: Place, value: str, reason: str = "") -> dict[str, str]:
    value = as_value(value)
    if (layer := layer_of(texts)) and place.file in layer.shipped:
        written = layer.origin(place)
        if written.file != LAYER or written.path[2] == "set":
            return with_value(texts, layer, place, value, as_value(reason))
        place = written
    return _edited(texts, place, value, lambda source: [source.value(place.path, value)])


def as_value(text: str) -> str:
    """As it will be read back: on one line, with single spaces."""
    value = " ".join(text.split())
    if len(value) > limits.TEXT_LENGTH:
        raise EditError(f"'{value[:30]}…' is over {limits.TEXT_LENGTH} characters long; shorten it.")
    if _CONTROL.search(value):
        raise EditError(f"{value[:30]!r} holds a control character; type it again.")
    return value


def _edited(
    texts: Texts, place: Place, value: Any, splices: Callable[[Source], list[Splice]]
) -> dict[str, str]:
    """The new text is read back, and must differ from the old in this one value and nothing else."""
    text = texts[place.file]
    wanted = _with_value(parsed(text).data, place.path, value)
    if wanted == parsed(text).data:
        return dict(texts)
    source = Source(text)
    with suppress(KeyError, UnreadableError):  # what an alias stands for has no position
        new_text = source.spliced(splices(source))
        if parsed(new_text).data == wanted:
            return {**texts, place.file: new_text}
    raise EditError(
        f"{place.file}:{parsed(text).line(place.path)}: this cannot be changed without touching something "
        "else, as when it is shared by & and *. Change it in a text editor."
    )


def _with_value(data: Any, path: Sequence[str | int], value: Any) -> Any:
    if not path:
        return value
    changed = copy.copy(data)
    changed[path[0]] = _with_value(data[path[0]], path[1:], value)
    return changed
