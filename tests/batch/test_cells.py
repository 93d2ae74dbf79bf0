"""Cells as plants fill them in."""

import openpyxl
import pytest

from batch.lists import read

HP = 0.74569987


def drive_with(save, **cells):
    cells = {"Motor kW": "15", "Motor RPM": "1460"} | {
        key.replace("_", " "): cell for key, cell in cells.items()
    }
    (drive,) = read(save({"List": [list(cells), list(cells.values())]}))
    return drive


@pytest.mark.parametrize(
    ("cells", "values", "is_doubted"),
    [
        ({"Motor_kW": "2 x 15"}, {"power": 15}, True),
        ({"Motor_kW": "15kW x 2"}, {"power": 15}, True),
        ({"Motor_kW": "4 x 3"}, {"power": 4}, True),
        ({"Motor_kW": "4/15"}, {"power": 15}, True),
        ({"Motor_kW": "15+2.2"}, {"power": 15}, True),
        ({"Motor_kW": "approx. 15"}, {"power": 15}, True),
        ({"Motor_kW": "(2) 3/4 HP"}, {"power": 0.75 * HP}, True),
        ({"Motor_kW": "(2) 3/4"}, {"power": 4}, True),
        ({"Motor_kW": "2 nos. of 15 kW"}, {"power": 15}, True),
        ({"Motor_kW": "2 Nos. x 37"}, {"power": 37}, True),
        ({"Motor_kW": "2x15+1x7.5"}, {"power": 15}, True),
        ({"Motor_kW": "2 x 15 = 30"}, {"power": 15}, True),
        ({"Motor_kW": "45 (1W+1S)"}, {"power": 45}, True),
        ({"Motor_kW": "22 kW induction motor"}, {"power": 22}, True),
        ({"Motor_kW": "HP 20", "Motor_RPM": "1440 +/- 5%"}, {"power": 20 * HP, "speed": 1440}, True),
        ({"Motor_RPM": "1,460 rpm (4 pole)"}, {"speed": 1460, "speed_max": None}, False),
        ({"Motor_RPM": "6P"}, {"speed": None, "poles": 6}, False),
        ({"Motor_RPM": "1410/47"}, {"speed": 1410, "output_speed": 47}, True),
        ({"Motor_RPM": "NULL", "Pole/RPM": "4/1760"}, {"speed": 1760, "poles": 4}, False),
        ({"Motor_RPM": None, "Pole/RPM": "1750(4P)"}, {"speed": 1750}, False),
        ({"Motor_kW": None, "Motor_(kW_x_P)": "11 x 4"}, {"power": 11, "poles": 4}, False),
        ({"Motor_kW": None, "HP/RPM/Volts": "20/1450/460"}, {"power": 20 * HP, "speed": 1450}, False),
        ({"Motor_kW": None, "kW_at_40%_CDF": 13}, {"power": 13}, False),
        ({"Motor_kW": "plate is gone", "Actual_P_(kW)": 13}, {"power": 13}, True),
        ({"Actual_P_(kW)": "Stand by"}, {"power": 15}, False),
        ({"Coupling_type": "Geared"}, {"gearmotor": None}, False),
        ({"Motor_kW": "3 @ 5"}, {"power": 5}, True),
        ({"Motor_kW": "18. 5"}, {"power": 18.5}, False),
        ({"Motor_kW": "1.1 (min.)"}, {"power": 1.1}, True),
        ({"Motor_kW": "<22"}, {"power": 22}, True),
        ({"Motor_kW": "[110]", "Motor_RPM": "1450 TBC"}, {"power": 110, "speed": 1450}, True),
        ({"Motor_kW": "30 / fan", "Motor_RPM": "890 CPM"}, {"power": 30, "speed": 890}, False),
        ({"Motor_kW": None, "HP/kW": "3/4 HP"}, {"power": 0.75 * HP}, False),
        ({"Motor_kW": None, "kW/HP": "-/20"}, {"power": 20 * HP}, False),
        ({"Motor_kW": None, "Power_(kW)": 14, "Installed_kW": 15}, {"power": 15}, False),
        ({"Motor_kW": None, "Qty": 2, "Power_(kW)": 14, "Installed_kW": 28}, {"power": 14}, False),
        ({"Motor_kW": "15 (standby)"}, {"power": 15}, False),
        ({"Motor_kW": "22 kW, 415 V"}, {"power": 22}, False),
        ({"Motor_RPM": "1470 @ 50Hz"}, {"speed": 1470}, False),
        ({"Motor_kW": "11 (15 HP)"}, {"power": 15 * HP}, False),
        ({"Motor_kW": "90", "HP": "125"}, {"power": 125 * HP}, False),
        ({"Motor_kW": "160", "HP": "200"}, {"power": 160}, False),
        ({"Motor_kW": "15", "HP": "200"}, {"power": 200 * HP}, True),
        ({"Absorbed_kW": "11"}, {"power": 15}, False),
        ({"Absorbed_kW": "40"}, {"power": 15}, True),
        ({"Motor_kW": None, "Absorbed_kW": "11"}, {"power": 11}, True),
        ({"Qty": "3", "Total_kW": "45"}, {"power": 15}, False),
        ({"Motor_RPM": "1,750 rpm"}, {"speed": 1750}, False),
        ({"Motor_RPM": "1.450"}, {"speed": 1450}, False),
        ({"Motor_RPM": 1.45}, {"speed": 1.45}, True),
        ({"Motor_RPM": "1450 (syn 1500)"}, {"speed": 1450}, False),
        (
            {"Motor_RPM": "2900/1450"},
            {"speed": 1450, "speed_max": 2900, "torque_law": "constant_power"},
            True,
        ),
        ({"Motor_RPM": "300-1500"}, {"speed": 1500, "speed_min": 300}, True),
        ({"Pump_speed": "1450"}, {"speed": 1460, "output_speed": None}, False),
        ({"Pump_speed": "730"}, {"speed": 1460, "output_speed": 730}, False),
        (
            {"Fan_RPM": 730, "Drive": "BELT"},
            {"speed": 1460, "speed_min": 730, "torque_law": "constant_power", "output_speed": None},
            True,
        ),
        ({"Fan_RPM": 1900, "Remarks": "belt driven"}, {"speed": 1460, "speed_max": 1900}, True),
        ({"Drum_RPM": 40, "Drive": "V-belt"}, {"speed": 1460, "output_speed": 40}, False),
        ({"Motor_RPM": "-", "Pump_speed": "730"}, {"speed": 730, "output_speed": None}, False),
        ({"Motor_RPM": "TBA", "Poles": "4P"}, {"speed": None, "poles": 4}, False),
        ({"Gear_ratio": "i=20"}, {"ratio": 20}, False),
        ({"Gear_ratio": "1:20"}, {"ratio": 20}, True),
        ({"Frame": "D315M"}, {"motor_frame": "315 M"}, False),
        ({"Frame": "M3BP 180MLA 4"}, {"motor_frame": "180"}, False),
        ({"Frame": "256TC"}, {"motor_frame": "256T"}, False),
        ({"Frame": "286TZ"}, {"motor_frame": "other"}, False),
        ({"Driver": "VFD"}, {"driver": "electric_motor", "starting": "inverter"}, False),
        ({"Driver": "4 cylinder diesel"}, {"driver": "piston_engine", "cylinders": 4}, False),
        ({"Peak_torque": "2000 kg-cm"}, {"peak_torque": 196.133}, False),
        ({"Zone": 0}, {"atex": True}, False),
        ({"Zone": "Safe area"}, {"atex": False}, False),
        ({"ATEX": "no", "Remarks": "Ex d IIB T4"}, {"atex": True}, True),
        ({"Remarks": "non-Ex, no VFD"}, {"atex": None, "starting": None}, False),
        ({"Remarks": "geared, reversing"}, {"gearmotor": True, "reversing": True}, False),
        ({"Remarks": "with brake"}, {"brake_torque": None}, True),
        ({"Mounting": "V1"}, {"vertical": None}, True),
        ({"Vertical": "Y"}, {"vertical": True}, False),
        ({"Brake": "Y"}, {"brake_torque": None}, True),
        ({"Site_ambient": "-10 to 45"}, {"temperature": 45}, True),
        ({"Site_ambient": "TBC"}, {"temperature": None}, True),
        ({"Temprature": "60"}, {"temperature": None}, True),
        ({"Starting_torque_%": "280"}, {"peak_torque": None}, True),
    ],
)
def test_a_cell_is_read_or_becomes_a_point_to_confirm(save, cells, values, is_doubted):
    drive = drive_with(save, **cells)
    assert {key: drive.application.values.get(key) for key in values} == pytest.approx(values)
    assert (bool(drive.confirm), drive.problems) == (is_doubted, [])


