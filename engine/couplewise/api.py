"""The calls for Python programs."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from couplewise.chaining.matcher import Engine
from couplewise.loading import Rules, load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.alternatives import Alternatives, alternatives_in
from couplewise.selecting.application import Application, Typed, load_application, read_application
from couplewise.selecting.selection import Selection, check_in, select_in

Inputs = Mapping[str, Typed] | Application | os.PathLike[str]


def select(
    application: Inputs,
    *,
    families: Iterable[str] | str = (),
    rules: Rules = None,
    engine: Engine | None = None,
    approved_only: bool = False,
) -> Selection:
    """The smallest size that passes, in each family or in those named.

    Raises InputError for an application that is refused, and RuleBaseError for faulty rules.
    """
    rule_base = load_rules(rules)
    named = [families] if isinstance(families, str) else families or ()
    return select_in(rule_base, _application(application, rule_base), named, engine, approved_only)


def check(
    application: Inputs,
    *,
    family: str | None = None,
    size: str,
    rules: Rules = None,
    engine: Engine | None = None,
    approved_only: bool = False,
) -> Selection:
    """Holds an installed size against the application; the one result has a `verdict`.

    Without a family, it is found from the size as stamped.
    """
    rule_base = load_rules(rules)
    return check_in(rule_base, _application(application, rule_base), family, str(size), engine, approved_only)


def alternatives(
    application: Inputs | None = None,
    *,
    size: str,
    family: str | None = None,
    rules: Rules = None,
    engine: Engine | None = None,
) -> Alternatives:
    """The sizes in other families that could replace an installed one. A duty is optional."""
    rule_base = load_rules(rules)
    return alternatives_in(rule_base, _application(application or {}, rule_base), family, str(size), engine)


def _application(inputs: Inputs, rule_base: RuleBase) -> Application:
    if isinstance(inputs, Application):
        return inputs
    if not isinstance(inputs, dict) and isinstance(inputs, os.PathLike):
        return load_application(Path(inputs), rule_base.vocabulary)
    return read_application(inputs, rule_base.vocabulary)
