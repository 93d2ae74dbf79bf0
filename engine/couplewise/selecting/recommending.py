"""One recommendation for each position: the safe size that comes first in the order of preference."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from couplewise.model.preference import Preference
from couplewise.model.remembering import cached
from couplewise.model.values import Unknown
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.ranking import Ranking
from couplewise.selecting.result import Result
from couplewise.wording import as_sentence, count_in_words, few, in_sentence, listing


class Reason(NamedTuple):
    step: str  # the id of a step of the order
    text: str
    compared: tuple[Result, ...]


class Recommendation:
    def __init__(
        self, results: Sequence[Result], order: Sequence[Preference], candidates: list[Result]
    ) -> None:
        """`results` are all those of one position, and `candidates` the safe ones that meet every demand."""
        self._results, self._policy = results, candidates[0].policy
        self._ranking = ranking = Ranking(candidates)
        self._order = [s for s in order if not s.when or True in ranking.outcomes(s.when, candidates)]
        self._candidates = candidates
        # The sizes that are left before each step, and after the last. Only they need that step's rank.
        self._left = [candidates]
        for step in self._order:
            left = self._left[-1]
            ranks = ranking.ranks(step, left) if len(left) > 1 else [0.0]
            best = min(ranks)
            self._left.append([one for one, rank in zip(left, ranks, strict=True) if rank == best])
        self.result = min(self._left[-1], key=lambda one: one.family)

    @cached
    def ranked(self) -> list[Result]:
        return sorted(self._candidates, key=lambda one: (self._ranks[one], one.family))

    @cached
    def _ranks(self) -> dict[Result, tuple[float, ...]]:
        by_step = [self._ranking.ranks(step, self._candidates) for step in self._order]
        return {one: tuple([ranks[place] for ranks in by_step]) for place, one in enumerate(self._candidates)}

    @property
    def family(self) -> str:
        return self.result.family

    @property
    def size(self) -> str:
        return self.result.size or ""

    @property
    def position(self) -> str:
        return self.result.position

    @property
    def reasons(self) -> list[str]:
        """The first sentence says it all in short."""
        return [reason.text for reason in self.steps]

    @cached
    def best_of_each_type(self) -> list[Result]:
        """In the order of preference, so the recommendation comes first."""
        best: dict[object, Result] = {}
        for one in self.ranked:
            best.setdefault(one.reported("type") or one.family, one)
        return list(best.values())

    def to_confirm(self, result: Result) -> list[str]:
        """What is open about this coupling itself, as against the drive."""
        return self._ranking.points.get(result.shown, [])

    @cached
    def steps(self) -> list[Reason]:
        """A summary, and then each step that set some sizes aside."""
        left, steps = self.ranked, []
        for step, staying in zip(self._order, self._left[1:], strict=True):
            if others := [one for one in left if one not in staying]:
                steps.append(Reason(step.id, self._step_text(step, others), tuple(left)))
            left = [one for one in left if one in staying]
        if len(left) > 1:
            tied = few(_name(one) for one in left[1:])
            steps.append(Reason("tie", f"It ties with {tied}, and comes first by the alphabet.", tuple(left)))
        steps += [Reason("stock", text, (self.result,)) for text in self._about_stock()]
        return [Reason("summary", self.summary, tuple(self.ranked)), *steps]

    def why_not(self, family: str) -> str:
        """Why this family was not recommended, in a sentence or two."""
        result = next(one for one in self._results if one.family == family)
        other = result.safe
        if other is self.result:
            return f"{_name(other)} is the one that is recommended."
        if not other:
            return f"{result.method.name} has no safe size for this duty. {result.message}"
        if other not in self._ranks:
            return f"{_name(other)} was sized because it was asked for, but does not meet every demand."
        for step, ours, theirs in zip(self._order, self._ranks[self.result], self._ranks[other], strict=True):
            if ours != theirs:
                return f"{self._behind(step, other)} {step.because}".strip()
        return f"{_name(other)} ties with {_name(self.result)}, which comes first by the alphabet."

    def to_json(self) -> dict[str, Any]:
        return {
            "family": self.family,
            "size": self.size,
            "position": self.position or None,
            "reasons": self.reasons,
            "element": self.result.element,
            "best_of_each_type": [
                {"type": one.reported("type"), "family": one.family, "size": one.size}
                for one in self.best_of_each_type
            ],
        }

    @property
    def summary(self) -> str:
        """Why it is recommended, in short."""
        if (among := len(self._candidates)) == 1:
            return "The only safe size that meets every demand."
        met: list[str] = []
        deciding: list[str] = []
        for step, (left, staying) in zip(self._order, pairwise(self._left), strict=True):
            if len(staying) < len(left) and step.least:
                deciding.append(step.best)
            elif len(staying) < len(left) and not deciding:
                met.append(step.best)
                among = len(staying)
        which = f"that {listing(reversed(met))}" if met else "that are safe and meet every demand"
        if among == 1:
            return f"The only safe one of the sizes {which}."
        return as_sentence(f"{listing(deciding) or 'one'} of the {count_in_words(among)} {which}")

    def _about_stock(self) -> list[str]:
        result, policy = self.result, self._policy
        if result.not_stocked:
            return [f"{result.not_stocked} would do too, but is not in stock."]
        if policy and policy.stock and not policy.stocks(result.family, result.size, result.element):
            is_any = any(policy.stocks(one.family, one.size, one.element) for one in self.ranked)
            return ["It is not in stock." if is_any else "Nothing in stock suits, so it has to be ordered."]
        return []

    def _step_text(self, step: Preference, others: list[Result]) -> str:
        if step.least:
            return f"Next comes {self._behind(step, others[0], ', which')}"
        names = few(one.method.name for one in others)
        return f"Those that {step.best} come before {names}. {step.because}".strip()

    def _behind(self, step: Preference, other: Result, joint: str = "") -> str:
        name = _name(other) + joint
        if step.least:
            theirs, ours = self._ranking.values(step.least.name, [other, self.result])
            if isinstance(theirs, Unknown):
                return f"{name} has no {in_sentence(step.least.title)} on file."
            show = (
                self._policy.money if self._policy and step.least.reported_as == "price" else step.least.show
            )
            return f"{name} {step.worse}: {show(theirs)} against {show(ours)}."
        if step.prefer and isinstance(self._ranking.outcomes(step.prefer, [other])[0], Unknown):
            return f"{name} is not known to be among those that {step.best}."
        counted = other.method.vocabulary.reported.get("points_to_confirm")
        points = self._ranking.points[other] if step.prefer and counted in step.prefer.names else []
        return f"{name} {step.worse}" + (f". {points[0]}" if points else ".")


def recommend(results: Sequence[Result], order: Sequence[Preference], by_name: bool) -> Recommendation | None:
    """For the results of one position. None if no family has a safe size, or the rules state no order."""
    safe = [result.safe for result in results if result.safe and not result.installed]
    candidates = [one for one in safe if not by_name or _applies_unasked(one)]
    return Recommendation(results, order, candidates) if candidates and order else None


def _applies_unasked(result: Result) -> bool:
    """A family that is asked for by name is sized even for a demand that it is not made for."""
    return not Enquiry(result.method, "builtin").duty(result.application).advised("not_applicable")


def _name(result: Result) -> str:
    return f"{result.method.name} {result.size}"
