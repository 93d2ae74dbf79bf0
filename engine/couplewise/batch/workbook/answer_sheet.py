"""A sheet of answers, coloured by their status."""

from collections.abc import Sequence

from couplewise.batch.drives import Plain
from couplewise.batch.workbook.worksheets import Book, Cell, Page, Style

_GREEN, _AMBER, _RED = "C6EFCE", "FFEB9C", "FFC7CE"
LEGEND = {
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
FILLS = {name: Style(bg_color=f"#{colour}") for name, (colour, _) in LEGEND.items()}
_TENTHS, _HUNDREDTHS = Style(num_format="0.0"), Style(num_format="0.00")
_WIDTHS = {"row": 6, "tag": 14, "family": 18, "status": 15, "outcome": 14, "decided_by": 24, "message": 70}
_WIDTHS |= {"drive": 32, "machine": 20, "coupling": 26, "position": 10, "count": 8, "element": 16, "hubs": 16}
_WIDTHS |= dict.fromkeys(("warnings", "notes", "taken_as", "why", "holds_if", "could_save"), 50) | {
    "confirm": 64
}


class AnswerSheet(Page):
    def __init__(self, book: Book, title: str, headers: Sequence[str]) -> None:
        widths = (_WIDTHS.get(header, min(max(len(header) + 4, 13), 28)) for header in headers)
        super().__init__(book, title, headers, widths, frozen_columns=2)
        self._statuses = [headers.index(name) for name in ("status", "verdict", "outcome") if name in headers]

    def add_answer(self, values: Sequence[Plain | Cell]) -> None:
        cells = list(values)
        for index in self._statuses:
            if isinstance(status := cells[index], str):
                cells[index] = Cell(status, FILLS[status])
        for index, value in enumerate(values):
            if isinstance(value, float) and abs(value) >= 1 and value != round(value, 2):
                cells[index] = Cell(value, _TENTHS if abs(value) >= 100 else _HUNDREDTHS)
        self.add(cells)
