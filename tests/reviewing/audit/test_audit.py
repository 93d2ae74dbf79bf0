"""Expected findings were worked out from the makers' texts, apart from the program."""

import pytest

from couplewise.loading import load_rules
from couplewise.model.audits import audit_mistakes
from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.audit.auditing import audit_catalogues
from linting.seeding import SmallFolder
from support import RuleFolder

FLEX, PICKS = "facts/couplings/desch-flex.yaml", "rules/desch-flex/first-pick.yaml"
OWN = "rules/desch-flex/my-audits.yaml"


@pytest.fixture
def folder(small_folder):
    return small_folder


def outcome_of(family, audit, rules=None):
    return next(o for o in audit_catalogues(load_rules(rules), [family]) if o.audit.id == audit)


def broken(family, audit, rules=None):
    return {found.cell: found.breaks for found in outcome_of(family, audit, rules).findings}


def motor(frame, speed, power):
    return f"motor frame {frame}, {speed} rpm, {power} kW"


TOO_FAST = [("315 L", 160), ("315 L", 200), ("355 L", 250), ("355 L", 315), ("400 L", 355), ("400 L", 400)]


def test_flex_motor_table():
    outcome = outcome_of("desch-flex", "first-pick")
    too_fast = [("315 S", 110), ("315 M", 132), *TOO_FAST]
    frame_56 = [(3000, 0.09), (3000, 0.12), (1500, 0.06), (1500, 0.09), (1000, 0.037), (1000, 0.045)]
    assert outcome.cells == 126
    assert {found.cell: found.breaks for found in outcome.findings} == {
        **{motor("IEC 56", *duty): ("bush-bore",) for duty in frame_56},  # 9 mm; bushes start at 10
        motor("280 S", 3000, 75): ("bore",),  # 65 mm; D 80 takes 60
        **{motor(frame, 3000, power): ("speed",) for frame, power in too_fast},
    }
    assert outcome.findings[-1].message == "D 140 fails on speed (3000 rpm against 1800 rpm permitted)."


def test_hrc_motor_table_on_each_matcher(engine):
    outcomes = audit_catalogues(load_rules(), ["desch-hrc"], engine)
    outcome = next(o for o in outcomes if o.audit.id == "first-pick")
    assert outcome.cells == 116  # ten cells name no size
    assert {f.cell: f.breaks for f in outcome.findings} == {
        motor(f, 3000, p): ("speed",) for f, p in TOO_FAST
    }


def test_one_finding_names_all_that_a_cell_breaks(folder):
    # 9550 × 400 / 3000 = 1273 Nm against 675; 3000 rpm against 2600; and a shaft of 80 mm fits.
    folder.edit(PICKS, "over 355 up to 400, D 140", "over 355 up to 400, D 100")
    # 9550 × 355 / 3000 = 1130 Nm against 500; 3000 rpm passes; 80 mm against 70.
    folder.edit(PICKS, "up to 355, D 140", "up to 355, D 90")
    found = broken("desch-flex", "first-pick", folder)
    assert len(found) == 15
    assert set(found[motor("400 L", 3000, 400)]) == {"torque", "speed"}
    assert found[motor("400 L", 3000, 355)][0] == "torque"
    assert "bore" in found[motor("400 L", 3000, 355)][1]


def test_mending_a_cell_removes_its_finding(folder):
    folder.edit(PICKS, "[280 S, 3000, up to 75, D 80]", "[280 S, 3000, up to 75, D 90]")
    before, after = broken("desch-flex", "first-pick"), broken("desch-flex", "first-pick", folder)
    assert before.keys() ^ after.keys() == {motor("280 S", 3000, 75)}


def test_the_power_is_the_upper_end_of_the_band(folder):
    # 9550 × 200 / 1500 = 1273 Nm, and 160 kW give 1019 Nm.
    folder.edit(PICKS, "over 160 up to 200, D 140", "over 160 up to 200, D 120")
    assert motor("315 L", 1500, 200) not in broken("desch-flex", "first-pick", folder)
    folder.edit(FLEX, "2050, 1330,", "2050, 1270,")
    assert broken("desch-flex", "first-pick", folder)[motor("315 L", 1500, 200)] == ("torque",)


def test_a_cell_that_cannot_be_checked_is_no_pass(folder):
    folder.edit(FLEX, "[D 60, 4000,", "[D 60, -,")
    findings = [f for f in outcome_of("desch-flex", "first-pick", folder).findings if f.size == "D 60"]
    assert len(findings) == 9
    assert all("cannot be checked on speed" in found.message for found in findings)


