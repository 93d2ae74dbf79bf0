"""rules test."""

import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import (
    families_option,
    json_option,
    rules_and_engine_options,
)
from couplewise.loading import load_rules
from couplewise.presenting.console import Screen, print_json, styled
from couplewise.presenting.figures import Figures
from couplewise.presenting.terminal import Terminal
from couplewise.reading.files.rule_folder import is_shipped
from couplewise.selecting.selection import Selection

if TYPE_CHECKING:
    from couplewise.editing.example_report import ExampleReport
    from couplewise.editing.examples import ExampleRun

_IN_A_LAYER = (
    "A shipped example fails where your changes allow more than the maker does. If that is meant, "
    'remove it in layer.yaml with `in: "FILE:examples:TITLE"`, `remove: yes` and your reason.'
)
_TRAILS = 3  # one changed factor can fail dozens of examples in the same way


@click.command("test")
@families_option
@click.option("--full", is_flag=True, help="Show every trail, and each unreached row of the listings.")
@json_option
@rules_and_engine_options
def rules_test(
    families: tuple[str, ...], full: bool, as_json: bool, rules: Path | None, engine: Engine | None
) -> None:
    """Run the examples beside the rules, and show which rules and table rows none reaches."""
    from couplewise.editing.example_report import run_examples

    report = run_examples(load_rules(rules), families, engine or "builtin")
    if as_json:
        print_json(report.to_json())
    else:
        screen = Screen()
        _show_failures(screen, report, full)
        _show_coverage(screen, report, full)
        _show_superseded(screen, report)
        _show_outcome(screen, report)
    sys.exit(0 if report.passed else 1)


def _show_failures(screen: Screen, report: "ExampleReport", full: bool) -> None:
    trails = 0
    for run in report.failed:
        screen.line()
        screen.line(styled(f"✗ {report.where(run.example.place)}  ", "bold red"), run.example.title)
        rows = [
            (styled(f"  ✓ {what}") if agrees else styled(f"  ✗ {what}", "bold red"), expected, actual)
            for what, expected, actual, agrees in run.comparisons
        ]
        screen.rows(rows, ("", "Expected", "Actual"))
        trails += bool(run.result)
        if run.result and (full or trails <= _TRAILS):
            selection = Selection(report.rule_base, run.result.application, [run.result])
            terminal = Terminal(selection, Figures(report.rule_base.vocabulary))
            screen.line()
            terminal.inputs()
            terminal.reasoning(run.result)
    if any(is_shipped(run.example.place.file, report.texts) for run in report.failed):
        screen.heading(_IN_A_LAYER)
    if not full and trails > _TRAILS:
        screen.heading(f"The first {_TRAILS} trails are shown; --full shows all {trails}.")


def _show_superseded(screen: Screen, report: "ExampleReport") -> None:
    def differences(run: "ExampleRun") -> str:
        return "; ".join(
            f"{c.what} {c.expected[:40]} → {c.actual[:40]}" for c in run.comparisons if not c.agrees
        )

    rows = [(run.example.family, run.example.title, differences(run)) for run in report.superseded]
    screen.section("Shipped examples that your changes supersede without allowing more", rows)


def _show_coverage(screen: Screen, report: "ExampleReport", full: bool) -> None:
    coverage = report.coverage
    tallies = {
        "Rules": coverage.rules,
        "Factor-table rows": coverage.factor_rows,
        "Listing rows": coverage.listing_rows,
    }
    for name, tally in tallies.items():
        heading = f"{name} that no example reaches"
        if full or tally is not coverage.listing_rows:
            rows = [(report.where(item.place), item.rule.id, item.text) for item in tally.unreached]
        else:
            counts = Counter(item.rule for item in tally.unreached)
            rows = [(report.where(rule.place), rule.id, str(count)) for rule, count in counts.items()]
            heading += " (--full names each)"
        screen.section(heading, rows)
    screen.section("Reached", [(name, f"{t.reached} of {t.total}") for name, t in tallies.items()])


def _show_outcome(screen: Screen, report: "ExampleReport") -> None:
    total, failed = len(report.runs), len(report.failed)
    screen.line()
    if not total:
        text = (
            "There is no example, so nothing was tested. Write some under `examples` in the family's folder."
        )
    else:
        superseded = len(report.superseded)
        text = f"Examples: {total - failed - superseded} passed, {failed} failed"
        text += f", {superseded} superseded." if superseded else "."
    screen.line(styled(text, "bold green" if report.passed else "bold red"))
