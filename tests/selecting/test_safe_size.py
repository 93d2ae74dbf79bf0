"""Expected sizes are worked from DESCH Flex's table: D 70 250 Nm, D 80 375, D 90 500, D 100 675, D 110 875."""

import json
import random

import networkx as nx
import pytest

import couplewise
from couplewise.reviewing.records.record import parse_record, record_json
from couplewise.reviewing.records.replay import replay
from support import result_of

RULES = couplewise.load_rules()
FLEX = "desch-flex"
DUTY = {"power": 30, "speed": 1470, "shaft_driver": 42}  # 194.9 Nm; × 1.75 is 341.1, × 2.5 is 487.2


def checked(family, size, duty):
    return couplewise.check(duty, family=family, size=size, engine="builtin")[family]


def test_an_unknown_load_is_sized_for_the_heaviest_class_and_says_what_would_be_smaller(engine):
    result = couplewise.select(DUTY, families=FLEX, engine=engine)[FLEX]
    assert (result.status, result.size, result.safe_size) == ("needs_input", None, "D 90")
    assert result.safe.required_torque_nm == pytest.approx(487.2, abs=0.1)
    (saving,) = result.savings
    assert [(reply.inputs, reply.size) for reply in saving.replies] == [
        ({"load_class": "G"}, "D 70"),
        ({"load_class": "M"}, "D 80"),
        ({"load_class": "S"}, "D 90"),
    ]


def test_where_nothing_is_open_the_safe_size_is_the_size():
    result = result_of(FLEX, DUTY, load_class="M")
    assert result.safe is result
    assert (result.size, result.safe_size, result.savings) == ("D 80", "D 80", [])


def test_a_question_whose_replies_all_give_the_same_size_is_not_put():
    result = result_of(FLEX, power=0.5, speed=1470, shaft_driver=19)  # 8.1 Nm at most; D 40 has 24
    assert (result.safe_size, result.savings) == ("D 40", [])


def test_a_standard_motors_shaft_counts_for_the_safe_size_alone():
    result = result_of(FLEX, power=30, speed=1470, load_class="G")  # frame 200 L, 55 mm; D 70 bores to 50
    assert (result.size, result.safe_size) == ("D 70", "D 80")
    assert [(reply.inputs, reply.size) for reply in result.savings[0].replies] == [
        ({"shaft_driver": 50}, "D 70")
    ]
    assert checked(FLEX, "D 70", {"power": 30, "speed": 1470, "load_class": "G"}).verdict == "undecided"


def test_two_open_questions_are_bounded_together():
    result = result_of(FLEX, power=45, speed=1500, driver="diesel")  # 286.5 Nm × 3 for 1 to 3 cylinders, S
    assert result.safe_size == "D 110"
    assert result.safe.required_torque_nm == pytest.approx(859.5)


def test_no_size_is_safe_while_a_figure_is_missing_or_the_heaviest_reading_has_none():
    assert result_of(FLEX, power=30).safe_size is None
    # 9550 Nm: D 220 takes class G, but M needs 16713 Nm and D 250 has 14675.
    result = result_of(FLEX, power=500, speed=500)
    assert result.safe_size is None
    assert [reply.size for reply in result.savings[0].replies] == ["D 220", None, None]


def test_a_question_is_not_put_where_no_reply_gives_a_size():
    result = result_of(FLEX, DUTY, temperature=200)
    assert (result.status, result.questions, result.shown.status) == ("no_fit", [], "no_fit")
    result = result_of(FLEX, DUTY, max_diameter=100)
    assert (result.status, result.questions, result.shown.status) == ("needs_input", [], "no_fit")
    assert "outer diameter" in result.message


def test_a_size_that_only_the_users_factor_allows_is_a_point_to_confirm():
    # 354.9 Nm × 1.15 takes D 90; a crusher's 2.5 needs 887 Nm, which is D 120.
    duty = {"power": 55, "speed": 1480, "machine": "crusher", "service_factor": 1.15, "shaft_driver": 48}
    selection = couplewise.select(duty, families=[FLEX, "falk-wrapflex"])
    assert (selection[FLEX].size, selection[FLEX].makers_size) == ("D 90", "D 120")
    assert "gives D 120" in " ".join(selection.recommended[0].to_confirm(selection[FLEX]))


@pytest.mark.parametrize(
    "wording", [{"machine": "conveyor with brake"}, {"machine": "conveyor", "description": "C-4 with brake"}]
)
def test_a_load_that_the_words_hint_at_is_a_point_to_confirm_until_it_is_given(wording):
    assert "brake_torque" in " ".join(result_of(FLEX, DUTY, wording).safe.confirm)
    assert "brake_torque" not in " ".join(result_of(FLEX, DUTY, wording, brake_torque=300).safe.confirm)


def test_the_conditions_are_the_range_over_which_the_size_holds():
    # Over 25 starts the factor is 3.25, which needs 633 Nm. Natural rubber runs from -50 to 50 °C.
    conditions = couplewise.conditions_of(result_of(FLEX, DUTY))
    assert "there are at most 25 starts an hour" in conditions
    assert "the ambient is -50 to 50 °C" in conditions


@pytest.mark.parametrize(("size", "verdict"), [("D 90", "pass"), ("D 80", "undecided"), ("D 60", "fail")])
def test_check_goes_by_every_reading(size, verdict):
    assert checked(FLEX, size, DUTY).verdict == verdict


def test_check_fails_a_size_that_carries_the_bare_torque_but_no_reading():
    # 238.8 Nm is within D 70's 250, but an engine's lowest factor is 1.25.
    result = checked(FLEX, "D 70", {"power": 37.5, "speed": 1500, "driver": "diesel"})
    assert (result.verdict, result.would_do.safe_size) == ("fail", "D 110")
    assert result.shown.required_torque_nm == pytest.approx(298.4, abs=0.1)


