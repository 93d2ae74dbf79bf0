"""rules diff."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from couplewise.chaining.matcher import Engine, matcher_named
from couplewise.cli.options import PATH, json_option, rules_and_engine_options
from couplewise.errors import InputError
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.console import Screen, print_json, printable
from couplewise.selecting.application import Application, load_application
from couplewise.writing import refuse_overwrite, write_whole

if TYPE_CHECKING:
    from couplewise.reviewing.diff.trials import Bases, Duty

_APPLICATIONS = (".yaml", ".yml", ".json")


@click.command(
    epilog="OLD: A rule folder, a git revision, REVISION:FOLDER, a record, or the copy that an approval keeps."
    " NEW: Another; `.` is this folder as it stands."
)
@click.argument("old")
@click.argument("new")
@click.option(
    "--cases",
    type=PATH,
    metavar="FILE",
    multiple=True,
    help="Your own plant list or application. May be repeated.",
)
@click.option("-o", "--output", type=PATH, metavar="FILE.html", help="Write the report as a page.")
@click.option(
    "--seconds",
    type=click.FloatRange(min=0),
    default=30,
    show_default=True,
    metavar="N",
    help="How long to try examples and generated duties. Your own cases are always run.",
)
@json_option
@rules_and_engine_options
def diff(
    old: str,
    new: str,
    cases: tuple[Path, ...],
    output: Path | None,
    seconds: float,
    as_json: bool,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """Say what changed between two rule bases, and which recommendations change with it."""
    from couplewise.reviewing.diff import diff_report
    from couplewise.reviewing.diff.impact import Impact
    from couplewise.reviewing.diff.revisions import load_versions
    from couplewise.reviewing.diff.rule_changes import changes_between

    matcher_named(engine or "builtin")  # refuses one that is not installed
    if output:
        if output.suffix.lower() not in (".html", ".htm"):
            raise InputError.at(str(output), "the name of the report must end in .html; --json prints JSON.")
        refuse_overwrite(output, cases)
    home = Path(rules or os.environ.get("COUPLEWISE_RULES") or ".").expanduser()
    bases = load_versions(old, new, home)
    duties = [
        duty
        for path in cases
        for duty in (_application if path.suffix.lower() in _APPLICATIONS else _plant_list)(path, bases)
    ]
    impact = Impact(bases, changes_between(*bases), engine or "builtin")
    if not as_json:
        Screen().line(f"From {old} to {new}: ", diff_report.counted(len(impact.changes), "change"), ".")
        diff_report.print_changes(impact.changes)
    progress = diff_report.ProgressLine()
    try:
        impact.run(duties, seconds, progress)
    finally:
        progress.clear()
    if output:
        write_whole(output, diff_report.diff_page(impact, old, new))
    if as_json:
        print_json(impact.to_json())
    else:
        diff_report.print_impact(impact)
    sys.exit(1 if impact.turns or impact.switches else 0)


def _application(path: Path, bases: "Bases") -> Iterator["Duty"]:
    from couplewise.reviewing.diff.trials import Duty

    def read(base: RuleBase) -> Application | InputError:
        try:
            return load_application(path, base.vocabulary)
        except InputError as error:
            return error

    old, new = map(read, bases)
    if isinstance(readable := new if isinstance(new, Application) else old, InputError):
        raise readable
    yield Duty("case", readable.typed, path.name, readings=(old, new))


def _plant_list(path: Path, bases: "Bases") -> Iterator["Duty"]:
    """Each rule base reads the list for itself, as a changed name or unit may be what matters."""
    from couplewise.batch.drives import DriveReader
    from couplewise.batch.headers import INSTALLED
    from couplewise.batch.plant_list import PlantList
    from couplewise.reviewing.diff.trials import Duty

    lists = [PlantList(path, base) for base in bases]
    for warning in dict.fromkeys(warning for listed in lists for warning in listed.warnings):
        print(printable(f"{path}: {warning}"), file=sys.stderr)
    readers = [DriveReader(listed.rule_base, listed.shape) for listed in lists]
    for row in lists[1]:
        drives = [reader.read(row) for reader in readers]
        if (drive := drives[1]).is_total:
            continue
        old, new = (InputError(d.problems) if d.problems else d.application for d in drives)
        family, size = (drive.installed.get(key) for key in INSTALLED)
        families = tuple(dict.fromkeys(found for base in bases for found in _named(base, family or "")))
        if drive.installed and not (families and size):
            old = new = InputError.at("installed coupling", "a check needs a known family and a size")
        label = f"{path.name} row {drive.row} {drive.application.tag(bases[1].vocabulary)}".strip()
        yield Duty("case", drive.application.typed, label, families, size, readings=(old, new))


def _named(base: RuleBase, family: str) -> list[str]:
    try:
        return [found.id for found in base.families_named([family] if family else [])]
    except InputError:
        return []
