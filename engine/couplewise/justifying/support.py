"""Walks back from a check to the assumed and borrowed figures that it rests on."""

from collections.abc import Iterable

from couplewise.chaining.run import Run
from couplewise.model.citations import UNCERTAIN, Note
from couplewise.model.layout import ANYWHERE, At
from couplewise.model.productions import Production
from couplewise.model.quantities import SHAFT, SHAFT_DIAMETER
from couplewise.model.values import Unknown


class Support:
    def __init__(self, run: Run, checks: Iterable[tuple[Production, At]]) -> None:
        self.run = run
        self.assumed: list[str] = []  # inputs that were assumed
        self.defaults: list[str] = []  # inputs that were taken as 'no such demand'
        self.uncertain: dict[Note, dict[str, None]] = {}  # with the titles of the rules or figures
        self._seen: set[tuple[str, int]] = set()
        for production, at in checks:
            self._note(production.rule.title, production.notes)
            for name in production.reads:
                self._follow(name, at)

    def _follow(self, name: str, at: At) -> None:
        run = self.run
        place = (name, at[run.levels[name]])
        if place in self._seen or place in run.from_user:
            return
        self._seen.add(place)
        vocabulary = run.family.vocabulary
        if name == SHAFT_DIAMETER:
            self._follow(vocabulary.shafts[run.layout.sides[at[SHAFT]]], at)
        elif run.case.train and name in run.case.carried:
            self._follow_into(run.case.train, run.case.carried[name])
        elif name in vocabulary.inputs and name in run.given:
            return
        elif firing := run.origin(name, at):
            # What could not be worked out is an open point of its own.
            if type(firing.value) is not Unknown:
                for premise in firing.premises:
                    self._follow(premise, at)
                rule = firing.production.rule
                self._note(
                    vocabulary.quantities[name].title if len(rule.sets) > 1 else rule.title, firing.notes
                )
        elif given := vocabulary.inputs.get(name):
            if given.assumed is not None:
                self.assumed.append(name)
            elif given.default is not None:
                self.defaults.append(name)
        elif figure := run.figure(name, at):
            self._note(vocabulary.quantities[name].title, figure.notes)

    def _follow_into(self, train: Run, fact: str) -> None:
        support = Support(train, ())
        support._follow(fact, ANYWHERE)
        self.assumed += [name for name in support.assumed if name not in self.assumed]
        self.uncertain |= support.uncertain

    def _note(self, title: str, notes: Iterable[Note]) -> None:
        for note in notes:
            if note.basis in UNCERTAIN:
                self.uncertain.setdefault(note, {})[title] = None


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
                    (setter, at) for setter in run.family.setters.get(name, ()) if setter in run.results
                ]
    return {name for name, _ in seen}
