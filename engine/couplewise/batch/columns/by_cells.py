"""Settles what each column holds, by holding what its header may mean against its cells."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from couplewise.batch.cells.reader import CellReader
from couplewise.batch.columns.by_header import HeaderReader, Meaning
from couplewise.batch.columns.in_texts import InputsInTexts
from couplewise.batch.columns.last_resort import with_last_resorts
from couplewise.batch.columns.naming import NameColumns
from couplewise.batch.headers import MACHINE_KIND, Column
from couplewise.errors import UnreadableError
from couplewise.model.quantities import Input
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import BadCell, Cell, Sheet
from couplewise.reading.values.numbers import leading_number, plain_signs

Cells = Callable[[int], Iterable[Cell]]  # those of one column
_NUMBERS = re.compile(r"\d+(?:[.,]\d+)?")
_FEWEST_TO_TELL = 3  # cells, where there is no header to go by
_TEMPLATE_SHEETS = {"Drives", "Help", "Choices"}
_TEMPLATE_COLUMNS = 10


class ColumnSettler:
    def __init__(
        self, headers: HeaderReader, vocabulary: Vocabulary, sample: Cells, every_cell: Cells
    ) -> None:
        self._headers, self._vocabulary, self._words = headers, vocabulary, headers.words
        self._reader, self._sample, self._every_cell = CellReader(vocabulary, "."), sample, every_cell

    def settle(
        self,
        lines: Sequence[Sequence[str]],
        mapped: dict[int, Column],
        hidden: frozenset[int],
        is_template: bool,
    ) -> list[Column]:
        columns: list[Column] = []
        for index, texts in enumerate(lines):
            columns += (
                [mapped[index]] if index in mapped else self._borne_out(self._headers.meanings(index, texts))
            )
        columns = [
            replace(column, hidden=column.index in hidden and column.index not in mapped)
            for column in columns
        ]
        columns = [self._unless_displaced(column, columns) for column in columns]
        if not is_template:
            columns = [self._unless_impossible(self._unless_suspect(column)) for column in columns]
        for index, column in enumerate(columns):
            if column.key in ("", MACHINE_KIND) and not (
                column.fault or column.hidden or column.how == "mapping"
            ):
                columns[index] = self._by_cells(column, {other.key for other in columns})
        columns = with_last_resorts(columns, self._headers, self._vocabulary, self._mostly_reads)
        columns = [self._with_thousands(self._with_unit(column, columns)) for column in columns]
        columns = [replace(column, is_vague=self._is_vague(column)) for column in columns]
        columns = NameColumns(self._filled, self._headers, self._vocabulary).settle(columns)
        columns += InputsInTexts(self._filled, self._headers, self._vocabulary).found_in(columns)
        return sorted(columns, key=lambda column: column.index)

    def _filled(self, index: int) -> list[Cell]:
        reader = self._reader
        return [
            cell
            for cell in self._sample(index)
            if not (reader.says_nothing(cell) or reader.is_undecided(cell))
        ]

    def _borne_out(self, meanings: Sequence[Meaning]) -> tuple[Column, ...]:
        *read, carried = meanings
        for meaning in read:
            if self._holds(meaning):
                return meaning.columns
        column = carried.columns[0]
        given = self._vocabulary.inputs.get(read[0].columns[0].key) if read else None
        if given and not read[0].cells_have_unit and self._words.cells(given.name).unreadable != "note":
            column = replace(column, fault=f"its cells cannot be read as {given.name}")
        # A demand that cannot be read is still a demand.
        named = given or self._vocabulary.inputs.get(self._named_by(column))
        if named and not column.confirm and self._is_a_demand(named):
            column = replace(column, confirm=f"It may be {named.name}, which is then not checked.")
        return (column,)

    def _named_by(self, column: Column) -> str:
        by_name = self._headers.by_name
        return by_name.column(0, column.header).key or self._headers.misspelling_of(column.header)

    def _is_a_demand(self, given: Input) -> bool:
        stated = given.is_demand or given.must_be_checked
        return stated and self._words.cells(given.name).unreadable != "note"

    def _holds(self, meaning: Meaning) -> bool:
        column = meaning.columns[0]
        given, cells = self._vocabulary.inputs.get(column.key), self._filled(column.index)
        is_needed = column.is_strict and self._words.cells(column.key).unreadable == "invalid"
        if meaning.cells_have_unit:
            return bool(
                given and cells and self._share(cells, lambda cell: self._has_unit(cell, given)) > 0.5
            )
        if (
            not cells
            or column.header == column.key
            or is_needed
            or (given and given.type in ("text", "machine"))
        ):
            return True
        share = self._share(cells, lambda cell: isinstance(cell, BadCell) or self._reads(column, cell))
        return share > (0 if column.is_strict else 0.3)

    def _mostly_reads(self, column: Column) -> bool:
        cells = self._filled(column.index)
        return bool(cells) and self._share(cells, lambda cell: self._reads(column, cell)) > 0.5

    def _reads(self, column: Column, cell: Cell) -> bool:
        try:
            value = self._reader.read(column, cell)
        except UnreadableError:
            return False
        otherwise = (self._words.cells(column.key).code or {}).get("otherwise")
        return column.is_strict or not value or value.understood != otherwise

    def _has_unit(self, cell: Cell, given: Input) -> bool:
        found = leading_number(plain_signs(cell)) if isinstance(cell, str) else None
        return bool(found and found.rest and self._vocabulary.units.find(found.rest, given.unit))

    def _share(self, cells: Sequence[Cell], test: Callable[[Cell], bool]) -> float:
        return sum(map(test, cells)) / len(cells)

    def _unless_displaced(self, column: Column, columns: Sequence[Column]) -> Column:
        """A column that the user has mapped stands alone, and one that shows comes before one that is hidden."""
        rivals = [other for other in columns if other.key == column.key and other.index != column.index]
        if not column.key or column.how == "mapping":
            return column
        if any(other.how == "mapping" or (column.hidden and not other.hidden) for other in rivals):
            return column.carried()
        return column

    def _unless_suspect(self, column: Column) -> Column:
        suspect = self._words.cells(column.key).suspect
        if not suspect or column.how == "mapping" or column.header == column.key:
            return column
        band, warning = suspect
        texts = (str(cell) for cell in self._every_cell(column.index) if cell is not None)
        values = {float(found.replace(",", ".")) for text in texts for found in _NUMBERS.findall(text)}
        if values and all(map(band.holds, values)):
            mend = f'If it is {column.key}, say so with --map "{column.header}={column.key}"'
            return column.carried(f"{warning}. {mend}")
        return column

    def _unless_impossible(self, column: Column) -> Column:
        """Beside breakers of 3 poles, one of 2 says nothing about the motor either."""
        never = self._words.words(f"{column.key}_never")
        if not never or column.how == "mapping" or column.header == column.key:
            return column
        cells = [str(cell).upper() for cell in self._filled(column.index)]
        found = [cell for cell in cells if cell in never]
        if len(found) > 1 and len(found) * 10 > len(cells):
            return column.carried(f"with {found[0]} among its cells, it is not the motor's {column.key}")
        return column

    def _is_vague(self, column: Column) -> bool:
        if not self._words.cells(column.key).times or column.how == "mapping" or column.header == column.key:
            return False
        return self._headers.terms.words_in(column.header).terms.isdisjoint(self._words.term_group("rating"))

    def _with_thousands(self, column: Column) -> Column:
        """Pasted into a spreadsheet of another country, 1.475 and 2.970 become fractions, while 985 stays."""
        rule = self._words.cells(column.key)
        if not rule.typical or column.header == column.key:
            return column
        numbers = [cell for cell in self._filled(column.index) if isinstance(cell, int | float)]
        lost = {number for number in numbers if rule.is_typical(round(number * 1000))}
        is_plain = len(lost) >= _FEWEST_TO_TELL and any(round(number, 1) != number for number in lost)
        kept = any(number >= 1000 for number in numbers)
        return replace(column, in_thousands=True) if is_plain and not kept else column

    def _by_cells(self, column: Column, taken: set[str]) -> Column:
        """For a header that says nothing known: cells with their unit, motor speeds, frame codes."""
        words, cells = self._headers.terms.words_in(column.header), self._filled(column.index)
        if not cells or words.terms & self._words.term_group("not_by_cells"):
            return column
        for given in self._vocabulary.inputs.values():
            if given.name not in taken and any(self._tells(given, cells, words.terms)):
                return replace(column, key=given.name, is_number=given.is_number, how="cells", confirm="")
        return column

    def _tells(self, given: Input, cells: Sequence[Cell], terms: frozenset[str]) -> Iterator[bool]:
        rule = self._words.cells(given.name)
        if rule.unreadable == "invalid":
            yield self._share(cells, lambda cell: self._has_unit(cell, given)) > 0.7
        if len(cells) < _FEWEST_TO_TELL:
            return
        is_named = bool(terms & self._words.term_group("speeds"))
        if rule.typical and (is_named or not terms):
            found = filter(None, (leading_number(plain_signs(str(cell))) for cell in cells))
            own = (one for one in found if not one.rest or self._vocabulary.units.find(one.rest, given.unit))
            numbers = [number.as_thousands or number.value for number in own]
            typical = {number for number in numbers if rule.is_typical(number)}
            yield is_named and sum(number in typical for number in numbers) >= 0.7 * len(cells)
            # Prices and voltages are round, and running numbers have no repeats or gaps.
            is_varied = any(number % 100 for number in typical) and max(typical) - min(typical) > len(cells)
            yield is_varied and sum(number in typical for number in numbers) >= 0.8 * len(cells)
        if rule.code is not None:
            yield (
                self._share(cells, lambda cell: str(cell)[-1].isalpha() and bool(given.names.find(str(cell))))
                > 0.6
            )

    def _with_unit(self, column: Column, columns: Sequence[Column]) -> Column:
        """For a header with no unit: the one in the next column, or the one that its values suggest."""
        given = self._vocabulary.inputs.get(column.key)
        if not given or not given.unit or column.unit:
            return column
        if any(other.index == column.index + 1 and not other.key for other in columns):
            beside = [str(cell) for cell in self._filled(column.index + 1)]
            if sum(bool(self._vocabulary.units.find(text, given.unit)) for text in beside) * 2 > len(beside):
                return replace(column, unit_column=column.index + 1)
        other_unit = self._words.cells(column.key).other_unit
        if other_unit and column.header != column.key:
            band, unit = other_unit
            found = [leading_number(plain_signs(str(cell))) for cell in self._filled(column.index)]
            bare = [number.value for number in found if number and not number.rest]
            if bare and all(map(band.holds, bare)):
                return replace(column, unit=unit, how="mapping" if column.how == "mapping" else "cells")
        return column


def is_template(sheets: Sequence[Sheet], lines: Sequence[Sequence[str]], vocabulary: Vocabulary) -> bool:
    """Whether the list was made from `batch --template`, even if it was then saved as CSV."""
    titles = {
        f"{given.title} [{given.unit}]" if given.unit else given.title for given in vocabulary.inputs.values()
    }
    headers = [texts[-1] for texts in lines if texts]
    ours = sum(header in titles for header in headers)
    if {sheet.name for sheet in sheets} >= _TEMPLATE_SHEETS:
        return ours * 2 > len(headers)
    return ours >= max(_TEMPLATE_COLUMNS, 0.8 * len(headers))
