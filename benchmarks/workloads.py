"""Seeded drives, and a rule base with more families."""

import csv
import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import couplewise

_MACHINES = (
    "mixer (variable density)",
    "centrifugal fan",
    "centrifugal pump (thin liquid)",
    "chain conveyor (heavy duty)",
    "hammer mill",
    "generator",
    "ball mill",
    "concrete mixer",
)
_DESCRIPTIONS = (
    *("Cooling water pump", "Sump pmp", "ID fan", "Ash belt conv", "Screw feeder", "Tank agitator"),
    *("Instrument air compressor", "Primary crusher", "Conveyor", "Pump", "Spare drive", ""),
)
_ONCE = ("inputs", "quantities", "documents", "examples")  # sections that a copy of a family leaves out
_SHAFTS = (14, 19, 24, 28, 32, 38, 42, 48, 55, 60, 65, 70, 75, 80, 95, 110)


def drives(count: int) -> Iterator[dict[str, Any]]:
    """All different. Most are plant drives that most families size; one in twenty is a servo axis."""
    dice = random.Random(1)
    for number in range(count):
        power, speed = (
            10 ** dice.uniform(-0.2, 2.3),
            dice.choice([735, 980, 1470, 2940]) + dice.randint(-20, 20),
        )
        shaft = min(_SHAFTS, key=lambda diameter: abs(diameter - 160 * (power / speed) ** (1 / 3)))
        yield {
            "tag": f"D-{number}",
            "power": round(power, 2),
            "speed": speed,
            "machine": dice.choice(_MACHINES),
            "service_factor": dice.choice([None, 1.5, 2]),
            "starts_per_hour": dice.randint(0, 100),
            "temperature": dice.randint(-10, 55),
            "shaft_driver": shaft,
            "shaft_driven": shaft + dice.choice([0, 0, 2, 5]),
            "stiffness_factor": 3 if number % 20 == 0 else None,
        }


def motors(count: int) -> Iterator[dict[str, Any]]:
    """The same as a motor list has them: in a plant's words, and with no shaft, start or factor."""
    dice = random.Random(2)
    for drive in drives(count):
        words = dice.choice(_DESCRIPTIONS)
        yield {"Tag": drive["tag"], "Description": words, "kW": drive["power"], "rpm": drive["speed"]}


def write_plant_list(path: Path, rows: list[dict[str, Any]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


def write_rule_folder(folder: Path, rule_base: couplewise.RuleBase) -> None:
    for name, content in rule_base.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")  # JSON is YAML


def with_copies_of_each_family(times: int) -> couplewise.RuleBase:
    """Each copy has a folder of its own, and shares what the original shares."""
    files = dict(couplewise.load_rules().files)
    for name, file in list(files.items()):
        folder = name.rpartition("/")[0]
        for copy in range(1, times) if f"{folder}/family.yaml" in files else ():
            copied = {key: value for key, value in file.items() if key not in _ONCE}
            if "family" in copied:
                copied["family"] = copied["family"] | {"id": f"{copied['family']['id']}-{copy}"}
            files[name.replace(folder, f"{folder}-{copy}", 1)] = copied
    return couplewise.RuleBase(files)
