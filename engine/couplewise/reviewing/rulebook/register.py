"""Every figure that is not simply as printed, with the reason."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.model.catalogue import CatalogueTable
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.grid import NOT_ON_FILE, Cell, Grid, Row
from couplewise.model.quantities import UNDER_TEST, Quantity
from couplewise.model.rules import Rule
from couplewise.reviewing.rulebook.plain_words import cell_in_words
from couplewise.reviewing.rulebook.rule_views import BASES, columns_of
from couplewise.wording import listing

_ROWS_NAMED, _LONG = 8, 80  # beyond these, the reader is left to the table
_BLANK = "Blank in the table, with no reason recorded."


class Item(NamedTuple):
    note: Note
    where: Rule | CatalogueTable | None
    what: str  # empty for the whole rule or table


@dataclass
class Entry:
    item: Item
    families: list[Family] = field(default_factory=list)


def register_of(families: Iterable[Family]) -> list[Entry]:
    """By basis. What several families share stands once."""
    entries: dict[Item, Entry] = {}
    for family in families:
        for item in dict.fromkeys(_items(family)):
            if item.note.basis != "printed":
                entries.setdefault(item, Entry(item)).families.append(family)
    return sorted(entries.values(), key=lambda entry: list(BASES).index(entry.item.note.basis))


def _items(family: Family) -> Iterator[Item]:
    quantities = family.vocabulary.quantities
    for rule in sorted(family.rules.values(), key=lambda rule: rule.place):
        yield from (Item(note, rule, "") for note in rule.notes)
        if rule.id in family.borrows:
            yield Item(Note("borrowed", family.borrows[rule.id]), rule, "")
        if table := rule.table:
            columns = [quantities[name] for name in table.grid.columns]
            yield from _cells(family, rule, table.grid, columns, [key.name for key in table.keys])
            if table.otherwise == NOT_ON_FILE:
                reason = "Only the rows of the table are on file; nothing is interpolated."
                yield Item(Note("missing", reason), rule, "Every case that has no row")
    for listed in family.catalogue.tables:
        yield from (Item(note, listed, "") for note in listed.notes)
        yield from _cells(family, listed, listed.grid, columns_of(listed, family), listed.keys)
    for name, given in family.vocabulary.inputs.items():
        if given.assumed is not None and any(name in rule.reads for rule in family.rules.values()):
            reason = "Taken when the user gives none. A result that rests on it is provisional."
            yield Item(Note("assumed", reason), None, f"{given.title}: {given.show(given.assumed)}")
    if family.incomplete:
        yield Item(
            Note("missing", family.incomplete), None, f"Sizes other than {listing(family.catalogue.sizes)}"
        )
    yield from _lacking(family)


def _cells(
    family: Family,
    where: Rule | CatalogueTable,
    grid: Grid,
    columns: Sequence[Quantity | None],
    keys: Sequence[str],
) -> Iterator[Item]:
    """One item for each footnote, and one for the blanks that have none."""
    found: dict[Note, dict[int, list[Row]]] = {}
    for row in grid.rows:
        for index, cell in enumerate(row.cells):
            for note in cell.notes or _blank_notes(family, cell, columns[index]):
                found.setdefault(note, {}).setdefault(index, []).append(row)
    key_columns = [grid.columns.index(key) for key in keys]

    def name_of(row: Row, index: int) -> str:
        def words(i: int) -> str:
            return cell_in_words(row.cells[i].text, columns[i], family.vocabulary)

        name = " / ".join(words(i) for i in key_columns if row.cells[i].text != "any") or "all sizes"
        is_figure = index not in key_columns and not _is_blank(row.cells[index]) and len(words(index)) < _LONG
        return f"{name} (used: {words(index)})" if is_figure else name

    for note, by_column in found.items():
        parts = []
        for index, rows in by_column.items():
            column = columns[index]
            names = (name_of(row, index) for row in rows)
            many = f"{len(rows)} rows" if len(rows) < len(grid.rows) else "every row"
            which = "; ".join(names) if len(rows) <= _ROWS_NAMED else many
            parts.append(f"{column.title if column else grid.columns[index]}: {which}.")
        yield Item(note, where, " ".join(parts))


def _is_blank(cell: Cell) -> bool:
    return cell.text in ("-", NOT_ON_FILE) or cell.text.startswith("ask ")


def _blank_notes(family: Family, cell: Cell, column: Quantity | None) -> tuple[Note, ...]:
    if not column or not _is_blank(cell):
        return ()
    if cell.text.startswith("ask "):
        return (Note("missing", "The table gives no figure here, so the user is asked."),)
    if column.name in _read(family):
        return (
            Note("missing", f"{_BLANK} It may not apply to these rows; a rule that needs it has no value."),
        )
    return (Note("missing", f"{_BLANK} No rule reads it."),)


def _lacking(family: Family) -> Iterator[Item]:
    """Figures for which the catalogue has no column, or for some sizes no row."""
    catalogue, quantities = family.catalogue, family.vocabulary.quantities
    for name, reason in family.not_on_file.items():
        yield Item(Note("missing", reason), None, quantities[name].title)
    on_file: dict[str, set[str]] = {}
    for of in ("coupling", "hub"):
        for keys in catalogue.each(of):
            for name, figure in catalogue.figures(of, **keys).items():
                if not figure.table.by:  # a size with no bush lacks no list of bores
                    on_file.setdefault(name, set()).add(keys["size"])
    for name in sorted(_read(family) - {*UNDER_TEST, *family.setters, *family.not_on_file}):
        title = quantities[name].title
        if "." in name and name not in catalogue.provides:
            reason = "The catalogue has no such figure. The rules that ask for it say what follows."
            yield Item(Note("missing", reason), None, title)
        elif sizes := [size for size in catalogue.sizes if size not in on_file.get(name, catalogue.sizes)]:
            reason = "No table has a row with this figure for these sizes."
            yield Item(Note("missing", reason), None, f"{title}: sizes {', '.join(sizes)}.")


def _read(family: Family) -> set[str]:
    links = {f"{table.of}.{table.by}" for table in family.catalogue.tables if table.by}
    return links | {name for rule in family.rules.values() for name in rule.reads}
