"""Everything that is wrong with a rule base, found in one run."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from couplewise.compiling.rulebase import RuleBase
from couplewise.errors import Finding
from couplewise.linting import lint
from couplewise.validating.files import locate, validate


@dataclass(frozen=True)
class Inspection:
    findings: list[Finding]
    rule_base: RuleBase | None  # None if there is an error

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]


def inspect_texts(texts: Mapping[str, str], folder: Path | None = None) -> Inspection:
    validated = validate(texts)
    rule_base = RuleBase(validated.files, folder)
    findings = validated.findings + ([] if validated.lost else lint(rule_base))
    sound = all(finding.severity != "error" for finding in findings)
    return Inspection(locate(findings, texts), rule_base if sound else None)
