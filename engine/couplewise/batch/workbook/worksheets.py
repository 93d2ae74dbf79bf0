"""What the results workbook and the template share: streamed sheets whose text stays text."""

import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from couplewise import limits
from couplewise.batch.drives import Plain
from couplewise.batch.table import FORMULA_STARTS

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LETTERS_TO_A_DIGIT = 1.1  # a column's width counts digits
_LINE_HEIGHT, _MOST_LINES = 15, 12


class Style(NamedTuple):
    """The fields are XlsxWriter's properties of a format."""

    bold: bool = False
    font_color: str = ""
    bg_color: str = ""
    num_format: str = ""
    text_wrap: bool = False
    valign: str = ""
    quote_prefix: bool = False


PLAIN, WRAPPED, AS_TEXT = Style(), Style(text_wrap=True), Style(num_format="@")
_HEADER = Style(bold=True, font_color="#FFFFFF", bg_color="#1F3A5F", text_wrap=True, valign="vcenter")


class Cell(NamedTuple):
    value: Plain
    style: Style


class Book:
    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self._formats: dict[Style, Any] = {PLAIN: None}

    def format_of(self, style: Style) -> Any:
        if style not in self._formats:
            properties = {name: value for name, value in style._asdict().items() if value}
            self._formats[style] = self.workbook.add_format(properties)
        return self._formats[style]


@contextmanager
def new_workbook(path: Path) -> Iterator[Book]:
    """Saved if the block succeeds."""
    with tempfile.TemporaryDirectory(prefix="couplewise-sheets-") as folder:
        # Packed in memory: a zip file cut short by a full disk complains again when it is collected.
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True, "nan_inf_to_errors": True}
        workbook = Workbook(packed := BytesIO(), options)
        workbook.set_properties({"author": "Couplewise"})
        try:
            yield Book(workbook)
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError
        finally:
            # XlsxWriter has no call to give a workbook up, and Windows deletes no open file.
            for sheet in workbook.worksheets():
                with suppress(OSError):  # whatever stopped the writing may stop this too
                    sheet.row_data_fh.close()
    path.write_bytes(packed.getbuffer())


class Page:
    """A worksheet with a frozen header. `style` is that of the cells that are left for the user."""

    def __init__(
        self,
        book: Book,
        title: str,
        headers: Sequence[str],
        widths: Iterable[float],
        frozen_columns: int = 0,
        style: Style = PLAIN,
    ) -> None:
        self.sheet, self._book = book.workbook.add_worksheet(title), book
        self._width, self.height, self._widths = len(headers), 1, list(widths)
        self.sheet.freeze_panes(1, frozen_columns)
        self.sheet.set_landscape()
        self.sheet.repeat_rows(0)
        for index, width in enumerate(self._widths):
            self.sheet.set_column(index, index, width, book.format_of(style))
        self.sheet.set_row(0, 32)
        for index, header in enumerate(headers):
            self._write(0, index, header, _HEADER)

    def add(self, values: Iterable[Plain | Cell]) -> None:
        row, lines = self.height, 1
        for column, value in enumerate(values):
            if isinstance(value, Cell):
                self._write(row, column, *value)
                lines = max(lines, _lines_in(value, self._widths[column]))
            elif value is not None and value != "":
                self._write(row, column, value, PLAIN)
        if lines > 1:
            self.sheet.set_row(row, min(lines, _MOST_LINES) * _LINE_HEIGHT)
        self.height += 1

    def add_filters(self) -> None:
        self.sheet.autofilter(0, 0, self.height - 1, self._width - 1)

    def _write(self, row: int, column: int, value: Plain, style: Style) -> None:
        if isinstance(value, str) and value:
            if value.startswith(FORMULA_STARTS):  # no formula after an edit either
                style = style._replace(quote_prefix=True)
            text = value if value.isprintable() else _NOT_IN_XML.sub("\ufffd", value)
            self.sheet.write_string(row, column, text[: limits.CELL_LENGTH], self._book.format_of(style))
        else:
            self.sheet.write(row, column, value, self._book.format_of(style))


def wrapped(values: Iterable[Plain]) -> list[Cell]:
    return [Cell(value, WRAPPED) for value in values]


def _lines_in(cell: Cell, width: float) -> int:
    """Roughly. Not every spreadsheet program fits a row to its wrapped text."""
    text = cell.value
    if not cell.style.text_wrap or not isinstance(text, str) or (len(text) < width and "\n" not in text):
        return 1
    return sum(int(len(line) / width / _LETTERS_TO_A_DIGIT) + 1 for line in text.splitlines())
