"""select, why and check."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.arguments import application_arguments, application_from, errors_in, files_among
from couplewise.cli.options import (
    PATH,
    Command,
    approved_only_option,
    families_option,
    json_option,
    rules_and_engine_options,
    units_option,
)
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import print_json
from couplewise.presenting.figures import Figures
from couplewise.presenting.terminal import Terminal
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.selecting.why_not import results_with_size, why_not
from couplewise.writing import refuse_overwrite


def _answer_options(command: Command) -> Command:
    """What `select` and `check` both take, in the order of their help."""
    sheet, record = (
        "Write a calculation sheet: .html or .pdf.",
        "Write a decision record that `replay` can run again.",
    )
    options = [
        application_arguments,
        json_option,
        click.option("--report", type=PATH, metavar="FILE", help=sheet),
        click.option("--record", type=PATH, metavar="FILE", help=record),
        units_option,
        approved_only_option,
        rules_and_engine_options,
    ]
    for option in reversed(options):
        command = option(command)
    return command


@click.command()
@families_option
@_answer_options
def select(families: tuple[str, ...], **options: Any) -> None:
    """Find the smallest size that passes, in each family."""
    _answer(partial(select_in, families=families), Terminal.overview, **options)


@click.command()
@application_arguments
@families_option
@click.option("--not", "other_size", metavar="SIZE", help="Why not this size.")
@click.option("--graph", type=PATH, metavar="FILE", help="Write the trail: .svg, .dot, .graphml or .json.")
@units_option
@approved_only_option
@rules_and_engine_options
def why(
    arguments: tuple[str, ...],
    families: tuple[str, ...],
    other_size: str | None,
    graph: Path | None,
    us: bool,
    approved_only: bool,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """Show the reasoning step by step, with headroom and what to order."""
    rule_base = load_rules(rules)
    with errors_in(Figures(rule_base.vocabulary, us)):
        application = application_from(arguments, rule_base.vocabulary)
        selection = select_in(rule_base, application, families, engine, approved_only)
    answers = (
        [why_not(r, other_size) for r in results_with_size(selection.results, other_size)]
        if other_size
        else []
    )
    if graph:
        from couplewise.presenting.graph_files import write_graph

        refuse_overwrite(graph, files_among(arguments))
        applicable = [result for result in selection if result.status != "not_applicable"]
        results = [answer.checked for answer in answers] or applicable or selection.results
        write_graph(results, _figures(selection, us), graph)
    terminal = _terminal(selection, us)
    for answer in answers:
        terminal.why_not(answer)
    for result in () if other_size else selection:
        terminal.reasoning(result)
    sys.exit(0 if selection.found else 1)


@click.command()
@click.option("--family", metavar="ID", required=True, help="The family of the installed coupling.")
@click.option("--size", metavar="SIZE", required=True, help="Its size.")
@_answer_options
def check(family: str, size: str, **options: Any) -> None:
    """Check an installed coupling. Give its own ratings as, say, coupling.rated_torque=2500."""
    _answer(partial(check_in, family=family, size=size), Terminal.installed, **options)


def _answer(
    ask: Callable[..., Selection],
    show: Callable[[Terminal], None],
    *,
    arguments: tuple[str, ...],
    as_json: bool,
    report: Path | None,
    record: Path | None,
    us: bool,
    approved_only: bool,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    rule_base = load_rules(rules)
    with errors_in(Figures(rule_base.vocabulary, us)):
        application = application_from(arguments, rule_base.vocabulary)
        selection = ask(rule_base, application, engine=engine, approved_only=approved_only)
    _file(selection, report, record, us, arguments)
    if as_json:
        print_json(selection.to_json())
    else:
        show(_terminal(selection, us))
    sys.exit(0 if selection.found else 1)


def _file(
    selection: Selection,
    report: Path | None,
    record: Path | None,
    us: bool,
    arguments: tuple[str, ...],
) -> None:
    if report and record and report.resolve() == record.resolve():
        raise InputError.at(str(record), "the sheet and the record need a file each.")
    for output in filter(None, (report, record)):
        refuse_overwrite(output, files_among(arguments))
    if report:
        from couplewise.presenting.sheet import write_sheet

        write_sheet(selection, report, us)
    if record:
        from couplewise.reviewing.records.record import write_record

        write_record(selection, record)


def _figures(selection: Selection, us: bool) -> Figures:
    return Figures(selection.rule_base.vocabulary, us)


def _terminal(selection: Selection, us: bool) -> Terminal:
    terminal = Terminal(selection, _figures(selection, us))
    terminal.inputs()
    return terminal
