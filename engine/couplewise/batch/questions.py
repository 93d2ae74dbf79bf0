"""The open questions of a whole list, grouped so that one reply settles every row that shares it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.describing import Description
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.model.vocabulary import Vocabulary
from couplewise.selecting.application import find_key
from couplewise.selecting.result import Result
from couplewise.wording import in_sentence, listing

_EXAMPLES = 3
_WITH_A_DIGIT = re.compile(r"\S*\d\S*")


class Asked(NamedTuple):
    """One open question about one coupling."""

    key: str
    replies: tuple[tuple[str, int], ...] = ()  # each as the user would write it, with the sizes that it saves
    has_no_size: bool = False
    is_elsewhere: bool = False  # it could only make the sizes of other families smaller


@dataclass
class Question:
    about: str  # what a reply goes by: some words of a description, a machine, or an input
    text: str
    differs_by_row: bool = False  # so it needs a column, not a reply
    asks_for_a_machine: bool = False  # any machine, so that no reply can be suggested
    rows: list[int] = field(default_factory=list)
    examples: list[str] = field(default_factory=list)  # of the descriptions concerned
    smaller: int = 0  # couplings that a reply could make smaller
    elsewhere: int = 0  # couplings that it could make smaller in other families only
    unsized: int = 0  # couplings that have no size without one
    steps: int = 0
    _replies: Counter[str] = field(default_factory=Counter)

    @property
    def replies(self) -> list[str]:
        """Those that would save the most, first."""
        return (
            []
            if self.asks_for_a_machine
            else [reply.removeprefix(f"{self.about}=") for reply, _ in self._replies.most_common()]
        )

    @property
    def effect(self) -> str:
        counts = {"without a size": self.unsized, "could be smaller": self.smaller}
        counts["could be smaller in another family"] = self.elsewhere
        return ", ".join(f"{count} {what}" for what, count in counts.items() if count)

    @property
    def how_to_reply(self) -> str:
        """On the command line."""
        if self.differs_by_row:
            return f"Add a column headed {self.about}."
        such_as = listing(self.replies[:_EXAMPLES], "or")
        return (
            f'--reply "{self.about}={"MACHINE" if self.asks_for_a_machine else "…"}"'
            + f", such as {such_as}" * bool(such_as)
        )

    def count(self, row: int, label: str, asked: list[Asked], quantity: int) -> None:
        self.rows += [row] * (row not in self.rows[-1:])
        if label and label not in self.examples and len(self.examples) < _EXAMPLES:
            self.examples.append(label)
        replies = [reply for one in asked for reply in one.replies]
        if any(one.has_no_size for one in asked):
            self.unsized += quantity
        elif all(one.is_elsewhere for one in asked):
            self.elsewhere += quantity
        else:
            self.smaller += quantity
        self.steps += quantity * max((steps for _, steps in replies), default=0)
        self._replies.update(dict(replies))


class Questions:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._by_subject: dict[str, Question] = {}
        machines = [given for given in vocabulary.inputs.values() if given.type == "machine"]
        self._about_the_load = {name for given in machines for name in (given.name, given.narrowed_by)}
        for given in vocabulary.inputs.values():
            if any(machine.name in (*given.instead, *(given.overrides or ())) for machine in machines):
                self._about_the_load |= {given.name, *given.instead}

    def __iter__(self) -> Iterator[Question]:
        """Those that give or shrink the most sizes come first."""
        questions = self._by_subject.values()
        return iter(
            sorted(
                questions, key=lambda q: (q.differs_by_row, -q.unsized - q.smaller, -q.steps, -q.elsewhere)
            )
        )

    def add(self, row: int, described: Description | None, asked: tuple[Asked, ...], quantity: int) -> None:
        groups: dict[str, list[Asked]] = {}
        for one in asked:
            question = self._question(one, described)
            self._by_subject.setdefault(question.about.casefold(), question)
            groups.setdefault(question.about.casefold(), []).append(one)
        for about, group in groups.items():
            self._by_subject[about].count(row, described.text if described else "", group, quantity)

    def _question(self, asked: Asked, described: Description | None) -> Question:
        found = find_key(asked.key, self._vocabulary)
        given = found[0] if found else None
        if described and given and given.name in self._about_the_load:
            if described.machine:
                return Question(described.machine, f"Which kind of {described.machine}, or how heavy a load?")
            if words := _subject_of(described):
                return Question(words, f"Which machine is '{words}'?", asks_for_a_machine=True)
        title = in_sentence(given.title) if given else asked.key
        whose = f" for {found[1]}" if found and found[1] else ""
        differs = not isinstance(given, Input) or bool(given.shaft or (given.instead and given.is_number))
        return Question(asked.key, f"What is the {title}{whose}?", differs)


def asked_by(result: Result) -> Iterator[Asked]:
    """What would make the safe size smaller, or what it takes to give one or to judge an installed one."""
    has_no_size = not result.safe
    if result.installed and result.verdict != "undecided":
        return
    inputs = result.method.vocabulary.inputs
    for saving in result.savings:
        replies = tuple(
            (_as_reply(reply.inputs, inputs), reply.steps) for reply in saving.replies if reply.steps
        )
        yield Asked(saving.input, replies, has_no_size)
    # What has choices can be bounded, so it is not what keeps the size back while anything else is missing.
    unbounded = [missing for missing in result.missing if not missing.choices]
    for missing in (unbounded or result.missing) if has_no_size else ():
        if all(saving.input != missing.key for saving in result.savings):
            yield Asked(missing.key, (), True)


def asked_elsewhere(results: Iterable[Result]) -> Iterator[Asked]:
    """Words that were not understood are worth a question if the load matters in any family."""
    for result in results:
        described, every = result.application.description, result.every_reading
        if described and not described.machine and every and result.safe:
            for outcome in every.covered:
                if outcome.readings and (outcome.result.place or 0) < (result.safe.place or 0):
                    machines = (
                        name
                        for name, given in result.method.vocabulary.inputs.items()
                        if given.type == "machine"
                    )
                    yield Asked(next(machines), is_elsewhere=True)
                    return


def _as_reply(values: Mapping[str, Known], inputs: Mapping[str, Input]) -> str:
    if len(values) == 1 and (given := inputs.get(next(iter(values)))) and given.type == "machine":
        return str(values[given.name])
    return "; ".join(
        f"{key}={f'{value:g}' if isinstance(value, float) else value}" for key, value in values.items()
    )


def _subject_of(described: Description) -> str:
    """The words that were not understood, if they stand together, or else all but the numbers."""
    unknown = " ".join(described.unknown_words)
    if unknown and unknown in described.text:
        return unknown
    words = described.text.split()
    while words and _WITH_A_DIGIT.fullmatch(words[-1]):
        words.pop()
    return " ".join(words) or described.text
