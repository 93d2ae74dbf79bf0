"""Which of several nouns is driven, and what a tag or a noun without a name stands for."""

import pytest

from couplewise.describing import read_description
from couplewise.loading import load_rules


def machine_in(text):
    return read_description(text, load_rules().vocabulary).machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        # The machine that is served comes last
        ("Coal feeder mill B", "feeder"),
        ("shear bar mill", "shears"),
        ("mud mixer vacuum filter", "mixer"),
        ("Seal air fan raw mill", "fan"),
        ("Exhaust fan kiln 2", "induced draught fan"),
        ("Roller press cement mill 2", "roller press"),
        ("Feed pump piston filter press", "piston pump"),
        ("Raw mill - bucket elevator", "bucket elevator"),
        ("Sichter Zementmühle 1", "classifier"),
        ("Gebläse Luftförderrinne 4", "blower"),
        # What the machine is for comes last
        ("Screen - pebble crusher feed", "screen"),
        ("Crusher - screen oversize", "crusher"),
        ("Pump screen undersize", "pump"),
        # Stores lists
        ("VALVE, ROTARY, ASH", "rotary feeder"),
        ("FAN, ID, REFORMER FURNACE", "induced draught fan"),
        ("PUMP, SEAL OIL, RECYCLE COMPR", "oil pump"),
        ("PRESS, 3RD, BOTTOM ROLL DRIVE", "press"),
        ("Mill, discharge belt", "belt conveyor"),
        ("Kitchen, exhaust", "exhaust fan"),
        # The last noun stays the head
        ("Screen oversize crusher", "crusher"),
        ("Kiln coal mill", "mill"),
        ("Fire pump air compressor", "compressor"),
        ("Air classifier mill", "mill"),
        # Either may be driven
        ("Fan mill", None),
        ("Mixer 2 mill", None),
        ("Coal mill kiln 2", None),
        ("Pug mill A centrifugals", None),
        ("Feed conveyor lump crusher", None),
        ("Conveyor, jaw crusher", None),
        ("WRANGLER, OCC, PULPER", None),
        # Places and prepositions
        ("Exhaust fan room 101", "exhaust fan"),
        ("Pump room 101", None),
        ("Walk-in freezer compressor", "refrigeration compressor"),
        ("Crusher-under-conveyor", "crusher"),
        ("Coal under bunker conveyor", "conveyor"),
        ("Reactor with agitator", "agitator"),
        ("Converter with lube pump", None),
    ],
)
def test_the_driven_one_of_several_nouns(text, machine):
    assert machine_in(text) == machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("EF-1", "exhaust fan"),
        ("EF-2 Elevator machine room", "exhaust fan"),
        ("AHU-2", "supply air fan"),
        ("BC-101", "conveyor"),
        ("EF-2 Jaw crusher", "jaw crusher"),
        ("BFP-2 coal crusher", None),
        ("EF-2 Wrangler", None),
        ("CV-3 lighting", None),
        ("M-101", None),
    ],
)
def test_a_tag_names_the_machine_only_where_no_word_does(text, machine):
    assert machine_in(text) == machine


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("Grinder 2", "grinder (any kind)"),
        ("Surface grinder", "grinder"),
        ("Zorbex separator", "separator (any kind)"),
        ("Paddy elevator", "bucket elevator"),
        ("Coal bunker elevator", None),  # may carry people
        ("Elevator car 2", None),
        ("Cooling tower 2", "cooling tower fan"),
        ("Well No. 7 submersible", "submersible pump"),
        ("Small exhaust fan", "exhaust fan"),
        ("Hydraulic vane pump", "pump"),
        ("Vacuum bottoms pump", "pump"),
        ("Plant feed conveyor", "conveyor"),
        ("Steering gear pump", "hydraulic pump"),
        ("Scraped", None),
    ],
)
def test_a_noun_is_read_no_lighter_than_its_words_allow(text, machine):
    assert machine_in(text) == machine
