import csv

import openpyxl
import pytest

import couplewise
from couplewise.loading import load_rules
from couplewise.loading.stock_list import StockList
from policy.policies import DUTY, inspected, under

FLEX = ("desch-flex", "D 90", "natural rubber")


def read(path, **named):
    return StockList(path, path.name, load_rules(), named)


def listed(tmp_path, text, **named):
    (tmp_path / "stock.csv").write_text(text, encoding="utf-8")
    return read(tmp_path / "stock.csv", **named)


def recommended(rules, **inputs):
    return couplewise.select(DUTY | inputs, rules=rules, engine="builtin").recommended[0]


def test_a_larger_size_in_stock_stands_in_and_passes_its_check(tmp_path):
    rules = under(tmp_path, stock="Size\nD 60\nD 90\nD 110\n")
    one = recommended(rules)
    assert (one.family, one.size) == ("desch-flex", "D 90")
    assert "D 70 would do too, but is not in stock." in one.reasons
    assert couplewise.check(DUTY, size="D 90", rules=rules).results[0].verdict == "pass"
    assert recommended(rules, load_class="S", starts_per_hour=50).size == "D 110"  # 3.25 × 191 Nm


def test_a_size_in_stock_must_be_safe_under_every_reading(tmp_path):
    rules = under(tmp_path, stock="Size\nD 80\nD 100\n")
    assert recommended(rules, load_class="").size == "D 100"  # 2.5 × 191 Nm is too much for D 80


@pytest.mark.parametrize(
    ("stock", "inputs"),
    [
        ("Size\nD 120\n", {}),  # 1330 Nm is over four times D 70's 250
        ("Size\nD 110\n", {"speed": 3000, "power": 60}),  # too fast for it
        ("Size\nD 90\n", {"temperature": 60}),  # the rubber one is in stock, and this needs neoprene
        ("Size,Qty\nD 90,0\n", {}),
    ],
)
def test_where_nothing_in_stock_suits_the_smallest_is_still_offered(tmp_path, stock, inputs):
    rules = under(tmp_path, stock=stock)
    selection = couplewise.select(DUTY | inputs, families="desch-flex", rules=rules, engine="builtin")
    assert selection.recommended[0].size == "D 70"
    assert "Nothing in stock suits, so it has to be ordered." in selection.recommended[0].reasons


def test_the_cheaper_of_two_in_stock_is_recommended(tmp_path):
    for flex, tyreflex, family in ((90, 120, "desch-flex"), (120, 90, "renold-tyreflex")):
        rules = under(
            tmp_path, stock=f"Size,Price (EUR)\nD 70,{flex}\nTY70,{tyreflex}\n", beside=("renold-tyreflex",)
        )
        one = recommended(rules, renold_class="steady", starts_per_hour=0, hours_per_day=8)
        assert one.family == family
        assert any("costs more: 120.00 EUR against 90.00 EUR" in reason for reason in one.reasons)


def test_the_order_list_is_priced(cli, tmp_path, monkeypatch):
    rules = under(tmp_path, stock="Size,Qty,Price\nD 70,1,99.5\n")
    monkeypatch.setattr("couplewise.loading._shipped", lambda: rules)
    header = "tag,power,speed,load_class,shaft_driver,shaft_driven,quantity"
    (tmp_path / "drives.csv").write_text(f"{header}\nA,30,1500,G,38,38,3\nB,200,1500,G,80,80,1\n")
    order = tmp_path / "order.csv"
    outcome = cli("batch", tmp_path / "drives.csv", "--family", "desch-flex", "--order-list", order)
    assert "Total: 298.50 for 3 of the 4 couplings." in outcome.out
    rows = [
        row for row in csv.DictReader(order.read_text("utf-8-sig").splitlines()) if row["item"] == "coupling"
    ]
    assert [(row["size"], row["to buy"], row["price"]) for row in rows] == [
        ("D 70", "2", "298.5"),
        ("D 120", "1", ""),
    ]


def test_a_stores_own_export_is_read(tmp_path):
    stock = listed(
        tmp_path,
        "Coupling stock, main store\n\n"
        "Item;Part no;Description;Min stock;Qty on hand;Total value;Unit price\n"
        "5;40-001;Lovejoy L-095;1;3 pcs;124,50;41,50 €\n"
        "7;40-002;Coupling HRC 150 complete;1;2;224;112\n"
        "Grid couplings\n"
        "9;40-003;1070T;0;;0;1.250\n"
        "14;40-004;ROTEX GS 38 92 ShA;0;1;0;POA\n"
        "19;40-005;l095;0;2;0;39\n"
        ";;Total;;8;348,50;\n",
    )
    assert (stock.findings, stock.currency) == ([], "EUR")
    assert stock.items == {
        ("lovejoy-jaw", "L095", "NBR"): (5, 41.5),
        ("desch-hrc", "150", "standard"): (2, 112),
        ("falk-steelflex", "1070T10", "steel grid"): (0, 1250),
        ("rotex-gs", "38", "92 ShA"): (1, None),
    }


def test_a_workbook_with_a_sheet_for_each_maker_is_read(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    for row in (
        ["Hersteller", "Baureihe", "Größe", "Bestand"],
        ["DESCH", "Flex", 90, "ja"],
        ["DESCH", "HRC", 90, 4],
    ):
        (book["DESCH"] if "DESCH" in book else book.create_sheet("DESCH")).append(row)
    book.save(tmp_path / "stock.xlsx")
    assert read(tmp_path / "stock.xlsx").items == {
        FLEX: (None, None),
        ("desch-hrc", "90", "standard"): (4, None),
    }


@pytest.mark.parametrize(
    ("row", "words", "item"),
    [
        ("Spider L-095,,3,6", "not a whole coupling", None),
        ("D 90,spare tyre,3,6", "is a part", None),
        ("90,,3,6", "may be", None),
        ("D 90,,3,41,50", "more cells than the header", None),
        ("D 90,,few,6", "counts as not in stock", (0, 6)),
        ('D 90,,3,"1,250"', "could be 1.25 or 1250", (3, None)),
    ],
)
def test_a_doubtful_row_is_warned_of_and_never_guessed(tmp_path, row, words, item):
    stock = listed(tmp_path, f"Size,Description,Qty,Price\nD 40,,1,5\n{row}\n")
    (finding,) = stock.findings
    assert (finding.place.file, finding.line, finding.severity) == ("stock.csv", 3, "warning")
    assert words in finding.message
    assert list(stock.items.values())[1:] == [item] * bool(item)


def test_a_list_without_a_header_is_refused(tmp_path):
    (finding,) = inspected(tmp_path, [], stock="D 90,3\nD 100,1\n")[1]
    assert finding.severity == "error" and "a header such as Size" in finding.message
