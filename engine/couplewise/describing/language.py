"""The words of one language, each with its meaning in English."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

from couplewise.describing.word_lists import entries
from couplewise.reading.values.names import name_key, words_of

Meaning = tuple[str, ...]  # English words
_SPELT_OUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SHORTEST_STEM = 3
_SHORTEST_LAST_PART = 4
_SHORT_PART = 5
_LONGEST_COMPOUND = 60
_REMEMBERED = 20_000


class Language:
    def __init__(self, code: str) -> None:
        self.code = code
        self.head = "last"  # where the noun that matters stands among several
        self.has_compounds = False
        self.words: dict[str, Meaning] = {}
        self.phrase_words: set[str] = set()
        self.subject_forms: set[str] = set()  # as typed, in lower case
        self.typical_endings: tuple[str, ...] = ()
        self._endings: set[str] = set()
        self._ending_lengths: list[int] = []
        self._joints = [""]
        self._phrases: dict[tuple[str, str], list[tuple[tuple[str, ...], Meaning]]] = {}  # by two stems
        self._stem = lru_cache(_REMEMBERED)(self._shortest_form)

    def extend(self, entry: Mapping[str, Any]) -> None:
        self.head = entry.get("head", self.head)
        self._endings.update("".join(words_of(ending)) for ending in entries(entry.get("endings", "")))
        self._ending_lengths = sorted({len(ending) for ending in self._endings if ending})
        self._stem.cache_clear()
        self.subject_forms.update(entries(entry.get("subject_forms", "").casefold()))
        self.typical_endings += tuple(map(name_key, entries(entry.get("typical_endings", ""))))
        if "joints" in entry:
            self.has_compounds = True
            self._joints += entries(entry["joints"])
        for english, spellings in entry.get("words", {}).items():
            meaning = tuple(english.split())
            for spelling in entries(spellings):
                self.add(spelling, meaning)

    def add(self, spelling: str, meaning: Meaning) -> None:
        """The first meaning given for a spelling stands."""
        if spelling.isascii() and spelling.isalpha():
            self.words.setdefault(spelling.lower(), meaning)
            return
        forms = (
            [spelling]
            if spelling.isascii()
            else [spelling, spelling.casefold().translate(_SPELT_OUT_UMLAUTS)]
        )
        for words in dict.fromkeys(map(words_of, forms)):
            if len(words) > 1:
                self.phrase_words.update(words)
                stems = tuple(map(self._stem, words))
                self._phrases.setdefault((stems[0], stems[1]), []).append((stems, meaning))
            elif words:
                self.words.setdefault(words[0], meaning)

    def meaning(self, word: str) -> Meaning | None:
        if word in self.words:
            return self.words[word]
        # Only where the head comes first do the listed forms carry an ending of their own.
        known = self._stems if self.head == "first" else self.words
        for stem in (word, *self._without_ending(word)):
            if stem in known:
                return known[stem]
        return None

    def completed(self, start: str) -> Meaning | None:
        """A word that is cut short, if all that begin so mean the same. It may end a compound."""
        if len(start) > _LONGEST_COMPOUND:
            return None
        for cut in range(len(start) - _SHORTEST_LAST_PART + 1):
            rest, parts = self._split_start(start[:cut]) if cut else ("", ())
            meanings = {meaning for word, meaning in self.words.items() if word.startswith(start[cut:])}
            if not rest and len(meanings) == 1:
                return parts + meanings.pop()
            if not self.has_compounds:
                break
        return None

    def phrase_at(self, words: Sequence[str], start: int) -> tuple[int, Meaning] | None:
        """The longest listed phrase that starts here: its number of words, and its meaning."""
        if start + 1 == len(words):
            return None
        phrases = self._phrases.get((self._stem(words[start]), self._stem(words[start + 1])))
        if not phrases:
            return None
        found = [
            (len(stems), meaning)
            for stems, meaning in phrases
            if tuple(map(self._stem, words[start : start + len(stems)])) == stems
        ]
        return max(found, key=lambda phrase: phrase[0], default=None)

    def has_phrase(self, words: Sequence[str]) -> bool:
        stems = tuple(map(self._stem, words))
        if self._phrases.keys().isdisjoint(pairwise(stems)):
            return False
        return any(self.phrase_at(words, start) for start in range(len(words)))

    def split(self, word: str) -> tuple[str, Meaning] | None:
        """A compound: what is left over at its start, and the meaning of the rest."""
        if len(word) > _LONGEST_COMPOUND:
            return None
        splits = []
        for cut in range(2, len(word) - 1):
            if last := self.meaning(word[cut:]):
                rest, parts = self._split_start(word[:cut])
                if not rest:
                    return "", parts + last
                is_long = len(word) - cut > _SHORT_PART
                is_sure = is_long or word[cut:] in self.words  # a 'structure' is no kind of 'Tür'
                if is_sure and min(len(rest), len(word) - cut) >= _SHORTEST_LAST_PART - is_long:
                    splits.append((rest, parts + last))
        return splits[0] if splits else None

    def _split_start(self, start: str) -> tuple[str, Meaning]:
        best: tuple[str, Meaning] = (start, ())
        for cut in (0, *range(2, len(start) - 1)):
            if part := self._part(start[cut:]):
                rest, parts = self._split_start(start[:cut]) if cut else ("", ())
                if not rest:
                    return "", parts + part
                if not best[1] and len(start) - cut > _SHORTEST_LAST_PART and len(rest) > 2:
                    best = (rest, parts + part)
                    break
        return best

    def _part(self, part: str) -> Meaning | None:
        for joint in self._joints:
            if meaning := self.words.get(part.removesuffix(joint)):
                return meaning
        return None

    @cached_property
    def _stems(self) -> dict[str, Meaning]:
        """Only asked for once all words are added."""
        return {self._shortest_form(word): meaning for word, meaning in reversed(self.words.items())}

    def _without_ending(self, word: str) -> list[str]:
        """The longest first."""
        most = len(word) - _SHORTEST_STEM
        return [word[:-n] for n in self._ending_lengths if n <= most and word[-n:] in self._endings]

    def _shortest_form(self, word: str) -> str:
        stems = self._without_ending(word)
        return stems[-1] if stems else word
