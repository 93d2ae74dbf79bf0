"""The first sheet of the results: a row per coupling, which leads with the recommended safe size."""

from collections.abc import Sequence

from couplewise.batch.answers import Coupling, ResultRow
from couplewise.batch.drives import Plain
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.table import ResultTable, distinct
from couplewise.batch.workbook.answer_sheet import FILLS, AnswerSheet
from couplewise.batch.workbook.worksheets import WRAPPED, Book, Cell, Style
from couplewise.model.family import Family

_IN_WORDS = ("confirm", "holds_if", "could_save", "why")
_LEFT_OUT = ("element", "hubs", "required_peak")  # the sheet Results has them
_BOLD = Style(bold=True)


class SummarySheet(AnswerSheet):
    def __init__(self, book: Book, table: ResultTable, families: Sequence[Family]) -> None:
        self._table, self._families = table, families
        vocabulary = table.plant_list.rule_base.vocabulary
        machine = [name for name, given in vocabulary.inputs.items() if given.type == "machine"]
        leading = ["row", "tag", "drive", *(name for name in machine if name in table.drive_headers)]
        leading += ["position", "count", "coupling", "outcome", *_IN_WORDS]
        safe = [name for name in table.answer_headers if name.startswith("safe_")]
        others = [name for name in table.answer_headers if not name.startswith(_LEFT_OUT)]
        own = list(dict.fromkeys([*leading, *safe, *others, *(family.name for family in families)]))
        theirs = [name for name in table.drive_headers if name not in machine]
        self._drive_headers = dict(zip(theirs, distinct(theirs, own), strict=True))
        self._names = [*own, *self._drive_headers.values()]
        super().__init__(book, "Summary", self._names)

    def add_drive(self, drive: SizedDrive) -> None:
        table = self._table
        headers = (self._drive_headers.get(name, name) for name in table.drive_headers)
        cells: dict[str, Plain | Cell] = dict(zip(headers, table.drive_cells(drive), strict=True))
        cells |= {"row": drive.row, "tag": drive.tag}
        for coupling in drive.couplings:
            at_position = {r.family: r for r in drive.results if r.position == coupling.answer.position}
            sizes = {f.name: self._size(at_position[f.id]) for f in self._families if f.id in at_position}
            row = cells | self._answer(coupling) | sizes
            row["drive"] = Cell(drive.label, WRAPPED)
            row["count"] = drive.quantity if coupling.answer.family else None
            self.add_answer([row.get(name) for name in self._names])

    def _answer(self, coupling: Coupling) -> dict[str, Plain | Cell]:
        answer, table = coupling.answer, self._table
        cells: dict[str, Plain | Cell] = dict(
            zip(table.answer_headers, table.answer_cells(answer), strict=True)
        )
        cells["outcome"] = coupling.outcome
        if size := answer.safe_size or answer.size:
            family = table.plant_list.rule_base.families[answer.family]
            cells["coupling"] = Cell(f"{family.name} {size}", _BOLD)
        # The conditions say what the assumptions would. A row with no safe size shows its cause here, in sight.
        open_points = (
            [*coupling.doubts, answer.warnings, *coupling.confirm] if answer.safe_size else [answer.message]
        )
        texts = (
            "\n".join(filter(None, open_points)),
            coupling.holds_if,
            coupling.could_save,
            coupling.reasons,
        )
        return cells | {
            name: Cell(text, WRAPPED) for name, text in zip(_IN_WORDS, texts, strict=True) if text
        }

    def _size(self, result: ResultRow) -> Cell:
        status = result.verdict or ("provisional" if result.safe_size != result.size else result.status)
        return Cell(result.safe_size or result.size or result.status, FILLS[status])
