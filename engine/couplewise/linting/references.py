"""Facts, names and files that rules count on and a family lacks."""

import ast
from collections.abc import Iterator, Sequence
from functools import partial

from couplewise.errors import Finding, Place
from couplewise.linting.conditions import ABSENT, KNOWN, Atom, applies
from couplewise.linting.findings import doubt, family_names
from couplewise.linting.scope import Scope, within_limits
from couplewise.model.family import Family
from couplewise.model.quantities import ELEMENT_NAME, HUB_NAME, INSTALLED, SHAFT_SIDE, SIZE_NAME, UNDER_TEST
from couplewise.model.rulebase import REQUIRED_TORQUE
from couplewise.model.rules import Rule
from couplewise.model.values import Unknown
from couplewise.reading.values.names import did_you_mean, similar


def unprovided(scope: Scope) -> Iterator[Finding]:
    """Each fact is reported at the first rule that reads it, once for all the families that lack it."""
    lacking: dict[tuple[Rule, str], list[str]] = {}

    def look_at(rule: Rule, family: Family, provided: set[str]) -> list[Finding]:
        names = [name for name in rule.reads if name not in provided]
        if names and _applies_to_catalogue(rule, family, scope):
            provided.update(names)
            for name in names:
                lacking.setdefault((rule, name), []).append(family.id)
        return []

    required = scope.vocabulary.reported.get(REQUIRED_TORQUE, "")
    for family in scope.whole_families:
        provided = _provided(family) | {required}
        for rule in sorted(family.rules.values(), key=lambda rule: rule.place):
            yield from within_limits(rule, partial(look_at, rule, family, provided))
        if required not in family.setters:
            fact = required or f"a quantity with `reported_as: {REQUIRED_TORQUE}`"
            message = f"no rule of the family works out the required torque ({fact})."
            yield Finding("no-required-torque", family.place, message, f"Add a formula that sets {fact}.")
    for (rule, name), families in lacking.items():
        mend = "Add a rule that sets it, or name the file that has one under `uses`."
        if "." in name:
            mend = "Add its column to a catalogue table, or list it under the family's `not_on_file`."
        place = rule.place.at(rule.kind if name in rule.body_reads else "when")
        yield Finding("unprovided-fact", place, f"nothing provides {name} in {family_names(families)}.", mend)


def unknown_names(scope: Scope) -> Iterator[Finding]:
    """A shared rule may name a size that only one of its families has."""
    first_pick = scope.vocabulary.reported.get("first_pick", "")
    for rule, families in scope.users.items():
        catalogues = [family.catalogue for family in families]
        if not families or not all(c.sizes and all(t.is_whole for t in c.tables) for c in catalogues):
            continue
        sizes = ("size", [size for catalogue in catalogues for size in catalogue.sizes])
        lists: dict[str, tuple[str, Sequence[str]]] = {
            SIZE_NAME: sizes,
            first_pick: sizes,
            ELEMENT_NAME: ("element", [name for catalogue in catalogues for name in catalogue.elements]),
            HUB_NAME: ("hub", [name for catalogue in catalogues for name in catalogue.hubs]),
            SHAFT_SIDE: ("shaft", list(scope.vocabulary.shafts)),
        }
        for fact, word, place in _words(rule) if lists.keys() & {*rule.reads, *rule.sets} else ():
            kind, names = lists.get(fact, ("", ()))
            if names and word not in names:
                message = f"there is no {kind} '{word}' in {family_names(family.id for family in families)}."
                mend = f"{did_you_mean(similar(word, set(names), 2))}The {kind}s are {', '.join(dict.fromkeys(names))}."
                yield Finding("unknown-reference", place, message, mend)


def unused_files(scope: Scope) -> Iterator[Finding]:
    rule_base = scope.rule_base
    if rule_base.incomplete or any(f.code in ("unknown-file", "repeated-id") for f in rule_base.findings):
        return  # the `uses` that names it may be what was lost
    used = {name for family in scope.families for name in family.files}
    for name in rule_base.files:
        if used and name not in used and (rule_base.rules[name] or rule_base.tables[name]):
            mend = f"Add `{name.rpartition('.')[0]}` under a family's `uses`, or move it into the family's folder."
            yield doubt(
                "unused-file", Place(name), "no family uses this file, so it has no effect.", mend, name
            )


def _provided(family: Family) -> set[str]:
    """A figure that the family's rules test with known() or absent() is optional on purpose."""
    found = {*family.vocabulary.inputs, *UNDER_TEST, *family.setters, *family.catalogue.provides}
    found.add(family.vocabulary.reported.get(INSTALLED, ""))
    formulas = [f for rule in family.rules.values() for f in (rule.when, rule.formula) if f and "." in f.text]
    for node in (node for formula in formulas for node in ast.walk(formula.tree)):
        match node:
            case ast.Call(func=ast.Name(id=test), args=[ast.Name(id=name)]) if "." in name:
                found.update([name] if test in (KNOWN, ABSENT) else [])
    return found | family.not_on_file.keys()


def _applies_to_catalogue(rule: Rule, family: Family, scope: Scope) -> bool:
    """A shared rule about bushes asks nothing of a family that has none."""
    on_file = []
    for name in rule.when.reads if rule.when else ():
        if scope.vocabulary.quantities[name].has_choices and name not in family.setters:
            rows = (row for table in family.catalogue.tables for row in table.rows.values() if name in row)
            if values := frozenset(v for row in rows if not isinstance(v := row[name].value, Unknown)):
                on_file.append(Atom("value", name, values))
    return scope.declared.case(applies(rule, scope.vocabulary), *on_file) is not None


def _words(rule: Rule) -> Iterator[tuple[str, str, Place]]:
    """Each free text that a rule compares a fact with or sets it to."""
    for key, formula in (("when", rule.when), (rule.kind, rule.formula)):
        for fact, word in formula.words if formula else ():
            yield fact, word, rule.place.at(key)
    if table := rule.table:
        for row in table.rows:
            for quantity, cell in zip(table.keys, row.conditions, strict=True):
                for choice in cell if isinstance(cell, frozenset) else ():
                    yield quantity.name, str(choice), row.row.place
            for result, match in zip(table.results, row.matches, strict=True):
                if isinstance(match.value, str):
                    yield result.name, match.value, row.row.place
