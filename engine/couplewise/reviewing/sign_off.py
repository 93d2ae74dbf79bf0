"""Records a reviewer's approval of a family, and says what has changed since the last one."""

import datetime
import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from couplewise import limits
from couplewise.editing.examples import examples_of, run_example
from couplewise.editing.superseded import superseded
from couplewise.errors import CouplewiseError, InputError
from couplewise.loading import approvals
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.changes import Change
from couplewise.reviewing.diff.rule_changes import changes_for
from couplewise.reviewing.diff.section_changes import POLICY, PREFERENCE
from couplewise.reviewing.records.extracts import extract
from couplewise.reviewing.records.record import read_kept_rules
from couplewise.writing import write_whole

_LONGEST_REASON = 1000


class NotApprovedError(CouplewiseError):
    """A family that cannot be approved as it stands."""

    exit_status = 1


class SinceApproval(NamedTuple):
    entry: dict[str, Any]  # the family's last approval
    changes: list[Change] | None  # None if they cannot be told
    why_not: str = ""


def approve(
    rule_base: RuleBase, family_name: str, by: str, reason: str = "", despite_failing_examples: bool = False
) -> dict[str, Any]:
    """Adds an entry to the rule folder's approvals, keeping the earlier ones, and returns it."""
    (family,) = rule_base.families_named([family_name])
    by, reason = " ".join(by.split()), " ".join(reason.split())
    if not by or len(by) > limits.VALUE_LENGTH or not by.isprintable():
        raise InputError.at("--by", "give the reviewer's name.")
    if len(reason) > _LONGEST_REASON or not reason.isprintable():
        raise InputError.at("--reason", f"give plain text of up to {_LONGEST_REASON} characters.")
    if not rule_base.folder:
        raise InputError.at("--rules", "an approval is kept in a rule folder, and these rules have none.")
    earlier = approvals.read_approvals(rule_base)
    failing = refuse_if_unfit(rule_base, family, despite_failing_examples)
    if failing and not reason:
        raise InputError.at("--reason", "say why the family is approved although its examples fail.")
    names = approvals.machine_names(rule_base)
    entry = {
        "family": family.id,
        "by": by,
        "date": datetime.date.today().isoformat(),
        "digest": approvals.family_digest(rule_base, family),
        "reason": reason,
        "failing_examples": failing,
        "digest_without_machines": approvals.digest_without_machines(rule_base, family),
        "digest_of_machines": approvals.digest_of_machines(family, names),
        "copy": _free_name(rule_base, family),
    }
    rules = extract(rule_base, [family.id], with_examples=True)
    copy = {"format": approvals.FORMAT, "family": family.id, "machine_names": names, "rules": rules}
    folder = rule_base.folder / approvals.COPIES
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise CouplewiseError(f"{folder}: cannot be made ({error.strerror})") from None
    # The copy first: an entry must never name one that is not there.
    write_whole(
        folder / str(entry["copy"]), json.dumps(copy, separators=(",", ":"), ensure_ascii=False) + "\n"
    )
    content = {"format": approvals.FORMAT, "approvals": [*earlier, entry]}
    write_whole(rule_base.folder / approvals.FILE, json.dumps(content, indent=2, ensure_ascii=False) + "\n")
    return entry


def refuse_if_unfit(rule_base: RuleBase, family: Family, despite_failing_examples: bool) -> list[str]:
    """Returns the failing examples that the reviewer accepts."""
    if warnings := rule_base.warnings_of(family):
        refusal = f"{family.id} is not approved, as it has open warnings. Mend or acknowledge each."
        raise NotApprovedError("\n".join([refusal, *map(str, warnings)]))
    failing = failing_examples(rule_base, family.id)
    if failing and not despite_failing_examples:
        lines = [
            f"{family.id} is not approved, as these of its examples fail:",
            *(f"  {title}" for title in failing),
            "`couplewise rules test` says how. Mend the rules or the examples, or give"
            " --despite-failing-examples and a --reason; every result will then say so.",
        ]
        raise NotApprovedError("\n".join(lines))
    return failing


def failing_examples(rule_base: RuleBase, family: str) -> list[str]:
    """The titles of the family's examples that do not give what they expect."""
    runs = [run_example(rule_base, example) for example in examples_of(rule_base) if example.family == family]
    excused = [
        run.example for run in superseded(rule_base, runs)
    ]  # a layer asks for more than the maker does
    return [run.example.title for run in runs if not run.passed and run.example not in excused]


def since_last_approval(rule_base: RuleBase, family: Family) -> SinceApproval | None:
    """None if the family was never approved."""
    entries: Sequence[dict[str, Any]] = approvals.read_approvals(rule_base)
    entry = next((entry for entry in reversed(entries) if entry["family"] == family.id), None)
    if not entry:
        return None
    why_not = "That approval kept no copy of the rules."
    if path := approvals.copy_of(rule_base, entry):
        try:
            approved = read_kept_rules(path)
            then = approved.families.get(family.id)
            if then and approvals.family_digest(approved, then) == entry["digest"]:
                changes = changes_for([family.id], approved, rule_base)
                return SinceApproval(
                    entry, [change for change in changes if change.id not in (POLICY, PREFERENCE)]
                )
            why_not = f"{path} does not hold the rules that were approved."
        except InputError as error:
            why_not = str(error)
    is_unchanged = entry["digest"] == approvals.family_digest(rule_base, family)
    return SinceApproval(entry, []) if is_unchanged else SinceApproval(entry, None, why_not)


def _free_name(rule_base: RuleBase, family: Family) -> str:
    assert rule_base.folder
    number = 1
    while (rule_base.folder / approvals.COPIES / f"{family.id}-{number}.json").exists():
        number += 1
    return f"{family.id}-{number}.json"
