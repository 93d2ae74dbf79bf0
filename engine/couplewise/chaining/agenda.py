"""Which rules may fire, and in what order, for one set of given inputs.

A rule is on the agenda if its gate is open. It comes after every rule that may set a fact which it reads.
"""

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any

from couplewise.chaining.matcher import Matcher
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SHAFT, SIZE
from couplewise.model.remembering import cached

# A production, its function, and the fact that it sets. A plain tuple, since it is unpacked for each firing.
Step = tuple[Production, Callable[..., Any], str]
_LEVELS = (DUTY, SHAFT, SIZE, HUB)
BINDING = ("provisional", "refer", "not_applicable")  # the effects of advice that change the status
_AGENDAS_KEPT = 64  # for each family


class Agenda:
    def __init__(self, family: Family, matcher: Matcher, given: frozenset[str], read: Iterable[str]) -> None:
        """`read` names the machine lists whose row was chosen as a reading."""
        self.family, self.given = family, given
        chosen = {p for p in family.duty_stage if p.rule.id in read}
        duty = [p for p in family.duty_stage if p in chosen or p.logic.is_open(given)]
        calls = dict(zip(duty, matcher(family, [p.logic for p in duty]), strict=True))
        self.chosen = [production for production in duty if production in chosen]
        # A run keeps a chosen row among its facts, under the production.
        self.duty: list[Step] = [
            (p, itemgetter(p), "" if p.target in given else p.target)
            if p in chosen
            else (p, calls[p].on, p.target)
            for p in duty
        ]
        self.tried = frozenset(duty)
        self.checks = [check for check in family.checks_at[DUTY] if check in self.tried]
        self.advice: dict[str, list[Production]] = {}  # by effect
        for advice in filter(self.tried.__contains__, family.advice[DUTY]):
            self.advice.setdefault(advice.rule.effect, []).append(advice)
        self._narrowed: dict[tuple[bool, ...], SizeAgenda] = {}

    def for_sizes(self, duty: Mapping[str, Any]) -> "SizeAgenda":
        """Without the rules that this duty rules out for every size."""
        ruled_out = []
        for shortcut in self._shortcuts:
            try:
                ruled_out.append(shortcut(duty) is False)
            except (ArithmeticError, ValueError):
                ruled_out.append(False)
        found = self._narrowed.get(key := tuple(ruled_out))
        if not found:
            gone = {p for ps, is_out in zip(self._shortcuts.values(), key, strict=True) if is_out for p in ps}
            left = [production for production in self._varying if production not in gone]
            found = self._narrowed[key] = SizeAgenda(self, left)
        return found

    @cached
    def _varying(self) -> list[Production]:
        return [p for p in self.family.varying_stage if p.logic.is_open(self.given)]

    @cached
    def _shortcuts(self) -> dict[Callable[..., Any], list[Production]]:
        """Many rules have the same condition on the duty, which is then tried once."""
        same: dict[object, Callable[..., Any]] = {}
        shortcuts: dict[Callable[..., Any], list[Production]] = {}
        for production in self._varying:
            if call := production.logic.shortcut_at(self.family.levels):
                shortcuts.setdefault(same.setdefault(call.on.__code__, call.on), []).append(production)
        return shortcuts


class SizeAgenda:
    """The rules that vary with the shaft, size or hub, and all checks and advice. Lists of lists are by level."""

    def __init__(self, duty: Agenda, productions: list[Production]) -> None:
        self.family, self.given, self._productions = (family := duty.family), duty.given, productions
        self.in_order = [*(step[0] for step in duty.duty), *productions]
        self.tried = frozenset(self.in_order)
        self.checks = [[p for p in family.checks_at.get(n, ()) if p in self.tried] for n in _LEVELS]
        self.checks_on_size = [p for p in family.checks if p.level != HUB and p in self.tried]
        self.advice = [[p for p in family.advice.get(n, ()) if p in self.tried] for n in _LEVELS]
        self.referrals, self.binding, self.remarks = (
            [[p for p in advice if p.rule.effect in effects] for advice in self.advice]
            for effects in (("refer",), BINDING, ("note", "warning"))
        )
        self._deciding = {*self.checks[SIZE], *self.checks[HUB], *self.referrals[SIZE], *self.referrals[HUB]}
        needed = {name for production in self._deciding for name in production.reads}
        for production in reversed(productions):
            if production.target in needed:
                self._deciding.add(production)
                needed.update(production.reads)
        self.deciding = self._steps(p for p in productions if p in self._deciding)  # what may stop a size
        self.tests = [[f for p, f, _ in self.deciding[n] if p in self.checks[n]] for n in _LEVELS]
        self.derives = [any(target for _, _, target in steps) for steps in self.deciding]

    @cached
    def detail(self) -> list[list[Step]]:
        """What no check needs: advice, keys, dimensions."""
        return self._steps(p for p in self._productions if p not in self._deciding)

    def _steps(self, productions: Iterable[Production]) -> list[list[Step]]:
        steps: list[list[Step]] = [[] for _ in _LEVELS]
        for p in productions:
            steps[p.level].append((p, p.logic.call_at(self.family.levels).on, p.target))
        return steps


def agenda_for(family: Family, matcher: Matcher, given: frozenset[str], read: tuple[str, ...]) -> Agenda:
    key = matcher, given, read
    agenda: Agenda | None = family.networks.get(key)
    if not agenda:
        if len(family.networks) >= _AGENDAS_KEPT:
            family.networks.clear()
        agenda = family.networks[key] = Agenda(family, matcher, given, read)
    return agenda
