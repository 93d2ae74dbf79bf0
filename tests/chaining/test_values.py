"""durable-rules decides on values: it picks a table's row, and makes the plain comparisons."""

import os
import subprocess
import sys

import pytest

import couplewise
from support import MIXER, ROOT, files_for

durable = pytest.importorskip("durable_rules_engine")
FLEX = "desch-flex"


@pytest.fixture
def with_compiled(monkeypatch):
    """DESCH Flex's result, with some text replaced in what durable-rules is given to compile."""
    create = durable.create_ruleset

    def select(duty, *replacements):
        def altered(name, definition):
            for old, new in replacements:
                definition = definition.replace(old, new)
            return create(name, definition)

        monkeypatch.setattr(durable, "create_ruleset", altered)
        rules = couplewise.RuleBase(files_for(FLEX))
        return couplewise.select(duty, families=FLEX, rules=rules, engine="durable")[FLEX]

    return select


def test_moving_a_compiled_band_changes_the_size(with_compiled):
    # At 50 starts 477.5 Nm × (1.75 + 0.75) needs D 120. Without the surcharge 836 Nm needs D 110.
    duty = MIXER | {"motor_frame": None, "shaft_driver": 70}
    assert with_compiled(duty).size == "D 120"
    assert with_compiled(duty, ('starts_per_hour":25.0', 'starts_per_hour":60.0')).size == "D 110"


def test_swapping_two_compiled_machines_changes_the_class(with_compiled):
    swap = [
        ('machine":"mixer"', "@"),
        ('machine":"kneader"', 'machine":"mixer"'),
        ("@", 'machine":"kneader"'),
    ]
    assert with_compiled(MIXER).value("load_class") == "M"
    assert with_compiled(MIXER, *swap).value("load_class") == "S"


def test_changing_a_compiled_comparison_changes_what_fires(with_compiled):
    # A frame gives the shaft only from 660 rpm, and 280 S has 75 mm.
    assert with_compiled(MIXER).value("shaft_driver") == 75
    assert with_compiled(MIXER, ('the speed":659.9', 'the speed":1659.9')).value("shaft_driver") is None


@pytest.mark.parametrize(
    ("starts", "surcharge"), [(0, 0), (1e-7, 0), (25, 0), (25.000001, 0.75), (120, 0.75)]
)
def test_a_band_holds_to_its_very_end(starts, surcharge, engine):
    result = couplewise.select(MIXER | {"starts_per_hour": starts}, families=FLEX, engine=engine)[FLEX]
    assert result.value("start_surcharge") == surcharge


_SHAPES = """
import random, couplewise, support

shipped = support.files_for("desch-flex")
source = {"document": "desch-flex", "at": "a test"}
inputs = ["offset_radial", "peak_torque", "inertia_driver", "shaft_gap", "speed"]
for count in (1, 13, 60, 61, 200, 700):
    dice = random.Random(count)
    rules = [
        {"id": f"extra-{n}", "title": "Extra", "source": source, "if_given": dice.choice(inputs[: 1 + count % 5]),
         "check": dice.choice([f"speed > {n}", f"coupling.rated_torque > {n % 20}", "hub.length > 1"])}
        for n in range(count)
    ]
    base = couplewise.RuleBase({**shipped, "rules/desch-flex/extra.yaml": {"format": "1", "rules": rules}})
    assert not base.findings
    for more in ({}, {"offset_radial": 0.1}):
        duty = {"power": 30, "speed": 1470, "load_class": "M", **more}
        print(couplewise.select(duty, families="desch-flex", rules=base, engine="durable").results[0].size)
"""


def test_rule_bases_of_many_shapes_run_on_memory_that_is_never_zero():
    # 194.9 Nm × 1.75 needs D 80. The setting fills fresh memory, so that a read of it crashes for certain.
    ran = subprocess.run(
        [sys.executable, "-c", _SHAPES],
        env=os.environ | {"MALLOC_PERTURB_": "165"},
        cwd=ROOT / "tests",
        capture_output=True,
        text=True,
    )
    assert (ran.returncode, ran.stdout.splitlines()) == (0, ["D 80"] * 12), ran.stderr
