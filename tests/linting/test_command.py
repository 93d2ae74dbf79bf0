"""`rules check` as a rule editor uses it."""

import re

from linting.seeding import FACTORS, FLEX
from support import EXAMPLES, ROOT

ROW, SLIPPED = "[D 110, 2300, 875,", "[D 110, 2300, 87.5,"


def acknowledge(folder, mend, reason):
    line = mend[mend.index("- {code") :].replace("reason: ...", f"reason: {reason}")
    folder.write(FLEX, f"{folder.read(FLEX)}\nacknowledged:\n  {line}\n")


def codes(cli, folder):
    return [finding["code"] for finding in cli("rules", "check", folder, "--json").json["findings"]]


def test_the_shipped_rule_base_is_clean(cli):
    outcome = cli("rules", "check")
    assert (outcome.status, "no errors and no warnings" in outcome.out) == (0, True), outcome.out


def test_a_folder_of_the_first_release_is_clean(cli, released_folder):
    outcome = cli("rules", "check", released_folder, "--json")
    assert (outcome.status, outcome.json["findings"]) == (0, [])


def test_an_error_gives_status_3_and_stops_select(cli, folder):
    line = folder.edit(FACTORS, "over 25 up to 120", "over 30 up to 120")
    checked = cli("rules", "check", "--rules", folder)
    selected = cli("select", EXAMPLES / "mixer.yaml", "--rules", folder)
    assert (checked.status, selected.status, selected.out) == (1, 3, "")
    for text in (checked.out, selected.err):
        assert f"{FACTORS}:{line}: error [gap] nothing covers starts_per_hour over 25 up to 30" in text
        assert "[over 30 up to 120, 0.75]" in text
        assert "To mend: " in text


def test_a_warning_gives_status_1_and_lets_select_run(cli, folder):
    line = folder.edit(FLEX, ROW, SLIPPED)
    outcome = cli("rules", "check", folder, "--json")
    (finding,) = outcome.json["findings"]
    assert (outcome.status, finding["severity"], finding["file"], finding["line"]) == (
        1,
        "warning",
        FLEX,
        line,
    )
    assert cli("select", EXAMPLES / "mixer.yaml", "--rules", folder).status == 0


def test_an_acknowledgement_settles_that_one_figure(cli, folder):
    folder.edit(FLEX, ROW, SLIPPED)
    acknowledge(folder, cli("rules", "check", folder, "--json").json["findings"][0]["mend"], "As printed.")
    assert codes(cli, folder) == []
    folder.edit(FLEX, "87.5,", "8.75,")
    assert codes(cli, folder) == ["slipped-decimal", "stale-acknowledgement"]
    folder.edit(FLEX, "8.75,", "875,")
    assert codes(cli, folder) == ["stale-acknowledgement"]


def test_an_acknowledgement_needs_a_reason(cli, folder):
    folder.edit(FLEX, ROW, SLIPPED)
    acknowledge(folder, cli("rules", "check", folder, "--json").json["findings"][0]["mend"], "...")
    assert codes(cli, folder) == ["schema"]


def test_a_folder_that_is_no_rule_base_gives_status_3(cli, tmp_path):
    outcome = cli("rules", "check", tmp_path, "--json")
    assert (outcome.status, outcome.json["findings"][0]["code"]) == (3, "no-rule-folder")


def test_every_code_is_in_the_manual():
    manual = (ROOT / "docs/rule-checks.md").read_text(encoding="utf-8")
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py"))
    used = re.findall(r'(?:Finding|MistakeError|report\.add|doubt|doubted)\(\s*"([a-z-]+)"', source)
    assert len(set(used)) > 30
    assert {code for code in used if f"`{code}`" not in manual} == set()
