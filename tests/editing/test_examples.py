import pytest

from couplewise.editing.examples import Example, examples_of, run_example
from couplewise.errors import Place
from couplewise.loading import load_rules
from support import MIXER

FLEX = "rules/desch-flex/examples.yaml"
FACTORS = "rules/common/desch-factors.yaml"


@pytest.fixture
def folder(released_folder):
    """These tests are about the tool, and the first release's eight families are quick to check."""
    return released_folder


def run(expect, family="desch-flex", size=None, **changes):
    """The DESCH Flex example: 477.5 Nm × (1.75 + 0.75) = 1193.75 Nm, D 120."""
    given = {key: str(value) for key, value in {**MIXER, **changes}.items() if value is not None}
    return run_example(load_rules(), Example("Mine", family, given, size, expect, Place(FLEX)))


def disagreements(example_run):
    return [(what, actual) for what, _, actual, agrees in example_run.comparisons if not agrees]


@pytest.mark.parametrize("family", load_rules().families)
def test_the_shipped_examples_pass(family, engine):
    rule_base = load_rules()
    runs = [run_example(rule_base, e, engine) for e in examples_of(rule_base) if e.family == family]
    assert runs
    assert {run.example.title: disagreements(run) for run in runs if not run.passed} == {}


@pytest.mark.parametrize(
    ("name", "written", "agrees"),
    [
        ("required_torque", "1193.75", True),
        ("required_torque", "1194", True),
        ("required_torque", "1193", False),
        ("required_torque", "1193.70", False),
        ("required_torque", "1.19e3", True),
        ("required_torque", "1e3", False),
        ("required_torque", "1194 Nm", True),
        ("required_torque", "1.194 kNm", True),
        ("required_torque", "1.195 kNm", False),
        ("required_torque", "1194 kW", False),
        ("required_torque", "unknown", False),
        ("required_torque", "nan", False),
        ("required_torque", "9e99", False),
        ("service_factor", "1.75", True),
        ("service_factor", "2", False),
        ("service_factor", "1,75", False),
        ("start_surcharge", "0", False),
        ("load_class", "M", True),
        ("load_class", "S", False),
        ("driver", "electric motor", True),
        ("driver", "electric_motor", True),
        ("element.oil_resistant", "no", True),
        ("element.oil_resistant", "yes", False),
        ("natural_frequency", "unknown", True),
        ("natural_frequency", "0", False),
    ],
)
def test_a_value_agrees_to_the_digits_written(name, written, agrees):
    assert run({"values": {name: written}}).passed is agrees


@pytest.mark.parametrize(
    ("key", "right", "wrong", "actual"),
    [
        ("status", "selected", "provisional", "selected"),
        ("size", "d120", "D 110", "D 120"),
        ("size", "D 120", "none", "D 120"),
        ("element", "natural rubber", "neoprene", "natural rubber"),
        ("fails", ["torque"], ["torque", "speed"], "torque"),
        ("fails", ["torque"], [], "torque"),
        ("says", ["PASSES every check"], ["ask the maker"], "D 120 passes every check"),
    ],
)
def test_each_expectation_can_pass_and_fail(key, right, wrong, actual):
    assert run({key: right}).passed
    [(what, shown)] = disagreements(run({key: wrong}))
    assert what == key
    assert shown.startswith(actual)


def test_an_installed_size_is_checked():
    assert run({"status": "no_fit", "size": "D 110", "fails": ["torque"]}, size="D 110").passed


def test_a_refusal_passes_only_where_it_is_expected():
    assert run({"status": "invalid", "says": ["power"]}, power=-1).passed
    assert not run({"status": "invalid", "says": ["cylinders"]}, power=-1).passed
    assert not run({"size": "none"}, power=-1).passed
    assert not run({"status": "invalid"}).passed


