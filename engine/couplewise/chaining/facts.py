"""What is known of one thing under test, and the firing of the rules that add to it."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from couplewise.chaining.agenda import Step
from couplewise.errors import Finding, RuleBaseError
from couplewise.model.catalogue import Figure
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.tables import Match
from couplewise.model.values import Cause, Unknown, Value


class Facts:
    """Of the duty, a shaft, a size, or one hub on one shaft in one size."""

    __slots__ = ("figures", "origins", "results", "scope", "users", "values")

    def __init__(self, values: dict[Any, Any], figures: Mapping[str, Figure]) -> None:
        self.values, self.figures = values, figures
        self.results: dict[Production, Any] = {}  # of each rule that applied: a value or a table's match
        self.origins: dict[str, Production] = {}  # the rule that gave each derived fact its value
        self.users: Sequence[str] = ()  # the figures that the user gave
        self.scope: tuple[Any, ...] = ()  # the values that its rules read: of the duty, shaft, size and hub

    def fire(self, steps: Sequence[Step], family: Family) -> None:
        values, results, origins = self.values, self.results, self.origins
        duty, shaft, size, hub = self.scope
        if self.users:
            steps = [step for step in steps if step[2] not in self.users]
        for production, function, target in steps:
            try:
                value = function(duty) if values is duty else function(duty, shaft, size, hub)
            except (ArithmeticError, ValueError):
                value = _incalculable(production)
            if value is None:
                continue
            results[production] = value
            if not target:
                continue
            if type(value) is Match:
                if (value := value.value) is None:
                    continue
            elif type(value) is float and not isfinite(value):
                value = results[production] = _incalculable(production)
            if target in origins or (target in self.figures and values is not duty):
                self._set_again(production, value, family)
            else:
                values[target], origins[target] = value, production

    def _set_again(self, production: Production, value: Value, family: Family) -> None:
        """Another rule or the catalogue got there first. Whichever it was, the outcome is the same."""
        target = production.target
        held, first = self.values[target], self.origins.setdefault(target, production)
        if isinstance(value, Unknown):
            if isinstance(held, Unknown):
                self.values[target] = value if held.blank_of == target else held.merge(value)
            return
        if not isinstance(held, Unknown) and held != value:
            raise _conflict([first, production], held, value, family)
        self.values[target] = value
        before = self.results[first]
        if type(before.value if type(before) is Match else before) is Unknown:
            self.origins[target] = production


def _conflict(productions: list[Production], held: Value, value: Value, family: Family) -> RuleBaseError:
    rules, target = list(dict.fromkeys(p.rule for p in productions)), productions[0].target
    names = " and ".join(f"'{rule.id}' ({rule.place.file})" for rule in rules)
    rivals = names if len(rules) > 1 else f"the catalogue and {names}"
    shown = " and ".join(sorted(map(family.vocabulary.quantities[target].show, (held, value))))
    message = f"{rivals} set {target} differently: {shown}."
    return RuleBaseError(
        [Finding("conflict", rules[-1].place, message, "Use `when` so that only one applies.")]
    )


def _incalculable(production: Production) -> Unknown:
    text = (
        f"The rule '{production.rule.id}' cannot be worked out with these figures, as when dividing by zero."
    )
    return Unknown(Cause("refer", production.target, text))
