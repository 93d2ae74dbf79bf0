"""A hub that no check rules out for a shaft."""

from typing import Any

from couplewise.chaining.facts import Facts
from couplewise.justifying.support import Support
from couplewise.justifying.verdicts import CheckMade, Verdicts
from couplewise.model.quantities import HUB, HUB_NAME, SHAFT_DIAMETER, SHAFT_SIDE
from couplewise.model.remembering import cached
from couplewise.model.values import Known, Unknown
from couplewise.selecting.advice import Advice, advice_at, advice_in
from couplewise.selecting.open_points import OpenPoints


class HubFit:
    def __init__(self, verdicts: Verdicts, facts: Facts, support: Support) -> None:
        """The rules must have fired on it as far as its remarks."""
        self._verdicts, self._run, self.at = verdicts, (run := verdicts.run), facts.at
        _, shaft, _, hub = facts.scope
        self.shaft: str = shaft[SHAFT_SIDE]
        self.hub: str = hub[HUB_NAME]
        self.bore: float | None = shaft[SHAFT_DIAMETER] if type(shaft[SHAFT_DIAMETER]) is float else None
        self.open_points = points = OpenPoints(run)
        agenda = run.sizes.agenda
        if not points.add_checks(agenda.checks[HUB], facts.results, self.at, support):
            points.add_unchecked(f"No rule of this family checks that hub {self.hub} takes its shaft.")
        if advice := advice_in(run, agenda.binding[HUB], facts):
            points.add_advice(advice)

    @property
    def checks_made(self) -> list[CheckMade]:
        return self._verdicts.hub_checks(self.at)

    @cached
    def advice(self) -> list[Advice]:
        return advice_at(self._run, self._run.sizes.agenda.advice[HUB], self.at)

    @property
    def details(self) -> dict[str, Known]:
        """Its kind, and the figures marked for ordering, as far as they are on file."""
        run, vocabulary = self._run, self._run.family.vocabulary
        picker = vocabulary.picker("hub")
        names = [picker.picks] if picker else []
        names += [quantity.name for quantity in vocabulary.ordered if quantity.order == "each hub"]
        values = {name: run.value(name, self.at) for name in names if name in run.levels}
        return {name: value for name, value in values.items() if type(value) is not Unknown}

    def to_json(self) -> dict[str, Any]:
        details = {name.rpartition(".")[2]: value for name, value in self.details.items()}
        notes = [item.text for item in self.advice if item not in self.open_points.advice]
        return {
            **details,
            "hub": self.hub,
            "bore_mm": self.bore,
            "open_points": list(self.open_points),
            "notes": notes,
        }
