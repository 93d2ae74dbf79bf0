"""One row of a plant list, read as a drive."""

import math
from dataclasses import dataclass, field, replace
from typing import cast

from couplewise.batch.headers import INSTALLED, Column, words_for
from couplewise.batch.plant_list import Shape, padded
from couplewise.errors import InputError, Problem
from couplewise.model.rulebase import RuleBase
from couplewise.model.values import Known
from couplewise.reading.files.sheets import BadCell, Cell, Row
from couplewise.reading.values.names import name_key
from couplewise.reading.values.numbers import plain_signs
from couplewise.selecting.application import Application, read_application

Plain = str | int | float | bool | None
_AGREEMENT = 0.02  # a nameplate's 11 kW and 15 hp are one rating


@dataclass
class Drive:
    row: int
    application: Application  # of the cells that could be read
    carried: list[Plain]
    installed: dict[str, str] = field(default_factory=dict)  # by the keys in INSTALLED
    problems: list[Problem] = field(default_factory=list)
    is_total: bool = False


class DriveReader:
    def __init__(self, rule_base: RuleBase, shape: Shape) -> None:
        self._vocabulary, self._shape = rule_base.vocabulary, shape
        self._inputs = [column for column in shape.columns if column.key]
        self._carried = [column.index for column in shape.columns if not column.key]
        self._names = {name for name, given in self._vocabulary.inputs.items() if given.names_the_drive}
        self._not_given = {word.casefold() for word in words_for(rule_base, "not_given")}
        self._totals = {name_key(word) for word in words_for(rule_base, "total")}

    def read(self, row: Row) -> Drive:
        cells = padded(row, self._shape.width)
        carried = [cell.text if isinstance(cell := cells[i], BadCell) else cell for i in self._carried]
        drive = Drive(row.number, Application(), carried, is_total=self._is_total(cells))
        overflows = self._shape.overflows(row)
        sources: dict[str, Column] = {}
        for column in self._inputs:
            cell = cells[column.index]
            if column.key in self._names:
                cell = cell.text if isinstance(cell, BadCell) else cell
            elif overflows or drive.is_total or self._says_nothing(cell):
                continue
            try:
                self._take(drive, column, cell, sources.setdefault(column.key, column))
            except InputError as error:
                drive.problems += [Problem(column.header, problem.message) for problem in error.problems]
        if overflows:
            drive.problems.append(self._overflow(row))
        return drive

    def _says_nothing(self, cell: Cell) -> bool:
        return cell is None or (isinstance(cell, str) and plain_signs(cell).casefold() in self._not_given)

    def _is_total(self, cells: tuple[Cell, ...]) -> bool:
        label = next((cell for cell in cells if isinstance(cell, str)), "")
        return name_key(label) in self._totals and all(
            column.is_number or cells[column.index] in (None, label) for column in self._inputs
        )

    def _take(self, drive: Drive, column: Column, cell: Cell, first: Column) -> None:
        key = column.key
        if isinstance(cell, BadCell):
            raise InputError.at(key, cell.problem)
        if key in INSTALLED:
            agrees = drive.installed.setdefault(key, str(cell)) == str(cell)
        else:
            read = read_application(
                {key: cell}, self._vocabulary, decimal_mark=self._shape.decimal_mark, units={key: column.unit}
            )
            if first is column or key not in drive.application.understood:
                if column.is_number:  # away from its header and its file, the cell could be read another way
                    read = replace(read, typed={key: cast(float, read.understood[key])})
                drive.application = drive.application.updated(read)
                return
            agrees = _agree(drive.application.understood[key], read.understood[key])
        if not agrees:
            raise InputError.at(key, f"'{cell}' disagrees with the column '{first.header}'; keep one of them")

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


def _agree(first: Known, second: Known) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_AGREEMENT)
    return first == second
