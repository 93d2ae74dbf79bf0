"""The rows of the side-by-side comparison. Each has a cell for every result."""

from couplewise.presenting import answer, summary
from couplewise.presenting.comparison import HEADINGS, compared, trait_lines
from couplewise.presenting.figures import Figures
from couplewise.selecting.result import Result
from couplewise.web.select.ranking import Ranking


def figure_rows(results: list[Result], figures: Figures) -> dict[str, list[str]]:
    columns = [_figures_of(result.shown, figures) for result in results]
    labels = dict.fromkeys(label for column in columns for label in column)
    return {label: [column.get(label, "") for column in columns] for label in labels}


def remark_rows(results: list[Result], ranking: Ranking, figures: Figures) -> dict[str, list[list[str]]]:
    rows: dict[str, list[list[str]]] = {}
    for place, result in enumerate(results):
        lines = answer.answer_lines(result, figures, with_questions=False)
        if result.safe and (standing := ranking.standing(result)):
            lines.insert(0, summary.Line("Preference", standing))
        for label, text in lines:
            rows.setdefault(label, [[] for _ in results])[place].append(text)
    return rows


def _figures_of(result: Result, figures: Figures) -> dict[str, str]:
    traits = dict(trait_lines(result))
    if not result.size:
        return traits
    measures = dict(zip(HEADINGS, compared(result, figures), strict=True))
    del measures[HEADINGS.coupling]  # it heads the column
    hubs = summary.hubs_text(result) if all(result.hubs.values()) else ""
    return measures | {"Element": result.element or "", "Hubs": hubs} | traits
