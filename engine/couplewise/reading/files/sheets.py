"""Opens a CSV, TSV, xlsx, xls or ods file as sheets of rows. The content decides which it is, not the name.

Opening and iterating both raise UnreadableError; the caller adds the file name.
"""

import io
import os
from pathlib import Path

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.files.csv_sheet import CsvSheet
from couplewise.reading.files.rows import BadCell, Cell, FormattedNumber, Row, Sheet
from couplewise.reading.files.text import read_chunks
from couplewise.reading.files.workbook import Worksheet, refusing_damage

__all__ = ["BadCell", "Cell", "FormattedNumber", "Row", "Sheet", "Worksheet", "open_sheet", "open_sheets"]

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def open_sheets(path: Path, *, encoding: str | None = None) -> list[Sheet]:
    """Every sheet in order, hidden ones too; a CSV file has one. `encoding` applies to CSV."""
    # Unlike Path's methods, these never raise; read_chunks names the cause.
    if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):  # noqa: PTH110, PTH112, PTH113
        raise UnreadableError("a list is read more than once, so it cannot come from a pipe; name a file")
    start = next(read_chunks(path, limits.CSV_BYTES), b"")
    if not start:
        raise UnreadableError("the file is empty")
    if not start.startswith((_ZIP, _OLD_OFFICE)):
        return [CsvSheet(path, encoding)]
    with refusing_damage():
        sheets: list[Sheet] = [*_worksheets(b"".join(read_chunks(path, limits.WORKBOOK_BYTES)))]
    if not sheets:
        raise UnreadableError("the workbook has no sheet with cells")
    return sheets


def _worksheets(data: bytes) -> list[Worksheet]:
    """Each reader is imported only for its own kind of file."""
    if data.startswith(_OLD_OFFICE):
        from couplewise.reading.files.workbook_xls import xls_sheets

        return xls_sheets(data)

    from zipfile import ZipFile

    from couplewise.reading.files.workbook_package import check_package, has_part

    package = ZipFile(io.BytesIO(data))
    check_package(package)
    if has_part(package, "content.xml"):
        from couplewise.reading.files.workbook_ods import ods_sheets

        return ods_sheets(package)

    from couplewise.reading.files.workbook_xlsx import xlsx_sheets

    return xlsx_sheets(package, data)


def open_sheet(path: Path, *, encoding: str | None = None, name: str | None = None) -> Sheet:
    """The sheet of that name, in any case; without a name, the first visible one that has a row."""
    sheets = open_sheets(path, encoding=encoding)
    if name is None:
        return next((sheet for sheet in sheets if not sheet.hidden and any(sheet)), sheets[0])
    for sheet in sheets:
        if sheet.name.strip().casefold() == name.strip().casefold():
            return sheet
    raise UnreadableError(f"there is no sheet '{name}'; choose from {', '.join(s.name for s in sheets)}")
