"""Parses and validates the files of a rule base, keeping whatever is sound for the steps that follow."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from couplewise.errors import Finding, Place, UnreadableError
from couplewise.reading.files.yaml_text import Path, YamlText, parse_yaml
from couplewise.validating.backups import backups
from couplewise.validating.schema import schema_findings
from couplewise.validating.traps import syntax_finding, trap_findings

# Sections whose entries stand or fall alone. Nothing refers to an entry of the first kind.
_UNNAMED = ("rules", "examples", "acknowledged")
_NAMED = ("catalogue", "quantities", "inputs", "documents", "units")


@dataclass
class Validated:
    files: dict[str, dict[str, Any]] = field(default_factory=dict)  # a refused item of a list is None
    findings: list[Finding] = field(default_factory=list)
    lost: dict[str, str] = field(default_factory=dict)  # by file, refused text that others may refer to


def validate(texts: Mapping[str, str]) -> Validated:
    validated = Validated()
    for name, text in texts.items():
        data, findings, lost = _remembered(name, text)
        validated.files[name] = json.loads(data)
        validated.findings += findings
        if lost is not None:
            validated.lost[name] = lost
    for finding, names in list(backups(validated.files)):
        validated.findings = [f for f in validated.findings if f.place.file not in names] + [finding]
        for name in names:
            del validated.files[name]
            validated.lost.pop(name, None)
    return validated


def locate(findings: Iterable[Finding], texts: Mapping[str, str]) -> list[Finding]:
    """Gives each finding its line and the text there, and sorts them as they stand in the files."""
    parsed: dict[str, YamlText] = {}
    located = []
    for finding in findings:
        name, line = finding.place.file, finding.line
        if name in texts and finding.code != "backup-copy":  # which is about no one line
            if not line:
                if name not in parsed:
                    parsed[name] = parse_yaml(texts[name])
                line = parsed[name].line(finding.place.path)
            lines = texts[name].splitlines()
            finding = replace(
                finding, line=line, text=" ".join("".join(lines[line - 1 : line]).split())[:200]
            )
        located.append(finding)
    return sorted(dict.fromkeys(located), key=lambda f: (f.place.file, f.line, f.code, f.message))


@lru_cache(maxsize=500)
def _remembered(name: str, text: str) -> tuple[str, list[Finding], str | None]:
    """An edit changes few files. The data is kept as JSON, so that each rule base has a copy of its own."""
    data, findings, lost = _validate_file(name, text)
    return json.dumps(data), findings, lost


def _validate_file(name: str, text: str) -> tuple[dict[str, Any], list[Finding], str | None]:
    try:
        parsed = parse_yaml(text)
    except UnreadableError as error:
        return {}, [syntax_finding(name, text, error)], text
    findings = [
        Finding(
            "repeated-key",
            Place(name, path),
            f"'{path[-1]}' stands twice.",
            "Remove one of the two.",
            line=line,
        )
        for path, line in parsed.repeated_keys
    ]
    data = {} if parsed.data is None else parsed.data
    refused = schema_findings(name, data)
    findings += [*trap_findings(name, text, parsed), *refused]
    paths = [finding.place.path for finding in refused]
    if not isinstance(data, dict) or ("format",) in paths:
        return {}, findings, text
    kept, lost = _salvage(data, paths)
    if any(len(path) == 1 for path, _ in parsed.repeated_keys):  # the later section has displaced the earlier
        return kept, findings, text
    return kept, findings, json.dumps(lost, ensure_ascii=False) if lost else None


def _salvage(data: dict[str, Any], refused: list[Path]) -> tuple[dict[str, Any], list[Any]]:
    """The file without the entries or sections that were refused, and those of them that have names."""
    kept: dict[str, Any] = {}
    lost: list[Any] = []
    for key, section in data.items():
        entries = {path[1:2] for path in refused if path[:1] == (key,)}
        if not entries:
            kept[key] = section
        elif () in entries or key not in (*_UNNAMED, *_NAMED):
            lost.append(section)
        else:
            if isinstance(section, list):  # a gap is left, so that positions stay true
                kept[key] = [None if (index,) in entries else item for index, item in enumerate(section)]
            else:
                kept[key] = {name: entry for name, entry in section.items() if (name,) not in entries}
            lost += [(step, section[step]) for (step,) in entries if key in _NAMED]
    return kept, lost
