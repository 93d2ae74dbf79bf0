"""Duties to start a search from: examples that use certain rules, stripped of all else that binds."""

from collections.abc import Collection, Iterator
from functools import cached_property, lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from couplewise.editing.examples import examples_of, reached
from couplewise.errors import InputError
from couplewise.model.productions import Production
from couplewise.model.quantities import SHAFT_DIAMETER, Input
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import Known
from couplewise.reviewing.diff.sweeping import Inputs
from couplewise.reviewing.diff.trials import quick_results
from couplewise.selecting.application import Application
from couplewise.selecting.result import Result

_LIGHT = 0.3  # of the smallest size's rating
_ROUNDS = 8
_MOST_EXAMPLES = 2  # to start from
_MOST_BORROWED = 25  # examples of other families that are looked at


class Wanted(NamedTuple):
    """What a starting duty must do."""

    rules: frozenset[str] = frozenset()  # the ids of those that must apply
    design: str = ""  # of the size that it gets


class StartingDuties:
    def __init__(self, base: RuleBase, family: str) -> None:
        self._base, self._family, self._inputs = base, base.families[family], base.vocabulary.inputs
        self._uses: dict[frozenset[tuple[str, Known]], Wanted | None] = {}
        self._found: dict[Wanted, list[Inputs]] = {}

    def that(self, wanted: Wanted) -> list[Inputs]:
        """Where no example uses the rules, a plain duty is given the inputs that they read."""
        if wanted not in self._found:
            fitting = (inputs for inputs in self._likely(wanted) if self._does(inputs, wanted))
            # A later design, such as one with a spacer, is best reached by a duty that leaves most sizes open.
            is_later_design = wanted.design not in ("", next(iter(self._family.designs.values()), ""))
            found = []
            for example in islice(fitting, _MOST_EXAMPLES * (3 if is_later_design else 1)):
                start = self._unequal(self._lightened(self._stripped(example, wanted), wanted), wanted)
                found += [start] * (start not in found)
            if is_later_design:
                found = sorted(found, key=self._room, reverse=True)[:_MOST_EXAMPLES]
            if not found and wanted != Wanted():
                found = [self._with_inputs_of(wanted.rules, plain) for plain in self.that(Wanted())[:1]]
            self._found[wanted] = found or [self._with_main_inputs()]
        return self._found[wanted]

    def with_factors_given(self, inputs: Inputs) -> Inputs:
        """Then a change to the tables of factors is not in the way of another."""
        result = self.result(inputs)
        derived = {
            name: result.value(name) for name in self._family.setters if result and name in self._inputs
        }
        factors = {n: v for n, v in derived.items() if isinstance(v, float) and not self._inputs[n].unit}
        return {**inputs, **factors}

    def result(self, inputs: Inputs) -> Result | None:
        results = quick_results(self._family, Application(values=inputs))
        return results[-1] if results else None

    def sample(self, given: Input) -> Known:
        """A likely value: the first that an example gives."""
        for _, inputs in self._examples:
            if given.name in inputs:
                return inputs[given.name]  # type: ignore[no-any-return]
        if given.is_number:
            return next((n for n in (10.0, 1.0, given.range.high) if given.range.holds(n)), given.range.low)
        return True if given.type == "yes/no" else next(iter(given.choices), given.name)

    def _likely(self, wanted: Wanted) -> list[Inputs]:
        """The family's own examples, as their figures suit its sizes; then some that may try a rule that it shares."""
        own = [inputs for family, inputs in self._examples if family == self._family.id]
        sharing = {f.id for f in self._base.families.values() if wanted.rules <= f.rules.keys()} - {
            self._family.id
        }
        others = [inputs for family, inputs in self._examples if family in sharing]
        productions = [p for p in self._family.productions if p.rule.id in wanted.rules]
        needed = {name for p in productions for name in (*p.asks_given, *p.reads)}
        others.sort(key=lambda inputs: -len(needed.intersection(inputs)))
        return own + others[:_MOST_BORROWED]

    @cached_property
    def _examples(self) -> list[tuple[str, Inputs]]:
        """Each with its family: this one's first, and the plainest first."""
        return sorted(_examples_of(self._base), key=lambda example: example[0] != self._family.id)

    def _does(self, inputs: Inputs, wanted: Wanted) -> bool:
        key = frozenset(inputs.items())
        if key not in self._uses:
            self._uses[key] = self._used_by(inputs)
        used = self._uses[key]
        return used is not None and wanted.rules <= used.rules and wanted.design in ("", used.design)

    def _used_by(self, inputs: Inputs) -> Wanted | None:
        """None if the duty gets no size."""
        result = self.result(inputs)
        if not result or not result.size:
            return None
        rules = {rule.id for rule, _ in reached(result)}
        if train := result.run.case.train:
            rules.update(p.rule.id for p, outcome in train.results.items() if outcome is not None)
        return Wanted(frozenset(rules), self._family.designs.get(result.size, ""))

    def _stripped(self, inputs: Inputs, wanted: Wanted) -> Inputs:
        for name in [*reversed([*inputs]), *inputs]:  # twice, as one input may be there for another
            fewer = {key: value for key, value in inputs.items() if key != name}
            if self._does(fewer, wanted):
                inputs = fewer
        return inputs

    def _lightened(self, inputs: Inputs, wanted: Wanted) -> Inputs:
        """Until as many sizes fit as can, so that any one input can be made to decide."""
        levers = [name for name in inputs if self._inputs[name].vary and self._inputs[name].is_number]
        best = self._room(inputs)
        for _ in range(_ROUNDS):
            before = inputs
            for name, factor in ((name, factor) for name in levers for factor in (0.1, 0.5)):
                tried = {**inputs, name: float(f"{inputs[name] * factor:.2g}")}
                if not self._inputs[name].range.holds(tried[name]):
                    continue
                if (room := self._room(tried)) > best and self._does(tried, wanted):
                    inputs, best = tried, room
            if inputs is before:
                break
        return inputs

    def _unequal(self, inputs: Inputs, wanted: Wanted) -> Inputs:
        """Two equal figures, such as the inertias of both sides, can hide a change in their ratio."""
        for (first, one), (second, other) in combinations(inputs.items(), 2):
            unit = self._inputs[first].unit
            if one == other and unit and unit == self._inputs[second].unit and not self._inputs[first].shaft:
                tried = {**inputs, second: float(f"{other * 3:.6g}")}
                inputs = tried if self._does(tried, wanted) else inputs
        return inputs

    def _room(self, inputs: Inputs) -> tuple[int, float]:
        """How many sizes fit, and how lightly the smallest of them is loaded."""
        result = self.result(inputs)
        if not result or not result.found or not result.assessment:
            return 0, 0.0
        fitting = sum(map(result.assessment.verdicts.fits, range(len(result.run.layout.sizes))))
        used = [share for made in result.assessment.checks_made if (share := made.check.utilisation)]
        return fitting, -sum(max(_LIGHT, share) for share in used) / max(len(used), 1)

    def _with_inputs_of(self, rules: Collection[str], inputs: Inputs) -> Inputs:
        productions = [p for p in self._family.productions if p.rule.id in rules]
        lacking = (name for name in self._inputs_read(productions) if name not in inputs)
        return {**inputs, **{name: self.sample(self._inputs[name]) for name in lacking}}

    def _inputs_read(self, productions: list[Production]) -> Iterator[str]:
        for production in productions:
            for name in (*production.asks_given, *production.reads):
                if name == SHAFT_DIAMETER:
                    yield next(iter(self._family.vocabulary.shafts.values()))
                elif name in self._inputs and name not in self._family.setters:
                    yield name

    def _with_main_inputs(self) -> Inputs:
        """For a rule base without a fitting example: replies to what the family asks."""
        inputs: dict[str, Known] = {}
        for _ in range(_ROUNDS):
            if not (result := self.result(inputs)) or not result.missing:
                break
            asked = result.missing[0]
            inputs[asked.input] = (
                asked.choices[0] if asked.choices else self.sample(self._inputs[asked.input])
            )
        return inputs


@lru_cache(maxsize=2)
def _examples_of(base: RuleBase) -> list[tuple[str, Inputs]]:
    declared, found = base.vocabulary.inputs, list[tuple[str, Inputs]]()
    for example in examples_of(base):
        try:
            values = example.application(base).for_family(example.family).values
        except InputError:
            continue
        texts = {name for name in values if declared[name].names_the_drive or declared[name].describes}
        found.append((example.family, {name: value for name, value in values.items() if name not in texts}))
    return sorted(found, key=lambda example: sum(-1 if declared[name].main else 3 for name in example[1]))
