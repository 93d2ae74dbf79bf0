"""One run of a family's rules on an application, with one element. It records each firing."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.chaining.agenda import agenda_for
from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.facts import Facts
from couplewise.chaining.matcher import Matcher
from couplewise.chaining.size_agenda import CHECKS, DETAIL, SizeAgenda
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.functions import GIVEN
from couplewise.model.layout import At, Layout
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, DUTY, HUB, SHAFT, SHAFT_DIAMETER, SIZE
from couplewise.model.remembering import cached
from couplewise.model.tables import Match
from couplewise.model.values import Known, Unknown, Value

# A user's own figure for the coupling: by fact, and by shaft where it is for one hub only ("" for both).
UserFigures = Mapping[tuple[str, str], Known]
_WORDS_KEPT = 100  # for each agenda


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
        self.values = values = layout.values.copy()
        values.update(inputs)
        values[GIVEN], values[ASKED_BY_NAME] = given, asked_by_name
        self.duty = duty = Facts(values, layout.duty.figures, DETAIL)
        self._facts: tuple[dict[int, Facts], ...] = ({0: duty}, {}, {}, {})  # by level, then by number
        if user_figures:
            self._take_user_figures(duty, DUTY, "")
        if case is not PLAIN:
            self._take_case(case)
        words = (agenda.words(values), layout.is_installed, *case.rows.values())
        known = agenda.from_words.get(words) or self._fire_on_words(words)
        values.update(known.values)
        self.results = duty.results = known.results.copy()
        duty.fire(agenda.on_figures, family)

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
            if steps := self.size_agenda.first_steps[SHAFT]:
                facts.fire(steps, self.family)
            shafts.append(facts)
        return shafts

    def facts(self, level: int, at: At, stage: int = CHECKS) -> Facts:
        """With the rules of this stage fired, and of those before it."""
        facts = self._facts[level].get(at[level]) or self._new_facts(level, at)
        while facts.stage < stage:
            facts.stage += 1
            if level == HUB:
                self.facts(SHAFT, at, facts.stage)
                self.facts(SIZE, at, facts.stage)
            facts.fire(self.size_agenda.steps(facts.stage)[level], self.family)
        return facts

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
        for size in range(len(self.layout.sizes)) if in_full is not None else ():
            stage = DETAIL if size == in_full else CHECKS
            self.facts(SIZE, (0, 0, size, 0), stage)
            for hub in (hub for hubs in self.layout.hubs_of(size) for hub in hubs):
                self.facts(HUB, hub.at, stage)
        for of_level in self._facts:
            for facts in of_level.values():
                yield from facts.results.items()

    def _fire_on_words(self, words: object) -> Facts:
        duty, kept = self.duty, self.agenda.from_words
        duty.fire(self.agenda.on_words, self.family)
        known = Facts({p.target: self.values[p.target] for p in duty.results if p.target}, {})
        known.results = duty.results
        if len(kept) >= _WORDS_KEPT:
            kept.clear()
        kept[words] = known
        return known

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
        facts.fire(self.size_agenda.first_steps[level], self.family)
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
