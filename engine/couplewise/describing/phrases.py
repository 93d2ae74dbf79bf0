"""Cuts a description into phrases, each in English order and with the noun that it leaves out."""

from collections.abc import Sequence
from itertools import groupby

from couplewise.describing.language import Language
from couplewise.describing.machine_names import MachineNames
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import DRIVEN, JOINTS, NOUNS, THINGS, Role, Word

_SUBORDINATE = (Role.FOR, Role.TO, Role.AT, Role.WITH)
_QUALIFIERS = (Role.DESIGN, Role.DUTY, Role.MATERIAL)
_SAYS_LITTLE = (Role.PLAIN, Role.INITIALS)


class Phrase:
    """Words in English order, between two commas, prepositions or the like."""

    def __init__(self, joint: Word | None, words: Sequence[Word] = ()) -> None:
        self.joint = joint  # what stands before it
        self.words = list(words)

    def follows(self, *roles: Role) -> bool:
        return self.joint is not None and self.joint.role in roles

    def is_subordinate(self, phrases: Sequence["Phrase"]) -> bool:
        """After a preposition, up to the next punctuation."""
        index = phrases.index(self)
        while index and (phrases[index].joint is None or phrases[index].follows(Role.AND)):
            index -= 1
        return phrases[index].follows(*_SUBORDINATE)


class PhraseFinder:
    def __init__(self, lists: WordLists, names: MachineNames) -> None:
        self._names = names
        self._implied = {word: noun for noun, word in lists.pairs("implied")}
        self._left_out = {words: noun for noun, words in lists.pairs("left_out")}
        self._lines, self._serving = set(lists.listed("lines")), set(lists.listed("serving"))
        self._type_words = set(lists.listed("type_words"))

    def with_types_as_designs(self, words: list[Word]) -> list[Word]:
        """In 'clinker breaker, hammer type' the hammer is how the breaker is built."""
        for at in range(1, len(words) - 1):
            is_type = words[at].role in DRIVEN and words[at + 1].text in self._type_words
            is_last = not any(word.role in NOUNS for word in words[at + 2 :])
            if is_type and is_last and any(word.role in DRIVEN for word in words[:at]):
                return [*words[:at], words[at]._replace(role=Role.DESIGN), *words[at + 1 :]]
        return words

    def with_lines_as_places(self, words: list[Word]) -> list[Word]:
        """Beside another machine, a 'calender line' is where that stands. 'Line 2' says nothing."""
        if len(words) < 3 or words[-1].text not in self._lines or words[-2].role not in DRIVEN:
            return words
        if words[-2].text in self._serving or not any(word.role is Role.MACHINE for word in words[:-2]):
            return words
        if words[-3].role is Role.DESIGN or self._names.narrows(words[-3].text, words[-2].text):
            return words
        return [*words[:-1], words[-1]._replace(role=Role.BUILDING)]

    def phrases(self, words: Sequence[Word], language: Language) -> list[Phrase]:
        phrases = [Phrase(None)]
        for word in _without_inner_and(words):
            if word.role not in JOINTS:
                if _starts_anew(word, phrases[-1], language):
                    phrases.append(Phrase(None))
                if not _repeats(word, phrases[-1]):
                    phrases[-1].words.append(word)
            elif phrases[-1].words:
                # 'Main motor for the fan' is about the fan.
                says_little = len(phrases) == 1 and all(w.role in _SAYS_LITTLE for w in phrases[0].words)
                phrases.append(Phrase(None if says_little and word.role is Role.FOR else word))
            elif len(phrases) > 1 and word.role is not Role.PUNCTUATION:
                phrases[-1].joint = word
        if language.head == "first":
            phrases = [Phrase(phrase.joint, _reversed(phrase.words)) for phrase in phrases]
        elif language.head == "any":
            phrases = [part for phrase in phrases for part in _one_noun_each(phrase)]
        phrases = [phrase for phrase in phrases if phrase.words]
        for phrase in phrases:
            self._add_implied_noun(phrase, phrases)
        if phrases and not any(word.role in NOUNS for phrase in phrases for word in phrase.words):
            self._add_left_out_noun(phrases)
        return phrases

    def _add_implied_noun(self, phrase: Phrase, phrases: Sequence[Phrase]) -> None:
        """A 'discharge belt' is a conveyor. In 'compressor, screw' the screw is only its design."""
        words = phrase.words
        has_noun = any(word.role in NOUNS for other in phrases for word in other.words)
        is_before_place = False  # 'drag chain ESP dust', but not a 'belt oven'
        for i in reversed(range(len(words))):
            if words[i].role in THINGS and not words[i].after_tag:
                if has_noun:
                    return
                is_before_place = True
            if words[i].text in self._implied:
                if is_before_place and not (i and words[i - 1].role in _QUALIFIERS):
                    return
                if not self._is_design(i, phrase, phrases) and not any(w.role in NOUNS for w in words[i:]):
                    noun = words[i]._replace(text=self._implied[words[i].text], role=Role.MACHINE)
                    words.insert(i + 1, noun)
                return

    def _add_left_out_noun(self, phrases: Sequence[Phrase]) -> None:
        """With no noun at all, the motor of a 'cooling tower' drives its fan."""
        words = phrases[0].words
        # An unknown word may be the noun, unless it is the make before a design: 'Acme 36 in. cone'.
        others = [word for phrase in phrases[1:] for word in phrase.words]
        is_in_doubt = any(word.role in (Role.UNKNOWN, Role.DESIGN) for word in (*words, *others))
        if is_in_doubt and not any(word.role is Role.DESIGN for word in words[-2:]):
            return
        for ending in (words[-2:], words[-1:]):
            if name := self._left_out.get(" ".join(word.text for word in ending)):
                last = words[-1]
                words += [
                    last._replace(text=word.text, role=word.role) for word in self._names.words_for(name)
                ]
                return

    def _is_design(self, index: int, phrase: Phrase, phrases: Sequence[Phrase]) -> bool:
        words = phrase.words
        # In 'screw expander' it may be the design of a machine that is not known.
        if any(word.role is Role.UNKNOWN and not word.after_tag for word in words[index + 1 : index + 2]):
            return True
        if index and words[index - 1].role is Role.MACHINE:
            return True
        nouns = [word for other in phrases for word in other.words if word.role in DRIVEN]
        if not index:
            return bool(nouns) and phrase is not phrases[0]
        has_purpose = any(word.role not in (Role.PLAIN, Role.DESIGN) for word in words[:index])
        return not has_purpose and any(self._names.narrows(words[index].text, noun.text) for noun in nouns)


