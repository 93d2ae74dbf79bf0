"""batch."""

import signal
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import (
    PATH,
    approved_only_option,
    families_option,
    rules_and_engine_options,
    units_option,
)
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, printable


@click.command(epilog="DRIVES: A CSV, TSV or xlsx list with a row per drive.")
@click.argument("drives", type=PATH, metavar="[DRIVES]", required=False)
@click.option(
    "--output", "-o", type=PATH, metavar="FILE", help="Write every answer as .csv, .tsv, .xlsx or .jsonl."
)
@families_option
@click.option("--reports", type=PATH, metavar="DIR", help="Write a calculation sheet per drive.")
@click.option("--template", type=PATH, metavar="FILE.xlsx", help="Write an empty list to fill in.")
@click.option("--sheet", metavar="NAME", help="The sheet that holds the list.")
@click.option("--encoding", metavar="NAME", help="Of a CSV file, such as cp1250.")
@click.option("--jobs", type=click.IntRange(1, 60), metavar="N", help="Processes; all cores by default.")
@units_option
@approved_only_option
@rules_and_engine_options
def batch(
    drives: Path | None,
    output: Path | None,
    families: tuple[str, ...],
    reports: Path | None,
    template: Path | None,
    sheet: str | None,
    encoding: str | None,
    jobs: int | None,
    us: bool,
    approved_only: bool,
    rules: Path | None,
    engine: Engine | None,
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
    options = Options(families, engine or "builtin", us, reports, approved_only)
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
    sys.exit(0 if tally.all_settled else 1)


@contextmanager
def _tidying_up_when_terminated() -> Iterator[None]:
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