@pytest.mark.parametrize(
    "cell",
    ["15 (kVA)", "15 A", "P3", "415 V", "fifteen", "> 22", "above 22 kW", "was 30 now 22 kW", "Note 3"],
)
def test_what_is_no_power_is_not_read_as_one(save, cell):
    drives = read(save(f"Motor kW,rpm\n4,1450\n{cell},1450"))
    assert "power" not in drives[1].application.values and drives[1].problems


def test_two_figures_in_a_cell_and_a_column_of_units(save):
    pairs = read(save("HP (kW),rpm\n20 (15),1450\n20,1450"))
    assert [drive.application.values["power"] for drive in pairs] == [15, 20]
    by_unit = read(save("Rating,Unit,rpm\n20,kW,1450\n20,HP,1450"))
    assert [drive.application.values["power"] for drive in by_unit] == pytest.approx([20, 20 * HP])


def test_figures_among_the_words_of_a_description(save):
    rows = [
        "Raw water pump, 15 kW, 1460 rpm, 400 V",
        "Fan 2 with 1 1/2 HP motor 1,750 RPM",
        "Mill 1 200kW/990rpm",
    ]
    drives = read(save({"List": [["Item", "Description"], *enumerate(rows, 1)]}))
    duties = [(drive.application.values["power"], drive.application.values["speed"]) for drive in drives]
    assert duties == [(15, 1460), (pytest.approx(1.5 * HP), 1750), (1200, 990)]
    assert [bool(drive.confirm) for drive in drives] == [False, False, True]


