"""What the results workbook and the template share: streamed sheets whose text stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill

from couplewise import limits
from couplewise.batch.drives import Plain
from couplewise.batch.headers import column_letters
from couplewise.batch.table import FORMULA_STARTS

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WRAPPED = Alignment(wrap_text=True)
_LETTERS_TO_A_DIGIT = 1.1  # a column's width counts digits
_LINE_HEIGHT, _MOST_LINES = 15, 12
_HEADER_FONT = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
_HEADER_FILL = PatternFill("solid", fgColor="1F3A5F")


@contextmanager
def new_workbook(path: Path) -> Iterator[Workbook]:
    """Saved if the block succeeds."""
    book = Workbook(write_only=True)
    book.properties.creator = "Couplewise"
    try:
        yield book
        # Packed in memory: a zip file cut short by a full disk complains again when it is collected.
        book.save(packed := BytesIO())
    except BaseException:
        for sheet in book.worksheets:
            _discard(sheet)
        raise
    path.write_bytes(packed.getbuffer())


def _discard(sheet: Any) -> None:
    """openpyxl streams each sheet to a temporary file, and has no call to give one up."""
    if writer := sheet._writer:
        for step in (sheet._rows and sheet._rows.close, writer.close, writer.cleanup):
            with suppress(Exception):  # whatever stopped the writing may stop these too
                step()


class Page:
    """A worksheet with a frozen header."""

    def __init__(
        self,
        book: Workbook,
        title: str,
        headers: Sequence[str],
        widths: Iterable[float],
        frozen_columns: int = 0,
    ) -> None:
        self.sheet: Any = book.create_sheet(title)
        self._width, self.height = len(headers), 0
        self._widths = list(widths)
        self.sheet.freeze_panes = f"{column_letters(frozen_columns)}2"
        self.sheet.row_dimensions[1].height = 32
        self.sheet.page_setup.orientation = "landscape"
        self.sheet.print_title_rows = "1:1"
        for index, width in enumerate(self._widths):
            self.sheet.column_dimensions[column_letters(index)].width = width
        self._headers = [self.cell(header) for header in headers]
        for cell in self._headers:
            cell.font, cell.fill = _HEADER_FONT, _HEADER_FILL
            cell.alignment = Alignment(wrap_text=True, vertical="center")

    def cell(self, value: Plain) -> Cell:
        if not isinstance(value, str):
            return WriteOnlyCell(self.sheet, value)
        cell = WriteOnlyCell(self.sheet, _NOT_IN_XML.sub("\ufffd", value[: limits.CELL_LENGTH]))
        cell.data_type = "s"  # neither a formula nor an error such as #N/A
        if value.startswith(FORMULA_STARTS):
            cell.quotePrefix = True  # and not after an edit either
        return cell

    def wrapped(self, value: Plain) -> Cell:
        cell = self.cell(value)
        cell.alignment = _WRAPPED
        return cell

    def add(self, values: Iterable[Plain | Cell] = ()) -> None:
        """The first call writes the header too, after which the columns cannot be changed."""
        if not self.height:
            self.sheet.append(self._headers)
            self.height = 1
        if cells := [(self.cell(v) if v else None) if isinstance(v, str) else v for v in values]:
            self.height += 1
            if (lines := max(map(_lines_in, cells, self._widths))) > 1:
                self.sheet.row_dimensions[self.height].height = min(lines, _MOST_LINES) * _LINE_HEIGHT
            self.sheet.append(cells)

    def add_filters(self) -> None:
        self.sheet.auto_filter.ref = f"A1:{column_letters(self._width - 1)}{self.height}"


def _lines_in(cell: Plain | Cell, width: float) -> int:
    """Roughly. Not every spreadsheet program fits a row to its wrapped text."""
    if not isinstance(cell, Cell) or not isinstance(cell.value, str):
        return 1
    if (
        (len(cell.value) < width and "\n" not in cell.value)
        or not cell.has_style
        or not cell.alignment.wrap_text
    ):
        return 1
    return sum(int(len(line) / width / _LETTERS_TO_A_DIGIT) + 1 for line in cell.value.splitlines())
