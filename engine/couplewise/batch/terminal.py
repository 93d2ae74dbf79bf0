"""A plant list in a terminal: progress, a line per drive, and the count of each outcome."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rich.text import Text

from couplewise.batch.sizing import ResultRow, SizedDrive
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.console import STATUS_STYLES, Screen, styled
from couplewise.presenting.figures import Figures
from couplewise.selecting.result import FOUND

_STYLES = STATUS_STYLES | {"pass": "bold green", "fail": "bold red", "undecided": "yellow"}
_VERDICTS = {
    "pass": "installed and passing",
    "fail": "installed and failing",
    "undecided": "installed, undecided",
}
_BLOCK = 500  # lines to a table, which is laid out in memory


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], object]]:
    """Drawn on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = "Drives", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


class Tally:
    def __init__(self) -> None:
        self._outcomes: Counter[str] = Counter()
        self._provisional_passes = 0
        self.all_settled = True

    def counting(self, drives: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for drive in drives:
            self._outcomes[drive.outcome] += 1
            self._provisional_passes += drive.outcome == "pass" and drive.results[0].status == "provisional"
            self.all_settled &= drive.is_settled
            yield drive

    def __str__(self) -> str:
        counts = self._outcomes
        doubtful = {"pass": f" ({self._provisional_passes} provisionally)" * bool(self._provisional_passes)}
        parts = (
            f"{counts[name]} {_VERDICTS.get(name, name)}{doubtful.get(name, '')}"
            for name in _STYLES
            if counts[name]
        )
        return f"{counts.total()} row{'s' * (counts.total() != 1)}: {'; '.join(parts)}."


class Overview:
    """The first answer to each drive, by status and then by closest fit."""

    def __init__(self, rule_base: RuleBase, us: bool, drives: Iterable[SizedDrive]) -> None:
        self._families, self._figures = rule_base.families, Figures(rule_base.vocabulary, us)
        self._answers = [(drive.row, drive.tag, drive.results[0]) for drive in drives]

    def show(self, screen: Screen) -> None:
        header = ("Row", "Tag", "Status", "Installed", "Coupling", "Required / rated")
        for start in range(0, len(self._answers), _BLOCK):
            screen.rows((self._line(*answer) for answer in self._answers[start : start + _BLOCK]), header)
        for heading, text_of in _SECTIONS.items():
            lines = [(str(row), tag, text) for row, tag, first in self._answers if (text := text_of(first))]
            screen.section(heading, lines[:_BLOCK])
            for start in range(_BLOCK, len(lines), _BLOCK):
                screen.rows(lines[start : start + _BLOCK])
        screen.line()

    def _line(self, row: int, tag: str, first: ResultRow) -> list[str | Text]:
        return [
            str(row),
            tag,
            styled(first.status, _STYLES[first.status]),
            styled(first.verdict, _STYLES[first.verdict]) if first.verdict else "",
            f"{self._families[first.family].name} {first.size}" if first.size else "",
            self._figures.torques(first.required_torque_nm, first.rated_torque_nm) if first.size else "",
        ]


_SECTIONS: dict[str, Callable[[ResultRow], str]] = {
    "To look into": lambda first: first.message * (first.status not in FOUND),
    "Still open": lambda first: first.message * (first.status == "provisional"),
    "Warnings": lambda first: first.warnings,
}
