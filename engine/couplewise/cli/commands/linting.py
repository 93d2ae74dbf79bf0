"""`rules check`: every mistake in a rule base, in one run."""

from pathlib import Path
from typing import Annotated

import typer

from couplewise.cli.app import EngineOption, JsonOption, RulesOption, rules_app
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.reading.rule_folder import chosen_folder


@rules_app.command("check")
def check_rules(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="The rule folder; the one in use if left out.")
    ] = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Report every mistake in the rules. Exit status: 0 clean, 1 findings, 3 no rule folder."""
    from couplewise.loading.inspection import inspect_folder

    folder = chosen_folder(folder or rules)
    inspection = inspect_folder(folder)
    if as_json:
        print_json(inspection.to_json())
        raise typer.Exit(inspection.exit_status)
    screen = Screen()
    for finding in inspection.findings:
        heading, _, rest = str(finding).partition("\n")
        screen.line(styled(heading, "red" if finding.severity == "error" else "yellow"))
        screen.line(rest + "\n")
    errors = len(inspection.errors)
    counts = (("error", errors), ("warning", len(inspection.findings) - errors))
    tally = " and ".join(f"{count or 'no'} {word}{'s' * (count != 1)}" for word, count in counts)
    screen.line(f"{folder}: {tally}.", " No selection is made until the errors are mended." * bool(errors))
    raise typer.Exit(inspection.exit_status)
