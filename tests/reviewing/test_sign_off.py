import datetime
import json
import shutil

import pytest

import couplewise
from couplewise.loading import load_rules
from couplewise.loading.approvals import approvals_of
from couplewise.reviewing.sign_off import approve
from linting.seeding import SmallFolder
from support import MIXER, ROOT, as_arguments

DUTY = as_arguments(MIXER)
FLEX = "facts/couplings/desch-flex.yaml"
FACTORS, MACHINES = "rules/common/desch-factors.yaml", "facts/machines.yaml"


@pytest.fixture
def folder(tmp_path):
    return SmallFolder(tmp_path / "my-rules", ("desch-flex", "desch-hrc"))


@pytest.fixture
def approved(folder):
    approve(load_rules(folder), "desch-flex", "Reviewer A")
    return folder


def state(folder, family="desch-flex"):
    return approvals_of(load_rules(folder))[family].state


def test_the_shipped_rules_are_not_reviewed_and_say_so(cli):
    assert {approval.state for approval in approvals_of(load_rules()).values()} == {"not_reviewed"}
    assert "Rules not reviewed." in cli("select", *DUTY, "--family", "desch-flex").out
    refused = cli("rules", "approve", "desch-flex", "--by", "Reviewer A")
    assert (refused.status, "rules init" in refused.err) == (2, True)


def test_approving_stores_name_date_and_digest_and_changes_no_rule(cli, folder):
    before, first_day = load_rules(folder).digest, datetime.date.today()
    assert cli("rules", "approve", "DESCH Flex", "--by", " Prüfstelle  Łódź ", "--rules", folder).status == 0
    stored = json.loads(folder.read("approvals.json"))
    (entry,) = stored["approvals"]
    assert (stored["format"], entry["family"], entry["by"]) == (2, "desch-flex", "Prüfstelle Łódź")
    assert first_day <= datetime.date.fromisoformat(entry["date"]) <= datetime.date.today()
    assert entry["digest"].startswith("sha256:")
    assert load_rules(folder).digest == before
    assert (state(folder), state(folder, "desch-hrc")) == ("approved", "not_reviewed")


def test_results_and_sheets_show_the_state(cli, approved, tmp_path):
    select = ["select", *DUTY, "--family", "desch-flex", "--rules", approved, "--report", tmp_path / "s.html"]
    assert "Rules approved by Reviewer A" in cli(*select).out
    assert "Rules approved by Reviewer A" in (tmp_path / "s.html").read_text(encoding="utf-8")
    approved.edit(FLEX, "2050, 1330,", "2050, 1331,")
    assert cli(*select, "--json").json["results"][0]["approval"]["state"] == "changed_since_approval"
    assert "changed since approval by Reviewer A" in (tmp_path / "s.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("rules/common/desch-factors.yaml", "up to 120, 0.75]", "up to 120, 0.5]"),
        ("facts/motor-frames.yaml", "[280 S, up to 1500, 75,", "[280 S, up to 1500, 70,"),
        ("facts/inputs.yaml", "assume: 20", "assume: 25"),
        ("facts/documents.yaml", "Tire Flex couplings", "Tire Flex"),
    ],
)
def test_a_change_to_anything_that_it_depends_on_shows(approved, file, old, new):
    approved.edit(file, old, new)
    assert state(approved) == "changed_since_approval"


def test_layout_examples_and_other_families_do_not_count(approved):
    approved.write(FLEX, "# A comment\r\n" + approved.read(FLEX).replace(",  ", ", ").replace("\n", "\r\n"))
    approved.edit("facts/couplings/desch-hrc.yaml", "3000, 950,", "3000, 940,")
    approved.edit("facts/documents.yaml", "It holds no table of sizes.", "")
    (approved.path / "rules/desch-flex/examples.yaml").unlink()
    assert state(approved) == "approved"


def test_earlier_approvals_are_kept_and_hold_again_when_a_change_is_undone(approved):
    original = approved.read(FLEX)
    approved.edit(FLEX, "2050, 1330,", "2050, 1331,")
    approve(load_rules(approved), "desch-flex", "Reviewer B")
    assert approvals_of(load_rules(approved))["desch-flex"][:2] == ("approved", "Reviewer B")
    approved.write(FLEX, original)
    assert approvals_of(load_rules(approved))["desch-flex"][:2] == ("approved", "Reviewer A")


