"""The columns of a plant list, and the headers that name an input."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from couplewise.describing.list_words import list_words
from couplewise.model.quantities import Input, Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.reading.values.names import Names, name_key
from couplewise.reading.values.numbers import plain_signs
from couplewise.selecting.application import figure_key, find_key

INSTALLED = INSTALLED_FAMILY, INSTALLED_SIZE = "installed_family", "installed_size"
POSITIONS = ("input", "output")
INSTALLED_AT = tuple(f"{key}_{position}" for position in POSITIONS for key in INSTALLED)
QUANTITY, DESCRIPTION, MACHINE_KIND = "quantity", "description", "machine_kind"
OWN_KEYS = (*INSTALLED, *INSTALLED_AT, QUANTITY, DESCRIPTION, MACHINE_KIND)  # what a list has besides inputs
How = Literal["name", "unit", "words", "cells", "mapping"]
LONGEST_HEADER = 120
_BRACKETS = re.compile(r"(.*\S) ?[(\[{]([^()\[\]{}]*)[)\]}]")
_SIGN = re.compile(r"(.*\w)[ .,_/(\[{]*([%‰°\"']+)[ )\]}]*")
_BREAK = re.compile(r"[ _,/:]+")
_LEAD_IN = re.compile(r"^(?:in|w)[ _](?=\S)", re.IGNORECASE)  # Leistung in kW, moc w kW
_DIAMETER_SIGN = re.compile(r"(?<!\w)[Øø⌀∅](?!\w)")
NO_UNIT = ("", "-", "1")


@dataclass(frozen=True)
class Column:
    """One reading of a column. A column headed kW/HP has two."""

    index: int
    header: str
    key: str = ""  # an input, a coupling's figure or one of OWN_KEYS; empty if only carried through
    unit: str = ""  # of its bare numbers, if the header names one
    is_number: bool = False
    how: How = "name"
    rank: int = 1  # of several columns for one input, the lowest that a row fills counts
    part: int | None = None  # which of the figures in each cell
    parts: int = 2  # of how many
    either: bool = False  # a cell with one figure may hold this part as well as the other
    unit_column: int | None = None  # where each row names the unit
    in_text: bool = False  # its figures stand among other words, each with its unit
    in_thousands: bool = False  # a spreadsheet has taken its 1.475 for a fraction
    is_vague: bool = False  # a bare Power may be what was measured
    noun: str = ""  # the machine that its header names, as 'Pump type' does
    hidden: bool = False
    confirm: str = ""  # for each row that fills it
    fault: str = ""  # why it is not read

    def carried(self, fault: str = "") -> "Column":
        """The same column, not read."""
        return Column(self.index, self.header, hidden=self.hidden, fault=fault)

    @property
    def is_strict(self) -> bool:
        """Its header leaves no doubt about what it is meant to hold."""
        return self.how in ("name", "mapping")

    @property
    def is_echoed(self) -> bool:
        """The results show it as understood, in place of its cells."""
        return bool(self.key) and self.how in ("name", "unit") and self.key not in (QUANTITY, DESCRIPTION)


def column_letters(index: int) -> str:
    """A for 0, as a spreadsheet heads it."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def without_brackets(text: str) -> str:
    return text.strip("()[]{} ")


