"""Numbers as plants write them in a cell: 2 x 15, 1450/2900, approx. 11 (15 hp), 1,750."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise import limits
from couplewise.batch.cells.parts import figures_in, parts_of
from couplewise.batch.cells.tidying import Tidier, any_of
from couplewise.batch.headers import Column
from couplewise.describing.list_words import CellRule, list_words
from couplewise.errors import UnreadableError
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import FormattedNumber
from couplewise.reading.values.numbers import leading_number, plain_signs, unambiguous
from couplewise.wording import listing, number, with_unit

_MOST_DRIVES_IN_A_CELL = 24
_MOST_POLE_CHANGE = 8  # two speeds further apart are those of a motor and its gearbox
_MOST_THOUSANDS = 10_000  # 14.375 rpm may well be a gearbox's
_TIMES = re.compile(r"(?<=[\d\sWPp])[x×*](?=\s*\d)", re.IGNORECASE)


class Figure(NamedTuple):
    value: float  # in the input's own unit
    number: float
    unit: str

    def typed(self, own_unit: str) -> str | float:
        """So that it reads the same away from its header and its file."""
        return self.value if self.unit == own_unit else f"{unambiguous(self.number)} {self.unit}"


@dataclass
class Reading:
    """What one cell says. Besides its own input it may give others, as a range gives its lower end."""

    typed: dict[str, str | float | bool] = field(default_factory=dict)
    count: int = 1  # of drives
    confirm: str = ""


class FigureReader:
    def __init__(self, vocabulary: Vocabulary, decimal_mark: str | None) -> None:
        self._inputs, self._units, self._mark = vocabulary.inputs, vocabulary.units, decimal_mark
        self._words = words = list_words(vocabulary)
        self._tidier = Tidier(vocabulary)
        self._range = re.compile(
            rf"(?<=[^-+ ]) ?(?:{any_of(words.words('range'))}) ?(?=[-+]?\d)", re.IGNORECASE
        )
        numbered = rf"(?P<numbered>(?:\b(?:{any_of(words.words('numbered'))})|#)\.? ?)?"
        self._spaced = re.compile(
            rf"{numbered}(?<![\w,/-])(?<!\d\.)([1-9]|1\d(?= \d00)) (\d{{3}})(?!\d)", re.IGNORECASE
        )
        self._output_of = {words.cells(key).stands_for: key for key in self._inputs}

    def read(self, cell: str | float, column: Column, quantity: Quantity) -> Reading:
        """Raises UnreadableError with the cause that the cell has as it stands."""
        rule = self._words.cells(column.key)
        try:
            return self._single(cell, column, quantity, rule)
        except UnreadableError:
            if isinstance(cell, str) and len(cell) <= limits.VALUE_LENGTH:
                for text, doubt in self._tidier.ways(cell, column, quantity.unit):
                    with suppress(UnreadableError):
                        reading = self._untidy(text, column, quantity, rule)
                        reading.confirm = f"{doubt} {reading.confirm}".strip()
                        return reading
            raise

    def read_in_text(self, text: str, column: Column, quantity: Quantity) -> Reading | None:
        text = plain_signs(text[: limits.TEXT_LENGTH])
        figures = figures_in(text, quantity.unit, self._units) or self._after_label(text, column)
        if not figures:
            return None
        joined = figures_in(self._spaced.sub(_joined, text), quantity.unit, self._units) or figures
        if joined == figures:
            return self.read("/".join(figures), column, quantity)
        # 'Mill 1 200 kW' is mill 1, or has 1200 kW. The one that calls for the larger size counts.
        taken, other = (
            (joined, figures) if self._words.cells(column.key).worst == "highest" else (figures, joined)
        )
        reading = self.read("/".join(taken), column, quantity)
        doubt = f"It is read as {listing(taken)}, though {listing(other)} may be meant."
        reading.confirm = f"{doubt} {reading.confirm}".strip()
        return reading

    def _after_label(self, text: str, column: Column) -> list[str]:
        """'Speed 985' has no unit, so only a typical figure counts, and with no word after it."""
        labels = any_of(self._words.words(f"{column.key}_before"))
        found = re.findall(
            rf"\b(?:{labels})[ .:=-]*(\d{{3,4}})(?= ?(?:[;)]|,(?!\d)|- ?[^\d ]|$))", text, re.IGNORECASE
        )
        return [figure for figure in found if self._words.cells(column.key).is_typical(float(figure))]

    def _single(self, cell: str | float, column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        figure = self._figure(cell, column.unit, quantity, rule)
        if column.in_thousands and rule.is_typical(whole := round(figure.value * 1000)):
            lost = "The list has lost its thousands marks, so check its other figures too."
            return Reading({column.key: whole}, confirm=f"It is read as {quantity.show(whole, 6)}. {lost}")
        reading = Reading({column.key: figure.typed(quantity.unit)})
        shown = quantity.show(figure.value, 6)
        if rule.typical and rule.is_typical(figure.value * 1000):
            reading.confirm = f"It is read as {shown}, but a thousands mark may have become a decimal one."
        elif (
            rule.typical and isinstance(cell, str) and self._mark and self._thousands_mark(cell) == self._mark
        ):
            reading.confirm = (
                f"It is read as {shown}, though this list has '{self._mark}' as its decimal mark."
            )
        return reading

    def _untidy(self, text: str, column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        if not text:  # it held only another input's figure
            return Reading()
        try:
            return self._single(text, column, quantity, rule)
        except UnreadableError:
            return self._several(text, column, quantity, rule)

    def _several(self, text: str, column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        if rule.times and len(factors := _TIMES.split(text)) == 2:
            return self._times([factor.strip() for factor in factors], column, quantity, rule)
        is_range = len(ends := self._range.split(text)) == 2
        figures = sorted(self._figures(ends if is_range else parts_of(text), column.unit, quantity, rule))
        low, high = figures[0], figures[-1]
        worst = high if rule.worst == "highest" else low
        typed: dict[str, str | float | bool] = {column.key: worst.typed(quantity.unit)}
        if len(figures) == 1 or (
            math.isclose(low.value, high.value, rel_tol=rule.agree_within or 0.002) and "+" not in text
        ):
            return Reading(typed)
        if not rule.worst:
            raise UnreadableError("it holds several values")
        output = self._output_of.get(column.key)
        if (
            output
            and not is_range
            and rule.is_typical(high.value)
            and high.value > _MOST_POLE_CHANGE * low.value
        ):
            ends_as = (
                f"Read as the motor's {quantity.show(high.value)} and a gearbox's {quantity.show(low.value)}."
            )
            return Reading({column.key: high.value, output: low.value}, confirm=ends_as)
        spread = rule.range if is_range else rule.pair
        if spread and {spread["lowest"], spread["highest"], *spread.get("with", ())} <= self._inputs.keys():
            return self._spread(spread, low, high, quantity)
        return Reading(typed, confirm=f"Of these the {rule.worst} is taken, {quantity.show(worst.value)}.")

    def _spread(self, spread: Mapping[str, object], low: Figure, high: Figure, quantity: Quantity) -> Reading:
        ends = {str(spread["lowest"]): low, str(spread["highest"]): high}
        typed: dict[str, str | float | bool] = {key: end.value for key, end in ends.items() if end.value}
        if isinstance(more := spread.get("with"), Mapping):
            typed |= more
        rated = with_unit(number(ends[quantity.name].value), quantity.unit)
        return Reading(typed, confirm=f"Both ends are checked, with the full power at {rated}.")

    def _times(self, factors: list[str], column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        """In 4 x 3 either may be the count, so the larger is the figure."""
        ways = [
            (self._one_or_more(figure, column.unit, quantity, rule), int(count))
            for count, figure in (factors, factors[::-1])
            if count.isascii() and count.isdigit() and 0 < int(count) <= _MOST_DRIVES_IN_A_CELL
        ]
        if not ways:
            raise UnreadableError("neither factor is a count")
        figure, count = max((max(figures), count) for figures, count in ways)
        each = f"Read as {count} drives of {quantity.show(figure.value)}, each with its own coupling."
        return Reading({column.key: figure.typed(quantity.unit)}, count, confirm=each * (count > 1))

    def _one_or_more(self, text: str, unit: str, quantity: Quantity, rule: CellRule) -> list[Figure]:
        """3/4 is a fraction where its unit has fractions, and two figures elsewhere."""
        try:
            return [self._figure(text, unit, quantity, rule)]
        except UnreadableError:
            return self._figures(parts_of(text), unit, quantity, rule)

    def _figures(self, parts: list[str], unit: str, quantity: Quantity, rule: CellRule) -> list[Figure]:
        """In 4/15 kW the last unit holds for both. In 11 (15 hp) it may not, so both readings are kept."""
        last = self._figure(parts[-1], unit, quantity, rule)
        figures = [self._figure(part, last.unit, quantity, rule) for part in parts[:-1]]
        if len(parts) == 2 and last.unit != (unit or quantity.unit):
            in_own_unit = self._figure(parts[0], unit, quantity, rule)
            if math.isclose(in_own_unit.value, last.value, rel_tol=rule.agree_within or 0.002):
                figures = [in_own_unit]
        return [*figures, last]

    def _figure(self, cell: str | float, unit: str, quantity: Quantity, rule: CellRule) -> Figure:
        mark = self._mark
        if isinstance(
            cell, FormattedNumber
        ):  # made from a number and its format, always with a decimal point
            mark = "."
        elif rule.typical and isinstance(cell, str) and (thousands := self._thousands_mark(cell)):
            mark = "," if thousands == "." else "."
        written, source = self._units.as_written(cell, unit or quantity.unit, mark)
        return Figure(self._units.read(written, quantity.unit, written_in=source), written, source)

    def _thousands_mark(self, text: str) -> str | None:
        """Nobody gives a speed to three decimals."""
        found = (
            None
            if isinstance(text, FormattedNumber)
            else leading_number(plain_signs(text[: limits.VALUE_LENGTH]))
        )
        return found.mark if found and found.as_thousands and found.as_thousands < _MOST_THOUSANDS else None


def _joined(spaced: re.Match[str]) -> str:
    """'1 200' as 1200, unless it follows a word such as 'No.'"""
    return spaced[0] if spaced["numbered"] else spaced[2] + spaced[3]
