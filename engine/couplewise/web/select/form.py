"""The form for an application, made from the input vocabulary."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from couplewise.errors import InputError, Problem
from couplewise.model.family import Family
from couplewise.model.quantities import Input, Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.selecting.application import Application, find_key, read_application
from couplewise.web.address import Address, as_text
from couplewise.wording import as_sentence, in_sentence

_FOR_THE_TERMINAL = re.compile(r" ?`couplewise [^`]*` lists them\.")
_WITH_UNIT = re.compile(r"[^\d\s.,+-]")
_SHORT_TITLE = 21  # letters that fit in half the form's width


@dataclass
class Field:
    key: str
    quantity: Quantity
    title: str
    text: str = ""
    error: str = ""
    understood: str = ""  # where that is not plain from the text

    @property
    def options(self) -> dict[str, str]:
        """For a drop-down. A text that is none of them stays, beside its error."""
        quantity = self.quantity
        if quantity.type not in ("choice", "yes/no"):
            return {}
        known = quantity.choices if quantity.type == "choice" else {"yes": "yes", "no": "no"}
        return known | ({self.text: self.text} if self.text and self.text not in known else {})

    @property
    def placeholder(self) -> str:
        given = self.quantity
        if isinstance(given, Input) and given.assumed is not None:
            return f"{as_text(given.assumed).replace('_', ' ')} (assumed)"
        if isinstance(given, Input) and given.default is not None:
            return as_text(given.default)
        return ""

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
        return " · ".join(f"{in_sentence(f.title)} {f.text.replace('_', ' ')}" for f in self.fields if f.text)

    @property
    def has_error(self) -> bool:
        return any(field.error for field in self.fields)


class Form:
    """With a family, the figures that its checks read can be given too."""

    def __init__(
        self, vocabulary: Vocabulary, address: Address, problems: Iterable[Problem], family: Family | None
    ) -> None:
        self._vocabulary, self._address = vocabulary, address
        self.errors: dict[str, str] = {}
        for key, message in problems:
            said = as_sentence(_FOR_THE_TERMINAL.sub("", message))
            self.errors[key] = f"{self.errors.get(key, '')} {said}".strip()
        read = [name for name in vocabulary.givable_figures if family and name in family.rests_on_checks]
        keys = dict.fromkeys([*vocabulary.inputs, *read, *address.inputs])
        self.fields = {key: field for key in keys if (field := self._field(key))}
        self.main: list[Field] = []
        groups: dict[str, list[Field]] = {}
        for field in self.fields.values():
            if not isinstance(given := field.quantity, Input):
                groups.setdefault("Your own figures", []).append(field)
            elif given.main:
                self.main.append(field)
            else:
                groups.setdefault(given.group or "Other", []).append(field)
        self.groups = [Group(*group) for group in groups.items()]

    def _field(self, key: str) -> Field | None:
        if not (found := find_key(key, self._vocabulary)):
            return None
        quantity, side = found
        title = quantity.title + f", {side} shaft" * bool(side)
        field = Field(key, quantity, title, self._address.inputs.get(key, ""), self.errors.get(key, ""))
        try:
            value = read_application({key: field.text}, self._vocabulary).understood.get(key)
        except InputError:
            return field
        if value is None:
            return field
        if field.options:
            field.text = as_text(value)
        elif (shown := quantity.show(value, 6)) != field.text and (
            _WITH_UNIT.search(field.text) or "," in field.text
        ):
            field.understood = shown
        return field


def duty_text(application: Application, vocabulary: Vocabulary) -> str:
    """Enough to know a drive by: its machine, and the figures that are never assumed."""
    return " · ".join(
        given.show(application.values[name])
        for name, given in vocabulary.inputs.items()
        if name in application.values
        and (given.type == "machine" or (given.vary == "range" and given.assumed is None))
    )
