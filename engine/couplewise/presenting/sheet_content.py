"""What a calculation sheet says, as plain blocks that both the HTML and the PDF template lay out."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from couplewise.justifying.checks import Check
from couplewise.presenting import summary
from couplewise.presenting.figures import Figures
from couplewise.presenting.formulas import with_subscripts
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning, Step
from couplewise.selecting.headroom import headroom_of
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.version import __version__
from couplewise.wording import in_sentence, number

Block = dict[str, Any]


def sheet_content(selection: Selection, us: bool = False) -> dict[str, Any]:
    figures = Figures(selection.rule_base.vocabulary, us).about(selection.application)
    applicable = [result for result in selection if result.status != "not_applicable"] or selection.results
    in_full = [result for result in applicable if result.size] or applicable
    inputs = [[*line, ""] for line in summary.input_lines(selection, figures) if line.text != selection.tag]
    inputs += [[*line, "assumed"] for line in summary.assumption_lines(in_full, figures)]
    sources: dict[str, None] = {}
    families = [_family(selection, result, figures, sources) for result in in_full]
    content = {
        "title": "Coupling check" if selection.results[0].installed else "Coupling calculation",
        "tag": selection.tag,
        "date": datetime.date.today().isoformat(),
        "version": __version__,
        "digest": selection.rules_digest,
        "inputs": inputs,
        "overview": [
            _overview(result, figures, result not in in_full) for result in applicable if len(applicable) > 1
        ],
        "families": families,
        "sources": list(sources),
    }
    return {key: _in_units(part, figures) for key, part in content.items()}


def _in_units(part: Any, figures: Figures) -> Any:
    if isinstance(part, dict):
        drawn = part.get("kind") == "picture"
        return part if drawn else {key: _in_units(item, figures) for key, item in part.items()}
    if isinstance(part, list | tuple):
        return [_in_units(item, figures) for item in part]
    return figures.text(part) if isinstance(part, str) else part


def _overview(result: Result, figures: Figures, with_message: bool) -> dict[str, str]:
    return {
        "name": result.method.name,
        "status": result.status,
        "size": f"{result.size}, {result.element}" if result.size else "",
        "torque": summary.torque_text(result, figures),
        "decided": summary.deciding_text(result),
        "message": result.message if with_message else "",
    }


def _family(
    selection: Selection, result: Result, figures: Figures, sources: dict[str, None]
) -> dict[str, Any]:
    reasoning = Reasoning(result, figures)
    checks = [step for step in reasoning.checks if step.check in result.checks]
    for step in (*reasoning.steps, *checks, *reasoning.further):
        documents = [source.document for source in step.sources] + [
            n.document for n in step.notes if n.document
        ]
        sources |= dict.fromkeys(f"{document}. {document.remark}".strip() for document in documents)
    return {
        "name": " ".join(filter(None, [result.method.name, result.size])),
        "element": result.element if result.size else "",
        "status": result.status,
        "verdict": summary.verdict_text(result),
        "headline": summary.headline(result, figures),
        "approval": selection.approval(result).text,
        "blocks": [block for block in _blocks(reasoning, checks) if block["rows"]],
    }


def _blocks(reasoning: Reasoning, checks: Sequence[Step]) -> Iterator[Block]:
    result, figures = reasoning.result, reasoning.figures
    headroom = headroom_of(result)
    governing = headroom.governing if headroom else None
    yield _block("points", "Open points", result.open_points)
    yield _block("pairs", "What each answer would give", summary.choice_lines(result, figures))
    yield _block("steps", "Calculation", _steps(reasoning.steps, 0))
    rows = [_check(step.check, step, step.check == governing) for step in checks if step.check]
    yield _block("checks", f"Checks on {result.assessment.size}" if result.assessment else "", rows)
    skipped = "; ".join(in_sentence(check.title) for check in result.checks if check.optional)
    yield _block("text", "", [f"Not checked, as their inputs were not given: {skipped}."] * bool(skipped))
    rejected = [
        rung for rung in (*reasoning.elements, *reasoning.sizes) if rung.failures and rung.name != result.size
    ]
    lines = [(rung.name, "; ".join(_failure(step) for step in rung.failures)) for rung in rejected]
    yield _block("pairs", "Rejected", lines)
    yield _block("picture", "From the inputs to the result", [Picture(reasoning).svg()])
    if headroom:
        spans = [summary.span_line(span, figures) for span in headroom.spans]
        factor = (
            [("Resulting service factor", number(headroom.service_factor, 3))]
            if headroom.service_factor
            else []
        )
        yield _block("pairs", "Headroom: the answer holds for", spans + factor)
        yield _block("list", "Assumptions that matter", headroom.sensitive)
    yield _block("pairs", "What to order", [] if result.installed else summary.order_lines(result, figures))
    yield _block("list", "Notes", summary.remarks_of(result))
    yield _block("steps", "Also worked out", _steps(reasoning.further, len(reasoning.steps)))


def _block(kind: str, title: str, rows: Iterable[Any]) -> Block:
    return {"kind": kind, "title": title, "rows": list(rows)}


def _steps(steps: Sequence[Step], after: int) -> list[dict[str, Any]]:
    return [_step(step) | {"number": str(index)} for index, step in enumerate(steps, after + 1)]


def _step(step: Step) -> dict[str, Any]:
    return {
        "title": step.title,
        "working": with_subscripts(step.working),
        "outcome": step.outcome,
        "cited": f"{step.cited} · rule {step.rule}",
        "notes": [str(note) for note in step.notes],
    }


def _check(check: Check, step: Step, governs: bool) -> dict[str, Any]:
    share = check.utilisation if check.status != "not_checked" else None
    return _step(step) | {
        "status": check.status,
        "bar": None if share is None else round(100 * max(0.0, min(share, 1.0)), 1),
        "share": "" if share is None else f"{100 * share:.0f} %" + ", governs" * governs,
    }


def _failure(step: Step) -> str:
    return " ".join(
        [f"{step.title}: {step.outcome.replace(' permitted', '')}", *(f"({note})" for note in step.notes)]
    )
