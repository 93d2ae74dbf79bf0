"""Looks for duties on both sides of a change, and for one whose recommendation it turns.

A duty is first made to reach the change. One input is then moved until a check on one size passes in
one rule base and fails in the other, and another until that size is the one that would be selected.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any

from couplewise.chaining.matcher import network_type
from couplewise.chaining.run import Run
from couplewise.errors import CouplewiseError
from couplewise.justifying.checks import check_at
from couplewise.justifying.verdicts import Verdicts, excess
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import HUB, SHAFT_DIAMETER, SHAFT_SIDE, Input
from couplewise.model.values import Unknown
from couplewise.reviewing.diff.changes import NEW, OLD, Focus
from couplewise.reviewing.diff.hindrances import figures_of, figures_read, hindrances, is_refused, spots
from couplewise.reviewing.diff.reaching import Chain, Reach, Sketch, between, ladder
from couplewise.reviewing.diff.seeds import seeds_of
from couplewise.reviewing.diff.trials import Bases, Duty, Trial, typed_text
from couplewise.selecting.application import Application

_MOST_RUNS = 1600  # for one change and family; about a second
_NEARLY_FULL = 0.99
_FINEST = 1e-8
# Runs a duty through both rule bases, and says whether the change turned its recommendation.
Attempt = Callable[[Duty], bool]


class DutySearch:
    def __init__(self, bases: Bases, family: str, focus: Focus, attempt: Attempt) -> None:
        self._bases, self._focus, self._attempt = bases, focus, attempt
        self._families = [base.families[family] for base in bases]
        self._family = self._families[focus.side]
        self._inputs = self._family.vocabulary.inputs
        self._seeds = seeds_of(bases[OLD], family)
        self._reach = Reach(self._family, self._seeds.samples)
        self._picker = self._family.vocabulary.picker("element")
        self._runs_left = _MOST_RUNS
        # A formula may raise one duty and lower another, so one duty is not enough for it.
        self._is_cell = focus.row is not None or not focus.rule

    def run(self, seen: set[Any], apart: bool = False) -> bool:
        """Whether a duty was found. `seen` keeps the other side of a change from repeating the work.

        `apart` starts from duties that rest on as little else as can be.
        """
        usual, loose, direct = map(Sketch, self._seeds[:3])
        focus, found = self._focus, False
        chains = self._reach.chains(focus) if focus.is_in(self._family) else []
        for seed in (direct, loose) if apart else (loose, usual) if focus.table else (usual, loose):
            # The usual duty gives the more telling case, but much else in it may be in the way.
            self._runs_left = _MOST_RUNS // 4 if seed is usual and self._is_cell else _MOST_RUNS
            for chain in chains or [()] * bool(focus.given or focus.ends):
                found |= self._from(seed, chain, seen)
                if found and self._is_cell:
                    return True
        return found

    def _from(self, seed: Sketch, chain: Chain, seen: set[Any]) -> bool:
        focus, found = self._focus, False
        subject = (focus.table or focus.rule, focus.table and focus.row, focus.unit, chain and chain[-1].key)
        for sketch in self._reach.sketches(seed, focus, chain):
            if self._runs_left < 0 or (found and not focus.ends):
                break
            if (key := (subject, *sorted(sketch.values.items()))) not in seen:
                seen.add(key)
                # Once one is found, the remaining sides of a band end are only tried.
                found |= self._along(sketch, chain) if chain and not found else self._try(sketch)
        return found

    def _along(self, sketch: Sketch, chain: Chain) -> bool:
        end = chain[-1]
        if self._focus.table:
            places = self._places(sketch)
            return any(self._on_size(self._completed(at, end), end, size) for at, size in places)
        sketch = self._completed(sketch, end)
        turned = self._try(sketch)
        if self._is_cell and (turned or self._is_hopeless(sketch)):
            return turned
        for variant in self._variants(sketch, chain):
            turned |= self._on_any_size(variant, end)
            if turned and self._is_cell:
                break
        return turned

    def _on_any_size(self, sketch: Sketch, end: Production) -> bool:
        runs = self._runs(sketch, None, end)
        if not runs or all(map(is_refused, runs)):
            return False
        own = runs[self._focus.side]
        sizes = own.layout.sizes
        if self._focus.row is not None:  # where the check reads the same figures, no lever can part them
            old, new = (figures_read(run, end) for run in runs)
            sizes = tuple(size for size in sizes if old.get(size) != new.get(size))
        old, new = (hindrances(run, end) for run in runs)
        if any(self._steered(sketch, size) for size in sizes if old.get(size) != new.get(size)):
            return True
        # Two sizes, in case another change is in the way at the first.
        fits = Verdicts(own).fits
        likely = sorted(sizes, key=lambda size: not fits(own.layout.sizes.index(size)))[:2]
        return any(self._moved(sketch, end, *pair) for pair in product(likely, self._levers(sketch, end)))

    def _is_hopeless(self, sketch: Sketch) -> bool:
        """The row lies where both methods have ended, or where no element suits, whatever the load."""
        trial = Trial.of(self._bases, self._duty(sketch), self._family.id)
        return all(
            result
            and (Verdicts(result.run).duty_failures() or (result.status == "refer" and not result.assessment))
            for result in (answer.result for answer in trial.answers)
        )

    def _places(self, sketch: Sketch) -> Iterator[tuple[Sketch, str]]:
        """Each size that has the changed figure, with the element that has it."""
        table, row = self._focus.table_in(self._family), self._focus.row
        if not table:
            return
        catalogue = self._family.catalogue
        place = None if row is None else [*table.row_places.values()][row]
        keys = {} if row is None else dict(zip(table.keys, [*table.rows][row], strict=True))
        for element in [keys["element"]] if "element" in keys else catalogue.elements:
            is_standard = element == catalogue.elements[0] and not (
                self._picker and self._picker.name in sketch.values
            )
            named = sketch if is_standard or not self._picker else sketch.at(self._picker.name, element)
            for size in catalogue.sizes_with(element):
                if keys.get("size", size) == size and (
                    not table.by
                    or any(
                        place in (None, f.row.place) for f in figures_of(self._family, size, element).values()
                    )
                ):
                    yield named, size

    def _on_size(self, sketch: Sketch, end: Production, size: str) -> bool:
        levers = self._levers(sketch, end)
        for lever in levers:
            marks = [sketch.at(lever.name, mark) for mark in self._marks(sketch, size, lever, end)]
            for marked in (marked for marked in marks if self._turns(marked, end, size)):
                if self._steered(
                    marked, size, beside=(lever.name, [mark.values[lever.name] for mark in marks])
                ):
                    return True
        if self._turns(sketch, end, size) and self._steered(sketch, size):
            return True
        return any(self._moved(sketch, end, size, lever) for lever in levers if not lever.shaft)

    def _marks(self, sketch: Sketch, size: str, lever: Input, end: Production) -> list[float]:
        """Where a check holds an input against the figure itself: its old and new value, and what lies between."""
        if not {lever.name, SHAFT_DIAMETER if lever.shaft else ""} & set(end.reads):
            return []
        old, new = (
            {
                (*key, isinstance(figure.value, tuple), value)
                for key, figure in figures_of(family, size, self._element(sketch, family)).items()
                if family.vocabulary.quantities[key[1]].unit == lever.unit
                for value in (figure.value if isinstance(figure.value, tuple) else [figure.value])
                if isinstance(value, float)
            }
            for family in self._families
        )
        moved = sorted({mark[-1] for mark in old ^ new})
        if not moved and lever.shaft:  # no bore moved, but a shaft is needed for any hub to be judged
            limits = {mark[-1] for mark in old if mark[1] in self._family.rests_on_checks and not mark[2]}
            return [limit + nudge for limit in sorted(limits) for nudge in (0, -0.5)]
        listed = sorted(
            {mark[-1] for mark in old | new if mark[2] and moved and moved[0] < mark[-1] < moved[-1]}
        )
        return [*(between(*pair) for pair in pairwise(moved)), *moved, *listed]

    def _moved(self, sketch: Sketch, end: Production, size: str, lever: Input) -> bool:
        """Walks away from the lever's value until the check turns, then closes in on the turn."""
        start = sketch.values.get(lever.name, lever.default if lever.assumed is None else lever.assumed)
        start = float(self._reach.sample(lever, sketch) if start is None else start)  # type: ignore[arg-type]
        first = self._state(sketch.at(lever.name, start), end, size)
        for sign in (1, -1):
            inside, outside = start, None
            for value in ladder(lever, start, sign):
                if (state := self._state(sketch.at(lever.name, value), end, size)) != first:
                    outside = value
                    break
                inside = value
            if outside is None:
                continue
            while state[OLD] == state[NEW] and abs(outside - inside) > _FINEST * abs(outside):
                value = between(inside, outside, lever.type == "whole")
                if value in (inside, outside) or self._runs_left < 0:
                    break
                state = self._state(sketch.at(lever.name, value), end, size)
                if state[OLD] == state[NEW]:
                    inside, outside = (value, outside) if state == first else (inside, value)
            if state[OLD] != state[NEW]:
                if self._steered(sketch.at(lever.name, value), size, (lever.name, [inside, outside])):
                    return True
            else:  # both turn at the same value; that is tried too, and counted
                self._try(sketch.at(lever.name, inside))
        return False

    def _steered(self, sketch: Sketch, size: str, beside: tuple[str, Sequence[float]] = ("", ())) -> bool:
        """Loads the duty until no smaller size will do. The values `beside` the turn are then tried as well."""
        for loaded in self._loaded(self._relieved(sketch, size), size):
            if self._try(loaded):
                for value in beside[1][:4]:
                    self._try(loaded.at(beside[0], value))
                return True
        return False

    def _relieved(self, sketch: Sketch, size: str) -> Sketch:
        """Where other checks stop the size in both rule bases, with the free numbers moved to ease them."""

        def overload(tried: Sketch) -> float:
            runs = self._runs(tried, size)
            return min(
                (excess(Verdicts(run).size_failures(0) + Verdicts(run).duty_failures()) for run in runs),
                default=math.inf,
            )

        best = overload(sketch)
        for name in (*sketch.values, *self._seeds.samples) if best else ():
            held = sketch.values.get(name, self._seeds.samples.get(name))
            if isinstance(held, float) and name in self._family.rests_on_checks and name not in sketch.fixed:
                for value in (float(f"{held * factor:.3g}") for factor in (0.1, 0.001, 10, 1000)):
                    if (
                        best
                        and self._runs_left > 0
                        and (eased := overload(sketch.offering(name, value))) < best
                    ):
                        sketch, best = sketch.offering(name, value), eased
        return sketch

    def _loaded(self, sketch: Sketch, size: str) -> Iterator[Sketch]:
        yield sketch
        essential = [check for check in self._family.checks if check.rule.essential]
        used = self._utilisation(sketch, size, essential)
        levers = {lever: None for check in essential for lever in self._levers(sketch, check)}
        for lever in (lever for lever in levers if used and lever.name in sketch.values):
            for factor in (_NEARLY_FULL / used, used / _NEARLY_FULL):
                loaded = sketch.at(lever.name, float(f"{sketch.values[lever.name] * factor:.3g}"))
                if 0.9 < self._utilisation(loaded, size, essential) <= 1:
                    yield loaded
        # Sizes of one rating may differ in the shafts that they take.
        for name in set(self._family.vocabulary.shafts.values()) - sketch.fixed:
            for run in self._runs(sketch, size)[self._focus.side :][:1]:
                checks = (
                    check_at(run, p, at)
                    for p in self._family.checks
                    if p.level == HUB
                    for at in run.layout.fits
                )
                unit = self._inputs[name].unit
                if bores := [
                    check.permitted for check in checks if check and check.permitted and check.unit == unit
                ]:
                    yield sketch.at(name, max(bores))

    def _utilisation(self, sketch: Sketch, size: str, checks: Sequence[Production]) -> float:
        runs = self._runs(sketch, size)
        made = [check_at(runs[self._focus.side], check, (0, 0, 0, 0)) for check in checks if runs]
        return max([check.utilisation or 0.0 for check in made if check], default=0.0)

    def _completed(self, sketch: Sketch, end: Production) -> Sketch:
        """With the inputs that the checks still ask for, the shafts aside."""
        ends = [end, *(check for check in self._family.checks if check.rule.essential)]
        if end.rule.effect == "provisional":  # which shows only where nothing else is assumed
            stated = {
                n: g.assumed
                for n, g in self._inputs.items()
                if n not in {*sketch.fixed, *self._family.setters}
            }
            sketch = sketch._replace(
                values={**{n: v for n, v in stated.items() if v is not None}, **sketch.values}
            )
        for _ in range(5):
            runs = self._runs(sketch, self._family.catalogue.sizes[0], end)[self._focus.side :][:1]
            outcomes = [run.outcome(p, at) for run in runs for p in ends for at in spots(run, p, 0)]
            causes = sorted(
                {c for o in outcomes if isinstance(o, Unknown) for c in o.causes if c.name in self._inputs}
            )
            wanted = [
                c
                for c in causes
                if c.name not in {*sketch.fixed, *sketch.values} and not self._inputs[c.name].shaft
            ]
            if not wanted:
                break
            name, choices = wanted[0].name, wanted[0].choices
            value = choices[0] if choices else self._reach.sample(self._inputs[name], sketch)
            sketch = sketch.offering(name, value)
        return sketch

    def _variants(self, sketch: Sketch, chain: Chain) -> Iterator[Sketch]:
        """A formula such as max(...) may give the same figure for all but some duties."""
        yield sketch
        formulas = [p for p in (chain[1:-1] if self._is_cell else chain[:1]) if p.rule.formula]
        facts = {n for p in formulas for n in p.reads} if self._is_cell else self._family.rests_on(formulas)
        for lever in (lever for lever in self._levers(sketch, chain[-1]) if lever.name in facts):
            held = sketch.values.get(lever.name, lever.assumed)
            for value in (held / 10, held * 10) if held else (self._reach.sample(lever, sketch),):
                if isinstance(value, float) and lever.range.holds(value) and self._runs_left > 0:
                    yield sketch.offering(lever.name, float(f"{value:.6g}"))

    def _levers(self, sketch: Sketch, end: Production) -> list[Input]:
        """The numbers that can be moved to make a check turn."""
        facts = self._family.rests_on([end])
        shaft_is_set = bool(sketch.fixed.intersection(self._family.vocabulary.shafts.values()))
        levers = [
            given
            for name, given in self._inputs.items()
            if given.is_number and name not in sketch.fixed
            if (given.shaft and SHAFT_DIAMETER in facts and not shaft_is_set)
            or (name in facts and (name in sketch.values or (given.default, given.assumed) != (None, None)))
        ]
        if SHAFT_SIDE not in facts:  # one shaft is as good as the other
            spare = [lever for lever in levers if lever.shaft][1:]
            levers = [lever for lever in levers if lever not in spare or lever.name in self._focus.facts]
        wanted = self._focus.facts if self._focus.unit else ()
        return sorted(levers, key=lambda g: (g.name not in wanted, not g.vary, g.name not in sketch.values))

    def _turns(self, sketch: Sketch, end: Production, size: str) -> bool:
        old, new = self._state(sketch, end, size)
        return bool(old != new)

    def _state(self, sketch: Sketch, end: Production, size: str) -> list[Any]:
        states = [
            hindrances(run, end).get(size) if size in run.family.catalogue.sizes else None
            for run in self._runs(sketch, size, end)
        ]
        return states or [None, None]

    def _runs(self, sketch: Sketch, size: str | None, end: Production | None = None) -> list[Run]:
        """Of one size or all, in both rule bases. Cheaper than a selection, and blind to refusals."""
        self._runs_left -= 2
        runs = []
        for family, read in zip(self._families, self._duty(sketch).read(self._bases), strict=True):
            if not isinstance(read, Application):
                return []
            layout = family.layout(self._element(sketch, family), None, size)
            try:
                run = Run(family, layout, read.values, read.given, {}, False, network_type("builtin"))
                run.try_sizes()
                for index in (
                    range(len(layout.sizes)) if end and end.level and end.rule.kind == "advice" else ()
                ):
                    run.detail(index)
            except CouplewiseError:
                return []
            runs.append(run)
        return runs

    def _element(self, sketch: Sketch, family: Family) -> str:
        picker, elements = self._picker, family.catalogue.elements
        named = picker.names.find(str(sketch.values.get(picker.name, ""))) if picker else None
        return str(
            next((e for e in elements if picker and named and picker.names.find(e) == named), elements[0])
        )

    def _duty(self, sketch: Sketch) -> Duty:
        typed = {
            name: sketch.values[name] for name in {**self._inputs, **sketch.values} if name in sketch.values
        }
        for name in self._focus.facts if self._focus.unit else ():
            if name in typed:
                typed[name] = f"{typed_text(typed[name])} {self._focus.unit}"
        return Duty("generated", typed, families=(self._family.id,))

    def _try(self, sketch: Sketch) -> bool:
        self._runs_left -= 8
        return self._attempt(self._duty(sketch))
