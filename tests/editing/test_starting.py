import pytest

import couplewise
from couplewise.editing import starting
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.loading.releases import release_of
from couplewise.reading.files.rule_folder import read_rule_folder
from couplewise.validating.files import parsed
from layering import Layer, only_families, shipping, small_copy
from support import EXAMPLES, ROOT

DUTY = {"torque": 100, "speed": 1500, "driver": "turbine", "load_class": "M", "starts_per_hour": 1}
DUTY |= {"temperature": 20, "shaft_driver": 38, "shaft_driven": 40}


@pytest.fixture
def folder(tmp_path):
    return small_copy(tmp_path / "my-rules")


def test_init_copies_the_rule_base_with_hints_that_lead_to_the_schema(cli, tmp_path):
    first, second = tmp_path / "a b/first", tmp_path / "second"
    second.mkdir()
    assert cli("rules", "init", first).status == 0
    assert cli("rules", "init", second, "--rules", first).status == 0
    shipped = read_rule_folder(ROOT)
    assert read_rule_folder(second).keys() == shipped.keys()
    for name, text in read_rule_folder(second).items():
        hint, _, rest = text.partition("\n")
        schema = (second / name).parent / hint.removeprefix("# yaml-language-server: $schema=")
        assert schema.samefile(second / "rules/schemas/rule-file.schema.json")
        assert rest == shipped[name]
    assert (second / "facts/examples/mixer.yaml").read_bytes() == (EXAMPLES / "mixer.yaml").read_bytes()
    assert release_of(second, ()).texts() == shipped  # for `rules upgrade` in a later release


def test_init_makes_a_layer_that_holds_no_rules_and_can_be_copied(cli, tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    assert cli("rules", "init", first, "--layer", "--company", "Müller: #1").status == 0
    assert cli("rules", "init", second, "--rules", first).status == 0
    texts = read_rule_folder(second)
    assert parsed(texts.pop("layer.yaml")).data == {"format": "1", "company": "Müller: #1", "changes": ""}
    assert texts == read_rule_folder(ROOT) and not (second / "rules/common").exists()


def test_init_works_when_the_variable_already_names_the_new_folder(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLEWISE_RULES", str(tmp_path / "mine"))
    assert cli("rules", "init", tmp_path / "mine").status == 0


@pytest.mark.parametrize("target", [".", "notes.txt", "notes.txt/below"])
def test_init_leaves_what_is_there_alone(cli, tmp_path, target):
    (tmp_path / "notes.txt").write_text("mine")
    assert cli("rules", "init", tmp_path / target).status == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_init_refuses_a_folder_inside_its_source(cli, folder):
    assert "inside the rule base" in cli("rules", "init", folder.path / "rules/copy", "--rules", folder).err


def test_init_leaves_no_half_copy(cli, tmp_path, monkeypatch):
    def full_at_last(path, data):
        if path.name == "units.yaml":
            raise CouplewiseError("disk full")
        path.write_bytes(data)

    monkeypatch.setattr(starting, "write_whole", full_at_last)
    assert cli("rules", "init", tmp_path / "a/b").status == 2
    assert not list(tmp_path.iterdir())


def test_two_new_families_are_sound_and_provisional_until_the_mark_goes(cli, tmp_path):
    def selected(family, **more):
        return couplewise.select(DUTY | more, families=[family], rules=layer, engine="builtin")

    with shipping(only_families("desch-flex")) as shipped:
        layer = Layer(tmp_path, shipped)
        for family in ("acme", "no"):
            assert cli("rules", "new", family, "--rules", layer).status == 0
        assert not load_rules(layer).warnings
        tested = cli("rules", "test", "--family", "acme", "--rules", layer)
        assert tested.status == 0
        assert "rules/acme/" not in tested.out  # its examples reach every rule and row
        marked = selected("no")["no"]
        assert marked.status == "provisional" and "placeholders" in str(marked.open_points)

        layer.write(
            "rules/acme/family.yaml",
            layer.read("rules/acme/family.yaml").partition("# THE PLACEHOLDER MARK")[0],
        )
        plain = selected("acme", fail_safe="yes", coupling_type="jaw")["acme"]
        assert (plain.status, plain.size) == ("selected", "X2")  # 150 Nm
        assert selected("acme", coupling_type="grid")["acme"].status == "not_applicable"
        assert selected("acme", brake_torque=700)["acme"].size == "X3"  # above the 600 Nm of X2
        unknown_load = selected("acme", load_class=None, torque=160)["acme"]
        assert (unknown_load.size, unknown_load.safe_size) == (None, "X3")  # 320 Nm in class S
        geared = selected("acme", ratio=5, shaft_gearbox_input=38, shaft_gearbox_output=60, shaft_driven=60)
        assert [(r.position, r.size) for r in geared.results] == [("input", "X2"), ("output", "X3")]  # 750 Nm


@pytest.mark.parametrize("family", ["desch-flex", "common", "schemas", "../up", "Acme Jaw", "a\n", "a" * 61])
def test_new_refuses_an_id_that_is_taken_or_impossible(cli, folder, family):
    (folder.path / "rules/schemas").mkdir()
    before = sorted(folder.path.rglob("*"))
    assert cli("rules", "new", family, "--rules", folder).status == 2
    assert sorted(folder.path.rglob("*")) == before


def test_new_needs_a_folder_of_ones_own(cli, folder, monkeypatch):
    for module in ("reading.files.rule_folder", "editing.saving"):
        monkeypatch.setattr(f"couplewise.{module}.shipped_folder", lambda: folder.path)
    refused = cli("rules", "new", "acme")
    assert refused.status == 2 and "rules init" in refused.err
    assert not (folder.path / "rules/acme").exists()
