"""An application: what the user typed, read into declared inputs. Nothing is guessed."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from couplewise import limits
from couplewise.chaining.case import PLAIN, Case
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.model.quantities import Input, Quantity
from couplewise.model.remembering import cached
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.application_file import read_application_file
from couplewise.reading.values.names import did_you_mean, name_key, similar
from couplewise.reading.values.numbers import decimal_mark_of
from couplewise.selecting.inferring import Inferences
from couplewise.wording import listing, with_unit

if TYPE_CHECKING:
    from couplewise.describing import Description

Typed = str | int | float | bool | None
_FEW_CHOICES = 12


@dataclass(frozen=True)
class Application:
    typed: Mapping[str, Typed] = field(default_factory=dict)  # as it came
    values: Mapping[str, Known] = field(default_factory=dict)  # as understood, in each input's own unit
    # The user's own figures for an installed coupling, by fact and by shaft ("" for both).
    figures: Mapping[tuple[str, str], Known] = field(default_factory=dict)

    by_family: Mapping[tuple[str, str], Known] = field(default_factory=dict)  # by input, then family
    inferred: Mapping[str, str] = field(default_factory=dict)  # inputs read from the words or unit of another
    description: "Description | None" = None  # how the machine was read out of the user's words
    # Wordings that hint at a load or demand, such as a brake, by the input in which each was typed.
    hints: Mapping[str, "Description"] = field(default_factory=dict)
    case: Case = PLAIN

    @cached
    def given(self) -> frozenset[str]:
        return frozenset(self.values).union([name for name, _ in self.figures])

    def __getstate__(self) -> dict[str, Any]:
        """Without what was remembered about it."""
        return {one.name: getattr(self, one.name) for one in fields(self)}

    @property
    def understood(self) -> dict[str, Known]:
        """Flat, and readable again as an application."""
        narrow = {**self.figures, **self.by_family}
        return {**self.values, **{figure_key(*place): value for place, value in narrow.items()}}

    @property
    def to_confirm(self) -> list[str]:
        """What the user's words hint at, and no input settles."""
        given = self.given | self.case.train.given if self.case.train else self.given
        return list(dict.fromkeys(text for one in self.hints.values() for text in one.to_confirm(given)))

    def updated(self, other: "Application") -> "Application":
        """What was typed wins over what was inferred, and otherwise the other's values win."""
        typed = other.values.keys() - other.inferred.keys()
        kept = self._without(typed | set(other.inferred.values()))
        outdone = other.inferred.keys() & (kept.values.keys() - kept.inferred.keys())
        other = other._without(outdone) if outdone else other
        return Application(
            {**self.typed, **other.typed},
            {**kept.values, **other.values},
            {**self.figures, **other.figures},
            {**self.by_family, **other.by_family},
            {**kept.inferred, **other.inferred},
            other.description or kept.description,
            {name: one for name, one in self.hints.items() if name not in other.values} | dict(other.hints),
        )

    def changed(self, changes: Mapping[str, Known | None]) -> "Application":
        """For what-if runs: with these understood values, where None takes an input away."""
        values: dict[str, Any] = {**self.values, **changes}
        for name in [name for name, value in changes.items() if value is None]:
            del values[name]
        case = self.case
        if case is not PLAIN:
            carried = {name: fact for name, fact in case.carried.items() if name not in changes}
            case = case._replace(carried=carried, readings=case.readings.difference(changes))
        return self.with_values(values, case)

    def with_values(self, values: Mapping[str, Known], case: Case) -> "Application":
        return Application(
            self.typed,
            values,
            self.figures,
            self.by_family,
            self.inferred,
            self.description,
            self.hints,
            case,
        )

    def for_family(self, family: str) -> "Application":
        """With what was given for this family alone in the place of what was given for all."""
        if not self.by_family:
            return self
        own = {name: value for (name, whose), value in self.by_family.items() if whose == family}
        case = self.case._replace(own=frozenset(own))
        return replace(self, values={**self.values, **own}, by_family={}, case=case)

    def _without(self, names: Collection[str]) -> "Application":
        """Nor with what was inferred from these."""
        gone = {*names, *(name for name, source in self.inferred.items() if source in names)}
        has_text = self.description and any(self.values.get(name) == self.description.text for name in gone)
        has_machine = self.description and any(
            self.values.get(name, "") == self.description.machine for name in gone
        )
        return replace(
            self,
            values={name: value for name, value in self.values.items() if name not in gone},
            inferred={name: source for name, source in self.inferred.items() if name not in gone},
            description=None if has_text or has_machine else self.description,
        )

    def tag(self, vocabulary: Vocabulary) -> str:
        return next(
            (str(v) for name, v in self.values.items() if vocabulary.inputs[name].names_the_drive), ""
        )


