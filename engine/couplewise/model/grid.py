"""Columns, rows and footnotes: the shape that every table in the rule base has."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from couplewise import limits
from couplewise.errors import Place
from couplewise.model.citations import Library, Note
from couplewise.model.report import Report

NOT_ON_FILE = "not on file"
FOOTNOTE_MARK = re.compile(r" ?\^([a-z0-9]+)$")


class Cell(NamedTuple):
    text: str  # without its footnote mark
    notes: tuple[Note, ...] = ()


@lru_cache(maxsize=8192)
def _plain_cell(text: str) -> Cell:
    """Most cells repeat, and fewer objects come out of the cache sooner."""
    return Cell(text)


class Row(NamedTuple):
    cells: tuple[Cell, ...]
    place: Place


class Grid:
    def __init__(
        self, entry: Mapping[str, Any], place: Place, report: Report, library: Library | None = None
    ) -> None:
        self.place, self._report = place, report
        self.columns: tuple[str, ...] = tuple(entry["columns"])
        self.footnotes = {
            mark: library.notes(note, place.at("footnotes", mark))
            for mark, note in entry.get("footnotes", {}).items()
            if library
        }
        self.rows: list[Row] = []
        if len(entry["rows"]) > limits.TABLE_ROWS:
            message = f"the table has more than {limits.TABLE_ROWS} rows."
            report.add("too-large", place.at("rows"), message, "Split it into several tables.")
            return
        for index, cells in enumerate(entry["rows"]):
            at = place.at("rows", index)
            if len(cells) == len(self.columns):
                self.rows.append(Row(tuple([self._cell(text, at) for text in cells]), at))
            else:
                self._wrong_length(cells, at)

    def require(self, column: str) -> bool:
        if column not in self.columns:
            message = f"the table has no column '{column}'."
            self._report.add("bad-table", self.place.at("columns"), message, "Add that column.")
        return column in self.columns

    def _cell(self, text: str, place: Place) -> Cell:
        mark = FOOTNOTE_MARK.search(text) if "^" in text else None
        if not mark:
            return _plain_cell(text)
        if mark[1] not in self.footnotes:
            message = f"there is no footnote '{mark[1]}' under this table."
            self._report.add(
                "unknown-footnote", place, message, "Add it under `footnotes`, or remove the mark."
            )
        return Cell(text[: mark.start()], self.footnotes.get(mark[1], ()))

    def _wrong_length(self, cells: list[str], place: Place) -> None:
        message = f"this row has {len(cells)} cells, but the table has {len(self.columns)} columns."
        mend = f"Give one cell for each of: {', '.join(self.columns)}."
        if len(cells) > len(self.columns):
            mend += " A comma starts a new cell: write 1.75 for 1,75, and put text with a comma in quotes."
        self._report.add("row-length", place, message, mend)
