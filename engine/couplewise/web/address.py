"""The address of a page holds the inputs as typed, so that a result can be shared."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from couplewise.errors import InputError
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.selecting.application import Application, figure_key, find_key, read_application
from couplewise.web.bodies import refuse_repeats
from couplewise.web.typed_units import from_us_form

_OPTIONS = ("family", "size", "at", "units", "node")
TYPED_IN = "typed_in"  # sent by a form that shows US units beside its fields


@dataclass(frozen=True)
class Address:
    inputs: Mapping[str, str] = field(default_factory=dict)
    family: str = ""
    size: str = ""  # an installed one
    at: str = ""  # the position that the page is about; the duty is still the whole train
    units: str = ""
    node: str = ""  # of the trail
    own_figures: tuple[str, ...] = ()  # those keys of `inputs` that describe the installed size

    @classmethod
    def read(cls, query: Iterable[tuple[str, str]], vocabulary: Vocabulary) -> "Address":
        pairs = [(_own_name(key, vocabulary), value.strip()) for key, value in query if value.strip()]
        refuse_repeats([key for key, _ in pairs])
        inputs = dict(pairs)
        options = {key: inputs.pop(key, "") for key in _OPTIONS}
        if (typed_in := inputs.pop(TYPED_IN, "")) not in ("", "us"):
            raise InputError.at(TYPED_IN, "this must be 'us', or be left out.")
        for key, text in inputs.items():
            if typed_in and (found := find_key(key, vocabulary)):
                inputs[key] = from_us_form(text, found[0], vocabulary.units)
        return cls(inputs, **options, own_figures=_own_figures(inputs, vocabulary))

    @classmethod
    def of(cls, application: Application, vocabulary: Vocabulary) -> "Address":
        """As typed, wherever that reads the same away from the file it came from."""
        inputs, understood = {}, application.understood
        for key, value in understood.items():
            typed = application.typed.get(key)
            # 1.125 could be thousands, and 1.1250 cannot.
            ways = [typed] * isinstance(typed, str) + [as_text(value), as_text(value) + "0"]
            same = (str(text) for text in ways if _understood({key: str(text)}, vocabulary).get(key) == value)
            inputs[key] = next(same, as_text(value))
        # What follows from a word or a unit is left to follow again, in case that is edited.
        stated = {key: text for key, text in inputs.items() if key not in application.inferred}
        if _understood(stated, vocabulary) == understood:
            inputs = stated
        return cls(inputs, own_figures=_own_figures(inputs, vocabulary))

    def pairs(self, *without: str) -> list[tuple[str, str]]:
        options = {"family": self.family, "size": self.size, "at": self.at, "units": self.units}
        return [
            (key, text) for key, text in {**self.inputs, **options}.items() if text and key not in without
        ]

    def to(
        self,
        path: str,
        family: str | None = None,
        size: str | None = None,
        at: str | None = None,
        **page_keys: str,
    ) -> str:
        """Own figures belong to one installed size, and do not follow to another."""
        moved = replace(
            self, family=self.family if family is None else family, size=self.size if size is None else size
        )
        is_other_size = not moved.size or (self.size and moved != self)
        moved = replace(moved, at=self.at if at is None else at)
        pairs = moved.pairs(*self.own_figures) if is_other_size else moved.pairs()
        pairs += [(key, text) for key, text in page_keys.items() if text]
        return f"{path}?{urlencode(pairs)}".rstrip("?")

    def answering(self, name: str, value: Known) -> "Address":
        """An empty text takes the input away."""
        text = as_text(value)
        # Left as 47.625, it would be refused as possibly 47 625.
        is_ambiguous = isinstance(value, float) and len(text.partition(".")[2]) == 3
        return replace(self, inputs={**self.inputs, name: text + "0" * is_ambiguous})

    def replying(self, inputs: Mapping[str, Known], application: Application) -> "Address":
        """Words that a reply replaces may have said more, such as 'geared' or 'zone 1'. That is kept."""
        address = self
        for name, source in application.inferred.items():
            if source in inputs:
                address = address.answering(name, application.values[name])
        for name, value in inputs.items():
            address = address.answering(name, value)
        return address

    def replacing(self, name: str, value: Known, vocabulary: Vocabulary) -> "Address":
        twins = dict.fromkeys(vocabulary.twins(name), "")
        return replace(self, inputs={**self.answering(name, value).inputs, **twins})


def as_text(value: Known) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return " ".join(map(as_text, value))
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _own_name(key: str, vocabulary: Vocabulary) -> str:
    found = None if key in (*_OPTIONS, TYPED_IN) else find_key(key, vocabulary)
    return figure_key(found[0].name, found[1]) if found else key


def _own_figures(keys: Iterable[str], vocabulary: Vocabulary) -> tuple[str, ...]:
    found = {key: find_key(key, vocabulary) for key in keys}
    return tuple(key for key, named in found.items() if named and not isinstance(named[0], Input))


def _understood(typed: dict[str, str], vocabulary: Vocabulary) -> dict[str, Known]:
    try:
        return read_application(typed, vocabulary).understood
    except InputError:
        return {}
