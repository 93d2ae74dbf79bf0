"""The words of one language, each with its meaning in English."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from couplewise.describing.word_lists import entries
from couplewise.reading.values.names import words_of

Meaning = tuple[str, ...]  # English words
_SPELT_OUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SHORTEST_STEM = 3
_SHORTEST_LAST_PART = 4
_LONGEST_COMPOUND = 60


class Language:
    def __init__(self, code: str) -> None:
        self.code = code
        self.head = "last"  # where the noun that matters stands among several
        self.has_compounds = False
        self.words: dict[str, Meaning] = {}
        self.phrase_words: set[str] = set()
        self._endings: list[str] = []
        self._joints = [""]
        self._stems: dict[str, Meaning] = {}
        self._phrases: dict[str, list[tuple[tuple[str, ...], Meaning]]] = {}

    def extend(self, entry: Mapping[str, Any]) -> None:
        self.head = entry.get("head", self.head)
        endings = ("".join(words_of(ending)) for ending in entries(entry.get("endings", "")))
        self._endings = sorted({*self._endings, *endings}, key=lambda ending: (len(ending), ending))
        if "joints" in entry:
            self.has_compounds = True
            self._joints += entries(entry["joints"])
        for meaning, spellings in entry.get("words", {}).items():
            for spelling in entries(spellings):
                self.add(spelling, tuple(meaning.split()))

    def add(self, spelling: str, meaning: Meaning) -> None:
        """The first meaning given for a spelling stands."""
        spelt_out = spelling.casefold().translate(_SPELT_OUT_UMLAUTS)
        for words in dict.fromkeys((words_of(spelling), words_of(spelt_out))):
            if len(words) > 1:
                self.phrase_words.update(words)
                phrases = self._phrases.setdefault(self._stem(words[0]), [])
                phrases.append((tuple(map(self._stem, words)), meaning))
            elif words:
                self.words.setdefault(words[0], meaning)
                self._stems.setdefault(self._stem(words[0]), meaning)

    def meaning(self, word: str) -> Meaning | None:
        if word in self.words:
            return self.words[word]
        # Only where the head comes first do the listed forms carry an ending of their own.
        known = self._stems if self.head == "first" else self.words
        return next((known[stem] for stem in (word, *self._without_ending(word)) if stem in known), None)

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
        found = [
            (len(stems), meaning)
            for stems, meaning in self._phrases.get(self._stem(words[start]), ())
            if tuple(map(self._stem, words[start : start + len(stems)])) == stems
        ]
        return max(found, key=lambda phrase: phrase[0], default=None)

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
                if min(len(rest), len(word) - cut) >= _SHORTEST_LAST_PART - (len(word) - cut > 5):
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
        forms = (part.removesuffix(joint) for joint in self._joints)
        return next((self.words[form] for form in forms if form in self.words), None)

    def _without_ending(self, word: str) -> Iterable[str]:
        for ending in self._endings:
            if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_STEM:
                yield word[: -len(ending)]

    def _stem(self, word: str) -> str:
        return min(self._without_ending(word), key=len, default=word)
