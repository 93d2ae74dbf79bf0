import pytest

import couplewise
from couplewise import InputError, load_rules
from couplewise.selecting.application import read_application
from support import MIXER


def understood(**inputs):
    return couplewise.select(inputs, families="desch-flex", engine="builtin").inputs


def refusal(inputs):
    with pytest.raises(InputError) as refused:
        couplewise.select(MIXER | inputs)
    return dict(refused.value.problems)


@pytest.mark.parametrize(
    ("key", "typed", "meant"),
    [
        ("power", "7,5 kW", 7.5),
        ("speed", "1 480 obr/min", 1480),
        ("temperature", "86 °F", 30),
        ("shaft_driven", "Ø60", 60),
        ("motor_frame", "280s", "280 S"),
        ("motor_frame", 80.0, "80"),
        ("driver", "Diesel", "piston_engine"),
        ("driver", "SILNIKI ELEKTRYCZNE", "electric_motor"),
        ("machine", "Kreiselpumpen", "centrifugal pump"),
        ("machine", "mieszalnik", "mixer"),
        ("machine", "Belt Conveyors", "belt conveyor"),
        ("machine", "Winde", "winch"),
        ("machine", "Schraubenverdichter", "screw compressor"),
        ("torque", "600 mNm", 0.6),
        ("oil", "Ja", True),
        ("atex", False, False),
        ("element", "98sha", "98 ShA"),
        ("load_class", "m", "M"),
    ],
)
def test_values_as_engineers_type_them(key, typed, meant):
    assert understood(**{key: typed}) == {key: meant}


def test_keys_in_any_case_or_language():
    assert understood(Leistung=5, SPEED=1000, **{"Starts per hour": 3}) == {
        "power": 5,
        "speed": 1000,
        "starts_per_hour": 3,
    }


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("power", 0, "over 0"),
        ("power", -5, "over 0"),
        ("power", float("nan"), "not a number"),
        ("power", "inf", "not a number"),
        ("power", True, "not a number"),
        ("power", [75], "one number"),
        ("power", "75 Nm", "unit of torque"),
        ("speed", "1,500", "1.5 or 1500"),
        ("speed", 0, "out of range"),
        ("hours_per_day", 25, "up to 24"),
        ("cylinders", 2.5, "whole"),
        ("oil", "maybe", "neither yes nor no"),
        ("oil", "-1", "neither yes nor no"),
        ("driver", "windmill", "electric_motor"),
        ("motor_frame", "143TS", "not known"),
        ("motor_frame", "56", "'NEMA 56'"),
        ("powr", 5, "'power'"),
        ("moc", 5, "same input as 'power'"),
        ("torque", 502, "over 5 %"),
        ("peak_torque", 2.5, "below the running torque"),
        ("cylinders", 4, "Only a piston engine"),
        ("coupling.rated_torque", 2500, "check that size"),
    ],
)
def test_bad_input_is_refused_with_its_key(key, value, words):
    assert words in refusal({key: value})[key]


def test_every_problem_is_named_at_once():
    assert refusal({"power": -1, "speed": "fast", "colour": "red"}).keys() == {"power", "speed", "colour"}


def test_a_torque_within_five_percent_of_the_power_is_used():
    assert couplewise.select(MIXER | {"torque": 501})["desch-flex"].required_torque_nm == 501 * 2.5


def test_a_file_error_names_its_line(tmp_path):
    (tmp_path / "drive.yaml").write_text("power: 75\nspeed: fast\n")
    with pytest.raises(InputError, match=r"drive\.yaml:2: speed"):
        couplewise.select(tmp_path / "drive.yaml")


def test_a_file_settles_its_own_decimal_mark(tmp_path):
    (tmp_path / "drive.yaml").write_text("power: 7,5\nspeed: 1.480\n")
    assert couplewise.select(tmp_path / "drive.yaml").inputs == {"power": 7.5, "speed": 1480}


def test_an_unknown_family_or_engine():
    with pytest.raises(InputError, match="Did you mean 'desch-flex'"):
        couplewise.select(MIXER, families=["desh-flex"])
    with pytest.raises(InputError, match="engine"):
        couplewise.select(MIXER, engine="clips")


def test_a_us_unit_is_converted_and_remembered():
    assert understood(power="100 hp") == {"power": pytest.approx(74.57, abs=0.001), "power_in_hp": True}
    assert understood(shaft_driver="1 7/8 in") == {"shaft_driver": 47.625, "shaft_driver_in_inches": True}
    assert understood(shaft_driver="47.625 mm") == {"shaft_driver": 47.625}


def test_an_argument_replaces_what_was_read_from_the_files_spelling():
    vocabulary = load_rules().vocabulary
    file = read_application({"shaft_driver": "2 in", "description": "ball mill"}, vocabulary)
    arguments = read_application({"shaft_driver": 50, "description": "XT 3"}, vocabulary)
    assert file.updated(arguments).understood == {"shaft_driver": 50, "description": "XT 3"}


def test_a_machine_takes_free_wording():
    assert understood(machine="mixxer") == {"machine": "mixer"}
    assert understood(machine="flux capacitor") == {"description": "flux capacitor"}


@pytest.mark.parametrize(
    ("typed", "words"), [("mixxer", "'mixer'"), ("flux capacitor", "leave it out, and give load_class")]
)
def test_a_released_rule_folder_still_refuses_an_unknown_machine(released_folder, typed, words):
    with pytest.raises(InputError, match=words):
        read_application({"machine": typed}, load_rules(released_folder).vocabulary)
