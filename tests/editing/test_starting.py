import pytest

from couplewise.editing import starting
from couplewise.errors import CouplewiseError
from couplewise.loading import load_rules
from couplewise.reading.files.rule_folder import read_rule_folder
from support import EXAMPLES, ROOT

DUTY = "torque=100 speed=1500 driver=turbine load_class=M starts_per_hour=1 temperature=20"
DUTY += " shaft_driver=38 shaft_driven=40"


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
    assert load_rules(second).digest == load_rules().digest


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


def test_two_new_families_are_sound_and_provisional_until_the_mark_goes(cli, folder):
    def result(family):
        return cli("select", *DUTY.split(), "--family", family, "--rules", folder, "--json").json["results"][
            0
        ]

    for family in ("acme", "no"):
        assert cli("rules", "new", family, "--rules", folder).status == 0
    checked, tested = (
        cli("rules", "check", "--rules", folder, "--json"),
        cli("rules", "test", "--rules", folder),
    )
    assert (checked.status, checked.json["findings"]) == (0, [])
    assert tested.status == 0
    assert "rules/acme/" not in tested.out  # its examples reach every rule and row

    marked = folder.read("rules/acme/family.yaml")
    folder.write("rules/acme/family.yaml", marked.partition("# THE PLACEHOLDER MARK")[0])
    assert (result("acme")["status"], result("acme")["size"]) == ("selected", "X2")  # 150 Nm
    assert result("no")["status"] == "provisional"
    assert "placeholders" in str(result("no")["open_points"])


@pytest.mark.parametrize("family", ["desch-flex", "common", "schemas", "../up", "Acme Jaw", "a\n", "a" * 61])
def test_new_refuses_an_id_that_is_taken_or_impossible(cli, folder, family):
    before = sorted(folder.path.rglob("*"))
    assert cli("rules", "new", family, "--rules", folder).status == 2
    assert sorted(folder.path.rglob("*")) == before


def test_new_needs_a_folder_of_ones_own(cli, folder, monkeypatch):
    for module in ("reading.rule_folder", "editing.saving"):
        monkeypatch.setattr(f"couplewise.{module}.shipped_folder", lambda: folder.path)
    refused = cli("rules", "new", "acme")
    assert refused.status == 2 and "rules init" in refused.err
    assert not (folder.path / "rules/acme").exists()
