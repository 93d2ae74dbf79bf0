"""The `couplewise` command."""

import importlib
import os
import pkgutil
import sys

from couplewise.cli import commands
from couplewise.cli.app import app
from couplewise.errors import CouplewiseError
from couplewise.presenting.console import printable, tolerate_any_console

_CLOSED_PIPE = 141


def main(arguments: list[str] | None = None) -> None:
    """Exit status: 0 found or passed, 1 none or findings, 2 bad input, 3 bad rule base."""
    tolerate_any_console()
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")
    try:
        try:
            app(arguments, prog_name="couplewise")
        finally:
            sys.stdout.flush()
    except CouplewiseError as error:
        print(printable(str(error)), file=sys.stderr)
        sys.exit(error.exit_status)
    except OSError as error:
        # Whatever is still buffered must not fail again as Python shuts down.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(_CLOSED_PIPE)
        print(f"{error.filename or 'output'}: {error.strerror or error}", file=sys.stderr)
        sys.exit(CouplewiseError.exit_status)
