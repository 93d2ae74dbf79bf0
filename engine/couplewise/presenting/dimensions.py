"""The main figures of a size and of its shafts, for tables and drawings. What is not on file is None."""

from typing import NamedTuple

from couplewise.model.values import Unknown
from couplewise.presenting.figures import Figures
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.ordering import figure_of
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
    reported = result.method.vocabulary.reported

    def figure(mark: str) -> float | None:
        value = figure_of(result, reported[mark]) if mark in reported else None
        return value if isinstance(value, float) else None

    known = Dimensions(
        *map(figure, ("outer_diameter_mm", "length_mm", "gap_mm", "hub_diameter_mm", "mass_kg"))
    )
    return known._replace(gap=known.gap or spacer_gap(result))


def spacer_gap(result: Result) -> float | None:
    """The stated gap, for a size whose spacer is ordered to span it."""
    has_spacer = result.reported("gap_min_mm") is not None
    spans_it = result.found and has_spacer and "gap_mm" in result.method.vocabulary.reported
    return reported_number(result, "shaft_gap_mm") if spans_it else None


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


def is_assumed(result: Result, side: str) -> bool:
    """Whether the shaft is only that of a standard motor."""
    return result.method.vocabulary.shafts[side] in result.run.case.readings


def largest_bore(result: Result, side: str) -> float | None:
    """For a shaft that is not known: the thickest that any hub of this size takes, in mm."""
    run, name = result.run, result.method.vocabulary.reported.get("max_bore_mm", "")
    if not result.assessment or name not in run.levels:
        return None
    hubs = run.layout.hubs_of(result.assessment.index)[run.layout.sides.index(side)]
    return max((bore for hub in hubs if isinstance(bore := run.value(name, hub.at), float)), default=None)
