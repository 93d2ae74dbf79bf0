"""Duties that once passed, though a stated load or demand was beyond the coupling. Each runs on both matchers."""

import pytest
from pytest import approx

import couplewise
from couplewise.selecting.ordering import order_of

MIXER = {"power": 75, "speed": 1500, "machine": "mixer"}
SETTLED = {"driver": "electric_motor", "starts_per_hour": 5, "temperature": 20, "starting": "soft"}
PLAIN = {"torque": 100, "speed": 1000, "load_class": "G"}
SHAFTS = {"shaft_driver": 55, "shaft_driven": 55}


@pytest.fixture
def select(engine):
    return lambda family, duty: couplewise.select(duty, families=[family], engine=engine)[family]


@pytest.fixture
def check(engine):
    return lambda family, size, duty: couplewise.check(duty, family=family, size=size, engine=engine)[family]


def failed(result):
    return [check.id for check in result.failures]


def hub_notes(result, side):
    return " ".join(result.hubs[side][0].to_json()["notes"])


@pytest.mark.parametrize(
    ("family", "size", "limit", "larger"),
    [
        ("desch-flex", "D 110", 2137, "D 200"),  # 23508 Nm; D 180 has 16455
        ("desch-hrc", "180", 2350, None),  # the largest has 7200 Nm
        ("pneumabloc", "120", 2.5 * 1442, "200"),  # 2.5 × 9487 Nm
        ("renold-tyreflex", "TY120", 1300, None),  # only the rated torque is on file, up to 6270 Nm
    ],
)
def test_a_peak_of_the_load(select, check, family, size, limit, larger):
    duty = MIXER | {"service_factor": 1.75}
    assert check(family, size, duty).verdict == "pass"
    result = check(family, size, duty | {"load_peak_torque": 20000})
    assert [(c.id, c.required, c.permitted) for c in result.failures] == [("peak-torque", 20000, limit)]
    # Those sizes may not run at 1500 rpm.
    assert select(family, duty | {"load_peak_torque": 20000, "power": 50, "speed": 1000}).size == larger


def test_select_goes_up_in_size_for_a_peak(select):
    assert select("desch-flex", MIXER).size == "D 110"
    assert select("desch-flex", MIXER | {"load_peak_torque": 9000}).size == "D 160"


def test_a_shock_on_top_of_the_running_torque(select):
    fan = {"power": 55, "speed": 1480, "load_class": "G", "peak_torque": 750}
    assert select("desch-flex", fan).size == "D 80"
    result = select("desch-flex", fan | {"shock_under_load": True})
    # 750 + 354.9 Nm is above the 759 Nm of D 80 and the 1096 Nm of D 90.
    assert (result.size, result.required_peak_torque_nm) == ("D 100", approx(750 + 9550 * 55 / 1480))


@pytest.mark.parametrize("light", [{"service_factor": 1}, {"load_class": "G"}])
def test_a_factor_below_every_reading_of_the_makers(select, light):
    # 300 Nm is within D 80. An extruder is class S at worst: 750 Nm, which takes D 110.
    result = select(
        "desch-flex", {"torque": 300, "speed": 1000, "machine": "extruder"} | SETTLED | SHAFTS | light
    )
    assert (result.status, result.size) == ("provisional", "D 80")
    assert "D 110" in " ".join(result.open_points)


def test_no_factor_lets_the_running_torque_exceed_the_rating(select, check):
    duty = {"torque": 484, "speed": 1480, "service_factor": 0.1}
    assert failed(check("desch-flex", "D 50", duty)) == ["bare-torque"]
    assert select("desch-flex", duty).size == "D 90"


def test_a_temperature_factor_is_never_below_that_of_a_milder_case(select):
    duty = {"power": 45, "speed": 1500, "machine": "mixer"}
    assert select("desch-hrc", duty | {"temperature": 50}).size == "180"
    hot = select("desch-hrc", duty | {"temperature": 80, "temperature_factor": 1})
    assert (hot.size, hot.required_torque_nm) == ("180", approx(286.5 * 1.75 * 1.5))


def test_a_reply_to_one_maker_touches_no_other(engine):
    before = couplewise.select(MIXER, engine=engine)
    assert [missing.key for missing in before["pneumabloc"].missing] == ["pneumabloc.service_factor"]
    after = couplewise.select(MIXER | {"pneumabloc.service_factor": 1}, engine=engine)
    changed = [r.family for r in after if r.required_torque_nm != before[r.family].required_torque_nm]
    assert changed == ["pneumabloc"]
    assert after["pneumabloc"].size == "90"  # 5 kW at 100 rpm against 5.07


def test_three_offsets_each_at_its_limit(check):
    duty = {"torque": 100, "speed": 1000, "renold_class": "steady"}
    limits = {"offset_radial": 1.9, "offset_axial": 2.3, "offset_angular": 4}
    for name, limit in limits.items():
        assert check("renold-tyreflex", "TY70", duty | {name: limit}).verdict == "pass"
    (together,) = check("renold-tyreflex", "TY70", duty | limits).failures
    assert (together.id, together.required) == ("misalignment", approx(3))


def test_running_at_a_resonance(check):
    # D 80: √(3600 × 2 / (0.678 + 0.018)) / 2π = 16.19 Hz, which order 1 meets at 971 rpm.
    duty = {"torque": 100, "speed": 970, "load_class": "G", "inertia_driver": 0.678, "inertia_driven": 0.678}
    result = check("desch-flex", "D 80", duty | {"excitation_order": 1})
    assert (failed(result), result.value("resonance_speed")) == (["resonance"], approx(971, abs=0.5))
    assert check("desch-flex", "D 80", duty | {"excitation_order": 2}).verdict == "pass"


