"""The command groups, and the options that commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from couplewise.version import __version__

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
app.add_typer(rules_app, name="rules", help="Edit, check and review the rule base.")


class EngineChoice(StrEnum):
    durable = "durable"
    builtin = "builtin"


class UnitsChoice(StrEnum):
    metric = "metric"
    us = "us"


RulesOption = Annotated[
    Path | None,
    typer.Option("--rules", metavar="DIR", help="Your own rule folder. COUPLEWISE_RULES names one too."),
]
EngineOption = Annotated[
    EngineChoice | None,
    typer.Option("--engine", case_sensitive=False, help="The matcher. Both give the same results."),
]
UnitsOption = Annotated[
    UnitsChoice,
    typer.Option("--units", case_sensitive=False, help="us shows US units beside the metric ones."),
]
FamiliesOption = Annotated[
    list[str] | None, typer.Option("--family", metavar="ID", help="Only this family. May be repeated.")
]
ApprovedOnlyOption = Annotated[
    bool, typer.Option("--approved-only", help="Refuse families whose rules are not approved as they stand.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def _print_version(asked: bool) -> None:
    if asked:
        print(f"couplewise {__version__}")
        raise typer.Exit


@app.callback()
def couplewise(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Selects flexible shaft couplings by the makers' methods and shows its reasoning."""
