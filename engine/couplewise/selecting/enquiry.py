"""Puts an application to one family: the element first, then the smallest size that passes."""

from dataclasses import replace
from string import ascii_lowercase

from couplewise import limits
from couplewise.chaining.matcher import matcher_named
from couplewise.chaining.run import Run
from couplewise.errors import InputError, Problem
from couplewise.justifying.verdicts import Verdicts
from couplewise.model.family import Family
from couplewise.model.rulebase import RATED_TORQUE, REQUIRED_PEAK, REQUIRED_TORQUE
from couplewise.model.stamped import sizes_stamped
from couplewise.model.values import Unknown
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.selecting.application import Application, figure_key
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.elements import refuse_contradictions, with_element
from couplewise.selecting.heeding import unchecked_loads
from couplewise.selecting.questions import questions_for
from couplewise.selecting.remarks import element_failures, failures_text
from couplewise.selecting.result import Missing, Result
from couplewise.wording import in_sentence, listing


class Enquiry:
    def __init__(self, family: Family, engine: str | None = None, asked_by_name: bool = False) -> None:
        self.family, self._asked_by_name = family, asked_by_name
        self._engine, self._matcher = engine, matcher_named(engine)

    def for_readings(self) -> "Enquiry":
        """They are what-if runs, which take the quicker matcher unless the user named one."""
        return self if self._engine else Enquiry(self.family, "builtin", self._asked_by_name)

    def for_duties(self) -> "Enquiry":
        return _DutyEnquiry(self.family, self._engine, self._asked_by_name)

    def select(self, application: Application, from_size: int = 0) -> Result:
        """`from_size` passes over the smaller sizes, which fail under another reading."""
        if application.figures:
            cause = "a figure of your own belongs to one size; give it when you check that size"
            raise InputError(Problem(figure_key(*place), cause) for place in application.figures)
        return self._answer(application, None, from_size)

    def check(self, application: Application, size: str, *, suggest: bool = True) -> Result:
        """Holds an installed size against the application. `suggest` adds the size that would do if it fails."""
        result = self.consider(application, size)
        if suggest and result.verdict == "fail":
            result.would_do = self._answer(replace(application, figures={}), None)
        return _with_fitted_element(result) if result.found else result

    def consider(self, application: Application, size: str) -> Result:
        """Holds one size against the application, with whichever element suits."""
        self._refuse_unused_figures(application)
        return self._answer(application, self._size_meant(application, size))

    def _size_meant(self, application: Application, stamp: str) -> str:
        """A stamp may leave out the design. Then it is the plainest one that suits, by its gap above all."""
        if size_on_file(self.family, stamp) or application.figures:
            return self.size_named(stamp, may_be_new=bool(application.figures))
        sizes = sizes_stamped(self.family, stamp)
        ratings = {self.family.rating_of(size) for size in sizes}
        if len(ratings) > 1:
            raise InputError.at("size", f"'{stamp}' may be {listing(sizes, 'or')}. Say which.")
        if len(sizes) < 2:
            return sizes[0] if sizes else self.size_named(stamp)
        gap = self.family.vocabulary.reported.get("shaft_gap_mm", "")
        spanning = (size for size in sizes if not _fails_on(gap, self._answer(application, size)))
        return next(spanning, sizes[0])

    def size_named(self, name: str, *, may_be_new: bool = False) -> str:
        """As the maker prints it. A size that is not on file can be checked with the user's figures."""
        sizes = self.family.catalogue.sizes
        if found := size_on_file(self.family, name) or (
            may_be_new and " ".join(name.split())[: limits.VALUE_LENGTH]
        ):
            return found
        hint = f"{did_you_mean(similar(name, sizes, 2))}Its sizes are {', '.join(sizes)}."
        rating = self.family.vocabulary.reported.get(RATED_TORQUE)
        raise InputError.at(
            "size", f"{self.family.name} has no size '{name}' on file. {hint} For another, give {rating}."
        )

    def duty(self, application: Application) -> Result:
        """What follows from the duty alone, with the standard element. No size is tried."""
        family, application = self.family, application.for_family(self.family.id)
        layout, values = family.layout(family.catalogue.elements[0]), application.values
        given, by_name = application.given, self._asked_by_name
        run = Run(family, layout, values, given, {}, by_name, self._matcher, application.case)
        result = Result(application, run, (), False)
        refuse_contradictions(result)
        return result

    def finish(self, result: Result, from_size: int = 0) -> Result:
        """Tries the sizes on a duty that has not stopped the method."""
        result = self._first_to_pass(result, from_size) if result.found else result
        return _with_every_load_checked(result) if result.found else result

    def _answer(self, application: Application, installed: str | None, from_size: int = 0) -> Result:
        application = application.for_family(self.family.id)
        result = with_element(self.family, application, installed, self._asked_by_name, self._matcher)
        return self.finish(_unless_stopped(result) if result.found and not installed else result, from_size)

    def _first_to_pass(self, result: Result, from_size: int) -> Result:
        run = result.run
        if not run.layout.sizes:
            return _none_passes(result)
        suits = not run.fails
        result.verdicts = verdicts = Verdicts(run)
        undecided: list[Assessment] = []  # they fail nothing, but a figure that matters is not on file
        for size in verdicts.fitting(from_size) if suits else ():
            if verdicts.can_be_named(size):
                return _named(result, size, undecided)
            assessment = Assessment(verdicts, size)
            lacking = assessment.lacking
            if lacking is None or any(cause.kind not in ("figure", "unset") for cause in lacking.causes):
                return _judged(result, assessment, undecided)
            undecided.append(assessment)
        return _judged(result, undecided[0], []) if undecided else _none_passes(result)

    def _refuse_unused_figures(self, application: Application) -> None:
        """A figure that no rule looks at would give false comfort."""
        if not application.figures:
            return
        family = self.family
        used = {name for production in family.productions for name in production.reads}
        checked = sorted(name for name in family.rests_on_checks if name in family.vocabulary.givable_figures)
        cause = f"no rule of {family.name} uses this figure. Its checks use {', '.join(checked)}."
        if unused := [place for place in application.figures if place[0] not in used]:
            raise InputError(Problem(figure_key(*place), cause) for place in unused)


