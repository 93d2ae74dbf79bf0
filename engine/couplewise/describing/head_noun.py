"""Finds the noun that a phrase is about: in 'crusher lube pump' it is the pump."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from couplewise.describing.language import Language
from couplewise.describing.machine_names import MachineNames
from couplewise.describing.phrases import Phrase
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import DRIVEN, NOUNS, Role, Word

_SHORT_INITIALS = 2


class Head(NamedTuple):
    noun: Word
    before: tuple[Word, ...]
    after: tuple[Word, ...]
    phrase: Phrase

    def has_before(self, *roles: Role) -> bool:
        return any(word.role in roles for word in self.before)


class UnclearError(Exception):
    """Says why no machine may be read."""


class NoNounError(UnclearError):
    pass


class HeadFinder:
    def __init__(self, lists: WordLists, names: MachineNames) -> None:
        self._names = names
        self.parts = set(lists.listed("parts"))
        self.fitted = set(lists.listed("fitted"))
        self.areas = set(lists.listed("areas"))
        self.served = self.areas | set(lists.listed("served"))
        self.attendants = set(lists.listed("attendants"))
        self._serving = set(lists.listed("serving"))
        self._plain = set(lists.listed("plain"))
        self._streams = set(lists.listed("streams"))
        self._leading_on = set(lists.listed("leading_on"))
        self._auxiliary = set(lists.listed("auxiliary"))
        self._agent_endings = tuple(lists.listed("agent_endings"))

    def head_of(self, phrase: Phrase, language: Language) -> Head | None:
        words = phrase.words
        places = [i for i, word in enumerate(words) if word.role in NOUNS and not _names_a_place(words, i)]
        if not places:
            return None
        heads = [Head(words[i], tuple(words[:i]), tuple(words[i + 1 :]), phrase) for i in places]
        while len(heads) > 1 and self._is_part_of(heads[-1], heads[-2]):
            heads.pop()
        last = heads[-1]
        if language.head == "last" and len(heads) > 1:
            return self._of_several(heads)
        if language.head == "first":  # what follows in English order stood before the noun
            return last._replace(after=tuple(word for word in last.after if word.role is not Role.DUTY))
        return last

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
        is_complete = self.serves(head) or (is_whole and ends_in_place)  # 'screen inlet channel'
        for word in after:
            if word.role is not Role.DUTY:  # 'jaw crusher 2 Riverside'
                is_complete |= word.after_tag or head.has_before(Role.DESIGN)
            # 'Reflux pump deisohexaniser'
            may_be_machine = self.may_be_machine(word) and not (is_named and noun.text in self.fitted)
            may_be_part = word.role is Role.DUTY or (
                word.role in (Role.UNKNOWN, Role.VESSEL) and not is_whole
            )
            if may_be_machine or (may_be_part and not is_complete):
                raise UnclearError(f"'{word.typed}' may be what is driven, not the {noun.text}")

    def may_be_machine(self, word: Word) -> bool:
        """Not understood, or known only as a part of some other machine's name."""
        is_unlisted = word.role is Role.PLAIN and word.text not in self._plain
        return (is_unlisted or word.role is Role.UNKNOWN) and word.text.endswith(self._agent_endings)

    def only_qualifies(self, head: Head) -> bool:
        """'Crusher feed' and 'screen oversize' say what another machine is for."""
        return any(word.role is Role.DUTY or word.text in self._streams for word in head.after)

    def serves(self, head: Head) -> bool:
        return head.noun.text in self._serving

    def assists(self, head: Head) -> bool:
        return self.serves(head) and any(word.text in self._auxiliary for word in head.before)

    def _of_several(self, heads: Sequence[Head]) -> Head:
        """The last noun as a rule, but lists often put the machine that is served after it."""
        first, last = heads[0], heads[-1]
        if _is_initials_after_machine(last):
            raise UnclearError(f"'{last.noun.typed}' may be a {last.noun.text}, or only a tag")
        for at, (head, following) in enumerate(pairwise(heads)):
            are_served = all(other.noun.text in self.served for other in heads[at + 2 :])
            if are_served and self._is_named_after(head, following):
                return _with_served_in_front(head, last)
        if self.serves(last) and any(word.role is Role.DUTY for word in _between(heads[-2], last)):
            return last  # 'crystalliser circulating pump cooling tower'
        # Lists that sort by noun: 'pump crusher lube', 'agitator pump tank'. And 'belt feeding mill'.
        is_unfinished = self.only_qualifies(last) or any(word.role is Role.VESSEL for word in last.after)
        leads_on = any(word.typed.casefold() in self._leading_on for word in first.after[:1])
        if (is_unfinished or leads_on) and self.serves(first) and last.noun.role in DRIVEN:
            if self.serves(last) and (first.before or leads_on):
                raise UnclearError(f"it names both a {first.noun.text} and a {last.noun.text}")
            return first
        if self.only_qualifies(last) and self._may_be_head(first, last) and len(heads) == 2:
            return first._replace(after=())  # 'screen mill discharge'
        if self._may_be_either(heads[-2], last):
            raise UnclearError(f"it names both a {heads[-2].noun.text} and a {last.noun.text}")
        return last

    def _is_named_after(self, first: Head, last: Head) -> bool:
        """'Seal air fan raw mill', 'coal feeder mill B', 'lube oil pump turbine'."""
        noun, other, between = first.noun.text, last.noun.text, _between(first, last)
        if not self._may_be_head(first, last):
            return False
        if other not in self.served:
            is_no_machine = last.noun.role is Role.EQUIPMENT and not self._names.of(other)
            return is_no_machine and noun in self.fitted and self.assists(first)
        if not (between or first.before or last.noun.after_tag):  # a 'fan mill' is a mill too
            return False
        if between and between[0].role is Role.DUTY and not self._names.narrows(between[0].text, other):
            return False  # 'fan inlet filter'
        if self.serves(last):  # 'lube oil pump compressor K-1'
            return noun in self.fitted and self.assists(first) and not self.assists(last)
        if other in self.areas:
            return self._stands_in_area(first, last)
        if noun in self.fitted:
            return any(word.role is not Role.PLAIN for word in first.before)
        names_own_material = any(word.role is Role.MATERIAL for word in between)  # 'conveyor lump crusher'
        return self.serves(first) and first.has_before(Role.DUTY) and not names_own_material

    def _stands_in_area(self, first: Head, area: Head) -> bool:
        between = _between(first, area)
        if first.noun.text in self.fitted or (self.serves(first) and first.has_before(Role.DUTY)):
            return True
        if any(word.role is Role.DESIGN for word in between):  # 'conveyor 3 ball mill'
            return False
        if self.serves(first):
            return True
        # A 'screen oversize mill' and a 'mixer 2 mill' may well be mills.
        is_name = all(w.role is Role.PLAIN or self._names.narrows(w.text, area.noun.text) for w in between)
        is_whole = bool(between) and first.has_before(Role.MATERIAL)
        return is_name and (first.noun.text in self.attendants or is_whole)

    def _may_be_head(self, first: Head, last: Head) -> bool:
        """Not where the first noun is part of the second's name, as in 'hammer mill', or only a code."""
        noun = first.noun
        is_part_of_name = noun.text in self.parts or self._names.narrows(noun.text, last.noun.text)
        is_machine = noun.role is Role.MACHINE or bool(self._names.of(noun.text))
        is_machine &= noun.text not in self.areas
        return is_machine and not is_part_of_name and noun.change != "code"

    def _may_be_either(self, first: Head, last: Head) -> bool:
        """A 'cleaning blower packer' may be the packer's blower, as a 'feed pump hoist' is the pump's hoist."""
        if self._names.narrows(first.noun.text, last.noun.text) or self.serves(last):
            return False
        if (machine := self._names.bare(first.noun.text)) and machine == self._names.bare(last.noun.text):
            return False
        if last.noun.change == "corrected" and first.noun.role is Role.MACHINE:
            return True
        if self.serves(first) and last.noun.role is Role.MACHINE and first.has_before(Role.DUTY, Role.DESIGN):
            return True
        other = last.noun.text
        is_bare = all(
            word.role is Role.PLAIN and not self._names.narrows(word.text, other)
            for word in _between(first, last)
        )
        if is_bare and self.serves(first) and last.noun.role is Role.MACHINE:  # 'pump blancher 2'
            return other not in self.attendants
        # 'Coal mill kiln 2', 'pug mill A centrifugals'
        may_be_served = other in self.areas or (other in self.served - self.attendants and bool(first.before))
        return is_bare and may_be_served and first.noun.role is Role.MACHINE

    def _is_part_of(self, part: Head, whole: Head) -> bool:
        """The rotor of a crusher is the crusher. The pinch roll of a conveyor is a machine of its own."""
        is_machine = whole.noun.role is Role.MACHINE or bool(self._names.of(whole.noun.text))
        words = (whole.noun, *_between(whole, part))
        return (
            part.noun.text in self.parts
            and is_machine
            and all(word.role is Role.PLAIN for word in words[1:])
            and not any(self._names.narrows(word.text, part.noun.text) for word in words)
        )


def _between(first: Head, last: Head) -> tuple[Word, ...]:
    return last.before[len(first.before) + 1 :]


def _with_served_in_front(head: Head, last: Head) -> Head:
    """'Exhaust fan kiln 2' is read as 'kiln exhaust fan'. A design stays behind, as it may be the fan's."""
    served = [word for word in (*_between(head, last), last.noun) if word.role is not Role.DESIGN]
    designs = [word for word in head.after[:1] if word.role is Role.DESIGN]
    return head._replace(before=(*served, *head.before), after=(*designs, *last.after))


def _is_initials_after_machine(head: Head) -> bool:
    """In 'granulator PP', two letters are too little to make it a pump."""
    others = [word for word in head.before if word.position != head.noun.position]
    is_short = head.noun.change in ("expanded", "code") and len(head.noun.typed) <= _SHORT_INITIALS
    return is_short and any(word.role is Role.MACHINE for word in others[-1:])


def _names_a_place(words: Sequence[Word], index: int) -> bool:
    following = words[index + 1 : index + 2]
    return any(word.role is Role.BUILDING and not word.after_tag for word in following)
