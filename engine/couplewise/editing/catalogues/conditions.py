"""Reads what a row of a factor table holds for, in the maker's words: '3-10 h', 'engine, 4 or 5 cylinders'."""

import math
import re
from collections.abc import Mapping, Sequence

from couplewise.editing.catalogues.words import WORDS
from couplewise.errors import UnreadableError
from couplewise.model.bands import Band
from couplewise.model.quantities import Input
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import words_of
from couplewise.reading.values.numbers import leading_number, plain_signs, settle
from couplewise.wording import listing

Condition = Band | frozenset[str]
Conditions = Mapping[str, Condition]  # by input; one that is left out may be anything
_NUMBER = re.compile(r"(?<![\d.,])[-+]?\d+(?:[.,]\d+)?")
_DASH_BETWEEN = re.compile(r"(?<=[\d°CFh]) ?(?:-|\.{2,3}|…|÷) ?(?=[-+]?\d)")


def band_in(text: str, decimal_mark: str | None = None) -> Band:
    """Both ends belong to '3 to 10'. One number alone is a band of no width."""
    plain = _DASH_BETWEEN.sub(" to ", plain_signs(text))
    numbers = [
        settle(found, decimal_mark, text) for one in _NUMBER.findall(plain) if (found := leading_number(one))
    ]
    if not 0 < len(numbers) < 3 or numbers != sorted(numbers):
        raise UnreadableError(f"'{text}' is no band; write it like 'up to 10', '10 to 30' or 'over 30'")
    before, *_, after = _NUMBER.split(plain.lower())
    if len(numbers) == 2:
        between = _NUMBER.split(plain.lower())[1]
        return Band(numbers[0], numbers[1], _sense(before) != "over", _sense(between) != "under")
    (end,) = numbers
    return {
        "over": Band(low=end),
        "from": Band(low=end, has_low=True),
        "under": Band(high=end),
        "up to": Band(high=end, has_high=True),
        "": Band(end, end, True, True),
    }[_sense(before) or _sense(after)]


def joined_up(bands: Sequence[Band], given: Input) -> list[Band]:
    """The bands of one column as they are meant.

    '10, 30' and 'up to 10, up to 30' each start where the last ended, and so does '11 to 30' after '1 to 10'.
    """
    if given.type == "whole":
        return list(bands)
    joined = []
    for band in bands:
        below = [
            other
            for other in bands
            if other.high < band.high and other.high <= max(band.low, band.high - 1e-9)
        ]
        last = max(below, key=lambda other: other.high, default=None)
        only_ends = band.low in (-math.inf, band.high)
        if last and (only_ends or (band.has_low and band.low - last.high == 1)):
            band = band._replace(low=last.high, has_low=not last.has_high)
        elif only_ends:
            band = band._replace(low=-math.inf, has_low=False)
        joined.append(band)
    return joined


def choices_in(text: str, given: Input, vocabulary: Vocabulary) -> list[Conditions]:
    """One for each choice that the words name. The longest name counts: a hydraulic motor is no electric one."""
    if given.type == "yes/no":
        if answer := vocabulary.yes_no.find(text):
            return [{given.name: frozenset([answer])}]
        raise UnreadableError(f"'{text}' is neither yes nor no")
    rest, found = f" {' '.join(words_of(text))} ", []
    for spelling in sorted(given.names.spellings, key=len, reverse=True):
        rest, count = re.subn(rf" {' '.join(words_of(spelling))}s?(?= )", " ", rest)
        found += [given.names.spellings[spelling]] * count
    counted = WORDS["counted"]
    count_of = _count_in(text) if given.name == counted["of"] else None
    if count_of and counted["choice"] not in found:  # a 'four-cylinder motor' is an engine
        found = [counted["choice"]]
    if not found:
        raise UnreadableError(f"'{text}' is none of: {listing(map(given.show, given.choices), 'or')}")
    return [
        {given.name: frozenset([choice])}
        | ({counted["input"]: count_of} if count_of and choice == counted["choice"] else {})
        for choice in dict.fromkeys(found)
    ]


def _count_in(text: str) -> Band | None:
    counted, words = WORDS["counted"], words_of(text)
    if not any(start in word for word in words for start in counted["words"]):
        return None
    if any(word.startswith(tuple(counted["several"])) for word in words):
        return Band(low=2, has_low=True)
    if not re.search(r"\d", text) and not set(counted["one"]).isdisjoint(words):
        return Band(1, 1, True, True)
    return band_in(text)


def _sense(text: str) -> str:
    marks = [(mark, sense) for sense, known in WORDS["bands"].items() for mark in known]
    for mark, sense in sorted(marks, key=lambda pair: -len(pair[0])):
        if re.search(rf"\b{mark}\b", text) if mark[0].isalpha() else mark in text:
            return str(sense)
    return ""
