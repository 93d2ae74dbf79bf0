"""Writes to a terminal or a pipe. Text is never taken for markup or for a control sequence."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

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
_PIPE_WIDTH = 1000  # a pipe gets whole lines, so that they can be searched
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


class Screen:
    def __init__(self) -> None:
        width = None if sys.stdout.isatty() else _PIPE_WIDTH
        self.console = Console(width=width, markup=False, emoji=False, highlight=False)

    def line(self, *parts: str | Text) -> None:
        self.console.print(
            Text.assemble(*(styled(part) if isinstance(part, str) else part for part in parts))
        )

    def heading(self, text: str) -> None:
        self.line()
        self.line(styled(text, "bold"))

    def section(self, heading: str, rows: Iterable[Sequence[str | Text]]) -> None:
        """Left out if it has no rows."""
        if rows := list(rows):
            self.heading(heading)
            self.rows(rows)

    def rows(self, rows: Iterable[Sequence[str | Text]], header: Sequence[str] = ()) -> None:
        """Aligned columns. Without a header they are indented, and only the last one wraps."""
        cells = [[styled(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
        if not cells:
            return
        table = Table(box=None, show_header=bool(header), pad_edge=False, padding=(0, 1), header_style="bold")
        if not header:
            cells = [[Text(), *row] for row in cells]
        for index, title in enumerate(header or [""] * len(cells[0])):
            short = max(len(line) for row in cells for line in row[index].plain.split("\n")) < 26
            table.add_column(
                styled(title), no_wrap=short and not header and index < len(cells[0]) - 1, overflow="fold"
            )
        for row in cells:
            table.add_row(*row)
        with self.console.capture() as captured:
            self.console.print(table)
        print("\n".join(line.rstrip() for line in captured.get().splitlines()))
