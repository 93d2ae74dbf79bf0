import json
import shutil

import pytest
from jsonschema import validate

import couplewise
from couplewise.editing.examples import examples_of, run_example
from couplewise.loading import load_rules
from couplewise.loading.approvals import family_digest
from couplewise.presenting.figures import Figures
from couplewise.presenting.reasoning import Reasoning
from policy.policies import DUTY, FILE, inspected, under
from support import ROOT, as_arguments

# Their factors go on a power at 100 rpm, on the peak rating, on a power at 1000 rpm, and on the torque.
OTHERS = ("renold-pinflex", "rathi-rrj", "rathi-rsk", "falk-steelflex")


def result_in(rules, family, **inputs):
    duty = {key: value for key, value in (DUTY | inputs).items() if value is not None}
    return couplewise.select(duty, families=family, rules=rules, engine="builtin")[family]


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    lines = "minimum_factor: 4", "minimum_factor_reason: Uprating."
    return under(tmp_path_factory.mktemp("strict"), *lines, beside=OTHERS)


def test_the_minimum_factor_holds_in_every_family_however_its_maker_applies_factors(strict):
    selection = couplewise.select(DUTY, rules=strict, engine="builtin")
    sized = {result.family: result.safe for result in selection if result.safe}
    assert sized.keys() == {"desch-flex", *OTHERS}
    for family, safe in sized.items():
        assert safe.required_torque_nm == pytest.approx(4 * 191, rel=0.001), family
        assert safe.rated_torque_nm >= safe.required_torque_nm, family


def test_the_trail_credits_the_factor_and_keeps_the_makers_torque(strict, engine):
    (result,) = couplewise.select(DUTY, families="desch-flex", rules=strict, engine=engine)
    steps = {step.rule: step for step in Reasoning(result, Figures(strict.vocabulary)).steps}
    assert result.size == "D 110"  # 764 Nm: D 100 carries 675, D 110 875
    assert steps["required-torque"].outcome == "191 Nm"
    assert steps["policy-required-torque"].outcome == "764 Nm"
    assert steps["policy-factor"].cited == "Waterworks, Coupling policy: minimum factor"
    assert [note.reason for note in steps["policy-factor"].notes] == ["Uprating."]


def test_a_minimum_never_lowers_the_makers_factor_and_a_user_cannot_lower_it(strict, tmp_path):
    mild = under(tmp_path, "minimum_factor: 1.5")
    assert result_in(mild, "desch-flex", load_class="S").required_torque_nm == pytest.approx(2.5 * 191)
    assert result_in(strict, "desch-flex", service_factor=1).required_torque_nm == pytest.approx(764)
    assert "taken as S" in result_in(strict, "desch-flex", load_class=None).safe.readings[0]


def test_the_minimum_factor_holds_behind_a_gearbox_and_for_an_installed_size(strict):
    geared = couplewise.select(DUTY | {"ratio": 5, "shaft_driven": 90}, families="desch-flex", rules=strict)
    assert geared["desch-flex", "output"].required_torque_nm == pytest.approx(5 * 764)
    assert couplewise.check(DUTY, size="D 80").results[0].verdict == "pass"
    (installed,) = couplewise.check(DUTY, size="D 80", rules=strict)
    assert (installed.verdict, installed.would_do.size) == ("fail", "D 110")


def test_a_policy_changes_the_digest_but_no_example_or_approval(strict):
    shipped = load_rules()
    assert strict.digest != shipped.digest
    assert len({family_digest(base, base.families["desch-flex"]) for base in (strict, shipped)}) == 1
    examples = [example for example in examples_of(strict) if example.family == "desch-flex"][:5]
    assert [run_example(strict, example).passed for example in examples] == [True] * 5


def test_a_family_that_is_never_used_is_not_offered_but_can_be_checked(tmp_path):
    rules = under(
        tmp_path,
        "never_use:",
        "  DESCH: No agent {nearby}",
        "  lovejoy-jaw: Too soft.",
        beside=("desch-hrc", "lovejoy-jaw"),
    )
    selection = couplewise.select(DUTY, rules=rules, engine="builtin")
    for family in ("desch-flex", "desch-hrc"):
        assert selection[family].status == "not_applicable"
        assert selection[family].reason == "Waterworks does not use this family. No agent (nearby)."
    assert result_in(rules, "lovejoy-jaw").status == "not_applicable"
    (installed,) = couplewise.check(DUTY, size="D 80", rules=rules)
    assert installed.verdict == "pass" and "does not use this family" in installed.notes[0]
    others = couplewise.alternatives(DUTY, size="D 80", rules=rules)
    assert "Too soft" in others.none_in["lovejoy-jaw"]
    assert "desch-flex" not in [*others.none_in, *(one.result.family for one in others.found)]


@pytest.mark.parametrize("maker", ["Falk", "renold"])
def test_a_preferred_maker_is_recommended(tmp_path, maker):
    rules = under(tmp_path, f"preferred_makers: [{maker}]", beside=("falk-steelflex", "renold-chainflex"))
    (one,) = couplewise.select(DUTY, rules=rules, engine="builtin").recommended
    assert one.family.startswith(maker.lower())
    assert "does not come from a preferred maker" in one.why_not("desch-flex")


