"""A factor or class from the user stands, but never in silence where the maker's own asks for more."""

from dataclasses import replace

from couplewise.model.quantities import Input
from couplewise.model.remembering import remembered
from couplewise.model.values import TOLERANCE
from couplewise.model.vocabulary import Vocabulary
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Result
from couplewise.selecting.safe_size import EveryReading, every_reading_of
from couplewise.wording import in_sentence, listing, number


def lighter_than_the_makers(enquiry: Enquiry, result: Result, sized: Result) -> str:
    """The point to confirm, if there is one. `sized` is the result or its safe one."""
    application = result.application
    own, without = _without_own(application, result.method.vocabulary)
    if not without:
        return ""
    duties = enquiry.for_duties()
    makers = duties.select(without)
    if any(missing.input == given.name for missing in makers.missing for given in own):
        return ""  # it is the reply to this family's own question
    every = None if makers.found else EveryReading(duties, makers)
    covered = [outcome.result for outcome in every.covered] if every else [makers]
    if not covered:
        return _ends_here(makers, own, application)
    # Some makers hold their factor against the peak rating.
    for kind, own_need in enumerate(sized.duty_torques_nm):
        needs = [one.duty_torques_nm[kind] for one in covered]
        if max(needs) > own_need * (1 + TOLERANCE):
            heaviest = enquiry.finish(covered[needs.index(max(needs))])
            if not every and not heaviest.found and heaviest.status == "refer" and not heaviest.failures:
                return _ends_here(makers, own, application)
            size = None if every and every.referral_is_likely else _safe_size(enquiry, heaviest)
            result.makers_size = sized.makers_size = size
            may = "needs" if min(needs) == max(needs) else "may need"
            return (
                f"The given {_stated(own, application)} is lighter than the maker's own, which {may}"
                f" {number(max(needs))} Nm and gives {size or 'no size'}."
            )
    return ""


def _safe_size(enquiry: Enquiry, result: Result) -> str | None:
    every = every_reading_of(enquiry, result)
    safe = every.safe if every else result.safe
    return safe.size if safe else None


def _ends_here(makers: Result, own: list[Input], application: Application) -> str:
    if makers.status != "refer":
        return ""
    return f"Without the given {_stated(own, application)}, the maker's method ends here: {makers.reason}"


def _stated(own: list[Input], application: Application) -> str:
    return listing(
        f"{in_sentence(given.title)} of {given.show(application.values[given.name])}" for given in own
    )


@remembered
def _without_own(application: Application, vocabulary: Vocabulary) -> tuple[list[Input], Application | None]:
    """The inputs that stand in the place of the maker's own figures, and the application without them."""
    own = [vocabulary.inputs[name] for name in application.values]
    own = [given for given in own if given.overrides is not None and _overrides(given, application)]
    if not own:
        return own, None
    without = application.changed({given.name: None for given in own})
    return own, replace(without, figures={}) if without.figures else without


def _overrides(given: Input, application: Application) -> bool:
    described = application.description is not None  # a description stands for a machine, understood or not
    return not given.overrides or described or not application.given.isdisjoint(given.overrides)
