"""The built-in matcher: each rule counts the facts that it still waits for."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import attrgetter

from couplewise.chaining.network import Fire, Pattern
from couplewise.model.family import Family
from couplewise.model.productions import Call, Logic


class Agenda:
    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._patterns = patterns
        self._waiting: dict[str, list[int]] = {}
        for rule, pattern in enumerate(patterns):
            for fact in pattern.awaits:
                self._waiting.setdefault(fact, []).append(rule)
        # Matching looks at names alone, so the same opening facts always give the same agenda.
        self._agenda_for = lru_cache(maxsize=256)(self._match)

    @staticmethod
    def duty_calls(family: Family) -> Callable[[Logic], Call]:
        return attrgetter("call")

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        for rule in self._agenda_for(facts):
            fire(rule)

    def _match(self, facts: tuple[str, ...]) -> list[int]:
        counts = [len(pattern.awaits) for pattern in self._patterns]
        asserted, agenda = list(facts), []
        for fact in asserted:  # grows as rules become ready
            for rule in self._waiting.get(fact, ()):
                counts[rule] -= 1
                if not counts[rule]:
                    agenda.append(rule)
                    asserted.append(self._patterns[rule].asserts)
        return agenda
