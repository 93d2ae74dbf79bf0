"""Where no header is known to give a power or a speed, the only column in such a unit does."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import Column
from couplewise.model.quantities import Input
from couplewise.model.vocabulary import Vocabulary


def with_last_resorts(
    columns: Sequence[Column], headers: HeaderReader, vocabulary: Vocabulary, reads: Callable[[Column], bool]
) -> list[Column]:
    """`reads` tells whether a column's cells bear out its key."""
    settled = list(columns)
    for group in headers.words.essential:
        given = vocabulary.inputs.get(group[0])
        if not given or any(column.key in group for column in settled):
            continue
        readings = (_read_as(given, c, headers) or _without_unit(given, c, headers) for c in settled)
        found = {column.index: column for column in readings if column and reads(column)}
        settled = [found.get(column.index, column) for column in settled]
    return settled


def _read_as(given: Input, column: Column, headers: HeaderReader) -> Column | None:
    upper_end = headers.words.cells(given.name).pair.get("highest")  # 'Max RPM', with no other speed
    if column.key not in ("", upper_end) or column.header == column.key or column.how == "mapping":
        return None
    if column.fault or headers.terms.words_in(column.header).terms & headers.words.term_group("never_read"):
        return None
    units = {unit for unit in headers.unit_in(column.header, given.unit) if len(unit) > 1}
    if not units:
        return None
    # Under 'HP or kW', a bare number is taken in the larger.
    unit = max(units, key=lambda unit: headers.units.convert(1, unit, given.unit))
    return _last_resort(given, column, unit)


def _last_resort(given: Input, column: Column, unit: str) -> Column:
    confirm = f"No other column gives {given.name}, so this is taken as the drive's, in {unit}."
    return replace(column.carried(), key=given.name, unit=unit, is_number=True, how="words", confirm=confirm)


def _without_unit(given: Input, column: Column, headers: HeaderReader) -> Column | None:
    """'Motor size' over bare numbers may be a frame, but not in a list that has no other power."""
    if (column.key and column.is_strict) or column.how == "mapping" or column.hidden:
        return None
    is_the_motors = headers.terms.words_in(column.header).terms & headers.words.term_group("electrical")
    meanings = headers.meanings(0, [column.header])
    if not is_the_motors or not any(m.cells_have_unit and m.columns[0].key == given.name for m in meanings):
        return None
    return _last_resort(given, column, given.unit)
