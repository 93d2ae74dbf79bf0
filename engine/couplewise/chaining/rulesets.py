"""The one door to the engine of durable-rules.

It is used without a `Host`, whose timer threads race with the caller. Our rules fire outside the
library's actions, so it has no exception of ours to swallow.
"""

import json
import re
import threading
import weakref
from collections.abc import Mapping
from decimal import Decimal
from itertools import count
from typing import Any

import durable_rules_engine as durable

LOCK = threading.RLock()  # the library's state is global
_STATE = "run"
_NAMES = count()
_compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_TEXT_OR_EXPONENT = re.compile(r'"(?:[^"\\]|\\.)*"|\d[\d.]*e[-+]\d+')
# The library frees memory that it never set if a ruleset got facts and fired nothing, so one rule always fires.
_START = "start"
_START_FACT = json.dumps({"sid": _STATE, "id": _START, "settled": _START})


class Ruleset:
    """Numbered rules, each a condition on one fact."""

    def __init__(self, rules: Mapping[int, Mapping[str, Any]]) -> None:
        definition = {str(number): {"all": [{"c0": condition}]} for number, condition in rules.items()}
        definition[_START] = {"all": [{"c0": {"settled": _START}}]}
        with LOCK:
            self._handle = durable.create_ruleset(f"couplewise{next(_NAMES)}", written(definition))
        self._is_started = False
        weakref.finalize(self, _delete, self._handle).atexit = False

    def ask(self, values: Mapping[str, Any]) -> list[int]:
        """The rules that one fact with these values fires. It is retracted again."""
        fact, fired = written({"sid": _STATE, "id": "values", **values}), []
        with LOCK:
            facts = f"[{fact}]" if self._is_started else f"[{fact},{_START_FACT}]"
            self._is_started = True
            _, state = durable.assert_facts(self._handle, facts)
            first = durable.start_action_for_state(self._handle, state)
            action = first[1] if first else None
            while action:  # {"<rule>": {the facts that matched}}
                if (rule := action[2 : action.index('"', 2)]) != _START:
                    fired.append(int(rule))
                action = durable.complete_and_start_action(self._handle, state)
            durable.retract_fact(self._handle, fact)
        return fired


def written(data: Any) -> str:
    """JSON in which no number has an exponent: the library would match it with nothing."""
    text = _compact(data)
    return _TEXT_OR_EXPONENT.sub(_in_full, text) if "e-" in text or "e+" in text else text


def _in_full(found: re.Match[str]) -> str:
    if found[0].startswith('"'):
        return found[0]
    return f"{Decimal(found[0]):f}" + ".0" * ("e+" in found[0])


def _delete(handle: int) -> None:
    with LOCK:
        durable.delete_ruleset(handle)
