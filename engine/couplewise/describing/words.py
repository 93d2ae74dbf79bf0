"""A word of a description, and the parts that a word can play."""

from enum import StrEnum
from typing import NamedTuple


class Role(StrEnum):
    """Each value is the key of a word list in the `descriptions` section, where there is one."""

    MACHINE = "machines"
    EQUIPMENT = "equipment"  # may have a drive, but its bare name is not in the vocabulary
    UNDRIVEN = "undriven"
    BUILDING = "buildings"
    VESSEL = "vessels"
    MATERIAL = "materials"
    DESIGN = "designs"
    DUTY = "duties"
    PLAIN = "plain"
    FILLER = "fillers"
    AND = "and"
    WITH = "with"
    FOR = "for"
    TO = "to"
    AT = "at"
    PUNCTUATION = "punctuation"
    TAG = "tag"
    INITIALS = "initials"  # not understood, and too short to be a word
    UNKNOWN = "unknown"


DRIVEN = frozenset({Role.MACHINE, Role.EQUIPMENT})
NOUNS = DRIVEN | {Role.UNDRIVEN}
THINGS = NOUNS | {Role.BUILDING, Role.VESSEL}
JOINTS = frozenset({Role.AND, Role.WITH, Role.FOR, Role.TO, Role.AT, Role.PUNCTUATION})


class Word(NamedTuple):
    text: str  # in English, where it was understood
    role: Role
    typed: str
    position: int  # of the typed word; the parts of a compound or an abbreviation share one
    change: str = ""  # how the typed word became this one: 'expanded', 'corrected', ...
    after_tag: bool = False  # a number or tag stood right before it
