import csv
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.describing import read_description
from couplewise.describing.word_lists import WordLists
from couplewise.loading import load_rules

with Path(__file__).with_name("model-labelled.csv").open(encoding="utf-8", newline="") as file:
    LABELLED = list(csv.reader(file))[1:]


@pytest.fixture(scope="module")
def vocabulary():
    return load_rules().vocabulary


@pytest.fixture(scope="module")
def read(vocabulary):
    return lambda text, glossary=None: read_description(text, vocabulary, glossary)


def test_motor_lists_are_read_and_none_as_another_machine(read, vocabulary):
    machines, unread, wrong = vocabulary.machines, [], []
    for text, label in LABELLED:
        meant, found = machines.names.find(label) if label else None, read(text).machine
        assert meant or not label
        if found == meant or (meant and found in machines.narrower(meant)):
            continue
        is_cautious = meant and (found is None or meant in machines.narrower(found))
        (unread if is_cautious else wrong).append((text, found))
    assert wrong == []
    assert len(unread) <= len(LABELLED) // 50, unread


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        # Words cut short, and the trades' own
        ("Brecher m. Ölpumpe", "crusher"),
        ("Crusher w. lube pump", "crusher"),
        ("Crusher inc lube pump", "crusher"),
        ("Crusher W lube pump", "oil pump"),
        ("Spręż. śrubowa", "screw compressor"),
        ("Verbrennungsluftvent.", None),  # Ventilator, or Ventil
        ("Schraubenverdi. 2", "screw compressor"),
        ("Crusher alongwith lube pump", "crusher"),
        ("Crusher a/w lube pump", "crusher"),
        ("Crusher w/o cooling fan", "crusher"),
        ("Crusher excl. cooling fan", "crusher"),
        ("Brecher bzw. Lüfter", None),
        ("Boiler feed pump (ram type)", "piston pump"),
        ("Double acting water pump", "piston pump"),
        ("Putzmeister sludge pump", "piston pump"),
        ("Przenoś. taśmowy", "belt conveyor"),
        ("Napęd rusztu kotła", "stoker"),
        ("Napęd rusztu", "grate (any kind)"),
        ("Pompa bagrowa", "slurry pump"),
        ("TAILINGS PUMP (GEHO)", "piston pump"),
        ("Sugar Grass Hopper", "vibrating conveyor"),
        ("A-Centrifugal M/c", "centrifuge"),
        ("ROUGHER FLOT CELL 1", "flotation cell"),
        ("Scum Pump - Prog. Cavity", "screw pump"),
        ("Sludge BFP 2", "filter press"),
        ("END SUCTION", "centrifugal pump"),
        ("VANEAXIAL", "axial fan"),
        ("Vacuum Filter Drum Drive", "vacuum filter"),
        ("Walzenbrecher m. Lüfter", "roll crusher"),
        ("Brecher u. Lüfter", None),
        ("Rozprężarka śrubowa", None),
        # The head noun
        ("Fan pump", "pump"),
        ("Mill fan", "fan"),
        ("Lift station pump", "pump"),
        ("Screw pump 2", "screw pump"),
        ("Crusher, fan cooled", "crusher"),
        ("Crusher (pump house)", "crusher"),
        ("Crusher next to pump 3", "crusher"),
        ("Brecher vor Pumpe 3", "crusher"),
        ("Kruszarka przy wentylatorze", "crusher"),
        ("Wentylator kruszarki", "fan"),
        ("FAN-MILL 1", "fan"),
        ("Silo to mill conveyor", "conveyor"),
        ("Crane 2 - hoist", "crane hoisting gear"),
        # Places and makes after the noun
        ("Screen inlet channel", "screen"),
        ("Crusher Bergmann", "crusher"),
        ("Surface aerator oxidation ditch", "surface aerator"),
        ("Reflux pump deisohexaniser", "pump"),
        ("Vacuum pump condenser A", "vacuum pump"),
        ("Lube oil pump turbine", "oil pump"),
        ("FD fan heater F-101", "forced draught fan"),
        ("Bag filter fan coal mill", "fan"),
        ("Pump hoist", "hoist"),
        ("Cooling water pump hoist", None),
        ("Bag cleaning blower packer", None),
        ("Cone crusher countershaft", "cone crusher"),
        ("Vibrating screen exciter", "vibrating screen"),
        # The noun is left out
        ("Primary gyratory", "gyratory crusher"),
        ("Secondary cone", "cone crusher"),
        ("Secondary cone crusher 2", "cone crusher"),
        ("Kitchen exhaust", "exhaust fan"),
        ("Slop oil transfer", "pump"),
        ("Sludge transfer screw", "screw conveyor"),
        ("Cooling tower motor 2", "cooling tower fan"),
        ("Reciprocating chiller", "piston compressor"),
        ("Side trimmer", "trimming shears"),
        ("Walking beam hydraulic pump", "hydraulic pump"),
        # Initials do not displace the machine
        ("Wet gas compressor FCCU", "compressor"),
        ("Compressor FCUU", "compressor"),
        ("Extruder main motor PP plant", "extruder"),
        ("Granulator PP", None),
        ("Crusher lube PP", "oil pump"),
        # Another machine's words do not narrow this one
        ("Screw press feed pump", "pump"),
        ("Belt press feed conveyor", "conveyor"),
        ("Girth gear spray pump", "pump"),
        ("Boiler chemical feed pump", "pump"),
        ("Light oil centrifuge", "centrifuge"),
        ("Pump, water lubricated", "pump"),
        # The heavier of two kinds
        ("Reciprocating boiler feed pump", "piston pump"),
        ("Water pump, piston", "piston pump"),
        ("Wasserkolbenpumpe", "piston pump"),
        ("Pompa wody tłokowa", "piston pump"),
        ("Centrifugal slurry pump", "slurry pump"),
        ("Vibrating belt conveyor", "vibrating conveyor"),
        # Doubt leads to the general word
        ("Quintuplex water pump", "pump"),
        ("HP water pump", "pump"),
        ("250 HP water pump", "water pump"),
        ("Lime water pump", "pump"),
        ("Belt conveyor and screw conveyor", "conveyor"),
        # or to nothing
        ("Crusher / fan", None),
        ("Conveyor 2 - jaw crusher", None),
        ("Jaw crusher - conveyor line 2", None),
        ("Feeder with lump breaker", None),
        ("Kruszarka i przenośnik", None),
        ("Water pump with plunger", None),
        ("Conveyor wrangler", None),
        ("Mill lubrication", None),
        ("Ozone generator", None),
        ("Spare feeder", None),
        ("Hala pomp", None),
        ("Pumpenraum", None),
        # Real words are no slips
        ("Miner", None),
        ("Flower", None),
        ("Dyer", None),
        ("Screed", None),
        ("Verband", None),
    ],
)
def test_no_lighter_machine_than_the_words_justify(read, text, machine):
    assert read(text).machine == machine


