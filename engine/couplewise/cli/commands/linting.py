"""`rules check`: every mistake in a rule base, in one run."""

import sys
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import PATH, json_option, rules_and_engine_options
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.reading.files.rule_folder import chosen_folder


@click.command("check", epilog="DIR: The rule folder; the one in use if left out.")
@click.argument("folder", type=PATH, metavar="[DIR]", required=False)
@json_option
@rules_and_engine_options
def check_rules(folder: Path | None, as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """Report every mistake in the rules. Exit status: 0 clean, 1 findings, 3 no rule folder."""
    from couplewise.loading.inspection import inspect_folder

    folder = chosen_folder(folder or rules)
    inspection = inspect_folder(folder)
    if as_json:
        print_json(inspection.to_json())
        sys.exit(inspection.exit_status)
    screen = Screen()
    for finding in inspection.findings:
        heading, _, rest = str(finding).partition("\n")
        screen.line(styled(heading, "red" if finding.severity == "error" else "yellow"))
        screen.line(rest + "\n")
    errors = len(inspection.errors)
    counts = (("error", errors), ("warning", len(inspection.findings) - errors))
    tally = " and ".join(f"{count or 'no'} {word}{'s' * (count != 1)}" for word, count in counts)
    screen.line(f"{folder}: {tally}.", " No selection is made until the errors are mended." * bool(errors))
    sys.exit(inspection.exit_status)
