"""Each kind of mistake, seeded into a sound rule base, gives its code on its line and nothing else."""

import pytest

from linting.seeding import FACTORS, FLEX, FLEX_FAMILY, FLEX_METHOD, INPUTS, Seeded, rule

TORQUE = "(service_factor + start_surcharge) * drive_torque"
SURCHARGE = "[over 25 up to 120, 0.75]"
HRC_METHOD, QUANTITIES = "rules/desch-hrc/method.yaml", "facts/quantities.yaml"
FRICTION, FIRST_PICK = "facts/couplings/rotex-gs-friction.yaml", "rules/desch-flex/first-pick.yaml"
TSCHAN = "rules/tschan-s/method.yaml"

# code, file, what stands there, what is written in its place, words of the message or mend
ERRORS = [
    ("schema", FLEX_METHOD, "basis: reading", "basis: raeding", "Did you mean 'reading'"),
    ("schema", FLEX, "of: coupling", "of: couplings", "Did you mean 'coupling'"),
    ("schema", INPUTS, "unit: kW", "unti: kW", "Did you mean 'unit'"),
    ("schema", FLEX_FAMILY, "description: Tyre", "descripton: Tyre", "Did you mean 'description'"),
    ("repeated-key", FLEX_FAMILY, "description: Tyre coupling", "name: Flex", "'name' stands twice"),
    ("repeated-id", FLEX_METHOD, "id: safety-claws", "id: gap", "'gap' is already used"),
    ("repeated-id", FLEX, "id: tyres", "id: technical-data", "already used"),
    ("row-length", FLEX, "[D 50, 4500, 66,", "[D 50, 66,", "8 cells"),
    ("unknown-fact", FLEX_METHOD, TORQUE, TORQUE.replace("drive_", "driv_"), "Did you mean 'drive_torque'"),
    ("unknown-fact", FLEX, "max_speed, rated_torque", "max_speed, rated_torqe", "'coupling.rated_torque'"),
    ("unknown-fact", QUANTITIES, "like: hub}", "like: hubs}", "Did you mean 'hub'"),
    ("unknown-fact", QUANTITIES, "like: load_class}", "like: listed_class}", "no input called"),
    ("unknown-unit", QUANTITIES, "d_frame, unit: mm", "d_frame, unit: mmm", "no unit 'mmm'"),
    ("unknown-choice", FACTORS, "4 to 6, M,", "4 to 6, X,", "The choices are G, M and S"),
    ("unknown-file", FLEX_FAMILY, "rules/common/flange-bore", "rules/common/flange-bor", "Did you mean"),
    ("unknown-document", FACTORS, "document: desch-flex", "document: desh-flex", "'desch-flex'"),
    ("unknown-footnote", FLEX, "2137 ^a", "2137 ^z", "no footnote 'z'"),
    ("missing-source", FACTORS, "{document: desch-flex, at:", "{at:", "cites its document"),
    ("unknown-reference", FLEX, "F, 1008,", "F, 1009,", "no bush '1009'"),
    ("unknown-reference", FRICTION, "[38, 6.0, 30,", "[39, 6.0, 30,", "no size '39'"),
    ("unknown-reference", FRICTION, "[38, 6.0, 30,", "[38, 6.9, 30,", "no hub '6.9'"),
    ("unknown-reference", FIRST_PICK, "up to 0.09, D 40]", "up to 0.09, D 45]", "no size 'D 45'"),
    ("unknown-reference", FLEX_METHOD, "industry == cranes", "element.name == neopren", "'neoprene'"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 25 up to 120, 0,75]", "comma between two digits"),
    ("yaml-trap", "rules/pneumabloc/family.yaml", "[1, 1.5, 2,", "[1, 1,5, 2,", "comma between two digits"),
    ("yaml-trap", FACTORS, "[over 120,", "[>120,", "'over 5'"),
    ("yaml-trap", FLEX_METHOD, "when: industry == cranes", "when: >5", "'over 5'"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 25 up to 120, 3:1]", "colon"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 25 up to 120, 075]", "starts with a zero"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 025 up to 120, 0.75]", "starts with a zero"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 25 up to 120, .nan]", "is no figure"),
    ("yaml-trap", FLEX_METHOD, TORQUE, "010 * drive_torque", "starts with a zero"),
    ("yaml-trap", FACTORS, "title: Service factor", "title: Factor from table #2", "starts a comment"),
    ("yaml-trap", FACTORS, "at: service factor table}", "at: table #2}", "starts a comment"),
    ("yaml-trap", FACTORS, "title: Service factor", "\ttitle: Service factor", "tab"),
    ("yaml-trap", FACTORS, SURCHARGE, "[over 25 up to 120\t0.75]", "tab"),
    ("yaml-syntax", FACTORS, SURCHARGE, "[over 25 up to 120, 0.75", "brackets"),
    ("yaml-syntax", FLEX, "rated_torque,", "rated_torque [Nm],", "the brackets in 'rated_torque [Nm]'"),
    ("yaml-syntax", FLEX, "[D 40, B,", "[D 40 {short}, B,", "the brackets in 'D 40 {short}'"),
    ("yaml-syntax", QUANTITIES, "title: Mass,", "title: Mass [kg],", "the brackets in 'Mass [kg]'"),
    (
        "yaml-syntax",
        FACTORS,
        "title: Service factor",
        "title: [new] Service factor",
        "the brackets in '[new]",
    ),
    ("yaml-syntax", FLEX, "of: coupling", "of:coupling", "no space after the colon"),
    ("lost-letter", FACTORS, "symbol: Δf", "symbol: ?f", "save as UTF-8"),
    ("unknown-choice", INPUTS, "lightest_first: [G, M, S]", "lightest_first: [G, M, X]", "G, M and S"),
    ("bad-band", FACTORS, "over 25 up to 120", "over 120 up to 25", "lower end first"),
    ("bad-cell", FLEX, "[D 50, 4500, 66,", "[D 50, 4500, 6b,", "not a number"),
    ("bad-formula", FLEX_METHOD, TORQUE, "(service_factor * drive_torque", "brackets"),
    ("wrong-type", FLEX_METHOD, TORQUE, "driver * drive_torque", "where a number is needed"),
    ("gap", FACTORS, "over 25 up to 120", "over 30 up to 120", "starts_per_hour over 25 up to 30 (for"),
    ("overlap", FACTORS, "over 25 up to 120", "25 to 120", "cover starts_per_hour 25 (for"),
    ("unit-mismatch", FLEX_METHOD, TORQUE, "service_factor * drive_power", "is in kW"),
    ("unit-mismatch", FLEX_METHOD, TORQUE, "service_factor + drive_torque", "is a pure number"),
    ("unit-mismatch", "rules/common/drive.yaml", "9550 * power / speed", "power / speed", "kW / rpm"),
    ("unit-mismatch", "rules/common/limits.yaml", "speed <= coupling", "power <= coupling", "is in rpm"),
    ("unit-mismatch", "rules/renold/method.yaml", "100 >= selection_power", "100 >= required_torque", "Nm"),
    ("unit-mismatch", FLEX, "[D 50, 4500, 66,", "[D 50, 4500, 66 kW,", "does not convert"),
    ("never-fires", HRC_METHOD, "when: offset_axial < 0", "when: speed < 10 and speed > 20", "never fire"),
    ("never-fires", HRC_METHOD, "when: offset_axial < 0", "when: not given(offset_axial)", "never fire"),
    ("never-fires", HRC_METHOD, "when: offset_axial < 0", "when: hours_per_day > 24", "range"),
    ("never-fires", HRC_METHOD, "when: offset_axial < 0", "when: 3 < cylinders < 4", "never fire"),
    (
        "unprovided-fact",
        FLEX_METHOD,
        TORQUE,
        "power_per_100 * 95.5",
        "power_per_100 in the family desch-flex",
    ),
    ("unprovided-fact", FLEX_METHOD, "2 * hub.flange_length", "2 * hub.dimension_x", "not_on_file"),
    ("blank-rating", FLEX, "[D 50, 4500, 66,", "[D 50, 4500, -,", "coupling.rated_torque"),
    ("bad-input", INPUTS, "assume: 24", "assume: 25", "could not give"),
    ("bad-input", INPUTS, "picks: hub.kind", "picks: hub.length", "cannot pick"),
    ("bad-quantity", QUANTITIES, "at_least: hub.min_bore", "at_least: hub.kind", "cannot be compared"),
]
WARNINGS = [
    ("broken-series", FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 578,", "D 100 has 675"),
    ("broken-series", FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 1875,", "rated_torque 1875 for D 110"),
    ("broken-series", FLEX, "[D 110, 2300,", "[D 110, 3200,", "falls with size"),
    ("out-of-order", FLEX, "[D 40, 4500, 24, 64,", "[D 40, 4500, 24, 23,", "below coupling.rated_torque 24"),
    ("out-of-order", FLEX, "[D 40, B, -, 12, 30,", "[D 40, B, -, 32, 30,", "below hub.min_bore 32"),
    ("out-of-order", FLEX, "[neoprene, -15, 70,", "[neoprene, 70, -15,", "element.min_temperature"),
    ("slipped-decimal", FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 87.5,", "as 875 would"),
    ("slipped-decimal", FLEX, "[D 40, 4500, 24,", "[D 40, 4500, 2.4,", "as 24 would"),
    ("slipped-decimal", FLEX, "1000, 14675,", "1000, 146750,", "as 14675 would"),
    ("slipped-decimal", FLEX, "[D 50, 1.3, 1.7,", "[D 50, 13, 1.7,", "as 1.3 would"),
    ("slipped-decimal", FACTORS, "M, 1.75]", "M, 17.5]", "as 1.75 would"),
    ("slipped-decimal", FACTORS, SURCHARGE, "[over 25 up to 120, 7.5]", "usual band"),
    ("slipped-decimal", "facts/keys.yaml", "up to 22, 6,", "up to 22, 60,", "as 6 would"),
    ("out-of-range", FLEX, "[D 50, 1.3, 1.7,", "[D 50, -1.3, 1.7,", "not in its range"),
    ("slipped-decimal", FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 8750,", "as 875 would"),
    ("slipped-decimal", FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 875 kNm,", "as 875 would"),
    ("slipped-decimal", FLEX, "[D 40, 4500, 24,", "[D 40, 4500, 24 kNm,", "as 24 would"),
    ("slipped-decimal", FLEX, "1000, 14675,", "1000, 14675 kNm,", "as 14675 would"),
    ("out-of-range", FLEX, "[D 50, 1.3, 1.7,", "[D 50, 0, 1.7,", "over 0"),
    ("out-of-range", FACTORS, SURCHARGE, "[over 25 up to 120, -0.75]", "from 0"),
    ("out-of-range", FACTORS, "M, 1.75]", "M, 0]", "over 0"),
    ("out-of-range", TSCHAN, "any, 1.1]", "any, 0]", "over 0"),
    ("broken-series", FACTORS, "M, 1.75]", "M, 0.75]", "rises along G, M, S"),
    ("broken-series", FACTORS, "M, 1.75]", "M, 1]", "G has 1"),
    ("broken-series", FACTORS, "S, 2.5]", "S, 1.5]", "M has 1.75"),
    ("broken-series", TSCHAN, "[pulsating, 1.75]", "[pulsating, 1.35]", "non_uniform has 1.5"),
    ("broken-series", "rules/common/din-740-shock.yaml", "[heavy, 2.2]", "[heavy, 1.6]", "medium has 1.8"),
    (
        "broken-series",
        "rules/renold/factors.yaml",
        "highly_impulsive, 1.50]",
        "highly_impulsive, 0.95]",
        "along steady",
    ),
    ("lost-letter", INPUTS, "symbol: ΔW_r", "symbol: ?W_r", "save as UTF-8"),
    ("never-fires", HRC_METHOD, "when: offset_axial < 0", "when: start_surcharge > 1", "waits for"),
]


@pytest.mark.parametrize(
    ("severity", "code", "file", "old", "new", "words"),
    [
        pytest.param(severity, *case, id=f"{case[0]}: {case[3]}")
        for severity, cases in (("error", ERRORS), ("warning", WARNINGS))
        for case in cases
    ],
)
def test_a_seeded_mistake_gives_its_code_and_line(severity, code, file, old, new, words):
    seeded = Seeded(file)
    line = seeded.edit(file, old, new)
    inspection = seeded.inspect()
    assert [(f.severity, f.code, f.place.file, f.line) for f in inspection.findings] == [
        (severity, code, file, line)
    ]
    finding = inspection.findings[0]
    assert words in f"{finding.message} {finding.mend}"
    assert " ".join(new.split()) in finding.text
    assert (inspection.rule_base is None) == (severity == "error")


def test_a_comment_after_a_value_is_no_trap():
    seeded = Seeded()
    seeded.edit(FLEX_METHOD, TORQUE, f"{TORQUE}  #2 in the catalogue")
    seeded.edit(FACTORS, "title: Service factor", "title: Service factor # as printed")
    assert seeded.codes() == []


def test_a_cycle_is_shown_with_its_path():
    seeded = Seeded()
    seeded.edit(FLEX_METHOD, TORQUE, "resulting_factor * required_torque")
    finding = seeded.only("cycle")
    assert "required_torque → required_torque" in finding.message
    assert finding.text == "- id: required-torque"


def test_two_rules_that_set_one_fact_are_both_named():
    seeded = Seeded()
    line = seeded.add_rules(
        rule("hot", "when: temperature > 60", "sets: required_torque", "formula: drive_torque")
    )
    finding = seeded.only("conflict")
    assert finding.line == line
    assert "'hot' and 'required-torque'" in finding.message
    assert "temperature is 130" in finding.message


def test_a_rule_must_not_set_what_the_catalogue_gives():
    seeded = Seeded()
    seeded.add_rules(rule("mass", "when: coupling.size == 'D 60'", "sets: coupling.mass", "formula: 4"))
    assert "already gives for D 60" in seeded.only("conflict").message


def test_a_rule_may_fill_the_cells_that_the_catalogue_leaves_blank():
    seeded = Seeded()
    seeded.add_rules(rule("bush", "when: hub.kind == taper_bush", "sets: hub.min_bore", "formula: 9"))
    assert seeded.inspect().findings == []


def test_a_family_needs_a_required_torque():
    seeded = Seeded()
    seeded.edit(FLEX_METHOD, "sets: required_torque", "sets: coupling.spider_bore")
    seeded.edit(FLEX_METHOD, TORQUE, "5")
    assert seeded.only("no-required-torque").place.file == FLEX_FAMILY


def test_a_file_that_no_family_uses_is_warned_of():
    seeded = Seeded()
    seeded.texts["rules/common/mine.yaml"] = "format: 1\nrules:\n" + rule("mine", "check: speed < 100")
    finding = seeded.only("unused-file")
    assert (finding.severity, finding.place.file) == ("warning", "rules/common/mine.yaml")


def test_a_number_without_a_range_is_warned_of():
    seeded = Seeded()
    seeded.texts["facts/mine.yaml"] = (
        "format: 1\ninputs:\n  altitude: {title: Altitude, group: Duty, unit: m}\n"
    )
    assert seeded.only("no-range").line == 3


@pytest.mark.parametrize(("unit", "formula"), [("W", "drive_power"), ("in", "shaft_driver + shaft_driven")])
def test_units_of_one_kind_need_their_conversion_written_out(unit, formula):
    for scale, expected in (("", ["unit-mismatch"]), ("1000 * ", [])):
        seeded = Seeded()
        seeded.declare(f"mine: {{title: Mine, unit: {unit}}}")
        seeded.add_rules(rule("mine", "sets: mine", f"formula: {scale}({formula})"))
        assert seeded.codes() == expected


def test_examples_name_only_what_exists():
    seeded = Seeded()
    seeded.texts["rules/mine.yaml"] = """format: 1
examples:
  - title: Misspelt
    family: desch-flx
    given: {powr: 5, Drehzahl: 1500, driver_hub.max_bore: 40}
    expect: {values: {required_torq: 5}}
  - {title: No family, given: {power: 5}, expect: {status: needs_input}}
  - {title: Refused, family: desch-flex, given: {powr: 5}, expect: {status: invalid}}
"""
    found = [(finding.line, finding.code) for finding in seeded.inspect().findings]
    assert found == [
        (4, "unknown-reference"),
        (5, "unknown-fact"),
        (6, "unknown-fact"),
        (7, "unknown-reference"),
    ]


def test_one_run_reports_the_mistakes_beside_a_file_that_cannot_be_read():
    seeded = Seeded()
    seeded.edit("rules/common/limits.yaml", "rules:", "rules: [")
    seeded.edit(FACTORS, "over 25 up to 120", "over 30 up to 120")
    seeded.edit(FLEX_METHOD, TORQUE, "service_factor * drive_power")
    seeded.edit(FLEX_METHOD, "2 * hub.flange_length", "2 * hub.flange_lenght")
    seeded.edit(FLEX, "F, 1008,", "F, 1009,")
    seeded.edit(FLEX, "[D 50, 4500, 66,", "[D 50, 66,")
    seeded.edit(FLEX, "[D 110, 2300, 875,", "[D 110, 2300, 87.5,")
    expected = "gap row-length slipped-decimal unit-mismatch unknown-fact unknown-reference yaml-syntax"
    assert sorted(seeded.codes()) == expected.split()


@pytest.mark.parametrize(
    "file",
    [FLEX, FLEX_FAMILY, FLEX_METHOD, FACTORS, "rules/common/drive.yaml", "rules/common/inertia.yaml"]
    + [
        f"facts/{name}.yaml"
        for name in ("inputs", "quantities", "units", "documents", "machines", "motor-frames")
    ],
)
def test_a_file_that_cannot_be_read_has_no_follow_on_findings(file):
    seeded = Seeded()
    seeded.texts[file] += "\nbroken: [\n"
    assert [(f.code, f.place.file) for f in seeded.inspect().findings] == [("yaml-syntax", file)]
