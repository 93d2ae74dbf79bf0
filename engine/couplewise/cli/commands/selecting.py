"""select, why and check."""

from typing import Annotated

import typer

from couplewise.cli.app import (
    EngineOption,
    FamiliesOption,
    JsonOption,
    RulesOption,
    UnitsChoice,
    UnitsOption,
    app,
)
from couplewise.cli.arguments import ApplicationArguments, application_from
from couplewise.loading import load_rules
from couplewise.presenting.console import print_json
from couplewise.presenting.figures import Figures
from couplewise.presenting.terminal import Terminal
from couplewise.selecting.selection import Selection, check_in, select_in
from couplewise.selecting.why_not import why_not


@app.command()
def select(
    arguments: ApplicationArguments = None,
    families: FamiliesOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = UnitsChoice.metric,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Find the smallest size that passes, in each family."""
    rule_base = load_rules(rules)
    selection = select_in(
        rule_base, application_from(arguments, rule_base.vocabulary), families or (), engine
    )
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
    units: UnitsOption = UnitsChoice.metric,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Show the reasoning step by step, with headroom and what to order."""
    rule_base = load_rules(rules)
    selection = select_in(
        rule_base, application_from(arguments, rule_base.vocabulary), families or (), engine
    )
    terminal = _terminal(selection, units)
    for result in selection:
        if other_size:
            terminal.why_not(why_not(result, other_size))
        else:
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
    units: UnitsOption = UnitsChoice.metric,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Check an installed coupling. Give its own ratings as, say, coupling.rated_torque=2500."""
    rule_base = load_rules(rules)
    selection = check_in(rule_base, application_from(arguments, rule_base.vocabulary), family, size, engine)
    if as_json:
        print_json(selection.to_json())
    else:
        _terminal(selection, units).installed(selection.results[0])
    raise typer.Exit(0 if selection.found else 1)


def _terminal(selection: Selection, units: UnitsChoice) -> Terminal:
    terminal = Terminal(selection, Figures(selection.rule_base.vocabulary, units is UnitsChoice.us))
    terminal.inputs()
    return terminal
