"""Every word that the reader knows: those of the word lists, and those of the machines' names."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from couplewise.describing.language import Language, Meaning
from couplewise.describing.spelling import LONG, meant_by
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import JOINTS, Role
from couplewise.model.machines import Machines
from couplewise.reading.values.names import words_of

ENGLISH = "en"
LONGEST_INITIALS = 3
_LONGEST_ABBREVIATION = 5
_REMEMBERED = 20_000
_ENDS_OF_PAIRS = (Role.MACHINE, Role.MATERIAL, Role.BUILDING, Role.VESSEL)
_QUALIFIED = re.compile(r"[(,]")

Sense = tuple[Meaning, str]  # and how the typed word came to mean it


class Lexicon:
    def __init__(self, lists: WordLists, machines: Machines) -> None:
        self.english = Language(ENGLISH)
        self.languages = {ENGLISH: self.english}
        for code, entry in lists.languages():
            self.languages.setdefault(code, Language(code)).extend(entry)
        self.roles = {word: role for role in reversed(Role) for word in lists.listed(role.value)}
        self.units = frozenset(lists.listed("units"))
        meanings = [m for language in self.languages.values() for m in language.words.values()]
        self._learn([*self.roles, *(word for meaning in meanings for word in meaning)])
        self._learn(sorted(word for word in self.english.phrase_words if len(word) > LONGEST_INITIALS))
        listed = set(self.english.words)
        self.english_names: list[tuple[str, str]] = []  # a wording, and its machine
        self._add_names(machines)
        self.english_names += [(wording, name) for name, wording in lists.pairs("names")]
        for name, _ in self.english_names:
            self._learn(words_of(name))
        self._by_initial: dict[tuple[str, str], list[str]] = {}
        for code, language in self.languages.items():
            for word in language.words:
                # 'Miner' is no slip for a rare short word such as 'mincer'.
                is_common = word in listed or len(word) >= LONG
                # Nor is one set of initials a slip for another: an FCCU is no FCU.
                is_initials = len(word) <= _LONGEST_ABBREVIATION and len(language.words[word]) > 1
                is_initials |= len(word) <= LONGEST_INITIALS and language.words[word] != (word,)
                is_initials |= word[1:].startswith("slash")
                if language is not self.english or (is_common and not is_initials):
                    self._by_initial.setdefault((code, word[0]), []).append(word)
        self.sense = lru_cache(_REMEMBERED)(self._sense)
        self._speakers = lru_cache(_REMEMBERED)(self._languages_with)

    def language_of(self, words: Iterable[str]) -> Language:
        """The language that most of the words belong to, not counting those that English shares."""
        votes: Counter[str] = Counter()
        for word in words:
            codes = self._speakers(word) if len(word) >= LONGEST_INITIALS else ()
            if len(codes) == 1 or ENGLISH not in codes:
                votes.update(dict.fromkeys(codes, len(word)))
        return self.languages[max(self.languages, key=lambda code: votes[code])]

    def _languages_with(self, word: str) -> Sequence[str]:
        if not word.isalpha():
            return ()
        known = [code for code, language in self.languages.items() if word in language.words]
        known = known or [code for code, language in self.languages.items() if language.meaning(word)]
        if len(word) <= LONGEST_INITIALS:
            return [] if ENGLISH in known else known
        return known or [
            code
            for code, other in self.languages.items()
            if word in other.phrase_words or _compound(other, word)
        ]

    def _sense(self, word: str, code: str) -> Sense | None:
        own = self.languages[code]
        # Short words of other languages are too like a plant's initials.
        others = self.languages.values() if len(word) > LONGEST_INITIALS else [self.english]
        languages = list(dict.fromkeys([own, *others]))
        for language in languages:
            if meaning := language.meaning(word):
                is_english = language is self.english
                is_plain = word.startswith(" ".join(meaning))
                return meaning, "" if is_plain else "expanded" if is_english else "translated"
        if len(word) <= LONGEST_INITIALS:
            return None
        splits = [
            (split[0], tuple(part for part in split[1] if self.roles.get(part) not in JOINTS))
            for language in languages
            if (split := _compound(language, word)) and self.roles.get(split[1][-1]) not in JOINTS
        ]
        if whole := next((meaning for rest, meaning in splits if not rest), None):
            return whole, "translated"
        if halves := self._run_together(word):
            return halves, "expanded"
        for language in languages:
            near = meant_by(word, self._by_initial.get((language.code, word[0]), ()))
            if near:
                meanings = {language.words[spelling] for spelling in near}
                if len(meanings) == 1 and not (splits and splits[0][1][-1] != min(meanings)[-1]):
                    return meanings.pop(), "corrected"
                break
        if splits:
            rest, meaning = splits[0]
            start, _ = self.sense(rest, code) or ((rest,), "")
            return start + meaning, "translated"
        return None

    def _run_together(self, word: str) -> Meaning | None:
        """'sumppump' or 'washwater', where both halves are English words and the last is a noun."""
        for cut in range(2, min(len(word) - 2, 20)):
            first, last = self.english.words.get(word[:cut]), self.english.meaning(word[cut:])
            if (
                first
                and last
                and word[cut:].startswith(last[0])
                and self.roles.get(last[0]) in _ENDS_OF_PAIRS
            ):
                return first + last if self.roles.get(first[0]) not in JOINTS else None
        return None

    def _learn(self, words: Iterable[str]) -> None:
        for word in words:
            if word.isalpha() and not self.english.meaning(word):
                self.english.add(word, (word,))

    def _add_names(self, machines: Machines) -> None:
        """English names are matched word by word later on. A foreign name stands for the English one."""
        declared = [machine for machine in machines.by_name.values() if not machine.is_printed_row]
        for machine in declared:
            self.english_names.append((machine.name, machine.name))
            self._learn(words_of(machine.name))
            for code, name in machine.translations.items():
                self._add_foreign(self.languages.setdefault(code, Language(code)), name, machine.name)
        for machine in declared:
            for name in machine.also:
                language = self._language_of_name(name)
                if language is self.english:
                    self.english_names.append((name, machine.name))
                else:
                    self._add_foreign(language, name, machine.name)

    def _language_of_name(self, name: str) -> Language:
        """The column `also` does not say which language a name is in."""
        words = words_of(name)
        for language in self.languages.values():
            if language.has_compounds and name.split("(")[0].split()[-1].istitle():
                return language
            is_foreign = language.head == "first" and words and not self.english.meaning(words[0])
            if is_foreign and (not name.isascii() or any(map(language.meaning, words))):
                return language
        return self.english

    def _add_foreign(self, language: Language, name: str, machine: str) -> None:
        if not _QUALIFIED.search(name):
            language.add(name, words_of(_QUALIFIED.split(machine)[0]))


def _compound(language: Language, word: str) -> tuple[str, Meaning] | None:
    return language.split(word) if language.has_compounds else None
