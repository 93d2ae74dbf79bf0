"""Finds the noun that a description is about: in 'crusher lube pump' it is the pump."""

from collections.abc import Sequence
from itertools import groupby, permutations
from typing import NamedTuple

from couplewise.describing.language import Language
from couplewise.describing.machine_names import MachineNames
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import DRIVEN, JOINTS, THINGS, Role, Word

_NOUNS = DRIVEN | {Role.UNDRIVEN}
_SUBORDINATE = (Role.FOR, Role.TO, Role.AT, Role.WITH)
_SHORT_INITIALS = 2
_SAYS_LITTLE = (Role.PLAIN, Role.INITIALS)


class Phrase:
    """Words in English order, between two commas, prepositions or the like."""

    def __init__(self, joint: Word | None, words: Sequence[Word] = ()) -> None:
        self.joint = joint  # what stands before it
        self.words = list(words)

    def follows(self, *roles: Role) -> bool:
        return self.joint is not None and self.joint.role in roles


class Head(NamedTuple):
    noun: Word
    before: tuple[Word, ...]
    after: tuple[Word, ...]
    phrase: Phrase


class UnclearError(Exception):
    """Says why no machine may be read."""


class HeadFinder:
    def __init__(self, lists: WordLists, names: MachineNames) -> None:
        self._names = names
        self._parts = set(lists.listed("parts"))
        self._serving = set(lists.listed("serving"))
        self._leading_on = set(lists.listed("leading_on"))
        self._fitted = set(lists.listed("fitted"))
        self._auxiliary = set(lists.listed("auxiliary"))
        self._implied = {word: noun for noun, word in lists.pairs("implied")}
        self._agent_endings = tuple(lists.listed("agent_endings"))

    def phrases(self, words: Sequence[Word], language: Language) -> list[Phrase]:
        phrases = [Phrase(None)]
        for word in words:
            if word.role not in JOINTS:
                if [word.text] != [last.text for last in phrases[-1].words[-1:]]:  # 'BFP pump'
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
        return phrases

    def heads(self, phrases: Sequence[Phrase], language: Language) -> list[Head]:
        """The head noun; or several, where the words do not say which of them is driven."""
        found = [head for phrase in phrases if (head := self._head_of(phrase, language))]
        main = [head for head in found if not _is_subordinate(head.phrase, phrases)]
        for head in found:
            # 'Silo to mill conveyor'
            is_route = head.phrase.follows(Role.TO) and any(word.role in THINGS for word in head.before)
            if is_route and self._serves(head) and not any(map(self._serves, main)):
                return [head]
        companions = [
            head
            for head in found
            if head.phrase.follows(Role.WITH) and head.noun.role is Role.MACHINE and not self._assists(head)
        ]
        if main and (companions or any(head.phrase.follows(Role.AND) for head in main[1:])):
            return main + companions
        return self._the_one_that_serves(main, language) if len(main) > 1 else main

    def check_rest(self, head: Head) -> None:
        """What follows the noun may be the real subject, as in 'mill lubrication'."""
        noun, after = head.noun, head.after
        # 'Cream separator Tetra': the words before the noun show that its name is whole.
        is_named = any(
            word.role in (Role.DESIGN, Role.DUTY) or self._names.narrows(word.text, noun.text)
            for word in head.before
        )
        is_whole = noun.role is Role.MACHINE or (noun.role is Role.EQUIPMENT and is_named)
        ends_in_place = any(word.role in (Role.VESSEL, Role.BUILDING) for word in after[-1:])
        is_complete = self._serves(head) or (is_whole and ends_in_place)  # 'screen inlet channel'
        for word in after:
            if word.role is not Role.DUTY:  # 'jaw crusher 2 Riverside'
                is_complete |= word.after_tag or any(other.role is Role.DESIGN for other in head.before)
            may_be_machine = word.role is Role.UNKNOWN and word.text.endswith(self._agent_endings)
            if is_named and noun.text in self._fitted:  # 'reflux pump deisohexaniser'
                may_be_machine = False
            may_be_part = word.role is Role.DUTY or (
                word.role in (Role.UNKNOWN, Role.VESSEL) and not is_whole
            )
            if may_be_machine or (may_be_part and not is_complete):
                raise UnclearError(f"'{word.typed}' may be what is driven, not the {noun.text}")

    def _head_of(self, phrase: Phrase, language: Language) -> Head | None:
        words = phrase.words
        places = [i for i, word in enumerate(words) if word.role in _NOUNS and not _names_a_place(words, i)]
        if not places:
            return None
        heads = [Head(words[i], tuple(words[:i]), tuple(words[i + 1 :]), phrase) for i in places]
        if len(heads) > 1 and self._is_part_of(heads[-1], heads[-2]):
            heads.pop()
        first, last = heads[0], heads[-1]
        if language.head == "last" and first is not last:
            if _is_initials_after_machine(last):
                raise UnclearError(f"'{last.noun.typed}' may be a {last.noun.text}, or only a tag")
            if self._is_named_after(heads[-2], last):
                return heads[-2]
            # Lists that sort by noun: 'pump crusher lube', 'agitator pump tank'. And 'belt feeding mill'.
            is_unfinished = any(word.role in (Role.DUTY, Role.VESSEL) for word in last.after)
            leads_on = any(word.typed.casefold() in self._leading_on for word in first.after[:1])
            if (is_unfinished or leads_on) and self._serves(first) and last.noun.role in DRIVEN:
                if self._serves(last) and (first.before or leads_on):
                    raise UnclearError(f"it names both a {first.noun.text} and a {last.noun.text}")
                return first
            if self._may_be_either(heads[-2], last):
                raise UnclearError(f"it names both a {heads[-2].noun.text} and a {last.noun.text}")
        if language.head == "first":  # what follows in English order stood before the noun
            return last._replace(after=tuple(word for word in last.after if word.role is not Role.DUTY))
        return last

    def _is_named_after(self, first: Head, last: Head) -> bool:
        """What a pump or fan serves may follow it: 'lube oil pump turbine', 'spray pump cement mill'."""
        if first.noun.text not in self._fitted or self._serves(last):
            return False
        if last.noun.role is Role.EQUIPMENT and last.noun.text not in self._names.by_noun:
            return self._assists(first)
        has_purpose = any(word.role is Role.DUTY or word.role in THINGS for word in first.before)
        starts_new_name = first.after[0].role is Role.MATERIAL
        return has_purpose and starts_new_name and last.noun.role is Role.MACHINE

    def _may_be_either(self, first: Head, last: Head) -> bool:
        """A 'cleaning blower packer' may be the packer's blower, as a 'feed pump hoist' is the pump's hoist."""
        is_whole = any(word.role in (Role.DUTY, Role.DESIGN) for word in first.before)
        is_another = last.noun.role is Role.MACHINE and not self._serves(last)
        is_one_name = self._names.narrows(first.noun.text, last.noun.text)
        return self._serves(first) and is_whole and is_another and not is_one_name

    def _is_part_of(self, part: Head, whole: Head) -> bool:
        """The rotor of a crusher is the crusher. The pinch roll of a conveyor is a machine of its own."""
        between = part.before[len(whole.before) + 1 :]
        return (
            part.noun.text in self._parts
            and whole.noun.role is Role.MACHINE
            and not self._names.narrows(whole.noun.text, part.noun.text)
            and all(w.role is Role.PLAIN and not self._names.narrows(w.text, part.noun.text) for w in between)
        )

    def _the_one_that_serves(self, heads: list[Head], language: Language) -> list[Head]:
        """'Mill 2 - oil pump' and 'Oil pump, mill 2' are both about the pump."""
        for outer, inner in permutations(heads, 2):
            if len(heads) == 2 and self._names.narrows(outer.noun.text, inner.noun.text):  # 'Crane 2 - hoist'
                return [inner._replace(before=(*outer.before, outer.noun, *inner.before))]
        first, *others = heads
        if language.head == "any" and all(head.noun.role is not Role.MACHINE for head in others):
            is_itself_driven = first.noun.role is Role.MACHINE and others[0].noun.role is Role.EQUIPMENT
            if is_itself_driven or self._serves(first):
                return [first]
        if any(head.noun.role is Role.UNDRIVEN for head in heads):
            is_clear = first.noun.role is Role.UNDRIVEN and not any(map(self._assists, heads))
            return [first] if is_clear else heads
        if len(assisting := [head for head in heads if self._assists(head)]) == 1:
            return assisting
        serving = [head for head in heads if self._serves(head)]
        if len(serving) != 1:
            return heads
        head = serving[0]
        # Lists put the area first as often as last, so the order tells nothing: 'conveyor 3 - crusher'.
        about_it = [*head.before, *(word for other in heads for word in other.after)]
        has_duty = any(word.role is Role.DUTY for word in about_it)
        joints = "".join(other.phrase.joint.text for other in heads[1:] if other.phrase.joint)
        is_a_list = "," in joints and not any(other.before or other.after for other in heads)
        is_fitted = head.noun.text in self._fitted and not is_a_list
        if head is first:
            return serving if has_duty or is_fitted or not joints else heads
        return serving if "(" not in joints and (has_duty or is_fitted) else heads

    def _serves(self, head: Head) -> bool:
        return head.noun.text in self._serving

    def _assists(self, head: Head) -> bool:
        return self._serves(head) and any(word.text in self._auxiliary for word in head.before)

    def _add_implied_noun(self, phrase: Phrase, phrases: Sequence[Phrase]) -> None:
        """A 'discharge belt' is a conveyor. In 'compressor, screw' the screw is only its design."""
        words = phrase.words
        for i in reversed(range(len(words))):
            if words[i].role in THINGS and not words[i].after_tag:
                return
            if words[i].text in self._implied:
                others = [w for other in phrases for w in other.words if w.role in DRIVEN]
                is_design = (
                    words[i - 1].role is Role.MACHINE if i else bool(others) and phrase is not phrases[0]
                )
                # In 'screw expander' it may be the design of a machine that is not known.
                is_design |= any(w.role is Role.UNKNOWN and not w.after_tag for w in words[i + 1 : i + 2])
                if not is_design and not any(word.role in _NOUNS for word in words[i:]):
                    words.insert(
                        i + 1, words[i]._replace(text=self._implied[words[i].text], role=Role.MACHINE)
                    )
                return


