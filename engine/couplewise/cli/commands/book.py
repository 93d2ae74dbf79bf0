"""rules book."""

from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import PATH, families_option, rules_and_engine_options
from couplewise.errors import InputError
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen


@click.command()
@click.option(
    "--output", "-o", type=PATH, metavar="FILE.html", default=Path("rulebook.html"), help="Where to write it."
)
@families_option
@rules_and_engine_options
def book(output: Path, families: tuple[str, ...], rules: Path | None, engine: Engine | None) -> None:
    """Write the rulebook: every rule, figure and source as one printable page."""
    from couplewise.reviewing.rulebook.book import rulebook_html
    from couplewise.writing import write_whole

    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError.at(str(output), "the name must end in .html. For a PDF, print that from a browser.")
    write_whole(output, rulebook_html(load_rules(rules), families, engine or "builtin"))
    Screen().line(f"The rulebook is in {output}.")
