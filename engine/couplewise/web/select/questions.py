"""The questions that a page puts, each reply a link that adds it to the duty."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.presenting.figures import Figures
from couplewise.selecting.answering import checked
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.result import Missing, Result
from couplewise.selecting.savings import Reply, Saving
from couplewise.web.address import Address

_MOST_CHOICES = 48  # more are typed into a field


class Choice(NamedTuple):
    label: str
    address: Address


@dataclass
class Question:
    """Put once, however many families it concerns. The outcomes are those of the first."""

    key: str
    given: Input | None  # None for a figure of the installed coupling
    results: list[Result]
    choices: dict[str, list[Choice]] = field(default_factory=dict)  # by what they lead to
    typed: bool = False  # the reply is typed, and a choice only says how far it may go
    reason: str = ""
    instead: tuple[str, ...] = ()


class Questions:
    def __init__(self, address: Address, application: Application, figures: Figures) -> None:
        self._address, self._application, self._figures = address, application, figures

    def savings(self, results: Iterable[Result]) -> list[Question]:
        """Those whose reply would allow a smaller size, or a size where none is safe."""
        questions: dict[str, Question] = {}
        for result in results:
            for saving in result.savings:
                if saving.input in questions:
                    questions[saving.input].results.append(result)
                else:
                    questions[saving.input] = self._saving(result, saving)
        return list(questions.values())

    def needed(self, results: Iterable[Result]) -> list[Question]:
        """Those without which there is no size, or no verdict. The most asked comes first."""
        questions: dict[str, Question] = {}
        for result in results:
            for missing in _needed_by(result):
                if missing.key in questions:
                    questions[missing.key].results.append(result)
                else:
                    questions[missing.key] = self._missing(result, missing)
        return sorted(questions.values(), key=lambda question: -len(question.results))

    def _saving(self, result: Result, saving: Saving) -> Question:
        given = self._figures.vocabulary.inputs[saving.input.rpartition(".")[2]]
        # "Up to 48 mm" and "4 to 6" are no values, and another maker may draw the line elsewhere.
        is_range = bool(given.shaft) or given.type == "whole"
        question = Question(saving.input, given, [result], typed=is_range)
        for reply in sorted(saving.replies, key=lambda one: self._order(one, given)):
            title = given.choices.get(str(reply.inputs.get(saving.input))) if given.type == "choice" else None
            choice = self._choice(title or reply.label, reply.inputs)
            question.choices.setdefault(reply.size or "no size", []).append(choice)
        return question

    def _order(self, reply: Reply, given: Input) -> tuple[bool, int, bool, int]:
        """The smallest size first, and of the machines that lead to it the everyday ones."""
        if given.type != "machine":
            return reply.size is None, -reply.steps, False, 0
        machine = self._figures.vocabulary.machines.by_name.get(str(reply.inputs.get(given.name)))
        return reply.size is None, -reply.steps, not (machine and machine.everyday), len(reply.label)

    def _missing(self, result: Result, missing: Missing) -> Question:
        given = self._figures.vocabulary.inputs.get(missing.input)
        # The page's own controls say what the message's "Give …" does.
        reason = re.sub(rf"Give {re.escape(missing.key)}\b.*?\.(?: |$)", "", missing.message).strip()
        question = Question(missing.key, given, [result], reason=reason, instead=missing.instead)
        question.typed = not 0 < len(missing.choices) <= _MOST_CHOICES
        for value in () if question.typed else missing.choices:
            label = given.choices.get(str(value)) if given else None
            choice = self._choice(label or self._figures.fact(missing.input, value), {missing.key: value})
            question.choices.setdefault(_verdict_with(result, missing, value), []).append(choice)
        question.choices = dict(sorted(question.choices.items(), key=lambda group: group[0] != "passes"))
        if len(question.choices) > 1:  # the verdicts say more than the maker's classes
            question.reason = ""
        return question

    def _choice(self, label: str, inputs: Mapping[str, Known]) -> Choice:
        return Choice(label, self._address.replying(inputs, self._application))


def _needed_by(result: Result) -> list[Missing]:
    if result.installed:
        is_open = result.verdict == "undecided"
        typed = [missing for missing in result.questions if not missing.choices]
        return (typed or result.questions) if is_open else []
    # What can be bounded was tried under every reading, and comes back as a saving if a reply would help.
    tried = (
        [outcome.result for outcome in result.every_reading.outcomes] if result.every_reading else [result]
    )
    still_asked = next((one.missing for one in tried if one.missing and not result.safe), [])
    return [missing for missing in still_asked if not missing.choices]


def _verdict_with(installed: Result, missing: Missing, value: Known) -> str:
    enquiry = Enquiry(installed.method, "builtin", asked_by_name=True)
    application, verdict = installed.application.changed({missing.input: value}), "undecided"
    with suppress(InputError):  # the reply contradicts another input
        verdict = checked(enquiry, application, installed.run.layout.sizes[0], suggest=False).verdict
    return {"pass": "passes", "fail": "fails"}.get(verdict, "still open")
