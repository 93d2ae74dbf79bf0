"""What a change in a layer is about: a shipped file, an entry in it, or a row of its table."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from couplewise.errors import MistakeError, Place
from couplewise.reading.values.names import did_you_mean, similar
from couplewise.wording import listing

Data = dict[str, Any]
REMOVED = "removed"  # under `set`, takes a key away; under `was`, says that there was none
BY_ID = ("rules", "catalogue", "preference")
LISTED = (*BY_ID, "audits", "examples")
DECLARED = ("inputs", "quantities", "documents", "units")
_MARK = re.compile(r" ?\^([a-z0-9]+)$")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_CATALOGUE_KEYS = ("size", "element", "hub")
_LONGEST_SPELT_OUT = 120


class Target(NamedTuple):
    place: Place  # in the shipped files
    entry: Data

    @property
    def grid(self) -> Data | None:
        """The mapping that holds `columns` and `rows`."""
        grid = self.entry.get("table", self.entry)
        return grid if "rows" in grid and self.place.path else None

    @property
    def keys(self) -> list[str]:
        """The columns by which a row is found."""
        columns: list[str] = (self.grid or {})["columns"]
        if "table" in self.entry:
            sets = self.entry.get("sets", columns[-1])
            return [column for column in columns if column not in ([sets] if isinstance(sets, str) else sets)]
        if "of" in self.entry:
            keys = [self.entry["by"]] if "by" in self.entry else _CATALOGUE_KEYS
            return [column for column in columns if column in keys]
        return columns[:1]


def stem(file: str) -> str:
    return file.removesuffix(".yaml")


def folder_of(file: str) -> str:
    return file.rpartition("/")[0]


def entries_of(name: str, file: Data) -> dict[str, Target]:
    """By what follows the file's name under `in`."""
    found: dict[str, Target] = {}

    def add(key: str, entry: Data, *path: str | int) -> None:
        found.setdefault(key if key not in found else f"{path[0]}:{key}", Target(Place(name, path), entry))

    for section, content in file.items():
        if section in LISTED:
            for index, entry in enumerate(content):
                own = entry.get("id") or entry["title"]
                add(own if section in BY_ID else f"{section}:{own}", entry, section, index)
        elif section in DECLARED:
            for own, entry in content.items():
                add(f"{section}:{own}", entry, section, own)
        elif isinstance(content, dict):
            add(section, content, section)
    return found


def find_target(shipped: Mapping[str, Data], wanted: str) -> Target:
    file, _, own = (part.strip() for part in wanted.partition(":"))
    name = stem(file.replace("\\", "/")) + ".yaml"
    if name in shipped and not own:
        return Target(Place(name), shipped[name])
    for home in _homes(shipped, name, own):
        if target := entries_of(home, shipped[home]).get(own):
            return target
    known = [f"{stem(other)}:{key}" for other in shipped for key in entries_of(other, shipped[other])]
    namesakes = [other for other in known if other.partition(":")[2] == own]
    near = namesakes if 0 < len(namesakes) < 4 else similar(wanted, known if own else map(stem, shipped), 1)
    raise MistakeError("change-not-applied", f"the shipped rules have no '{wanted}'.", did_you_mean(near))


def _homes(shipped: Mapping[str, Data], name: str, own: str) -> Iterator[str]:
    """The file, then those to which a release may have moved the entry without making it count for more."""
    if own.partition(":")[0] in DECLARED:
        yield from shipped
    elif name in shipped:
        yield name
        if not any(
            "family" in file and folder_of(other) == folder_of(name) for other, file in shipped.items()
        ):
            used = (f"{stem(used)}.yaml" for used in shipped[name].get("uses", ()))
            yield from (other for other in used if other in shipped)


def require_columns(grid: Data, cells: Mapping[str, str]) -> None:
    for column in cells:
        if column not in grid["columns"]:
            hint = f"Its columns are {listing(grid['columns'])}. "
            raise MistakeError("change-not-applied", f"the table has no column '{column}'.", hint)


def rows_with(
    grid: Data, cells: Mapping[str, str], rows: Sequence[list[str]] | None = None
) -> list[list[str]]:
    wanted = [(grid["columns"].index(column), by_value(cell)) for column, cell in cells.items()]
    among = grid["rows"] if rows is None else rows
    return [row for row in among if all(by_value(row[at]) == value for at, value in wanted)]


def find_row(grid: Data, cells: Mapping[str, str]) -> list[str]:
    require_columns(grid, cells)
    found = rows_with(grid, cells)
    if len(found) > 1:
        message = f"{len(found)} rows of the table have {in_words(cells)}."
        raise MistakeError("change-not-applied", message, "Name more of the row's cells. ")
    if not found:
        rows = [in_words({c: unmarked(row[grid["columns"].index(c)]) for c in cells}) for row in grid["rows"]]
        hint = did_you_mean(similar(in_words(cells), dict.fromkeys(rows), 1))
        raise MistakeError("change-not-applied", f"the table has no row with {in_words(cells)}.", hint)
    return found[0]


def in_words(cells: Mapping[str, str]) -> str:
    return ", ".join(f"{column}: {cell}" for column, cell in cells.items())


def unmarked(cell: str) -> str:
    return _MARK.sub("", cell) if "^" in cell else cell


def mark_of(cell: str) -> str:
    return found[1] if (found := _MARK.search(cell)) else ""


def by_value(cell: str) -> tuple[str | Decimal, ...]:
    """1.50 is 1.5, and neither case nor a footnote mark counts."""
    words = unmarked(cell).casefold().split()
    return tuple([Decimal(word) if _NUMBER.fullmatch(word) else word for word in words])


def remembered(value: Any) -> Any:
    """As it stands under `was`: itself, or a fingerprint of a list or mapping that is too long to read."""
    is_short = isinstance(value, str) or len(json.dumps(value)) <= _LONGEST_SPELT_OUT
    return value if is_short else fingerprint(value)


def fingerprint(value: Any) -> str:
    return "version " + hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:10]


def replaced_by(entry: Data, patch: Data) -> Data:
    """What `set: patch` replaces, as it stands under `was`."""
    return {
        key: replaced_by(entry[key], value)
        if isinstance(value, dict) and isinstance(entry.get(key), dict)
        else remembered(entry.get(key, REMOVED))
        for key, value in patch.items()
    }
