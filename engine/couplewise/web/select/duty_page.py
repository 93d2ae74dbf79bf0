"""What Select, Check and Replace share: the form, with the answer or the errors beside it."""

from collections.abc import Callable
from typing import Any

from starlette.responses import Response

from couplewise.errors import InputError, Problem
from couplewise.model.family import Family
from couplewise.presenting.lookups import families_json
from couplewise.selecting.application import Application, read_application
from couplewise.web.address import Address
from couplewise.web.select.form import Form
from couplewise.web.workbench import Visit

Content = dict[str, Any]


def duty_page(
    visit: Visit,
    template: str,
    address: Address,
    content: Callable[[Application], Content],
    installed: Family | None = None,
) -> Response:
    """`content` gives what the template shows beside the form, and may raise InputError."""
    application, shown = Application(), {}
    problems: tuple[Problem, ...] = ()
    try:
        application = read_application(address.inputs, visit.rule_base.vocabulary)
        shown = content(application)
    except InputError as error:
        problems = error.problems
    figures = visit.figures.about(application)
    return visit.page(
        template,
        422 if problems else 200,
        address=address,
        application=application,
        form=Form(visit.rule_base, figures, address, application, problems, installed),
        figures=figures,
        families=families_json(visit.rule_base),
        **shown,
    )
