"""Wordings that invite a lighter machine than the one that they may mean."""

import pytest

from couplewise.describing import read_description
from couplewise.describing.word_lists import WordLists, entries
from couplewise.loading import load_rules


def machine_in(text):
    return read_description(text, load_rules().vocabulary).machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Kiln shell scanner", None),
        ("ID fan LOP-1", "oil pump"),
        ("Thermal wheel drive AHU-02", "air preheater"),
        ("Fan pump pulp machine", "pump"),
        ("WHIMS magnet coil supply", None),
        ("SPARE VFD FEEDER", None),
        ("EF-2 Generator", None),
        ("RF-2 Refiner", "refiner"),
        ("PP-101 Thickener underflow", "slurry pump"),
        ("Screen 2 overs belt", "belt conveyor"),
        ("Pump - mixer", None),
        ("Shredder packaging line", "shredder"),
        ("Packing", None),
        ("Cooling water", None),
        ("Cooling tower - wrangler", None),
        ("Warm-up mill calender line", "warming mill"),
        ("Crystalliser circulating pump cooling tower", "pump"),
        ("Sump pump pump house 2", "sump pump"),
        ("Water pump blancher 2", None),
        ("Conveyor palletiser 1", None),
        ("Hammer mill with blower", "hammer mill"),
        ("Dornspreizung Presse 2", None),
        ("Nagrzewnica wentylator", None),
        ("Kruszarka 2 pompa oleju", "oil pump"),
        ("Hazemag Brecher", "crusher"),
        ("Silnik obroty 985 - kruszarka", "crusher"),
    ],
)
def test_a_machine_is_not_taken_for_what_is_named_after_it(text, machine):
    assert machine_in(text) == machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Bagger No. 6", "bagger (any kind)"),
        ("Flour bagger", "packaging machine"),
        ("Antrieb Bagger 2", "excavator"),
        ("Fan, Architecture w/shop", "fan"),
        ("Crusher substructure", "crusher"),
        ("AUX. BLR FEED W. PUMP", "boiler feed pump"),
        ("Snowblower", None),
        ("UV wiper", None),
        ("Separator balistyczny", "separator (any kind)"),
        ("Aeration BLR 2", "blower"),
    ],
)
def test_another_language_or_an_abbreviation_invents_no_noun(text, machine):
    assert machine_in(text) == machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Log infeed belt", "log conveyor"),
        ("Log chipper discharge belt", "belt conveyor"),
        ("Ladle crane main hoist", "crane hoisting gear (heavy duty)"),
        ("Sand screw (dewatering)", "conveyor"),
        ("Travelling oven band drive", "oven conveyor"),
        ("BF skip winch", "hoisting winch"),
        ("Filler screw", "conveyor"),
        ("Rotary moulder", "moulder (any kind)"),
        ("Dry well pump", "pump"),
        ("Borehole pump", "submersible pump"),
        ("Submersible water pump", "submersible pump"),
        ("Centrifugal exhaust fan", "exhaust fan"),
        ("Centrifugal dust fan", "fan"),
        ("Centrifugal ash water pump", "slurry pump"),
        ("Rührwerk Maischbottich", "mash tub"),
    ],
)
def test_of_two_readings_that_fit_the_lighter_is_not_taken(text, machine):
    assert machine_in(text) == machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Clinker breaker hammer type", "hammer crusher"),
        ("Drag chain ESP dust", "troughed chain conveyor"),
        ("Belt oven", None),
        ("Compressor pre/post lube pump", "oil pump"),
        ("TDR-1 (Refiner)", "refiner"),
        ("Vibratory infeed", "vibrating feeder"),
    ],
)
def test_wordings_without_a_plain_last_noun(text, machine):
    assert machine_in(text) == machine


def test_heavier_readings_name_machines_and_known_words():
    vocabulary = load_rules().vocabulary
    for entry in WordLists(vocabulary.files).records("heavier"):
        assert {entry["value"], *entries(entry["instead_of"])} <= set(vocabulary.machines.by_name)
        assert read_description(entry["words"], vocabulary).unknown_words == ()
