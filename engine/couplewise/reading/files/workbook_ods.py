"""The sheets of an OpenDocument workbook, which stores each cell's value and the text that it shows.

Calamine gives only the values, and unrolls repeated rows without a limit, so the XML is read here.
"""

import re
from itertools import product
from zipfile import ZipFile

from couplewise import limits
from couplewise.reading.files.rows import Cell, cell_text, plain_number
from couplewise.reading.files.workbook import (
    Contents,
    Merge,
    Worksheet,
    check_span,
    date_cell,
    error_cell,
    resultless_cell,
)
from couplewise.reading.files.workbook_formats import in_place_of_number, with_affixes
from couplewise.reading.files.workbook_formulas import Formulas
from couplewise.reading.files.workbook_package import Attributes, local, parse_part, too_large_unpacked

_CELLS = ("table-cell", "covered-table-cell")
_NOT_CELL_TEXT = ("annotation", "frame", "custom-shape", "shapes")
_FIGURE = re.compile(r"\d+ \d+/\d+|\d+/\d+|\d+(?:[.,'\u00a0\u202f ]\d+)*(?:E[+-]\d+)?")
_SCALES = (1, 1e-3, 1e-6)  # a format may show thousands or millions


def ods_sheets(package: ZipFile) -> list[Worksheet]:
    reader = _Reader()
    parse_part(package, "content.xml", reader.start, reader.text, reader.end)
    return reader.sheets


class _Reader:
    def __init__(self) -> None:
        self.sheets: list[Worksheet] = []
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._skipping = self._characters = self._cells = 0
        self._paragraphs: list[str] | None = None  # of the open cell
        self._in_paragraph = False
        self._cell: Attributes = {}
        self._repeats: int
        self._columns: int
        self._open_sheet()

    def start(self, tag: str, qualified: Attributes) -> None:
        tag = local(tag)
        if self._skipping or tag in _NOT_CELL_TEXT:
            self._skipping += 1
            return
        attributes = {local(key): text for key, text in qualified.items()}
        if tag in _CELLS:
            self._cell, self._paragraphs = attributes, []
        elif tag == "p" and self._paragraphs is not None:
            self._paragraphs.append("")
            self._in_paragraph = True
        elif tag in ("s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-row":
            self._row += self._repeats
            self._column, self._repeats = 0, max(int(attributes.get("number-rows-repeated", 1)), 1)
            self._row_is_hidden = attributes.get("visibility", "visible") != "visible"
        elif tag == "table-column":
            first = self._columns
            self._columns += int(attributes.get("number-columns-repeated", 1))
            if attributes.get("visibility", "visible") != "visible":
                self._contents.hidden_columns.update(range(first, min(self._columns, limits.SHEET_COLUMNS)))
        elif tag == "table":
            contents = self._open_sheet()
            is_hidden = attributes.get("style-name") in self._hidden_styles
            self.sheets.append(Worksheet(attributes.get("name", ""), is_hidden, lambda: contents))
        elif tag == "style":
            self._style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, piece: str) -> None:
        if self._paragraphs and self._in_paragraph and not self._skipping:
            self._paragraphs[-1] += piece

    def end(self, tag: str) -> None:
        tag = local(tag)
        if self._skipping:
            self._skipping -= 1
        elif tag == "p":
            self._in_paragraph = False
        elif tag in _CELLS:
            self._close_cell("\n".join(self._paragraphs or ()))
            self._paragraphs = None
        elif tag == "table":
            stale = self._formulas.uncalculated(asks_for_calculation=False, may_keep_zeros=True)
            for (row, column), cell in stale.items():
                self._contents.put(row, column, cell)

    def _open_sheet(self) -> Contents:
        self._contents, self._formulas = Contents(), Formulas()
        self._row, self._repeats, self._row_is_hidden = 0, 1, False
        self._column = self._columns = self._width = 0
        return self._contents

    def _close_cell(self, shown: str) -> None:
        attributes, left = self._cell, self._column
        self._column += max(int(attributes.get("number-columns-repeated", 1)), 1)
        down, across = (int(attributes.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        formula = attributes.get("formula", "").partition("=")[2]
        cell = _cell(attributes, shown, formula, self._row)
        if cell is None:
            if down * across > 1:
                self._contents.merges.append(Merge(self._row, left, self._row + down - 1, left + across - 1))
            return
        self._width = max(self._width, self._column)
        check_span(self._row + self._repeats - 1, self._width)
        count = self._repeats * (self._column - left)
        self._cells, self._characters = self._cells + count, self._characters + count * len(shown)
        if self._cells > limits.WORKBOOK_CELLS or self._characters > limits.WORKBOOK_UNPACKED_BYTES:
            raise too_large_unpacked()
        for row in range(self._row, self._row + self._repeats):
            if self._row_is_hidden:
                self._contents.hidden_rows.add(row)
            if down * across > 1:
                self._contents.merges.append(Merge(row, left, row + down - 1, left + across - 1))
            for column in range(left, self._column):
                self._contents.put(row, column, cell)
                if formula:
                    self._formulas.note((row, column), formula, is_zero=attributes.get("value") == "0")


def _cell(attributes: Attributes, shown: str, formula: str, row: int) -> Cell:
    kind = attributes.get("value-type", "")
    if kind == "error":
        return error_cell(shown)
    if kind in ("date", "time"):
        return date_cell(attributes.get("date-value", shown))
    if kind == "boolean":
        return attributes.get("boolean-value") == "true"
    if kind in ("float", "percentage", "currency"):
        return _number(plain_number(float(attributes["value"])), shown)
    if formula and not kind and not shown:
        return resultless_cell(formula)
    return cell_text(shown, row)


def _number(number: int | float, shown: str) -> Cell:
    """The value with all its digits, and whatever the shown text has around them."""
    figures = list(_FIGURE.finditer(shown))
    if not figures:
        return number if shown.startswith("#") else in_place_of_number(number, shown)
    if len(figures) > 1 and re.sub(r"\D", "", shown).lstrip("0") == str(number):
        return shown.strip()  # a code such as 12-045
    for scale, figure in product((100, 1) if "%" in shown else _SCALES, figures):
        before, after = shown[: figure.start()], shown[figure.end() :]
        if re.search("[/E]", figure[0]):
            return with_affixes(number, before, after)
        if _may_show(figure[0], abs(number) * scale):
            width = len(re.split(r"\D", figure[0])[0]) if figure[0].startswith("0") else 0
            return with_affixes(plain_number(float(number * scale)), before, after, width)
    return shown.strip()


def _may_show(figure: str, number: float) -> bool:
    """Whether the number, rounded, has these digits. The last mark may be a decimal or a thousands mark."""
    groups = re.split(r"\D", figure)
    digits = float("".join(groups))
    decimals = {0, len(groups[-1])} if len(groups) > 1 else {0}
    return any(abs(number * 10.0**places - digits) <= 0.501 for places in decimals)
