"""Numbers as plants write them in a cell: 2 x 15, 1450/2900, approx. 11 (15 hp), 1,750."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise import limits
from couplewise.batch.headers import Column
from couplewise.describing.list_words import CellRule, list_words
from couplewise.errors import UnreadableError
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import FormattedNumber
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import leading_number, plain_signs, unambiguous
from couplewise.reading.values.units import Units
from couplewise.wording import listing, number, with_unit

_MOST_DRIVES_IN_A_CELL = 24
_MOST_THOUSANDS = 10_000  # 14.375 rpm may well be a gearbox's
_TIMES = re.compile(r"(?<=[\d\sWPp])[x×*](?=\s*\d)", re.IGNORECASE)
_COUNT_FIRST = re.compile(
    r"^\((\d{1,2})\) ?[@x×]? ?(?=[\d.])|^(\d{1,2}) ?(?:@|at\b) ?(?=[\d.])", re.IGNORECASE
)
_COUNT_LAST = re.compile(r" ?\((?:[x×] ?(\d{1,2})|(\d{1,2}) ?[x×])\)$", re.IGNORECASE)
_BROKEN_DECIMALS = re.compile(r"(?<=\d) ?\. (?=\d)|(?<=\d) \.(?=\d)")  # as text from a PDF has them
_REMARK = re.compile(r"\(([^()\d]*)\)")
_FOOTNOTE = re.compile(r"[*†#]+$|\(note ?\d*\)|[¹²³]\)$|,-+$", re.IGNORECASE)
_BETWEEN = re.compile(r" ?(?:/(?= ?\d)|[+&;:|]|\((?= ?\d)|\bor\b|, (?=\d)) ?")
_WITH_UNIT = re.compile(
    r"(?<![\w.])(?<!\d[,/])((?:\d+ ?[x×X] ?)?(?:\d+[ -](?=\d/\d))?\d[\d.,]*(?:[/+-]\d[\d.,]*)*(?<!,))"
    r" ?-?(1/min|min-1|[A-Za-z]+(?:[./][A-Za-z]+)*\.?)"
)
_UNIT_FIRST = re.compile(
    r"(?<![\w.])(?<!\d )([A-Za-z][A-Za-z./]+) ?([-:=]) ?(\d[\d.,/]*(?<![.,/]))"
    r"(?= ?(?:[,;)]|$)| [A-Za-z.]+ ?[-:=])"
)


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


def parts_of(text: str) -> list[str]:
    """The figures of a cell that holds several."""
    lines = "/".join(line for line in text.splitlines() if line.strip())
    return [part.removesuffix(")").strip() for part in _BETWEEN.split(plain_signs(lines))]


def is_fraction(text: str) -> bool:
    found = leading_number(plain_signs(text))
    return bool(found and found.is_fraction and not any(map(str.isdigit, found.rest)))


def figures_in(text: str, unit: str, units: Units) -> list[str]:
    """Those with a unit of this kind, whatever stands around them."""
    text = plain_signs(text[: limits.TEXT_LENGTH])
    labelled = _UNIT_FIRST.findall(text)
    # 'HP: 25, RPM: 1460'. Alone, HP-1 is a tag.
    if len(labelled) > 1 or any(sign != "-" for _, sign, _ in labelled):
        text = _UNIT_FIRST.sub(r"\3 \1;", text)
    found = _WITH_UNIT.findall(text)
    return [
        f"{figure} {spelling}"
        for figure, spelling in found
        if len(spelling) > 1 and units.find(spelling, unit)
    ]


class FigureReader:
    def __init__(self, vocabulary: Vocabulary, decimal_mark: str | None) -> None:
        self._inputs, self._units, self._mark = vocabulary.inputs, vocabulary.units, decimal_mark
        self._words = words = list_words(vocabulary)
        before, after = _any_of(words.words("estimate")), _any_of(words.words("estimate", "undecided"))
        self._estimate = re.compile(
            rf"^(?:{before})\.? ?|\(?\bapprox\b\.?\)?|(?: | ?\()(?:{after})\.?\)?$|\?+$|^\[(?=.*\]$)|\]$",
            re.IGNORECASE,
        )
        self._limits = {
            worst: re.compile(rf"^(?:{_any_of(words.words(name))}) ?", re.IGNORECASE)
            for worst, name in (("highest", "at_most"), ("lowest", "at_least"))
        }
        self._harmless = re.compile(
            rf"(?<![^\W\d])(?:{_any_of(words.words('harmless'))})(?!\w)\.?", re.IGNORECASE
        )
        self._range = re.compile(
            rf"(?<=[^-+ ]) ?(?:{_any_of(words.words('range'))}) ?(?=[-+]?\d)", re.IGNORECASE
        )
        self._other_units = {name_key(word) for word in words.terms.get("other", ())}

    def read(self, cell: str | float, column: Column, quantity: Quantity) -> Reading:
        """Raises UnreadableError with the cause that the cell has as it stands."""
        rule = self._words.cells(column.key)
        try:
            return self._single(cell, column, quantity, rule)
        except UnreadableError:
            if isinstance(cell, str) and len(cell) <= limits.VALUE_LENGTH:
                with suppress(UnreadableError):
                    return self._untidy(cell, column, quantity, rule)
                with suppress(UnreadableError):
                    return self._beside_others(cell, column, quantity, rule)
            raise

    def read_in_text(self, text: str, column: Column, quantity: Quantity) -> Reading | None:
        if not (figures := figures_in(text, quantity.unit, self._units)):
            return None
        reading = self.read("/".join(figures), column, quantity)
        if re.search(r"(?<![\w-])\d \d{3}", text) and any(re.match(r"\d{3} ", figure) for figure in figures):
            reading.confirm = f"It is read as {listing(figures)}, without the digit before it."
        return reading

    def _beside_others(self, cell: str, column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        """'22 kW, 415 V' and '1470 @ 50 Hz'."""

        def unless_another(found: re.Match[str]) -> str:
            is_own = self._units.find(found[2], quantity.unit)
            return (
                ""
                if not is_own and (self._units.kind_of(found[2]) or name_key(found[2]) in self._other_units)
                else found[0]
            )

        rest = _WITH_UNIT.sub(unless_another, plain_signs(cell))
        return self._untidy(re.sub(r"\(\)|[ ,;/@]+$|^[ ,;/@]+| at $", "", rest), column, quantity, rule)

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

    def _untidy(self, cell: str, column: Column, quantity: Quantity, rule: CellRule) -> Reading:
        text = _FOOTNOTE.sub("", plain_signs(cell.replace("\n", "/"))).strip()
        text = _BROKEN_DECIMALS.sub(".", text)
        if rule.times:  # (2) 7.5, 2 @ 7.5 and 7.5 (x2)
            text = _COUNT_LAST.sub(r" x \1\2", _COUNT_FIRST.sub(r"\1\2 x ", text))
        # Under the key itself a value is typed for Couplewise, and an estimate is refused as it is anywhere else.
        exact = text if column.header == column.key else self._estimate.sub("", text)
        if rule.worst and column.header != column.key:
            exact = self._limits[rule.worst].sub("", exact)
        bare = self._harmless.sub("", _REMARK.sub(self._without_remark, exact)).strip()
        try:
            reading = self._single(bare, column, quantity, rule)
        except UnreadableError:
            reading = self._several(bare, column, quantity, rule)
        if exact != text:
            reading.confirm = f"This is an estimate. {reading.confirm}".strip()
        return reading

    def _without_remark(self, remark: re.Match[str]) -> str:
        is_unit = self._units.kind_of(remark[1]) or name_key(remark[1]) in self._other_units
        return f" {remark[1]}" if is_unit else ""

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


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
