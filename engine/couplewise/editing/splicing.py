"""Replaces single values and rows in the text of a YAML file, and leaves every other character alone."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from couplewise.editing.contents import Cells
from couplewise.reading.files.yaml_text import Path
from couplewise.reading.layers.writing import written
from couplewise.validating.files import parsed

_LINE_END = re.compile("\r\n|[\n\r\x85\u2028\u2029]")  # all that YAML counts as one


class Splice(NamedTuple):
    start: int
    end: int
    text: str


def line_end_of(text: str) -> str:
    return found[0] if (found := re.search(r"\r\n|\n|\r", text)) else "\n"


class Source:
    """A file's text, with the position of each value in it."""

    def __init__(self, text: str) -> None:
        self.text, self.spans = text, parsed(text).spans
        self._line_starts = [0, *(end.end() for end in _LINE_END.finditer(text)), len(text) + 1]

    def spliced(self, splices: Sequence[Splice]) -> str:
        pieces, done = [], 0
        for start, end, text in sorted(splices, key=lambda splice: splice[:2]):
            pieces += [self.text[done:start], text]
            done = max(done, end)
        return "".join(pieces) + self.text[done:]

    def start(self, path: Path) -> int:
        line, column = self.spans[path].start
        return self._line_starts[line] + column

    def end(self, path: Path) -> int:
        """Without the blank lines that YAML counts to a folded text."""
        line, column = self.spans[path].end
        return len(self.text[: self._line_starts[line] + column].rstrip())

    def line_start(self, position: int) -> int:
        return self._line_starts[bisect_right(self._line_starts, position) - 1]

    def line_stop(self, position: int) -> int:
        """Where the line's own characters end."""
        return found.start() if (found := _LINE_END.search(self.text, position)) else len(self.text)

    def stop_above(self, line_start: int) -> int:
        return line_start - (2 if self.text.endswith("\r\n", 0, line_start) else 1)

    def value(self, path: Path, value: str) -> Splice:
        style, start, end = self.spans[path].style, self.start(path), self.end(path)
        if style in (">", "|") and value and self.line_stop(start) < end:
            # The first line holds only the sign, and perhaps a comment.
            start = end - len(self.text[self.line_stop(start) : end].lstrip())
            return Splice(start, end, value)
        text = written(value, style, self.spans[path[:-1]].style == "flow")
        return Splice(start, end, " " * (start == end) + text)


class TableSource:
    """The splices that change one table. Rows count from 0, as they stand before any change."""

    def __init__(self, source: Source, path: Path, rows: Sequence[Cells]) -> None:
        self._source, self._path, self._rows = source, (*path, "rows"), rows
        self._in_brackets = source.spans[self._path].style == "flow"
        lines = [self._indents((*self._path, index), len(row)) for index, row in enumerate(rows)]
        header = self._indents((*path, "columns"), len(rows[0]))
        lines = [line for line in lines if line]
        if header and lines and header[0] == lines[0][0]:
            lines.append(header)
        # Where most rows start a cell, counted from the row's first cell.
        starts = Counter((column, at - line[0]) for line in lines for column, at in enumerate(line))
        self._stops = {column: at for (column, at), count in starts.items() if count > max(1, len(lines) / 2)}

    def change(self, index: int, cells: Cells) -> list[Splice]:
        """A cell that outgrows its column pushes on only its own row, which falls back in line when it can."""
        source, row, old = self._source, (*self._path, index), self._rows[index]
        if len(cells) != len(old):
            return [Splice(source.start(row), self._row_end(index), self._row_text(cells))]
        splices, shift = [], 0
        indents = self._indents(row, len(old))
        for column, cell in enumerate(cells):
            start, end = source.start((*row, column)), source.end((*row, column))
            if shift and indents:
                gap = start - len(source.text[:start].rstrip(" "))
                stood = indents[column] - indents[0]
                stop = self._stops.get(column, stood if gap > 1 else 0)
                new_gap = max(min(gap, 1), stop - (stood + shift - gap))
                splices.append(Splice(start - gap, start, " " * new_gap))
                shift += new_gap - gap
            if cell != old[column]:
                splices.append(source.value((*row, column), cell))
                shift += len(splices[-1].text) - (end - start)
        return splices

    def insert(self, index: int, cells: Cells) -> Splice:
        """Straight under the row before it, so that a comment stays with the rows that it heads."""
        source, model = self._source, max(index - 1, 0)
        text, line_end = self._row_text(cells), line_end_of(source.text)
        start = source.start((*self._path, model))
        if self._in_brackets:
            lead = source.text[source.line_start(start) : start]
            between = "," + (line_end + lead if lead.isspace() else " ")
            at = self._row_end(model) if index else start
            return Splice(at, at, between + text if index else text + between)
        first, dash = self._dash(model)
        lead = source.text[first:start] if start <= source.line_stop(dash) else " " * (dash - first) + "- "
        at = source.line_stop(self._row_end(model)) if index else source.stop_above(first)
        return Splice(at, at, line_end + lead + text)

    def remove(self, index: int, is_leading: bool) -> Splice:
        """`is_leading` says that no row stays above it. A comment on the row's own line goes with it."""
        source, end = self._source, self._row_end(index)
        if self._in_brackets and is_leading:
            return Splice(source.start((*self._path, index)), source.start((*self._path, index + 1)), "")
        if self._in_brackets:
            return Splice(self._row_end(index - 1), end, "")
        return Splice(source.stop_above(self._dash(index)[0]), source.line_stop(end), "")

    def _row_text(self, cells: Cells) -> str:
        text = written(cells[0])
        for column, cell in enumerate(cells[1:], 1):
            text = f"{text}, ".ljust(self._stops.get(column, 0)) + written(cell)
        return f"[{text}]"

    def _row_end(self, index: int) -> int:
        row = (*self._path, index)
        is_block = self._source.spans[row].style == "block"
        return self._source.end((*row, len(self._rows[index]) - 1) if is_block else row)

    def _dash(self, index: int) -> tuple[int, int]:
        """The start of the line that opens a row, and the dash on it."""
        source, stop = self._source, self._source.start((*self._path, index))
        while not (lead := source.text[source.line_start(stop) : stop]).lstrip().startswith("-"):
            stop = source.line_start(stop) - 1
        return stop - len(lead), stop - len(lead.lstrip())

    def _indents(self, row: Path, length: int) -> list[int]:
        """The column at which each cell starts; none unless the row stands in brackets on one line."""
        spans = self._source.spans
        if spans[row].style != "flow" or spans[row].start[0] != spans[row].end[0]:
            return []
        return [spans[(*row, column)].start[1] for column in range(length) if (*row, column) in spans]
