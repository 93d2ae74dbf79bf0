"""The two matchers, which pick the rows of a duty's tables and make its plain comparisons."""

import importlib.util
import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Literal

from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.productions import Call, Logic

Engine = Literal["durable", "builtin"]
# Gives each of a family's rules on the duty the function in which this matcher decides.
Matcher = Callable[[Family, Sequence[Logic]], list[Call]]


@cache
def installed_engines() -> tuple[Engine, ...]:
    """The default comes first."""
    has_durable = sys.version_info < (3, 13) and importlib.util.find_spec("durable_rules_engine")
    return ("durable", "builtin") if has_durable else ("builtin",)


@cache
def matcher_named(engine: str | None) -> Matcher:
    engine = engine or installed_engines()[0]
    if engine == "builtin":
        return _builtin
    if engine in installed_engines():
        return _durable
    if engine == "durable":
        cause = "durable-rules is not installed; it needs Python 3.11 or 3.12, and does not run on Windows"
        raise InputError.at("engine", f"{cause}. The builtin matcher gives the same results.")
    raise InputError.at("engine", f"there is no engine '{engine}'. Choose durable or builtin.")


def _builtin(family: Family, logics: Sequence[Logic]) -> list[Call]:
    return [logic.call for logic in logics]


def _durable(family: Family, logics: Sequence[Logic]) -> list[Call]:
    from couplewise.chaining.rete_values import ValueRules
    from couplewise.chaining.rulesets import LOCK

    with LOCK:
        rules: ValueRules = family.vocabulary.matchers.setdefault(ValueRules, ValueRules())
        rules.take_in(logics)
        return [rules.call_of(logic) for logic in logics]
