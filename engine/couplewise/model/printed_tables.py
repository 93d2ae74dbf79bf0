"""A table that an audit holds as the maker prints it, such as the power of each size at each speed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from couplewise.errors import MistakeError, Place
from couplewise.model.catalogue import KEY_FACTS
from couplewise.model.citations import Library
from couplewise.model.family import Family
from couplewise.model.grid import NOT_ON_FILE, Grid, Row
from couplewise.model.quantities import ELEMENT_NAME, SIZE_NAME, Quantity
from couplewise.model.report import Report
from couplewise.model.values import Known
from couplewise.reading.values.names import did_you_mean, similar


class PrintedCell(NamedTuple):
    text: str  # as printed, with the table's unit
    value: Known
    headings: dict[str, Known]  # those of its row and of its column, by fact
    place: Place  # of the row


class PrintedTable:
    """The first columns are named, and head the rows. The other headings are values of `across`."""

    def __init__(
        self,
        entry: Mapping[str, Any],
        place: Place,
        figure: Quantity,
        family: Family,
        library: Library,
        report: Report,
    ) -> None:
        self._family, self._attempt = family, report.attempt
        self._figure, self._unit = figure, entry.get("cells_in", "")
        self.source = library.citation(entry, place)
        self.cells: list[PrintedCell] = []
        grid, before = Grid(entry, place, report), len(report.findings)
        quantities = family.vocabulary.quantities
        named = [name for name in grid.columns if KEY_FACTS.get(name, name) in quantities]
        self._down = {grid.columns.index(name): KEY_FACTS.get(name, name) for name in named}
        self._across = KEY_FACTS.get(entry["across"], entry["across"])
        self.facts = [*self._down.values(), self._across]
        if not report.attempt(place.at("across"), self._check_facts):
            return
        self._headings = {
            index: report.attempt(place.at("columns"), self._heading, self._across, text)
            for index, text in enumerate(grid.columns)
            if index not in self._down
        }
        report.attempt(place.at("cells_in"), self._value, f"1 {self._unit}".strip())
        if len(report.findings) == before:
            for row in grid.rows:
                report.attempt(row.place, self._add, row)

    def _check_facts(self) -> bool:
        self._family.vocabulary.quantity(self._across)
        if SIZE_NAME not in self.facts:
            mend = "Give it a column `size`, or write `across: size`."
            raise MistakeError("bad-audit", "the table does not say which size a cell is for.", mend)
        return True

    def _add(self, row: Row) -> None:
        down = {fact: self._heading(fact, row.cells[index].text) for index, fact in self._down.items()}
        for index, heading in self._headings.items():
            if heading is not None and row.cells[index].text not in ("-", NOT_ON_FILE):
                text = f"{row.cells[index].text} {self._unit}".strip()
                headings = down | {self._across: heading}
                self.cells.append(PrintedCell(text, self._value(text), headings, row.place))

    def _value(self, text: str) -> Known:
        return self._figure.cell_value(text, self._family.vocabulary.units)

    def _heading(self, fact: str, text: str) -> Known:
        catalogue, vocabulary = self._family.catalogue, self._family.vocabulary
        on_file = {SIZE_NAME: catalogue.sizes, ELEMENT_NAME: catalogue.elements}.get(fact)
        if on_file is None:
            return vocabulary.quantities[fact].cell_value(text, vocabulary.units)
        if text not in on_file:
            kind = vocabulary.quantities[fact].title.lower()
            mend = did_you_mean(similar(text, on_file)) + "Spell it as the catalogue does."
            raise MistakeError("unknown-reference", f"{self._family.name} has no {kind} '{text}'.", mend)
        return text
