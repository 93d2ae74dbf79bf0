"""alternatives."""

import sys
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.arguments import application_arguments, application_from, errors_in
from couplewise.cli.options import installed_options, json_option, rules_and_engine_options, units_option
from couplewise.loading import load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.presenting import answer
from couplewise.presenting.alternatives import alternatives_table, basis_text, caution_lines
from couplewise.presenting.answer_screen import AnswerScreen
from couplewise.presenting.console import print_json
from couplewise.presenting.figures import Figures
from couplewise.selecting.alternatives import Alternatives, alternatives_in
from couplewise.selecting.application import Application
from couplewise.selecting.selection import Selection


@click.command()
@installed_options
@application_arguments
@json_option
@units_option
@rules_and_engine_options
def alternatives(
    family: str | None,
    size: str,
    arguments: tuple[str, ...],
    as_json: bool,
    us: bool,
    rules: Path | None,
    engine: Engine | None,
) -> None:
    """List what could replace an installed coupling. The shafts and the duty may be left out."""
    rule_base = load_rules(rules)
    figures = Figures(rule_base.vocabulary, us).keeping(size)
    with errors_in(figures):
        application = application_from(arguments, rule_base.vocabulary)
        listed = alternatives_in(rule_base, application, family, size, engine)
    if as_json:
        print_json(listed.to_json())
    else:
        _show(listed, rule_base, application, figures)
    sys.exit(0 if listed.found else 1)


def _show(listed: Alternatives, rule_base: RuleBase, application: Application, figures: Figures) -> None:
    shown = AnswerScreen(Selection(rule_base, application, [listed.installed]), figures)
    screen, results = shown.screen, [one.result for one in listed.found]
    if application.understood:
        shown.inputs()
        shown.assumed(results if listed.has_duty else [])
        screen.line()
    if not results:
        screen.line(f"Nothing on file could replace {answer.title_of(listed.installed)}.")
    else:
        header, rows = alternatives_table(listed, figures)
        screen.rows(rows, header, right=range(2, len(header) - 1))
        screen.line()
        screen.line(basis_text(listed))
    screen.section("What else differs", caution_lines(listed))
    points = (
        (r.method.name, text)
        for r in results
        if listed.has_duty
        for text in answer.to_confirm(r) + r.exceptions
    )
    screen.section("Confirm", answer.by_family(points))
    lacking = ((rule_base.families[family].name, text) for family, text in listed.none_in.items())
    screen.section("No alternative", answer.by_family(lacking))
    shown.approvals([listed.installed, *results])
