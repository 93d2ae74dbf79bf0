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
        self._width, self._height = len(headers), 0
        self.sheet.freeze_panes = f"{column_letters(frozen_columns)}2"
        self.sheet.row_dimensions[1].height = 32
        self.sheet.page_setup.orientation = "landscape"
        self.sheet.print_title_rows = "1:1"
        for index, width in enumerate(widths):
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

    def add(self, values: Iterable[Plain | Cell] = ()) -> None:
        """The first call writes the header too, after which the columns cannot be changed."""
        if not self._height:
            self.sheet.append(self._headers)
            self._height = 1
        if cells := [(self.cell(v) if v else None) if isinstance(v, str) else v for v in values]:
            self.sheet.append(cells)
            self._height += 1

    def add_filters(self) -> None:
        self.sheet.auto_filter.ref = f"A1:{column_letters(self._width - 1)}{self._height}"
