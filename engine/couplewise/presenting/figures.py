"""Figures with their units, metric or US. Whatever people read goes through here."""

import math
from dataclasses import dataclass, replace

from couplewise.errors import InputError, Problem
from couplewise.justifying.checks import Check
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.presenting.us_units import converted_digits, in_us_units, unit_name
from couplewise.selecting.application import Application
from couplewise.wording import number, with_unit


@dataclass(frozen=True)
class Figures:
    vocabulary: Vocabulary
    us: bool = False
    users_texts: tuple[str, ...] = ()  # never converted, though they may hold a figure

    def keeping(self, *texts: str | None) -> "Figures":
        with_figures = [text for text in texts if text and self.text(text) != text]
        return replace(self, users_texts=(*self.users_texts, *with_figures))

    def about(self, application: Application) -> "Figures":
        """Keeps the tag, the description and any other free text of this application as typed."""
        inputs = self.vocabulary.inputs
        free = [name for name in application.values if name in inputs and inputs[name].type == "text"]
        described = application.description.text if application.description else None
        return self.keeping(described, *(str(application.values[name]) for name in free))

    def text(self, sentence: str) -> str:
        """Any message, open point, question or error, in the units asked for. Twice does no harm."""
        return in_us_units(sentence, self.vocabulary.units, self.users_texts) if self.us else sentence

    def error(self, error: InputError) -> InputError:
        return InputError(Problem(field, self.text(message)) for field, message in error.problems)

    def unit(self, unit: str) -> str:
        """The unit in which a figure of this unit is shown."""
        return unit_name(self._shown_in(unit))

    def converts(self, unit: str) -> bool:
        return self._shown_in(unit) != unit

    def value(self, value: float, unit: str) -> float:
        """In the unit in which it is shown."""
        return self.vocabulary.units.convert(value, unit, self._shown_in(unit))

    def bare(self, value: float, unit: str, digits: int = 4) -> str:
        """Without its unit, for a column that has the unit in its header."""
        shown = self.value(value, unit)
        return number(shown, min(digits, converted_digits(shown)) if self.converts(unit) else digits)

    def number(self, value: float, unit: str, digits: int = 4) -> str:
        return with_unit(self.bare(value, unit, digits), self.unit(unit))

    def fact(self, name: str, value: Known | None, digits: int = 4) -> str:
        quantity = self.vocabulary.quantities[name]
        if value is None:
            return "unknown"
        if isinstance(value, float) and self.converts(quantity.unit):
            return self.number(value, quantity.unit, digits)
        if value and isinstance(value, tuple):
            listed = ", ".join(self.bare(item, quantity.unit, 6) for item in value)
            return with_unit(listed, self.unit(quantity.unit))
        return quantity.show(value, digits)

    def limit(self, name: str, value: float, upper: bool) -> str:
        """The end of a range. Converted, it is rounded inwards, so that the figure shown still holds."""
        unit = self.vocabulary.quantities[name].unit
        shown = self.value(value, unit)
        if not self.converts(unit) or not shown or converted_digits(shown) > 4:
            return self.number(value, unit, 9)
        step = 10.0 ** (math.floor(math.log10(abs(shown))) - 3)
        inwards = math.floor if upper else math.ceil
        return with_unit(number(inwards(shown / step) * step), self.unit(unit))

    def statement(self, check: Check) -> str:
        """What a check compared."""
        if check.required is None or check.status == "not_checked":
            return self.text(check.statement)
        unit = check.unit
        if check.permitted_values:
            required, *listed = (
                float(self.bare(n, unit, 6)) for n in (check.required, *check.permitted_values)
            )
            shown = check._replace(required=required, permitted_values=tuple(listed))
        else:
            low, high = (
                None if n is None else self.value(n, unit) for n in (check.permitted_from, check.permitted)
            )
            shown = check._replace(
                required=self.value(check.required, unit), permitted_from=low, permitted=high
            )
        return shown._replace(unit=self.unit(unit)).statement

    def torques(self, required: float | None, rated: float | None) -> str:
        """Required against rated."""
        torques = [self.bare(nm, "Nm") for nm in (required, rated) if nm is not None]
        return with_unit(" / ".join(torques), self.unit("Nm")) if required else ""

    def _shown_in(self, unit: str) -> str:
        units = self.vocabulary.units
        return (units[unit].us or unit) if self.us and unit in units else unit
