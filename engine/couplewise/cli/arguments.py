"""An application from the command line: at most one file, and key=value pairs that override it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from couplewise.errors import InputError, Problem
from couplewise.model.vocabulary import Vocabulary
from couplewise.presenting.figures import Figures
from couplewise.selecting.application import Application, load_application, read_application

application_arguments = click.argument("arguments", nargs=-1, metavar="[FILE] [key=value]...")


@contextmanager
def errors_in(figures: Figures) -> Iterator[None]:
    """A refused application is told in the units asked for."""
    try:
        yield
    except InputError as error:
        raise figures.error(error) from None


def files_among(arguments: tuple[str, ...]) -> list[Path]:
    return [Path(argument) for argument in arguments if _is_file(argument)]


def application_from(arguments: tuple[str, ...], vocabulary: Vocabulary) -> Application:
    typed: dict[str, str] = {}
    problems, file = [], None
    for argument in arguments:
        key, _, value = (part.strip() for part in argument.partition("="))
        if not _is_file(argument):
            if key in typed or not value:
                problems.append(
                    Problem(key, "this is given twice" if value else "there is no value after the =")
                )
            typed[key] = value
        elif file or (typed and not _exists(argument)):
            mend = 'Put a value that has spaces in quotes, as in power="75 kW".'
            problems.append(
                Problem(argument, f"this is neither the one application file nor key=value. {mend}")
            )
        else:
            file = Path(argument)
    if problems:
        raise InputError(problems)
    given = read_application(typed, vocabulary)
    return load_application(file, vocabulary).updated(given) if file else given


def _is_file(argument: str) -> bool:
    return "=" not in argument or _exists(argument)


def _exists(argument: str) -> bool:
    try:
        return Path(argument).exists()
    except (OSError, ValueError):
        return False
