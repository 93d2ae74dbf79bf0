import datetime
import json

import pytest

import couplewise
from couplewise.loading import load_rules
from couplewise.loading.approvals import approvals_of
from couplewise.reviewing.sign_off import approve
from support import MIXER, as_arguments

DUTY = as_arguments(MIXER)
FLEX = "facts/couplings/desch-flex.yaml"


@pytest.fixture
def approved(folder):
    approve(load_rules(folder), "desch-flex", "Reviewer A")
    return folder


def state(folder, family="desch-flex"):
    return approvals_of(load_rules(folder))[family].state


def test_the_shipped_rules_are_not_reviewed_and_say_so(cli):
    assert {approval.state for approval in approvals_of(load_rules()).values()} == {"not_reviewed"}
    assert "Rules not reviewed." in cli("select", *DUTY).out
    refused = cli("rules", "approve", "desch-flex", "--by", "Reviewer A")
    assert (refused.status, "rules init" in refused.err) == (2, True)


def test_approving_stores_name_date_and_digest_and_changes_no_rule(cli, folder):
    before, first_day = load_rules(folder).digest, datetime.date.today()
    assert cli("rules", "approve", "DESCH Flex", "--by", " Prüfstelle  Łódź ", "--rules", folder).status == 0
    stored = json.loads(folder.read("approvals.json"))
    (entry,) = stored["approvals"]
    assert (stored["format"], entry["family"], entry["by"]) == (1, "desch-flex", "Prüfstelle Łódź")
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
        ("facts/machines.yaml", "rows:", "rows:\n    - [{cells}]"),
    ],
)
def test_a_change_to_anything_that_it_depends_on_shows(approved, file, old, new):
    columns = load_rules().files["facts/machines.yaml"]["machines"]["columns"]
    approved.edit(file, old, new.format(cells=", ".join(["new machine", *"-" * (len(columns) - 1)])))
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


def test_failing_examples_are_pointed_out(cli, folder):
    folder.edit("rules/common/desch-factors.yaml", "up to 120, 0.75]", "up to 120, 0.25]")
    assert "examples fail" in cli("rules", "approve", "desch-flex", "--by", "A", "--rules", folder).out


@pytest.mark.parametrize(("family", "by"), [("desch-flex", " "), ("desch-flex", "a\x1b[2J"), ("desh", "A")])
def test_bad_input_stores_nothing(cli, folder, family, by):
    assert cli("rules", "approve", family, "--by", by, "--rules", folder).status == 2
    assert not (folder.path / "approvals.json").exists()


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[]",
        '{"format": 2, "approvals": []}',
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
