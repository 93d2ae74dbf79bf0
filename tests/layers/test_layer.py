"""Loading a layer: what its changes do, who is credited, and what a later release does to them."""

import pytest

import couplewise
from couplewise.editing.examples import examples_of, run_example
from couplewise.editing.superseded import superseded
from couplewise.loading import load_rules, load_texts
from layering import FIXTURES, SURCHARGE
from support import MIXER, as_arguments

FACTORS = "rules/common/desch-factors.yaml"
CREDIT = "hanged by Acme (the maker's: 0.75): Our mixers start under load."
RATING = """\
  - in: facts/couplings/desch-flex:technical-data
    row: {size: D 140}
    set: {rated_torque: 2300}
    was: {rated_torque: 2325}
    reason: Derated.
"""
MACHINES = "format: 1\nmachines:\n  columns: [machine, kind_of, also]\n  rows:\n    - [{}]\n"


def mixer(layer, **inputs):
    return couplewise.select(MIXER | inputs, families=["desch-flex"], rules=layer, engine="builtin")[
        "desch-flex"
    ]


def flat(text):
    return " ".join(text.replace("&#39;", "'").split())


def test_an_empty_layer_is_the_shipped_rules(layer):
    assert load_rules(layer).digest == load_texts(layer.shipped).digest


def test_format_1_does_each_kind_of_change(layer):
    layer.write("layer.yaml", (FIXTURES / "layer-format-1.yaml").read_text(encoding="utf-8"))
    assert layer.findings == []
    result = mixer(layer, temperature=None)
    assert (result.size, result.required_torque_nm) == ("D 140", pytest.approx(1.1 * (1.75 + 1.25) * 477.5))
    assert result.value("temperature") == 35
    assert "Order a guard too." in result.notes
    assert "Acme has removed 'The given load character" in " ".join(
        mixer(layer, load_character="uniform").notes
    )
    assert mixer(layer, speed=1700, power=85).size is None  # D 140 may run at 1800, less a tenth
    pump = mixer(layer, machine="water pump", industry="chemical industry")
    assert (pump.value("load_class"), pump.status) == ("S", "provisional")
    assert mixer(layer, machine="bucket wheel").value("listed_class") is None
    assert "Acme leaves out the rules in rules/common/not-for-servos" in " ".join(result.notes)
    assert "not-for-servos" not in load_rules(layer).families["desch-flex"].rules


def test_the_company_is_credited_everywhere_and_a_record_needs_no_layer(layer, cli, tmp_path):
    layer.add(SURCHARGE + RATING)
    duty = (*as_arguments(MIXER), "--family", "desch-flex", "--rules", layer)
    credits = (CREDIT, "hanged by Acme (the maker's: 2325): Derated.")
    trail = flat(cli("why", *duty).out)
    cli("select", *duty, "--report", tmp_path / "sheet.html", "--record", tmp_path / "record.json")
    sheet = flat((tmp_path / "sheet.html").read_text(encoding="utf-8"))
    cli("rules", "book", "-o", tmp_path / "book.html", "--rules", layer)
    book = flat((tmp_path / "book.html").read_text(encoding="utf-8"))
    assert all(credit in text for credit in credits for text in (trail, sheet, book))
    assert "Changed by the company" in book and "The maker's: 0.75" in book
    replayed = cli("replay", tmp_path / "record.json", "--rules", layer)
    assert replayed.status == 0 and "reproduces" in replayed.out


def test_a_correction_beside_the_changed_cell_arrives(layer):
    layer.add(SURCHARGE)
    layer.release(FACTORS, "M,          1.75]", "M,          1.9]")
    assert layer.findings == []
    assert mixer(layer).required_torque_nm == pytest.approx((1.9 + 1.25) * 477.5)


@pytest.mark.parametrize(
    ("new", "code", "said", "surcharge", "status"),
    [
        ("120, 1.5]", "shipped-changed", "it was 0.75, and is now 1.5. Your 1.25 still", 1.25, "selected"),
        ("120, 1.250]", "shipped-changed", "now say the same", 1.25, "selected"),
        (
            "60, 0.5]\n        - [over 60 up to 120, 1]",
            "change-not-applied",
            "no row with",
            0.5,
            "provisional",
        ),
    ],
)
def test_a_release_changes_what_the_layer_overrides(layer, new, code, said, surcharge, status):
    line = layer.add(SURCHARGE)
    layer.release(FACTORS, "120, 0.75]", new)
    (found,) = layer.findings
    assert (found.code, found.severity, found.file, found.line) == (code, "warning", "layer.yaml", line)
    assert said in found.message
    result = mixer(layer)
    assert (result.value("start_surcharge"), result.status) == (surcharge, status)
    rule_base = load_rules(layer)
    assert rule_base.warnings_of(rule_base.families["desch-flex"]) == [found]


