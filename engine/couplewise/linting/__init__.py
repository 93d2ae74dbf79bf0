"""Finds the mistakes that a rule base can hold though each rule in it is well formed."""

from couplewise.compiling.rulebase import RuleBase
from couplewise.errors import Finding


def lint(rule_base: RuleBase) -> list[Finding]:
    return list(rule_base.findings)
