"""The machines' names, each as a noun and the words that narrow it."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from couplewise.describing.lexicon import Lexicon
from couplewise.describing.translating import tokens_of, translate
from couplewise.describing.words import DRIVEN, JOINTS, THINGS, Role, Word
from couplewise.model.machines import Machines
from couplewise.reading.values.names import words_of

_LONGEST_NOUN = 5  # words
_NOT_IN_A_NAME = JOINTS | {Role.TAG}
_SIGNS = frozenset("(,:")

Texts = tuple[str, ...]


class Name(NamedTuple):
    modifiers: frozenset[str]
    machine: str


class MachineNames:
    def __init__(self, lexicon: Lexicon, machines: Machines) -> None:
        self._lexicon, self._roles = lexicon, lexicon.roles
        self._by_noun: dict[str, dict[frozenset[str], Name]] = {}
        # By their last word. They are taken apart when it is first met, which keeps the start short.
        self._waiting: dict[str, list[tuple[Texts, str]]] = {}
        self._long_nouns: dict[str, set[Texts]] = {}  # 'roller table': a table alone is no machine
        # Such as 'centrifuge (light)', which must not be found in 'light oil centrifuge'.
        self._with_joints: dict[str, list[tuple[str, str]]] = {}  # by their first word
        self._qualified = cache(self._qualified_starting_with)
        self._settled = {
            word
            for word, meaning in lexicon.english.words.items()
            if meaning == (word,) and self._roles.get(word) not in _NOT_IN_A_NAME
        }
        plain = []
        for wording, name in lexicon.english_names:
            machine = name if name in machines.by_name else machines.names.find(name)
            texts, is_changed = self._texts_of(wording)
            if texts:
                plain.append((len(texts), is_changed, texts, machine))
            elif machine and (words := words_of(wording)):
                first = (lexicon.english.meaning(words[0]) or words)[0]
                self._with_joints.setdefault(first, []).append((wording, machine))
        # Where two names come to the same words, the one that needed no change keeps them.
        plain.sort(key=lambda entry: entry[:2])
        for length, _, texts, machine in plain:
            if machine and length == 1 and self._role(texts[0]) in (Role.PLAIN, Role.EQUIPMENT):
                self._roles[texts[0]] = Role.MACHINE
            self._add(texts, machine)

    def of(self, noun: str) -> dict[frozenset[str], Name]:
        """The names that end in the noun, by the words that narrow it."""
        for texts, machine in self._waiting.pop(noun.rpartition(" ")[2], ()):
            last, *others = [" ".join(texts[start:end]) for start, end in self._spans(texts)]
            modifiers = frozenset(others)
            self._by_noun.setdefault(last, {}).setdefault(modifiers, Name(modifiers, machine))
        return self._by_noun.get(noun, {})

    def bare(self, noun: str) -> str | None:
        """The machine that the noun names by itself."""
        name = self.of(noun).get(frozenset())
        return name.machine if name else None

    def narrows(self, modifier: str, noun: str) -> bool:
        """Whether the two words make a name."""
        return frozenset([modifier]) in self.of(noun)

    def qualified(self, words: Sequence[Word]) -> str | None:
        texts = _unordered(words)
        return next(filter(None, (self._qualified(text).get(texts) for text in texts)), None)

    def with_long_nouns(self, words: Sequence[Word]) -> list[Word]:
        texts = tuple(word.text for word in words)
        joined = [
            words[start]
            if end - start == 1
            else words[end - 1]._replace(text=" ".join(texts[start:end]), role=Role.MACHINE)
            for start, end in self._spans(texts)
        ]
        return joined[::-1]

    def words_for(self, wording: str) -> list[Word]:
        return self.with_long_nouns(self._translated(wording))

    def _qualified_starting_with(self, first: str) -> dict[Texts, str]:
        qualified: dict[Texts, str] = {}
        for wording, machine in self._with_joints.get(first, ()):
            words = self._translated(wording)
            if not any(word.role is Role.FILLER for word in words):
                qualified.setdefault(_unordered(words), machine)
        return qualified

    def _texts_of(self, wording: str) -> tuple[Texts, bool]:
        """Its words as a description gives them (none if it has a joint), and whether they changed."""
        if not _SIGNS.isdisjoint(wording):
            return (), False
        english, texts = self._lexicon.english, tuple(wording.split())
        if self._settled.issuperset(texts) and not english.has_phrase(texts):
            return texts, False  # most need no translating, which saves time
        words = self._translated(wording)
        if any(word.role in _NOT_IN_A_NAME for word in words):
            return (), False
        return tuple(word.text for word in words), any(word.change for word in words)

    def _translated(self, wording: str) -> list[Word]:
        return translate(tokens_of(wording), self._lexicon.english, self._lexicon)

    def _spans(self, texts: Texts) -> Iterator[tuple[int, int]]:
        """Where each word or long noun starts and ends, the last one first."""
        end, following = len(texts), ""
        while end:
            start, last = end - 1, texts[end - 1]
            if last in self._long_nouns and not self._only_describes(last, following):
                starts = range(max(end - _LONGEST_NOUN, 0), start)
                start = next((at for at in starts if texts[at:end] in self._long_nouns[last]), start)
            yield start, end
            end, following = start, " ".join(texts[start:end])

    def _only_describes(self, text: str, following: str) -> bool:
        """A 'secondary cone' is a noun, but not in 'secondary cone crusher'."""
        if self._role(text) in THINGS or self._role(following) not in (Role.MACHINE, Role.DESIGN):
            return False
        return self._role(text) is Role.DUTY or self.narrows(text, following)

    def _role(self, text: str) -> Role:
        return Role.MACHINE if " " in text else self._roles.get(text, Role.PLAIN)

    def _add(self, texts: Texts, machine: str | None) -> None:
        """A name whose machine this rule base lacks still shows where the noun is."""
        if self._roles.get(texts[-1]) not in DRIVEN:
            if len(texts) == 1:
                return
            known = self._long_nouns.setdefault(texts[-1], set())
            if not any(texts[at:] in known for at in range(len(texts) - 1)):
                known.add(texts)
        if machine:
            self._waiting.setdefault(texts[-1], []).append((texts, machine))


def _unordered(words: Sequence[Word]) -> Texts:
    return tuple(sorted(word.text for word in words if word.role not in (Role.PUNCTUATION, Role.FILLER)))
