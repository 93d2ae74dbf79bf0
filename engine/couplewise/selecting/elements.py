"""The first part of an enquiry: the duty stage, with each element in turn until one suits."""

from couplewise.chaining.matcher import Matcher
from couplewise.chaining.run import Run
from couplewise.errors import InputError, Problem
from couplewise.justifying.verdicts import Verdicts, excess
from couplewise.model.family import Family
from couplewise.model.values import Known
from couplewise.selecting.application import Application
from couplewise.selecting.result import Result
from couplewise.wording import listing


def with_element(
    family: Family,
    application: Application,
    installed: str | None,
    asked_by_name: bool,
    matcher: Matcher,
) -> Result:
    """The standard element, unless the user names another or the surroundings rule it out."""
    elements, hub = family.catalogue.elements, None
    is_picked = not application.given.isdisjoint(family.vocabulary.picking)
    if is_picked:
        elements, hub = _elements(family, application), _picked(family, application, "hub")
    runs: list[Run] = []
    for element in elements or family.catalogue.elements[:1]:
        layout = family.layout(element, hub, installed)
        values, given, case = application.values, application.given, application.case
        run = Run(family, layout, values, given, application.figures, asked_by_name, matcher, case)
        result = Result(application, run, runs, bool(installed))
        if (is_picked or run.is_advised_against) and (reason := _why_not_applicable(result, elements, hub)):
            return result.stopped("not_applicable", reason)
        if not run.fails:
            return result
        runs = [*runs, run]
    nearest = min(runs, key=lambda run: excess(Verdicts(run).duty_failures()))
    return Result(application, nearest, [run for run in runs if run is not nearest], bool(installed))


def refuse_contradictions(result: Result) -> None:
    if refusals := result.advised("refuse"):
        raise InputError(Problem(item.production.rule.about or "application", item.text) for item in refusals)


def _elements(family: Family, application: Application) -> tuple[str, ...]:
    picker, elements = family.vocabulary.picker("element"), family.catalogue.elements
    if not picker or picker.name not in application.values:
        return elements
    return tuple(
        element for element in elements if picker.names.find(element) == application.values[picker.name]
    )


def _picked(family: Family, application: Application, what: str) -> Known | None:
    picker = family.vocabulary.picker(what)
    picked = application.values.get(picker.name) if picker else None
    return None if picker and picked == picker.default else picked


def _why_not_applicable(result: Result, elements: tuple[str, ...], hub: Known | None) -> str:
    """Raises InputError if a rule refuses the application altogether."""
    refuse_contradictions(result)
    if reasons := result.advised("not_applicable"):
        return reasons[0].text
    family = result.method
    if not elements:
        named = _picked(family, result.application, "element")
        return f"It is not made with the element {named}; it has {listing(family.catalogue.elements)}."
    if (
        hub is not None
        and not result.installed
        and not family.layout(family.catalogue.elements[0], hub).has_hubs
    ):
        return f"It has no {str(hub).replace('_', ' ')} hub."
    return ""
