"""A family from spreadsheets. Every figure here is made up, and each result is worked out from those."""

import shutil

import openpyxl
import pytest

import couplewise
from couplewise.editing.catalogues.conditions import band_in
from couplewise.editing.catalogues.drafting import Draft
from couplewise.editing.catalogues.headers import read_header
from couplewise.editing.examples import examples_of, run_example
from couplewise.editing.saving import OpenFolder, open_folder
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.model.rulebase import RuleBase
from couplewise.validating.files import validate
from policy.policies import files_of
from support import ROOT

FIXTURE = ROOT / "tests/fixtures/catalogue-format-1"
DETAILS = {"Name": "Acme", "Document": "Made up", "Type": "jaw"}
SIZES = "Size,Rated torque [Nm],Max speed [rpm],Bore [mm]\nA1,100,5000,10-45\nA2,300,4000,10-55\nA3,900,3000,10-65\n"
BY_CLASS = "Load class,Factor\nlight,1\nheavy,2\n"
DUTY = {"power": 10, "speed": 955, "shaft_driver": 38, "shaft_driven": 40}  # 100 Nm


@pytest.fixture
def draft(tmp_path, monkeypatch):
    """From the texts of CSV files, on the shipped rules and without writing any."""
    monkeypatch.setattr("couplewise.editing.catalogues.drafting.load_texts", lambda *_: load_rules())

    def make(*tables, **details):
        paths = [tmp_path / f"table{number}.csv" for number, _ in enumerate(tables, 1)]
        for path, text in zip(paths, tables, strict=True):
            path.write_text(text, encoding="utf-8")
        answers = tmp_path / "answers.xlsx"
        made = Draft(OpenFolder(tmp_path, {}, True), "acme", paths, answers, DETAILS | details, False)
        made.answers.write(answers)
        return made

    return make


def reply(path, replies):
    book = openpyxl.load_workbook(path)
    for row in (row for sheet in book for row in sheet.iter_rows(min_row=3)):
        row[4].value = replies.get(row[1].value, row[4].value)
    book.save(path)


def rules_of(made):
    validated = validate(made.texts)
    rules = RuleBase({**files_of(("renold-chainflex", "falk-wrapflex", "desch-flex")), **validated.files})
    assert [*validated.findings, *rules.findings] == []
    return rules


def answer(rules, **inputs):
    return couplewise.select(DUTY | inputs, families="acme", rules=rules, engine="builtin")["acme"]


def test_a_technician_makes_a_family_in_a_layer(cli, tmp_path):
    tables, layer = shutil.copytree(FIXTURE, tmp_path / "tables"), tmp_path / "ours"
    assert cli("rules", "init", layer, "--layer").status == 0
    command = ["rules", "catalogue", "acme", *sorted(tables.iterdir()), "--rules", layer]
    first = cli(*command)
    assert first.status == 1 and "Mixers for wet plaster" in first.out
    assert not (layer / "rules/acme").exists()
    reply(tables / "acme-answers.xlsx", {"Mixers for wet plaster": "ok"})
    second = cli(*command)
    assert second.status == 0 and "warning" not in second.out, second
    rules = load_rules(layer)
    assert rules.warnings == ()
    assert rules.families["acme"].catalogue.sizes == ("AJ 10", "AJ 20", "AJ 30", "AJ 40")
    assert [run_example(rules, one).passed for one in examples_of(rules) if one.family == "acme"] == [True]

    crusher = answer(rules, machine="jaw crusher", starts_per_hour=20)
    assert (crusher.size, crusher.required_torque_nm) == ("AJ 20", pytest.approx(100 * 2 * 1.2))
    assert [fit.hub for fit in crusher.hubs["driven"]] == ["Bored", "Taper"]
    assert crusher.reported("outer_diameter_mm") == pytest.approx(4.5 * 25.4)
    assert (crusher.reported("type"), crusher.reported("fail_safe")) == ("jaw", True)
    source = crusher.method.catalogue.size_table.source
    assert str(source) == "Acme jaw couplings, made up for the tests: Table 3: ratings and hubs"
    for inputs, factor in (
        ({"machine": "Mixers for wet plaster"}, 1.5),
        ({"machine": "quibbler", "cylinders": 2}, 2.5),
        ({"machine": "centrifugal pump", "load_class": "S"}, 2),
        ({"machine": "lathe"}, 2),  # not listed, so the heaviest
    ):
        assert answer(rules, **inputs).safe.required_torque_nm == pytest.approx(100 * factor), inputs
    for inputs in (
        {"cylinders": 2},
        {"cylinders": 8},
        {"starts_per_hour": 101},
        {"driver": "hydraulic_motor"},
    ):
        assert answer(rules, machine="crusher", **inputs).status == "refer", inputs
    assert answer(rules, machine="crusher", temperature=-21).status == "no_fit"
    geared = answer(
        rules, machine="crusher", ratio=10, position="output", shaft_gearbox_output=60, shaft_driven=70
    )
    assert (geared.size, geared.required_torque_nm) == ("AJ 40", pytest.approx(2000))
    assert "--replace" in cli(*command).err


