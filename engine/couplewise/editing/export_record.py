"""What a workbook remembers of its export, so that an import can tell its edits from later ones in the folder.

The record is packed, which keeps it out of reach of a search and replace and shows any damage.
"""

import base64
import json
import textwrap
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from couplewise import limits
from couplewise.editing.contents import Cells, TableText
from couplewise.errors import UnreadableError
from couplewise.reading.files.sheets import Sheet

FORMAT = 1
RECORD_SHEET = "Export record"
_FORMAT_LABEL = "Couplewise rule workbook, format"
_PIECE = 8000  # well within what a cell holds


class ExportedTable(NamedTuple):
    columns: Cells
    rows: tuple[Cells, ...]

    @classmethod
    def of(cls, table: TableText) -> "ExportedTable":
        return cls(tuple(column.name for column in table.columns), table.rows)


def record_rows(tables: Iterable[TableText]) -> list[list[str]]:
    record = json.dumps({table.id: ExportedTable.of(table) for table in tables})
    packed = base64.b64encode(zlib.compress(record.encode())).decode()
    return [[_FORMAT_LABEL, str(FORMAT)], *(["data", piece] for piece in textwrap.wrap(packed, _PIECE))]


def read_record(sheets: Sequence[Sheet]) -> dict[str, ExportedTable]:
    rows = [row.cells for sheet in sheets if sheet.name == RECORD_SHEET for row in sheet if row.cells[1:]]
    if not rows or rows[0][0] != _FORMAT_LABEL:
        raise UnreadableError(
            f"this is not a workbook from `couplewise rules export`, or its hidden sheet '{RECORD_SHEET}' is gone"
        )
    if str(rows[0][1]) != str(FORMAT):
        raise UnreadableError(
            f"the workbook has format {rows[0][1]}, and this version of Couplewise reads format {FORMAT}"
        )
    try:
        packed = base64.b64decode("".join(str(row[1]) for row in rows[1:]))
        unpacker = zlib.decompressobj()
        record = json.loads(unpacker.decompress(packed, limits.WORKBOOK_BYTES))
        tables = {
            table_id: ExportedTable(tuple(map(str, columns)), tuple(tuple(map(str, row)) for row in cells))
            for table_id, (columns, cells) in record.items()
        }
        if unpacker.eof and all(len(row) == len(t.columns) for t in tables.values() for row in t.rows):
            return tables
    except (ValueError, TypeError, AttributeError, RecursionError, zlib.error):
        pass
    raise UnreadableError(
        f"the hidden sheet '{RECORD_SHEET}' is damaged; export again and repeat the changes"
    )
