"""A maker's list of machines: a table in which a name may stand for several rows."""

from collections.abc import Collection
from functools import cached_property
from typing import Any

from couplewise.model.citations import Note
from couplewise.model.quantities import Input
from couplewise.model.tables import Match, Table, TableRow, allowed
from couplewise.model.values import Cause, Unknown
from couplewise.wording import in_sentence, listing


class MachineList(Table):
    """Takes the machine's own rows; else those of what it is a kind of; else those of its kinds.

    Rows that agree give the answer. Rows that differ give a question, never the lighter one.
    """

    @cached_property
    def machine_key(self) -> int:
        return next(index for index, key in enumerate(self.keys) if key.type == "machine")

    @cached_property
    def narrowing_key(self) -> int | None:
        """The key that only helps to choose among rows, and may be left out."""
        machine = self.keys[self.machine_key]
        name = machine.narrowed_by if isinstance(machine, Input) else ""
        return self._key_names.index(name) if name in self._key_names else None

    def _match(self, result: int, *values: Any) -> Match:
        machine = values[self.machine_key]
        if type(machine) is Unknown:
            return Match(machine, (), self._key_names)
        chosen = {
            k: values[k] for k in self._words if k != self.machine_key and type(values[k]) is not Unknown
        }
        narrowing = {k: chosen.pop(k) for k in list(chosen) if k == self.narrowing_key}
        rows, note = self._rows_for(
            machine, self._within_bands(allowed(self.rows, chosen), values), narrowing
        )
        if not rows:
            return self._outside(result, values)
        needed = ["" if key == self.narrowing_key else value for key, value in enumerate(values)]
        if (lacking := self._lacking(rows, needed)) is not None:
            return Match(lacking, (), self._key_names)
        matches = [row.matches[result] for row in rows]
        numbers = tuple(number for match in matches for number in match.rows)
        keys = tuple(
            n for n, value in zip(self._key_names, values, strict=True) if type(value) is not Unknown
        )
        # One listed kind of a machine says little about all its other kinds.
        lone_kind = note and note.basis == "assumed" and len(self._listed(rows)) == 1
        if len({repr(match.value) for match in matches}) > 1 or (
            lone_kind and not self._named(rows, narrowing)
        ):
            return Match(self._question(result, machine, rows, bool(note)), numbers, keys)
        notes = dict.fromkeys([*(n for match in matches for n in match.notes), *([note] if note else [])])
        return Match(matches[0].value, numbers, keys, tuple(notes))

    def _rows_for(
        self, machine: str, rows: list[TableRow], narrowing: dict[int, Any]
    ) -> tuple[list[TableRow], Note | None]:
        def rows_of(names: Collection[str]) -> list[TableRow]:
            key = self.machine_key
            return [
                row for row in rows if (listed := row.conditions[key]) is None or set(listed) & set(names)
            ]

        machines = self.vocabulary.machines
        own, kinds = rows_of([machine]), rows_of(machines.narrower(machine))
        if own and (allowed(own, narrowing) or not self._named(kinds, narrowing)):
            return allowed(own, narrowing) or own, None
        for generation in () if own else machines.broader(machine):
            if found := rows_of(generation):
                note = Note("reading", f"'{machine}' is a kind of {listing(self._listed(found))}.")
                return allowed(found, narrowing) or found, note
        kinds = allowed(kinds, narrowing) or kinds
        reason = f"The list has no plain '{machine}', so it is taken as {listing(self._listed(kinds), 'or')}."
        return kinds, Note("assumed", reason)

    def _named(self, rows: list[TableRow], narrowing: dict[int, Any]) -> bool:
        """Whether a row is there for the very industry given, and not just for any."""
        return any(row.conditions[key] for row in allowed(rows, narrowing) for key in narrowing)

    def _listed(self, rows: list[TableRow]) -> list[str]:
        column = self._key_columns[self.machine_key]
        return list(dict.fromkeys(f"'{row.row.cells[column].text}'" for row in rows))

    def _question(self, result: int, machine: str, rows: list[TableRow], by_kind: bool) -> Unknown:
        """Asks for whichever tells the rows apart: the machine, or what narrows it."""
        one_machine = len(self._listed(rows)) == 1 and (len(rows) > 1 or not by_kind)
        key = self.narrowing_key if one_machine and self.narrowing_key is not None else self.machine_key
        shown = self._key_columns[key], self.grid.columns.index(self.results[result].name)
        pairs = dict.fromkeys(tuple(row.row.cells[column].text for column in shown) for row in rows)
        answers = "; ".join(
            f"{answer.replace('_', ' ')} for {', '.join(c for c, other in pairs if other == answer)}"
            for answer in dict.fromkeys(answer for _, answer in pairs)
        )
        if {choice for choice, _ in pairs} == {"any"}:
            answers = f"it is listed as {listing(answer.replace('_', ' ') for _, answer in pairs)}"
        text = f"'{machine}' does not settle the {in_sentence(self.results[result].title)}: {answers}."
        cells = [cell for row in rows if isinstance(cell := row.conditions[key], frozenset)]
        choices = tuple(dict.fromkeys(choice for cell in cells for choice in sorted(map(str, cell))))
        return Unknown(Cause("choice", self._key_names[key], text, choices))
