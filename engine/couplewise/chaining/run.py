"""One run of a family's rules on an application, with one element. It records each firing."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.chaining.agenda import SizeAgenda, agenda_for
from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.facts import Facts
from couplewise.chaining.matcher import Matcher
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.functions import GIVEN
from couplewise.model.layout import At, Layout
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, DUTY, HUB, SHAFT, SHAFT_DIAMETER, SIZE
from couplewise.model.remembering import cached
from couplewise.model.tables import Match
from couplewise.model.values import Known, Value

# A user's own figure for the coupling: by fact, and by shaft where it is for one hub only ("" for both).
UserFigures = Mapping[tuple[str, str], Known]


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
    """The rules on the duty fire at once. Those on a shaft, size or hub fire when it is first looked at."""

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
        self.agenda = agenda_for(family, matcher, given, tuple(case.rows))
        self.values = values = layout.values.copy()
        values.update(inputs)
        values[GIVEN], values[ASKED_BY_NAME] = given, asked_by_name
        self.duty = duty = Facts(values, layout.duty.figures)
        duty.scope = (values, None, None, None)
        self.results = duty.results
        self._facts: tuple[dict[int, Facts], ...] = ({0: duty}, {}, {}, {})  # by level, then by number
        self._detailed: set[int] = set()
        if user_figures:
            self._take_user_figures(duty, DUTY, "")
        if case.carried or case.rows:
            self._take_case(case)
        duty.fire(self.agenda.duty, family)

    @property
    def key(self) -> str:
        return self.family.id + self.case.label

    @cached
    def size_agenda(self) -> SizeAgenda:
        return self.agenda.for_sizes(self.values)

    @cached
    def shafts(self) -> list[Facts]:
        shafts = []
        for on_file, name in zip(self.layout.shafts, self.family.vocabulary.shafts.values(), strict=True):
            facts = self._facts[SHAFT][on_file.at[SHAFT]] = Facts(on_file.values.copy(), on_file.figures)
            facts.values[SHAFT_DIAMETER] = self.values[name]
            facts.scope = (self.values, facts.values, None, None)
            if steps := self.size_agenda.deciding[SHAFT]:
                facts.fire(steps, self.family)
            shafts.append(facts)
        return shafts

    def facts(self, level: int, at: At) -> Facts:
        """With all that may stop the size worked out."""
        return self._facts[level].get(at[level]) or self._new_facts(level, at)

    def has_to_fire(self, level: int) -> bool:
        """Whether the checks on a size or hub read more than the catalogue's figures for it."""
        return bool(self._user_figures) or self.size_agenda.derives[level]

    def detail(self, size: int) -> None:
        """Works out for one size what no check needs: advice, keys, dimensions."""
        if size in self._detailed:
            return
        steps, family = self.size_agenda.detail, self.family
        for shaft in () if self._detailed else self.shafts:
            shaft.fire(steps[SHAFT], family)
        self._detailed.add(size)
        self.facts(SIZE, (0, 0, size, 0)).fire(steps[SIZE], family)
        for hubs in self.layout.hubs_of(size):
            for hub in hubs:
                self.facts(HUB, hub.at).fire(steps[HUB], family)

    def value(self, name: str, at: At) -> Any:
        level = self.levels[name]
        return self.facts(level, at).values[name] if level else self.values[name]

    def was_tried(self, production: Production) -> bool:
        """Whether or not it applied."""
        return production in (self.size_agenda if production.level else self.agenda).tried

    def outcome(self, production: Production, at: At) -> Any:
        """Of a check or advice: true, false, unknown, or None where it does not apply."""
        return self.facts(production.level, at).results.get(production)

    def firing(self, production: Production, at: At) -> Firing:
        result = self.outcome(production, at)
        return (
            Firing(production, result.value, result) if type(result) is Match else Firing(production, result)
        )

    def origin(self, name: str, at: At) -> Firing | None:
        """The firing that gave a fact its value."""
        production = self.facts(self.levels[name], at).origins.get(name)
        return self.firing(production, at) if production else None

    def all_results(self, of_every_size: bool) -> Iterator[tuple[Production, Any]]:
        """Of each rule that applied, wherever it did."""
        for size in range(len(self.layout.sizes)) if of_every_size else ():
            self.facts(SIZE, (0, 0, size, 0))
            for hub in (hub for hubs in self.layout.hubs_of(size) for hub in hubs):
                self.facts(HUB, hub.at)
        for of_level in self._facts:
            for facts in of_level.values():
                yield from facts.results.items()

    def _new_facts(self, level: int, at: At) -> Facts:
        if level == SHAFT:
            return self.shafts[at[SHAFT]]
        on_file = self.layout.on_file(level, at)
        facts = self._facts[level][at[level]] = Facts(on_file.values.copy(), on_file.figures)
        if level == SIZE:
            facts.scope = (self.values, None, facts.values, None)
        else:
            shaft, size = self.shafts[at[SHAFT]], self.facts(SIZE, at)
            facts.scope = (self.values, shaft.values, size.values, facts.values)
        if self._user_figures:
            self._take_user_figures(facts, level, self.layout.sides[at[SHAFT]] if level == HUB else "")
        facts.fire(self.size_agenda.deciding[level], self.family)
        return facts

    def _take_case(self, case: Case) -> None:
        for name, fact in case.carried.items():
            if case.train and name not in self.given:  # unknown there, with the causes to ask about
                self.values[name] = case.train.values[fact]
        for production in self.agenda.chosen:
            rule = production.rule
            assert rule.table
            row = rule.table.rows[case.rows[rule.id]]
            self.duty.values[production] = row.matches[rule.sets.index(production.target)]

    def _take_user_figures(self, facts: Facts, level: int, side: str) -> None:
        """One for a single hub comes after one for both, and wins."""
        for (name, for_side), value in sorted(self._user_figures.items()):
            if self.levels.get(name, DUTY) == level and for_side in ("", side):
                facts.values[name] = value
                facts.users = (*facts.users, name)
