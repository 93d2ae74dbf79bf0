"""batch."""

import signal
import sys
from collections.abc import Iterable, Iterator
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
from couplewise.errors import CouplewiseError, InputError
from couplewise.loading import load_rules, not_searched_for_garbage
from couplewise.presenting.console import Screen, printable
from couplewise.wording import listing
from couplewise.writing import refuse_overwrite


@click.command(epilog="DRIVES: A motor or equipment list as it stands: CSV, TSV, xlsx, xls or ods.")
@click.argument("drives", type=PATH, metavar="[DRIVES]", required=False)
@click.option(
    "--output", "-o", type=PATH, metavar="FILE", help="Write every answer as .csv, .tsv, .xlsx or .jsonl."
)
@families_option
@click.option("--map", "mapped", metavar='"HEADER=KEY"', multiple=True, help="Say what a column holds.")
@click.option("--ignore", "ignored", metavar="HEADER", multiple=True, help="Only carry this column through.")
@click.option(
    "--set", "for_all", metavar="KEY=VALUE", multiple=True, help="For each row that does not give it."
)
@click.option("--reply", "replies", metavar='"ABOUT=REPLY"', multiple=True, help="Settle an open question.")
@click.option(
    "--glossary",
    "glossaries",
    type=PATH,
    metavar="FILE",
    multiple=True,
    help="Saved replies, or results with replies typed in.",
)
@click.option("--save-glossary", type=PATH, metavar="FILE.yaml", help="Keep the replies for the next list.")
@click.option("--order-list", type=PATH, metavar="FILE.csv", help="Write the order list and the spares.")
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
    mapped: tuple[str, ...],
    ignored: tuple[str, ...],
    for_all: tuple[str, ...],
    replies: tuple[str, ...],
    glossaries: tuple[Path, ...],
    save_glossary: Path | None,
    order_list: Path | None,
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

    from couplewise.batch.glossary import Glossary, load_glossary
    from couplewise.batch.plant_list import PlantList
    from couplewise.batch.running import size_list, write_results
    from couplewise.batch.sizing import Options
    from couplewise.batch.summary import PlantSummary
    from couplewise.batch.terminal import (
        Overview,
        Tally,
        progress_bar,
        show_columns,
        show_order,
        show_questions,
    )
    from couplewise.batch.text_output import write_order_list

    _refuse_clashes(drives, output, order_list, save_glossary)
    glossary = Glossary()
    for more in (
        *(load_glossary(path).replies for path in glossaries),
        *(_pairs("--reply", [r]) for r in replies),
    ):
        glossary = glossary.updated(more)
    mapping = _pairs("--map", mapped, at_last_sign=True)
    if both := mapping.keys() & set(ignored):
        raise InputError.at("--ignore", f"'{min(both)}' is mapped too; keep one of them.")
    plant_list = PlantList(
        drives,
        rule_base,
        sheet=sheet,
        encoding=encoding,
        mapping=mapping | dict.fromkeys(ignored, ""),
        for_all=_pairs("--set", for_all),
        glossary=glossary,
    )
    rule_base.families_named(families)  # refused before anything is printed
    show_columns(screen, plant_list)
    for warning in plant_list.warnings:
        print(printable(f"Warning: {warning}"), file=sys.stderr)
    is_workbook = bool(output and output.suffix.lower() == ".xlsx")
    options = Options(
        families,
        engine or "builtin",
        us,
        reports,
        approved_only,
        every_family=bool(output),
        conditions=is_workbook,
    )
    summary = PlantSummary(rule_base, options, orders=is_workbook or not output or bool(order_list))
    tally, overview = Tally(), None
    with (
        _tidying_up_when_terminated(),
        not_searched_for_garbage(),
        progress_bar() as progress,
        closing(size_list(plant_list, options, jobs=jobs, progress=progress)) as sized,
    ):
        if output:
            write_results(output, plant_list, options, tally.counting(sized), summary)
        else:
            overview = Overview(rule_base, options.us, summary.gathering(tally.counting(sized)))
    if order_list:
        write_order_list(order_list, rule_base, summary)
    if save_glossary:
        earlier = load_glossary(save_glossary) if save_glossary.exists() else Glossary()
        earlier.updated(glossary.replies).save(save_glossary)
    if overview:
        overview.show(screen)
        show_order(screen, rule_base, summary)
    show_questions(screen, summary)
    screen.line()
    screen.line(str(tally))
    written = [str(path) for path in (output, order_list, save_glossary) if path]
    if written:
        screen.line(f"Wrote {listing(written)}.")
    if not output:
        screen.line("-o results.xlsx writes the answer of every family, with its conditions.")
    if reports:
        screen.line(f"The sheets are in {reports}.")
    sys.exit(0 if tally.all_settled else 1)


def _pairs(option: str, texts: Iterable[str], *, at_last_sign: bool = False) -> dict[str, str]:
    """A header may hold an equals sign, and so may a reply."""
    pairs: dict[str, str] = {}
    for text in texts:
        name, _, value = map(str.strip, text.rpartition("=") if at_last_sign else text.partition("="))
        if not name or not value:
            raise InputError.at(option, f"'{text}' needs a name, an equals sign and a value.")
        if pairs.setdefault(name, value) != value:
            raise InputError.at(option, f"'{name}' is given twice; keep one of them.")
    return pairs


def _refuse_clashes(
    drives: Path, output: Path | None, order_list: Path | None, glossary: Path | None
) -> None:
    """Before the run, so that no work is lost to a wrong name."""
    for path, endings in ((order_list, (".csv", ".tsv")), (glossary, (".yaml", ".yml"))):
        if path and path.suffix.lower() not in endings:
            raise CouplewiseError(f"{path}: this name must end in {listing(endings, 'or')}")
        if path:
            refuse_overwrite(path, [drives])
    if output and order_list and output.resolve() == order_list.resolve():
        raise CouplewiseError(f"{output}: the results and the order list each need a file of their own")


@contextmanager
def _tidying_up_when_terminated() -> Iterator[None]:
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