@pytest.mark.parametrize(
    ("expect", "changes", "cause"),
    [
        ({"values": {}}, {}, "nothing to compare"),
        ({"says": []}, {}, "nothing to compare"),
        ({"status": "invalid"}, {"family": "desch-flux"}, "desch-flex"),
        ({"status": "invalid"}, {"family": ""}, "Add `family:`"),
        ({"status": "invalid"}, {"powr": 5}, "no such input"),
        ({"values": {"requird_torque": "unknown"}}, {}, "required_torque"),
        ({"values": {"rim_speed": "unknown"}}, {}, "DESCH Flex has no such fact"),
        ({"status": "invalid", "values": {"drive_torque": "1"}}, {"power": -1}, "refused"),
        ({"status": "invalid", "size": "D 120"}, {"power": -1}, "refused"),
        ({"fails": []}, {"machine": None}, "no size was tried"),
    ],
)
def test_an_example_that_shows_nothing_does_not_pass(expect, changes, cause):
    [(_, actual)] = disagreements(run(expect, **changes))
    assert cause in actual


def test_a_changed_factor_is_shown_with_its_place_and_trail(cli, folder):
    line = folder.edit(FLEX, '- title: "The worked example:', '- title: "The [bold]worked example:')
    folder.edit(FACTORS, "[over 25 up to 120, 0.75]", "[over 25 up to 120, 1.75]")

    shown = cli("rules", "test", "--rules", folder, "--family", "desch-flex")
    words = " ".join(shown.out.split())
    assert shown.status == 1
    assert f"{FLEX}:{line} The [bold]worked example" in words
    assert "✗ size D 120 D 140" in words
    assert "✗ required_torque 1193.75 1671.25" in words  # 477.5 × (1.75 + 1.75)
    assert "rule start-surcharge" in words

    report = cli("rules", "test", "--rules", folder, "--family", "desch-flex", "--json")
    [failed] = [example for example in report.json["examples"] if "[bold]" in example["title"]]
    assert (report.status, report.json["passed"]) == (1, False)
    assert (failed["file"], failed["line"], failed["passed"]) == (FLEX, line, False)
    assert {"what": "size", "expected": "D 120", "actual": "D 140", "agrees": False} in failed["comparisons"]
    assert any(step["rule"] == "start-surcharge" and "1.75" in step["text"] for step in failed["trail"])


def test_later_trails_are_shown_on_request(cli, folder):
    wrong = "  - {title: Wrong, given: {torque: 100, speed: 1000, load_class: G}, expect: {size: D 40}}\n"
    for shipped in folder.path.glob("rules/*/examples*.yaml"):
        shipped.unlink()
    folder.write(FLEX, "format: 1\nexamples:\n" + wrong * 5)
    brief, full = (cli("rules", "test", "--rules", folder, *more).out for more in ([], ["--full"]))
    assert (brief.count("  Wrong\n"), brief.count("\nSteps\n"), full.count("\nSteps\n")) == (5, 3, 5)
    assert "--full shows all 5" in brief


def test_one_family_is_not_failed_by_another(cli, folder):
    folder.edit(FLEX, "size: D 120", "size: D 110")
    other = cli("rules", "test", "--rules", folder, "--family", "tschan-s", "--json")
    assert other.status == 0
    assert {example["family"] for example in other.json["examples"]} == {"tschan-s"}
    assert cli("rules", "test", "--rules", folder, "--family", "desch-flex").status == 1


def test_no_example_is_not_a_pass(cli, folder):
    (folder.path / "rules/renold-discflex/examples.yaml").unlink()
    shown = cli("rules", "test", "--rules", folder, "--family", "renold-discflex")
    assert shown.status == 1
    assert "nothing was tested" in shown.out


def test_bad_input_and_a_bad_rule_base_have_their_own_exit_status(cli, folder):
    assert cli("rules", "test", "--family", "desch-flux").status == 2
    line = folder.edit(FLEX, "status: selected", "status: chosen")
    shown = cli("rules", "test", "--rules", folder)
    assert shown.status == 3
    assert f"{FLEX}:{line}" in shown.err
