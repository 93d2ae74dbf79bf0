"""Everything that is wrong with a rule base, found in one run."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from couplewise.errors import Finding, RuleBaseError
from couplewise.linting import lint
from couplewise.loading.layer_findings import in_a_layer
from couplewise.loading.packing import pack
from couplewise.loading.policy_files import with_policy_files
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import ignored_files, read_what_is_text, with_shipped
from couplewise.validating.files import locate, validate

# The message of each code that starts with 'unknown-' quotes the name that was not found.
_QUOTED = re.compile(r"'(.*?)'(?:[ .]|$)")


@dataclass(frozen=True)
class Inspection:
    findings: list[Finding]
    rule_base: RuleBase | None  # None if there is an error

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @property
    def exit_status(self) -> int:
        no_folder = any(finding.code == "no-rule-folder" for finding in self.findings)
        return RuleBaseError.exit_status if no_folder else int(bool(self.findings))

    def to_json(self) -> dict[str, object]:
        return {
            "format": 1,
            "errors": len(self.errors),
            "warnings": len(self.findings) - len(self.errors),
            "findings": [finding.to_json() for finding in self.findings],
        }


def inspect_folder(folder: Path) -> Inspection:
    try:
        texts, unreadable = read_what_is_text(folder)
    except RuleBaseError as error:
        return Inspection(list(error.findings), None)
    inspection = inspect_texts(texts, folder, unreadable)
    if not inspection.rule_base:
        return inspection
    rule_base, more = with_policy_files(inspection.rule_base, texts)
    is_sound = all(finding.severity != "error" for finding in more)
    return Inspection([*inspection.findings, *more], rule_base if is_sound else None)


def inspect_texts(
    texts: Mapping[str, str],
    folder: Path | None = None,
    unreadable: Sequence[Finding] = (),
    *,
    packed: bool = False,
) -> Inspection:
    texts = with_shipped(texts)
    validated = validate(texts)
    for finding in unreadable:
        validated.files[finding.place.file], validated.lost[finding.place.file] = {}, ""
    rule_base = RuleBase(validated.files, folder, validated.lost)
    if packed and not rule_base.findings:  # now, as the lint runs its rules
        rule_base.packed = pack(rule_base)
    unread = "\n".join(validated.lost.values())
    lost = "\n".join([unread, *rule_base.vocabulary.dropped]).strip()
    # A mistake under `like` is what drops a quantity, so it never follows from that.
    news = [f for f in lint(rule_base) if not _names(f, unread if f.place.path[-1:] == ("like",) else lost)]
    if unreadable:  # any name may stand in such a file
        news = [finding for finding in news if not finding.code.startswith("unknown-")]
    ignored = ignored_files(folder) if folder else ()
    findings = locate([*unreadable, *ignored, *validated.findings, *news], texts, validated.layer)
    findings = _without_echoes(in_a_layer(findings, validated.layer, texts) if validated.layer else findings)
    rule_base.warnings = tuple(finding for finding in findings if finding.severity == "warning")
    sound = all(finding.severity != "error" for finding in findings)
    return Inspection(findings, rule_base if sound else None)


def _names(finding: Finding, lost: str) -> bool:
    """A name that stands in a part which could not be read is likely to be there once that is mended."""
    name = _QUOTED.search(finding.message) if lost and finding.code.startswith("unknown-") else None
    return bool(name and re.search(rf"(?<![\w.-]){re.escape(name[1])}(?![\w-])", lost))


def _without_echoes(findings: list[Finding]) -> list[Finding]:
    """Whatever else is wrong with a line that YAML misread follows from that."""
    misread = {(finding.file, finding.line) for finding in findings if finding.code == "yaml-trap"}
    return [f for f in findings if f.code == "yaml-trap" or (f.file, f.line) not in misread]
