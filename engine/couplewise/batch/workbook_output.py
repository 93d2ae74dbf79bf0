"""Results as a workbook: a summary with a row per coupling, every answer, and where they came from."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, PatternFill

from couplewise import limits
from couplewise.batch.answers import Coupling, ResultRow
from couplewise.batch.drives import Plain
from couplewise.batch.glossary import REPLY
from couplewise.batch.plant_sheets import write_columns, write_order, write_questions
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.summary import PlantSummary
from couplewise.batch.table import FORMAT, ResultTable, distinct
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
_SHEETS = {
    "Summary": "For each coupling: the recommended safe size or the installed one, then the safe size in each family.",
    "Results": "The answer of every family.",
    "Questions": f"Type under '{REPLY}', save, and run the list again with --glossary and the name of this workbook.",
    "Order": "The recommended couplings, and replacements for the installed ones that fail.",
    "Spares": "Whole couplings, to be bored when needed. Each passes the check of every drive beside it.",
    "safe_size": "Passes under every reading of what the row leaves unsaid. `size` takes only what the row states.",
}
_FILLS = {name: PatternFill("solid", fgColor=colour) for name, (colour, _) in _LEGEND.items()}
_WIDTHS = {"row": 7, "tag": 16, "family": 18, "status": 15, "decided_by": 24, "element": 16, "hubs": 16}
_WIDTHS |= {
    "message": 70,
    "warnings": 40,
    "notes": 40,
    "drive": 34,
    "coupling": 28,
    "position": 10,
    "count": 8,
}
_WIDTHS |= dict.fromkeys(("taken_as", "confirm", "why", "holds_if", "could_save"), 50)
_DETAILS = ("element", "hubs", "required_peak", "notes")  # columns that the summary does without
_LEADING = ("drive", "position", "count", "coupling", "outcome")
_IN_WORDS = ("why", "holds_if", "could_save")


def write_workbook(
    path: Path, table: ResultTable, drives: Iterable[SizedDrive], summary: PlantSummary
) -> None:
    rule_base = table.plant_list.rule_base
    families = rule_base.families_named(table.options.families) or list(rule_base.families.values())
    if len(table.plant_list) * len(families) >= limits.SHEET_ROWS:
        raise CouplewiseError("The results have more rows than a workbook holds; write them as CSV.")
    safe = [name for name in table.answer_headers if name.startswith("safe_")]
    leading = ["row", "tag", *_LEADING, *safe, "verdict", "would_do", "confirm", "taken_as", *_IN_WORDS]
    headers = leading + [
        name for name in table.answer_headers if name not in leading and not name.startswith(_DETAILS)
    ]
    with new_workbook(path) as book:
        own = [*headers, *(family.name for family in families)]
        first = _Answers(book, "Summary", [*own, *distinct(table.drive_headers, own)])
        results = _Answers(book, "Results", table.headers)
        for drive in summary.gathering(drives):
            for coupling in drive.couplings:
                cells = _summary_cells(table, drive, coupling)
                at_position = [
                    result for result in drive.results if result.position == coupling.answer.position
                ]
                sizes = {result.family: first.size_cell(result) for result in at_position}
                first.add_answer(
                    [
                        *map(cells.get, headers),
                        *(sizes.get(f.id) for f in families),
                        *table.drive_cells(drive),
                    ]
                )
            for row in table.rows(drive):
                results.add_answer(row)
        for page in (first, results):
            page.add()
            page.add_filters()
        write_questions(book, summary)
        write_order(book, rule_base, summary)
        write_columns(book, table.plant_list)
        _write_about(book, table)


def _summary_cells(table: ResultTable, drive: SizedDrive, coupling: Coupling) -> dict[str, Plain]:
    answer, families = coupling.answer, table.plant_list.rule_base.families
    size = answer.safe_size or answer.size
    cells = dict(zip(table.answer_headers, table.answer_cells(answer), strict=True))
    cells |= {"row": drive.row, "tag": drive.tag, "drive": drive.label, "outcome": coupling.outcome}
    cells |= {"why": coupling.reasons, "holds_if": coupling.holds_if, "could_save": coupling.could_save}
    cells["count"] = drive.quantity if answer.family else None
    cells["coupling"] = f"{families[answer.family].name} {size}" if size else None
    # The conditions say what the assumptions would. A row with no size shows its cause here, in sight.
    cells["confirm"] = " ".join([*coupling.doubts, *coupling.confirm]) if answer.safe_size else answer.message
    return cells


class _Answers(Page):
    def __init__(self, book: Workbook, title: str, headers: Sequence[str]) -> None:
        widths = (_WIDTHS.get(header, min(max(len(header) + 4, 13), 28)) for header in headers)
        super().__init__(book, title, headers, widths, frozen_columns=2)
        self._statuses = [headers.index(name) for name in ("status", "verdict", "outcome") if name in headers]

    def coloured(self, text: str, status: str) -> Cell:
        cell = self.cell(text)
        cell.fill = _FILLS[status]
        return cell

    def size_cell(self, result: ResultRow) -> Cell:
        status = result.verdict or ("provisional" if result.safe_size != result.size else result.status)
        return self.coloured(result.safe_size or result.size or result.status, status)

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
    for label, text in [
        ("List", plant_list.name),
        ("Rules", plant_list.rule_base.digest),
        ("Format", str(FORMAT)),
        *_SHEETS.items(),
        *(("Warning", warning) for warning in plant_list.warnings),
        *((status, meaning) for status, (_, meaning) in _LEGEND.items()),
    ]:
        name, value = page.cell(label), page.cell(text)
        value.alignment = Alignment(wrap_text=True)
        if label in _FILLS:
            name.fill = _FILLS[label]
        page.add([name, value])
