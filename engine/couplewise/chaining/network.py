"""The narrow interface behind which either matcher decides what fires."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from couplewise.model.family import Family
from couplewise.model.productions import Call, Logic

Fire = Callable[[int], None]  # fires the rule with this number


class Pattern(NamedTuple):
    """When a rule is ready to fire."""

    awaits: Sequence[str]  # at least one fact
    asserts: str  # once it has fired


class Network(Protocol):
    def __init__(self, patterns: Sequence[Pattern]) -> None: ...

    @staticmethod
    def duty_calls(family: Family) -> Callable[[Logic], Call]:
        """The function of each rule on the duty, in which this matcher picks rows and compares."""

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        """Asserts the facts, and fires each rule once, as soon as all that it awaits is there."""
