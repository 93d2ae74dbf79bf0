"""Input past a limit is refused with a message, by a process that is capped in memory and processor time."""

import subprocess
import sys
import zipfile
from itertools import pairwise

import openpyxl
import pytest

from couplewise import limits
from support import EXAMPLES

resource = pytest.importorskip("resource")
METHOD = "rules/desch-flex/method.yaml"
FORMULA = "(service_factor + start_surcharge) * drive_torque"
LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 11)
)


@pytest.fixture
def folder(small_folder):
    return small_folder


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (500 * limits.MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    command = [sys.executable, "-m", "couplewise", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, timeout=300)
    assert "Traceback" not in done.stderr
    return done.returncode, done.stderr


def sparse_file(path, size):
    with path.open("wb") as file:
        file.write(b"power,speed\n" * 10_000)
        file.truncate(size)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("aliases.yaml", LAUGHS, "counting aliases"),
        ("many-aliases.yaml", "a: &a 1\n" + "".join(f"k{n}: *a\n" for n in range(101)), "100 aliases"),
        ("nested.yaml", "power: " + "[" * 100_000, "nest"),
        ("nested.json", '{"power": ' + "[" * 100_000, "deep"),
        ("digits.json", '{"power": ' + "9" * 100_000 + "}", "power"),
        ("exponent.yaml", "power: 1e999999999", "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.endswith((".yaml", ".json")) else "",
)
def test_applications(tmp_path, name, content, words):
    (tmp_path / name).write_text(content)
    status, message = capped("select", tmp_path / name)
    assert status == 2
    assert words in message


@pytest.mark.parametrize(
    ("command", "name", "limit"),
    [
        ("select", "a.yaml", limits.YAML_BYTES),
        ("batch", "a.csv", limits.CSV_BYTES),
        ("replay", "a.json", limits.RECORD_BYTES),
    ],
)
def test_file_sizes(tmp_path, command, name, limit):
    sparse_file(tmp_path / name, limit + 1)
    status, message = capped(command, tmp_path / name)
    assert status == 2
    assert f"{limit // limits.MEGABYTE} MB" in message


def test_rule_files(folder):
    folder.edit(METHOD, FORMULA, "9 ^ 9 ^ 9 ^ 9")
    folder.edit(METHOD, "excitation_order * top_speed / 60", "speed + " * 100 + "speed")
    folder.edit(METHOD, "2 * hub.flange_length", "-" * 400 + "1")
    rows = "".join(f"        - [{n}, 0]\n" for n in range(200, 201 + limits.TABLE_ROWS))
    folder.edit("rules/common/desch-factors.yaml", "[over 120, refer]", f"[121, 0]\n{rows}")
    folder.write("rules/desch-hrc/laughs.yaml", LAUGHS)
    status, message = capped("select", EXAMPLES / "mixer.yaml", "--rules", folder)
    assert status == 3
    for words in ("an exponent", "longer than 500", "nested too deeply", "5000 rows", "counting aliases"):
        assert words in message


def test_a_workbook_that_expands(tmp_path):
    openpyxl.Workbook().save(path := tmp_path / "list.xlsx")
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/big.xml", "w") as part,
    ):
        for _ in range(limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE + 1):
            part.write(b" " * limits.MEGABYTE)
    status, message = capped("batch", path)
    assert status == 2
    assert "250 MB" in message


def test_a_workbook_with_one_far_cell(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["ALL1048576"] = "power", 1
    book.save(tmp_path / "list.xlsx")
    status, message = capped("batch", tmp_path / "list.xlsx")
    assert status == 2
    assert "cells" in message


def test_a_list_with_too_many_rows(tmp_path):
    (tmp_path / "list.csv").write_text("power,speed\n" + "\n" * limits.SHEET_ROWS + "5,1000\n")
    status, message = capped("batch", tmp_path / "list.csv", "-o", tmp_path / "results.csv")
    assert (status, (tmp_path / "results.csv").exists()) == (2, False)
    assert "rows" in message


@pytest.mark.parametrize(("length", "status"), [(limits.RULE_CHAIN, 0), (limits.RULE_CHAIN + 1, 3)])
def test_a_long_chain_of_rules(folder, length, status):
    cited = "title: Link, source: {document: couplewise, at: test}"
    names = ["power", *(f"link_{n}" for n in range(length))]
    lines = [
        "format: 1",
        "quantities:",
        *(f"  {name}: {{title: Link, unit: kW}}" for name in names[1:]),
        "rules:",
    ]
    lines += [
        f"  - {{id: {name}, {cited}, sets: {name}, formula: {before} + 1}}"
        for before, name in pairwise(names)
    ]
    lines.append(f"  - {{id: last, {cited}, check: {names[-1]} > 0}}")
    folder.write("rules/desch-flex/chain.yaml", "\n".join(lines))
    assert capped("why", EXAMPLES / "mixer.yaml", "--family", "desch-flex", "--rules", folder)[0] == status
