"""Headers as plants write them, and what the user says about them."""

import openpyxl
import pytest

from batch.lists import read, read_as
from couplewise.errors import InputError


@pytest.mark.parametrize(
    ("key", "cell", "headers"),
    [
        (
            "power [kW]",
            "15",
            ["Motor kW", "Rating( KW)", "K.W.", "Motor K W", "Motornennleistung kW", "Moc jednostkowa [kW]"],
        ),
        ("power [kW]", "15", ["Potencia (kW)", "Installed load in kW", "MotorkW", "kW rating", "Příkon kW"]),
        ("power [hp]", "20", ["Motor H.P.", "Nameplate HP", "Horsepower"]),
        (
            "speed [rpm]",
            "1450",
            ["R.P.M.", "Motor RPM", "F.L. speed (rpm)", "N (tr/min)", "Prędkość obr. [obr./min]"],
        ),
        ("output_speed", "73", ["Pump speed", "Gearbox output speed", "Drehzahl Rührwerk"]),
        ("poles", "4", ["Poles", "No. of poles", "Polzahl"]),
        ("ratio", "20:1", ["Gear ratio", "Gearbox ratio i", "Przełożenie przekładni"]),
        ("shaft_driven", "42", ["Pump shaft", "Fan shaft dia", "Shaft Ø"]),
        ("shaft_driven [in]", "1.875", ["Pump shaft"]),
        ("motor_frame", "160M", ["IEC frame size", "NEMA frame", "Motor size"]),
        ("quantity", "2", ["Qty", "No. of motors", "No. off", "Anzahl", "Ilość [szt.]"]),
        ("atex", "Zone 1", ["Zone", "Hazardous area", "Area class", "Ex-Zone"]),
        (
            "",
            "15",
            ["Power factor", "Rating (A)", "I (A)", "Motor kVA", "kWh/day", "Heater kW", "Power supply"],
        ),
        (
            "",
            "15",
            ["Cable rating", "Speed (m/s)", "Speed %", "Flow l/min", "Fluid temp", "Temp rise", "Pole pairs"],
        ),
        ("", "1", ["NEMA size", "Motor S.F.", "Gearbox service factor"]),
        ("", "IP55", ["Rating"]),
    ],
)
def test_a_header_is_read_by_its_unit_words_and_cells(save, key, cell, headers):
    for header in headers:
        assert read_as(save(f'{header},torque\n"{cell}",10'))[header] == key, header


def test_without_a_known_header_the_cells_tell(save):
    path = save(
        "Zařízení;Příkon;Ot.;Cena;Typ\nFan 1;15 kW;1460;1500;160M\nPump;7,5 kW;2905;900;132S\nMill;55 kW;985;3000;280M"
    )
    assert list(read_as(path).values()) == ["description", "power", "speed", "", "motor_frame"]


def test_stacked_headers_are_joined_under_a_title_block(save):
    path = save(
        "Project: North,,Rev: 2,,,\nItem,Service,Motor,,Pump,Cable\n,,Rating,Speed,Speed,Ambient temperature\n"
        ",,HP,rpm,rpm,\n1,2,3,4,5,6\n---,---,---,---,---,---\nA,Water pump,10,1750,875,0.89\n"
    )
    (drive,) = read(path)
    assert drive.row == 7
    values = drive.application.values
    assert (values["power"], values["speed"], values["output_speed"]) == (pytest.approx(7.457), 1750, 875)
    assert "temperature" not in values


def test_the_sheet_with_the_most_drives_is_taken(save):
    header = ["Description", "kW", "rpm"]
    book = {
        "Data sheet": [[*header, "Frame", "Poles", "Starter"], ["Fan", 4, 1450, "112M", 4, "DOL"]],
        "Feeders": [header, *[["Lighting", 4, None]] * 5],
        "Motors": [header, *[["Fan", 4, 1450]] * 3],
    }
    assert [drive.label for drive in read(save(book))] == ["Fan"] * 3


def test_of_several_text_columns_the_one_that_names_machines_is_taken(save):
    rows = "Ball mill,Cooling water,Plunger pump 1,4,1450\nBall mill,Dust,Exhaust fan,4,1450\n"
    drives = read(save(f"Area,Service,Wat,kW,rpm\n{rows}"))
    assert [drive.application.values["machine"] for drive in drives] == ["plunger pump", "exhaust fan"]


def test_a_type_column_keeps_a_pump_from_being_read_too_light(save):
    (drive,) = read(save("Description,Type,kW,rpm\nWater pump,Plunger,4,1450"))
    assert drive.application.values["machine"] == "plunger pump"


def test_map_set_and_ignore(batch):
    content = "Gép;Teljesítmény (hp);Fordulat;Temperature\nmixer;100,5766;1500;300\n"
    maps = ["--map", "gép=machine", "--map", "Teljesítmény (hp)=power", "--map", "C=speed"]
    run = batch(content, *maps, "--ignore", "Temperature", "--set", "starts_per_hour=50", "--set", "speed=10")
    assert float(run.rows[0]["required_torque_nm"]) == pytest.approx(9550 * 75 / 1500 * 2.5, rel=1e-5)
    assert (run.rows[0]["Temperature"], run.err) == ("300", "")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--map", "Motor KWW=power"], "there is no column 'Motor KWW'. Did you mean 'Motor kW'?"),
        (["--map", "rpm=sped"], "Did you mean 'speed'?"),
        (["--map", "rpm=speed [kW]"], "'kW' is a unit of power"),
        (["--map", "rpm"], "needs a name, an equals sign and a value"),
        (["--ignore", "Notes"], "there is no column 'Notes'"),
        (["--set", "temperature=warm"], "temperature: 'warm' is not a number"),
        (["--reply", "XT=gizmo"], "'gizmo' names no machine"),
    ],
)
def test_a_wrong_option_is_refused_with_its_cause(batch, options, cause):
    run = batch("Motor kW,rpm\n4,1450", *options)
    assert (run.status, run.rows) == (2, [])
    assert cause in run.err


