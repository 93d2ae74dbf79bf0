"""The sheets of an xlsx workbook: the values from calamine, the rest from a pass over the XML."""

import io
from datetime import date, time, timedelta
from functools import partial
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplewise.reading.files.rows import Cell, cell_text, plain_number
from couplewise.reading.files.workbook import Contents, Worksheet, date_cell
from couplewise.reading.files.workbook_formats import as_shown
from couplewise.reading.files.workbook_survey import BookSurvey, SheetSurvey


def xlsx_sheets(package: ZipFile, data: bytes) -> list[Worksheet]:
    """Works from the file's bytes, so that no file stays open."""
    survey = BookSurvey(package)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        Worksheet(
            sheet.name,
            sheet.visible != SheetVisibleEnum.Visible,
            partial(_contents, survey, book, sheet.name),
        )
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _contents(book_survey: BookSurvey, book: CalamineWorkbook, name: str) -> Contents:
    survey = SheetSurvey(book_survey, name)
    sheet = book.get_sheet_by_name(name)
    contents = survey.contents
    if sheet.start:
        # Calamine's rows start at row 1, but at the first column in use.
        indent: list[Cell] = [None] * sheet.start[1]
        for number, values in enumerate(sheet.iter_rows(), 1):
            if values.count("") < len(values):
                contents.rows[number] = indent + [_cell(value, number) for value in values]
    for (row, column), code in survey.formats.items():
        if column < len(cells := contents.rows.get(row, [])):
            cells[column] = as_shown(cells[column], code)
    for (row, column), cell in survey.bad_cells.items():
        contents.put(row, column, cell)
    return contents


def _cell(value: str | int | float | date | time | timedelta, row: int) -> Cell:
    if isinstance(value, str):
        return cell_text(value, row)
    if isinstance(value, float):
        return plain_number(value)
    return value if isinstance(value, int) else date_cell(value)
