"""`rules diff` as a reviewer uses it, on the first release's rules: they are small, and never change."""

import json
import re
import shlex
import shutil
import subprocess

import pytest

from couplewise.loading import load_rules
from couplewise.reviewing.diff.impact import Impact, impact_of
from couplewise.reviewing.diff.rule_changes import changes_between
from couplewise.reviewing.diff.trials import Duty
from linting.seeding import SmallFolder
from support import EXAMPLES, MIXER

SIZES, FACTORS = "facts/couplings/desch-flex.yaml", "rules/common/desch-factors.yaml"
METHOD = "rules/desch-flex/method.yaml"
D_120 = "[D 120, 2050, 1330,"


@pytest.fixture(scope="module")
def before(tmp_path_factory):
    return SmallFolder(tmp_path_factory.mktemp("diff") / "before")


@pytest.fixture
def folder(tmp_path):
    return SmallFolder(tmp_path / "my-rules")


def changes(before, folder):
    return changes_between(load_rules(before), load_rules(folder))


def searched(before, folder):
    """Generated duties alone, in one family."""
    impact = Impact((load_rules(before), load_rules(folder)), changes(before, folder))
    for change in impact.changes:
        change.families = change.families[:1]
    for change in impact.changes:
        impact.search(change)
    return impact


def test_layout_comments_spelling_and_moving_a_rule_are_no_change(before, folder):
    folder.edit(FACTORS, "M, 1.75]", "M,1.750]  # checked")
    folder.edit(FACTORS, "4 to 6, G", "from 4 up to 6, G")
    folder.edit(
        METHOD,
        "(service_factor + start_surcharge) * drive_torque",
        "(service_factor+start_surcharge)×drive_torque",
    )
    folder.write(FACTORS, folder.read(FACTORS).replace("^a", "^z").replace(" a:", " z:"))
    rows = re.findall(r" +- +\[(?:up to 25|over 120),.*\n", text := folder.read(FACTORS))
    folder.write(FACTORS, text.replace(rows[0], "").replace(rows[1], rows[1] + rows[0]).replace("\n", "\r\n"))
    rule = re.search(r"  - id: required-torque\n.*?\n\n", folder.read(METHOD), re.S)[0]
    folder.write(METHOD, folder.read(METHOD).replace(rule, ""))
    folder.write("rules/desch-flex/torque.yaml", f"format: 1\nrules:\n{rule}")
    assert [change.text for change in changes(before, folder)] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        (SIZES, D_120, "[D 120, 2050, 1400,", "rated torque for size D 120: 1330 Nm → 1400 Nm"),
        (SIZES, "[5040, 70 75", "[5040, 75", "for bush 5040: removed (70)"),
        (SIZES, "- [D 60, H, 1610, -, 42, 70, 42, 25]", "", "row for size D 60, hub H: removed"),
        (FACTORS, "1 to 3, M, 2.25", "1 to 3, M, 2.2", "cylinders 1 to 3, load class M: 2.25 → 2.2"),
        (METHOD, "misalignment_share <= 1", "misalignment_share <= 1.1", "check: misalignment_share <= 1 →"),
        (METHOD, "max(1, sqrt", "max(1.1, sqrt", "formula: alternating_torque * max(1, sqrt"),
        (
            METHOD,
            "check: misalignment_share",
            "when: speed > 10\n    check: misalignment_share",
            "none → speed > 10",
        ),
        ("facts/inputs.yaml", "assume: 5", "assume: 30", "assumed when not given: 5 → 30"),
        ("facts/inputs.yaml", "from 1 up to 64", "from 1 up to 32", "Input cylinders, range"),
        ("facts/inputs.yaml", "diesel engine,", "", "piston_engine: removed (diesel engine)"),
        ("facts/units.yaml", "0.7456", "0.7356", "hp factor: 0.7456"),
        (
            "rules/desch-flex/family.yaml",
            "- rules/common/flange-bore",
            "",
            "uses: removed (rules/common/flange-bore",
        ),
    ],
)
def test_a_change_is_said_in_plain_words_and_a_duty_is_found(before, folder, file, old, new, said):
    folder.edit(file, old, new)
    impact = searched(before, folder)
    (change,) = [change for change in impact.changes if said in change.text]
    # Every bush of DESCH Flex ends at its flange's largest bore, so that check decides nothing.
    assert any(change in turn.causes for turn in impact.turns) == ("flange-bore" not in old)


def test_a_moved_band_end_is_tried_on_both_sides(before, folder):
    folder.edit(FACTORS, "[up to 25,", "[up to 30,")
    folder.edit(FACTORS, "[over 25 up to 120", "[over 30 up to 120")
    impact = searched(before, folder)
    assert [change.kind for change in impact.changes] == ["changed", "changed"]
    assert {turn.direction for turn in impact.turns} == {"smaller"}
    starts = {turn.duty.typed["starts_per_hour"] for turn in impact.turns}
    assert min(starts) > 25
    assert max(starts) == 30
    assert impact.tried["generated"] > len(impact.turns)


