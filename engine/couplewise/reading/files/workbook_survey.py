"""A pass over the XML of a workbook before calamine reads it.

Calamine gives error cells and uncalculated formulas as empty, and allocates the whole rectangle
that a sheet spans: one stray value far down and to the right would end the process.
"""

import re
from collections.abc import Callable
from functools import cache
from xml.parsers import expat
from zipfile import ZipFile

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.files.rows import BadCell, check_extent

_Start = Callable[[str, dict[str, str]], None]
_UNCALCULATED = "is a formula with no saved result; open the workbook in a spreadsheet program and save it"


def check_package(package: ZipFile) -> None:
    parts = package.infolist()
    if len(parts) > limits.WORKBOOK_PARTS:
        raise UnreadableError(f"the workbook has more than {limits.WORKBOOK_PARTS} parts")
    if sum(part.file_size for part in parts) > limits.WORKBOOK_UNPACKED_BYTES:
        raise _too_large_unpacked()
    # The sizes above are only claims until the checksums hold.
    if damaged := package.testzip():
        raise ValueError(f"{damaged} is damaged")


def sheet_parts(package: ZipFile) -> dict[str, str]:
    """The part of the package that holds each sheet, by sheet name."""
    targets, parts = {}, {}

    def relationship(tag: str, attributes: dict[str, str]) -> None:
        if _local(tag) == "Relationship":
            target = attributes["Target"]
            targets[attributes["Id"]] = (
                target.lstrip("/") if target.startswith(("/", "xl/")) else f"xl/{target}"
            )

    def sheet(tag: str, attributes: dict[str, str]) -> None:
        if _local(tag) == "sheet":
            parts[attributes["name"]] = targets[{_local(key): text for key, text in attributes.items()}["id"]]

    _parse(package, "xl/_rels/workbook.xml.rels", relationship)
    _parse(package, "xl/workbook.xml", sheet)
    return parts


def shared_text_lengths(package: ZipFile) -> list[int]:
    """Calamine copies a shared text into every cell that uses it, so its length counts each time."""
    lengths: list[int] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if _local(tag) == "si":
            lengths.append(0)
        if max(len(lengths), int(attributes.get("uniqueCount", 0))) > limits.WORKBOOK_CELLS:
            raise _too_large_unpacked()

    def text(piece: str) -> None:
        if lengths:
            lengths[-1] += len(piece)

    if "xl/sharedstrings.xml" in _part_names(package):
        _parse(package, "xl/sharedStrings.xml", start, text)
    return lengths


class SheetSurvey:
    """The extent of one sheet, checked against the limits, and the cells that calamine would hide."""

    def __init__(self, package: ZipFile, part: str, text_lengths: list[int]) -> None:
        self.bad_cells: dict[int, dict[int, BadCell]] = {}  # by row and column, from 1
        self.height = self.width = 0
        self._text_lengths, self._characters = text_lengths, 0
        self._row = self._column = self._cells = 0
        self._type = self._inside = ""
        self._content: dict[str, str] = {}  # of the open cell, by tag: f formula, v value, is text
        _parse(package, part, self._start, self._text)
        self._close_cell()

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._inside = tag = _local(tag)
        if tag in ("v", "f", "is"):
            self._content[tag] = ""
        elif tag == "c":
            self._close_cell()
            self._type = attributes.get("t", "")
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self._row, self._column = int(reference[len(letters) :]), _column_number(letters)
            else:
                self._column += 1
        elif tag == "row":
            self._close_cell()
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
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
        if row > self.height or column > self.width:
            check_extent(row, column)
            self.height, self.width = max(self.height, row), max(self.width, column)
        self._cells += 1
        if max(self._cells, self.height * self.width) > limits.WORKBOOK_CELLS:
            raise UnreadableError(
                f"the sheet spans more than {limits.WORKBOOK_CELLS} cells ({self.height} rows by "
                f"{self.width} columns); delete stray cells, or save it as CSV"
            )
        value = content.get("v", "").strip()
        if self._type == "s" and value:
            self._characters += self._text_lengths[int(value)]
            if self._characters > limits.WORKBOOK_UNPACKED_BYTES:
                raise _too_large_unpacked()
        elif self._type == "e":
            self._mark(value, f"holds the error {value}; mend its formula or type the value")
        # A formula may well give empty text, and then says so by its type.
        elif "f" in content and not (value or "is" in content or (self._type == "str" and "v" in content)):
            self._mark(f"={content['f'].strip()}", _UNCALCULATED)

    def _mark(self, text: str, problem: str) -> None:
        self.bad_cells.setdefault(self._row, {})[self._column] = BadCell(text, f"the cell {problem}")


def _too_large_unpacked() -> UnreadableError:
    megabytes = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
    return UnreadableError(f"the workbook unpacks to more than {megabytes} MB; save the list as CSV")


def _local(name: str) -> str:
    return name.rpartition(":")[2] if ":" in name else name


@cache
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("a cell has no proper address")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1]))


def _part_names(package: ZipFile) -> dict[str, str]:
    # Some exporters differ from Excel in case and slashes.
    return {name.lower().replace("\\", "/"): name for name in package.namelist()}


def _parse(package: ZipFile, part: str, start: _Start, text: Callable[[str], None] | None = None) -> None:
    def refuse_doctype(*_: object) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    parser.StartDoctypeDeclHandler = refuse_doctype
    with package.open(_part_names(package)[part.lower()]) as file:
        while chunk := file.read(limits.MEGABYTE):
            parser.Parse(chunk)
        parser.Parse(b"", True)
