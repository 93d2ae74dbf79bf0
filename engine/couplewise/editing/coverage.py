"""Which rules and table rows no example reaches."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from couplewise.editing.examples import ExampleRun, reached
from couplewise.errors import Place, Problem
from couplewise.model.machine_list import MachineList
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import PLACEHOLDER, Rule
from couplewise.model.tables import Table


class Unreached(NamedTuple):
    rule: Rule
    place: Place
    text: str  # the rule's title, or the row's cells


class Tally(NamedTuple):
    total: int
    unreached: list[Unreached]

    @property
    def reached(self) -> int:
        return self.total - len(self.unreached)


@dataclass(frozen=True)
class Coverage:
    rules: Tally
    factor_rows: Tally
    listing_rows: Tally


def is_listing(table: Table) -> bool:
    """A factor table answers for every duty, if only with `refer`. A listing holds what happens to be on file."""
    return isinstance(table, MachineList) or table.otherwise != "refer"


def coverage_of(rule_base: RuleBase, rules: Iterable[Rule], runs: Iterable[ExampleRun]) -> Coverage:
    """A rule that several families share is reached when an example of any of them reaches it."""
    met = {place for run in runs for place in _reached_by(rule_base, run)}
    ordered = sorted(set(rules), key=lambda rule: rule.place)

    def rows(of_listings: bool) -> Tally:
        found = [
            (rule, index, row.row)
            for rule in ordered
            if rule.table and is_listing(rule.table) == of_listings
            for index, row in enumerate(rule.table.rows)
        ]
        missed = [
            Unreached(rule, row.place, ", ".join(cell.text for cell in row.cells))
            for rule, index, row in found
            if (rule, index) not in met
        ]
        return Tally(len(found), missed)

    idle = [Unreached(rule, rule.place, rule.title) for rule in ordered if (rule, None) not in met]
    return Coverage(Tally(len(ordered), idle), rows(of_listings=False), rows(of_listings=True))


def rules_reached_by(rule_base: RuleBase, run: ExampleRun) -> set[Rule]:
    return {rule for rule, row in _reached_by(rule_base, run) if row is None}


def _reached_by(rule_base: RuleBase, run: ExampleRun) -> Iterator[tuple[Rule, int | None]]:
    if run.result:
        # Where a family does not apply, no figure is shown, so the example vouches for none.
        applies = run.result.status != "not_applicable"
        yield from (met for met in reached(run.result) if applies or met[0].effect == "not_applicable")
    elif run.refusals:
        (family,) = rule_base.families_named([run.example.family])
        for rule in family.rules.values():
            if any(_refused_with(rule, problem) for problem in run.refusals):
                yield rule, None


def _refused_with(rule: Rule, problem: Problem) -> bool:
    """A refused application leaves no run, only the rule's sentence."""
    if rule.effect != "refuse" or (rule.about and rule.about != problem.field):
        return False
    sentence = ".*".join(map(re.escape, PLACEHOLDER.split(rule.advice)[::2]))
    return bool(re.fullmatch(sentence, problem.message))