def _repeats(word: Word, phrase: Phrase) -> bool:
    """'BFP pump', but not 'sump pump pump house'."""
    return any(last.text == word.text and last.change for last in phrase.words[-1:])


def _starts_anew(word: Word, phrase: Phrase, language: Language) -> bool:
    """In 'nagrzewnica wentylator' the form of the second noun shows that it does not qualify the first."""
    if word.typed.casefold().partition(" ")[0] not in language.subject_forms:
        return False
    return any(other.role in NOUNS and other.position != word.position for other in phrase.words)


def _without_inner_and(words: Sequence[Word]) -> list[Word]:
    """A 'compressor pre/post lube pump' is one machine."""
    inner = {
        at
        for at in range(1, len(words) - 1)
        if words[at].role is Role.AND
        and words[at - 1].role is words[at + 1].role is Role.PLAIN
        and not (words[at - 1].after_tag or words[at].after_tag)
    }
    return [word for at, word in enumerate(words) if at not in inner]


def _typed_words(words: Sequence[Word]) -> list[list[Word]]:
    return [list(parts) for _, parts in groupby(words, key=lambda word: word.position)]


def _reversed(words: Sequence[Word]) -> list[Word]:
    """Into English order. A place that came first, as in 'hala 2 wentylator', stays in front."""
    typed = _typed_words(words)
    first = next((i for i, parts in enumerate(typed) if parts[-1].role in NOUNS), 0)
    if first and typed[first - 1][-1].role is Role.BUILDING and not typed[first][0].after_tag:
        first = 0
    leading = typed[:first]
    places = [parts for parts in leading if parts[-1].role in THINGS]
    adjectives = [parts for parts in leading if parts[-1].role not in THINGS]
    ordered = [*places, *typed[:first:-1], *adjectives, *typed[first : first + 1]]
    return [word._replace(after_tag=False) for parts in ordered for word in parts]


def _one_noun_each(phrase: Phrase) -> list[Phrase]:
    """Where nouns stand side by side in any order, each compound is a phrase of its own."""
    parts = [Phrase(phrase.joint)]
    for typed in _typed_words(phrase.words):
        parts[-1].words += typed
        if typed[-1].role in THINGS or (typed[-1].role is Role.DESIGN and len(typed) > 1):
            parts.append(Phrase(None))
    return parts
