"""Every word that the reader knows: those of the word lists, and those of the machines' names."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from couplewise.describing.language import Language, Meaning
from couplewise.describing.spelling import LONG, meant_by
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import JOINTS, NOUNS, Role
from couplewise.model.machines import Machines
from couplewise.reading.values.names import words_of

ENGLISH = "en"
LONGEST_INITIALS = 3
_SHORT = 4  # such a word is only corrected to a noun
_LONGEST_ABBREVIATION = 5
_TELLING = 7  # letters at the start of a word
_REMEMBERED = 20_000
_ENDS_OF_PAIRS = (Role.MACHINE, Role.MATERIAL, Role.BUILDING, Role.VESSEL)
_QUALIFIED = re.compile(r"[(,]")

Sense = tuple[Meaning, str]  # and how the typed word came to mean it


class Lexicon:
    """The other languages are only loaded for a word that is not English."""

    def __init__(self, lists: WordLists, machines: Machines) -> None:
        self._entries = list(lists.languages())
        self.english = self._listed_language(ENGLISH)
        self.roles = {word: role for role in reversed(Role) for word in lists.listed(role.value)}
        self.units = frozenset(lists.listed("units"))
        for word in filter(str.isalpha, self.roles):  # 'bottoms' and 'fines' are no mere plurals
            self.english.words.setdefault(word, (word,))
        for _, entry in self._entries:
            self._learn(" ".join(entry.get("words", {})).split())
        self._learn(sorted(word for word in self.english.phrase_words if len(word) > LONGEST_INITIALS))
        listed = set(self.english.words)
        self.english_names: list[tuple[str, str]] = []  # a wording, and its machine
        self._foreign_names: list[tuple[str, str, str]] = []  # the same, after the language's code
        self._add_names(machines)
        self._learn(words_of(" ".join(name for name, _ in self.english_names)))
        self._common = listed | {word for word in self.english.words if len(word) >= LONG}
        wordings = [(wording, name) for name, wording in lists.pairs("names")]
        self.english_names += wordings
        self._learn(words_of(" ".join(wording for wording, _ in wordings)))
        self.sense = lru_cache(_REMEMBERED)(self._sense)
        self._speakers = lru_cache(_REMEMBERED)(self._languages_with)
        self._spellings = lru_cache(_REMEMBERED)(self._spellings_with)

    @cached_property
    def languages(self) -> dict[str, Language]:
        codes = dict.fromkeys([ENGLISH, *(code for code, _ in self._entries)])
        codes |= dict.fromkeys(code for code, _, _ in self._foreign_names)
        languages = {code: self.english if code == ENGLISH else self._listed_language(code) for code in codes}
        for code, name, machine in self._foreign_names:
            if not _QUALIFIED.search(name):
                languages[code].add(name, words_of(_QUALIFIED.split(machine)[0]))
        return languages

    def language_of(self, words: Sequence[str]) -> Language:
        """The language that most of the words belong to, not counting those that English shares."""
        words = [word for word in words if len(word) >= LONGEST_INITIALS and word.isalpha()]
        if all(word in self.english.words for word in words):
            return self.english
        votes: Counter[str] = Counter()
        for word in words:
            codes = self._speakers(word)
            if len(codes) == 1 or ENGLISH not in codes:
                votes.update(dict.fromkeys(codes, len(word)))
        return self.languages[max(self.languages, key=lambda code: votes[code])]

    def _listed_language(self, code: str) -> Language:
        language = Language(code)
        for of_language, entry in self._entries:
            if of_language == code:
                language.extend(entry)
        return language

    def _spellings_with(self, code: str, initial: str) -> list[str]:
        """The words that a slip with this first letter may stand for."""
        words = [word for word in self.languages[code].words if word[0] == initial]
        return list(filter(self._may_be_mistyped, words)) if code == ENGLISH else words

    def _may_be_mistyped(self, word: str) -> bool:
        # 'Miner' is no slip for a rare word such as 'mincer'.
        is_common = word in self._common
        # Nor is one set of initials a slip for another: an FCCU is no FCU.
        meaning = self.english.words[word]
        is_initials = len(word) <= _LONGEST_ABBREVIATION and len(meaning) > 1
        is_initials |= len(word) <= LONGEST_INITIALS and meaning != (word,)
        return is_common and not is_initials and not word[1:].startswith("slash")

    def _languages_with(self, word: str) -> Sequence[str]:
        known = [code for code, language in self.languages.items() if word in language.words]
        known = known or [code for code, language in self.languages.items() if language.meaning(word)]
        if len(word) <= LONGEST_INITIALS:
            return [] if ENGLISH in known else known
        return known or [
            code
            for code, other in self.languages.items()
            if word in other.phrase_words or word.endswith(other.typical_endings) or _compound(other, word)
        ]

    def _sense(self, word: str, code: str) -> Sense | None:
        if code == ENGLISH and (meaning := self.english.meaning(word)):
            return meaning, _change(word, meaning, is_english=True)
        if code == ENGLISH and len(word) <= LONGEST_INITIALS:
            return None
        own = self.languages[code]
        # Short words of other languages are too like a plant's initials.
        others = self.languages.values() if len(word) > LONGEST_INITIALS else [self.english]
        languages = list(dict.fromkeys([own, *others]))
        for language in languages:
            if meaning := language.meaning(word):
                return meaning, _change(word, meaning, language is self.english)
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
        # A short word is too easily a slip for one of another language: a 'wiper' is no 'Wipper'.
        for language in languages if len(word) >= LONG else dict.fromkeys([own, self.english]):
            near = meant_by(word, self._spellings(language.code, word[0]))
            if len(word) <= _SHORT:  # 'NaHS' is no slip for 'Nash', and must not narrow a pump to one kind
                near = [one for one in near if self.roles.get(language.words[one][-1]) in NOUNS]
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
        known = self.english.words
        for word in words:
            if word not in known and word.isalpha() and not self.english.meaning(word):
                self.english.add(word, (word,))

    def _add_names(self, machines: Machines) -> None:
        """English names are matched word by word later on. A foreign name stands for the English one."""
        declared = [machine for machine in machines.by_name.values() if not machine.is_printed_row]
        for machine in declared:
            self.english_names.append((machine.name, machine.name))
            self._foreign_names += [(code, name, machine.name) for code, name in machine.translations.items()]
        self._learn(words_of(" ".join(machine.name for machine in declared)))
        by_capital = next((code for code, entry in self._entries if "joints" in entry), None)
        head_first = next((code for code, entry in self._entries if entry.get("head") == "first"), None)
        starts = self._starts_of_words(head_first)
        for machine in declared:
            for name in machine.also:  # this column does not say which language a name is in
                words = name.split("(")[0].casefold().split() or [""]
                looks_foreign = not name.isascii() or any(word[:_TELLING] in starts for word in words)
                if by_capital and name.split("(")[0].rstrip().rpartition(" ")[2].istitle():
                    self._foreign_names.append((by_capital, name, machine.name))
                elif head_first and looks_foreign and not self.english.meaning(words[0]):
                    self._foreign_names.append((head_first, name, machine.name))
                else:
                    self.english_names.append((name, machine.name))

    def _starts_of_words(self, code: str | None) -> set[str]:
        """Enough to know a language's words by, whatever their endings, without loading it."""
        texts = [name for of_language, name, _ in self._foreign_names if of_language == code]
        for of_language, entry in self._entries:
            texts += entry.get("words", {}).values() if of_language == code else ()
        starts = {word[:_TELLING] for word in " ".join(texts).replace(",", " ").casefold().split()}
        return starts - {word[:_TELLING] for word in self.english.words}


def _change(word: str, meaning: Meaning, is_english: bool) -> str:
    if word.startswith(" ".join(meaning)):
        return ""
    return "expanded" if is_english else "translated"


def _compound(language: Language, word: str) -> tuple[str, Meaning] | None:
    return language.split(word) if language.has_compounds else None
