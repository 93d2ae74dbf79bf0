import datetime
import shutil

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.editing.contents import Column, find_table
from couplewise.editing.exporting import export_workbook
from couplewise.editing.importing import WorkbookImport
from couplewise.editing.saving import OpenFolder, open_folder
from couplewise.editing.typed_cells import in_place_of, typed_text
from couplewise.errors import CouplewiseError
from couplewise.reading.files.rule_folder import read_rule_folder
from support import RuleFolder
from table_edits import add_row

FACTORS, FLEX = "rules/common/desch-factors.yaml", "facts/couplings/desch-flex.yaml"
SURCHARGE, RATINGS = "desch-factors start-surcharge", "desch-flex technical-data"
CLASSES, TYRES = "load-classes listed-load-class", "desch-flex tyres"
D_120 = 14  # its row among the ratings


@pytest.fixture
def folder(released_folder):
    """Eight families are quick to check, and their cells stay where these tests look for them."""
    return released_folder


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "tables.xlsx"
    export_workbook(open_folder(RuleFolder(path.with_name("rules"), released=True)), path)
    return path


@pytest.fixture(scope="module")
def two_files(exported):
    texts = read_rule_folder(exported.with_name("rules"))
    return {name: texts[name] for name in (FACTORS, "facts/inputs.yaml")}


@pytest.fixture(scope="module")
def few_sheets(exported):
    """The workbook cut down to the sheets in use here, which is quick to load and save."""
    book = openpyxl.load_workbook(exported)
    for name in set(book.sheetnames) - {SURCHARGE, RATINGS, CLASSES, TYRES, "Export record"}:
        del book[name]
    book.save(path := exported.with_name("few.xlsx"))
    return path


@pytest.fixture(scope="module")
def one_sheet(few_sheets):
    book = openpyxl.load_workbook(few_sheets)
    for name in (RATINGS, CLASSES, TYRES):
        del book[name]
    book.save(path := few_sheets.with_name("one.xlsx"))
    return path


@pytest.fixture
def book(few_sheets):
    return openpyxl.load_workbook(few_sheets)


@pytest.fixture
def bring_in(cli, book, folder, tmp_path):
    def run(*options):
        book.save(tmp_path / "edited.xlsx")
        return cli("rules", "import", tmp_path / "edited.xlsx", "--rules", folder, *options)

    return run


def put_row(sheet, number, cells):
    for column, cell in enumerate(cells, 1):
        sheet.cell(number, column).value = cell


def test_a_sheet_reads_like_the_catalogue_page(exported):
    book = openpyxl.load_workbook(exported)
    sheet = book[RATINGS]
    assert (sheet["A1"].value, sheet["C4"].value) == ("Technical data", "Rated torque [Nm]")
    assert "DESCH Flex" in sheet["A2"].value
    assert sheet.freeze_panes == "A6"
    assert [(sheet[at].value, sheet[at].number_format) for at in ("H6", "I8")] == [
        ("0.00148", "@"),
        ("4.0", "@"),
    ]
    assert sheet["D13"].value == "2137 ^a" and "2317" in sheet["D13"].comment.text
    links = [cell.hyperlink.location for cell in book["Index"]["A"] if cell.hyperlink]
    assert links == [f"'{name}'!A1" for name in book.sheetnames[1:-1]]


def test_an_unchanged_workbook_touches_no_file(cli, folder, tmp_path):
    texts = add_row(
        read_rule_folder(folder.path), "facts/machines:machines", ["=1+1", "-", "-", "#N/A", "a_x0041_", "@x"]
    )
    folder.write("facts/machines.yaml", texts["facts/machines.yaml"])
    before = {path: path.stat().st_mtime_ns for path in folder.path.rglob("*")}
    assert cli("rules", "export", tmp_path / "t.xlsx", "--rules", folder).status == 0
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx")["machines"]
    assert (sheet.cell(sheet.max_row, 1).value, sheet.cell(sheet.max_row, 1).data_type) == ("=1+1", "s")
    outcome = cli("rules", "import", tmp_path / "t.xlsx", "--rules", folder)
    assert (outcome.status, outcome.out.startswith("No changes")) == (0, True), outcome
    assert {path: path.stat().st_mtime_ns for path in folder.path.rglob("*")} == before


