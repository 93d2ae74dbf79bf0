"""What select, why, check and alternatives say to people."""

import re
import shlex
import subprocess
import sys

import pytest

from support import EXAMPLES, MIXER, as_arguments

CONVEYOR = ["power=30", "speed=1470", "machine=belt conveyor", "--engine", "builtin"]
FLEX = ["--family", "desch-flex"]
METRIC_FIGURE = re.compile(
    r"\d (?:kW|Nm|mm|°C|kg|m/s|N/mm²)(?![a-z)])"
)  # a bracket holds a metric bore or key


@pytest.mark.parametrize(
    "duty",
    [["machine=pump"], [], ["driver=diesel", "description=CR-7 primary jaw crusher drive, north side"]],
)
def test_a_plain_duty_fits_one_screen(cli, duty):
    out = cli("select", "power=30", "speed=1470", *duty, "--engine", "builtin").out
    lines = out.splitlines()
    assert len(lines) <= 40
    assert max(map(len, lines)) <= 100
    assert out.index("Recommended: ") < out.index("Provided") < out.index("The best of each type")
    assert out.count("20 °C") == 1


def test_a_size_with_many_exceptions_still_fits(cli):
    out = cli("select", "power=2500", "speed=250", "description=XQ-9 frobnicator", "--engine", "builtin").out
    assert "Exception" in out
    assert len(out.splitlines()) <= 40


def test_the_comparison_has_one_row_for_each_type(cli):
    table = cli("select", *CONVEYOR).out.partition("To confirm\n")[2].partition("\nMargin")[0]
    types = [row.split()[0] for row in table.splitlines()]
    assert len(types) == len(set(types))
    assert {"jaw", "tyre", "grid", "gear", "disc"} <= set(types)


def test_the_safe_size_leads_and_a_reply_can_be_pasted(cli):
    """HRC: 194.9 Nm × 1.75 needs size 150 (600 Nm); × 1 needs 130 (315 Nm), which takes a 55 mm shaft."""
    outcome = cli("select", *CONVEYOR, "--family", "desch-hrc")
    assert "DESCH HRC 150  safe size" in outcome.out
    assert outcome.status == 1  # the maker's method still asks
    reply = re.search(r'DESCH HRC 130 with (machine="[^"]+")', outcome.out)[1]
    replied = cli("select", *CONVEYOR[:2], *shlex.split(reply), "--family", "desch-hrc")
    assert "DESCH HRC 130  safe size" in replied.out


def test_a_question_that_changes_nothing_is_not_put(cli):
    """A 55 mm shaft needs D 80, whose 375 Nm take class G and class M alike."""
    out = cli("select", *CONVEYOR, "shaft_driver=55", *FLEX).out
    assert "DESCH Flex D 80" in out
    assert "Give machine" not in out


def test_an_assumed_shaft_is_not_ordered_as_if_it_were_known(cli):
    assert "bore 55 mm (assumed: measure the shaft)" in cli("select", *CONVEYOR, *FLEX).out


def test_an_input_that_the_method_ignores_is_named(cli):
    out = cli("select", *as_arguments(MIXER), "hours_per_day=8", *FLEX).out
    assert re.search(r"Not used .*hours a day", out)


def test_lifting_gear_is_told_what_a_failed_element_does(cli):
    assert "element fails" in " ".join(cli("select", EXAMPLES / "braked-hoist.yaml").out.split())


@pytest.mark.parametrize(("units", "metric_bore"), [("metric", "60 mm"), ("us", "2.362 in (60 mm)")])
def test_each_shaft_is_ordered_in_its_own_unit(cli, units, metric_bore):
    out = cli("select", *CONVEYOR, "shaft_driver=2.125 in", "shaft_driven=60", *FLEX, "--units", units).out
    assert re.search(r"Driver hub .*bore 2 1/8 in\.", out)
    assert f"bore {metric_bore}." in out


def test_two_couplings_each_have_their_reasoning(cli):
    out = cli("why", EXAMPLES / "geared-conveyor.yaml", *FLEX).out
    before, _, after = out.partition("Gearbox to machine. DESCH Flex")
    assert "9550 × 11 / 1460 = 71.95 Nm" in before
    assert after.index("1460 / 20 = 73 rpm") < after.index("9550 × 11 / 73 = 1439 Nm")
    assert "bore 38 mm" in before
    assert "bore 80 mm" in after


def test_headroom_says_what_it_holds_constant(cli):
    assert re.search(r"Speed .*at constant power", cli("why", *as_arguments(MIXER), *FLEX).out)
    by_torque = as_arguments(MIXER | {"power": None, "torque": 400})
    assert re.search(r"Speed .*at constant torque", cli("why", *by_torque, *FLEX).out)
    assert "square of the speed" in cli("why", EXAMPLES / "inverter-fan.yaml", *FLEX).out


