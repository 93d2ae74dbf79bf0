"""rules policy."""

from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import rules_and_engine_options
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, styled
from couplewise.presenting.policy import stock_text
from couplewise.wording import listing, number

_NONE = """\
These rules have no policy. To add one, save this as rules/policy.yaml in a rule folder of your own,
and keep the lines that you need:

format: 1
policy:
  company: Our company
  minimum_factor: 1.5
  never_use:
    FAMILY OR MAKER: The reason.
  preferred_makers: [MAKER]
  stock_list: stock.xlsx"""


@click.command()
@rules_and_engine_options
def policy(rules: Path | None, engine: Engine | None) -> None:
    """Show a company's policy and its stock list, as they were read."""
    rule_base, screen = load_rules(rules), Screen()
    if not (found := rule_base.policy):
        click.echo(_NONE)
        return
    families, inputs = rule_base.families, rule_base.vocabulary.inputs
    screen.line(styled(f"{found.document} ({found.place.file})", "bold"))
    if found.minimum_factor:
        screen.section("Minimum factor", [(number(found.minimum_factor), found.minimum_factor_reason)])
    sections = {
        "Never to be used": [(families[name].name, reason) for name, reason in found.never_use.items()],
        "Preferred": [
            (maker, listing(families[name].name for name in names if name not in found.never_use))
            for maker, names in found.preferred.items()
        ],
        "Standing inputs": [
            (inputs[name].title, inputs[name].show(one)) for name, one in found.standing.items()
        ],
        "Glossary": list(found.glossary.items()),
        "Stock list": [
            (f"{families[family].name} {size}, {element}", stock_text(found, item))
            for (family, size, element), item in found.stock.items()
            if family in families
        ],
    }
    for heading, rows in sections.items():
        if rows:
            screen.section(heading, rows)
    if rule_base.warnings:
        screen.heading(f"`couplewise rules check` has warnings: {len(rule_base.warnings)}.")
