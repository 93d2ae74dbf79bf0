"""What a duty shows: that a family answers otherwise, or that another coupling is recommended."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from couplewise.reviewing.diff.changes import NEW, OLD, Change
from couplewise.reviewing.diff.responsibility import bears_on_preference, responsible
from couplewise.reviewing.diff.trials import Bases, Duty, Recommendation, Trial
from couplewise.selecting.selection import Selection

Coupling = tuple[str, str]  # family and size


@dataclass(frozen=True, eq=False)
class Turn:
    """One family's answer that differs."""

    duty: Duty
    family: str
    direction: str  # a key of DIRECTIONS
    old: Recommendation
    new: Recommendation
    messages: tuple[str, ...]  # old and new
    causes: list[Change]
    position: str = ""

    @classmethod
    def of(cls, trial: Trial, causes: list[Change]) -> "Turn":
        old, new = (answer.recommendation for answer in trial.answers)
        messages = tuple(answer.message for answer in trial.answers)
        return cls(trial.duty, trial.family, trial.direction, old, new, messages, causes, trial.position)

    @property
    def text(self) -> str:
        return f"{self.old.beside(self.new)} → {self.new.beside(self.old)}{_at(self.position)}"

    def to_json(self) -> dict[str, Any]:
        before, after = self.messages
        return {
            "direction": self.direction,
            "family": self.family,
            "position": self.position,
            "text": self.text,
            "old": self.old.to_json() | {"message": before},
            "new": self.new.to_json() | {"message": after},
            **_duty_json(self.duty, self.causes),
        }


@dataclass(frozen=True, eq=False)
class Switch:
    """Of all families, another one is recommended."""

    duty: Duty
    position: str
    old: Coupling | None
    new: Coupling | None
    causes: list[Change]

    @property
    def text(self) -> str:
        old, new = (" ".join(coupling) if coupling else "none" for coupling in (self.old, self.new))
        return f"{old} → {new}{_at(self.position)}"

    def to_json(self) -> dict[str, Any]:
        old, new = (one and {"family": one[0], "size": one[1]} for one in (self.old, self.new))
        said = {"position": self.position, "text": self.text, "old": old, "new": new}
        return said | _duty_json(self.duty, self.causes)


def switches(
    bases: Bases, trials: Sequence[Trial], turns: Iterable[Turn], changes: Sequence[Change]
) -> list[Switch]:
    """`trials` are those of one duty. Another size of the same family is a turn, and no switch."""
    old, new = (_recommended(bases, trials, side) for side in (OLD, NEW))
    known = {(turn.family, turn.position): turn.causes for turn in turns}
    found = []
    for position in {**old, **new}:
        before, after = old.get(position), new.get(position)
        families = {coupling[0] for coupling in (before, after) if coupling}
        if before and after and len(families) == 1:
            continue
        causes: list[Change] = []
        for trial in trials:
            if trial.family in families and trial.position == position and trial.differs:
                causes += known.get((trial.family, position)) or responsible(bases, trial, changes)
        causes += [
            change
            for change in changes
            if families.intersection(change.families) or (change.families and not change.focuses)
            if bears_on_preference(change, bases) and not (causes and change.focuses)
        ]
        found.append(Switch(trials[0].duty, position, before, after, list(dict.fromkeys(causes))))
    return found


def _recommended(bases: Bases, trials: Sequence[Trial], side: int) -> dict[str, Coupling]:
    results = [result for trial in trials if (result := trial.answers[side].result)]
    if not results:
        return {}
    duty = trials[0].duty
    selection = Selection(bases[side], results[0].application, results, duty.families if duty.by_name else ())
    return {one.position: (one.family, one.size) for one in selection.recommended}


def _at(position: str) -> str:
    return f", at the {position}" if position else ""


def _duty_json(duty: Duty, causes: Sequence[Change]) -> dict[str, Any]:
    return {
        "origin": duty.origin,
        "label": duty.label,
        "inputs": dict(duty.typed),
        "installed_size": duty.size,
        "responsible": [change.to_json() for change in causes],
    }
