"""Compiles each stage of a family into a matcher's network.

A rule waits for its gate (the inputs that it needs were given), and for the word of every rule in
the stage that may set a fact which it reads. A rule whose gate is shut has had its say from the start.
"""

from collections.abc import Callable
from functools import lru_cache

from couplewise.chaining.network import Network, Pattern
from couplewise.model.family import Family, Stage
from couplewise.model.productions import Production


class StageNetwork:
    def __init__(self, stage: Stage, network_type: type[Network]) -> None:
        self.productions = stage
        setters: dict[str, list[str]] = {}
        for production in stage:
            setters.setdefault(production.target, []).append(_word_of(production))
        self._patterns = [
            Pattern(
                (p.logic.gate, *(word for name in p.reads for word in setters.get(name, ()))), _word_of(p)
            )
            for p in stage
        ]
        self.network = network_type(self._patterns)
        self.opening: Callable[[frozenset[str]], tuple[str, ...]] = lru_cache(maxsize=256)(self._opening)

    def _opening(self, given: frozenset[str]) -> tuple[str, ...]:
        """The facts that hold before any rule fires, as far as an open rule waits for them."""
        is_open = [production.logic.is_open(given) for production in self.productions]
        to_come = {pattern.asserts for pattern, opened in zip(self._patterns, is_open, strict=True) if opened}
        awaited = (
            fact for pattern in self._patterns if pattern.asserts in to_come for fact in pattern.awaits
        )
        return tuple(dict.fromkeys(fact for fact in awaited if fact not in to_come))


def networks_of(family: Family, network_type: type[Network]) -> tuple[StageNetwork, ...]:
    """For the duty, size and detail stages; built on first use."""
    networks: tuple[StageNetwork, ...] | None = family.networks.get(network_type)
    if networks is None:
        stages = (family.duty_stage, family.size_stage, family.detail_stage)
        networks = family.networks[network_type] = tuple(
            StageNetwork(stage, network_type) for stage in stages
        )
    return networks


def _word_of(production: Production) -> str:
    return f"{production.target} by {production.key}"
