"""Cells that could be read toward a smaller size, and figures among a tender's words."""

import pytest

from batch.lists import read, read_as

HP = 0.74569987


def tender(save, *texts):
    return read(save({"List": [["Item", "Description"], *enumerate(texts, 1)]}))


def test_a_digit_before_a_figure_is_taken_toward_the_larger_size(save):
    expected = {
        "Mill 1 200kW, 990 rpm": (1200, 990, True),
        "Pump SCDdm 134u 1 250 kW, 6 kV, 1 485 obr/min": (1250, 1485, True),
        "Blower, 12 500 kW, 1490 rpm": (12500, 1490, True),
        "Fan 1 980 rpm, 55 kW": (55, 980, True),
        "Mill No. 1 200 kW, 990 rpm": (200, 990, False),
        "Mill #2 200 kW, 990 rpm": (200, 990, False),
        "Conveyor BC-1 200 kW, 990 rpm": (200, 990, False),
        "Conveyor 12 110 kW, 990 rpm": (110, 990, False),
        "Fan P=1 600 kW, n=1 490 rpm": (1600, 1490, False),
    }
    found = [
        (drive.application.values["power"], drive.application.values["speed"], bool(drive.confirm))
        for drive in tender(save, *expected)
    ]
    assert found == list(expected.values())


def test_a_frame_or_a_speed_after_its_label(save):
    expected = {
        "Conveyor, 90 KW, 1480 RPM, FRAME: 280M, B3": (1480, "280 M"),
        "Fan 7.5KW, 710RPM, FR. 160L, S4-40%": (710, "160 L"),
        "Pump 20 HP 1765 rpm frame 256TC": (1765, "256T"),
        "Pump 20 HP 1765 rpm frame 256TZ": (1765, "other"),
        "Agitator for 200 L tank, 4 kW, 1440 rpm": (1440, None),
        "Ring frame 90 kW 1480 rpm": (1480, None),
        "Ring frame 112 spindles, 30 kW 1480 rpm": (1480, None),
        "Ring frame 80, 30 kW 1480 rpm": (1480, None),
        "Crusher 90 kW, speed 985": (985, None),
        "Winder 90 kW, speed 1200 m/min": (None, None),
        "Winder 90 kW, speed 1200 fpm": (None, None),
    }
    values = [drive.application.values for drive in tender(save, *expected)]
    assert [(one.get("speed"), one.get("motor_frame")) for one in values] == list(expected.values())


def test_of_several_powers_with_their_words_the_highest_counts(save):
    cells = ["30 hp backdrive, 150 hp main", "main 55 kW / scroll 11 kW", "over 55 kW main, 11 kW scroll"]
    drives = read(save({"List": [["Motor rating", "rpm"], *([cell, 1480] for cell in cells)]}))
    assert [drive.application.values.get("power") for drive in drives] == [pytest.approx(150 * HP), 55, None]
    assert [bool(drive.confirm) for drive in drives] == [True, True, False]


@pytest.mark.parametrize(
    ("header", "too_small", "usual"),
    [
        (
            "Frame",
            [(1, 450), (1.25, "1LA4 454-2"), (3.15, "355 L")],
            [(1.1, "90 S"), (3.7, "254T"), (1, None)],
        ),
        ("Nennstrom [A]", [(1, 112), (3.15, "190,5")], [(0.75, "16/8"), (0.12, 4.4), (1000, 112), (1, "-")]),
        ("F.L. Current", [(1.6, 105)], [(55, 96)]),
        ("Starting current (A)", [], [(1.1, 40)]),
        ("Breaker rating (A)", [], [(0.37, 32)]),
    ],
)
def test_a_power_far_too_small_for_its_row_is_a_point_to_confirm(save, header, too_small, usual):
    rows = [[power, 1480, cell] for power, cell in (*too_small, *usual)]
    drives = read(save({"List": [["kW", "rpm", header], *rows]}))
    doubted = ["far too small" in " ".join(drive.confirm) for drive in drives]
    assert doubted == [True] * len(too_small) + [False] * len(usual)


def test_a_motors_data_do_not_hide_the_machine_in_another_column(save):
    machines = ["Hydraulic pump", "Belt conveyor", "Jaw crusher", "Bucket elevator"]
    rows = [[machine, "37KW 1475RPM 415V FLANGE MOUNTED"] for machine in machines]
    drives = read(save({"List": [["Location / drive", "Motor specification"], *rows]}))
    assert [drive.application.values["machine"] for drive in drives] == [name.lower() for name in machines]


def test_what_a_motor_is_coupled_to_comes_before_its_area(save):
    path = save(
        "Location description;Coupled to;kW;REV. (RPM)\nFan house;Hammer mill;90;1480\nSilos;Agitator;4;960"
    )
    assert list(read_as(path).values())[1:] == ["description", "power [kW]", "speed [rpm]"]
    drives = read(path)
    assert [drive.application.values["machine"] for drive in drives] == ["hammer mill", "agitator"]
    assert not drives[1].confirm


def test_a_motors_size_is_its_power_if_nothing_else_is(save):
    alone = read(save("Description;Motor size;RPM\nFan;50;1775\nPump;100;1780"))
    assert [(drive.application.values["power"], bool(drive.confirm)) for drive in alone] == [
        (50, True),
        (100, True),
    ]
    assert read_as(save("kW;Motor size;RPM\n3;100;1430"))["Motor size"] == "motor_frame"
    assert not read_as(save("Description;Capacity;RPM\nPump;100;1430"))["Capacity"]


def test_thousands_in_a_cell_of_two_figures(save):
    (drive,) = read(save("Description;kW/rpm\nMill;1,250/1,490"))
    assert (drive.application.values["power"], drive.application.values["speed"]) == (1250, 1490)


def test_a_speed_in_hertz_is_not_in_rpm(save):
    assert not read_as(save("kW;Speed (Hz)\n15;50"))["Speed (Hz)"]


def test_a_named_pump_comes_before_one_that_its_service_implies(save):
    rows = "Cooling water;Plunger pump 1;4;1450\nChilled water;Piston pump 2;4;1450"
    drives = read(save(f"Service;Wat;kW;rpm\n{rows}"))
    assert [drive.application.values["machine"] for drive in drives] == ["plunger pump", "piston pump"]
