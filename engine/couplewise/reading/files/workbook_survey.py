"""A pass over the XML of an xlsx workbook before calamine reads it.

Calamine gives error cells and uncalculated formulas as empty, knows nothing of number formats or of
what is hidden, and allocates the whole rectangle that a sheet spans: one stray value far down and to
the right would end the process.
"""

import re
from functools import cache
from zipfile import ZipFile

from couplewise import limits
from couplewise.reading.files.rows import BadCell
from couplewise.reading.files.workbook import Contents, Merge, check_span, error_cell, resultless_cell
from couplewise.reading.files.workbook_formats import changes_what_is_shown
from couplewise.reading.files.workbook_formulas import Address, Formulas
from couplewise.reading.files.workbook_package import (
    Attributes,
    has_part,
    local,
    parse_part,
    too_large_unpacked,
)

_TRUE = ("1", "true")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}  # the others only round, or are dates
_SMALLEST_WIDTH = 0.5  # characters; a narrower column shows nothing
_SMALLEST_HEIGHT = 2  # points


class BookSurvey:
    """What all sheets share."""

    def __init__(self, package: ZipFile) -> None:
        self.package = package
        self.parts: dict[str, str] = {}  # the part of the package that holds each sheet, by sheet name
        self.asks_for_calculation = self.is_from_libreoffice = False
        # Calamine copies a shared text into every cell that uses it, so its length counts each time.
        self.text_lengths: list[int] = []
        self.formats: dict[str, str] = {}  # by style number, where the format changes what is shown
        self._targets: dict[str, str] = {}
        parse_part(package, "xl/_rels/workbook.xml.rels", self._relationship)
        parse_part(package, "xl/workbook.xml", self._setting)
        if has_part(package, "xl/sharedStrings.xml"):
            parse_part(package, "xl/sharedStrings.xml", self._shared_text, self._characters)
        if has_part(package, "xl/styles.xml"):
            self._read_styles()

    def _relationship(self, tag: str, attributes: Attributes) -> None:
        if local(tag) == "Relationship":
            target = attributes["Target"]
            is_absolute = target.startswith(("/", "xl/"))
            self._targets[attributes["Id"]] = target.lstrip("/") if is_absolute else f"xl/{target}"

    def _setting(self, tag: str, attributes: Attributes) -> None:
        if local(tag) == "sheet":
            target = next(text for key, text in attributes.items() if local(key) == "id")
            self.parts[attributes["name"]] = self._targets[target]
        elif local(tag) == "calcPr":
            self.asks_for_calculation = attributes.get("fullCalcOnLoad") in _TRUE
        elif local(tag) == "fileVersion":
            self.is_from_libreoffice = attributes.get("appName") == "Calc"

    def _shared_text(self, tag: str, attributes: Attributes) -> None:
        if local(tag) == "si":
            self.text_lengths.append(0)
        if max(len(self.text_lengths), int(attributes.get("uniqueCount", 0))) > limits.WORKBOOK_CELLS:
            raise too_large_unpacked()

    def _characters(self, piece: str) -> None:
        if self.text_lengths:
            self.text_lengths[-1] += len(piece)

    def _read_styles(self) -> None:
        codes = dict(_BUILT_IN_FORMATS)
        styles: list[str] = []
        within = ""

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal within
            if local(tag) in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                within = local(tag)
            elif (within, local(tag)) == ("numFmts", "numFmt"):
                codes[attributes["numFmtId"]] = attributes.get("formatCode", "")[: limits.TEXT_LENGTH]
            elif (within, local(tag)) == ("cellXfs", "xf"):
                styles.append(attributes.get("numFmtId", "0"))

        parse_part(self.package, "xl/styles.xml", start)
        for style, format_id in enumerate(styles):
            if changes_what_is_shown(codes.get(format_id, "")):
                self.formats[str(style)] = codes[format_id]


class SheetSurvey:
    """All of one sheet but its values, with its extent checked against the limits."""

    def __init__(self, book: BookSurvey, name: str) -> None:
        self.contents = Contents()
        self.bad_cells: dict[Address, BadCell] = {}
        self.formats: dict[Address, str] = {}
        self._book, self._formulas = book, Formulas()
        self._height = self._width = self._characters = 0
        self._row = self._column = self._cells = 0
        self._type = self._style = self._inside = ""
        self._content: dict[str, str] = {}  # of the open cell, by tag: f formula, v value, is text
        parse_part(book.package, book.parts[name], self._start, self._text)
        self._close_cell()
        self.bad_cells |= self._formulas.uncalculated(
            asks_for_calculation=book.asks_for_calculation, may_keep_zeros=book.is_from_libreoffice
        )

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._inside = tag = local(tag)
        if tag in ("v", "f", "is"):
            self._content[tag] = ""
        elif tag == "c":
            self._close_cell()
            self._type, self._style = attributes.get("t", ""), attributes.get("s", "0")
            if reference := attributes.get("r"):
                self._row, self._column = _address(reference)
            else:
                self._column += 1
        elif tag == "row":
            self._close_cell()
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if _is_hidden(attributes, "ht", _SMALLEST_HEIGHT):
                self.contents.hidden_rows.add(self._row)
        elif tag == "col" and _is_hidden(attributes, "width", _SMALLEST_WIDTH):
            last = min(int(attributes["max"]), limits.SHEET_COLUMNS)
            self.contents.hidden_columns.update(range(max(int(attributes["min"]) - 1, 0), last))
        elif tag == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(_address, attributes["ref"].split(":"))
            self.contents.merges.append(Merge(top, left - 1, bottom, right - 1))
        elif tag == "extLst":  # drop-downs have formulas too
            self._close_cell()
            self._column = 0

    def _text(self, piece: str) -> None:
        if self._inside in self._content:
            self._content[self._inside] += piece

    def _close_cell(self) -> None:
        content, row, column = self._content, self._row, self._column
        if not content:  # formatted, but empty
            return
        self._content = {}
        if not column:
            return
        if row > self._height or column > self._width:
            self._height, self._width = max(self._height, row), max(self._width, column)
            check_span(self._height, self._width)
        self._cells += 1
        if self._cells > limits.WORKBOOK_CELLS:
            raise too_large_unpacked()
        address, value = (row, column - 1), content.get("v", "").strip()
        if self._style in self._book.formats:
            self.formats[address] = self._book.formats[self._style]
        if self._type == "s" and value:
            self._characters += self._book.text_lengths[int(value)]
            if self._characters > limits.WORKBOOK_UNPACKED_BYTES:
                raise too_large_unpacked()
        elif self._type == "e":
            self.bad_cells[address] = error_cell(value)
        elif "f" in content:
            formula = content["f"].strip()
            # A formula may well give empty text, and then says so by its type.
            if value or "is" in content or (self._type == "str" and "v" in content):
                self._formulas.note(address, formula, is_zero=value in ("0", "0.0"))
            else:
                self.bad_cells[address] = resultless_cell(formula)


def _is_hidden(attributes: Attributes, size: str, smallest: float) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size) or smallest) < smallest


def _address(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column_number(letters)


@cache
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("a cell has no proper address")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1]))
