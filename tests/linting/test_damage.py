"""Damaged rule files give findings or a rule base that works, never a traceback."""

import json
import random
from contextlib import suppress

import pytest

from couplewise.errors import CouplewiseError
from couplewise.loading.inspection import inspect_texts
from couplewise.reading.files.yaml_text import parse_yaml
from couplewise.selecting.application import read_application
from couplewise.selecting.selection import select_in
from linting.seeding import Seeded
from support import MIXER

ODD = [
    "",
    "-",
    "any",
    "none",
    "refer",
    "not on file",
    "0",
    "-1",
    "1e99",
    "yes",
    "over 5",
    "size",
    "hub",
    [],
    {},
]
SETTINGS = {
    "type": ["number", "whole", "list", "choice", "machine", "yes/no", "text"],
    "unit": ["mm", "Nm", "°F"],
    "like": ["hub", "machine", "power"],
    "picks": ["hub.kind", "element.name", "coupling.size"],
    "at_least": ["shaft.diameter", "hub.max_bore", "element.min_temperature", "power"],
    "by": ["bush", "size", "hub"],
    "of": ["coupling", "element", "hub"],
    "sets": ["power", "coupling.max_speed", "element.material", "shaft_driver", "hub.kind", "first_pick"],
    "when": ["known(hub.bores)", "shaft.diameter > 50", "coupling.mass > 3"],
    "reported_as": ["required_torque_nm", "rated_torque_nm", "first_pick"],
}
FAMILIES = [f"rules/{name}/family.yaml" for name in ("desch-flex", "rotex-gs", "tschan-s", "renold-tyreflex")]
DUTY = MIXER | {"inertia_driver": 1, "inertia_driven": 2, "peak_torque": 900, "offset_radial": 0.1}


def slots(holder):
    """Each place in a file's data, with only the first rows of long tables."""
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(value := holder[key], dict | list) and not (
            isinstance(value, list) and key in range(3, 5000)
        ):
            yield from slots(value)


def damaged(texts, chance):
    """Mostly within what the schema allows, so that compiling and linting get to see it."""
    name = chance.choice(sorted(texts))
    data = parse_yaml(texts[name]).data
    for _ in range(chance.randint(1, 2)):
        if not (places := list(slots(data))):
            break
        holder, key = chance.choice(places)
        match chance.randrange(5):
            case 0:
                del holder[key]
            case 1:
                holder[key] = json.loads(json.dumps(chance.choice(ODD)))
            case 2 if isinstance(holder, list):
                holder.append(json.loads(json.dumps(holder[key])))
            case 3 if "title" in holder and isinstance(holder, dict):
                fitting = [
                    key for key in SETTINGS if (key in ("by", "of", "sets", "when")) == ("id" in holder)
                ]
                holder[key] = chance.choice(SETTINGS[key := chance.choice(fitting)])
            case _:
                words = [h[k] for h, k in places if isinstance(h[k], str)]
                holder[key] = chance.choice(words or [""])
    return texts | {name: json.dumps(data, indent=1, ensure_ascii=False)}


def mangled(texts, chance):
    name = chance.choice(sorted(texts))
    start = chance.randrange(len(texts[name]))
    sign = chance.choice(["", *"\t\n\r#>[]{}:,'\"&*!|-\x85\u2028"])
    return texts | {name: texts[name][:start] + sign + texts[name][start + chance.randrange(4) :]}


def try_out(texts):
    inspection = inspect_texts(texts)
    assert all(finding.message and finding.mend for finding in inspection.findings)
    assert bool(inspection.errors) == (inspection.rule_base is None)
    if rule_base := inspection.rule_base:
        with suppress(CouplewiseError):
            selection = select_in(rule_base, read_application(DUTY, rule_base.vocabulary), (), "builtin")
            assert len(selection.to_json()["results"]) == len(rule_base.families)


@pytest.mark.parametrize("damage", [damaged, mangled])
@pytest.mark.parametrize("seed", range(20))
def test_damaged_rule_files_give_findings_or_a_usable_rule_base(damage, seed):
    chance = random.Random(seed)
    try_out(damage(Seeded(chance.choice(FAMILIES)).texts, chance))
