"""Reads the header of a column of figures: which figure, in which unit, and of which hub or element."""

import re
from typing import NamedTuple

from couplewise.editing.catalogues.words import WORDS, has_word, in_brackets, plain_words
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary

_TOKENS = re.compile(r"[^\s_,:;()\[\]]+")
_LETTER = re.compile(r"[^\W\d]\d?")  # of a dimension in the maker's drawing, or of a hub
_LONGEST_UNIT = 4  # tokens, as in 'kW per 100 rpm'


class Heading(NamedTuple):
    figure: Quantity | None  # None for one that no rule knows
    unit: str
    rest: tuple[str, ...]  # the words that are not accounted for, as written

    @property
    def unknown_words(self) -> list[str]:
        return [word for word in self.rest if not _LETTER.fullmatch(word)]

    @property
    def lacks_unit(self) -> bool:
        return bool(self.figure and self.figure.unit and not self.unit)


def read_header(header: str, vocabulary: Vocabulary, also: tuple[str, ...] = ()) -> Heading:
    """`also` are further figures to know by their titles."""
    words = set(plain_words(header))
    phrases = [
        (set(plain_words(phrase)), quantity)
        for name in (*WORDS["figures"], *also)
        if (quantity := vocabulary.quantities.get(name))
        for phrase in (quantity.title, *WORDS["figures"].get(name, ()))
    ]
    fitting = [(phrase, quantity) for phrase, quantity in phrases if phrase <= words]
    if not fitting or has_word(header, "not_checked"):
        return Heading(None, plain_unit(header, vocabulary), ())
    _, figure = max(fitting, key=lambda pair: len(pair[0]))
    unit, others = unit_in(header, figure.unit, vocabulary)
    if not unit and figure.unit in WORDS["usual_units"] and not plain_unit(header, vocabulary):
        unit = figure.unit
    known = set(WORDS["fillers"]).union(*(phrase for phrase, quantity in fitting if quantity is figure))
    rest = [token for token in others if not set(plain_words(token)) <= known]
    return Heading(figure, unit, tuple(rest))


def unit_in(header: str, like: str, vocabulary: Vocabulary) -> tuple[str, list[str]]:
    """The one unit of this kind that a header names, if it does; and its other words."""
    tokens, found, others = _TOKENS.findall(header), set[str](), list[str]()
    while tokens and like:
        for start in range(max(len(tokens) - _LONGEST_UNIT, 0), len(tokens)):
            spelling = " ".join(tokens[start:])
            is_last = not found and not others
            # 'Bore in mm' is not in inches, and a hub M is no metre.
            may_be_a_word = spelling.lower() == "in" or (len(spelling) == 1 and spelling.isalpha())
            if (unit := vocabulary.units.find(spelling, like)) and (
                not may_be_a_word
                or spelling in in_brackets(header)
                or (is_last and not _is_capital(spelling, like))
            ):
                found.add(unit.name)
                del tokens[start:]
                break
        else:
            others.insert(0, tokens.pop())
    return (found.pop() if len(found) == 1 else ""), tokens + others


def plain_unit(header: str, vocabulary: Vocabulary) -> str:
    """The unit at the end of a header whose figure is not known."""
    units = vocabulary.units
    last = [token for token in _TOKENS.findall(header)[1:][-1:] if len(token) > 1]
    for spelling in (*in_brackets(header), *last):
        kind = units.kind_of(spelling) if spelling else None
        for name in (name for name in units if units[name].kind == kind):
            if unit := units.find(spelling, name):
                return unit.name
    return ""


def _is_capital(spelling: str, like: str) -> bool:
    """A lone capital names a dimension, unless it is the C or F of a temperature."""
    return spelling.isupper() and len(spelling) == 1 and not like.startswith("°")
