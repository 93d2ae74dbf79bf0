"""Why: the reasoning behind one family's result, and the files that record it."""

import json
from dataclasses import replace

from fastapi import APIRouter
from markupsafe import Markup
from starlette.responses import RedirectResponse, Response

from couplewise.errors import InputError
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning
from couplewise.presenting.sheet import sheet_html, sheet_pdf
from couplewise.reviewing.records.record import record_json
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.result import Result
from couplewise.selecting.result_graph import result_node
from couplewise.selecting.selection import Selection
from couplewise.web.address import Address
from couplewise.web.select.answering import address_of, answer, position_in
from couplewise.web.select.form import Form
from couplewise.web.select.questions import Questions
from couplewise.web.select.ranking import Ranking, rankings_of, train_drawing
from couplewise.web.why.every_size import all_sizes, size_rows
from couplewise.web.why.evidence import Evidence, Explanation
from couplewise.web.why.size_chart import HEIGHT, WIDTH, SizeChart, axes_of
from couplewise.web.workbench import Visit, download

router = APIRouter()


@router.get("/why")
def why(visit: Visit) -> Response:
    """Without a family, about the recommendation."""
    address = address_of(visit)
    try:
        selection = answer(visit, address)
        is_narrowed = address.family and not address.size
        every_family = answer(visit, replace(address, family="")) if is_narrowed else selection
        result = _result_in(selection, address)
    except InputError:  # the form shows what is wrong, beside its field
        return RedirectResponse(address.to("/check" if address.size else "/", at=""), 303)
    shown, figures = result.shown, visit.figures.about(selection.application)
    address = replace(address, family=result.family, at="" if result.installed else result.position)
    reasoning = Reasoning(shown, figures)
    whole, picture = Reasoning(shown, figures, all_sizes(shown)), Picture(reasoning)
    for box in picture.boxes.values():
        box.href = address.to("/why", node=box.id) + "#evidence"
    node = _node_in(result, address) or _first_to_show(reasoning)
    rankings = rankings_of(every_family)
    # The other coupling of a train is drawn as recommended, since this family may have no size there.
    drawn = [result if one.position == result.position else one.results[0] for one in rankings]
    return visit.page(
        "why.html",
        address=address,
        selection=selection,
        rankings=rankings,
        ranking=rankings[every_family.positions.index(result.position)],
        result=result,
        figures=figures,
        form=Form(visit.rule_base, figures, address, selection.application, (), None),
        savings=Questions(address, selection.application, figures).savings([result]),
        train=train_drawing(drawn, figures) if result.position else "",
        reasoning=reasoning,
        picture=Markup(picture.svg()),
        size_rows=size_rows(whole),
        headroom=headroom_of(shown),
        axes=axes_of(shown),
        node_shown=node,
        explanations=_explanations(whole, picture, node),
    )


@router.get("/why/evidence")
def evidence(visit: Visit) -> Response:
    address = address_of(visit)
    selection = answer(visit, address)
    result, figures = _result_in(selection, address), visit.figures.about(selection.application)
    shown = result.shown
    picture, whole = Picture(Reasoning(shown, figures)), Reasoning(shown, figures, all_sizes(shown))
    explanations = _explanations(whole, picture, _node_in(result, address))
    return visit.page("evidence.html", result=result, figures=figures, explanations=explanations)


@router.get("/why/chart")
def chart(visit: Visit) -> Response:
    address = address_of(visit)
    result = _result_in(answer(visit, address), address).shown
    if not (axes := axes_of(result)):
        raise InputError.at("chart", "this duty has no two figures to draw the sizes over.")
    drawn = SizeChart(result, *axes)
    return visit.page("chart.html", chart=drawn, figures=visit.figures, width=WIDTH, height=HEIGHT)


@router.get("/sheet.html")
def sheet(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(sheet_html(selection, visit.us, **_extent(visit)), f"{name}-sheet.html", "text/html")


@router.get("/sheet.pdf")
def pdf(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(sheet_pdf(selection, visit.us, **_extent(visit)), f"{name}-sheet.pdf", "application/pdf")


@router.get("/record.json")
def record(visit: Visit) -> Response:
    selection, name = _to_file(visit)
    return download(
        json.dumps(record_json(selection), allow_nan=False), f"{name}-record.json", "application/json"
    )


def _result_in(selection: Selection, address: Address) -> Result:
    return Ranking(selection, position_in(selection, address)).results[0]


def _node_in(result: Result, address: Address) -> str:
    """A link may name a step of the plain result, and then leads to the same step of the safe one."""
    owner, slash, step = address.node.partition("/")
    return f"{result.shown.key}{slash}{step}" if owner == result.key else address.node


def _extent(visit: Visit) -> dict[str, bool]:
    """How much of the reasoning a sheet has."""
    if (asked := visit.request.query_params.get("sheet", "")) not in ("", "full", "all"):
        raise InputError.at("sheet", "this must be 'full' or 'all', or be left out.")
    return {"full": asked == "full", "every_family": asked == "all"}


def _to_file(visit: Visit) -> tuple[Selection, str]:
    selection = answer(visit, address_of(visit, "sheet"))
    return selection, "-".join([selection.tag or "coupling", *selection.families])


def _explanations(reasoning: Reasoning, picture: Picture, node: str) -> list[Explanation]:
    """A box of the picture may stand for several nodes."""
    return Evidence(reasoning).of(picture.boxes[node].nodes if node in picture.boxes else [node])


def _first_to_show(reasoning: Reasoning) -> str:
    """The first table that gives a figure; failing that, any table, or the result."""
    tables = [step for step in reasoning.steps if reasoning.family.rules[step.rule].table]
    tables.sort(key=lambda step: not step.outcome[:1].isdigit())
    return tables[0].node if tables else result_node(reasoning.result.key)
