"""rules upgrade."""

import sys
from collections import Counter
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.commands.editing import as_argument, company_option
from couplewise.cli.options import PATH, rules_and_engine_options
from couplewise.errors import RuleBaseError
from couplewise.presenting.console import Screen, styled
from couplewise.reading.files.rule_folder import LAYER
from couplewise.wording import listing

if TYPE_CHECKING:
    from couplewise.editing.upgrading.upgrade import Upgrade
    from couplewise.reviewing.diff.impact import Impact

_SHOWN = 6  # duties of each direction


@click.command(epilog="DIR: A full copy, made by `rules init` of any release; the one in use if left out.")
@click.argument("folder", type=PATH, metavar="[DIR]", required=False)
@company_option
@click.option("--dry-run", is_flag=True, help="Show all, but write nothing.")
@click.option(
    "--seconds",
    type=click.FloatRange(0),
    default=20,
    show_default=True,
    help="How long to look for recommendations that change.",
)
@rules_and_engine_options
def upgrade(
    folder: Path | None,
    company: str,
    dry_run: bool,
    seconds: float,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """Turn a full copy into a layer, keeping your changes. Exit status 1: conflicts to settle."""
    from couplewise.editing.saving import open_folder
    from couplewise.editing.upgrading.upgrade import Upgrade
    from couplewise.loading import load_texts
    from couplewise.loading.approvals import approvals_of
    from couplewise.reviewing.diff.impact import impact_of

    copy, screen = open_folder(folder or rules), Screen()
    before = approvals_of(load_texts(copy.texts, copy.path))
    try:
        plan = Upgrade(copy, company)
    except RuleBaseError as error:
        screen.line(f"As a layer, {copy.path} would have these errors:\n{error}")
        screen.heading("Nothing was changed, and the copy still works. Mend this in it, and upgrade again.")
        sys.exit(error.exit_status)
    screen.line(f"{copy.path} is a full copy from release {plan.release.version}.")
    _show_what_is_kept(screen, plan)
    after = approvals_of(plan.new)
    lapsing = [
        name for name in after if name in before and before[name].state == "approved" != after[name].state
    ]
    if lapsing:
        screen.heading(
            f"The rules of {listing(lapsing)} change, so approve again. Earlier approvals stay on file."
        )
    if added := [name for name in after if name not in before]:
        screen.section("New families, which may now be recommended", [[", ".join(added)]])
    _show_impact(screen, impact_of(plan.old, plan.new, engine=engine or "builtin", seconds=seconds))
    conflicts = _show_conflicts(screen, plan)
    if dry_run:
        screen.heading("Nothing was written, as this is a dry run.")
    else:
        backup = plan.write()
        both = f"{as_argument(backup)} {as_argument(copy.path)}"
        screen.heading(f"{copy.path} is now a layer. The copy as it was, with your comments, is in {backup}.")
        screen.line(
            f"For every difference and its cause, or your own duties with --cases: couplewise rules diff {both}"
        )
    if conflicts:
        screen.line(
            styled(f"{conflicts} conflict{'s' * (conflicts > 1)} to settle; see above.", "bold yellow")
        )
    sys.exit(int(bool(conflicts)))


def _show_what_is_kept(screen: Screen, plan: "Upgrade") -> None:
    from couplewise.editing.layer_changes import in_a_line

    screen.section(f"Your changes, for {LAYER}", [(said["in"], in_a_line(said)) for said in plan.changes])
    screen.section("Your own files", [[name] for name in plan.own_files])
    screen.section(
        "Your changes that this release has made too",
        [(said["in"], in_a_line(said)) for said in plan.also_shipped],
    )
    if not (plan.changes or plan.own_files or plan.also_shipped):
        screen.line("It has no changes of yours.")


def _show_impact(screen: Screen, impact: "Impact") -> None:
    """A release has thousands of changes, so this leaves the causes to `rules diff`."""
    from couplewise.reviewing.diff.trials import DIRECTIONS

    # Not of a new family, nor for a duty with inputs that the copy did not know.
    turns = [turn for turn in impact.turns if turn.old.status not in ("absent", "invalid")]
    screen.heading(f"Recommendations that change: {len(turns)}, in {impact.tried.total()} duties tried")
    for direction, title in DIRECTIONS.items():
        own = [turn for turn in turns if turn.direction == direction]
        counts = Counter(turn.family for turn in own)
        by_family = [[turn for turn in own if turn.family == family] for family in counts]
        shown = [turn for each in zip_longest(*by_family) for turn in each if turn][:_SHOWN]
        tally = ", ".join(f"{family} {count}" for family, count in counts.items())
        screen.section(f"{title} ({tally})", [(turn.family, turn.text, turn.duty.text) for turn in shown])
    if impact.unsearched:
        screen.heading("The time ran out before every change was searched, so more may change.")


def _show_conflicts(screen: Screen, plan: "Upgrade") -> int:
    conflicts = [*plan.notes, *plan.broken_examples(), *map(str, plan.conflicts)]
    screen.heading(f"Conflicts ({len(conflicts)})" if conflicts else "No conflicts.")
    for conflict in conflicts:
        screen.line(conflict + "\n")
    return len(conflicts)
