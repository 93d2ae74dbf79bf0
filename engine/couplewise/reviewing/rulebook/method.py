"""A family's rules in the order in which an engineer would work through them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from couplewise.model.family import Family
from couplewise.model.quantities import SHAFT_DIAMETER
from couplewise.model.rules import Rule

_ENDS = ("refer", "not_applicable", "refuse")


class Part(NamedTuple):
    title: str
    rules: list[Rule]


def method_of(family: Family) -> list[Part]:
    """Every rule once, each after those that it rests on."""
    rules = sorted(family.rules.values(), key=lambda rule: rule.place)
    checks = [rule for rule in rules if rule.kind == "check"]
    advice = [rule for rule in rules if rule.kind == "advice"]
    seen: set[Rule] = set()

    def with_grounds(ends: Iterable[Rule]) -> Iterator[Rule]:
        for rule in ends:
            if rule not in seen:
                seen.add(rule)
                for name in premises(family, rule):
                    yield from with_grounds(setters(family, name))
                yield rule

    parts = {
        "From the duty to the rating": [rule for rule in checks if rule.essential],
        "Further checks": [rule for rule in checks if not rule.if_given],
        "Checks made only if their inputs are given": checks,
        "Where the method ends": [rule for rule in advice if rule.effect in _ENDS],
        "Other figures that are reported": [rule for rule in rules if rule.sets],
        "Open points, warnings and notes": advice,
    }
    ordered = [Part(title, list(with_grounds(ends))) for title, ends in parts.items()]
    return [part for part in ordered if part.rules]


def premises(family: Family, rule: Rule) -> list[str]:
    """The facts that a rule reads. The shaft under test stands for the inputs that give each shaft."""
    shafts = list(family.vocabulary.shafts.values())
    return list(
        dict.fromkeys(n for name in rule.reads for n in (shafts if name == SHAFT_DIAMETER else [name]))
    )


def setters(family: Family, name: str) -> list[Rule]:
    return sorted((production.rule for production in family.setters.get(name, ())), key=lambda r: r.place)
