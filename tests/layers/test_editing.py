"""Edits from the browser and the workbook, which a layer takes into layer.yaml."""

import random

import openpyxl
import pytest

from couplewise.editing.changes import PlannedRow, replace_formula, set_rows
from couplewise.editing.contents import EditError, find_formula, find_table, layer_of
from couplewise.editing.saving import open_folder, save
from couplewise.errors import RuleBaseError
from layering import FIXTURES, SURCHARGE

STARTS = "rules/common/desch-factors:start-surcharge"
FORMULA = "rules/desch-flex/method:required-torque:formula"


def with_cell(texts, row, column, cell, reason="Because."):
    table = find_table(texts, STARTS)
    plan = [PlannedRow(index, cells) for index, cells in enumerate(table.rows)]
    plan[row] = PlannedRow(
        row, tuple(cell if at == column else old for at, old in enumerate(table.rows[row]))
    )
    return set_rows(texts, table, plan, reason)


def test_a_cell_becomes_one_change_and_the_shipped_figure_takes_it_away(layer):
    before = open_folder(layer).texts
    texts = with_cell(before, 1, 1, "1.25", "Our mixers start under load.")
    assert texts == before | {"layer.yaml": before["layer.yaml"] + "\n" + SURCHARGE}
    assert list(find_table(texts, STARTS).changed) == [(1, 1)]
    assert with_cell(texts, 1, 1, "0.75") == before


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_other_changes_keep_their_comments_and_reasons(layer, line_end):
    written = (FIXTURES / "layer-format-1.yaml").read_text(encoding="utf-8").replace("\n", line_end)
    texts = with_cell(open_folder(layer).texts | {"layer.yaml": written}, 2, 1, "2")
    assert texts["layer.yaml"].startswith(written) and texts["layer.yaml"].endswith(f"Because.{line_end}")
    assert with_cell(texts, 2, 1, "refer")["layer.yaml"] == written


def test_a_formula(layer):
    before = open_folder(layer).texts
    shipped = find_formula(before, FORMULA).text
    texts = replace_formula(
        replace_formula(before, FORMULA, "3 * drive_torque", "First."), FORMULA, "4 * drive_torque", "Second."
    )
    assert find_formula(texts, FORMULA).changed == f"Changed by Acme (the maker's: {shipped}): Second."
    assert replace_formula(texts, FORMULA, shipped) == before


def test_any_series_of_edits_gives_the_rows_that_were_planned(layer):
    texts, chance = open_folder(layer).texts, random.Random(1)
    sizes = "facts/couplings/desch-flex:technical-data"
    for step in range(20):
        table = find_table(texts, sizes)
        plan = [PlannedRow(index, cells) for index, cells in enumerate(table.rows)]
        at, column = chance.randrange(len(plan)), chance.randrange(3)
        was, cells = plan[at]
        match chance.choice(["change", "change", "add", "add", "remove", "move"]):
            case "change":
                plan[at] = PlannedRow(was, (*cells[:column], f"{step}1", *cells[column + 1 :]))
            case "add":
                plan.insert(at, PlannedRow(None, (f"N {step}", *cells[1:])))
            case "remove":
                del plan[at]
            case "move":
                del plan[at]
                plan.insert(chance.randrange(len(plan)), PlannedRow(None, cells))
        texts = set_rows(texts, table, plan, f"Step {step}.")
        assert find_table(texts, sizes).rows == tuple(row.cells for row in plan), step
        assert layer_of(texts).findings == [], step


def test_nothing_is_saved_without_a_reason_or_into_a_shipped_file(layer):
    folder, before = open_folder(layer), layer.read("layer.yaml")
    with pytest.raises(RuleBaseError, match="gives no reason"):
        save(folder, with_cell(folder.texts, 1, 1, "1.25", ""))
    with pytest.raises(EditError, match="is shipped"):
        save(folder, folder.texts | {"rules/common/limits.yaml": "format: 1\n"})
    assert [path.name for path in layer.path.iterdir()] == ["layer.yaml"]
    assert layer.read("layer.yaml") == before


def test_a_workbook_of_the_first_release_is_imported_into_a_layer(layer, cli, tmp_path):
    book = openpyxl.load_workbook(FIXTURES / "workbook-format-1.xlsx")
    book["desch-factors start-surcharge"]["B7"] = "1,25"
    book.save(tmp_path / "old.xlsx")
    refused = cli("rules", "import", tmp_path / "old.xlsx", "--rules", layer)
    assert refused.status == 2 and "--reason" in refused.err
    cli(
        "rules", "import", tmp_path / "old.xlsx", "--rules", layer, "--reason", "Our mixers start under load."
    )
    assert layer.read("layer.yaml").endswith(SURCHARGE)
