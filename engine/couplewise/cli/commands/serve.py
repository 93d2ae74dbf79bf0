"""serve."""

import sys
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import rules_and_engine_options
from couplewise.presenting.console import Screen


@click.command()
@click.option(
    "--host", metavar="ADDRESS", default="127.0.0.1", help="Where to listen. There are no accounts."
)
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", default=8000, help="0 takes any free port."
)
@click.option("--open", "opens_browser", is_flag=True, help="Open the workbench in your browser.")
@click.option("--edit", is_flag=True, help="Allow changes to the folder named by --rules.")
@click.option(
    "--allow-host",
    "allowed_hosts",
    metavar="NAME",
    multiple=True,
    help="Another name to answer to. May be repeated.",
)
@rules_and_engine_options
def serve(
    host: str,
    port: int,
    opens_browser: bool,
    edit: bool,
    allowed_hosts: tuple[str, ...],
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """Start the browser workbench and the HTTP API."""
    from couplewise.web import serving
    from couplewise.web.app import create_app

    workbench = create_app(rules, engine=engine, edit=edit, host=host, allowed_hosts=allowed_hosts)
    listener = serving.listen(host, port)
    address = serving.address_at(listener)
    Screen().line(f"Couplewise is at {address}  (Ctrl-C stops it)")
    sys.stdout.flush()
    if opens_browser:  # the port already listens, so the first request waits for the server
        serving.open_browser(address)
    serving.serve(workbench, listener)