def test_the_known_offset_is_told_from_outliers(folder):
    outcome = outcome_of("pneumabloc", "power-against-torque")
    assert outcome.cells == 13 * 6
    assert "3.3 % below their counterparts" in outcome.summary
    # 30 Nm give 0.209, 0.157 and 0.126 kW; the table has 0.21, 0.16 and 0.13, where 3.3 % less is usual.
    outliers = {("40", (f"coupling.power_at_{factor}",)) for factor in ("1_5", "2", "2_5")}
    assert {(found.size, found.breaks) for found in outcome.findings} == outliers
    folder.edit("facts/couplings/pneumabloc.yaml", "5.07, 3.38,", "5.07, 3.49,")  # just what 500 Nm give
    findings = outcome_of("pneumabloc", "power-against-torque", folder).findings
    assert {(f.size, f.breaks) for f in findings} == outliers | {("90", ("coupling.power_at_1_5",))}


def test_renold_power_column(folder):
    (found,) = outcome_of("renold-tyreflex", "power-against-torque").findings
    assert found.size == "TY120"
    assert "2.1 % above the 13.61" in found.message  # 1300 / 95.5
    assert not outcome_of("renold-spiderflex", "power-against-torque").findings
    rounded = outcome_of("renold-discflex", "power-against-torque")
    assert not rounded.findings
    assert "D108 S (23 kW/100rpm, 2.2 % above)" in rounded.summary  # 2149 / 95.5 = 22.503
    folder.edit("facts/couplings/renold-tyreflex.yaml", "13.9, 1300,", "13.9, 1330,")
    folder.edit("facts/couplings/renold-discflex.yaml", "3, 287,", "3, 265,")  # 2.77 is no rounded 3
    assert not outcome_of("renold-tyreflex", "power-against-torque", folder).findings
    assert [f.size for f in outcome_of("renold-discflex", "power-against-torque", folder).findings] == [
        "D52 W"
    ]


def test_flange_limits_against_bush_lists_in_both_directions(folder):
    assert set(broken("desch-hrc", "bush-within-largest-bore")) == {
        f"size {size}, hub {hub}: largest bore" for size in (90, 110, 130) for hub in "FH"
    }
    assert not broken("desch-flex", "largest-bore-stocked")
    folder.edit(FLEX, "28 30 32 ^a,", "28 ^a,")  # as DESCH prints it
    assert set(broken("desch-flex", "largest-bore-stocked", folder)) == {
        f"size D 50, hub {hub}: largest bore" for hub in "FH"
    }


def test_the_command(cli, folder):
    found = cli("rules", "audit", "--family", "desch-hrc", "--json", "--rules", folder)
    assert found.status == 1
    assert len(found.json["findings"]) == 12
    last = found.json["findings"][-1]
    assert "over 355 up to 400" in folder.read(last["file"]).splitlines()[last["line"] - 1]
    assert f"{last['file']}:{last['line']}" in cli("rules", "audit", "--family", "desch-hrc").out
    clean = cli("rules", "audit", "--family", "tschan-s")
    assert (clean.status, "No audit is declared for TSCHAN S" in clean.out) == (0, True)
    assert cli("rules", "audit", "--family", "desh").status == 2


def test_a_users_own_audit(folder):
    folder.write(
        OWN,
        "format: 1\naudits:\n  - id: mine\n    title: Mine\n    figure: coupling.max_torque\n"
        "    check: coupling.max_torque >= 2 * coupling.rated_torque\n    says: Only {coupling.max_torque}.\n",
    )
    (found,) = outcome_of("desch-flex", "mine", folder).findings
    assert (found.size, found.message) == ("D 70", "Only 487 Nm.")


@pytest.mark.parametrize(
    ("body", "line", "said"),
    [
        ("remark: none", 3, "exactly one of"),
        ("rows_of: first-pick", 3, "needs given"),
        ("rows_of: frist-pick\ngiven: {speed: 1}", 5, "first-pick"),
        ("rows_of: start-surcharge\ngiven: {speed: 1}", 5, "does not name sizes"),
        ("rows_of: first-pick\ngiven: {sped: 1}", 6, "no input called 'sped'"),
        ("rows_of: first-pick\ngiven: {speed: power}", 6, "power has no value"),
        ("equal: {coupling.mass: 1}\ntolerance_percent: 1 %", 6, "no % sign"),
        ("equal: {coupling.mass: hub.length}\ntolerance_percent: 1", 5, "hub.length has no value"),
        ("equal: {hub.bush: 1}\ntolerance_percent: 1", 5, "not a number"),
        ("equal: {coupling.mass: 1}\ntolerance_percent: 1\nsays: x", 3, "no use for says"),
        ("figure: coupling.half_inertia\ncheck: yes\nsays: x", 5, "no catalogue table"),
        ("figure: hub.length\ncheck: hub.length >\nsays: x", 6, "cannot be read"),
        ("figure: hub.length\ncheck: yes\nsays: a {hub.lenght}", 7, "hub.length"),
        ("figure: hub.length\ncheck: yes\nsays: x\nfor_each: {speed: hub.length}", 8, "a list"),
    ],
)
def test_a_mistake_in_an_audit_has_its_file_and_line(cli, tmp_path, body, line, said):
    folder = SmallFolder(tmp_path)
    lines = "".join(f"    {text}\n" for text in body.split("\n"))
    folder.write(OWN, f"format: 1\naudits:\n  - id: mine\n    title: Mine\n{lines}")
    outcome = cli("rules", "audit", "--json", "--rules", folder)
    (finding,) = outcome.json["findings"]
    assert (outcome.status, finding["file"], finding["line"]) == (3, OWN, line)
    assert said in finding["message"] + finding["mend"]


