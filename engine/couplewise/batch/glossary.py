"""A plant's replies to the questions about its list, kept in a file for the next list."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from couplewise import limits
from couplewise.describing import read_description
from couplewise.errors import InputError, Problem, UnreadableError
from couplewise.model.policy import inputs_in
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.files.sheets import open_sheet
from couplewise.reading.files.text import read_text
from couplewise.reading.values.names import did_you_mean, name_key, words_of
from couplewise.selecting.application import find_key, read_application
from couplewise.writing import whole_file

FORMAT = 1
QUESTIONS_SHEET, ABOUT, REPLY = "Questions", "About", "Your reply"  # in a workbook of results
_HEAD = """\
# Replies for `couplewise batch --glossary`. On the left: a plant's own words, a machine, or an input.
# On the right: the machine that is meant, inputs as key=value, or the input's value.
"""


@dataclass(frozen=True)
class Glossary:
    """Each reply is about some words in a description, about a machine, or about an input."""

    replies: Mapping[str, str] = field(default_factory=dict)

    def updated(self, replies: Mapping[str, str]) -> "Glossary":
        """A later reply replaces an earlier one about the same, but for other inputs that this gave."""
        merged = {name_key(about): (about, reply) for about, reply in self.replies.items()}
        for about, reply in replies.items():
            earlier = inputs_in(merged.get(name_key(about), ("", ""))[1])
            if earlier and (later := inputs_in(reply)):
                reply = "; ".join(f"{key}={value}" for key, value in (earlier | later).items())
            if reply.strip():
                merged[name_key(about)] = about.strip(), reply.strip()
        return Glossary(dict(merged.values()))

    @property
    def text(self) -> str:
        """As its file has it."""
        quoted = [(json.dumps(text, ensure_ascii=False) for text in pair) for pair in self.replies.items()]
        lines = "".join(f"\n  {about}: {reply}" for about, reply in quoted) or " {}"
        return f"{_HEAD}format: {FORMAT}\nreplies:{lines}\n"

    def save(self, path: Path) -> None:
        with whole_file(path) as temporary:
            temporary.write_text(self.text, encoding="utf-8", errors="replace")


class Replies:
    """A glossary, sorted by what each reply is about. Raises InputError for one that cannot be used."""

    def __init__(self, glossary: Glossary, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self.wording: dict[str, str] = {}  # for the reader of descriptions
        self.when_asked: dict[str, str] = {}  # by input, for the rows that are asked for it
        self._by_machine: dict[str, dict[str, str]] = {}
        self._by_words: dict[str, dict[str, str]] = {}
        problems = []
        for about, reply in glossary.replies.items():
            try:
                self._add(about, reply)
            except InputError as error:
                problems += [
                    Problem(f"the reply about '{about}'", str(problem)) for problem in error.problems
                ]
            except UnreadableError as error:
                problems.append(Problem(f"the reply about '{about}'", str(error)))
        if problems:
            raise InputError(problems)

    def about(self, text: str, machine: str | None) -> Iterator[tuple[str, dict[str, str]]]:
        """Those for a drive with this description, each with what it is about."""
        words = f" {' '.join(words_of(text))} "
        for about, inputs in self._by_words.items():
            if f" {' '.join(words_of(about))} " in words:
                yield about, inputs
        seen = set()
        # 'pump' may be settled as a centrifugal pump, and that in turn as one for thin liquids.
        while machine in self._by_machine and machine not in seen:
            seen.add(machine)
            yield machine, self._by_machine[machine]
            machine = self._by_machine[machine].get(self._machine_key)

    @cached_property
    def _machine_key(self) -> str:
        return next((name for name, given in self._vocabulary.inputs.items() if given.type == "machine"), "")

    def _add(self, about: str, reply: str) -> None:
        vocabulary = self._vocabulary
        if about in vocabulary.inputs or ("." in about and find_key(about, vocabulary)):
            self.when_asked |= self._checked(inputs_in(reply) or {about: reply})
        elif about in vocabulary.machines.by_name:
            self._by_machine[about] = self._checked(inputs_in(reply) or {self._machine_key: reply})
        elif inputs := inputs_in(reply):
            self._by_words[about] = self._checked(inputs)
        else:
            if not read_description(reply, vocabulary).names_no_machine:
                self._machine_in(reply)
            self.wording[about] = reply

    def _checked(self, inputs: dict[str, str]) -> dict[str, str]:
        if self._machine_key in inputs:
            inputs[self._machine_key] = self._machine_in(inputs[self._machine_key])
        read_application(inputs, self._vocabulary)
        return inputs

    def _machine_in(self, reply: str) -> str:
        if machine := read_description(reply, self._vocabulary).machine:
            return machine
        hint = did_you_mean(self._vocabulary.machines.names.suggest(reply)[:3])
        raise UnreadableError(f"'{reply}' names no machine. {hint}`couplewise machines` lists them.")


def load_glossary(path: Path) -> Glossary:
    """From a glossary file, or from the replies typed into a workbook of results."""
    try:
        return _from_workbook(path) if path.suffix.lower() in (".xlsx", ".xls", ".ods") else _from_yaml(path)
    except UnreadableError as error:
        raise InputError.at(f"{path}:{error.line}" if error.line else str(path), str(error)) from None


def _from_yaml(path: Path) -> Glossary:
    from couplewise.reading.files.yaml_text import parse_yaml  # PyYAML is slow to import

    parsed = parse_yaml(read_text(path, limits.YAML_BYTES))
    data = parsed.data
    if not isinstance(data, dict) or not isinstance(data.get("replies") or {}, dict) or "format" not in data:
        raise UnreadableError(f"this is no glossary, which has `format: {FORMAT}` and then `replies:`")
    if data["format"] != str(FORMAT):
        cause = f"this glossary has format {data['format']}, and this Couplewise reads format {FORMAT}"
        raise UnreadableError(cause, parsed.line(("format",)))
    for key in data.keys() - {"format", "replies"}:
        raise UnreadableError(f"'{key}' is not known; indent it under `replies:`", parsed.line((key,)))
    for place, line in parsed.repeated_keys:
        raise UnreadableError(f"'{place[-1]}' stands twice; keep one", line)
    replies = data.get("replies") or {}
    for about, reply in replies.items():
        if not isinstance(reply, str):
            raise UnreadableError(
                f"the reply about '{about}' must be one line of text", parsed.line(("replies", about))
            )
    return Glossary().updated(replies)


def _from_workbook(path: Path) -> Glossary:
    rows = iter(open_sheet(path, name=QUESTIONS_SHEET))
    header = next(rows, None)
    if not header or ABOUT not in header.cells or REPLY not in header.cells:
        raise UnreadableError(f"its sheet {QUESTIONS_SHEET} lacks the columns '{ABOUT}' and '{REPLY}'")
    glossary = Glossary()
    for row in rows:
        about, reply = row.cells[header.cells.index(ABOUT)], row.cells[header.cells.index(REPLY)]
        if about is not None and reply is not None:
            glossary = glossary.updated({str(about): str(reply)})
    return glossary
