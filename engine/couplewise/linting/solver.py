"""Finds a case in which conditions hold together, or shows that there is none."""

import ast
from collections.abc import Mapping
from functools import lru_cache

from couplewise import limits
from couplewise.linting.conditions import (
    ABSENT,
    KNOWN,
    Atom,
    Condition,
    all_of,
    any_of,
    given,
    in_state,
    subjects,
)
from couplewise.linting.regions import NOTHING, Values, common, whole_numbers
from couplewise.model.bands import Band
from couplewise.model.family import Family
from couplewise.model.quantities import UNDER_TEST, Input, Quantity
from couplewise.model.rules import Rule
from couplewise.model.values import Known, Unknown
from couplewise.model.vocabulary import Vocabulary

Case = Mapping[tuple[str, str], Values]  # by aspect and subject


class TooIntricateError(Exception):
    """The question would take more steps than any real rule needs."""


class Solver:
    """Knows what the declarations allow and, given a whole family, what its rules can give."""

    def __init__(self, vocabulary: Vocabulary, family: Family | None = None) -> None:
        self.vocabulary, self.family = vocabulary, family
        self._truths: dict[Quantity, Condition] = {}

    def case(self, *conditions: Condition) -> Case | None:
        wanted = all_of(*conditions)
        quantities = [q for name in sorted(subjects(wanted)) if (q := self.vocabulary.quantities.get(name))]
        whole = frozenset(quantity.name for quantity in quantities if quantity.type == "whole")
        for quantity in quantities:
            if quantity not in self._truths:
                self._truths[quantity] = self._always_true(quantity)
        return _search(all_of(wanted, *(self._truths[quantity] for quantity in quantities)), whole)

    def values_of(self, quantity: Quantity) -> Values | None:
        """All that it can be when it is known; None if there is no telling."""
        if isinstance(quantity, Input):
            if quantity.is_number:
                return quantity.range
        elif self.family and "." not in quantity.name and (setters := self.family.setters.get(quantity.name)):
            results = [results_of(setter.rule, quantity.name) for setter in setters]
            if all(values is not None for values in results):
                return frozenset(value for values in results for value in values or ()) or None
        if quantity.type == "yes/no":
            return frozenset([True, False])
        return frozenset(quantity.choices) if quantity.has_choices and quantity.choices else None

    def _always_true(self, quantity: Quantity) -> Condition:
        name, values = quantity.name, self.values_of(quantity)
        parts: list[Condition] = [] if values is None else [Atom("value", name, values)]
        if name in UNDER_TEST and not quantity.is_number:
            parts.append(in_state(name, KNOWN))
        if isinstance(quantity, Input):
            left_out: list[Condition] = [given(name, False)]
            if self.family and name not in self.family.setters:
                taken = quantity.default if quantity.assumed is None else quantity.assumed
                left_out.append(in_state(name, ABSENT if taken is None else KNOWN))
                left_out += [] if taken is None else [Atom("value", name, frozenset([taken]))]
            parts.append(any_of(all_of(given(name), in_state(name, KNOWN)), all_of(*left_out)))
        return all_of(*parts)


def results_of(rule: Rule, target: str) -> list[Known] | None:
    """The values that a table or a fixed figure gives; None for a calculation."""
    if rule.table:
        values = (row.matches[rule.sets.index(target)].value for row in rule.table.rows)
        return [value for value in values if value is not None and not isinstance(value, Unknown)]
    match rule.formula and rule.formula.tree:
        case ast.Constant(value=float(value) | str(value) | bool(value)):
            return [value]
    return None


@lru_cache(maxsize=4096)  # families share most of their rules
def _search(condition: Condition, whole: frozenset[str]) -> Case | None:
    """Depth first. All that must hold is taken in before any choice is tried."""
    branches: list[tuple[Case, tuple[Condition, ...]]] = [({}, (condition,))]
    steps = 0
    while branches:
        start, conditions = branches.pop()
        case, waiting, choices = dict(start), list(conditions), []
        while waiting:
            if (steps := steps + 1) > limits.LINT_STEPS:
                raise TooIntricateError
            part = waiting.pop()
            if isinstance(part, Atom):
                values = common(case.get(part[:2]), part.values)
                if isinstance(values, Band) and part.subject in whole:
                    values = whole_numbers(values)
                if values is None or values == NOTHING:
                    break
                case[part[:2]] = values
            elif part.needs_all:
                waiting += part.parts
            else:
                choices.append(part)
        else:
            if not choices:
                return case
            first, *rest = sorted(choices, key=lambda choice: len(choice.parts))
            branches += [(case, (*rest, option)) for option in reversed(first.parts)]
    return None
