"""What each column of a plant list holds, told from its header."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from couplewise.errors import UnreadableError
from couplewise.model.quantities import Input, Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.model.vocabulary import sections
from couplewise.reading.values.names import Names
from couplewise.reading.values.numbers import plain_signs
from couplewise.selecting.application import figure_key, find_key

INSTALLED = INSTALLED_FAMILY, INSTALLED_SIZE = "installed_family", "installed_size"
_LONGEST_HEADER = 120
_BRACKETS = re.compile(r"(.*\S) ?[(\[{]([^()\[\]{}]*)[)\]}]")
_SIGN = re.compile(r"(.*\w)[ .,_/(\[{]*([%‰°\"']+)[ )\]}]*")
_BREAK = re.compile(r"[ _,/:]+")
_LEAD_IN = re.compile(r"^(?:in|w)[ _](?=\S)", re.IGNORECASE)  # Leistung in kW, moc w kW
_DIAMETER_SIGN = re.compile(r"(?<!\w)[Øø⌀∅](?!\w)")
_NO_UNIT = ("", "-", "1")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    key: str = ""  # an input, a coupling's figure or one of INSTALLED; empty if only carried through
    unit: str = ""  # of its bare numbers, if the header names one
    is_number: bool = False
    loose: bool = False  # gives way to a column that names the same input plainly
    fault: str = ""


def words_for(rule_base: RuleBase, key: str) -> list[str]:
    """A list under `words` in the facts."""
    return [word for words, _ in sections(rule_base.files, "words") for word in words.get(key, ())]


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
        for key in INSTALLED:
            for name in (key, *words_for(rule_base, key)):
                self._installed.add(name, key)

    def column(self, index: int, header: str) -> Column:
        """From one header alone."""
        carried = Column(index, " ".join(header.split()))
        text = plain_signs(_DIAMETER_SIGN.sub("", header)).strip("*: ")
        if not text or len(text) > _LONGEST_HEADER:
            return carried
        if key := self._installed.find(text):
            return replace(carried, key=key)
        readings = [
            self._reading(carried, *found, remark, bracketed)
            for name, remark, bracketed in _splits(text)
            if (found := self._named(name, remark))
        ]
        likely = [column for column in readings if column.key]
        return min(likely, key=lambda column: bool(column.fault), default=self._by_unit(carried, text))

    def settled(self, columns: Sequence[Column]) -> list[Column]:
        """The columns of one list, where several may claim an input. Raises for a unit that cannot be used."""
        plain = {column.key for column in columns if not column.loose}
        settled: list[Column] = []
        for column in columns:
            given = self._vocabulary.inputs.get(column.key)
            named_before = given and given.names_the_drive and column.key in (c.key for c in settled)
            if named_before or (column.loose and column.key in plain):
                column = Column(column.index, column.header)
            if column.fault:
                raise UnreadableError(
                    f"column {column_letters(column.index)}, '{column.header}': {column.fault}"
                )
            settled.append(column)
        return settled

    def with_unit(self, column: Column, unit: str) -> Column:
        """For a unit that stands in a row of its own, under the header."""
        if unit in _NO_UNIT:
            return column
        if not column.unit:
            return self.column(column.index, f"{column.header} [{unit}]")
        if self._units.find(unit, column.unit) == self._units[column.unit]:
            return column
        return replace(column, fault=f"the row below says '{unit}'; keep one unit")

    def suggestions(self, header: str) -> list[str]:
        """The inputs that a header may be a misspelling of."""
        name = found[1] if (found := _BRACKETS.fullmatch(header)) else header
        return [*self._installed.suggest(name), *self._vocabulary.input_names.suggest(name)]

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
        if remark == "" or (bracketed and remark in _NO_UNIT):
            return column
        if unit := self._units.find(remark, quantity.unit):
            return replace(column, unit=unit.name)
        kind = self._units.kind_of(remark)
        if not quantity.is_number:
            # Load class (G/M/S) is a hint; Driver [kW] is no driver.
            return replace(column, loose=True) if bracketed and not kind else carried
        if not (kind or bracketed):
            return carried
        what = f"a unit of {kind.replace('_', ' ')}" if kind else "no known unit"
        wanted = f"a unit such as {quantity.unit}" if quantity.unit else "no unit"
        fault = (
            f"'{remark}' is {what}, and {quantity.name} takes {wanted}. Mend the header, or rename the column"
        )
        return replace(column, loose=True, fault=f"{fault} if it holds something else")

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
        return replace(carried, key=takers[0][0].name, unit=takers[0][1], is_number=True, loose=True)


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
