"""A rule folder and its approvals as format 1 stored them. If these fail, users' folders no longer open."""

import json
import shutil

import pytest

import couplewise
from support import MIXER, ROOT

FIXTURES = ROOT / "tests/fixtures"


@pytest.fixture
def old_folder(tmp_path):
    record = json.loads((FIXTURES / "record-format-1.json").read_text(encoding="utf-8"))
    for name, content in record["rules"].items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(
            json.dumps(content, ensure_ascii=False), encoding="utf-8"
        )  # JSON is YAML
    shutil.copy(FIXTURES / "approvals-format-1.json", tmp_path / "approvals.json")
    return tmp_path


def test_the_folder_opens_and_its_approval_holds(old_folder):
    selection = couplewise.select(MIXER, families="desch-flex", rules=old_folder, approved_only=True)
    (result,) = selection
    assert (result.size, result.required_torque_nm) == ("D 120", 1193.75)
    assert selection.approval(result)[:4] == ("approved", "Design office", "2026-12-20", ())
