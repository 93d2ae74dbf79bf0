"""The answers to one duty as plain values, which are cheap to keep and to send between processes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from couplewise.batch.ordering import Part, part_of
from couplewise.batch.questions import Asked, asked_by, asked_elsewhere
from couplewise.loading.approvals import Approval
from couplewise.presenting.figures import Figures
from couplewise.presenting.summary import deciding_text, hubs_text
from couplewise.selecting.application import Application
from couplewise.selecting.conditions import conditions_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.wording import listing

INVALID, YES = "invalid", "yes"


class ResultRow(NamedTuple):
    """One family's answer at one position. The fields are columns of the output."""

    family: str
    status: str
    size: str | None = None
    verdict: str | None = None  # on an installed size
    would_do: str | None = None  # where that fails
    element: str | None = None
    hubs: str = ""
    required_torque_nm: float | None = None
    rated_torque_nm: float | None = None
    required_peak_torque_nm: float | None = None
    decided_by: str = ""
    message: str = ""
    warnings: str = ""
    notes: str = ""
    approval: str = ""  # of the family's rules
    safe_size: str | None = None
    position: str = ""
    recommended: str = ""
    safe_element: str | None = None
    safe_hubs: str = ""
    safe_required_torque_nm: float | None = None
    safe_rated_torque_nm: float | None = None
    taken_as: str = ""  # how the safe size reads what the row leaves unsaid
    confirm: str = ""


class Coupling(NamedTuple):
    """What people see first about one position: the recommended safe size, or the verdict on the installed one."""

    answer: ResultRow
    outcome: str  # a verdict, or the status of the safe size, or that of the first answer if there is none
    application: Application | None = None  # with its position
    reasons: str = ""
    holds_if: str = ""
    assumptions: tuple[str, ...] = ()
    confirm: tuple[str, ...] = ()  # from the rules
    doubts: tuple[str, ...] = ()  # to confirm too, about the cells of the row
    could_save: str = ""
    asked: tuple[Asked, ...] = ()
    part: Part | None = None  # to order, or the installed one if that passes


class Answers(NamedTuple):
    results: list[ResultRow]
    couplings: list[Coupling]


class Answerer(NamedTuple):
    figures: Figures
    approvals: Mapping[str, Approval]
    every_family: bool  # otherwise only the answer that leads is put into words
    conditions: bool

    def row_of(self, result: Result) -> ResultRow:
        return self._worded(result) if self.every_family else _in_brief(result)

    def answers_of(self, selection: Selection, rows: Mapping[Result, ResultRow]) -> Answers:
        """`rows` has the row of each result."""
        answers = Answers([], [])
        recommended = {one.position: one for one in selection.recommended}
        for position in selection.positions:
            results = selection.at(position)
            choice = None if results[0].installed else recommended.get(position)
            leading = selection[choice.family, position] if choice else _first_of(results)
            row = rows[leading] if self.every_family else self._worded(leading)
            row = row._replace(recommended=YES) if choice else row
            answers.results.extend([row if result is leading else rows[result] for result in results])
            coupling = _coupling(leading, row, selection.application, self.figures, self.conditions)
            reasons = self.figures.text(choice.summary) if choice else ""
            asked = (*asked_by(leading), *asked_elsewhere(results))
            answers.couplings.append(coupling._replace(reasons=reasons, asked=asked))
        return answers

    def _worded(self, result: Result) -> ResultRow:
        return _in_words(result, self.approvals[result.family], self.figures)


def _first_of(results: Sequence[Result]) -> Result:
    """With no recommendation: a safe size, or else what really keeps one back."""

    def says_why(result: Result) -> bool:
        if result.status != "needs_input":
            return result.status != "not_applicable"
        # A question with choices was tried with each. It is only worth putting if one gives a size.
        return any(not missing.choices for missing in result.missing) or bool(result.savings)

    return next((result for result in results if result.safe), None) or next(
        filter(says_why, results), results[0]
    )


def _in_brief(result: Result) -> ResultRow:
    return ResultRow(
        result.family, result.status, result.size, safe_size=result.safe_size, position=result.position
    )


def _in_words(result: Result, approval: Approval, figures: Figures) -> ResultRow:
    safe, shown, would_do, text = result.safe, result.shown, result.would_do, figures.text
    warnings = [*result.remarks["warning"], *shown.remarks["warning"], *approval.cautions]
    sized = _sizing(result)
    element, hubs, required, rated = sized
    in_safe = sized if safe is result else _sizing(safe) if safe else (None, "", None, None)
    return ResultRow(
        result.family,
        result.status,
        result.size,
        result.verdict if result.installed else None,
        (would_do.safe_size or would_do.size) if would_do else None,
        element,
        hubs,
        required,
        rated,
        result.required_peak_torque_nm,
        deciding_text(result),
        text(result.message),
        text(" ".join(dict.fromkeys(warnings))),
        text(" ".join(shown.remarks["note"])),
        approval.state,
        safe.size if safe else None,
        result.position,
        "",
        *in_safe,
        taken_as=text(" ".join(safe.readings + result.exceptions)) if safe else "",
        confirm=text(" ".join(safe.confirm)) if safe else "",
    )


def _sizing(result: Result) -> tuple[str | None, str, float | None, float | None]:
    return result.element, hubs_text(result), result.required_torque_nm, result.rated_torque_nm


def _coupling(
    result: Result, row: ResultRow, application: Application, figures: Figures, conditions: bool
) -> Coupling:
    safe, positions = result.safe, result.method.positions
    if positions and result.position:
        application = application.changed({positions.input: result.position})
    to_order = safe or (result.would_do.safe if result.would_do else None)
    assumptions = safe.assumptions if safe else []
    confirm = [text for text in safe.confirm if text not in assumptions] if safe else []
    return Coupling(
        answer=row,
        outcome=row.verdict or result.shown.status,
        application=application,
        holds_if=figures.text(listing(conditions_of(safe))) if safe and conditions else "",
        assumptions=tuple(map(figures.text, assumptions)),
        confirm=tuple(map(figures.text, [*confirm, *result.exceptions])),
        could_save=figures.text(" ".join(saving.text for saving in result.savings)),
        part=part_of(to_order, figures) if to_order else None,
    )
