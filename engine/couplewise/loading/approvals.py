"""Who approved each family, and whether all that it depends on is still as they saw it."""

import json
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from couplewise import limits
from couplewise.errors import Finding, Place, RuleBaseError, UnreadableError
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase, digest_of
from couplewise.reading.files.text import read_text

FILE = "approvals.json"  # beside rules/ and facts/, so that approving changes no digest
FORMAT = 1
_KEYS = ("family", "by", "date", "digest")
_SHOWN = 2  # warnings that the sentence spells out


class Approval(NamedTuple):
    state: Literal["approved", "changed_since_approval", "not_reviewed"]
    by: str | None = None
    date: str | None = None
    warnings: tuple[str, ...] = ()  # open ones on the family's files, each with file and line

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"warnings": list(self.warnings)}

    @property
    def signed(self) -> str:
        if self.state == "not_reviewed":
            return "Rules not reviewed."
        state = "approved" if self.state == "approved" else "changed since approval"
        return f"Rules {state} by {self.by} on {self.date}."

    @property
    def text(self) -> str:
        if not (count := len(self.warnings)):
            return self.signed
        more = f" And {count - _SHOWN} more." * (count > _SHOWN)
        return (
            f"{self.signed} {count} open warning{'s' * (count > 1)} of `couplewise rules check`:"
            f" {' '.join(self.warnings[:_SHOWN])}{more}"
        )


def approvals_of(rule_base: RuleBase) -> dict[str, Approval]:
    """For every family. The file is read anew each time, so a withdrawn approval is never missed."""
    approvals = {name: Approval("not_reviewed") for name in rule_base.families}
    for entry in read_approvals(rule_base):
        if family := rule_base.families.get(entry["family"]):
            if entry["digest"] == family_digest(rule_base, family):
                approvals[family.id] = Approval("approved", entry["by"], entry["date"])
            elif approvals[family.id].state != "approved":
                approvals[family.id] = Approval("changed_since_approval", entry["by"], entry["date"])
    for name, family in rule_base.families.items() if rule_base.warnings else ():
        approvals[name] = approvals[name]._replace(
            warnings=tuple(map(in_short, rule_base.warnings_of(family)))
        )
    return approvals


def in_short(warning: Finding) -> str:
    return f"{warning.place.file}{f':{warning.line}' * bool(warning.line)}: {warning.message}"


def read_approvals(rule_base: RuleBase) -> list[dict[str, str]]:
    """Oldest first."""
    if not rule_base.folder or not (path := rule_base.folder / FILE).exists():
        return []
    try:
        data = json.loads(read_text(path, limits.YAML_BYTES))
        if data["format"] != FORMAT:
            raise ValueError(f"format {data['format']} is not one that this release reads")
        if not isinstance(data["approvals"], list):
            raise ValueError("they must be a list")
        if not all(isinstance(entry[key], str) for entry in data["approvals"] for key in _KEYS):
            raise ValueError(f"each approval needs {', '.join(_KEYS)} as text")
        return list(data["approvals"])
    except (UnreadableError, ValueError, KeyError, TypeError, RecursionError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        message, mend = (
            f"the approvals cannot be read: {cause}.",
            "Restore the file from a copy, or remove it.",
        )
        raise RuleBaseError(
            [Finding("unreadable", Place(FILE), message, mend, line=getattr(error, "lineno", 0))]
        ) from None


def family_digest(rule_base: RuleBase, family: Family) -> str:
    """Of the family's own and shared files, and of the vocabulary and documents that they use."""
    if family.digest is None:
        vocabulary = rule_base.vocabulary
        names = {
            name for rule in family.rules.values() for name in (*rule.reads, *rule.sets, *rule.asks_given)
        }
        names |= family.catalogue.provides | {
            name for name, q in vocabulary.inputs.items() if q.shaft or q.picks
        }
        files = {name: rule_base.files[name] for name in family.files}
        wanted = {"inputs": names, "quantities": names, "documents": set(_documents(list(files.values())))}
        whole = ["units", "words"] + ["machines"] * any(
            vocabulary.quantities[n].type == "machine" for n in names
        )
        for name, file in rule_base.files.items():
            used = {
                key: {n: v for n, v in file.get(key, {}).items() if n in among}
                for key, among in wanted.items()
            }
            used |= {key: file[key] for key in whole if key in file}
            if name not in files and any(used.values()):
                files[name] = used
        family.digest = digest_of(files)
    return family.digest


def _documents(data: Any) -> Iterator[str]:
    if isinstance(data, dict):
        yield from [data["document"]] if isinstance(data.get("document"), str) else ()
        data = list(data.values())
    for part in data if isinstance(data, list) else ():
        yield from _documents(part)
