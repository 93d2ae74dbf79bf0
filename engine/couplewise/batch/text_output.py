"""Results as CSV, TSV or JSON Lines, written as they come."""

import csv
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from couplewise.batch.drives import Plain
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.summary import PlantSummary, order_rows, spare_rows
from couplewise.batch.table import FORMAT, FORMULA_STARTS, ResultTable
from couplewise.model.rulebase import RuleBase
from couplewise.writing import whole_file

_BYTE_ORDER_MARK = "\ufeff"  # without it, Excel takes UTF-8 for a code page


def write_csv(path: Path, table: ResultTable, drives: Iterable[SizedDrive]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        file.write(_BYTE_ORDER_MARK)
        writer = csv.writer(file, delimiter="\t" if path.suffix.lower() == ".tsv" else ",")
        writer.writerow(_as_text(table.headers))
        for drive in drives:
            first, last = _as_text([drive.row, drive.tag]), _as_text(table.drive_cells(drive))
            writer.writerows([first + _as_text(table.answer_cells(one)) + last for one in drive.results])


def write_order_list(path: Path, rule_base: RuleBase, summary: PlantSummary) -> None:
    with (
        whole_file(path) as temporary,
        temporary.open("w", encoding="utf-8", errors="replace", newline="") as file,
    ):
        file.write(_BYTE_ORDER_MARK)
        writer = csv.writer(file, delimiter="\t" if path.suffix.lower() == ".tsv" else ",")
        writer.writerow(summary.order_headers)
        writer.writerows(
            _as_text(row) for row in [*order_rows(rule_base, summary), *spare_rows(rule_base, summary)]
        )


def write_json_lines(path: Path, table: ResultTable, drives: Iterable[SizedDrive]) -> None:
    with path.open("w", encoding="ascii", newline="") as file:
        for drive in drives:
            for row in table.rows(drive):
                fields = dict(zip(table.headers, row, strict=True))
                file.write(json.dumps({"format": FORMAT, **fields}) + "\n")


def _as_text(cells: Sequence[Plain]) -> list[Plain]:
    """No cell may pass for a formula in a spreadsheet."""
    written = list(cells)
    for index, cell in enumerate(cells):
        if isinstance(cell, str):
            if cell and cell[0] in FORMULA_STARTS:
                written[index] = "'" + cell
        elif isinstance(cell, float):
            written[index] = f"{cell:.12g}"
    return written
