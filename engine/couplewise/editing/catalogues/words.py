"""The words by which headers and cells are read, from words.yaml beside this file."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from couplewise.reading.files.yaml_text import parse_yaml
from couplewise.reading.values.names import name_key, words_of

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def packaged(name: str) -> str:
    return files(__package__).joinpath(name).read_text("utf-8")


WORDS: dict[str, Any] = parse_yaml(packaged("words.yaml")).data
NAMES: dict[str, str] = WORDS["names"]
_SAME = {word: words[0] for words in WORDS["same"] for word in words}


@cache
def plain_words(text: str) -> tuple[str, ...]:
    return tuple(_SAME.get(word, word) for word in words_of(text))


def has_word(text: str, kind: str) -> bool:
    return any(name_key(word) in plain_words(text) for word in WORDS[kind])


def without_brackets(text: str) -> str:
    return " ".join(_BRACKETS.sub(" ", text).split())


def in_brackets(text: str) -> list[str]:
    return [found.strip() for found in _BRACKETS.findall(text)]


def key_of(header: str) -> tuple[str, int] | None:
    """What such a column names, and how far down the list of its headers this one is."""
    wanted = name_key(without_brackets(header))
    for key, headers in WORDS["keys"].items():
        for rank, known in enumerate(headers):
            if name_key(known) == wanted:
                return key, rank
    return None


def slug(text: str, joint: str = "_") -> str:
    """As part of a name in a rule file."""
    return joint.join(word for word in words_of(text) if word.isascii())[:30].strip(joint)
