"""Tells of a replay in the terminal."""

from couplewise.presenting.console import Screen, styled
from couplewise.reviewing.diff.diff_report import counted, print_causes, print_turn
from couplewise.reviewing.diff.trials import Duty
from couplewise.reviewing.records.record import NO_SIGNATURE
from couplewise.reviewing.records.replay import Replay
from couplewise.reviewing.records.today import Today


def print_replay(replay: Replay) -> None:
    screen, record = Screen(), replay.record
    screen.line(f"Recorded {record['recorded']} by Couplewise {record['product_version']}.")
    screen.line("Rules ", record["rules_digest"])
    screen.line("Inputs as typed: ", Duty("case", record["inputs"]["typed"]).text)
    answers = [
        (f"{r['family']} {r.get('position') or ''}".strip(), r["size"] or "-", r["status"].replace("_", " "))
        for r in record["results"]
    ]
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


def print_today(today: Today) -> None:
    screen, changes = Screen(), counted(len(today.changes), "change")
    if today.turns or today.switches:
        screen.heading("Today's rule base decides otherwise")
        for turn in today.turns:
            print_turn(screen, turn, f"today: {turn.messages[1]}")
        for switch in today.switches:
            print_turn(screen, switch, "is what it recommends, of all families")
    elif today.is_the_recorded_one and not today.moved:
        screen.heading("Today's rule base is the recorded one, and decides the same.")
    elif not today.moved:
        screen.heading(f"Today's rule base has {changes} for these families, and decides the same.")
    if today.moved:
        screen.heading(f"Today's rule base has {changes}. These answers stand, but their figures have moved")
    for moved in today.moved:
        screen.line("  ", f"{moved.family} {moved.position}".strip(), "  ", "; ".join(moved.figures))
        print_causes(screen, moved.causes)
