"""Made from the vocabulary and the rule base, so it covers each input and family that is added."""

from functools import cache

import pytest

import couplewise
from couplewise import InputError
from couplewise.selecting.result_graph import graph_of
from methods.installed import RULES, held_against

# A gearbox makes two plain duties, a description a machine, and a tag decides nothing.
GEARBOX = {name for name, given in RULES.vocabulary.inputs.items() if given.group == "Gearbox"}
INPUTS = {
    name: given
    for name, given in RULES.vocabulary.inputs.items()
    if given.type != "text" and name not in GEARBOX and not given.picks
}
NEEDS = {"slide_mass": {"screw_lead": 10}}


@cache
def sized(family):
    """A duty that this family sizes, and its size."""
    for torque in (100, 1500, 10):
        duty = {"torque": torque, "speed": 500, "service_factor": 2}
        duty |= (
            {"stiffness_factor": 2} if "stiffness_factor" in RULES.families[family].rests_on_checks else {}
        )
        result = couplewise.select(duty, families=[family], engine="builtin")[family]
        if result.found:
            return duty, result.size
    raise AssertionError(f"{family} sizes none of the duties")


def checked(family, changes):
    duty, size = sized(family)
    return held_against(RULES.families[family], size, duty | changes)


def mild_value(given, duty):
    if given.type == "yes/no":
        return True
    if given.has_choices:
        return "mixer" if given.type == "machine" else next(iter(given.choices))
    by_unit = {"Nm": duty["torque"], "rpm": duty["speed"], "kW": duty["torque"] * duty["speed"] / 9550}
    return by_unit.get(given.unit) or next(number for number in (4, 50, 1) if given.range.holds(number))


def reaches_the_answer(name, result):
    """The graph holds only what the answer rests on."""
    nodes = graph_of([result]).nodes.values()
    return any(node["kind"] == "input" and node.get("name") == name for node in nodes)


def is_read(name, result):
    """By a rule that ran. To have only asked whether it was given is not enough."""
    ran = (p for p in result.method.productions if not p.level or result.verdicts)
    return any(name in production.reads and result.run.was_tried(production) for production in ran)


def said(result):
    return result.open_points, result.notes


@pytest.mark.parametrize("family", RULES.families)
def test_each_input_takes_part_or_is_listed_as_not_used(family):
    duty, _ = sized(family)
    plain = checked(family, {})
    silent, footnoted = [], []
    for name, given in INPUTS.items():
        try:
            result = checked(family, {name: mild_value(given, duty)} | NEEDS.get(name, {}))
        except InputError:
            continue  # refused, with the key named
        if result.verdict != "pass":
            continue
        if name in result.not_used:
            footnoted += [name] * given.must_be_checked
        elif said(result) == said(plain) and not is_read(name, result):
            silent.append(name)
    assert (silent, footnoted) == ([], [])


@pytest.mark.parametrize("family", RULES.families)
def test_each_stated_load_can_stop_the_pass(family):
    assert checked(family, {}).verdict == "pass"
    let_through = []
    for name, given in INPUTS.items():
        if given.is_number and given.must_be_checked:
            ends = (max(given.range.low, 0.01), given.range.high)
            verdicts = set()
            for end in ends:
                try:
                    verdicts.add(checked(family, {name: end}).verdict)
                except InputError:
                    continue
            let_through += [name] * (verdicts <= {"pass"})
    assert let_through == []


@pytest.mark.parametrize("name", ["inertia_driver", "inertia_driven"])
def test_one_inertia_alone_is_listed_as_not_used(name):
    for family in RULES.families:
        assert "One inertia alone is not used" in " ".join(checked(family, {name: 1}).notes), family


@pytest.mark.parametrize("change", [{"shock": "heavy"}, {"shock_under_load": True}, {"reversing": True}])
def test_a_load_without_a_figure_reaches_a_check(change):
    (name,) = change
    for family in RULES.families:
        result = checked(family, change)
        assert result.verdict != "pass" or reaches_the_answer(name, result), family
