"""How the safe sizes of one position fare in each step of the order of preference."""

import math
from collections.abc import Sequence
from typing import Any

from couplewise.model.functions import GIVEN
from couplewise.model.preference import Preference
from couplewise.model.productions import Call
from couplewise.model.values import Cause, Unknown
from couplewise.selecting.ordering import figure_of
from couplewise.selecting.result import Result


class Ranking:
    """Each method answers for some of the candidates, in their order."""

    def __init__(self, candidates: Sequence[Result]) -> None:
        self._policy, self._quantities = candidates[0].policy, candidates[0].method.vocabulary.quantities
        points = {one: _points_to_confirm(one) for one in candidates}
        # What holds for every family is about the drive, not about a coupling.
        if len(points) > 1 and (shared := set.intersection(*map(set, points.values()))):
            points = {one: [text for text in texts if text not in shared] for one, texts in points.items()}
        self.points = points

    def ranks(self, step: Preference, results: Sequence[Result]) -> list[float]:
        """The least is the best."""
        if step.least:
            values = self.values(step.least.name, results)
            return [round(value, 6) if isinstance(value, float) else math.inf for value in values]
        outcomes = self.outcomes(step.prefer, results) if step.prefer else [False] * len(results)
        return [0.0 if outcome is True else 1.0 for outcome in outcomes]

    def outcomes(self, condition: Call, results: Sequence[Result]) -> list[Any]:
        """True, false or unknown."""
        columns = [self.values(name, results) for name in condition.names]
        rows = list(zip(*columns, strict=True)) if columns else [()] * len(results)
        outcomes = {row: _outcome(condition, row) for row in set(rows)}  # most sizes are alike in this
        return [outcomes[row] for row in rows]

    def values(self, name: str, results: Sequence[Result]) -> list[Any]:
        if name == GIVEN:
            return [one.run.given for one in results]
        marked, policy = self._quantities[name].reported_as, self._policy
        if marked == "points_to_confirm":
            return [float(len(self.points[one])) for one in results]
        if marked == "preferred_maker":
            return [bool(policy and policy.prefers(one.family)) for one in results]
        if marked == "family":
            return [one.family for one in results]
        found: list[Any]
        if marked in ("in_stock", "price"):
            items = [policy.item(one.family, one.size, one.element) if policy else None for one in results]
            if marked == "in_stock":
                return [bool(item and item.is_stocked) for item in items]
            found = [item.price if item else None for item in items]
        else:
            found = [figure_of(one, name) for one in results]
        lacking = Unknown(Cause("figure", name), blank_of=name)
        return [lacking if value is None else value for value in found]


def _outcome(condition: Call, values: Sequence[Any]) -> Any:
    try:
        return condition.on(dict(zip(condition.names, values, strict=True)))
    except (ArithmeticError, ValueError):
        return False


def _points_to_confirm(result: Result) -> list[str]:
    assessment, own = result.assessment, []
    if assessment and assessment.has_open_points:
        own = [text for one in assessment.open_points if one.count for text in one.about_the_coupling]
    # A lighter factor from the user is no doubt about the coupling where the maker's gives the same size.
    agreed = result.overridden if result.overridden and result.makers_size == result.size else None
    reservations = [text for text in result.reservations if text != agreed]
    return list(dict.fromkeys([*reservations, *own, *result.exceptions]))
