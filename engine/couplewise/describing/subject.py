"""Of the head nouns of several phrases, finds the one that is driven: 'Mill 2 - oil pump'."""

from collections.abc import Sequence
from itertools import permutations

from couplewise.describing.head_noun import Head, HeadFinder, UnclearError
from couplewise.describing.language import Language
from couplewise.describing.machine_names import MachineNames
from couplewise.describing.phrases import Phrase
from couplewise.describing.words import DRIVEN, THINGS, Role

_LONG_WORD = 8  # letters; makers' names are mostly shorter


class SubjectFinder:
    def __init__(self, heads: HeadFinder, names: MachineNames) -> None:
        self._heads, self._names = heads, names
        self._serves, self._assists = heads.serves, heads.assists

    def heads(self, phrases: Sequence[Phrase], language: Language, noun_first: bool) -> list[Head]:
        """The head noun; or several, where the words do not say which of them is driven.

        `noun_first`: the words are in the order of a stores list, as in 'PUMP, SEAL OIL, COMPRESSOR'.
        """
        found = [head for phrase in phrases if (head := self._heads.head_of(phrase, language))]
        main = [head for head in found if not head.phrase.is_subordinate(phrases)]
        if main and noun_first and main[0].phrase is not phrases[0]:
            if self._heads.may_be_machine(word := phrases[0].words[-1]):
                raise UnclearError(f"'{word.typed}' may be what is driven, not the {main[0].noun.text}")
            noun_first = False
        if main and language.head != "last" and not any(map(self._serves, main)):
            _check_first_word(phrases)
        if not any(map(self._serves, main)):
            for head in filter(self._serves, found):
                if self._ends_a_route(head, phrases, bool(main)):
                    return [head]
        if not main and len(found) == 1 and self._is_fitted_to_a_vessel(found[0], phrases):
            return found
        companions = [head for head in found if self._is_companion(head, main)]
        if main and (companions or any(head.phrase.follows(Role.AND) for head in main[1:])):
            return self._as_one_name(main + companions) if not companions else main + companions
        if len(main) > 1:
            main = self._without_parts(self._as_one_name(main), phrases)
        if len(main) > 1:
            main = self._the_one_that_serves(main, language)
        if len(main) > 1 and self._is_followed_by_service(main):
            return main[:1]
        if len(main) > 1:
            main = self._the_least(main, noun_first and main[0].phrase is phrases[0])
        return main

    def _is_companion(self, head: Head, main: Sequence[Head]) -> bool:
        """'Feeder with lump breaker' names two machines. A 'granulator with blower' is a granulator."""
        if not head.phrase.follows(Role.WITH) or head.noun.role is not Role.MACHINE or self._assists(head):
            return False
        is_served = all(other.noun.text in self._heads.served and not self._serves(other) for other in main)
        return not (is_served and head.noun.text in self._heads.fitted)

    def _ends_a_route(self, head: Head, phrases: Sequence[Phrase], has_rival: bool) -> bool:
        """'Silo to mill conveyor', 'coal under bunker conveyor'."""
        if head.phrase.follows(Role.TO) and head.has_before(*THINGS):
            return True
        is_only_stuff = all(word.role in (Role.PLAIN, Role.MATERIAL) for word in phrases[0].words)
        return not has_rival and is_only_stuff and head.phrase.follows(Role.TO, Role.AT)

    def _is_fitted_to_a_vessel(self, head: Head, phrases: Sequence[Phrase]) -> bool:
        """'Reactor with agitator'."""
        is_vessel = phrases[0].words[-1].role is Role.VESSEL
        return is_vessel and head.phrase.follows(Role.WITH) and not self._assists(head)

    def _as_one_name(self, heads: list[Head]) -> list[Head]:
        """'Crane 2 - hoist', 'washer/compactor'."""
        for outer, inner in permutations(heads, 2):
            is_joined = heads[1].phrase.follows(Role.AND)
            if is_joined and (outer is not heads[0] or self._serves(outer) or self._serves(inner)):
                continue
            if len(heads) == 2 and self._names.narrows(outer.noun.text, inner.noun.text):
                return [inner._replace(before=(*outer.before, outer.noun, *inner.before))]
        return heads

    def _without_parts(self, heads: list[Head], phrases: Sequence[Phrase]) -> list[Head]:
        """In 'press, bottom roll' the press is driven. A pinch roll is a machine of its own."""
        words = [word.text for phrase in phrases for word in phrase.words]
        wholes = [
            head
            for head in heads
            if head.noun.text not in self._heads.parts
            or any(self._names.narrows(word, head.noun.text) for word in words)
        ]
        has_parts = any(head.noun.role in DRIVEN and not self._serves(head) for head in wholes)
        return wholes if has_parts else heads

    def _the_one_that_serves(self, heads: list[Head], language: Language) -> list[Head]:
        """'Mill 2 - oil pump' and 'Oil pump, mill 2' are both about the pump."""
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
        if (
            language.head == "any"
            and not _joints(heads)
            and self._rank(first) < min(map(self._rank, others)) == 1
        ):
            return [first]  # 'Gebläse Förderrinne'
        if len(serving) != 1:
            return heads
        head = serving[0]
        # Lists put the area first as often as last, so the order tells nothing: 'conveyor 3 - crusher'.
        about_it = [*head.before, *(word for other in heads for word in other.after)]
        has_duty = any(word.role is Role.DUTY for word in about_it)
        is_fitted = head.noun.text in self._heads.fitted and not _is_a_list(heads)
        if head is first:
            is_bare = all(word.role is Role.PLAIN for word in head.before)  # 'pump-mixer'
            is_fitted &= not is_bare or all(other.noun.text in self._heads.served for other in others)
            return serving if has_duty or is_fitted or not _joints(heads) else heads
        return serving if "(" not in _joints(heads) and (has_duty or is_fitted) else heads

    def _is_followed_by_service(self, heads: Sequence[Head]) -> bool:
        """'Screen - crusher feed'."""
        first, *others = heads
        is_whole = first.noun.role in DRIVEN and not self._heads.only_qualifies(first)
        return (
            is_whole
            and first.noun.text not in self._heads.areas
            and all(map(self._heads.only_qualifies, others))
        )

    def _the_least(self, heads: list[Head], noun_first: bool) -> list[Head]:
        """The others name its area ('raw mill - bucket elevator'), or follow it in a stores list."""
        if _is_a_list(heads) and not noun_first:
            return heads
        least = min(heads, key=self._rank)
        if least.noun.role not in DRIVEN or any(map(self._assists, heads[1:] if noun_first else ())):
            return heads
        if noun_first and least is heads[0]:
            return [least]
        is_restated = "(" in _joints(heads) and least is not heads[0]  # 'mill (crusher)'
        others = [head for head in heads if head is not least]
        are_areas = all(head.noun.text in self._heads.areas for head in others)
        if _joints(heads) or least is not heads[0]:  # a 'ball mill' after a dash may be what is driven
            are_areas &= not any(head.has_before(Role.DESIGN) for head in others)
        is_attendant = self._serves(least) or least.noun.text in self._heads.attendants
        is_clear = are_areas and is_attendant and not is_restated
        return [least] if is_clear else heads

    def _rank(self, head: Head) -> int:
        """A machine of a lower rank is named after one of a higher rank, and seldom the other way round."""
        noun = head.noun.text
        if self._serves(head):
            return 0 if noun in self._heads.fitted else 1
        return 4 if noun in self._heads.areas else 3 if noun in self._heads.served else 2


def _check_first_word(phrases: Sequence[Phrase]) -> None:
    """Where the head may come first, a long word that is not understood may be it: 'Wickeldorn Presse 2'."""
    words = [word for phrase in phrases for word in phrase.words]
    start = min(word.position for word in words)
    first = [word for word in words if word.position == start][-1]
    if first.role is Role.UNKNOWN and len(first.typed) >= _LONG_WORD:
        raise UnclearError(f"'{first.typed}' may be what is driven")


def _joints(heads: Sequence[Head]) -> str:
    return "".join(head.phrase.joint.text for head in heads[1:] if head.phrase.joint)


def _is_a_list(heads: Sequence[Head]) -> bool:
    """'Crusher, fan'."""
    return "," in _joints(heads) and not any(head.before or head.after for head in heads)
