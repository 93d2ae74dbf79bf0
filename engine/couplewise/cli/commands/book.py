"""rules book."""

from pathlib import Path
from typing import Annotated

import typer

from couplewise.cli.app import EngineOption, FamiliesOption, RulesOption, rules_app
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen


@rules_app.command()
def book(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE.html", help="Where to write it.")
    ] = Path("rulebook.html"),
    families: FamiliesOption = None,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Write the rulebook: every rule, figure and source as one printable page."""
    from couplewise.reviewing.rulebook import rulebook_html
    from couplewise.writing import write_whole

    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError.at(str(output), "the name must end in .html. For a PDF, print that from a browser.")
    write_whole(output, rulebook_html(load_rules(rules), families or (), engine or "builtin"))
    Screen().line(f"The rulebook is in {output}.")
