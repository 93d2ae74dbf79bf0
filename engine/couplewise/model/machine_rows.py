"""The rows of a maker's machine list, as things that a user could have said."""

from collections.abc import Mapping, Sequence
from typing import Any

from couplewise.model.machine_list import MachineList
from couplewise.model.remembering import remembered
from couplewise.model.tables import allowed
from couplewise.model.values import Known, Unknown


def named_by(table: MachineList, row: int) -> dict[str, Known]:
    """The machine of a row, and its industry if it has one."""
    named: dict[str, Known] = {}
    for key in (table.machine_key, table.narrowing_key):
        if key is not None and isinstance(words := table.rows[row].conditions[key], frozenset):
            named[table.keys[key].name] = min(words, key=str)
    return named


def rows_that_apply(table: MachineList, values: Mapping[str, Any]) -> tuple[int, ...]:
    """Whatever the machine and its industry: the rows that the other keys, such as the driver, allow."""
    free = (table.machine_key, table.narrowing_key)
    others = [None if index in free else values[key.name] for index, key in enumerate(table.keys)]
    return _allowed(table, tuple(None if type(value) is Unknown else value for value in others))


@remembered
def _allowed(table: MachineList, values: tuple[Any, ...]) -> tuple[int, ...]:
    known = {key: value for key, value in enumerate(values) if value is not None}
    return tuple(row.matches[0].rows[0] for row in allowed(table.rows, known))


@remembered
def alike(table: MachineList, rows: Sequence[int]) -> list[tuple[int, ...]]:
    """The rows, grouped by what they give. One of each group stands for the others."""
    groups: dict[tuple[object, ...], list[int]] = {}
    for number in rows:
        values = (match.value for match in table.rows[number].matches)
        key = tuple(value.causes if isinstance(value, Unknown) else value for value in values)
        groups.setdefault(key, []).append(number)
    return [tuple(group) for group in groups.values()]
