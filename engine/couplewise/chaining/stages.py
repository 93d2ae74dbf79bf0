"""Compiles each stage of a family into a matcher's network.

A rule waits for its gate (the inputs that it needs were given), and until every rule in the stage that
may set a fact which it reads has fired. A rule whose gate is shut counts as fired from the start.
"""

from collections.abc import Callable
from functools import cached_property, lru_cache

from couplewise.chaining.network import Network, Pattern
from couplewise.model.family import Family, Stage
from couplewise.model.productions import Production


class StageNetwork:
    def __init__(self, stage: Stage, network_type: type[Network]) -> None:
        self.productions = stage
        setters: dict[str, list[str]] = {}
        for production in stage:
            setters.setdefault(production.target, []).append(_has_fired(production))
        self._patterns = [
            Pattern(
                (p.logic.gate, *(fired for name in p.reads for fired in setters.get(name, ()))), _has_fired(p)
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


class FamilyNetworks:
    """A stage is compiled when a run first gets that far."""

    def __init__(self, family: Family, network_type: type[Network]) -> None:
        self._family, self._network_type = family, network_type
        self.duty = StageNetwork(family.duty_stage, network_type)
        self.call_of = network_type.duty_calls(family)

    @cached_property
    def sizes(self) -> StageNetwork:
        return StageNetwork(self._family.size_stage, self._network_type)

    @cached_property
    def detail(self) -> StageNetwork:
        return StageNetwork(self._family.detail_stage, self._network_type)


def networks_of(family: Family, network_type: type[Network]) -> FamilyNetworks:
    networks: FamilyNetworks | None = family.networks.get(network_type)
    return networks or family.networks.setdefault(network_type, FamilyNetworks(family, network_type))


def _has_fired(production: Production) -> str:
    return f"{production.target} by {production.key}"
