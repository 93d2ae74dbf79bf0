"""What the user says about columns, with --map and --ignore or on the upload page."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from couplewise.batch.columns.by_header import HeaderReader
from couplewise.batch.headers import OWN_KEYS, QUANTITY, Column, column_letters
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import did_you_mean, name_key, similar
from couplewise.selecting.application import resolve_key
from couplewise.wording import listing

IGNORED = ""  # in place of a key


class ColumnMapping:
    """By header or column letter: a key, with a unit in brackets if need be, or IGNORED."""

    def __init__(self, mapping: Mapping[str, str], reader: HeaderReader, vocabulary: Vocabulary) -> None:
        self._reader, self._vocabulary = reader, vocabulary
        self._targets = {name.strip(): self._target(name, key.strip()) for name, key in mapping.items()}

    def applied(self, headers: Sequence[Sequence[str]]) -> dict[int, Column]:
        """By index, for the columns that it names. `headers` has the lines of each."""
        return {
            index: self._column(index, headers[index], target)
            for name, target in self._targets.items()
            for index in self._places(name, headers)
        }

    def names_in(self, headers: Sequence[Sequence[str]]) -> int:
        """How many of these headers it names in words, which helps to find the header row."""
        return sum(bool(self._by_text(name, headers)) for name in self._targets)

    def refuse_unknown(self, headers: Sequence[Sequence[str]]) -> None:
        shown = [self._header(lines) for lines in headers if lines]
        for name in self._targets:
            if not self._places(name, headers):
                quoted = listing(f"'{header}'" for header in shown)
                raise UnreadableError(
                    f"there is no column '{name}'. {did_you_mean(similar(name, shown, 1))}The headers are {quoted}."
                )

    def _places(self, name: str, headers: Sequence[Sequence[str]]) -> list[int]:
        letters = name.removeprefix("column ")
        by_letter = [index for index in range(len(headers)) if column_letters(index) == letters]
        return self._by_text(name, headers) or by_letter

    def _by_text(self, name: str, headers: Sequence[Sequence[str]]) -> list[int]:
        def named(text: str) -> bool:
            return (name_key(text) or text) == (name_key(name) or name)

        whole = [index for index, lines in enumerate(headers) if lines and named(self._header(lines))]
        by_line = [index for index, lines in enumerate(headers) if any(map(named, lines))]
        return whole or (by_line if len(by_line) == 1 else [])

    def _header(self, lines: Sequence[str]) -> str:
        return self._reader.meanings(0, lines)[-1].columns[0].header

    def _target(self, name: str, key: str) -> Column:
        if key == IGNORED or key in OWN_KEYS:
            return Column(0, "", key, is_number=key == QUANTITY)
        column = self._reader.by_name.column(0, key)
        try:
            if column.fault:
                raise UnreadableError(column.fault)
            if not column.key:
                resolve_key(key, self._vocabulary)
        except UnreadableError as error:
            raise InputError([Problem(f"{name}={key}", str(error))]) from None
        return column

    def _column(self, index: int, lines: Sequence[str], target: Column) -> Column:
        column = replace(target, index=index, header=self._header(lines), how="mapping")
        if column.is_number and not column.unit and column.key not in OWN_KEYS:
            # 'Potencia (CV)' mapped to power is still in its own unit.
            own_unit = resolve_key(column.key, self._vocabulary)[0].unit
            if len(units := self._reader.unit_in(column.header, own_unit)) == 1:
                return replace(column, unit=units.pop())
        return column
