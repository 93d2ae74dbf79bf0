"""select, why and check."""

from pathlib import Path
from typing import Annotated

import typer

from couplewise.cli.app import (
    ApprovedOnlyOption,
    EngineOption,
    FamiliesOption,
    JsonOption,
    RulesOption,
    UnitsChoice,
    UnitsOption,
    app,
)
from couplewise.cli.arguments import ApplicationArguments, application_from, files_among
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import print_json
from couplewise.presenting.figures import Figures
from couplewise.presenting.terminal import Terminal
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.selecting.why_not import results_with_size, why_not
from couplewise.writing import refuse_overwrite

ReportOption = Annotated[
    Path | None, typer.Option("--report", metavar="FILE", help="Write a calculation sheet: .html or .pdf.")
]
RecordOption = Annotated[
    Path | None,
    typer.Option("--record", metavar="FILE", help="Write a decision record that `replay` can run again."),
]


@app.command()
def select(
    arguments: ApplicationArguments = None,
    families: FamiliesOption = None,
    as_json: JsonOption = False,
    report: ReportOption = None,
    record: RecordOption = None,
    units: UnitsOption = UnitsChoice.metric,
    approved_only: ApprovedOnlyOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Find the smallest size that passes, in each family."""
    rule_base = load_rules(rules)
    application = application_from(arguments, rule_base.vocabulary)
    selection = select_in(rule_base, application, families or (), engine, approved_only)
    _file(selection, report, record, units, arguments)
    if as_json:
        print_json(selection.to_json())
    else:
        _terminal(selection, units).overview()
    raise typer.Exit(0 if selection.found else 1)


@app.command()
def why(
    arguments: ApplicationArguments = None,
    families: FamiliesOption = None,
    other_size: Annotated[
        str | None, typer.Option("--not", metavar="SIZE", help="Why not this size.")
    ] = None,
    graph: Annotated[
        Path | None,
        typer.Option("--graph", metavar="FILE", help="Write the trail: .svg, .dot, .graphml or .json."),
    ] = None,
    units: UnitsOption = UnitsChoice.metric,
    approved_only: ApprovedOnlyOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Show the reasoning step by step, with headroom and what to order."""
    rule_base = load_rules(rules)
    application = application_from(arguments, rule_base.vocabulary)
    selection = select_in(rule_base, application, families or (), engine, approved_only)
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
        write_graph(results, _figures(selection, units), graph)
    terminal = _terminal(selection, units)
    for answer in answers:
        terminal.why_not(answer)
    for result in () if other_size else selection:
        terminal.reasoning(result)
    raise typer.Exit(0 if selection.found else 1)


@app.command()
def check(
    family: Annotated[
        str, typer.Option("--family", metavar="ID", help="The family of the installed coupling.")
    ],
    size: Annotated[str, typer.Option("--size", metavar="SIZE", help="Its size.")],
    arguments: ApplicationArguments = None,
    as_json: JsonOption = False,
    report: ReportOption = None,
    record: RecordOption = None,
    units: UnitsOption = UnitsChoice.metric,
    approved_only: ApprovedOnlyOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Check an installed coupling. Give its own ratings as, say, coupling.rated_torque=2500."""
    rule_base = load_rules(rules)
    application = application_from(arguments, rule_base.vocabulary)
    selection = check_in(rule_base, application, family, size, engine, approved_only)
    _file(selection, report, record, units, arguments)
    if as_json:
        print_json(selection.to_json())
    else:
        _terminal(selection, units).installed(selection.results[0])
    raise typer.Exit(0 if selection.found else 1)


def _file(
    selection: Selection,
    report: Path | None,
    record: Path | None,
    units: UnitsChoice,
    arguments: list[str] | None,
) -> None:
    if report and record and report.resolve() == record.resolve():
        raise InputError.at(str(record), "the sheet and the record need a file each.")
    for output in filter(None, (report, record)):
        refuse_overwrite(output, files_among(arguments))
    if report:
        from couplewise.presenting.sheet import write_sheet

        write_sheet(selection, report, units is UnitsChoice.us)
    if record:
        from couplewise.reviewing.records import write_record

        write_record(selection, record)


def _figures(selection: Selection, units: UnitsChoice) -> Figures:
    return Figures(selection.rule_base.vocabulary, units is UnitsChoice.us)


def _terminal(selection: Selection, units: UnitsChoice) -> Terminal:
    terminal = Terminal(selection, _figures(selection, units))
    terminal.inputs()
    return terminal
