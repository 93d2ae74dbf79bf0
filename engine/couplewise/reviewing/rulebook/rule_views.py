"""One rule or catalogue table as a reader sees it, in the rulebook or on any other page."""

import math
import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from couplewise.errors import Place
from couplewise.model.catalogue import KEY_FACTS, CatalogueTable
from couplewise.model.citations import COMPANY, Note
from couplewise.model.family import Family
from couplewise.model.grid import NOT_ON_FILE, Grid
from couplewise.model.quantities import Quantity
from couplewise.model.rules import Rule
from couplewise.reviewing.rulebook import plain_words
from couplewise.wording import as_sentence, listing

BASES = {
    COMPANY: "Changed by the company",
    "corrected": "Corrected",
    "reading": "Interpreted",
    "borrowed": "Borrowed",
    "assumed": "Assumed",
    "missing": "Missing",
    "printed": "As printed",
}
_EFFECTS = {
    "note": "note",
    "warning": "warning",
    "order": "note on what to order",
    "provisional": "open point: the result is provisional",
    "exception": "a case that the safe size does not cover",
    "refer": "ends the selection: refer to the maker",
    "not_applicable": "ends the selection: not applicable",
    "refuse": "the application is refused",
}
_OTHERWISE = {
    "refer": "Outside this table there is no value: refer to the maker.",
    "none": "Where no row matches, this table sets nothing.",
    NOT_ON_FILE: "Where no row matches, the figure is not on file.",
}
_PAGE_LETTERS, _SHORT_TABLE, _BLOCK_ROWS = 135, 20, 26


class Legend(NamedTuple):
    symbol: str
    title: str
    unit: str


def anchor(thing: Rule | CatalogueTable) -> str:
    """Its id in the rulebook. It depends on its file and id alone, so links outlast other edits."""
    steps = [*thing.place.file.rpartition(".")[0].split("/")[1:], thing.id]
    safe = (re.sub(r"[^A-Za-z0-9_-]", lambda sign: f"~{ord(sign[0]):x}", step) for step in steps)
    return ".".join(["rule" if isinstance(thing, Rule) else "table", *safe])


def rule_view(
    family: Family, rule: Rule, marked: Collection[int] = (), as_shared: bool = False
) -> dict[str, Any]:
    """`as_shared` leaves out what holds for this family alone."""
    vocabulary, formula = family.vocabulary, rule.formula
    symbolic = plain_words.uses_symbols(rule, family)
    borrowed = (
        [Note("borrowed", family.borrows[rule.id])] if rule.id in family.borrows and not as_shared else []
    )
    view = _view(rule, kind_of(rule), [*rule.notes, *borrowed]) | {
        "applies": applies(rule, family),
        "statement": plain_words.statement(rule, family),
        "is_formula": bool(formula),
    }
    if formula and symbolic:
        view["legend"] = legend_of((*rule.sets, *formula.reads), family)
        if rule.kind == "check":
            view["in_words"] = as_sentence(f"passes when {plain_words.in_words(formula, vocabulary)}")
    if rule.table:
        columns = [vocabulary.quantities[name] for name in rule.table.grid.columns]
        view["grid"] = _grid(rule.table.grid, columns, marked, family)
        view["otherwise"] = _OTHERWISE[rule.table.otherwise]
    return view


def table_view(family: Family, table: CatalogueTable, marked: Collection[int] = ()) -> dict[str, Any]:
    grid = _grid(table.grid, columns_of(table, family), marked, family)
    return _view(table, "catalogue table", table.notes) | {"grid": grid}


def columns_of(table: CatalogueTable, family: Family) -> list[Quantity | None]:
    quantities = family.vocabulary.quantities
    return [
        table.quantities.get(index) or quantities.get(KEY_FACTS.get(column, f"{table.of}.{column}"))
        for index, column in enumerate(table.grid.columns)
    ]


def row_position(row: Place) -> int:
    """For `marked`, from the place of a row or of a catalogue figure's row."""
    return int(row.path[-1])


def kind_of(rule: Rule) -> str:
    if rule.kind == "advice":
        return _EFFECTS[rule.effect]
    return "essential check" if rule.essential else rule.kind


def applies(rule: Rule, family: Family) -> str:
    vocabulary = family.vocabulary
    parts = []
    if rule.if_given:
        parts.append(f"Only if {plain_words.all_in_words(rule.if_given, vocabulary)}.")
    if rule.when:
        parts.append(f"When {plain_words.in_words(rule.when, vocabulary)}.")
    if yields_to := [vocabulary.inputs[name] for name in rule.sets if name in vocabulary.inputs]:
        parts.append(f"Unless the user gives {listing(map(plain_words.named, yields_to), 'or')}.")
    return " ".join(parts)


def legend_of(names: Sequence[str], family: Family) -> list[Legend]:
    quantities = family.vocabulary.quantities
    return [
        Legend(symbol, quantities[name].title, quantities[name].unit)
        for name in dict.fromkeys(names)
        if (symbol := plain_words.symbol_of(name, family))
    ]


def note_in_words(note: Note) -> str:
    if note.by:
        return as_sentence(str(note))
    printed = f" (the document prints {note.printed})" if note.printed else ""
    return f"{BASES[note.basis]}{printed}: {reason_of(note)}"


def reason_of(note: Note) -> str:
    if note.by:
        return f"{note.reason} ({note.by})"
    return f"{note.reason} See {note.document}." if note.document else note.reason


def _view(thing: Rule | CatalogueTable, kind: str, notes: Sequence[Note]) -> dict[str, Any]:
    return {
        "anchor": anchor(thing),
        "title": thing.title,
        "kind": kind,
        "source": str(thing.source),
        "remark": thing.remark,
        "notes": [note_in_words(note) for note in notes],
    }


def _grid(
    grid: Grid, columns: Sequence[Quantity | None], marked: Collection[int], family: Family
) -> dict[str, Any]:
    marks = {id(notes): mark for mark, notes in grid.footnotes.items()}
    rows = [
        (
            row_position(row.place) in marked,
            [
                (plain_words.cell_in_words(cell.text, q, family.vocabulary), marks.get(id(cell.notes), ""))
                for cell, q in zip(row.cells, columns, strict=True)
            ],
        )
        for row in grid.rows
    ]
    header = [
        Legend(plain_words.symbol_of(q.name, family) * q.is_number, q.title, q.unit)
        if q
        else Legend("", name, "")
        for name, q in zip(grid.columns, columns, strict=True)
    ]
    width = sum(max([9, *(len(cells[i][0]) for _, cells in rows)]) + 2 for i in range(len(header)))
    abreast = max(1, min(3, _PAGE_LETTERS // width)) if len(rows) > _SHORT_TABLE else 1
    # A long, narrow table is set in blocks side by side, short enough to fill pages.
    blocks = abreast * math.ceil(len(rows) / abreast / _BLOCK_ROWS) if abreast > 1 else 1
    length = max(1, math.ceil(len(rows) / blocks))
    return {
        "header": header,
        "abreast": abreast,
        "blocks": [rows[start : start + length] for start in range(0, len(rows), length)],
        "footnotes": [
            (mark, note_in_words(note)) for mark, notes in grid.footnotes.items() for note in notes
        ],
    }
