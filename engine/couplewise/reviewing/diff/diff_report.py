"""Tells of changes and their impact in the terminal and on a page."""

import sys
import time
from collections import Counter
from collections.abc import Sequence

from couplewise.presenting.console import Screen, styled
from couplewise.reviewing.diff.changes import Change
from couplewise.reviewing.diff.impact import Impact
from couplewise.reviewing.diff.trials import DIRECTIONS, Duty
from couplewise.reviewing.diff.turns import Switch, Turn
from couplewise.version import __version__
from couplewise.wording import few, listing

_SHOWN = 10  # of each direction in a terminal, besides all of the user's own cases
_CHANGES_SHOWN = 25  # of each file
_MANY_CHANGES = 300  # as between releases; then each file shows fewer
_FEW_SHOWN = 4
_ALL_OF_THEM = "`rules diff` lists them all with --json or -o FILE.html"
_SWITCHES = "Another family is recommended"
_ORIGINS = {"case": "of your cases", "example": "from examples", "generated": "generated"}
_NO_PROOF = "No duty was found whose recommendation these change. That is no proof that there is none"
_UNTRACED = "no single change"


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


def summary_of(impact: Impact) -> str:
    kinds = listing(f"{impact.tried[key]} {words}" for key, words in _ORIGINS.items() if impact.tried[key])
    tried = f"Tried {counted(impact.tried.total(), 'duty', 'duties')}{f' ({kinds})' if kinds else ''}."
    if not impact.turns and not impact.switches:
        return f"{tried} No recommendation changes{'' if impact.is_complete else ' among them'}."
    smaller = sum(turn.direction == "smaller" for turn in impact.turns)
    changing = counted(
        len(impact.turns) + len(impact.switches), "recommendation changes", "recommendations change"
    )
    return f"{tried} {changing}; {counted(smaller, 'gets', 'get')} smaller."


def left_out(impact: Impact) -> str:
    """Empty if the search came to its end."""
    left = [f"{counted(len(impact.unsearched), 'change')} not searched in full"] * bool(impact.unsearched)
    left += [f"{counted(impact.examples_left, 'example')} not tried"] * bool(impact.examples_left)
    return f"The time ran out, with {listing(left)}." if left else ""


class ProgressLine:
    """On standard error: one line that is rewritten in a terminal, and a new one now and then in a log."""

    def __init__(self) -> None:
        self._in_terminal, self._width = sys.stderr.isatty(), 0
        self._every = 0.2 if self._in_terminal else 5.0
        self._last = time.monotonic()

    def __call__(self, stage: str, done: int, total: int) -> None:
        if time.monotonic() - self._last >= self._every:
            self._last = time.monotonic()
            self._write(f"Trying {stage}: {done} of {total}")

    def clear(self) -> None:
        if self._in_terminal and self._width:
            self._write("")

    def _write(self, text: str) -> None:
        print(text.ljust(self._width), end="\r" if self._in_terminal else "\n", file=sys.stderr, flush=True)
        self._width = len(text) if self._in_terminal else 0


def diff_page(impact: Impact, old: str, new: str) -> str:
    from couplewise.presenting.pages import render

    return render(
        "diff.html",
        impact=impact,
        names=(old, new),
        summary=summary_of(impact),
        left_out=left_out(impact),
        switches_title=_SWITCHES,
        numbers=_numbers(impact.changes),
        groups=_groups(impact),
        unfelt=_searched_in_vain(impact),
        duty_name=_duty_name,
        no_proof=_NO_PROOF,
        untraced=_UNTRACED,
        version=__version__,
    )


def print_changes(changes: Sequence[Change], in_full: bool = False) -> None:
    screen, numbers = Screen(), _numbers(changes)
    for title, wording in (("What changed", False), ("Wording, sources, examples and audits", True)):
        screen.section(title, _rows([c for c in changes if c.wording == wording], numbers, in_full))
    sys.stdout.flush()  # the search takes a while, and a pipe would hold these back


