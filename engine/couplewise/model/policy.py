"""A company's policy: what it asks of every family, beyond what the makers ask."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.errors import MistakeError, Place
from couplewise.model.bands import Band
from couplewise.model.citations import Citation, Document
from couplewise.model.family import Family
from couplewise.model.quantities import Input, Quantity
from couplewise.model.report import Report
from couplewise.model.values import Known
from couplewise.model.vocabulary import Files, Vocabulary, sections
from couplewise.reading.values.names import did_you_mean, name_key, similar, words_of
from couplewise.wording import number, with_unit

MOST_OVERSIZE = 4.0  # times the rating of the smallest safe size; a larger one would hardly fit its guard
_FACTORS, _AMOUNTS = Band(1, 100, True, True), Band(0, 1e12, True, True)
_PAIRS = re.compile(r"[;,]? *(?<![\w.-])([\w.-]+) ?= ?")


class StockItem(NamedTuple):
    """A whole coupling in the stock and price list."""

    quantity: float | None  # None where the list has it in stock, and does not say how many
    price: float | None

    @property
    def is_stocked(self) -> bool:
        return self.quantity is None or self.quantity > 0


@dataclass(eq=False)
class Policy:
    company: str
    place: Place
    document: Document
    minimum_factor: float | None = None
    minimum_factor_reason: str = ""
    never_use: dict[str, str] = field(default_factory=dict)  # the reason, by family
    preferred: dict[str, list[str]] = field(default_factory=dict)  # the families, by the name as written
    standing: dict[str, Known] = field(default_factory=dict)
    glossary: dict[str, str] = field(default_factory=dict)
    stock: dict[tuple[str, str, str], StockItem] = field(default_factory=dict)  # by family, size and element
    currency: str = ""
    most_oversize: float = MOST_OVERSIZE
    families: dict[tuple[str, bool], Family] = field(default_factory=dict)  # with its rules added, once made

    @property
    def wording(self) -> dict[str, str]:
        """The part of the glossary that says which machine the site's own words mean."""
        return {about: reply for about, reply in self.glossary.items() if not inputs_in(reply)}

    def citation(self, at: str) -> Citation:
        return Citation(self.document, at)

    def prefers(self, family: str) -> bool:
        return any(family in families for families in self.preferred.values())

    def item(self, family: str, size: str | None, element: str | None) -> StockItem | None:
        return self.stock.get((family, size or "", element or ""))

    def stocks(self, family: str, size: str | None, element: str | None) -> bool:
        item = self.item(family, size, element)
        return bool(item and item.is_stocked)

    def money(self, amount: float) -> str:
        return f"{amount:.2f} {self.currency}".strip()


def compile_policy(
    files: Files, vocabulary: Vocabulary, families: Mapping[str, Family], report: Report
) -> Policy | None:
    policies = list(sections(files, "policy"))
    if not policies:
        return None
    (entry, place), *others = policies
    for _, other in others:
        report.add("repeated-id", other, f"there is a policy in {place.file} already.", "Keep one policy.")
    title = files[place.file].get("title", "Coupling policy")
    policy = Policy(entry["company"], place, Document("policy", title, entry["company"]))
    policy.minimum_factor_reason = entry.get("minimum_factor_reason", "")
    policy.currency = entry.get("currency", "")
    for key in ("minimum_factor", "most_oversize"):
        if key in entry and (value := report.attempt(place.at(key), _number, key, entry[key], vocabulary)):
            setattr(policy, key, value)
    if policy.minimum_factor and (lacking := [f.id for f in families.values() if not drive_torque_in(f)]):
        message = f"the drive torque of {lacking[0]} is not known, so no factor can be put on it."
        mend = "Mark that quantity with `reported_as: drive_torque_nm`."
        report.add("bad-policy", place.at("minimum_factor"), message, mend)
    for name, reason in entry.get("never_use", {}).items():
        named = report.attempt(place.at("never_use", name), families_of, name, families.values())
        policy.never_use |= dict.fromkeys(named or (), reason)
    for index, name in enumerate(entry.get("preferred_makers", ())):
        at = place.at("preferred_makers", index)
        policy.preferred[name] = named = report.attempt(at, families_of, name, families.values()) or []
        if named and policy.never_use.keys() >= set(named):
            report.add("bad-policy", at, f"'{name}' is preferred, and never to be used.", "Remove one.")
    for key, text in entry.get("standing_inputs", {}).items():
        at = place.at("standing_inputs", key)
        if given := report.attempt(at, _standing_input, key, vocabulary):
            if given.name in policy.standing:
                report.add("repeated-key", at, f"{given.name} stands twice.", "Remove one of the two.")
            if (stated := report.attempt(at, value_of, given, text, vocabulary)) is not None:
                policy.standing[given.name] = stated
    if isinstance(entry.get("glossary"), dict):  # else it names a file, which `loading` reads into this place
        # A reply about an input settled a question on one list, and says nothing of other drives.
        policy.glossary = {
            about: reply
            for about, reply in entry["glossary"].items()
            if about.rpartition(".")[2] not in vocabulary.inputs
        }
    vocabulary.glossary = policy.wording
    for index, (family, size, element, *figures) in enumerate(entry.get("stock", ())):
        at = place.at("stock", index)
        quantity, price = (
            None if text == "-" else report.attempt(at, _number, "stock", text, vocabulary, _AMOUNTS)
            for text in figures
        )
        policy.stock[family, size, element] = StockItem(quantity, price)
    return policy


