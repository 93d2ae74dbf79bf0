"""Works out what an exported workbook changes in a rule folder. Writing is left to `saving`."""

from collections.abc import Iterable
from pathlib import Path

from openpyxl.utils import get_column_letter

from couplewise.editing.changes import set_rows
from couplewise.editing.contents import Column, TableText, list_tables
from couplewise.editing.export_record import RECORD_SHEET, ExportedTable, read_record
from couplewise.editing.merging import EXPORT_AGAIN, Merge
from couplewise.editing.saving import OpenFolder
from couplewise.editing.sheet_table import SheetTable
from couplewise.errors import Finding, InputError, Problem
from couplewise.reading.files.sheets import Row, Sheet, Worksheet, open_sheets
from couplewise.wording import listing

INDEX_SHEET = "Index"
_HEADING_ROWS = 10
_MOST_NAMED = 8


class WorkbookImport:
    """Raises UnreadableError for a file that is no such workbook, and InputError with every cell at fault."""

    def __init__(self, folder: OpenFolder, path: Path, reason: str = "") -> None:
        sheets = open_sheets(path)
        self._exported = read_record(sheets)
        self._tables = {table.id: table for table in list_tables(folder.texts)}
        self._sheet_of: dict[str, str] = {}
        self._merges: list[Merge] = []
        self.notices: list[str] = []
        problems: list[Problem] = []
        for sheet in sheets:
            if sheet.name not in (INDEX_SHEET, RECORD_SHEET):
                try:
                    self._read(sheet.name, list(sheet))
                except InputError as error:
                    problems += error.problems
                self._note_hidden(sheet)
        if problems:
            raise InputError(problems)
        if gone := len(self._exported) - len(self._sheet_of):
            self.notices.append(f"The workbook has lost {gone} of its sheets. Those tables stay as they are.")
        self.changed = [merge for merge in self._merges if merge.changes]
        self.texts = dict(folder.texts)
        for merge in self.changed:
            self.texts = set_rows(self.texts, merge.table, merge.plan, reason)

    def where(self, finding: Finding) -> str:
        """The sheet and cell behind a finding on `texts`; empty if it is not about a table."""
        for merge in self._merges:
            if _is_about(finding, merge.table):
                return merge.where(merge.table.row_at(finding.place), finding.message)
        return ""

    def on_changed_tables(self, findings: Iterable[Finding]) -> list[Finding]:
        return [found for found in findings if any(_is_about(found, merge.table) for merge in self.changed)]

    def _note_hidden(self, sheet: Sheet) -> None:
        """Hiding a row does not delete it, though the sheet then looks as if it had."""
        if sheet.name not in self._sheet_of.values() or not isinstance(sheet, Worksheet):
            return
        hidden = [f"row {number}" for number in sorted(sheet.hidden_rows)]
        hidden += [f"column {get_column_letter(at + 1)}" for at in sorted(sheet.hidden_columns)]
        if len(hidden) > _MOST_NAMED:
            hidden[_MOST_NAMED - 1 :] = [f"{len(hidden) - _MOST_NAMED + 1} more"]
        if sheet.hidden:
            self.notices.append(f"Sheet '{sheet.name}' is hidden, and was read all the same.")
        elif hidden:
            self.notices.append(
                f"Sheet '{sheet.name}' hides {listing(hidden, 'and')}. What is hidden was read all the same; "
                "to remove a row from the table, delete it."
            )

    def _read(self, name: str, rows: list[Row]) -> None:
        # By the id in its heading, so that a sheet may be renamed.
        table_id = next((str(cell) for row in rows for cell in row.cells if cell in self._exported), None)
        if table_id is None:
            headers = [set(table.columns) for table in self._exported.values()]
            if any(names <= set(row.cells) for row in rows[:_HEADING_ROWS] for names in headers):
                message = "the grey line under its title, which names the table, is gone; put it back."
                raise InputError.at(f"Sheet '{name}'", message)
            self.notices.append(f"Sheet '{name}' is not one of the exported tables, and was not read.")
            return
        if (other := self._sheet_of.setdefault(table_id, name)) != name:
            raise InputError.at(f"Sheet '{name}'", f"it holds the same table as sheet '{other}'; delete one.")
        exported, table = self._exported[table_id], self._tables.get(table_id)
        now = table and ExportedTable.of(table)
        if table and now and now.columns == exported.columns:
            sheet = SheetTable(name, rows, table.columns, exported.rows, "" if table.kind == "rule" else "-")
            self._merges.append(Merge(table, exported.rows, sheet))
        else:
            columns = [Column(column, column, "", "text", False) for column in exported.columns]
            sheet = SheetTable(name, rows, columns, exported.rows, "-")
            if tuple(row.cells for row in sheet.rows) != exported.rows:
                raise InputError.at(
                    sheet.where(),
                    f"since the export, the table {table_id} has left the rule folder or changed its columns. "
                    + EXPORT_AGAIN,
                )
        if now != exported and not (now and now.rows == tuple(row.cells for row in sheet.rows)):
            self.notices.append(
                f"Sheet '{name}' is out of date: its table has changed in the rule folder since the export. "
                "That later change is kept."
            )


def holds_edits(folder: OpenFolder, path: Path) -> bool:
    """Whether the workbook has changes that the folder lacks. Raises UnreadableError if that cannot be told."""
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        return bool(WorkbookImport(folder, path).changed)
    except InputError:
        return True


def _is_about(finding: Finding, table: TableText) -> bool:
    entry = table.place.path[:2]  # the rule, which holds the table
    return finding.place.file == table.place.file and finding.place.path[: len(entry)] == entry
