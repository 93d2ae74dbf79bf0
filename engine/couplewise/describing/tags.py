"""The letters of a tag may name the machine: 'BFP-2', 'EF-1'."""

from couplewise.describing.lexicon import Lexicon
from couplewise.describing.word_lists import WordLists
from couplewise.describing.words import DRIVEN, NOUNS, Role, Word


class Tags:
    def __init__(self, lists: WordLists, lexicon: Lexicon) -> None:
        self._meanings = {code: wording.split() for wording, code in lists.pairs("tags")}
        self._roles = lexicon.roles
        self._agent_endings = tuple(lists.listed("agent_endings"))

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
        return [*words[:at], *meant, *words[at + 1 :]]

    def _may_be_noun(self, words: list[Word], at: int) -> bool:
        word = words[at]
        if word.role is Role.UNKNOWN:
            return word.text.endswith(self._agent_endings)
        is_place = any(following.role is Role.BUILDING for following in words[at + 1 : at + 2])
        return word.role is Role.DESIGN or (word.role in NOUNS and not is_place)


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


def with_codes_as_tags(words: list[Word]) -> list[Word]:
    """'BFP-2' alone is a pump. Right after another noun, as in 'crusher BFP-2', it is only a tag."""
    result: list[Word] = []
    tag_at = None
    for word in words:
        if word.change == "code":
            if result and result[-1].role in DRIVEN and result[-1].position != word.position:
                tag_at = word.position
            if word.position == tag_at:
                word = word._replace(role=Role.TAG)
        result.append(word)
    return result
