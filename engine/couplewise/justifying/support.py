"""Walks back from a check to the assumed and borrowed figures that it rests on."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from couplewise.chaining.run import Run
from couplewise.chaining.size_agenda import SizeAgenda
from couplewise.model.citations import UNCERTAIN, Note
from couplewise.model.family import Family
from couplewise.model.layout import ANYWHERE, At
from couplewise.model.machine_list import MachineList
from couplewise.model.productions import Production
from couplewise.model.quantities import SHAFT, SHAFT_DIAMETER
from couplewise.model.remembering import remembered
from couplewise.model.rules import Rule
from couplewise.model.values import Unknown


class Ground(NamedTuple):
    """Something less than certain that a check rests on."""

    kind: Literal["assumed", "default", "uncertain"]  # a default is a figure taken as 'no such demand'
    name: str  # of the input; or the title of the rule or figure that has the note
    note: Note | None = None


class Support:
    """The walk through one run. Its checks share most of what they rest on, so each fact is followed once."""

    def __init__(self, run: Run) -> None:
        self._run, self._inputs = run, run.family.vocabulary.inputs
        # What comes through a gearbox is traced in the run of the whole train.
        self._has_train = bool(run.case.carried)
        self._doubtful = run.levels.keys() if self._has_train else _doubtful(run.sizes.agenda)
        self._known: dict[tuple[str, int], tuple[Ground, ...]] = {}

    def of_checks(self, checks: Iterable[Production], at: At) -> list[Ground]:
        found: tuple[Ground, ...] = ()
        for check in checks:
            if check in self._doubtful or self._has_train:
                found += _uncertain(check.rule.title, check.notes) + self._of_facts(check.reads, at)
        return list(dict.fromkeys(found)) if found else []

    def _of_facts(self, names: Iterable[str], at: At) -> tuple[Ground, ...]:
        found: tuple[Ground, ...] = ()
        known, levels, doubtful = self._known, self._run.levels, self._doubtful
        for name in names:
            if name not in doubtful:
                continue
            grounds = known.get(place := (name, at[levels[name]]))
            if grounds is None:
                grounds = known[place] = self._of_fact(name, at)
            if grounds:
                found = tuple(dict.fromkeys(found + grounds)) if found else grounds
        return found

    def _of_fact(self, name: str, at: At) -> tuple[Ground, ...]:
        run, vocabulary = self._run, self._run.family.vocabulary
        facts = run.facts(run.levels[name], at)
        if name in facts.users:
            return ()
        if name == SHAFT_DIAMETER:
            return self._of_facts([vocabulary.shafts[run.layout.sides[at[SHAFT]]]], at)
        if run.case.train and name in run.case.carried:
            in_train = Support(run.case.train)._of_facts([run.case.carried[name]], ANYWHERE)
            return tuple(ground for ground in in_train if ground.kind != "default")
        given = self._inputs.get(name)
        if given and name in run.given:
            return ()
        if firing := run.origin(name, at):
            if type(firing.value) is Unknown:  # that is an open point of its own
                return ()
            behind, rule = self._of_facts(firing.premises, at), firing.production.rule
            if not (notes := firing.notes):
                return behind
            return behind + _uncertain(
                vocabulary.quantities[name].title if len(rule.sets) > 1 else rule.title, notes
            )
        if given:
            if given.assumed is not None:
                return (Ground("assumed", name),)
            return (Ground("default", name),) if given.default is not None and given.is_number else ()
        figure = facts.figures.get(name)
        return _uncertain(vocabulary.quantities[name].title, figure.notes) if figure and figure.notes else ()


@remembered
def _doubtful(agenda: SizeAgenda) -> set[str | Production]:
    """The facts and checks that may rest on a ground. Most never can, and the walk passes them by."""
    family, vocabulary = agenda.family, agenda.family.vocabulary
    names: set[str | Production] = set(_doubtful_figures(family))
    for name, given in vocabulary.inputs.items():
        if name not in agenda.given and (
            given.assumed is not None or (given.is_number and given.default is not None)
        ):
            names.add(name)
    for production in agenda.in_order:
        if production.level and not names.isdisjoint(vocabulary.shafts.values()):
            names.add(SHAFT_DIAMETER)
        if (
            _may_be_uncertain(production.rule)
            or _uncertain("", production.notes)
            or not names.isdisjoint(production.reads)
        ):
            names.add(production.target or production)
    return names


@remembered
def _may_be_uncertain(rule: Rule) -> bool:
    """By a row of its table. A machine list may also take one machine for another."""
    if not rule.table or isinstance(rule.table, MachineList):
        return rule.table is not None
    return any(_uncertain("", match.notes) for row in rule.table.rows for match in row.matches if match.notes)


@remembered
def _doubtful_figures(family: Family) -> set[str]:
    tables = family.catalogue.tables
    figures = (item for table in tables for row in table.rows.values() for item in row.items())
    found = {name for name, figure in figures if figure.notes and _uncertain("", figure.notes)}
    # A figure that is looked up by another takes on that one's notes.
    linked = (table for table in tables if f"{table.of}.{table.by}" in found)
    return found | {quantity.name for table in linked for quantity in table.quantities.values()}


def _uncertain(title: str, notes: Iterable[Note]) -> tuple[Ground, ...]:
    return tuple([Ground("uncertain", title, note) for note in notes if note.basis in UNCERTAIN])


def facts_behind(run: Run, conclusions: Iterable[tuple[Production, At]]) -> set[str]:
    """Every fact that had a say in these, also by keeping a rule from applying."""
    seen: set[tuple[str, int]] = set()
    waiting = list(conclusions)
    while waiting:
        production, at = waiting.pop()
        firing = run.firing(production, at)
        for name in firing.premises if firing.value is None else (*firing.premises, *production.asks_given):
            if name == SHAFT_DIAMETER:
                name = run.family.vocabulary.shafts[run.layout.sides[at[SHAFT]]]
            if (place := (name, at[run.levels.get(name, 0)])) not in seen:
                seen.add(place)
                waiting += [
                    (setter, at) for setter in run.family.setters.get(name, ()) if run.was_tried(setter)
                ]
    return {name for name, _ in seen}
