"""Who approved each family, and whether all that it depends on is still as they saw it."""

import ast
import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from couplewise import limits
from couplewise.errors import Finding, Place, RuleBaseError, UnreadableError
from couplewise.loading.releases import newer_rules
from couplewise.model.family import Family
from couplewise.model.machine_list import MachineList
from couplewise.model.rulebase import RuleBase, digest_of
from couplewise.reading.files.text import read_text

FILE = "approvals.json"  # beside rules/ and facts/, so that approving changes no digest
COPIES = "approvals"  # the folder with the rules as each approval saw them
FORMAT = 2
_KEYS = ("family", "by", "date", "digest")
Entry = dict[str, Any]
_SHOWN = 2  # warnings that the sentence spells out


class _Standing(NamedTuple):
    state: Literal["approved", "changed_since_approval", "not_reviewed"]
    by: str | None = None
    date: str | None = None
    warnings: tuple[str, ...] = ()  # open ones on the family's files, each with file and line


class Approval(_Standing):
    """What was added later stands beside the tuple, as scripts unpack its four parts."""

    reason: str = ""
    failing_examples: tuple[str, ...] = ()  # which the reviewer accepted
    outdated: str = ""  # the sentence for a full copy that a later release has left behind

    def to_json(self) -> dict[str, Any]:
        said = self._asdict() | {"warnings": list(self.warnings)}
        if self.reason or self.failing_examples:
            said |= {"reason": self.reason, "failing_examples": list(self.failing_examples)}
        return said | ({"outdated": self.outdated} if self.outdated else {})

    @property
    def signed(self) -> str:
        if self.state == "not_reviewed":
            return "Rules not reviewed."
        state = "approved" if self.state == "approved" else "changed since approval"
        signed = f"Rules {state} by {self.by} on {self.date}"
        if self.state == "approved" and self.failing_examples:
            return (
                f"{signed}, although {len(self.failing_examples)} of their examples failed ({self.reason})."
            )
        return f"{signed}."

    @property
    def cautions(self) -> list[str]:
        """All that a row of a plant list must say about its rules, beside their state."""
        failing = [self.signed] if self.state == "approved" and self.failing_examples else []
        return [*failing, *filter(None, [self.outdated]), *self.warnings]

    @property
    def text(self) -> str:
        signed = f"{self.signed} {self.outdated}".strip()
        if not (count := len(self.warnings)):
            return signed
        more = f" And {count - _SHOWN} more." * (count > _SHOWN)
        return (
            f"{signed} {count} open warning{'s' * (count > 1)} of `couplewise rules check`:"
            f" {' '.join(self.warnings[:_SHOWN])}{more}"
        )


def approvals_of(rule_base: RuleBase) -> dict[str, Approval]:
    """For every family. The file is read anew each time, so a withdrawn approval is never missed."""
    entries = read_approvals(rule_base)
    approvals = {
        name: _approval(rule_base, family, [entry for entry in entries if entry["family"] == name])
        for name, family in rule_base.families.items()
    }
    outdated = newer_rules(rule_base)
    for approval in approvals.values():
        approval.outdated = outdated
    return approvals


def _approval(rule_base: RuleBase, family: Family, entries: Sequence[Entry]) -> Approval:
    """By the latest entry that holds, or else by the latest."""
    warnings = tuple(map(in_short, rule_base.warnings_of(family)))
    if not entries:
        return Approval("not_reviewed", warnings=warnings)
    holding = next((entry for entry in reversed(entries) if _holds(entry, rule_base, family)), None)
    entry = holding or entries[-1]
    approval = Approval(
        "approved" if holding else "changed_since_approval", entry["by"], entry["date"], warnings
    )
    approval.reason = entry.get("reason", "")
    approval.failing_examples = tuple(entry.get("failing_examples", ()))
    return approval