def test_a_list_of_factors_with_an_addition(draft):
    machines = "Group,Machine,Factor\nPumps,centrifugal,1.1\nPumps,piston,2.5\n,Mixers,1.6\n"
    adders = "Driver,Add to factor\nelectric motor or steam turbine,0\nwater turbine,0.5\n"
    heat = "Temperature [°F],Factor\nup to 86,1\nup to 122,1.4\n"
    rules = rules_of(draft(SIZES, machines, adders, heat))
    for inputs, factor in (
        ({"machine": "centrifugal pump"}, 1.1),
        ({"machine": "pump"}, 2.5),
        ({"machine": "mixer", "driver": "turbine", "temperature": 31}, (1.6 + 0.5) * 1.4),
        ({"machine": "mixer", "temperature": 30}, 1.6),
        ({"load_class": "S"}, 2.5),
    ):
        assert answer(rules, **inputs).safe.required_torque_nm == pytest.approx(100 * factor), inputs


def test_the_shared_end_of_two_bands_takes_the_heavier_and_engines_are_not_assumed(draft):
    rules = rules_of(
        draft(SIZES, BY_CLASS, "starts_per_hour_from,starts_per_hour_to,fS\n0,30,1\n30,60,1.3\n61,,1.5\n")
    )
    for starts, factor in ((29, 1), (30, 1.3), (60, 1.3), (60.5, 1.5)):
        result = answer(rules, load_class="M", starts_per_hour=starts)
        assert result.required_torque_nm == pytest.approx(100 * 2 * factor)
    assert answer(rules, load_class="G", cylinders=4).status == "refer"


def test_a_family_can_share_the_method_of_another(draft):
    sizes = "Size,kW at 100 rpm,Torque (Nm),rpm,Bore (mm)\nA1,1.05,100,5000,10-45\nA2,3.14,300,4000,10-55\n"
    result = answer(
        rules_of(draft(sizes, Like="renold-chainflex")), machine="chain conveyor", hours_per_day=18
    )
    assert (result.safe_size, result.safe.required_torque_nm) == ("A2", pytest.approx(100 * 1.5 * 1.2))
    with pytest.raises(CouplewiseError, match="needs a column 'Rated power at 100 rpm'"):
        draft(SIZES, Like="renold-chainflex")


def test_no_wording_matches_a_lighter_or_broader_machine_unasked(draft, tmp_path):
    machines = (
        "Machine,Factor\nFans,1.2\nPumps: small ones,1\nCrushers for soft chalk,1.1\nLathes and presses,2\n"
    )
    made = draft(SIZES, machines)
    assert {question.about: question.proposal for question in made.answers.open} == {
        "Pumps: small ones": "new",
        "Crushers for soft chalk": "crusher",
        "Lathes and presses": "lathe; press",
    }
    assert made.files == {} and "soft, chalk" in made.answers.open[1].note
    reply(tmp_path / "answers.xlsx", {"Pumps: small ones": "OK", "Crushers for soft chalk": "new"})
    assert [question.about for question in draft(SIZES, machines).answers.open] == ["Lathes and presses"]
    reply(tmp_path / "answers.xlsx", {"Lathes and presses": "press"})
    rules = rules_of(draft(SIZES, machines))
    for machine, factor in (("crusher", 2), ("piston pump", 2), ("crushers for soft chalk", 1.1)):
        assert answer(rules, machine=machine).safe.required_torque_nm == pytest.approx(100 * factor)


def test_a_special_machines_figure_does_not_pass_to_its_broad_name(draft):
    made = draft(SIZES, "Machine,Factor\nPlaner tilting hoist,1.2\nHoist (heavy duty),2\n")
    assert answer(rules_of(made), machine="hoist").safe.required_torque_nm == pytest.approx(200)


def test_what_a_check_rests_on_is_asked_about(draft, tmp_path):
    sizes = (
        "Size,Pins,Torque,rpm balanced,rpm,Max bore [in]\nA1,4,100,9000,5000,1.5\nA1,8,200,9000,5000,1.5\n"
    )
    made = draft(sizes, BY_CLASS)
    assert {question.about: question.proposal for question in made.answers.open} == {
        "Pins": "part of size",
        "Torque": "Rated torque [Nm]",
        "rpm": "Speed limit [rpm]",
    }
    reply(tmp_path / "answers.xlsx", {"Pins": "ok", "Torque": "rated torque [daNm]", "rpm": "ok"})
    rules = rules_of(draft(sizes, BY_CLASS))
    assert rules.families["acme"].rating_of("A1/8") == 2000
    assert answer(rules, load_class="G", shaft_driven=38, speed=6000).status == "no_fit"


