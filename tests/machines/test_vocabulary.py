"""The machine vocabulary, and what it means for a list that a user writes."""

import pytest

import couplewise
from couplewise.linting.everyday import unclassed_machines
from couplewise.linting.scope import Scope

DUTY = {"power": 30, "speed": 1500}  # 191 Nm
DESCH_LIST = "rules/common/load-classes.yaml"


def flex(machine, rules=None, **more):
    return couplewise.select(DUTY | {"machine": machine} | more, families="desch-flex", rules=rules).results[
        0
    ]


def unclassed(rules=None):
    return [finding.message for finding in unclassed_machines(Scope(couplewise.load_rules(rules)))]


def keep_only(folder, *rows):
    """Cuts DESCH's list down to these rows."""
    head = folder.read(DESCH_LIST).partition("      rows:\n")[0]
    folder.write(DESCH_LIST, head + "      rows:\n" + "".join(f"        - [{row}]\n" for row in rows))


def test_every_machine_has_a_german_and_a_polish_name():
    machines = couplewise.load_rules().vocabulary.machines.by_name.values()
    assert [m.name for m in machines if not m.is_printed_row and set(m.translations) != {"de", "pl"}] == []


@pytest.mark.parametrize(
    ("kind", "general"),
    [
        ("ski lift", "passenger transport"),
        ("moving walkway", "passenger transport"),
        ("mine hoist", "lifting gear"),
        ("crane hoisting gear (heavy duty)", "lifting gear"),
        ("plunger pump", "piston pump"),
    ],
)
def test_general_kinds(kind, general):
    generations = couplewise.load_rules().vocabulary.machines.broader(kind)
    assert any(general in generation for generation in generations)


# D 70 is rated 250 Nm, D 80 375 Nm and D 90 500 Nm; G takes 1, M 1.75 and S 2.5.
@pytest.mark.parametrize(
    ("machine", "size"), [("Kühlwasserpumpe", "D 70"), ("slurry pump", "D 80"), ("hydraulic pump", "D 90")]
)
def test_an_everyday_machine_gets_a_size(machine, size):
    assert flex(machine).size == size


@pytest.mark.parametrize("industry", ["oil", "water_treatment", "chemical"])
def test_an_industry_does_not_make_a_pump_lighter_than_a_piston_pump(industry):
    assert flex("pump", industry=industry).safe_size == "D 90"


def test_the_shipped_families_class_every_everyday_machine():
    assert unclassed() == []


def test_a_short_list_is_reported_and_its_light_pumps_do_not_stand_for_all(folder):
    keep_only(folder, "centrifugal pump, any, G", "gear pump, any, G", "crusher, any, S")
    circle = "rows:\n    - [ping, -, -, pong, -, -, -]\n    - [pong, -, -, ping, -, -, -]"
    folder.edit("facts/machines-plants.yaml", "rows:", circle)
    reported = [message for message in unclassed(folder) if message.startswith("desch-flex ")]
    assert len(reported) == 1
    assert "'apron feeder'" in reported[0]
    assert "'axial flow pump'" not in reported[0]  # a kind of centrifugal pump
    result = flex("pump", folder)
    assert (result.status, result.size) == ("needs_input", None)
    assert result.safe_size == "D 90"
    assert flex("ping", folder).safe_size == "D 90"  # machines that are one of each other are just unlisted


def test_a_released_folder_is_not_reported_and_reads_its_lists_as_before(released_folder):
    assert unclassed(released_folder) == []
    assert flex("mill", released_folder).size == "D 90"
    assert flex("water pump", released_folder).size is None


def test_a_wording_or_an_everyday_name_must_point_at_a_machine(folder):
    folder.edit("facts/machines-everyday.yaml", "[water pump]", "[watre pump]")
    folder.edit("facts/machines-printed.yaml", "rows:", "rows:\n    - [big pumps, piston pump; gaer pump]")
    with pytest.raises(couplewise.RuleBaseError) as refused:
        couplewise.load_rules(folder)
    assert "there is no machine 'watre pump'" in str(refused.value)
    assert "there is no machine 'gaer pump'" in str(refused.value)
