"""Narrows the head noun to a kind of machine, as far as the words justify and no further."""

from collections.abc import Iterable, Mapping, Sequence

from couplewise.describing.head_noun import Head, UnclearError
from couplewise.describing.machine_names import MachineNames, Name
from couplewise.describing.phrases import Phrase
from couplewise.describing.word_lists import WordLists, entries
from couplewise.describing.words import DRIVEN, THINGS, Role, Word
from couplewise.model.machines import Machines

_HANDLED = (Role.MATERIAL, Role.VESSEL)
_PLACES = (Role.BUILDING, Role.VESSEL)  # a 'coal bunker elevator' may be a lift
_IN_THE_WAY = (Role.MATERIAL, Role.UNKNOWN, Role.INITIALS)


class KindFinder:
    def __init__(self, lists: WordLists, names: MachineNames, machines: Machines) -> None:
        self._names, self._machines = names, machines
        self._by_service = set(self._known(lists.listed("named_by_service")))
        self._giving_way = list(self._known(lists.listed("giving_way")))
        self._parts, self._auxiliary = set(lists.listed("parts")), set(lists.listed("auxiliary"))
        self._doubtful = set(lists.listed("doubtful"))
        self._plain = set(lists.listed("plain"))
        self._heavy = set(lists.listed("heavy"))
        self._ambiguous = set(lists.listed("ambiguous"))
        self._heavier = [entry for entry in lists.records("heavier") if entry["value"] in machines.by_name]
        self._handling = self._by_noun(lists.pairs("handling"))
        self._otherwise = self._by_noun(lists.pairs("otherwise"))

    def kind_of(self, head: Head, phrases: Sequence[Phrase]) -> tuple[str, str]:
        """The machine, and the reason if it is a more general one than the words suggest."""
        noun = head.noun.text
        asides = _asides(head, phrases)
        found = self._names_in(noun, self._without_objects(head.before), asides)
        named = {word for name in found for word in name.modifiers}
        own = [*_since_last_thing(head.before, named), *asides]
        for phrase in phrases:  # 'water pump with plunger'
            if phrase.follows(Role.WITH, Role.AT):
                own += [word for word in _since_last(phrase.words, THINGS) if word.text in self._heavy]
        unused = [word for word in own if word.text not in named]
        machine = self._prevailing(found, {word.text: word.role for word in (*head.before, *asides)})
        reason = ""
        if found and not machine:
            reason = "the words fit several kinds"
        elif machine and (doubt := self._doubt(machine, unused, head)):
            machine, reason = None, f"'{doubt.typed}' may make it a heavier kind"
        if machine:
            return self._no_lighter(machine, named | {word.text for word in own}, phrases), ""
        general = self._general(head, asides)
        if general is None:
            lack = f"the rule base has no machine for this {noun}"
            raise UnclearError(
                reason or (f"'{noun}' has several meanings" if self._names.bare(noun) else lack)
            )
        if heavy := next((word for word in unused if word.text in self._heavy), None):
            raise UnclearError(f"the rule base has no {heavy.text} {noun}, which may be heavier than others")
        heavier = self._no_lighter(general, {word.text for word in own}, phrases)
        return heavier, reason if heavier == general else ""

    def one_for(self, machines: Iterable[str], heads: Sequence[Head]) -> str | None:
        """The machine that several nouns come to: the one that they restate, or the kind that takes in all."""
        wanted = set(machines)
        if not any(head.phrase.follows(Role.AND, Role.WITH) for head in heads):  # 'crusher (impactor)'
            wanted = {machine for machine in wanted if not self._machines.narrower(machine) & wanted}
        for machine in sorted(wanted):  # 'disc refiner (refiner)'
            if wanted <= {machine, *self._machines.by_name[machine].one_of}:
                return machine
        if len(wanted) > 1 and any(word.text in self._heavy for head in heads for word in head.before):
            return None
        scopes = {name: self._machines.narrower(name) | {name} for name in self._ancestors(min(wanted))}
        fitting = [name for name, scope in scopes.items() if wanted <= scope]
        return min(fitting, key=lambda name: (len(scopes[name]), name), default=None)

    def is_too_narrow(self, noun: str) -> bool:
        """The list's 'grinder' is a machine tool, but a plant's may be any of the machines so called."""
        any_kind = self._otherwise.get(noun)
        if any_kind is None:
            return False
        named = self._names.bare(noun) or self._machines.names.find_exact(noun)
        return named in self._machines.by_name[any_kind].one_of

    def _no_lighter(self, machine: str, own: set[str], phrases: Sequence[Phrase]) -> str:
        """A chain conveyor for logs is a log conveyor too, and that is the heavier duty."""
        for entry in self._heavier:
            if machine in entries(entry["instead_of"]):
                is_anywhere = entry.get("anywhere") == "yes"
                words = {word.text for phrase in phrases for word in phrase.words} if is_anywhere else own
                if not words.isdisjoint(entries(entry["words"])):
                    return entry["value"]
        return machine

    def _general(self, head: Head, asides: Sequence[Word]) -> str | None:
        """The machine that takes in every kind of the noun that the words leave open."""
        noun = head.noun.text
        roles = {word.role for word in (*head.before, *head.after, *asides)}
        if noun in self._handling and Role.MATERIAL in roles and not head.has_before(*_PLACES):
            return self._handling[noun]
        if noun in self._ambiguous and (roles - {Role.PLAIN} or self.is_too_narrow(noun)):
            return self._otherwise.get(noun)
        return self._names.bare(noun) or self._otherwise.get(noun)

    def _by_noun(self, pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
        return {noun: machine for machine, noun in pairs if machine in self._machines.by_name}

    def _ancestors(self, name: str) -> set[str]:
        machine = self._machines.by_name[name]
        return {name}.union(*(self._ancestors(parent) for parent in (*machine.kind_of, *machine.group)))

    def _known(self, wordings: Iterable[str]) -> Iterable[str]:
        return filter(None, map(self._machines.names.find, wordings))

    def _names_in(self, noun: str, before: Sequence[Word], asides: Sequence[Word]) -> list[Name]:
        present = {word.text for word in (*before, *asides)}
        possible = [name for key, name in self._names.of(noun).items() if key and key <= present]
        found = [n for n in possible if _reaches(n, before, set()) or _reaches(n, [*before, *asides], set())]
        # The boiler in 'reciprocating boiler feed pump' does not keep the first word from the last.
        passable = {word for name in found for word in name.modifiers}
        return [name for name in possible if name in found or _reaches(name, before, passable)]

    def _prevailing(self, found: Sequence[Name], roles: Mapping[str, Role]) -> str | None:
        fullest = {n.machine for n in found if not any(n.modifiers < other.modifiers for other in found)}
        if len(fullest) > 1:
            fullest = {machine for machine in fullest if not self._machines.narrower(machine) & fullest}
        fullest = fullest & {name.machine for name in found if name.modifiers & self._heavy} or fullest
        for machine in self._giving_way:
            if len(fullest) > 1:
                fullest.discard(machine)
        if len(fullest) > 1:  # a coal jaw crusher is a jaw crusher
            by_material = {n.machine for n in found if all(roles[w] in _HANDLED for w in n.modifiers)}
            fullest = fullest - by_material or fullest
        return fullest.pop() if len(fullest) == 1 else None

    def _without_objects(self, words: Sequence[Word]) -> list[Word]:
        """A 'gear lube pump' lubricates a gear, and need not be a gear pump."""
        return [
            word._replace(text="") if word.text in self._parts and following.text in self._auxiliary else word
            for word, following in zip(words, [*words[1:], *words[-1:]], strict=True)
        ]

    def _doubt(self, machine: str, unused: Sequence[Word], head: Head) -> Word | None:
        """A word that may make this a heavier machine than its name says."""
        if heavy := [word for word in unused if word.text in self._heavy]:
            return heavy[0]
        if machine not in self._by_service:
            return None
        designs = [word for word in _since_last(head.before, DRIVEN) if word.role is Role.DESIGN]
        doubts = [*filter(self._is_doubtful, unused), *(word for word in designs if word.text in self._heavy)]
        return next(iter(doubts), None)

    def _is_doubtful(self, word: Word) -> bool:
        """A word that is known only from some other machine's name is not understood here."""
        is_unlisted = word.role is Role.PLAIN and word.text not in self._plain
        return is_unlisted or word.role in (Role.UNKNOWN, Role.DESIGN) or word.text in self._doubtful


def _reaches(name: Name, words: Sequence[Word], passable: set[str]) -> bool:
    """Whether the name's words belong to the noun. In 'screw press feed pump' the screw does not."""
    wanted = set(name.modifiers)
    is_by_design = all(word.role is Role.DESIGN for word in words if word.text in wanted)
    for word in reversed(words):
        wanted.discard(word.text)
        if not wanted:
            return True
        if word.text in name.modifiers or (is_by_design and word.text in passable):
            continue
        if word.role in THINGS or (word.role in _IN_THE_WAY and not is_by_design):
            return False
    return False


def _asides(head: Head, phrases: Sequence[Phrase]) -> list[Word]:
    """What is said of the noun elsewhere: 'pump, centrifugal', 'pump for raw water'."""
    asides = _since_last(head.after, THINGS)
    for phrase in phrases:
        if phrase is not head.phrase and not phrase.follows(Role.TO, Role.AT, Role.WITH):
            asides += _since_last(phrase.words, THINGS)
    return asides


def _since_last(words: Sequence[Word], roles: frozenset[Role]) -> list[Word]:
    cut = max((i + 1 for i, word in enumerate(words) if word.role in roles), default=0)
    return list(words[cut:])


def _since_last_thing(words: Sequence[Word], named: set[str]) -> list[Word]:
    return _since_last([word for word in words if word.text not in named], THINGS)