def print_impact(impact: Impact) -> None:
    screen, numbers = Screen(), _numbers(impact.changes)
    groups: list[tuple[str, Sequence[Turn | Switch]]] = [*_groups(impact), (_SWITCHES, impact.switches)]
    for title, turns in (group for group in groups if group[1]):
        shown = [turn for index, turn in enumerate(turns) if index < _SHOWN or turn.duty.origin == "case"]
        screen.heading(f"{title} ({len(turns)})")
        for turn in shown:
            print_turn(screen, turn, f"{_duty_name(turn.duty)}: {turn.duty.text}")
        if len(shown) < len(turns):
            screen.line(f"  ... and {len(turns) - len(shown)} more; {_ALL_OF_THEM}.")
    screen.section(_NO_PROOF, _rows(_searched_in_vain(impact), numbers))
    screen.section("Not searched, for want of time", _unsearched_rows(impact, numbers))
    screen.section("Cases that neither rule base can read", impact.unread)
    screen.heading(summary_of(impact))
    if not impact.is_complete:
        screen.line(styled(f"{left_out(impact)} `rules diff --seconds` gives it more.", "yellow"))


def print_turn(screen: Screen, turn: Turn | Switch, detail: str) -> None:
    if isinstance(turn, Switch):
        screen.line("  ", styled(turn.text, "bold"))
    else:
        style = "bold red" if turn.direction == "smaller" else "bold"
        screen.line("  ", turn.family, "  ", styled(turn.text, style))
    screen.line("      ", detail)
    print_causes(screen, turn.causes)


def print_causes(screen: Screen, causes: Sequence[Change]) -> None:
    for cause in [f"{change.text} [{change.id}]" for change in causes[:_FEW_SHOWN]] or [_UNTRACED]:
        screen.line("      because of ", cause)
    if len(causes) > _FEW_SHOWN:
        screen.line(f"      and of {counted(len(causes) - _FEW_SHOWN, 'more change')}")


def _rows(
    changes: Sequence[Change], numbers: dict[Change, int], in_full: bool = False
) -> list[tuple[str, str]]:
    """Of each file only the first few. `in_full` cuts short nothing but new and dropped names."""
    rows, in_file = [], Counter[str]()
    most = _CHANGES_SHOWN if len(changes) <= _MANY_CHANGES else _FEW_SHOWN
    for change in changes:
        may_be_cut = change.is_a_name or not in_full
        in_file[change.file] += may_be_cut
        if not may_be_cut or in_file[change.file] <= most:
            families = "" if change.is_a_name else few(change.families, most=4)
            rows.append((f"{numbers[change]}.", change.text + f" [{families}]" * bool(families)))
    for file, count in in_file.items():
        if count > most:
            rows.append(("...", f"and {count - most} more in {file}"))
    return rows + [("", f"{_ALL_OF_THEM}.")] * any(count > most for count in in_file.values())


def _unsearched_rows(impact: Impact, numbers: dict[Change, int]) -> list[tuple[str, str]]:
    """One by one if they are few, and else by file."""
    if len(impact.unsearched) > _CHANGES_SHOWN:
        by_file = Counter(change.file for change in impact.unsearched)
        return [(file, counted(count, "change")) for file, count in sorted(by_file.items())]
    return [
        (f"{numbers[change]}.", f"{change.text} [{few(name or 'the choice of family' for name in families)}]")
        for change, families in sorted(impact.unsearched.items(), key=lambda item: numbers[item[0]])
    ]


def _searched_in_vain(impact: Impact) -> list[Change]:
    return [change for change in impact.unfelt if change not in impact.unsearched]


def _duty_name(duty: Duty) -> str:
    name = f"example '{duty.label}'" if duty.origin == "example" else duty.label or "generated duty"
    return f"{name}, with {duty.size} installed" if duty.size else name


def _numbers(changes: Sequence[Change]) -> dict[Change, int]:
    return {change: number for number, change in enumerate(changes, 1)}


def _groups(impact: Impact) -> list[tuple[str, list[Turn]]]:
    groups = [(title, [t for t in impact.turns if t.direction == key]) for key, title in DIRECTIONS.items()]
    return [(title, turns) for title, turns in groups if turns]
