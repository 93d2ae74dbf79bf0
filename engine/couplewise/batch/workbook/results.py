"""Results as a workbook: the summary, every answer, what is open, what to order, and where it all came from."""

from collections.abc import Iterable
from pathlib import Path

from couplewise import limits
from couplewise.batch.glossary import REPLY
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.summary import PlantSummary
from couplewise.batch.table import FORMAT, ResultTable
from couplewise.batch.workbook.answer_sheet import FILLS, LEGEND, AnswerSheet
from couplewise.batch.workbook.plant_sheets import write_columns, write_order, write_questions
from couplewise.batch.workbook.summary_sheet import SummarySheet
from couplewise.batch.workbook.worksheets import PLAIN, WRAPPED, Book, Cell, Page, new_workbook
from couplewise.errors import CouplewiseError
from couplewise.version import __version__

_SHEETS = {
    "Summary": "For each coupling: the recommended safe size or the installed one, then the safe size in each family.",
    "Results": "The answer of every family.",
    "Questions": f"Type under '{REPLY}', save, and run the list again with --glossary and the name of this workbook.",
    "Order": "The recommended couplings, and replacements for the installed ones that fail.",
    "Spares": "Whole couplings, to be bored when needed. Each passes the check of every drive beside it.",
    "safe_size": "Passes under every reading of what the row leaves unsaid. `size` takes only what the row states.",
}
_TOO_LONG = "The results have more rows than a workbook holds; write them as CSV."


def write_workbook(
    path: Path, table: ResultTable, drives: Iterable[SizedDrive], summary: PlantSummary
) -> None:
    rule_base = table.plant_list.rule_base
    families = rule_base.families_named(table.options.families) or list(rule_base.families.values())
    if len(table.plant_list) * len(families) >= limits.SHEET_ROWS:
        raise CouplewiseError(_TOO_LONG)
    with new_workbook(path) as book:
        first, results = SummarySheet(book, table, families), AnswerSheet(book, "Results", table.headers)
        for drive in summary.gathering(drives):
            first.add_drive(drive)
            for row in table.rows(drive):
                results.add_answer(row)
            if results.height > limits.SHEET_ROWS:  # a gearbox doubles the rows of a drive
                raise CouplewiseError(_TOO_LONG)
        for page in (first, results):
            page.add_filters()
        write_questions(book, summary)
        write_order(book, rule_base, summary)
        write_columns(book, table.plant_list)
        _write_about(book, table)


def _write_about(book: Book, table: ResultTable) -> None:
    plant_list = table.plant_list
    page = Page(book, "About", ["Couplewise", __version__], [16, 110])
    for label, text in [
        ("List", plant_list.name),
        ("Rules", plant_list.rule_base.digest),
        ("Format", str(FORMAT)),
        *_SHEETS.items(),
        *(("Warning", warning) for warning in plant_list.warnings),
        *((status, meaning) for status, (_, meaning) in LEGEND.items()),
    ]:
        page.add([Cell(label, FILLS.get(label, PLAIN)._replace(text_wrap=True)), Cell(text, WRAPPED)])
