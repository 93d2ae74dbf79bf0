"""A plant list in a terminal: how it was read, a line per coupling, what is open, and what to order."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rich.text import Text

from couplewise.batch.answers import Coupling
from couplewise.batch.columns.report import rows_text
from couplewise.batch.plant_list import PlantList
from couplewise.batch.sizing import SizedDrive
from couplewise.batch.summary import PlantSummary
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.console import STATUS_STYLES, Screen, styled
from couplewise.presenting.figures import Figures
from couplewise.selecting.result import FOUND
from couplewise.wording import few

_STYLES = STATUS_STYLES | {"pass": "bold green", "fail": "bold red", "undecided": "yellow"}
_OUTCOMES = {
    "pass": "installed and passing",
    "fail": "installed and failing",
    "undecided": "installed, undecided",
}
_BLOCK = 500  # lines to a table, which is laid out in memory
_MOST_QUESTIONS = 10
_NAME_WIDTH = 34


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
        self._rows = self._provisional_passes = self._others = 0
        self.all_settled = True

    def counting(self, drives: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for drive in drives:
            self._rows += 1
            for answer, outcome, *_ in drive.couplings:
                if outcome == "not_applicable" and not answer.family:
                    self._others += 1
                else:
                    self._outcomes[outcome] += 1
                self._provisional_passes += outcome == "pass" and answer.status != "selected"
            self.all_settled &= drive.is_settled
            yield drive

    def __str__(self) -> str:
        counts = self._outcomes
        sized = sum(counts[status] for status in FOUND)
        parts = [
            f"{sized} with a safe size"
            + f" ({counts['provisional']} provisional)" * bool(counts["provisional"])
        ] * bool(sized)
        doubtful = {"pass": f" ({self._provisional_passes} provisionally)" * bool(self._provisional_passes)}
        parts += [
            f"{counts[name]} {_OUTCOMES.get(name, name)}{doubtful.get(name, '')}"
            for name in _STYLES
            if counts[name] and name not in FOUND
        ]
        parts += [f"{self._others} not a drive"] * bool(self._others)
        couplings = f", {counts.total()} couplings" * (counts.total() + self._others > self._rows)
        return f"{self._rows} row{'s' * (self._rows != 1)}{couplings}: {'; '.join(parts)}."


def show_columns(screen: Screen, plant_list: PlantList) -> None:
    sheet = f"sheet '{plant_list.sheet_name}', " * bool(plant_list.sheet_name)
    header = f"header in {rows_text(plant_list.header_rows)}" if plant_list.header_rows else "no header"
    screen.line(styled(f"Columns ({sheet}{header})", "bold"))
    screen.rows(
        (line.letters, line.header, line.key, line.how) for line in plant_list.column_lines if line.key
    )
    sys.stdout.flush()  # the warnings follow on the other stream


class Overview:
    """The recommended safe size at each position, or the verdict on the installed one."""

    def __init__(self, rule_base: RuleBase, us: bool, drives: Iterable[SizedDrive]) -> None:
        self._families, self._figures = rule_base.families, Figures(rule_base.vocabulary, us)
        self._lines: list[list[str | Text]] = []
        self._sections: dict[str, dict[str, list[int]]] = {heading: {} for heading in _SECTIONS}
        for drive in drives:
            for coupling in drive.couplings:
                if coupling.answer.family or coupling.outcome != "not_applicable":
                    self._lines.append(self._line(drive, coupling))
                for heading, texts_of in _SECTIONS.items():
                    for text in filter(None, texts_of(drive, coupling)):
                        rows = self._sections[heading].setdefault(
                            text.removeprefix(f"Row {drive.row}").removeprefix(" is "), []
                        )
                        rows += [drive.row] * (drive.row not in rows[-1:])

    def show(self, screen: Screen) -> None:
        screen.line()
        header = ("Row", "Drive", "Coupling", "Outcome", "Required / rated")
        for start in range(0, len(self._lines), _BLOCK):
            screen.rows(self._lines[start : start + _BLOCK], header)
        for heading, texts in self._sections.items():
            lines = [(f"{rows_text(rows, most=4)}: {text.lstrip(': ')}",) for text, rows in texts.items()]
            screen.section(heading, lines[:_BLOCK])
            for start in range(_BLOCK, len(lines), _BLOCK):
                screen.rows(lines[start : start + _BLOCK])

    def _line(self, drive: SizedDrive, coupling: Coupling) -> list[str | Text]:
        answer = coupling.answer
        size = answer.safe_size or answer.size
        name = " ".join(" ".join(dict.fromkeys([drive.tag, drive.label])).split())
        position = f" ({answer.position})" * bool(answer.position)
        width = _NAME_WIDTH - len(position)
        torques = (
            (answer.safe_required_torque_nm, answer.safe_rated_torque_nm)
            if answer.safe_size
            else (answer.required_torque_nm, answer.rated_torque_nm)
        )
        return [
            str(drive.row),
            (name if len(name) <= width else f"{name[: width - 1]}…") + position,
            f"{self._families[answer.family].name} {size}" if size else "",
            styled(coupling.outcome, _STYLES[coupling.outcome]),
            self._figures.torques(*torques) if size else "",
        ]


_SECTIONS: dict[str, Callable[[SizedDrive, Coupling], Iterable[str]]] = {
    "To look into": lambda _, one: (
        [one.answer.message] * (one.outcome not in (*FOUND, "pass", "not_applicable"))
    ),
    "Not sized": lambda _, one: [one.answer.message] * (one.outcome == "not_applicable"),
    "To confirm": lambda _, one: (
        [*one.doubts, *one.confirm, one.answer.warnings] * bool(one.answer.safe_size)
    ),
    "Assumed where a row is silent": lambda _, one: one.assumptions,
    "Notes on cells": lambda drive, _: drive.notes,
}


def show_order(screen: Screen, rule_base: RuleBase, summary: PlantSummary) -> None:
    lines: list[tuple[str, str | Text]] = []
    for line in summary.order:
        if line.hub:
            hub = ", ".join(filter(None, [line.hub.name, line.bore]))
            lines.append(("", styled(f"{line.quantity} × hub: {hub}", "dim")))
        else:
            name = f"{rule_base.families[line.family].name} {line.size}"
            lines.append(
                (
                    f"{line.quantity} ×",
                    ", ".join(filter(None, [name, line.element, summary.pricing.text(line)]))
                    + f": {few(line.drives)}",
                )
            )
    if summary.total:
        lines.append(("", summary.total))
    if summary.left_out and lines:
        lines.append(("", f"Not included, for want of a size: {rows_text(summary.left_out)}."))
    screen.section("Order list", lines)
    spares = [
        (
            f"{rule_base.families[size.family].name} {size.size}",
            size.element,
            f"covers {count}: {few(drives)}",
        )
        for size, drives, count in summary.spares
    ]
    screen.section(f"Spares: {len(spares)} size{'s' * (len(spares) != 1)} would cover them all", spares)


def show_questions(screen: Screen, summary: PlantSummary) -> None:
    questions = list(summary.questions)
    lines: list[tuple[str, str | Text]] = []
    for number, question in enumerate(questions[:_MOST_QUESTIONS], 1):
        lines.append(
            (f"{number}.", f"{question.text} {question.effect}: {rows_text(question.rows, most=4)}.")
        )
        lines.append(("", styled(question.how_to_reply, "dim")))
    if len(questions) > _MOST_QUESTIONS:
        lines.append(("", f"A workbook of results has {len(questions) - _MOST_QUESTIONS} more."))
    screen.section("Questions, the most useful first", lines)
