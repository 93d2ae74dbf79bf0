from pathlib import Path

import pytest

from couplewise.editing.contents import EditError
from couplewise.editing.saving import StaleError, encoded_like, open_folder, save, undo
from couplewise.errors import CouplewiseError, RuleBaseError
from couplewise.reading.files.text import decode
from layering import small_copy
from table_edits import set_cell

FACTORS, RATINGS = "rules/common/desch-factors.yaml", "facts/couplings/desch-flex.yaml"


@pytest.fixture
def folder(tmp_path):
    return small_copy(tmp_path / "my-rules")


def files_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.path.rglob("*")}


def changed(opened, surcharge="0.8"):
    texts = set_cell(opened.texts, "rules/common/desch-factors:start-surcharge", 1, 1, surcharge)
    return set_cell(texts, "facts/couplings/desch-flex:technical-data", 8, "rated_torque", "1340")


def test_only_the_changed_bytes_change_and_undo_puts_them_back(folder):
    as_notepad = ("\ufeff" + folder.read(FACTORS).replace("\n", "\r\n")).encode("utf-16-le")
    (folder.path / FACTORS).write_bytes(as_notepad)
    before, opened = files_in(folder), open_folder(folder)
    saved = save(opened, changed(opened))
    assert files_in(folder) == before | {
        folder.path / FACTORS: as_notepad.replace("0.75]".encode("utf-16-le"), "0.8]".encode("utf-16-le")),
        folder.path / RATINGS: before[folder.path / RATINGS].replace(b" 1330,", b" 1340,"),
    }
    undone = undo(saved)
    assert files_in(folder) == before
    with pytest.raises(StaleError):
        undo(saved)
    assert undone.before == saved.after


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_the_encoding_is_kept(encoding):
    assert encoded_like("a: sprzęgło 1".encode(encoding), "a: sprzęgło 2") == "a: sprzęgło 2".encode(encoding)


def test_a_letter_that_the_code_page_lacks_is_not_lost():
    assert decode(encoded_like("a: Rührer".encode("cp1252"), "a: Rührer ϑ")) == "a: Rührer ϑ"


def test_a_mistake_is_not_written(folder):
    before, opened = files_in(folder), open_folder(folder)
    with pytest.raises(RuleBaseError, match="lots"):
        save(opened, changed(opened, "lots"))
    assert files_in(folder) == before


def test_an_edit_made_in_the_meantime_is_not_overwritten(folder):
    opened = open_folder(folder)
    folder.edit(FACTORS, "0.75]", "0.9]")
    before = files_in(folder)
    with pytest.raises(StaleError, match=FACTORS):
        save(opened, changed(opened))
    assert files_in(folder) == before


@pytest.mark.parametrize("fault", [OSError(28, "No space left on device"), KeyboardInterrupt()])
def test_a_fault_at_the_last_file_puts_the_others_back(folder, monkeypatch, fault):
    before, opened, replace = files_in(folder), open_folder(folder), Path.replace

    def failing(path, target):
        if target == folder.path / RATINGS:
            raise fault
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises((CouplewiseError, KeyboardInterrupt)):
        save(opened, changed(opened) | {"rules/new/notes.yaml": "format: 1\n"})
    assert files_in(folder) == before


def test_nothing_is_written_outside_the_folder(folder, tmp_path):
    outside = (folder.path / FACTORS).rename(tmp_path / "outside.yaml")
    (folder.path / FACTORS).symlink_to(outside)
    before, opened = files_in(folder), open_folder(folder)
    with pytest.raises(EditError, match="link leads out"):
        save(opened, changed(opened))
    for name in ("rules/../../x.yaml", str(tmp_path / "x.yaml"), "rules/x.py"):
        with pytest.raises(EditError, match="not the name"):
            save(opened, {**opened.texts, name: "format: 1\n"})
    assert files_in(folder) == before


def test_the_shipped_rule_base_is_written_only_when_named(folder, monkeypatch):
    monkeypatch.setattr("couplewise.reading.files.rule_folder.shipped_folder", lambda: folder.path)
    monkeypatch.setattr("couplewise.editing.saving.shipped_folder", lambda: folder.path)
    opened = open_folder()
    with pytest.raises(EditError, match="rules init"):
        save(opened, changed(opened))
    assert save(open_folder(folder), changed(opened)).after.keys() == {FACTORS, RATINGS}
