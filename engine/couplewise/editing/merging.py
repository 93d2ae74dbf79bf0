"""Carries what was changed on a sheet since its export over to the table as it stands now."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from couplewise.editing.changes import PlannedRow
from couplewise.editing.contents import Cells, TableText
from couplewise.editing.row_matching import match_rows, moved_rows, row_key
from couplewise.editing.sheet_table import SheetRow, SheetTable
from couplewise.errors import InputError, Problem
from couplewise.model.grid import FOOTNOTE_MARK
from couplewise.wording import in_sentence, with_unit

EXPORT_AGAIN = "Export to a new workbook and make the change there."


class Change(NamedTuple):
    kind: str  # changed, added, removed or moved
    address: str  # on the sheet; empty for a row that is no longer there
    text: str


@dataclass(eq=False)
class _Line:
    was: int | None  # in the present table
    cells: Cells
    number: int | None = None  # on the sheet
    edited: tuple[int, ...] = ()


class Merge:
    """Raises InputError where the sheet and the folder have changed the same thing in different ways."""

    def __init__(self, table: TableText, exported: Sequence[Cells], sheet: SheetTable) -> None:
        self.table, self.sheet, self._exported = table, sheet, exported
        self.changes: list[Change] = []
        self._clashes: list[Problem] = []
        self._lines = [_Line(index, cells) for index, cells in enumerate(table.rows)]
        origins = list(zip(match_rows(exported, table.rows, table.columns), self._lines, strict=True))
        self._present = {was: line for was, line in origins if was is not None}
        self._added_since = [line for was, line in origins if was is None]
        matches = [row.was for row in sheet.rows]
        # Order means something only in a catalogue, so other sheets may be sorted freely.
        moved = moved_rows(matches) if table.kind == "catalogue" else set()
        above = None
        for row in sheet.rows:
            line = self._add(row, above) if row.was is None else self._change(row, row.was)
            if line and row.was in moved:
                self._move(line, row, above)
            above = line or above
        for was in sorted(set(self._present) - set(matches)):
            self._remove(was)
        if self._clashes:
            raise InputError(self._clashes)
        if tuple(line.cells for line in self._lines) == table.rows:
            self.changes = []

    @property
    def plan(self) -> list[PlannedRow]:
        return [PlannedRow(line.was, line.cells) for line in self._lines]

    def where(self, row: int | None, message: str) -> str:
        """The cells behind a finding on a row of the merged table, or on the table as a whole."""
        line = None if row is None else self._lines[row]
        if line and line.number:
            quoted = [
                at for at, cell in enumerate(line.cells) if f"'{FOOTNOTE_MARK.sub('', cell)}'" in message
            ]
            if columns := [at for at in quoted if at in line.edited] or line.edited or quoted:
                return self.sheet.where(line.number, columns)
        place = self.sheet.where(line.number if line else None)
        suspects = [change.address for change in self.changes if change.address][:5]
        return (
            f"{place} (changed: {', '.join(suspects)})"
            if suspects and not (line and line.was is None)
            else place
        )

    def _change(self, row: SheetRow, was: int) -> _Line | None:
        old, line = self._exported[was], self._present.get(was)
        edited = [at for at, cell in enumerate(row.cells) if cell != old[at]]
        if not line or len(line.cells) != len(old):
            if edited:
                self._clash(self.sheet.where(row.number, edited), "this row has been removed or rewritten")
            return line
        line.number = row.number
        for at in (at for at in edited if line.cells[at] != row.cells[at]):
            if line.cells[at] != old[at]:
                since = f"the sheet has {row.cells[at]}, but {old[at]} has been changed to {line.cells[at]}"
                self._clash(self.sheet.where(row.number, [at]), since)
                continue
            line.cells = (*line.cells[:at], row.cells[at], *line.cells[at + 1 :])
            line.edited += (at,)
            address = self.sheet.address(row.number, [at])
            self.changes.append(Change("changed", address, self._cell_change(old, at, row.cells[at])))
        return line

    def _add(self, row: SheetRow, above: _Line | None) -> _Line:
        for line in self._added_since:
            if row_key(line.cells, self.table.columns) == row_key(row.cells, self.table.columns):
                if line.cells != row.cells:
                    self._clash(
                        self.sheet.where(row.number), f"the row {' | '.join(line.cells)} has been added"
                    )
                line.number = row.number
                return line
        line = _Line(None, row.cells, row.number)
        self._put_under(above, line)
        self.changes.append(Change("added", self.sheet.address(row.number), f"added {' | '.join(row.cells)}"))
        return line

    def _move(self, line: _Line, row: SheetRow, above: _Line | None) -> None:
        self._lines.remove(line)
        line.was = None
        self._put_under(above, line)
        to = f"below {self._name(above.cells)}" if above else "to the top"
        self.changes.append(
            Change("moved", self.sheet.address(row.number), f"moved {self._name(line.cells)} {to}")
        )

    def _remove(self, was: int) -> None:
        line = self._present[was]
        if line.cells != self._exported[was]:
            since = f"the row for {self._name(line.cells)} is deleted on the sheet, but has been changed"
            self._clash(self.sheet.where(), since)
        self._lines.remove(line)
        self.changes.append(Change("removed", "", f"removed {' | '.join(line.cells)}"))

    def _put_under(self, above: _Line | None, line: _Line) -> None:
        self._lines.insert(self._lines.index(above) + 1 if above else 0, line)

    def _clash(self, place: str, since: str) -> None:
        self._clashes.append(Problem(place, f"{since} in the rule folder since the export. {EXPORT_AGAIN}"))

    def _name(self, cells: Cells) -> str:
        keys = [cell for cell, column in zip(cells, self.table.columns, strict=False) if column.is_key]
        return ", ".join(FOOTNOTE_MARK.sub("", key) for key in keys if key != "any")

    def _cell_change(self, old: Cells, at: int, new: str) -> str:
        column = self.table.columns[at]
        name = "" if column.is_key else self._name(old)
        shown = (
            with_unit(new, column.unit) if new[-1].isdigit() and not column.is_key and "^" not in new else new
        )
        text = f"{in_sentence(column.title)}{f' for {name}' * bool(name)}: was {old[at]}, now {shown}"
        mark = FOOTNOTE_MARK.search(old[at])
        return text + (
            f" (footnote {mark[1]} no longer applies)" if mark and not new.endswith(mark[0]) else ""
        )
