"""Writes to a terminal or a pipe. Text is never taken for markup or for a control sequence."""

import codecs
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Container, Iterable, Sequence
from itertools import pairwise
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

Row = Sequence[str | Text]
STATUS_STYLES = {
    "selected": "bold green",
    "provisional": "yellow",
    "needs_input": "cyan",
    "refer": "magenta",
    "no_fit": "red",
    "not_applicable": "dim",
    "invalid": "bold red",
}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_BEFORE_UNIT = re.compile(r"(?<=[0-9]) (?=[a-zA-Z°][^ ]{0,6}(?: |$))")
_NO_BREAK = "\ufdd0"  # stands for a space while lines are wrapped, as rich breaks at a no-break space too
_PIPE_WIDTH = 1000  # a pipe gets whole lines, so that they can be searched
_PAGE_WIDTH = 100
_SHORT = 36  # the widest column that is kept whole
_IN_ASCII = {
    **{
        "→": "->",
        "×": "x",
        "·": "*",
        "≥": ">=",
        "≤": "<=",
        "≠": "!=",
        "√": "sqrt",
        "π": "pi",
        "°": "deg",
        "−": "-",
    },
    **{
        "–": "-",
        "…": "...",
        "✓": "ok",
        "✗": "X",
        "█": "#",
        "░": ".",
        "Δ": "d",
        "ϑ": "theta",
        "τ": "tau",
        "ł": "l",
    },
}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    plain = (
        _IN_ASCII.get(sign) or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"
        for sign in error.object[error.start : error.end]
    )
    return "".join(plain), error.end


def tolerate_any_console() -> None:
    """Signs that the console's encoding lacks are spelt out, not fatal."""
    codecs.register_error("couplewise", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="couplewise")


def printable(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def styled(text: str, style: str = "") -> Text:
    return Text(printable(text), style)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError  # rich would exit with 1, which here means 'none found'


class Screen:
    def __init__(self, in_units: Callable[[str], str] = str, as_a_page: bool = False) -> None:
        """All that is printed goes through `in_units`. A page is wrapped in a pipe too."""
        self._in_units, self.lines_printed = in_units, 0
        piped = min(_PIPE_WIDTH, _page_width()) if as_a_page else _PIPE_WIDTH
        width = None if sys.stdout.isatty() else piped
        self.console = _Console(width=width, markup=False, emoji=False, highlight=False)

    def line(self, *parts: str | Text) -> None:
        self._print(Text.assemble(*map(self._text, parts)))

    def heading(self, text: str) -> None:
        self.line()
        self.line(styled(text, "bold"))

    def section(self, heading: str, rows: Iterable[Row]) -> None:
        """Left out if it has no rows."""
        if rows := list(rows):
            self.heading(heading)
            self.rows(rows)

    def rows(
        self, rows: Iterable[Row], header: Sequence[str] = (), right: Container[int] = (), indent: bool = True
    ) -> None:
        """Aligned columns, indented if there is no header. Short ones never wrap; `right` ones are figures."""
        cells = [[self._text(cell) for cell in row] for row in rows]
        if not cells:
            return
        if header:
            cells = self._fitted([[*map(styled, header)], *cells])
        elif indent:
            cells = [[Text(), *row] for row in cells]
        table = Table(box=None, show_header=bool(header), pad_edge=False, padding=(0, 1), header_style="bold")
        for index, width in enumerate(widths := _widths(cells)):
            stays_whole = width <= _SHORT and index < len(widths) - 1
            table.add_column(
                cells[0][index] if header else "",
                no_wrap=stays_whole,
                overflow="fold",
                justify="right" if index in right else "left",
            )
        for row in cells[bool(header) :]:
            table.add_row(*row)
        self._print(table)

    def _print(self, shown: Text | Table) -> None:
        with self.console.capture() as captured:
            self.console.print(shown)
        lines = captured.get().replace(_NO_BREAK, " ").splitlines()
        self.lines_printed += len(lines)
        print("\n".join(line.rstrip() for line in lines))

    def _text(self, part: str | Text) -> Text:
        text = self._converted(part)
        text.plain = _BEFORE_UNIT.sub(_NO_BREAK, text.plain)
        return text

    def _converted(self, part: str | Text) -> Text:
        if isinstance(part, str):
            return styled(self._in_units(part))
        if self._in_units(part.plain) == part.plain:
            return part.copy()
        ends = sorted({0, len(part), *(end for span in part.spans for end in span[:2])})
        pieces = (
            (self._in_units(part.plain[start:end]), part.get_style_at_offset(self.console, start))
            for start, end in pairwise(ends)
        )
        return Text.assemble(*pieces)

    def _fitted(self, cells: list[list[Text]]) -> list[list[Text]]:
        """In a narrow terminal the last columns run together, where otherwise words would be broken."""
        while (
            len(cells[0]) > 2
            and sum(min(width, _SHORT) + 2 for width in _widths(cells)) - 2 > self.console.width
        ):
            cells = [[*row[:-2], Text(" · ").join(cell for cell in row[-2:] if cell.plain)] for row in cells]
        return cells


def _page_width() -> int:
    columns = os.environ.get("COLUMNS", "")
    return int(columns) if columns.isdecimal() and int(columns) else _PAGE_WIDTH


def _widths(cells: list[list[Text]]) -> list[int]:
    return [
        max(len(line) for cell in column for line in cell.plain.split("\n"))
        for column in zip(*cells, strict=True)
    ]
