"""Select and Check: the form, with its answer beside it."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from fastapi import APIRouter
from starlette.responses import Response

from couplewise.errors import InputError, Problem
from couplewise.justifying.checks import Check
from couplewise.loading.approvals import approvals_of
from couplewise.model.family import Family
from couplewise.presenting.lookups import families_json
from couplewise.reading.files.rule_folder import APPLICATIONS
from couplewise.selecting.application import load_application, read_application
from couplewise.selecting.result import Result
from couplewise.selecting.why_not import remedies_for
from couplewise.web.address import Address
from couplewise.web.select.answering import address_of, answer
from couplewise.web.select.form import Form, duty_text
from couplewise.web.select.questions import questions_of
from couplewise.web.workbench import Visit

router = APIRouter()
_MOST_EXAMPLES = 12


class WorkedExample(NamedTuple):
    title: str
    duty: str
    address: Address


@router.get("/")
def select(visit: Visit) -> Response:
    address = replace(address_of(visit), size="")
    return _page(visit, "select.html", address, None, is_complete=bool(address.inputs))


@router.get("/check")
def check(visit: Visit) -> Response:
    address, family = address_of(visit), None
    with suppress(InputError):  # told beside its field, once there is a size
        (family,) = visit.rule_base.families_named([address.family])
        address = replace(address, family=family.id)
    return _page(visit, "check.html", address, family, is_complete=bool(address.size))


def _page(
    visit: Visit, template: str, address: Address, family: Family | None, is_complete: bool
) -> Response:
    rule_base, selection = visit.rule_base, None
    problems: tuple[Problem, ...] = ()
    try:
        read_application(address.inputs, rule_base.vocabulary)
        selection = answer(visit, address) if is_complete else None
    except InputError as error:
        problems = error.problems
    results = selection.results if selection else []
    failing = [result for result in results if result.installed and result.verdict == "fail"]
    return visit.page(
        template,
        422 if problems else 200,
        address=address,
        form=Form(visit.figures, address, problems, family),
        selection=selection,
        figures=visit.figures.about(selection.application) if selection else visit.figures,
        questions=questions_of(results),
        remedies=remedies_for(failing[0]) if failing else [],
        fullest=_fullest,
        examples=_examples(visit),
        families=families_json(rule_base),
        approvals=approvals_of(rule_base),
    )


def _fullest(result: Result) -> list[Check]:
    """A bar for each check that has a utilisation; for a shaft, only the one that is nearest to failing."""
    bars: dict[str, list[Check]] = {}
    for check in result.checks:
        if check.utilisation is not None:
            bars.setdefault(check.shaft or check.name, []).append(check)
    return [max(checks, key=lambda c: (c.status == "fail", c.utilisation)) for checks in bars.values()]


def _examples(visit: Visit) -> list[WorkedExample]:
    vocabulary, examples = visit.rule_base.vocabulary, []
    for path in sorted((visit.folder.path / APPLICATIONS).glob("*.yaml"))[:_MOST_EXAMPLES]:
        with suppress(InputError):  # it may not suit a changed vocabulary
            application = load_application(path, vocabulary)
            title = application.tag(vocabulary) or path.stem
            examples.append(
                WorkedExample(
                    title, duty_text(application, vocabulary, visit.us), Address.of(application, vocabulary)
                )
            )
    return examples
