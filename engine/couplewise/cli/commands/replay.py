"""replay."""

from pathlib import Path
from typing import Annotated

import typer

from couplewise.cli.app import EngineOption, JsonOption, RulesOption, app
from couplewise.loading import load_rules
from couplewise.presenting.console import print_json


@app.command()
def replay(
    record: Annotated[Path, typer.Argument(help="A file written by `select --record` or `check --record`.")],
    as_json: JsonOption = False,
    rules: RulesOption = None,
    engine: EngineOption = None,
) -> None:
    """Reproduce a recorded decision from the file alone, and say whether today's rules decide otherwise."""
    from couplewise.reviewing import replay as replaying
    from couplewise.reviewing.diff_report import print_replay, print_today
    from couplewise.reviewing.records import read_record

    done, today = replaying.replay(read_record(record), [engine] if engine else [], str(record)), None
    if not as_json:
        print_replay(done)
    try:
        today = done.against(load_rules(rules))
    finally:  # faulty rules of today take nothing away from the reproduction
        if as_json:
            print_json(done.to_json(today))
    if today and not as_json:
        print_today(today)
    raise typer.Exit(0 if done.passed else 1)
