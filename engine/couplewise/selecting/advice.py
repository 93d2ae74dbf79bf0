"""The advice that fired in a run, with its figures filled in."""

from collections.abc import Sequence
from typing import NamedTuple

from couplewise.chaining.facts import Facts
from couplewise.chaining.run import Run
from couplewise.chaining.size_agenda import BINDING, DETAIL
from couplewise.justifying.checks import why_unknown
from couplewise.justifying.verdicts import Verdicts
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import SIZE
from couplewise.model.rules import PLACEHOLDER
from couplewise.model.values import Unknown
from couplewise.wording import in_sentence


class Advice(NamedTuple):
    effect: str
    production: Production
    at: At
    run: Run

    @property
    def text(self) -> str:
        run, rule, vocabulary = self.run, self.production.rule, self.run.family.vocabulary
        if type(outcome := run.outcome(self.production, self.at)) is Unknown:
            return f"Cannot tell whether this applies: {in_sentence(rule.title)} ({why_unknown(outcome, vocabulary)})."
        parts = PLACEHOLDER.split(rule.advice) if rule.body_reads else [rule.advice]
        for index in range(1, len(parts), 2):
            quantity, value = vocabulary.quantities[parts[index]], run.value(parts[index], self.at)
            # A given or printed figure is repeated in full; a derived one is rounded.
            digits = 6 if quantity.name in run.given or "." in quantity.name else 4
            parts[index] = (
                f"the {in_sentence(quantity.title)}"
                if type(value) is Unknown
                else quantity.show(value, digits)
            )
        return "".join(parts) + (
            self._size_without() if rule.names_size and self.production.level == SIZE else ""
        )

    def _size_without(self) -> str:
        """Names the next size that passes, and that this advice does not concern."""
        run, verdicts = self.run, Verdicts(self.run)
        for size in verdicts.fitting(self.at[SIZE] + 1):
            if run.outcome(self.production, (0, 0, size, 0)) is None:
                return f" Size {run.layout.sizes[size]} would take it."
        return ""


def advice_at(run: Run, productions: Sequence[Production], at: At) -> list[Advice]:
    """The productions are all of one level."""
    return advice_in(run, productions, run.facts(productions[0].level, at, DETAIL)) if productions else []


def advice_in(run: Run, productions: Sequence[Production], facts: Facts) -> list[Advice]:
    """As far as the rules have fired on these facts."""
    found: list[Advice] = []
    results = facts.results
    for production in productions:
        if production not in results:
            continue
        effect, at, scope = production.rule.effect, facts.at, facts.scope
        if results[production] is not True:
            # What changes the status is not dropped when something in it is unknown.
            if effect in BINDING:
                found.append(Advice("provisional", production, at, run))
        elif (
            effect in BINDING
            or effect == "refuse"
            or Unknown not in [type(scope[run.levels[n]][n]) for n in production.rule.body_reads]
        ):
            found.append(Advice(effect, production, at, run))
    return found
