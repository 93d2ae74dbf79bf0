"""HTML from the workbench's templates. Everything that is filled in is escaped."""

import re
from functools import cache
from importlib.util import find_spec
from typing import Any
from urllib.parse import urlencode

from jinja2 import Environment, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from couplewise import wording
from couplewise.presenting import answer, comparison, pages, summary
from couplewise.presenting.outline import outline_svg
from couplewise.version import __version__

# A key, perhaps for one family alone: some_input, FAMILY.some_input.
_KEY = re.compile(r"(?<![\w.'])(?:[a-z][a-z0-9-]*\.)?([a-z]+(?:_[a-z]+)+)(?![\w'])(=)?")


def render(template: str, **values: Any) -> str:
    return pages.legal(_environment().get_template(template).render(values))


def link(path: str, **query: object) -> str:
    return f"{path}?{urlencode({key: value for key, value in query.items() if value})}".rstrip("?")


@pass_context
def _prose(context: Context, text: str) -> Any:
    """A message in the reader's units. It names an input by its key; a form knows it by its title."""
    inputs = context["visit"].rule_base.vocabulary.inputs

    def title(key: re.Match[str]) -> str:
        if not (given := inputs.get(key[1])):
            return key[0]
        name = f"“{given.title}”" if given.type == "yes/no" else wording.in_sentence(given.title)
        return f"{name} as " if key[2] else name

    figures = context.get("figures") or context["visit"].figures
    return context.environment.filters["symbols"](_KEY.sub(title, figures.text(text)))


@cache
def _environment() -> Environment:
    made = pages.environment().overlay(loader=pages.templates_in("web"), cache_size=100)
    made.filters = made.filters | {
        "number": wording.number,
        "sentence": wording.as_sentence,
        "in_sentence": wording.in_sentence,
        "prose": _prose,
        "zip": zip,
        "words": lambda name: str(name).replace("_", " "),
        "counted": lambda count, noun: f"{count:,} {noun}{'s' * (count != 1)}",
    }
    made.tests = made.tests | {"is_warning": lambda note: note.startswith("Warning:")}
    made.globals = {
        **made.globals,
        "summary": summary,
        "answer": answer,
        "comparison": comparison,
        "outline": lambda result, figures: Markup(outline_svg(result, figures)),
        "has_pdf": bool(find_spec("typst")),
        "link": link,
        "version": __version__,
    }
    return made
