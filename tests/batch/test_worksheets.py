"""Whatever a user's cell holds comes back from a workbook as it went in."""

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from couplewise.batch.workbook.worksheets import WRAPPED, Cell, Page, new_workbook

TEXTS = ["=1+1", "{=1+1}", "#N/A", "007", "mailto:a@example.org", "<r><t>x</t></r>", " a\nb ", "P_x0041_"]


def written(tmp_path, rows):
    with new_workbook(tmp_path / "book.xlsx") as book:
        page = Page(book, "Sheet", ["A", "B"], [10, 10])
        for row in rows:
            page.add(row)
    return CalamineWorkbook.from_path(tmp_path / "book.xlsx").get_sheet_by_index(0).to_python()[1:]


def test_text_stays_text(tmp_path):
    assert written(tmp_path, [[text, Cell(text, WRAPPED)] for text in TEXTS]) == [[t, t] for t in TEXTS]
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "book.xlsx").active for cell in row]
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_what_a_cell_cannot_hold_is_marked_or_cut(tmp_path):
    ((marked, long), figures) = written(tmp_path, [["a\x00\ud800b", "x" * 40_000], [0, False]])
    assert (marked, long, figures) == ("a\ufffd\ufffdb", "x" * 32_767, [0, False])


def test_a_workbook_that_is_given_up_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with pytest.raises(ZeroDivisionError):
        written(tmp_path, ([1 / n] for n in (1, 0)))
    assert list(tmp_path.iterdir()) == []
