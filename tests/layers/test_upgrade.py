"""`rules upgrade`, and the full copy that is left as it is."""

import shutil

import pytest

import couplewise
from couplewise.editing.contents import EditError
from couplewise.editing.examples import examples_of, run_example
from couplewise.editing.saving import open_folder
from couplewise.editing.upgrading.upgrade import Upgrade
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.loading.approvals import read_approvals
from couplewise.loading.releases import COPIED_FROM, newer_rules, packed, release_of
from layering import FIXTURES, Layer, first_release
from support import MIXER

FACTORS = "rules/common/desch-factors.yaml"
EXAMPLE = """\
  - title: Our pellet press
    given: {power: 30, speed: 1500, machine: pellet press, starts_per_hour: 5, shaft_driver: 55, shaft_driven: 55}
    expect: {size: D 90, values: {required_torque: 477.5}}
"""


def files_in(path):
    return {
        file.relative_to(path).as_posix(): file.read_bytes() for file in path.rglob("*") if file.is_file()
    }


def result(folder, family, **inputs):
    return couplewise.select(MIXER | inputs, families=[family], rules=folder, engine="builtin")[family]


def test_an_edited_copy_of_the_first_release_loses_nothing(released_folder, cli):
    copy = released_folder
    copy.edit(FACTORS, "[over 25 up to 120, 0.75]", "[over 25 up to 120, 1.25]")
    copy.edit("rules/common/limits.yaml", "speed <= coupling.max_speed", "speed <= 0.9 * coupling.max_speed")
    copy.edit("facts/inputs.yaml", "assume: 20", "assume: 35")
    copy.edit("facts/machines.yaml", "rows:", "rows:\n    - [pellet press, -, press, -, -, Berta]")
    copy.edit("rules/common/load-classes.yaml", "rows:", "rows:\n        - [pellet press, any, S]")
    copy.edit("rules/desch-flex/examples.yaml", "examples:", f"examples:\n{EXAMPLE}")
    tschan = "facts/couplings/tschan-s.yaml"
    size = "360 ^a]\n      - [DEMO, VkR, 9000 ^m, 27000, 1900, 400]\n    footnotes:"
    size += "\n      m: {basis: assumed, reason: By phone.}"
    copy.edit(tschan, "360 ^a] footnotes:", size)
    copy.edit(
        tschan,
        "bored with one DIN 6885/1 keyway]",
        "our keyway]\n      - [DEMO, keyed, bored, 60, 180, plain]",
    )
    copy.edit("facts/couplings/desch-flex.yaml", "125, 25, 27.5]", "125, 25, 29.5]")  # as later corrected
    shutil.copytree(FIXTURES / "new-family-format-1", copy.path / "rules/acme")
    shutil.copy(FIXTURES / "approvals-format-1.json", copy.path / "approvals.json")
    copy.write("facts/examples/ours.yaml", "power: 5\n")
    before = files_in(copy.path)
    assert "full copy from release 0.1.0" in newer_rules(load_rules(copy))

    done = cli("rules", "upgrade", copy, "--company", "Acme", "--seconds", 0)

    assert done.status == 1 and "2 conflicts to settle" in done.out, done.out
    assert files_in(copy.path.with_name("old-rules-before-upgrade")) == before
    after = files_in(copy.path)
    kept = [name for name in before if name.startswith(("rules/acme/", "facts/examples/", "approvals"))]
    assert all(after[name] == before[name] for name in kept) and FACTORS not in after
    layer = load_rules(copy)
    assert not newer_rules(layer) and "falk-steelflex" in layer.families
    assert [entry["by"] for entry in read_approvals(layer)] == ["Design office"]
    keyway, speed = (conflict.message for conflict in layer.warnings)
    assert "is now 'bored with one keyway'. Your 'our keyway' still applies" in keyway
    assert "is now 'top_speed <= coupling.max_speed'" in speed  # the rule has moved to another file, too
    assert "29.5" not in copy.read("layer.yaml") and "27.5 → 29.5" in done.out

    mixer = result(layer, "desch-flex", temperature=None)
    assert (mixer.size, mixer.required_torque_nm, mixer.value("temperature")) == ("D 140", 3 * 477.5, 35)
    assert (
        result(layer, "desch-flex", speed=1700, power=85).size is None
    )  # D 140 may run at 1800, less a tenth
    assert result(layer, "desch-flex", machine="Berta").value("load_class") == "S"
    demo = layer.families["tschan-s"].catalogue.figures("coupling", size="DEMO", element="VkR")
    rating = demo["coupling.rated_torque"]
    assert rating.value == 9000 and [(n.basis, n.reason[-9:]) for n in rating.notes] == [
        ("company", "By phone."),
        ("assumed", "By phone."),
    ]
    own = [e for e in examples_of(layer) if e.family == "acme" or e.title == "Our pellet press"]
    assert [run_example(layer, example).passed for example in own] == [True] * 6


@pytest.fixture
def copy(layer, tmp_path):
    """A full copy that the small release made."""
    folder = Layer(tmp_path / "copy", layer.shipped)
    (folder.path / "layer.yaml").unlink()
    for name, text in layer.shipped.items():
        folder.write(name, text)
    (folder.path / COPIED_FROM).write_bytes(packed(layer.shipped))
    return folder


