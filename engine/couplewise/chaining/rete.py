"""The durable-rules matcher. Its Rete network says which rule of a stage is ready to fire.

For the duty it also picks each table's row and makes the plain comparisons: see rete_values.py.
"""

import json
from collections import Counter
from collections.abc import Callable, Sequence

from couplewise.chaining.network import Fire, Pattern
from couplewise.chaining.rete_values import ValueRules
from couplewise.chaining.rulesets import LOCK, STATE, Ruleset
from couplewise.model.family import Family
from couplewise.model.productions import Call, Logic

# Measured limits: a rule with over 16 conditions never fires, 65 rules on one fact are an error,
# and so are a few thousand conditions in a ruleset. These keep well inside them.
_CONDITIONS_PER_RULE = 12
_RULES_PER_FACT = 24
_CONDITIONS_PER_RULESET = 200


class Rete:
    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._own_rules = len(patterns)
        self._patterns = _split(patterns)
        self._messages: dict[
            str, list[tuple[Ruleset, str]]
        ] = {}  # for each fact: a ruleset, and what to tell it
        rules: dict[int, Sequence[str]] = {}
        weight = 0
        for number, (facts, _) in enumerate(self._patterns):
            if weight + len(facts) > _CONDITIONS_PER_RULESET:
                self._add_ruleset(rules)
                rules, weight = {}, 0
            rules[number] = facts
            weight += len(facts)
        if rules:
            self._add_ruleset(rules)

    @staticmethod
    def duty_calls(family: Family) -> Callable[[Logic], Call]:
        with LOCK:
            rules: ValueRules = family.vocabulary.matchers.setdefault(Rete, ValueRules())
            rules.take_in(production.logic for production in family.duty_stage)
        return rules.call_of

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        started: set[Ruleset] = set()
        with LOCK:
            try:
                fresh: Sequence[str] = facts
                while fresh:
                    ready = self._assert(fresh, started)
                    for rule in ready:
                        if rule < self._own_rules:
                            fire(rule)
                    fresh = [self._patterns[rule].asserts for rule in ready]
            finally:
                for ruleset in started:
                    ruleset.forget()

    def _assert(self, facts: Sequence[str], started: set[Ruleset]) -> list[int]:
        """The rules that these facts make ready."""
        batches: dict[Ruleset, list[str]] = {}
        for fact in facts:
            for ruleset, message in self._messages.get(fact, ()):
                batches.setdefault(ruleset, []).append(message)
        started.update(batches)
        return [rule for ruleset, messages in batches.items() for rule in ruleset.tell(messages)]

    def _add_ruleset(self, rules: dict[int, Sequence[str]]) -> None:
        """A fact that many rules wait for is asserted under several symbols."""
        uses: Counter[str] = Counter()
        symbols: dict[tuple[str, int], str] = {}

        def symbol(fact: str) -> str:
            uses[fact] += 1
            return symbols.setdefault((fact, uses[fact] // _RULES_PER_FACT), f"fact{len(symbols)}")

        ruleset = Ruleset(
            {number: [{"settled": symbol(f)} for f in facts] for number, facts in rules.items()}
        )
        for (fact, _), name in symbols.items():
            message = json.dumps({"sid": STATE, "id": name, "settled": name})
            self._messages.setdefault(fact, []).append((ruleset, message))


def _split(patterns: Sequence[Pattern]) -> list[Pattern]:
    """A long rule waits for relays, each of which waits for a part of its facts. The relays come last."""
    rules: list[Pattern] = []
    relays: list[Pattern] = []
    for facts, asserts in patterns:
        while len(facts) > _CONDITIONS_PER_RULE:
            relays.append(Pattern(facts[:_CONDITIONS_PER_RULE], f"relay {len(relays)}"))
            facts = [*facts[_CONDITIONS_PER_RULE:], relays[-1].asserts]
        rules.append(Pattern(facts, asserts))
    return rules + relays
