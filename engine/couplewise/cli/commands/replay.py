"""replay."""

import sys
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import PATH, json_option, rules_and_engine_options
from couplewise.loading import load_rules
from couplewise.presenting.console import print_json


@click.command(epilog="RECORD: A file written by `select --record` or `check --record`.")
@click.argument("record", type=PATH)
@json_option
@rules_and_engine_options
def replay(record: Path, as_json: bool, rules: Path | None, engine: Engine | None) -> None:
    """Reproduce a recorded decision from the file alone, and say whether today's rules decide otherwise."""
    from couplewise.reviewing.records import replay as replaying
    from couplewise.reviewing.records.record import read_record
    from couplewise.reviewing.records.replay_report import print_replay, print_today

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
    sys.exit(0 if done.passed else 1)
