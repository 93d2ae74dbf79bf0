"""The makers' own examples, from the files that ship, on each matcher."""

import math

import pytest
from pytest import approx

import couplewise
from support import EXAMPLES


def example(name, family, engine):
    return couplewise.select(EXAMPLES / f"{name}.yaml", engine=engine)[family]


def check_named(result, name, shaft=""):
    return next(check for check in result.checks if (check.id, check.shaft) == (name, shaft))


def test_desch_flex_mixer(engine):
    result = example("mixer", "desch-flex", engine)
    assert (result.status, result.size, result.element) == ("selected", "D 120", "natural rubber")
    steps = [
        result.value(name) for name in ("load_class", "service_factor", "start_surcharge", "drive_torque")
    ]
    assert steps == ["M", 1.75, 0.75, 477.5]
    assert (result.required_torque_nm, result.rated_torque_nm) == (1193.75, 1330)
    assert (result.decided_by.id, result.decided_by.permitted) == ("torque", 875)
    assert [fit.hub for fit in result.hubs["driver"]] == ["B", "F", "H"]


def test_desch_hrc_mixer(engine):
    result = example("hot-mixer", "desch-hrc", engine)
    assert (result.status, result.size, result.rated_torque_nm) == ("provisional", "180", 950)
    assert (result.value("drive_torque"), result.value("temperature_factor")) == (286.5, 1.5)
    assert result.required_torque_nm == approx(286.5 * 1.75 * 1.5)


def test_pneumabloc_fan(engine):
    result = example("engine-fan", "pneumabloc", engine)
    assert (result.size, result.value("service_factor")) == ("90", 1.5)
    power = check_named(result, "power")
    assert (power.required, power.permitted) == (3, 3.38)


def test_tschan_pump(engine):
    result = example("pump", "tschan-s", engine)
    torque = 9550 * 355 / 1480
    assert (result.status, result.size, result.element) == ("provisional", "SDDL-5-360", "VkR")
    assert result.required_torque_nm == approx(torque * 1.8 * 1.25) == approx(5154.1, abs=0.05)
    assert result.required_peak_torque_nm == approx(2.5 * torque * 1.8) == approx(10308, abs=0.5)
    assert result.value("rim_speed") == approx(27.9, abs=0.05)
    assert "Balancing is advised" in " ".join(result.notes)
    assert "incomplete" in result.open_points[0]


def test_rotex_servo(engine):
    result = example("servo-axis", "rotex-gs", engine)
    load = 0.0038 + 1030 * (0.01 / (2 * math.pi)) ** 2 + 0.00096
    mass_factor = load / (load + 0.0108 + 0.00096)
    assert (result.status, result.size, result.element) == ("provisional", "38", "98 ShA")
    assert result.required_torque_nm == approx(206.4)
    assert result.value("drive_mass_factor") == approx(mass_factor) == approx(0.385, abs=5e-4)
    assert result.value("shock_torque") == approx(77.7, abs=0.05)
    assert result.required_peak_torque_nm == approx(372.8, abs=0.05)
    grip = check_named(result, "grip", "driven")
    assert (grip.status, grip.required, grip.permitted) == ("pass", 144, 436)
    assert check_named(result, "grip", "driver").status == "not_checked"


def test_renold_chain_conveyor(engine):
    result = example("chain-conveyor", "renold-spiderflex", engine)
    assert (result.size, result.value("service_factor"), result.value("start_factor")) == ("RSC110", 1.5, 1.2)
    assert result.value("selection_power") == approx(0.9375)


@pytest.mark.parametrize(("under_load", "added"), [(False, 0), (True, 9550 * 160 / 1485 * 1.45)])
def test_ktr_shock_example(engine, under_load, added):
    inputs = {"power": 160, "speed": 1485, "load_class": "G", "peak_torque": 2 * 9550 * 160 / 1485}
    inputs |= {"inertia_driver": 2.9, "inertia_driven": 6.8, "coupling.inertia": 2 * 0.0673}
    inputs |= {"shock": "medium", "temperature_factor": 1.45, "shock_under_load": under_load}
    (result,) = couplewise.check(inputs, family="desch-flex", size="D 140", engine=engine)
    assert result.required_peak_torque_nm == approx(3751 + added, abs=0.5)


def test_inverter_fan(engine):
    # 9550 × 30 / 1470 = 194.9 Nm, and at 1764 rpm 1.2² times that. A centrifugal fan is class G.
    result = example("inverter-fan", "desch-flex", engine)
    assert (result.size, result.required_torque_nm) == ("D 80", approx(280.65, abs=0.01))
    assert (result.decided_by.id, result.decided_by.permitted) == ("torque", 250)
    assert (check_named(result, "speed").required, check_named(result, "speed").permitted) == (1764, 3100)
    assert "The torque is checked at 1764 rpm, where it reaches 280.7 Nm" in " ".join(result.notes)


def test_braked_hoist(engine):
    # 9550 × 15 / 970 = 147.7 Nm, and hoisting gear is class G: size 110 would carry that, and 130 the brake
    # in one direction. Reversing, the brake's 400 Nm is held against the rated torque.
    result = example("braked-hoist", "desch-hrc", engine)
    assert (result.size, result.required_torque_nm) == ("150", approx(147.68, abs=0.01))
    assert (check_named(result, "brake-torque").required, check_named(result, "brake-torque").permitted) == (
        400,
        600,
    )
    assert "still drives when its element fails" in " ".join(result.notes)
    tyre = example("braked-hoist", "desch-flex", engine)
    assert (tyre.size, tyre.status) == ("D 90", "provisional")  # D 80 is rated 375 Nm


def test_spacer_pump(engine):
    # 1000 × 75 / 2970 = 25.3 kW at 1000 rpm. RSK 13 is rated 13 and RSK 33 33, whose large hub takes the 65 mm shaft.
    selection = couplewise.select(EXAMPLES / "spacer-pump.yaml", engine=engine)
    assert selection["rathi-rsk"].safe_size.endswith("33")
    # 241 Nm is within Steelflex 1040T, but its spacer hubs end at 56 mm, and those of 1050T at 67 mm.
    assert selection["falk-steelflex"].safe_size == "1050T31"
    assert {selection[family].safe_size for family in ("desch-flex", "desch-hrc", "renold-tyreflex")} == {
        None
    }
