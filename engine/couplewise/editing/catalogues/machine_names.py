"""Matches a maker's wording of machines to the vocabulary. Only the very same words match unasked."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from couplewise.describing import read_description
from couplewise.editing.catalogues.answers import MACHINES, SKIP, Answers, Question
from couplewise.editing.catalogues.factors import ListedMachine
from couplewise.editing.catalogues.words import NAMES
from couplewise.errors import InputError, Problem
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import Names, did_you_mean, name_key, words_of
from couplewise.wording import few

NEW, ANY = "new", "any"
_IN_INDUSTRY = re.compile(r"(.*?) ?\[(.*)\]")
_AND = re.compile(r" (?:and|or|&|und|oder|i|lub) ")
_STEM = 4  # letters, by which a word of the maker's is looked for in a machine's names


class Match(NamedTuple):
    listed: ListedMachine
    machines: tuple[str, ...]
    industry: str
    is_confirmed: bool  # by the editor, as against by its words


class MachineNames:
    """Raises InputError for replies that name no machine."""

    def __init__(self, listed: Sequence[ListedMachine], answers: Answers, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._machines = vocabulary, vocabulary.machines
        self._industries = vocabulary.inputs[NAMES["industry"]].names
        self.matches: list[Match] = []
        self.new: dict[str, str] = {}  # each with the broader word that leads to it, or a dash
        self._wordings: dict[str, tuple[str, ...]] = {}
        self._added = Names()
        problems: list[Problem] = []
        for one in listed:
            proposal, note, is_sure = self._propose(one)
            reply = answers.reply(MACHINES, "", one.wording)
            answers.ask(Question(MACHINES, "", one.wording, proposal, note, not is_sure and not reply))
            try:
                self._take(one, reply or proposal, bool(reply) and not (is_sure and reply == proposal))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)

    def files(self) -> dict[str, dict[str, Any]]:
        """What is added to the vocabulary, so that a machine can be typed as the maker prints it."""
        tables = {
            "machines": (["machine", "group"], [[name, group] for name, group in self.new.items()]),
            "wordings": (
                ["printed", "one_of"],
                [[text, "; ".join(names)] for text, names in self._wordings.items()],
            ),
        }
        return {
            name: {"machines": {"columns": c, "rows": rows}} for name, (c, rows) in tables.items() if rows
        }

    def _propose(self, listed: ListedMachine) -> tuple[str, str, bool]:
        industry = self._industry(listed.heading)
        within = f" [{industry}]" * (industry != ANY)
        if same := self._machines.names.find(listed.wording):
            return "; ".join(self._named_by(same)) + within, "The same words.", True
        several = [self._read(part) for part in _AND.split(listed.entry)]
        if not listed.heading and len(several) > 1 and all(several):
            return "; ".join(dict.fromkeys(map(str, several))), "The row names several machines.", False
        general = self._read(listed.heading) if industry == ANY else None
        texts = [f"{listed.entry} {listed.heading}", f"{listed.heading}, {listed.entry}"]
        texts = [listed.entry, *texts] if not general else [*texts, listed.entry]
        read = [machine for text in texts if (machine := self._read(text))]
        # The heading's own word would put this row's figure on every machine under that heading.
        found = next((machine for machine in read if machine != general), None)
        near = [one for one in self._machines.names.suggest(listed.wording) if one not in (found, general)][
            :3
        ]
        others = f"Near it: {'; '.join(near)}." if near else ""
        if found:
            return found + within, f"{self._cautions(listed, found, industry)} {others}".strip(), False
        if general or near:
            kind = f"Only some kinds of '{general}' are meant; name them if you can." if general else ""
            return NEW, f"{kind} {others}".strip(), False
        return NEW, "No name is near it, so it is added.", True

    def _named_by(self, name: str) -> tuple[str, ...]:
        """A printed row may name several machines. A planer's hoist is one of the hoists, but names none."""
        machine = self._machines.by_name[name]
        return machine.one_of if machine.is_printed_row else (name,)

    def _read(self, text: str) -> str | None:
        return (
            (self._machines.names.find(text) or read_description(text, self._vocabulary).machine)
            if text
            else None
        )

    def _industry(self, heading: str) -> str:
        """'Pumps' heads machines, and 'Paper mills' an industry."""
        if not heading or self._machines.names.find(heading):
            return ANY
        found = self._industries.find(heading) or self._industries.find(heading.split()[0])
        return found if found and not self._machines.names.find(heading.split()[0]) else ANY

    def _cautions(self, listed: ListedMachine, name: str, industry: str) -> str:
        """How the proposal could put a light figure on a heavy machine."""
        machine = self._machines.by_name[name]
        known = {word[:_STEM] for text in machine.spellings for word in words_of(text)}
        words = words_of(listed.wording if industry == ANY else listed.entry)
        lost = [word for word in words if len(word) >= _STEM and word[:_STEM] not in known]
        kinds = sorted(self._machines.narrower(name))
        return " ".join(
            [f"The name does not say: {', '.join(lost)}."] * bool(lost)
            + [f"The figure may then serve for {few(kinds)} too."] * bool(kinds)
        )

    def _take(self, listed: ListedMachine, reply: str, is_confirmed: bool) -> None:
        if name_key(reply) == SKIP:
            return
        if name_key(reply) == NEW:
            self.matches.append(Match(listed, (self._add(listed),), ANY, False))
            return
        within = _IN_INDUSTRY.fullmatch(reply)
        industry = self._industries.find(within[2]) if within else ANY
        where = f"Sheet '{MACHINES}', the reply about '{listed.wording}'"
        if not industry:
            raise InputError.at(where, "that is no industry. `couplewise inputs industry` lists them.")
        names: list[str] = []
        for text in (within[1] if within else reply).split(";"):
            if not (name := self._machines.names.find(text)):
                hint = did_you_mean(self._machines.names.suggest(text)[:3])
                raise InputError.at(where, f"there is no machine '{text.strip()}'. {hint}Or reply {NEW}.")
            names += self._named_by(name)
        self.matches.append(Match(listed, tuple(names), industry, is_confirmed))
        wording = _as_name(listed.wording)
        if not self._machines.names.find(wording) and not self._added.find(wording):
            self._added.add(wording, wording)
            self._wordings[wording] = tuple(names)

    def _add(self, listed: ListedMachine) -> str:
        name = _as_name(listed.wording)
        if known := self._machines.names.find(name):
            cause = f"these words already stand for '{known}'. Reply ok, or reword the row."
            raise InputError.at(f"Sheet '{MACHINES}', the reply about '{listed.wording}'", cause)
        if earlier := self._added.find(name):
            return earlier
        self._added.add(name, name)
        general = self._read(listed.heading) if self._industry(listed.heading) == ANY else None
        self.new[name] = general or "-"
        return name


def _as_name(wording: str) -> str:
    return wording.lower().replace(";", ",").replace("^", "")
