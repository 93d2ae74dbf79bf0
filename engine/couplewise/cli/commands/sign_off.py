"""rules approve."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import rules_and_engine_options
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.loading.approvals import copy_of
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.console import Screen

if TYPE_CHECKING:
    from couplewise.reviewing.sign_off import SinceApproval


@click.command(epilog="FAMILY: The family that you have reviewed.")
@click.argument("family")
@click.option("--by", metavar="NAME", required=True, help="The reviewer's name.")
@click.option(
    "--reason", metavar="TEXT", default="", help="Why, or on what grounds. It is kept with the approval."
)
@click.option(
    "--despite-failing-examples",
    "despite",
    is_flag=True,
    help="Approve although examples fail. Needs a reason, and every result says so.",
)
@click.option(
    "--dry-run", is_flag=True, help="Show what has changed and what stands in the way. Sign nothing."
)
@rules_and_engine_options
def approve(
    family: str, by: str, reason: str, despite: bool, dry_run: bool, rules: Path | None, engine: Engine | None
) -> None:
    """Show what changed since a family's last approval, and sign it off. Warnings and failing examples stop it."""
    from couplewise.editing.examples import examples_of
    from couplewise.reviewing import sign_off

    if not rules and not os.environ.get("COUPLEWISE_RULES"):
        mend = "Make your own folder with `couplewise rules init DIR --layer`, and name that folder."
        raise InputError.at(
            "--rules", f"an upgrade would drop an approval kept in the shipped rule base. {mend}"
        )
    rule_base, screen = load_rules(rules), Screen()
    (named,) = rule_base.families_named([family])
    _print_since(screen, rule_base, named.id, sign_off.since_last_approval(rule_base, named))
    if not any(example.family == named.id for example in examples_of(rule_base)):
        screen.line(f"{named.id} has no examples, so nothing shows that its rules give the maker's results.")
    asks = not reason and sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()
    if dry_run or asks:
        sign_off.refuse_if_unfit(rule_base, named, despite)
    if dry_run:
        screen.line("Nothing stands in the way. Nothing was signed.")
        return
    if asks:  # which also leaves time to read the changes
        reason = click.prompt("Reason for approving (Ctrl-C signs nothing)", default="", show_default=False)
    entry = sign_off.approve(rule_base, named.id, by, reason, despite)
    screen.line(f"{entry['family']} is approved by {entry['by']} on {entry['date']}, at {entry['digest']}.")
    screen.section(
        "These of its examples fail, and every result will say so",
        [(title,) for title in entry["failing_examples"]],
    )


def _print_since(screen: Screen, rule_base: RuleBase, family: str, since: "SinceApproval | None") -> None:
    from couplewise.reviewing.diff.diff_report import counted, print_changes

    if not since:
        screen.line(
            f"{family} was never approved here. `couplewise rules book --family {family}` shows all of it."
        )
        return
    entry = since.entry
    reason = f" ({entry['reason']})" if entry.get("reason") else ""
    last = f"the approval by {entry['by']} on {entry['date']}{reason}"
    if since.changes is None:
        screen.line(f"{family} has changed since {last}, but the changes cannot be listed. {since.why_not}")
    elif not since.changes:
        screen.line(f"No rule, figure or name of {family} has changed since {last}.")
    else:
        screen.line(f"{counted(len(since.changes), 'change')} since {last}.")
        print_changes(since.changes, in_full=True)
        command = f'couplewise rules diff "{copy_of(rule_base, entry)}" "{rule_base.folder}"'
        screen.line()
        screen.line(f"For the sizes that they change: {command}")
