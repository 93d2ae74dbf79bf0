"""Lists that are laid out in other ways than one row to a drive under a plain header."""

import pytest

from batch.lists import read, read_as


def duties(path, *keys):
    keys = keys or ("power", "speed")
    return [tuple(map(drive.application.values.get, keys)) for drive in read(path) if not drive.no_drive]


def test_a_drive_to_a_column(save):
    path = save(
        "Design details\nParticulars,Unit,ID fan,Ball mill\nFlow,m3/h,9000,-\nMotor rating,kW,55,340\nSpeed,rpm,740,985"
    )
    assert duties(path, "machine", "power", "speed") == [
        ("induced draught fan", 55, 740),
        ("ball mill", 340, 985),
    ]


def test_tables_side_by_side_are_not_mixed(save):
    path = save(
        "No,Equipment,kW,rpm,,No,Equipment,kW,rpm\n1,Crusher,90,985,,3,Fan,110,1480\n2,Pump,4,2900,,,,,"
    )
    assert duties(path, "machine", "power", "speed") == [
        ("crusher", 90, 985),
        ("pump", 4, 2900),
        ("fan", 110, 1480),
    ]
    assert [drive.row for drive in read(path)] == [2, 3, 1002]


def test_a_list_without_a_header_keeps_its_first_row(save):
    path = save("P-1;Pumpe;22 kW;1465 1/min\nV-2;Ventilator;7,5 kW;1450 1/min")
    assert duties(path) == [(22, 1465), (7.5, 1450)]


def test_broken_lines_are_joined_and_the_foot_of_a_page_is_no_drive(save):
    rows = ["1,Cooling tower,15,1460", ",pump,,", "Audit report,,Page 3 of 9,", "2,Crusher,90,985", ",Pump,,"]
    path = save("\n".join(["No.,Equipment,kW,rpm", *rows]))
    assert duties(path, "description", "power") == [
        ("Cooling tower pump", 15),
        ("Crusher", 90),
        ("Pump", None),
    ]


@pytest.mark.parametrize(
    ("rows", "power"),
    [
        ([["1,200", 990], [315, 1480]], 1200),
        ([["1.200", "1.480"], [4, 990]], 1200),
        ([["1,200", 990], ["0,750", 1480], [315, 1480]], 1.2),
        ([["1,200", 990], [4, 1480]], None),
    ],
)
def test_other_cells_settle_a_thousands_mark(save, rows, power):
    assert duties(save({"List": [["Motor kW", "rpm"], *rows]}))[0][0] == power


def test_speeds_that_a_spreadsheet_took_for_fractions(save):
    def speeds(*cells):
        return [speed for _, speed in duties(save({"List": [["kW", "rpm"], *([4, cell] for cell in cells)]}))]

    assert speeds(1.475, 2.92, 1.44, 970) == [1475, 2920, 1440, 970]
    assert speeds(1.45, 2.9, 1.75, 1480) == [1.45, 2.9, 1.75, 1480]  # kilns beside a pump


def test_the_poles_of_breakers_are_not_the_motors(save):
    assert read_as(save("Load,HP,Poles\nPump,10,3\nFan,5,3\nMixer,1,2"))["Poles"] == ""


def test_the_unit_may_come_before_its_figure(save):
    path = save(
        'Item,Motor details\n1,"CGL, KW-160, RPM-1485"\n2,kW = 45; rpm = 980\n3,11kw-1450rpm\n4,HP-1 pump 990 rpm'
    )
    assert duties(path) == [(160, 1485), (45, 980), (11, 1450), (None, 990)]


@pytest.mark.parametrize(
    ("header", "rows", "machines"),
    [
        ("Fan type,Drive", ["Roof,BELT", "Axial,DIRECT"], ["fan", "axial fan"]),
        (
            "Service,Type",
            ["Crusher,Belt", "Air compressor,Screw", "Oil,Pump"],
            ["crusher", "screw compressor", "pump"],
        ),
        ("Pump type", ["Screw", "Agitator"], ["screw pump", "agitator"]),
        ("Motor location", ["Crusher", "Fan", "Agitator", "Pump"], ["crusher", "fan", "agitator", "pump"]),
        ("Location", ["Crusher", "Crusher", "Pump", "Pump"], [None] * 4),
    ],
)
def test_which_words_name_the_machine(save, header, rows, machines):
    path = save("\n".join([f"{header},kW,rpm", *(f"{row},4,1450" for row in rows)]))
    assert [machine for (machine,) in duties(path, "machine")] == machines


def test_the_only_column_in_kw_or_rpm_is_read_with_a_point_to_confirm(save):
    (drive,) = read(save("Equipment,Motor kW (415 V supply),Max RPM\nFan,15,1460"))
    assert (drive.application.values["power"], drive.application.values["speed"]) == (15, 1460)
    assert len(drive.confirm) == 2
    assert read_as(save("Equipment,Heater kW,Critical rpm\nFan,15,1460")) == {
        "Equipment": "description",
        "Heater kW": "",
        "Critical rpm": "",
    }


def test_a_bare_figure_under_several_units_is_taken_in_the_larger(save):
    assert duties(save("Load (HP or kW or kVA),rpm\n15,1460")) == [(15, 1460)]


def test_a_data_sheet_says_whose_speed_each_is(save):
    rows = [
        "Sl.,Description,Units,Blower",
        "A,BLOWER,,",
        "1,Speed,rpm,1100",
        "B,MOTOR,,",
        "1,Rating,kW,30",
        "2,Speed,rpm,1470",
    ]
    assert duties(save("\n".join(rows)), "power", "speed", "output_speed") == [(30, 1470, 1100)]


def test_figures_in_a_stock_list(save):
    texts = ["Motor 690V 1 250 kW 993 rpm", "MOTOR,FR 132,5.5KW,1440RPM", ".5 kW 1140 RPM"]
    assert duties(save({"List": [["Item", "Title"], *enumerate(texts, 1)]})) == [
        (1250, 993),
        (5.5, 1440),
        (0.5, 1140),
    ]


def test_a_row_of_two_drives_is_not_read_as_the_lighter(save):
    path = save({"List": [["Drive", "kW", "rpm"], ["Cone crusher\nLube pump", "220\n4", "1485\n1440"]]})
    assert duties(path, "machine", "power", "speed") == [(None, 220, 1440)]
