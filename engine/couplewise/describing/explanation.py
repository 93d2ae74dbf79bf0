"""The sentence that shows how a description was read."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from couplewise.describing.words import Role, Word
from couplewise.wording import listing

_CHANGES = {
    "glossary": "took {} from the glossary",
    "expanded": "read {}",
    "code": "read the tag {}",
    "translated": "translated {}",
    "corrected": "corrected {}",
}


def explain(words: Sequence[Word], outcome: str) -> str:
    steps = []
    if dropped := _dropped(words):
        steps.append(f"dropped {_quoted(dropped)}")
    for change, step in _CHANGES.items():
        if pairs := _changed(words, change):
            steps.append(step.format(listing(pairs, "and")))
    if unknown := unknown_among(words):
        steps.append(f"did not understand {_quoted(unknown)}")
    sentence = "; ".join([*steps, outcome])
    return f"{sentence[0].upper()}{sentence[1:]}."


def unknown_among(words: Iterable[Word]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word.typed for word in words if word.role in (Role.UNKNOWN, Role.INITIALS)))


def _dropped(words: Sequence[Word]) -> list[str]:
    kept = {word.position for word in words if word.role not in (Role.TAG, Role.FILLER)}
    runs = groupby(words, key=lambda word: word.position not in kept)
    return [" ".join({w.position: w.typed for w in run}.values()) for is_dropped, run in runs if is_dropped]


def _changed(words: Sequence[Word], change: str) -> list[str]:
    pairs = []
    for (typed, _), group in groupby(words, key=lambda word: (word.typed, word.position)):
        parts = list(group)
        meaning = " ".join(part.text for part in parts)
        is_kept = any(part.role not in (Role.TAG, Role.FILLER) for part in parts)
        if parts[0].change == change and is_kept and meaning != typed.casefold():
            pairs.append(f"'{typed}' {'to' if change == 'corrected' else 'as'} '{meaning}'")
    return list(dict.fromkeys(pairs))


def _quoted(texts: Iterable[str]) -> str:
    return listing([f"'{text}'" for text in dict.fromkeys(texts)], "and")
