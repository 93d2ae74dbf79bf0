"""What one duty leaves behind for the next never changes an answer."""

import random

import couplewise
from couplewise.loading import for_another_process

FAMILIES = ["desch-flex", "falk-steelflex", "renold-pinflex", "rexnord-omega"]


def duties(count):
    """Each differs from the one before in one input, so that all the rest can be taken over."""
    dice = random.Random(17)
    choices = {
        "power": [4, 15, 30, 37],
        "speed": [980, 1470],
        "machine": ["centrifugal fan", "hammer mill", "belt conveyor"],
        "driver": [None, "turbine"],
        "service_factor": [None, 1.25, 3],
        "temperature": [20, 65],
        "reversing": [None, "yes"],
        "hub": [None, "taper_bush"],
        "shaft_driver": [None, 42, "1.625 in", 41.275],
        "shaft_driven": [None, 42, 48],
    }
    duty = {name: values[0] for name, values in choices.items()}
    for _ in range(count):
        name = dice.choice(sorted(choices))
        duty = duty | {name: dice.choice([value for value in choices[name] if value != duty[name]])}
        yield duty


def forget(rules):
    for family in rules.families.values():
        family.lasting_on_duty.clear()
        family.lasting_on_sizes.clear()


def test_an_answer_does_not_depend_on_the_duties_before_it():
    used, fresh = (for_another_process(couplewise.load_rules())() for _ in range(2))
    for duty in duties(40):
        forget(fresh)
        first, second = (couplewise.select(duty, families=FAMILIES, rules=rules) for rules in (used, fresh))
        assert [result.shown.message for result in first] == [result.shown.message for result in second]
        assert [result.shown.notes for result in first] == [result.shown.notes for result in second]
        assert [result.shown.checks for result in first] == [result.shown.checks for result in second]


def test_a_users_own_figure_is_not_kept_for_the_next_duty():
    # D 80 is bored to 60 mm at most.
    duty = {"power": 5, "speed": 1470, "load_class": "G", "shaft_driver": 62, "hub": "bored"}
    verdicts = [
        couplewise.check(duty | own, family="desch-flex", size="D 80").results[0].verdict
        for own in ({}, {"hub.max_bore": 65}, {})
    ]
    assert verdicts == ["fail", "pass", "fail"]


def test_the_key_stress_follows_the_load_on_the_same_shaft():
    # 2 × 1000 × T / (48 mm × 14 mm × hub length) is in proportion to the torque.
    duty = {"speed": 1470, "load_class": "G", "shaft_driver": 48, "hub": "bored"}
    light, heavy = (
        couplewise.check(duty | {"torque": torque}, family="desch-flex", size="D 90").results[0]
        for torque in (100, 300)
    )
    assert round(heavy.value("key_stress") / light.value("key_stress"), 9) == 3
