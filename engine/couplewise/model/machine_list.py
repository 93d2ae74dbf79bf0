"""A maker's list of machines: a table in which a name may stand for several rows."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from couplewise.model.citations import Note
from couplewise.model.quantities import Input
from couplewise.model.tables import Match, RowFinder, Table, TableRow, allowed, in_order
from couplewise.model.values import Cause, Unknown
from couplewise.wording import few, in_sentence, listing

_MOST_NAMED = 4  # machines with one answer, in the text of a question; its choices hold them all


class Entry(NamedTuple):
    """The rows that answer for a machine, with a note if they are not its own."""

    rows: list[TableRow]
    note: Note | None = None

    @property
    def is_by_kinds(self) -> bool:
        return self.note is not None and self.note.basis == "assumed"


class MachineList(Table):
    """Rows that agree give the answer. Rows that differ give a question, never the lighter one."""

    answers_kept = 1000  # a general word takes a search through all its kinds

    @cached_property
    def machine_key(self) -> int:
        return next(index for index, key in enumerate(self.keys) if key.type == "machine")

    @cached_property
    def narrowing_key(self) -> int | None:
        """The key that only helps to choose among rows, and may be left out."""
        machine = self.keys[self.machine_key]
        name = machine.narrowed_by if isinstance(machine, Input) else ""
        return self._key_names.index(name) if name in self._key_names else None

    @cached_property
    def index_key(self) -> int:
        return self.machine_key

    @property
    def rows_by_machine(self) -> dict[Any, list[TableRow]]:
        return self.index

    def rows_for(self, machine: str) -> list[TableRow]:
        """The rows that may answer for a machine when nothing else is known."""
        return _Search(self, lambda name: self.rows_by_machine.get(name, []), {}).entry(machine).rows

    def machines_in(self, rows: list[TableRow]) -> list[str]:
        column = self._key_columns[self.machine_key]
        return list(dict.fromkeys(f"'{row.row.cells[column].text}'" for row in rows))

    def _match(self, find: RowFinder, result: int, *values: Any) -> Match:
        machine = values[self.machine_key]
        if type(machine) is Unknown:
            return Match(machine, (), self._key_names)
        search = self._search(find, values)
        entry = search.entry(machine)
        rows, note = entry
        if not rows:
            return self._outside(result, values)
        needed = ["" if key == self.narrowing_key else value for key, value in enumerate(values)]
        if (lacking := self._lacking(rows, needed)) is not None:
            return Match(lacking, (), self._key_names)
        keys = tuple(
            n for n, value in zip(self._key_names, values, strict=True) if type(value) is not Unknown
        )
        if entry.is_by_kinds and (unlisted := search.unlisted_kinds(machine)):
            # An unlisted kind may be as heavy as anything in the list.
            question = self._question(result, machine, rows, True, unlisted)
            return Match(question, _numbers(in_order([*rows, *search.one_row_for_each_answer()])), keys)
        matches = [row.matches[result] for row in rows]
        # One listed kind of a machine says little about all its other kinds.
        lone_kind = entry.is_by_kinds and len(self.machines_in(rows)) == 1
        if len({repr(match.value) for match in matches}) > 1 or (lone_kind and not search.is_named(rows)):
            return Match(self._question(result, machine, rows, bool(note)), _numbers(rows), keys)
        notes = dict.fromkeys([*(n for match in matches for n in match.notes), *([note] if note else [])])
        return Match(matches[0].value, _numbers(rows), keys, tuple(notes))

    def _search(self, find: RowFinder, values: Sequence[Any]) -> "_Search":
        narrowing, keys = {}, list(values)
        if self.narrowing_key is not None:
            if type(values[self.narrowing_key]) is not Unknown:
                narrowing[self.narrowing_key] = values[self.narrowing_key]
            keys[self.narrowing_key] = None

        @cache
        def rows_of(machine: str | None) -> list[TableRow]:
            if machine not in self.rows_by_machine:
                return []
            keys[self.machine_key] = machine or ""  # which only a row for any machine matches
            return [
                row for row in find(keys) if (row.conditions[self.machine_key] is None) == (machine is None)
            ]

        return _Search(self, rows_of, narrowing)

    def _question(
        self, result: int, machine: str, rows: list[TableRow], by_kind: bool, unlisted: Sequence[str] = ()
    ) -> Unknown:
        """Asks for whichever tells the rows apart: the machine, or what narrows it."""
        one_machine = len(self.machines_in(rows)) == 1 and (len(rows) > 1 or not by_kind) and not unlisted
        key = self.narrowing_key if one_machine and self.narrowing_key is not None else self.machine_key
        shown = self._key_columns[key], self.grid.columns.index(self.results[result].name)
        pairs = dict.fromkeys(tuple(row.row.cells[column].text for column in shown) for row in rows)
        results = list(dict.fromkeys(answer for _, answer in pairs))
        if self.results[result].is_number:
            results.sort()
        answers = "; ".join(
            f"{answer.replace('_', ' ')} for {_some([c for c, other in pairs if other == answer])}"
            for answer in results
        )
        if {choice for choice, _ in pairs} == {"any"}:
            answers = f"it is listed as {listing(answer.replace('_', ' ') for _, answer in pairs)}"
        text = f"'{machine}' does not settle the {in_sentence(self.results[result].title)}: {answers}."
        if unlisted:
            text += f" The list lacks other kinds: {_some(unlisted)}."
        cells = [cell for row in rows if isinstance(cell := row.conditions[key], frozenset)]
        choices = tuple(dict.fromkeys(choice for cell in cells for choice in sorted(map(str, cell))))
        return Unknown(Cause("choice", self._key_names[key], text, choices))


class _Search:
    """Finds a machine's rows among those that the other keys leave."""

    def __init__(
        self, table: MachineList, rows_of: Callable[[str | None], list[TableRow]], narrowing: dict[int, Any]
    ) -> None:
        self._table, self._rows_of, self._narrowing = table, rows_of, narrowing
        self._machines = table.vocabulary.machines

    def entry(self, machine: str, passed: tuple[str, ...] = ()) -> Entry:
        """Its own rows; else those of what it is one of, or a kind of; else those of its kinds."""
        if machine in passed or machine not in self._machines.by_name:
            return Entry([])
        passed += (machine,)
        if own := self._own([machine]):
            if allowed(own, self._narrowing) or not self.is_named(self._of_kinds(machine)):
                return Entry(self._narrowed(own))
            return self._by_kinds(machine)
        if self._machines.by_name[machine].one_of:
            return self._by_one_of(machine, passed)
        if inherited := self._inherited(machine):
            note = Note("reading", f"'{machine}' is a kind of {listing(self._table.machines_in(inherited))}.")
            # The maker's general row does not hold for a kind that has a row of its own.
            kinds = allowed(self._of_kinds(machine), self._narrowing) if self._is_everyday(machine) else []
            return Entry(in_order([*self._narrowed(inherited), *kinds]), note)
        by_kinds = self._by_kinds(machine)
        return by_kinds if by_kinds.rows else self._by_everyday_parent(machine, passed)

    def unlisted_kinds(self, machine: str) -> list[str]:
        kinds = filter(self._is_everyday, sorted(self._machines.narrower(machine)))
        return [kind for kind in kinds if not self.entry(kind).rows]

    def one_row_for_each_answer(self) -> list[TableRow]:
        rows = in_order(row for name in self._table.rows_by_machine for row in self._rows_of(name))
        return list({repr([m.value for m in row.matches]): row for row in reversed(rows)}.values())

    def is_named(self, rows: list[TableRow]) -> bool:
        """Whether a row is there for the very industry given, and not just for any."""
        return any(row.conditions[key] for row in allowed(rows, self._narrowing) for key in self._narrowing)

    def _by_one_of(self, machine: str, passed: tuple[str, ...]) -> Entry:
        names = self._machines.by_name[machine].one_of
        entries = [self.entry(name, passed) for name in names]
        if not all(entry.rows for entry in entries):
            return Entry([])
        basis = "assumed" if any(entry.is_by_kinds for entry in entries) else "reading"
        note = Note(basis, f"'{machine}' is taken as {listing((repr(name) for name in names), 'or')}.")
        return Entry(in_order(row for entry in entries for row in entry.rows), note)

    def _by_kinds(self, machine: str) -> Entry:
        rows = self._narrowed(self._of_kinds(machine))
        taken = listing(self._table.machines_in(rows), "or")
        return Entry(rows, Note("assumed", f"The list has no plain '{machine}', so it is taken as {taken}."))

    def _by_everyday_parent(self, machine: str, passed: tuple[str, ...]) -> Entry:
        """Whatever bounds an everyday machine bounds its kinds."""
        for generation in self._machines.broader(machine):
            for parent in filter(self._is_everyday, generation):
                rows, note = self.entry(parent, passed)
                if rows and note:
                    reason = f"'{machine}' is a kind of '{parent}'. {note.reason}"
                    return Entry(rows, note._replace(reason=reason))
        return Entry([])

    def _of_kinds(self, machine: str) -> list[TableRow]:
        """An everyday word also answers for those of its kinds that only a general row covers."""
        kinds = self._machines.narrower(machine)
        rows = self._own(kinds)
        if self._is_everyday(machine):
            rows += [row for kind in kinds if not self._rows_of(kind) for row in self._inherited(kind)]
        return in_order(rows)

    def _inherited(self, machine: str) -> list[TableRow]:
        return next(filter(None, map(self._own, self._machines.broader(machine))), [])

    def _own(self, machines: Iterable[str]) -> list[TableRow]:
        return in_order(row for name in (None, *machines) for row in self._rows_of(name))

    def _narrowed(self, rows: list[TableRow]) -> list[TableRow]:
        return allowed(rows, self._narrowing) or rows

    def _is_everyday(self, machine: str) -> bool:
        return self._machines.by_name[machine].everyday


def _some(names: Sequence[str]) -> str:
    return ", ".join(names) if len(names) <= _MOST_NAMED + 1 else few(names, most=_MOST_NAMED)


def _numbers(rows: list[TableRow]) -> tuple[int, ...]:
    return tuple([row.matches[0].rows[0] for row in rows])
