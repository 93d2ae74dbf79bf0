"""Puts an application to one family: the element first, then the smallest size that passes."""

from string import ascii_lowercase

from couplewise import limits
from couplewise.chaining.matcher import network_type
from couplewise.chaining.run import Run
from couplewise.compiling.family import Family
from couplewise.compiling.layout import ANYWHERE
from couplewise.compiling.quantities import DUTY
from couplewise.compiling.rulebase import RATED_TORQUE, REQUIRED_TORQUE
from couplewise.compiling.values import Known, Unknown
from couplewise.errors import InputError, Problem
from couplewise.justifying.verdicts import Verdicts, excess
from couplewise.reading.names import did_you_mean, similar
from couplewise.selecting.advice import advice_at
from couplewise.selecting.application import Application, figure_key
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.questions import questions_for
from couplewise.selecting.result import Result, Status, element_failures, failures_text
from couplewise.wording import in_sentence, listing, number


class Enquiry:
    def __init__(self, family: Family, engine: str | None = None, asked_by_name: bool = False) -> None:
        self.family, self._asked_by_name = family, asked_by_name
        self._network_type = network_type(engine)
        self._element_picker = family.vocabulary.picker("element")
        self._hub_picker = family.vocabulary.picker("hub")

    def select(self, application: Application) -> Result:
        if application.figures:
            cause = "a figure of your own belongs to one size; give it when you check that size"
            raise InputError(Problem(figure_key(*place), cause) for place in application.figures)
        return self._answer(application, None)

    def check(self, application: Application, size: str, *, suggest: bool = True) -> Result:
        """Holds one size against the application. `suggest` adds the size that would do if it fails."""
        self._refuse_unused_figures(application)
        result = self._answer(application, self.size_named(size, may_be_new=bool(application.figures)))
        if suggest and result.verdict == "fail":
            result.would_do = self._answer(Application(application.typed, application.values), None)
        return result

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

    def _answer(self, application: Application, installed: str | None) -> Result:
        result = self._with_element(application, installed)
        if result.status == "not_applicable":
            return result
        run = result.run
        unsuitable = bool(Verdicts(run).duty_failures())
        required = run.values.get(self.family.vocabulary.reported.get(REQUIRED_TORQUE, ""))
        if not installed:
            if referrals := [item.text for item in result.advice if item.effect == "refer"]:
                return self._without_size(result, "refer", " ".join(referrals))
            if isinstance(required, Unknown) and not unsuitable:
                return self._stopped(result, required)
            if not run.layout.sizes:
                return self._none_passes(result, f"No size is on file with the element {run.layout.element}.")
        run.try_sizes()
        verdicts = Verdicts(run)
        undecided: list[Assessment] = []
        for size in () if unsuitable else filter(verdicts.fits, range(len(run.layout.sizes))):
            assessment = Assessment(verdicts, size)
            lacking = assessment.lacking
            if lacking is None or any(cause.kind not in ("figure", "unset") for cause in lacking.causes):
                result.reservations += [
                    f"{other.size} may do, but its rating is not on file." for other in undecided
                ]
                return self._judged(result, assessment)
            undecided.append(assessment)
        return self._judged(result, undecided[0]) if undecided else self._failed(result, verdicts)

    def _with_element(self, application: Application, installed: str | None) -> Result:
        """The standard element, unless the user names another or the surroundings rule it out."""
        family, picker = self.family, self._element_picker
        named = application.values.get(picker.name) if picker else None
        elements = [
            e for e in family.catalogue.elements if not (picker and named) or picker.names.find(e) == named
        ]
        hub = self._hub_picked(application)
        runs: list[Run] = []
        for element in elements or family.catalogue.elements[:1]:
            layout = family.layout(element, hub, installed)
            run = Run(
                family,
                layout,
                application.values,
                application.given,
                application.figures,
                self._asked_by_name,
                self._network_type,
            )
            result = Result(
                application, run, advice_at(run, DUTY, ANYWHERE), list(runs), installed=bool(installed)
            )
            if refusals := [item for item in result.advice if item.effect == "refuse"]:
                raise InputError(
                    Problem(item.production.rule.about or "application", item.text) for item in refusals
                )
            reasons = [item.text for item in result.advice if item.effect == "not_applicable"]
            if not elements:
                reasons.append(
                    f"It is not made with the element {named}; it has {listing(family.catalogue.elements)}."
                )
            if (
                hub is not None
                and not installed
                and not family.layout(family.catalogue.elements[0], hub).fits
            ):
                reasons.append(f"It has no {str(hub).replace('_', ' ')} hub.")
            if reasons:
                result.status, result.reason = "not_applicable", reasons[0]
                return result
            if not Verdicts(run).duty_failures():
                return result
            runs.append(run)
        run = min(runs, key=lambda run: excess(Verdicts(run).duty_failures()))
        others = [other for other in runs if other is not run]
        return Result(application, run, advice_at(run, DUTY, ANYWHERE), others, installed=bool(installed))

    def _hub_picked(self, application: Application) -> Known | None:
        picker = self._hub_picker
        picked = application.values.get(picker.name) if picker else None
        return None if picker and picked == picker.default else picked

    def _judged(self, result: Result, assessment: Assessment) -> Result:
        """No check fails for this size; it remains to say how far that can be trusted."""
        result.assessment = assessment
        if referrals := [
            item.text for doubts in assessment.doubts for item in doubts.advice if item.effect == "refer"
        ]:
            return self._without_size(result, "refer", " ".join(referrals))
        if assessment.lacking is not None:
            return self._stopped(result, assessment.lacking)
        if result.installed:
            result.reservations += self._installed_element(result)
        elif self.family.incomplete:
            result.reservations.append(self.family.incomplete)
        result.status = "provisional" if result.reservations or any(assessment.doubts) else "selected"
        return result

    def _installed_element(self, result: Result) -> list[str]:
        """Nobody said which element is fitted, which matters if it had to be a special one or sets the rating."""
        picker, catalogue = self._element_picker, self.family.catalogue
        rated_by_element = catalogue.size_table and "element" in catalogue.size_table.keys
        if picker and picker.name not in result.run.given and (result.passed_over or rated_by_element):
            return [
                f"The element is taken to be {result.run.layout.element}. Give {picker.name} to confirm it."
            ]
        return []

    def _failed(self, result: Result, verdicts: Verdicts) -> Result:
        result.assessment = assessment = Assessment(verdicts, verdicts.nearest())
        stops = failures_text(result.failures)
        if result.installed:
            result.status, result.reason = "no_fit", f"{assessment.size} fails on {stops}."
            return result
        reason = f"No size passes. The nearest, {assessment.size}, fails on {stops}."
        if result.passed_over and verdicts.duty_failures():
            reason += f" That is with {result.run.layout.element}; {element_failures(result.passed_over)}."
        return self._none_passes(result, reason)

    def _none_passes(self, result: Result, reason: str) -> Result:
        if not self.family.incomplete:
            return self._without_size(result, "no_fit", reason)
        return self._without_size(result, "refer", f"{reason} {self.family.incomplete}")

    def _stopped(self, result: Result, unknown: Unknown) -> Result:
        """Something that the method cannot do without is unknown."""
        causes = sorted(unknown.causes)
        if referrals := [cause.text for cause in causes if cause.kind == "refer"]:
            return self._without_size(result, "refer", f"{' '.join(referrals)} Ask the maker.")
        result.missing = questions_for(causes, result)
        if not result.missing:
            quantities = self.family.vocabulary.quantities
            lacking = listing(in_sentence(quantities[cause.name].title) for cause in causes)
            return self._without_size(
                result, "refer", f"The {lacking} is not on file for this case. Ask the maker."
            )
        result.status, result.reason = "needs_input", " ".join(missing.message for missing in result.missing)
        return result

    def _without_size(self, result: Result, status: Status, reason: str) -> Result:
        result.status, result.reason = status, reason
        if self.family.incomplete:  # the maker will ask for these
            needs = {"rated": result.required_torque_nm, "peak": result.required_peak_torque_nm}
            if torques := [f"a {kind} torque of {number(nm)} Nm" for kind, nm in needs.items() if nm]:
                result.reason += f" The duty needs {listing(torques)}."
        return result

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


def size_on_file(family: Family, name: str, loosely: bool = True) -> str | None:
    """Case, spaces and hyphens do not count; nor, `loosely`, do the letters before the number."""
    sizes, typed = family.catalogue.sizes, _size_key(name)
    found = [size for size in sizes if _size_key(size) == typed]
    if loosely and not found:
        found = [size for size in sizes if _size_key(size).lstrip(ascii_lowercase) == typed]
    return found[0] if len(found) == 1 else None


def _size_key(name: str) -> str:
    return "".join(name.casefold().replace("-", " ").split())
