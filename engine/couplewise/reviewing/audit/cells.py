"""The cells that an audit goes through, each with all that is on file for the same size, element and hub."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from couplewise.errors import Place
from couplewise.model.audits import OWNERS
from couplewise.model.catalogue import KEY_FACTS, CatalogueTable, Figure
from couplewise.model.family import Family
from couplewise.model.printed_tables import PrintedTable
from couplewise.model.quantities import ELEMENT_NAME, SIZE_NAME, Quantity
from couplewise.model.values import Unknown, Value
from couplewise.wording import in_sentence

_DIGITS_AND_UNIT = re.compile(r"(\d+(?:\.\d+)?) ?(.*)")


class AuditedCell(NamedTuple):
    name: str  # of its figure
    text: str  # as printed
    row: str  # which cell it is, in words
    table: CatalogueTable  # that holds it, or else the ratings that it is held against
    place: Place
    values: dict[str, Value]
    least_digits: int = 2  # a rating of 3 is read as 3.0, or it would pass for 3.4

    @property
    def rounding(self) -> float:
        """Half of the last digit printed."""
        printed = _DIGITS_AND_UNIT.fullmatch(self.text)
        if not printed or not (digits := Decimal(printed[1])):
            return 0.0
        return 0.5 * 10.0 ** min(int(digits.as_tuple().exponent), digits.adjusted() + 1 - self.least_digits)

    def as_printed(self, quantity: Quantity) -> tuple[str, float]:
        """The figure in the unit of the page, and the size of that unit in the quantity's own."""
        printed, value = _DIGITS_AND_UNIT.fullmatch(self.text), self.values[self.name]
        if printed and printed[2] and float(printed[1]) and isinstance(value, float) and value:
            return self.text, value / float(printed[1])
        return quantity.show(value, 6), 1.0


def catalogue_cells(family: Family, names: Iterable[str]) -> Iterator[AuditedCell]:
    """A cell that holds for several elements or hubs comes once for each."""
    for of in OWNERS:
        for keys in family.catalogue.each(of):
            figures, values = _on_file(family, of, keys)
            for name in names:
                if name.startswith(f"{of}.") and not isinstance(values.get(name, Unknown()), Unknown):
                    yield _catalogue_cell(name, figures[name], values)


def printed_cells(family: Family, printed: PrintedTable, name: str) -> Iterator[AuditedCell]:
    """A table that names no element is for the standard one."""
    catalogue, quantities = family.catalogue, family.vocabulary.quantities
    assert catalogue.size_table  # a family without sizes does not load
    for cell in printed.cells:
        element = cell.headings.get(ELEMENT_NAME, catalogue.elements[0])
        keys = {"element": str(element), "size": str(cell.headings[SIZE_NAME])}
        values = _on_file(family, "coupling", keys)[1] | cell.headings | {name: cell.value}
        row = ", ".join(
            f"{in_sentence(quantities[fact].title)} {quantities[fact].show(value, 6)}"
            for fact, value in cell.headings.items()
        )
        # Such tables do round their smallest cells to one digit, such as 0.8 for 0.84.
        yield AuditedCell(name, cell.text, row, catalogue.size_table, cell.place, values, least_digits=1)


def _on_file(family: Family, of: str, keys: dict[str, str]) -> tuple[dict[str, Figure], dict[str, Value]]:
    figures: dict[str, Figure] = {}
    for owner in OWNERS[of]:
        figures |= family.catalogue.figures(owner, **keys)
    values = {name: figure.value for name, figure in figures.items()}
    return figures, values | {KEY_FACTS[key]: name for key, name in keys.items()}


def _catalogue_cell(name: str, figure: Figure, values: dict[str, Value]) -> AuditedCell:
    table = figure.table
    texts = {column: cell.text for column, cell in zip(table.grid.columns, figure.row.cells, strict=True)}
    row = ", ".join(f"{key} {texts[key]}" for key in table.keys) or "all sizes"
    return AuditedCell(name, texts[name.partition(".")[2]], row, table, figure.row.place, values)
