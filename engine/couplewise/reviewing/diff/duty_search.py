"""Proposes duties on which a change may turn one family's recommendation.

It starts from an example that uses the changed rule, aims it at the changed row, and sweeps one input at a time.
Wherever the answer changes along the way, the old and the new rules are compared on both sides.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from couplewise.model.catalogue import Figure
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import SHAFT_DIAMETER, Input
from couplewise.reviewing.diff.aiming import Aiming, applied
from couplewise.reviewing.diff.changes import Focus
from couplewise.reviewing.diff.rule_changes import decides
from couplewise.reviewing.diff.starting_duties import StartingDuties, Wanted
from couplewise.reviewing.diff.sweeping import Inputs, Point, Sweeper, between
from couplewise.reviewing.diff.trials import Bases

_MOST_CHECKS = 5  # of those that rest on one change
_MOST_DIFFERENCES = 2  # in one sweep
_MOST_SIZES = 3  # of those that share one figure, as by their bush


class DutySearch:
    def __init__(
        self, bases: Bases, family: str, focus: Focus, sweeper: Sweeper, starts: StartingDuties
    ) -> None:
        self._families = [base.families[family] for base in bases]
        self._family = self._families[focus.side]
        self._focus, self._sweeper, self._starts = focus, sweeper, starts
        self._inputs = self._family.vocabulary.inputs
        self.neighbours: list[Inputs] = []  # settings for the other sides of a moved band end

    def points(self) -> Iterator[Point]:
        """The likeliest first. The caller stops when it has enough."""
        focus = self._focus
        self._sweeper.units = dict.fromkeys(focus.facts, focus.unit) if focus.unit else {}
        for check in self._checks():
            self._sweeper.with_safe_sizes = check is None
            for size, element in self._sizes() if focus.table else [(None, "")]:
                for start in self._starts.that(self._wanted(check, size)):
                    start = {**self._demands(check), **start}
                    if focus.table:
                        yield from self._at_figure(self._with_element(start, element), check, size, element)
                    else:
                        yield from self._at_rule(start, check)

    def at_each_size(self) -> Iterator[Inputs]:
        """Plain duties that get a size which has the changed figure."""
        for size, element in self._sizes():
            for start in self._starts.that(self._wanted(None, size))[:1] if size else ():
                yield from self._loaded(self._with_element(start, element), size)

    def _at_rule(self, start: Inputs, check: Production | None) -> Iterator[Point]:
        focus = self._focus
        if focus.unit:
            start = {**{name: self._starts.sample(self._inputs[name]) for name in focus.facts}, **start}
        settings = Aiming(self._family, self._starts, start).at(focus)
        self.neighbours = settings if focus.ends else []
        for setting in settings:
            inputs = applied(setting, start)
            yield self._sweeper.point(inputs)
            for lever in self._levers(inputs, check):
                if lever.name not in setting:
                    yield from self._swept(inputs, lever, None)
            for load in self._loads(inputs)[:1] if focus.row is not None else ():
                if load.name not in setting:  # a shaft, say, may matter at one size only
                    yield from self._sweeper.climb(inputs, load)

    def _at_figure(
        self, start: Inputs, check: Production | None, size: str | None, element: str
    ) -> Iterator[Point]:
        levers = self._levers(start, check)
        yield self._sweeper.point(start)
        for lever in self._levers(start, check, given_only=False):
            for value in self._between_old_and_new(lever, size, element):
                inputs: Inputs = {**start, lever.name: value}
                yield self._sweeper.point(inputs)
                for load in self._loads(inputs)[:1]:
                    if load is not lever:
                        yield from self._swept(inputs, load, size)
        for lever in levers:
            yield from self._swept(start, lever, size)
        with_factors = self._starts.with_factors_given(start)
        for lever in levers[:1] if with_factors != start else ():
            yield from self._swept(with_factors, lever, size)
        for inputs in self._loaded(start, size):
            for lever in levers:
                yield from self._swept(inputs, lever, size)

    def _swept(self, inputs: Inputs, lever: Input, size: str | None) -> Iterator[Point]:
        """If the caller is not content with the first differences, another change is in the way of this sweep."""
        differences = 0
        for point in self._sweeper.sweep(inputs, lever, self._focus.side, size):
            sizes = {name for side in point.answers for one in side for name in (one.size, one.safe_size)}
            if point.differs and size and size not in sizes:
                continue
            yield point
            differences += point.differs
            if differences == _MOST_DIFFERENCES:
                return

    def _loaded(self, start: Inputs, size: str | None) -> list[Inputs]:
        """The duty at about the least and the most load that gets this size."""
        side = self._focus.side
        for load in self._loads(start)[:1] if size else ():
            points = [self._sweeper.point(start), *self._sweeper.sweep(start, load, side, size)]
            found = [point.inputs for point in points if point.answers[side][-1].size == size]
            found.sort(key=lambda inputs: inputs[load.name])
            return [found[len(found) // 4], found[-1]] if found else []
        return []

    def _checks(self) -> Sequence[Production | None]:
        """Those that rest on the change, with advice that sets a status. None stands for the size as a whole."""
        focus, family = self._focus, self._family
        if not focus.is_in(family):
            return []
        facts = set(focus.facts)
        for table in family.catalogue.tables:  # a bush reaches the checks through the table of its bores
            if table.by and f"{table.of}.{table.by}" in facts:
                facts.update(quantity.name for quantity in table.quantities.values())
        found: list[Production | None] = []
        deciding = sorted(
            (p for p in family.productions if decides(p.rule)),
            key=lambda p: (not p.rule.essential, p.rule.kind != "check"),
        )
        for check in deciding:
            if check.rule.id == focus.rule or facts & {*_facts_behind(family, [check]), *check.asks_given}:
                found.append(check)
        if (not found and (focus.given or focus.ends)) or facts & _carried_over(family):
            found.insert(sum(bool(p and p.rule.essential) for p in found), None)
        return found[:_MOST_CHECKS]

    def _wanted(self, check: Production | None, size: str | None) -> Wanted:
        rules = {self._focus.rule} - {""}
        if check and check.rule.kind == "check":
            rules.add(check.rule.id)
        if not check and not rules:
            setters = (p for fact in self._focus.facts for p in self._family.setters.get(fact, ()))
            rules.update([p.rule.id for p in setters if p.target in self._family.of_the_train][:1])
        if (rule := self._family.rules.get(self._focus.rule)) and rule.kind == "advice":
            rules.remove(rule.id)  # a duty to which it applies may get no size
        return Wanted(frozenset(rules), self._family.designs.get(size or "", ""))

    def _demands(self, check: Production | None) -> Inputs:
        """Such as oil. An example that gets a size mostly makes none."""
        read = [self._inputs[name] for name in check.reads if name in self._inputs] if check else []
        return {given.name: True for given in read if given.type == "yes/no" and not given.set_by}

    def _levers(self, inputs: Inputs, check: Production | None, given_only: bool = True) -> list[Input]:
        """The numbers that can be moved to make the check turn."""
        if not check:
            return self._loads(inputs)
        facts = _facts_behind(self._family, [check])
        levers = [given for name, given in self._inputs.items() if given.is_number and name in facts]
        if given_only:
            levers = [g for g in levers if g.name in inputs or (g.default, g.assumed) != (None, None)]
        return sorted(levers, key=lambda g: (g.name not in check.reads, not g.vary, g.name not in inputs))

    def _loads(self, inputs: Inputs) -> list[Input]:
        """The numbers of the duty on which the rating rests, the main ones first."""
        facts = self._family.rests_on([check for check in self._family.checks if check.rule.essential])
        loads = [given for name, given in self._inputs.items() if name in facts and name in inputs]
        return sorted((given for given in loads if given.is_number), key=lambda given: not given.vary)

    def _sizes(self) -> list[tuple[str | None, str]]:
        """Some that have the changed figure, each with its element. A figure of an element has no size."""
        table, row, catalogue = self._focus.table_in(self._family), self._focus.row, self._family.catalogue
        if not table or row is None:
            return [(None, catalogue.elements[0])]
        key, place = [*table.row_places.items()][row]
        keys = dict(zip(table.keys, key, strict=True))
        if table.of == "element":
            return [(None, keys.get("element", catalogue.elements[0]))]
        found: list[tuple[str | None, str]] = []
        for element in [keys["element"]] if "element" in keys else catalogue.elements:
            for size in catalogue.sizes_with(element):
                figures = _figures_of(self._family, size, element).values()
                if keys.get("size", size) == size and any(figure.row.place == place for figure in figures):
                    found.append((size, element))
        return found[:_MOST_SIZES]

    def _with_element(self, inputs: Inputs, element: str) -> Inputs:
        picker = self._family.vocabulary.picker("element")
        if not picker or (element == self._family.catalogue.elements[0] and picker.name not in inputs):
            return inputs
        return {**inputs, picker.name: picker.choice(element)}

    def _between_old_and_new(self, lever: Input, size: str | None, element: str) -> list[float]:
        """Where a check may hold the input against the figure itself: the values at which the two differ."""
        old, new = set[tuple[str, str, float]](), set[tuple[str, str, float]]()
        for family, found in zip(self._families, (old, new), strict=True):
            for (hub, name), figure in _figures_of(family, size or "", element).items():
                if family.vocabulary.quantities[name].unit == lever.unit and lever.unit:
                    values = figure.value if isinstance(figure.value, tuple) else [figure.value]
                    found.update((hub, name, value) for value in values if isinstance(value, float))
        moved = sorted({value for _, name, value in old ^ new if name in self._family.rests_on_checks})
        points = [*(between(*pair) for pair in pairwise(moved)), *moved]
        return [value for value in points if lever.range.holds(value)]


def _facts_behind(family: Family, productions: Sequence[Production]) -> set[str]:
    """As `rests_on`, and on through the shaft under test to the inputs that give it."""
    facts = family.rests_on(productions)
    if SHAFT_DIAMETER in facts:
        shafts = family.vocabulary.shafts.values()
        facts |= {*shafts, *family.rests_on([p for name in shafts for p in family.setters.get(name, ())])}
    return facts


def _carried_over(family: Family) -> set[str]:
    """The facts that reach the checks only in a second run: for a safe size, or at a position of a gearbox."""
    facts = {given.standard for given in family.vocabulary.with_standard}
    for position in family.positions.each if family.positions else ():
        facts.update([position.when, *position.takes.values()])
    facts -= family.vocabulary.inputs.keys()
    behind = family.rests_on([p for name in facts for p in family.setters.get(name, ())])
    return facts | (behind - family.vocabulary.inputs.keys())


def _figures_of(family: Family, size: str, element: str) -> dict[tuple[str, str], Figure]:
    """By hub and name."""
    catalogue = family.catalogue
    holders = [("element", ""), ("coupling", ""), *(("hub", hub) for hub in catalogue.hubs_of(size, element))]
    return {
        (hub, name): figure
        for of, hub in holders
        for name, figure in catalogue.figures(of, size=size, element=element, hub=hub).items()
    }
