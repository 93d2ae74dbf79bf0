"""What is known of one thing under test, and the firing of the rules that add to it."""

from collections.abc import Callable, Collection, Mapping, Sequence
from math import isfinite
from typing import Any

from couplewise.errors import Finding, RuleBaseError
from couplewise.model.family import Family
from couplewise.model.layout import OnFile
from couplewise.model.productions import Production
from couplewise.model.tables import Match
from couplewise.model.values import Cause, Unknown, Value

# A production, its function, the fact that it sets, and the rules before it that may set that too; None if
# nothing else can. A plain tuple, since it is unpacked for each firing.
Step = tuple[Production, Callable[..., Any], str, tuple[Production, ...] | None]


def steps_of(
    functions: Mapping[Production, Callable[..., Any]], family: Family, given: Collection[str]
) -> list[Step]:
    """What the user gave is not set again."""
    steps: list[Step] = []
    setters: dict[str, tuple[Production, ...]] = {}
    for production, function in functions.items():
        target = "" if production.target in given else production.target
        rivals = setters.get(target, ()) if target else ()
        is_on_file = production.level and target in family.catalogue.provides
        steps.append((production, function, target, rivals if rivals or is_on_file else None))
        setters[target] = (*rivals, production)
    return steps


class Facts:
    """Of the duty, a shaft, a size, or one hub on one shaft in one size."""

    __slots__ = ("at", "figures", "results", "scope", "stage", "users", "values")
    scope: tuple[Any, ...]  # the values that its rules read: of the duty, the shaft, the size and the hub

    def __init__(self, on_file: OnFile) -> None:
        self.at, values, self.figures = on_file
        self.values: dict[Any, Any] = values.copy()
        self.results: dict[Production, Any] = {}  # of each rule that applied: a value or a table's match
        self.users: Sequence[str] = ()  # the figures that the user gave
        self.stage = 0  # the last that has fired

    def fire(self, steps: Sequence[Step], family: Family) -> None:
        values, results = self.values, self.results
        duty, shaft, size, hub = self.scope
        if self.users:
            steps = [step for step in steps if step[2] not in self.users]
        for production, function, target, rivals in steps:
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
