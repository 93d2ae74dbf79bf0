"""Rows are sized in lots, family by family. No answer may depend on a row's neighbours."""

import gc

import pytest

from couplewise.batch.lots import lots_of
from couplewise.batch.plant_list import PlantList
from couplewise.batch.sizing import Options, Sizer
from couplewise.loading import load_rules, not_searched_for_garbage
from couplewise.selecting.result import Result

LIST = """Tag,Description,kW,rpm,ratio,driver,cylinders,installed_size
A,Mixer,75,1500,,,,
B,,30,1470,12,,,
C,Mixer with brake,75,1500,,,,
D,Mixer,x,1500,,,,
E,Mixer,75,1500,,electric motor,4,
F,Mixer,75,1500,,,,D 70
G,Conveyor,11,980,,,,
H,Mixer,75,1500,,,,
"""


def answers(drives):
    """A coupling's application is that of the first row with its duty."""
    return [
        (drive.tag, drive.results, [one._replace(application=None) for one in drive.couplings])
        for drive in drives
    ]


@pytest.mark.parametrize("every_family", [True, False])
def test_a_row_gets_the_same_answer_in_a_lot_as_alone(save, every_family):
    plant_list, options = PlantList(save(LIST), load_rules()), Options(every_family=every_family)

    def sizer():
        return Sizer(plant_list.rule_base, plant_list.shape, options)

    together = list(sizer().size_lot(plant_list))
    assert answers(together) == answers(sizer().size(row) for row in plant_list)
    assert [drive.tag for drive in together if drive.outcome == "invalid"] == ["D", "E"]
    # 75 kW at 1500 rpm is 477.5 Nm; times 1.75 it is 836 Nm, and D 110 is rated 875 Nm.
    assert together[5].results[0].would_do == "D 110"


def test_a_lot_leaves_no_results_in_memory(save):
    plant_list = PlantList(save(LIST), load_rules())
    options = Options(families=("desch-flex", "renold-pinflex"))
    sizer = Sizer(plant_list.rule_base, plant_list.shape, options)
    gc.disable()
    try:
        with not_searched_for_garbage():  # so that only the new objects are counted
            assert len(list(sizer.size_lot(plant_list))) == 8
            assert not [one for one in gc.get_objects() if type(one) is Result]
    finally:
        gc.enable()


@pytest.mark.parametrize(("count", "largest"), [(1, 1), (19, 1), (100, 5), (1200, 50)])
def test_the_lots_hold_each_row_once(save, count, largest):
    plant_list = PlantList(save("kW,rpm\n" + "5,1470\n" * count), load_rules())
    lots = list(lots_of(plant_list))
    assert [row.number for lot in lots for row in lot] == list(range(2, count + 2))
    assert (len(lots[0]), len(lots[-1])) == (largest, 1)
