"""The machine of one row, from its description and from any column that names its kind."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from couplewise.describing import Description, read_description
from couplewise.describing.list_words import list_words
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key


class Named(NamedTuple):
    description: Description | None  # of the words that count
    confirm: str = ""


def machine_named(
    kinds: Sequence[str], descriptions: Sequence[str], vocabulary: Vocabulary, glossary: Mapping[str, str]
) -> Named:
    """`descriptions` has the likeliest first."""
    read = [read_description(text, vocabulary, glossary) for text in descriptions]
    # 'Main drive' says nothing, so the next column may. Words that are not understood may name a heavier machine.
    telling = [found for found in read if found.machine or found.unknown_words or found.names_no_machine]
    described = next(iter(telling or read), None)
    for text in kinds:
        kind = read_description(text, vocabulary, glossary)
        if kind.machine and name_key(text) in map(name_key, list_words(vocabulary).words("qualifiers")):
            kind = Description(text)
        if not described or not described.machine:
            is_telling = kind.machine or kind.names_no_machine or (kind.explanation and not described)
            described = kind if is_telling else described
        elif kind.machine and described.machine not in _with_narrower(kind.machine, vocabulary):
            described = kind
        elif not kind.machine and not kind.unknown_words:
            both = read_description(f"{text} {described.text}", vocabulary, glossary)
            described = both if both.machine not in (None, described.machine) else described
    if not described or not described.machine:
        return Named(described)
    for other in read:
        if other.machine and not _related(other.machine, described.machine, vocabulary):
            return Named(
                described, f"The machine is read from '{described.text}', but '{other.text}' names another."
            )
    return Named(described)


def _with_narrower(machine: str, vocabulary: Vocabulary) -> set[str]:
    return {machine, *vocabulary.machines.narrower(machine)}


def _related(first: str, second: str, vocabulary: Vocabulary) -> bool:
    return not _with_broader(first, vocabulary).isdisjoint(_with_broader(second, vocabulary))


def _with_broader(machine: str, vocabulary: Vocabulary) -> set[str]:
    found, waiting = set(), [machine]
    while waiting:
        if (name := waiting.pop()) not in found and name in vocabulary.machines.by_name:
            found.add(name)
            waiting += [*vocabulary.machines.by_name[name].kind_of, *vocabulary.machines.by_name[name].group]
    return found