class Headers:
    def __init__(self, rule_base: RuleBase) -> None:
        self._vocabulary = rule_base.vocabulary
        self._units = rule_base.vocabulary.units
        self._main = [given for given in self._vocabulary.inputs.values() if given.main and given.unit]
        self._installed = Names()
        for key in (*INSTALLED, *INSTALLED_AT):
            for name in (key, *list_words(self._vocabulary).words(key)):
                self._installed.add(name, key)

    def column(self, index: int, header: str) -> Column:
        """From one header alone."""
        carried = Column(index, " ".join(header.split()))
        text = plain_signs(_DIAMETER_SIGN.sub("", header)).strip("*: ")
        if not text or len(text) > LONGEST_HEADER:
            return carried
        if key := self._installed.find(text):
            return replace(carried, key=key)
        readings = [
            self._reading(carried, *found, remark, bracketed)
            for name, remark, bracketed in _splits(text)
            if (found := self._named(name, remark))
        ]
        likely = [column for column in readings if column.key]
        # 'Power in hp' is a power, whatever other input may bear that name.
        best = min(likely, key=lambda column: (bool(column.fault), not column.is_number), default=None)
        return best or self._by_unit(carried, text)

    def misspelling_of(self, header: str) -> str:
        """The input whose name the header all but is, if any."""
        from rapidfuzz import fuzz, process

        names = self._installed.spellings | self._vocabulary.input_names.spellings
        name = found[1] if (found := _BRACKETS.fullmatch(header)) else header
        nearest = process.extractOne(
            name, list(names), scorer=fuzz.ratio, processor=name_key, score_cutoff=86
        )
        return names[nearest[0]] if nearest else ""

    def _named(self, name: str, remark: str) -> tuple[Quantity, str] | None:
        vocabulary = self._vocabulary
        if found := find_key(name, vocabulary):
            return found
        title, _, symbol = name.rpartition(" ")
        if (found := find_key(title, vocabulary)) and _has_symbol(found[0], symbol):
            return found
        # Leistung / Power
        languages = {find_key(part, vocabulary) for part in name.split("/")}
        if len(languages) == 1 and (found := languages.pop()):
            return found
        by_symbol = (q for q in self._main if _has_symbol(q, name) and self._units.find(remark, q.unit))
        return next(((given, "") for given in by_symbol), None)

    def _reading(
        self, carried: Column, quantity: Quantity, side: str, remark: str, bracketed: bool
    ) -> Column:
        column = replace(carried, key=figure_key(quantity.name, side), is_number=quantity.is_number)
        if remark == "" or (bracketed and remark in NO_UNIT):
            return column
        if unit := self._units.find(remark, quantity.unit):
            return replace(column, unit=unit.name)
        kind = self._units.kind_of(remark)
        if not quantity.is_number:
            # Load class (G/M/S) is a hint; Driver [kW] is no driver.
            return replace(column, how="words") if bracketed and not kind else carried
        if not (kind or bracketed):
            return carried
        what = f"a unit of {kind.replace('_', ' ')}" if kind else "no known unit"
        wanted = f"a unit such as {quantity.unit}" if quantity.unit else "no unit"
        return replace(column, fault=f"'{remark}' is {what}, and {quantity.name} takes {wanted}")

    def _by_unit(self, carried: Column, text: str) -> Column:
        """A motor list often has just kW and rpm as headers."""
        text = without_brackets(text)
        takers: list[tuple[Input, str]] = [
            (given, unit.name)
            for given in self._main
            if (unit := self._units.find(text, given.unit)) and unit.name.lower() == text.lower()
        ]
        if len(takers) != 1 or len(text) < 2:
            return carried
        return replace(carried, key=takers[0][0].name, unit=takers[0][1], is_number=True, how="unit")


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to part a header into a name and a remark, and whether brackets set the remark off."""
    if found := _SIGN.fullmatch(text):  # names are matched without their signs, so these would be lost
        yield found[1], found[2], True
        return
    yield text, "", False
    if found := _BRACKETS.fullmatch(text):
        yield found[1], _LEAD_IN.sub("", found[2].strip()), True
    else:
        for gap in reversed(list(_BREAK.finditer(text))):
            yield text[: gap.start()], _LEAD_IN.sub("", text[gap.end() :]), False
            if gap[0].endswith("/"):  # Drehzahl /min
                yield text[: gap.start()], text[gap.end() - 1 :], False


def _has_symbol(quantity: Quantity, text: str) -> bool:
    return bool(text) and text.replace("_", "") == quantity.symbol.replace("_", "")
