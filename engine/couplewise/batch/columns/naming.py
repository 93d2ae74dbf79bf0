"""Of the text columns, picks the one that names each drive and those that name its machine."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import DESCRIPTION, MACHINE_KIND, Column
from couplewise.describing import read_description
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import Cell

Filled = Callable[[int], list[Cell]]
_TRIED = 80  # different texts of a column


def with_names_settled(
    columns: Sequence[Column], filled: Filled, headers: HeaderReader, vocabulary: Vocabulary
) -> list[Column]:
    def texts(column: Column) -> list[str]:
        return list(dict.fromkeys(cell for cell in filled(column.index) if isinstance(cell, str)))[:_TRIED]

    def machines(column: Column) -> int:
        """Different texts count, so that an area that repeats does not outvote the drives' own names."""
        return sum(bool(read_description(text, vocabulary).machine) for text in texts(column))

    tags = [c for c in columns if c.key in vocabulary.inputs and vocabulary.inputs[c.key].names_the_drive]
    tag = min(tags, key=lambda column: (column.rank, not column.is_strict), default=None)
    headed = [
        column for column in columns if column.key == DESCRIPTION and (texts(column) or column.is_strict)
    ]
    headed.sort(key=lambda column: (-machines(column), column.rank, -len(texts(column))))
    names_machines = any(
        c.key in vocabulary.inputs and vocabulary.inputs[c.key].type == "machine" for c in columns
    )
    best = machines(headed[0]) if headed else 0
    excluded = headers.words.term_group("no_description")
    others = []
    if not any(column.how == "mapping" for column in headed):
        for column in columns:
            is_free = not (column.key or column.hidden or column.how == "mapping") or column in tags
            if not is_free or headers.terms.words_in(column.header).terms & excluded:
                continue
            count, rows = machines(column), min(len(filled(column.index)), _TRIED)
            if count > 2 * best and count * 3 >= len(texts(column)) and (count * 5 >= rows or not headed):
                others.append((count, column))
    if others and not (names_machines and not headed and not any(column in tags for _, column in others)):
        found = max(others, key=lambda pair: pair[0])[1]
        headed.insert(0, Column(found.index, found.header, DESCRIPTION, how="cells"))
    described = {column.index: replace(column, rank=rank) for rank, column in enumerate(headed, 1)}
    settled: list[Column] = []
    for column in columns:
        if column.index in described:
            settled += [*[column] * (column is tag), described[column.index]]
        elif (
            column.key == DESCRIPTION
            or (column in tags and column is not tag)
            or (
                column.key == MACHINE_KIND
                and not column.is_strict
                and not _refines(column, headed, filled, vocabulary)
            )
        ):
            settled.append(Column(column.index, column.header, hidden=column.hidden))
        else:
            settled.append(column)
    return settled


def _refines(kind: Column, descriptions: Sequence[Column], filled: Filled, vocabulary: Vocabulary) -> bool:
    """Whether a column headed Type is about the machines, and not about the motors or their starters."""
    kinds = list(dict.fromkeys(str(cell) for cell in filled(kind.index)))[:_TRIED]
    if any(read_description(text, vocabulary).machine for text in kinds):
        return True
    described = [
        read_description(str(cell), vocabulary)
        for column in descriptions[:1]
        for cell in filled(column.index)
    ]
    nouns = list(dict.fromkeys(found.machine for found in described if found.machine))[:10]
    return any(
        read_description(f"{text} {noun}", vocabulary).machine not in (noun, None)
        for text in kinds[:10]
        for noun in nouns
    )
