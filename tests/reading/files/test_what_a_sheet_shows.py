"""The files in saved-by-libreoffice/ are the workbook of `write_drives`, after `soffice --convert-to`."""

import pickle
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import UnreadableError
from couplewise.reading.files.sheets import BadCell, open_sheet, open_sheets
from couplewise.reading.files.workbook_formats import as_shown

SAVED = Path(__file__).with_name("saved-by-libreoffice")
FORMATS = [
    (0.254, '0.00" MW"', "0.254 MW"),
    (104, '0" °F"', "104 °F"),
    (-20, '0" °F"', "-20 °F"),
    (-4, '0" °F";\\-0" °F"', "-4 °F"),
    (-4, "0;(0)", -4),
    (50, "0\\ \\m\\m", "50 mm"),
    (50, "0\\ [$mm]", "50 mm"),
    (30, 'General" hp"', "30 hp"),
    (1480, '#,##0" min-1"', "1480 min-1"),
    (0.35, '0.0" kg m2"', "0.35 kg m2"),
    (75000, '#,##0," kW"', "75 kW"),
    (1500, '[>=1000]0.0," MW";0" kW"', "1.5 MW"),
    (900, '[>=1000]0.0," MW";0" kW"', "900 kW"),
    (2.125, '# ?/?" in"', "2.125 in"),
    (2.125, "# ?/8", 2.125),
    (42, '"P-"0000', "P-0042"),
    (42, '"K1-"000', "K1-042"),
    (42, "0000", "0042"),
    (12045, '00"-"000', "12-045"),
    (0.95, "0%", "95%"),
    (7.5, "0", 7.5),
    (1480, "#,##0.00", 1480),
    (1480, "0.00E+00", 1480),
    (50, "[Red]0.0", 50),
    (50, "_-* #,##0\\ _z_ł_-", 50),
    (0, '0;-0;"-"', 0),
    (1, '"yes";;"no"', "yes"),
    ("60", '@" hp"', "60 hp"),
    ("mixer", '0" kW"', "mixer"),
]


def write_drives(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Formats")
        for row, (value, code, _) in enumerate(FORMATS):
            sheet.write(row, 0, value, book.add_format({"num_format": code}))

        sheet = book.add_worksheet("Merges")
        sheet.merge_range("B1:B2", 75, book.add_format())
        sheet.merge_range("C2:D2", 60, book.add_format())
        sheet.write_row("A1", ["P1", 75, 48, 42])
        sheet.write_row("A2", ["P2", 30, 60, 19])  # 30 and 19 lie under the merges
        sheet.write_comment("A1", "check on site")

        sheet = book.add_worksheet("Hidden")
        for row in range(3):
            sheet.write_row(row, 0, [f"P{row}", 1, 1, 1])
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
        sheet.set_column("H:K", options={"hidden": True})  # nothing in them

        sheet = book.add_worksheet("Doubtful")
        sheet.write_row("A1", [0, "=A1+95", "=(203-32)/1.8"])
        sheet.write("D1", 1.0, book.add_format({"num_format": ";;;"}))
        sheet.write("E1", 45419, book.add_format({"num_format": "yyyy-mm-dd"}))

        book.add_worksheet("Old").hide()


@pytest.fixture(scope="module", params=["XlsxWriter", "xlsx", "xls", "ods"])
def sheets(request, tmp_path_factory):
    path = SAVED / f"drives.{request.param}"
    if request.param == "XlsxWriter":
        write_drives(path := tmp_path_factory.mktemp("shown") / "drives.xlsx")
    return {sheet.name: sheet for sheet in open_sheets(path)}


def test_a_number_format_counts_but_does_not_round(sheets):
    assert [row.cells[0] for row in sheets["Formats"]] == [shown for _, _, shown in FORMATS]


def test_a_merge_shows_its_first_cell_everywhere(sheets):
    assert list(sheets["Merges"]) == [(1, ("P1", 75, 48, 42)), (2, ("P2", 75, 60, 60))]


def test_what_is_hidden_is_given_and_named(sheets):
    sheet = sheets["Hidden"]
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({2}, {2})
    assert [row.cells for row in sheet] == [(f"P{row}", 1, 1, 1) for row in range(3)]
    assert [name for name, sheet in sheets.items() if sheet.hidden] == ["Old"]


def test_cells_that_cannot_be_trusted_say_why(sheets):
    [(_, (typed_zero, *others))] = sheets["Doubtful"]
    causes = [
        "without being calculated",
        "without being calculated",
        "format hides",
        "date or time 2024-05-07",
    ]
    assert typed_zero == 0
    for cell, cause in zip(others, causes, strict=True):
        assert isinstance(cell, BadCell) and cause in cell.problem


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_calculated_zero_is_a_zero_and_an_error_is_none(kind):
    """The row is 20, =A1-20, =A1*2 and =1/0, calculated by LibreOffice."""
    [(_, cells)] = open_sheet(SAVED / f"calculated.{kind}")
    assert cells[:3] == (20, 0, 40)
    assert isinstance(cells[3], BadCell) and "#DIV/0!" in cells[3].problem


def test_a_workbook_from_openpyxl_shows_the_same(tmp_path):
    book = openpyxl.Workbook()
    for row, (value, code, _) in enumerate(FORMATS, 1):
        book.active.cell(row, 1, value).number_format = code
    book.active.column_dimensions["A"].hidden = book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "drives.xlsx")
    sheet = open_sheet(tmp_path / "drives.xlsx")
    assert [row.cells[0] for row in sheet] == [shown for _, _, shown in FORMATS]
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({3}, {0})


def test_a_formatted_number_keeps_its_value_on_the_way_to_a_worker():
    cell = pickle.loads(pickle.dumps(as_shown(1.125, '0.0" MW"')))
    assert (cell, cell.number, cell.number_text) == ("1.125 MW", 1.125, "1.125")


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text('0#?.,;"\\_*[]<>=%@/E+- $k', max_size=12), st.sampled_from([0, 7.5, -40, 1e-7, 1e300, "x"]))
def test_no_format_turns_a_value_into_an_empty_cell(code, value):
    assert as_shown(value, code) is not None or value == 0


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(0, 8000), st.binary(min_size=1, max_size=8))
def test_a_damaged_xls_gives_rows_or_a_refusal(tmp_path_factory, start, damage):
    data = (SAVED / "drives.xls").read_bytes()
    path = tmp_path_factory.getbasetemp() / "damaged.xls"
    path.write_bytes(data[:start] + damage + data[start + len(damage) :])
    with suppress(UnreadableError):
        assert all(row.number > 0 for sheet in open_sheets(path) for row in sheet)