def test_an_electrical_feeder_is_no_machine(save):
    drives = read(save("Description,Load type,kW,rpm\nFan,Motor,4,1450\nCrusher,Feeder,90,985"))
    assert [drive.application.values["machine"] for drive in drives] == ["fan", "crusher"]


@pytest.mark.parametrize(
    ("cells", "quantity"),
    [
        ({"Qty": "2W+1S"}, 3),
        ({"Qty": "3 (2+1)"}, 3),
        ({"Qty_working": 2, "Qty_standby": 1}, 3),
        ({"Qty": "2 Nos", "Motor_kW": "2 x 15"}, 2),
        ({"Qty": 3, "Motor_kW": "2 x 15"}, 6),
    ],
)
def test_quantities(save, cells, quantity):
    assert drive_with(save, **cells).quantity == quantity


def test_headings_totals_and_other_loads_are_no_drives(save):
    rows = [
        "A,PUMPS,,",
        "1,Total drain pump,4,1450",
        "2,-do-,5.5,1450",
        ",Sub-total pumps,9.5,",
        "3,Lighting,4,-",
        "4,Sump pump,,",
    ]
    drives = read(save("\n".join(["No.,Description,kW,rpm", *rows])))
    assert [bool(drive.no_drive) for drive in drives] == [True, False, False, True, True, False]
    assert drives[2].label == "Total drain pump"


def test_a_heading_with_a_demand_is_a_point_to_confirm_under_it(save):
    drives = read(save("Service,kW,rpm\nTANK FARM (ZONE 1),,\nPump,4,1450\nWORKSHOP,,\nFan,4,1450"))
    assert ["atex" in "".join(drive.confirm) for drive in drives] == [False, True, False, False]


def test_what_cannot_be_read_does_not_cost_the_row(batch):
    header = "machine,kW,rpm,Frame,Driver,Existing coupling,shaft_driver,shaft_driven\n"
    run = batch(header + "gizmo,75,1500,X7,,Acme 9,60,60\nmixer,75,1500,280S,turbine,,60,60")
    # The heaviest class takes 2.5 × 477.5 Nm.
    assert (run.rows[0]["status"], run.rows[0]["size"], run.rows[0]["safe_size"]) == (
        "needs_input",
        "",
        "D 120",
    )
    assert "'Acme 9' cannot be checked" in run.rows[0]["notes"]
    assert run.rows[1]["safe_size"] and "motor_frame=280S is not used" in run.rows[1]["confirm"]


def test_a_doubt_makes_a_selected_size_provisional(batch):
    header = "Motor kW,speed,machine,driver,starts,temperature,shaft_driver,shaft_driven\n"
    run = batch(header + "".join(f"{kw},1500,mixer,electric,5,25,60,60\n" for kw in ("75", "~75")))
    assert run.column("status") == ["selected", "provisional"]


@pytest.mark.parametrize(
    ("header", "cell", "required"),
    [
        ("service_factor", 1, 835.625),
        ("load_class", "G", 835.625),
        ("starts", 50, 1193.75),
        ("service_factor", 3, 1432.5),
    ],
)
def test_a_hidden_column_counts_only_where_it_makes_no_size_smaller(batch, tmp_path, header, cell, required):
    book = openpyxl.Workbook()
    for row in (["power", "speed", "machine", header], [75, 1500, "mixer", cell], [75, 1500, "mixer", None]):
        book.active.append(row)
    book.active.column_dimensions["D"].hidden = book.active.column_dimensions["B"].hidden = True
    book.active.row_dimensions[3].hidden = True
    book.save(path := tmp_path / "hidden.xlsx")
    run = batch(path.read_bytes())
    assert list(map(float, run.column("required_torque_nm"))) == [required, 835.625]  # 477.5 Nm × 1.75
    assert f"Hidden columns: B ('speed') and D ('{header}')" in run.err
    assert "Hidden in the workbook, and read like the others: row 3" in run.err