def test_totals_footnotes_and_missing_figures_are_not_taken_for_rows(draft):
    machines = "Machine,Factor\nFans,n/a\nMixers,1.5E+00\nCrushers,2\nTotal,3.5\n\nAdd 1 for engines.\n"
    made = draft(SIZES + "Total,1300,12000,\n", machines)
    assert made.sizes.sizes == ["A1", "A2", "A3"]
    assert made.notices == ["'table2', cell A7 is not read: Add 1 for engines."]
    rules = rules_of(made)
    assert answer(rules, machine="fan").status == "refer"
    assert answer(rules, machine="mixer").required_torque_nm == pytest.approx(150)


def test_elements_side_by_side(draft, tmp_path):
    sizes = "Size,Torque soft [Nm],Torque hard [Nm],Max bore [mm]\nA1,100,170,45\nA2,300,-,55\n"
    assert len(draft(sizes, BY_CLASS).answers.open) == 2
    reply(tmp_path / "answers.xlsx", {"Torque soft [Nm]": "ok", "Torque hard [Nm]": "ok"})
    family = rules_of(draft(sizes, BY_CLASS)).families["acme"]
    assert [family.rating_of(size, "hard") for size in ("A1", "A2")] == [170, None]


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ([SIZES.replace("300,4000", "300*,4000"), BY_CLASS], "'table1', cell B3: '300*'"),
        ([SIZES.replace("A3,900", 'A3,"1,900"'), BY_CLASS], "cell B4: '1,900' could be 1.9 or 1900"),
        ([SIZES.replace("Rated torque", "Peak torque"), BY_CLASS], "no column has the rated torque"),
        ([SIZES, BY_CLASS, "Driver,Factor\nwindmill,1\n"], "'table3', cell A2: 'windmill' is none of"),
        ([SIZES, BY_CLASS, "Machine,Class\nFans,medium\n"], "no factor is given for the class 'medium'"),
        ([SIZES, BY_CLASS, "Dust,Factor\nsome,1.2\nmuch,1.5\n"], "'table3': no header names"),
        ([SIZES, BY_CLASS, "Temperature,Factor\nup to 100,1\n"], "has no unit"),
        ([SIZES], "give either tables of factors"),
    ],
)
def test_a_mistake_names_its_place(draft, tables, words):
    with pytest.raises(CouplewiseError) as raised:
        draft(*tables)
    assert words in str(raised.value)


def test_a_copy_from_the_first_release_is_told_to_upgrade(released_folder, tmp_path):
    with pytest.raises(CouplewiseError, match="rules upgrade"):
        Draft(open_folder(released_folder), "acme", [FIXTURE / "sizes.csv"], tmp_path / "a.xlsx", {}, False)


@pytest.mark.parametrize(
    ("header", "figure", "unit"),
    [
        ("continuous_torque_lbin", "coupling.rated_torque", "lbf·in"),
        ("Max. torque T_Kmax (kNm)", "coupling.max_torque", "kNm"),
        ("Largest bore in mm", "hub.max_bore", "mm"),
        ("Max bore M", "hub.max_bore", ""),
        ("Torque Nm (lb-in)", "coupling.rated_torque", ""),
        ("Angular offset [mm]", "coupling.max_angular", ""),
        ("Screw tightening torque [Nm]", None, "Nm"),
    ],
)
def test_headers(header, figure, unit):
    heading = read_header(header, load_rules().vocabulary)
    assert (heading.figure and heading.figure.name, heading.unit) == (figure, unit)


@pytest.mark.parametrize(
    ("text", "band"),
    [("≤ 8 h", "up to 8"), ("-30 – +30", "from -30 up to 30"), ("> 16", "over 16"), ("4 or more", "from 4")],
)
def test_bands(text, band):
    assert str(band_in(text)) == band


def test_a_formula_honours_the_kinds_of_a_machine():
    advice = "when: machine in [crusher, fan]\n    if_given: machine\n    advice: It is one of those."
    source = "source: {document: couplewise, at: test}"
    text = f"format: 1\nrules:\n  - id: kinds\n    title: Kinds\n    {source}\n    {advice}\n"
    rules = RuleBase({**files_of(("desch-flex",)), **validate({"rules/desch-flex/kinds.yaml": text}).files})
    for machine, is_one in (("crusher", True), ("jaw crusher", True), ("mixer", False)):
        (result,) = couplewise.select(
            DUTY | {"machine": machine, "load_class": "S"}, rules=rules, engine="builtin"
        )
        assert ("It is one of those." in result.notes) == is_one, machine
