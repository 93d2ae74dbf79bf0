"""Small rule bases to seed mistakes into. They are the first release's rules, which never change."""

import zipfile
from functools import cache

from couplewise.loading.inspection import inspect_texts
from couplewise.reading.files.rule_folder import is_rule_file
from support import ROOT, RuleFolder

FACTORS, INPUTS = "rules/common/desch-factors.yaml", "facts/inputs.yaml"
FLEX, FLEX_FAMILY = "facts/couplings/desch-flex.yaml", "rules/desch-flex/family.yaml"
FLEX_METHOD, OWN_RULES = "rules/desch-flex/method.yaml", "rules/desch-flex/own.yaml"


@cache
def released():
    """Its texts, and the rule base."""
    with zipfile.ZipFile(ROOT / "tests/fixtures/rule-folder-format-1.zip") as archive:
        texts = {
            name: archive.read(name).decode() for name in sorted(archive.namelist()) if is_rule_file(name)
        }
    return texts, inspect_texts(texts).rule_base


def _texts_for(wanted):
    """Those of some families, and the vocabulary. That is checked faster than all families."""
    texts, rule_base = released()
    used = {name for family in rule_base.families.values() for name in family.files}
    shared = {name for name in texts if name.startswith("facts/") and name not in used}
    own = {name for family in wanted for name in rule_base.families[family].files}
    return {name: text for name, text in texts.items() if name in shared | own}


@cache
def _around(file):
    rule_base = released()[1]
    family = next((f.id for f in rule_base.families.values() if file in f.files), "desch-flex")
    return {
        name: text for name, text in _texts_for([family]).items() if "examples" not in rule_base.files[name]
    }


class SmallFolder(RuleFolder):
    """On disk, with the examples."""

    def __init__(self, path, families=("desch-flex",)):
        self.path = path
        for name, text in _texts_for(families).items():
            self.write(name, text)


def rule(name, *lines):
    head = [f"- id: {name}", f"  title: {name}", "  source: {document: desch-flex, at: a test}"]
    return "".join(f"  {line}\n" for line in [*head, *(f"  {line}" for line in lines)])


def table(name, columns, *rows, before=(), otherwise="refer"):
    lines = [
        f"  otherwise: {otherwise}",
        f"  columns: [{columns}]",
        "  rows:",
        *(f"    - [{r}]" for r in rows),
    ]
    return rule(name, *before, "table:", *lines)


class Seeded(RuleFolder):
    def __init__(self, around=FLEX_FAMILY):
        self.texts = dict(_around(around))

    def read(self, name):
        return self.texts[name]

    def write(self, name, text):
        self.texts[name] = text

    def declare(self, quantity):
        self.texts["facts/own.yaml"] = f"format: 1\nquantities:\n  {quantity}\n"

    def add_rules(self, *rules):
        """To DESCH Flex. Returns the line of the first."""
        self.texts[OWN_RULES] = "format: 1\nrules:\n" + "".join(rules)
        return 3

    def inspect(self):
        return inspect_texts(self.texts)

    def codes(self):
        return [finding.code for finding in self.inspect().findings]

    def only(self, code):
        findings = self.inspect().findings
        assert [finding.code for finding in findings] == [code]
        return findings[0]
