"""Says how each column was read, and warns of what was not."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import DESCRIPTION, MACHINE_KIND, QUANTITY, Column, column_letters
from couplewise.wording import listing

_HOW = {
    "name": "by its name",
    "unit": "by its unit",
    "words": "by its words",
    "cells": "by its cells",
    "mapping": "as you said",
}


class ColumnLine(NamedTuple):
    letters: str
    header: str
    key: str  # with the unit of its bare numbers; empty if it is only carried through
    how: str


def column_lines(columns: Sequence[Column]) -> list[ColumnLine]:
    lines = []
    for index, group in groupby(columns, key=lambda column: column.index):
        readings = list(group)
        first = readings[0]
        first = next((column for column in readings if column.key), first)
        keys = listing(
            f"{column.key} [{column.unit}]" if column.unit else column.key
            for column in readings
            if column.key
        )
        lines.append(ColumnLine(column_letters(index), first.header, keys, _how(first, columns)))
    return lines


def _how(column: Column, columns: Sequence[Column]) -> str:
    if not column.key:
        remarks = ["ignored, as you said" if column.how == "mapping" else "carried through", column.fault]
    else:
        remarks = [_HOW[column.how]]
        if better := [
            f"'{other.header}'" for other in columns if other.key == column.key and other.rank < column.rank
        ]:
            lacks = "names no machine" if column.key == DESCRIPTION else "is empty"
            remarks.append(f"only where {better[0]} {lacks}")
        if column.unit_column is not None:
            remarks.append(f"in the unit of column {column_letters(column.unit_column)}")
    return "; ".join(filter(None, [*remarks, "hidden" * column.hidden]))


def column_warnings(columns: Sequence[Column], headers: HeaderReader) -> Iterator[str]:
    read = {column.index for column in columns if column.key}
    unread = [column for column in columns if column.index not in read and column.how != "mapping"]
    if carried := [f"'{column.header}'" for column in unread if not column.fault]:
        yield f"Not read as inputs, only carried through: {', '.join(carried)}. {hints(columns, headers)}".strip()
    for column in unread:
        if column.fault:
            yield f"Column {column_letters(column.index)}, '{column.header}', is only carried through: {column.fault}."
    for key, rank in dict.fromkeys((column.key, column.rank) for column in columns if column.key):
        same = list(dict.fromkeys(f"'{c.header}'" for c in columns if (c.key, c.rank) == (key, rank)))
        if (
            len(same) > 1
            and key not in (QUANTITY, MACHINE_KIND)
            and rank == min(c.rank for c in columns if c.key == key)
        ):
            worst = headers.words.cells(key).worst
            counts = f"the {worst} counts" if worst else "they must agree"
            yield f"{listing(same)} each give {key}. Where a row fills several, {counts}."
    if hidden := dict.fromkeys(f"{column_letters(c.index)} ('{c.header}')" for c in columns if c.hidden):
        yield f"Hidden columns: {listing(hidden)}. What they hold counts only where it makes no size smaller."


def hints(columns: Sequence[Column], headers: HeaderReader) -> str:
    """For headers that are all but the name of an input which the list lacks."""
    present = {column.key for column in columns}
    found = []
    for column in columns:
        key = "" if column.key or column.fault else headers.misspelling_of(column.header)
        if key and key not in present:
            found.append(f"Column {column_letters(column.index)}: Did you mean '{key}'? ")
    return "".join(found)


def rows_text(rows: Sequence[int], most: int = 12) -> str:
    """'rows 2 to 5 and 9', cut short if there are many."""
    runs = [
        [row for _, row in run] for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0])
    ]
    parts = [part for run in runs for part in ([f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run))]
    if len(parts) > most:
        return f"{len(rows)} rows ({', '.join(parts[: most - 1])} …)"
    return f"row{'s' * (len(rows) != 1)} {listing(parts)}"
