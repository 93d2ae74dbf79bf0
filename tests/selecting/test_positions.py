import random

import pytest

import couplewise
from support import EXAMPLES

FLEX = "desch-flex"
GEARED = {"power": 11, "speed": 1460, "ratio": 20, "load_class": "M"}


def both(duty, family=FLEX):
    return couplewise.select(duty, families=family, engine="builtin").results


def test_the_geared_conveyor(engine):
    # 71.95 Nm × 1.75 = 125.9 needs D 60 (127 Nm); 1439 Nm × 1.75 = 2518 needs D 160 (D 140 has 2325).
    selection = couplewise.select(EXAMPLES / "geared-conveyor.yaml", families=FLEX, engine=engine)
    first, second = selection.results
    assert [(r.position, r.size) for r in selection] == [("input", "D 60"), ("output", "D 160")]
    assert (first.required_torque_nm, second.required_torque_nm) == pytest.approx((125.92, 2518.3), abs=0.1)
    assert [fits[0].bore for result in selection for fits in result.hubs.values()] == [42, 38, 70, 80]
    assert [one["position"] for one in selection.to_json()["recommended"]] == ["input", "output"]


@pytest.mark.parametrize(
    "gearbox", [{"ratio": "20:1"}, {"ratio": "i=20"}, {"ratio": None, "output_speed": 73}]
)
def test_a_ratio_however_it_is_said(gearbox):
    assert [result.value("speed") for result in both(GEARED | gearbox)] == pytest.approx([1460, 73])


def test_a_speed_increaser():
    assert [result.value("speed") for result in both(GEARED | {"ratio": 0.5})] == [1460, 2920]


def test_loads_are_carried_to_each_side():
    loads = {"peak_torque": 200, "brake_torque": 100, "load_peak_torque": 4000}
    first, second = both(GEARED | loads | {"inertia_driver": 0.1, "inertia_driven": 80})
    names = [*loads, "inertia_driver", "inertia_driven"]
    assert [first.value(name) for name in names] == pytest.approx([200, 100, 200, 0.1, 0.2])
    assert [second.value(name) for name in names] == pytest.approx([4000, 2000, 4000, 40, 80])


@pytest.mark.parametrize(
    "duty",
    [
        GEARED | {"driver": "gearmotor"},
        GEARED | {"description": "Screw conveyor, geared motor"},
        {"power": 11, "speed": 73, "gearmotor": "yes", "load_class": "M", "motor_frame": "160 M"},
    ],
)
def test_a_gearmotor_has_one_coupling_and_not_the_motors_shaft(duty):
    (result,) = both(duty)
    assert (result.position, result.safe_size, result.shown.value("shaft_driver")) == (
        "output",
        "D 160",
        None,
    )


def test_a_gearmotor_is_not_sized_at_its_motors_speed():
    (result,) = both(GEARED | {"ratio": None, "driver": "gearmotor"})
    assert (result.safe_size, [missing.input for missing in result.missing]) == (None, ["ratio"])


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"ratio": 0}, "ratio"),
        ({"output_speed": 100}, "output_speed"),
        ({"ratio": None, "shaft_gearbox_output": 70}, "shaft_gearbox_output"),
        ({"ratio": None, "shaft_gearbox_input": 40}, "shaft_gearbox_input"),
        ({"ratio": None, "position": "output"}, "position"),
        ({"gearmotor": "yes", "position": "input"}, "position"),
    ],
)
def test_a_contradiction_is_refused_with_its_key(changes, key):
    with pytest.raises(couplewise.InputError) as refusal:
        both(GEARED | changes)
    assert [problem.field for problem in refusal.value.problems] == [key]


def test_an_installed_size_is_checked_at_its_position():
    verdicts = [
        couplewise.check(GEARED | {"position": position}, family=FLEX, size="D 100").results[0].verdict
        for position in ("input", "output")
    ]
    assert verdicts == ["pass", "fail"]
    with pytest.raises(couplewise.InputError, match=r"position: .*input or output"):
        couplewise.check(GEARED, family=FLEX, size="D 100")


@pytest.mark.parametrize("seed", range(10))
def test_the_output_coupling_is_a_plain_selection_at_that_speed_and_torque(seed):
    dice = random.Random(seed)
    ratio, speed, torque = dice.choice([0.8, 3.15, 12.5, 40]), dice.choice([980, 1470]), dice.uniform(5, 400)
    shaft = round(7 * (torque * ratio) ** (1 / 3) / 5) * 5
    rest = {"machine": dice.choice(["ball mill", "screw conveyor", "agitator"]), "shaft_driven": shaft}
    geared = {
        "torque": torque,
        "speed": speed,
        "ratio": ratio,
        "shaft_gearbox_output": shaft,
        "position": "output",
    }
    plain = {"torque": torque * ratio, "speed": speed / ratio, "shaft_driver": shaft}
    if dice.random() < 0.5:
        geared["peak_torque"], plain["peak_torque"] = 3 * torque, 3 * torque * ratio
    ours, theirs = (couplewise.select(duty | rest, engine="builtin") for duty in (geared, plain))
    assert any(result.safe for result in ours)
    # Rathi's RSK has a factor of its own for a drive through a gearbox.
    for result in (result for result in ours if result.family != "rathi-rsk"):
        other = theirs[result.family]
        assert (result.size, result.safe_size) == (other.size, other.safe_size), result.family
        assert result.required_torque_nm == pytest.approx(other.required_torque_nm)