def drive_torque_in(family: Family) -> str | None:
    """The name of that fact. The first release's rules do not mark it, but divide the rating by it."""
    reported = family.vocabulary.reported
    setters = family.setters.get(reported.get("resulting_service_factor", ""), ())
    divisors = [name for one in setters for name in one.reads if name != reported.get("rated_torque_nm")]
    return reported.get("drive_torque_nm") or (divisors[0] if len(divisors) == 1 else None)


def families_of(name: str, families: Iterable[Family]) -> list[str]:
    """One family by its id or name, or all those of a maker or brand."""
    families = list(families)
    if exact := [
        family.id for family in families if name_key(name) in map(name_key, (family.id, family.name))
    ]:
        return exact
    words = set(words_of(name))
    if found := [family.id for family in families if words and words <= _words_for(family)]:
        return found
    known = [text for family in families for text in (family.id, family.name.split()[0])]
    mend = did_you_mean(similar(name, dict.fromkeys(known))) + "`couplewise families` lists the families."
    raise MistakeError("unknown-family", f"there is no family or maker '{name}'.", mend)


def value_of(given: Input, text: str, vocabulary: Vocabulary) -> Known:
    """As rule files write a value, and within what a user may give."""
    value = given.cell_value(text, vocabulary.units)
    if isinstance(value, float) and not given.range.holds(value):
        mend = f"It must be {with_unit(str(given.range), given.unit)}."
        raise MistakeError("bad-cell", f"'{text}' is out of range for {given.name}.", mend)
    if isinstance(value, float) and given.type == "whole" and not value.is_integer():
        raise MistakeError("bad-cell", f"'{text}' is not a whole number.", "Write one.")
    return value


def inputs_in(reply: str) -> dict[str, str]:
    """'load_class=M; hours_per_day=8' by key. Empty for a reply in words."""
    before, *pairs = _PAIRS.split(reply.strip())
    return {} if before else {key: value.strip() for key, value in zip(pairs[::2], pairs[1::2], strict=True)}


def _words_for(family: Family) -> set[str]:
    """Those of its name, and of whoever published its catalogue."""
    publishers = (table.source.document.publisher for table in family.catalogue.tables[:1])
    return set(words_of(" ".join([family.id, family.name, *publishers])))


def _standing_input(key: str, vocabulary: Vocabulary) -> Input:
    given = vocabulary.input(vocabulary.input_names.find(key) or key)
    if given.overrides is not None:
        message = f"a standing {given.name} would replace the makers' own figure, even where that is higher."
        raise MistakeError("bad-policy", message, "Remove it. To ask for more margin, give minimum_factor.")
    if given.instead or given.shaft or given.type in ("machine", "text"):
        message = f"{given.name} belongs to one drive, and cannot stand for all."
        raise MistakeError("bad-policy", message, "Remove it, and give it with each drive.")
    return given


def _number(key: str, text: str, vocabulary: Vocabulary, band: Band = _FACTORS) -> float:
    value = Quantity(key, key, Place("")).cell_value(text, vocabulary.units)
    if not isinstance(value, float) or not band.holds(value):
        mend = f"Write a number from {number(band.low)} to {number(band.high)}."
        raise MistakeError("bad-cell", f"'{text}' is out of range for {key}.", mend)
    return value
