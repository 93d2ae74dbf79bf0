"""Finds the mistakes that a rule base can hold though each rule in it is well formed."""

from couplewise.errors import Finding
from couplewise.linting.declarations import declaration_findings, example_findings
from couplewise.linting.everyday import unclassed_machines
from couplewise.linting.figures import figure_findings
from couplewise.linting.findings import unacknowledged
from couplewise.linting.firing import conflicts, never_firing
from couplewise.linting.references import unknown_names, unprovided, unused_files
from couplewise.linting.scope import Scope
from couplewise.linting.tables import table_findings
from couplewise.linting.unheeded import sizes_without_hubs, unchecked_limits
from couplewise.linting.units import unit_findings
from couplewise.model.audits import audit_mistakes
from couplewise.model.rulebase import RuleBase

_CHECKS = (
    declaration_findings,
    table_findings,
    unit_findings,
    conflicts,
    never_firing,
    unprovided,
    unknown_names,
    unused_files,
    figure_findings,
    unchecked_limits,
    sizes_without_hubs,
    example_findings,
    unclassed_machines,
)


def lint(rule_base: RuleBase) -> list[Finding]:
    """Those of compiling too. A mistake in a rule that families share is reported once."""
    scope = Scope(rule_base)
    found = dict.fromkeys(finding for check in _CHECKS for finding in check(scope))
    return [*rule_base.findings, *audit_mistakes(rule_base), *unacknowledged(found, rule_base)]
