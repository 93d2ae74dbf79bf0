"""What Notepad and the file manager leave in a rule folder."""

import shutil

import pytest

from couplewise.loading.inspection import inspect_folder
from linting.seeding import FACTORS, FLEX, FLEX_METHOD, INPUTS, Seeded, SmallFolder, rule
from support import EXAMPLES

MINE = "format: 1\nrules:\n" + rule("mine", "check: speed < 100")


def found(folder):
    return [(f.code, f.place.file) for f in inspect_folder(folder.path).findings]


def test_rules_that_are_not_read_are_reported(folder):
    mends = {
        "facts/examples/mine.yaml": "Move it",
        "mine.yaml": "Move it",
        "rules/desch-flex/mine.txt": "Rename it to mine.yaml",
        "rules/desch-flex/mine.yaml.txt": "Rename it to mine.yaml",
    }
    for name in (*mends, "rules/desch-flex/method.yaml.bak", "rules/.mine.yaml.swp"):
        folder.write(name, MINE)
    folder.write("rules/notes.txt", "Ask the maker about the rules: soon.")
    shutil.copy(EXAMPLES / "mixer.yaml", folder.path)
    findings = inspect_folder(folder.path).findings
    assert [(f.code, f.place.file) for f in findings] == [("ignored-file", name) for name in mends]
    assert all(f.mend.startswith(mends[f.place.file]) for f in findings)


@pytest.mark.parametrize("name", ["rules/desch-flex/sheet.yaml", INPUTS, FLEX])
def test_a_file_that_is_not_text_hides_no_other_and_has_no_echo(folder, name):
    (folder.path / name).write_bytes(b"PK\x03\x04\0\0")
    folder.edit("facts/couplings/desch-hrc.yaml", "title:", "titel:")
    assert sorted(found(folder)) == [("schema", "facts/couplings/desch-hrc.yaml"), ("unreadable", name)]


@pytest.mark.parametrize(
    ("original", "copy", "severity"),
    [
        (FLEX_METHOD, "rules/desch-flex/method - Copy.yaml", "error"),
        (FLEX_METHOD, "rules/desch-flex/Kopie von method.yaml", "error"),
        (FLEX_METHOD, "rules/desch-flex/method2.yaml", "error"),
        ("rules/desch-flex/family.yaml", "rules/desch-flex/family (1).yaml", "error"),
        (INPUTS, "facts/inputs_old.yaml", "error"),
        (INPUTS, "facts/old/inputs.yaml", "error"),
        (FLEX, "facts/couplings/desch-flex — kopia.yaml", "warning"),
    ],
)
def test_a_copied_file_has_one_finding(original, copy, severity):
    seeded = Seeded()
    seeded.write(copy, seeded.read(original))
    finding = seeded.only("backup-copy")
    assert (finding.place.file, finding.severity) == (copy, severity)
    assert original in finding.message and finding.mend.startswith("Move it out")


@pytest.mark.parametrize(
    ("original", "copy"),
    [
        ("rules/desch-flex", "rules/desch-flex - Copy"),
        ("rules/desch-flex", "rules/archive/flex"),
        ("rules/common", "rules/common - Kopie"),
    ],
)
def test_a_copied_folder_has_one_finding(folder, original, copy):
    shutil.copytree(folder.path / original, folder.path / copy)
    assert found(folder) == [("backup-copy", copy)]


def test_a_copy_that_became_a_family_of_its_own_is_no_backup(tmp_path):
    folder = SmallFolder(tmp_path, ["renold-discflex"])
    shutil.copytree(folder.path / "rules/renold-discflex", folder.path / "rules/renold-discflex - Copy")
    folder.edit("rules/renold-discflex - Copy/family.yaml", "id: renold-discflex", "id: mine")
    assert found(folder) == []


@pytest.mark.parametrize("name", [FACTORS, "facts/quantities.yaml", "rules/tschan-s/family.yaml"])
def test_a_file_saved_as_ansi(tmp_path, name):
    folder = SmallFolder(tmp_path, ["desch-flex", "tschan-s"])
    (folder.path / name).write_bytes(folder.read(name).encode("cp1252", "replace"))
    findings = inspect_folder(folder.path).findings
    assert {(f.code, f.place.file) for f in findings} == {("lost-letter", name)}
    assert "?" in findings[0].text and "UTF-8" in findings[0].mend
