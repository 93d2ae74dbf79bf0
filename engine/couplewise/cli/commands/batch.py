"""batch."""

import signal
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Annotated

import typer

from couplewise.cli.app import (
    ApprovedOnlyOption,
    EngineOption,
    FamiliesOption,
    RulesOption,
    UnitsChoice,
    UnitsOption,
    app,
)
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, printable


@app.command()
def batch(
    drives: Annotated[
        Path | None, typer.Argument(metavar="[DRIVES]", help="A CSV, TSV or xlsx list with a row per drive.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write every answer as .csv, .tsv, .xlsx or .jsonl."
        ),
    ] = None,
    families: FamiliesOption = None,
    reports: Annotated[
        Path | None, typer.Option("--reports", metavar="DIR", help="Write a calculation sheet per drive.")
    ] = None,
    template: Annotated[
        Path | None, typer.Option("--template", metavar="FILE.xlsx", help="Write an empty list to fill in.")
    ] = None,
    sheet: Annotated[
        str | None, typer.Option("--sheet", metavar="NAME", help="The sheet that holds the list.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option("--encoding", metavar="NAME", help="Of a CSV file, such as cp1250.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", min=1, max=60, metavar="N", help="Processes; all cores by default."),
    ] = None,
    units: UnitsOption = UnitsChoice.metric,
    approved_only: ApprovedOnlyOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Size every drive in a plant list, and check the couplings that are installed."""
    rule_base, screen = load_rules(rules), Screen()
    if template:
        from couplewise.batch.template import write_template

        if drives or output or reports:
            raise CouplewiseError("--template writes an empty list; give it without a list, -o or --reports.")
        if template.exists():  # it may have been filled in since
            raise CouplewiseError(f"{template}: this file exists; delete it or choose another name")
        write_template(template, rule_base)
        screen.line(f"Wrote {template}.")
        return
    if not drives:
        raise CouplewiseError("Name a list of drives, or write an empty one with --template list.xlsx.")

    from couplewise.batch.plant_list import PlantList
    from couplewise.batch.running import size_list, write_results
    from couplewise.batch.sizing import Options
    from couplewise.batch.terminal import Overview, Tally, progress_bar

    plant_list = PlantList(drives, rule_base, sheet=sheet, encoding=encoding)
    for warning in plant_list.warnings:
        print(printable(f"Warning: {warning}"), file=sys.stderr)
    options = Options(
        tuple(families or ()), engine or "builtin", units is UnitsChoice.us, reports, approved_only
    )
    tally, overview = Tally(), None
    with (
        _tidying_up_when_terminated(),
        progress_bar() as progress,
        closing(size_list(plant_list, options, jobs=jobs, progress=progress)) as sized,
    ):
        if output:
            write_results(output, plant_list, options, tally.counting(sized))
        else:
            overview = Overview(rule_base, options.us, tally.counting(sized))
    if overview:
        overview.show(screen)
    screen.line(str(tally))
    screen.line(f"Wrote {output}." if output else "-o results.xlsx writes the answer of every family.")
    if reports:
        screen.line(f"The sheets are in {reports}.")
    raise typer.Exit(0 if tally.all_settled else 1)


@contextmanager
def _tidying_up_when_terminated() -> Iterator[None]:
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
