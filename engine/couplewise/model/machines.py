"""The driven machines: their names in each language, and which is a kind of which."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from couplewise.errors import Place
from couplewise.model.grid import Grid
from couplewise.model.report import Report
from couplewise.reading.values.names import Names, did_you_mean, similar

_OWN_COLUMNS = ("machine", "kind_of", "group", "also")  # any other column is a language


@dataclass(frozen=True)
class Machine:
    name: str
    kind_of: tuple[str, ...]  # a maker's row for one of these covers this machine too
    group: tuple[str, ...]  # broader words, which only lead to the question 'which one?'
    translations: Mapping[str, str]
    also: tuple[str, ...]
    place: Place

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, *self.translations.values(), *self.also)


class Machines:
    def __init__(
        self, sections: Iterable[tuple[Mapping[str, Any], Place]], endings: str, report: Report
    ) -> None:
        self.by_name: dict[str, Machine] = {}
        self.names = Names(endings)
        self._narrower: dict[str, list[str]] = {}
        for section, place in sections:
            grid = Grid(section, place, report)
            if grid.require("machine"):
                for row in grid.rows:
                    cells = {column: cell.text for column, cell in zip(grid.columns, row.cells, strict=True)}
                    self._add(
                        {column: text for column, text in cells.items() if text != "-"}, row.place, report
                    )
        for machine in self.by_name.values():
            for parent in (*machine.kind_of, *machine.group):
                self._narrower.setdefault(parent, []).append(machine.name)
        for machine in self.by_name.values():
            self._check_parents(machine, report)

    def broader(self, name: str) -> list[list[str]]:
        """What the machine is a kind of, nearest generation first."""
        generations, seen = [[name]], {name}
        while parents := sorted({p for n in generations[-1] for p in self.by_name[n].kind_of} - seen):
            seen.update(parents)
            generations.append([parent for parent in parents if parent in self.by_name])
        return generations[1:]

    def narrower(self, name: str) -> set[str]:
        found: set[str] = set()
        waiting = [name]
        while waiting:
            fresh = set(self._narrower.get(waiting.pop(), ())) - found
            found |= fresh
            waiting.extend(fresh)
        return found

    def _add(self, cells: Mapping[str, str], place: Place, report: Report) -> None:
        def several(column: str) -> tuple[str, ...]:
            return tuple(part.strip() for part in cells.get(column, "").split(";") if part.strip())

        name = cells.get("machine", "")
        if not name or name in self.by_name:
            message = f"the machine '{name}' is listed twice." if name else "this machine has no name."
            report.add("repeated-id", place, message, "Give each machine one row and a name of its own.")
            return
        languages = {column: text for column, text in cells.items() if column not in _OWN_COLUMNS}
        machine = Machine(name, several("kind_of"), several("group"), languages, several("also"), place)
        self.by_name[name] = machine
        for spelling in machine.spellings:
            if owner := self.names.add(spelling, name):
                message = f"'{spelling}' already stands for the machine '{owner}'."
                report.add("repeated-id", place, message, "Keep the name with one machine only.")

    def _check_parents(self, machine: Machine, report: Report) -> None:
        for parent in (*machine.kind_of, *machine.group):
            if parent not in self.by_name:
                mend = did_you_mean(similar(parent, self.by_name)) + "Use a name from the machine column."
                report.add("unknown-choice", machine.place, f"there is no machine '{parent}'.", mend)
        if machine.name in self.narrower(machine.name):
            message = f"'{machine.name}' is, by way of others, a kind of itself."
            report.add("cycle", machine.place, message, "Remove one of the kind_of or group entries.")
