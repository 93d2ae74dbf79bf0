"""The drive in most of these is DESCH's worked example: 477.5 Nm × 2.5 = 1193.75 Nm, size D 120."""

import json

import openpyxl
import pytest

from couplewise.batch.plant_list import PlantList
from couplewise.batch.running import CancelledError, size_list, write_results
from couplewise.batch.sizing import Options
from couplewise.loading import load_rules
from couplewise.selecting.application import read_application
from support import EXAMPLES

PLANT = EXAMPLES / "plant-list.csv"
HEADER, MIXER = "tag,power,speed,machine,starts", "75,1500,mixer,50"
LIST = f"{HEADER}\nM1,{MIXER}\n"
FORMULAS = ["=1+1", "+49 30", "-spare", "@SUM(A1)"]
WITH_FORMULAS = f"{HEADER},=note\n" + "".join(f"{text},{MIXER},{text}\n" for text in FORMULAS)


def records(sheet):
    header, *rows = sheet.iter_rows()
    return [{title.value: cell for title, cell in zip(header, row, strict=True)} for row in rows]


def test_a_row_per_drive_and_family(batch):
    run, families = batch(f"{LIST}M2,{MIXER}", families=()), sorted(load_rules().families)
    assert run.column("tag") == ["M1"] * len(families) + ["M2"] * len(families)
    assert sorted(run.column("family")[: len(families)]) == families


def test_installed_couplings_are_checked(batch):
    installed = ["DESCH Flex,D 110", "desch-flex,120", "DESCH Flex,D 115", "Acme,1", ",D 120", ","]
    rows = "".join(f"M,{MIXER},{coupling}\n" for coupling in installed)
    run = batch(f"{HEADER},installed_family,installed_size\n{rows}", families=("desch-flex", "desch-hrc"))
    assert run.status == 1
    assert [(row["verdict"], row["size"], row["would_do"]) for row in run.rows[:2]] == [
        ("fail", "D 110", "D 120"),
        ("pass", "D 120", ""),
    ]
    assert run.column("status")[2:4] == ["invalid"] * 2
    for row, cause in zip(run.rows[2:4], ["no size 'D 115'", "no family 'Acme'"], strict=True):
        assert cause in row["message"]
    assert (run.rows[4]["family"], run.rows[4]["verdict"]) == ("desch-flex", "pass")  # found from its size
    assert sorted(run.column("family")[5:]) == ["desch-flex", "desch-hrc"]


def test_a_check_takes_the_one_family_named_and_figures_of_your_own(batch):
    run = batch(f"{HEADER},installed_size,coupling.rated_torque [kNm]\nM,{MIXER},D 120,1.1")
    assert (run.rows[0]["verdict"], run.rows[0]["rated_torque_nm"]) == ("fail", "1100")


def test_warnings_and_notes_reach_the_row(batch):
    run = batch("power,speed,machine,service_factor,shaft_driver,shaft_driven\n15,1470,mixer,1,0.984 in,40")
    assert "1.75" in run.rows[0]["warnings"]
    assert "stocked bush bore of 25 mm" in run.rows[0]["notes"]


def test_us_units_stand_beside_the_metric_ones(batch):
    (row,) = batch(f"{HEADER},temperature\nM,{MIXER},25", "--units", "us").rows
    shown = [
        row[name]
        for name in ("required_torque_nm", "required_torque_lbf_in", "power [hp]", "temperature [°F]")
    ]
    assert list(map(float, shown)) == pytest.approx([1193.75, 1193.75 * 8.850746, 75 / 0.7457, 77])


def test_formulas_stay_text_in_csv(batch):
    run = batch(WITH_FORMULAS)
    assert run.column("tag") == run.column("'=note") == [f"'{text}" for text in FORMULAS]


def test_formulas_stay_text_in_a_workbook(cli, save, tmp_path):
    cli(
        "batch", save(f"{WITH_FORMULAS}#N/A,{MIXER},a\x01b"), "--family=desch-flex", "-o", tmp_path / "r.xlsx"
    )
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    for name in ("Summary", "Results"):
        assert [row["tag"].value for row in records(book[name])] == [*FORMULAS, "#N/A"]
        assert [row["=note"].value for row in records(book[name])] == [*FORMULAS, "a\ufffdb"]
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row}.isdisjoint("fe")


def test_the_workbook_of_the_example_plant(cli, tmp_path):
    assert cli("batch", PLANT, "-o", tmp_path / "r.xlsx").status == 1
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    drives = {row["tag"].value: row for row in records(book["Summary"])}
    assert list(drives) == [line.split(",")[0] for line in PLANT.read_text(encoding="utf-8").splitlines()[1:]]
    assert [tag for tag, row in drives.items() if row["verdict"].value == "fail"] == ["MX-201"]
    mixer, conveyor = drives["MX-201"], drives["CV-210"]
    assert [mixer[name].value for name in ("required_torque_nm", "would_do", "Area")] == [
        1193.75,
        "D 120",
        "Additives",
    ]
    assert conveyor["Renold Spiderflex"].value == "RSC110"
    assert mixer["status"].fill.fgColor != conveyor["status"].fill.fgColor
    for sheet in (book["Summary"], book["Results"]):
        assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("C2", sheet.dimensions)


