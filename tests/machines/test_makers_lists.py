"""The makers' machine lists. Expected figures are those that the catalogues print."""

import pytest

import couplewise
from couplewise.model.values import Cause, Unknown

NO_INDUSTRY = Unknown(Cause("input", "industry"))
LISTS = {
    "desch": "listed-load-class",
    "pneumabloc": "pneumabloc-duty",
    **{name: f"{name}-machines" for name in ("renold", "falk", "lovejoy", "rsk", "thomas", "omega", "viva")},
}
CLASSES = ["G", "M", "S", "steady", "light", "medium", "highly_impulsive", "heavy", "high_inertia", "shock"]
GENERAL_WORDS = [
    "pump",
    "fan",
    "blower",
    "compressor",
    "conveyor",
    "feeder",
    "screen",
    "mill",
    "press",
    "dryer",
]


def machines():
    return couplewise.load_rules().vocabulary.machines


def list_of(maker):
    rules = (rule for file in couplewise.load_rules().rules.values() for rule in file)
    return next(rule.table for rule in rules if rule.id == LISTS[maker])


def look_up(maker, typed, column=0):
    return list_of(maker).look_up(column, machines().names.find(typed), NO_INDUSTRY)


def answers(maker, typed):
    """Whatever the rows that the machine could be give."""
    table = list_of(maker)
    return {table.rows[number].row.cells[2].text for number in look_up(maker, typed).rows}


def heaviest(maker, typed):
    rated = answers(maker, typed) - {"refer", "ask_renold", "fixed"}
    order = [*CLASSES, "reversing"]
    return max((order.index(text) if text in order else float(text) for text in rated), default=None)


def is_ours(row):
    return any(note.basis in ("reading", "borrowed") for note in row.row.cells[2].notes)


@pytest.mark.parametrize(
    ("maker", "typed", "printed"),
    [
        ("falk", "lobe blower", 1.25),
        ("falk", "maneuvering winch", 1.5),
        ("falk", "reversing mill table", 3.0),
        ("falk", "pumps, centrifugal: constant speed", 1.0),
        ("falk", "Conveyors: apron, assembly, belt, chain, flight, screw", 1.0),
        ("falk", "fans: induced draft without controls", 2.0),
        ("falk", "conveyor, belt, uniformly loaded", 1.0),
        ("lovejoy", "rotary pump", 1.5),
        ("lovejoy", "log hall (lumber)", 2.0),
        ("rsk", "induced-draught fan", 2.0),
        ("thomas", "dredge pump", 2.0),
        ("thomas", "conveyor, belt, uniformly loaded", 1.5),
        ("thomas", "conveyors: heavy duty - not uniformly fed", 2.5),
        ("omega", "steel industry: runout tables (reversing)", 4.5),
        ("omega", "Schwingsieb", 5.0),
        ("viva", "alternator", 1.5),
        ("viva", "generators: non-welding", 1.0),
        ("viva", "lumber industry: log haul - incline", 2.0),
        ("viva", "paper mills: log haul", 2.5),
        ("renold", "conveyor, belt, uniformly loaded", "steady"),
        ("renold", "Paper mills, Calenders - super", "highly_impulsive"),
        ("renold", "wywrotnica wagonowa", "highly_impulsive"),
    ],
)
def test_a_row_is_found_in_the_makers_words_and_in_natural_ones(maker, typed, printed):
    assert look_up(maker, typed).value == printed


def test_lovejoy_has_a_factor_for_each_driver():
    assert [look_up("lovejoy", "screens: vibrating", column).value for column in range(3)] == [2.0, 2.5, 2.0]


def test_omegas_grizzly_never_takes_the_misprinted_factor():
    match = look_up("omega", "screens: grizzly")
    assert match.value == 3.0
    assert [note.printed for note in match.notes if note.basis == "corrected"] == ["1.0"]


@pytest.mark.parametrize(
    ("maker", "typed"),
    [
        ("falk", "freight elevator"),
        ("falk", "moving walkway"),
        ("lovejoy", "diaphragm compressor"),
        ("omega", "triplex pump"),
        ("thomas", "piston compressor (single cylinder)"),
        ("viva", "boiler feed pump"),
    ],
)
def test_what_the_maker_refers_has_no_factor(maker, typed):
    assert {cause.kind for cause in look_up(maker, typed).value.causes} == {"refer"}


@pytest.mark.parametrize(
    ("maker", "typed", "printed"),
    [("lovejoy", "flocculator", 1.25), ("thomas", "gyratory crusher", 3.0), ("viva", "skip hoist", 2.0)],
)
def test_a_general_row_covers_its_kinds(maker, typed, printed):
    assert look_up(maker, typed).value == printed


@pytest.mark.parametrize(
    ("maker", "word", "among"),
    [
        ("desch", "pump", {"G", "S"}),
        ("falk", "pump", {"1.0", "3.0"}),
        ("omega", "pump", {"1.0", "2.5", "refer"}),
        ("thomas", "belt conveyor", {"1.5", "2.5"}),
        ("thomas", "fan", {"1.0", "2.5"}),
        ("renold", "fan", {"steady", "medium", "ask_renold"}),
    ],
)
def test_a_general_word_asks_and_keeps_every_row_that_it_could_be(maker, word, among):
    assert {cause.kind for cause in look_up(maker, word).value.causes} == {"choice"}
    assert answers(maker, word) >= among


@pytest.mark.parametrize("maker", LISTS)
def test_every_kind_of_an_everyday_machine_is_classed(maker):
    everyday = {name for name, machine in machines().by_name.items() if machine.everyday}
    assert everyday >= {*GENERAL_WORDS, "water pump", "screw compressor", "apron feeder", "rotary kiln"}
    wanted = everyday.union(*map(machines().narrower, everyday))
    assert [name for name in sorted(wanted) if not list_of(maker).rows_for(name)] == []


@pytest.mark.parametrize("maker", LISTS)
def test_only_the_makers_own_row_makes_a_word_lighter_than_one_of_its_kinds(maker):
    table, lighter = list_of(maker), []
    for name, machine in machines().by_name.items():
        own = table.rows_by_machine.get(name, [])
        if machine.everyday and all(map(is_ours, own)) and (bound := heaviest(maker, name)) is not None:
            kinds = machines().narrower(name)
            lighter += [(name, kind) for kind in kinds if (heaviest(maker, kind) or 0) > bound]
    assert lighter == []


@pytest.mark.parametrize(
    ("maker", "typed", "at_least"),
    [("desch", "slurry pump", "centrifugal pump (viscous liquid)"), ("rsk", "jaw crusher", "piston pump")],
)
def test_a_class_that_the_maker_does_not_print_is_marked_as_ours(maker, typed, at_least):
    assert all(map(is_ours, list_of(maker).rows_for(typed)))
    assert heaviest(maker, typed) >= heaviest(maker, at_least)
