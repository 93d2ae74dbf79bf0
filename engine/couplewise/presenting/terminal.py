"""Selections and their reasoning in a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from rich.text import Text

from couplewise.justifying.checks import Check
from couplewise.presenting import summary
from couplewise.presenting.console import STATUS_STYLES, Screen, styled
from couplewise.presenting.figures import Figures
from couplewise.presenting.reasoning import Reasoning, Rung, Step
from couplewise.selecting.headroom import headroom_of, size_change
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.selecting.why_not import Remedy, WhyNot, remedies_for
from couplewise.wording import in_sentence, listing, number

Row = Sequence[str | Text]
_MARKS = {
    "pass": ("✓ pass", "green"),
    "fail": ("✗ fail", "bold red"),
    "not_checked": ("not checked", "yellow"),
}
_BAR = 10
_FEW = 3


class Terminal:
    def __init__(self, selection: Selection, figures: Figures) -> None:
        self.selection, self.figures = selection, figures.about(selection.application)
        self.screen = Screen(self.figures.text)

    def inputs(self) -> None:
        lines = summary.input_lines(self.selection, self.figures)
        self.screen.line(
            styled("Given  ", "bold"), "; ".join(f"{in_sentence(a)} {b}" for a, b in lines) or "nothing"
        )

    def overview(self) -> None:
        """A line for each family, then what was assumed and what is still open."""
        screen, results = self.screen, self.selection.results
        alone = len(results) == 1
        screen.line()
        header = ("Family", "Status", "Size", "Element", "Hubs", "Required / rated", "Decided by")
        screen.rows(map(self._overview_row, results), header)
        screen.section("Assumed", self._assumption_rows())
        stopped = [r for r in results if not r.found and r.status != "not_applicable"]
        texts = [(r, r.message) for r in stopped or ([] if self.selection.found else results)]
        # A long list of machines is said once; what each would give is for `why`.
        texts += [
            (r, t)
            for r in stopped
            if alone or (r.missing and r.missing[0].input in r.method.options)
            for t in self._choice_texts(r)
        ]
        screen.section("No size", self._by_family(texts))
        still_open = ((r, text) for r in results for text in r.open_points if text not in r.assumptions)
        screen.section("Still open", self._by_family(still_open))
        screen.section("Notes", self._by_family((r, text) for r in results for text in summary.remarks_of(r)))
        if alone:
            screen.section("What to order", summary.order_lines(results[0], self.figures))
        self._approvals(results)

    def _assumption_rows(self) -> Iterator[Row]:
        """Each assumed input, and the sizes that another value would change."""
        for name, given in self.figures.vocabulary.inputs.items():
            if resting := [result for result in self.selection if name in result.assumed]:
                changes = [
                    f"{r.method.name} {change}"
                    for r in resting
                    if r.found and (change := size_change(r, given))
                ]
                more = f"; and {len(changes) - _FEW} more" * (len(changes) > _FEW)
                matters = f". It matters: {'; '.join(changes[:_FEW])}{more}." * bool(changes)
                yield given.title, self.figures.fact(name, resting[0].run.values[name]) + matters

    def _approvals(self, results: Sequence[Result]) -> None:
        names: dict[str, list[str]] = {}
        for result in results:
            names.setdefault(self.selection.approval(result).text, []).append(result.method.name)
        self.screen.line()
        for text, families in names.items():
            self.screen.line(f"{listing(families)}: {text}" if len(names) > 1 else text)

    def installed(self) -> None:
        """The verdict on an installed size, check by check."""
        screen, (result,) = self.screen, self.selection.results
        screen.line()
        name = " ".join(
            filter(None, [result.method.name, result.size, f"({result.element})" * bool(result.element)])
        )
        screen.line(styled(f"{name} {summary.verdict_text(result)}", STATUS_STYLES[result.status]))
        if result.verdict == "undecided":
            screen.rows((text,) for text in self._stop_texts(result))
        screen.section("Still open", (("-", text) for text in result.open_points))
        screen.section("Checks", map(self._check_row, result.checks))
        if other := result.would_do:
            screen.heading("What would do")
            answer = (
                f"{other.size}, {other.element} element ({other.status})" if other.found else other.message
            )
            screen.rows([("Another size", answer), *self._remedy_rows(remedies_for(result))])
        self._closing(result)

    def reasoning(self, result: Result) -> None:
        screen, reasoning = self.screen, Reasoning(result, self.figures)
        screen.line()
        size = f"  {result.size}, {result.element}" if result.size else ""
        screen.line(styled(f"{result.method.name}{size}  ", "bold underline"), self._status(result))
        if not result.found:
            screen.rows((text,) for text in self._stop_texts(result))
        if result.status == "not_applicable" or result.refused:
            return
        screen.section("Assumed", summary.assumption_lines([result], self.figures))
        screen.section("Steps", self._step_rows(reasoning.steps))
        screen.section("Elements that do not suit", self._rung_rows(reasoning.elements))
        screen.section("Sizes", self._rung_rows(reasoning.sizes))
        if result.assessment:
            rows = list(self._checked_rows(reasoning.checks))
            rows += [self._check_row(check) for check in result.checks if check.optional]
            screen.section(f"Checks on {result.assessment.size}", rows)
        screen.section("Also worked out", self._step_rows(reasoning.further, len(reasoning.steps)))
        self._closing(result)

    def why_not(self, answer: WhyNot) -> None:
        checked = answer.checked
        self.screen.heading(f"Why not {checked.method.name} {checked.size or ''}".strip())
        self.screen.rows([(answer.conclusion,)])
        steps = [step for step in Reasoning(checked, self.figures).checks if step.check in answer.failures]
        self.screen.section("What it fails", self._checked_rows(steps))
        self.screen.section("What would let it pass, each tried", self._remedy_rows(answer.remedies))

    def _closing(self, result: Result) -> None:
        screen = self.screen
        if headroom := headroom_of(result):
            rows: list[Row] = [
                (check.name, Text.assemble(_bar(check), "  governs" if check is headroom.governing else ""))
                for check in headroom.checks
            ]
            if headroom.service_factor:
                rows.append(("Resulting service factor", number(headroom.service_factor, 3)))
            screen.section("Headroom", rows)
            stays = "It passes" if result.installed else f"It stays {result.size}"
            screen.section(f"{stays} for", (summary.span_line(span, self.figures) for span in headroom.spans))
            screen.section("Assumptions that matter", ((text,) for text in headroom.sensitive))
        if not result.installed:
            screen.section("What to order", summary.order_lines(result, self.figures))
            screen.section("Still open", (("-", text) for text in result.open_points))
        screen.section("Notes", (("-", text) for text in summary.remarks_of(result)))
        self._approvals([result])

    def _overview_row(self, result: Result) -> Row:
        return (
            result.method.name,
            self._status(result),
            styled(result.size or "", "bold"),
            (result.element or "") if result.size else "",
            summary.hubs_text(result),
            summary.torque_text(result, self.figures),
            summary.deciding_text(result),
        )

    def _stop_texts(self, result: Result) -> list[str]:
        return [result.message, *self._choice_texts(result)]

    def _choice_texts(self, result: Result) -> list[str]:
        choices = summary.choice_lines(result, self.figures)
        return ["Size by choice: " + "; ".join(f"{choice} → {size}" for choice, size in choices)] * bool(
            choices
        )

    def _by_family(self, texts: Iterable[tuple[Result, str]]) -> list[Row]:
        """A text that several families share is given once."""
        owners: dict[str, list[str]] = {}
        for result, text in texts:
            owners.setdefault(text, []).append(result.method.name)
        shared: dict[tuple[str, ...], list[str]] = {}
        for text, names in owners.items():
            shared.setdefault(tuple(names), []).append(text)
        return [
            (names[0], "\n".join(lines))
            if len(names) == 1
            else (f"{len(names)} families", "\n".join([f"{listing(names)}:", *lines]))
            for names, lines in shared.items()
        ]

    def _step_rows(self, steps: Sequence[Step], after: int = 0) -> Iterator[Row]:
        for index, step in enumerate(steps, after + 1):
            text = Text.assemble(
                styled(f"{step.title}: {step.working} ".replace("  ", " ")), styled(step.outcome, "bold")
            )
            yield f"{index}.", text + _grounds(step)

    def _checked_rows(self, steps: Sequence[Step]) -> Iterator[Row]:
        """The grounds are given once for a run of checks that share them."""
        shown = set()
        for step in steps:
            if step.check:
                grounds = _grounds(step)
                fresh = Text() if grounds.plain in shown else grounds
                shown.add(grounds.plain)
                yield styled(*_MARKS[step.check.status]), styled(f"{step.title}: {step.text}") + fresh

    def _check_row(self, check: Check) -> Row:
        return styled(*_MARKS[check.status]), f"{check.name}: {self.figures.statement(check) or 'yes'}"

    def _rung_rows(self, rungs: Sequence[Rung]) -> Iterator[Row]:
        """A long run of sizes that fail in the same way is folded, all but its last."""
        for _, alike in groupby(rungs, lambda rung: (rung.verdict, [step.rule for step in rung.failures])):
            run = list(alike)
            if len(run) > 3 and run[0].failures:
                titles = listing(
                    dict.fromkeys(in_sentence(s.check.title) for s in run[0].failures if s.check)
                )
                yield f"{run[0].name} to {run[-2].name}", styled("✗ fail", "red"), f"on {titles}"
                run = run[-1:]
            for rung in run:
                mark = styled("✗ fail", "red") if rung.failures else styled(f"✓ {rung.verdict}", "green")
                decided = [c for c in self._deciding_checks(rung) if not rung.failures]
                texts = [f"{step.title}: {step.outcome}" for step in rung.failures] + decided
                notes = [f"\n{note}" for step in rung.failures for note in step.notes]
                yield (
                    rung.name,
                    mark,
                    Text.assemble(styled("; ".join(texts)), styled("".join(notes), "yellow")),
                )

    def _deciding_checks(self, rung: Rung) -> list[str]:
        result = self.selection[rung.node.partition("/")[0]]
        decided = result.decided_by or next(iter(result.checks), None)
        same = [c for c in result.checks if decided and (c.title, c.shaft) == (decided.title, decided.shaft)]
        return [f"{c.name}: {self.figures.statement(c)}" for c in same if rung.name == result.size]

    def _remedy_rows(self, remedies: Iterable[Remedy]) -> list[Row]:
        return [summary.remedy_line(remedy, self.figures) for remedy in remedies]

    @staticmethod
    def _status(result: Result) -> Text:
        return styled(result.status, STATUS_STYLES[result.status])


def _grounds(step: Step) -> Text:
    cited = styled(f"\nrule {step.rule} · {step.cited}".rstrip(" ·"), "dim")
    return Text.assemble(cited, *(styled(f"\n{note}", "yellow") for note in step.notes))


def _bar(check: Check) -> Text:
    share = check.utilisation or 0
    filled = max(0, min(_BAR, round(share * _BAR)))
    return Text.assemble(("█" * filled, "green"), ("░" * (_BAR - filled), "dim"), f" {share:4.0%}")
