"""Rows from the sheets of an xlsx workbook."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from functools import cached_property
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from couplewise.errors import UnreadableError
from couplewise.reading.files.rows import BadCell, Cell, Row, cell_text
from couplewise.reading.files.workbook_survey import (
    SheetSurvey,
    check_package,
    shared_text_lengths,
    sheet_parts,
)


class Workbook:
    """Works from the file's bytes, so that no file stays open."""

    def __init__(self, data: bytes) -> None:
        with _refusing_damage():
            self._package = ZipFile(io.BytesIO(data))
            check_package(self._package)
            self._parts = sheet_parts(self._package)
            self._text_lengths = shared_text_lengths(self._package)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def sheets(self) -> list["Worksheet"]:
        return [
            Worksheet(self, sheet.name, hidden=sheet.visible != SheetVisibleEnum.Visible)
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]

    def load(self, name: str) -> tuple[SheetSurvey, CalamineSheet]:
        with _refusing_damage():
            survey = SheetSurvey(self._package, self._parts[name], self._text_lengths)
            return survey, self._book.get_sheet_by_name(name)


class Worksheet:
    """Read when first iterated, then kept. All rows have the same length, from column A."""

    def __init__(self, workbook: Workbook, name: str, hidden: bool) -> None:
        self._workbook, self.name, self.hidden = workbook, name, hidden

    @cached_property
    def _loaded(self) -> tuple[SheetSurvey, CalamineSheet]:
        return self._workbook.load(self.name)

    def __iter__(self) -> Iterator[Row]:
        survey, sheet = self._loaded
        with _refusing_damage():
            merges: dict[int, list[tuple[int, int]]] = {}
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                if bottom > top and left < survey.width:
                    merges.setdefault(top + 1, []).append((left, bottom + 1))
            # Calamine's rows start at row 1, but at the first column in use.
            values = sheet.iter_rows() if sheet.start else iter(())
            indent = sheet.start[1] if sheet.start else 0
            from_above: dict[int, tuple[Cell, int]] = {}
            for number in range(1, survey.height + 1):
                cells: list[Cell] = [None] * indent
                cells += [None if value == "" else _cell(value, number) for value in next(values, ())]
                cells += [None] * (survey.width - len(cells))
                for column, bad_cell in survey.bad_cells.get(number, {}).items():
                    cells[column - 1] = bad_cell
                for left, bottom in merges.get(number, ()):
                    from_above[left] = (cells[left], bottom)
                if cells.count(None) == len(cells):
                    continue
                # A value merged over several drives holds for each of them.
                for left, (cell, bottom) in from_above.items():
                    if number <= bottom and cells[left] is None:
                        cells[left] = cell
                yield Row(number, tuple(cells))


def _cell(value: str | int | float | date | time | timedelta, row: int) -> Cell:
    if isinstance(value, str):
        return cell_text(value, row)
    if isinstance(value, float):
        shown = float(f"{value:.15g}")  # as the spreadsheet shows the result of a formula
        return int(shown) if shown.is_integer() and abs(shown) < 1e15 else shown
    if isinstance(value, int):
        return value
    # Excel turns a typed 7.5 or 7/8 into a date without asking.
    return BadCell(
        str(value), f"the cell holds the date or time {value}; format it as text and type the value again"
    )


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        raise
    except BaseException as error:
        # zipfile, zlib, expat and calamine each have errors of their own, and a Rust panic is no Exception.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise UnreadableError(
            "the file is damaged or is not an xlsx workbook; open it in a spreadsheet program "
            "and save it as xlsx or CSV"
        ) from error
