"""The tables and formulas of a rule base, as the text that stands in its files.

Nothing is compiled here, so a rule base with mistakes can be listed too, and then mended.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from couplewise.errors import CouplewiseError, Place, UnreadableError
from couplewise.model.catalogue import KEY_FACTS
from couplewise.model.citations import COMPANY, Note
from couplewise.reading.files.rule_folder import LAYER
from couplewise.reading.layers.crediting import NO_ROW, makers
from couplewise.reading.layers.merging import Change, Merged
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.validating.files import parsed, validate
from couplewise.wording import as_sentence

Texts = Mapping[str, str]  # the text of each file, by its name within the rule folder
Cells = tuple[str, ...]
_FORMULA_KEYS = ("when", "formula", "check")


class EditError(CouplewiseError):
    """A change that cannot be made. Nothing has been written."""


class Column(NamedTuple):
    name: str
    title: str
    unit: str
    type: str  # as declared; "text" for the name of a size, element or hub
    is_key: bool  # rows are found by it


@dataclass(frozen=True)
class TableText:
    id: str  # file and rule, such as rules/common/drive:frame-shaft
    kind: str  # rule, catalogue or machines
    place: Place  # of the mapping that holds `columns` and `rows`
    title: str
    source: str
    remark: str
    columns: tuple[Column, ...]
    rows: tuple[Cells, ...]  # with their footnote marks
    footnotes: Mapping[str, str]
    changed: Mapping[tuple[int, int], str] = field(
        default_factory=dict
    )  # by row and column: the layer's credit

    def row_at(self, place: Place) -> int | None:
        """The row that a finding is about, if it is one of these."""
        rows = self.place.at("rows")
        inside = place.file == rows.file and place.path[: len(rows.path)] == rows.path
        return int(place.path[len(rows.path)]) if inside and place != rows else None


@dataclass(frozen=True)
class FormulaText:
    id: str  # file, rule and key, such as rules/common/limits:speed:check
    kind: str  # when, formula or check
    place: Place
    title: str
    source: str
    sets: str
    text: str
    changed: str = ""  # the layer's credit


def layer_of(texts: Texts) -> Merged | None:
    """Shared between callers, so never to be altered. None for a full copy."""
    return _layer_of(tuple(sorted(texts.items()))) if LAYER in texts else None


@lru_cache(maxsize=4)
def _layer_of(texts: tuple[tuple[str, str], ...]) -> Merged | None:
    return validate(dict(texts), credited=False).layer


def list_tables(texts: Texts) -> list[TableText]:
    files = _Files(texts)
    return [table for name in files.data for table in files.tables(name)]


def list_formulas(texts: Texts) -> list[FormulaText]:
    files = _Files(texts)
    return [
        FormulaText(
            f"{rule_id}:{key}",
            key,
            place.at(key),
            _text(rule, "title"),
            files.source(rule),
            _text(rule, "sets"),
            rule[key],
            files.credit_for(rule, key),
        )
        for name in files.data
        for rule_id, rule, place in files.entries(name)
        for key in _FORMULA_KEYS
        if isinstance(rule.get(key), str)
    ]


def find_table(texts: Texts, table_id: str) -> TableText:
    tables = {table.id: table for table in list_tables(texts)}
    if table_id not in tables:
        raise EditError(f"There is no table '{table_id}'. {did_you_mean(similar(table_id, tables))}".strip())
    return tables[table_id]


def find_formula(texts: Texts, formula_id: str) -> FormulaText:
    for formula in list_formulas(texts):
        if formula.id == formula_id:
            return formula
    raise EditError(f"There is no formula '{formula_id}'.")


class _Files:
    def __init__(self, texts: Texts) -> None:
        self.data: dict[str, dict[str, Any]] = {}
        self._layer = layer = layer_of(texts)
        for name in sorted(texts.keys() & layer.files.keys() if layer else texts):
            with suppress(UnreadableError):
                data = layer.files[name] if layer and name in layer.shipped else parsed(texts[name]).data
                if isinstance(data, dict):
                    self.data[name] = data
        self._changes = [change for change in layer.changes if change.is_applied] if layer else []
        self._documents = self._declared("documents")
        self._quantities = self._declared("inputs") | self._declared("quantities")

    def entries(self, name: str) -> Iterator[tuple[str, dict[str, Any], Place]]:
        """The rules and catalogue tables of a file, each with an id that no other has."""
        file, taken = self.data[name], []
        found = [
            (_text(entry, "id"), entry, Place(name, (section, index)))
            for section in ("rules", "catalogue")
            for index, entry in enumerate(_list(file, section))
            if isinstance(entry, dict)
        ]
        if machines := _mapping(file, "machines"):
            found.append(("machines", {"title": "Machine names"} | machines, Place(name, ("machines",))))
        for own_id, entry, place in found:
            taken.append(own_id)
            repeat = f"~{taken.count(own_id)}" if taken.count(own_id) > 1 else ""
            yield f"{name.removesuffix('.yaml')}:{own_id}{repeat}", entry, place

    def tables(self, name: str) -> Iterator[TableText]:
        for table_id, entry, place in self.entries(name):
            kind, grid = str(place.path[0]), entry
            if kind == "rules":
                kind, grid, place = "rule", _mapping(entry, "table"), place.at("table")
            names, rows = grid.get("columns"), _list(grid, "rows")
            if names and rows and all(map(_is_row, [names, *rows])):
                when = _text(entry, "when")
                remarks = (when and f"Applies when {when}.", _note(entry), _text(entry, "remark"))
                yield TableText(
                    table_id,
                    kind,
                    place,
                    _text(entry, "title"),
                    self.source(entry),
                    " ".join(filter(None, remarks)),
                    tuple(self._column(column, names, kind, entry) for column in names),
                    tuple(map(tuple, rows)),
                    {mark: _note(note) for mark, note in _mapping(grid, "footnotes").items()},
                    self._changed_cells(rows),
                )

    def credit_for(self, rule: dict[str, Any], key: str) -> str:
        own = (c for c in self._changes if c.target and c.target.entry is rule and c.replaced)
        return " ".join(self._credit(c, _text(c.replaced, key)) for c in own if key in c.replaced)

    def _changed_cells(self, rows: list[list[str]]) -> dict[tuple[int, int], str]:
        found, positions = {}, {id(row): index for index, row in enumerate(rows)} if self._changes else {}
        for change in self._changes:
            for row, column, shipped in (cell for cell in change.cells if id(cell.row) in positions):
                found[positions[id(row)], column] = self._credit(change, makers(shipped))
            if change.added and id(change.added) in positions:
                at, said = positions[id(change.added)], self._credit(change, NO_ROW)
                found |= {(at, column): said for column in range(len(change.added))}
        return found

    def _credit(self, change: Change, shipped: str) -> str:
        company = self._layer.company if self._layer else ""
        return as_sentence(str(Note(COMPANY, change.said["reason"], shipped, by=company)))

    def source(self, entry: dict[str, Any]) -> str:
        source = _mapping(entry, "source")
        document = _text(source, "document")
        title = _text(self._documents.get(document), "title") or document
        return ": ".join(filter(None, [title, _text(source, "at")]))

    def _column(self, name: str, names: list[str], kind: str, entry: dict[str, Any]) -> Column:
        if kind == "rule":
            declared = self._quantities.get(name)
            is_key = name not in (_list(entry, "sets") or [_text(entry, "sets") or names[-1]])
        elif kind == "catalogue":
            declared = self._quantities.get(f"{_text(entry, 'of')}.{name}")
            is_key = name == entry["by"] if "by" in entry else name in KEY_FACTS
        else:
            declared, is_key = None, name == names[0]
        typed = self._quantities.get(_text(declared, "like")) or declared
        title = _text(declared, "title") or name.replace("_", " ").capitalize()
        type_ = (_text(typed, "type") or "number") if typed else "text"
        return Column(name, title, _text(typed, "unit"), type_, is_key)

    def _declared(self, section: str) -> dict[str, Any]:
        return {name: entry for file in self.data.values() for name, entry in _mapping(file, section).items()}


def _note(entry: Any) -> str:
    reason = _text(entry, "reason")
    return reason and str(Note(_text(entry, "basis") or "printed", reason, _text(entry, "printed")))


def _is_row(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(cell, str) for cell in value)


def _text(entry: Any, key: str) -> str:
    return value if isinstance(entry, dict) and isinstance(value := entry.get(key), str) else ""


def _list(entry: dict[str, Any], key: str) -> list[Any]:
    return value if isinstance(value := entry.get(key), list) else []


def _mapping(entry: dict[str, Any], key: str) -> dict[str, Any]:
    return value if isinstance(value := entry.get(key), dict) else {}
