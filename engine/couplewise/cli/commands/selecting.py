"""select, why and check."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.arguments import application_arguments, application_from, errors_in, files_among
from couplewise.cli.options import (
    PATH,
    Command,
    approved_only_option,
    families_option,
    installed_options,
    json_option,
    rules_and_engine_options,
    units_option,
)
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.console import print_json
from couplewise.presenting.figures import Figures
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.selecting.why_not import WhyNot, results_with_size, why_not
from couplewise.writing import refuse_overwrite

if TYPE_CHECKING:
    from couplewise.presenting.terminal import Terminal

_all_option = click.option("--all", "every_family", is_flag=True, help="Show every family, on the sheet too.")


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
        click.option("--full", is_flag=True, help="Put every step on the sheet, and the trail as a picture."),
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
@_all_option
@_answer_options
def select(families: tuple[str, ...], every_family: bool, **options: Any) -> None:
    """Recommend a coupling, beside the best of each other type."""
    from couplewise.presenting.overview import Overview, fits_one_screen

    def show(selection: Selection, figures: Figures) -> None:
        Overview(selection, figures, not every_family and fits_one_screen(selection)).show(every_family)

    selection = _answer(partial(select_in, families=families), show, every_family=every_family, **options)
    sys.exit(0 if selection.found else 1)


@click.command()
@application_arguments
@families_option
@_all_option
@click.option("--not", "other", metavar="SIZE|FAMILY", help="Why not this size, or this family.")
@click.option("--graph", type=PATH, metavar="FILE", help="Write the trail: .svg, .dot, .graphml or .json.")
@units_option
@approved_only_option
@rules_and_engine_options
def why(
    arguments: tuple[str, ...],
    families: tuple[str, ...],
    every_family: bool,
    other: str | None,
    graph: Path | None,
    us: bool,
    approved_only: bool,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """Explain the recommendation, or a family's size, step by step."""
    from couplewise.presenting.terminal import Terminal

    rule_base = load_rules(rules)
    figures = Figures(rule_base.vocabulary, us)
    rival = _family_named(rule_base, other) if other else None
    families += (rival,) if rival and families else ()
    with errors_in(figures):
        application = application_from(arguments, rule_base.vocabulary)
        selection = select_in(rule_base, application, families, engine, approved_only)
    answers = _why_not_size(selection, other) if other and not rival else []
    if graph:
        refuse_overwrite(graph, files_among(arguments))
        _write_graph(selection, answers, figures, graph)
    terminal = Terminal(selection, figures)
    terminal.inputs()
    if answers:
        for answer in answers:
            terminal.why_not(answer)
    elif rival and selection.recommended:
        for one in selection.recommended:
            terminal.recommendation(one)
            beaten = (
                [name for name in selection.families if name != one.family] if one.family == rival else []
            )
            for family in beaten or [rival]:
                terminal.rather_than(one, family)
    else:
        _explain(terminal, every_family, rival)
    sys.exit(0 if selection.found else 1)


@click.command()
@installed_options
@_answer_options
def check(family: str | None, size: str, **options: Any) -> None:
    """Check an installed coupling. Give its own ratings as, say, coupling.rated_torque=2500."""
    from couplewise.presenting.terminal import Terminal

    def show(selection: Selection, figures: Figures) -> None:
        terminal = Terminal(selection, figures.keeping(size))
        terminal.inputs()
        terminal.installed()

    (result,) = _answer(partial(check_in, family=family, size=size), show, **options)
    sys.exit(0 if result.verdict == "pass" else 1)


def _answer(
    ask: Callable[..., Selection],
    show: Callable[[Selection, Figures], None],
    *,
    arguments: tuple[str, ...],
    as_json: bool,
    report: Path | None,
    full: bool,
    record: Path | None,
    us: bool,
    approved_only: bool,
    rules: Path | None,
    engine: Engine | None,
    every_family: bool = False,
) -> Selection:
    if full and not report:
        raise InputError.at("--full", "this is for the calculation sheet. Name its file with --report.")
    if report and record and report.resolve() == record.resolve():
        raise InputError.at(str(record), "the sheet and the record need a file each.")
    rule_base = load_rules(rules)
    figures = Figures(rule_base.vocabulary, us)
    with errors_in(figures):
        application = application_from(arguments, rule_base.vocabulary)
        selection = ask(rule_base, application, engine=engine, approved_only=approved_only)
    for output in filter(None, (report, record)):
        refuse_overwrite(output, files_among(arguments))
    if report:
        from couplewise.presenting.sheet import write_sheet

        write_sheet(selection, report, us, full=full, every_family=every_family)
    if record:
        from couplewise.reviewing.records.record import write_record

        write_record(selection, record)
    if as_json:
        print_json(selection.to_json())
    else:
        show(selection, figures)
    return selection


def _explain(terminal: "Terminal", every_family: bool, only: str | None) -> None:
    selection = terminal.selection
    is_one_family = len(selection.results) == len(selection.positions)
    if not (every_family or selection.families) and len(selection.recommended) == len(selection.positions):
        terminal.recommended()
        return
    for one in () if is_one_family else selection.recommended:
        terminal.recommendation(one)
        for family in selection.families:
            if family != one.family:
                terminal.rather_than(one, family)
    for result in selection:
        if only in (None, result.family):
            terminal.reasoning(result)


def _family_named(rule_base: RuleBase, name: str) -> str | None:
    try:
        return rule_base.families_named([name])[0].id
    except InputError:
        return None


def _why_not_size(selection: Selection, size: str) -> list[WhyNot]:
    each = (results_with_size(selection.at(position), size) for position in selection.positions)
    return [why_not(result.shown, size) for results in each for result in results]


def _write_graph(selection: Selection, answers: list[WhyNot], figures: Figures, path: Path) -> None:
    from couplewise.presenting.graph_files import write_graph

    applicable = [result.shown for result in selection if result.status != "not_applicable"]
    results = [answer.checked for answer in answers] or applicable or selection.results
    write_graph(results, figures.about(selection.application), path, [] if answers else selection.recommended)
