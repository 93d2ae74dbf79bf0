"""The safe size: the smallest that passes under every reading of what was left unsaid."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from couplewise.errors import InputError
from couplewise.model.policy_rules import MAKERS_TORQUE
from couplewise.model.remembering import cached
from couplewise.model.values import TOLERANCE
from couplewise.selecting.application import Application
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.readings import Reading, readings_of, standard_readings
from couplewise.selecting.result import Result
from couplewise.wording import as_sentence, few, in_sentence, listing


class Outcome(NamedTuple):
    """The result under one reading of each open question."""

    readings: tuple[Reading, ...]
    result: Result
    share: float  # of all that the user may have meant

    @property
    def is_referred(self) -> bool:
        """No size can cover it: the maker wants to be asked, or forbids it."""
        result = self.result
        return not result.found and result.status in ("refer", "not_applicable") and not result.failures


class EveryReading:
    """One family's result under every reading, and what holds for them all."""

    def __init__(self, enquiry: Enquiry, result: Result, *, with_standard: bool = True) -> None:
        self.enquiry, self.result = enquiry, result
        self._installed = result.run.layout.sizes[0] if result.installed else None
        self.standard = tuple(standard_readings(result)) if with_standard else ()
        self.outcomes = self._outcomes()
        self.covered = [outcome for outcome in self.outcomes if not outcome.is_referred]

    @property
    def verdict(self) -> Literal["pass", "fail", "undecided"]:
        """On an installed size. It does fit its own shaft, so an assumed one cannot fail it."""
        if self.safe:
            return "pass"
        if not self.covered or not all(outcome.result.failures for outcome in self.covered):
            return "undecided"
        return "fail" if not self.standard or self.without_standard.verdict == "fail" else "undecided"

    @property
    def without_standard(self) -> "EveryReading":
        return self._without_standard if self.standard else self

    @cached
    def _without_standard(self) -> "EveryReading":
        return EveryReading(self.enquiry, self.result, with_standard=False)

    @cached
    def lightest(self) -> Result:
        return min(self.covered, key=_load).result if self.covered else self.result

    @cached
    def dead_end(self) -> Result | None:
        """The lightest reading, if every one ends without a size and without a further question."""
        if not self.outcomes or any(one.result.found or one.result.missing for one in self.outcomes):
            return None
        return self.lightest if self.covered else max(self.outcomes, key=lambda one: one.share).result

    @cached
    def exceptions(self) -> list[str]:
        """The readings that the safe size does not cover, each with the maker's reason."""
        by_reason: dict[str, dict[str, None]] = {}
        machines: list[
            str
        ] = []  # of the whole list, when the user named none; their reasons would fill a page
        for outcome in self.outcomes if self.safe else ():
            if outcome.is_referred:
                readings = [r for r in outcome.readings if r in self._always_referred] or outcome.readings
                case = " with ".join(reading.phrase for reading in readings)
                if all(reading.is_any_machine for reading in readings):
                    machines += [name for reading in readings for name in reading.machines]
                else:
                    by_reason.setdefault(outcome.result.reason, {})[case] = None
        stated = self.result.stated_exceptions if self.safe else []
        if machines:
            stated.append(f"Not for {few(dict.fromkeys(machines), 'or')}, which the maker refers or forbids.")
        return stated + [f"Not for {listing(cases, 'or')}: {reason}" for reason, cases in by_reason.items()]

    def place_for(self, outcomes: Sequence[Outcome]) -> int | None:
        """Among the sizes, of the first that passes under all these readings."""
        results = [outcome.result for outcome in outcomes if not outcome.is_referred]
        if not results or not all(result.found for result in results):
            return None
        if len({result.run.layout.element for result in results}) > 1:
            return None
        start = max(result.place or 0 for result in results)
        places = range(start, len(results[0].run.layout.sizes))
        return next((place for place in places if all(_passes(result, place) for result in results)), None)

    def _outcomes(self) -> list[Outcome]:
        application = self.result.application
        for reading in self.standard:
            application = reading.applied_to(application)
        # What a result asks for does not depend on a shaft, so only one that has a size is worked out again.
        first = self._answer(application) if self.standard and not readings_of(self.result) else self.result
        outcomes = list(self._explore(first or self.result, application, (), 1.0))
        return self._with_one_element(outcomes, application)

    def _explore(
        self, result: Result, application: Application, taken: tuple[Reading, ...], share: float
    ) -> Iterator[Outcome]:
        readings = readings_of(result)
        if not readings:
            yield Outcome(taken, result, share)
        total = sum(reading.weight for reading in readings)
        for reading in readings:
            read = reading.applied_to(application)
            if answer := self._answer(read):
                yield from self._explore(answer, read, (*taken, reading), share * reading.weight / total)

    def _with_one_element(self, outcomes: list[Outcome], application: Application) -> list[Outcome]:
        """Where a heavy reading needs another element, the lighter ones must do with that too."""
        found = [outcome for outcome in outcomes if outcome.result.found]
        picker = self.result.method.vocabulary.picker("element")
        elements = {outcome.result.run.layout.element for outcome in found}
        if len(elements) < 2 or not picker:
            return outcomes
        last = max(elements, key=self.result.method.catalogue.elements.index)
        read = Reading(picker, last, ((picker.name, picker.choice(last)),))
        self.standard += (read,)
        application = read.applied_to(application)
        return list(self._explore(self._answer(application) or self.result, application, (), 1.0))

    def _answer(self, application: Application) -> Result | None:
        """None for a reading that contradicts what was given."""
        try:
            if self._installed:
                return self.enquiry.check(application, self._installed, suggest=False)
            return self.enquiry.select(application)
        except InputError:
            return None

    @cached
    def _always_referred(self) -> set[Reading]:
        covered = {reading for outcome in self.covered for reading in outcome.readings}
        return {reading for outcome in self.outcomes for reading in outcome.readings} - covered

    @cached
    def safe(self) -> Result | None:
        if self.referral_is_likely:
            return None
        place = self.place_for(self.covered)
        if place is None:
            return None
        heaviest = max(self.covered, key=lambda outcome: (outcome.result.place, _load(outcome)))
        safe = heaviest.result
        if safe.place != place:
            safe = self.enquiry.select(safe.application, from_size=place)
        if safe is not self.result:
            safe.readings = [_standard_text(reading, safe) for reading in self.standard]
            safe.readings += [_heaviest_text(reading) for reading in heaviest.readings]
        return safe

    @property
    def referral_is_likely(self) -> bool:
        if len(self.covered) == len(self.outcomes):
            return False
        referred = sum(outcome.share for outcome in self.outcomes if outcome.is_referred)
        return referred >= 0.5 - TOLERANCE or any(reading.is_likely for reading in self._always_referred)


