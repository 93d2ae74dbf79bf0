"""What every answer in a terminal starts and ends with."""

from collections.abc import Sequence
from itertools import groupby

from couplewise.presenting import answer, summary
from couplewise.presenting.console import STATUS_STYLES, Screen, styled
from couplewise.presenting.figures import Figures
from couplewise.selecting.conditions import conditions_of
from couplewise.selecting.recommending import Recommendation
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.wording import few, in_sentence

_LABEL_STYLES = {answer.CONFIRM: "yellow", answer.EXCEPT: "yellow", answer.WARNING: "bold red"}
_VERDICT_STYLES = {"pass": "bold green", "fail": "bold red", "undecided": "yellow"}
_FEW = 3
_LABEL_WIDTH = len("Assumed")


class AnswerScreen:
    def __init__(self, selection: Selection, figures: Figures, as_a_page: bool = False) -> None:
        self.selection, self.figures = selection, figures.about(selection.application)
        self.screen = Screen(self.figures.text, as_a_page)
        self._noted: set[str] = set()  # two couplings often share a note

    def inputs(self) -> None:
        self._opening("Given", _run_in(summary.input_lines(self.selection, self.figures)) or "nothing")
        for label, text in summary.reading_lines(self.selection, self.figures):
            self._opening(label, text)

    def assumed(self, results: Sequence[Result], besides_answer: bool = False) -> None:
        """Each assumption once, whichever families rest on it; `besides_answer` without those that it states."""
        lines = summary.assumption_lines([result.shown for result in results], self.figures)
        if besides_answer:
            conditions = [phrase for result in results for phrase in conditions_of(result)]
            lines = [line for line in lines if not any(f" {line.text}" in phrase for phrase in conditions)]
            worst = {given.title for given in self.figures.vocabulary.inputs.values() if given.assumes_worst}
            lines = [line for line in lines if line.label not in worst]
        if lines:
            self._opening("Assumed", _run_in(lines))

    def recommendation(
        self, one: Recommendation, with_questions: bool = False, with_notes: bool = False
    ) -> None:
        result = self.selection[one.family, one.position]
        self.screen.line()
        self.screen.line(
            styled(f"{self.place(one.position)}Recommended: {answer.title_of(result)}  ", "bold"),
            styled(summary.verdict_text(result), STATUS_STYLES[result.shown.status]),
        )
        why = summary.Line("Why", one.reasons[0])
        notes = [text for text in one.result.remarks["note"] if with_notes and text not in self._noted]
        self._noted.update(notes)
        lines = [why, *answer.answer_lines(result, self.figures, with_questions)]
        self._lines(_run_together(lines) + [summary.Line("Note", " ".join(notes))] * bool(notes))

    def answer(self, result: Result) -> None:
        """One family's size with all that is said about it, or why it has none."""
        style = _VERDICT_STYLES[result.verdict] if result.installed else STATUS_STYLES[result.shown.status]
        self.screen.line()
        self.screen.line(
            styled(f"{self.place(result.position)}{answer.title_of(result)}  ", "bold"),
            styled(summary.verdict_text(result), style),
        )
        self._lines(answer.answer_lines(result, self.figures))

    def approvals(self, results: Sequence[Result], then: str = "") -> None:
        names: dict[str, dict[str, None]] = {}
        for result in results:
            names.setdefault(self.selection.approval(result).text, {})[result.method.name] = None
        texts = [f"{few(families)}: {text}" if len(names) > 1 else text for text, families in names.items()]
        self.screen.line()
        self.screen.line("\n".join(texts), styled(f" {then}" if then else "", "dim"))

    def place(self, position: str) -> str:
        """To put before a heading."""
        return f"{self.selection.position_title(position)}. " if position else ""

    def _opening(self, label: str, text: str) -> None:
        self.screen.rows([(styled(label.ljust(_LABEL_WIDTH), "bold"), text)], indent=False)

    def _lines(self, lines: Sequence[summary.Line]) -> None:
        self.screen.rows((styled(label, _LABEL_STYLES.get(label, "")), text) for label, text in lines)


def _run_together(lines: Sequence[summary.Line]) -> list[summary.Line]:
    """Many points of one kind become a paragraph, so that they all still fit the screen."""
    together = []
    for label, alike in groupby(lines, lambda line: line.label):
        texts = [line.text for line in alike]
        together += [
            summary.Line(label, text) for text in ([" ".join(texts)] if len(texts) > _FEW else texts)
        ]
    return together


def _run_in(lines: Sequence[summary.Line]) -> str:
    """The title of a yes or no is a statement, which needs no 'yes'."""
    return "; ".join(
        {"yes": "{}", "no": "{}: no"}.get(text, "{} {}").format(in_sentence(label), text)
        for label, text in lines
    )
