"""What changed between two rule bases, and which recommendations change with it."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, zip_longest
from typing import Any

from couplewise.chaining.matcher import matcher_named
from couplewise.editing.examples import Example, examples_of
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.aiming import applied
from couplewise.reviewing.diff.changes import NEW, Change, Focus
from couplewise.reviewing.diff.duty_search import DutySearch
from couplewise.reviewing.diff.responsibility import bears_on_preference, responsible
from couplewise.reviewing.diff.rule_changes import changes_between
from couplewise.reviewing.diff.starting_duties import StartingDuties
from couplewise.reviewing.diff.sweeping import OutOfTimeError, Sweeper
from couplewise.reviewing.diff.trials import DIRECTIONS, Bases, Duty, Trial
from couplewise.reviewing.diff.turns import Switch, Turn, switches

FORMAT = 1
SECONDS = 30.0
Progress = Callable[[str, int, int], None]  # what is being tried, how many are done, and of how many
_ORIGINS = ("case", "example", "generated")
# For one change in one family, so that no change takes the time of all the others.
_MOST_POINTS = 1200
_POINTS_FOR_A_NAME = 60
_MOST_DUTIES = 6
_DUTIES_FOR_PREFERENCE = 24


@dataclass(eq=False)
class Impact:
    bases: Bases = field(repr=False)
    changes: list[Change]
    engine: str | None = "builtin"
    turns: list[Turn] = field(default_factory=list)
    tried: Counter[str] = field(default_factory=Counter)  # duties, by origin
    unread: list[tuple[str, str]] = field(default_factory=list)  # cases that both refuse, with the reason
    switches: list[Switch] = field(default_factory=list)
    unsearched: dict[Change, list[str]] = field(default_factory=dict)  # with the families that were left
    examples_left: int = 0
    _deadline: float = field(default=math.inf, repr=False)
    _causes: dict[tuple[str, str], list[list[Change]]] = field(default_factory=dict, repr=False)
    _sweepers: dict[str, Sweeper] = field(default_factory=dict, repr=False)
    _starts: dict[tuple[int, str], StartingDuties] = field(default_factory=dict, repr=False)

    @property
    def felt(self) -> set[Change]:
        return {change for found in (self.turns, self.switches) for one in found for change in one.causes}

    @property
    def unfelt(self) -> list[Change]:
        """Changes for which no duty was found. That is no proof that there is none."""
        felt = self.felt
        return [change for change in self.changes if not change.wording and change not in felt]

    @property
    def is_complete(self) -> bool:
        return not self.unsearched and not self.examples_left

    def run(
        self, cases: Iterable[Duty] = (), seconds: float = SECONDS, progress: Progress | None = None
    ) -> None:
        """All of the user's cases; then, for so many seconds, the examples and generated duties."""
        report = progress or (lambda *_: None)
        cases = list(cases)
        for done, duty in enumerate(cases):
            report("your cases", done, len(cases))
            self.try_duty(duty)
        started, examples = time.monotonic(), self._examples()
        self._deadline, self.examples_left = started + seconds, len(examples)
        self._try_examples(examples, started + seconds / 2, report)
        searches = self._searches()
        for done, (change, family) in enumerate(searches):
            report("searches", done, len(searches))
            try:
                self._search_in(change, family)
            except OutOfTimeError:
                for left, its_family in searches[done:]:
                    self.unsearched.setdefault(left, []).append(its_family)
                break
        self._try_examples(examples, self._deadline, report)
        self.sort()

    def try_duty(self, duty: Duty) -> list[Turn]:
        self.tried[duty.origin] += 1
        names = duty.families or sorted({name for base in self.bases for name in base.families})
        trials = [t for name in names for t in Trial.at_each_position(self.bases, duty, name, self.engine)]
        answers = [answer for trial in trials for answer in trial.answers]
        refusals = [a.refusal for a in answers if a.recommendation.status == "invalid"]
        if duty.origin == "case" and refusals and not any(answer.result for answer in answers):
            self.unread.append((duty.label, refusals[0]))
        turns = [Turn.of(t, responsible(self.bases, t, self.changes)) for t in trials if t.differs]
        self.turns += turns
        if len(names) > 1:
            self.switches += switches(self.bases, trials, turns, self.changes)
        return turns

    def search(self, change: Change) -> None:
        """Generates duties for one change, in each family that uses it."""
        for family in self._families_of(change):
            self._search_in(change, family)

    def sort(self) -> None:
        self.turns.sort(key=lambda t: ([*DIRECTIONS].index(t.direction), _ORIGINS.index(t.duty.origin)))

    def to_json(self) -> dict[str, Any]:
        unfelt = set(self.unfelt)
        return {
            "format": FORMAT,
            "old_digest": self.bases[0].digest,
            "new_digest": self.bases[1].digest,
            "changes": [
                c.to_json() | {"no_duty_found": c in unfelt, "not_searched": c in self.unsearched}
                for c in self.changes
            ],
            "complete": self.is_complete,
            "examples_not_tried": self.examples_left,
            "duties_tried": self.tried.total(),
            "duties_by_origin": {origin: self.tried[origin] for origin in _ORIGINS},
            "cases_not_read": [{"label": label, "message": message} for label, message in self.unread],
            "findings": [turn.to_json() for turn in self.turns],
            "recommended": [switch.to_json() for switch in self.switches],
        }

    def _try_examples(self, examples: list[Duty], until: float, report: Progress) -> None:
        while self.examples_left and time.monotonic() < until:
            report("examples", len(examples) - self.examples_left, len(examples))
            self.try_duty(examples[-self.examples_left])
            self.examples_left -= 1

    def _examples(self) -> list[Duty]:
        """Of the families that a change bears on, by turns. One will do for a family that came or went."""
        old, new = (set(base.families) for base in self.bases)
        changed = {family for change in self.changes if not change.wording for family in change.families}
        by_family: dict[str, dict[Any, Duty]] = {family: {} for family in sorted(changed)}
        for example in (example for base in self.bases for example in examples_of(base)):
            if (found := by_family.get(example.family)) is None:
                continue
            if example.family in old & new or (not found and _names_a_size(example)):
                duty = Duty("example", example.given, example.title, (example.family,), example.size)
                found.setdefault((example.size, *sorted(example.given.items())), duty)
        rounds = zip_longest(*(found.values() for found in by_family.values()))
        return [duty for duties in rounds for duty in duties if duty]

    def _searches(self) -> list[tuple[Change, str]]:
        """Each change in one family before any in a second; those without a duty first, then cells, and names last."""
        felt, ranked = self.felt, []
        for change in (change for change in self.changes if not change.wording):
            is_cell = change.kind == "changed" and any(focus.row is not None for focus in change.focuses)
            for rank, family in enumerate(self._families_of(change)):
                ranked.append(((rank, change in felt, not is_cell, change.is_a_name), change, family))
        return [(change, family) for _, change, family in sorted(ranked, key=lambda entry: entry[0])]

    def _families_of(self, change: Change) -> list[str]:
        """An empty name stands for the choice among all families."""
        families = [name for name in change.families if all(name in base.families for base in self.bases)]
        if change.is_a_name:  # it is understood or not, whatever the family
            families = [name for name in families if self.bases[NEW].families[name].machine_lists][
                :1
            ] or families[:1]
        return (families if change.focuses else []) + [""] * bears_on_preference(change, self.bases)

    def _search_in(self, change: Change, family: str) -> None:
        self._check_time()
        if not family:
            self._search_among_families(change)
            return
        sweeper, duties = self._sweeper(family), 0
        # A formula may raise one duty and lower another, so one duty is not enough for it.
        is_formula = any(focus.rule and focus.row is None for focus in change.focuses)
        directions: set[str] = set()
        last_point = sweeper.points_tried + (_POINTS_FOR_A_NAME if change.is_a_name else _MOST_POINTS)
        for focus in change.focuses:
            search, before = self._duty_search(family, focus), len(self.turns)
            for point in search.points():
                if sweeper.points_tried > last_point or duties >= _MOST_DUTIES:
                    return
                if not point.differs:
                    continue
                duty = sweeper.duty(point.inputs)
                if directions and self._direction(duty) in directions:
                    continue
                duties += (family, duty.text) not in self._causes
                if not any(_is_alone(change, causes) for causes in self._causes_of(duty, change)):
                    continue
                for setting in search.neighbours:
                    self._causes_of(sweeper.duty(applied(setting, point.inputs)), change)
                if not is_formula:
                    return
                directions.update(turn.direction for turn in self.turns[before:])
                last_point = min(last_point, sweeper.points_tried + _MOST_POINTS // 4)

    def _search_among_families(self, change: Change) -> None:
        cells = [focus for focus in change.focuses if focus.table and focus.side == NEW]
        duties: Iterable[Duty] = self._plain_examples
        if cells and change.families:
            found = (i for f in change.families[:1] for i in self._duty_search(f, cells[0]).at_each_size())
            duties = (Duty("generated", inputs) for inputs in islice(found, _MOST_DUTIES))
        for duty in duties:
            self._check_time()
            if ("", duty.text) not in self._causes:
                self.tried[duty.origin] += 1
                names = sorted({name for base in self.bases for name in base.families})
                trials = [t for name in names for t in Trial.at_each_position(self.bases, duty, name)]
                found_here = switches(self.bases, trials, (), self.changes)
                self.switches += found_here
                self._causes["", duty.text] = [switch.causes for switch in found_here]
            if any(change in causes for causes in self._causes["", duty.text]):
                return

    @cached_property
    def _plain_examples(self) -> list[Duty]:
        """Spread over the families, to be put to them all."""
        plain = [e for e in examples_of(self.bases[NEW]) if _names_a_size(e)]
        step = len(plain) // _DUTIES_FOR_PREFERENCE + 1
        return [Duty("example", example.given, example.title) for example in plain[::step]]

    def _direction(self, duty: Duty) -> str:
        trials = Trial.at_each_position(self.bases, duty, duty.families[0])
        return next((trial.direction for trial in trials if trial.differs), "")

    def _causes_of(self, duty: Duty, change: Change) -> list[list[Change]]:
        """Of each turn on a generated duty, which is tried and counted once."""
        key = duty.families[0], duty.text
        if key not in self._causes:
            shown = [turn.causes for turn in self.turns if turn.family == key[0]]
            turns = self.try_duty(duty)
            self._causes[key] = [turn.causes for turn in turns]
            for turn in turns:  # one that only shows another change again is no news
                if change not in turn.causes and turn.causes in shown:
                    self.turns.remove(turn)
        return self._causes[key]

    def _duty_search(self, family: str, focus: Focus) -> DutySearch:
        if (focus.side, family) not in self._starts:
            self._starts[focus.side, family] = StartingDuties(self.bases[focus.side], family)
        return DutySearch(self.bases, family, focus, self._sweeper(family), self._starts[focus.side, family])

    def _sweeper(self, family: str) -> Sweeper:
        if family not in self._sweepers:
            self._sweepers[family] = Sweeper(self.bases, family, self._deadline)
        return self._sweepers[family]

    def _check_time(self) -> None:
        if time.monotonic() >= self._deadline:
            raise OutOfTimeError


def impact_of(
    old: RuleBase,
    new: RuleBase,
    cases: Iterable[Duty] = (),
    engine: str | None = "builtin",
    seconds: float = SECONDS,
    progress: Progress | None = None,
) -> Impact:
    """Runs both over the user's cases; then, for `seconds`, over the examples and duties generated for each change."""
    matcher_named(engine)  # refuses one that is not installed
    impact = Impact((old, new), changes_between(old, new), engine)
    impact.run(cases, seconds, progress)
    return impact


def _names_a_size(example: Example) -> bool:
    return not example.size and example.expect.get("size", "none") != "none"


def _is_alone(change: Change, causes: list[Change]) -> bool:
    """Another change may outweigh this one, and hide what it does. Two rows that share a band end count as one."""
    return change in causes and all(c is change or (c.id == change.id and c.moves_a_band) for c in causes)
