"""The part of a rule base that some families need, as an approval keeps it."""

from collections.abc import Collection
from typing import Any

from couplewise.editing.examples import examples_of
from couplewise.model.rulebase import RuleBase

# In a file that none of the families uses, these bear on none of their answers.
_OF_OTHERS = ("family", "uses", "if_given", "rules", "catalogue", "audits", "acknowledged", "positions")
_NEVER_KEPT = ("examples", "plant_lists")


def extract(
    base: RuleBase, families: Collection[str], with_examples: bool = False
) -> dict[str, dict[str, Any]]:
    """A rule base of its own: their files, and the names, units and words of all the other files."""
    used = {name for family in families if family in base.families for name in base.families[family].files}
    files = {}
    for name, file in base.files.items():
        dropped = _NEVER_KEPT if name in used else (*_NEVER_KEPT, *_OF_OTHERS)
        kept = {key: section for key, section in file.items() if key not in dropped}
        if name in used and "examples" in file:
            kept["examples"] = []  # a digest tells a file of examples by this key
        if name in used or kept.keys() - {"format", "title"}:
            files[name] = kept
    for example in examples_of(base) if with_examples else ():
        if example.family in families:
            name, (section, index) = example.place
            entry = base.files[name][str(section)][index]
            files.setdefault(name, {"format": base.files[name]["format"]}).setdefault("examples", []).append(
                entry
            )
    return files
