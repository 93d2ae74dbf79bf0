"""Duties to start a search from: a family's most complete example, and the same stripped of all that binds."""

from collections.abc import Mapping
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from couplewise.editing.examples import examples_of
from couplewise.errors import InputError
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import Known
from couplewise.reviewing.diff.reaching import Reach, Sketch
from couplewise.reviewing.diff.trials import Duty, answer
from couplewise.selecting.application import Application
from couplewise.selecting.result import Result

Values = Mapping[str, Any]
_LIGHT = 0.3  # of the smallest size's rating
_ROUNDS = 12


class Seeds(NamedTuple):
    usual: Values
    loose: Values  # every size fits it, as far as that can be had, so any one input can be made to decide
    direct: Values  # the same with its factors given, so that changes to their tables are not in the way
    samples: Mapping[str, Known]  # a likely value for each input that an example gives


_SEEDS: WeakKeyDictionary[RuleBase, dict[str, Seeds]] = WeakKeyDictionary()


def seeds_of(base: RuleBase, family: str) -> Seeds:
    known = _SEEDS.setdefault(base, {})
    if family not in known:
        known[family] = _Grower(base, family).seeds()
    return known[family]


class _Grower:
    def __init__(self, base: RuleBase, family: str) -> None:
        self._base, self._family, self._inputs = base, base.families[family], base.vocabulary.inputs

    def seeds(self) -> Seeds:
        own, others = list[Values](), list[Values]()
        for example in examples_of(self._base):
            try:
                values = example.application(self._base).values
            except InputError:
                continue
            named = {name: v for name, v in values.items() if not self._inputs[name].names_the_drive}
            (own if example.family == self._family.id else others).append(named)
        own.sort(key=lambda values: (-sum(self._inputs[name].main for name in values), len(values)))
        # The first value wins, and only the family's own figures suit its sizes.
        samples = {name: value for values in reversed(own) for name, value in values.items()}
        reach = Reach(self._family, samples)
        starts = (self._completed(values, reach) for values in (*own, {}, *others))
        usual = next((values for values in starts if self._found(values)), own[0] if own else {})
        loose = self._lightened(self._stripped(usual))
        return Seeds(usual, loose, self._with_factors(loose), samples)

    def _with_factors(self, values: Values) -> Values:
        result = self._found(values)
        derived = {
            name: result.value(name) for name in self._family.setters if result and name in self._inputs
        }
        return {**values, **{name: value for name, value in derived.items() if isinstance(value, float)}}

    def _result(self, values: Values) -> Result | None:
        duty = Duty("generated", {})
        return answer(self._base, self._family.id, duty, Application(values=values), "builtin").result

    def _found(self, values: Values) -> Result | None:
        result = self._result(values)
        return result if result and result.found else None

    def _completed(self, values: Values, reach: Reach) -> Values:
        for _ in range(_ROUNDS):
            if not (result := self._result(values)) or not result.missing:
                break
            missing = result.missing[0]
            value = (
                missing.choices[0]
                if missing.choices
                else reach.sample(self._inputs[missing.input], Sketch(values))
            )
            values = {**values, missing.input: value}
        return values

    def _stripped(self, values: Values) -> Values:
        for name in [*reversed([*values]), *values]:  # twice, as one input may be there for another
            if self._found(fewer := {key: value for key, value in values.items() if key != name}):
                values = fewer
        return values

    def _lightened(self, values: Values) -> Values:
        levers = [name for name in values if self._inputs[name].vary and self._inputs[name].is_number]
        best = self._freedom(values)
        for _ in range(_ROUNDS):
            before = values
            for name, factor in ((name, factor) for name in levers for factor in (0.1, 0.5)):
                tried = {**values, name: float(f"{values[name] * factor:.2g}")}
                if self._inputs[name].range.holds(tried[name]) and (freedom := self._freedom(tried)) > best:
                    values, best = tried, freedom
            if values is before:
                break
        return values

    def _freedom(self, values: Values) -> tuple[int, float]:
        result = self._found(values)
        if not result or not result.assessment:
            return 0, 0.0
        sizes = range(len(result.run.layout.sizes))
        used = [
            m.check.utilisation or 0
            for m in result.assessment.made
            if m.production and m.production.rule.essential
        ]
        return sum(map(result.assessment.verdicts.fits, sizes)), -max([_LIGHT, *used])
