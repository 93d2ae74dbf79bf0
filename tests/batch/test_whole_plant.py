"""Safe sizes, positions, questions and orders. 75 kW at 1500 rpm is 477.5 Nm; DESCH's factors are 1, 1.75 and 2.5."""

import csv

import openpyxl
import pytest

import couplewise
from couplewise.batch import installed
from couplewise.batch.plant_list import PlantList
from couplewise.batch.running import size_list
from couplewise.batch.sizing import Options
from couplewise.batch.summary import PlantSummary
from couplewise.loading import load_rules
from support import EXAMPLES

HEADER = "Tag,Description,kW,rpm,shaft_driver\n"
OWN_WORDS = (
    HEADER + "A,ZQ motor 1,75,1500,50\nB,Fan,75,1500,50\nC,ZQ 2,75,1500,50\nD,ZQ lube pump,75,1500,50\n"
)


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_the_added_columns_follow_the_released_ones(batch):
    run = batch(HEADER + "A,Primary mixer 2,75,1500,50", families=("desch-flex", "desch-hrc"))
    headers = list(run.rows[0])
    assert headers[headers.index("approval") :][:4] == ["approval", "safe_size", "position", "recommended"]
    assert sorted(run.column("recommended")) == ["", "yes"]
    assert (run.rows[0]["machine"], run.rows[0]["Description"]) == ("mixer", "Primary mixer 2")


def test_a_gearbox_has_a_row_for_each_position_and_a_gearmotor_one(batch):
    run = batch("machine,kW,rpm,Ratio,Remarks\nmixer,7.5,1500,10:1,\nmixer,7.5,1500,10,geared")
    assert [(row["row"], row["position"], float(row["required_torque_nm"])) for row in run.rows] == [
        ("2", "input", 47.75 * 1.75),
        ("2", "output", 477.5 * 1.75),
        ("3", "output", 477.5 * 1.75),
    ]


def test_an_installed_coupling_at_each_position_is_found_by_its_stamp(batch):
    rows = "mixer,7.5,1500,10,HRC 150,D 100\nmixer,7.5,1500,10,,D 110"
    run = batch(f"machine,kW,rpm,Ratio,HS coupling,LS coupling\n{rows}", families=("desch-flex", "desch-hrc"))
    checks = [
        (row["family"], row["position"], row["verdict"], row["would_do"])
        for row in run.rows
        if row["verdict"]
    ]
    assert checks == [
        ("desch-hrc", "input", "pass", ""),
        ("desch-flex", "output", "fail", "D 110"),
        ("desch-flex", "output", "pass", ""),
    ]
    assert [row["position"] for row in run.rows if row["recommended"]] == ["input"]


def test_one_installed_size_for_two_couplings_is_refused(batch):
    run = batch("machine,kW,rpm,ratio,installed_size\nmixer,7.5,1500,10,D 70")
    assert run.rows[0]["status"] == "invalid" and "installed_size_output" in run.rows[0]["message"]


def test_an_identical_duty_is_sized_once(batch, monkeypatch):
    calls, results_of = [], installed.results_of
    monkeypatch.setattr(installed, "results_of", lambda *given: calls.append(1) or results_of(*given))
    run = batch(HEADER + "A,Mixer 1,75,1500,50\nB,MIXER 2,75,1500,50\nC,Crusher,75,1500,50")
    assert (len(calls), run.column("tag"), run.column("size")) == (
        2,
        ["A", "B", "C"],
        ["D 110", "D 110", "D 120"],
    )


def test_one_reply_settles_every_such_row_and_can_be_kept(cli, batch, save, tmp_path):
    out = cli("batch", save(OWN_WORDS), "--family=desch-flex").out
    assert "1.  Which machine is 'ZQ'? 2 could be smaller: rows 2 and 4." in out
    glossary = tmp_path / "ours.yaml"
    before, after = batch(OWN_WORDS), batch(OWN_WORDS, "--reply", "ZQ=mixer", "--save-glossary", glossary)
    assert (before.column("safe_size")[::2], after.column("safe_size")[::2]) == (["D 120"] * 2, ["D 110"] * 2)
    assert after.rows[3]["machine"] == before.rows[3]["machine"] != "mixer"
    batch(OWN_WORDS, "--reply", "fan=load_class=G", "--save-glossary", glossary)
    again = batch(OWN_WORDS, "--glossary", glossary)
    assert again.column("safe_size")[:3] == ["D 110", "D 90", "D 110"]
    assert "format: 1" in glossary.read_text(encoding="utf-8")


def test_a_reply_about_an_input_reaches_only_the_rows_that_ask(batch):
    run = batch("machine,kW,rpm\nmixer,75,\nmixer,75,750", "--reply", "speed=1500")
    assert run.column("required_torque_nm") == ["835.625", "1671.25"]


