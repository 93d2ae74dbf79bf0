"""Parts a header into its words, and finds the terms that each belongs to."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from couplewise.reading.values.names import name_key, words_of

_FILLER = "filler"
_LONGEST_PHRASE = 4  # words
_SHORTEST_PART = 3  # letters, of a word in a compound
_SIGNS = str.maketrans({"%": " percent ", "#": " no ", "№": " no ", **dict.fromkeys("Ø⌀∅", " diameter ")})
_CAMEL_CASE = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[a-z]{3})(?=kW)")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class Words(NamedTuple):
    known: list[frozenset[str]]  # the terms of each word, fillers left out
    unknown: list[str]

    @property
    def terms(self) -> frozenset[str]:
        return frozenset().union(*self.known)


class Terms:
    def __init__(self, terms: Mapping[str, Sequence[str]]) -> None:
        self._whole: dict[str, set[str]] = {}
        self._stems: dict[str, set[str]] = {}
        for term, words in terms.items():
            for word in words:
                known = self._stems if word.endswith("*") else self._whole
                for spelling in (word, word.casefold().translate(_UMLAUTS)):
                    for key in (name_key(spelling), " ".join(words_of(spelling))):
                        known.setdefault(key, set()).add(term)

    def words_in(self, text: str) -> Words:
        found = Words([], [])
        for word, terms in self._phrases(words_of(spaced(text.translate(_SIGNS)))):
            parts = [terms] if terms else self._compound(word)
            found.known.extend(part for part in parts if _FILLER not in part)
            if not parts and not word.isdigit():  # a number is a footnote or a count
                found.unknown.append(word)
        return found

    def _phrases(self, words: Sequence[str]) -> Iterator[tuple[str, frozenset[str]]]:
        start = 0
        while start < len(words):
            lengths = range(min(_LONGEST_PHRASE, len(words) - start), 1, -1)
            length = next((n for n in lengths if _phrase(words[start : start + n]) in self._whole), 1)
            phrase = _phrase(words[start : start + length])
            yield phrase, frozenset(self._whole.get(phrase, ()))
            start += length

    def _compound(self, word: str) -> list[frozenset[str]]:
        """Motornennleistung is three known words; any other word is its stem, or unknown."""
        for end in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
            if first := self._whole.get(word[:end]):
                for link in ("", "s", "n", "en"):
                    rest = word[end:].removeprefix(link)
                    if len(rest) >= _SHORTEST_PART and (others := self._one_or_more(rest)):
                        return [frozenset(first), *others]
        stems = (self._stems.get(word[:end]) for end in range(len(word), _SHORTEST_PART - 1, -1))
        return [frozenset(terms) for terms in stems if terms][:1]

    def _one_or_more(self, word: str) -> list[frozenset[str]]:
        return [frozenset(self._whole[word])] if word in self._whole else self._compound(word)


def spaced(header: str) -> str:
    """PumpType is two words."""
    return _CAMEL_CASE.sub(" ", header)


def _phrase(words: Sequence[str]) -> str:
    """R.P.M. is one word."""
    return "".join(words) if all(len(word) == 1 for word in words) else " ".join(words)
