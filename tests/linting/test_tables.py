"""Gaps, overlaps and conflicts are found exactly, and sound tables are left in peace."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import Place
from couplewise.linting.regions import NOTHING, common
from couplewise.linting.sweep import Column, earlier_rivals, gaps
from couplewise.model.bands import Band
from couplewise.model.machine_list import MachineList
from couplewise.model.quantities import Quantity
from couplewise.selecting.application import read_application
from couplewise.selecting.enquiry import Enquiry
from linting.seeding import FACTORS, Seeded, rule, table
from support import MIXER


def with_rules(*rules):
    seeded = Seeded()
    seeded.declare("mine: {title: Mine}")
    seeded.add_rules(*rules)
    return seeded


def messages(*rules):
    return [f"{f.code}: {f.message}" for f in with_rules(*rules).inspect().findings]


def test_a_missing_combination_is_a_gap():
    seeded = Seeded()
    seeded.edit(FACTORS, "- [piston_engine, 1 to 3, M, 2.25]", "")
    assert seeded.only("gap").message == (
        "nothing covers driver piston_engine, cylinders from 1 up to 3 and load_class M"
        " (for example driver=piston_engine cylinders=2 load_class=M)."
    )


def test_a_column_that_does_not_matter_is_left_out_of_a_gap():
    seeded = Seeded()
    seeded.edit(FACTORS, "- [electric_motor or turbine or hydraulic_motor, any, S, 2.5]", "")
    assert "covers driver electric_motor or hydraulic_motor or turbine and load_class S (" in (
        seeded.only("gap").message
    )


def test_a_hole_between_two_columns_of_bands():
    rows = [
        "up to 10, any, 1",
        "over 20, any, 1",
        "over 10 up to 20, under 500, 1",
        "over 10 up to 20, over 900, 1",
    ]
    assert messages(table("t", "power, speed, mine", *rows)) == [
        "gap: nothing covers power over 10 up to 20 and speed from 500 up to 900 (for example power=15 speed=700)."
    ]


def test_one_number_can_be_a_gap():
    assert messages(table("t", "power, mine", "under 7.5, 1", "over 7.5, 2")) == [
        "gap: nothing covers power 7.5 (for example power=7.5)."
    ]


def test_when_narrows_a_gap():
    rows = ["up to 10, 1", "over 30, 2"]
    assert messages(table("t", "power, mine", *rows, before=["when: power < 20"]))[0].startswith(
        "gap: nothing covers power over 10 under 20 "
    )


@pytest.mark.parametrize(
    "sound",
    [
        table("t", "cylinders, mine", "1 to 3, 1", "4 to 6, 2"),
        table("t", "cylinders, mine", "under 3.5, 1", "over 3.2, 2"),
        table("t", "power, mine", "5 to 10, 1", "over 10 up to 20, 2"),
        table("t", "driver, mine", "turbine, 1", "electric_motor, 2"),
        table("t", "nominal_speed, mine", "750, 1", "1000, 1", "1500, 2", "3000, 2"),
        table("t", "power, mine", "up to 10, 1", "over 30, 2", otherwise="none"),
        table("t", "power, mine", "up to 10, 1", "over 30, 2", otherwise="not on file"),
        table("t", "power, mine", "up to 10, 1", "over 30, 2", before=["when: not 10 < power <= 30"]),
        table("t", "machine, industry, mine", "mixer, rubber, 1", "mixer, chemical, 2", "mixer, chemical, 2"),
    ],
)
def test_sound_tables_have_no_findings(sound):
    assert messages(sound) == []


def test_any_overlaps_every_other_cell():
    rows = ["turbine, any, 1", "any, over 5, 2"]
    assert messages(table("t", "driver, power, mine", *rows)) == [
        "overlap: this row and the row [turbine, any, 1] both cover driver turbine and power over 5 up to 1000000"
        " (for example driver=turbine power=20)."
    ]


def test_a_row_outside_the_range_can_never_match():
    finding = with_rules(table("t", "hours_per_day, mine", "up to 24, 1", "over 24, 2")).only("never-fires")
    assert finding.text == "- [over 24, 2]"


def test_a_machine_listed_twice_with_different_results_overlaps():
    twice = table("t", "machine, industry, mine", "mixer, rubber, 1", "mixer, rubber, 2")
    assert with_rules(twice).only("overlap").severity == "error"


@pytest.mark.parametrize(("band", "codes"), [("over 7.5", []), ("over 10", ["gap"]), ("over 5", ["overlap"])])
def test_the_bands_of_one_machine_must_meet(band, codes):
    rows = ["mixer, up to 7.5, 1", f"mixer, {band}, 2", "generator, any, 1"]
    assert with_rules(table("t", "machine, power, mine", *rows, otherwise="none")).codes() == codes


@pytest.mark.parametrize(
    ("columns", "row"), [("machine, machine_factor", "mixer, 1"), ("machine_factor, machine", "1, mixer")]
)
def test_a_machine_list_is_one_wherever_its_result_stands_and_whatever_it_is_called(columns, row):
    seeded = with_rules(table("t", columns, row, before=["sets: machine_factor"]))
    seeded.declare("machine_factor: {title: Mine}")
    assert isinstance(seeded.inspect().rule_base.families["desch-flex"].rules["t"].table, MachineList)


def test_a_machine_takes_the_row_for_its_power():
    rows = ["mixer, up to 7.5, 1", "mixer, over 7.5, 2"]
    rule_base = with_rules(table("t", "machine, power, mine", *rows)).inspect().rule_base
    enquiry = Enquiry(rule_base.families["desch-flex"], "builtin")
    applications = [read_application(MIXER | {"power": power}, rule_base.vocabulary) for power in (7.5, 7.6)]
    assert [enquiry.select(application).value("mine") for application in applications] == [1, 2]


@pytest.mark.parametrize(
    ("first", "second", "conflict"),
    [
        ("when: speed < 100", "when: speed >= 100", False),
        ("when: speed <= 100", "when: 100 <= speed", True),
        ("when: temperature < -5", "when: -5 < temperature", False),
        ("when: cylinders > 3", "when: cylinders < 4", False),
        ("when: torque > peak_torque", "when: peak_torque >= torque", False),
        ("when: torque >= peak_torque", "when: peak_torque >= torque", True),
        ("when: driver in [turbine, piston_engine]", "when: driver == electric_motor", False),
        ("when: driver != turbine", "when: driver != piston_engine", True),
        ("when: element.name == neoprene", "when: element.name != neoprene", False),
        ("when: oil or fire", "when: not oil and not fire", False),
        ("when: oil or fire", "when: not oil", True),
        ("when: oil", "when: not given(oil)", False),
        ("if_given: torque", "when: not given(torque)", False),
        ("if_given: torque or power", "when: not given(torque)", True),
        ("if_given: torque", "when: absent(torque)", False),
        ("when: table_factor > 1", "when: not known(table_factor)", False),
        ("when: not absent(table_factor)", "when: not known(table_factor)", True),
    ],
)
def test_exclusion_is_proved_from_the_conditions(first, second, conflict):
    rules = [
        rule(name, condition, "sets: mine", "formula: 1") for name, condition in (("a", first), ("b", second))
    ]
    assert with_rules(*rules).codes() == ["conflict"] * conflict


@pytest.mark.parametrize(
    ("column", "first", "second", "conflict"),
    [
        ("power", "up to 10, 1", "over 10, 2", False),
        ("power", "up to 10, 1", "from 10, 2", True),
        ("power", "any, none", "any, 2", False),
        ("machine", "mixer, 1", "generator, 2", False),
        ("machine", "mixer, 1", "concrete mixer, 2", True),
    ],
)
def test_exclusion_is_proved_from_table_keys(column, first, second, conflict):
    tables = [
        table(name, f"{column}, mine", row, otherwise="none") for name, row in (("a", first), ("b", second))
    ]
    assert with_rules(*tables).codes() == ["conflict"] * conflict


BANDS = st.builds(
    lambda low, width, ends: Band(low, low + width, *(ends if width else (True, True))),
    st.integers(0, 4).map(float),
    st.integers(0, 3),
    st.tuples(st.booleans(), st.booleans()),
)


@settings(max_examples=150)
@given(st.lists(st.tuples(BANDS | st.none(), BANDS | st.none()), min_size=1, max_size=6))
def test_the_sweep_agrees_with_trying_every_point(rows):
    def holds(cells, point):
        return all(band is None or band.holds(x) for band, x in zip(cells, point, strict=True))

    def points_within(cells):
        inside = [n / 2 for n in range(16) for band in cells if band and band.holds(n / 2)]
        return [n / 2 for n in range(16) if min(inside) <= n / 2 <= max(inside)] if inside else [0.0]

    cells = list(zip(*rows, strict=True))
    columns = [Column(Quantity("x", "X", Place("")), column, None) for column in cells]
    regions = gaps(columns)
    for point in product(*map(points_within, cells)):
        assert sum(holds(region, point) for region in regions) == (not any(holds(row, point) for row in rows))
    for index, row in enumerate(rows):
        meeting = {other for other in range(index) if NOTHING not in map(common, row, rows[other])}
        assert set(earlier_rivals(columns, index)) == meeting
