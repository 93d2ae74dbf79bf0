"""Slips that keep a column's trend: swapped columns, swapped digits, and a figure out of step."""

import pytest

from couplewise.linting.steps import out_of_step, with_digits_swapped
from couplewise.loading.inspection import inspect_texts
from linting.seeding import FACTORS, FLEX, FLEX_FAMILY, Seeded, released

OURS = "facts/couplings/ours.yaml"
LIMITS, SWAPPED = "max_radial, max_axial", "max_axial, max_radial"


def as_our_own(seeded):
    """Under another name, the catalogue has no shipped one to be held against."""
    seeded.texts[OURS] = seeded.texts.pop(FLEX)
    seeded.edit(FLEX_FAMILY, FLEX.removesuffix(".yaml"), OURS.removesuffix(".yaml"))
    return seeded


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (
            FLEX,
            "1800, 2325,",
            "1800, 2352,",
            "rated_torque 2352 for D 140 is 2325 in the shipped rules: two digits",
        ),
        (FACTORS, "M, 1.75]", "M, 1.57]", "two digits are swapped"),
        (FLEX, "[D 50, 1.3, 1.7,", "[D 50, 1.3, 3.9,", "2.3 times as much"),
    ],
)
def test_a_changed_cell_is_held_against_the_shipped_one(file, old, new, words):
    seeded = Seeded()
    line = seeded.edit(file, old, new)
    finding = seeded.only("unlike-shipped")
    assert (finding.severity, finding.line, words in finding.message) == ("warning", line, True)


def test_an_ordinary_change_and_a_stated_correction_are_left_in_peace():
    seeded = Seeded()
    seeded.edit(FLEX, "1800, 2325,", "1800, 2200,")
    seeded.edit(FLEX, "2137 ^a", "2173 ^a")
    seeded.edit(FLEX, "printed: 2317", "printed: 2137")
    assert seeded.codes() == []


def test_swapped_columns_of_a_shipped_table_are_one_warning():
    seeded = Seeded()
    line = seeded.edit(FLEX, LIMITS, SWAPPED)
    finding = seeded.only("swapped-columns")
    assert (finding.line, "max_axial and max_radial are swapped in 15 rows" in finding.message) == (
        line,
        True,
    )


def test_two_swapped_cells_are_found_on_their_line():
    seeded = Seeded()
    line = seeded.edit(FLEX, "[D 50, 1.3, 1.7,", "[D 50, 1.7, 1.3,")
    assert seeded.only("swapped-columns").line == line


def test_swapped_columns_of_a_new_table_are_found_by_the_other_families():
    seeded = Seeded()
    seeded.texts = dict(released()[0])
    as_our_own(seeded).edit(OURS, LIMITS, SWAPPED)
    finding = seeded.only("swapped-columns")
    assert (finding.place.file, finding.severity) == (OURS, "warning")


def test_a_figure_of_a_new_table_that_is_out_of_step():
    seeded = as_our_own(Seeded())
    line = seeded.edit(OURS, "2325, 5642,", "2325, 6542,")
    assert seeded.codes() == []  # 16 % is within what makers print
    seeded.edit(OURS, "2325, 6542,", "2325, 8642,")
    finding = seeded.only("out-of-step")
    assert (finding.line, "max_torque 8642 for D 140" in finding.message) == (line, True)


@pytest.mark.parametrize(
    ("series", "place"),
    [
        ([310, 620, 1250, 5299, 5400, 11000], 3),
        ([400, 640, 1020, 1630, 5299], 4),
        ([5299, 5400, 11000, 22000, 45000], 0),
    ],
)
def test_5299_for_2599_is_found_though_the_series_still_rises(series, place):
    ((_, found, evidence),) = out_of_step({"torque": series})
    assert (found, "2599" in evidence) == (place, True)
    assert not list(out_of_step({"torque": [2599 if value == 5299 else value for value in series]}))


def test_a_jump_that_every_column_makes_is_no_slip():
    torques = [400, 640, 1020, 1630, 5299]
    assert not list(out_of_step({"rated": torques, "peak": [2 * torque for torque in torques]}))


def test_swapping_digits_never_moves_the_point():
    assert (with_digits_swapped(0.75), with_digits_swapped(1.05), with_digits_swapped(500)) == (
        [0.57],
        [1.5],
        [],
    )


def test_a_slip_in_a_layer_is_found_on_the_layers_line_whatever_its_reason():
    change = f"{{in: '{FLEX}:technical-data', row: {{size: D 140}}, reason: A letter from the maker"
    change += ", set: {rated_torque: 3225}, was: {rated_torque: 2325}}"
    (finding,) = inspect_texts(
        {"layer.yaml": f"format: 1\ncompany: Works\nchanges:\n  - {change}\n"}
    ).findings
    assert (finding.code, finding.file, finding.line) == ("unlike-shipped", "layer.yaml", 4)
