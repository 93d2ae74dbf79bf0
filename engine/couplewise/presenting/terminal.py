"""What `why` and `check` print: the reasoning step by step, and a size check by check."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.text import Text

from couplewise.justifying.checks import Check
from couplewise.presenting import summary
from couplewise.presenting.answer_screen import AnswerScreen
from couplewise.presenting.comparison import HEADINGS, compared, coupling_name, trait_lines
from couplewise.presenting.console import Row, styled
from couplewise.presenting.reasoning import Reasoning, SizeVerdict, Step
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.recommending import Recommendation
from couplewise.selecting.result import Result
from couplewise.selecting.why_not import WhyNot, remedies_for
from couplewise.wording import in_sentence, listing, number

_MARKS = {
    "pass": ("✓ pass", "green"),
    "fail": ("✗ fail", "bold red"),
    "not_checked": ("not checked", "yellow"),
}
_BAR = 10


class Terminal(AnswerScreen):
    def recommended(self) -> None:
        """Each recommendation in brief, and only then how its size was worked out."""
        selection, screen = self.selection, self.screen
        for one in selection.recommended:
            self.recommendation(one, with_questions=True)
            screen.section("How it was chosen", (("-", reason) for reason in one.reasons[1:]))
            others = [other for other in one.best_of_each_type if other is not one.result]
            screen.section("Why not the best of another type", (("-", one.why_not(r.family)) for r in others))
        for one in selection.recommended:
            screen.heading(f"{self.place(one.position)}How {coupling_name(one.result)} was worked out")
            self._working(one.result)
        self.approvals([one.result for one in selection.recommended])
        screen.line(styled("--not FAMILY compares with another family, and --all explains every one.", "dim"))

    def rather_than(self, one: Recommendation, family: str) -> None:
        """Why one family comes before another, with the two side by side."""
        other = self.selection[family, one.position]
        self.screen.heading(f"{self.place(one.position)}Why not {other.method.name}")
        self.screen.rows([(one.why_not(family),)])
        if other.safe and other.safe is not one.result:
            pair = (one.result, other.safe)
            figures = list(zip(HEADINGS, *(compared(result, self.figures) for result in pair), strict=True))
            ours, theirs = (dict(trait_lines(result)) for result in pair)
            rows = [*figures[2:], *((title, ours[title], theirs[title]) for title in ours)]
            rows.append(("To confirm", *(str(len(one.to_confirm(result))) for result in pair)))
            self.screen.line()
            self.screen.rows(([text or "not on file" for text in row] for row in rows), ("", *figures[1][1:]))

    def reasoning(self, result: Result) -> None:
        self.answer(result)
        if result.status != "not_applicable" and not result.refused:
            self._working(result.shown)
            self.approvals([result])

    def installed(self) -> None:
        """The verdict on an installed size, check by check."""
        (result,) = self.selection.results
        shown = result.shown
        self.assumed([result], besides_answer=True)
        self.answer(result)
        self.screen.section("Checks", self._check_rows(shown))
        if other := result.would_do:
            self.screen.heading("What would do")
            safe = other.shown
            size = f"{safe.size}, {safe.element} element ({summary.verdict_text(other)})"
            remedies = [summary.remedy_line(remedy, self.figures) for remedy in remedies_for(shown)]
            self.screen.rows([("Another size", size if safe.found else other.message), *remedies])
        if result.verdict == "pass":
            self._headroom(shown)
        self._notes(shown)
        self.approvals([result])

    def why_not(self, answer: WhyNot) -> None:
        checked = answer.checked
        title = f"{self.place(checked.position)}Why not {coupling_name(checked)}"
        self.screen.heading(title)
        self.screen.rows([(answer.conclusion,)])
        steps = [step for step in Reasoning(checked, self.figures).checks if step.check in answer.failures]
        self.screen.section("What it fails", self._checked_rows(steps))
        remedies = (summary.remedy_line(remedy, self.figures) for remedy in answer.remedies)
        self.screen.section("What would let it pass, each tried", remedies)

    def _working(self, result: Result) -> None:
        screen, reasoning = self.screen, Reasoning(result, self.figures)
        screen.section("Assumed", summary.assumption_lines([result], self.figures))
        screen.section("Steps", self._step_rows(reasoning.steps))
        screen.section("Elements that do not suit", self._verdict_rows(result, reasoning.elements))
        screen.section("Sizes", self._verdict_rows(result, reasoning.sizes))
        if result.assessment:
            rows = [*self._checked_rows(reasoning.checks), *self._skipped_rows(result)]
            screen.section(f"Checks on {result.assessment.size}", rows)
        screen.section("Also worked out", self._step_rows(reasoning.further, len(reasoning.steps)))
        self._headroom(result)
        if not result.installed:
            screen.section("What to order", summary.order_lines(result, self.figures))
        self._notes(result)

    def _headroom(self, result: Result) -> None:
        if not (headroom := headroom_of(result)):
            return
        rows: list[Row] = [
            (check.name, Text.assemble(_bar(check), "  governs" if check is headroom.governing else ""))
            for check in headroom.checks
        ]
        if headroom.service_factor:
            rows.append(("Resulting service factor", number(headroom.service_factor, 3)))
        self.screen.section("Headroom", rows)
        stays = "It passes" if result.installed else f"It stays {result.size}"
        spans = summary.headroom_lines(result, headroom.spans, self.figures)
        self.screen.section(f"{stays} while one input changes and the others are held", spans)
        self.screen.section("Assumptions that matter", ((text,) for text in headroom.sensitive))

    def _notes(self, result: Result) -> None:
        self.screen.section("Notes", (("-", text) for text in summary.notes_of(result)))

    def _check_rows(self, result: Result) -> list[Row]:
        made = [self._check_row(check) for check in result.checks if not check.optional]
        return made + self._skipped_rows(result)

    def _skipped_rows(self, result: Result) -> list[Row]:
        skipped = summary.skipped_text(result)
        return [(styled(*_MARKS["not_checked"]), skipped)] if skipped else []

    def _step_rows(self, steps: Sequence[Step], after: int = 0) -> Iterator[Row]:
        for index, step in enumerate(steps, after + 1):
            text = Text.assemble(
                styled(f"{step.title}: {step.working} ".replace("  ", " ")), styled(step.outcome, "bold")
            )
            yield f"{index}.", text + _sources(step)

    def _checked_rows(self, steps: Sequence[Step]) -> Iterator[Row]:
        """The sources are given once for a run of checks that share them."""
        shown = set()
        for step in steps:
            if step.check:
                sources = _sources(step)
                fresh = Text() if sources.plain in shown else sources
                shown.add(sources.plain)
                yield styled(*_MARKS[step.check.status]), styled(f"{step.title}: {step.text}") + fresh

    def _check_row(self, check: Check) -> Row:
        return styled(*_MARKS[check.status]), f"{check.name}: {self.figures.statement(check) or 'yes'}"

    def _verdict_rows(self, result: Result, verdicts: Sequence[SizeVerdict]) -> Iterator[Row]:
        """A long run of sizes that fail in the same way is folded, all but its last."""
        for _, alike in groupby(
            verdicts, lambda verdict: (verdict.verdict, [step.rule for step in verdict.failures])
        ):
            run = list(alike)
            if len(run) > 3 and run[0].failures:
                titles = listing(
                    dict.fromkeys(in_sentence(s.check.title) for s in run[0].failures if s.check)
                )
                yield f"{run[0].name} to {run[-2].name}", styled("✗ fail", "red"), f"on {titles}"
                run = run[-1:]
            for verdict in run:
                mark = (
                    styled("✗ fail", "red") if verdict.failures else styled(f"✓ {verdict.verdict}", "green")
                )
                decided = [c for c in self._deciding_checks(result, verdict) if not verdict.failures]
                texts = [f"{step.title}: {step.outcome}" for step in verdict.failures] + decided
                notes = [f"\n{note}" for step in verdict.failures for note in step.notes]
                yield (
                    verdict.name,
                    mark,
                    Text.assemble(styled("; ".join(texts)), styled("".join(notes), "yellow")),
                )

    def _deciding_checks(self, result: Result, verdict: SizeVerdict) -> list[str]:
        decided = result.decided_by or next(iter(result.checks), None)
        same = [c for c in result.checks if decided and (c.title, c.shaft) == (decided.title, decided.shaft)]
        return [f"{c.name}: {self.figures.statement(c)}" for c in same if verdict.name == result.size]


def _sources(step: Step) -> Text:
    cited = styled(f"\nrule {step.rule} · {step.cited}".rstrip(" ·"), "dim")
    return Text.assemble(cited, *(styled(f"\n{note}", "yellow") for note in step.notes))


def _bar(check: Check) -> Text:
    share = check.utilisation or 0
    filled = max(0, min(_BAR, round(share * _BAR)))
    return Text.assemble(("█" * filled, "green"), ("░" * (_BAR - filled), "dim"), f" {share:4.0%}")
