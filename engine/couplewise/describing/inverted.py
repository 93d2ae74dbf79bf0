"""Stores lists put the noun first, and a comma after it: 'VALVE, ROTARY, ASH'."""

from collections.abc import Sequence

from couplewise.describing.translating import Token
from couplewise.describing.words import DRIVEN, JOINTS, Role, Word

_PURPOSES = (Role.DUTY, Role.MATERIAL)


def is_stores_wording(tokens: Sequence[Token]) -> bool:
    """With one comma only, it may as well be a list of two machines."""
    return _starts_with_one_word(tokens) and any(token.key == "," for token in tokens[2:])


def in_plain_order(tokens: Sequence[Token], words: Sequence[Word]) -> list[Token] | None:
    """'ROTARY VALVE, ASH', unless the words after the first comma have a machine of their own."""
    if not _starts_with_one_word(tokens):
        return None
    end = next((at for at in range(2, len(tokens)) if not tokens[at].key[0].isalnum()), len(tokens))
    joints = [at for at, word in enumerate(words) if word.role in JOINTS] + [len(words)] * 2
    qualifiers = words[joints[0] + 1 : joints[1]]
    ends_in_preposition = any(word.typed[0].isalpha() for word in words[joints[1] : joints[1] + 1])
    if not qualifiers or ends_in_preposition or any(word.role in DRIVEN for word in qualifiers):
        return None
    if qualifiers[-1].role is Role.DESIGN and any(word.role in _PURPOSES for word in qualifiers):
        return None  # 'mill, discharge belt'
    return [*tokens[2:end], tokens[0], *tokens[end:]]


def _starts_with_one_word(tokens: Sequence[Token]) -> bool:
    return len(tokens) > 2 and tokens[0].key.isalpha() and tokens[1].key == ","
