"""Plain data as YAML that is read back the same, in the style of the rule files."""

import json
import re
from typing import Any

_SIGN_FIRST = r"""^[?:,\[\]{}#&*!|>'"%@`]|^- |^$"""
_NOT_PLAIN = re.compile(_SIGN_FIRST + r"|: |:$| #|^-$")
_NOT_PLAIN_IN_BRACKETS = re.compile(_SIGN_FIRST + r"|[,\[\]{}:?]| #")
_WIDTH = 140


def written(value: str, style: str = "", in_brackets: bool = True) -> str:
    """As YAML that is read back as this one value. Quotes that stood there are kept."""
    if style == "'":
        return "'" + value.replace("'", "''") + "'"
    if style == '"' or (_NOT_PLAIN_IN_BRACKETS if in_brackets else _NOT_PLAIN).search(value):
        return json.dumps(value, ensure_ascii=False)
    return value


def on_one_line(value: Any, in_brackets: bool = False) -> str:
    if isinstance(value, dict):
        return (
            "{" + ", ".join(f"{written(key)}: {on_one_line(part, True)}" for key, part in value.items()) + "}"
        )
    if isinstance(value, list):
        return "[" + ", ".join(on_one_line(part, True) for part in value) + "]"
    return written(value, in_brackets=in_brackets)


def lines_of(mapping: dict[str, Any]) -> list[str]:
    """A line for each key, and more for what would be too long."""
    lines = []
    for key, value in mapping.items():
        name, short = written(key, in_brackets=False), on_one_line(value)
        if isinstance(value, str) or not value or (len(short) <= _WIDTH and "rows" not in (key, *value)):
            lines.append(f"{name}: {short}")
        else:
            inner = (
                lines_of(value) if isinstance(value, dict) else [x for part in value for x in as_item(part)]
            )
            lines += [f"{name}:", *(f"  {line}" for line in inner)]
    return lines


def as_item(value: Any) -> list[str]:
    first, *rest = lines_of(value) if isinstance(value, dict) and value else [on_one_line(value)]
    return [f"- {first}", *(f"  {line}" for line in rest)]
