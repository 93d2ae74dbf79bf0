"""Writes the tables of a rule base to a workbook: an index, then a sheet for each table."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path, PurePosixPath

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from couplewise.editing.contents import EditError, TableText, list_tables
from couplewise.editing.export_record import FORMAT, RECORD_SHEET, record_rows
from couplewise.editing.importing import INDEX_SHEET, holds_edits
from couplewise.editing.saving import OpenFolder
from couplewise.editing.sheet_table import NOTES_HEADING
from couplewise.errors import UnreadableError
from couplewise.loading import load_texts
from couplewise.model.grid import FOOTNOTE_MARK
from couplewise.presenting.console import printable
from couplewise.writing import whole_file

_HOW_TO = (
    "Type over a cell, insert a row or delete one. Then save, and run: couplewise rules import FILE.xlsx --rules DIR",
    "Cells are text, so that 28.20 keeps its zero. A decimal comma is understood. ^a points to a footnote.",
    "Titles, sources, notes and columns are not read back; change those in the file named below.",
)
_NAME_LENGTH = 31  # Excel's limit
_NAMES_ROW = 5
_TEXT = "@"
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # xlsx reads _x0041_ as A
_font = partial(Font, name="Calibri", family=2, size=11)
_TITLE, _BOLD, _QUIET = _font(bold=True, size=14), _font(bold=True), _font(color="666666", size=9)
_LINK = _font(color="0563C1", underline="single")
_HEADER_FILL, _MARKED_FILL = PatternFill("solid", fgColor="DDE6F0"), PatternFill("solid", fgColor="FFF4CC")
_CHANGED_FILL = PatternFill("solid", fgColor="D9EAD3")  # by the company's layer
_WRAPPED = Alignment(wrap_text=True, vertical="bottom")


def export_workbook(folder: OpenFolder, path: Path) -> int:
    """Returns the number of tables."""
    if path.suffix.lower() != ".xlsx":
        raise EditError(f"{path}: the name of a workbook must end in .xlsx")
    digest = load_texts(folder.texts, folder.path).digest
    _refuse_to_lose_edits(folder, path)
    tables = sorted(list_tables(folder.texts), key=_subject)
    book = Workbook()
    index, names = book.worksheets[0], _sheet_names(tables)
    _write_index(index, tables, names, digest)
    for table, name in zip(tables, names, strict=True):
        _write_table(book.create_sheet(name), table)
    record = book.create_sheet(RECORD_SHEET)
    record.sheet_state = "hidden"
    for number, texts in enumerate(record_rows(tables), 1):
        put_row(record, number, texts)
    with whole_file(path) as temporary:
        book.save(temporary)
    return len(tables)


def _refuse_to_lose_edits(folder: OpenFolder, path: Path) -> None:
    mend = "Choose another name, or delete it."
    try:
        is_edited = holds_edits(folder, path)
    except UnreadableError as error:
        raise EditError(f"{path}: this file may hold work that would be lost ({error}). {mend}") from None
    if is_edited:
        raise EditError(f"{path}: this workbook holds changes that have not been imported. {mend}")


def _subject(table: TableText) -> str:
    """The family's folder, or the file where the folder is a shared one."""
    file = PurePosixPath(table.place.file)
    return (
        file.stem if file.parts[0] == "facts" or file.parent.name in ("rules", "common") else file.parent.name
    )


def _sheet_names(tables: Sequence[TableText]) -> list[str]:
    names = [INDEX_SHEET, RECORD_SHEET]
    for table in tables:
        words = dict.fromkeys([_subject(table), table.id.rpartition(":")[2]])
        stem = re.sub(r"[^\w .-]", "-", " ".join(words))
        name, count = stem[:_NAME_LENGTH].strip(), 1
        while name.casefold() in map(str.casefold, names):
            count += 1
            name = f"{stem[: _NAME_LENGTH - len(str(count)) - 1]} {count}"
        names.append(name)
    return names[2:]


