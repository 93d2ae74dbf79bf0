"""The drive in most of these is DESCH's worked example: 477.5 Nm × 2.5 = 1193.75 Nm, size D 120."""

import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.batch.headers import Headers
from couplewise.loading import load_rules

HEADER, MIXER = "tag,power,speed,machine,starts\n", "M1,75,1500,mixer,50\n"
CELLS = [["tag", "power", "speed", "machine", "starts"], ["M1", 75, 1500, "mixer", 50]]


def answers(run):
    return [(row["tag"], row["size"], row["required_torque_nm"]) for row in run.rows]


@pytest.mark.parametrize(
    ("key", "unit", "headers"),
    [
        ("power", "", ["POWER", "Leistung", "moc silnika", "Power:", "Power *", "Leistung / Power"]),
        (
            "power",
            "kW",
            ["Moc (kW)", "Leistung in kW", "Moc w kW", "power_kw", "Power\n[kW]", "P [kW]", "KW"],
        ),
        ("power", "hp", ["Power [hp]", "Power, HP", "Power P (hp)", "Power/hp", "Power (in hp)", "HP"]),
        ("power", "PS", ["Moc [KM]"]),
        ("speed", "rpm", ["Drehzahl 1/min", "Drehzahl [min⁻¹]", "n [1/min]", "Obroty obr/min", "RPM"]),
        ("shaft_driver", "in", ["Driver shaft in", "Driver shaft [in]", 'Driver shaft ["]', "Motor shaft ″"]),
        ("shaft_driven", "mm", ["Driven shaft Ø [mm]", "Driven shaft diameter in mm", "d2 [mm]"]),
        ("temperature", "°F", ["Temp. °F", "Ambient temperature (deg F)"]),
        ("offset_angular", "arcmin", ["Angular offset [']"]),
        ("starts_per_hour", "", ["Starts/h", "Anläufe pro Stunde"]),
        ("service_factor", "", ["Service factor [-]"]),
        ("load_class", "", ["Load class (G/M/S)"]),
        ("atex", "", ["ATEX (y/n)", "Explosive atmosphere (ATEX)"]),
        ("coupling.rated_torque", "kNm", ["coupling.rated_torque [kNm]"]),
        ("installed_size", "", ["Installed size", "Kupplungsgroesse", "Rozmiar sprzęgła"]),
        ("", "", ["Power factor", "Machine no", "Driver [kW]", "Starts/day", "P", "W", "km", "mm", "Size"]),
    ],
)
def test_headers(key, unit, headers):
    columns = [Headers(load_rules()).column(0, header) for header in headers]
    assert [(c.header, c.key, c.unit, c.fault) for c in columns] == [
        (c.header, key, unit, "") for c in columns
    ]


@pytest.mark.parametrize(
    "content",
    [
        "Plant 2, hall B\n\n" + HEADER + ",,,,\n" + MIXER + HEADER,
        "KENNZEICHEN;Leistung [kW];Drehzahl;Maschine;Anläufe\r\nM1;75,0;1.500;Mischer;50;;\r\n".encode(
            "cp1252"
        ),
        "Oznaczenie;Moc (kW);Prędkość;Maszyna;Rozruchy\nM1;75;1 500;mieszalnik;50\n".encode("cp1250"),
        (HEADER + MIXER).replace(",", "\t").encode("utf-16"),
        ("\ufeff" + HEADER + 'M1,75.0,"1,500",mixer,50'),
        HEADER + ",[W],1/min,,-\nM1,75000,1500,mixer,50\n",
        "tag,power [kW],speed [rpm],machine,starts\n,-,rpm,,-\n" + MIXER,
        "tag,power,speed,machine,starts,cylinders,oil\nM1,75,1500,mixer,50,–,n/a\n",
        {"Cover": [["Plant 2"], ["Temperature", 40]], "Empty": [], "List": [[], ["Drives"], *CELLS]},
        {"List": [[None, *row] for row in CELLS]},
    ],
)
def test_a_list_as_people_save_it(batch, content):
    run = batch(content)
    assert (run.status, answers(run), run.err) == (0, [("M1", "D 120", "1193.75")], "")


