"""What a bare number means.

In an address it is always in the input's own unit, so that a link is the same duty to everyone. In a
form it is in the unit shown beside the field. These functions carry a text from one to the other.
"""

from couplewise.errors import UnreadableError
from couplewise.model.quantities import Quantity
from couplewise.reading.values.units import Units


def us_unit(quantity: Quantity, units: Units) -> str:
    return (units[quantity.unit].us or quantity.unit) if quantity.unit in units else quantity.unit


def from_us_form(text: str, quantity: Quantity, units: Units) -> str:
    """`100` beside hp becomes `100 hp`."""
    return _with_unit(text, quantity, units, meant=us_unit(quantity, units), other=quantity.unit)


def for_us_form(text: str, quantity: Quantity, units: Units) -> str:
    """`75` in an address becomes `75 kW`. It is not converted, because rounding would change the duty."""
    return _with_unit(text, quantity, units, meant=quantity.unit, other=us_unit(quantity, units))


def _with_unit(text: str, quantity: Quantity, units: Units, meant: str, other: str) -> str:
    """A text that is read in the unit `meant`, also where bare numbers are taken in the `other`."""
    if not text or meant == other:
        return text

    def read(written: str, bare_unit: str) -> float | None:
        try:
            return units.read(written, meant, written_in=bare_unit)
        except UnreadableError:
            return None

    def explicit(written: str, space: str) -> str:
        value = read(written, meant)
        if value == read(written, other):  # it brings its own unit, or is no number
            return written
        suffixed = f"{written}{space}{meant}"
        if value is None or read(suffixed, other) == value:
            return suffixed
        return f"{value:.12g}{space}{meant}"  # it ends in a mark, as 95° does

    if quantity.type == "list":
        return " ".join(explicit(item, "") for item in text.split())
    return explicit(text, " ")
