"""The options that commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., None])
PATH = click.Path(path_type=Path, readable=False)  # the readers say what is wrong with a file

families_option = click.option(
    "--family", "families", metavar="ID", multiple=True, help="Only this family. May be repeated."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
approved_only_option = click.option(
    "--approved-only", is_flag=True, help="Refuse families whose rules are not approved as they stand."
)
units_option = click.option(
    "--units",
    "us",
    type=click.Choice(["metric", "us"], case_sensitive=False),
    callback=lambda _context, _option, value: value == "us",
    help="us shows every figure in hp, lb·in, inches and °F.",
)


def installed_options(command: Command) -> Command:
    size = "As stamped on it, with or without its family's name."
    click.option("--size", metavar="SIZE", required=True, help=size)(command)
    return click.option("--family", metavar="ID", help="Needed only if several have such a size.")(command)


def rules_and_engine_options(command: Command) -> Command:
    """Every command takes these two."""
    engines = click.Choice(["durable", "builtin"], case_sensitive=False)
    click.option("--engine", type=engines, help="The matcher. Both give the same results.")(command)
    rules = "Your own rule folder. COUPLEWISE_RULES names one too."
    return click.option("--rules", type=PATH, metavar="DIR", help=rules)(command)