def test_approved_only_refuses_the_rest(approved):
    selection = couplewise.select(MIXER, rules=approved, approved_only=True)
    assert {result.family: result.size for result in selection if result.size} == {"desch-flex": "D 120"}
    assert "only approved rules" in selection["desch-hrc"].message
    assert selection["desch-hrc"].required_torque_nm is None


@pytest.mark.parametrize("command", [["select"], ["select", "--json"], ["why"], ["check", "--size", "D120"]])
def test_approved_only_gives_no_figure_once_the_rules_have_changed(cli, approved, command):
    arguments = [*command, *DUTY, "--family", "desch-flex", "--rules", approved, "--approved-only"]
    assert cli(*arguments).status == 0
    approved.edit(FLEX, "2050, 1330,", "2050, 1331,")
    refused = cli(*arguments)
    assert (refused.status, "changed since approval" in refused.out) == (1, True)
    assert not any(figure in refused.out for figure in ("D 120", "1193", "1194", "1331"))


def with_machines(folder, *rows):
    table = "".join(f"    - [{row}]\n" for row in rows)
    folder.write(
        "facts/ours.yaml", f"format: 1\nmachines:\n  columns: [machine, kind_of, also]\n  rows:\n{table}"
    )


def test_new_machine_names_leave_an_approval_standing(approved):
    with_machines(approved, "widget, -, gadget", "porridge mixer, mixer, -")
    assert state(approved) == "approved"
    shutil.rmtree(approved.path / "approvals")  # now nothing says which names the reviewer saw
    assert state(approved) == "changed_since_approval"


@pytest.mark.parametrize(
    ("rows", "stands"),
    [
        (["porridge mixer, generator, stirrer 5", "widget, -, -"], False),
        (["porridge mixer, mixer, -", "widget, generator, stirrer 5"], False),
        (["porridge mixer, mixer, stirrer 5", "widget, generator, -"], False),
        (["widget, -, -"], False),
        (["porridge mixer, mixer, stirrer 5"], True),
    ],
)
def test_it_falls_if_a_machine_that_the_reviewer_saw_is_classed_otherwise(folder, rows, stands):
    with_machines(folder, "porridge mixer, mixer, stirrer 5", "widget, -, -")
    approve(load_rules(folder), "desch-flex", "Reviewer A")
    with_machines(folder, *rows)
    assert (state(folder) == "approved") == stands


def test_it_shows_what_changed_since_the_last_approval_and_keeps_the_reason(cli, approved):
    command = ["rules", "approve", "desch-flex", "--by", "B", "--rules", approved]
    assert "No rule, figure or name of desch-flex has changed" in cli(*command, "--dry-run").out
    approved.edit(FLEX, "4500, 66,", "4500, 65,")
    approved.edit("facts/couplings/desch-hrc.yaml", "3000, 950,", "3000, 940,")
    shown = cli(*command, "--dry-run").out
    assert "1 change since the approval by Reviewer A" in shown and "66 Nm → 65 Nm" in shown
    assert state(approved) == "changed_since_approval"
    assert "66 Nm → 65 Nm" in cli(*command, "--reason", "Letter of 3 May").out
    assert approvals_of(load_rules(approved))["desch-flex"].reason == "Letter of 3 May"
    later = cli("rules", "diff", approved.path / "approvals/desch-flex-1.json", approved, "--json").json
    assert [change["new"] for change in later["changes"]] == ["65 Nm"]
    assert {(f["old"]["size"], f["new"]["size"]) for f in later["findings"]} == {("D 50", "D 60")}


def test_a_copy_that_was_altered_is_not_shown_as_what_was_approved(cli, approved):
    approved.edit(FLEX, "4500, 66,", "4500, 65,")
    approved.edit("approvals/desch-flex-1.json", '"4500","66"', '"4500","65"')
    shown = cli("rules", "approve", "desch-flex", "--by", "B", "--rules", approved, "--dry-run").out
    assert "does not hold the rules that were approved" in shown


