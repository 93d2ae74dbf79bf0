"""Why: the reasoning behind one family's result, and the files that record it."""

import json
from dataclasses import replace
from importlib.util import find_spec

from fastapi import APIRouter
from markupsafe import Markup
from starlette.responses import RedirectResponse, Response

from couplewise.errors import InputError
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning
from couplewise.presenting.sheet import sheet_html, sheet_pdf
from couplewise.reviewing.records.record import record_json
from couplewise.selecting.grounds import result_node
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.selection import Selection
from couplewise.web.select.answering import address_of, answer
from couplewise.web.why.every_size import all_sizes, size_rows
from couplewise.web.why.evidence import Evidence, Explanation
from couplewise.web.why.size_chart import HEIGHT, WIDTH, SizeChart, axes_of
from couplewise.web.workbench import Visit, download

router = APIRouter()


@router.get("/why")
def why(visit: Visit) -> Response:
    address = address_of(visit)
    try:
        selection = answer(visit, address)
        others = (
            selection if address.size or not address.family else answer(visit, replace(address, family=""))
        )
    except InputError:  # the form shows what is wrong, beside its field
        return RedirectResponse(address.to("/check" if address.size else "/"), 303)
    result = selection.results[0]
    address, figures = replace(address, family=result.family), visit.figures.about(result.application)
    reasoning = Reasoning(result, figures)
    whole, picture = Reasoning(result, figures, all_sizes(result)), Picture(reasoning)
    for box in picture.boxes.values():
        box.href = address.to("/why", node=box.id) + "#evidence"
    node = address.node or _first_to_show(reasoning)
    return visit.page(
        "why.html",
        address=address,
        selection=selection,
        others=others,
        result=result,
        figures=figures,
        reasoning=reasoning,
        picture=Markup(picture.svg()),
        size_rows=size_rows(whole),
        headroom=headroom_of(result),
        axes=axes_of(result),
        node_shown=node,
        explanations=_explanations(whole, picture, node),
        has_pdf=bool(find_spec("typst")),
    )


@router.get("/why/evidence")
def evidence(visit: Visit) -> Response:
    address = address_of(visit)
    result = answer(visit, address).results[0]
    figures = visit.figures.about(result.application)
    picture, whole = Picture(Reasoning(result, figures)), Reasoning(result, figures, all_sizes(result))
    return visit.page(
        "evidence.html", result=result, explanations=_explanations(whole, picture, address.node)
    )


@router.get("/why/chart")
def chart(visit: Visit) -> Response:
    address = address_of(visit)
    result = answer(visit, address).results[0]
    if not (axes := axes_of(result)):
        raise InputError.at("chart", "this duty has no two figures to draw the sizes over.")
    return visit.page(
        "chart.html", chart=SizeChart(result, *axes), figures=visit.figures, width=WIDTH, height=HEIGHT
    )


@router.get("/sheet.html")
def sheet(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(sheet_html(selection, visit.us), f"{name}-sheet.html", "text/html")


@router.get("/sheet.pdf")
def pdf(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(sheet_pdf(selection, visit.us), f"{name}-sheet.pdf", "application/pdf")


@router.get("/record.json")
def record(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(
        json.dumps(record_json(selection), allow_nan=False), f"{name}-record.json", "application/json"
    )


def _to_file(visit: Visit) -> tuple[Selection, str]:
    selection = answer(visit, address_of(visit))
    return selection, "-".join([selection.tag or "coupling", *selection.families])


def _explanations(reasoning: Reasoning, picture: Picture, node: str) -> list[Explanation]:
    """A box of the picture may stand for several nodes."""
    return Evidence(reasoning).of(picture.boxes[node].nodes if node in picture.boxes else [node])


def _first_to_show(reasoning: Reasoning) -> str:
    """The first table that gives a figure; failing that, any table, or the result."""
    tables = [step for step in reasoning.steps if reasoning.family.rules[step.rule].table]
    tables.sort(key=lambda step: not step.outcome[:1].isdigit())
    return tables[0].node if tables else result_node(reasoning.family.id)