def test_a_release_adds_a_row_that_the_company_has(layer):
    layer.add(
        "  - in: rules/common/load-classes:listed-load-class\n"
        "    add_row: {machine: water pump, listed_class: S}\n    reason: Ours.\n"
    )
    layer.release("rules/common/load-classes.yaml", "rows:\n", "rows:\n        - [water pump, any, M]\n")
    assert [found.code for found in layer.findings] == ["shipped-changed"]
    assert mixer(layer, machine="water pump").value("load_class") == "S"


@pytest.mark.parametrize(
    ("old", "new", "code", "below"),
    [
        ("1.25}", "lots}", "bad-cell", 2),
        ("1.25}", "1,25}", "yaml-trap", 2),
        ("{start_surcharge: 1.25}", "{surcharge: 1.25}", "change-not-applied", 0),
        ("    was: {start_surcharge: 0.75}\n", "", "change-without-was", 0),
        ("    reason: Our mixers start under load.\n", "", "schema", 0),
        ("    was:", "    remove: yes\n    was:", "schema", 0),
        ("    row: {starts_per_hour: over 25 up to 120}\n", "", "schema", 1),
        ("    row:", "   row:", "yaml-syntax", 1),
    ],
)
def test_a_mistake_is_shown_at_its_line_in_the_layer(layer, old, new, code, below):
    line = layer.add(SURCHARGE.replace(old, new))
    assert (code, "layer.yaml", line + below) in [(f.code, f.file, f.line) for f in layer.findings]


def test_a_gap_in_a_shipped_table_leads_to_the_change_that_made_it(layer):
    line = layer.add(
        SURCHARGE.replace("row:", "remove_row:").replace("    set: {start_surcharge: 1.25}\n", "")
    )
    assert [(f.file, f.line) for f in layer.findings] == [("layer.yaml", line)]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("format: 1", "format: 2", "format 2 is not one that this release"),
        ("company: Acme", "", "'company' is missing"),
    ],
)
def test_a_layer_with_another_format_or_no_company_is_refused(layer, old, new, said):
    layer.add(SURCHARGE)
    layer.edit("layer.yaml", old, new)
    assert [(found.severity, said in found.message) for found in layer.findings] == [("error", True)]


def test_a_release_brings_names_that_the_company_has(layer):
    layer.write("facts/ours.yaml", MACHINES.format("dough kneader, mixer, Emma"))
    layer.write("facts/dust.yaml", "format: 1\ninputs:\n  dust: {title: Dust, group: Duty, type: yes/no}\n")
    assert layer.findings == []
    layer.shipped["facts/new.yaml"] = layer.read("facts/dust.yaml")
    layer.shipped["facts/more.yaml"] = MACHINES.format("dough kneader, mixer, -]\n    - [lily, crusher, Emma")
    assert {(f.code, f.severity) for f in layer.findings} == {("also-shipped", "warning")}
    assert mixer(layer, machine="Emma", dust="yes").value("machine") == "dough kneader"
    settled = "".join(
        f"  - {{code: also-shipped, about: {x}, reason: Ours.}}\n" for x in ("dust", "dough kneader", "Emma")
    )
    layer.add(f"acknowledged:\n{settled}")
    assert layer.findings == []


def test_the_companys_family_stands_when_a_release_ships_one_with_its_id(layer):
    for name in [name for name in layer.shipped if name.startswith("rules/desch-flex/")]:
        layer.write(
            name.replace("desch-flex", "tyre"), layer.shipped[name].replace("name: DESCH", "name: Our")
        )
    assert {f.code for f in layer.findings} == {"also-shipped"}
    assert "ships a family 'desch-flex' too" in layer.findings[0].message
    assert load_rules(layer).families["desch-flex"].name == "Our Flex"


@pytest.mark.parametrize("name", ["rules/preference.yaml", "rules/our-order.yaml"])
def test_the_companys_order_of_preference_replaces_the_shipped_one(layer, name):
    order = (
        "format: 1\npreference:\n  - {{id: {}, least: coupling.mass, best: lightest, worse: is heavier}}\n"
    )
    layer.shipped["rules/preference.yaml"] = (
        order.format("theirs") + "quantities:\n  points: {title: Points}\n"
    )
    layer.write(name, order.format("ours"))
    rule_base = load_rules(layer)
    assert [step.id for step in rule_base.preference] == ["ours"]
    assert "points" in rule_base.vocabulary.quantities and not rule_base.warnings


@pytest.mark.parametrize(
    ("surcharge", "size", "is_superseded"), [("1.25", "D 140", True), ("0", "D 110", False)]
)
def test_only_a_change_to_the_safe_side_supersedes_a_shipped_example(layer, surcharge, size, is_superseded):
    layer.add(SURCHARGE.replace("1.25", surcharge))
    rule_base = load_rules(layer)
    example = next(
        e for e in examples_of(rule_base) if e.expect.get("size") == "D 120" and e.given["power"] == "75"
    )
    run = run_example(rule_base, example)
    assert (run.passed, run.result.size) == (False, size)
    assert superseded(rule_base, [run]) == [run] * is_superseded