def _is_subordinate(phrase: Phrase, phrases: Sequence[Phrase]) -> bool:
    """After a preposition, up to the next punctuation."""
    index = next(i for i, other in enumerate(phrases) if other is phrase)
    while index and (phrases[index].joint is None or phrases[index].follows(Role.AND)):
        index -= 1
    return phrases[index].follows(*_SUBORDINATE)


def _is_initials_after_machine(head: Head) -> bool:
    """In 'granulator PP', two letters are too little to make it a pump."""
    others = [word for word in head.before if word.position != head.noun.position]
    is_short = head.noun.change == "expanded" and len(head.noun.typed) <= _SHORT_INITIALS
    return is_short and any(word.role is Role.MACHINE for word in others[-1:])


def _names_a_place(words: Sequence[Word], index: int) -> bool:
    following = words[index + 1 : index + 2]
    return any(word.role is Role.BUILDING and not word.after_tag for word in following)


def _typed_words(words: Sequence[Word]) -> list[list[Word]]:
    return [list(parts) for _, parts in groupby(words, key=lambda word: word.position)]


def _reversed(words: Sequence[Word]) -> list[Word]:
    """Into English order. A place that came first, as in 'hala 2 wentylator', stays in front."""
    typed = _typed_words(words)
    first = next((i for i, parts in enumerate(typed) if parts[-1].role in _NOUNS), 0)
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