def test_the_order_of_columns_does_not_show(batch):
    turned = batch("starts,machine,speed,power,tag\n50,mixer,1500,75,M1")
    assert list(turned.rows[0].items()) == list(batch(HEADER + MIXER).rows[0].items())


def test_the_unit_of_a_header_is_for_bare_numbers(batch):
    run = batch("tag,Power [hp],speed,machine\nA,100,1500,mixer\nB,75 kW,1500,mixer")
    assert list(map(float, run.column("power [kW]"))) == pytest.approx([74.56999, 75])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,7,5,1500,mixer,50", "a decimal comma may have split a number"),
        ("B,7,5,1500,mixer,", "a decimal comma may have split a number"),
        ("B,1.500,1500,mixer,50", "power: '1.500' could be 1.5 or 1500"),
        ("B,75 Nm,1500,mixer,50", "power: '75 Nm' has a unit of torque"),
        ("B,#DIV/0!,1500,mixer,50", "is not a number"),
        ("B,NaN,1500,mixer,50", "is not a number"),
        ("B,about 75,1500,mixer,50", "is not a number"),
        ("B,75,1500,mixer,(10)", "'(10)' is not a number"),
        ("B,75,1500,mixer,10-", "'10-' is not a single number"),
    ],
)
def test_a_bad_row_is_invalid_and_the_others_go_on(batch, row, cause):
    run = batch(f"{HEADER}{MIXER}\n{row}\n{MIXER}")
    assert (run.status, run.column("tag"), run.column("size")) == (
        1,
        ["M1", "B", "M1"],
        ["D 120", "", "D 120"],
    )
    assert run.rows[1]["status"] == "invalid"
    assert run.rows[1]["message"].startswith("Row 4: ")
    assert cause in run.rows[1]["message"]


def test_numeric_cells_do_not_settle_a_number_typed_as_text(batch):
    run = batch({"List": [CELLS[0], ["A", "1,500", 1480.5, "mixer"]]})
    assert "could be 1.5 or 1500" in run.rows[0]["message"]


def test_a_date_is_refused_as_an_input_and_kept_otherwise(batch):
    day = datetime.date(2024, 5, 7)
    run = batch({"List": [[*CELLS[0], "Checked"], ["A", day, 1500, "mixer", 50, day]]})
    assert "power: the cell holds the date" in run.rows[0]["message"]
    assert run.rows[0]["Checked"].startswith("2024-05-07")


def test_a_total_is_no_drive_but_a_drive_may_be_called_total(batch):
    run = batch(HEADER + "Total,75,1500,mixer,50\nSumme:,75,1500,,50\n")
    assert (run.status, run.column("size")) == (0, ["D 120", ""])
    assert run.rows[1]["message"] == "Row 3 is a total, not a drive."


def test_a_line_of_text_under_the_list_is_kept(batch):
    run = batch(f"note,{HEADER},{MIXER}From the survey\n")
    assert (run.rows[1]["status"], run.rows[1]["note"]) == ("not_applicable", "From the survey")


def test_two_columns_for_one_input_must_agree(batch):
    run = batch(
        "tag,Power [kW],Power [hp],speed,machine\nA,75,100,1500,mixer\nB,,10,1500,mixer\nC,75,10,1500,mixer"
    )
    assert [round(float(power), 2) for power in run.column("power [kW]")[:2]] == [75, 7.46]
    assert "'10' disagrees with the column 'Power [kW]'" in run.rows[2]["message"]
    assert "each give power" in run.err


def test_other_columns_are_carried_through_and_named_once(batch):
    header = "Tag,Bezeichnung,power,speed,Speed [m/s],machine,Temprature [°C],Status,status,\n"
    run = batch(header + "M1,Mixer 1,75,1500,2.5,mixer,60,old,new,spare\n")
    carried = {"Bezeichnung": "Mixer 1", "Speed [m/s]": "2.5", "Temprature [°C]": "60", "column J": "spare"}
    assert run.rows[0].items() >= {**carried, "Status (list)": "old", "status (list 2)": "new"}.items()
    assert (run.rows[0]["tag"], run.rows[0]["status"]) == ("M1", "provisional")
    assert [run.err.count(header) for header in carried] == [0, 1, 1, 1]  # the first is the description
    assert "Column G: Did you mean 'temperature'?" in run.err


