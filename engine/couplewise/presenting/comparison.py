"""Sizes side by side: how large and heavy each is, and what it has in hand."""

from typing import NamedTuple

from couplewise.presenting.dimensions import dimensions_of, reported_number
from couplewise.presenting.figures import Figures
from couplewise.selecting.result import Result


class Compared(NamedTuple):
    """Each as it is shown, with its unit; empty where it is not on file."""

    type: str
    coupling: str
    diameter: str
    length: str
    mass: str
    margin: str
    radial: str
    angular: str


HEADINGS = Compared("Type", "Coupling", "Diameter", "Length", "Mass", "Margin", "Radial", "Angular")
LEGEND = "Margin: torque in hand beyond the factors used. Radial, angular: misalignment limits, each alone."


def compared(result: Result, figures: Figures) -> Compared:
    """For a result that has a size."""

    def shown(value: float | None, unit: str) -> str:
        return "" if value is None else figures.number(value, unit, 3)

    known, margin = dimensions_of(result), margin_of(result)
    return Compared(
        type_of(result),
        coupling_name(result),
        shown(known.outer_diameter, "mm"),
        shown(known.length, "mm"),
        shown(known.mass, "kg"),
        "" if margin is None else f"{int(100 * margin + 1e-6)} %",
        shown(reported_number(result, "max_radial_mm"), "mm"),
        shown(reported_number(result, "max_angular_deg"), "°"),
    )


def margin_of(result: Result) -> float | None:
    """By how much the torque may rise before a check on it fails: 0.1 for a tenth."""
    units = result.method.vocabulary.units
    loads = (units["Nm"].dimension, units["kW"].dimension)  # some makers rate by power
    shares = [
        check.utilisation
        for check in result.checks
        if check.utilisation and check.unit in units and units[check.unit].dimension in loads
    ]
    return 1 / max(shares) - 1 if shares else None


def coupling_name(result: Result) -> str:
    return name_and_size(result.method.name, result.size or "")


def name_and_size(name: str, size: str) -> str:
    """Two numbers in a row would read as one."""
    return f"{name} size {size}" if name[-1:].isdigit() and size[:1].isdigit() else f"{name} {size}".strip()


def type_of(result: Result) -> str:
    return str(result.reported("type") or "").replace("_", " ")


def trait_lines(result: Result) -> list[tuple[str, str]]:
    """Every trait by its title, with 'unknown' where neither the maker nor the type settles it."""
    quantities = result.method.vocabulary.quantities
    return [
        (quantities[name].title, "unknown" if value is None else quantities[name].show(value))
        for name, value in result.traits.items()
    ]
