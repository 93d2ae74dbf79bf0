"""One run of a family's rules on an application, with one element. It records each firing."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any, NamedTuple

from couplewise.chaining.agenda import agenda_for
from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.facts import Facts, UserFigures
from couplewise.chaining.matcher import Matcher
from couplewise.chaining.size_agenda import CHECKS, DETAIL
from couplewise.chaining.sizes import Sizes
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.functions import GIVEN
from couplewise.model.layout import At, Layout
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, DUTY
from couplewise.model.remembering import cached, keep
from couplewise.model.tables import Match
from couplewise.model.values import Known, Unknown, Value

_KEPT = 300  # sets of words, for each family


class Firing(NamedTuple):
    """What one rule concluded for one thing under test."""

    production: Production
    value: Value | None  # None where the rule did not apply
    match: Match | None = None

    @property
    def premises(self) -> tuple[str, ...]:
        production = self.production
        if self.match:
            return self.match.keys + production.when_reads
        return production.when_reads if self.value is None else production.reads

    @property
    def notes(self) -> tuple[Note, ...]:
        return self.production.notes + self.match.notes if self.match else self.production.notes


class Run:
    """The rules on the duty fire at once. Those on a shaft, size or hub fire stage by stage as it is looked at."""

    def __init__(
        self,
        family: Family,
        layout: Layout,
        inputs: Mapping[str, Known],
        given: frozenset[str],
        user_figures: UserFigures,
        asked_by_name: bool,
        matcher: Matcher,
        case: Case = PLAIN,
    ) -> None:
        self.family, self.layout, self.given, self.levels = family, layout, given, family.levels
        self.case, self._user_figures = case, user_figures
        self.agenda = agenda = agenda_for(family, matcher, given, case)
        self.duty = duty = Facts(layout.duty, DUTY, [None, None, None, None])
        self.values = values = duty.values
        values |= inputs
        values[GIVEN], values[ASKED_BY_NAME] = given, asked_by_name
        if user_figures:
            duty.take_users(user_figures, DUTY, family)
        if case is not PLAIN:
            self._take_case(case)
        self._fire_lasting()
        duty.fire(agenda.steps.fresh, family)
        self.results = results = duty.results
        self.fails = False in map(results.get, agenda.checks)  # whatever the size
        self.is_advised_against = True in map(results.get, agenda.stops)

    @property
    def key(self) -> str:
        return self.family.id + self.case.label

    @cached
    def sizes(self) -> Sizes:
        return Sizes(self.agenda.for_sizes(self.values), self.layout, self.values, self._user_figures)

    def facts(self, level: int, at: At, stage: int = CHECKS) -> Facts:
        return self.sizes.facts(level, at, stage) if level else self.duty

    def facts_with(self, name: str, at: At) -> Facts:
        """Those among which this fact is settled."""
        if not (level := self.levels[name]):
            return self.duty
        sizes = self.sizes
        return sizes.facts(level, at, sizes.agenda.stage_of.get(name, CHECKS))

    def value(self, name: str, at: At) -> Any:
        return self.facts_with(name, at).values[name]

    def was_tried(self, production: Production) -> bool:
        """Whether or not it applied."""
        return production in (self.sizes.agenda if production.level else self.agenda).tried

    def outcome(self, production: Production, at: At) -> Any:
        """Of a check or advice: true, false, unknown, or None where it does not apply."""
        if not production.level:
            return self.results.get(production)
        stage = self.sizes.agenda.stage_of.get(production, CHECKS)
        return self.sizes.facts(production.level, at, stage).results.get(production)

    def firing(self, production: Production, at: At) -> Firing:
        return _firing(production, self.outcome(production, at))

    def origin(self, name: str, at: At) -> Firing | None:
        """The firing that gave a fact its value."""
        if not (setters := self.family.setters.get(name)):
            return None
        results, found = self.facts_with(name, at).results, None
        for production in setters:
            if production not in results:
                continue
            firing = _firing(production, results[production])
            if firing.value is not None:
                if type(firing.value) is not Unknown:
                    return firing
                found = found or firing
        return found

    def all_results(self, in_full: int | None) -> Iterator[tuple[Production, Any]]:
        """Of each rule that applied. If a size is named `in_full`, all the others are checked too."""
        yield from self.results.items()
        for size in range(len(self.layout.sizes)) if in_full is not None else ():
            stage = DETAIL if size == in_full else CHECKS
            hubs = chain(*self.sizes.hubs(size, stage))
            for facts in (*self.sizes.shafts(stage), self.sizes.coupling(size, stage), *hubs):
                yield from facts.results.items()

    def _fire_lasting(self) -> None:
        """What follows from the duty's words alone is taken over from an earlier duty with the same."""
        duty, agenda, kept = self.duty, self.agenda, self.family.lasting_on_duty
        words = (agenda, agenda.words(duty.values), self.layout.is_installed, *self.case.rows.values())
        if known := kept.get(words):
            duty.values |= known[0]
            duty.results = known[1].copy()
        else:
            duty.fire(agenda.steps.lasting, self.family)
            concluded = {p.target: duty.values[p.target] for p in duty.results if p.target}
            keep(kept, words, (concluded, duty.results.copy()), _KEPT)

    def _take_case(self, case: Case) -> None:
        for name, fact in case.carried.items():
            if case.train and name not in self.given:  # unknown there, with the causes to ask about
                self.values[name] = case.train.values[fact]
        for production in self.agenda.chosen:
            rule = production.rule
            assert rule.table
            row = rule.table.rows[case.rows[rule.id]]
            self.duty.values[production] = row.matches[rule.sets.index(production.target)]


def _firing(production: Production, result: Any) -> Firing:
    return Firing(production, result.value, result) if type(result) is Match else Firing(production, result)