class _DutyEnquiry(Enquiry):
    """Goes as far as the required torques, and tries no size."""

    def finish(self, result: Result, from_size: int = 0) -> Result:
        name = self.family.vocabulary.reported.get(REQUIRED_PEAK, "")
        peak = result.run.values.get(name)
        if result.found and type(peak) is Unknown and peak.blank_of != name:
            return _stopped_by(peak, result)
        return result


def _unless_stopped(result: Result) -> Result:
    """By the duty alone: the maker wants to be asked, or the required torque is unknown."""
    if result.run.is_advised_against and (referrals := result.advised("refer")):
        return result.stopped("refer", " ".join(item.text for item in referrals))
    required = result.run.values.get(result.method.vocabulary.reported.get(REQUIRED_TORQUE, ""))
    if type(required) is Unknown and not result.run.fails:
        return _stopped_by(required, result)
    return result


def _fails_on(name: str, result: Result) -> bool:
    checks = (result.method.rules.get(check.id) for check in result.failures)
    return any(rule and name in rule.reads for rule in checks)


def _judged(result: Result, assessment: Assessment, undecided: list[Assessment]) -> Result:
    """No check fails for this size, but something may still keep it from being named."""
    result.place, result.assessment = assessment.index, assessment
    if referrals := assessment.referrals:
        return result.stopped("refer", " ".join(referrals))
    if assessment.lacking is not None:
        return _stopped_by(assessment.lacking, result)
    return _named(result, assessment.index, undecided)


