"""What other makers' catalogues say can be said in YAML alone. The figures are made up."""

import pytest

from couplewise.editing.saving import open_folder
from couplewise.editing.starting import add_family
from support import RuleFolder

METHOD = """
format: 1
inputs:
  altitude: {title: Altitude of the site, group: Duty, unit: m, range: from 0 up to 9000, default: 0}
quantities:
  power_class: {title: Class by power, type: choice, choices: {small: [small], large: [large]}}
  power_factor: {title: Factor for the class}
  altitude_factor: {title: Factor for altitude}
rules:
  - id: machine-factor
    title: Service factor by machine
    source: {document: demo-catalogue, at: table 1}
    table:
      columns: [machine,   industry, table_factor]
      rows:
        -      [generator, any,      0.8]
        -      [mixer,     any,      1.7]
        -      [hoist,     any,      refer]
  - id: power-class
    title: Class by power
    source: {document: demo-catalogue, at: table 2}
    table:
      columns: [drive_power, power_class]
      rows: [[up to 10, small], [over 10, large]]
  - id: power-factor
    title: Factor for the class
    source: {document: demo-catalogue, at: table 2}
    table:
      columns: [power_class, power_factor]
      rows: [[small, 1], [large, 1.5]]
  - id: altitude-factor
    title: Factor for altitude
    source: {document: demo-catalogue, at: table 3}
    table:
      columns: [altitude, altitude_factor]
      rows: [[up to 1000, 1], [over 1000, 2]]
  - id: required-torque
    title: Required rated torque
    source: {document: demo-catalogue, at: selection}
    sets: required_torque
    formula: drive_torque * service_factor * power_factor * altitude_factor
"""


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = RuleFolder(tmp_path_factory.mktemp("language"))
    add_family(open_folder(folder), "demo")
    folder.write("rules/demo/method.yaml", METHOD)
    (folder.path / "rules/demo/examples.yaml").unlink()
    return folder


def selected(cli, rules, duty, *options):
    shafts = ("speed=955", "shaft_driver=28", "shaft_driven=28")
    return cli("select", *duty.split(), *shafts, "--family", "demo", "--rules", rules, "--json", *options)


@pytest.mark.parametrize(
    ("duty", "torque", "size"),
    [
        pytest.param("power=10 machine=generator", 100 * 0.8, "X1", id="a factor below 1"),
        pytest.param("power=10 machine=mixer", 100 * 1.7, "X2", id="a factor from a machine list"),
        pytest.param("power=11 machine=generator", 110 * 0.8 * 1.5, "X2", id="a class by power"),
        pytest.param("power=10 machine=mixer altitude=1500", 100 * 1.7 * 2, "X3", id="a new input"),
    ],
)
def test_factors(cli, rules, engine, duty, torque, size):
    (result,) = selected(cli, rules, duty, "--engine", engine).json["results"]
    assert (result["required_torque_nm"], result["size"]) == (pytest.approx(torque), size)


def test_ask_the_maker(cli, rules):
    outcome = selected(cli, rules, "power=10 machine=hoist")
    (result,) = outcome.json["results"]
    assert (outcome.status, result["status"], result["size"]) == (1, "refer", None)


def test_a_new_input_is_listed_and_held_to_its_range(cli, rules):
    assert "Altitude of the site" in cli("inputs", "--rules", rules).out
    refused = selected(cli, rules, "power=10 machine=mixer altitude=9001")
    assert refused.status == 2 and "altitude" in refused.out + refused.err
