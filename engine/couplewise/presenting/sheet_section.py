"""One coupling on a calculation sheet: the answer, what to order, the calculation and the checks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from couplewise.justifying.checks import Check
from couplewise.model.citations import Document
from couplewise.presenting import answer, summary
from couplewise.presenting.figures import Figures
from couplewise.presenting.formulas import with_subscripts
from couplewise.presenting.outline import outline_svg
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning, Step
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.wording import number

Block = dict[str, Any]


class Sources:
    """Numbers the documents in the order in which they are first cited."""

    def __init__(self, with_remarks: bool) -> None:
        self._with_remarks, self.listed = with_remarks, list[str]()

    def number(self, document: Document) -> int:
        text = f"{document}. {document.remark * self._with_remarks}".strip()
        if text not in self.listed:
            self.listed.append(text)
        return self.listed.index(text) + 1

    def cited(self, step: Step) -> str:
        places: dict[int, list[str]] = {}
        for source in step.sources:
            places.setdefault(self.number(source.document), []).append(source.at)
        for document in (note.document for note in step.notes if note.document):
            self.number(document)
        return " ".join(f"[{document}] {'; '.join(at)}" for document, at in places.items())


class Section:
    def __init__(
        self, selection: Selection, result: Result, figures: Figures, sources: Sources, full: bool
    ) -> None:
        self.selection, self.result, self.shown = selection, result, result.shown
        self.figures, self.sources, self.full = figures, sources, full
        self.reasoning = Reasoning(self.shown, figures)

    def content(self) -> dict[str, Any]:
        selection, result, shown = self.selection, self.result, self.shown
        has_rivals = len(selection.at(result.position)) > 1
        chosen = [one for one in selection.recommended if one.result is shown and has_rivals]
        why = [summary.Line("Why", " ".join(one.reasons if self.full else one.reasons[:1])) for one in chosen]
        place = [selection.position_title(result.position), "recommended" * bool(chosen)]
        order = [] if result.installed else summary.order_lines(shown, self.figures, every_hub=self.full)
        return {
            "place": ", ".join(filter(None, place)),
            "name": answer.title_of(result) if shown.size or len(selection.results) == 1 else "No coupling",
            "status": result.verdict if result.installed else shown.status,
            "verdict": summary.verdict_text(result),
            "lines": why + answer.answer_lines(result, self.figures) + self._what_would_do(),
            "approval": selection.approval(result).text,
            "order": order,
            "outline": outline_svg(shown, self.figures) if order else "",
            "blocks": [block for block in self._blocks() if block["rows"]],
        }

    def _what_would_do(self) -> list[summary.Line]:
        other = self.result.would_do
        return [summary.Line("Would do", answer.title_of(other))] if other and other.safe else []

    def _blocks(self) -> Iterator[Block]:
        reasoning, result = self.reasoning, self.shown
        steps = reasoning.steps if self.full else reasoning.deciding_steps()
        yield _block("steps", "Calculation", self._steps(steps, 0))
        headroom = headroom_of(result)
        governing = headroom.governing if headroom else None
        checks = [
            self._check(s.check, s, s.check == governing)
            for s in reasoning.checks
            if s.check in result.checks and s.check
        ]
        yield _block("checks", f"Checks on {result.assessment.size}" if result.assessment else "", checks)
        rejected = [
            (rung.name, "; ".join(map(self._failure, rung.failures)))
            for rung in (*reasoning.elements, *reasoning.sizes)
            if rung.failures and rung.name != result.size
        ]
        if not self.full:
            nearest = [f"Why not {name}? {failures}." for name, failures in rejected[-1:]]
            yield _block("text", "", filter(None, [*nearest, summary.skipped_text(result, as_keys=False)]))
            yield _block("list", "Notes", summary.notes_of(result))
            return
        yield _block("text", "", filter(None, [summary.skipped_text(result, as_keys=False)]))
        yield _block("pairs", "Rejected", rejected)
        yield {
            **_block("picture", "From the inputs to the result", [""]),
            "picture": Picture(reasoning).svg(),
        }
        if headroom:
            spans = summary.headroom_lines(result, headroom.spans, self.figures)
            if headroom.service_factor:
                spans.append(summary.Line("Resulting service factor", number(headroom.service_factor, 3)))
            yield _block("pairs", "Headroom, while one input changes and the others are held", spans)
            yield _block("list", "Assumptions that matter", headroom.sensitive)
        yield _block("list", "Notes", summary.notes_of(result))
        yield _block("steps", "Also worked out", self._steps(reasoning.further, len(steps)))

    def _steps(self, steps: Sequence[Step], after: int) -> list[dict[str, Any]]:
        return [self._step(step) | {"number": str(index)} for index, step in enumerate(steps, after + 1)]

    def _step(self, step: Step) -> dict[str, Any]:
        return {
            "title": step.title,
            "working": with_subscripts(step.working),
            "outcome": step.outcome,
            "cited": self.sources.cited(step) + f" · rule {step.rule}" * self.full,
            "notes": [str(note) for note in step.notes],
        }

    def _check(self, check: Check, step: Step, governs: bool) -> dict[str, Any]:
        share = check.utilisation if check.status != "not_checked" else None
        if not self.full:  # where the limit is printed matters more than where the comparison is
            step = replace(step, sources=step.sources[1:] or step.sources)
        return self._step(step) | {
            "status": check.status,
            "bar": None if share is None else round(100 * max(0.0, min(share, 1.0)), 1),
            "share": "" if share is None else f"{100 * share:.0f} %" + ", governs" * governs,
        }

    @staticmethod
    def _failure(step: Step) -> str:
        notes = (f"({note})" for note in step.notes)
        return " ".join([f"{step.title}: {step.outcome.replace(' permitted', '')}", *notes])


def _block(kind: str, title: str, rows: Iterable[Any]) -> Block:
    return {"kind": kind, "title": title, "rows": list(rows)}
