"""Tells of changes and their impact, and of a replay, in the terminal and on a page."""

from collections.abc import Sequence

from couplewise.presenting.console import Screen, styled
from couplewise.reviewing.diff.changes import Change
from couplewise.reviewing.diff.impact import Impact, Turn
from couplewise.reviewing.diff.trials import DIRECTIONS, Duty
from couplewise.reviewing.records.record import NO_SIGNATURE
from couplewise.reviewing.records.replay import Replay
from couplewise.version import __version__
from couplewise.wording import listing

_SHOWN = 10  # of each direction in a terminal, besides all of the user's own cases
_ORIGINS = {"case": "of your cases", "example": "from examples", "generated": "generated"}
_NO_PROOF = "No duty was found whose recommendation these change. That is no proof that there is none"
_UNTRACED = "no single change"


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


def summary_of(impact: Impact) -> str:
    kinds = listing(f"{impact.tried[key]} {words}" for key, words in _ORIGINS.items() if impact.tried[key])
    tried = f"Tried {counted(impact.tried.total(), 'duty', 'duties')}{f' ({kinds})' if kinds else ''}."
    if not impact.turns:
        return f"{tried} No recommendation changes."
    smaller = sum(turn.direction == "smaller" for turn in impact.turns)
    changing = counted(len(impact.turns), "recommendation changes", "recommendations change")
    return f"{tried} {changing}; {counted(smaller, 'gets', 'get')} smaller."


def diff_page(impact: Impact, old: str, new: str) -> str:
    from couplewise.presenting.pages import render

    return render(
        "diff.html",
        impact=impact,
        names=(old, new),
        summary=summary_of(impact),
        numbers=_numbers(impact),
        groups=_groups(impact),
        unfelt=set(impact.unfelt),
        duty_name=_duty_name,
        no_proof=_NO_PROOF,
        untraced=_UNTRACED,
        version=__version__,
    )


def print_diff(impact: Impact, old: str, new: str) -> None:
    screen, numbers = Screen(), _numbers(impact)
    screen.line(f"From {old} to {new}: ", counted(len(impact.changes), "change"), ".")

    def rows(changes: Sequence[Change]) -> list[tuple[str, str]]:
        return [
            (f"{numbers[c]}.", c.text + f" [{', '.join(c.families)}]" * bool(c.families)) for c in changes
        ]

    screen.section("What changed", rows([change for change in impact.changes if not change.wording]))
    screen.section(
        "Wording, sources, examples and audits", rows([change for change in impact.changes if change.wording])
    )
    for title, turns in _groups(impact):
        shown = [turn for index, turn in enumerate(turns) if index < _SHOWN or turn.duty.origin == "case"]
        screen.heading(f"{title} ({len(turns)})")
        for turn in shown:
            _print_turn(screen, turn, f"{_duty_name(turn.duty)}: {turn.duty.text}")
        if len(shown) < len(turns):
            screen.line(f"  ... and {len(turns) - len(shown)} more; --json and -o FILE.html list them all.")
    screen.section(_NO_PROOF, rows(impact.unfelt))
    screen.section("Cases that neither rule base can read", impact.unread)
    screen.heading(summary_of(impact))


def print_replay(replay: Replay) -> None:
    screen, record = Screen(), replay.record
    screen.line(f"Recorded {record['recorded']} by Couplewise {record['product_version']}.")
    screen.line("Rules ", record["rules_digest"])
    screen.line("Inputs as typed: ", Duty("case", record["inputs"]["typed"]).text)
    answers = [(r["family"], r["size"] or "-", r["status"].replace("_", " ")) for r in record["results"]]
    screen.section("Recorded results", answers)
    screen.line()
    if replay.alterations:
        screen.line(styled("The record was altered. ", "bold red"), " ".join(replay.alterations))
    else:
        screen.line(styled("The record matches its digests.", "green"))
    screen.line(NO_SIGNATURE)
    for rerun in replay.reruns:
        if rerun.decision:
            screen.section(
                f"The decision does not reproduce on {rerun.engine}", [(d,) for d in rerun.decision]
            )
        elif rerun.wording:
            why = "which this release should repeat" if replay.same_release else "as it may between releases"
            heading = f"The decision reproduces on {rerun.engine}, but wording or graph differs, {why}"
            screen.section(heading, [(text,) for text in rerun.wording])
        else:
            screen.line(
                styled(f"The decision reproduces on {rerun.engine}, with its wording and graph.", "green")
            )
    if replay.reruns and not replay.misread:
        screen.line("The inputs as typed still read as they were understood.")
    screen.section("The inputs as typed do not read as they were understood", [(m,) for m in replay.misread])
    screen.section("About the recorded rules", [(remark,) for remark in replay.remarks])


def print_today(impact: Impact) -> None:
    screen, (recorded, today) = Screen(), impact.bases
    if recorded.digest == today.digest and not impact.turns:
        screen.heading("Today's rule base is the recorded one, and decides the same.")
        return
    if not impact.turns:
        changes = counted(len(impact.changes), "change")
        screen.heading(f"Today's rule base has {changes}, and decides the same.")
        return
    screen.heading("Today's rule base decides otherwise")
    for turn in impact.turns:
        _print_turn(screen, turn, f"today: {turn.messages[1]}")


def _print_turn(screen: Screen, turn: Turn, detail: str) -> None:
    screen.line(
        "  ", turn.family, "  ", styled(turn.text, "bold red" if turn.direction == "smaller" else "bold")
    )
    screen.line("      ", detail)
    for cause in [f"{change.text} [{change.id}]" for change in turn.causes] or [_UNTRACED]:
        screen.line("      because of ", cause)


def _duty_name(duty: Duty) -> str:
    name = f"example '{duty.label}'" if duty.origin == "example" else duty.label or "generated duty"
    return f"{name}, with {duty.size} installed" if duty.size else name


def _numbers(impact: Impact) -> dict[Change, int]:
    return {change: number for number, change in enumerate(impact.changes, 1)}


def _groups(impact: Impact) -> list[tuple[str, list[Turn]]]:
    groups = [(title, [t for t in impact.turns if t.direction == key]) for key, title in DIRECTIONS.items()]
    return [(title, turns) for title, turns in groups if turns]