def test_json_lines(cli, save, tmp_path):
    cli("batch", save(f"{LIST}=M2,x"), "--family=desch-flex", "-o", tmp_path / "r.jsonl")
    good, bad = map(json.loads, (tmp_path / "r.jsonl").read_text().splitlines())
    assert (
        good.items()
        >= {"format": 1, "size": "D 120", "required_torque_nm": 1193.75, "power [kW]": 75}.items()
    )
    assert bad.items() >= {"row": 3, "tag": "=M2", "status": "invalid", "size": None}.items()


def test_the_terminal_names_what_to_look_into(cli):
    out = cli("batch", PLANT, "--units", "us").out
    assert "D 110 fails on rated torque" in out
    assert "10566 / 7744 lb·in" in out
    assert "1 installed and failing" in out


def test_a_sheet_per_drive_with_a_safe_name(batch, tmp_path):
    tags = ["../../x", "CON", "a:b*?", "a:b*?", "", "ż" * 500]
    rows = "".join(f"{tag},{MIXER}\n" for tag in tags)
    run = batch(f"{HEADER}\n{rows}bad,x", "--reports", tmp_path / "sheets")
    names = ["0002-x", "0003-CON", "0004-a-b", "0005-a-b", "0006", "0007-" + "ż" * 40]
    files = sorted((tmp_path / "sheets").iterdir())
    assert [file.name for file in files] == [f"{name}.html" for name in names] == run.column("report")[:-1]
    assert "D 120" in files[0].read_text(encoding="utf-8")


def test_the_template_can_be_filled_in_from_its_drop_downs(cli, batch, tmp_path):
    path = tmp_path / "list.xlsx"
    assert cli("batch", "--template", path).status == 0
    book = openpyxl.load_workbook(path)
    sheet, offered = book["Drives"], {}
    for validation in sheet.data_validations.dataValidation:
        if validation.type == "list":
            name, cells = validation.formula1.replace("$", "").split("!")
            header = sheet.cell(1, next(iter(validation.sqref)).min_col).value
            offered[header] = [cell.value for (cell,) in book[name][cells]]
    assert offered["Load class"] == ["G", "M", "S"]
    assert "DESCH Flex" in offered["Installed family"]
    printed_rows = {name for name, m in load_rules().vocabulary.machines.by_name.items() if m.is_printed_row}
    for given in (given for given in load_rules().vocabulary.inputs.values() if given.choices):
        assert {given.names.find(text) for text in offered[given.title]} == {*given.choices} - printed_rows
    drive = {
        "Power [kW]": "75",
        "Speed [rpm]": "1500",
        "Driven machine": "mixer",
        "Starts an hour [1/h]": "50",
    }
    sheet.append([drive.get(cell.value) for cell in sheet[1]])
    book.save(path)
    run = batch(path.read_bytes())
    assert (run.column("size"), run.err) == (["D 120"], "")
    assert "this file exists" in cli("batch", "--template", path).err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["-o", "drives.csv"], "would overwrite the input"),
        (["-o", "r.pdf"], "must end in .csv"),
        (["-o", "nowhere/r.xlsx"], "there is no folder"),
        (["-o", "r.xlsx", "--family", "acme"], "there is no family 'acme'"),
        (["-o", "r.csv", "--family", "acme"], "there is no family 'acme'"),
        (["-o", "r.csv", "--reports", "drives.csv"], "cannot be the folder"),
        (["--template", "t.xlsx"], "without a list"),
    ],
)
def test_refusals_leave_the_folder_as_it_was(cli, save, tmp_path, monkeypatch, options, cause):
    monkeypatch.chdir(tmp_path)
    outcome = cli("batch", save(LIST), *options)
    assert outcome.status == 2
    assert cause in outcome.err
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"drives.csv": LIST}


def test_a_program_gets_progress_and_may_cancel(tmp_path, monkeypatch):
    plant_list, seen = PlantList(PLANT, load_rules()), []
    options = Options(families=("desch-flex",))
    drives = list(size_list(plant_list, options, progress=lambda *counts: seen.append(counts)))
    assert seen == [(done, 14) for done in range(1, 15)]
    assert (drives[6].row, drives[6].application.values["power"], drives[6].outcome) == (8, 75, "fail")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    seen.clear()
    running = size_list(
        plant_list, options, progress=lambda *_: seen.append(1), cancelled=lambda: len(seen) == 3
    )
    with pytest.raises(CancelledError):
        write_results(tmp_path / "r.xlsx", plant_list, options, running)
    assert list(tmp_path.iterdir()) == []


def test_a_drive_reads_the_same_away_from_its_list(save):
    rule_base = load_rules()
    plant_list = PlantList(save("Leistung [W];Drehzahl;Maschine\n7500,0;1.480;Mischer"), rule_base)
    (drive,) = size_list(plant_list, Options())
    again = read_application(drive.application.typed, rule_base.vocabulary)
    assert again.values == {"power": 7.5, "speed": 1480, "machine": "mixer"}
