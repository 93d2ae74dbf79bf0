"""rules audit."""

import sys
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import (
    families_option,
    json_option,
    rules_and_engine_options,
)
from couplewise.errors import RuleBaseError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.wording import listing


@click.command()
@families_option
@json_option
@rules_and_engine_options
def audit(families: tuple[str, ...], as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """Hold each catalogue against itself, and list the cells that contradict it."""
    from couplewise.reviewing.audit.auditing import FORMAT, audit_catalogues, audit_json, lines_of

    try:
        rule_base = load_rules(rules)
        outcomes = audit_catalogues(rule_base, families, engine or "builtin")
    except RuleBaseError as error:
        if as_json:
            print_json({"format": FORMAT, "findings": [finding.to_json() for finding in error.findings]})
        raise
    count = sum(len(outcome.findings) for outcome in outcomes)
    if as_json:
        print_json(audit_json(rule_base, outcomes))
        sys.exit(1 if count else 0)
    screen, lines = Screen(), lines_of(rule_base, outcomes)
    for outcome in outcomes:
        screen.heading(f"{outcome.family.name}: {outcome.audit.title}")
        screen.line(outcome.summary)
        for found in outcome.findings:
            screen.line("  ", styled(f"{found.place.file}:{lines[found.place]}", "dim"), f"  {found.cell}")
            screen.line(f"    {found.message}")
    screen.line()
    asked = rule_base.families_named(families) or rule_base.families.values()
    if unaudited := [family.name for family in asked if all(o.family is not family for o in outcomes)]:
        screen.line(f"No audit is declared for {listing(unaudited)}.")
    cells = sum(outcome.cells for outcome in outcomes)
    screen.line(styled(f"{count} finding{'s' * (count != 1)} in {cells} comparisons.", "bold"))
    sys.exit(1 if count else 0)
