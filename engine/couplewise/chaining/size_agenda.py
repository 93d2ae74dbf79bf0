"""The rules that vary with the shaft, size or hub, sorted into the stages in which they fire."""

from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from operator import itemgetter
from typing import Any

from couplewise.chaining.steps import WORD_TYPES, Step, Steps, resting_on, steps_of
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, ELEMENT_NAME, HUB, SHAFT, SIZE
from couplewise.model.remembering import OnDemand

# What may stop a size; its open points, warnings and notes; and the rest, such as dimensions and what to order.
CHECKS, REMARKS, DETAIL = range(3)
BINDING = ("provisional", "refer", "not_applicable")  # the effects of advice that change the status
_LEVELS = (DUTY, SHAFT, SIZE, HUB)


class SizeAgenda:
    """Its lists of lists are by level, and have the checks and advice on the duty too."""

    def __init__(
        self, family: Family, given: frozenset[str], duty: list[Production], varying: list[Production]
    ) -> None:
        self.family, self.given, self._varying = family, given, varying
        self.in_order = [*duty, *varying]
        self.tried = frozenset(self.in_order)
        self.checks = [[p for p in family.checks_at.get(n, ()) if p in self.tried] for n in _LEVELS]
        self.checks_on_size = [p for p in family.checks if p.level != HUB and p in self.tried]
        self.essential = [check for check in self.checks[SIZE] if check.rule.essential]
        self.advice = [[p for p in family.advice.get(n, ()) if p in self.tried] for n in _LEVELS]
        self.referrals, self.binding, self.remarks = (
            [[p for p in advice if p.rule.effect in effects] for advice in self.advice]
            for effects in (("refer",), BINDING, ("note", "warning"))
        )
        # Of each production, and of each fact that one sets.
        self.stage_of: dict[Production | str, int] = dict.fromkeys(varying, DETAIL)
        self.stage_of |= {production.target: DETAIL for production in varying}
        self._bring_forward(REMARKS, [*self.binding, *self.remarks])
        self._bring_forward(CHECKS, [*self.checks, *self.referrals])
        self.steps = OnDemand(self._steps_of)  # a stage is compiled when a run first gets that far
        self.fresh = OnDemand(self._fresh_up_to)  # of a stage and those before it
        read = dict.fromkeys(name for p in varying for name in p.reads if not family.levels[name])
        words = [name for name in read if family.vocabulary.quantities[name].type in WORD_TYPES]
        figures = [name for name in read if name not in words and not name.startswith("element.")]
        asking = [production for production in varying if production.asks_given]
        self._fresh = resting_on([*figures, *(p.target for p in asking if p.target)], varying).union(asking)
        lasting = [p for p in varying if p not in self._fresh]
        # Agendas with the same lasting rules get the same object, which is quick to compare.
        rules = frozenset((production, self.stage_of[production]) for production in lasting)
        self.lasting_rules: object = family.agendas.setdefault(rules, object())
        self.lasting_reads = sorted(
            {*family.vocabulary.shafts.values(), *(name for p in lasting for name in p.reads if name in read)}
        )
        self.premises: Callable[[Mapping[str, Any]], Any] = itemgetter(ELEMENT_NAME, *self.lasting_reads)
        steps = self.steps[CHECKS]
        self.tests = [[step[1] for step in chain(*steps[n]) if step[0] in self.checks[n]] for n in _LEVELS]
        self.derives = [any(step[0].target for step in chain(*steps[n])) for n in _LEVELS]  # for its checks

    def _steps_of(self, stage: int) -> list[Steps]:
        family, due = self.family, [p for p in self._varying if self.stage_of[p] == stage]
        functions = [{p: p.logic.call_at(family.levels).on for p in due if p.level == n} for n in _LEVELS]
        return [steps_of(of_level, self._fresh, family) for of_level in functions]

    def _fresh_up_to(self, stage: int) -> list[list[Step]]:
        stages = [self.steps[earlier] for earlier in range(stage + 1)]
        return [[step for steps in stages for step in steps[n].fresh] for n in _LEVELS]

    def _bring_forward(self, stage: int, conclusions: Iterable[list[Production]]) -> None:
        """These, and all that they rest on."""
        wanted = {production for of_level in conclusions for production in of_level}
        needed: set[str] = set()
        for production in reversed(self._varying):
            if production in wanted or production.target in needed:
                self.stage_of[production] = self.stage_of[production.target] = stage
                needed.update(production.reads)
