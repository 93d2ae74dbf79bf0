"""One row of a plant list, read as a drive."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from couplewise import limits
from couplewise.batch.cells.machines import machine_named
from couplewise.batch.cells.plain import PlainCells
from couplewise.batch.cells.reader import CellReader
from couplewise.batch.cells.row_inputs import RowInputs
from couplewise.batch.cells.row_kinds import RowKinds
from couplewise.batch.cells.stand_ins import says_belt_drive, settle_stand_ins
from couplewise.batch.cells.too_small import TooSmall
from couplewise.batch.glossary import Replies
from couplewise.batch.headers import (
    DESCRIPTION,
    INSTALLED,
    INSTALLED_AT,
    INSTALLED_SIZE,
    MACHINE_KIND,
    QUANTITY,
    Column,
)
from couplewise.batch.shape import Shape, only_text, padded
from couplewise.describing import Description, read_description
from couplewise.describing.list_words import list_words
from couplewise.errors import InputError, Problem
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.sheets import BadCell, Cell, Row
from couplewise.reading.values.names import did_you_mean, name_key
from couplewise.selecting.application import Application, Typed, read_application
from couplewise.wording import listing

Plain = str | int | float | bool | None


@dataclass
class Drive:
    row: int
    application: Application  # of the cells that could be read
    carried: list[Plain]
    installed: dict[str, str] = field(default_factory=dict)  # by the keys in INSTALLED and INSTALLED_AT
    problems: list[Problem] = field(default_factory=list)
    no_drive: str = ""  # what the row is instead
    description: Description | None = None  # of the words that name its machine
    label: str = ""  # its description as the list has it
    quantity: int = 1
    confirm: list[str] = field(default_factory=list)  # could make the size wrong
    notes: list[str] = field(default_factory=list)
    dispensable: set[str] = field(default_factory=set)  # keys that are dropped if they cannot be used

    @property
    def is_total(self) -> bool:
        """Or any other row that is no drive."""
        return bool(self.no_drive)


class DriveReader:
    def __init__(self, rule_base: RuleBase, shape: Shape) -> None:
        self._vocabulary, self._shape = rule_base.vocabulary, shape
        inputs = self._vocabulary.inputs
        self._words, self._cells = (
            list_words(self._vocabulary),
            CellReader(self._vocabulary, shape.decimal_mark),
        )
        self.replies = Replies(shape.glossary, self._vocabulary)
        self._carried = [column.index for column in shape.carried]
        self._machine = next((name for name, given in inputs.items() if given.type == "machine"), "")
        self._transmissions = set(map(name_key, self._words.words("transmission")))
        couplings = [word.rstrip("*") for word in self._words.terms.get("coupling", ())]
        self._of_couplings = {
            c.index for c in shape.columns if any(w in c.header.casefold() for w in couplings)
        }
        self._essential = [
            c.index for c in shape.columns if self._words.is_essential(c.key) and not c.in_text
        ]
        self._row_kinds = RowKinds(self._vocabulary, shape, self._cells)
        self._too_small = TooSmall(self._vocabulary, shape.columns)
        self._by_key: dict[str, list[Column]] = {}
        # The quantity comes first, as it explains a total.
        for column in sorted(shape.columns, key=lambda column: (column.key != QUANTITY, column.rank)):
            self._by_key.setdefault(column.key, []).append(column)
        self._unread = [column for column in self._by_key.pop("", ()) if column.how != "mapping"]
        self._tags = [
            self._by_key.pop(name)[0]
            for name in inputs
            if inputs[name].names_the_drive and name in self._by_key
        ]
        self._descriptions = self._by_key.pop(DESCRIPTION, [])
        self._kinds = [*self._by_key.pop(self._machine, ()), *self._by_key.pop(MACHINE_KIND, ())]
        self._inputs = [column for columns in self._by_key.values() for column in columns]
        self._plain = {
            key: PlainCells(columns[0], self._words.cells(key), self._cells)
            for key, columns in self._by_key.items()
            if len(columns) == 1
        }
        described = {column.index for column in self._descriptions}
        wordy = (*self._unread, *self._kinds, *self._inputs)
        self._wordy = list(
            {column.index: column for column in wordy if column.index not in described}.values()
        )

    def read(self, row: Row, without: frozenset[int] = frozenset()) -> Drive:
        """`without` are the columns to leave unread."""
        whole = padded(row, self._shape.width)
        cells = [None if index in without else cell for index, cell in enumerate(whole)] if without else whole
        carried = [cell.text if isinstance(cell := whole[i], BadCell) else cell for i in self._carried]
        found = RowInputs(self._cells, self._words)
        drive = Drive(
            row.number, Application(), carried, {}, found.problems, confirm=found.confirm, notes=found.notes
        )
        for column in self._tags:
            if cells[column.index] is not None:
                found.typed[column.key] = str(cells[column.index])[: limits.TEXT_LENGTH]
        drive.label = next(
            (str(cells[c.index]) for c in (*self._descriptions, *self._kinds) if cells[c.index]), ""
        )
        if self._shape.overflows(row):
            found.problems.append(self._overflow(row))
        elif not (no_drive := self._row_kinds.other_than_a_drive(Row(row.number, whole))):
            self._fill(drive, found, cells)
        else:
            drive.no_drive, drive.label = no_drive, drive.label or only_text(row)
        drive.installed = {
            key: str(found.typed.pop(key)) for key in (*INSTALLED, *INSTALLED_AT) if key in found.typed
        }
        drive.quantity, drive.dispensable = found.quantity, found.dispensable
        try:
            drive.application = self.application(found.typed)
        except InputError as error:
            self._without_unreadable(drive, found, error)
        return drive

    def application(self, typed: Mapping[str, Typed]) -> Application:
        return read_application(typed, self._vocabulary, glossary=self.replies.wording)

    def _fill(self, drive: Drive, found: RowInputs, cells: Sequence[Cell]) -> None:
        for key, columns in self._by_key.items():
            plain = self._plain.get(key)
            if not plain or not found.take_plain(plain, cells[plain.index]):
                found.take(key, columns, cells)
        found.take_words(self._texts(cells))
        self._name_the_machine(drive, found, cells)
        settle_stand_ins(found, self._words, lambda: self._is_belt_driven(cells))
        if no_drive := self._is_another_load(drive.description, found):
            drive.no_drive = no_drive
            found.problems.clear()
            found.confirm.clear()
            return
        for key, value in self._shape.for_all.items():
            rivals = next((group for group in self._words.essential if key in group), [key])
            is_described = key == self._machine and drive.description and drive.description.machine
            if found.typed.keys().isdisjoint(rivals) and not is_described:
                found.typed[key] = value
                found.dispensable.add(key)
        found.confirm += self._doubts(drive.row, found, cells)
        for column in self._descriptions:
            words = read_description(str(cells[column.index] or ""), self._vocabulary, self.replies.wording)
            found.confirm += words.to_confirm(found.typed)

    def _is_another_load(self, described: Description | None, found: RowInputs) -> str:
        """Lighting has a power but no speed. A tank has neither, and need not be known by name."""
        essential = self._words.essential
        lacking = [group[0] for group in essential if found.typed.keys().isdisjoint(group)]
        if not lacking or not described or described.machine:
            return ""
        # Where no column gives them, it is the list that lacks them and not this row.
        is_bare = len(lacking) == len(essential) and any(
            self._words.is_essential(c.key) for c in self._inputs
        )
        if described.names_no_machine or (
            is_bare and not found.problems and INSTALLED_SIZE not in found.typed
        ):
            return f"is no drive: it names no driven machine, and has no {listing(lacking, 'or')}"
        return ""

    def _texts(self, cells: Sequence[Cell]) -> Iterator[tuple[str, str]]:
        """Under the header VFD, a yes says VFD."""
        for column in self._wordy:
            cell = cells[column.index]
            if not column.key and cell is not None and self._cells.is_yes(cell) and not str(cell).isdigit():
                yield f"A '{cell}' in its column", column.header
            elif isinstance(cell, str) and not cell.replace(".", "").isdigit():
                if column.index in self._of_couplings and name_key(cell) in self._transmissions:
                    continue  # a geared coupling is no gearmotor
                yield f"'{column.header}'", cell

    def _name_the_machine(self, drive: Drive, found: RowInputs, cells: Sequence[Cell]) -> None:
        def texts(columns: Sequence[Column]) -> list[str]:
            filled = (cells[column.index] for column in columns)
            return [str(cell)[: limits.TEXT_LENGTH] for cell in filled if not self._cells.says_nothing(cell)]

        vocabulary, wording = self._vocabulary, self.replies.wording
        descriptions = texts(self._descriptions)
        all_texts = descriptions + texts(self._kinds)
        stated = texts([column for column in self._kinds if column.key == self._machine])
        if stated and (machine := vocabulary.machines.names.find(stated[0])):
            drive.description = Description(stated[0], machine)
            found.typed[self._machine] = stated[0]
        elif several := self._several_machines(descriptions, cells):
            found.confirm.append(
                f"The row has several drives ({several}). It is sized for the heaviest load."
            )
        else:
            kinds = [kind for c in self._kinds for text in texts([c]) if (kind := self._kind(c, text))]
            drive.description, doubt = machine_named(kinds, descriptions, vocabulary, wording)
            found.confirm += [doubt] * bool(doubt)
            if drive.description:
                self._describe(drive.description, found, is_machine_column=bool(stated))
        for text in all_texts:
            for key, value in read_description(text, vocabulary, wording).inputs.items():
                if key in vocabulary.inputs and key not in found.typed:
                    found.typed[key] = value
                    found.dispensable.add(key)
        described = drive.description or Description("")
        for about, inputs in self.replies.about(" ".join(all_texts), described.machine):
            # What the row itself states stands, but for the machine that the reply is about.
            taken = {
                key: value for key, value in inputs.items() if key not in found.typed or key == self._machine
            }
            found.typed |= taken
            found.notes += [
                f"Your reply about '{about}' gives {key}={value}." for key, value in taken.items()
            ]

    def _several_machines(self, descriptions: Sequence[str], cells: Sequence[Cell]) -> str:
        """A crusher and its lube pump may share a row, with a line in each cell for each."""
        if not any("\n" in str(cells[index]) for index in self._essential):
            return ""
        lines = (line for text in descriptions[:1] for line in text.splitlines())
        machines = dict.fromkeys(
            filter(None, (read_description(line, self._vocabulary).machine for line in lines))
        )
        return listing(machines) if len(machines) > 1 else ""

    def _kind(self, column: Column, text: str) -> str:
        """Under 'Fan type', 'Roof' is a roof fan. Under 'Type', 'Belt' may be how a fan is driven."""
        if column.noun and column.noun not in text.casefold():
            both = f"{text} {column.noun}"
            alone, joined, noun = (
                read_description(t, self._vocabulary).machine for t in (text, both, column.noun)
            )
            return text if alone and joined == noun else both  # an agitator among the pumps
        return "" if column.key == MACHINE_KIND and name_key(text) in self._transmissions else text

    def _is_belt_driven(self, cells: Sequence[Cell]) -> bool:
        texts = (cells[column.index] for column in (*self._descriptions, *self._wordy) if not column.noun)
        return says_belt_drive((text for text in texts if isinstance(text, str)), self._words)

    def _describe(self, described: Description, found: RowInputs, is_machine_column: bool) -> None:
        """The rules read a description themselves, so that the trail shows it, unless they are too old for that."""
        if self._vocabulary.description:
            found.typed[self._vocabulary.description.name] = described.text
        elif described.machine:
            found.typed[self._machine] = described.machine
        if (
            self.replies.wording
            and described.machine != read_description(described.text, self._vocabulary).machine
        ):
            found.notes.append(
                f"By your replies, '{described.text}' is read as: {described.machine or 'no machine'}."
            )
        elif is_machine_column and not described.machine:
            hint = did_you_mean(self._vocabulary.machines.names.suggest(described.text)[:2])
            found.notes.append(f"No machine is known as '{described.text}'. {hint}".strip())

    def _doubts(self, row: int, found: RowInputs, cells: Sequence[Cell]) -> Iterator[str]:
        yield from self._too_small.doubts(found.understood, cells)
        for column in self._unread:
            if column.confirm and not self._cells.says_nothing(cell := cells[column.index]):
                yield f"'{column.header}' says '{cell}', and is not read. {column.confirm}"
        for heading in self._shape.headings:
            for statement in self._cells.statements.made_by(heading.text) if row in heading.rows else ():
                keys = [*statement.values, *statement.unless_given]
                if statement.in_headings and found.typed.keys().isdisjoint(keys):
                    mend = f" If that holds here, give {keys[0]}." if keys else ""
                    yield f"Row {heading.row} says '{heading.text[:80]}'.{mend}"

    def _without_unreadable(self, drive: Drive, found: RowInputs, error: InputError) -> None:
        for key, cause in error.problems:
            value = found.typed.pop(key, "")
            if key in found.dispensable:
                drive.confirm.append(f"{key}={value} is not used: {cause}")
            else:
                drive.problems.append(Problem(key, cause))
        drive.application = self.application(found.typed)

    def _overflow(self, row: Row) -> Problem:
        shape = self._shape
        mend = (
            'a decimal comma may have split a number; write 7.5 or "7,5"'
            if shape.separator == ","
            else "put text that holds the separator in quotes, or give the last column a header"
        )
        surplus = ", ".join(f"'{cell}'" for cell in row.cells[shape.width :] if cell is not None)
        cause = f"the row has {len(row.cells)} and the header {shape.width}"
        return Problem("cells", f"{cause}{f', which leaves {surplus}' * bool(surplus)}; {mend}")
