"""What is known of one thing under test, and the firing of the rules that add to it."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from couplewise.chaining.steps import Step
from couplewise.errors import Finding, RuleBaseError
from couplewise.model.catalogue import Figure
from couplewise.model.family import Family
from couplewise.model.layout import At, OnFile
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SHAFT, SHAFT_SIDE
from couplewise.model.tables import Match
from couplewise.model.values import Cause, Known, Unknown, Value

Scope = list[Any]  # the values that a rule reads: of the duty, the shaft, the size and the hub
# A user's own figure for the coupling: by fact, and by shaft where it is for one hub only ("" for both).
UserFigures = Mapping[tuple[str, str], Known]


class Facts:
    """Of the duty, a shaft, a size, or one hub on one shaft in one size."""

    __slots__ = ("at", "figures", "results", "scope", "users", "values")

    def __init__(self, start: "OnFile | Facts", level: int, scope: Scope, will_change: bool = True) -> None:
        """A copy of `start`, which takes its place in the scope. Values that no rule sets are shared."""
        self.at: At = start.at
        self.figures: Mapping[str, Figure] = start.figures
        self.users: Sequence[str] = start.users  # the figures that the user gave
        self.values: dict[Any, Any] = start.values.copy() if will_change else start.values
        # Of each rule that applied: a value, or a table's match.
        self.results: dict[Production, Any] = start.results.copy()
        scope[level], self.scope = self.values, scope

    def take_users(self, figures: UserFigures, level: int, family: Family) -> None:
        """A figure for a single hub comes after one for both, and wins."""
        side = self.scope[SHAFT][SHAFT_SIDE] if level == HUB else ""
        for (name, for_side), value in sorted(figures.items()):
            if family.levels.get(name, DUTY) == level and for_side in ("", side):
                self.values[name] = value
                self.users = (*self.users, name)

    def fire(self, steps: Sequence[Step], family: Family) -> None:
        values, results = self.values, self.results
        duty, shaft, size, hub = self.scope
        if self.users:
            steps = [step for step in steps if step[2] not in self.users]
        for production, function, target, rivals in steps:
            try:
                value = function(duty, shaft, size, hub)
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
            values[target] = value if rivals is None else self._agreed(production, rivals, value, family)

    def concluded_by(self, production: Production) -> Any:
        """None where it did not apply."""
        result = self.results.get(production)
        return result.value if type(result) is Match else result

    def _agreed(
        self, production: Production, rivals: Sequence[Production], value: Value, family: Family
    ) -> Value:
        """Another rule or the catalogue may have got there first. Whichever did, the outcome is the same."""
        target = production.target
        earlier = [
            rival for rival in rivals if rival in self.results and self.concluded_by(rival) is not None
        ]
        if not earlier and not (production.level and target in self.figures):
            return value
        held: Value = self.values[target]
        if isinstance(held, Unknown):
            return held.merge(value) if isinstance(value, Unknown) and held.blank_of != target else value
        if isinstance(value, Unknown) or held == value:
            return held
        raise _conflict([*earlier, production], held, value, family)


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
