"""The facts of the shafts, sizes and hubs in one run. Their rules fire when they are first looked at."""

from collections.abc import Mapping
from typing import Any

from couplewise.chaining.facts import Facts, Scope, UserFigures
from couplewise.chaining.lasting import lasting_for
from couplewise.chaining.size_agenda import CHECKS, SizeAgenda
from couplewise.model.layout import At, Layout
from couplewise.model.quantities import HUB, SHAFT, SIZE


class Sizes:
    """Each method gives facts on which the rules of a stage have fired, and of the stages before it."""

    def __init__(
        self, agenda: SizeAgenda, layout: Layout, duty: Mapping[str, Any], users: UserFigures
    ) -> None:
        self.agenda, self._layout, self._duty, self._users = agenda, layout, duty, users
        self.lasting = lasting_for(agenda, layout, duty, users)
        self._shafts: dict[int, list[Facts]] = {}
        self._couplings: dict[tuple[int, int], Facts] = {}
        self._hubs: dict[tuple[int, int], list[list[Facts]]] = {}

    def shafts(self, stage: int = CHECKS) -> list[Facts]:
        shafts = self.lasting.shafts(stage)
        if not self.agenda.fresh[stage][SHAFT]:
            return shafts
        if stage not in self._shafts:
            self._shafts[stage] = [
                self._with_load(s, SHAFT, stage, [self._duty, None, None, None]) for s in shafts
            ]
        return self._shafts[stage]

    def coupling(self, size: int, stage: int = CHECKS) -> Facts:
        facts = self._couplings.get((size, stage))
        if not facts:
            facts = self._with_load(
                self.lasting.coupling(size, stage), SIZE, stage, [self._duty, None, None, None]
            )
            self._couplings[size, stage] = facts
        return facts

    def hubs(self, size: int, stage: int = CHECKS) -> list[list[Facts]]:
        """For each shaft."""
        by_shaft = self._hubs.get((size, stage))
        if by_shaft is None:
            by_shaft = self.lasting.hubs(size, stage)
            if self.agenda.fresh[stage][HUB]:
                by_shaft = self._hubs_with_load(by_shaft, size, stage)
            self._hubs[size, stage] = by_shaft
        return by_shaft

    def facts(self, level: int, at: At, stage: int = CHECKS) -> Facts:
        if level == SIZE:
            return self.coupling(at[SIZE], stage)
        if level == HUB:
            return self.hubs(at[SIZE], stage)[at[SHAFT]][self._layout.place_of_hub(at)]
        return self.shafts(stage)[at[SHAFT]]

    def forget(self) -> None:
        """Frees memory. What is looked at again is worked out again."""
        self._couplings.clear()
        self._hubs.clear()

    def _hubs_with_load(self, lasting: list[list[Facts]], size: int, stage: int) -> list[list[Facts]]:
        coupling, by_shaft = self.coupling(size, stage).values, []
        for side, shaft in enumerate(self.shafts(stage)):
            hubs = []
            for hub in lasting[side]:
                hubs.append(self._with_load(hub, HUB, stage, [self._duty, shaft.values, coupling, None]))
            by_shaft.append(hubs)
        return by_shaft

    def _with_load(self, lasting: Facts, level: int, stage: int, scope: Scope) -> Facts:
        """This run's own copy, on which the other rules have fired too."""
        agenda = self.agenda
        facts = Facts(lasting, level, scope, stage != CHECKS or agenda.derives[level])
        facts.fire(agenda.fresh[stage][level], agenda.family)
        return facts

    def has_to_fire(self, level: int) -> bool:
        """Whether the checks on a size or hub read more than the catalogue's figures for it."""
        return self.agenda.derives[level] or bool(self._users)