def every_reading_of(enquiry: Enquiry, result: Result) -> EveryReading | None:
    """None where nothing was left unsaid, so that the result is its own safe size."""
    return EveryReading(enquiry, result) if result.missing or standard_readings(result) else None


def _passes(result: Result, place: int) -> bool:
    if place == result.place:
        return True
    if not result.verdicts or not result.verdicts.fits(place):
        return False
    if result.verdicts.can_be_named(place):
        return True
    assessment = Assessment(result.verdicts, place)
    return assessment.lacking is None and not assessment.referrals


def _load(outcome: Outcome) -> tuple[float, float, float, bool]:
    """Of two that need the same torque, a class says more to the user than some machine that has it."""
    is_plain = not any(reading.is_any_machine for reading in outcome.readings)
    makers = outcome.result.reported(MAKERS_TORQUE)  # a company's minimum factor may level the readings
    return *outcome.result.duty_torques_nm, makers if isinstance(makers, float) else 0.0, is_plain


def _standard_text(reading: Reading, safe: Result) -> str:
    about = reading.about
    if not about.standard:
        return as_sentence(
            f"the {in_sentence(about.title)} is {reading.label}, which the heaviest reading needs"
        )
    standard = safe.method.vocabulary.quantities[about.standard]
    return as_sentence(
        f"the {in_sentence(about.title)} is taken as {reading.label} ({in_sentence(standard.title)})"
    )


def _heaviest_text(reading: Reading) -> str:
    if reading.is_any_machine:
        return f"The load is taken as the heaviest in the maker's list ({reading.label})."
    return (
        f"The {in_sentence(reading.about.title)} is taken as {reading.label}, the heaviest that it could be."
    )