def read_application(
    typed: Mapping[str, Typed],
    vocabulary: Vocabulary,
    *,
    decimal_mark: str | None = None,
    units: Mapping[str, str] | None = None,
    glossary: Mapping[str, str] | None = None,
) -> Application:
    """Empty values count as not given. `units` has, by key, the unit of a column's bare numbers.

    `glossary` has a plant's own words for machines.
    """
    if type(typed) is dict and not units and (plain := _plain(typed, vocabulary.inputs)) is not None:
        return Application(typed.copy(), plain, {})
    if not isinstance(typed, Mapping):
        raise InputError.at("application", "this must be a mapping of keys to values.")
    values: dict[str, Known] = {}
    figures: dict[tuple[str, str], Known] = {}
    keys: dict[tuple[str, str], str] = {}
    by_family: dict[tuple[str, str], Known] = {}
    inferences = Inferences(vocabulary, glossary)
    problems = []
    for key, value in typed.items():
        try:
            quantity, side = resolve_key(str(key), vocabulary)
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            if (other := keys.setdefault((quantity.name, side), key)) != key:
                raise UnreadableError(f"this is the same input as '{other}'; give it once")
            unit = units.get(key) if units else None
            if not side and inferences.takes_as_wording(quantity, value):
                continue
            read = _read_value(quantity, value, vocabulary, decimal_mark, unit)
        except UnreadableError as error:
            problems.append(Problem(str(key), str(error)))
            continue
        if not isinstance(quantity, Input):
            figures[quantity.name, side] = read
        elif side:
            by_family[quantity.name, side] = read
        else:
            values[quantity.name] = read
            inferences.note_spelling(quantity, value, unit)
    if problems:
        raise InputError(problems)
    description = inferences.complete(values)
    hints = inferences.with_open_points
    return Application(dict(typed), values, figures, by_family, inferences.sources, description, hints)


def load_application(path: Path, vocabulary: Vocabulary) -> Application:
    """From a YAML or JSON file, whose own decimal mark settles numbers such as 1,500."""

    def takes_text(key: str) -> bool:
        found = find_key(key, vocabulary)
        return bool(found and found[0].type in ("text", "machine"))

    file = read_application_file(path, takes_text)
    numeric = [
        value
        for key, value in file.values.items()
        if isinstance(value, str) and (quantity := find_key(key, vocabulary)) and quantity[0].is_number
    ]
    try:
        return read_application(file.values, vocabulary, decimal_mark=decimal_mark_of(numeric))
    except InputError as error:
        raise InputError(
            Problem(f"{path}:{file.lines[key]}: {key}", message) for key, message in error.problems
        ) from None


def figure_key(name: str, side: str) -> str:
    """The key of a figure for one shaft's hub, or of an input for one family."""
    return name if not side else f"{side}_{name}" if "." in name else f"{side}.{name}"


def find_key(key: str, vocabulary: Vocabulary) -> tuple[Quantity, str] | None:
    """The input or coupling figure that a key names, and the shaft or family if it is for one only."""
    if key in vocabulary.inputs:
        return vocabulary.inputs[key], ""
    owner, dot, figure = key.strip().lower().partition(".")
    family = next((id for id in vocabulary.family_ids if name_key(id) == name_key(owner)), "") if dot else ""
    if family and (found := vocabulary.input_names.find(figure)):
        return vocabulary.inputs[found], family
    side = owner.removesuffix("_hub") if owner.removesuffix("_hub") in vocabulary.shafts else ""
    # To a user, a hub's or an element's figure is one of the coupling's.
    owners = ("hub",) if side else ("coupling", "hub", "element") if owner == "coupling" else (owner,)
    for name in (f"{owner}.{figure}" for owner in owners if dot):
        if name in vocabulary.givable_figures:
            return vocabulary.quantities[name], side
    found = vocabulary.input_names.find(key)
    return (vocabulary.inputs[found], "") if found else None


