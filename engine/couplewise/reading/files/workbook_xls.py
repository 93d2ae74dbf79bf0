"""The sheets of an Excel 97-2003 workbook. Unlike calamine, xlrd gives its formats and what is hidden."""

import io
import struct
from functools import partial
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from couplewise.errors import UnreadableError
from couplewise.reading.files.rows import Cell, cell_text, plain_number
from couplewise.reading.files.workbook import Contents, Merge, Worksheet, check_span, date_cell, error_cell
from couplewise.reading.files.workbook_formats import as_shown, changes_what_is_shown
from couplewise.reading.files.workbook_formulas import Formulas

_FORMULA, _END_OF_SHEET, _SHEET_START, _SHEET_ENTRY = 0x0006, 0x000A, 0x0809, 0x0085  # record types


def xls_sheets(data: bytes) -> list[Worksheet]:
    log = io.StringIO()  # xlrd would print its remarks among the results
    try:
        stream = _stream(data, log)
        book = xlrd.open_workbook(file_contents=stream, formatting_info=True, ragged_rows=True, logfile=log)
    except Exception as error:
        raise UnreadableError(
            "this is a damaged old xls workbook, or one with a password; save it as xlsx without a password"
        ) from error
    formulas = _formulas_by_sheet(stream)
    return [
        Worksheet(sheet.name, bool(sheet.visibility), partial(_contents, book, sheet, of_sheet))
        for sheet, of_sheet in zip(book.sheets(), formulas, strict=True)
    ]


def _stream(data: bytes, log: io.StringIO) -> bytes:
    container = CompDoc(data, logfile=log)
    return bytes(container.get_named_stream("Workbook") or container.get_named_stream("Book"))


def _contents(book: Any, sheet: Any, formulas: Formulas) -> Contents:
    contents = Contents(
        merges=[Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells],
        hidden_rows={row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden or not info.height},
        hidden_columns={at for at, info in sheet.colinfo_map.items() if info.hidden or not info.width},
    )
    width = 0
    for row in range(sheet.nrows):
        for column, stored in enumerate(sheet.row(row)):
            if (cell := _cell(book, stored, row + 1)) is not None:
                width = max(width, column + 1)
                check_span(row + 1, width)
                contents.put(row + 1, column, cell)
    for (row, column), cell in formulas.uncalculated(asks_for_calculation=False, may_keep_zeros=True).items():
        contents.put(row, column, cell)
    return contents


def _cell(book: Any, stored: Any, row: int) -> Cell:
    cell: Cell
    if stored.ctype == xlrd.XL_CELL_TEXT:
        cell = cell_text(stored.value, row)
    elif stored.ctype == xlrd.XL_CELL_NUMBER:
        cell = plain_number(float(stored.value))
    elif stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(stored.value)
    elif stored.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(stored.value, "#N/A"))
    elif stored.ctype == xlrd.XL_CELL_DATE:
        return date_cell(_date(stored.value, book.datemode))
    else:
        return None
    number_format = book.format_map.get(book.xf_list[stored.xf_index].format_key)
    code = (number_format and number_format.format_str) or ""
    return as_shown(cell, code) if changes_what_is_shown(code) else cell


def _date(days: float, mode: int) -> str:
    try:
        return str(xlrd.xldate_as_datetime(days, mode)).removesuffix(" 00:00:00")
    except OverflowError:
        return str(days)


def _formulas_by_sheet(stream: bytes) -> list[Formulas]:
    """xlrd gives a formula's result as if it had been typed, so the records are looked through here."""
    starts = [
        struct.unpack_from("<I", record)[0]
        for kind, record in _records(stream, 0)
        if kind == _SHEET_ENTRY and record[5] == 0  # a worksheet, not a chart
    ]
    sheets = []
    for start in starts:
        sheets.append(formulas := Formulas())
        for kind, record in _records(stream, start):
            if kind == _FORMULA:
                row, column, _, result = struct.unpack_from("<HHH8s", record)
                formulas.note((row + 1, column), "", is_zero=not any(result))
    return sheets


def _records(stream: bytes, position: int) -> list[tuple[int, bytes]]:
    """Up to the end of the sheet that starts here. A chart within it has a start and an end of its own."""
    records, depth = [], 0
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        depth += (kind == _SHEET_START) - (kind == _END_OF_SHEET)
        if not depth:
            break
        if kind in (_FORMULA, _SHEET_ENTRY):
            records.append((kind, stream[position - length : position]))
    return records
