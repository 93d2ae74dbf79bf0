import pytest

import couplewise

RULES = couplewise.load_rules()
DUTY = {"torque": 60, "speed": 1000, "service_factor": 1.5, "stiffness_factor": 2}
BY_TYPE = {
    kind: {
        f.id
        for f in RULES.families.values()
        if f.catalogue.figures("element", element=f.catalogue.elements[0])["element.coupling_type"].value
        == kind
    }
    for kind in RULES.vocabulary.inputs["coupling_type"].choices
}


def left_by(**demand):
    selection = couplewise.select(DUTY | demand, engine="builtin")
    return {result.family for result in selection if result.status != "not_applicable"}


def of_types(*kinds):
    return set().union(*(BY_TYPE[kind] for kind in kinds))


def test_every_family_states_its_type():
    assert of_types(*BY_TYPE) == left_by() == set(RULES.families)
    assert {"desch-flex", "pneumabloc", "renold-tyreflex"} <= BY_TYPE["tyre"]
    assert {"desch-hrc", "tschan-s", "rotex-gs", "renold-spiderflex"} <= BY_TYPE["jaw"]
    assert "renold-discflex" in BY_TYPE["pin"]  # despite its name


@pytest.mark.parametrize("kind", BY_TYPE)
def test_a_type_rules_out_the_others(kind):
    assert left_by(coupling_type=kind) == BY_TYPE[kind]


def test_stiff_couplings_are_of_steel():
    assert left_by(torsionally_stiff=True) == of_types("gear", "disc", "chain")


def test_steel_that_slides_needs_grease():
    assert left_by(lubrication_free=True) == of_types("tyre", "jaw", "wrap", "pin", "disc")


def test_an_unknown_trait_does_not_meet_a_demand():
    left = left_by(fail_safe=True)
    assert {"desch-hrc", "renold-spiderflex"} <= left
    assert not left & (BY_TYPE["tyre"] | {"renold-discflex"})


def test_no_is_no_demand():
    assert left_by(fail_safe=False, torsionally_stiff=False, lubrication_free=False) == set(RULES.families)


@pytest.mark.parametrize(
    "demand", ["coupling_type=jaw", "fail_safe=yes", "torsionally_stiff=yes", "vertical=yes"]
)
def test_an_installed_size_that_does_not_meet_a_demand_does_not_pass(cli, demand):
    duty = ["check", "torque=60", "speed=1000", "load_class=G", "--family", "desch-flex", "--size", "D 60"]
    assert cli(*duty).status == 0
    assert cli(*duty, demand).status != 0


@pytest.mark.parametrize(
    ("duty", "calls"),
    [
        ({"machine": "centrifugal fan"}, False),
        ({"machine": "water pump"}, False),
        ({"load_class": "G"}, False),
        ({"machine": "mixer"}, True),
        ({"machine": "jaw crusher"}, True),
        ({"machine": "piston compressor"}, True),
        ({"cylinders": 6}, True),
        ({"load_class": "S"}, True),
        ({"shock": "medium"}, True),
    ],
)
def test_whether_a_duty_calls_for_damping_is_the_same_in_every_family(duty, calls):
    selection = couplewise.select(DUTY | duty, engine="builtin")
    assert {result.value("calls_for_damping") for result in selection} == {calls}
