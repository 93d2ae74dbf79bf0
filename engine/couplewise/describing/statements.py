"""What the words in a cell or a description say about a drive: VFD, Zone 1, geared, 4 cylinder diesel."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from couplewise import limits
from couplewise.describing.list_words import Entry, list_words
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key

_TOKEN = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+|#|(?:(?<=[\d#])|(?<=\d )):(?= ?[\d#])")
_NUMBER = "#"


class Statement(NamedTuple):
    values: dict[str, str]  # by input, as one would type them
    unless_given: tuple[str, ...]
    confirm: str
    note: str
    in_headings: bool


class Statements:
    def __init__(self, vocabulary: Vocabulary, kinds: tuple[str, ...] = ("words", "alone")) -> None:
        self._inputs, words = vocabulary.inputs, list_words(vocabulary)
        self._negations = {name_key(word) for word in words.words("negation")}
        self._by_first_word: dict[str, list[tuple[list[str], Entry, bool]]] = {}
        for entry in words.statements:
            for kind in kinds:
                for phrase in filter(None, map(_tokens, entry.get(kind, ()))):
                    self._by_first_word.setdefault(phrase[0], []).append((phrase, entry, kind == "alone"))
        self.made_by = lru_cache(maxsize=4096)(self._made_by)

    def _made_by(self, text: str) -> list[Statement]:
        found: list[Statement] = []
        for entry, figure in self._matches(_tokens(text[: limits.TEXT_LENGTH])):
            values = {
                key: figure if value == _NUMBER else value for key, value in entry.get("set", {}).items()
            }
            confirm = entry.get("confirm", "")
            if not values.keys() <= self._inputs.keys():
                values, confirm = {}, "These rules have no input for this, so it is not checked."
            unless_given, in_headings = (
                tuple(entry.get("unless_given", ())),
                entry.get("in_headings") == "yes",
            )
            statement = Statement(values, unless_given, confirm, entry.get("note", ""), in_headings)
            if statement not in found:
                found.append(statement)
        return found

    def _matches(self, tokens: list[str]) -> Iterator[tuple[Entry, str]]:
        for start, token in enumerate(tokens):
            if start and tokens[start - 1] in self._negations:
                continue
            candidates = self._by_first_word.get(_NUMBER if token[0].isdigit() else token, ())
            for phrase, entry, alone in candidates:
                words = tokens[start : start + len(phrase)]
                if len(words) < len(phrase) or (
                    alone and tokens[len(phrase) :] not in ([], ["1"], [":", "1"])
                ):
                    continue
                pairs = list(zip(phrase, words, strict=True))
                if all(word[0].isdigit() if wanted == _NUMBER else word == wanted for wanted, word in pairs):
                    figure = next((word for wanted, word in pairs if wanted == _NUMBER), "")
                    # In 'ratio 1:20' the figure is the other one.
                    following = [t for t in tokens[start + len(phrase) : start + len(phrase) + 2] if t != ":"]
                    if figure == "1" and following and following[0][0].isdigit():
                        figure = following[0]
                    yield entry, figure


def _tokens(text: str) -> list[str]:
    return [token if not token[0].isalpha() else name_key(token) or token for token in _TOKEN.findall(text)]
