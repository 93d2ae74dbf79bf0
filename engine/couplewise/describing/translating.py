"""Turns typed text into English words: tags marked, abbreviations expanded, compounds split."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from couplewise.describing.language import Language, Meaning
from couplewise.describing.lexicon import LONGEST_INITIALS, Lexicon
from couplewise.describing.words import Role, Word
from couplewise.reading.values.names import name_key

_LETTER = r"[^\W\d_]"
_TOKEN = re.compile(
    rf"(?P<dotted>(?<!\w)(?:{_LETTER}\.\s?)+{_LETTER}(?!{_LETTER})\.?)"  # I.D.
    rf"|(?P<slashed>(?<!\w){_LETTER}/(?:{_LETTER}(?!{_LETTER})|(?=\s)))"  # A/B, c/w
    rf"|(?P<word>{_LETTER}+)"
    r"|(?P<number>\d+(?:[.,/]\d+)*)"
    r"|(?P<sign>[&+/]|[,;:()\[\]|\n–—]|(?<=\s)-|-(?=\s))"
)
_BEFORE_NUMBER = re.compile(r"[-_]?\d")
_LOWER_THEN_UPPER = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z])")
_LONGEST_TAG = 4
_AND_SIGNS = "&+/"

Glossary = tuple[tuple[str, str], ...]  # a plant's wording, and what it means


class Token(NamedTuple):
    key: str  # without case or accents
    typed: str
    touches_number: bool = False
    hyphenated: bool = False  # to the token before
    glossed: str = ""  # the plant's word, where the glossary put this token in its place
    before_dot: bool = False  # so it may be cut short


def tokens_of(text: str) -> list[Token]:
    text = _LOWER_THEN_UPPER.sub(" ", unicodedata.normalize("NFC", text))
    tokens = []
    for match in _TOKEN.finditer(text):
        typed, (start, end) = match[0], match.span()
        before = text[start - 1] if start else ""
        key = typed if match["sign"] else name_key(typed) or typed
        if match["slashed"]:
            key = f"{key[0]}slash{key[1:]}"
        touches = before.isdigit() or bool(_BEFORE_NUMBER.match(text, end))
        tokens.append(Token(key, typed, touches, before == "-", before_dot=text.startswith(".", end)))
    return tokens


def with_glossary(tokens: list[Token], glossary: Glossary, in_english: Callable[[str], str]) -> list[Token]:
    phrases = _phrases_of(glossary)
    keys = tuple(token.key for token in tokens)
    result: list[Token] = []
    start = 0
    while start < len(tokens):
        fitting = [p for p in phrases.get(keys[start], ()) if keys[start : start + len(p[0])] == p[0]]
        if not fitting:
            result.append(tokens[start])
            start += 1
            continue
        phrase, wording = max(fitting, key=lambda entry: len(entry[0]))
        typed = " ".join(token.typed for token in tokens[start : start + len(phrase)])
        result += [token._replace(glossed=typed) for token in tokens_of(in_english(wording))]
        start += len(phrase)
    return result


@lru_cache(maxsize=8)
def _phrases_of(glossary: Glossary) -> dict[str, list[tuple[tuple[str, ...], str]]]:
    by_first_word: dict[str, list[tuple[tuple[str, ...], str]]] = {}
    for phrase, wording in glossary:
        if keys := tuple(token.key for token in tokens_of(phrase)):
            by_first_word.setdefault(keys[0], []).append((keys, wording))
    return by_first_word


def translate(tokens: Sequence[Token], language: Language, lexicon: Lexicon) -> list[Word]:
    keys = [token.key for token in tokens]
    words: list[Word] = []
    start = position = 0
    while start < len(tokens):
        token = tokens[start]
        is_same_word = (token.hyphenated and language.has_compounds) or (
            token.glossed and start and token.glossed == tokens[start - 1].glossed
        )
        position += not is_same_word
        phrase = language.phrase_at(keys, start)
        length = phrase[0] if phrase else 1
        if phrase:
            typed = " ".join(token.typed for token in tokens[start : start + length])
            change = "expanded" if language is lexicon.english else "translated"
            found = [_known(text, typed, position, change, lexicon) for text in phrase[1]]
        elif token.key in lexicon.units and start and keys[start - 1][0].isdigit():
            found = [Word(token.key, Role.TAG, token.typed, position)]
        else:
            found = list(_words_of(token, position, language, lexicon))
        if found[0].role is Role.AT and _is_half_of_a_word(tokens, start):
            found = [found[0]._replace(text=token.key, role=Role.PLAIN, change="")]
        if (
            token.hyphenated
            and not is_same_word
            and {w.role for w in words[-1:] + found[:1]} == {Role.MACHINE}
        ):
            words.append(Word("-", Role.PUNCTUATION, "-", position))  # 'fan-mill 2' is no mill
        words += (
            [w._replace(typed=token.glossed, change="glossary") for w in found] if token.glossed else found
        )
        start += length
    return _with_english_phrases(words, lexicon)


def _is_half_of_a_word(tokens: Sequence[Token], index: int) -> bool:
    """'Walk-in', 'under-floor'; but not 'conveyor-under-crusher'."""
    return sum(token.hyphenated for token in tokens[index : index + 2]) == 1


def _words_of(token: Token, position: int, language: Language, lexicon: Lexicon) -> Iterator[Word]:
    key = token.key
    if not key[0].isalnum():
        role = Role.AND if key in _AND_SIGNS else Role.PUNCTUATION
        yield Word(role.value if role is Role.AND else key, role, token.typed, position)
        return
    in_tag = token.touches_number and len(key) <= _LONGEST_TAG
    sense = lexicon.sense(key, language.code) if key.isalpha() else None
    if not sense and not in_tag and (whole := _written_out(token, language, lexicon)):
        sense = whole, "expanded"
    if sense and not (in_tag and (len(key) < LONGEST_INITIALS or sense[1] == "corrected")):
        change = "code" if in_tag and sense[1] == "expanded" else sense[1]
        yield from (_known(text, token.typed, position, change, lexicon) for text in sense[0])
    elif in_tag or len(key) == 1 or not key.isalpha() or "/" in token.typed:
        yield Word(key, Role.TAG, token.typed, position)
    else:
        is_initials = len(key) <= LONGEST_INITIALS or sum(letter in "aeiouy" for letter in key[1:]) == 0
        yield Word(key, Role.INITIALS if is_initials else Role.UNKNOWN, token.typed, position)


def _written_out(token: Token, language: Language, lexicon: Lexicon) -> Meaning | None:
    """'Brecher m. Lüfter' is no fan, and 'Spręż.' can only be a compressor."""
    if len(token.key) == 1:
        return language.words.get(f"{token.key}dot") if token.before_dot or token.typed.islower() else None
    return language.completed(token.key) if token.before_dot else None


def _known(text: str, typed: str, position: int, change: str, lexicon: Lexicon) -> Word:
    if text in lexicon.roles:
        return Word(text, lexicon.roles[text], typed, position, change)
    meaning = lexicon.english.meaning(text)
    if meaning is None and text.isalpha():  # the start of a compound
        return Word(text, Role.UNKNOWN, text, position)
    text = meaning[0] if meaning and len(meaning) == 1 else text
    return Word(text, lexicon.roles.get(text, Role.PLAIN), typed, position, change)


def _with_english_phrases(words: list[Word], lexicon: Lexicon) -> list[Word]:
    """A second look for phrases, now that their words are expanded: 'hyd. power pack'."""
    texts = [word.text for word in words]
    result: list[Word] = []
    start = 0
    while start < len(words):
        phrase = lexicon.english.phrase_at(texts, start)
        if not phrase:
            result.append(words[start])
            start += 1
            continue
        length, meaning = phrase
        old = words[start : start + length]
        typed = " ".join({word.position: word.typed for word in old}.values())
        change = next((word.change for word in old if word.change), "expanded")
        result += [_known(text, typed, old[-1].position, change, lexicon) for text in meaning]
        start += length
    return result
