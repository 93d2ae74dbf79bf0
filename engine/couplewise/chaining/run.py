"""One run of a family's rules on an application, with one element. It records each firing."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from couplewise.chaining.case import PLAIN, Case
from couplewise.chaining.network import Network
from couplewise.chaining.stages import StageNetwork, networks_of
from couplewise.errors import Finding, RuleBaseError
from couplewise.model.catalogue import Figure
from couplewise.model.citations import Note
from couplewise.model.family import Family
from couplewise.model.functions import GIVEN
from couplewise.model.layout import At, Layout
from couplewise.model.productions import Production
from couplewise.model.quantities import ASKED_BY_NAME, HUB, SHAFT, SHAFT_DIAMETER
from couplewise.model.tables import Match
from couplewise.model.values import Cause, Known, Unknown, Value

# A user's own figure for the coupling: by fact, and by shaft where it is for one hub only ("" for both).
UserFigures = Mapping[tuple[str, str], Known]
_REMEMBERED = 2  # with the standard motor's shaft, and without


class Firing(NamedTuple):
    """What one rule concluded for one thing under test."""

    production: Production
    value: Value | None  # None where the rule did not apply
    match: Match | None = None

    @property
    def premises(self) -> tuple[str, ...]:
        production = self.production
        if self.match:
            return self.match.keys + production.when_reads
        return production.when_reads if self.value is None else production.reads

    @property
    def notes(self) -> tuple[Note, ...]:
        return self.production.notes + self.match.notes if self.match else self.production.notes


class Run:
    """A fact that varies with the size, shaft or hub is a list, with a place for each in the layout."""

    def __init__(
        self,
        family: Family,
        layout: Layout,
        inputs: Mapping[str, Known],
        given: frozenset[str],
        user_figures: UserFigures,
        asked_by_name: bool,
        network_type: type[Network],
        case: Case = PLAIN,
    ) -> None:
        self.family, self.layout, self.given, self.levels = family, layout, given, family.levels
        self.values = values = layout.values.copy()
        values.update(inputs)
        values[GIVEN], values[ASKED_BY_NAME] = given, asked_by_name
        self.results: dict[Production, Any] = {}  # what each fired rule gave, as its function returned it
        self.from_user: set[tuple[str, int]] = set()
        self._networks = networks_of(family, network_type)
        self._detailed: set[int] = set()
        self._set: set[str] = set()
        for (name, side), value in sorted(user_figures.items()) if user_figures else ():
            self._take_user_figure(name, side, value)
        self.case, self.key = case, family.id + case.label
        if case.carried or case.rows:
            self._take_case(case)
        self._chain(self._networks.duty, None)

    def try_sizes(self) -> None:
        """Makes every check on every size and hub."""
        self.values[SHAFT_DIAMETER] = [self.values[name] for name in self.family.vocabulary.shafts.values()]
        self._chain(self._networks.sizes, None)

    def detail(self, size: int) -> None:
        """Works out for one size what no check needs: advice, keys, dimensions."""
        if size not in self._detailed:
            self._detailed.add(size)
            self._chain(self._networks.detail, size)

    def value(self, name: str, at: At) -> Any:
        level = self.levels[name]
        return self.values[name][at[level]] if level else self.values[name]

    def outcome(self, production: Production, at: At) -> Any:
        """Of a check or advice: true, false, unknown, or None where it does not apply."""
        result = self.results.get(production)
        return result[at[production.level]] if production.level and result else result

    def firing(self, production: Production, at: At) -> Firing:
        result = self.outcome(production, at)
        return (
            Firing(production, result.value, result) if type(result) is Match else Firing(production, result)
        )

    def origin(self, name: str, at: At) -> Firing | None:
        """The firing that gave a fact its value."""
        found = None
        for production in self.family.setters.get(name, ()):
            if production in self.results and (firing := self.firing(production, at)).value is not None:
                if type(firing.value) is not Unknown:
                    return firing
                found = found or firing
        return found

    def figure(self, name: str, at: At) -> Figure | None:
        level = self.levels[name]
        return self.layout.figures[level][at[level]].get(name)

    def _take_case(self, case: Case) -> None:
        for name, fact in case.carried.items():
            if case.train and name not in self.given:  # unknown there, with the causes to ask about
                self.values[name] = case.train.values[fact]
        for production in self.family.duty_stage if case.rows else ():
            rule = production.rule
            if rule.table and rule.id in case.rows:
                match = rule.table.rows[case.rows[rule.id]].matches[rule.sets.index(production.target)]
                self.results[production] = match
                if match.value is not None and production.target not in self.given:
                    self.values[production.target] = match.value
                    self._set.add(production.target)

    def _take_user_figure(self, name: str, side: str, value: Known) -> None:
        level, layout = self.levels.get(name), self.layout
        if not level:
            self.values[name] = value
            self.from_user.add((name, 0))
            return
        column = self.values[name] = list(self.values[name])
        for place in range(len(column)):
            if not side or (level == HUB and layout.sides[layout.positions[SHAFT][place]] == side):
                column[place] = value
                self.from_user.add((name, place))

    def _chain(self, stage: StageNetwork, size: int | None) -> None:
        productions, spans = stage.productions, self.layout.spans[size]

        def fire(number: int) -> None:
            production = productions[number]
            if production.level:
                self._fire_for_each(production, spans[production.level])
            elif production not in self.results:  # else its row was chosen as a reading
                self._fire_once(production)

        stage.network.run(stage.opening(self.given), fire)

    def _fire_once(self, production: Production) -> None:
        values, call = self.values, self._networks.call_of(production.logic)
        try:
            value = call.function(*call.arguments(values))
        except (ArithmeticError, ValueError):
            value = _incalculable(production)
        if type(value) is float and not math.isfinite(value):
            value = _incalculable(production)
        self.results[production] = value
        if type(value) is Match:
            value = value.value
        if value is not None and (target := production.target):
            values[target] = self._agreed(production, values[target], value) if target in self._set else value
            self._set.add(target)

    def _fire_for_each(self, production: Production, span: slice) -> None:
        if production.shortcut and _attempt(production, production.shortcut.on, self.values) is False:
            return
        target, places = production.target, len(self.layout.figures[production.level])
        is_whole = span.stop - span.start == places
        if self.from_user:
            results = self._results(production, span)
            results = [
                None if (target, i) in self.from_user else r for i, r in enumerate(results, span.start)
            ]
        else:
            results = self._results_as_before(production, span)
        if is_whole:
            self.results[production] = results
        else:
            self.results.setdefault(production, [None] * places)[span] = results
        if target:
            self._set_each(production, results, span)

    def _results_as_before(self, production: Production, span: slice) -> list[Any]:
        """The readings of one duty differ in a fact or two, so most rules meet the values that they just had."""
        values = production.logic.call.arguments(self.values)
        latest = self.layout.latest.get((production, span.start), ())
        for before, results in latest:
            if before == values:
                return results
        results = self._results(production, span)
        self.layout.latest[production, span.start] = ((values, results), *latest[: _REMEMBERED - 1])
        return results

    def _results(self, production: Production, span: slice) -> list[Any]:
        function, level, columns = production.logic.call.function, production.level, []
        count = len(range(span.start, span.stop))
        for name in production.logic.call.names:
            own, value = self.levels.get(name), self.values[name]
            if not own:
                columns.append([value] * count)
            elif own == level:
                columns.append(value[span])
            else:
                columns.append([value[place] for place in self.layout.positions[own][span]])
        if not columns:
            return [_attempt(production, function)] * count
        try:
            return list(map(function, *columns))
        except (ArithmeticError, ValueError):
            return [_attempt(production, function, *row) for row in zip(*columns, strict=True)]

    def _set_each(self, production: Production, results: list[Any], span: slice) -> None:
        target = production.target
        if production.rule.table:
            results = [result.value if type(result) is Match else result for result in results]
        column = self.values[target] = list(self.values[target])
        # A figure in the catalogue, or another rule, may have got there first.
        contested = target in self._set or target in self.family.catalogue.provides
        self._set.add(target)
        if not contested and None not in results:
            column[span] = results
            return
        for place, value in enumerate(results, span.start):
            if value is not None:
                held = column[place]
                is_blank = type(held) is Unknown and held.blank_of == target
                column[place] = value if is_blank else self._agreed(production, held, value)

    def _agreed(self, production: Production, held: Value, value: Value) -> Value:
        """Whichever rule fired first, the outcome is the same."""
        if isinstance(held, Unknown):
            return held.merge(value) if isinstance(value, Unknown) else value
        if isinstance(value, Unknown) or held == value:
            return held
        rules = [p.rule for p in self.family.setters[production.target] if p in self.results]
        names = " and ".join(f"'{rule.id}' ({rule.place.file})" for rule in rules)
        rivals = names if len(rules) > 1 else f"the catalogue and {names}"
        shown = " and ".join(
            sorted(map(self.family.vocabulary.quantities[production.target].show, (held, value)))
        )
        message = f"{rivals} set {production.target} differently: {shown}."
        raise RuleBaseError(
            [Finding("conflict", rules[-1].place, message, "Use `when` so that only one applies.")]
        )


def _attempt(production: Production, function: Any, *arguments: Any) -> Any:
    try:
        return function(*arguments)
    except (ArithmeticError, ValueError):
        return _incalculable(production)


def _incalculable(production: Production) -> Unknown:
    text = (
        f"The rule '{production.rule.id}' cannot be worked out with these figures, as when dividing by zero."
    )
    return Unknown(Cause("refer", production.target, text))