def test_changes_are_shown_and_written_in_place(book, bring_in, folder):
    before = read_rule_folder(folder.path)
    book[SURCHARGE]["B7"] = "0,8"
    book[SURCHARGE].title = "Renamed"
    book[RATINGS][f"C{D_120}"] = 1340.0
    book[RATINGS]["I8"], book[RATINGS]["I6"], book[RATINGS]["D13"] = 4, "1,60", 2137  # equal numbers
    book[CLASSES].delete_rows(7)
    book[CLASSES].insert_rows(6)
    put_row(book[CLASSES], 6, ["agitator", "rubber", "M"])
    dry = bring_in("--dry-run")
    assert dry.status == 0 and read_rule_folder(folder.path) == before
    for words in (
        "cell C14  rated torque for D 120: was 1330, now 1340 Nm",
        "added agitator | rubber | M",
        "removed travel gear (crawler) | excavators | S",
        "4 changes",
    ):
        assert words in dry.out
    assert bring_in().status == 0
    classes = "rules/common/load-classes.yaml"
    first, second = (
        "        - [bucket chain excavator,",
        "        - [travel gear (crawler),             excavators,      S]\n",
    )
    added = "        - [agitator,                          rubber,          M]\n"
    assert read_rule_folder(folder.path) == before | {
        FACTORS: before[FACTORS].replace("0.75]", "0.8]"),
        FLEX: before[FLEX].replace(" 1330,", " 1340,"),
        classes: before[classes].replace(second, "").replace(first, added + first),
    }
    assert bring_in().out.splitlines()[-1].startswith("No changes")


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "status", "words"),
    [
        (RATINGS, "C14", "lots", 1, "cell C14: error [bad-cell]"),
        (SURCHARGE, "A7", "over 20 up to 120", 1, "[overlap]"),
        (RATINGS, "C14", "1,330", 2, "cell C14: '1,330' could be 1.33 or 1330"),
        (RATINGS, "C14", datetime.date(2026, 5, 1), 2, "cell C14: the cell holds the date"),
        (RATINGS, "C14", "=B14*2", 2, "cell C14"),
        (SURCHARGE, "B7", None, 2, "cell B7: the cell is empty"),
        (SURCHARGE, "C7", 5, 2, "cell C7: this is outside the table's columns"),
        (SURCHARGE, "B5", "factor", 2, "row of column names"),
        (SURCHARGE, "A3", None, 2, "names the table"),
    ],
)
def test_a_mistake_is_traced_to_its_cell_and_nothing_is_written(
    book, bring_in, folder, sheet, cell, value, status, words
):
    before = read_rule_folder(folder.path)
    book[RATINGS]["B6"] = "4600"
    book[sheet][cell] = value
    outcome = bring_in()
    assert outcome.status == status
    assert f"Sheet '{sheet}'" in outcome.out + outcome.err and words in outcome.out + outcome.err
    assert read_rule_folder(folder.path) == before


def test_an_old_workbook_keeps_later_edits(book, bring_in, folder):
    folder.edit(FACTORS, "0.75]", "0.9]")
    folder.edit(FLEX, "2050, 1330,", "2000,      1330,")
    later = read_rule_folder(folder.path)
    book[RATINGS][f"C{D_120}"] = "1340"
    outcome = bring_in()
    assert f"Sheet '{SURCHARGE}' is out of date" in outcome.out
    assert read_rule_folder(folder.path) == later | {FLEX: later[FLEX].replace(" 1330,", " 1340,")}


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("0.75]", "0.9]", "cell B7: the sheet has 0.8, but 0.75 has been changed to 0.9"),
        ("- [over 25 up to 120, 0.75]", "", "cell B7: this row has been removed"),
        ("id: start-surcharge", "id: starts", "has left the rule folder"),
        ("[over 120, refer]", "[over 120, 2]", "is deleted on the sheet, but has been changed"),
    ],
)
def test_two_changes_to_one_thing_are_refused(book, bring_in, folder, old, new, words):
    folder.edit(FACTORS, old, new)
    later = read_rule_folder(folder.path)
    book[SURCHARGE]["B7"] = "0.8"
    book[SURCHARGE].delete_rows(8)
    outcome = bring_in()
    assert outcome.status == 2 and words in outcome.err
    assert read_rule_folder(folder.path) == later


