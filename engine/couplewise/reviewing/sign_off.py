"""Records a reviewer's approval of a family."""

import datetime
import json

from couplewise import limits
from couplewise.editing.examples import examples_of, run_example
from couplewise.errors import CouplewiseError, InputError
from couplewise.loading.approvals import FILE, FORMAT, family_digest, read_approvals
from couplewise.model.rulebase import RuleBase
from couplewise.writing import write_whole


class OpenWarningsError(CouplewiseError):
    """A family that cannot be approved as it stands."""

    exit_status = 1


def approve(rule_base: RuleBase, family_name: str, by: str) -> dict[str, str]:
    """Adds an entry to the rule folder's approvals, keeping the earlier ones, and returns it."""
    (family,) = rule_base.families_named([family_name])
    by = " ".join(by.split())
    if not by or len(by) > limits.VALUE_LENGTH or not by.isprintable():
        raise InputError.at("--by", "give the reviewer's name.")
    if not rule_base.folder:
        raise InputError.at("--rules", "an approval is kept in a rule folder, and these rules have none.")
    if warnings := rule_base.warnings_of(family):
        refusal = f"{family.id} is not approved, as it has open warnings. Mend or acknowledge each."
        raise OpenWarningsError("\n".join([refusal, *map(str, warnings)]))
    entry = {
        "family": family.id,
        "by": by,
        "date": datetime.date.today().isoformat(),
        "digest": family_digest(rule_base, family),
    }
    content = {"format": FORMAT, "approvals": [*read_approvals(rule_base), entry]}
    write_whole(rule_base.folder / FILE, json.dumps(content, indent=2, ensure_ascii=False) + "\n")
    return entry


def failing_examples(rule_base: RuleBase, family: str) -> list[str]:
    """The titles of the family's examples that do not give what they expect."""
    own = (example for example in examples_of(rule_base) if example.family == family)
    return [example.title for example in own if not run_example(rule_base, example).passed]
