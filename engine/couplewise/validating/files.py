"""Parses and validates the files of a rule base, keeping whatever is sound for the steps that follow."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from couplewise.errors import Finding, Place, UnreadableError
from couplewise.reading.files.rule_folder import LAYER, is_shipped, shipped_texts
from couplewise.reading.files.yaml_text import Path, YamlText, parse_yaml
from couplewise.reading.layers.crediting import credit
from couplewise.reading.layers.merging import ROW_ACTIONS, Merged
from couplewise.reading.layers.own_files import Namesake, settle_own_files
from couplewise.validating.backups import backups
from couplewise.validating.layer import LAYER_SCHEMA, change_findings
from couplewise.validating.schema import schema_findings
from couplewise.validating.traps import syntax_finding, trap_findings

# Sections whose entries stand or fall alone. Nothing refers to an entry of the first kind.
_UNNAMED = ("rules", "examples", "acknowledged", "changes")
_NAMED = ("catalogue", "quantities", "inputs", "documents", "units")


@dataclass
class Validated:
    files: dict[str, dict[str, Any]] = field(default_factory=dict)  # a refused item of a list is None
    findings: list[Finding] = field(default_factory=list)
    lost: dict[str, str] = field(default_factory=dict)  # by file, refused text that others may refer to
    layer: Merged | None = None


def validate(texts: Mapping[str, str], credited: bool = True) -> Validated:
    """A layer comes out merged with the shipped files. Its cells bear no credit unless `credited`."""
    validated = Validated()
    for name, text in texts.items():
        data, findings, lost = (
            (_trusted(text), [], None) if is_shipped(name, texts) else _remembered(name, text)
        )
        validated.files[name] = json.loads(data)
        validated.findings += findings
        if lost is not None:
            validated.lost[name] = lost
    if LAYER in texts:
        _merge(validated, texts, credited)
    for finding, names in list(backups(validated.files)):
        validated.findings = [f for f in validated.findings if f.place.file not in names] + [finding]
        for name in names:
            del validated.files[name]
            validated.lost.pop(name, None)
    return validated


def locate(
    findings: Iterable[Finding], texts: Mapping[str, str], blamed: Merged | None = None
) -> list[Finding]:
    """Gives each finding its line and the text there, and sorts them as they stand in the files.

    With `blamed`, one on a table that the layer changes leads to the change, whichever row it is about.
    """
    findings = list(findings)
    layer = blamed or (validate(texts).layer if findings and LAYER in texts else None)
    located = []
    for finding in findings:
        written, line = Place(finding.file, finding.place.path), finding.line
        if layer and not line and not isinstance(finding, Namesake):
            written = layer.blame(finding.place) if blamed else layer.origin(finding.place)
        if written.file in texts and finding.code != "backup-copy":  # which is about no one line
            line = line or parsed(texts[written.file]).line(written.path)
            text = " ".join("".join(texts[written.file].splitlines()[line - 1 : line]).split())[:200]
            written_in = written.file * (written.file != finding.place.file)
            finding = replace(finding, line=line, text=text, written_in=written_in)
        located.append(finding)
    return sorted(dict.fromkeys(located), key=lambda f: (f.file, f.line, f.code, f.message))


@lru_cache(maxsize=500)
def parsed(text: str) -> YamlText:
    """Shared between callers, so never to be altered."""
    return parse_yaml(text)


def _merge(validated: Validated, texts: Mapping[str, str], credited: bool) -> None:
    files, said = validated.files, validated.files.pop(LAYER)
    own = [name for name in files if not is_shipped(name, texts)]
    lines = parsed(texts[LAYER]) if said else YamlText()
    merged = validated.layer = Merged(files, [name for name in files if name not in own], said, lines)
    rewritten = [c.target for c in merged.changes if c.is_applied and c.said.keys().isdisjoint(ROW_ACTIONS)]
    for name in sorted({target.place.file for target in rewritten if target}):
        if refused := schema_findings(name, files[name]):
            kept, lost = _salvage(files[name], [finding.place.path for finding in refused])
            validated.findings += locate(refused, texts, merged)
            validated.lost[name] = json.dumps(lost, ensure_ascii=False)
            files[name].clear()
            files[name].update({"format": "1"} | kept)
    hidden = {name: json.loads(_trusted(shipped_texts()[name])) for name in own if name in shipped_texts()}
    settle_own_files(merged, own, hidden)
    if credited:
        credit(merged)
    validated.findings += merged.findings


@lru_cache(maxsize=500)
def _trusted(text: str) -> str:
    """A shipped file was validated before its release."""
    return json.dumps(parse_yaml(text).data)


@lru_cache(maxsize=500)
def _remembered(name: str, text: str) -> tuple[str, list[Finding], str | None]:
    """An edit changes few files. The data is kept as JSON, so that each rule base has a copy of its own."""
    data, findings, lost = _validate_file(name, text)
    return json.dumps(data), findings, lost


def _validate_file(name: str, text: str) -> tuple[dict[str, Any], list[Finding], str | None]:
    try:
        read = parse_yaml(text)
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
        for path, line in read.repeated_keys
    ]
    data = {} if read.data is None else read.data
    refused = schema_findings(name, data, LAYER_SCHEMA) if name == LAYER else schema_findings(name, data)
    refused += change_findings(data) if name == LAYER else []
    findings += [*trap_findings(name, text, read), *refused]
    paths = [finding.place.path for finding in refused]
    if not isinstance(data, dict) or ("format",) in paths:
        return {}, findings, text
    kept, lost = _salvage(data, paths)
    if any(len(path) == 1 for path, _ in read.repeated_keys):  # the later section has displaced the earlier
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
