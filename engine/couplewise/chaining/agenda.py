"""Which rules may fire on the duty, and in what order, for one set of given inputs.

A rule is on the agenda if its gate is open. It comes after every rule that may set a fact which it reads.
"""

from collections.abc import Callable, Collection, Mapping
from functools import partial
from operator import itemgetter
from typing import Any

from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.matcher import Matcher
from couplewise.chaining.size_agenda import SizeAgenda
from couplewise.chaining.steps import WORD_TYPES, resting_on, steps_of
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, DUTY, ELEMENT_NAME
from couplewise.model.remembering import cached, keep

_KEPT = 64  # for each family


class Agenda:
    def __init__(
        self,
        family: Family,
        matcher: Matcher,
        given: frozenset[str],
        read: Collection[str],
        carried: Collection[str],
    ) -> None:
        """`read` names the machine lists whose row is a reading, and `carried` the inputs from a gearbox."""
        self.family, self.given = family, given
        self.chosen = [p for p in family.duty_stage if p.rule.id in read]
        self.duty = [p for p in family.duty_stage if p in self.chosen or p.logic.is_open(given)]
        self.tried = frozenset(self.duty)
        calls = matcher(family, [p.logic for p in self.duty])
        functions = {p: call.on for p, call in zip(self.duty, calls, strict=True)}
        functions |= {production: partial(_chosen_row, production) for production in self.chosen}
        inputs = family.vocabulary.inputs
        words = [name for name in given if name in inputs and inputs[name].type in WORD_TYPES]
        fresh = resting_on({*given, *carried}.difference(words), self.duty)
        self.steps = steps_of(functions, fresh, family, given)
        self.words: Callable[[Mapping[str, Any]], Any] = itemgetter(ASKED_BY_NAME, ELEMENT_NAME, *words)
        self.checks = [check for check in family.checks_at[DUTY] if check in self.tried]
        self.advice: dict[str, list[Production]] = {}  # by effect
        for advice in filter(self.tried.__contains__, family.advice[DUTY]):
            self.advice.setdefault(advice.rule.effect, []).append(advice)
        self.stops = [
            p for effect in ("refuse", "not_applicable", "refer") for p in self.advice.get(effect, ())
        ]
        self._for_sizes: dict[tuple[bool, ...], SizeAgenda] = {}

    def for_sizes(self, duty: Mapping[str, Any]) -> SizeAgenda:
        """Without the rules that this duty rules out for every size."""
        ruled_out = []
        for shortcut in self._shortcuts:
            try:
                ruled_out.append(shortcut(duty) is False)
            except (ArithmeticError, ValueError):
                ruled_out.append(False)
        found = self._for_sizes.get(key := tuple(ruled_out))
        if not found:
            gone = {p for ps, is_out in zip(self._shortcuts.values(), key, strict=True) if is_out for p in ps}
            left = [production for production in self._varying if production not in gone]
            found = self._for_sizes[key] = SizeAgenda(self.family, self.given, self.duty, left)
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


def _chosen_row(production: Production, duty: Mapping[Any, Any], *_: object) -> Any:
    """A run keeps it among its values, under the production."""
    return duty[production]


def agenda_for(family: Family, matcher: Matcher, given: frozenset[str], case: Case) -> Agenda:
    key = (matcher, given) if case is PLAIN else (matcher, given, (*case.rows,), (*case.carried,))
    agenda: Agenda | None = family.agendas.get(key)
    return agenda or keep(family.agendas, key, Agenda(family, matcher, given, case.rows, case.carried), _KEPT)
