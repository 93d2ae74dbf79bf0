"""rules audit."""

import typer

from couplewise.cli.app import EngineOption, FamiliesOption, JsonOption, RulesOption, rules_app
from couplewise.errors import RuleBaseError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.wording import listing


@rules_app.command()
def audit(
    families: FamiliesOption = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Hold each catalogue against itself, and list the cells that contradict it."""
    from couplewise.reviewing.audit import FORMAT, audit_catalogues, audit_json, lines_of

    try:
        rule_base = load_rules(rules)
        outcomes = audit_catalogues(rule_base, families or (), engine or "builtin")
    except RuleBaseError as error:
        if as_json:
            print_json({"format": FORMAT, "findings": [finding.to_json() for finding in error.findings]})
        raise
    count = sum(len(outcome.findings) for outcome in outcomes)
    if as_json:
        print_json(audit_json(rule_base, outcomes))
        raise typer.Exit(1 if count else 0)
    screen, lines = Screen(), lines_of(rule_base, outcomes)
    for outcome in outcomes:
        screen.heading(f"{outcome.family.name}: {outcome.audit.title}")
        screen.line(outcome.summary)
        for found in outcome.findings:
            screen.line("  ", styled(f"{found.place.file}:{lines[found.place]}", "dim"), f"  {found.cell}")
            screen.line(f"    {found.message}")
    screen.line()
    asked = rule_base.families_named(families or ()) or rule_base.families.values()
    if unaudited := [family.name for family in asked if all(o.family is not family for o in outcomes)]:
        screen.line(f"No audit is declared for {listing(unaudited)}.")
    cells = sum(outcome.cells for outcome in outcomes)
    screen.line(styled(f"{count} finding{'s' * (count != 1)} in {cells} comparisons.", "bold"))
    raise typer.Exit(1 if count else 0)
