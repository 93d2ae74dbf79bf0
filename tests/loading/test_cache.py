import os
import struct
import subprocess
import sys

import pytest

import couplewise
from couplewise.loading import cache
from couplewise.loading.inspection import inspect_texts
from linting.seeding import Seeded, SmallFolder
from support import MIXER

# Prints the size, and whether the rule files had to be parsed.
SCRIPT = f"""
import sys, couplewise
print(couplewise.select({MIXER!r}, rules=sys.argv[1])["desch-flex"].size, "jsonschema" in sys.modules)
"""


@pytest.fixture
def small_folder(tmp_path):
    return SmallFolder(tmp_path / "rules")


@pytest.fixture
def start(small_folder, tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLEWISE_CACHE", str(tmp_path / "cache"))
    return lambda: subprocess.check_output([sys.executable, "-c", SCRIPT, small_folder], text=True).strip()


def test_the_cache_follows_the_content_and_survives_damage(start, small_folder, tmp_path):
    assert [start(), start()] == ["D 120 True", "D 120 False"]
    (entry,) = (tmp_path / "cache").iterdir()
    entry.write_bytes(entry.read_bytes().replace(struct.pack(">d", 875), struct.pack(">d", 1875)))
    assert start() == "D 120 True"
    small_folder.edit("facts/couplings/desch-flex.yaml", "875,", "1200,")
    assert start() == "D 110 True"


def test_a_cache_that_cannot_be_written_only_costs_time(start, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert start() == "D 120 True"


def test_an_edit_is_seen_without_a_restart(released_folder, monkeypatch):
    folder = released_folder
    monkeypatch.setenv("COUPLEWISE_RULES", str(folder))
    assert couplewise.select(MIXER)["desch-flex"].size == "D 120"
    folder.edit("rules/common/desch-factors.yaml", "0.75]", "1.25]")  # 3 × 477.5 = 1432.5 Nm
    assert couplewise.select(MIXER)["desch-flex"].size == "D 140"


def test_the_digest_ignores_comments_layout_line_ends_and_encoding(released_folder):
    folder, digest = released_folder, couplewise.load_rules(released_folder).digest
    path = folder.path / "rules/common/desch-factors.yaml"
    text = "# A comment\n" + path.read_text(encoding="utf-8").replace(",   ", ", ")
    path.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    assert couplewise.load_rules(folder).digest == digest
    folder.edit("rules/desch-flex/method.yaml", "misalignment_share <= 1", "misalignment_share <= 0.9")
    assert couplewise.load_rules(folder).digest != digest


def test_the_entry_in_use_outlives_those_of_later_edits(tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLEWISE_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "KEPT", 2)
    rule_base = inspect_texts(Seeded().texts, packed=True).rule_base
    for age, key in enumerate("ab"):
        cache.keep(key, rule_base)
        os.utime(tmp_path / f"{key}.rules", (age, age))
    assert cache.recall("a", None)
    cache.keep("c", rule_base)
    assert sorted(path.stem for path in tmp_path.iterdir()) == ["a", "c"]