def test_a_machine_that_changes_its_parent_is_tried(before, folder):
    row = next(line for line in folder.read("facts/machines.yaml").splitlines() if "[mixer," in line)
    folder.edit(
        "facts/machines.yaml", row.strip(), f"{row.strip()}\n{row[: row.index('[')]}[zzz, mixer, -, -, -, -]"
    )
    (change,) = changes(before, folder)
    assert (change.kind, change.subject) == ("added", "Machine zzz")
    assert {turn.old.status for turn in searched(before, folder).turns} == {"invalid"}


def test_a_change_that_outweighs_another_does_not_hide_it(before, folder):
    folder.edit(SIZES, D_120, "[D 120, 2050, 1400,")
    folder.edit(FACTORS, "M, 1.75]", "M, 1.9]")
    smaller = [turn for turn in searched(before, folder).turns if turn.direction == "smaller"]
    assert [cause.id for cause in smaller[0].causes] == ["technical-data"]


def test_only_the_change_behind_the_turn_is_held_responsible(before, folder):
    folder.edit(SIZES, D_120, "[D 120, 2000, 1190,")  # the mixer needs 1193.75 Nm at 1500 rpm
    folder.edit(FACTORS, "1 to 3, M, 2.25", "1 to 3, M, 2.2")
    impact = Impact((load_rules(before), load_rules(folder)), changes(before, folder))
    (turn,) = impact.try_duty(Duty("case", MIXER))
    assert (turn.old.size, turn.new.size, turn.direction) == ("D 120", "D 140", "larger")
    assert [(cause.old, cause.new) for cause in turn.causes] == [("1330 Nm", "1190 Nm")]


def test_a_removed_family_loses_its_recommendations(before, tmp_path):
    both = SmallFolder(tmp_path, ["desch-flex", "renold-discflex"])
    impact = impact_of(load_rules(both), load_rules(before))
    assert impact.changes[0].text.startswith("Family Renold Discflex")
    assert {(turn.family, turn.new.status) for turn in impact.turns} == {("renold-discflex", "absent")}
    assert all(turn.causes == impact.changes[:1] for turn in impact.turns)


def test_terminal_json_and_page_with_the_users_cases(before, cli, folder, tmp_path):
    folder.edit(SIZES, "[D 110, 2300, 875,", "[D 110, 2300, 1200,")
    folder.edit(SIZES, "[D 50, 4500, 66,", "[D 50, 4500, 60,")
    folder.edit(SIZES, "0.274, 33.0]", "0.274, 33.5]")
    plant = tmp_path / "plant.csv"
    plant.write_text("tag;power;speed;load_class\n<b>M1</b>;125,5;1000;G\nM2;x;1000;G\n")  # 1198.5 Nm
    arguments = ["rules", "diff", before, folder, "--cases", plant, "--cases", EXAMPLES / "mixer.yaml"]
    outcome = cli(*arguments, "--json", "-o", tmp_path / "diff.html")
    report, page = outcome.json, (tmp_path / "diff.html").read_text(encoding="utf-8")
    assert outcome.status == 1
    first = report["findings"][0]
    assert (first["label"], first["old"]["size"], first["new"]["size"]) == (
        "plant.csv row 2 <b>M1</b>",
        "D 120",
        "D 110",
    )
    assert [cause["new"] for cause in first["responsible"]] == ["1200 Nm"]
    directions = [finding["direction"] for finding in report["findings"]]
    assert directions.index("larger") >= directions.count("smaller")
    assert report["duties_by_origin"]["case"] == 3
    assert [case["label"] for case in report["cases_not_read"]] == ["plant.csv row 3 M2"]
    assert [change["new"] for change in report["changes"] if change["no_duty_found"]] == ["33.5 kg"]
    assert "&lt;b&gt;M1" in page
    assert "<b>M1" not in page
    assert f"Tried {report['duties_tried']} duties" in page
    text = cli(*arguments).out
    assert text.index("Smaller (") < text.index("Larger (") < text.index("No duty was found")


