"""serve."""

import sys
from typing import Annotated

import typer

from couplewise.cli.app import EngineOption, RulesOption, app
from couplewise.presenting.console import Screen


@app.command()
def serve(
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="Where to listen. There are no accounts.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, metavar="N", help="0 takes any free port.")
    ] = 8000,
    edit: Annotated[
        bool, typer.Option("--edit", help="Allow changes to the folder named by --rules.")
    ] = False,
    allowed_hosts: Annotated[
        list[str] | None,
        typer.Option("--allow-host", metavar="NAME", help="Another name to answer to. May be repeated."),
    ] = None,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Start the browser workbench and the HTTP API."""
    from couplewise.web import serving
    from couplewise.web.app import create_app

    workbench = create_app(rules, engine=engine, edit=edit, host=host, allowed_hosts=allowed_hosts or ())
    listener = serving.listen(host, port)
    Screen().line(f"Couplewise is at {serving.address_at(listener)}  (Ctrl-C stops it)")
    sys.stdout.flush()
    serving.serve(workbench, listener)