@pytest.mark.parametrize(
    ("text", "names_no_machine"),
    [
        ("Boiler house lighting", True),
        ("Heizung Pumpenhaus", True),
        ("Oświetlenie hali pomp", True),
        ("Motor 12", False),
        ("Heater fan", False),
        ("Rotary valve 2", False),
        ("Valve grinderator", False),
        ("Crusher and lighting", False),
    ],
)
def test_a_load_without_a_coupling_is_told_from_one_not_understood(read, text, names_no_machine):
    assert read(text).names_no_machine is names_no_machine


@pytest.mark.parametrize(
    ("text", "inputs"),
    [
        ("Geared motor for agitator", {"gearmotor": True}),
        ("Getriebemotor Rührwerk", {"gearmotor": True}),
        ("Geared compressor lube pump", {}),
        ("Flameproof compressor lube pump", {"atex": True}),
        ("Diesel driven fire pump", {"driver": "piston_engine"}),
        ("Diesel transfer pump", {}),
        ("Reversible belt conveyor", {"reversing": True}),
        ("Non-reversing conveyor", {}),
        ("Rubber extruder 2", {"industry": "rubber"}),
        ("Rubber belt conveyor", {}),
        ("Ex d pump zone 1", {"atex": True}),
        ("VFD fan", {"starting": "inverter"}),
        ("Conveyor drive with reducer 20:1", {"ratio": 20}),
        ("Rührwerk mit Getriebe 1 : 12,5", {"ratio": 12.5}),
        ("Conveyor gearbox 2", {}),
        ("Conveyor, ratio 1,750", {}),
        ("4 cylinder diesel pump", {"driver": "piston_engine", "cylinders": 4}),
        ("Single cylinder diesel pump", {"driver": "piston_engine", "cylinders": 1}),
    ],
)
def test_what_else_the_words_state(read, text, inputs):
    assert read(text).inputs == inputs


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("Pump, Zone 1", "atex"),
        ("Ex pump", "atex"),
        ("Conveyor gearbox output", "ratio"),
        ("Conveyor, ratio 1,750", "ratio"),
        ("Vertical turbine pump", "vertical"),
        ("Sump pump (vertical)", "vertical"),
        ("Conveyor with brake", "brake_torque"),
    ],
)
def test_words_that_could_make_the_size_larger_are_to_confirm_until_the_input_is_given(read, text, key):
    assert len(read(text).to_confirm()) == 1
    assert read(text).to_confirm({key}) == ()


