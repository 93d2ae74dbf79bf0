"""Finds what a name stands for, whatever its case, accents, spacing, word order or plural."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache

from couplewise.wording import listing

_LETTERS_WITH_STROKES = str.maketrans("łøđ", "lod")
_SPELT_OUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_WORD = re.compile(r"[^\W_]+")
_SHORTEST_STEM = 3


@lru_cache(maxsize=16384)  # the names of the machines alone are some thousands
def words_of(name: str) -> tuple[str, ...]:
    text = name.casefold()
    if not text.isascii():
        parts = unicodedata.normalize("NFKD", text.translate(_LETTERS_WITH_STROKES))
        text = "".join(part for part in parts if not unicodedata.combining(part))
    return tuple(_WORD.findall(text))


def name_key(name: str) -> str:
    return "".join(words_of(name))


class Names:
    """Several names for each of a set of things. A name that fits two of them finds neither."""

    def __init__(self, endings: str = "") -> None:
        self._endings = endings
        self._exact: dict[str, str] = {}
        self.spellings: dict[str, str] = {}

    def add(self, name: str, thing: str) -> str | None:
        """Returns the other thing that already has this name, if there is one."""
        owner = self._exact.setdefault(name_key(name), thing)
        if owner != thing:
            return owner
        self.spellings[name] = thing
        if not name.isascii():
            self._exact.setdefault(name_key(name.casefold().translate(_SPELT_OUT_UMLAUTS)), thing)
        self.__dict__.pop("_loose", None)
        return None

    def find_exact(self, name: str) -> str | None:
        """Without regard to other endings or another word order."""
        return self._exact.get(name_key(name))

    def find(self, name: str) -> str | None:
        if found := self.find_exact(name):
            return found
        things = self._loose.get(self._stems(name), ()) if self._endings else ()
        return next(iter(things)) if len(things) == 1 else None

    def suggest(self, name: str) -> list[str]:
        return list(dict.fromkeys(self.spellings[near] for near in similar(name, self.spellings, 12)))[:5]

    @cached_property
    def _loose(self) -> dict[tuple[str, ...], set[str]]:
        loose: dict[tuple[str, ...], set[str]] = {}
        for name, thing in self.spellings.items():
            spelt_out = () if name.isascii() else (name.casefold().translate(_SPELT_OUT_UMLAUTS),)
            for spelling in (name, *spelt_out):
                loose.setdefault(self._stems(spelling), set()).add(thing)
        return loose

    def _stems(self, name: str) -> tuple[str, ...]:
        # Codes keep their endings: frame 143TS is not a plural of 143T.
        return tuple(
            sorted(
                word[:_SHORTEST_STEM] + word[_SHORTEST_STEM:].rstrip(self._endings)
                if word.isalpha()
                else word
                for word in words_of(name)
            )
        )


def similar(name: str, known: Iterable[str], most: int = 3) -> list[str]:
    """Names to suggest, nearest first. A suggestion is never taken without the user."""
    from rapidfuzz import fuzz

    typed = " ".join(words_of(name[:100]))
    scored = []
    for candidate in known:
        plain = " ".join(words_of(candidate))
        score = max(fuzz.ratio(typed, plain), 0.85 * fuzz.token_set_ratio(typed, plain))
        if score >= 72:
            scored.append((-score, candidate))
    return [candidate for score, candidate in sorted(scored)[:most] if -score >= -min(scored)[0] - 12]


def did_you_mean(suggestions: Iterable[str]) -> str:
    """The question with a space after it, or nothing."""
    quoted = [f"'{suggestion}'" for suggestion in suggestions]
    return f"Did you mean {listing(quoted, 'or')}? " if quoted else ""
