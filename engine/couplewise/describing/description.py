"""Reads a description step by step: its words, its head noun, the kind of machine."""

from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import takewhile
from weakref import WeakKeyDictionary

from couplewise.describing.explanation import explain, unknown_among
from couplewise.describing.head_noun import Head, HeadFinder, NoNounError, UnclearError
from couplewise.describing.inverted import in_plain_order, is_stores_wording
from couplewise.describing.kind import KindFinder
from couplewise.describing.language import Language
from couplewise.describing.lexicon import Lexicon
from couplewise.describing.machine_names import MachineNames
from couplewise.describing.phrases import Phrase, PhraseFinder
from couplewise.describing.remarks import OpenPoint, RemarkReader, Stated
from couplewise.describing.subject import SubjectFinder
from couplewise.describing.tags import Tags, with_numbered_place
from couplewise.describing.translating import Glossary, Token, tokens_of, translate, with_glossary
from couplewise.describing.word_lists import WordLists, entries
from couplewise.describing.words import DRIVEN, Role, Word
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import listing

_REMEMBERED = 20_000
_DROPPED = (Role.TAG, Role.FILLER, Role.PUNCTUATION)
_FILLERS_IN_A_NAME = 3  # at one end, as in 'machine tool (main drive)'
_LONGEST = 500  # characters; more is a paragraph, whose head noun cannot be told


@dataclass(frozen=True)
class Description:
    text: str
    machine: str | None = None  # a name of the vocabulary
    inputs: Stated = field(default_factory=dict, hash=False)  # what else the words state
    names_no_machine: bool = False  # understood, and nothing is driven: lighting, a heater
    unknown_words: tuple[str, ...] = ()  # as typed
    explanation: str = ""
    open_points: tuple[OpenPoint, ...] = ()

    def to_confirm(self, given: Container[str] = ()) -> tuple[str, ...]:
        """What the words say that could make the size larger, and that the `given` inputs do not settle."""
        return tuple(
            point.sentence
            for point in self.open_points
            if not any(key in given or key in self.inputs for key in point.settled_by)
        )


def read_description(
    text: str, vocabulary: Vocabulary, glossary: Mapping[str, str] | None = None
) -> Description:
    """Never fails. `glossary` gives machine wording for a plant's own words and phrases."""
    if vocabulary not in _READERS:
        _READERS[vocabulary] = _Reader(vocabulary)
    glossary = {**vocabulary.glossary, **(glossary or {})}
    description = _READERS[vocabulary].read(text, tuple(glossary.items()))
    return replace(description, inputs=dict(description.inputs))  # the caller's own copy


