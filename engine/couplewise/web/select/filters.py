"""The demands that narrow the families down by what they are like, each one click away."""

from typing import NamedTuple

from couplewise.model.quantities import Input
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import Known
from couplewise.selecting.application import Application
from couplewise.web.address import Address


class Filter(NamedTuple):
    label: str
    is_on: bool
    address: Address  # with it switched over


def filters_for(rule_base: RuleBase, address: Address, application: Application) -> dict[str, list[Filter]]:
    """By the title of each input that has choices; those of yes or no come under "Demands"."""
    filters: dict[str, list[Filter]] = {}
    for given in _demands_on_traits(rule_base):
        choices: dict[Known, str] = dict(given.choices.items()) or {True: given.title}
        for value, label in choices.items():
            is_on = application.values.get(given.name) == value
            switched = address.answering(given.name, "" if is_on else value)
            filters.setdefault(given.title if given.choices else "Demands", []).append(
                Filter(label, is_on, switched)
            )
    return filters


def _demands_on_traits(rule_base: RuleBase) -> list[Input]:
    """The inputs by which some rule sets a family aside for one of its traits."""
    vocabulary = rule_base.vocabulary
    traits = {quantity.name for quantity in vocabulary.traits}
    rules = (rule for rules in rule_base.rules.values() for rule in rules if rule.effect == "not_applicable")
    read = {name for rule in rules if traits.intersection(rule.reads) for name in rule.reads}
    return [
        given
        for name, given in vocabulary.inputs.items()
        if name in read and given.type in ("choice", "yes/no")
    ]
