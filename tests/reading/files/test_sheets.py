import datetime
import io
import tracemalloc
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.files.sheets import BadCell, open_sheet, open_sheets

SHEET = "xl/worksheets/sheet1.xml"
TABLE = [("tag", "power", "machine"), ("P1", "7,5", "młyn"), ("P2", "1,5", None)]


@pytest.fixture(scope="module")
def save(tmp_path_factory):
    path = tmp_path_factory.mktemp("sheets") / "drives.dat"

    def save(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


def workbook(cells, merge=None):
    book = openpyxl.Workbook()
    for address, value in cells.items():
        book.active[address] = value
    if merge:
        book.active.merge_cells(merge)
    return saved(book)


def with_parts(parts):
    """A workbook with XML that openpyxl does not write."""
    source = zipfile.ZipFile(io.BytesIO(workbook({"A1": 1})))
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in ({name: source.read(name) for name in source.namelist()} | parts).items():
            package.writestr(name, content)
    return data.getvalue()


def sheet_xml(rows):
    return f"<worksheet><sheetData>{rows}</sheetData></worksheet>"


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("cp1250", "\r")])
@pytest.mark.parametrize("title", [[], ["Plant 2, hall B; drives", "By AB, 12.03, rev. 1", ""]])
def test_csv_as_it_is_saved(save, separator, encoding, end, title):
    lines = [separator.join(f'"{c}"' if separator in (c or "") else c or "" for c in row) for row in TABLE]
    sheet = open_sheet(save(end.join(title + lines).encode(encoding)))
    assert list(sheet)[-3:] == list(sheet)[-3:] == list(enumerate(TABLE, len(title) + 1))


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("sep=;\na,b,c;d\n", [(1, ("a,b,c", "d"))]),
        ("a;b\n\n;\n1;2\n\x1a", [(1, ("a", "b")), (4, ("1", "2"))]),
        ('a,"b\nc"\n1,2', [(1, ("a", "b\nc")), (2, ("1", "2"))]),
        ('a, "b;c;d, e"\n1 , 2', [(1, ("a", "b;c;d, e")), (2, ("1", "2"))]),
        ('"Big" pump,7/8"\n1,2', [(1, ("Big pump", '7/8"')), (2, ("1", "2"))]),
        ("a,b,c\n1,7,5,", [(1, ("a", "b", "c")), (2, ("1", "7", "5", None))]),
        ("a,b\n1,x; y; z", [(1, ("a", "b")), (2, ("1", "x; y; z"))]),
        ("P, kW;n, rpm\n7,5;1,5", [(1, ("P, kW", "n, rpm")), (2, ("7,5", "1,5"))]),
    ],
)
def test_csv_rows(save, text, rows):
    assert list(open_sheet(save(text))) == rows


@pytest.mark.parametrize("below", ["", "\nP2,2,3\n", '\n"P2",2,3\n', '\nP2,2,7/8"\n'])
def test_an_open_quote_swallows_no_rows(save, below):
    with pytest.raises(UnreadableError, match="not closed") as caught:
        list(open_sheet(save('a,b,c\n"P1,2,3' + below)))
    assert caught.value.line == 2


