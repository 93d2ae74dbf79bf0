"""One family's whole answer: its result at each position, with the safe size of each."""

from dataclasses import replace
from operator import le

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.quantities import Input
from couplewise.model.remembering import remembered
from couplewise.model.rulebase import REQUIRED_PEAK, REQUIRED_TORQUE
from couplewise.model.values import TOLERANCE, Unknown
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import Result
from couplewise.selecting.safe_size import EveryReading, every_reading_of
from couplewise.wording import in_sentence, listing, number


def selected(enquiry: Enquiry, application: Application) -> list[Result]:
    """One result for each position."""
    return [_completed(enquiry, enquiry.select(one)) for one in at_each_position(enquiry, application)]


def checked(enquiry: Enquiry, application: Application, size: str, *, suggest: bool = True) -> Result:
    """`suggest` adds the size that would do, if this one fails."""
    application, *others = at_each_position(enquiry, application)
    if others and (positions := enquiry.family.positions):
        names = listing((one.case.position for one in (application, *others)), "or")
        raise InputError.at(
            positions.input, f"this drive has several couplings. Say which is meant: {names}."
        )
    result = _completed(enquiry, enquiry.check(application, size, suggest=False))
    if suggest and result.verdict == "fail":
        (result.would_do,) = selected(enquiry, replace(application, figures={}))
        result.shown.would_do = result.would_do
    return result


def _completed(enquiry: Enquiry, result: Result) -> Result:
    enquiry = enquiry.for_readings()
    every = result.every_reading = every_reading_of(enquiry, result)
    if every and every.safe:
        every.safe.every_reading = every
    elif every and result.found:
        for reading in every.standard:
            about = reading.about
            result.reservations.append(
                f"{'It does not pass' if result.installed else 'No size passes'} if the {in_sentence(about.title)}"
                f" is the usual {reading.label}. Give {about.name}."
            )
    sized = result.safe or (result if result.found else None)
    for one in {result, sized} if sized and result.application.hints else ():
        one.reservations += result.application.to_confirm * one.found
    if sized and (warning := _lighter_than_the_makers(enquiry, result, sized)):
        for one in {result, sized}:
            one.reservations += [warning] * one.found
            one.overridden = warning
    return result


def _lighter_than_the_makers(enquiry: Enquiry, result: Result, sized: Result) -> str:
    """A factor or class from the user stands, but never in silence where the maker's own asks for more."""
    application = result.application
    own = [given for given in _overriding(result.method) if _overrides(given, application)]
    if not own:
        return ""
    without = application.changed({given.name: None for given in own})
    duty = enquiry.begin(replace(without, figures={}) if without.figures else without)
    if _is_no_heavier(duty, sized, own):
        return ""
    makers = EveryReading(enquiry, enquiry.finish(duty))
    if any(missing.input == given.name for missing in makers.result.missing for given in own):
        return ""  # it is the reply to this family's own question
    stated = listing(
        f"{in_sentence(given.title)} of {given.show(application.values[given.name])}" for given in own
    )
    if not makers.covered and makers.result.status == "refer":
        return f"Without the given {stated}, the maker's method ends here: {makers.result.reason}"
    # Some makers hold their factor against the peak rating.
    for kind, own_need in enumerate(sized.duty_torques_nm):
        needs = [outcome.result.duty_torques_nm[kind] for outcome in makers.covered]
        if needs and max(needs) > own_need * (1 + TOLERANCE):
            result.makers_size = sized.makers_size = size = makers.safe.size if makers.safe else None
            may = "needs" if min(needs) == max(needs) else "may need"
            return (
                f"The given {stated} is lighter than the maker's own, which {may} {number(max(needs))} Nm"
                f" and gives {size or 'no size'}."
            )
    return ""


def _is_no_heavier(duty: Result, sized: Result, own: list[Input]) -> bool:
    """Whether the duty alone settles the maker's own figures, at torques within those that were sized for."""
    values, reported = duty.run.values, duty.method.vocabulary.reported
    if not duty.found or duty.advised("refer") or any(type(values[one.name]) is Unknown for one in own):
        return False
    peak = values.get(name := reported.get(REQUIRED_PEAK, ""))
    if type(peak) is Unknown and peak.blank_of != name:
        return False
    if type(values.get(reported.get(REQUIRED_TORQUE, ""))) is not float:
        return False
    return all(map(le, duty.duty_torques_nm, sized.duty_torques_nm))


@remembered
def _overriding(family: Family) -> list[Input]:
    return [given for given in family.vocabulary.inputs.values() if given.overrides is not None]


def _overrides(given: Input, application: Application) -> bool:
    if given.overrides is None or given.name not in application.values:
        return False
    described = application.description is not None  # a description stands for a machine, understood or not
    return not given.overrides or described or not application.given.isdisjoint(given.overrides)
