"""One run of a family's rules on an application, with one element. It records each firing."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.chaining.agenda import agenda_for
from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.facts import Facts
from couplewise.chaining.matcher import Matcher
from couplewise.chaining.size_agenda import CHECKS, DETAIL, SizeAgenda
from couplewise.chaining.steps import Steps
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.functions import GIVEN
from couplewise.model.layout import At, Layout
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, DUTY, HUB, SHAFT, SHAFT_DIAMETER, SHAFT_SIDE, SIZE
from couplewise.model.remembering import cached, keep
from couplewise.model.tables import Match
from couplewise.model.values import Known, Unknown, Value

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
        self.duty = duty = Facts(layout.duty)
        self.values = values = duty.values
        values |= inputs
        values[GIVEN], values[ASKED_BY_NAME] = given, asked_by_name
        duty.scope, duty.stage = (values, None, None, None), DETAIL
        self._couplings: dict[int, Facts] = {}
        self._hubs: dict[int, list[list[Facts]]] = {}
        if user_figures:
            self._take_user_figures(duty, DUTY, "")
        words: tuple[object, ...] = (agenda, agenda.words(values), layout.is_installed)
        if case is not PLAIN:
            self._take_case(case)
            words += tuple(case.rows.values())
        if known := family.kept.get(words):
            values |= known[0]
            duty.results = known[1].copy()
        else:
            keep(family.kept, words, duty.fire_to_keep(agenda.steps.lasting, family))
        duty.fire(agenda.steps.fresh, family)
        self.results = duty.results

    @property
    def key(self) -> str:
        return self.family.id + self.case.label

    @cached
    def size_agenda(self) -> SizeAgenda:
        return self.agenda.for_sizes(self.values)

    @cached
    def shafts(self) -> list[Facts]:
        shafts, duty, steps = [], self.values, self.size_agenda.first_steps[SHAFT]
        for on_file, name in zip(self.layout.shafts, self.family.vocabulary.shafts.values(), strict=True):
            shafts.append(facts := Facts(on_file))
            facts.values[SHAFT_DIAMETER] = duty[name]
            facts.scope = (duty, facts.values, None, None)
            self._fire(facts, SHAFT, steps)
        return shafts

    def coupling(self, size: int) -> Facts:
        """The facts of one size, as far as its checks."""
        facts = self._couplings.get(size)
        if not facts:
            facts = self._couplings[size] = Facts(self.layout.couplings[size])
            facts.scope = (self.values, None, facts.values, None)
            if self._user_figures:
                self._take_user_figures(facts, SIZE, "")
            self._fire(facts, SIZE, self.size_agenda.first_steps[SIZE])
        return facts

    def hubs(self, size: int) -> list[list[Facts]]:
        """For each shaft, the facts of each hub of one size, as far as its checks."""
        if size not in self._hubs:
            by_shaft, coupling = [], self.coupling(size).values
            steps = self.size_agenda.first_steps[HUB]
            for shaft, on_file in zip(self.shafts, self.layout.hubs_of(size), strict=True):
                by_shaft.append(hubs := list(map(Facts, on_file)))
                for facts in hubs:
                    facts.scope = (self.values, shaft.values, coupling, facts.values)
                    if self._user_figures:
                        self._take_user_figures(facts, HUB, shaft.values[SHAFT_SIDE])
                    self._fire(facts, HUB, steps)
            self._hubs[size] = by_shaft
        return self._hubs[size]

    def facts(self, level: int, at: At, stage: int = CHECKS) -> Facts:
        """With the rules of this stage fired, and of those before it."""
        if level == SIZE:
            facts = self._couplings.get(at[SIZE]) or self.coupling(at[SIZE])
        elif level == HUB:
            facts = self.hubs(at[SIZE])[at[SHAFT]][self.layout.place_of_hub(at)]
        else:
            facts = self.shafts[at[SHAFT]] if level else self.duty
        if facts.stage < stage:
            self.advance([facts], level, stage)
        return facts

    def advance(self, each: Iterable[Facts], level: int, stage: int) -> None:
        """Fires the rules up to this stage. For a hub, those on its shaft and size come first."""
        for facts in each:
            if level == HUB:
                if (shaft := self.shafts[facts.at[SHAFT]]).stage < stage:
                    self.advance([shaft], SHAFT, stage)
                if (coupling := self._couplings[facts.at[SIZE]]).stage < stage:
                    self.advance([coupling], SIZE, stage)
            while facts.stage < stage:
                facts.stage += 1
                self._fire(facts, level, self.size_agenda.steps(facts.stage)[level])

    def has_to_fire(self, level: int) -> bool:
        """Whether the checks on a size or hub read more than the catalogue's figures for it."""
        return bool(self._user_figures) or self.size_agenda.derives[level]

    def value(self, name: str, at: At) -> Any:
        if not (level := self.levels[name]):
            return self.values[name]
        return self.facts(level, at, self.size_agenda.stage_of.get(name, CHECKS)).values[name]

    def was_tried(self, production: Production) -> bool:
        """Whether or not it applied."""
        return production in (self.size_agenda if production.level else self.agenda).tried

    def outcome(self, production: Production, at: At) -> Any:
        """Of a check or advice: true, false, unknown, or None where it does not apply."""
        if not production.level:
            return self.results.get(production)
        stage = self.size_agenda.stage_of.get(production, CHECKS)
        return self.facts(production.level, at, stage).results.get(production)

    def firing(self, production: Production, at: At) -> Firing:
        result = self.outcome(production, at)
        return (
            Firing(production, result.value, result) if type(result) is Match else Firing(production, result)
        )

    def origin(self, name: str, at: At) -> Firing | None:
        """The firing that gave a fact its value."""
        found = None
        for production in self.family.setters.get(name, ()):
            if (
                self.outcome(production, at) is not None
                and (firing := self.firing(production, at)).value is not None
            ):
                if type(firing.value) is not Unknown:
                    return firing
                found = found or firing
        return found

    def all_results(self, in_full: int | None) -> Iterator[tuple[Production, Any]]:
        """Of each rule that applied. If a size is named `in_full`, all the others are checked too."""
        yield from self.results.items()
        for size in range(len(self.layout.sizes)) if in_full is not None else ():
            hubs = [hub for hubs in self.hubs(size) for hub in hubs]
            if size == in_full:
                self.advance([self.coupling(size)], SIZE, DETAIL)
                self.advance(hubs, HUB, DETAIL)
            for facts in (*self.shafts, self.coupling(size), *hubs):
                yield from facts.results.items()

    def _fire(self, facts: Facts, level: int, steps: Steps) -> None:
        lasting, fresh = steps
        if lasting and self._user_figures:
            facts.fire(lasting, self.family)
        elif lasting:
            kept, diameter = self.family.kept, level & SHAFT and facts.scope[SHAFT][SHAFT_DIAMETER]
            key = (self._premises, facts.stage, level, facts.at[level], diameter)
            if known := kept.get(key):
                facts.values |= known[0]
                facts.results |= known[1]
            else:
                keep(kept, key, facts.fire_to_keep(lasting, self.family))
        if fresh:
            facts.fire(fresh, self.family)

    @cached
    def _premises(self) -> object:
        """Stands for all that the lasting steps on a size read of this duty."""
        key = (self.size_agenda.lasting, self.layout, self.size_agenda.premises(self.values))
        return self.family.kept.get(key) or keep(self.family.kept, key, object())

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
