import random

import networkx as nx
import pytest

import couplewise
from couplewise.model.stamped import families_stamped

RULES = couplewise.load_rules()
PUMP = {"power": 30, "speed": 1470, "machine": "water pump"}
DEMANDS = [
    ({}, {}),
    ({"coupling_type": "grid"}, {"type": "grid"}),
    ({"fail_safe": True}, {"fail_safe": True}),
    (
        {"torsionally_stiff": True, "lubrication_free": True},
        {"torsionally_stiff": True, "needs_grease": False},
    ),
]


def duties(count):
    dice = random.Random(count)
    for index in range(count):
        duty = {"power": round(10 ** dice.uniform(0, 1.9), 1), "speed": dice.choice([730, 980, 1470])}
        yield (
            duty | {"machine": dice.choice(["water pump", "fan", "mixer", "belt conveyor"])},
            *DEMANDS[index % 4],
        )


@pytest.mark.parametrize(("duty", "demands", "traits"), list(duties(12)), ids=str)
def test_it_passes_check_meets_every_demand_and_ignores_the_order_of_the_families(duty, demands, traits):
    duty = duty | demands
    (chosen,) = couplewise.select(duty, engine="builtin").recommended
    (checked,) = couplewise.check(duty, family=chosen.family, size=chosen.size, engine="builtin")
    assert checked.verdict == "pass"
    assert {key: checked.reported(key) for key in traits} == traits
    shuffled = random.Random(str(duty)).sample(list(RULES.families), len(RULES.families))
    (again,) = couplewise.select(duty, families=shuffled, engine="builtin").recommended
    assert (again.family, again.size, again.reasons) == (chosen.family, chosen.size, chosen.reasons)


def recommended(duty, *families, rules=None):
    (chosen,) = couplewise.select(duty, families=families, rules=rules, engine="builtin").recommended
    return chosen


def test_borrowed_factors_cost_a_smaller_coupling_the_recommendation():
    chosen = recommended(PUMP, "desch-flex", "desch-hrc")  # HRC 130 is 130 mm across, D 80 is 211
    assert chosen.family == "desch-flex"
    assert "has something to confirm. Borrowed" in chosen.why_not("desch-hrc")


def test_no_grease_where_none_is_needed():
    chosen = recommended(PUMP, "desch-flex", "falk-steelflex")
    assert chosen.family == "desch-flex"
    assert "needs grease" in chosen.why_not("falk-steelflex")


def test_an_engine_gets_damping():
    chosen = recommended(PUMP | {"cylinders": 6}, "desch-flex", "thomas-52")
    assert chosen.family == "desch-flex"
    assert "torsionally stiff" in chosen.why_not("thomas-52")


def test_a_company_may_replace_the_order(folder):
    folder.edit("rules/preference.yaml", "prefer: points_to_confirm == 0", 'prefer: family_id == "desch-hrc"')
    assert recommended(PUMP, "desch-flex", "desch-hrc", rules=folder).family == "desch-hrc"


def test_a_family_that_is_sized_only_because_it_was_named_is_not_recommended():
    selection = couplewise.select(PUMP | {"backlash_free": True}, families="desch-flex")
    assert selection.results[0].safe_size
    assert selection.recommended == []


def test_the_reasons_are_nodes_that_rest_on_the_results_compared():
    selection = couplewise.select(PUMP, families=["desch-flex", "desch-hrc"])
    behind = [selection.graph.nodes[node] for node in nx.ancestors(selection.graph, "recommendation")]
    assert {one["text"] for one in behind if one["kind"] == "reason"} == set(selection.recommended[0].reasons)
    assert {one["family"] for one in behind if one["kind"] == "result"} == {"desch-flex", "desch-hrc"}


@pytest.mark.parametrize(
    ("stamp", "family", "size"),
    [
        ("L-095", "lovejoy-jaw", "L095"),
        ("l95", "lovejoy-jaw", "L095"),
        ("1070T", "falk-steelflex", "1070T10"),
        ("Falk 1070 T10", "falk-steelflex", "1070T10"),
        ("1025G", "falk-lifelign", "1025G20"),
        ("HRC 150", "desch-hrc", "150"),
        ("D110", "desch-flex", "D 110"),
        ("Omega E-20", "rexnord-omega", "E20"),
        ("TY 70", "renold-tyreflex", "TY70"),
    ],
)
def test_the_family_is_found_from_the_stamp(stamp, family, size):
    (result,) = couplewise.check(PUMP, size=stamp, engine="builtin")
    assert (result.family, result.size) == (family, size)


def test_every_size_is_found_from_its_familys_name_and_its_own():
    for family in RULES.families.values():
        for size in family.catalogue.sizes:
            found = families_stamped(RULES, f"{family.name} {size}")
            assert [(one.id, sizes) for one, sizes in found] == [(family.id, [size])]


def test_a_stamp_that_several_families_have_is_asked_about():
    with pytest.raises(couplewise.InputError, match=r"family: several.*desch-hrc.*pneumabloc"):
        couplewise.check(PUMP, size="110")


def test_a_stamp_without_its_design_takes_the_one_that_spans_the_gap():
    assert couplewise.check(PUMP | {"shaft_gap": 140}, size="1070T").results[0].size == "1070T31"


def test_alternatives_carry_as_much_and_take_the_same_shafts():
    # HRC 150 is rated 600 Nm. D 90 has 500, D 100 has 675 and is 254 mm across against 150.
    found = couplewise.alternatives({"shaft_driver": 48, "shaft_driven": 42}, size="HRC 150").found
    assert all(one.result.rated_torque_nm >= 600 and all(one.result.hubs.values()) for one in found)
    (flex,) = (one.to_json() for one in found if one.result.family == "desch-flex")
    assert (flex["size"], flex["differences"]["outer_diameter_mm"]) == ("D 100", 104)


def test_without_shafts_an_alternative_takes_the_largest_bore():
    alternatives = couplewise.alternatives(size="HRC 150")  # its bored flange takes 70 mm
    assert {fits[0].bore for one in alternatives.found for fits in one.result.hubs.values()} == {70}


def test_with_a_duty_an_alternative_must_pass_it_too():
    # 75 kW at 1470 rpm in class S needs 1218 Nm, which is D 120.
    duty = {"power": 75, "speed": 1470, "load_class": "S", "shaft_driver": 48, "shaft_driven": 48}
    alternatives = couplewise.alternatives(duty, size="HRC 150")
    assert alternatives.installed.verdict == "fail"
    assert [one.result.size for one in alternatives.found if one.result.family == "desch-flex"] == ["D 120"]
