"""Inputs that follow from how others were typed: a machine from a description, an inch shaft from its unit."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from couplewise import limits
from couplewise.model.quantities import Input, Quantity
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key

if TYPE_CHECKING:
    from couplewise.describing import Description

_AFTER_THE_NUMBER = re.compile(r"[\d½¼¾⅛⅜⅝⅞]\s*([^\d\s.,/½¼¾⅛⅜⅝⅞-][^\s\d]*)")


class Inferences:
    """Gathers what the spelling of an application says, while its values are read."""

    def __init__(self, vocabulary: Vocabulary, glossary: Mapping[str, str] | None) -> None:
        self._vocabulary, self._glossary = vocabulary, glossary
        self._wordings: dict[str, str] = {}  # by the input in which each was typed
        self._flags: dict[str, str] = {}
        self.with_open_points: dict[str, Description] = {}  # by the input in which each was typed
        self.sources: dict[str, str] = {}  # for each inferred input, the one that it was read from

    def takes_as_wording(self, quantity: Quantity, value: object) -> bool:
        """A description, and a machine that is no known name, are free text and never refused."""
        described = self._vocabulary.description
        if not described or not isinstance(value, str | int | float):
            return False
        text = str(value).strip()[: limits.TEXT_LENGTH]
        is_unknown_name = quantity.name == described.describes and not quantity.names.find(text)
        if quantity is described or is_unknown_name:
            self._wordings[quantity.name] = text
        return quantity.name in self._wordings

    def note_spelling(self, given: Input, value: object, column_unit: str | None) -> None:
        for flag in self._vocabulary.set_by_others:
            if flag.set_by == given.name and (
                self._unit_of(given, value, column_unit) in flag.set_by_units
                or name_key(str(value)) in map(name_key, flag.set_by_words)
            ):
                self._flags[flag.name] = given.name

    def complete(self, values: dict[str, Known]) -> "Description | None":
        """Adds to the values. What the user gave outright is left as it is."""
        for name, source in self._flags.items():
            self._infer(values, name, True, source)
        described = self._vocabulary.description
        if not described or not self._wordings:
            return None
        from couplewise.describing import read_description

        machine = described.describes
        read = {
            name: read_description(self._wordings[name], self._vocabulary, self._glossary)
            for name in (machine, described.name)
            if name in self._wordings
        }
        for name, one in read.items():
            for key, value in one.inputs.items():
                self._infer(values, key, value, name)
        self.with_open_points = {name: one for name, one in read.items() if one.open_points}
        as_machine, description = read.get(machine), read.get(described.name)
        if description:
            values[described.name] = self._wordings[described.name]
        if as_machine and as_machine.machine:
            values[machine] = as_machine.machine
            if as_machine.open_points:  # they would be lost with the wording
                self._infer(values, described.name, self._wordings[machine], machine)
            return as_machine
        if machine in values:
            return None
        if description and description.machine:
            self._infer(values, machine, description.machine, described.name)
        elif as_machine:  # kept as a description, so that it is not lost
            self._infer(values, described.name, self._wordings[machine], machine)
        return description or as_machine

    def _infer(self, values: dict[str, Known], name: str, value: Known, source: str) -> None:
        given = self._vocabulary.inputs.get(name)
        if given and given.has_choices:
            value = given.names.find(str(value)) or ""
        if given and value and name not in values:
            values[name], self.sources[name] = value, source

    def _unit_of(self, given: Input, value: object, column_unit: str | None) -> str | None:
        written = _AFTER_THE_NUMBER.search(value) if isinstance(value, str) and given.unit else None
        unit = self._vocabulary.units.find(written[1], given.unit) if written else None
        return unit.name if unit else column_unit
