"""Which families use each rule, and a solver for each of them."""

from collections.abc import Callable, Iterable, Iterator

from couplewise.errors import Finding
from couplewise.linting.solver import Solver, TooIntricateError
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule


class Scope:
    def __init__(self, rule_base: RuleBase) -> None:
        self.rule_base, self.vocabulary = rule_base, rule_base.vocabulary
        self.families = list(rule_base.families.values())
        self.whole_families = [family for family in self.families if family.id not in rule_base.damaged]
        self.users: dict[Rule, list[Family]] = {r: [] for rules in rule_base.rules.values() for r in rules}
        for family in self.families:
            for rule in family.rules.values():
                self.users[rule].append(family)
        self.declared = Solver(self.vocabulary)
        self._solvers = {family: Solver(self.vocabulary, family) for family in self.whole_families}

    def solver(self, family: Family) -> Solver:
        """What a damaged family's rules can give is not known."""
        return self._solvers.get(family, self.declared)

    def solvers(self, rule: Rule) -> list[Solver]:
        return list(dict.fromkeys(map(self.solver, self.users[rule]))) or [self.declared]


def within_limits(rule: Rule, check: Callable[[], Iterable[Finding]]) -> Iterator[Finding]:
    """A rule that cannot be checked is not passed as sound."""
    try:
        yield from check()
    except TooIntricateError:
        message = f"'{rule.id}' has too many cases to be checked."
        yield Finding("too-large", rule.place, message, "Split it into several simpler rules.")
