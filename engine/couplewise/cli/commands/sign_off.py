"""rules approve."""

import os
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import (
    rules_and_engine_options,
)
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen


@click.command(epilog="FAMILY: The family that you have reviewed.")
@click.argument("family")
@click.option("--by", metavar="NAME", required=True, help="The reviewer's name.")
@rules_and_engine_options
def approve(family: str, by: str, rules: Path | None, engine: Engine | None) -> None:
    """Sign off a family as it stands now, with all that it depends on. Open warnings stop it."""
    from couplewise.reviewing import sign_off

    if not rules and not os.environ.get("COUPLEWISE_RULES"):
        mend = "Copy it with `couplewise rules init DIR`, and name that folder."
        raise InputError.at(
            "--rules", f"an upgrade would drop an approval kept in the shipped rule base. {mend}"
        )
    rule_base, screen = load_rules(rules), Screen()
    entry = sign_off.approve(rule_base, family, by)
    screen.line(f"{entry['family']} is approved by {entry['by']} on {entry['date']}, at {entry['digest']}.")
    failing = sign_off.failing_examples(rule_base, entry["family"])
    screen.section(
        "Warning: these of its examples fail; see `couplewise rules test`", [(title,) for title in failing]
    )
