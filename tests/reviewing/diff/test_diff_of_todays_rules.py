"""Changes that bear on safe sizes, positions and the recommendation, and those in the later sections."""

import copy
from functools import cache

import pytest

from couplewise.loading import load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.impact import Impact
from couplewise.reviewing.diff.rule_changes import changes_between, changes_for
from couplewise.reviewing.diff.trials import Duty
from couplewise.reviewing.records.extracts import extract

FLEX = ("desch-flex",)


@cache
def shipped(families):
    return RuleBase(extract(load_rules(), families, with_examples=True))


def impact_of_edit(edit, families=FLEX):
    """`edit` changes the plain data of the files. No duty has been tried yet."""
    old = shipped(families)
    files = copy.deepcopy(old.files)
    edit(files)
    new = RuleBase(files)
    assert not new.findings
    return Impact((old, new), changes_between(old, new))


def searched(edit, families=FLEX):
    impact = impact_of_edit(edit, families)
    for change in impact.changes:
        impact.search(change)
    return impact


def rated(family, size, torque):
    def edit(files):
        table = files[f"facts/couplings/{family}.yaml"]["catalogue"][0]
        next(row for row in table["rows"] if row[0] == size)[table["columns"].index("rated_torque")] = torque

    return edit


def test_a_safe_size_that_turns_under_an_open_question_is_a_finding():
    # A piston pump is class S: 2.5 * 9550 * 75 / 1500 = 1194 Nm. D 140 is the next size.
    impact = impact_of_edit(rated("desch-flex", "D 120", "1190"))
    (turn,) = impact.try_duty(Duty("case", {"power": 75, "speed": 1500, "machine": "pump"}))
    assert (turn.old.status, turn.new.status, turn.direction) == ("needs_input", "needs_input", "larger")
    assert (turn.old.safe_size, turn.new.safe_size) == ("D 120", "D 140")
    assert "safe size D 140" in turn.text
    assert turn.causes == impact.changes


def test_only_the_position_that_turns_is_named():
    # Class G: 9550 * 10 / 1500 = 64 Nm at the input, and 20 times that, 1273 Nm, at the output.
    impact = impact_of_edit(rated("desch-flex", "D 120", "1190"))
    (turn,) = impact.try_duty(Duty("case", {"power": 10, "speed": 1500, "ratio": 20, "load_class": "G"}))
    assert (turn.position, turn.old.size, turn.new.size) == ("output", "D 120", "D 140")
    assert turn.to_json()["position"] == "output"


def test_a_change_to_a_position_is_listed_and_felt():
    def edit(files):
        del files["rules/common/gearbox.yaml"]["positions"]["each"]["output"]

    impact = searched(edit)
    assert [(change.kind, change.what) for change in impact.changes] == [("removed", "each output")]
    assert [(turn.position, turn.direction) for turn in impact.turns] == [("output", "lost")]


def test_another_order_of_preference_recommends_another_family():
    def edit(files):
        step = {
            "id": "ours",
            "prefer": "family_id == 'desch-flex'",
            "best": "are ours",
            "worse": "is not ours",
        }
        files["rules/preference.yaml"]["preference"].insert(0, step)

    impact = searched(edit, ("desch-flex", "desch-hrc"))
    assert not impact.turns and not impact.unfelt
    assert {(one.old[0], one.new[0]) for one in impact.switches} == {("desch-hrc", "desch-flex")}
    assert impact.to_json()["recommended"][0]["new"]["family"] == "desch-flex"


def test_a_new_word_for_descriptions_is_listed_alone_and_tried():
    def edit(files):
        files["facts/descriptions-english.yaml"]["descriptions"]["languages"]["en"]["words"]["fan"] += (
            ", puffer"
        )

    impact = searched(edit)
    (change,) = impact.changes
    assert (change.kind, change.new, change.file) == ("added", "puffer", "facts/descriptions-english.yaml")
    assert [turn.duty.typed["description"] for turn in impact.turns] == ["puffer"]


@pytest.mark.parametrize("section", ["plant_lists", "of_a_later_release"])
def test_no_section_is_passed_over(section):
    def edit(files):
        files["facts/ours.yaml"] = {"format": "1", section: {"terms": {"power": ["oomph"]}}}

    (change,) = impact_of_edit(edit).changes
    assert (change.id, change.file, "oomph" in change.text, change.wording) == (
        section,
        "facts/ours.yaml",
        True,
        False,
    )


def test_a_rating_of_a_spacer_design_gets_its_duty():
    def edit(files):
        table = shipped(("falk-steelflex",)).families["falk-steelflex"].catalogue.size_table
        entry = files[table.place.file]["catalogue"][table.place.path[1]]
        row, column = (
            next(r for r in entry["rows"] if r[0] == "1070T31"),
            entry["columns"].index("rated_torque"),
        )
        row[column] = str(float(row[column].split()[0]) * 0.9) + row[column].lstrip("0123456789.")

    (turn,) = searched(edit, ("falk-steelflex",)).turns
    assert (turn.old.size, turn.direction) == ("1070T31", "larger")


def test_the_audits_of_two_families_are_kept_apart_though_they_share_an_id():
    old, new = shipped(("falk-steelflex",)), shipped(("falk-steelflex", "falk-wrapflex"))
    assert changes_for(["falk-steelflex"], old, new) == []