def upgraded(copy):
    upgrade = Upgrade(open_folder(copy), "Acme")
    upgrade.write()
    return upgrade


def plain(data):
    """Without the credits, and without the order of rules."""
    if isinstance(data, dict):
        said = {key: plain(value) for key, value in data.items() if key not in ("changed", "footnotes")}
        return said | ({"rules": sorted(said["rules"], key=lambda r: r["id"])} if "rules" in said else {})
    return [plain(part) for part in data] if isinstance(data, list) else data.partition(" ^")[0]


def test_on_its_own_release_a_layer_says_what_the_copy_said(copy):
    rule = "  - {id: guard, title: Guard, source: {document: couplewise, at: all}, advice: Order a guard.}"
    copy.edit(FACTORS, "rules: - id:", f"rules:\n{rule}\n  - id:")
    copy.edit(
        FACTORS,
        "[up to 25, 0] - [over 25 up to 120, 0.75]",
        "[up to 10, 0]\n        - [over 10 up to 120, 1]",
    )
    copy.edit(FACTORS, "effect: provisional", "")
    copy.edit("rules/desch-flex/family.yaml", "- rules/common/not-for-servos", "")
    copy.edit("rules/desch-flex/family.yaml", "f_B,", "K,")
    copy.edit("facts/couplings/desch-flex.yaml", "[D 40, 4500, 24,", "[D 40, 4600, 23,")
    (copy.path / "rules/common/not-for-servos.yaml").unlink()
    upgrade = upgraded(copy)
    merged = plain(upgrade.new.files)
    (note,) = merged["rules/desch-flex/family.yaml"].pop("rules")
    assert "leaves out the rules in rules/common/not-for-servos" in note["advice"]
    del merged["layer.yaml"]  # the document that this note cites
    assert merged == plain(upgrade.old.files)
    assert upgrade.conflicts == [] and copy.findings == []


def test_a_copy_knows_its_release_and_says_when_there_is_a_newer_one(copy):
    assert newer_rules(load_rules(copy)) == ""
    copy.release(FACTORS, "M,          1.75]", "M,          1.9]")
    assert "rules upgrade" in newer_rules(load_rules(copy))
    assert upgraded(copy).changes == []
    assert result(copy, "desch-flex").value("service_factor") == 1.9


def test_the_rules_kept_of_the_first_release_are_those_it_shipped(tmp_path):
    assert release_of(tmp_path, first_release()).texts() == first_release()


def test_a_dry_run_shows_the_recommendations_that_change_and_writes_nothing(copy, cli):
    copy.release(
        FACTORS, "M,          1.75]", "M,          2.1]"
    )  # 477.5 Nm × 2.85 is above the 1330 of D 120
    before = files_in(copy.path.parent)
    done = cli("rules", "upgrade", copy, "--dry-run")
    assert done.status == 0 and "D 120 (selected) → D 140 (selected)" in done.out
    assert files_in(copy.path.parent) == before


def test_a_change_that_no_longer_fits_is_paused_and_results_say_so(copy):
    copy.edit("rules/desch-flex/method.yaml", "+ start_surcharge)", "+ 2 * start_surcharge)")
    for name, text in copy.shipped.items():
        copy.shipped[name] = text.replace("start_surcharge", "start_addition")
    (change,) = upgraded(copy).changes
    assert "2 * start_surcharge" in change["set"]["formula"] and "paused" in change
    assert [found.code for found in copy.findings] == ["change-not-applied"]
    assert result(copy, "desch-flex").status == "provisional"


def test_an_own_family_survives_shared_rules_and_names_that_no_longer_fit_it(copy):
    for name in (
        f"rules/common/{x}.yaml" for x in ("bore-limits", "misalignment-each", "no-alternating-rating")
    ):
        copy.shipped[name] = first_release()[name]
        copy.write(name, copy.shipped[name])
    (copy.path / COPIED_FROM).write_bytes(packed(copy.shipped))
    shutil.copytree(FIXTURES / "new-family-format-1", copy.path / "rules/acme")
    copy.edit("rules/acme/method.yaml", "* start_factor", "* start_factor * dust")
    copy.write("rules/acme/dust.yaml", "format: 1\ninputs:\n  dust: {title: Dust, group: Duty, default: 2}\n")
    copy.shipped["facts/dust.yaml"] = "format: 1\ninputs:\n  dust: {title: Dust, group: Duty, type: yes/no}\n"
    start_factor = (
        "{id: s, title: S, source: {document: couplewise, at: all}, sets: start_factor, formula: 1}"
    )
    copy.release("rules/common/misalignment-each.yaml", "rules:\n", f"rules:\n  - {start_factor}\n")
    notes = " ".join(upgraded(copy).notes)
    assert "'dust' is now 'our_dust'" in notes and "acme does not fit this release's shared rules" in notes
    assert result(copy, "acme", power=7.5).required_torque_nm == pytest.approx(47.75 * 1.5 * 1.2 * 2)


def test_nothing_is_touched_when_it_cannot_be_done(copy, layer):
    with pytest.raises(EditError, match="a layer already"):
        upgraded(layer)
    (copy.path / COPIED_FROM).write_bytes(b"PK")
    before = files_in(copy.path.parent)
    with pytest.raises(CouplewiseError, match="damaged"):
        upgraded(copy)
    assert files_in(copy.path.parent) == before
