"""One family's whole answer: its result at each position, with the safe size of each."""

from dataclasses import replace

from couplewise.errors import InputError
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.makers_own import lighter_than_the_makers
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import Result
from couplewise.selecting.safe_size import every_reading_of
from couplewise.wording import in_sentence, listing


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
    if sized and (warning := lighter_than_the_makers(enquiry, result, sized)):
        for one in {result, sized}:
            one.reservations += [warning] * one.found
            one.overridden = warning
    return result