@pytest.mark.parametrize("factor", [{}, {"service_factor": 3}, {"load_class": "S"}])
def test_no_family_sizes_a_lift_for_people(engine, factor):
    selection = couplewise.select(
        {"power": 11, "speed": 1460, "machine": "passenger lift"} | factor, engine=engine
    )
    assert {result.status for result in selection} == {"refer", "not_applicable"}
    assert {result.safe_size for result in selection} == {None}


@pytest.mark.parametrize("industry", [None, "cranes", "paper"])
def test_lifting_gear_is_told_what_happens_when_the_element_fails(engine, industry):
    duty = {"power": 11, "speed": 960, "machine": "crane hoisting gear", "industry": industry}
    selection = couplewise.select(duty | {"service_factor": 2.5}, engine=engine)
    said = {r.family: " ".join(r.open_points + r.notes) for r in selection if r.found}
    assert [family for family, text in said.items() if "when its element fails" not in text] == []
    assert "stops driving" in said["desch-flex"]
    assert "D 70 to D 250 can be supplied with safety claws" in said["desch-flex"]
    assert "still drives" in said["desch-hrc"]


@pytest.mark.parametrize(
    ("shaft", "bore", "key"),
    [
        ({"motor_frame": "326T"}, "2 1/8 in", "1/2 in × 1/2 in"),
        ({"shaft_driver": "2.125 in"}, "2 1/8 in", "1/2 in × 1/2 in"),
        ({"shaft_driver": "1 15/16 in"}, "1 15/16 in", "1/2 in × 1/2 in"),
        ({"shaft_driver": "1.75 in"}, "1 3/4 in", "3/8 in × 3/8 in"),
    ],
)
def test_an_inch_shaft_takes_an_ansi_key(select, shaft, bore, key):
    result = select(
        "desch-flex", {"power": "50 hp", "speed": 1770, "load_class": "G", "shaft_driven": 50} | shaft
    )
    assert f"ANSI B17.1 key {key} for a {bore} shaft" in hub_notes(result, "driver")
    assert "DIN" not in str(result.hubs["driver"][0].to_json())
    assert "DIN 6885-1 key 14 mm × 9 mm" in hub_notes(result, "driven")


def test_a_frame_gives_no_shaft_at_a_speed_at_which_no_motor_runs(select):
    result = select("desch-flex", {"power": 1.5, "speed": 60, "motor_frame": "90L", "load_class": "G"})
    assert (result.value("shaft_driver"), result.hubs["driver"], result.shown.hubs["driver"]) == (
        None,
        [],
        [],
    )


def test_a_size_of_over_five_times_the_need_is_not_offered(select, check):
    duty = {"torque": 4.7, "speed": 1500, "load_character": "constant"}
    result = select("tschan-s", duty)
    assert (result.status, result.size, result.safe_size) == ("refer", None, None)
    assert "a rated torque of 4.7 Nm and a peak torque of 11.75 Nm" in result.message
    assert check("tschan-s", "SDDL-5-360", duty).verdict == "pass"


class TestSmallerSlips:
    def test_flex_is_free_of_backlash_and_no_servo_coupling(self, check, engine):
        duty = PLAIN | {"backlash_free": True}
        assert "backlash" not in couplewise.select(duty, engine=engine)["desch-flex"].message
        assert check("desch-flex", "D 60", duty).verdict == "pass"
        assert check("desch-hrc", "110", duty).verdict == "undecided"

    def test_the_gap_of_d_250_agrees_with_its_length(self, check):
        result = check("desch-flex", "D 250", PLAIN | {"shaft_driver": 100, "shaft_driven": 100})
        figures = {quantity.title: value for quantity, value in order_of(result).figures}
        assert figures["Gap between the hubs"] == figures["Overall length"] - 2 * 132 == 59

    @pytest.mark.parametrize("family", ["desch-flex", "desch-hrc"])
    def test_a_shallow_keyway_names_one_key(self, select, family):
        result = select(family, PLAIN | {"hub": "taper_bush", "shaft_driver": 42})
        assert "Low key after DIN 6885/3, 12 mm wide" in hub_notes(result, "driver")
        assert "6885-1" not in hub_notes(result, "driver")

    @pytest.mark.parametrize(
        ("shaft", "is_hinted"), [("0.982 in", True), ("0.75 in", False), ("1.5 in", False)]
    )
    def test_an_odd_inch_figure_may_be_a_metric_shaft(self, select, shaft, is_hinted):
        notes = " ".join(select("desch-flex", PLAIN | {"shaft_driver": shaft, "hub": "bored"}).notes)
        assert ("metric size" in notes, "25 mm" in notes) == (is_hinted, is_hinted)


@pytest.mark.parametrize(("machine", "may_lift"), [("winch", True), ("tipple hoist", True), ("fan", False)])
def test_a_word_that_may_mean_a_hoist_is_told_that_the_load_would_drop(machine, may_lift):
    duty = {"power": 18.5, "speed": 970, "machine": machine}
    (result,) = couplewise.select(duty, families="falk-wrapflex", engine="builtin")
    assert ("would drop" in " ".join(result.safe.confirm)) == may_lift
