"""One change to a table at a time, in terms of `set_rows`."""

from couplewise.editing.changes import PlannedRow, set_rows
from couplewise.editing.contents import find_table


def as_it_stands(texts, table_id):
    table = find_table(texts, table_id)
    return table, [PlannedRow(index, cells) for index, cells in enumerate(table.rows)]


def set_cell(texts, table_id, row, column, value):
    table, plan = as_it_stands(texts, table_id)
    cells = list(table.rows[row])
    cells[column if isinstance(column, int) else [known.name for known in table.columns].index(column)] = (
        value
    )
    plan[row] = PlannedRow(row, tuple(cells))
    return set_rows(texts, table, plan)


def add_row(texts, table_id, cells, at=None):
    table, plan = as_it_stands(texts, table_id)
    plan.insert(len(plan) if at is None else at, PlannedRow(None, tuple(cells)))
    return set_rows(texts, table, plan)


def remove_row(texts, table_id, row):
    table, plan = as_it_stands(texts, table_id)
    del plan[row]
    return set_rows(texts, table, plan)
