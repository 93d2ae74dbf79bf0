"""The driven machine's speed: the coupling's own, a gearbox's output, or the far end of a belt."""

import math
from collections.abc import Callable, Iterable

from couplewise.batch.cells.row_inputs import RowInputs
from couplewise.describing.list_words import CellRule, ListWords
from couplewise.reading.values.names import words_of

_MOST_BELT_RATIO = 5  # beyond it, a gearbox is taken to follow the belt


def settle_stand_ins(found: RowInputs, words: ListWords, is_belt_driven: Callable[[], bool]) -> None:
    """A pump's speed is the coupling's, unless the row has a motor speed that differs from it."""
    for key, value in list(found.understood.items()):
        rule = words.cells(key)
        if not rule.stands_for or not isinstance(value, float):
            continue
        other = found.understood.get(rule.stands_for)
        if isinstance(other, float) and math.isclose(value, other, rel_tol=rule.agree_within):
            del found.typed[key]
        elif not found.typed.keys().isdisjoint(rule.unless_given) and other is None:
            continue
        elif other is None:
            found.typed[rule.stands_for] = found.typed.pop(key)
            found.notes.append(f"The row has no other {rule.stands_for}, so its {key} is the coupling's.")
        elif isinstance(other, float) and other < value * _MOST_BELT_RATIO and is_belt_driven():
            _across_a_belt(found, key, value < other, words.cells(rule.stands_for))


def says_belt_drive(texts: Iterable[str], words: ListWords) -> bool:
    phrases = [" ".join(words_of(phrase)) for phrase in words.words("belt_drive")]
    said = (" ".join(words_of(text)) for text in texts)
    return any(
        text == phrase or (" " in phrase and f" {phrase} " in f" {text} ")
        for text in said
        for phrase in phrases
    )


def _across_a_belt(found: RowInputs, key: str, is_slower: bool, rule: CellRule) -> None:
    """One coupling, which holds on either shaft: the full power at the lower speed, the limit at the higher."""
    end = rule.range.get("lowest") if is_slower else rule.pair.get("highest")
    law = rule.pair.get("with", {})
    if not end or not found.typed.keys().isdisjoint([end, *law]):
        return
    found.typed |= {end: found.typed.pop(key), **law}
    found.confirm.append(
        "A belt drive may have no coupling. If it has one, this size holds at the speed of either shaft."
    )
