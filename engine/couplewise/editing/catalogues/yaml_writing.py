"""Writes plain data in the layout of the shipped rule files: one line to a row, and the columns aligned."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

_NEEDS_NO_QUOTES = re.compile(r"-|(?:[\w(]|-\d)[\w .()/+*^°·²=!<>'-]*(?<! )").fullmatch
_WIDEST_COLUMN = 48
_ONE_LINE = ("source", "given", "expect")


class NotedRow(list[str]):
    """A row with a comment after it."""

    note = ""


def noted(cells: Sequence[str], note: str) -> NotedRow:
    row = NotedRow(cells)
    row.note = " ".join(note.split())
    return row


def as_number(value: float) -> str:
    return f"{Decimal(f'{value:.12g}'):f}"


def file_text(comment: str, data: Mapping[str, Any]) -> str:
    return "\n".join([f"# {comment}", "format: 1", *_lines(data), ""])


def _lines(data: Mapping[str, Any]) -> Iterator[str]:
    for key, value in data.items():
        label = f"{_scalar(key)}:"
        if key == "rows":
            yield label
            yield from (f"  {line}" for line in _rows(value))
        elif isinstance(value, dict) and key not in _ONE_LINE:
            yield label
            yield from (f"  {line}" for line in _lines(value))
        elif isinstance(value, list) and (key == "uses" or isinstance(value[0], dict)):
            yield label
            for item in value:
                first, *others = _lines(item) if isinstance(item, dict) else [_scalar(item)]
                yield from [f"  - {first}", *(f"    {line}" for line in others)]
        else:
            yield f"{label} {_on_one_line(value)}"


def _rows(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    texts = [[f"{_scalar(cell)}," for cell in row] for row in rows]
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*texts, strict=True)]
    for row, cells in zip(rows, texts, strict=True):
        line = " ".join(cell.ljust(width) for cell, width in zip(cells, widths, strict=True)).rstrip()[:-1]
        yield f"- [{line}]" + (f"  # {row.note}" if isinstance(row, NotedRow) else "")


def _on_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key)}: {_on_one_line(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_on_one_line, value))}]" if isinstance(value, list) else _scalar(value)


def _scalar(text: str) -> str:
    return text if _NEEDS_NO_QUOTES(text) else json.dumps(text, ensure_ascii=False)
