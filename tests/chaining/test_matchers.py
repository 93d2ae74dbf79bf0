import threading
from concurrent.futures import ThreadPoolExecutor

import couplewise
from benchmarks.workloads import with_copies_of_each_family
from support import MIXER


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