def _holds(entry: Entry, rule_base: RuleBase, family: Family) -> bool:
    """An entry of format 2 outlives new machine names, while the family classes the earlier ones as it did."""
    if entry["digest"] == family_digest(rule_base, family):
        return True
    path = copy_of(rule_base, entry)
    if not path or entry.get("digest_without_machines") != digest_without_machines(rule_base, family):
        return False
    try:
        names = json.loads(read_text(path, limits.RECORD_BYTES))["machine_names"]
        return digest_of_machines(family, names) == entry.get("digest_of_machines")
    except (UnreadableError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return False  # without its copy, nobody can tell which names the reviewer saw


def copy_of(rule_base: RuleBase, entry: Entry) -> Path | None:
    """The file with the rules as they were approved. An entry of format 1 has none."""
    return (
        rule_base.folder / COPIES / Path(entry["copy"]).name if rule_base.folder and "copy" in entry else None
    )


def in_short(warning: Finding) -> str:
    return f"{warning.file}{f':{warning.line}' * bool(warning.line)}: {warning.message}"


def read_approvals(rule_base: RuleBase) -> list[Entry]:
    """Oldest first."""
    if not rule_base.folder or not (path := rule_base.folder / FILE).exists():
        return []
    try:
        data = json.loads(read_text(path, limits.YAML_BYTES))
        if data["format"] not in (1, FORMAT):
            raise ValueError(f"format {data['format']} is not one that this release reads")
        if not isinstance(data["approvals"], list):
            raise ValueError("they must be a list")
        if not all(isinstance(entry[key], str) for entry in data["approvals"] for key in _KEYS):
            raise ValueError(f"each approval needs {', '.join(_KEYS)} as text")
        for entry in data["approvals"]:
            failing = entry.get("failing_examples", [])
            texts = [entry.get("reason", ""), entry.get("copy", ""), *failing]
            if not isinstance(failing, list) or not all(isinstance(text, str) for text in texts):
                raise ValueError("a reason, a copy and each failing example must be text")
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
        family.digest = digest_of(_files_used(rule_base, family, with_machines=True))
    return family.digest


@lru_cache(maxsize=64)
def digest_without_machines(rule_base: RuleBase, family: Family) -> str:
    return digest_of(_files_used(rule_base, family, with_machines=False))


def machine_names(rule_base: RuleBase) -> list[str]:
    machines = rule_base.vocabulary.machines.by_name.values()
    return sorted({name for machine in machines for name in (*machine.spellings, *machine.printed)})


def digest_of_machines(family: Family, names: Sequence[str]) -> str:
    """Of how the family classes these names. Those that none of its rules knows are left out."""
    machines, classes = family.vocabulary.machines, _classes(family)
    found = ((name, machines.names.find(name)) for name in names) if classes else ()
    classed = [(name, classes[machine]) for name, machine in found if machine in classes]
    return "sha256:" + hashlib.sha256(json.dumps(classed).encode()).hexdigest()


@lru_cache(maxsize=64)
def _classes(family: Family) -> Mapping[str | None, Any]:
    """For each machine, the rows that answer for it, and what it is of the machines that formulas name."""
    machines, rules = family.vocabulary.machines, family.rules.values()
    tables = [_rows_by_machine(rule.table) for rule in rules if isinstance(rule.table, MachineList)]
    trees = [formula.tree for rule in rules for formula in (rule.when, rule.formula) if formula]
    words = {node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    classes: dict[str | None, Any] = {}
    for machine in machines.by_name:
        rows = [table[machine] for table in tables]
        named = sorted(
            name for names in ([machine], *machines.broader(machine)) for name in names if name in words
        )
        if named or any(rows):
            classes[machine] = [rows, named]
    return classes


@lru_cache(maxsize=128)  # families share lists
def _rows_by_machine(table: MachineList) -> dict[str, list[int]]:
    machines = table.vocabulary.machines.by_name
    return {machine: [row.matches[0].rows[0] for row in table.rows_for(machine)] for machine in machines}


def _files_used(rule_base: RuleBase, family: Family, with_machines: bool) -> dict[str, Any]:
    vocabulary = rule_base.vocabulary
    names = {name for rule in family.rules.values() for name in (*rule.reads, *rule.sets, *rule.asks_given)}
    names |= family.catalogue.provides | {name for name, q in vocabulary.inputs.items() if q.shaft or q.picks}
    files: dict[str, Any] = {
        name: {key: part for key, part in rule_base.files[name].items() if with_machines or key != "machines"}
        for name in family.files
    }
    wanted = {"inputs": names, "quantities": names, "documents": set(_documents(list(files.values())))}
    whole = ["units", "words"]
    if with_machines and any(vocabulary.quantities[name].type == "machine" for name in names):
        whole.append("machines")
    for name, file in rule_base.files.items():
        used = {
            key: {n: v for n, v in file.get(key, {}).items() if n in among} for key, among in wanted.items()
        }
        used |= {key: file[key] for key in whole if key in file}
        if name not in files and any(used.values()):
            files[name] = used
    return files


def _documents(data: Any) -> Iterator[str]:
    if isinstance(data, dict):
        yield from [data["document"]] if isinstance(data.get("document"), str) else ()
        data = list(data.values())
    for part in data if isinstance(data, list) else ():
        yield from _documents(part)