def test_a_lift_hoist_or_conveyor_with_a_word_for_people_carries_them(read, vocabulary):
    carriers = {"passenger transport", *vocabulary.machines.narrower("passenger transport")}
    for text in [
        "passenger conveyor",
        "man-riding conveyor",
        "Goods and passenger lift",
        "passenger and goods lift",
        "passenger/goods lift",
        "lift for people",
        "Lasten- und Personenaufzug",
        "Personen- und Lastenaufzug",
        "construction hoist for persons",
        "mine winder (men and materials)",
        "MAN WINDER 2",
        "Winda osobowo-towarowa",
        "Dźwig towarowo-osobowy",
        "Przenośnik do jazdy ludzi",
        "Bauaufzug für Personen",
        "manriding belt",
    ]:
        assert read(text).machine in carriers, text
    for text in ["passenger lift cooling fan", "goods lift 2", "man cooler fan", "Lüfter Personenaufzug"]:
        assert read(text).machine not in carriers, text


def test_the_explanation_shows_each_step(read):
    assert read("ZK crusher hydralic PMP motor P-12").explanation == (
        "Dropped 'motor P 12'; read 'PMP' as 'pump'; corrected 'hydralic' to 'hydraulic'; "
        "did not understand 'ZK'; took 'pump' as the head noun, so the machine is 'hydraulic pump'."
    )


def test_a_glossary_explains_a_plants_own_words(read):
    assert read("ZK motor 3").unknown_words == ("ZK",)
    glossary = {"zk": "Kugelmühle", "north unit 3": "hammer mill (heavy duty)"}
    texts = ["ZK motor 3", "ZK-14", "ZK lube pump", "Wentylator ZK", "North Unit 3", "North unit 4"]
    machines = ["ball mill", "ball mill", "oil pump", "fan", "hammer mill (heavy duty)", None]
    assert [read(text, glossary).machine for text in texts] == machines
    assert "from the glossary" in read("ZK motor 3", glossary).explanation


def test_every_name_is_read_beside_a_tag(read, vocabulary):
    several_meanings = {"grinder", "granulator", "edger", "sheeter", "bagger"}
    for machine in vocabulary.machines.by_name.values():
        for name in machine.spellings:
            found = read(f"{name} M2").machine
            if name.casefold() in several_meanings:
                assert machine.name in vocabulary.machines.by_name[found].one_of, name
            else:
                assert found == machine.name, name


def test_the_word_lists_name_machines_of_the_vocabulary(vocabulary):
    lists = WordLists(vocabulary.files)
    named = [machine for key in ("names", "handling", "otherwise") for machine, _ in lists.pairs(key)]
    named += [*lists.listed("named_by_service"), *lists.listed("giving_way")]
    assert [name for name in named if not vocabulary.machines.names.find(name)] == []


def test_an_old_rule_folder_gets_the_shipped_words_and_its_own_machines(released_folder):
    old = load_rules(released_folder.path).vocabulary
    assert {read_description(text, old).machine for text, _ in LABELLED} <= {None, *old.machines.by_name}
    texts = ["CW PMP 2", "Apron feeder 1", "Vibrating conveyor 1"]
    assert [read_description(text, old).machine for text in texts] == ["water pump", "feeder", None]


def test_a_company_adds_its_own_words(released_folder):
    words = "format: 1\ndescriptions:\n  languages:\n    en:\n      words:\n        ball mill: zk, zkm\n"
    (released_folder.path / "facts/our-words.yaml").write_text(words, encoding="utf-8")
    vocabulary = load_rules(released_folder.path).vocabulary
    assert read_description("ZKM mtr 2", vocabulary).machine == "ball mill"


PIECES = [
    "pump",
    "Kühl",
    "pumpe",
    "pompa",
    "belt",
    "mill",
    "of",
    "and",
    "I.D.",
    "w/",
    *"ıß\u0301ﬁ½²i()-/.2 \n泵",
]


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=10).map("".join))
def test_any_text_is_answered(read, vocabulary, text):
    description = read(text, {"mill": text})
    assert description.machine is None or description.machine in vocabulary.machines.by_name
    assert description.explanation.endswith(".")


def test_a_plain_name_does_not_load_the_reader():
    script = (
        "import sys, couplewise; couplewise.select({'power': 5, 'speed': 1450, 'machine': 'mixer'}); "
        "sys.exit('couplewise.describing' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
