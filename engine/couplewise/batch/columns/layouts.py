"""Sheets that are not one list under a header: tables side by side, a drive to a column, no header at all."""

from collections.abc import Iterator
from itertools import islice

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.columns.header_rows import Header
from couplewise.batch.columns.tables import Rearranged, Table, hidden_in
from couplewise.batch.headers import LONGEST_HEADER, column_letters
from couplewise.batch.shape import only_text, padded
from couplewise.reading.files.sheets import Row
from couplewise.reading.values.names import name_key

_MOST_PARTICULARS = 200  # rows of a sheet that has a drive to a column
_LABEL_COLUMNS = 4


def as_one_list(table: Table, reader: HeaderReader) -> Table:
    """The table itself, unless its drives are found only in another way."""
    if starts := _starts_of_tables(table):
        return table.over(_one_under_another(table, starts))
    if table.drives_in_sample:
        return table
    return next((other for other in _other_ways(table, reader) if other.drives_in_sample), table)


def _other_ways(table: Table, reader: HeaderReader) -> Iterator[Table]:
    top = list(islice(table.sheet, _MOST_PARTICULARS + 1))
    rows = [row for row in top if not only_text(row)]
    if not rows:
        return
    width = max(len(row.cells) for row in rows)
    if len(top) <= _MOST_PARTICULARS and _names_particulars(rows, reader):
        turned = table.over(_turned(table, list(_particulars(top, reader)), width))
        headers = [column.header for column in turned.columns if column.is_number and column.part is None]
        # A header that comes twice belongs to a second table, with other drives.
        if len(set(headers)) == len(headers) and all(c.how != "cells" for c in turned.columns if c.is_number):
            yield turned
    if not table.heads_a_figure:
        yield table.over(table.sheet, Header([Row(0, ())], [[] for _ in range(width)]))


def _names_particulars(rows: list[Row], reader: HeaderReader) -> bool:
    labels = {cell for row in rows for cell in row.cells[:_LABEL_COLUMNS] if isinstance(cell, str)}
    terms = reader.words.term_group("speeds")
    return any(reader.terms.words_in(label[:LONGEST_HEADER]).terms & terms for label in labels)


def _particulars(rows: list[Row], reader: HeaderReader) -> Iterator[Row]:
    """Without the headings. Under MOTOR, 'Speed' becomes 'MOTOR Speed'."""
    part = ""
    for row in rows:
        filled = list(dict.fromkeys(cell for cell in row.cells if cell is not None))
        labels = [cell for cell in filled if isinstance(cell, str) and len(cell) > 2 and cell[0].isalpha()]
        if len(labels) == 1 and filled[-1] == labels[0] and len(filled) <= 2:
            words = reader.terms.words_in(labels[0][:LONGEST_HEADER])
            is_part = words.terms and words.terms <= reader.words.term_group("parts") and not words.unknown
            part = labels[0] if is_part else ""
        elif part and labels:
            yield Row(
                row.number, tuple(f"{part} {cell}" if cell is labels[0] else cell for cell in row.cells)
            )
        else:
            yield row


def _turned(table: Table, rows: list[Row], width: int) -> Rearranged:
    hidden_rows, hidden_columns = hidden_in(table.sheet)
    columns = enumerate(zip(*(padded(row, width) for row in rows), strict=True), 1)
    return Rearranged(
        table.sheet,
        [Row(number, cells) for number, cells in columns if any(cell is not None for cell in cells)],
        frozenset(index + 1 for index in hidden_columns),
        frozenset(index for index, row in enumerate(rows) if row.number in hidden_rows),
        "The sheet has a drive to a column, and is read turned: row 3 is its column C, and so on.",
    )


def _starts_of_tables(table: Table) -> list[int]:
    """Where the header starts again to the right, with a name and figures of its own. Empty if it does not."""
    labels = [name_key(lines[-1]) if lines else "" for lines in table.header.lines]
    first = next(filter(None, labels), "")
    starts = [index for index, label in enumerate(labels) if label == first]
    if not first or len(starts) < 2:
        return []
    blocks = [list(filter(None, labels[a:b])) for a, b in zip(starts, [*starts[1:], None], strict=True)]
    own = [column for column in table.columns if column.index < starts[1]]
    is_a_list = any(map(table.names_a_drive, own)) and any(column.is_number for column in own)
    return starts if is_a_list and all(block == blocks[0] for block in blocks) else []


def _one_under_another(table: Table, starts: list[int]) -> Rearranged:
    rows, width = list(table.sheet), starts[1] - starts[0]
    hidden_rows, hidden_columns = hidden_in(table.sheet)
    step = 10 ** max(3, len(str(rows[-1].number)))
    below = table.header.rows[-1].number
    moved = list(table.above)
    for place, start in enumerate(starts):
        for row in rows[len(table.above) :]:
            cells = (None,) * starts[0] + row.cells[start : start + width]
            if (not place or row.number > below) and any(cell is not None for cell in cells):
                moved.append(Row(row.number + place * step, cells))
    return Rearranged(
        table.sheet,
        moved,
        frozenset(number + place * step for number in hidden_rows for place in range(len(starts))),
        frozenset(
            i - start + starts[0] for i in hidden_columns for start in starts if 0 <= i - start < width
        ),
        f"The sheet has {len(starts)} tables side by side. Row {step + below + 1} is row {below + 1} of the one "
        f"that starts in column {column_letters(starts[1])}, and so on.",
    )
