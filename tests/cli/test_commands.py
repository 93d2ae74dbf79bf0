import os
import re
import subprocess
import sys

import pytest

import couplewise
from support import EXAMPLES, MIXER, ROOT, as_arguments

ARGUMENTS = as_arguments(MIXER)
COMMAND = [sys.executable, "-m", "couplewise"]


def test_all_gives_a_line_for_each_family(cli, engine):
    outcome = cli("select", *ARGUMENTS, "--all", "--engine", engine)
    assert outcome.status == 0
    assert re.search(
        r"DESCH Flex +selected +D 120 +natural rubber +314 mm +33 kg +1194 / 1330 Nm +rated torque",
        outcome.out,
    )
    assert re.search(r"PNEUMABLOC +safe size", outcome.out)
    for family in couplewise.load_rules().families.values():
        assert f"\n{family.name} " in outcome.out


def test_select_says_how_far_an_assumption_holds(cli):
    out = cli("select", *as_arguments(MIXER | {"starts_per_hour": None}), "--family", "desch-flex").out
    assert re.search(r"Provided +there are at most 25 starts an hour", out)


@pytest.mark.parametrize("width", [60, 80, 100])
def test_a_narrow_terminal_breaks_no_word(cli, monkeypatch, width):
    families = ["--family", "tschan-s", "--family", "pneumabloc", "--family", "desch-hrc"]
    whole = cli("select", *ARGUMENTS, *families, "--units", "us").out
    monkeypatch.setattr("couplewise.presenting.console._PIPE_WIDTH", width)
    out = cli("select", *ARGUMENTS, *families, "--units", "us").out
    assert max(map(len, out.splitlines())) <= width
    assert (
        {"provisional", "PNEUMABLOC", "pneumabloc.service_factor:"} <= set(whole.split()) <= set(out.split())
    )


def test_why_reads_as_an_engineer_would_write_it(cli):
    out = cli("why", *ARGUMENTS, "--family", "DESCH Flex").out.partition("\nSteps")[2]
    steps = [
        "9550 × 75 / 1500 = 477.5 Nm",
        "mixer → M",
        "f_B = 1.75",
        "Δf = 0.75",
        "= 1194 Nm",
        "875 Nm",
        "1330 Nm",
    ]
    assert [out.index(step) for step in steps] == sorted(out.index(step) for step in steps)
    assert "rule start-surcharge · Sprzęgło oponowe DESCH Flex: service factor table" in out


def test_a_corrected_figure_shows_in_the_trail(cli):
    shock = [
        "inertia_driver=1",
        "inertia_driven=1",
        "peak_torque=2000",
        "starts_per_hour=5",
        "--family",
        "desch-flex",
    ]
    assert "corrected (printed: 2317)" in cli("why", EXAMPLES / "mixer.yaml", *shock).out


def test_why_not_finds_the_family_by_its_size(cli):
    out = cli("why", *ARGUMENTS, "--not", "D 110").out
    assert out.count("Why not") == 1
    assert "at most 54.9 kW" in out
    assert cli("why", *ARGUMENTS, "--not", "Z 9").status == 2


@pytest.mark.parametrize(
    ("size", "status", "words"), [("150", 1, "230, standard element"), ("230", 0, "passes")]
)
def test_check(cli, size, status, words):
    outcome = cli("check", *ARGUMENTS, "--family", "desch-hrc", "--size", size)
    assert outcome.status == status
    assert words in outcome.out


def test_arguments_override_the_file(cli):
    inputs = cli("select", EXAMPLES / "mixer.yaml", "Leistung=7,5 kW", "--json").json["inputs"]
    assert (inputs["power"], inputs["speed"]) == (7.5, 1500)


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["power=5", "speed=1000"], 1, "Give load_class"),
        (["power=5"], 1, "Give speed"),
        (["--full"], 2, "--report"),
        (["power=-5"], 2, "power: "),
        (["power=5", "power=6"], 2, "given twice"),
        (["power="], 2, "no value"),
        (["power=75", "kW"], 2, 'in quotes, as in power="75 kW"'),
        (["nowhere.yaml"], 2, "nowhere.yaml"),
        (["--family", "acme"], 2, "no family 'acme'"),
        ([*ARGUMENTS, "--report", "sheet.docx"], 2, ".html or .pdf"),
        ([*ARGUMENTS, "--report", "no/such/sheet.html"], 2, "no folder"),
        ([*ARGUMENTS, "--rules", "nowhere"], 3, "not a rule folder"),
    ],
)
def test_exit_status_and_message(cli, arguments, status, words):
    outcome = cli("select", *arguments)
    assert outcome.status == status
    assert words in (outcome.out if status == 1 else outcome.err)


def test_an_output_never_replaces_the_application(cli, tmp_path):
    (path := tmp_path / "drive.json").write_text('{"power": 5}')
    assert cli("why", path, "--graph", path).status == 2
    assert path.read_text() == '{"power": 5}'


def test_users_text_is_neither_markup_nor_a_control_sequence(cli):
    out = cli("select", *ARGUMENTS, "tag=[bold]P-1 [mm]\x1b[2J :smile:").out
    assert "[bold]P-1 [mm]\ufffd[2J :smile:" in out


def test_lookups(cli):
    assert re.search(
        r"desch-flex +DESCH Flex +Tyre coupling +D 40 to D 250 +24 to 14675 Nm", cli("families").out
    )
    calender = cli("machines", "kalandry", "--json").json[0]
    assert {(row["industry"], row["class"]) for row in calender["listed"] if row["list"] == "DESCH"} == {
        ("rubber", "M"),
        ("plastics", "M"),
        ("paper", "S"),
    }
    assert cli("machines", "xyzzy").status == 1
    assert re.search(r"temperature +°C +Ambient temperature\. Assumed: 20\.", cli("inputs").out)
    assert "324T" in cli("inputs", "motor_frame").out
    assert "coupling.rated_torque" in cli("inputs", "--figures").out


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp437"])
def test_a_console_that_is_not_utf8(encoding):
    command = [*COMMAND, "why", *ARGUMENTS, "--family", "desch-flex"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert (done.returncode, done.stderr) == (0, b"")
    assert "mixer -> M" in done.stdout.decode(encoding)


@pytest.mark.parametrize("extra", [[], ["--json"]])
def test_a_closed_pipe_is_no_error_and_no_success(extra):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "select", *ARGUMENTS, *extra], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not os.access("/dev/full", os.W_OK), reason="needs a device that is always full")
def test_a_full_disk_is_a_clear_error():
    full = os.open("/dev/full", os.O_WRONLY)
    done = subprocess.run([*COMMAND, "select", *ARGUMENTS], stdout=full, stderr=subprocess.PIPE, text=True)
    os.close(full)
    assert (done.returncode, done.stderr) == (2, "output: No space left on device\n")


def test_the_engine_names_no_maker_or_input():
    """Of the inputs, only those whose names are no everyday words are looked for."""
    inputs = [name for name in couplewise.load_rules().vocabulary.inputs if "_" in name]
    names = re.compile(rf"(?i:desch|rotex|tschan|pneumabloc|renold)|9550|[\"']({'|'.join(inputs)})[\"']")
    found = [
        f"{path.name}: {line.strip()}"
        for path in (ROOT / "engine").rglob("*.py")
        for line in path.read_text(encoding="utf-8").splitlines()
        if names.search(line)
    ]
    assert found == []
