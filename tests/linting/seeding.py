"""A copy of the shipped rule base in memory, to seed mistakes into."""

from functools import cache

from couplewise.loading.inspection import inspect_texts
from couplewise.reading.files.rule_folder import read_rule_folder
from support import ROOT, RuleFolder

FACTORS, INPUTS = "rules/common/desch-factors.yaml", "facts/inputs.yaml"
FLEX, FLEX_FAMILY = "facts/couplings/desch-flex.yaml", "rules/desch-flex/family.yaml"
FLEX_METHOD, OWN_RULES = "rules/desch-flex/method.yaml", "rules/desch-flex/own.yaml"


@cache
def _shipped():
    texts = read_rule_folder(ROOT)
    return texts, inspect_texts(texts).rule_base


@cache
def _around(file):
    """One family that uses the file, and the vocabulary. That is checked faster than all families."""
    texts, rule_base = _shipped()
    families = list(rule_base.families.values())
    family = next((family for family in families if file in family.files), families[0])
    shared = {n for n in texts if n.startswith("facts/") and not any(n in f.files for f in families)}
    return {
        name: text
        for name, text in texts.items()
        if name in (*shared, *family.files) and "examples" not in rule_base.files[name]
    }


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
