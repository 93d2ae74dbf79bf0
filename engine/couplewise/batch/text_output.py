"""Results as CSV, TSV or JSON Lines, written as they come."""

import csv
import json
from collections.abc import Iterable
from pathlib import Path

from couplewise.batch.drives import Plain
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.summary import PlantSummary, order_rows, spare_rows
from couplewise.batch.table import FORMAT, FORMULA_STARTS, ResultTable
from couplewise.model.rulebase import RuleBase
from couplewise.writing import whole_file


def write_csv(path: Path, table: ResultTable, drives: Iterable[SizedDrive]) -> None:
    # Without the byte-order mark, Excel takes UTF-8 for a code page.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter="\t" if path.suffix.lower() == ".tsv" else ",")
        writer.writerow(map(_as_text, table.headers))
        for drive in drives:
            writer.writerows(map(_as_text, row) for row in table.rows(drive))


def write_order_list(path: Path, rule_base: RuleBase, summary: PlantSummary) -> None:
    with (
        whole_file(path) as temporary,
        temporary.open("w", encoding="utf-8-sig", errors="replace", newline="") as file,
    ):
        writer = csv.writer(file, delimiter="\t" if path.suffix.lower() == ".tsv" else ",")
        writer.writerow(summary.order_headers)
        writer.writerows(
            map(_as_text, row) for row in [*order_rows(rule_base, summary), *spare_rows(rule_base, summary)]
        )


def write_json_lines(path: Path, table: ResultTable, drives: Iterable[SizedDrive]) -> None:
    with path.open("w", encoding="ascii", newline="") as file:
        for drive in drives:
            for row in table.rows(drive):
                fields = dict(zip(table.headers, row, strict=True))
                file.write(json.dumps({"format": FORMAT, **fields}) + "\n")


def _as_text(value: Plain) -> Plain:
    if isinstance(value, str):
        return "'" + value if value.startswith(FORMULA_STARTS) else value
    return f"{value:.12g}" if isinstance(value, float) else value
