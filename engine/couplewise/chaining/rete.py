"""The durable-rules matcher: each stage of a family is a ruleset, and its Rete network says what fires.

It talks to the library's engine without a `Host`, whose timer threads race with the caller.
Rules fire outside the library's actions, so it has no exception of ours to swallow.
"""

import json
import threading
import weakref
from collections import Counter
from collections.abc import Sequence
from itertools import count

import durable_rules_engine as durable

from couplewise.chaining.network import Fire, Pattern

# Measured limits: a rule with over 16 conditions never fires, 65 rules on one fact are an error,
# and so are a few thousand conditions in a ruleset. These keep well inside them.
_CONDITIONS_PER_RULE = 12
_RULES_PER_FACT = 24
_CONDITIONS_PER_RULESET = 200

_LOCK = threading.RLock()  # the library's state is global
_NAMES = count()
_RUN = "run"
# The library frees memory that it never set if a ruleset got facts and fired nothing, so one rule always fires.
_START = "start"
_START_MESSAGE = json.dumps({"sid": _RUN, "id": _START, "settled": _START})


class Rete:
    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._own_rules = len(patterns)
        self._patterns = _split(patterns)
        self._messages: dict[str, list[tuple[int, str]]] = {}  # for each fact: a ruleset, and what to tell it
        self._rulesets: list[int] = []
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
        weakref.finalize(self, _delete, self._rulesets).atexit = False

    def run(self, facts: tuple[str, ...], fire: Fire) -> None:
        started: set[int] = set()
        with _LOCK:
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
                    durable.delete_state(ruleset, _RUN)

    def _assert(self, facts: Sequence[str], started: set[int]) -> list[int]:
        """The rules that these facts make ready."""
        batches: dict[int, list[str]] = {}
        for fact in facts:
            for ruleset, message in self._messages.get(fact, ()):
                batches.setdefault(ruleset, []).append(message)
        ready = []
        for ruleset, messages in batches.items():
            if ruleset not in started:
                messages.append(_START_MESSAGE)
            _, state = durable.assert_facts(ruleset, f"[{','.join(messages)}]")
            started.add(ruleset)
            first = durable.start_action_for_state(ruleset, state)
            action = first[1] if first else None
            while action:  # {"<rule>": {the facts that matched}}
                if (rule := action[2 : action.index('"', 2)]) != _START:
                    ready.append(int(rule))
                action = durable.complete_and_start_action(ruleset, state)
        return ready

    def _add_ruleset(self, rules: dict[int, Sequence[str]]) -> None:
        """A fact that many rules wait for is asserted under several symbols."""
        uses: Counter[str] = Counter()
        symbols: dict[tuple[str, int], str] = {}

        def symbol(fact: str) -> str:
            uses[fact] += 1
            return symbols.setdefault((fact, uses[fact] // _RULES_PER_FACT), f"fact{len(symbols)}")

        definition = {
            str(number): {"all": [{f"c{i}": {"settled": symbol(fact)}} for i, fact in enumerate(facts)]}
            for number, facts in rules.items()
        }
        definition[_START] = {"all": [{"c0": {"settled": _START}}]}
        with _LOCK:
            ruleset = durable.create_ruleset(f"couplewise{next(_NAMES)}", json.dumps(definition))
        self._rulesets.append(ruleset)
        for (fact, _), name in symbols.items():
            message = json.dumps({"sid": _RUN, "id": name, "settled": name})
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


def _delete(rulesets: list[int]) -> None:
    with _LOCK:
        for ruleset in rulesets:
            durable.delete_ruleset(ruleset)
