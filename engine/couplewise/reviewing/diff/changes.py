"""One difference between two rule bases, and where a duty has to go to feel it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from couplewise.model.catalogue import CatalogueTable
from couplewise.model.family import Family
from couplewise.selecting.application import Typed

OLD, NEW = 0, 1  # places in each pair of rule bases, families, results


class Focus(NamedTuple):
    """The changed thing, as it stands in one of the two rule bases."""

    side: int
    file: str = ""  # of the rule or table, whose id another family may use too
    rule: str = ""
    table: str = ""  # of the catalogue
    row: int | None = None
    facts: tuple[str, ...] = ()  # those that it sets, holds or declares
    ends: tuple[str, tuple[float, ...]] | None = None  # a fact, and the old and new ends of its band
    given: tuple[tuple[str, Typed], ...] = ()  # inputs that the duty must have; None leaves one out
    unit: str = ""  # that the input must be written in

    def is_in(self, family: Family) -> bool:
        return not self.file or self.file in family.files

    def table_in(self, family: Family) -> CatalogueTable | None:
        tables = family.catalogue.tables
        return next((t for t in tables if (t.place.file, t.id) == (self.file, self.table)), None)


@dataclass(eq=False)
class Change:
    kind: Literal["changed", "added", "removed"]
    subject: str  # the title of the rule, table or input
    what: str  # the part of it, such as a row and a column; empty for the whole
    old: str = ""
    new: str = ""
    focuses: tuple[Focus, ...] = ()
    wording: bool = False  # only what is shown differs
    id: str = ""
    file: str = ""
    families: list[str] = field(default_factory=list)  # those that use it
    is_a_name: bool = False  # a machine or a word came or went, which every family sees alike

    @property
    def text(self) -> str:
        place = f"{self.subject}, {self.what}" if self.what else self.subject
        if self.kind == "changed":
            return f"{place}: {self.old or 'none'} → {self.new or 'none'}"
        content = self.old or self.new
        return f"{place}: {self.kind}{f' ({content})' if content else ''}"

    @property
    def is_an_example(self) -> bool:
        return self.wording and self.subject.startswith("Example '")

    @property
    def moves_a_band(self) -> bool:
        return any(focus.ends for focus in self.focuses)

    def to_json(self) -> dict[str, Any]:
        keys = ("kind", "id", "file", "subject", "what", "old", "new", "families", "wording", "text")
        return {key: getattr(self, key) for key in keys}


def differences(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    """Where two nests of mappings differ, with None for what one lacks."""
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        for key in {**old, **new}:
            yield from differences(old.get(key), new.get(key), (*path, key))
    elif old != new:
        yield path, old, new


def in_words(value: Any) -> str:
    if isinstance(value, Mapping):
        return "; ".join(f"{key}: {in_words(inner)}" for key, inner in value.items())
    if isinstance(value, list | tuple):
        return ", ".join(map(in_words, value))
    return "" if value is None else str(value)


def kind_of(old: Any, new: Any) -> Literal["changed", "added", "removed"]:
    return "added" if old is None else "removed" if new is None else "changed"