def _write_index(sheet: Worksheet, tables: Sequence[TableText], names: Sequence[str], digest: str) -> None:
    sheet.title = INDEX_SHEET
    _put(sheet, 1, 1, "Couplewise rule tables").font = _TITLE
    for number, line in enumerate(_HOW_TO, 2):
        _put(sheet, number, 1, line)
    header = len(_HOW_TO) + 3
    _put(sheet, header - 1, 1, f"Workbook format {FORMAT}, from the rules {digest}").font = _QUIET
    for cell in put_row(sheet, header, ("Sheet", "Table", "File", "Source")):
        cell.font, cell.fill = _BOLD, _HEADER_FILL
    for number, (table, name) in enumerate(zip(tables, names, strict=True), header + 1):
        _link(put_row(sheet, number, (name, table.title, table.place.file, table.source))[0], name)
    for letter, width in zip("ABCD", (33, 55, 40, 90), strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = f"A{header + 1}"


def _write_table(sheet: Worksheet, table: TableText) -> None:
    _put(sheet, 1, 1, table.title).font = _TITLE
    _put(sheet, 2, 1, table.source and f"Source: {table.source}")
    _put(sheet, 3, 1, table.id).font = _QUIET
    for number, column in enumerate(table.columns, 1):
        heading = column.title + f" [{column.unit}]" * bool(column.unit)
        title, name = (
            _put(sheet, _NAMES_ROW - 1, number, heading),
            _put(sheet, _NAMES_ROW, number, column.name),
        )
        title.font, title.alignment, name.font = _BOLD, _WRAPPED, _QUIET
        title.fill = name.fill = _HEADER_FILL
        longest = max(len(column.name), len(heading) // 2 + 2, *(len(row[number - 1]) for row in table.rows))
        whole_column = sheet.column_dimensions[get_column_letter(number)]
        whole_column.width = min(max(longest + 2, 11), 70)
        whole_column.number_format = _TEXT  # for rows that are added
    for number, row in enumerate(table.rows, _NAMES_ROW + 1):
        for column_index, (cell, text) in enumerate(zip(put_row(sheet, number, row), row, strict=True)):
            if credit := table.changed.get((number - _NAMES_ROW - 1, column_index)):
                cell.fill = _CHANGED_FILL
                cell.comment = Comment(printable(credit), "Couplewise", 140, 360)
            elif mark := FOOTNOTE_MARK.search(text):
                cell.fill = _MARKED_FILL
                cell.comment = Comment(printable(table.footnotes[mark[1]]), "Couplewise", 140, 360)
    # Beside the table, so that rows can be added below it.
    beside = len(table.columns) + 2
    _link(_put(sheet, _NAMES_ROW - 1, beside, "Back to the index"), INDEX_SHEET)
    _put(sheet, _NAMES_ROW, beside, NOTES_HEADING).font = _QUIET
    notes = [table.remark, *(f"^{mark}  {note}" for mark, note in table.footnotes.items())]
    for number, note in enumerate(filter(None, notes), _NAMES_ROW + 1):
        _put(sheet, number, beside, note)
    sheet.column_dimensions[get_column_letter(beside - 1)].width = 3
    sheet.column_dimensions[get_column_letter(beside)].width = 60
    sheet.row_dimensions[_NAMES_ROW - 1].height = 46  # three lines; not every program fits it to the text
    sheet.freeze_panes = f"A{_NAMES_ROW + 1}"


def put_row(sheet: Worksheet, row: int, texts: Sequence[str]) -> list[Cell]:
    return [_put(sheet, row, column, text) for column, text in enumerate(texts, 1)]


def _put(sheet: Worksheet, row: int, column: int, text: str) -> Cell:
    cell = sheet.cell(row, column, _LIKE_AN_ESCAPE.sub("_x005F_", printable(text)))
    assert isinstance(cell, Cell)
    cell.data_type, cell.number_format = "s", _TEXT  # openpyxl takes =… for a formula and #N/A for an error
    return cell


def _link(cell: Cell, sheet_name: str) -> None:
    cell.hyperlink = Hyperlink(cell.coordinate, location=f"'{sheet_name}'!A1")
    cell.font = _LINK
