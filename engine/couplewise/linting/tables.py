"""Gaps and overlaps in tables, as exact regions with an input that shows each."""

import math
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from couplewise.errors import Finding, Place
from couplewise.linting.conditions import applies, has_value
from couplewise.linting.findings import doubt
from couplewise.linting.regions import NOTHING, Values, common, described, example_of
from couplewise.linting.scope import Scope, within_limits
from couplewise.linting.solver import Solver
from couplewise.linting.sweep import Column, Region, earlier_rivals, gaps
from couplewise.model.machine_list import MachineList
from couplewise.model.quantities import Input, Quantity
from couplewise.model.rules import Rule
from couplewise.model.tables import Table, TableRow

_MOST_RIVALS = 3  # reported for one row
_MOST_GAPS = 50  # reported for one table


def table_findings(scope: Scope) -> Iterator[Finding]:
    for rule in scope.users:
        if table := rule.table:
            # Families that give the keys the same values would find the same.
            solvers = {tuple(map(solver.values_of, table.keys)): solver for solver in scope.solvers(rule)}
            for solver in solvers.values():
                # In a damaged family, the few values that a derived number takes are not known.
                is_whole = bool(solver.family) or not scope.users[rule]
                sure = is_whole or all(isinstance(key, Input) or not key.is_number for key in table.keys)
                yield from within_limits(rule, partial(_findings, rule, table, solver, sure))


def _findings(rule: Rule, table: Table, solver: Solver, gaps_are_sure: bool) -> Iterator[Finding]:
    is_list = isinstance(table, MachineList)
    for rows in _entries(table) if isinstance(table, MachineList) else [table.rows]:
        if len(rows) > 1:
            sweep = _Sweep(rule, table, rows, solver)
            yield from sweep.overlaps()
            # A machine list is sparse in its machines, but not between the bands of one machine.
            if gaps_are_sure and (is_list or table.otherwise == "refer"):
                yield from islice(sweep.gaps(), _MOST_GAPS)
    if isinstance(table, MachineList):
        yield from _across_industries(rule, table, solver)


def _across_industries(rule: Rule, table: MachineList, solver: Solver) -> Iterator[Finding]:
    """A row for `any` industry, or for several, also answers where a row for one of them does."""
    if (key := table.narrowing_key) is None:
        return
    machines: dict[object, list[TableRow]] = {}
    for row in table.rows:
        machines.setdefault(row.conditions[table.machine_key], []).append(row)
    for rows in (rows for rows in machines.values() if len(rows) > 1):
        sweep = _Sweep(rule, table, rows, solver)
        for row in rows:
            narrower = (
                other for other in rows if _reach(other.conditions[key]) < _reach(row.conditions[key])
            )
            for found in islice(filter(None, (sweep.overlap(other, row) for other in narrower)), 1):
                yield replace(found, severity="warning")  # format 1 has always let such a list run


def _reach(cell: Values | None) -> tuple[float, list[str]]:
    """Sorts the cell that covers more industries last."""
    return (len(cell), sorted(map(str, cell))) if isinstance(cell, frozenset) else (math.inf, [])


def _entries(table: MachineList) -> list[list[TableRow]]:
    """The rows of each machine in each industry."""
    keys = [key for key in (table.machine_key, table.narrowing_key) if key is not None]
    entries: dict[tuple[object, ...], list[TableRow]] = {}
    for row in table.rows:
        entries.setdefault(tuple(row.conditions[key] for key in keys), []).append(row)
    return list(entries.values())


class _Sweep:
    def __init__(self, rule: Rule, table: Table, rows: Sequence[TableRow], solver: Solver) -> None:
        self.rule, self.table, self.rows, self.solver = rule, table, rows, solver
        self.columns = [
            Column(key, [row.conditions[index] for row in rows], solver.values_of(key))
            for index, key in enumerate(table.keys)
        ]

    def gaps(self) -> Iterator[Finding]:
        for region in gaps(self.columns):
            if shown := self._shown(region):
                message = f"nothing covers {described(shown)}{_example(shown)}."
                mend = (
                    "Widen a band or add a row. Where the maker gives no value, the row's result is `refer`."
                )
                yield Finding("gap", self._beside(region), message, mend)

    def overlaps(self) -> Iterator[Finding]:
        for index, row in enumerate(self.rows):
            rivals = (self.overlap(self.rows[other], row) for other in earlier_rivals(self.columns, index))
            yield from islice(filter(None, rivals), _MOST_RIVALS)

    def overlap(self, earlier: TableRow, row: TableRow) -> Finding | None:
        is_list = isinstance(self.table, MachineList)
        if is_list and [repr(m.value) for m in earlier.matches] == [repr(m.value) for m in row.matches]:
            return None
        shown = self._shown(tuple(map(common, earlier.conditions, row.conditions)))
        if shown is None:
            return None
        both = f"this row and the row [{_cells(earlier)}] both cover {described(shown)}{_example(shown)}"
        if not is_list:
            mend = "Narrow one of them. An end belongs to one band only: 'up to 25', then 'over 25'."
            return Finding("overlap", row.row.place, f"{both}.", mend)
        # The user is asked which applies, so a list may stay as the maker prints it.
        mend = "Remove one, or tell them apart by industry or by a band."
        about = f"{self.rule.id}: {_cells(earlier)} and {_cells(row)}"
        return doubt("overlap", row.row.place, f"{both}, with different results.", mend, about, "error")

    def _shown(self, region: Region) -> dict[Quantity, Values] | None:
        """The part of a region in which the rule applies, if there is one."""
        keys = {
            key: values for key, values in zip(self.table.keys, region, strict=True) if values is not None
        }
        inside = [has_value(key.name, values) for key, values in keys.items()]
        case = self.solver.case(applies(self.rule, self.solver.vocabulary), *inside)
        return None if case is None else {key: case["value", key.name] for key in keys}

    def _beside(self, region: Region) -> Place:
        """The row nearest to a gap; of two, the one after it."""

        def nearness(row: TableRow) -> int:
            return sum(map(_nearness, row.conditions, region))

        return max(self.rows, key=nearness).row.place


def _nearness(cell: Values | None, gap: Values | None) -> int:
    if common(cell, gap) != NOTHING:
        return 4
    if isinstance(cell, tuple) and isinstance(gap, tuple):
        return (
            3 if 0 <= cell.low - gap.high <= (gap.has_high and cell.has_low) else 2 * (cell.high == gap.low)
        )
    return 1


def _cells(row: TableRow) -> str:
    return ", ".join(cell.text for cell in row.row.cells)


def _example(region: dict[Quantity, Values]) -> str:
    typed = " ".join(f"{key.name}={shlex.quote(example_of(values))}" for key, values in region.items())
    return f" (for example {typed})" if typed else ""
