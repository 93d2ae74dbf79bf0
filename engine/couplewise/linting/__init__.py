"""Finds the mistakes that a rule base can hold though each rule in it is well formed."""

from collections.abc import Iterator

from couplewise.errors import Finding
from couplewise.linting.against_shipped import unlike_shipped
from couplewise.linting.declarations import declaration_findings, example_findings
from couplewise.linting.everyday import unclassed_machines
from couplewise.linting.figures import figure_findings, step_findings
from couplewise.linting.findings import unacknowledged
from couplewise.linting.firing import conflicts, never_firing
from couplewise.linting.references import unknown_names, unprovided, unused_files
from couplewise.linting.scope import Scope
from couplewise.linting.swapped import swapped_columns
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
# The surest first. Each speaks only where none before it has, so that one slip gives one warning.
_SLIPS = (unlike_shipped, swapped_columns, step_findings)


def lint(rule_base: RuleBase) -> list[Finding]:
    """Those of compiling too. A mistake in a rule that families share is reported once."""
    scope = Scope(rule_base)
    found = dict.fromkeys(finding for check in _CHECKS for finding in check(scope))
    found |= dict.fromkeys(_slips(scope, [*rule_base.findings, *found]))
    return [*rule_base.findings, *audit_mistakes(rule_base), *unacknowledged(found, rule_base)]


def _slips(scope: Scope, earlier: list[Finding]) -> Iterator[Finding]:
    places = {finding.place for finding in earlier}
    for check in _SLIPS:
        found = [finding for finding in check(scope) if finding.place not in places]
        if check is step_findings:  # a wrong figure puts its neighbours out of step too
            tables = {(place.file, place.path[:2]) for place in places}
            found = [
                finding for finding in found if (finding.place.file, finding.place.path[:2]) not in tables
            ]
        places.update(finding.place for finding in found)
        yield from found
