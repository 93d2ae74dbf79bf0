"""One application from a YAML or JSON file: flat keys with their values as written, and their lines."""

import json
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from couplewise import limits
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.reading.files.text import read_text

FORMAT = 1
_GROUP = "coupling"  # the only key that may hold others
_YAML_NULLS = ("~", "null", "Null", "NULL")
_YAML_NOT_FINITE = re.compile(r"[-+]?\.(?:nan|inf)", re.IGNORECASE)
_JSON_KEY = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?')
# `Pump #3 north` and `Pump # 3`; not `P1 # as built`, nor anything that is set off by two spaces.
_HASH_IN_A_NAME = re.compile(r" ?(#(?:[^\s#]| \d+\w?\b).*?)(?:\s+#\s.*|\s\s+#.*|\s*)")
_SHAPE = "an application is one `key: value` a line, with a space after the colon, or one JSON object"


@dataclass(frozen=True)
class ApplicationFile:
    values: dict[str, str | int | float | bool]
    lines: dict[str, int]


class _Entry(NamedTuple):
    key: str
    value: Any  # a mapping is a tuple of entries, so that repeated keys survive
    line: int
    after_hash: str = ""  # what YAML took for a comment, where it looks like part of a name


def read_application_file(path: Path, takes_text: Callable[[str], bool] | None = None) -> ApplicationFile:
    """Keys that are null or empty are left out. Raises InputError with `file:line` as the field.

    To YAML, the number in `tag: Pump #3` is a comment. It is kept for each key that `takes_text`.
    """
    try:
        text = read_text(path, limits.YAML_BYTES)
        entries = _entries(re.sub(r"\r\n?", "\n", text).rstrip("\x1a"), path.suffix.lower())
    except UnreadableError as error:
        raise InputError.at(f"{path}:{error.line}" if error.line else str(path), str(error)) from None
    values, lines, problems = {}, dict[str, int](), []
    for key, value, line, after_hash in _flattened(entries):
        if after_hash and isinstance(value, str) and takes_text and takes_text(key):
            value = f"{value} {after_hash}".strip()
        if key in lines:
            problems.append(Problem(f"{path}:{line}", f"{key} is given twice; keep one of them"))
        elif fault := _fault(key, value):
            problems.append(Problem(f"{path}:{line}", fault))
        elif value is not None and value != "" and key != "format":
            values[key] = value
        lines[key] = line
    if problems:
        raise InputError(problems)
    return ApplicationFile(values, {key: lines[key] for key in values})


def _flattened(entries: tuple[_Entry, ...]) -> Iterator[_Entry]:
    for entry in entries:
        if entry.key == _GROUP and isinstance(entry.value, tuple):
            yield entry._replace(value=None)
            yield from (inner._replace(key=f"{_GROUP}.{inner.key}") for inner in entry.value)
        else:
            yield entry


def _fault(key: str, value: Any) -> str | None:
    if isinstance(value, tuple):
        return f"{key} has keys nested under it; an application is flat, so move them to the top level"
    if isinstance(value, list):
        return f"{key} is a list; give one value"
    if isinstance(value, float) and not math.isfinite(value):
        return f"{key} is not a finite number; give a number, or leave it out"
    if re.search("[\ud800-\udfff]", f"{key}{value}"):
        return "a \\u escape here is half a character; remove it"
    if key == "format" and value not in (None, "", FORMAT, str(FORMAT), str(float(FORMAT))):
        return f"this file has format {value}, and this version reads format {FORMAT}; update Couplewise"
    return None


def _entries(text: str, suffix: str) -> tuple[_Entry, ...]:
    if not text.strip():
        raise UnreadableError(f"the file is empty; {_SHAPE}")
    if text.lstrip().startswith(("{", "[", "//", "/*")):
        try:
            return _json_entries(text)
        except json.JSONDecodeError as error:
            # Read as YAML, {"power": 7,5} would be a power of 7; only unquoted keys mean YAML's braces.
            if suffix == ".json" or re.match(r'\s*(?:/|\{\s*")', text):
                raise UnreadableError(f"this is not valid JSON ({error.msg})", error.lineno) from None
    return _yaml_entries(text)


def _json_entries(text: str) -> tuple[_Entry, ...]:
    try:
        document = json.loads(text, object_pairs_hook=tuple, parse_int=_json_integer)
    except RecursionError:
        raise UnreadableError(f"nested more than {limits.YAML_NESTING} levels deep", 1) from None
    if not isinstance(document, tuple):
        raise UnreadableError(f"the file holds a list; {_SHAPE}", 1)
    key_lines = _json_key_lines(text)

    def with_lines(value: Any, depth: int) -> Any:
        if depth > limits.YAML_NESTING:
            raise UnreadableError(f"nested more than {limits.YAML_NESTING} levels deep", 1)
        if isinstance(value, tuple):
            return tuple(
                _Entry(key.strip(), line=next(key_lines), value=with_lines(inner, depth + 1))
                for key, inner in value
            )
        if isinstance(value, list):
            return [with_lines(inner, depth + 1) for inner in value]
        return value.strip() if isinstance(value, str) else value

    return tuple(with_lines(document, 0))


def _json_integer(digits: str) -> int | float:
    # int() raises on thousands of digits; as a float they are refused with their line.
    return int(digits) if len(digits) <= limits.VALUE_LENGTH else math.inf


def _json_key_lines(text: str) -> Iterator[int]:
    """The line of each key of valid JSON, in the order written. The json module keeps none."""
    line, position = 1, 0
    for match in _JSON_KEY.finditer(text):
        if match[2]:
            line += text.count("\n", position, match.start())
            position = match.start()
            yield line


def _yaml_entries(text: str) -> tuple[_Entry, ...]:
    from couplewise.reading.files.yaml_text import parse_yaml

    # YAML refuses tabs as indentation and takes a no-break space for a letter; editors leave both.
    text = re.sub("[\u00a0\u202f]", " ", text).expandtabs(4)
    parsed, lines = parse_yaml(text), text.split("\n")
    if not isinstance(parsed.data, dict):
        raise UnreadableError(f"the file holds no inputs; {_SHAPE}", parsed.line(()))

    def after_hash(path: tuple[str, ...]) -> str:
        span = parsed.spans.get(path)
        if span is None or span.style or span.end[0] >= len(lines):
            return ""
        rest = _HASH_IN_A_NAME.fullmatch(lines[span.end[0]], span.end[1])
        return " ".join(rest[1].split()) if rest else ""

    def with_lines(value: Any, path: tuple[str, ...]) -> Any:
        if isinstance(value, dict):
            entries = [
                _Entry(
                    key, with_lines(inner, (*path, key)), parsed.line((*path, key)), after_hash((*path, key))
                )
                for key, inner in value.items()
            ]
            for entry in entries:
                if entry.key[:1].isdigit() and entry.value == "":  # {power: 7,5} is a power of 7
                    raise UnreadableError("a comma splits this number; put the value in quotes", entry.line)
            repeats = [
                _Entry(str(at[-1]), None, line) for at, line in parsed.repeated_keys if at[:-1] == path
            ]
            return (*entries, *repeats)
        if isinstance(value, str) and not (path in parsed.spans and parsed.spans[path].style):
            if value in _YAML_NULLS:
                return None
            if _YAML_NOT_FINITE.fullmatch(value):
                return math.nan
        return value

    return tuple(with_lines(parsed.data, ()))