def test_a_long_csv_is_streamed_and_its_last_line_tells_the_encoding(save):
    path = save((("a;" + "b" * 997 + "\r\n") * 12_000 + "młyn;1").encode("cp1250"))
    tracemalloc.start()
    last = max(open_sheet(path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert last == (12_001, ("młyn", "1"))
    assert peak < path.stat().st_size / 2


def test_workbook_cells_keep_their_place_and_type(save):
    sheet = open_sheet(save(workbook({"B3": " P1 ", "C3": 7.5, "D3": 1480.0, "B5": False, "C6": 0})))
    expected = [(3, (None, "P1", 7.5, 1480)), (5, (None, False, None, None)), (6, (None, None, 0, None))]
    assert list(sheet) == list(sheet) == expected
    assert type(next(iter(sheet)).cells[3]) is int


def test_errors_dates_and_uncalculated_formulas_are_not_empty(save):
    cells = {"A1": "#DIV/0!", "B2": datetime.date(2024, 5, 7), "C4": "=1+1"}
    rows = open_sheet(save(workbook(cells)))
    found = [(row.number, str(cell)) for row in rows for cell in row.cells if isinstance(cell, BadCell)]
    assert found == [(1, "#DIV/0!"), (2, "2024-05-07"), (4, "=1+1")]


def test_calculated_formulas_give_their_result(save):
    cells = '<c><f>A</f><v>30.000000000000004</v></c><c t="str"><f>B</f><v></v></c><c><v>2</v></c>'
    assert list(open_sheet(save(with_parts({SHEET: sheet_xml(f"<row>{cells}</row>")})))) == [
        (1, (30, None, 2))
    ]


def test_a_value_merged_over_drives_holds_for_each(save):
    rows = open_sheet(save(workbook({"A1": "P1", "B1": 60, "A2": "P2", "A4": "P3"}, merge="B1:B3")))
    assert list(rows) == [(1, ("P1", 60)), (2, ("P2", 60)), (4, ("P3", None))]


def test_choosing_a_sheet(save):
    book = openpyxl.Workbook()
    book.create_sheet("Lists").append(["x"])
    book["Lists"].sheet_state = "hidden"
    book.create_sheet("Napędy & co").append(["tag"])
    path = save(saved(book))
    assert [sheet.hidden for sheet in open_sheets(path)] == [False, True, False]
    assert open_sheet(path).name == "Napędy & co"
    assert list(open_sheet(path, name="lists")) == [(1, ("x",))]
    with pytest.raises(UnreadableError, match="choose from Sheet, Lists"):
        open_sheet(path, name="Pumps")


REPEATED_TEXT = {
    "xl/sharedStrings.xml": f"<sst><si><t>{'x' * 30_000}</t></si></sst>",
    SHEET: sheet_xml('<row><c t="s"><v>0</v></c></row>' * 10_000),
}
REFUSED = {
    "empty": b"",
    "old xls": b"\xd0\xcf\x11\xe0" + bytes(100),
    "damaged": workbook({"A1": 1})[:-200],
    "columns": "a," * 2000,
    "cell in row 1": "a" * 40_000,
    "cell is over": "a" * 200_000,
    "line is over": "a" * 2_000_000,
    "spans more than": workbook({"A1": 1, "ZZ1000000": 2}),
    "row 9 has more": workbook({"XFD9": 2}),
    "unpacks to": with_parts(REPEATED_TEXT),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(save, cause):
    with pytest.raises(UnreadableError, match=cause):
        list(open_sheet(save(REFUSED[cause])))


@pytest.mark.parametrize(
    "limit", ["WORKBOOK_BYTES", "WORKBOOK_UNPACKED_BYTES", "WORKBOOK_PARTS", "SHEET_ROWS"]
)
def test_workbook_limits(save, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(UnreadableError, match=" than "):
        list(open_sheet(save(workbook({"A3": 1}))))


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text('a1,;\t|"\r\n \0ł', max_size=30))
def test_damaged_csv_gives_rows_or_a_refusal(save, text):
    with suppress(UnreadableError):
        list(open_sheet(save(text)))


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.integers(0, 120), st.integers(0, 2), st.text('09AZ-<>"/e', max_size=3))
def test_a_damaged_sheet_gives_rows_or_a_refusal(save, start, length, damage):
    rows = '<row r="2"><c r="B2"><v>1.5</v></c><c r="C2" t="e"><v>#N/A</v></c><c r="D2"><f>A1</f></c></row>'
    with suppress(UnreadableError):
        list(open_sheet(save(with_parts({SHEET: sheet_xml(rows[:start] + damage + rows[start + length :])}))))