def test_why_explains_the_recommendation_briefly_first(cli):
    out = cli("why", *CONVEYOR).out
    assert out.count("\nSteps\n") == 1
    assert out.index("Recommended: ") < out.index("needs grease") < out.index("\nSteps\n")


def test_why_this_family_rather_than_that(cli):
    out = cli("why", *CONVEYOR, *FLEX, "--not", "Falk Steelflex").out
    assert "Recommended: DESCH Flex D 80" in out
    assert re.search(r"Falk Steelflex \w+ needs grease\.", out)
    assert re.search(r"Needs grease +no +yes", out)


@pytest.mark.parametrize(
    ("stamp", "status", "words"),
    [
        ("L-095", 1, "Lovejoy Jaw L095, NBR  fails"),
        ("1070T", 0, "Falk Steelflex 1070T10  passes"),
        ("HRC 150", 0, "DESCH HRC 150  passes"),
    ],
)
def test_check_finds_the_family_and_goes_by_every_reading(cli, stamp, status, words):
    outcome = cli("check", *CONVEYOR, "--size", stamp)
    assert outcome.status == status
    assert words in outcome.out


def test_check_asks_where_several_families_have_the_size(cli):
    outcome = cli("check", *CONVEYOR, "--size", "110")
    assert outcome.status == 2
    assert "desch-hrc" in outcome.err
    assert "pneumabloc" in outcome.err


def test_alternatives_say_what_differs(cli):
    """HRC 150 is rated 600 Nm and is 150 mm across; D 100 is rated 675 Nm and is 254 mm across."""
    arguments = ("alternatives", "--size", "HRC 150", "shaft_driver=48", "shaft_driven=45")
    outcome = cli(*arguments)
    assert outcome.status == 0
    assert re.search(r"DESCH Flex D 100, natural rubber +tyre +675 +254 \(\+104\)", outcome.out)
    listed = cli(*arguments, "--json").json["alternatives"]
    assert min(one["rated_torque_nm"] for one in listed) >= 600 - 1e-6


@pytest.mark.parametrize(
    "command",
    [
        ["select", EXAMPLES / "spacer-pump.yaml", "--all"],
        ["why", EXAMPLES / "servo-axis.yaml"],
        ["check", EXAMPLES / "hot-mixer.yaml", "--size", "HRC 110"],
        ["select", "power=10hp", "speed=1750", "torque=10"],
    ],
)
def test_us_units_leave_no_metric_figure_but_the_users_own(cli, command):
    outcome = cli(*command, "tag=old 55 kW set", "--units", "us", "--engine", "builtin")
    said = outcome.out + outcome.err
    assert "lb·in" in said
    assert METRIC_FIGURE.findall(said.replace("old 55 kW set", "")) == []
    assert outcome.err or "old 55 kW set" in said


def test_a_bare_number_stays_metric_and_is_named(cli):
    out = cli("select", "power=100", "speed=1780", "temperature=90 F", *FLEX, "--units", "us").out
    assert "power 134.1 hp" in out
    assert "Read as metric, for want of a unit: power." in out


def test_a_rule_folder_without_a_preference_shows_every_family(cli, released_folder, tmp_path):
    outcome = cli("select", *as_arguments(MIXER), "--rules", released_folder, "--report", tmp_path / "a.html")
    assert outcome.status == 0
    assert re.search(r"DESCH Flex +selected +D 120", outcome.out)
    assert "Checks on D 120" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_families_show_their_traits(cli):
    traits = {family["id"]: family["traits"] for family in cli("families", "--json").json}
    assert (traits["falk-steelflex"]["type"], traits["falk-steelflex"]["needs_grease"]) == ("grid", True)
    assert re.search(r"desch-flex +tyre +no", cli("families").out)


def test_several_hundred_machines_stay_readable(cli):
    assert len(cli("machines").out.splitlines()) < 60
    out = cli("machines", "Kesselspeisepumpe").out
    assert out.startswith("boiler feed pump\n")
    assert re.search(r"Falk +1\.5", out)


def test_select_imports_nothing_that_it_does_not_need(cli):
    cli("families")  # fills the cache, which the first run after an edit does with more libraries
    command = [sys.executable, "-X", "importtime", "-m", "couplewise", "select", *CONVEYOR]
    imported = subprocess.run(command, capture_output=True, text=True).stderr
    assert "couplewise.presenting.overview" in imported
    assert not re.findall(r"networkx|jinja2|typst|openpyxl|presenting\.reasoning", imported)
