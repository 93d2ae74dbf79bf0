"""The built-in matcher: each rule counts the facts that it still waits for."""

from collections.abc import Sequence
from functools import lru_cache

from couplewise.chaining.matcher import Fire


class Agenda:
    def __init__(self, conditions: Sequence[Sequence[str]]) -> None:
        self._counts = [len(facts) for facts in conditions]
        self._waiting: dict[str, list[int]] = {}
        for rule, facts in enumerate(conditions):
            for fact in facts:
                self._waiting.setdefault(fact, []).append(rule)
        self._opening = lru_cache(maxsize=256)(self._assert_first)

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        counts, agenda = map(list, self._opening(facts))
        waiting = self._waiting
        for rule in agenda:  # grows as rules fire
            fact = fire(rule)
            if fact is not None:
                for other in waiting[fact]:
                    counts[other] -= 1
                    if not counts[other]:
                        agenda.append(other)

    def _assert_first(self, facts: tuple[str, ...]) -> tuple[list[int], list[int]]:
        counts = self._counts.copy()
        for fact in facts:
            for rule in self._waiting[fact]:
                counts[rule] -= 1
        return counts, [rule for rule, count in enumerate(counts) if not count]
