"""Works out the answers to the duties of a list, each only once.

The rules of all families do not fit in a processor's cache, but those of one do. So a lot of duties is
put to one family after another, which is quicker than taking the duties in turn.
"""

from collections import deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from couplewise.batch.answers import Answerer, Answers, ResultRow
from couplewise.batch.installed import Enquirer
from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.selecting.application import Application
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection

_KEPT = 500  # duties
_MOST_RUNS = 70  # that a duty holds in memory while it waits; one with many readings is finished in its turn


class _Begun:
    """A duty that some of the families have answered."""

    def __init__(self, application: Application, families: Iterable[Family]) -> None:
        self.application, self.unasked = _without_hints(application), deque(families)
        self.rows: dict[Result, ResultRow] = {}
        self.runs = 0


class Duties:
    def __init__(self, enquirer: Enquirer, answerer: Answerer) -> None:
        self._enquirer, self._answerer, self._families = enquirer, answerer, enquirer.asked
        self._free_text = enquirer.rule_base.vocabulary.free_text
        self._known: dict[object, Answers] = {}
        self._begun: dict[object, _Begun] = {}

    def work_ahead(self, applications: Iterable[Application], meanwhile: Callable[[], object]) -> None:
        """On a lot of duties that will be asked for next. `meanwhile` is called after each family."""
        self._begun.clear()
        for application in applications:
            if (key := self._key(application, {})) not in self._known:
                self._begun.setdefault(key, _Begun(application, self._families))
        waiting = list(self._begun.values())
        for _ in self._families:
            waiting = [duty for duty in waiting if self._goes_on(duty)]
            meanwhile()

    def answers(self, application: Application, installed: Mapping[str, str]) -> Answers:
        """A plant has the same duty many times over, under other names."""
        key = self._key(application, installed)
        if not (answers := self._known.pop(key, None)):
            if installed:
                answers = self._checked(_without_hints(application), installed)
            else:
                begun = self._begun.pop(key, None)
                answers = self._selected(begun or _Begun(application, self._families))
        if len(self._known) >= _KEPT:
            del self._known[next(iter(self._known))]  # the one that was used longest ago
        self._known[key] = answers
        return answers

    def _key(self, application: Application, installed: Mapping[str, str]) -> object:
        values = ((key, key in self._free_text or value) for key, value in application.understood.items())
        return frozenset(values), frozenset(application.inferred), frozenset(installed.items())

    def _goes_on(self, duty: _Begun) -> bool:
        try:
            self._ask_next_family(duty)
        except InputError:  # it is raised again in the duty's turn
            return False
        return duty.runs < _MOST_RUNS

    def _ask_next_family(self, duty: _Begun) -> None:
        results = self._enquirer.results_of(duty.unasked[0], duty.application)
        for result in results:
            duty.rows[result] = self._answerer.row_of(result)
            if result.verdicts:
                result.run.sizes.forget()
            duty.runs += 1 + (len(result.every_reading.outcomes) if result.every_reading else 0)
        duty.unasked.popleft()

    def _selected(self, duty: _Begun) -> Answers:
        while duty.unasked:
            self._ask_next_family(duty)
        return self._answers_of(self._enquirer.selection_of(duty.application, duty.rows), duty.rows)

    def _checked(self, application: Application, installed: Mapping[str, str]) -> Answers:
        answers = Answers([], [])
        for selection in self._enquirer.selections(application, installed):
            more = self._answers_of(selection, {one: self._answerer.row_of(one) for one in selection})
            answers.results.extend(more.results)
            answers.couplings.extend(more.couplings)
        return answers

    def _answers_of(self, selection: Selection, rows: Mapping[Result, ResultRow]) -> Answers:
        answers = self._answerer.answers_of(selection, rows)
        for result in selection:
            result.discard()
        return answers


def _without_hints(application: Application) -> Application:
    """What its words hint at is a row's own, while the answers are shared by all with its duty."""
    return replace(application, hints={}) if application.hints else application
