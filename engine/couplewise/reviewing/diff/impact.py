"""What changed between two rule bases, and which recommendations change with it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, count
from typing import Any

from couplewise.chaining.matcher import network_type
from couplewise.editing.examples import examples_of
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.changes import Change
from couplewise.reviewing.diff.duty_search import DutySearch
from couplewise.reviewing.diff.responsibility import responsible
from couplewise.reviewing.diff.rule_changes import changes_between
from couplewise.reviewing.diff.trials import DIRECTIONS, Bases, Duty, Recommendation, Trial

FORMAT = 1
_MOST_SHARED = 8  # duties that a change turns only along with others
_ORIGINS = ("case", "example", "generated")


@dataclass(frozen=True, eq=False)
class Turn:
    """A recommendation that differs."""

    duty: Duty
    family: str
    direction: str  # a key of DIRECTIONS
    old: Recommendation
    new: Recommendation
    messages: tuple[str, ...]  # old and new
    causes: list[Change]

    @property
    def text(self) -> str:
        return f"{self.old.beside(self.new)} → {self.new.beside(self.old)}"

    def to_json(self) -> dict[str, Any]:
        duty, (before, after) = self.duty, self.messages
        return {
            "direction": self.direction,
            "family": self.family,
            "text": self.text,
            "old": self.old.to_json() | {"message": before},
            "new": self.new.to_json() | {"message": after},
            "origin": duty.origin,
            "label": duty.label,
            "inputs": dict(duty.typed),
            "installed_size": duty.size,
            "responsible": [change.to_json() for change in self.causes],
        }


@dataclass(eq=False)
class Impact:
    bases: Bases = field(repr=False)
    changes: list[Change]
    engine: str | None = "builtin"
    turns: list[Turn] = field(default_factory=list)
    tried: Counter[str] = field(default_factory=Counter)  # duties, by origin
    unread: list[tuple[str, str]] = field(default_factory=list)  # cases that both refuse, with the reason
    _causes: dict[tuple[str, str], list[Change]] = field(default_factory=dict, repr=False)

    @property
    def unfelt(self) -> list[Change]:
        """Changes for which no duty was found. That is no proof that there is none."""
        felt = {change for turn in self.turns for change in turn.causes}
        return [change for change in self.changes if not change.wording and change not in felt]

    def try_duty(self, duty: Duty) -> list[Turn]:
        self.tried[duty.origin] += 1
        names = duty.families or sorted({name for base in self.bases for name in base.families})
        trials = [Trial.of(self.bases, duty, name, self.engine) for name in names]
        answers = [answer for trial in trials for answer in trial.answers]
        refusals = [a.refusal for a in answers if a.recommendation.status == "invalid"]
        if duty.origin == "case" and refusals and not any(answer.result for answer in answers):
            self.unread.append((duty.label, refusals[0]))
        turns = [self._turn(trial) for trial in trials if trial.differs]
        self.turns += turns
        return turns

    def search(self, change: Change) -> None:
        """Generates duties for one change, in each family that uses it."""
        for family in change.families:
            if all(family in base.families for base in self.bases):
                before = len(self.turns)
                found = self._search(change, family, apart=False)
                # Another change may outweigh this one there, and hide what it does elsewhere.
                if found and not any(_is_alone(change, turn.causes) for turn in self.turns[before:]):
                    self._search(change, family, apart=True)

    def sort(self) -> None:
        self.turns.sort(key=lambda t: ([*DIRECTIONS].index(t.direction), _ORIGINS.index(t.duty.origin)))

    def to_json(self) -> dict[str, Any]:
        unfelt = set(self.unfelt)
        return {
            "format": FORMAT,
            "old_digest": self.bases[0].digest,
            "new_digest": self.bases[1].digest,
            "changes": [change.to_json() | {"no_duty_found": change in unfelt} for change in self.changes],
            "duties_tried": self.tried.total(),
            "duties_by_origin": {origin: self.tried[origin] for origin in _ORIGINS},
            "cases_not_read": [{"label": label, "message": message} for label, message in self.unread],
            "findings": [turn.to_json() for turn in self.turns],
        }

    def _search(self, change: Change, family: str, apart: bool) -> bool:
        shared, seen = count(), set[Any]()

        def attempt(duty: Duty) -> bool:
            if (key := (family, duty.text)) not in self._causes:
                self._causes[key] = [cause for turn in self.try_duty(duty) for cause in turn.causes]
            if change not in (causes := self._causes[key]):
                return False
            return not apart or _is_alone(change, causes) or next(shared) > _MOST_SHARED

        return any(
            DutySearch(self.bases, family, focus, attempt).run(seen, apart) for focus in change.focuses
        )

    def _turn(self, trial: Trial) -> Turn:
        old, new = (answer.recommendation for answer in trial.answers)
        messages = tuple(answer.message for answer in trial.answers)
        causes = responsible(self.bases, trial, self.changes)
        return Turn(trial.duty, trial.family, trial.direction, old, new, messages, causes)


def impact_of(
    old: RuleBase, new: RuleBase, cases: Iterable[Duty] = (), engine: str | None = "builtin"
) -> Impact:
    """Runs both over the user's cases, the examples of either, and duties generated for each change."""
    network_type(engine)  # refuses one that is not installed
    impact = Impact((old, new), changes_between(old, new), engine)
    for duty in chain(cases, _examples(impact.bases)):
        impact.try_duty(duty)
    for change in impact.changes:
        if not change.wording:
            impact.search(change)
    impact.sort()
    return impact


def _is_alone(change: Change, causes: list[Change]) -> bool:
    """The two rows that share a band end count as one."""
    return change in causes and all(c is change or (c.id == change.id and c.moves_a_band) for c in causes)


def _examples(bases: Bases) -> Iterator[Duty]:
    seen = set()
    for example in (example for base in bases for example in examples_of(base)):
        key = (example.family, example.size, *sorted(example.given.items()))
        if key not in seen and any(example.family in base.families for base in bases):
            seen.add(key)
            yield Duty("example", example.given, example.title, (example.family,), example.size)
