"""A quantity: an input, a catalogue figure or a derived fact, with its type, unit and symbol."""

import re
from dataclasses import dataclass, field

from couplewise.errors import MistakeError, Place, UnreadableError
from couplewise.model.bands import NUMBER, Band, refuse_yaml_number
from couplewise.model.values import Known, Unknown, Value
from couplewise.reading.values.names import Names, did_you_mean
from couplewise.reading.values.units import Units
from couplewise.wording import fraction, listing, number, with_unit

# The level of a fact is what it varies with. A rule's level is the union of those it reads.
DUTY, SHAFT, SIZE = 0, 1, 2
HUB = SHAFT | SIZE
PREFIX_LEVELS = {"element": DUTY, "shaft": SHAFT, "coupling": SIZE, "hub": HUB}

# What is under test: the engine fills these in.
ASKED_BY_NAME, ELEMENT_NAME, SIZE_NAME, HUB_NAME = (
    "asked_by_name",
    "element.name",
    "coupling.size",
    "hub.name",
)
SHAFT_SIDE, SHAFT_DIAMETER = "shaft.side", "shaft.diameter"
UNDER_TEST = (ASKED_BY_NAME, ELEMENT_NAME, SIZE_NAME, HUB_NAME, SHAFT_SIDE, SHAFT_DIAMETER)
INSTALLED = "installed"  # the quantity so reported says whether one size is being checked

_FIGURE = re.compile(rf"({NUMBER}) ?(.*)")
_FEW_CHOICES = 12


@dataclass(eq=False)
class Quantity:
    name: str
    title: str
    place: Place
    type: str = "number"  # number, whole, list, choice, machine, yes/no or text
    symbol: str = ""
    unit: str = ""
    choices: dict[str, str] = field(default_factory=dict)  # each with its title
    names: Names = field(default_factory=Names)  # every spelling of each choice
    reported_as: str = ""
    order: str = ""
    range: Band = field(default_factory=Band)  # of what a user may give for it
    with_size: str = ""  # rises or falls
    at_least: str = ""  # another figure, which this one should never be below
    usual: Band = field(default_factory=Band)  # of its figures in tables
    is_limit: bool = False  # a family whose catalogue gives it should check it
    limits_each_kind: bool = False  # and do so for each kind of hub that has it
    lightest_first: tuple[str, ...] = ()  # choices along which a factor should rise
    is_lower_limit: bool = False  # a check against it reads 'at least'
    is_trait: bool = False  # it says what a family is like
    is_fraction: bool = False  # shown like 2 1/8
    unit_is_lost: bool = False  # its unit was refused; that is reported once, not at every use

    @property
    def is_number(self) -> bool:
        return self.type in ("number", "whole")

    @property
    def has_choices(self) -> bool:
        return self.type in ("choice", "machine")

    def show(self, value: Value, digits: int = 4) -> str:
        if isinstance(value, Unknown):
            return "unknown"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return value.replace("_", " ") if self.has_choices else value
        if isinstance(value, tuple):
            return with_unit(", ".join(number(item, 6) for item in value), self.unit) if value else "none"
        text = fraction(value) if self.is_fraction else None
        return with_unit(text or number(value, digits), self.unit)

    def cell_value(self, text: str, units: Units) -> Known:
        """A value as rule files write it: strictly, since a slip here reaches every selection."""
        if self.is_number:
            return self._figure(text, units)
        if self.type == "list":
            return () if text == "none" else tuple(self._figure(item, units) for item in text.split())
        if self.type == "yes/no":
            return parse_yes_no(text)
        if not text:
            raise MistakeError("bad-cell", f"a value for {self.name} is missing.", "Fill it in.")
        return self.choice(text) if self.has_choices else text

    def choice(self, text: str) -> str:
        if text in self.choices:
            return text
        if found := self.names.find(text):
            return found
        few = len(self.choices) <= _FEW_CHOICES
        mend = f"The choices are {listing(self.choices)}." if few else "A new one must be declared first."
        message = f"'{text}' is not a choice of {self.name}."
        raise MistakeError("unknown-choice", message, did_you_mean(self.names.suggest(text)) + mend)

    def _figure(self, text: str, units: Units) -> float:
        figure = _FIGURE.fullmatch(text.replace("−", "-"))
        if not figure or figure[2] or "0" in text[:2]:
            refuse_yaml_number(text)
        if figure and len(figure[1]) < 30:
            if self.unit_is_lost:
                return float(figure[1])
            try:
                if not figure[2] or figure[2] in units:
                    return units.convert(float(figure[1]), figure[2] or self.unit, self.unit)
            except UnreadableError as error:
                raise MistakeError(
                    "unit-mismatch", f"{error}.", f"Write {self.name} in its own unit."
                ) from None
        mend = f"Write one number{f' in {self.unit}' if self.unit else ''}, with a decimal point: 1.75."
        raise MistakeError("bad-cell", f"'{text[:80]}' is not a number, which {self.name} must be.", mend)


@dataclass(eq=False)
class Input(Quantity):
    group: str = ""
    help: str = ""
    main: bool = False
    also: tuple[str, ...] = ()
    assumed: Known | None = None  # taken when not given; makes a result provisional
    default: Known | None = None  # taken when not given; means 'no such demand'
    instead: tuple[str, ...] = ()
    picks: str = ""
    shaft: str = ""
    narrowed_by: str = ""
    vary: str = ""
    names_the_drive: bool = False
    is_demand: bool = False  # a family that is given it and never looks at it cannot be sure
    must_be_checked: bool = False  # a family that is given it and does not check it names no size
    standard: str = ""  # the fact that the safe size takes while this input is unknown
    overrides: tuple[str, ...] | None = None  # it replaces a maker's figure, if any of these is given
    per_family: bool = False
    assumes_worst: bool = False
    as_condition: str = ""
    describes: str = ""  # the machine input that is read out of this text
    set_by: str = ""  # the input whose unit or word makes this one yes
    set_by_units: tuple[str, ...] = ()
    set_by_words: tuple[str, ...] = ()


def parse_yes_no(text: str) -> bool:
    if text.lower() not in ("yes", "no", "true", "false"):
        raise MistakeError("bad-cell", f"'{text}' is neither yes nor no.", "Write yes or no.")
    return text.lower() in ("yes", "true")


def own_level(name: str) -> int:
    prefix, dot, _ = name.partition(".")
    return PREFIX_LEVELS.get(prefix, DUTY) if dot else DUTY
