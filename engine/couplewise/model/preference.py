"""The order of preference among the families' safe sizes."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from couplewise.errors import Place
from couplewise.model.formula import Formula, parse_formula
from couplewise.model.productions import Call
from couplewise.model.quantities import Quantity
from couplewise.model.report import Report
from couplewise.model.vocabulary import Files, Vocabulary, sections


@dataclass(eq=False)
class Preference:
    """One step. It has either a condition to prefer, or a figure of which to take the least."""

    id: str
    best: str
    worse: str
    because: str
    when_formula: Formula | None
    prefer_formula: Formula | None
    least: Quantity | None
    place: Place

    @cached_property
    def when(self) -> Call | None:
        return Call.of(self.when_formula.tree) if self.when_formula else None

    @cached_property
    def prefer(self) -> Call | None:
        return Call.of(self.prefer_formula.tree) if self.prefer_formula else None


def compile_preference(files: Files, vocabulary: Vocabulary, report: Report) -> list[Preference]:
    orders = list(sections(files, "preference"))
    for _, place in orders[1:]:
        message = f"the order of preference is already given in {orders[0][1].file}."
        report.add("repeated-id", place, message, "Keep one order.")
    return [
        _step(entry, place.at(index), vocabulary, report)
        for entries, place in orders[:1]
        for index, entry in enumerate(entries)
        if entry
    ]


def _step(entry: Mapping[str, Any], place: Place, vocabulary: Vocabulary, report: Report) -> Preference:
    def condition(key: str) -> Formula | None:
        return report.attempt(place.at(key), parse_formula, entry[key], vocabulary) if key in entry else None

    least = (
        report.attempt(place.at("least"), vocabulary.quantity, entry["least"]) if "least" in entry else None
    )
    if least and not least.is_number:
        report.add("wrong-type", place.at("least"), f"{least.name} is not a number.", "Use `prefer` for it.")
    words = entry["best"], entry["worse"], entry.get("because", "")
    return Preference(entry["id"], *words, condition("when"), condition("prefer"), least, place)