def test_the_terminal_says_how_each_column_was_read(cli, save):
    outcome = cli("batch", save("Motor kW,Holes,R.P.M.\n4,6,1450"), "--family=desch-flex")
    assert ["A", "Motor", "kW", "power", "[kW]", "by", "its", "words"] in map(
        str.split, outcome.out.splitlines()
    )
    assert "'Holes'" in outcome.err and "Did you mean" not in outcome.err


def test_a_machine_for_all_rows_leaves_those_that_describe_their_own(save):
    drives = read(save("Description,kW\nJaw crusher,4\nUnit 7,4"), for_all={"machine": "fan"})
    assert [drive.application.values["machine"] for drive in drives] == ["jaw crusher", "fan"]


@pytest.mark.parametrize(
    "content", ["Description\nMixer 2\nUnit 7", "Description,Remarks\nMixer 2,\nUnit 7,"]
)
def test_descriptions_alone_are_a_list_for_which_set_gives_the_rest(batch, content):
    run = batch(content, "--set", "power=75", "--set", "speed=1500", "--set", "shaft_driver=50")
    assert (run.column("machine"), run.column("safe_size")) == (["mixer", ""], ["D 110", "D 120"])


def test_names_alone_are_no_list(save):
    with pytest.raises(InputError, match="no header row names an input"):
        read(save("Tag,Colour\nA,Blue"))


# 50 hp at 1775 rpm is 200.6 Nm. A crusher takes 2.5 times that, which D 100 has; 1.15 times would do with D 80.
CRUSHER = "Machine,HP,RPM,{}\nstone crusher,50,1775,{}\n"


@pytest.mark.parametrize("header", ["SF", "Service Factor", "Service factor", "Motor service factor"])
def test_a_motors_service_factor_is_only_carried_through(batch, header):
    run = batch(CRUSHER.format(header, 1.15))
    assert (run.rows[0]["size"], float(run.rows[0]["required_torque_nm"])) == (
        "D 100",
        pytest.approx(501.5, abs=0.1),
    )
    assert "not the coupling's" in run.err


@pytest.mark.parametrize(
    ("header", "value", "options"),
    [("service_factor", 1.15, []), ("SF", 1.15, ["--map", "SF=service_factor"]), ("SF", 3, [])],
)
def test_the_couplings_service_factor_counts(batch, header, value, options):
    run = batch(CRUSHER.format(header, value), *options)
    assert float(run.rows[0]["required_torque_nm"]) == pytest.approx(200.6 * value, rel=1e-3)


def test_the_service_factor_of_the_template_counts(cli, batch, tmp_path):
    cli("batch", "--template", path := tmp_path / "list.xlsx")
    book = openpyxl.load_workbook(path)
    drive = {"Power [kW]": "75", "Speed [rpm]": "1500", "Service factor": "1.2"}
    book["Drives"].append([drive.get(cell.value) for cell in book["Drives"][1]])
    book.save(path)
    assert batch(path.read_bytes()).column("required_torque_nm") == ["573"]


def test_an_old_rule_folder_reads_a_plants_headers(batch, released_folder):
    content = (
        "Equipment Description,Motor kW,Motor RPM,Frame,Remarks\nPrimary mixer 2,75,1500,280S/M,geared\n"
    )
    (row,) = batch(content, "--rules", released_folder, "--set", "starts_per_hour=50").rows
    assert (row["machine"], row["safe_size"]) == ("mixer", "D 120")
    assert "'geared'" in row["confirm"]


def test_a_plant_can_add_its_own_header_words(batch, folder):
    folder.write("facts/ours.yaml", "format: 1\nplant_lists:\n  terms:\n    power: [teljesitmeny]\n")
    run = batch("Teljesítmény,rpm,machine\n75,1500,mixer", "--rules", folder)
    assert run.column("power [kW]") == ["75"]


def test_a_title_right_above_the_header_heads_no_column(save):
    path = save(
        "ELECTRICAL LOAD LIST,,,Rev C,\nDescription,kW,Voltage,Starter,Poles\nJaw crusher,90,525,DOL,6"
    )
    assert read_as(path)["Poles"] == "poles"


def test_a_name_with_its_place_is_a_description(save):
    header = "Nazwa urządzenia / miejsce zainstalowania"
    assert read_as(save(f"{header},kW,rpm\nPompa wody,15,1460"))[header] == "description"


def test_a_ditto_mark_before_more_words_stands_for_the_last_name_written_out(save):
    path = save("Description,kW,rpm\nJaw crusher,90,985\n-do- lube pump,2,1440\n-do- No. 2,90,985")
    assert [drive.description.machine for drive in read(path)] == ["jaw crusher", "oil pump", "jaw crusher"]


def test_a_description_raises_the_points_that_a_remark_would(save):
    braked, geared = read(
        save("Description,kW,rpm\nConveyor with brake,15,1460\nConveyor with reducer 20:1,15,1460")
    )
    assert "Give brake_torque" in braked.confirm[0]
    assert (geared.application.values["ratio"], geared.confirm) == (20, [])


def test_a_mounting_that_is_mapped_to_vertical_is_a_yes_or_a_no(save):
    cells = {"Vertical": True, "IM V1": True, "V3": True, "B3/V1": True, "Horizontal": False, "B3": False}
    path = save("Mounting,kW,rpm\n" + "\n".join(f"{cell},15,1460" for cell in cells))
    drives = read(path, mapping={"Mounting": "vertical"})
    assert [drive.application.values["vertical"] for drive in drives] == list(cells.values())
