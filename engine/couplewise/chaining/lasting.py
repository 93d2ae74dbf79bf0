"""What the rules conclude about shafts, sizes and hubs whatever the load. Runs share it, and never change it."""

from collections.abc import Mapping, Sequence
from typing import Any

from couplewise.chaining.facts import Facts, UserFigures
from couplewise.chaining.size_agenda import SizeAgenda
from couplewise.model.layout import Layout, OnFile
from couplewise.model.quantities import HUB, SHAFT, SHAFT_DIAMETER, SIZE
from couplewise.model.remembering import keep

_KEPT = 150  # for each family


class Lasting:
    """For one layout, and for all duties with the same shafts and the same words.

    Each method gives facts on which the lasting rules of a stage have fired, and of the stages before it.
    """

    def __init__(
        self, agenda: SizeAgenda, layout: Layout, duty: Mapping[str, Any], users: UserFigures
    ) -> None:
        self._agenda, self._layout, self._users = agenda, layout, users
        self._duty = {name: duty[name] for name in agenda.lasting_reads}
        self._shafts: dict[int, list[Facts]] = {}
        self._couplings: dict[tuple[int, int], Facts] = {}
        self._hubs: dict[tuple[int, int], list[list[Facts]]] = {}

    def shafts(self, stage: int) -> list[Facts]:
        if stage not in self._shafts:
            starts: Sequence[Facts | OnFile] = self.shafts(stage - 1) if stage else self._layout.shafts
            shafts = []
            for side, name in enumerate(self._agenda.family.vocabulary.shafts.values()):
                facts = Facts(starts[side], SHAFT, [self._duty, None, None, None])
                facts.values[SHAFT_DIAMETER] = self._duty[name]
                shafts.append(self._fire(facts, SHAFT, stage))
            self._shafts[stage] = shafts
        return self._shafts[stage]

    def coupling(self, size: int, stage: int) -> Facts:
        if (size, stage) not in self._couplings:
            start = self.coupling(size, stage - 1) if stage else self._layout.couplings[size]
            self._couplings[size, stage] = self._fire(
                Facts(start, SIZE, [self._duty, None, None, None]), SIZE, stage
            )
        return self._couplings[size, stage]

    def hubs(self, size: int, stage: int) -> list[list[Facts]]:
        """For each shaft."""
        if (size, stage) not in self._hubs:
            starts = self.hubs(size, stage - 1) if stage else self._layout.hubs_of(size)
            duty, coupling = self._duty, self.coupling(size, stage).values
            self._hubs[size, stage] = [
                [
                    self._fire(Facts(hub, HUB, [duty, shaft.values, coupling, None]), HUB, stage)
                    for hub in starts[side]
                ]
                for side, shaft in enumerate(self.shafts(stage))
            ]
        return self._hubs[size, stage]

    def has_hubs_of(self, size: int) -> bool:
        return (size, 0) in self._hubs

    def _fire(self, facts: Facts, level: int, stage: int) -> Facts:
        if self._users and not stage and level != SHAFT:
            facts.take_users(self._users, level, self._agenda.family)
        if steps := self._agenda.steps[stage][level].lasting:
            facts.fire(steps, self._agenda.family)
        return facts


def lasting_for(agenda: SizeAgenda, layout: Layout, duty: Mapping[str, Any], users: UserFigures) -> Lasting:
    """With a user's own figures it serves one run alone."""
    if users:
        return Lasting(agenda, layout, duty, users)
    kept, key = agenda.family.lasting_on_sizes, (agenda.lasting_rules, layout, agenda.premises(duty))
    found: Lasting | None = kept.get(key)
    if not found:
        found = Lasting(agenda, layout, duty, users)
        keep(kept, key, found if key in kept else None, _KEPT)  # only once the same shafts come again
    return found