def test_a_generated_duty_can_be_typed_as_printed(before, cli, folder):

    folder.edit(SIZES, "0.274, 33.0]", "0.28, 33.0]")
    turn = searched(before, folder).turns[0]
    for rules, expected in ((before, turn.old), (folder, turn.new)):
        outcome = cli(
            "select", *shlex.split(turn.duty.text), "--family", turn.family, "--rules", rules, "--json"
        )
        assert outcome.json["results"][0]["size"] == expected.size


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_revisions_with_the_rule_base_in_a_subfolder(cli, folder, tmp_path, monkeypatch):
    def git(*arguments):
        identity = [
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "-c",
            "commit.gpgsign=false",
        ]
        subprocess.run(["git", *identity, *arguments], cwd=tmp_path, check=True, capture_output=True)

    git("init")
    git("add", ".")
    git("commit", "-m", "one")
    folder.edit(METHOD, "title: Required rated torque", "title: Torque needed")
    git("commit", "-am", "two")
    outcome = cli("rules", "diff", "HEAD~1", "HEAD", "--rules", folder, "--json")
    assert outcome.status == 0
    assert [(c["new"], c["wording"]) for c in outcome.json["changes"]] == [("Torque needed", True)]
    monkeypatch.chdir(tmp_path)
    assert json.loads(cli("rules", "diff", "HEAD", "HEAD:my-rules", "--json").out)["changes"] == []
    for name in ("nowhere", "--output=stolen", "HEAD\nHEAD", ""):
        refused = cli("rules", "diff", "--", name, "HEAD")
        assert (refused.status, "no such revision" in refused.err) == (2, True)
    assert not (tmp_path / "stolen").exists()


def test_bad_input_names_its_place(before, cli, folder, tmp_path):
    assert cli("rules", "diff", before, before, "-o", tmp_path / "x.pdf").status == 2
    missing = cli("rules", "diff", before, before, "--cases", tmp_path / "none.yaml")
    assert (missing.status, "none.yaml" in missing.err) == (2, True)
    folder.edit(SIZES, D_120, "[D 120, 2050, much,")
    broken = cli("rules", "diff", before, folder)
    assert (broken.status, broken.err.startswith(f"{folder}: {SIZES}:")) == (3, True)


def test_a_folder_stands_for_the_rule_folder_in_or_around_it(before, cli, folder, tmp_path, monkeypatch):
    folder.edit(METHOD, "title: Required rated torque", "title: Torque needed")

    def changes(*options):
        return [
            change["new"] for change in cli("rules", "diff", before, ".", *options, "--json").json["changes"]
        ]

    for place in (folder.path / "rules/common", tmp_path):
        monkeypatch.chdir(place)
        assert changes() == ["Torque needed"]
    SmallFolder(tmp_path / "other/rules-of-old")
    refused = cli("rules", "diff", before, ".")
    assert (refused.status, "several rule folders" in refused.err) == (2, True)
    assert changes("--rules", "my-rules") == ["Torque needed"]


def test_a_change_names_its_table_once(before, cli, folder):
    folder.edit("rules/common/desch-factors.yaml", "120, 0.75]", "120, 1.25]")
    (change,) = cli("rules", "diff", before, folder, "--json").json["changes"]
    assert change["text"].lower().count("surcharge for frequent starts") == 1
    assert change["text"].endswith("0.75 → 1.25") and "over 25 up to 120" in change["text"]


def test_gits_own_error_is_passed_on(cli, before, tmp_path):
    (tmp_path / ".git").write_text("this is no gitfile")
    refused = cli("rules", "diff", "HEAD", before, "--rules", tmp_path)
    said = "invalid gitfile" if shutil.which("git") else "git cannot be run"
    assert (refused.status, said in refused.err, "no repository" in refused.err) == (2, True, False)


def test_with_no_time_the_changes_are_listed_the_cases_are_run_and_the_rest_is_owned_up_to(
    cli, before, folder
):
    folder.edit(SIZES, D_120, "[D 120, 2050, 1190,")
    folder.edit(SIZES, "[D 50, 4500, 66,", "[D 50, 4500, 60,")
    arguments = ["rules", "diff", before, folder, "--seconds", "0"]
    report = cli(*arguments, "--cases", EXAMPLES / "mixer.yaml", "--json").json
    assert [(f["origin"], f["new"]["size"]) for f in report["findings"]] == [("case", "D 140")]
    assert (report["complete"], [change["not_searched"] for change in report["changes"]]) == (
        False,
        [True, True],
    )
    assert report["examples_not_tried"] > 0
    text = cli(*arguments).out
    assert (
        text.index("66 Nm → 60 Nm")
        < text.index("Not searched")
        < text.index("The time ran out, with 2 changes")
    )
    assert "No duty was found" not in text


def test_the_changes_are_out_before_the_search_starts(cli, before, folder, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    folder.edit(SIZES, D_120, "[D 120, 2050, 1190,")
    monkeypatch.setattr(Impact, "run", interrupted)
    assert "1330 Nm → 1190 Nm" in cli("rules", "diff", before, folder).out


def test_progress_is_reported_for_each_stage(before, folder):
    folder.edit(SIZES, D_120, "[D 120, 2050, 1190,")
    stages = []
    impact = impact_of(
        load_rules(before),
        load_rules(folder),
        [Duty("case", MIXER)],
        progress=lambda *said: stages.append(said),
    )
    assert list(dict.fromkeys(stage for stage, _, _ in stages)) == ["your cases", "examples", "searches"]
    assert impact.is_complete and all(done < total for _, done, total in stages)
