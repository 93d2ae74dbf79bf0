"""What the tables leave open, and the editor's replies. Both stand in one workbook."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from couplewise.errors import InputError
from couplewise.reading.files.sheets import Row
from couplewise.reading.values.names import name_key
from couplewise.writing import whole_file

FORMAT = "1"
FAMILY, COLUMNS, MACHINES = SHEETS = ("Family", "Columns", "Machine names")
HEADERS = ("Table", "About", "Read as", "Note", "Your reply")
OK, SKIP = "ok", "skip"
_HOW_TO = {
    FAMILY: "Fill in the yellow cells. Whatever you leave empty counts as not known.",
    COLUMNS: "Reply ok, skip, 'part of size', 'plain figure', or a clearer header such as: Largest bore [mm]: hub B",
    MACHINES: "Reply ok, new, skip, or a name from `couplewise machines`. Several: a; b. In an industry: a [paper]",
}
_AGREES = (OK, "yes", "y", "x", "ja", "tak")


class Question(NamedTuple):
    sheet: str
    table: str
    about: str
    proposal: str
    note: str
    is_open: bool  # nothing is written while it has no reply


@dataclass
class Answers:
    replies: dict[tuple[str, str, str], Question] = field(default_factory=dict)  # the reply is in `note`
    questions: list[Question] = field(default_factory=list)

    @property
    def open(self) -> list[Question]:
        return [question for question in self.questions if question.is_open]

    def reply(self, sheet: str, table: str, about: str) -> str:
        """An 'ok' stands for the proposal that the editor saw, whatever would be proposed now."""
        given = self.replies.get((sheet, table, name_key(about)))
        if not given:
            return ""
        return given.proposal if sheet != FAMILY and name_key(given.note) in _AGREES else given.note

    def ask(self, question: Question) -> None:
        """Settled ones are listed too, so that the editor can see them and overrule them."""
        if all(question[:3] != other[:3] for other in self.questions):
            self.questions.append(question)

    def give(self, sheet: str, table: str, about: str, reply: str, proposal: str = "") -> None:
        self.replies[sheet, table, name_key(about)] = Question(sheet, table, about, proposal, reply, False)

    def read(self, sheet: str, rows: Sequence[Row]) -> None:
        """A Family sheet may also be two plain columns, as in: Name | Acme Jaw."""
        texts = [["" if cell is None else " ".join(str(cell).split()) for cell in row.cells] for row in rows]
        header = next((cells for cells in texts if set(HEADERS) <= set(cells)), None)
        if not header and sheet != FAMILY:
            raise InputError.at(f"Sheet '{sheet}'", f"its header must stay as it was: {', '.join(HEADERS)}.")
        for cells in texts[texts.index(header) + 1 :] if header else texts:
            named = dict(zip(header or (HEADERS[1], HEADERS[4]), cells, strict=False))
            table, about, proposal, _, reply = (named.get(name, "") for name in HEADERS)
            if about and reply:
                self.give(sheet, table, about, reply, proposal)
        if (stated := self.reply(FAMILY, "", "Format")) not in ("", FORMAT):
            raise InputError.at(
                f"Sheet '{sheet}'", f"it has format {stated}, and this release reads {FORMAT}."
            )

    def write(self, path: Path) -> None:
        """Every reply is kept, also one to a question that is no longer put."""
        from openpyxl import Workbook
        from openpyxl.styles import Alignment, Font, PatternFill

        from couplewise.editing.exporting import put_row

        self.give(FAMILY, "", "Format", FORMAT)
        book = Workbook()
        book.remove(book.worksheets[0])
        for name in SHEETS:
            sheet = book.create_sheet(name)
            put_row(sheet, 1, [_HOW_TO[name]])
            for cell in put_row(sheet, 2, HEADERS):
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE6F0")
            for number, (texts, is_open) in enumerate(self._rows(name), 3):
                cells = put_row(sheet, number, texts)
                for cell in cells:
                    cell.alignment = Alignment(wrap_text=True, vertical="top")
                if is_open:
                    cells[-1].fill = PatternFill("solid", fgColor="FFF4CC")
            for letter, width in zip("ABCDE", (20, 42, 36, 60, 36), strict=True):
                sheet.column_dimensions[letter].width = width
            sheet.freeze_panes = "A3"
        book.active = SHEETS.index(self.open[0].sheet) if self.open else 0
        with whole_file(path) as temporary:
            book.save(temporary)

    def _rows(self, sheet: str) -> Iterable[tuple[list[str], bool]]:
        """The open ones first."""
        replies = {key: given for key, given in self.replies.items() if given.sheet == sheet}
        for question in sorted(self.questions, key=lambda one: not one.is_open):
            if question.sheet == sheet:
                given = replies.pop((sheet, question.table, name_key(question.about)), None)
                proposal = given.proposal if given and given.proposal else question.proposal
                reply = given.note if given else ""
                yield [question.table, question.about, proposal, question.note, reply], question.is_open
        for given in replies.values():
            yield [given.table, given.about, given.proposal, "", given.note], False
