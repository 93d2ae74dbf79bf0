"""The outcome of one check on one size, with the figures that it compared."""

import math
from typing import Any, Literal, NamedTuple

from couplewise.chaining.facts import Facts, Scope
from couplewise.chaining.run import Run
from couplewise.model.family import Family
from couplewise.model.functions import neighbours
from couplewise.model.layout import At
from couplewise.model.productions import Call, Production
from couplewise.model.quantities import HUB, HUB_NAME, SHAFT
from couplewise.model.remembering import remembered
from couplewise.model.values import Cause, Unknown
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import digits_to_tell_apart, in_sentence, listing, number, with_unit

CheckStatus = Literal["pass", "fail", "not_checked"]


class Check(NamedTuple):
    id: str
    title: str
    status: CheckStatus
    required: float | None = None
    permitted: float | None = None
    permitted_from: float | None = None  # for a range
    permitted_values: tuple[float, ...] = ()  # for a list
    unit: str = ""
    utilisation: float | None = None
    reason: str = ""  # why it was not checked, or why it fails where there are no figures
    shaft: str = ""
    hub: str = ""
    optional: bool = False  # it runs only if certain inputs are given, and they were not

    @property
    def name(self) -> str:
        """The title, with the shaft and hub where the check is about one."""
        place = [f"{self.shaft} shaft"] * bool(self.shaft) + [f"hub {self.hub}"] * bool(self.hub)
        return f"{self.title} ({', '.join(place)})" if place else self.title

    @property
    def statement(self) -> str:
        """The comparison in a few words."""
        required, permitted = self.required, self.permitted
        if required is None or self.status == "not_checked":
            return self.reason
        if self.permitted_values:
            return self._against_list(required)
        limits = [limit for limit in (self.permitted_from, permitted) if limit is not None]
        digits = max((digits_to_tell_apart(required, limit) for limit in limits), default=4)
        has = with_unit(number(required, digits), self.unit)
        may = with_unit(" to ".join(number(limit, digits) for limit in limits), self.unit)
        if limits and permitted is None:
            return f"{has} against at least {may}"
        return f"{has} against {may} permitted" if limits else has

    @property
    def excess(self) -> float:
        """How badly it fails, for finding the nearest size: 0 for none, about 1 for far off."""
        if self.status != "fail":
            return 0.0
        if self.required is None:
            return 1.0
        ends = [n for n in (self.permitted_from, self.permitted) if n is not None]
        limits = self._neighbours(self.required) or ends
        gaps = [abs(self.required - n) / (abs(self.required) + abs(n) or 1) for n in limits]
        return 0.01 + 2 * math.atanh(min(0.999999, *gaps or [0.5]))

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"permitted_values": list(self.permitted_values), "statement": self.statement}

    def _against_list(self, required: float) -> str:
        has = with_unit(number(required, 6), self.unit)
        if self.status == "pass":
            return f"{has} is listed"
        near = listing(number(n, 6) for n in self._neighbours(required))
        return f"{has} is not listed; nearest {with_unit(near, self.unit)}"

    def _neighbours(self, required: float) -> list[float]:
        return neighbours(required, sorted(self.permitted_values))


def check_at(run: Run, production: Production, at: At) -> Check | None:
    """None where the check does not apply."""
    facts = run.facts(production.level, at)
    return check_on(run, production, facts) if production in facts.results else None


def check_on(run: Run, production: Production, facts: Facts) -> Check:
    """For one that applies to these facts."""
    rule, outcome, at = production.rule, facts.results[production], facts.at
    status: CheckStatus = "pass" if outcome is True else "fail" if outcome is False else "not_checked"
    reason = why_unknown(outcome, run.family.vocabulary) if status == "not_checked" else ""
    shaft, hub = "", ""
    if production.level == HUB:
        shaft, hub = run.layout.sides[at[SHAFT]], facts.values[HUB_NAME]
    low = required = permitted = None
    listed: tuple[float, ...] = ()
    calls, is_lower_limit, unit, is_ratio = _form(run.family, production)
    sides = [_side(call, facts.scope) for call in calls]
    if len(sides) == 3:
        low, required, permitted = sides
    elif sides and isinstance(sides[1], tuple):
        required, listed = sides
    elif is_lower_limit:
        low, required = sides
    elif sides:
        required, permitted = sides
    elif status == "fail":
        reason = listing(
            f"{in_sentence(quantity.title)}: {quantity.show(run.value(quantity.name, at))}"
            for quantity in map(run.family.vocabulary.quantity, rule.body_reads)
        )
    top = max(listed) if listed else permitted
    share = required / top if is_ratio and required is not None and top and top > 0 else None
    return Check(
        rule.id, rule.title, status, required, permitted, low, listed, unit, share, reason, shaft, hub
    )


@remembered
def _form(family: Family, check: Production) -> tuple[tuple[Call, ...], bool, str, bool]:
    """Its sides; whether the smaller is the coupling's own least figure, such as its smallest bore; its unit."""
    sides = check.logic.sides_at(family.levels)
    names = sides[0].names if sides else ()
    is_lower_limit = len(names) == 1 and family.vocabulary.quantities[names[0]].is_lower_limit
    return sides, is_lower_limit, *family.unit_of_check(check)


def why_unknown(unknown: Unknown, vocabulary: Vocabulary) -> str:
    """In mid-sentence form."""
    causes = sorted(unknown.causes)
    wanted = dict.fromkeys(cause.name for cause in causes if cause.kind == "input")
    others = dict.fromkeys(_cause_text(cause, vocabulary) for cause in causes if cause.kind != "input")
    return "; ".join([f"give {listing(wanted)}"] * bool(wanted) + list(others))


def _cause_text(cause: Cause, vocabulary: Vocabulary) -> str:
    if cause.kind in ("refer", "choice"):
        return in_sentence(cause.text).rstrip(".")
    title = in_sentence(vocabulary.quantities[cause.name].title)
    return f"the {title} is not on file" if cause.kind == "figure" else f"no rule gives the {title} here"


def _side(call: Call, scope: Scope) -> Any:
    try:
        value = call.on(*scope)
    except (ArithmeticError, ValueError):
        return None
    return None if type(value) is Unknown or (type(value) is float and not math.isfinite(value)) else value
