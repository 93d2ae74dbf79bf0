"""A coupling family: its catalogue and its rules, linked and sorted into the stages of a run."""

import graphlib
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from couplewise import limits
from couplewise.errors import Place
from couplewise.model.catalogue import Catalogue, Figure
from couplewise.model.citations import Note
from couplewise.model.layout import Layout
from couplewise.model.machine_list import MachineList
from couplewise.model.positions import Positions
from couplewise.model.productions import Production
from couplewise.model.quantities import (
    DUTY,
    HUB,
    INSTALLED,
    SHAFT,
    SIZE,
    UNDER_TEST,
    Input,
    own_level,
)
from couplewise.model.report import Report
from couplewise.model.rules import Rule
from couplewise.model.values import Cause, Known, Unknown, Value
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import did_you_mean, similar

Stage = tuple[Production, ...]


class Family:
    def __init__(
        self,
        entry: Mapping[str, Any],
        place: Place,
        files: Sequence[str],
        rules: Sequence[Rule],
        catalogue: Catalogue,
        vocabulary: Vocabulary,
        report: Report,
    ) -> None:
        self.id: str = entry["id"]
        self.name: str = entry["name"]
        self.description: str = entry.get("description", "")
        self.incomplete: str = entry.get("incomplete", "")  # why the sizes on file are not the whole range
        self.symbols: Mapping[str, str] = entry.get("symbols", {})
        self.borrows: Mapping[str, str] = entry.get("borrows", {})
        self.not_on_file: Mapping[str, str] = entry.get("not_on_file", {})
        self.place, self.files, self.catalogue, self.vocabulary = place, tuple(files), catalogue, vocabulary
        self.digest: str | None = None  # of all that it depends on; worked out when an approval needs it
        self.agendas: dict[Any, Any] = {}  # these three are filled in by chaining
        self.lasting_on_duty: dict[Any, Any] = {}
        self.lasting_on_sizes: dict[Any, Any] = {}
        self.positions: Positions | None = None  # if one of its files declares them
        self.options = self._options(entry.get("options", {}), report)
        self.rules = self._by_id(rules, report)
        borrowed = {rule: Note("borrowed", reason) for rule, reason in self.borrows.items()}
        self.productions = [
            Production(
                rule,
                target,
                borrowed.get(rule.id),
                target in vocabulary.inputs or target.startswith("element."),
            )
            for rule in self.rules.values()
            for target in rule.sets or ("",)
        ]
        self.setters: dict[str, list[Production]] = {}
        for production in self.productions:
            if production.target:
                self.setters.setdefault(production.target, []).append(production)
        self.fact_order = self._in_order(report)  # each fact after those that it rests on
        self._check_depth(report)
        self.levels = self._levels(report)
        self.checks = sorted(
            (p for p in self.productions if p.rule.kind == "check"),
            key=lambda p: (not p.rule.essential, p.level == HUB),
        )
        self.checks_at = {level: [p for p in self.checks if p.level == level] for level in (DUTY, SIZE, HUB)}
        advice = [production for production in self.productions if production.rule.kind == "advice"]
        self.advice = {level: [p for p in advice if p.level == level] for level in (DUTY, SIZE, HUB)}
        self.rests_on_checks = self.rests_on(self.checks)
        heeded = {
            name for production in self.productions for name in (*production.reads, *production.asks_given)
        }
        self.unheeded = [
            given for name, given in vocabulary.inputs.items() if given.is_demand and name not in heeded
        ]
        self.duty_stage, self.varying_stage = self._in_firing_order()
        self._blanks = {name: self._blank(name) for name in self.levels if name not in UNDER_TEST}
        self._layouts: dict[tuple[str, Known | None, str | None], Layout] = {}
        self._check_units: dict[Production, tuple[str, bool]] = {}
        for key in ("symbols", "not_on_file"):
            for name in entry.get(key, ()):
                report.attempt(place.at(key, name), vocabulary.quantity, name)

    @cached_property
    def designs(self) -> dict[str, str]:
        """By size; empty where the family has one design."""
        return self.catalogue.series(self.vocabulary.reported.get("design", ""))

    @cached_property
    def machine_lists(self) -> list[Rule]:
        """Those on which the rating depends."""
        needed = self.rests_on([check for check in self.checks if check.rule.essential])
        return [
            rule
            for rule in self.rules.values()
            if isinstance(rule.table, MachineList)
            and any(name in needed and not self.levels[name] for name in rule.sets)
        ]

    @cached_property
    def of_the_train(self) -> set[str]:
        """The facts that only the inputs of a whole drive train give, such as its ratio."""
        inputs = set(self.positions.inputs if self.positions else ())
        return {
            name
            for name, setters in self.setters.items()
            if all(any(not inputs.isdisjoint(gate.asks_given) for gate in p.rule.if_given) for p in setters)
        }

    def rating_of(self, size: str, element: str = "") -> float | None:
        """The rated torque on file, with the first element in which the size is made unless one is named."""
        name = self.vocabulary.reported.get("rated_torque_nm", "")
        for one in [element] if element else self.catalogue.elements:
            figure = self.catalogue.figures("coupling", size=size, element=one).get(name)
            if figure and isinstance(figure.value, float):
                return figure.value
        return None

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or self.vocabulary.quantities[name].symbol or name

    def layout(self, element: str, hub: Known | None = None, size: str | None = None) -> Layout:
        """All sizes with this element, or just one; with all hubs, or those that the user picked."""
        if found := self._layouts.get((element, hub, size)):
            return found
        picker = self.vocabulary.picker("hub")

        def offers(figures: Mapping[str, Figure]) -> bool:
            return hub is None or bool(
                picker and picker.picks in figures and figures[picker.picks].value == hub
            )

        sizes = self.catalogue.sizes_with(element) if size is None else (size,)
        sides = tuple(self.vocabulary.shafts)
        layout = Layout(self.catalogue, element, sizes, sides, offers, self._blanks, self.levels)
        layout.is_installed = size is not None
        if installed := self.vocabulary.reported.get(INSTALLED):
            layout.values[installed] = layout.is_installed
        if size is None or size in self.catalogue.sizes:  # users' own sizes must not pile up
            self._layouts[element, hub, size] = layout
        return layout

    def unit_of_check(self, check: Production) -> tuple[str, bool]:
        """The unit of what a check compares, and whether a ratio means anything in it, as it does not in °C."""
        if check not in self._check_units:
            quantities, units = self.vocabulary.quantities, self.vocabulary.units
            sides = [side.names for side in check.logic.sides]
            unit = next((quantities[names[0]].unit for names in sides if len(names) == 1), "")
            shifted = unit and any(
                units[other].offset for other in units if units[other].kind == units[unit].kind
            )
            self._check_units[check] = unit, not shifted
        return self._check_units[check]

    def rests_on(self, productions: Sequence[Production]) -> set[str]:
        """Every fact that these may use, directly or through other rules."""
        found: set[str] = set()
        waiting = [name for production in productions for name in production.reads]
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += [read for setter in self.setters.get(name, ()) for read in setter.reads]
        return found

    def _options(self, entry: Mapping[str, list[str]], report: Report) -> dict[str, tuple[Known, ...]]:
        """For a number that has to be asked for, the values worth showing a size for."""
        options = {}
        for name, texts in entry.items():
            place = self.place.at("options", name)
            if given := report.attempt(place, self.vocabulary.input, name):
                values = (report.attempt(place, given.cell_value, t, self.vocabulary.units) for t in texts)
                options[name] = tuple(value for value in values if value is not None)
        return options

    @staticmethod
    def _by_id(rules: Sequence[Rule], report: Report) -> dict[str, Rule]:
        """Sorted, so that the order in the files never shows in a result."""
        found: dict[str, Rule] = {}
        for rule in rules:
            if other := found.get(rule.id):
                message = f"the id '{rule.id}' is already used by '{other.title}' in {other.place.file}."
                report.add(
                    "repeated-id", rule.place.at("id"), message, "Give one of the two rules another id."
                )
            found.setdefault(rule.id, rule)
        return dict(sorted(found.items()))

    def _in_order(self, report: Report) -> list[str]:
        needs = {name: [n for p in setters for n in p.reads] for name, setters in self.setters.items()}
        while True:
            try:
                return list(graphlib.TopologicalSorter(needs).static_order())
            except graphlib.CycleError as error:
                circle = error.args[1][::-1]
                rule = next(p.rule for p in self.setters[circle[0]] if circle[1] in p.reads)
                message = f"these facts need each other in a circle: {' → '.join(circle)}."
                report.add("cycle", rule.place, message, "Let one of them be worked out without the next.")
                needs[circle[0]] = []

    def _check_depth(self, report: Report) -> None:
        depths: dict[str, int] = {}
        for name in self.fact_order:
            setters = self.setters.get(name, [])
            depths[name] = max((depths.get(read, 0) + 1 for p in setters for read in p.reads), default=0)
            if depths[name] == limits.RULE_CHAIN + 1:
                message = f"{name} rests on a chain of more than {limits.RULE_CHAIN} rules."
                report.add("too-large", setters[0].rule.place, message, "Join some of them into one formula.")

    def _levels(self, report: Report) -> dict[str, int]:
        vocabulary = self.vocabulary
        names = {*vocabulary.inputs, *UNDER_TEST, *self.catalogue.provides, *self.fact_order}
        names.update(name for production in self.productions for name in production.reads)
        levels = {name: own_level(name) for name in sorted(names)}
        for name in self.fact_order:
            for production in self.setters.get(name, ()):
                for read in production.reads:
                    levels[name] |= levels[read]
                if levels[name] != own_level(name) and (name in vocabulary.inputs or "." in name):
                    message = f"{name} cannot depend on the size, shaft or hub in this way."
                    report.add("bad-rule", production.rule.place, message, "Let the rule set a new quantity.")
                    levels[name] = own_level(name)
        for production in self.productions:
            level = levels.get(production.target, DUTY)
            for read in production.reads:
                level |= levels[read]
            production.level = HUB if level == SHAFT and not production.target else level
        return levels

    def _in_firing_order(self) -> tuple[Stage, Stage]:
        """The rules on the duty alone, and the others. Checks and advice set nothing, so they come last."""
        order = {name: place for place, name in enumerate(self.fact_order)}
        ordered = sorted(self.productions, key=lambda production: order.get(production.target, len(order)))
        return tuple(p for p in ordered if not p.level), tuple(p for p in ordered if p.level)

    def _blank(self, name: str) -> Value:
        """What a fact is until the user, the catalogue or a rule says otherwise."""
        quantity = self.vocabulary.quantities[name]
        if isinstance(quantity, Input):
            taken = quantity.default if quantity.assumed is None else quantity.assumed
            return _unknown(Cause("input", name)) if taken is None else taken
        cause = Cause("figure", name, self.not_on_file.get(name, "")) if "." in name else Cause("unset", name)
        return _unknown(cause)

    def check_references(self, report: Report) -> None:
        """Only worth doing when every rule of the family could be read."""
        for name in self.borrows.keys() - self.rules.keys():
            mend = did_you_mean(similar(name, self.rules)) + "Name a rule that the family uses."
            report.add(
                "unknown-reference", self.place.at("borrows", name), f"there is no rule '{name}'.", mend
            )
        if not any(check.rule.essential for check in self.checks):
            message = "the family has no essential check, so it would name a size for any load."
            report.add(
                "no-essential-check",
                self.place,
                message,
                "Put `essential: yes` on its torque or power check.",
            )


@lru_cache(maxsize=4096)
def _unknown(cause: Cause) -> Unknown:
    """One object for all families, which keeps a large rule base within the processor's cache."""
    return Unknown(cause, blank_of=cause.name)
