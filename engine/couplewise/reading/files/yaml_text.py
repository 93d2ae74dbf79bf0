"""YAML read as text only, with the line of every value.

YAML 1.1 would turn `no` into false, `010` into 8 and `28.20` into 28.2. Here every
value stays text, and is converted later by the type declared for it.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from couplewise import limits
from couplewise.errors import UnreadableError

Path = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Span(NamedTuple):
    """Where a value stands: its line from 1, and its start and end as (line, column) from 0."""

    line: int
    start: tuple[int, int]
    end: tuple[int, int]
    style: str  # "" for plain, a quote, ">" or "|"; "flow" or "block" for a list or mapping


@dataclass
class YamlText:
    data: Any = None
    spans: dict[Path, Span] = field(default_factory=dict)
    key_lines: dict[Path, int] = field(default_factory=dict)
    repeated_keys: list[tuple[Path, int]] = field(default_factory=list)  # with the repeat's line

    def line(self, path: Path) -> int:
        """The line of a value, or of the nearest thing around it that exists."""
        while path and path not in self.spans:
            path = path[:-1]
        return self.key_lines.get(path) or (self.spans[path].line if path in self.spans else 1)


def parse_yaml(text: str) -> YamlText:
    """Nested dicts, lists and strings. Runs of white space become one space, so layout never counts."""
    if len(text) > limits.YAML_BYTES:
        raise UnreadableError(f"the file is larger than {limits.YAML_BYTES // limits.MEGABYTE} MB", 1)
    try:
        return _Builder(text).document()
    except yaml.MarkedYAMLError as error:
        # An unclosed bracket or quote is noticed lines later; its context is where it was opened.
        opened = error.context and (
            "flow" in error.context or "quoted" in error.context or "key" in error.context
        )
        mark = (error.context_mark if opened else error.problem_mark) or error.problem_mark
        detail = " ".join(filter(None, [error.context, error.problem]))
        raise UnreadableError(f"this is not valid YAML ({detail})", mark.line + 1 if mark else 1) from None
    except yaml.reader.ReaderError as error:
        line = text.encode(errors="replace")[: error.position].count(b"\n") + 1
        raise UnreadableError("the file holds a control character", line) from None
    except UnicodeError:
        raise UnreadableError("the file holds a broken character", 1) from None


class _Builder:
    """Builds from parser events, so that limits apply before anything large exists."""

    def __init__(self, text: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.result = YamlText()
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.aliases = self.values = 0

    def document(self) -> YamlText:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if isinstance(first, yaml.ScalarEvent) and not first.value:
                    continue
                if self.result.spans:
                    raise UnreadableError("a second document starts here; keep one to a file", _line(first))
                self.result.data = self.value(first, ())
        return self.result

    def value(self, event: Any, path: Path) -> Any:
        line, before = _line(event), self.values
        self.values += 1
        if len(path) > limits.YAML_NESTING:
            raise UnreadableError(f"nested more than {limits.YAML_NESTING} levels deep", line)
        if getattr(event, "tag", None):
            raise UnreadableError("a value that starts with ! must be put in quotes", line)
        last, value = event, None
        if isinstance(event, yaml.AliasEvent):
            value, style = self.alias(event), ""
        elif isinstance(event, yaml.ScalarEvent):
            value, style = " ".join(event.value.split()), event.style or ""
        else:
            fill = self.mapping if isinstance(event, yaml.MappingStartEvent) else self.sequence
            (value, last), style = fill(path), "flow" if event.flow_style else "block"
        if self.values > limits.YAML_VALUES:
            raise UnreadableError(f"more than {limits.YAML_VALUES} values, counting aliases", line)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (value, self.values - before)
        start, end = event.start_mark, last.end_mark
        self.result.spans[path] = Span(line, (start.line, start.column), (end.line, end.column), style)
        return value

    def alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > limits.YAML_ALIASES:
            raise UnreadableError(f"more than {limits.YAML_ALIASES} aliases", _line(event))
        if event.anchor not in self.anchors:
            raise UnreadableError("a value that starts with * must be put in quotes", _line(event))
        value, size = self.anchors[event.anchor]
        self.values += size
        return value

    def sequence(self, path: Path) -> tuple[Any, Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.value(event, (*path, len(items))))
        return items, event

    def mapping(self, path: Path) -> tuple[Any, Any]:
        items: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise UnreadableError(
                    "a key must be plain text; put text with { or [ in quotes", _line(event)
                )
            key = event.value.strip()
            if key in items:
                self.result.repeated_keys.append(((*path, key), _line(event)))
            self.result.key_lines[(*path, key)] = _line(event)
            items[key] = self.value(next(self.events), (*path, key))
        return items, event


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
