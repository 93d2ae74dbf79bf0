"""HTML from the templates here. Everything that is filled in is escaped."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from couplewise.presenting.formulas import with_subscripts

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def render(template: str, **values: Any) -> str:
    return legal(environment().get_template(template).render(values))


def legal(text: str) -> str:
    """Without the control characters that HTML and SVG cannot hold."""
    return _NOT_IN_XML.sub("\ufffd", text)


def templates_in(*packages: str) -> FileSystemLoader:
    """Each tool and each set of pages keeps its templates beside its code."""
    top = Path(__file__).parents[1]
    return FileSystemLoader([found for name in packages for found in sorted((top / name).rglob("templates"))])


@cache
def environment() -> Environment:
    made = Environment(
        loader=templates_in("presenting", "reviewing"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters["symbols"] = _symbols
    return made


def _symbols(text: str) -> Markup:
    """T_KN with its subscript lowered."""
    return Markup("").join(
        Markup("<sub>{}</sub>").format(part) if lowered else escape(part)
        for part, lowered in with_subscripts(text)
    )