def test_a_reading_that_the_maker_refers_is_an_exception():
    result = result_of("falk-steelflex", power=45, speed=1500, driver="diesel", machine="centrifugal fan")
    assert result.safe_size
    assert "1 to 3" in " ".join(result.exceptions)


@pytest.mark.parametrize("more", [{"machine": "passenger lift"}, {"load_class": "G", "temperature": 120}])
def test_check_never_passes_what_the_maker_refers(more):
    result = checked("falk-steelflex", "1100T10", DUTY | {"shaft_driver": 60} | more)
    assert (result.status, result.verdict) == ("refer", "undecided")


def test_the_conditions_end_where_the_method_does():
    assert "the ambient is -15 to 50 °C" in couplewise.conditions_of(result_of("falk-steelflex", DUTY))


def test_a_reply_for_one_family_touches_no_other():
    selection = couplewise.select(
        DUTY | {"load_class": "S", "pneumabloc.service_factor": 1}, engine="builtin"
    )
    assert selection["pneumabloc"].value("service_factor") == 1
    assert selection[FLEX].size == "D 90"
    assert selection.inputs["pneumabloc.service_factor"] == 1
    with pytest.raises(couplewise.InputError, match=r"no such family.*pneumabloc"):
        couplewise.select(DUTY | {"pneumablok.service_factor": 1})


def test_the_heaviest_reading_is_an_assumption_in_the_graph():
    selection = couplewise.select(DUTY, families=FLEX, engine="builtin")
    graph = selection.graph
    behind = [graph.nodes[node] for node in nx.ancestors(graph, f"{selection[FLEX].safe.key}/result")]
    assert [(one["name"], one["value"]) for one in behind if one.get("reading")] == [("load_class", "S")]


@pytest.mark.parametrize(
    "duty",
    [
        DUTY | {"description": "Crusher lube pump 2B"},
        DUTY | {"machine": "belt conveyor with brake"},
        DUTY | {"machine": "XT-7", "description": "geared fan", "ratio": 2, "shaft_driven": "2 1/8 in"},
        DUTY | {"pneumabloc.service_factor": 2, "machine": "mixer", "description": "pump"},
    ],
)
def test_a_record_with_safe_sizes_replays(duty, small_folder):
    selection = couplewise.select(duty, families=[FLEX, "pneumabloc"], rules=small_folder, engine="builtin")
    outcome = replay(parse_record(json.dumps(record_json(selection))), ["builtin"])
    assert (outcome.passed, outcome.misread) == (True, [])


def test_a_released_rule_folder_gets_safe_sizes_too(released_folder):
    assert couplewise.select(DUTY, families=FLEX, rules=released_folder)[FLEX].safe_size == "D 90"


def duties(count):
    dice = random.Random(count)
    loads = [{}, {"description": "XT 3"}] + [
        {"machine": m} for m in ("pump", "fan", "conveyor", "crusher", "extruder")
    ]
    for _ in range(count):
        duty = {
            "power": round(10 ** dice.uniform(0, 2.4), 1),
            "speed": dice.choice([90, 730, 980, 1470, 1770, 2950]),
        }
        yield duty | dice.choice(loads) | dice.choice([{}, {}, {"driver": "diesel"}, {"shaft_driven": 48}])


def single_readings(duty, result):
    """Built from the vocabulary and the maker's lists as a user could type them, not from the engine's own."""
    machines, family = RULES.vocabulary.machines, result.method
    listed = {
        m
        for rule in family.machine_lists
        for row in rule.table.rows
        for m in row.conditions[rule.table.machine_key] or ()
    }
    if "machine" in duty:
        loads = [
            {"machine": kind}
            for kind in sorted(listed & {duty["machine"], *machines.narrower(duty["machine"])})
        ]
    else:
        loads = [{"load_class": one} for one in "GMS"] + [{"machine": name} for name in sorted(listed)]
    drivers = [{"cylinders": count} for count in (1, 2, 3, 4, 6, 8)] if "driver" in duty else [{}]
    shaft = result.safe.value("shaft_driver")
    plain = {key: value for key, value in duty.items() if key != "description"} | {"shaft_driver": shaft}
    return [plain | load | driver for load in loads or [{}] for driver in drivers]


@pytest.mark.parametrize("duty", list(duties(12)), ids=str)
def test_the_safe_size_passes_under_each_single_reading(duty):
    dice, tried = random.Random(str(duty)), 0
    for result in couplewise.select(duty, engine="builtin"):
        # A maker's own row for a general word stands, though it may list a heavier kind too.
        readings = single_readings(duty, result) if result.safe and not result.found else []
        for reading in dice.sample(readings, min(8, len(readings))):
            under = checked(result.family, result.safe_size, reading)
            assert under.verdict == "pass" or (result.exceptions and not under.failures), (
                f"{result.family} {reading} {under.message}"
            )
            tried += 1
    assert tried


@pytest.mark.parametrize("duty", list(duties(8)), ids=str)
def test_no_smaller_size_passes_and_each_reply_gives_the_size_that_it_promises(duty):
    for result in couplewise.select(duty, engine="builtin"):
        if result.safe:
            sizes = result.safe.run.layout.sizes
            assert checked(result.family, result.safe_size, duty).verdict == "pass"
            for smaller in sizes[: sizes.index(result.safe_size)][-3:]:
                assert checked(result.family, smaller, duty).verdict != "pass", result.family
        for saving in result.savings:
            reply = saving.replies[0]
            assert result_of(result.family, duty, reply.inputs).safe_size == reply.size, (
                result.family,
                reply,
            )
