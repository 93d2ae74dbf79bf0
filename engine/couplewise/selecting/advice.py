"""The advice that fired in a run, with its figures filled in."""

from collections.abc import Iterable
from typing import NamedTuple

from couplewise.chaining.run import Run
from couplewise.compiling.layout import At
from couplewise.compiling.productions import Production
from couplewise.compiling.rules import PLACEHOLDER
from couplewise.compiling.values import Unknown, Value
from couplewise.justifying.checks import why_unknown
from couplewise.wording import in_sentence

# These change the status, so they are not dropped when something in them is unknown.
_BINDING = ("provisional", "refer", "not_applicable")


class Advice(NamedTuple):
    effect: str
    text: str
    production: Production
    at: At


def advice_at(run: Run, productions: Iterable[Production], at: At) -> list[Advice]:
    found, vocabulary = [], run.family.vocabulary
    for production in productions:
        outcome = run.outcome(production, at)
        if outcome is None:
            continue
        rule = production.rule
        if outcome is True:
            values = {name: run.value(name, at) for name in rule.body_reads}
            if rule.effect in (*_BINDING, "refuse") or Unknown not in map(type, values.values()):
                found.append(Advice(rule.effect, _filled(run, rule.advice, values), production, at))
        elif rule.effect in _BINDING:
            text = f"Cannot tell whether this applies: {in_sentence(rule.title)} ({why_unknown(outcome, vocabulary)})."
            found.append(Advice("provisional", text, production, at))
    return found


def _filled(run: Run, template: str, values: dict[str, Value]) -> str:
    parts = PLACEHOLDER.split(template)
    for index in range(1, len(parts), 2):
        quantity, value = run.family.vocabulary.quantities[parts[index]], values[parts[index]]
        # A user's own figure is repeated in full; a derived one is rounded.
        digits = 6 if quantity.name in run.given or "." in quantity.name else 4
        parts[index] = (
            f"the {in_sentence(quantity.title)}" if type(value) is Unknown else quantity.show(value, digits)
        )
    return "".join(parts)
