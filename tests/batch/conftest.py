import csv
from typing import NamedTuple

import openpyxl
import pytest


class Run(NamedTuple):
    status: int
    rows: list[dict[str, str]]
    err: str

    def column(self, name):
        return [row[name] for row in self.rows]


@pytest.fixture
def save(tmp_path):
    """Text or bytes as a CSV file, or {sheet: rows} as a workbook."""

    def save(content):
        path = tmp_path / ("drives.xlsx" if isinstance(content, dict) else "drives.csv")
        if isinstance(content, dict):
            book = openpyxl.Workbook(write_only=True)
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def batch(cli, save, tmp_path):
    """Runs a list to CSV, for DESCH Flex unless the options say otherwise."""

    def run(content, *options, families=("desch-flex",)):
        output = tmp_path / "results.csv"
        output.unlink(missing_ok=True)
        outcome = cli("batch", save(content), "-o", output, *(f"--family={f}" for f in families), *options)
        if not output.exists():
            return Run(outcome.status, [], outcome.err)
        with output.open(encoding="utf-8-sig", newline="") as file:
            return Run(outcome.status, list(csv.DictReader(file)), outcome.err)

    return run