def test_failing_examples_stop_it_unless_acknowledged_and_results_then_say_so(cli, folder):
    folder.edit(FACTORS, "up to 120, 0.75]", "up to 120, 0.5]")
    command = ["rules", "approve", "desch-flex", "--by", "A", "--rules", folder]
    refused = cli(*command, "--reason", "Our own trials")
    assert (refused.status, "examples fail" in refused.err) == (1, True)
    assert cli(*command, "--despite-failing-examples").status == 2
    assert not (folder.path / "approvals.json").exists()
    assert cli(*command, "--despite-failing-examples", "--reason", "Our own trials").status == 0
    select = ["select", *DUTY, "--family", "desch-flex", "--rules", folder]
    assert "of their examples failed (Our own trials)" in " ".join(cli(*select).out.split())
    assert cli(*select, "--json").json["results"][0]["approval"]["failing_examples"]


def test_an_approval_of_format_1_stands_beside_a_new_one(folder):
    digest = "sha256:a0235e3615a7f1954f0e5150cfd38575c79806c595f232c32145697d670f77fa"  # as the first release gave it
    earlier = [{"family": "desch-flex", "by": "Design office", "date": "2026-12-20", "digest": digest}]
    folder.write("approvals.json", json.dumps({"format": 1, "approvals": earlier}))
    approve(load_rules(folder), "desch-hrc", "Reviewer B")
    assert json.loads(folder.read("approvals.json"))["approvals"][:-1] == earlier
    assert (state(folder), state(folder, "desch-hrc")) == ("approved", "approved")


def test_approvals_of_format_2_hold_for_good(cli, folder):
    """Never write this file anew."""
    shutil.unpack_archive(ROOT / "tests/fixtures/approvals-format-2.zip", folder.path)
    with_machines(folder, "porridge mixer, mixer, -")
    approval = approvals_of(load_rules(folder))["desch-flex"]
    assert (approval.state, approval.by, approval.reason) == (
        "approved",
        "Design office",
        "Checked against the catalogue",
    )
    shown = cli("rules", "approve", "desch-flex", "--by", "B", "--rules", folder, "--dry-run").out
    assert "1 change since" in shown and "porridge mixer: added" in shown


def test_a_layer_is_approved_and_compared_as_any_folder_is(cli, tmp_path):
    layer, file = tmp_path, tmp_path / "layer.yaml"
    file.write_text("format: 1\ncompany: Works\n")
    approve(load_rules(layer), "desch-flex", "Reviewer A")
    change = "{in: 'facts/couplings/desch-flex.yaml:technical-data', row: {size: D 220}, reason: Our trials"
    change += ", set: {rated_torque: 11000}, was: {rated_torque: 11600}}"
    file.write_text(f"format: 1\ncompany: Works\nchanges:\n  - {change}\n")
    assert state(layer) == "changed_since_approval"
    outcome = cli("rules", "approve", "desch-flex", "--by", "B", "--rules", layer)
    assert (outcome.status, "11600 Nm → 11000 Nm" in outcome.out) == (0, True)


@pytest.mark.parametrize(("family", "by"), [("desch-flex", " "), ("desch-flex", "a\x1b[2J"), ("desh", "A")])
def test_bad_input_stores_nothing(cli, folder, family, by):
    assert cli("rules", "approve", family, "--by", by, "--rules", folder).status == 2
    assert not (folder.path / "approvals.json").exists()


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[]",
        '{"format": 3, "approvals": []}',
        '{"format": 2, "approvals": [{"family": "a", "by": "b", "date": "c", "digest": "d", "copy": 1}]}',
        '{"format": 1, "approvals": [{"family": "desch-flex"}]}',
        '{"format": 1, "approvals": {}}',
    ],
)
def test_damaged_approvals_are_reported_and_not_overwritten(cli, folder, text):
    folder.write("approvals.json", text)
    for arguments in (["select", *DUTY], ["rules", "approve", "desch-flex", "--by", "A"]):
        outcome = cli(*arguments, "--rules", folder)
        assert (outcome.status, "approvals.json" in outcome.err) == (3, True)
    assert folder.read("approvals.json") == text