class _Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        lists, machines = WordLists(vocabulary.files), vocabulary.machines
        self._lexicon = Lexicon(lists, machines)
        self._names = MachineNames(self._lexicon, machines)
        self._phrases, self._heads = PhraseFinder(lists, self._names), HeadFinder(lists, self._names)
        self._subjects, self._tags = SubjectFinder(self._heads, self._names), Tags(lists, self._lexicon)
        self._kinds = KindFinder(lists, self._names, machines)
        self._statements = [entry for entry in lists.records("states") if _can_be_given(entry, vocabulary)]
        self._exact = machines.names.find_exact
        self._remarks, self._machines = RemarkReader(vocabulary), machines
        self._machine_input = next((name for name, i in vocabulary.inputs.items() if i.type == "machine"), "")
        self.read = lru_cache(_REMEMBERED)(self._read)

    def _read(self, text: str, glossary: Glossary) -> Description:
        description = self._by_its_words(text, glossary)
        if self._exact(text):
            return description
        stated, points = self._remarks.read(text)
        if stated:
            given = (
                f"{key}={value:g}" if isinstance(value, float) else f"{key}={value}"
                for key, value in stated.items()
            )
            explanation = f"{description.explanation} The words also give {listing(given, 'and')}."
            description = replace(description, inputs=description.inputs | stated, explanation=explanation)
        return replace(description, open_points=points)

    def _overruled(self, description: Description, words: Sequence[Word], noun: str = "") -> Description:
        """Some words settle the machine wherever they stand: a goods lift that also takes persons."""
        nouns = [noun] if noun else [word.text for word in words if word.role in DRIVEN]
        for statement in self._statements:
            machine = statement["value"]
            if statement["input"] != self._machine_input or set(nouns).isdisjoint(entries(statement["of"])):
                continue
            if word := next((word for word in words if word.text in entries(statement["words"])), None):
                if description.machine in {machine, *self._machines.narrower(machine)}:
                    return description
                explanation = explain(words, f"'{word.typed}' makes the machine '{machine}'")
                return replace(description, machine=machine, explanation=explanation)
        return description

    def _by_its_words(self, text: str, glossary: Glossary) -> Description:
        if len(text) > _LONGEST:
            return Description(text, explanation="The text is too long to tell which machine it is about.")
        tokens = with_glossary(tokens_of(text), glossary, self._in_english) if glossary else tokens_of(text)
        plants_own = [token.key for token in tokens if not token.glossed]
        language = self._lexicon.language_of(plants_own)
        words = self._tags.with_codes_as_tags(translate(tokens, language, self._lexicon))
        says_something = any(word.role not in _DROPPED for word in words)  # a 'spare feeder' is no feeder
        is_plain = says_something and not self._tags.rival_in(words)
        if is_plain and (machine := self._named_in_full(tokens, language)):
            # The name needs no reading word by word; show only what was done around it.
            around = [word for word in words if word.change == "glossary" or word.role in _DROPPED]
            explanation = explain(
                [] if self._exact(text) else around,
                f"the words are a name of the machine '{machine}'",
            )
            named = Description(
                text, machine, self._stated(words, noun=_last_noun(words)), explanation=explanation
            )
            return named if self._exact(text) else self._overruled(named, words, _last_noun(words))
        is_english = language is self._lexicon.english
        try:
            if is_english and (turned := in_plain_order(tokens, words)):
                with suppress(NoNounError):
                    turned_words = self._tags.with_codes_as_tags(translate(turned, language, self._lexicon))
                    return self._explained(text, turned_words, language, noun_first=True)
            words = with_numbered_place(self._tags.with_noun_from_tag(words))
            return self._explained(text, words, language, noun_first=is_english and is_stores_wording(tokens))
        except UnclearError as reason:
            explanation = explain(words, f"read no machine, because {reason}")
            unread = Description(
                text, inputs=self._stated(words), unknown_words=unknown_among(words), explanation=explanation
            )
            return self._overruled(unread, words)

    def _explained(self, text: str, words: list[Word], language: Language, noun_first: bool) -> Description:
        description = Description(text, unknown_words=unknown_among(words))
        description, outcome, noun = self._understand(description, words, language, noun_first)
        return self._overruled(replace(description, explanation=explain(words, outcome)), words, noun)

    def _named_in_full(self, tokens: Sequence[Token], language: Language) -> str | None:
        """A name of the vocabulary with nothing but tags and fillers around it."""

        def is_dropped(token: Token) -> bool:
            return all(word.role in _DROPPED for word in translate([token], language, self._lexicon))

        leading = len(list(takewhile(is_dropped, tokens)))
        trailing = len(list(takewhile(is_dropped, reversed(tokens[leading:]))))
        keys = [token.key if token.key[0].isalnum() else "" for token in tokens]
        starts = range(max(leading - _FILLERS_IN_A_NAME, 0), leading + 1)
        ends = range(len(keys) - trailing, len(keys) + 1)[: _FILLERS_IN_A_NAME + 1]
        names = ("".join(keys[start:end]) for start in starts for end in reversed(ends))
        found = (self._exact(name) for name in names if not self._kinds.is_too_narrow(name))
        return next(filter(None, found), None)

    def _in_english(self, wording: str) -> str:
        """A reply in the glossary need not be in the language of the list."""
        language = self._lexicon.language_of([token.key for token in tokens_of(wording)])
        return (language is not self._lexicon.english and self.read(wording, ()).machine) or wording

    def _understand(
        self, description: Description, words: list[Word], language: Language, noun_first: bool
    ) -> tuple[Description, str, str]:
        """Also gives the outcome in words, and the head noun."""
        untagged = self._phrases.with_types_as_designs(
            _without(Role.TAG, self._phrases.with_lines_as_places(words))
        )
        if machine := self._names.qualified(untagged):
            inputs = self._stated(words, noun=_last_noun(words))
            return (
                replace(description, machine=machine, inputs=inputs),
                f"the words name a {machine}",
                _last_noun(words),
            )
        phrases = self._phrases.phrases(
            _without(Role.FILLER, self._names.with_long_nouns(untagged)), language
        )
        heads = self._subjects.heads(phrases, language, noun_first)
        if not heads:
            raise NoNounError("the words name none")
        taken = f"took '{heads[0].noun.text}' as the head noun"
        if all(head.noun.role is Role.UNDRIVEN for head in heads):
            for head in heads:
                self._heads.check_rest(head)
            return (
                replace(description, names_no_machine=True),
                f"{taken}, which is no driven machine",
                heads[0].noun.text,
            )
        if (tag := self._tags.rival_in(words)) and not self._heads.serves(heads[0]):
            raise UnclearError(f"the tag '{tag.typed}' may name what is driven, not the {heads[0].noun.text}")
        machine, reason = self._machine_of(heads, phrases)
        inputs = self._stated(words, _of_other_machines(heads[0], phrases), heads[0].noun.text)
        outcome = f"{taken}, so the machine is '{machine}'" + (f" in general, as {reason}" if reason else "")
        return replace(description, machine=machine, inputs=inputs), outcome, heads[0].noun.text

    def _machine_of(self, heads: Sequence[Head], phrases: Sequence[Phrase]) -> tuple[str, str]:
        if len(heads) == 1:
            self._heads.check_rest(heads[0])
            return self._kinds.kind_of(heads[0], phrases)
        nouns = listing([f"'{noun}'" for noun in dict.fromkeys(head.noun.text for head in heads)], "and")
        with suppress(UnclearError):
            if all(head.noun.role in DRIVEN for head in heads):
                machines = [self._machine_of([head], phrases)[0] for head in heads]
                if machine := self._kinds.one_for(machines, heads):
                    return machine, "" if machine in machines else "the words name several kinds"
        raise UnclearError(f"the words name more than one thing ({nouns})")

    def _stated(self, words: Sequence[Word], of_others: Container[int] = (), noun: str = "") -> Stated:
        """`of_others`: the positions of the words that speak of another machine."""
        stated: dict[str, set[str]] = {}
        for statement in self._statements:
            if statement["input"] == self._machine_input or (
                "of" in statement and noun not in entries(statement["of"])
            ):
                continue
            wanted, is_anywhere = entries(statement["words"]), statement.get("anywhere") == "yes"
            if any(word.text in wanted and (is_anywhere or word.position not in of_others) for word in words):
                stated.setdefault(statement["input"], set()).add(statement["value"])
        agreed = {key: values.pop() for key, values in stated.items() if len(values) == 1}
        return {key: True if value == "yes" else value for key, value in agreed.items()}


