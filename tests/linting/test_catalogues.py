"""Limits that nothing checks, sizes out of order or without a hub, and machines that are listed twice."""

import re

import pytest

import couplewise
from linting.seeding import FLEX, FLEX_FAMILY, Seeded

CLASSES, ROTEX = "rules/common/load-classes.yaml", "facts/couplings/rotex-gs.yaml"
SIZES = [f"D {n}" for n in (40, 50, 60, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200, 220, 250)]


def rearranged(change, file=FLEX):
    """With the rows of the file's first table, which holds the ratings, in another order."""
    seeded = Seeded(file)
    block = re.search(r"(?m)(^ +- +\[.*\n){4,}", seeded.read(file))[0]
    seeded.write(file, seeded.read(file).replace(block, "".join(change(block.splitlines(keepends=True)))))
    return seeded


@pytest.mark.parametrize(
    ("shared", "limits"),
    [
        ("limits", ["coupling.max_speed", "element.max_temperature", "element.min_temperature"]),
        ("bores", ["hub.bores", "hub.max_bore", "hub.min_bore"]),
        ("flange-bore", ["hub.max_bore"]),
        ("misalignment-shares", ["coupling.max_angular", "coupling.max_axial", "coupling.max_radial"]),
    ],
)
def test_a_limit_that_no_check_rests_on(shared, limits):
    seeded = Seeded()
    seeded.edit(FLEX_FAMILY, f"- rules/common/{shared}", "")
    found = [f for f in seeded.inspect().findings if f.code == "unchecked-limit"]
    assert sorted(re.search(r"\((.*)\)", f.message)[1] for f in found) == limits
    assert all(f.place.file == FLEX_FAMILY and f"rules/common/{shared}" in f.mend for f in found)


@pytest.mark.parametrize(
    ("change", "mend"),
    [
        (sorted, f"in this order: {', '.join(SIZES)}."),
        (reversed, f"in this order: {', '.join(SIZES)}."),
        (lambda rows: [*rows[1:], rows[0]], "Move D 40 to the top."),
        (lambda rows: [*rows[:6], rows[7], rows[6], *rows[8:]], "Move D 100 below D 90."),
        (lambda r: [*r[:2], r[9], *r[3:9], r[2], *r[10:]], "Move D 60 below D 50, then D 140 below D 120."),
    ],
)
def test_sizes_out_of_order_are_one_error(change, mend):
    finding = rearranged(change).only("size-order")
    assert finding.severity == "error" and "sizes are out of order" in finding.message
    assert mend in finding.mend


def test_sizes_out_of_order_within_each_element():
    assert rearranged(reversed, ROTEX).codes() == ["size-order"]


def test_several_mistyped_ratings_are_not_taken_for_moved_rows():
    seeded = Seeded()
    seeded.edit(FLEX, "2300, 875,", "2300, 578,")
    seeded.edit(FLEX, "1500, 6270,", "1500, 2670,")
    assert seeded.codes() == ["broken-series"] * 2


def test_a_size_without_a_hub_is_named():
    seeded = Seeded()
    row = "[D 280, 900, 19000, 55000, 9000, 260000, 0.9, 10, 260]"
    line = seeded.edit(FLEX, "7.01, 208.0]", f"7.01, 208.0]\n      - {row}")
    finding = seeded.only("no-hub")
    assert (finding.line, finding.severity, "D 280" in finding.message) == (line + 1, "warning", True)


@pytest.mark.parametrize(
    ("row", "codes"),
    [("Mixer, any, S", ["overlap"]), ("mixer, Rubber or plastics, S", ["overlap"]), ("Mixer, any, M", [])],
)
def test_a_row_for_several_industries_is_held_against_the_rows_for_one(row, codes):
    seeded = Seeded()
    seeded.edit(CLASSES, "rows:", f"rows:\n        - [{row}]")
    assert seeded.codes() == codes


def test_any_spelling_of_a_choice_is_asked_for_and_listed_by_its_declared_name(cli, folder):
    rows = ["Mixer, any, heavy shocks", "MIXER, Cranes or construction, G"]
    folder.edit(CLASSES, "rows:", "rows:" + "".join(f"\n        - [{row}]" for row in rows))
    duty = ["power=75", "speed=1500", "machine=mixer", "--family", "desch-flex", "--rules", folder]
    (result,) = cli("select", *duty, "--json").json["results"]
    assert (result["status"], "S for any" in result["message"]) == ("needs_input", True)
    assert "heavy shocks" not in cli("machines", "mixer", "--rules", folder).out
    table = couplewise.load_rules(folder).families["desch-flex"].rules["listed-load-class"].table
    assert [[cell.text for cell in row.cells] for row in table.grid.rows[:2]] == [
        ["mixer", "any", "S"],
        ["mixer", "cranes or construction", "G"],
    ]
