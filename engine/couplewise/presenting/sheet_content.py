"""What a calculation sheet says, as plain blocks that both the HTML and the PDF template lay out."""

import datetime
from typing import Any

from couplewise.presenting import answer, summary
from couplewise.presenting.comparison import HEADINGS, LEGEND, compared
from couplewise.presenting.figures import Figures
from couplewise.presenting.sheet_section import Section, Sources
from couplewise.presenting.train import train_svg
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection
from couplewise.version import __version__

_DRAWINGS = ("train", "outline", "picture")  # they are in the units asked for already


def sheet_content(
    selection: Selection, us: bool = False, *, full: bool = False, every_family: bool = False
) -> dict[str, Any]:
    """The recommendation in short. `full` adds every step, and `every_family` a full section for each."""
    figures = Figures(selection.rule_base.vocabulary, us).about(selection.application)
    figures = figures.keeping(*(result.size for result in selection if result.installed))
    full = full or every_family
    leading = {position: _leading(selection, position) for position in selection.positions}
    results = [
        result
        for first in leading.values()
        for result in _with_section(selection, first, every_family or bool(selection.families))
    ]
    inputs = [[*line, ""] for line in summary.input_lines(selection, figures) if line.text != selection.tag]
    assumed = summary.assumption_lines([result.shown for result in results], figures)
    sources = Sources(with_remarks=full)
    sections = [Section(selection, result, figures, sources, full).content() for result in results]
    content = {
        "title": "Coupling check" if selection.results[0].installed else "Coupling calculation",
        "tag": selection.tag,
        "date": datetime.date.today().isoformat(),
        "version": __version__,
        "digest": selection.rules_digest,
        "paper": "us-letter" if us else "a4",
        "is_short": not full and len(results) == len(leading),
        "inputs": inputs + [[*line, "assumed"] for line in assumed],
        "readings": [f"{label}: {text}" for label, text in summary.reading_lines(selection, figures)],
        "train": train_svg({position: result.shown for position, result in leading.items()}, figures),
        "sections": sections,
        "tables": [table for one in leading for table in _tables(selection, one, figures, full)],
        "sources": sources.listed,
    }
    return {key: _in_units(part, figures) if key not in _DRAWINGS else part for key, part in content.items()}


def _leading(selection: Selection, position: str) -> Result:
    """The recommendation; without one, the first that has a safe size, or else the nearest to one."""
    for one in selection.recommended:
        if one.position == position:
            return selection[one.family, position]
    return min(selection.at(position), key=lambda result: not result.safe)


def _with_section(selection: Selection, first: Result, others_too: bool) -> list[Result]:
    is_all_there_is = not selection.recommended  # a rule folder without an order of preference
    others = [result for result in selection.at(first.position) if result.safe and result is not first]
    return [first, *others] if others_too or is_all_there_is else [first]


def _tables(selection: Selection, position: str, figures: Figures, full: bool) -> list[dict[str, Any]]:
    """The other families: the best of each type, or on a full sheet each one that applies."""
    place = f": {selection.position_title(position).lower()}" if position else ""
    results = [result for result in selection.at(position) if result.status != "not_applicable"]
    best = [one.best_of_each_type for one in selection.recommended if one.position == position]
    if len(results) < 2:
        return []
    if best and not full:
        # Two couplings fill the two pages, so each is compared only on the full sheet.
        sized, unsized = best[0] if len(selection.positions) == 1 else [], []
    else:
        sized = [result.safe for result in results if result.safe]
        unsized = [result for result in results if not result.safe]
    tables = [
        {
            "title": ("Every family that has a size" if full else "The best of each type") + place,
            "header": list(HEADINGS),
            "rows": [[text or "–" for text in compared(result, figures)] for result in sized],
            "legend": LEGEND,
        },
        {
            "title": f"Families without a size{place}",
            "header": [],
            "rows": answer.by_family((result.method.name, summary.stop_text(result)) for result in unsized),
            "legend": "",
        },
    ]
    return [table for table in tables if len(table["rows"]) > bool(table["header"])]


def _in_units(part: Any, figures: Figures) -> Any:
    if isinstance(part, dict):
        return {key: item if key in _DRAWINGS else _in_units(item, figures) for key, item in part.items()}
    if isinstance(part, list | tuple):
        return [_in_units(item, figures) for item in part]
    return figures.text(part) if isinstance(part, str) else part
