"""Compares two tables cell by cell. Rows are matched by their keys, and cells by what they mean."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from couplewise.model.bands import Band
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.citations import UNCERTAIN, Note
from couplewise.model.grid import Cell, Grid
from couplewise.model.quantities import Quantity
from couplewise.model.rules import Rule
from couplewise.model.values import Unknown
from couplewise.reviewing.diff.changes import NEW, OLD, Change, Focus, kind_of
from couplewise.wording import in_sentence, listing, number, with_unit


class Entry(NamedTuple):
    """A cell with its meaning, which is the same for 1.5 and 1.50."""

    title: str
    meaning: Any
    shown: str
    notes: tuple[Note, ...]


class Line(NamedTuple):
    """A row of either kind of table."""

    focus: Focus
    keys: dict[str, Entry]
    values: dict[str, Entry]

    @property
    def identity(self) -> frozenset[tuple[str, Any]]:
        return frozenset((name, key.meaning) for name, key in self.keys.items() if key.meaning is not None)

    @property
    def meanings(self) -> dict[str, Any]:
        return {name: value.meaning for name, value in self.values.items()}

    def name(self, without: str = "") -> str:
        keys = (key for name, key in self.keys.items() if key.meaning is not None and name != without)
        return ", ".join(f"{key.title} {key.shown}" for key in keys)


def rule_lines(rule: Rule, side: int) -> list[Line]:
    table, lines = rule.table, []
    for index, row in enumerate(table.rows if table else ()):
        assert table
        cells = dict(zip(table.grid.columns, row.row.cells, strict=True))
        keys = {q.name: _entry(q, c, cells[q.name]) for q, c in zip(table.keys, row.conditions, strict=True)}
        values = {
            q.name: _entry(q, _meaning(match.value), cells[q.name])
            for q, match in zip(table.results, row.matches, strict=True)
        }
        lines.append(
            Line(Focus(side, rule.place.file, rule=rule.id, row=index, facts=rule.sets), keys, values)
        )
    return lines


def catalogue_lines(table: CatalogueTable, side: int) -> list[Line]:
    lines = []
    for index, (key, figures) in enumerate(table.rows.items()):
        cells = _cells(table.grid, table.row_places[key].path[-1])
        keys = {
            name: Entry(name, cells[name].text, cells[name].text, cells[name].notes) for name in table.keys
        }
        values = {
            q.name: _entry(q, _meaning(figures[q.name].value), cells[table.grid.columns[column]])
            for column, q in table.quantities.items()
            if q.name in figures
        }
        lines.append(
            Line(Focus(side, table.place.file, table=table.id, row=index, facts=tuple(values)), keys, values)
        )
    return lines


def cell_changes(subject: str, old: Sequence[Line], new: Sequence[Line]) -> Iterator[Change]:
    for before, after in _paired(old, new):
        if before and after:
            yield from _in_row(subject, before, after)
        elif line := before or after:
            content = "; ".join(f"{value.title} {value.shown}" for value in line.values.values())
            texts = (content, "") if before else ("", content)
            row = f"row for {line.name() or 'any case'}"
            yield Change(kind_of(before, after), subject, row, *texts, (line.focus,))


def notes_text(notes: Sequence[Note]) -> str:
    return " ".join(map(str, notes))


def are_equally_sure(old: Sequence[Note], new: Sequence[Note]) -> bool:
    """A borrowed or assumed figure makes a result provisional; any other basis is only shown."""
    return any(note.basis in UNCERTAIN for note in old) == any(note.basis in UNCERTAIN for note in new)


def _cells(grid: Grid, position: str | int) -> dict[str, Cell]:
    row = next(row for row in grid.rows if row.place.path[-1] == position)
    return dict(zip(grid.columns, row.cells, strict=True))


def _meaning(value: Any) -> Any:
    if isinstance(value, Unknown):
        return sorted((cause.kind, cause.name) for cause in value.causes)
    return frozenset(value) if isinstance(value, tuple) else value


def _entry(quantity: Quantity, meaning: Any, cell: Cell) -> Entry:
    shown = cell.text.replace("_", " ") if quantity.has_choices else cell.text
    if shown[-1:].isdigit() and not isinstance(meaning, str):
        shown = with_unit(shown, quantity.unit)
    return Entry(in_sentence(quantity.title), meaning, "not on file" if shown == "-" else shown, cell.notes)


def _paired(old: Sequence[Line], new: Sequence[Line]) -> list[tuple[Line | None, Line | None]]:
    """By their keys; then what is left over, where only a band or one key was changed."""
    waiting: dict[Any, list[Line]] = {}
    for line in new:
        waiting.setdefault(line.identity, []).append(line)
    partners: dict[int, Line] = {}
    for whole_row in (True, False):  # of two rows with the same keys, the untouched one pairs first
        for index, line in enumerate(old):
            rivals = [] if index in partners else waiting.get(line.identity, [])
            if found := next((r for r in rivals if not whole_row or r.meanings == line.meanings), None):
                partners[index] = found
                rivals.remove(found)
    left = [line for lines in waiting.values() for line in lines]
    for least in (3, 2, 1):
        for index, line in enumerate(old):
            if index not in partners and (
                found := next((r for r in left if _likeness(line, r) >= least), None)
            ):
                partners[index] = found
                left.remove(found)
    return [
        *((line, partners.get(index)) for index, line in enumerate(old)),
        *((None, line) for line in left),
    ]


def _likeness(old: Line, new: Line) -> int:
    if old.keys.keys() != new.keys.keys():
        return 0
    moved = [
        (key.meaning, new.keys[n].meaning)
        for n, key in old.keys.items()
        if key.meaning != new.keys[n].meaning
    ]
    overlap = all(
        isinstance(a, Band) and isinstance(b, Band) and a.low <= b.high and b.low <= a.high for a, b in moved
    )
    same = old.meanings == new.meanings
    before, after = moved[0] if len(moved) == 1 else (None, None)
    other_choices = isinstance(before, frozenset) and isinstance(after, frozenset) and not before & after
    widened = len(moved) == 1 and not other_choices
    return 3 if overlap and same else 2 if overlap else int(same and widened)


def _in_row(subject: str, old: Line, new: Line) -> Iterator[Change]:
    cells: tuple[Mapping[str, Entry], ...] = (old.keys | old.values, new.keys | new.values)
    for name in {**cells[OLD], **cells[NEW]}:
        before, after = cells[OLD].get(name), cells[NEW].get(name)
        if before and after and before[1::2] == after[1::2]:
            continue
        entry, is_key = after or before, name in old.keys or name in new.keys
        assert entry
        row = old.name(without=name)
        # A table with one result is mostly called after it.
        titles = sorted([entry.title.casefold(), subject.casefold()], key=len)
        is_said = not is_key and len(old.values | new.values) == 1 and titles[0] in titles[1]
        what = f"{'row' if is_said else entry.title} for {row}" if row else entry.title
        if is_key and not row:
            what += f" in the row that gives {listing(value.shown for value in old.values.values())}"
        meanings: list[Any] = [cell and cell.meaning for cell in (before, after)]
        focuses = tuple(
            line.focus._replace(ends=_ends(name, meanings)) if is_key else line.focus._replace(facts=(name,))
            for line in (old, new)
        )
        if meanings[OLD] != meanings[NEW]:
            texts = [cell.shown if cell else "" for cell in (before, after)]
            if not is_key and isinstance(meanings[OLD], frozenset) and isinstance(meanings[NEW], frozenset):
                yield _in_list(subject, what, meanings[OLD], meanings[NEW], focuses)
            else:
                yield Change(kind_of(before, after), subject, what, texts[OLD], texts[NEW], focuses)
        if before and after and before.notes != after.notes:
            texts = [notes_text(cell.notes) for cell in (before, after)]
            wording = are_equally_sure(before.notes, after.notes)
            yield Change("changed", subject, f"note on {what}", texts[OLD], texts[NEW], focuses, wording)


def _in_list(
    subject: str, what: str, old: frozenset[float], new: frozenset[float], focuses: tuple[Focus, ...]
) -> Change:
    """Only the numbers that came or went, which would be lost in the whole list."""
    gone, come = (listing(number(n, 12) for n in sorted(only)) for only in (old - new, new - old))
    return Change(kind_of(gone or None, come or None), subject, what, gone, come, focuses)


def _ends(name: str, bands: Sequence[Any]) -> tuple[str, tuple[float, ...]] | None:
    if not all(isinstance(band, Band) for band in bands):
        return None
    return name, moved_ends(*bands)


def moved_ends(old: Band, new: Band) -> tuple[float, ...]:
    ends = [(old.low, new.low)] * ((old.low, old.has_low) != (new.low, new.has_low))
    ends += [(old.high, new.high)] * ((old.high, old.has_high) != (new.high, new.has_high))
    return tuple(sorted({end for pair in ends for end in pair if math.isfinite(end)}))