def test_another_list_in_the_workbook_is_pointed_out(batch):
    book = {"Hall A": CELLS, "Hall B": [CELLS[0], ["M2", 75, 1500, "mixer", 50]]}
    warning = (
        "Only the sheet 'Hall A' was read, not 'Hall B' (1 drive). To size another, name it with --sheet"
    )
    assert warning in batch(book).err
    assert batch(book, "--sheet", "hall b").column("tag") == ["M2"]


def test_a_second_header_holds_for_the_rows_under_it(batch):
    second = "HV MOTORS\nTag no,Volts,Motor RPM,Power [W],machine,starts\nM2,6600,1500,75000,mixer,50\n"
    run = batch(HEADER + MIXER + second + HEADER + MIXER)
    assert [answer for answer in answers(run) if answer[1]] == [
        (tag, "D 120", "1193.75") for tag in ("M1", "M2", "M1")
    ]
    assert (run.rows[2]["Volts"], run.status) == ("6600", 0)
    assert "Another header starts in row 4" in run.err


def test_drives_above_the_header_are_pointed_out(batch):
    assert "The header is taken to be row 2" in batch(MIXER + HEADER + MIXER).err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("tag,powr,sped\nA,1,2", "Column B: Did you mean 'power'?"),
        (MIXER, "no header row names an input"),
        (HEADER, "there is no drive under the header"),
        ("", "the file is empty"),
        (HEADER + "M\0,75", "not a text file"),
        ((HEADER + "Süd,75\n").encode() + b"\xff", "drives.csv:3: the file holds bytes that are not utf-8"),
    ],
)
def test_a_list_that_cannot_be_read_gives_no_output(batch, content, cause):
    run = batch(content)
    assert (run.status, run.rows) == (2, [])
    assert "drives.csv" in run.err
    assert cause in run.err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            "tag,Power [Nm],speed\nA,1,2",
            "Column B, 'Power [Nm]', is only carried through: 'Nm' is a unit of torque",
        ),
        ("tag,Power [kVA],speed\nA,1,2", "'kVA' is no known unit"),
        ("tag,Power %,speed\nA,1,2", "'%' is no known unit"),
        ("tag,power,speed\n,kW,Hz\nA,1,2", "'Hz' is a unit of frequency"),
        ("tag,power [kW],speed\n,hp,rpm\nA,1,2", "it names both hp and kW"),
    ],
)
def test_a_column_with_the_wrong_unit_is_not_read_and_the_row_asks(batch, content, cause):
    run = batch(content)
    assert (run.status, run.column("status"), run.column("safe_size")) == (1, ["needs_input"], [""])
    assert cause in run.err


@pytest.mark.parametrize("name", ["first.csv", "first.xlsx"])
def test_results_are_not_taken_for_a_list(cli, save, tmp_path, name):
    cli("batch", save(HEADER + MIXER), "-o", tmp_path / name)
    outcome = cli("batch", tmp_path / name)
    assert outcome.status == 2
    assert "this file holds results" in outcome.err


def test_an_input_that_a_user_adds_gets_its_column(batch, folder):
    folder.write("facts/mine.yaml", "format: 1\ninputs:\n  gap: {title: Gap, group: Fit, unit: mm}\n")
    run = batch("power,speed,machine,Gap [in]\n75,1500,mixer,2", "--rules", folder)
    assert run.column("gap [mm]") == ["50.8"]


@settings(max_examples=60)
@given(
    start=st.integers(0, 90), length=st.integers(0, 6), damage=st.text(',;"\n\r[]()/%°=-.0 kWé\t', max_size=6)
)
def test_a_damaged_list_gives_rows_or_a_refusal(batch, start, length, damage):
    text = "tag,power [kW],speed,machine,installed_family,installed_size\nA,75,1500,mixer,desch-flex,D 110\n"
    run = batch(text[:start] + damage + text[start + length :])
    assert (run.status == 2 and "drives.csv" in run.err) or (run.status < 2 and run.rows)
