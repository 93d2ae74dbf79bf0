"""Which matchers are installed, and the one that was asked for."""

import importlib.util
import sys
from functools import cache
from typing import Literal

from couplewise.chaining.network import Network
from couplewise.errors import InputError

Engine = Literal["durable", "builtin"]


@cache
def installed_engines() -> tuple[Engine, ...]:
    """The default comes first."""
    has_durable = sys.version_info < (3, 13) and importlib.util.find_spec("durable_rules_engine")
    return ("durable", "builtin") if has_durable else ("builtin",)


@cache
def network_type(engine: str | None) -> type[Network]:
    engine = engine or installed_engines()[0]
    if engine == "builtin":
        from couplewise.chaining.agenda import Agenda

        return Agenda
    if engine in installed_engines():
        from couplewise.chaining.rete import Rete

        return Rete
    if engine == "durable":
        cause = "durable-rules is not installed; it needs Python 3.11 or 3.12, and does not run on Windows"
        raise InputError.at("engine", f"{cause}. The builtin matcher gives the same results.")
    raise InputError.at("engine", f"there is no engine '{engine}'. Choose durable or builtin.")