def test_mistakes_can_be_found_without_running_the_audits():
    files = load_rules().files
    assert not audit_mistakes(load_rules())
    shared = {"format": "1", "audits": [{"id": "mine", "title": "Mine"}]}
    (finding,) = audit_mistakes(RuleBase({**files, "rules/common/audit-bushes.yaml": shared}))
    assert (finding.code, finding.place.path) == ("bad-audit", ("audits", 0))


def test_a_new_family_gets_the_shared_audits_by_uses(folder):
    family = folder.read("rules/desch-hrc/family.yaml").replace("id: desch-hrc", "id: mine")
    folder.write(
        "rules/mine/family.yaml", family + "  - rules/desch-hrc/method\n  - rules/common/audit-bushes\n"
    )
    assert len(broken("mine", "bush-within-largest-bore", folder)) == 6


# D 70 is rated 250 Nm and D 80 375 Nm. At 955 rpm that is 25 and 37.5 kW, or 33.53 and 50.29 hp.
QUICK_SELECTION = """\
format: 1
audits:
  - id: mine
    title: Mine
    source: {document: desch-flex, at: p. 1}
    across: size
    cells_in: hp
    columns: [speed, D 70, D 80]
    rows:
      - [955, 33.5, 53]
      - [9.55, 0.3, -]
      - [9550, 335, -]
    tolerance_percent: 1
    equal: {power: coupling.rated_torque * speed / 9550}
    check: speed <= coupling.max_speed
    says: It may run at {coupling.max_speed}.
"""


def test_a_printed_table_is_held_against_the_ratings(folder):
    folder.write(OWN, QUICK_SELECTION)
    outcome = outcome_of("desch-flex", "mine", folder)
    too_high, too_fast = outcome.findings
    assert outcome.cells == 4
    assert (too_high.size, too_high.cell) == ("D 80", "speed 955 rpm, size D 80: power")
    assert too_high.message.startswith("53 hp lies 5.4 % above the 50.29 worked out")
    assert (too_fast.place.path, too_fast.message) == (("audits", 0, "rows", 2), "It may run at 3600 rpm.")
    assert "Rounding in print explains speed 9.55 rpm, size D 70 (0.3 hp, 10.5 % below)" in outcome.summary


def test_a_printed_table_may_have_a_row_for_each_size(folder):
    head, tail = QUICK_SELECTION.split("    across")[0], QUICK_SELECTION.split("-]\n")[-1]
    table = (
        "    across: speed\n    columns: [size, 95.5, 955]\n    rows: [[D 70, 2.5, 25], [D 80, 3.75, 35.7]]\n"
    )
    folder.write(OWN, head + table + tail)
    assert broken("desch-flex", "mine", folder) == {"size D 80, speed 955 rpm: power": ("power",)}


@pytest.mark.parametrize(
    ("right", "wrong", "line", "said"),
    [
        ("D 70, D 80", "D 70, D 85", 8, "no size 'D 85'"),
        ("across: size", "across: torque", 6, "which size"),
        ("cells_in: hp", "cells_in: mm", 7, "own unit"),
        ("33.5", "33, 5", 10, "4 cells"),
        ("0.3,", "a third,", 11, "not a number"),
        ("document: desch-flex", "document: mine", 5, "no document"),
        ("* speed", "* temperature", 14, "temperature has no value"),
        ("    check: speed <= coupling.max_speed\n", "", 3, "go together"),
    ],
)
def test_a_mistake_in_a_printed_table(cli, tmp_path, right, wrong, line, said):
    folder = SmallFolder(tmp_path)
    folder.write(OWN, QUICK_SELECTION.replace(right, wrong))
    outcome = cli("rules", "audit", "--json", "--rules", folder)
    (finding,) = outcome.json["findings"]
    assert (outcome.status, finding["line"]) == (3, line)
    assert said in finding["message"] + finding["mend"]


def test_rexnords_horsepower_columns_are_compared_as_printed(tmp_path):
    folder = RuleFolder(tmp_path).keep_only("thomas-52")
    # 5500 lb·in × 100 / 63,000 = 8.73 hp. Size 2's 0.30 hp and all the others agree within 1 %.
    omega = outcome_of("rexnord-omega", "power-against-torque").findings
    assert [found.size for found in omega] == ["E40", "ES40", "ES40-R"]
    assert omega[0].message.startswith("8.85 hp/100rpm lies 1.4 % above the 8.73")
    folder.edit("facts/couplings/thomas-52.yaml", "27.8 hp/100rpm", "28.7 hp/100rpm")
    assert list(broken("thomas-52", "power-against-torque", folder)) == ["size 225: rated power at 100 rpm"]
