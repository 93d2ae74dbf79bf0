"""The places in a drive train at which a coupling sits, and the plain duty that it has at each."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from couplewise.errors import Place
from couplewise.model.report import Report
from couplewise.model.vocabulary import Vocabulary


class Position(NamedTuple):
    name: str
    title: str
    when: str  # the yes/no fact that says whether the train has a coupling here
    otherwise: str  # why not, for a user who asks for this position
    takes: Mapping[str, str]  # each input that is different here, and the fact that gives it
    drops: tuple[str, ...]  # inputs that mean nothing here


class Positions:
    def __init__(
        self, entry: Mapping[str, Any], place: Place, vocabulary: Vocabulary, report: Report
    ) -> None:
        self.input: str = entry["named_by"]
        self.inputs: tuple[str, ...] = tuple(entry["inputs"])  # they describe the train, not one coupling
        self.each = [
            Position(name, at["title"], at["when"], at["otherwise"], at["takes"], tuple(at.get("drops", ())))
            for name, at in entry["each"].items()
        ]
        named_by = report.attempt(place.at("named_by"), vocabulary.input, self.input)
        for name in self.inputs:
            report.attempt(place.at("inputs"), vocabulary.input, name)
        for position in self.each:
            here = place.at("each", position.name)
            if named_by:
                report.attempt(here, named_by.choice, position.name)
            for name in (*position.takes, *position.drops):
                report.attempt(here, vocabulary.input, name)
            for fact in (position.when, *position.takes.values()):
                report.attempt(here, vocabulary.quantity, fact)
