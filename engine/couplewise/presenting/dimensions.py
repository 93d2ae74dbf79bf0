"""The main figures of a size and of its shafts, for tables and drawings. What is not on file is None."""

from typing import NamedTuple

from couplewise.model.values import Unknown
from couplewise.presenting.figures import Figures
from couplewise.selecting.assessment import HubFit
from couplewise.selecting.ordering import order_of
from couplewise.selecting.result import Result
from couplewise.wording import fraction, number


class Dimensions(NamedTuple):
    """In mm and kg, with the first hub on each shaft."""

    outer_diameter: float | None
    length: float | None
    gap: float | None
    hub_diameter: float | None
    mass: float | None


def dimensions_of(result: Result) -> Dimensions:
    vocabulary, order = result.method.vocabulary, order_of(result)
    ordered = {quantity.title: value for quantity, value in order.figures} if order else {}

    def figure(mark: str) -> float | None:
        # Where a figure depends on the hubs, the order data has it under the same title.
        name = vocabulary.reported.get(mark)
        value = ordered.get(vocabulary.quantities[name].title, result.value(name)) if name else None
        return value if isinstance(value, float) else None

    return Dimensions(
        *map(figure, ("outer_diameter_mm", "length_mm", "gap_mm", "hub_diameter_mm", "mass_kg"))
    )


def reported_number(result: Result, mark: str) -> float | None:
    value = result.reported(mark)
    return value if isinstance(value, float) else None


def hub_figure(result: Result, fit: HubFit, mark: str) -> float | bool | None:
    """A marked fact, for one hub on its shaft."""
    name = result.method.vocabulary.reported.get(mark, "")
    value = result.run.value(name, fit.at) if name in result.run.levels else None
    return None if isinstance(value, Unknown | str | tuple) else value


def shaft_text(mm: float, figures: Figures, in_inches: bool | None = None) -> str:
    """A shaft is ordered in the unit that it was made in, whichever units are shown.

    Where the rules do not say which that is, an even fraction of an inch that is no whole mm tells.
    """
    inches = figures.vocabulary.units.convert(mm, "mm", "in")
    if in_inches is None:
        in_inches = bool(fraction(inches)) and abs(mm - round(mm, 1)) > 1e-6
    if in_inches:
        return f"{fraction(inches) or number(inches, 5)} in"
    metric = f"{number(mm, 6)} mm"
    return f"{figures.number(mm, 'mm')} ({metric})" if figures.us else metric


def bore_text(result: Result, fit: HubFit, figures: Figures) -> str:
    in_inches = hub_figure(result, fit, "inch_shaft")
    return shaft_text(fit.bore or 0, figures, in_inches if isinstance(in_inches, bool) else None)