def test_only_a_catalogue_takes_the_order_of_its_sheet(book, bring_in, folder):
    for name, width in ((SURCHARGE, 2), (TYRES, 6)):
        first, second = ([cell.value for cell in book[name][row][:width]] for row in (6, 7))
        put_row(book[name], 6, second)
        put_row(book[name], 7, first)
    before = folder.read(FACTORS)
    assert "moved" in bring_in().out
    tyres = find_table(read_rule_folder(folder.path), "facts/couplings/desch-flex:tyres")
    assert [row[0] for row in tyres.rows] == ["neoprene", "natural rubber"]
    assert folder.read(FACTORS) == before


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [("B1", "2", "has format 2"), ("B2", "eJw", "damaged"), ("A1", None, "not a workbook")],
)
def test_a_workbook_of_another_kind_is_refused(book, bring_in, cell, value, words):
    book["Export record"][cell] = value
    outcome = bring_in()
    assert outcome.status == 2 and words in outcome.err


def test_export_does_not_overwrite_changes_that_are_not_imported(cli, book, few_sheets, folder, tmp_path):
    path = shutil.copy(few_sheets, tmp_path)
    assert cli("rules", "export", "-o", path, "--rules", folder).status == 0
    book[SURCHARGE]["B7"] = "0.8"
    book.save(path)
    assert "not been imported" in cli("rules", "export", "-o", path, "--rules", folder).err
    assert cli("rules", "export").status == cli("rules", "export", tmp_path / "t.csv").status == 2


@pytest.mark.parametrize("damage", ["cut short", "record deleted", "another file"])
def test_export_does_not_overwrite_a_workbook_that_it_cannot_read(cli, book, tmp_path, damage):
    path = tmp_path / "tables.xlsx"
    if damage == "record deleted":
        del book["Export record"]
    (openpyxl.Workbook() if damage == "another file" else book).save(path)
    if damage == "cut short":
        path.write_bytes(path.read_bytes()[:-100])
    before = path.read_bytes()
    outcome = cli("rules", "export", "-o", path)
    assert outcome.status == 2 and "would be lost" in outcome.err
    assert path.read_bytes() == before


def test_import_reads_what_the_sheet_shows(book, bring_in):
    sheet = book[RATINGS]
    sheet["C13"], sheet["C13"].number_format = int(sheet["C13"].value), '0" Nm"'
    sheet["C14"], sheet["C14"].number_format = 1.34, '0.00" kNm"'
    sheet.row_dimensions[8].hidden = True
    outcome = bring_in("--dry-run")
    assert "was 1330, now 1.34 kNm" in outcome.out and "cell C13" not in outcome.out
    assert "hides row 8" in outcome.out + outcome.err


@pytest.mark.parametrize(
    ("kind", "cell", "text"),
    [
        ("number", "1,75 ^a", "1.75 ^a"),
        ("number", "0,875 in", "0.875 in"),
        ("number", "over 2,5 up to 7,5", "over 2.5 up to 7.5"),
        ("number", "14 675", "14675"),
        ("number", "1.234,5", "1234.5"),
        ("number", "1.718", "1.718"),
        ("number", "−30", "-30"),
        ("number", 1.48e-05, "0.0000148"),
        ("list", "95 100", "95 100"),
        ("list", "9,5 11", "9.5 11"),
        ("text", "28,20", "28,20"),
        ("yes/no", False, "no"),
    ],
)
def test_what_was_typed_comes_back_as_rule_files_write_it(kind, cell, text):
    assert typed_text(cell, Column("x", "X", "", kind, False)) == text


def test_a_code_is_text_unless_the_spreadsheet_made_it_a_number():
    code = Column("x", "X", "", "text", False)
    assert in_place_of("28.20", "28.2", 28.2, code) == "28.20"
    assert in_place_of("28.20", "28.2", "28.2", code) == "28.2"
    assert in_place_of("28.20", "30,20", "30,20", code) == "30.20"


@settings(max_examples=20)
@given(
    st.lists(
        st.tuples(
            st.integers(3, 10),
            st.integers(1, 4),
            st.none() | st.booleans() | st.floats(-1e300, 1e300) | st.text("019 ,.-^ae/[#\n", max_size=6),
        ),
        max_size=6,
    )
)
def test_a_damaged_sheet_gives_changes_or_a_clear_error(one_sheet, two_files, edits):
    book = openpyxl.load_workbook(one_sheet)
    for row, column, value in edits:
        book[SURCHARGE].cell(row, column).value = value
    book.save(path := one_sheet.with_name("damaged.xlsx"))
    try:
        incoming = WorkbookImport(OpenFolder(path.parent, two_files, False), path)
    except CouplewiseError as error:
        assert all(line.startswith(f"Sheet '{SURCHARGE}'") for line in str(error).split("\n"))
    else:
        assert (incoming.texts != two_files) == bool(incoming.changed)