def resolve_key(key: str, vocabulary: Vocabulary) -> tuple[Quantity, str]:
    if found := find_key(key, vocabulary):
        return found
    if key.partition(".")[2] in vocabulary.inputs:
        hint = did_you_mean(similar(key.partition(".")[0], vocabulary.family_ids))
        raise UnreadableError(f"there is no such family. {hint}`couplewise families` lists them.")
    if "." in key:
        hint = did_you_mean(similar(key, vocabulary.givable_figures))
        raise UnreadableError(f"there is no such figure. {hint}`couplewise inputs --figures` lists them.")
    hint = did_you_mean(vocabulary.input_names.suggest(key))
    raise UnreadableError(f"there is no such input. {hint}`couplewise inputs` lists them.")


def _plain(typed: Mapping[str, Typed], inputs: Mapping[str, Input]) -> dict[str, Known] | None:
    """Programs mostly pass exact keys, numbers in range and exact choices, which need no reading."""
    values: dict[str, Known] = {}
    for key, value in typed.items():
        given = inputs.get(key)
        if given is None:
            return None
        if type(value) is float or type(value) is int:
            whole_enough = given.type == "number" or (given.type == "whole" and value % 1 == 0)
            if not (whole_enough and -1e15 < value < 1e15 and given.range.holds(value)):
                return None
            values[key] = value + 0.0
        elif type(value) is str and value in given.choices:
            values[key] = value
        elif type(value) is str and given.names_the_drive and 0 < len(value.strip()) <= limits.TEXT_LENGTH:
            values[key] = value.strip()
        else:
            return None
    return values


def _read_value(
    quantity: Quantity, value: object, vocabulary: Vocabulary, decimal_mark: str | None, unit: str | None
) -> Known:
    if not isinstance(value, str | int | float):
        raise UnreadableError(f"a {type(value).__name__} cannot be read here; give one number or word")
    if quantity.is_number:
        number = vocabulary.units.read(value, quantity.unit, decimal_mark=decimal_mark, written_in=unit)
        return _in_range(quantity, number, value)
    if isinstance(value, int) and abs(value) > 1e18:
        raise UnreadableError("the number is too large")
    text = f"{value:.15g}" if isinstance(value, float) else str(value).strip()
    if len(text) > limits.TEXT_LENGTH:
        raise UnreadableError(f"this is over {limits.TEXT_LENGTH} characters long")
    if quantity.type == "list":
        items = [vocabulary.units.read(item, quantity.unit, written_in=unit) for item in text.split()]
        return tuple(_in_range(quantity, item, text) for item in items)
    if quantity.type == "yes/no":
        if (answer := vocabulary.yes_no.find(text)) is None or not text.isalnum():
            raise UnreadableError(f"'{text}' is neither yes nor no")
        return answer == "yes"
    return _choice(quantity, text, vocabulary) if quantity.has_choices else text


def _in_range(quantity: Quantity, number: float, written: object) -> float:
    band = quantity.range
    if not band.holds(number):
        raise UnreadableError(
            f"'{written}' is out of range; it must be {with_unit(str(band), quantity.unit)}"
        )
    if quantity.type == "whole" and not number.is_integer():
        raise UnreadableError(f"'{written}' is not a whole number")
    return number


def _choice(quantity: Quantity, text: str, vocabulary: Vocabulary) -> str:
    if found := text if text in quantity.choices else quantity.names.find(text):
        return found
    if len(quantity.choices) <= _FEW_CHOICES:
        where = f"The choices are {listing(quantity.choices)}."
    else:
        where = f"`couplewise {'machines' if quantity.type == 'machine' else f'inputs {quantity.name}'}` lists them."
    if stand_ins := [name for name, given in vocabulary.inputs.items() if quantity.name in given.instead]:
        where += f" Or leave it out, and give {stand_ins[0]}."
    raise UnreadableError(f"'{text}' is not known. {did_you_mean(quantity.names.suggest(text))}{where}")
