"""The machines' names, each as a noun and the words that narrow it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from couplewise.describing.lexicon import Lexicon
from couplewise.describing.translating import tokens_of, translate
from couplewise.describing.words import DRIVEN, JOINTS, THINGS, Role, Word
from couplewise.model.machines import Machines

_LONGEST_NOUN = 5  # words


@dataclass(frozen=True)
class Name:
    modifiers: frozenset[str]
    machine: str


class MachineNames:
    def __init__(self, lexicon: Lexicon, machines: Machines) -> None:
        self.by_noun: dict[str, dict[frozenset[str], Name]] = {}
        # Such as 'centrifuge (light)', which must not be found in 'light oil centrifuge'.
        self._qualified: dict[tuple[str, ...], str] = {}
        self._long_nouns: set[tuple[str, ...]] = set()  # 'roller table': a table alone is no machine
        plain = []
        for wording, name in lexicon.english_names:
            machine = name if name in machines.by_name else machines.names.find(name)
            words = translate(tokens_of(wording), lexicon.english, lexicon)
            if any(word.role in JOINTS or word.role is Role.TAG for word in words):
                if machine and not any(word.role is Role.FILLER for word in words):
                    self._qualified.setdefault(_unordered(words), machine)
            elif words:
                plain.append((words, machine))
        # Where two names come to the same words, the one that needed no change keeps them.
        plain.sort(key=lambda entry: (len(entry[0]), any(word.change for word in entry[0])))
        for words, machine in plain:
            if machine and len(words) == 1 and words[0].role in (Role.PLAIN, Role.EQUIPMENT, Role.MACHINE):
                lexicon.roles[words[0].text] = Role.MACHINE
        for words, machine in plain:
            self._add([replace(w, role=lexicon.roles.get(w.text, w.role)) for w in words], machine)

    def bare(self, noun: str) -> str | None:
        """The machine that the noun names by itself."""
        name = self.by_noun.get(noun, {}).get(frozenset())
        return name.machine if name else None

    def narrows(self, modifier: str, noun: str) -> bool:
        """Whether the two words make a name."""
        return frozenset([modifier]) in self.by_noun.get(noun, {})

    def qualified(self, words: Sequence[Word]) -> str | None:
        return self._qualified.get(_unordered(words))

    def with_long_nouns(self, words: Sequence[Word]) -> list[Word]:
        texts = tuple(word.text for word in words)
        joined: list[Word] = []
        end = len(words)
        while end:
            starts = range(max(end - _LONGEST_NOUN, 0), end - 1)
            start = next((start for start in starts if texts[start:end] in self._long_nouns), end - 1)
            word = words[end - 1]
            if joined and self._only_describes(word, joined[-1]):
                start = end - 1
            if start < end - 1:
                word = replace(word, text=" ".join(texts[start:end]), role=Role.MACHINE)
            joined.append(word)
            end = start
        return joined[::-1]

    def _only_describes(self, word: Word, following: Word) -> bool:
        """A 'secondary cone' is a noun, but not in 'secondary cone crusher'."""
        if word.role in THINGS or following.role not in (Role.MACHINE, Role.DESIGN):
            return False
        return word.role is Role.DUTY or self.narrows(word.text, following.text)

    def _add(self, words: list[Word], machine: str | None) -> None:
        """A name whose machine this rule base lacks still shows where the noun is."""
        joined = self.with_long_nouns(words)
        if joined[-1].role not in DRIVEN:
            if len(words) == 1:
                return
            self._long_nouns.add(tuple(word.text for word in words))
            joined = self.with_long_nouns(words)
        modifiers = frozenset(word.text for word in joined[:-1])
        if machine:
            self.by_noun.setdefault(joined[-1].text, {}).setdefault(modifiers, Name(modifiers, machine))


def _unordered(words: Sequence[Word]) -> tuple[str, ...]:
    return tuple(sorted(word.text for word in words if word.role not in (Role.PUNCTUATION, Role.FILLER)))
