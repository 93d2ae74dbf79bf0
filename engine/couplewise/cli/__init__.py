"""The `couplewise` command."""

import os
import sys

import click

from couplewise.cli.groups import couplewise
from couplewise.errors import CouplewiseError
from couplewise.loading import collect_garbage_rarely
from couplewise.presenting.console import printable, tolerate_any_console

_INTERRUPTED, _CLOSED_PIPE = 130, 141


def main(arguments: list[str] | None = None) -> None:
    """Exit status: 0 found or passed, 1 none or findings, 2 bad input, 3 bad rule base."""
    collect_garbage_rarely()
    tolerate_any_console()
    try:
        try:
            # Not click's own main, which would give Ctrl-C and a closed pipe the status of 'none found'.
            with couplewise.make_context(
                "couplewise", sys.argv[1:] if arguments is None else arguments
            ) as context:
                couplewise.invoke(context)
        finally:
            sys.stdout.flush()
    except click.exceptions.Exit as stop:
        sys.exit(stop.exit_code)
    except click.ClickException as error:
        error.show()
        sys.exit(error.exit_code)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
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
    sys.exit(0)