def test_a_standing_input_counts_as_given_unless_the_user_says_otherwise(tmp_path):
    rules = under(
        tmp_path,
        "standing_inputs: {ambient: 140 °F, driver: electric motor, lubrication_free: yes}",
        beside=("falk-steelflex",),
    )
    hot = result_in(rules, "desch-flex")
    assert hot.element == "neoprene"  # 60 °C, and natural rubber ends at 50
    assert "temperature" not in hot.assumed
    assert result_in(rules, "desch-flex", temperature=20).element == "natural rubber"
    assert result_in(rules, "desch-flex", cylinders=4).value("driver") == "piston_engine"
    assert result_in(rules, "falk-steelflex").status == "not_applicable"
    (check,) = (
        step for step in Reasoning(hot, Figures(rules.vocabulary)).checks if step.rule == "temperature"
    )
    assert "Waterworks, Coupling policy: standing inputs" in check.cited


def test_a_standing_input_gives_way_to_what_it_contradicts(tmp_path):
    rules = under(tmp_path, "standing_inputs: {cylinders: 6, temperature: 30}")
    result = result_in(rules, "desch-flex", driver="electric_motor")
    assert list(result.run.case.standing) == ["temperature"]


def test_a_saved_glossary_serves_every_selection(tmp_path):
    replies = '  "KSP": "boiler feed pump"\n  "east line": "load_class=S"\n  "load_class": "G"\n'
    (tmp_path / "site.yaml").write_text(f"format: 1\nreplies:\n{replies}")
    rules = under(tmp_path, "glossary: site.yaml")

    def described(text):
        return result_in(rules, "desch-flex", load_class=None, description=text)

    assert described("KSP 2").value("machine") == "boiler feed pump"
    assert described("fan, east line").required_torque_nm == pytest.approx(2.5 * 191)
    assert described("zzyzx").status == "needs_input"  # a reply on one list is no class for all drives


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("minimum_factor: 0.8", "out of range"),
        ("minimum_factor: 1,5", "is not a number"),
        ("minimum_facter: 2", "Did you mean 'minimum_factor'"),
        ("never_use: {DESH: Why not.}", "Did you mean 'DESCH'"),
        ("never_use: [Renold]", "with the reason"),
        ("standing_inputs: {temperature: 40 kW}", "does not convert"),
        ("standing_inputs: {hours_per_day: 30}", "out of range"),
        ("standing_inputs: {service_factor: 1.2}", "give minimum_factor"),
        ("standing_inputs: {power: 5}", "belongs to one drive"),
        ("glossary: {KSP: zzyzx}", "names no machine"),
        ("glossary: {KSP: load_class=X}", "not a choice"),
        ("stock_list: gone.csv", "gone.csv cannot be read"),
    ],
)
def test_a_mistake_is_an_error_with_its_line(tmp_path, line, words):
    (finding,) = inspected(tmp_path, [line])[1]
    assert (finding.place.file, finding.line, finding.severity) == (FILE, 4, "error")
    assert words in str(finding)


def test_a_layer_with_a_policy_selects_and_its_record_replays_alone(cli, tmp_path):
    layer, record = tmp_path / "ours", tmp_path / "record.json"
    assert cli("rules", "init", layer, "--layer").status == 0
    (layer / "rules").mkdir(exist_ok=True)
    shutil.copy(ROOT / "tests/fixtures/policy-format-1.yaml", layer / FILE)
    (layer / "stock.csv").write_text("Size,Shelf,Price\nD 100,2,410\nBearing 6205,9,4\n")
    duty = [*as_arguments(DUTY), "description=KSP", "--family", "desch-flex", "--rules", layer]
    said = " ".join(cli("select", *duty, "--record", record).out.split())
    for words in (
        "DESCH Flex D 100",  # 2 × 191 Nm needs D 90
        "the minimum factor of 2 raises the required torque from the maker's 191 Nm",
        "from its standing inputs, ambient temperature 40 °C",
        "2 in stock, at 410.00 EUR. D 90 would do too",
    ):
        assert words in said
    shown = cli("rules", "policy", "--rules", layer).out
    assert "No agent nearby" in shown and "D 100, natural rubber" in shown
    (layer / "stock.csv").write_text("Size,Shelf,Price\nD 100,0,410\n")
    later = cli("select", *duty, "--json").json
    validate(later, json.loads((ROOT / "rules/schemas/result.schema.json").read_text(encoding="utf-8")))
    assert (later["results"][0]["size"], later["results"][0]["policy"]["in_stock"]) == ("D 90", False)
    assert later["rules_digest"] != json.loads(record.read_text())["rules_digest"]
    shutil.rmtree(layer)
    assert cli("replay", record).status == 0


def test_a_copy_from_the_first_release_takes_a_policy(released_folder):
    released_folder.write(FILE, "format: 1\npolicy:\n  company: Waterworks\n  minimum_factor: 4\n")
    rules = load_rules(released_folder)
    assert result_in(rules, "desch-flex").size == "D 110"
