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
        self._found: dict[tuple[int, int, int], Facts] = {}  # by level, number and stage

    def shafts(self, stage: int = CHECKS) -> list[Facts]:
        if not self.agenda.fresh[stage][SHAFT]:
            return self.lasting.shafts(stage)
        return [self.facts(SHAFT, shaft.at, stage) for shaft in self._layout.shafts]

    def coupling(self, size: int, stage: int = CHECKS) -> Facts:
        return self.facts(SIZE, (0, 0, size, 0), stage)

    def hubs(self, size: int, stage: int = CHECKS) -> list[list[Facts]]:
        """For each shaft."""
        if not self.agenda.fresh[stage][HUB]:
            return self.lasting.hubs(size, stage)
        return [[self.facts(HUB, hub.at, stage) for hub in hubs] for hubs in self._layout.hubs_of(size)]

    def facts(self, level: int, at: At, stage: int = CHECKS) -> Facts:
        facts = self._found.get(key := (level, at[level], stage))
        if facts:
            return facts
        if level == HUB:
            facts = self.lasting.hubs(at[SIZE], stage)[at[SHAFT]][self._layout.place_of_hub(at)]
        else:
            facts = (
                self.lasting.coupling(at[SIZE], stage)
                if level == SIZE
                else self.lasting.shafts(stage)[at[SHAFT]]
            )
        if steps := self.agenda.fresh[stage][level]:
            scope: Scope = [self._duty, None, None, None]
            if level == HUB:
                scope[SHAFT], scope[SIZE] = (
                    self.shafts(stage)[at[SHAFT]].values,
                    self.facts(SIZE, at, stage).values,
                )
            facts = Facts(facts, level, scope)
            facts.fire(steps, self.agenda.family)
        self._found[key] = facts
        return facts

    def has_to_fire(self, level: int) -> bool:
        """Whether the checks on a size or hub read more than the catalogue's figures for it."""
        return self.agenda.derives[level] or bool(self._users)
