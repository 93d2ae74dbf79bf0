"""One duty put to one family in two rule bases, and what each recommends."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from couplewise.errors import CouplewiseError
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import Application, Typed, read_application
from couplewise.selecting.company import checked_under, selected_under
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import FOUND, Result
from couplewise.wording import listing

Bases = tuple[RuleBase, RuleBase]
Reading = Application | CouplewiseError
# Those that may put too weak a coupling into a machine come first.
DIRECTIONS = {
    "smaller": "Smaller",
    "gained": "A size where there was none",
    "other": "Another status, element or hub",
    "larger": "Larger",
    "lost": "No size any more",
}


@dataclass(frozen=True)
class Duty:
    origin: Literal["example", "generated", "case"]
    typed: Mapping[str, Typed]
    label: str = ""
    families: tuple[str, ...] = ()  # all, if empty
    size: str | None = None  # an installed size to check
    by_name: bool = False  # the families were asked for by name
    readings: tuple[Reading, Reading] | None = None  # where `typed` cannot be read apart from its file

    @property
    def text(self) -> str:
        """As arguments to `couplewise select`."""
        values = {key: typed_text(value) for key, value in self.typed.items() if value not in (None, "")}
        return " ".join(f"{key}={shlex.quote(value)}" for key, value in values.items())

    def read(self, bases: Bases) -> tuple[Reading, ...]:
        return self.readings or tuple(self._read(base) for base in bases)

    def _read(self, base: RuleBase) -> Reading:
        try:
            return read_application(self.typed, base.vocabulary, decimal_mark=".")
        except CouplewiseError as error:
            return error


class Recommendation(NamedTuple):
    status: str  # also `invalid`, and `absent` where the rule base lacks the family
    size: str | None = None
    element: str | None = None
    hubs: tuple[tuple[str, tuple[str, ...]], ...] = ()  # those that fit, by shaft
    safe_size: str | None = None

    @classmethod
    def of(cls, result: Result) -> "Recommendation":
        hubs = [(side, tuple(sorted(fit.hub for fit in fits))) for side, fits in result.hubs.items() if fits]
        element = result.element if result.size else None
        return cls(result.status, result.size, element, tuple(sorted(hubs)), result.safe_size)

    def beside(self, other: "Recommendation") -> str:
        """In a few words, with the element and hubs only if they are what differs."""
        parts = [self.status.replace("_", " ")]
        if self.size and other.size and self.element != other.element:
            parts.append(str(self.element))
        if self.size and self.size == other.size and self.hubs != other.hubs:
            parts += [f"{side} hub {listing(hubs, 'or')}" for side, hubs in self.hubs]
        if self.safe_size != other.safe_size and any(one.safe_size != one.size for one in (self, other)):
            parts.append(f"safe size {self.safe_size}" if self.safe_size else "no safe size")
        return f"{self.size} ({', '.join(parts)})" if self.size else ", ".join(parts)

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"hubs": {side: list(hubs) for side, hubs in self.hubs}}


class Answer(NamedTuple):
    recommendation: Recommendation
    result: Result | None = None
    refusal: str = ""

    @property
    def message(self) -> str:
        return self.result.message if self.result else self.refusal


@dataclass(eq=False)
class Trial:
    duty: Duty
    family: str
    answers: tuple[Answer, ...] = field(repr=False)
    position: str = ""

    @classmethod
    def at_each_position(
        cls, bases: Bases, duty: Duty, family: str, engine: str | None = "builtin"
    ) -> list["Trial"]:
        readings = zip(bases, duty.read(bases), strict=True)
        sides = [answers(base, family, duty, reading, engine) for base, reading in readings]
        positions = dict.fromkeys(one.result.position for side in sides for one in side if one.result)
        return [
            cls(duty, family, tuple(_at(position, side) for side in sides), position)
            for position in positions or [""]
        ]

    @property
    def differs(self) -> bool:
        old, new = (answer.recommendation for answer in self.answers)
        return old != new and {old.status, new.status} != {"absent", "invalid"}

    @property
    def direction(self) -> str:
        """Of the size or of the safe size, whichever matters more."""
        named = [one.result if one.recommendation.status in FOUND else None for one in self.answers]
        safe = [one.result.safe if one.result else None for one in self.answers]
        found = {_direction(*named), _direction(*safe)} - {"other"}
        return min(found, key=[*DIRECTIONS].index, default="other")


def answers(
    base: RuleBase, family: str, duty: Duty, reading: Reading, engine: str | None = "builtin"
) -> list[Answer]:
    """One for each position."""
    if family not in base.families:
        return [Answer(Recommendation("absent"), refusal="The rule base has no such family.")]
    if not isinstance(reading, Application):
        return [Answer(Recommendation("invalid"), refusal=str(reading))]
    try:
        if duty.size:
            results = [checked_under(base.policy, base.families[family], reading, duty.size, engine)]
        else:
            results = selected_under(base.policy, base.families[family], reading, engine, duty.by_name)
        return [Answer(Recommendation.of(result), result) for result in results]
    except CouplewiseError as error:  # rules that contradict each other on this duty, too
        return [Answer(Recommendation("invalid"), refusal=str(error))]


def quick_results(family: Family, application: Application) -> list[Result]:
    """At each position, without safe sizes, which cost several runs each. Empty if the duty is refused."""
    enquiry = Enquiry(family, "builtin")
    try:
        return [enquiry.select(one) for one in at_each_position(enquiry, application)]
    except CouplewiseError:
        return []


def _at(position: str, side: list[Answer]) -> Answer:
    """A refusal holds for every position."""
    lacking = Answer(Recommendation("absent"), refusal="These rules put no coupling at this position.")
    return next((one for one in side if not one.result or one.result.position == position), lacking)


def _direction(old: Result | None, new: Result | None) -> str:
    if not (old and new):
        return "lost" if old else "gained" if new else "other"
    if old.size == new.size:
        return "other"
    # By the old order where it has both, since the new one may be the very mistake.
    for family in (old.method, new.method):
        sizes, designs = family.catalogue.sizes, family.designs
        if old.size in sizes and new.size in sizes and designs.get(old.size) == designs.get(new.size):
            return "smaller" if sizes.index(new.size) < sizes.index(old.size) else "larger"
    before, after = old.rated_torque_nm or 0, new.rated_torque_nm or 0
    return "smaller" if after < before else "larger" if after > before else "other"


def typed_text(value: Typed) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    # Without its file, 1.125 could be taken for a thousand and more.
    return f"{text}0" if isinstance(value, float) and text[-4:-3] == "." and "e" not in text else text
