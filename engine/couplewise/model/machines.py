"""The driven machines: their names in each language, and which is a kind of which."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from couplewise.errors import Place
from couplewise.model.grid import Grid
from couplewise.model.report import Report
from couplewise.reading.values.names import Names, did_you_mean, similar

_OWN_COLUMNS = ("machine", "kind_of", "group", "one_of", "also")  # any other column is a language

Cells = Mapping[str, str]


@dataclass(frozen=True)
class Machine:
    name: str
    kind_of: tuple[str, ...]  # a maker's row for one of these covers this machine too
    group: tuple[str, ...]  # broader words, which only lead to the question 'which one?'
    translations: Mapping[str, str]
    also: tuple[str, ...]
    place: Place
    one_of: tuple[str, ...] = ()  # a list without a row for it answers for each of these
    printed: tuple[str, ...] = ()  # how makers word its rows
    everyday: bool = False  # every family is expected to class it

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, *self.translations.values(), *self.also)

    @property
    def is_printed_row(self) -> bool:
        """Whether it is only a maker's wording of a row that holds several machines."""
        return self.printed == (self.name,)


class Machines:
    """A `machines` table declares machines, or gives makers' wordings of them, or marks the everyday ones."""

    def __init__(
        self, sections: Iterable[tuple[Mapping[str, Any], Place]], endings: str, report: Report
    ) -> None:
        self.by_name: dict[str, Machine] = {}
        self.names = Names(endings)
        self._report = report
        rows: dict[str, list[tuple[Cells, Place]]] = {"machine": [], "printed": [], "everyday": []}
        for section, place in sections:
            grid = Grid(section, place, report)
            subject = next((column for column in rows if column in grid.columns), "machine")
            if grid.require(subject):
                for row in grid.rows:
                    pairs = zip(grid.columns, row.cells, strict=True)
                    filled = {column: cell.text for column, cell in pairs if cell.text != "-"}
                    rows[subject].append((filled, row.place))
        for cells, place in rows["machine"]:
            self._add(_declared(cells, place))
        for cells, place in rows["printed"]:
            self._add_wording(cells.get("printed", ""), _several(cells, "one_of"), place)
        for cells, place in rows["everyday"]:
            if self._exists(name := cells.get("everyday", ""), place):
                self.by_name[name] = replace(self.by_name[name], everyday=True)
        self._members: dict[str, list[str]] = {}
        for machine in self.by_name.values():
            for parent in (*machine.kind_of, *machine.group):
                self._members.setdefault(parent, []).append(machine.name)
        for machine in self.by_name.values():
            self._check_links(machine)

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
            fresh = set(self._members.get(waiting.pop(), ())) - found
            found |= fresh
            waiting.extend(fresh)
        return found

    def _add(self, machine: Machine) -> None:
        name = machine.name
        if not name or name in self.by_name:
            message = f"the machine '{name}' is listed twice." if name else "this machine has no name."
            mend = "Give each machine one row and a name of its own."
            self._report.add("repeated-id", machine.place, message, mend)
            return
        self.by_name[name] = machine
        for spelling in machine.spellings:
            self._add_name(spelling, name, machine.place)

    def _add_wording(self, wording: str, names: tuple[str, ...], place: Place) -> None:
        if len(names) > 1:
            self._add(Machine(wording, (), (), {}, (), place, names, (wording,)))
        elif self._exists(name := "".join(names), place):
            machine = self.by_name[name]
            self.by_name[name] = replace(machine, printed=(*machine.printed, wording))
            self._add_name(wording, name, place)

    def _add_name(self, spelling: str, name: str, place: Place) -> None:
        if owner := self.names.add(spelling, name):
            message = f"'{spelling}' already stands for the machine '{owner}'."
            self._report.add("repeated-id", place, message, "Keep the name with one machine only.")

    def _exists(self, name: str, place: Place) -> bool:
        if name not in self.by_name:
            mend = did_you_mean(similar(name, self.by_name)) + "Use a name from the machine column."
            self._report.add("unknown-choice", place, f"there is no machine '{name}'.", mend)
        return name in self.by_name

    def _check_links(self, machine: Machine) -> None:
        for other in (*machine.kind_of, *machine.group, *machine.one_of):
            self._exists(other, machine.place)
        if machine.name in self._members and machine.name in self.narrower(machine.name):
            message = f"'{machine.name}' is, by way of others, a kind of itself."
            self._report.add("cycle", machine.place, message, "Remove one of the kind_of or group entries.")


def _declared(cells: Cells, place: Place) -> Machine:
    return Machine(
        name=cells.get("machine", ""),
        kind_of=_several(cells, "kind_of"),
        group=_several(cells, "group"),
        one_of=_several(cells, "one_of"),
        translations={column: text for column, text in cells.items() if column not in _OWN_COLUMNS},
        also=_several(cells, "also"),
        place=place,
    )


def _several(cells: Cells, column: str) -> tuple[str, ...]:
    if column not in cells:
        return ()
    return tuple([name for part in cells[column].split(";") if (name := part.strip())])
