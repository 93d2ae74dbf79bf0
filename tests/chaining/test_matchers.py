import gc
import random
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import couplewise
from benchmarks.workloads import with_copies_of_each_family
from couplewise.chaining.matcher import network_type
from couplewise.chaining.network import Pattern
from support import MIXER


def network_of(engine, conditions):
    return network_type(engine)([Pattern(facts, str(rule)) for rule, facts in enumerate(conditions)])


def fired_in(network, conditions, start=("start",)):
    """Rule n settles fact n. Fails if a rule fires before its facts are there."""
    settled, order = set(start), []

    def fire(rule):
        assert set(conditions[rule]) <= settled
        order.append(rule)
        settled.add(str(rule))

    network.run(tuple(start), fire)
    return order


def random_rules(count):
    dice = random.Random(count)
    return [
        ["start", *map(str, dice.sample(range(n), min(n, dice.choice([0, 1, 2, 5]))))] for n in range(count)
    ]


@pytest.mark.parametrize(
    "conditions",
    [
        [["start"]] * 40 + [[str(n) for n in range(40)]],
        [["start"]] * 700,
        [["start"], ["start"]] + [["0", "1"]] * 700,
        [["start"]] + [[str(n)] for n in range(700)],
        random_rules(1500),
    ],
    ids=[
        "40 conditions",
        "700 rules on one fact",
        "700 joins",
        "a chain of 700",
        "ten times the largest family",
    ],
)
def test_every_rule_fires_once_beyond_the_limits_of_durable_rules(engine, conditions):
    network = network_of(engine, conditions)
    for _ in range(2):
        assert sorted(fired_in(network, conditions)) == list(range(len(conditions)))


def test_a_rule_whose_fact_never_comes_does_not_fire(engine):
    conditions = [["start"], ["0", "gate"], ["1"]]
    network = network_of(engine, conditions)
    assert fired_in(network, conditions, ["start", "gate"]) == [0, 1, 2]
    assert fired_in(network, conditions) == [0]


def test_an_error_in_a_rule_is_raised_and_leaves_nothing_behind(engine):
    conditions = [["start"], ["start"], ["0", "1"]]
    network = network_of(engine, conditions)
    with pytest.raises(ZeroDivisionError):
        network.run(("start",), lambda rule: 1 // rule)
    assert sorted(fired_in(network, conditions)) == [0, 1, 2]


def test_networks_can_come_and_go(engine):
    conditions = random_rules(30)
    for _ in range(30):
        assert len(fired_in(network_of(engine, conditions), conditions)) == 30
    gc.collect()


def test_threads_get_the_same_answers_and_none_is_left(engine):
    def answer(power):
        return couplewise.select(
            MIXER | {"power": power}, families=["desch-flex", "renold-pinflex"], engine=engine
        ).to_json()

    threads = set(threading.enumerate())
    alone = [answer(power) for power in range(5, 105, 5)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(answer, range(5, 105, 5))) == alone
    assert set(threading.enumerate()) <= threads


def test_a_rule_base_with_three_times_the_families(engine):
    selection = couplewise.select(MIXER, rules=with_copies_of_each_family(3), engine=engine)
    assert len(selection.results) == 3 * len(couplewise.load_rules().families)
    assert [result.size for result in selection if result.method.name == "DESCH Flex"] == ["D 120"] * 3