def _named(result: Result, size: int, undecided: list[Assessment]) -> Result:
    result.place = size
    for other in undecided:
        result.reservations.append(f"{other.size} may do, but its rating is not on file.")
    for demand in result.method.unheeded:
        if result.application.values.get(demand.name, demand.default) != demand.default:
            result.reservations.append(f"No rule of this family looks at {demand.name}.")
    if result.method.incomplete and not result.installed:
        result.reservations.append(result.method.incomplete)
    return result


def _with_every_load_checked(result: Result) -> Result:
    """A load or demand that the user states is never a footnote under a pass."""
    unchecked, wanting = unchecked_loads(result)
    if not unchecked:
        return result
    stated = listing(
        f"{given.name} ({given.show(result.application.values[given.name])})" for given in unchecked
    )
    result.missing = questions_for(sorted(wanting), result)
    if result.missing:
        asked = " ".join(missing.message for missing in result.missing)
        return result.stopped("needs_input", f"{asked} Without that, {stated} cannot be checked.")
    return result.stopped("refer", f"Nothing on file for this family checks {stated}. Ask the maker.")


def _with_fitted_element(result: Result) -> Result:
    """An element that nobody named matters if the standard one fails, or if it sets the rating."""
    picker, catalogue = result.method.vocabulary.picker("element"), result.method.catalogue
    if not picker or picker.name in result.run.given:
        return result
    element = result.run.layout.element
    if result.passed_over:
        question = (
            f"It passes with {element}, but {element_failures(result.passed_over)}. Give {picker.name}."
        )
        result.missing = [Missing(picker.name, question, tuple(map(picker.choice, catalogue.elements)))]
        return result.stopped("needs_input", question)
    if catalogue.size_table and "element" in catalogue.size_table.keys:
        result.reservations.append(f"The element is taken to be {element}. Give {picker.name} to confirm it.")
    return result


def _none_passes(result: Result) -> Result:
    return result.stopped(
        "refer" if result.method.incomplete and not result.installed else "no_fit", _what_stops
    )


def _what_stops(result: Result) -> str:
    element, stops = result.run.layout.element, failures_text(result.failures)
    if result.installed:
        return f"{result.size} fails on {stops}."
    if not result.nearest:
        return f"No size is on file with the element {element}. {result.method.incomplete}".strip()
    reason = f"No size passes. The nearest, {result.nearest}, fails on {stops}."
    picker = result.method.vocabulary.picker("hub")
    if (
        picker
        and result.run.values[picker.name] != picker.default
        and any(check.shaft for check in result.failures)
    ):
        reason += f" Only {picker.show(result.run.values[picker.name])} hubs were tried."
    if result.passed_over and result.run.fails:
        reason += f" That is with {element}; {element_failures(result.passed_over)}."
    return f"{reason} {result.method.incomplete}".strip()


def _stopped_by(unknown: Unknown, result: Result) -> Result:
    """Something that the method cannot do without is unknown."""
    causes = sorted(unknown.causes)
    if referrals := [cause.text for cause in causes if cause.kind == "refer"]:
        return result.stopped("refer", f"{' '.join(referrals)} Ask the maker.")
    result.missing = questions_for(causes, result)
    if result.missing:
        return result.stopped("needs_input", " ".join(missing.message for missing in result.missing))
    lacking = listing(in_sentence(result.method.vocabulary.quantities[cause.name].title) for cause in causes)
    return result.stopped("refer", f"The {lacking} is not on file for this case. Ask the maker.")


def size_on_file(family: Family, name: str, loosely: bool = True) -> str | None:
    """Case, spaces and hyphens do not count; nor, `loosely`, do the letters before the number."""
    sizes, typed = family.catalogue.sizes, _size_key(name)
    found = [size for size in sizes if _size_key(size) == typed]
    if loosely and not found:
        found = [size for size in sizes if _size_key(size).lstrip(ascii_lowercase) == typed]
    return found[0] if len(found) == 1 else None


def _size_key(name: str) -> str:
    return "".join(name.casefold().replace("-", " ").split())
