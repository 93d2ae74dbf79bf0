"""rules approve."""

import os
from typing import Annotated

import typer

from couplewise.cli.app import EngineOption, RulesOption, rules_app
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen


@rules_app.command()
def approve(
    family: Annotated[str, typer.Argument(help="The family that you have reviewed.")],
    by: Annotated[str, typer.Option("--by", metavar="NAME", help="The reviewer's name.")],
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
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
