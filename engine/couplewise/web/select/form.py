"""The form for an application, made from the input vocabulary."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from couplewise.describing import Description
from couplewise.errors import InputError, Problem
from couplewise.model.family import Family
from couplewise.model.quantities import Input, Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.model.vocabulary import Vocabulary
from couplewise.presenting.figures import Figures
from couplewise.selecting.application import Application, find_key, read_application
from couplewise.web.address import TYPED_IN, Address, as_text
from couplewise.web.typed_units import for_us_form, us_unit
from couplewise.wording import as_sentence, in_sentence, with_unit

_FOR_THE_TERMINAL = re.compile(r" ?`couplewise [^`]*` lists them\.")
_WITH_UNIT = re.compile(r"[^\d\s.,+-]")
_SHORT_TITLE = 21  # letters that fit in half the form's width


@dataclass
class Field:
    key: str
    quantity: Quantity
    title: str
    unit: str  # as shown beside it; a bare number is in this unit
    placeholder: str
    text: str = ""
    error: str = ""
    understood: str = ""  # where that is not plain from the text
    inferred: str = ""  # its value, where another field's words gave it

    @property
    def options(self) -> dict[str, str]:
        """For a drop-down. A text that is none of them stays, beside its error."""
        quantity = self.quantity
        if quantity.type not in ("choice", "yes/no"):
            return {}
        known = quantity.choices if quantity.type == "choice" else {"yes": "yes", "no": "no"}
        return known | ({self.text: self.text} if self.text and self.text not in known else {})

    @property
    def stated(self) -> str:
        if self.text and not _WITH_UNIT.search(self.text):
            return with_unit(self.text, self.unit)
        return self.text.replace("_", " ") or self.inferred

    @property
    def is_own_figure(self) -> bool:
        return not isinstance(self.quantity, Input)

    @property
    def help(self) -> str:
        return self.quantity.help if isinstance(self.quantity, Input) else ""

    @property
    def is_wide(self) -> bool:
        return (
            self.quantity.type in ("machine", "text")
            or max(len(self.title), len(self.placeholder)) > _SHORT_TITLE
        )


class Group(NamedTuple):
    title: str
    fields: list[Field]

    @property
    def given(self) -> str:
        """What is filled in, so that folding hides nothing."""
        return " · ".join(
            f"{in_sentence(field.title)} {field.stated}" for field in self.fields if field.stated
        )

    @property
    def has_error(self) -> bool:
        return any(field.error for field in self.fields)


class Form:
    """With the family of an installed size, the figures that its checks read can be given too."""

    def __init__(
        self,
        rule_base: RuleBase,
        figures: Figures,
        address: Address,
        application: Application,
        problems: Iterable[Problem],
        installed: Family | None,
    ) -> None:
        vocabulary = rule_base.vocabulary
        self._families, self._vocabulary = rule_base.families, vocabulary
        self._figures, self._address, self._application = figures, address, application
        self.errors: dict[str, str] = {}
        for key, message in problems:
            self.errors[key] = f"{self.errors.get(key, '')} {self._for_the_page(message)}".strip()
        # Typing a unit sets some inputs, so those need no field.
        asked = [name for name, given in vocabulary.inputs.items() if not given.set_by_units]
        read = [
            name for name in vocabulary.givable_figures if installed and name in installed.rests_on_checks
        ]
        keys = dict.fromkeys([*asked, *read, *address.inputs])
        self.fields = {key: field for key in keys if (field := self.field(key))}
        self.main: list[Field] = []
        groups: dict[str, list[Field]] = {}
        for key, field in self.fields.items():
            if not isinstance(given := field.quantity, Input):
                groups.setdefault("Your own figures", []).append(field)
            elif given.main and key == given.name:
                self.main.append(field)
            else:
                groups.setdefault(given.group or "Other", []).append(field)
        self.groups = [Group(*group) for group in groups.items()]

    @property
    def unit_pairs(self) -> list[tuple[str, str]]:
        """What every form must send about units."""
        pairs = {"units": self._address.units, TYPED_IN: "us" if self._figures.us else ""}
        return [(key, text) for key, text in pairs.items() if text]

    def pairs(self, without: str) -> list[tuple[str, str]]:
        """All that this form would send but one field, for a small form that asks for that one."""
        texts = {key: self.fields[key].text for key in self._address.inputs if key in self.fields}
        return replace(self._address, inputs=texts).pairs(without, "units") + self.unit_pairs

    def field(self, key: str) -> Field | None:
        if not (found := find_key(key, self._vocabulary)):
            return None
        quantity, side = found
        figures, units = self._figures, self._vocabulary.units
        text, bare_unit = self._address.inputs.get(key, ""), quantity.unit
        if figures.us:
            text, bare_unit = for_us_form(text, quantity, units), us_unit(quantity, units)
        title = quantity.title
        if side:
            title += f" for {self._families[side].name}" if isinstance(quantity, Input) else f", {side} shaft"
        unit, placeholder = figures.unit(quantity.unit), self._placeholder(quantity)
        field = Field(key, quantity, title, unit, placeholder, text, self.errors.get(key, ""))
        if text:
            self._read(field, bare_unit)
        elif key in self._application.inferred:
            field.inferred = figures.fact(key, self._application.values[key])
            field.understood = f"From your words: {field.inferred}"
        return field

    def _read(self, field: Field, bare_unit: str) -> None:
        key, text = field.key, field.text
        try:
            alone = read_application({key: text}, self._vocabulary, units={key: bare_unit})
        except InputError as error:
            if field.error:  # said again, so that "write one number in …" names the unit beside the field
                field.error = self.errors[key] = self._for_the_page(error.problems[0].message)
            return
        if alone.description:
            field.understood = _reading(alone.description) if self._counts(alone.description) else ""
            return
        if (value := alone.understood.get(key)) is None:
            return
        shown = self._figures.fact(field.quantity.name, value, 6)
        if field.options:
            field.text = as_text(value)
        elif shown != text and (_WITH_UNIT.search(text) or "," in text):
            field.understood = f"= {shown}"

    def _counts(self, description: Description) -> bool:
        """A description does not name the machine where that is given too."""
        return bool(self.errors) or description == self._application.description

    def _placeholder(self, quantity: Quantity) -> str:
        if not isinstance(quantity, Input):
            return ""
        if quantity.type == "machine":
            return "Its name, or the plant's own words" if self._vocabulary.description else quantity.help
        value = quantity.default if quantity.assumed is None else quantity.assumed
        if value is None:
            return ""
        shown = self._figures.bare(value, quantity.unit) if isinstance(value, float) else quantity.show(value)
        return shown if quantity.assumed is None else f"{shown} (assumed)"

    def _for_the_page(self, message: str) -> str:
        return as_sentence(self._figures.text(_FOR_THE_TERMINAL.sub("", message)))


def _reading(description: Description) -> str:
    if description.machine:
        return f"Read as {description.machine}"
    fault = "This names no driven machine" if description.names_no_machine else "Not understood"
    return f"{fault}, so the heaviest load is taken"


def duty_text(application: Application, vocabulary: Vocabulary, us: bool = False) -> str:
    """Enough to know a drive by: its machine, and the figures that are never assumed."""
    figures, values = Figures(vocabulary, us), application.values
    given = [one for name, one in vocabulary.inputs.items() if name in values]
    machines = [one for one in given if one.type == "machine"]
    # The ends of a speed range would read as further speeds.
    by_unit = {one.unit: one for one in reversed(given) if one.vary == "range" and one.assumed is None}
    shown = machines + [one for one in given if one in by_unit.values()]
    return " · ".join(figures.fact(one.name, values[one.name]) for one in shown)
