"""Selects flexible shaft couplings by the makers' methods and shows its reasoning."""

from couplewise.api import alternatives, check, select
from couplewise.errors import CouplewiseError, InputError, RuleBaseError
from couplewise.justifying.checks import Check
from couplewise.loading import load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.conditions import conditions_of
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.selecting.why_not import why_not
from couplewise.version import __version__

__all__ = [
    "Check",
    "CouplewiseError",
    "InputError",
    "Result",
    "RuleBase",
    "RuleBaseError",
    "Selection",
    "__version__",
    "alternatives",
    "check",
    "conditions_of",
    "headroom_of",
    "load_rules",
    "select",
    "why_not",
]
