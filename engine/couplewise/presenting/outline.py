"""The chosen coupling as a dimensioned outline. Only a figure that is on file gets a dimension line."""

from typing import Any

from couplewise.presenting.comparison import coupling_name
from couplewise.presenting.dimensions import Dimensions, bore_text, dimensions_of, hub_figure, is_assumed
from couplewise.presenting.figures import Figures
from couplewise.presenting.pages import render
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.result import Result

_WIDTH, _HEIGHT = 340, 190
_MIDDLE, _AXIS = 170, 92
_ROOM = (150, 112)  # for the coupling itself


def outline_svg(result: Result, figures: Figures) -> str:
    """Empty if there is no size, or if none of its dimensions is on file."""
    known = dimensions_of(result)
    if not result.size or not (known.outer_diameter or known.length):
        return ""
    fits = [next(iter(fits), None) for fits in result.hubs.values()]
    shape = _shape(known, max([fit.bore or 0 for fit in fits if fit], default=0))
    scale = min(_ROOM[0] / shape["length"], _ROOM[1] / shape["diameter"])
    half = {name: round(value * scale / 2, 1) for name, value in shape.items()}

    def label(mm: float | None, sign: str = "") -> str:
        return sign + figures.number(mm, "mm") if mm else ""

    return render(
        "outline.svg",
        title=f"Outline of {coupling_name(result)}",
        width=_WIDTH,
        height=_HEIGHT,
        middle=_MIDDLE,
        axis=_AXIS,
        half=half,
        has_spacer=shape["gap"] > 0.45 * shape["diameter"],
        sides=[
            _side(result, fit, sign, half, scale, figures) for fit, sign in zip(fits, (-1, 1), strict=False)
        ],
        diameter=label(known.outer_diameter, "Ø "),
        length=label(known.length),
        gap=label(known.gap),
    )


def _shape(known: Dimensions, bore: float) -> dict[str, float]:
    """What is not on file gets a usual proportion, so that there is something to draw. It is never shown."""
    diameter = known.outer_diameter or max(known.length or 0, 2 * bore)
    length = known.length or (known.gap or 0) + 0.8 * diameter
    gap = min(known.gap or 0.12 * length, 0.9 * length)
    hub = min(max(known.hub_diameter or 0.6 * diameter, 1.15 * bore), diameter)
    flange = min(0.14 * diameter, 0.2 * (length - gap))
    return {"diameter": diameter, "length": length, "gap": gap, "hub": hub, "body": gap + 2 * flange}


def _side(
    result: Result, fit: HubFit | None, sign: int, half: dict[str, float], scale: float, figures: Figures
) -> dict[str, Any]:
    hub_length = hub_figure(result, fit, "hub_length_mm") if fit else None
    return {
        "sign": sign,
        "radius": round(fit.bore * scale / 2 if fit and fit.bore else half["hub"] / 2, 1),
        "bore": _bore_lines(result, fit, figures) if fit else [],
        "hub_length": f"hub {figures.number(hub_length, 'mm')} long" if hub_length else "",
    }


def _bore_lines(result: Result, fit: HubFit, figures: Figures) -> list[str]:
    lines = f"Ø {bore_text(result, fit, figures)}".replace(" (", "\n(").split("\n")
    return lines + ["assumed"] * is_assumed(result, fit.shaft)
