"""The rulebook: one printable page, generated from the rules that run."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

from couplewise.editing.coverage import rules_reached_by
from couplewise.editing.examples import ExampleRun, examples_of, run_example
from couplewise.loading.approvals import approvals_of, family_digest, in_short
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.family import Family
from couplewise.model.quantities import Quantity
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.presenting.pages import render
from couplewise.reviewing.audit.auditing import Outcome, audit_catalogues
from couplewise.reviewing.rulebook import plain_words, rule_views
from couplewise.reviewing.rulebook.dependencies import diagrams_of
from couplewise.reviewing.rulebook.method import method_of
from couplewise.reviewing.rulebook.register import register_of
from couplewise.selecting.application import find_key
from couplewise.version import __version__
from couplewise.wording import in_sentence, listing, with_unit

Thing = Rule | CatalogueTable


def rulebook_html(rule_base: RuleBase, families: Iterable[str] = (), engine: str | None = "builtin") -> str:
    """Of all families, or those named. Raises RuleBaseError if an audit or the approvals cannot be read."""
    return render(
        "rulebook.html", book=_Book(rule_base, list(families), engine), views=rule_views, words=plain_words
    )


class _Book:
    """What the template prints. Rules and tables are numbered, as links do not work on paper."""

    def __init__(self, rule_base: RuleBase, named: list[str], engine: str | None) -> None:
        self.rule_base, self.version = rule_base, __version__
        self.families = rule_base.families_named(named) or list(rule_base.families.values())
        self.approvals = approvals_of(rule_base)
        open_in = {family: set(rule_base.warnings_of(family)) for family in rule_base.families.values()}
        affected = {warning: [f for f in open_in if warning in open_in[f]] for warning in rule_base.warnings}
        # One that belongs to no family may have been meant for any.
        self.warnings = [
            (in_short(warning), shown)
            for warning, users in affected.items()
            if (shown := [family for family in users if family in self.families]) or not users
        ]
        self.outcomes = audit_catalogues(rule_base, named, engine)
        self.register = register_of(self.families)
        self.methods = {family: method_of(family) for family in self.families}
        self.users: dict[Thing, list[Family]] = {}
        for family in self.families:
            for thing in self._things(family):
                self.users.setdefault(thing, []).append(family)
        shared = sorted((t for t, users in self.users.items() if len(users) > 1), key=lambda t: t.place)
        self.shared = [
            (rule_base.files[file].get("title", file), list(things))
            for file, things in groupby(shared, lambda thing: thing.place.file)
        ]
        self.labels: dict[Thing, str] = {thing: f"S{number}" for number, thing in enumerate(shared, 1)}
        for chapter, family in enumerate(self.families, 1):
            own = [thing for thing in self._things(family) if not self.is_shared(thing)]
            self.labels |= {thing: f"{chapter}.{number}" for number, thing in enumerate(own, 1)}
        order = {family.id: index for index, family in enumerate(self.families)}
        examples = [example for example in examples_of(rule_base) if example.family in order or not named]
        examples.sort(key=lambda example: order.get(example.family, len(order)))
        self.runs = dict(enumerate((run_example(rule_base, example, engine) for example in examples), 1))
        self._reaching: dict[Rule, list[int]] = {}
        for family in self.families:
            for number, run in self.runs_of(family).items():
                for rule in rules_reached_by(rule_base, run).intersection(family.rules.values()):
                    self._reaching.setdefault(rule, []).append(number)

    diagrams = staticmethod(diagrams_of)

    def is_shared(self, thing: Thing) -> bool:
        return len(self.users[thing]) > 1

    def digest(self, family: Family) -> str:
        return family_digest(self.rule_base, family)

    def view(self, thing: Thing) -> dict[str, Any]:
        """With the rows marked that the audit names."""
        family = self.users[thing][0]
        # The rows of an audit's own table are not those of the ratings that it is held against.
        outcomes = (outcome for outcome in self.outcomes if not outcome.audit.printed)
        found = (found for outcome in outcomes for found in outcome.findings if found.table is thing)
        marked = {rule_views.row_position(finding.place) for finding in found}
        if isinstance(thing, CatalogueTable):
            view = rule_views.table_view(family, thing, marked)
        else:
            view = rule_views.rule_view(family, thing, marked, as_shared=self.is_shared(thing))
        return view | {"has_marks": bool(marked), "is_rule": isinstance(thing, Rule)}

    def names(self, families: Iterable[Family]) -> str:
        names = [family.name for family in families]
        others = [family.name for family in self.families if family.name not in names]
        if len(names) > 2 * len(others) + 1:
            return f"all but {listing(others)}" if others else "all families"
        return listing(names)

    def runs_of(self, family: Family) -> dict[int, ExampleRun]:
        return {number: run for number, run in self.runs.items() if run.example.family == family.id}

    def reaching(self, rule: Rule, family: Family | None = None) -> list[tuple[int, int]]:
        """The numbers of the examples that exercise a rule, as runs from first to last."""
        own = self.runs_of(family) if family else self.runs
        numbers = [number for number in self._reaching.get(rule, ()) if number in own]
        spans = [[n for _, n in span] for _, span in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
        return [(span[0], span[-1]) for span in spans]

    def outcomes_of(self, family: Family) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.family is family]

    def symbols(self, family: Family) -> list[rule_views.Legend]:
        rules = [rule for rule in family.rules.values() if plain_words.uses_symbols(rule, family)]
        names = [name for rule in rules for name in (*rule.sets, *rule.body_reads)]
        return sorted(rule_views.legend_of(names, family), key=lambda entry: entry.symbol.casefold())

    def sources(self, family: Family) -> list[str]:
        return sorted({str(thing.source.document) for thing in self._things(family)})

    def duty(self, run: ExampleRun) -> str:
        """An example's inputs by their titles."""
        parts = [f"installed size {run.example.size}"] * bool(run.example.size)
        for key, text in run.example.given.items():
            if found := find_key(key, self.rule_base.vocabulary):
                quantity, side = found
                key = f"{in_sentence(quantity.title)}{f' ({side} shaft)' * bool(side)}"
                text = _as_typed(text, quantity)
            parts.append(f"{key} {text}")
        return "; ".join(parts)

    def expectation(self, run: ExampleRun) -> str:
        expect, quantities = run.example.expect, self.rule_base.vocabulary.quantities
        family = self.rule_base.families.get(run.example.family)
        parts = [expect["status"].replace("_", " ")] if "status" in expect else []
        parts += [f"{key} {expect[key]}" for key in ("size", "element") if key in expect]
        for name, text in expect.get("values", {}).items():
            quantity = quantities.get(name)
            parts.append(f"{in_sentence(quantity.title)} {_as_typed(text, quantity)}" if quantity else name)
        rules = family.rules if family else {}
        if stops := [
            in_sentence(rules[name].title) if name in rules else name for name in expect.get("fails", ())
        ]:
            parts.append(f"the size that fails does so on {listing(stops)}")
        return "; ".join([*parts, *(f"says “{words}”" for words in expect.get("says", ()))])

    def _things(self, family: Family) -> list[Thing]:
        return [*(rule for part in self.methods[family] for rule in part.rules), *family.catalogue.tables]


def _as_typed(text: str, quantity: Quantity) -> str:
    """A bare number has the quantity's own unit."""
    bare = text.lstrip("-").replace(".", "", 1).isdecimal()
    return with_unit(text, quantity.unit) if bare else quantity.show(text)
