"""What today's rules make of a recorded duty."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from couplewise.reviewing.diff.changes import Change
from couplewise.reviewing.diff.impact import Impact
from couplewise.reviewing.diff.responsibility import responsible
from couplewise.reviewing.diff.trials import Duty, Trial
from couplewise.selecting.result import Result
from couplewise.wording import digits_to_tell_apart, in_sentence, number, with_unit


class Moved(NamedTuple):
    """The figures behind an answer that itself has stayed the same."""

    family: str
    position: str
    figures: list[str]
    causes: list[Change]

    def to_json(self) -> dict[str, Any]:
        said = {"family": self.family, "position": self.position, "figures": self.figures}
        return said | {"responsible": [change.to_json() for change in self.causes]}


@dataclass(eq=False)
class Today(Impact):
    is_the_recorded_one: bool = False
    moved: list[Moved] = field(default_factory=list)

    def try_record(self, duty: Duty) -> None:
        self.try_duty(duty)
        self.sort()
        for family in duty.families:
            for trial in Trial.at_each_position(self.bases, duty, family):
                old, new = (answer.result for answer in trial.answers)
                if old and new and not trial.differs and (figures := list(_moved(old.shown, new.shown))):
                    causes = responsible(self.bases, trial, self.changes)
                    self.moved.append(Moved(family, trial.position, figures, causes))

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"moved": [one.to_json() for one in self.moved]}


def _moved(old: Result, new: Result) -> Iterator[str]:
    before, after = _figures(old), _figures(new)
    said = set()  # a check mostly repeats the torque above it
    for name, (was, unit) in before.items():
        now = after[name][0] if name in after else None
        if was is None or now is None or math.isclose(was, now, rel_tol=1e-9) or (was, now) in said:
            continue
        said.add((was, now))
        digits = digits_to_tell_apart(was, now)
        yield f"{name} {' → '.join(with_unit(number(value, digits), unit) for value in (was, now))}"
    checks = [{check.name: check.status for check in result.checks} for result in (old, new)]
    for name in {**checks[0], **checks[1]}:
        was_made, is_made = (made.get(name, "not_checked") != "not_checked" for made in checks)
        if was_made != is_made:
            yield f"{in_sentence(name)} is {'now' if is_made else 'no longer'} checked"


def _figures(result: Result) -> dict[str, tuple[float | None, str]]:
    figures = {
        "required torque": (result.required_torque_nm, "Nm"),
        "required peak torque": (result.required_peak_torque_nm, "Nm"),
        "rated torque": (result.rated_torque_nm, "Nm"),
    }
    for check in result.checks:
        sides = {
            "required": check.required,
            "permitted": check.permitted,
            "permitted from": check.permitted_from,
        }
        figures |= {
            f"{in_sentence(check.name)}, {side}": (value, check.unit) for side, value in sides.items()
        }
    return figures
