"""Forgives a plain misspelling, and no more: 'miner' is not a slip for 'mixer'."""

import re
from collections.abc import Sequence

_VOWELS = "aeiouy"
_SHORTEST = 4
_SHORTEST_CUT = 5  # 'centr' may be a word cut short; 'cent' is too little
LONG = 7  # from here on, one wrong letter seldom makes another real word
_VERY_LONG = 10


def meant_by(typed: str, known: Sequence[str]) -> list[str]:
    """The known words that this may be a slip for, of the likeliest kind of slip only."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    if len(typed) < _SHORTEST:
        return []
    near = process.extract(typed, known, scorer=OSA.distance, score_cutoff=2, limit=None)
    if slips := [word for word, distance, _ in near if distance == 1 and _is_slip(typed, word)]:
        return [word for word in slips if _without_vowels(word) == _without_vowels(typed)] or slips
    if slips := [word for word, _, _ in near if _undoubled(word) == _undoubled(typed)]:
        return slips
    if not set(typed[1:]) & set("aeiou"):
        return [word for word in known if _consonants(word) == _consonants(typed)]
    if len(typed) >= _SHORTEST_CUT and (whole := [word for word in known if word.startswith(typed)]):
        return whole
    # Two slips, which leave the start and the end alone: a 'snowblower' is no 'sootblower'.
    return [w for w, _, _ in near if len(w) >= _VERY_LONG and (w[:4], w[-2:]) == (typed[:4], typed[-2:])]


def _is_slip(typed: str, word: str) -> bool:
    if typed[:-1] == word[:-1]:  # 'scraped' is no 'scraper'
        return False
    if sorted(typed) == sorted(word) or len(word) >= LONG:
        return True
    if len(typed) < len(word) and (len(typed) > _SHORTEST or _without_vowels(typed) == _without_vowels(word)):
        return True
    return _undoubled(typed) == _undoubled(word)


def _undoubled(word: str) -> str:
    return re.sub(r"(.)\1", r"\1", word)


def _consonants(word: str) -> str:
    return _undoubled(_without_vowels(word))


def _without_vowels(word: str) -> str:
    return word[0] + "".join(letter for letter in word[1:] if letter not in _VOWELS)
