"""Compiles one stage of a family into a matcher's network.

A rule waits for its gate (the inputs that it needs were given) and for each fact of this stage
that it reads. A fact is settled when every rule that may set it has fired, known or not.
"""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from couplewise.chaining.matcher import Network
from couplewise.compiling.family import Family, Stage


class Opening(NamedTuple):
    """What holds before any rule fires, for one set of given inputs."""

    facts: tuple[str, ...]
    setters: dict[str, int]  # for each awaited fact, how many rules have yet to fire


class StageNetwork:
    def __init__(self, stage: Stage, network_type: type[Network]) -> None:
        self.productions = stage
        targets = {production.target for production in stage}
        self._awaits = [[name for name in production.reads if name in targets] for production in stage]
        self.network = network_type([[p.gate, *names] for p, names in zip(stage, self._awaits, strict=True)])
        self.opening: Callable[[frozenset[str]], Opening] = lru_cache(maxsize=256)(self._opening)

    def _opening(self, given: frozenset[str]) -> Opening:
        is_open = [production.is_open(given) for production in self.productions]
        gates = dict.fromkeys(p.gate for p, opened in zip(self.productions, is_open, strict=True) if opened)
        awaited = dict.fromkeys(
            n for names, opened in zip(self._awaits, is_open, strict=True) if opened for n in names
        )
        setters = Counter(p.target for p, opened in zip(self.productions, is_open, strict=True) if opened)
        settled = [name for name in awaited if not setters[name]]
        return Opening((*gates, *settled), {name: setters[name] for name in awaited if setters[name]})


_NETWORKS: WeakKeyDictionary[Family, dict[type[Network], tuple[StageNetwork, ...]]] = WeakKeyDictionary()


def networks_of(family: Family, network_type: type[Network]) -> tuple[StageNetwork, ...]:
    """For the duty, size and detail stages; built on first use."""
    built = _NETWORKS.get(family) or _NETWORKS.setdefault(family, {})
    if network_type not in built:
        stages = (family.duty_stage, family.size_stage, family.detail_stage)
        built[network_type] = tuple(StageNetwork(stage, network_type) for stage in stages)
    return built[network_type]
