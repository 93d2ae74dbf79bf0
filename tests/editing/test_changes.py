import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.editing.changes import PlannedRow, replace_formula, set_rows
from couplewise.editing.contents import EditError, find_table, list_formulas, list_tables
from layering import first_release
from table_edits import add_row, remove_row, set_cell

SHIPPED = first_release()
FILE, TABLE = "rules/a.yaml", "rules/a:t"
HEAD = "format: 1\nrules:\n  - id: t\n    table:\n      columns: [size,  bore, note]\n"
ALIGNED = f"""{HEAD}      rows:
        # small
        -      [Ø 40,  28.20, a]  # checked
        # large
        -      [D 100, 50,   'b']
        -      [D 120, 60,   c]
"""
LAYOUTS = [
    ALIGNED,
    ALIGNED.replace("\n", "\r\n"),
    ALIGNED.replace("\n", "\r"),
    ALIGNED.rstrip(),
    HEAD + "      rows: [[a, 1, x], [b, 2, y], [c, 3, z]]\n",
    HEAD + "      rows: [\n        [a, 1, x],\n        [b, 2, y],\n        [c, 3, z],\n      ]\n",
    HEAD
    + "      rows:\n      - - a\n        - 1\n        - x\n      -\n        - b\n        - 2\n        - y\n"
    "      - [c,\n         3, z]\n      otherwise: none\n",
]


def test_lists_each_kind_of_table_with_units_marks_and_source():
    tables = {table.id: table for table in list_tables(SHIPPED)}
    assert len(tables) == sum(text.count(" rows:") for text in SHIPPED.values())
    ratings = tables["facts/couplings/desch-flex:technical-data"]
    assert ratings.columns[2] == ("rated_torque", "Rated torque", "Nm", "number", False)
    assert ratings.rows[7][:4] == ("D 110", "2300", "875", "2137 ^a")
    assert "2317" in ratings.footnotes["a"]
    assert ratings.source == "Sprzęgło oponowe DESCH Flex: technical data"
    assert [c.is_key for c in tables["rules/common/desch-factors:start-surcharge"].columns] == [True, False]
    assert tables["facts/machines:machines"].kind == "machines"


def test_lists_formulas_checks_and_conditions():
    formulas = {formula.id: formula.text for formula in list_formulas(SHIPPED)}
    assert formulas["rules/common/limits:speed:check"] == "speed <= coupling.max_speed"
    assert formulas["rules/common/service-factor:service-factor:formula"] == "table_factor"
    assert formulas["rules/common/bores:bore:when"] == "hub.kind == bored"


def test_a_broken_file_does_not_hide_the_others():
    broken = {"rules/b.yaml": "rules: [", "rules/c.yaml": "rules: [x, {table: {rows: 3}}]", FILE: ALIGNED}
    assert [table.id for table in list_tables(broken)] == [TABLE]


@pytest.mark.parametrize(
    ("row", "column", "value", "old", "new"),
    [
        (2, "size", "D 9", "[D 120, 60,   c]", "[D 9,   60,   c]"),
        (2, "size", "D 1200", "[D 120, 60,   c]", "[D 1200, 60,  c]"),
        (0, "bore", "28", "28.20, a]", "28,   a]"),
        (1, "note", "it's", "'b'", "'it''s'"),
        (2, 2, "1,75", "c]", '"1,75"]'),
        (2, 2, "x]\nrules: # y", "c]", '"x] rules: # y"]'),
    ],
)
def test_a_cell_changes_in_place_and_the_columns_stay_in_line(row, column, value, old, new):
    assert set_cell({FILE: ALIGNED}, TABLE, row, column, value) == {FILE: ALIGNED.replace(old, new)}


def test_rows_come_and_go_with_the_files_line_ends_and_comments():
    texts = {FILE: ALIGNED.replace("\n", "\r\n")}
    added = add_row(texts, TABLE, ["D 5", "9", "-"], at=1)
    assert "# checked\r\n        -      [D 5,   9,    -]\r\n        # large" in added[FILE]
    assert remove_row(added, TABLE, 1) == texts
    assert "# small\r\n        # large\r\n" in remove_row(texts, TABLE, 0)[FILE]


@settings(max_examples=120)
@given(
    st.sampled_from(LAYOUTS),
    st.lists(st.booleans(), min_size=3, max_size=3),
    st.lists(
        st.tuples(st.integers(0, 4), st.booleans(), st.text(" \n-:,#[]{}'\"\\&*!|>?%@`a1ż😀", max_size=5)),
        min_size=1,
        max_size=4,
    ),
)
def test_any_text_stays_one_cell_in_any_layout(text, kept, edits):
    table = find_table({FILE: text}, TABLE)
    plan = [PlannedRow(index, cells) for index, cells in enumerate(table.rows) if kept[index]]
    for at, is_new, value in edits:
        if is_new or at >= len(plan):
            plan.insert(at, PlannedRow(None, (value, "1", value)))
        else:
            plan[at] = PlannedRow(plan[at].was, (value, plan[at].cells[1], value))
    after = find_table(set_rows({FILE: text}, table, plan), TABLE)
    assert after.rows == tuple(tuple(" ".join(cell.split()) for cell in row.cells) for row in plan)


@pytest.mark.parametrize(
    ("old", "formula", "new"),
    [
        ("a + b  # why", "max(a, b)", "max(a, b)  # why"),
        ("a + b", "[a]: #b", '"[a]: #b"'),
        (">-  # why\n      a +\n      b\n", "c", ">-  # why\n      c\n"),
        ("a +\n      b", "a  + b", "a +\n      b"),
    ],
)
def test_a_formula_is_replaced(old, formula, new):
    file = "rules:\n  - id: f\n    formula: {}\n    sets: x\n"
    assert replace_formula({FILE: file.format(old)}, "rules/a:f:formula", formula) == {FILE: file.format(new)}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda texts: set_cell(texts, "rules/a:u", 0, 0, "1"), "no table"),
        (lambda texts: set_cell(texts, TABLE, 0, 0, "\x1b[2J"), "control character"),
        (lambda texts: add_row(texts, TABLE, ["1"]), "one cell for each"),
        (lambda texts: set_rows(texts, find_table(texts, TABLE), []), "at least one row"),
        (lambda texts: replace_formula(texts, "rules/a:t:check", "1"), "no formula"),
    ],
)
def test_an_impossible_change_is_refused(change, message):
    with pytest.raises(EditError, match=message):
        change({FILE: ALIGNED})


@pytest.mark.parametrize("row", [0, 1])
def test_a_row_shared_by_an_alias_is_not_changed_in_two_places(row):
    text = HEAD + "      rows:\n        - &r [a, 1, x]\n        - *r\n"
    with pytest.raises(EditError, match="text editor"):
        set_cell({FILE: text}, TABLE, row, 1, "2")
