"""The letters of a tag may name the machine: 'BFP-2', 'EF-1'."""

from couplewise.describing.lexicon import Lexicon
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import DRIVEN, NOUNS, Role, Word


class Tags:
    def __init__(self, lists: WordLists, lexicon: Lexicon) -> None:
        self._meanings = {code: wording.split() for wording, code in lists.pairs("tags")}
        self._roles = lexicon.roles
        self._agent_endings = tuple(lists.listed("agent_endings"))
        self._serving, self._streams = set(lists.listed("serving")), set(lists.listed("streams"))
        self._oil_systems = set(lists.listed("oil_systems"))

    def with_codes_as_tags(self, words: list[Word]) -> list[Word]:
        """'BFP-2' alone is a pump. After another noun it is only a tag, unless it serves that: 'fan LOP-1'."""
        result: list[Word] = []
        before, tag_at = None, None
        for word in words:
            if word.change == "code":
                follows_noun = before and before.role in DRIVEN and before.position != word.position
                is_first_part = not result or result[-1].position != word.position
                if follows_noun and is_first_part and word.text not in self._oil_systems:
                    tag_at = word.position
                if word.position == tag_at:
                    word = word._replace(role=Role.TAG)
            result.append(word)
            before = before if word.role is Role.FILLER else word
        return result

    def rival_in(self, words: list[Word]) -> Word | None:
        """A leading tag of another machine than the only noun: 'EF-2 generator' may be that room's fan."""
        if not words or words[0].role is not Role.TAG or words[0].text not in self._meanings:
            return None
        tag, nouns = words[0], [word for word in words if word.role in DRIVEN]
        if len(nouns) != 1 or any(word.role is Role.DESIGN for word in words):
            return None
        noun = nouns[0].text
        is_short_for_it = tag.text[0] in {word.text[0] for word in words[1:]} and tag.text[-1] in noun
        return None if is_short_for_it or noun in self._serving or noun in self._meanings[tag.text] else tag

    def with_noun_from_tag(self, words: list[Word]) -> list[Word]:
        """Two letters say little, so they count only where no word could name a machine."""
        places = [
            at for at, word in enumerate(words) if word.role is Role.TAG and word.text in self._meanings
        ]
        if len(places) != 1 or any(self._may_be_noun(words, at) for at in range(len(words))):
            return words
        at = places[0]
        meant = [
            words[at]._replace(text=text, role=self._roles.get(text, Role.PLAIN), change="code")
            for text in self._meanings[words[at].text]
        ]
        if any(word.role in DRIVEN for word in words[-2:-1]) and self._is_purpose(words[-1]):
            return [*words[:at], *words[at + 1 :], *meant]
        return [*words[:at], *meant, *words[at + 1 :]]

    def _may_be_noun(self, words: list[Word], at: int) -> bool:
        word = words[at]
        if word.role is Role.UNKNOWN:
            return word.text.endswith(self._agent_endings)
        is_place = any(following.role is Role.BUILDING for following in words[at + 1 : at + 2])
        # 'PP-101 thickener underflow'
        is_source = word.role in DRIVEN and at == len(words) - 2 and self._is_purpose(words[-1])
        return word.role is Role.DESIGN or (word.role in NOUNS and not is_place and not is_source)

    def _is_purpose(self, word: Word) -> bool:
        return word.text in self._streams or (word.role is Role.DUTY and word.text not in self._oil_systems)


def with_numbered_place(words: list[Word]) -> list[Word]:
    """A 'pump room' is a place, but 'exhaust fan room 12' is a fan in one."""
    roles = [word.role for word in words if word.role is not Role.FILLER]
    places = [at for at, role in enumerate(roles) if role in NOUNS]
    if len(places) != 1 or roles[places[0] + 1 : places[0] + 3] != [Role.BUILDING, Role.TAG]:
        return words
    is_qualified = not set(roles[: places[0]]) <= {Role.TAG, Role.PLAIN}
    if not is_qualified or set(roles[places[0] + 2 :]) != {Role.TAG}:
        return words
    return [word._replace(after_tag=True) if word.role is Role.BUILDING else word for word in words]
