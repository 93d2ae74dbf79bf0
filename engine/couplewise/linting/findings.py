"""Warnings, and the acknowledgements that settle them one by one."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from couplewise.errors import Finding, Place
from couplewise.model.rulebase import RuleBase
from couplewise.model.vocabulary import sections
from couplewise.wording import listing


@dataclass(frozen=True)
class Doubt(Finding):
    """What may be right as it stands. `about` holds the figure, so that another figure is doubted anew."""

    about: str = ""


def doubt(
    code: str,
    place: Place,
    message: str,
    mend: str,
    about: str,
    severity: Literal["error", "warning"] = "warning",
) -> Doubt:
    line = f"- {{code: {code}, about: {json.dumps(about, ensure_ascii=False)}, reason: ...}}"
    mend += f" If it is right, add under `acknowledged:` in this file: {line}"
    return Doubt(code, place, message, mend, severity, about=about)


def unacknowledged(findings: Iterable[Finding], rule_base: RuleBase) -> Iterator[Finding]:
    """The findings that still stand, and each acknowledgement that settles none."""
    entries = {
        (place.file, entry["code"], entry["about"]): (entry["reason"], place.at(index))
        for section, place in sections(rule_base.files, "acknowledged")
        for index, entry in enumerate(section)
        if entry
    }
    stale = dict(entries)
    for finding in findings:
        key = (finding.place.file, finding.code, finding.about if isinstance(finding, Doubt) else None)
        stale.pop(key, None)
        if key not in entries:
            yield finding
    for reason, place in entries.values():
        if not any(map(str.isalpha, reason)):
            yield Finding("schema", place, "this acknowledgement gives no reason.", "Say why it is right.")
    if not (rule_base.findings or rule_base.damaged or rule_base.incomplete):  # else not every check has run
        for (_, code, about), (_, place) in stale.items():
            message = f"this file has no warning {code} about '{about}'."
            yield Finding("stale-acknowledgement", place, message, "Remove the acknowledgement.", "warning")


def family_names(ids: Iterable[str]) -> str:
    names = sorted(set(ids))
    return f"the {'family' if len(names) == 1 else 'families'} {listing(names)}"
