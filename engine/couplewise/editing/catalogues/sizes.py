"""The catalogue file of a new family: its sizes, elements and hubs, each figure in the unit as printed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from couplewise.editing.catalogues.columns import PART_OF_SIZE, Column
from couplewise.editing.catalogues.details import Details
from couplewise.editing.catalogues.tables import Entry, Table, carried_down, is_text_line
from couplewise.editing.catalogues.words import NAMES, has_word, slug
from couplewise.editing.catalogues.yaml_writing import as_number
from couplewise.errors import InputError, Problem
from couplewise.model.catalogue import KEY_FACTS
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key
from couplewise.wording import in_sentence

STANDARD = "standard"
Key = tuple[str, str, str]  # size, element and hub; empty where the figure holds for all
_KEYS = {"element": ("element",), "coupling": ("size", "element"), "hub": ("size", "element", "hub")}


class Sizes:
    """Raises InputError with every cell at fault."""

    def __init__(self, columns: Sequence[Column], details: Details, vocabulary: Vocabulary) -> None:
        self._details, self._vocabulary = details, vocabulary
        self.quantities: dict[str, dict[str, str]] = {}  # for the columns that no rule knows
        self.figures: dict[str, dict[Key, str]] = {}  # the cells, by figure
        self.notices: list[str] = []
        self._sources: dict[str, Table] = {}
        self._spellings: dict[str, str] = {}
        problems: list[Problem] = []
        for table in dict.fromkeys(column.table for column in columns):
            problems += self._read(table, [column for column in columns if column.table is table])
        for name in (NAMES["rating"], NAMES["max_bore"]):
            if not problems and not self.figures.get(name):
                title = vocabulary.quantities[name]
                example = f"'{title.title} [{title.unit}]'"
                problems.append(
                    Problem(
                        "The sizes", f"no column has the {in_sentence(title.title)}. Head it like {example}."
                    )
                )
        if problems:
            raise InputError(problems)
        for name, text in details.figures.items():
            self.figures.setdefault(name, {("", "", ""): text})
        ratings = self.figures[NAMES["rating"]]
        named = (key[1] for cells in (ratings, *self.figures.values()) for key in cells)
        self.elements = [element for element in dict.fromkeys(named) if element] or [STANDARD]
        self.sizes = self._smallest_first(ratings)
        self.hubs = list(dict.fromkeys(key[2] or STANDARD for key in self.figures[NAMES["max_bore"]]))
        if unrated := {key[0] for key in self.figures[NAMES["max_bore"]]} - {*self.sizes, ""}:
            self.notices.append(f"Left out for want of a rated torque: {', '.join(sorted(unrated))}.")

    @property
    def has_bushes(self) -> bool:
        return any(self._kind(hub) != "bored" for hub in self.hubs)

    def file(self) -> dict[str, Any]:
        quantities = {"quantities": self.quantities} if self.quantities else {}
        tables = [table for of in ("coupling", "element", "hub") for table in self._tables(of)]
        return {"title": "Sizes, elements and hubs", **quantities, "catalogue": tables}

    def _read(self, table: Table, columns: Sequence[Column]) -> Iterator[Problem]:
        parts = [column for column in columns if column.role == PART_OF_SIZE]
        size, element, hub = (table.column(key) for key in KEY_FACTS)
        rows = [row for row in table.rows if not is_text_line(row)]
        sizes = carried_down([row[size] for row in rows]) if size is not None else [""] * len(rows)
        figures = [(column, self._name(column)) for column in columns if column not in parts]
        for row, name in zip(rows, sizes, strict=True):
            name = self._spelt("/".join([name, *(row[part.index].text for part in parts)]))
            own = [self._spelt(row[index].text) if index is not None else "" for index in (element, hub)]
            for column, figure in figures:
                of, entry = figure.partition(".")[0], row[column.index]
                key = (
                    name * (of != "element"),
                    own[0] if of == "hub" else own[0] or column.part,
                    (own[1] or column.part) * (of == "hub"),
                )
                try:
                    self._add(figure, key, column, entry)
                except InputError as error:
                    yield from error.problems

    def _spelt(self, name: str) -> str:
        """As it first stood: one table may have 'AB 20' where another has 'AB20'."""
        key = name.casefold().replace(" ", "").replace("-", "")
        return self._spellings.setdefault(key, name)

    def _name(self, column: Column) -> str:
        if column.figure:
            return column.figure.name
        table, unit = column.table, column.heading.unit
        of = (
            "hub"
            if table.column("hub") is not None
            else "element"
            if table.column("size") is None
            else "coupling"
        )
        name = f"{of}.{self._details.prefix}_{slug(column.header) or 'column'}"
        name += f"_{len(self.quantities)}" * (name in self.quantities)
        is_number = all(entry.is_figure for entry in column.entries if entry.text)
        kind = {"range": "from -1e12", **({"unit": unit} if unit else {})} if is_number else {"type": "text"}
        self.quantities[name] = {"title": column.header.replace("_", " "), **kind}
        return name

    def _add(self, name: str, key: Key, column: Column, entry: Entry) -> None:
        if not entry.text:
            return
        if column.figure:
            text = cell_text(column.figure, entry, column.heading.unit, column.table, self._vocabulary)
        elif "range" in self.quantities[name]:
            text = as_number(column.table.figure(entry, column.heading.unit, self._vocabulary)[0])
        else:
            text = entry.text.replace("^", "")
        self._sources.setdefault(name, column.table)
        if (earlier := self.figures.setdefault(name, {}).setdefault(key, text)) != text:
            about = " ".join(filter(None, key)) or "the element"
            raise InputError.at(
                entry.where, f"{about} already has {earlier} here. Give each row a name of its own."
            )

    def _smallest_first(self, ratings: Mapping[Key, str]) -> list[str]:
        """Sizes are tried from the top, within each design."""
        quantity = self._vocabulary.quantities[NAMES["rating"]]
        nm: dict[str, float] = {}
        for (size, _, _), text in sorted(ratings.items(), key=lambda item: item[0][1] != self.elements[0]):
            nm.setdefault(size, float(str(quantity.cell_value(text, self._vocabulary.units))))
        by_design = self.figures.get(self._vocabulary.reported.get("design", ""), {})
        designs = {key[0]: design for key, design in by_design.items()}
        order = [*dict.fromkeys(designs.values()), None]
        return sorted(nm, key=lambda size: (order.index(designs.get(size)), nm[size]))

    def _cell(self, name: str, key: Key) -> str:
        """A figure that stands once holds for every element or hub."""
        size, element, hub = key
        cells = self.figures.get(name, {})
        if name == NAMES["max_bore"] and hub != STANDARD:
            tries = [(s, e, hub) for s in (size, "") for e in (element, "")]
        else:
            tries = [(s, e, h) for s in (size, "") for e in (element, "") for h in (hub, "")]
        return next((cells[one] for one in tries if one in cells), "-")

    def _kind(self, hub: str) -> str:
        bushes = [key for key in self.figures.get(NAMES["bush"], ()) if key[2] == hub or self.hubs == [hub]]
        return "taper_bush" if bushes or has_word(hub, "taper_bush") else "bored"

    def _tables(self, of: str) -> Iterator[dict[str, Any]]:
        """One for each table that the figures came from, so that each cites its page."""
        names = [name for name in self.figures if name.startswith(f"{of}.")]
        leading = {"coupling": NAMES["rating"], "hub": NAMES["max_bore"]}.get(of, "")
        names.sort(key=lambda name: name != leading)
        for count, source in enumerate(dict.fromkeys(self._sources.get(name) for name in names)):
            own = [name for name in names if self._sources.get(name) is source]
            by_element = of == "element" or any(
                key[1] for name in (*own, leading) for key in self.figures.get(name, ())
            )
            keys = [key for key in _KEYS[of] if key != "element" or by_element]
            rows = [
                [
                    *(name for kind, name in zip(KEY_FACTS, key, strict=True) if kind in keys),
                    *([self._kind(key[2])] if leading in own and of == "hub" else []),
                    *(self._cell(name, key) for name in own),
                ]
                for key in self._keys(of, by_element)
                if not leading or self._cell(leading, key) != "-"
            ]
            title = {"coupling": "Sizes", "element": "Elements", "hub": "Hubs"}[of]
            yield {
                "id": title.lower() + f"-{count + 1}" * bool(count),
                "title": title,
                "source": self._details.source(source),
                "of": of,
                "columns": [
                    *keys,
                    *["kind"] * (leading in own and of == "hub"),
                    *(n.partition(".")[2] for n in own),
                ],
                "rows": rows,
            }

    def _keys(self, of: str, by_element: bool) -> list[Key]:
        return [
            (size, element, hub)
            for size in (self.sizes if of != "element" else [""])
            for element in (self.elements if by_element else [""])
            for hub in (self.hubs if of == "hub" else [""])
        ]


def cell_text(figure: Quantity, entry: Entry, unit: str, table: Table, vocabulary: Vocabulary) -> str:
    """As rule files write it."""
    if figure.is_number:
        value, written_in = table.figure(entry, unit or figure.unit, vocabulary)
        if not figure.range.holds(vocabulary.units.convert(value, written_in, figure.unit)):
            raise InputError.at(entry.where, f"'{entry.text}' cannot be the {in_sentence(figure.title)}.")
        return as_number(value) + f" {written_in}" * (written_in != figure.unit)
    if figure.type != "yes/no":
        return entry.text.replace("^", "")
    if not (answer := vocabulary.yes_no.find(name_key(entry.text))):
        raise InputError.at(entry.where, f"'{entry.text}' is neither yes nor no.")
    return answer
