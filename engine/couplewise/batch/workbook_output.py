"""Results as a workbook: a summary with a row per drive, every answer, and where they came from."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, PatternFill

from couplewise import limits
from couplewise.batch.drives import Plain
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.table import FORMAT, ResultTable
from couplewise.batch.worksheets import Page, new_workbook
from couplewise.errors import CouplewiseError
from couplewise.version import __version__

_GREEN, _AMBER, _RED = "C6EFCE", "FFEB9C", "FFC7CE"
_LEGEND = {
    "selected": (_GREEN, "Every check of the maker's method was made and passed."),
    "provisional": (_AMBER, "No check failed, but one was not made, or a figure is assumed or borrowed."),
    "needs_input": ("DDEBF7", "The message names what to supply."),
    "refer": ("E4DFEC", "Outside the maker's published method."),
    "no_fit": (_RED, "No size passes, or the installed size does not."),
    "not_applicable": ("EDEDED", "Not a family for this kind of drive."),
    "invalid": ("F4B084", "The row could not be read; the message says why."),
    "pass": (_GREEN, "The installed size fails no check. Its status says whether anything is still open."),
    "fail": (_RED, "The installed size fails a check; would_do names the size of its family that passes."),
    "undecided": (_AMBER, "The installed size could not be judged."),
}
_FILLS = {name: PatternFill("solid", fgColor=colour) for name, (colour, _) in _LEGEND.items()}
_WIDTHS = {"row": 7, "tag": 18, "family": 18, "status": 15, "decided_by": 24, "element": 16, "hubs": 16}
_WIDTHS |= {"message": 70, "warnings": 40, "notes": 40}
_DETAILS = ("element", "hubs", "required_peak", "notes")  # columns that the summary does without


def write_workbook(path: Path, table: ResultTable, drives: Iterable[SizedDrive]) -> None:
    rule_base = table.plant_list.rule_base
    families = rule_base.families_named(table.options.families) or list(rule_base.families.values())
    if len(table.plant_list) * len(families) >= limits.SHEET_ROWS:
        raise CouplewiseError("The results have more rows than a workbook holds; write them as CSV.")
    answers = [name for name in table.answer_headers if not name.startswith(_DETAILS)]
    with new_workbook(path) as book:
        headers = ["row", "tag", *answers, *(family.name for family in families), *table.drive_headers]
        summary, results = _Answers(book, "Summary", headers), _Answers(book, "Results", table.headers)
        for drive in drives:
            first = dict(zip(table.answer_headers, table.answer_cells(drive.results[0]), strict=True))
            by_family = {r.family: summary.coloured(r.size or r.status, r.status) for r in drive.results}
            sizes = [by_family.get(family.id) for family in families]
            summary.add_answer(
                [drive.row, drive.tag, *map(first.get, answers), *sizes, *table.drive_cells(drive)]
            )
            for row in table.rows(drive):
                results.add_answer(row)
        for page in (summary, results):
            page.add()
            page.add_filters()
        _write_about(book, table)


class _Answers(Page):
    def __init__(self, book: Workbook, title: str, headers: Sequence[str]) -> None:
        widths = (_WIDTHS.get(header, min(max(len(header) + 4, 13), 28)) for header in headers)
        super().__init__(book, title, headers, widths, frozen_columns=2)
        self._statuses = [headers.index("status"), headers.index("verdict")]

    def coloured(self, text: str, status: str) -> Cell:
        cell = self.cell(text)
        cell.fill = _FILLS[status]
        return cell

    def add_answer(self, values: Sequence[Plain | Cell]) -> None:
        cells = list(values)
        for index, value in enumerate(values):
            if isinstance(value, str) and index in self._statuses:
                cells[index] = self.coloured(value, value)
            elif isinstance(value, float) and abs(value) >= 1 and value != round(value, 4):
                cells[index] = cell = self.cell(value)
                cell.number_format = "0.0" if abs(value) >= 100 else "0.00"
        self.add(cells)


def _write_about(book: Workbook, table: ResultTable) -> None:
    plant_list = table.plant_list
    page = Page(book, "About", ["Couplewise", __version__], [16, 110])
    order = "shows the first answer by status, then by closest fit, and beside it the size in each family."
    for label, text in [
        ("List", plant_list.path.name),
        ("Rules", plant_list.rule_base.digest),
        ("Format", str(FORMAT)),
        ("Summary", f"That sheet {order}"),
        *(("Warning", warning) for warning in plant_list.warnings),
        *((status, meaning) for status, (_, meaning) in _LEGEND.items()),
    ]:
        name, value = page.cell(label), page.cell(text)
        value.alignment = Alignment(wrap_text=True)
        if label in _FILLS:
            name.fill = _FILLS[label]
        page.add([name, value])
