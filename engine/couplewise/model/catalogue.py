"""A family's catalogue: its elements, sizes and hubs, and the cited figures of each."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from couplewise.errors import Place
from couplewise.model.citations import Library, Note
from couplewise.model.grid import FOOTNOTE_MARK, NOT_ON_FILE, Grid, Row
from couplewise.model.quantities import ELEMENT_NAME, HUB_NAME, SIZE_NAME, Quantity
from couplewise.model.report import Report
from couplewise.model.values import Cause, Unknown, Value
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import did_you_mean, similar

# The columns that say which row is which, and the facts that they fill.
KEY_FACTS = {"size": SIZE_NAME, "element": ELEMENT_NAME, "hub": HUB_NAME}
_ALLOWED_KEYS = {"element": ("element",), "coupling": ("size", "element"), "hub": ("size", "element", "hub")}


class Figure(NamedTuple):
    value: Value
    table: "CatalogueTable"
    row: Row
    notes: tuple[Note, ...]


class CatalogueTable:
    def __init__(
        self, entry: Mapping[str, Any], place: Place, vocabulary: Vocabulary, library: Library, report: Report
    ) -> None:
        self.id: str = entry["id"]
        self.title: str = entry["title"]
        self.of: str = entry["of"]
        self.remark: str = entry.get("remark", "")
        self.by: str = entry.get("by", "")  # rows are found by this figure of the thing, such as its bush
        self.place = place
        self.source, self.notes = library.citation(entry, place), library.notes(entry, place)
        self.grid = grid = Grid(entry, place, report, library)
        self.keys = (
            (self.by,) if self.by else tuple(key for key in _ALLOWED_KEYS[self.of] if key in grid.columns)
        )
        self.quantities: dict[int, Quantity] = {}
        self.rows: dict[tuple[str, ...], dict[str, Figure]] = {}
        self.row_places: dict[tuple[str, ...], Place] = {}
        for index, column in enumerate(grid.columns):
            name = f"{self.of}.{column}"
            if column not in self.keys and (
                quantity := report.attempt(place.at("columns"), vocabulary.quantity, name)
            ):
                self.quantities[index] = quantity
        if all(map(grid.require, self.keys)):
            for row in grid.rows:
                self._add(row, vocabulary, report)
        kept = {at.path[-1] for at in self.row_places.values()}
        # Other tables may name a row that was lost to a mistake, which is no mistake of theirs.
        self.lost_cells = {
            FOOTNOTE_MARK.sub("", cell)
            for i, row in enumerate(entry["rows"])
            if i not in kept
            for cell in row
        }
        self.is_whole = len(kept) == len(entry["rows"]) and (
            len(self.keys) + len(self.quantities) == len(grid.columns)
        )

    def _add(self, row: Row, vocabulary: Vocabulary, report: Report) -> None:
        cells = [row.cells[self.grid.columns.index(key)] for key in self.keys]
        key = tuple([cell.text for cell in cells])
        if key in self.rows or "" in key:
            message = (
                "this row has no name."
                if "" in key
                else f"the table already has a row for {' '.join(key) or 'all sizes'}."
            )
            report.add("repeated-id", row.place, message, "Give each row a name of its own, or remove one.")
            return
        notes = self.notes + tuple([note for cell in cells for note in cell.notes])
        self.rows[key], self.row_places[key] = (figures := {}), row.place
        for index, quantity in self.quantities.items():
            cell = row.cells[index]
            value: Value | None
            if cell.text in ("-", NOT_ON_FILE):
                value = Unknown(Cause("figure", quantity.name), blank_of=quantity.name)
            else:
                value = report.attempt(row.place, quantity.cell_value, cell.text, vocabulary.units)
            if value is not None:
                figures[quantity.name] = Figure(value, self, row, notes + cell.notes)


class Catalogue:
    """Sizes stand in the order of the table that holds the rated torque; the first element is the standard."""

    def __init__(self, tables: Sequence[CatalogueTable], rating: str, report: Report) -> None:
        self._rating = rating
        self.tables = sorted(tables, key=lambda table: bool(table.by))  # look-ups need their key first
        self.provides = {quantity.name for table in tables for quantity in table.quantities.values()}
        sized = [
            table for table in tables if table.of == "coupling" and not table.by and "size" in table.keys
        ]
        rated = [table for table in sized if rating in (q.name for q in table.quantities.values())]
        self.size_table = rated[0] if rated else None
        self.sizes = self._names("size", rated[:1])
        self.elements = self._names("element", [table for table in tables if table.of == "element"])
        self._hub_tables = [table for table in tables if {"size", "hub"} <= set(table.keys)]
        self.hubs = self._names("hub", self._hub_tables)
        if self.sizes and self.elements and self.hubs:
            self._check_names(report)
            self._check_figures(report)

    def check_complete(self, place: Place, report: Report) -> None:
        """Only worth doing when every table of the family could be read."""
        rating = self._rating.partition(".")[2] or "the rated torque"
        for names, lack in (
            (self.sizes, f"sizes: no table of: coupling has the columns size and {rating}"),
            (self.elements, "elements: no table of: element has the column element"),
            (self.hubs, "hubs: no table of: hub has the columns size and hub"),
        ):
            if not names:
                mend = "Add such a table under `catalogue`, or name its file under `uses`."
                report.add("bad-catalogue", place, f"the family has no {lack}.", mend)

    def sizes_with(self, element: str) -> tuple[str, ...]:
        table = self.size_table
        if table and "element" in table.keys:
            return tuple(row[0] for row in table.rows if row[1] == element)
        return self.sizes

    def series(self, design: str) -> dict[str, str]:
        """The design of each size, by the figure named. Figures rise or fall within one design only."""
        return {
            key[0]: str(row[design].value)
            for table in self.tables
            for key, row in table.rows.items()
            if design in row
        }

    def hubs_of(self, size: str, element: str) -> tuple[str, ...]:
        """For a size that is not on file, every hub of the family."""
        if size not in self.sizes:
            return self.hubs
        row = {"size": size, "element": element}
        return tuple(
            hub
            for hub in self.hubs
            if any(tuple((row | {"hub": hub})[key] for key in t.keys) in t.rows for t in self._hub_tables)
        )

    def figures(self, of: str, **keys: str) -> dict[str, Figure]:
        """All that is on file for one element, coupling or hub."""
        found: dict[str, Figure] = {}
        for table in self.tables:
            if table.of != of:
                continue
            if not table.by:
                found |= table.rows.get(tuple([keys[key] for key in table.keys]), {})
            elif link := found.get(f"{of}.{table.by}"):
                row = table.rows.get((str(link.value),), {})
                found |= {
                    name: figure._replace(notes=link.notes + figure.notes) for name, figure in row.items()
                }
        return found

    def each(self, of: str) -> Iterator[dict[str, str]]:
        """The keys of every element, of every size in each element, or of every hub in each of those."""
        for element in self.elements:
            if of == "element":
                yield {"element": element}
                continue
            for size in self.sizes_with(element):
                keys = {"element": element, "size": size}
                yield from [keys | {"hub": h} for h in self.hubs_of(size, element)] if of == "hub" else [keys]

    @staticmethod
    def _names(key: str, tables: Sequence[CatalogueTable]) -> tuple[str, ...]:
        tables = [table for table in tables if key in table.keys]
        return tuple(dict.fromkeys(row[table.keys.index(key)] for table in tables for row in table.rows))

    def _check_names(self, report: Report) -> None:
        known = {"size": self.sizes, "element": self.elements, "hub": self.hubs}
        lost = {cell for table in self.tables for cell in table.lost_cells}
        for table in self.tables:
            for row, place in table.row_places.items():
                for key, name in zip(table.keys, row, strict=True):
                    if not table.by and name not in known[key] and name not in lost:
                        mend = f"{did_you_mean(similar(name, known[key]))}Its {key}s are {', '.join(known[key])}."
                        report.add("unknown-reference", place, f"the family has no {key} '{name}'.", mend)
        for by in {(table.of, table.by) for table in self.tables if table.by}:
            listed = [row[0] for table in self.tables if (table.of, table.by) == by for row in table.rows]
            for figures in (figures for table in self.tables for figures in table.rows.values()):
                link = figures.get(".".join(by))
                if (
                    link
                    and isinstance(link.value, str)
                    and link.value not in listed
                    and link.value not in lost
                ):
                    mend = f"{did_you_mean(similar(link.value, listed))}Correct it, or add it to the {by[1]} list."
                    report.add(
                        "unknown-reference", link.row.place, f"there is no {by[1]} '{link.value}'.", mend
                    )

    def _check_figures(self, report: Report) -> None:
        """One figure must not come from two tables, where the later would win unseen."""
        for index, table in enumerate(self.tables):
            for other in self.tables[:index]:
                shared = {q.name for q in table.quantities.values()} & {
                    q.name for q in other.quantities.values()
                }
                if not shared:
                    continue
                keys = [key for key in table.keys if key in other.keys]
                taken = {tuple(row[other.keys.index(key)] for key in keys) for row in other.rows}
                for row, place in table.row_places.items():
                    if tuple(row[table.keys.index(key)] for key in keys) in taken:
                        message = f"{min(shared)} of this row is also given by the table '{other.id}'."
                        report.add("conflict", place, message, "Keep the figure in one table only.")
                        break