def test_replies_can_be_typed_into_the_workbook(cli, batch, save, tmp_path):
    cli("batch", save(OWN_WORDS), "--family=desch-flex", "-o", path := tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(path)
    assert book["Questions"]["B2"].value == "ZQ"
    book["Questions"]["C2"] = "Mischer"
    book.save(path)
    assert batch(OWN_WORDS, "--glossary", path).column("machine")[::2] == ["mixer"] * 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2\nreplies: {}", "ours.yaml:1: this glossary has format 2"),
        ("ZQ: mixer", "this is no glossary"),
        ("format: 1\nreplies:\n  ZQ: mixer\n  ZQ: fan", "ours.yaml:4: 'ZQ' stands twice"),
        ("format: 1\nreplies:\n  ZQ: load_class=X", "the reply about 'ZQ': load_class: 'X' is not known"),
    ],
)
def test_a_glossary_that_cannot_be_used_is_refused(batch, tmp_path, text, cause):
    (path := tmp_path / "ours.yaml").write_text(text)
    run = batch(OWN_WORDS, "--glossary", path)
    assert run.status == 2 and cause in run.err


def test_the_order_list_heeds_quantities_and_replaces_what_fails(batch, tmp_path):
    header = "Tag,machine,Qty,kW,rpm,shaft_driver,shaft_driven,hub,installed_size\n"
    rows = [
        "A,mixer,2,75,1500,60,60,bored,",
        "B,mixer,1,75,1500,60,55,bored,D 100",
        "C,mixer,5,75,1500,60,60,bored,D 110",
    ]
    batch(header + "\n".join(rows), "--order-list", path := tmp_path / "order.csv")
    with path.open(encoding="utf-8-sig") as file:
        lines = [
            (row["item"], row["quantity"], row["size"], row["bore"], row["drives"])
            for row in csv.DictReader(file)
        ]
    assert lines == [
        ("coupling", "3", "D 110", "", "A, B"),
        ("hub", "1", "D 110", "55 mm", "B"),
        ("hub", "5", "D 110", "60 mm", "A, B"),
        ("spare", "1", "D 110", "", "A, C, B"),
    ]


def test_each_spare_passes_the_check_of_every_drive_that_it_covers(save):
    duties = [
        (4, 1450, 20),
        (11, 1450, 20),
        (22, 2950, 20),
        (30, 980, 20),
        (55, 1480, 20),
        (55, 1480, 60),
        (90, 2980, 20),
    ]
    rows = "".join(f"{n},pump,{kw},{rpm},{ambient}\n" for n, (kw, rpm, ambient) in enumerate(duties))
    rule_base, options = load_rules(), Options(("desch-flex", "desch-hrc"), conditions=False)
    summary = PlantSummary(rule_base, options)
    drives = list(
        summary.gathering(
            size_list(PlantList(save(f"tag,machine,kW,rpm,ambient\n{rows}"), rule_base), options)
        )
    )
    assert sorted(name for spare in summary.spares for name in spare.drives) == [
        drive.tag for drive in drives
    ]
    assert len(summary.spares) < len({(line.size, line.element) for line in summary.order})
    for size, names, _ in summary.spares:
        for name in names:
            application = {**drives[int(name)].application.typed, "element": size.element}
            (result,) = couplewise.check(application, family=size.family, size=size.size, engine="builtin")
            assert result.verdict == "pass"


def test_the_untidy_example_needs_no_options(cli, tmp_path):
    path = tmp_path / "r.xlsx"
    cli(
        "batch",
        EXAMPLES / "untidy-motor-list.csv",
        "--family=desch-flex",
        "--family=falk-steelflex",
        "-o",
        path,
    )
    rows = records(openpyxl.load_workbook(path)["Summary"])
    assert [row["tag"] for row in rows if row["tag"] and not row["safe_size"]] == ["LT-210", "K-211"]
    assert all(row["coupling"].endswith(row["safe_size"]) and row["why"] for row in rows if row["safe_size"])
    assert [(row["position"], row["count"]) for row in rows if row["tag"] == "BC-103"] == [
        ("input", 2),
        ("output", 2),
    ]


def test_a_drive_with_no_size_leads_with_what_stops_it(save):
    plant_list = PlantList(save("machine,kW,rpm,vertical\nmixer,4,,\nmixer,4,1450,yes"), load_rules())
    no_speed, vertical = (drive.couplings[0] for drive in size_list(plant_list, Options(every_family=False)))
    assert (no_speed.outcome, [asked.key for asked in no_speed.asked]) == ("needs_input", ["speed"])
    assert vertical.outcome == "refer" and "vertical" in vertical.answer.message


def test_us_units_reach_messages_and_bores(cli, save):
    content = "Description,HP,RPM,Frame\nMixer for 20 kW line,50,1775,326T"
    out = cli("batch", save(content), "--family=desch-flex", "--units", "us").out
    assert "Mixer for 20 kW line" in out and "68 °F" in out and "2 1/8 in" in out
    assert " Nm" not in out and "°C" not in out
