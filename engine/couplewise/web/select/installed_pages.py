"""Check and Replace: the pages that start from an installed coupling."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter
from starlette.responses import Response

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.stamped import families_stamped
from couplewise.presenting.alternatives import alternatives_table, basis_text
from couplewise.selecting.alternatives import alternatives_in
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import Result
from couplewise.selecting.selection import select_in
from couplewise.selecting.why_not import remedies_for
from couplewise.web.address import Address
from couplewise.web.select.answering import address_of, answer, at_one_position, position_input
from couplewise.web.select.duty_page import Content, duty_page
from couplewise.web.select.questions import Choice, Questions
from couplewise.web.select.ranking import train_drawing
from couplewise.web.workbench import Visit

router = APIRouter()


@router.get("/check")
def check(visit: Visit) -> Response:
    def content(address: Address, application: Application) -> Content:
        selection, figures = answer(visit, address), visit.figures.about(application)
        (result,) = selection.results
        questions = Questions(address, application, figures).needed([result])
        return {
            "selection": selection,
            "result": result,
            "train": train_drawing([result], figures) if result.position else "",
            "questions": questions,
            "safe": _safe_for(visit, result, application) if questions else None,
            "remedies": remedies_for(result.shown) if result.verdict == "fail" else [],
        }

    return _page(visit, "check.html", content)


@router.get("/alternatives")
def alternatives(visit: Visit) -> Response:
    def content(address: Address, application: Application) -> Content:
        family, engine = address.family or None, visit.workbench.engine
        answered = alternatives_in(visit.rule_base, application, family, address.size, engine)
        table = alternatives_table(answered, visit.figures) if answered.found else None
        links = {one.result.family: _check_link(address, one.result) for one in answered.found}
        return {"alternatives": answered, "table": table, "basis": basis_text(answered), "links": links}

    return _page(visit, "alternatives.html", content)


def _page(visit: Visit, template: str, answered: Callable[[Address, Application], Content]) -> Response:
    """First settles which coupling is meant, and asks where several could be."""
    rule_base = visit.rule_base
    address = at_one_position(address_of(visit), rule_base)
    stamped = families_stamped(rule_base, address.size) if address.size and not address.family else []
    family = stamped[0][0] if len(stamped) == 1 else None
    with suppress(InputError):  # told beside its field, once there is a size
        if address.family:
            (family,) = rule_base.families_named([address.family])
            address = replace(address, family=family.id)

    def content(application: Application) -> Content:
        if not address.size:
            return {}
        if len(stamped) > 1:
            which = [
                Choice(f"{one.name} {sizes[0]}", replace(address, family=one.id)) for one, sizes in stamped
            ]
            return {"asked": f"Several families have a size {address.size}. Which is it?", "which": which}
        if family and len(which := _positions(visit, address, application, family)) > 1:
            return {"asked": "This drive has several couplings. Where does this one sit?", "which": which}
        return answered(address, application)

    return duty_page(visit, template, address, content, family)


def _safe_for(visit: Visit, installed: Result, application: Application) -> Result | None:
    """The size of the same family that would do whatever the reply."""
    duty = replace(application, figures={})
    return select_in(visit.rule_base, duty, [installed.family], visit.workbench.engine).results[0].safe


def _check_link(address: Address, other: Result) -> str:
    """To the check of an alternative, which has its own element."""
    picker = other.method.vocabulary.picker("element")
    if picker and other.element and len(other.method.catalogue.elements) > 1:
        address = address.answering(picker.name, picker.choice(other.element))
    elif picker:
        address = address.answering(picker.name, "")
    return address.to("/check", family=other.family, size=other.size)


def _positions(visit: Visit, address: Address, application: Application, family: Family) -> list[Choice]:
    there = {one.case.position for one in at_each_position(Enquiry(family, "builtin"), application)}
    name = position_input(visit.rule_base)
    each = family.positions.each if family.positions else []
    return [Choice(one.title, address.answering(name, one.name)) for one in each if one.name in there]
