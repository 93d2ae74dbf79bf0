"""The words and rules by which plant lists are read: the `plant_lists` sections of the facts."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from couplewise import limits
from couplewise.model.bands import Band, parse_band
from couplewise.model.vocabulary import Vocabulary, sections
from couplewise.reading.files.rule_folder import shipped_folder
from couplewise.reading.files.text import read_text

Entry = Mapping[str, Any]


class HeaderRule(NamedTuple):
    key: str  # empty if the column is only carried through
    needs: tuple[frozenset[str], ...]  # one term of each
    allowed: frozenset[str]
    other_words: bool
    needs_unit: bool
    cells_have_unit: bool
    rank: int
    confirm: str
    warning: str


@dataclass(frozen=True)
class CellRule:
    """As the head of facts/plant-list-cells.yaml describes it."""

    unreadable: str = ""
    worst: str = ""
    agree_within: float = 0.0
    times: bool = False
    pair: Entry = field(default_factory=dict)
    range: Entry = field(default_factory=dict)
    typical: tuple[Band, ...] = ()
    stands_for: str = ""
    unless_given: tuple[str, ...] = ()
    code: Entry | None = None
    other_unit: tuple[Band, str] | None = None
    suspect: tuple[Band, str] | None = None

    def is_typical(self, value: float) -> bool:
        return any(band.holds(value) for band in self.typical)


class ListWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        own = [section for section, _ in sections(vocabulary.files, "plant_lists")]
        # A rule folder that was made before these sections existed gets the shipped ones.
        found = own if any("columns" in section for section in own) else [*own, *_shipped()]
        self.terms = _joined(section.get("terms", {}) for section in found)
        self.too_small: list[Entry] = [entry for section in found for entry in section.get("too_small", ())]
        self._term_groups = _joined(section.get("term_groups", {}) for section in found)
        general = [words for words, _ in sections(vocabulary.files, "words")]
        self._words = _joined([*general, *(section.get("words", {}) for section in found)])
        self.headers = [_header_rule(entry) for section in found for entry in section.get("columns", ())]
        self.statements: list[Entry] = [entry for section in found for entry in section.get("statements", ())]
        self.essential: list[list[str]] = [
            group for section in found for group in section.get("essential", ())
        ]
        self._cells = {
            key: _cell_rule(entry)
            for section in reversed(found)
            for key, entry in section.get("cells", {}).items()
        }

    def words(self, *names: str) -> list[str]:
        return [word for name in names for word in self._words.get(name, ())]

    def term_group(self, name: str) -> frozenset[str]:
        return frozenset(self._term_groups.get(name, ()))

    def cells(self, key: str) -> CellRule:
        return self._cells.get(key, _NO_RULE)

    def is_essential(self, key: str) -> bool:
        return any(key in group for group in self.essential)


def list_words(vocabulary: Vocabulary) -> ListWords:
    if vocabulary not in _KEPT:
        _KEPT[vocabulary] = ListWords(vocabulary)
    return _KEPT[vocabulary]


@cache
def _shipped() -> list[Entry]:
    from couplewise.reading.files.yaml_text import parse_yaml  # PyYAML is slow to import

    paths = sorted((shipped_folder() / "facts").glob("plant-list-*.yaml"))
    return [parse_yaml(read_text(path, limits.YAML_BYTES)).data["plant_lists"] for path in paths]


def _joined(mappings: Iterable[Entry]) -> dict[str, list[str]]:
    joined: dict[str, list[str]] = {}
    for mapping in mappings:
        for name, words in mapping.items():
            joined.setdefault(name, []).extend(words)
    return joined


def _header_rule(entry: Entry) -> HeaderRule:
    needs = tuple(frozenset(term.strip() for term in either.split("|")) for either in entry["needs"])
    return HeaderRule(
        key=entry.get("input", ""),
        needs=needs,
        allowed=frozenset(entry.get("may", ())).union(*needs),
        other_words=entry.get("other_words") == "yes",
        needs_unit=entry.get("needs_unit") == "yes",
        cells_have_unit=entry.get("cells_have_unit") == "yes",
        rank=int(entry.get("rank", 1)),
        confirm=entry.get("confirm", ""),
        warning=entry.get("warning", ""),
    )


def _cell_rule(entry: Entry) -> CellRule:
    other_unit, suspect = entry.get("other_unit"), entry.get("suspect")
    return CellRule(
        unreadable=entry.get("unreadable", ""),
        worst=entry.get("worst", ""),
        agree_within=float(entry.get("agree_within", 0)),
        times=entry.get("times") == "yes",
        pair=entry.get("pair", {}),
        range=entry.get("range", {}),
        typical=tuple(map(parse_band, entry.get("typical", ()))),
        stands_for=entry.get("stands_for", ""),
        unless_given=tuple(entry.get("unless_given", ())),
        code=entry.get("code"),
        other_unit=(parse_band(other_unit["values"]), other_unit["unit"]) if other_unit else None,
        suspect=(parse_band(suspect["values"]), suspect["warning"]) if suspect else None,
    )


_NO_RULE = CellRule()
_KEPT: WeakKeyDictionary[Vocabulary, ListWords] = WeakKeyDictionary()
