"""What `select` prints: the recommendation on one screen, one family, or every family."""

import textwrap
from collections.abc import Iterable, Sequence
from itertools import accumulate

from couplewise.presenting import answer, summary
from couplewise.presenting.answer_screen import AnswerScreen
from couplewise.presenting.comparison import HEADINGS, LEGEND, compared
from couplewise.presenting.console import STATUS_STYLES, Row, styled
from couplewise.selecting.recommending import Recommendation
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection

_SCREEN = 40  # lines
_CLOSING = 4  # the heading of the questions and the last line, each after a blank one
_FEW = 6  # lines of questions, where two couplings overfill the screen anyway


def fits_one_screen(selection: Selection) -> bool:
    """Families that were named are all shown, and so are those of a rule folder that has no order of preference."""
    return not selection.families and bool(selection.recommended or not any(r.safe for r in selection))


class Overview(AnswerScreen):
    def show(self, every_family: bool) -> None:
        selection = self.selection
        self.inputs()
        if len(selection.results) == len(selection.positions):
            self._one_family()
        elif every_family or not fits_one_screen(selection):
            self._every_family()
        else:
            self._one_screen()

    def _one_family(self) -> None:
        self.assumed(self.selection.results, besides_answer=True)
        for result in self.selection:
            self.answer(result)
            self.screen.section("What to order", summary.order_lines(result.shown, self.figures))
            self.screen.section("Notes", (("-", text) for text in summary.notes_of(result.shown)))
        self.approvals(self.selection.results)

    def _one_screen(self) -> None:
        selection, screen = self.selection, self.screen
        recommended = {one.position: one for one in selection.recommended}
        chosen = [selection[one.family, one.position] for one in recommended.values()]
        self.assumed(chosen, besides_answer=True)
        compared_results: list[Result] = []
        for position in selection.positions:
            if one := recommended.get(position):
                self.recommendation(one, with_notes=True)
                best = [selection[other.family, position] for other in one.best_of_each_type]
                self._comparison(one, best)
                compared_results += best
            else:
                self._no_recommendation(position)
        unsized = [result for result in selection if result.position not in recommended]
        questions = answer.question_lines([*compared_results, *unsized], self.figures, chosen)
        heading = "A reply could allow a smaller size" if chosen else "A reply would give a size"
        screen.section(heading, (("-", text) for text in self._fitting([line.text for line in questions])))
        self.approvals(
            chosen or selection.results, then="--all shows every family; `why` gives the reasoning."
        )

    def _fitting(self, questions: list[str]) -> list[str]:
        """The first always, and others while the screen has room. --all has them all."""
        room = _SCREEN - _CLOSING - self.screen.lines_printed if len(self.selection.positions) == 1 else _FEW
        width = max(self.screen.console.width - 10, 10)
        heights = accumulate(len(textwrap.wrap(text, width)) for text in questions)
        return questions[: max(1, sum(height <= room for height in heights))]

    def _comparison(self, one: Recommendation, results: Sequence[Result]) -> None:
        if len(results) < 2:
            return
        rows: list[Row] = []
        for result in results:
            row, points = compared(result.shown, self.figures), len(one.to_confirm(result))
            figures = (row.diameter, row.mass, row.margin, row.radial, row.angular)
            rows.append((row.type, row.coupling, *(text or "-" for text in figures), str(points or "")))
        self.screen.heading("The best of each type")
        header = (HEADINGS.type, HEADINGS.coupling, HEADINGS.diameter, *HEADINGS[4:], "To confirm")
        self.screen.rows(rows, header, right=range(2, len(header)))
        if results[0].position == self.selection.positions[-1]:
            self.screen.line(styled(LEGEND, "dim"))

    def _no_recommendation(self, position: str) -> None:
        results = self.selection.at(position)
        applicable = [result for result in results if result.status != "not_applicable"] or results
        self.screen.heading(f"{self.place(position)}No coupling can be recommended")
        # What every family needs comes first; after that reply there is mostly a safe size.
        needed = [
            [missing.message for missing in result.questions] for result in applicable if result.questions
        ]
        if shared := [text for text in next(iter(needed), []) if all(text in texts for texts in needed)]:
            self.screen.rows((text,) for text in shared)
            applicable = [result for result in applicable if not result.questions]
        texts = ((result, summary.stop_text(result)) for result in applicable)
        self.screen.rows(answer.by_family((result.method.name, text) for result, text in texts))

    def _every_family(self) -> None:
        selection, screen = self.selection, self.screen
        self.assumed(selection.results)
        recommended = {one.position: one for one in selection.recommended}
        for position in selection.positions:
            if one := recommended.get(position):
                self.recommendation(one)
            elif position:
                screen.heading(selection.position_title(position))
            results = sorted(selection.at(position), key=lambda result: not result.safe)
            screen.line()
            header = (
                "Family",
                "Status",
                "Size",
                "Element",
                "Diameter",
                "Mass",
                "Required / rated",
                "Decided by",
            )
            screen.rows(map(self._family_row, results), header)
            self._open_points(results)
        self.approvals(selection.results)

    def _open_points(self, results: Sequence[Result]) -> None:
        figures, found = self.figures, any(result.shown.found for result in results)
        stopped = [r for r in results if not r.shown.found and (r.status != "not_applicable" or not found)]
        sections: dict[str, Iterable[tuple[Result, str]]] = {
            "No size": ((r, summary.stop_text(r)) for r in stopped),
            "Exception": ((r, text) for r in results for text in r.exceptions),
            "Confirm": ((r, text) for r in results for text in answer.to_confirm(r)),
            "Sized for": ((r, text) for r in results for text in r.shown.could_save),
            "Could save": ((r, answer.saving_text(one, figures)) for r in results for one in r.savings),
            "Not used": ((r, text) for r in results if (text := answer.not_used_text(r, figures))),
            "Notes": ((r, text) for r in results if r.shown.found for text in summary.remarks_of(r.shown)),
        }
        for heading, texts in sections.items():
            self.screen.section(
                heading, answer.by_family((result.method.name, text) for result, text in texts)
            )

    def _family_row(self, result: Result) -> Row:
        shown = result.shown
        status = styled(summary.verdict_text(result), STATUS_STYLES[shown.status])
        if not shown.size:
            return result.method.name, status, "", "", "", "", "", summary.deciding_text(result)
        row = compared(shown, self.figures)
        return (
            result.method.name,
            status,
            styled(shown.size, "bold"),
            shown.element or "",
            row.diameter,
            row.mass,
            summary.torque_text(shown, self.figures),
            summary.deciding_text(shown),
        )
