"""The narrow interface behind which either matcher decides what fires next.

A matcher sees names only. Values and arithmetic stay on our side.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

Fire = Callable[[int], None]  # fires the rule with this number


class Pattern(NamedTuple):
    """All that a matcher knows of a rule."""

    awaits: Sequence[str]  # at least one fact
    asserts: str  # once it has fired


class Network(Protocol):
    def __init__(self, patterns: Sequence[Pattern]) -> None: ...

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        """Asserts the facts, and fires each rule once, as soon as all that it awaits is there."""
