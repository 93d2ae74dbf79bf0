"""Properties of every family in the rule base. Limits are read from the catalogue's figures, not through the rules."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplewise
from methods.installed import RULES, held_against

OFFSETS = {"offset_radial": 0.15, "offset_axial": 0.3, "offset_angular": 0.3}
LOADS = [{"load_class": "G"}, {"machine": "generator"}, {"service_factor": 0.5}, {"service_factor": 1.5}]
TORQUES = ("peak_torque", "load_peak_torque", "brake_torque")
# Where a maker prints the largest torque as a multiple of the rated one, and not as a column.
OVERLOAD = {"pneumabloc": 2.5, "falk-steelflex": 2, "falk-lifelign": 2, "rexnord-viva": 2}


def figures(family, size):
    catalogue = family.catalogue
    found = catalogue.figures("coupling", size=size, element=catalogue.elements[0])
    return {name.partition(".")[2]: f.value for name, f in found.items() if isinstance(f.value, float)}


def largest_torque(family, listed):
    return listed.get("max_torque") or OVERLOAD.get(family.id, 1) * listed["rated_torque"]


@st.composite
def duties(draw, family, size):
    """Loads near the limits of this size, so that both verdicts come up."""
    listed = figures(family, size)
    torque = listed["rated_torque"] * draw(st.sampled_from([0.21, 0.4, 0.7, 1.1]))
    duty = {"torque": torque, "speed": listed.get("max_speed", 3000) * draw(st.sampled_from([0.3, 0.8]))}
    duty |= draw(st.sampled_from(LOADS))
    if "stiffness_factor" in family.rests_on_checks:
        duty["stiffness_factor"] = 1
    optional = {name: st.sampled_from([1.01, 2, 3, 6]).map(lambda times: times * torque) for name in TORQUES}
    optional |= {name: st.just(offset) for name, offset in OFFSETS.items()}
    optional |= {"reversing": st.just(True), "shock_under_load": st.just(True), "shock": st.just("light")}
    optional |= {"speed_max": st.just(1.1 * duty["speed"]), "speed_min": st.just(0.8 * duty["speed"])}
    names = draw(st.lists(st.sampled_from(sorted(optional)), max_size=3, unique=True))
    return duty | {name: draw(optional[name]) for name in names}


def harsher(duty):
    """The duty with each stated load made harsher in turn, and with each further load added."""
    for name in (*TORQUES, *OFFSETS, "speed_max", "service_factor"):
        if name in duty:
            yield duty | {name: 1.4 * duty[name]}
    if duty.get("peak_torque", float("inf")) >= 1.4 * duty["torque"]:
        yield duty | {"torque": 1.4 * duty["torque"]}
    if "speed_min" in duty:
        yield duty | {"speed_min": duty["speed_min"] / 1.4}
    if "shock" in duty:
        yield duty | {"shock": "heavy"}
    if "load_class" in duty:
        yield duty | {"load_class": "S"}
    yield duty | {"temperature": 45}
    yield duty | {"starts_per_hour": 110}
    yield duty | {"cylinders": 4}
    yield duty | {"reversing": True}
    yield duty | {"shock_under_load": True}
    yield {"brake_torque": 0.1 * duty["torque"]} | duty
    yield {"offset_angular": 0.01} | duty


@st.composite
def installed(draw):
    family = RULES.families[draw(st.sampled_from(sorted(RULES.families)))]
    size = draw(st.sampled_from(family.catalogue.sizes_with(family.catalogue.elements[0])))
    return family, size, draw(duties(family, size))


def verdict(family, size, duty):
    return held_against(family, size, duty).verdict


@settings(max_examples=150)
@given(installed())
def test_a_harsher_load_never_turns_a_fail_into_a_pass(case):
    family, size, duty = case
    if verdict(family, size, duty) == "fail":
        assert [worse for worse in harsher(duty) if verdict(family, size, worse) == "pass"] == []


@settings(max_examples=300)
@given(installed())
def test_a_size_that_passes_takes_every_stated_load(case):
    family, size, duty = case
    if verdict(family, size, duty) != "pass":
        return
    listed = figures(family, size)
    peak = max(duty.get(name, 0) for name in TORQUES)
    assert duty["torque"] <= listed["rated_torque"]
    assert peak + duty["torque"] * duty.get("shock_under_load", 0) <= largest_torque(family, listed) * (
        1 + 1e-9
    )
    if duty.get("reversing"):
        assert peak <= listed["rated_torque"] * (1 + 1e-9)
    for name in OFFSETS:
        assert duty.get(name, 0) <= listed.get(name.replace("offset", "max"), float("inf"))


def test_both_verdicts_come_up_in_every_family():
    """Otherwise the properties above would hold for a family that passes nothing."""
    for family in RULES.families.values():
        size = family.catalogue.sizes_with(family.catalogue.elements[0])[-1]
        listed = figures(family, size)
        duty = {
            "torque": 0.21 * listed["rated_torque"],
            "speed": 100,
            "service_factor": 1.5,
            "stiffness_factor": 1,
        }
        assert verdict(family, size, duty) == "pass", family.id
        for name in TORQUES:
            assert verdict(family, size, duty | {name: 1.01 * largest_torque(family, listed)}) == "fail", (
                family.id
            )


@pytest.mark.parametrize("heavy", [{"load_class": "S"}, {"load_character": "pulsating"}])
def test_a_heavy_load_counts_beside_a_light_machine(heavy):
    fan = {"torque": 100, "speed": 500, "machine": "centrifugal fan"}
    light, stated = (couplewise.select(duty, engine="builtin") for duty in (fan, fan | heavy))
    # Rathi RRJ holds its factors against the largest torque.
    needs = {r.family: (r.required_torque_nm, r.required_peak_torque_nm) for r in light if r.found}
    same = [
        r.family for r in stated if needs.get(r.family) == (r.required_torque_nm, r.required_peak_torque_nm)
    ]
    assert len(needs) > 15
    assert same == []
