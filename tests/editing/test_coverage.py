import math
from collections import defaultdict

import pytest

from couplewise.editing.coverage import coverage_of, is_listing
from couplewise.editing.example_report import run_examples
from couplewise.editing.examples import Example, run_example
from couplewise.errors import Place
from couplewise.loading import load_rules
from couplewise.model.bands import Band
from couplewise.selecting.result import STATUSES

DUTY = {"torque": "100", "speed": "1000", "load_class": "G"}


@pytest.fixture(scope="module")
def shipped():
    return run_examples(load_rules())


@pytest.fixture
def folder(released_folder):
    """These tests are about the tool, and the first release's eight families are quick to check."""
    return released_folder


def reached_by(**given):
    """The ids of the DESCH Flex rules that one example reaches, and the factor rows that it misses."""
    rule_base = load_rules()
    rules = rule_base.families["desch-flex"].rules
    example = Example("Mine", "desch-flex", DUTY | given, None, {"size": "none"}, Place("mine"))
    coverage = coverage_of(rule_base, rules.values(), [run_example(rule_base, example)])
    rows = {item.text for item in coverage.factor_rows.unreached}
    return rules.keys() - {item.rule.id for item in coverage.rules.unreached}, rows


def test_the_shipped_examples_reach_every_rule(shipped):
    assert shipped.coverage.rules.total
    assert [item.rule.id for item in shipped.coverage.rules.unreached] == []


def test_the_shipped_examples_reach_every_factor_row(shipped):
    assert shipped.coverage.factor_rows.total
    assert [item.text for item in shipped.coverage.factor_rows.unreached] == []


def test_the_shipped_examples_stand_on_both_sides_of_every_band_end(shipped):
    tried = defaultdict(set)
    for result in (run.result for run in shipped.runs if run.result):
        for rule in {
            p.rule
            for p in result.method.productions
            if result.run.was_tried(p) and (not p.level or result.verdicts)
        }:
            for key in rule.table.keys if rule.table and not is_listing(rule.table) else ():
                if isinstance(value := result.value(key.name), float):
                    tried[rule, key].add(value)
    ends = {
        (rule, key, band, end)
        for rule, key in tried
        for row in rule.table.rows
        if isinstance(band := row.conditions[rule.table.keys.index(key)], Band)
        for end in (band.low, band.high)
        if math.isfinite(end)
    }
    untried = []
    for rule, key, band, end in ends:
        near = [value for value in tried[rule, key] if abs(value - end) <= 1]
        is_lowest_allowed = end == key.range.low
        if end not in near or not (is_lowest_allowed or {band.holds(v) for v in near} == {True, False}):
            untried.append((rule.place.file, rule.id, key.name, end))
    assert len(ends) > 100
    assert untried == []


def test_the_shipped_examples_expect_every_status_element_and_kind_of_check(shipped):
    examples = [run.example for run in shipped.runs]
    assert {e.expect.get("status") for e in examples} >= {*STATUSES, "invalid"}
    for family in shipped.rule_base.families.values():
        tried = {r.result.run.layout.element for r in shipped.runs if r.result and r.result.method is family}
        assert tried == set(family.catalogue.elements)
    deciding = {check for e in examples if "size" in e.expect for check in e.expect.get("fails", ())}
    assert deciding >= {"torque", "power", "peak-torque", "bore", "bush-bore", "flange-bore", "misalignment"}
    assert deciding >= {"shock", "alternating-torque", "grip"}
    # A speed limit only falls with size, so it can stop a size but never calls for a larger one.
    assert any(e.expect.get("fails") == ["speed"] for e in examples)


def test_a_check_is_reached_when_it_is_made_whether_or_not_it_passes():
    assert "bore" not in reached_by(driver="turbine")[0]  # it cannot be made without a shaft
    assert "bore" in reached_by(shaft_driver="30")[0]
    assert "misalignment" not in reached_by()[0]
    assert "misalignment" in reached_by(offset_angular="5")[0]


def test_advice_is_reached_only_when_it_fires():
    assert "low-service-factor" not in reached_by(service_factor="1.2")[0]
    assert "low-service-factor" in reached_by(service_factor="0.9")[0]


def test_a_refusal_reaches_only_the_rule_that_refuses():
    assert reached_by(peak_torque="2.5")[0] == {"peak-against-torque"}
    assert reached_by(peak_torque="-1")[0] == set()


def test_a_family_that_does_not_apply_reaches_only_the_rule_that_says_so():
    assert reached_by(backlash_free="yes")[0] == {"not-for-servos"}


def test_only_the_matching_row_is_reached():
    missed = reached_by(starts_per_hour="50")[1]
    assert {"up to 25, 0", "over 120, refer"} <= missed
    assert "over 25 up to 120, 0.75" not in missed


@pytest.mark.parametrize(
    ("family", "rule", "listing"),
    [
        ("desch-flex", "service-factor-table", False),
        ("rotex-gs", "temperature-factor-table", False),
        ("desch-flex", "listed-load-class", True),
        ("desch-flex", "first-pick", True),
        ("desch-flex", "iec-shaft", True),
        ("desch-flex", "key-size", True),
        ("rotex-gs", "clamping-hub-friction", True),
    ],
)
def test_factor_tables_are_told_from_listings(family, rule, listing):
    assert is_listing(load_rules().families[family].rules[rule].table) is listing


def test_what_no_example_reaches_is_named_with_its_line(cli, folder):
    factors, mine = "rules/common/desch-factors.yaml", "rules/desch-flex/mine.yaml"
    line = folder.edit(
        factors, "[over 120, refer]", "[over 120 up to 200, refer]\n        - [over 200, refer]"
    )
    folder.write(
        mine,
        "format: 1\nrules:\n  - {id: crawl, title: Very slow, source: {document: couplewise, at: here},"
        " when: speed < 1, advice: Very slow.}\n",
    )
    brief = cli("rules", "test", "--rules", folder, "--family", "desch-flex")
    words = " ".join(brief.out.split())
    assert brief.status == 0
    assert f"{mine}:3 crawl Very slow" in words
    assert f"{factors}:{line + 1} start-surcharge over 200, refer" in words
    assert "listed-load-class" in words
    assert "bucket wheel" not in words
    assert "bucket wheel, excavators, S" in cli("rules", "test", "--rules", folder, "--full").out

    coverage = cli("rules", "test", "--rules", folder, "--json").json["coverage"]
    assert coverage["rules"]["unreached"] == [{"rule": "crawl", "file": mine, "line": 3, "text": "Very slow"}]
    assert coverage["rules"]["reached"] == coverage["rules"]["total"] - 1


def test_one_family_is_not_blamed_for_other_rules_or_for_shared_ones_reached_elsewhere():
    coverage = run_examples(load_rules(), ["renold-discflex"]).coverage
    assert coverage.rules.unreached == coverage.factor_rows.unreached == []
    assert coverage.rules.total == len(load_rules().families["renold-discflex"].rules)