def _can_be_given(statement: Mapping[str, str], vocabulary: Vocabulary) -> bool:
    given = vocabulary.inputs.get(statement["input"])
    if given and given.type == "machine":
        return "of" in statement and statement["value"] in vocabulary.machines.by_name
    return given is None or given.type != "choice" or statement["value"] in given.choices


def _of_other_machines(head: Head, phrases: Sequence[Phrase]) -> set[int]:
    """In 'geared compressor lube pump', it is not the pump that is geared."""
    runs = [phrase.words for phrase in phrases if phrase is not head.phrase]
    last = max((at + 1 for at, word in enumerate(head.before) if word.role in DRIVEN), default=0)
    runs.append(list(head.before[:last]))
    return {word.position for run in runs if any(word.role in DRIVEN for word in run) for word in run}


def _last_noun(words: Sequence[Word]) -> str:
    return next((word.text for word in reversed(words) if word.role in DRIVEN), "")


def _without(role: Role, words: Sequence[Word]) -> list[Word]:
    kept: list[Word] = []
    for before, word in zip([None, *words], words, strict=False):
        if word.role is not role:
            follows_tag = before is not None and (before.role is Role.TAG or before.role is role)
            kept.append(word._replace(after_tag=True) if follows_tag else word)
    return kept


_READERS: WeakKeyDictionary[Vocabulary, _Reader] = WeakKeyDictionary()
