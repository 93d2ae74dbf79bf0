"""Expected figures are from the motor tables of Motive, DESCH, Falk and the Hydraulic Institute."""

import pytest
from pytest import approx

import couplewise
from couplewise import InputError
from support import result_of

INCH = 25.4


def flex(**inputs):
    return result_of("desch-flex", load_class="G", **inputs)


@pytest.mark.parametrize(
    ("power", "speed", "shaft"),
    [
        (0.75, 1413, 19),
        (30, 1470, 55),
        (45, 2970, 55),
        (45, 1480, 60),
        (45, 980, 75),
        (110, 740, 80),
        (315, 1485, 95),
        (9.2, 1470, 42),  # between 7.5 and 11 kW
        (0.01, 1400, 9),  # below the table
        ("30 hp", 1470, 48),  # 22.4 kW is the 22 kW motor
        ("10 hp", 1760, 38),  # 215T has 1 3/8 in
        ("1 hp", 1740, 0.875 * INCH),  # IEC 80 has 19 mm
        ("150 hp", 3570, 3.375 * INCH),  # 445T; the IEC motor has 65 mm
        ("250 hp", 1785, 3.375 * INCH),  # beyond Falk's table, and above the IEC motor's 80 mm
        ("50 hp", 1180, 65),  # 365T has 2 3/8 in
        (75, 1780, 75),  # 100.6 hp is 405T with 2 7/8 in
    ],
)
def test_the_shaft_of_a_standard_motor(power, speed, shaft):
    assert flex(power=power, speed=speed).value("standard_shaft") == approx(shaft)


@pytest.mark.parametrize(
    "duty",
    [
        {"speed": 60},
        {"speed": 2200},
        {"speed": 6000},
        {"power": 400},
        {"power": "600 hp", "speed": 1785},
        {"driver": "turbine"},
        {"cylinders": 4},
        {"stiffness_factor": 4},
    ],
)
def test_no_shaft_is_made_up(duty):
    assert flex(**{"power": 11, "speed": 1460} | duty).value("standard_shaft") is None


def test_the_safe_size_takes_the_standard_shaft_and_a_given_one_wins():
    # 194.9 Nm is within D 70, whose bores end at 50 mm.
    unsaid = flex(power=30, speed=1470)
    assert (unsaid.size, unsaid.safe_size) == ("D 70", "D 80")
    assert flex(power=30, speed=1470, shaft_driver=48).safe_size == "D 70"
    assert flex(power=30, speed=1470, motor_frame="326U").safe_size == "D 80"


def test_a_gearbox_output_has_no_motor_shaft():
    # 1470 rpm is a motor's speed, but here it is the output of a gearbox.
    selection = couplewise.select(
        {"power": 30, "speed": 2940, "ratio": 2, "load_class": "G"}, families=["desch-flex"]
    )
    assert {result.position: result.safe_size for result in selection} == {"input": "D 80", "output": "D 70"}


@pytest.mark.parametrize(
    ("inputs", "speed"),
    [
        ({"power": 30, "poles": 4}, 1480),
        ({"power": 1.1, "poles": 2}, 2861),
        ({"power": 500, "poles": 6}, 990),
        ({"power": 30, "poles": 4, "supply_frequency": "60 Hz"}, 1776),
        ({"torque": 100, "poles": 8}, 750),
    ],
)
def test_poles_give_an_assumed_speed(inputs, speed):
    result = flex(**inputs)
    assert result.value("speed") == approx(speed)
    assert "Give speed from the nameplate" in " ".join(result.open_points)


def test_a_given_speed_wins_over_the_poles():
    assert flex(power=30, poles=4, speed=1465).value("drive_torque") == approx(9550 * 30 / 1465)


@pytest.mark.parametrize(
    ("frame", "speed", "shaft"),
    [
        ("132", 1450, 38),
        ("80M", 1410, 19),
        ("160M/L", 1460, 42),
        ("180MLA", 2950, 48),
        ("315 SM", 1485, 80),
        ("315 SM", 2980, 65),
        ("D315M", 1485, 80),
        ("355M", 1490, 95),
        ("355 M", 2985, 75),
        ("256TC", 1765, 1.625 * INCH),
        ("326U", 1765, None),
        ("450", 990, None),
        ("132 M", 7000, None),
    ],
)
def test_frames_as_lists_write_them(frame, speed, shaft):
    assert flex(torque=100, speed=speed, motor_frame=frame).value("shaft_driver") == approx(shaft)


def test_every_frame_but_other_has_a_shaft():
    frames = couplewise.load_rules().vocabulary.inputs["motor_frame"].choices
    bare = [
        frame for frame in frames if not flex(torque=10, speed=1470, motor_frame=frame).value("shaft_driver")
    ]
    assert bare == ["other"]


@pytest.mark.parametrize("name", ["VFD", "Frequenzumrichter", "falownik", "squirrel cage motor"])
def test_names_for_an_electric_drive(name):
    assert flex(power=11, speed=1460, driver=name).value("driver") == "electric_motor"


@pytest.mark.parametrize(
    ("inputs", "key"),
    [
        ({"speed_min": 900, "speed_max": 800}, "speed_max"),
        ({"speed_min": 1600}, "speed_min"),
        ({"poles": 3}, "poles"),
        ({"poles": 4, "driver": "diesel"}, "poles"),
        ({"starting": "soft", "driver": "turbine"}, "starting"),
    ],
)
def test_a_contradiction_is_refused_with_its_key(inputs, key):
    with pytest.raises(InputError) as refused:
        flex(power=11, speed=1460, **inputs)
    assert [problem.field for problem in refused.value.problems] == [key]


def test_a_soft_starter_settles_the_assumed_peak_and_counts_as_used():
    # 2.5 × 240 Nm is above the 487 Nm of D 70, and within the 759 Nm of D 80.
    direct, soft = flex(torque=240, speed=500), flex(torque=240, speed=500, starting="soft")
    assert (direct.size, soft.size, soft.not_used) == ("D 70", "D 70", [])
    (point,) = set(direct.open_points) - set(soft.open_points)
    assert "600 Nm" in point
    assert "D 80" in point
