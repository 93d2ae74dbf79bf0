"""Select, and the side-by-side comparison of its results."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from fastapi import APIRouter
from starlette.responses import RedirectResponse, Response

from couplewise.errors import InputError
from couplewise.loading.approvals import approvals_of
from couplewise.reading.files.rule_folder import APPLICATIONS
from couplewise.selecting.application import Application, load_application
from couplewise.web.address import Address
from couplewise.web.select.answering import address_of, answer, position_in
from couplewise.web.select.duty_page import Content, duty_page
from couplewise.web.select.filters import filters_for
from couplewise.web.select.form import duty_text
from couplewise.web.select.questions import Questions
from couplewise.web.select.ranking import Ranking, rankings_of, train_drawing
from couplewise.web.select.side_by_side import figure_rows, remark_rows
from couplewise.web.workbench import Visit

router = APIRouter()
_MOST_EXAMPLES = 24


class WorkedExample(NamedTuple):
    title: str
    duty: str
    address: Address


@router.get("/")
def select(visit: Visit) -> Response:
    address = replace(address_of(visit), size="", at="")

    def content(application: Application) -> Content:
        if not address.inputs:
            return {"examples": _examples(visit), "approvals": approvals_of(visit.rule_base)}
        selection, figures = answer(visit, address), visit.figures.about(application)
        rankings = rankings_of(selection)
        has_size = any(ranking.featured and ranking.sized for ranking in rankings)
        drawn = [ranking.featured or ranking.results[-1] for ranking in rankings]
        return {
            "selection": selection,
            "duty": duty_text(application, visit.rule_base.vocabulary, visit.us),
            "rankings": rankings,
            "train": train_drawing(drawn, figures) if has_size else "",
            "questions": Questions(address, application, figures),
            "filters": filters_for(visit.rule_base, address, application),
            "examples": _examples(visit),
        }

    return duty_page(visit, "select.html", address, content)


@router.get("/compare")
def compare(visit: Visit) -> Response:
    """The families named by `with`, or else the best of each type."""
    address = replace(address_of(visit, "with"), size="", family="")
    named = [one.id for one in visit.rule_base.families_named(visit.request.query_params.getlist("with"))]
    try:
        selection = answer(visit, address)
        ranking = Ranking(selection, position_in(selection, address))
    except InputError:  # the form shows what is wrong, beside its field
        return RedirectResponse(address.to("/", at=""), 303)
    compared = [result for result in ranking.results if result.family in named] or ranking.best
    if len(compared) == 1 and ranking.featured:  # one alone is held against the recommendation
        compared = list(dict.fromkeys([ranking.featured, *compared]))
    if not compared:
        return RedirectResponse(address.to("/", at=""), 303)
    figures = visit.figures.about(selection.application)
    return visit.page(
        "compare.html",
        address=address,
        selection=selection,
        ranking=ranking,
        compared=compared,
        figures=figures,
        rows=figure_rows(compared, figures),
        remarks=remark_rows(compared, ranking, figures),
    )


def _examples(visit: Visit) -> list[WorkedExample]:
    vocabulary, examples = visit.rule_base.vocabulary, []
    for path in sorted((visit.folder.path / APPLICATIONS).glob("*.yaml"))[:_MOST_EXAMPLES]:
        with suppress(InputError):  # it may not suit a changed vocabulary
            application = load_application(path, vocabulary)
            title, duty = (
                application.tag(vocabulary) or path.stem,
                duty_text(application, vocabulary, visit.us),
            )
            examples.append(WorkedExample(title, duty, Address.of(application, vocabulary)))
    return examples
