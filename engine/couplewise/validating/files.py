"""Parses and validates the files of a rule base, keeping whatever is sound for the steps that follow."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from couplewise.errors import Finding, Place, UnreadableError
from couplewise.reading.yaml_text import YamlText, parse_yaml
from couplewise.validating.schema import schema_findings

_SYNTAX_MEND = (
    "Check the indentation (spaces, no tabs) and that brackets and quotes are closed. "
    "Put text in quotes if it has a colon or starts with a sign such as >; write bands in words: 'over 5'."
)
_SEPARABLE = ("rules", "examples")  # lists whose items stand or fall alone


@dataclass
class Validated:
    files: dict[str, dict[str, Any]] = field(default_factory=dict)  # a refused rule or example is None
    findings: list[Finding] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)  # files that could not be kept at all


def validate(texts: Mapping[str, str]) -> Validated:
    validated = Validated()
    for name, text in texts.items():
        data, findings = _validate_file(name, text)
        validated.findings += findings
        if data is None:
            validated.lost.append(name)
        else:
            validated.files[name] = data
    return validated


def locate(findings: Iterable[Finding], texts: Mapping[str, str]) -> list[Finding]:
    """Gives each finding its line and the text there, and sorts them as they stand in the files."""
    parsed: dict[str, YamlText] = {}
    located = []
    for finding in findings:
        name, line = finding.place.file, finding.line
        if name in texts:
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


def _validate_file(name: str, text: str) -> tuple[dict[str, Any] | None, list[Finding]]:
    try:
        parsed = parse_yaml(text)
    except UnreadableError as error:
        return None, [Finding("yaml-syntax", Place(name), f"{error}.", _SYNTAX_MEND, line=error.line or 1)]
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
    for path in (finding.place.path for finding in refused):
        if len(path) < 2 or path[0] not in _SEPARABLE:
            return None, findings + refused
        data[path[0]][path[1]] = None
    return data, findings + refused
