"""The four flows, in Chromium. Figures come from the DESCH Flex worked example: 477.5 Nm × 2.5, D 120."""

import json
import re

import openpyxl
from playwright.sync_api import expect

from support import EXAMPLES, MIXER

FLEX = MIXER | {"family": "desch-flex"}
FACTORS = "rules/common/desch-factors.yaml"
PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
}"""


def featured(page):
    return page.locator("#featured")


def fill_in(page, *texts, then="Tab"):
    """Types each text, with Tab between them."""
    for number, text in enumerate(texts, 1):
        page.keyboard.type(text)
        page.keyboard.press("Tab" if number < len(texts) else then)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name, exact=True).click()
    return started.value.path()


def test_select_by_keyboard_alone(page, client):
    page.goto(client.url("/", family="desch-flex"))
    keys = page.keyboard
    for key in ("Tab", "Enter", "Tab"):  # the link that skips the header
        keys.press(key)
    expect(page.locator("#in-power")).to_be_focused()
    fill_in(page, "75000 W", "fast")
    expect(page.locator("#said-power")).to_have_text("= 75 kW")
    expect(page.locator("#said-speed")).to_contain_text("'fast' is not a number")
    expect(page.locator("#in-speed")).to_have_attribute("aria-invalid", "true")
    keys.press("Shift+Tab")
    fill_in(page, "1500", "50", "25", "")
    keys.type("Betonmisch")
    expect(page.get_by_role("option", name="concrete mixer")).to_contain_text(re.compile(r"DESCH M · \w+"))
    expect(page.locator(".machines")).to_have_attribute("aria-busy", "false")
    keys.press("ArrowDown")
    keys.press("Enter")
    expect(page.locator("#in-machine")).to_have_value("concrete mixer")
    fill_in(page, "", "75", "70", then="Enter")
    expect(featured(page)).to_contain_text("B/F/H + B/F/H")
    expect(page.locator("#answer")).not_to_have_attribute("aria-busy", "true")
    for text in ("D 120", "Required 1194 Nm, rated 1330 Nm", "Rules not reviewed"):
        expect(featured(page)).to_contain_text(text)
    expect(page.locator("#said-speed")).to_be_empty()

    shared = client.get(page.url).text
    assert 'value="75000 W"' in shared and "D 120" in shared
    for _ in range(40):
        keys.press("Tab")
        if page.evaluate("document.activeElement.textContent") == "DESCH Flex D 120":
            break
    keys.press("Enter")
    expect(page.locator("h1")).to_contain_text("DESCH Flex D 120")


def test_examples_questions_and_going_back(page, client):
    page.goto(client.url("/"))
    page.get_by_role("link", name=re.compile("^Mixer")).click()
    expect(featured(page)).to_contain_text("Recommended")
    page.wait_for_load_state()
    flex = page.locator("#ranking tr[data-family=desch-flex]")
    page.get_by_label(re.compile(r"All \d+ families")).check()
    flex.get_by_role("checkbox").check()
    page.get_by_role("button", name="Compare side by side").click()
    expect(page.locator("#side-by-side th[scope=col]").last).to_contain_text("DESCH Flex D 120")
    page.get_by_role("link", name="Change the duty").click()
    page.wait_for_load_state()

    page.locator("#in-speed").fill("")
    expect(page.locator("#answer")).to_have_attribute("aria-busy", "true")
    page.keyboard.press("Enter")
    question = page.locator("[data-question=speed]")
    expect(question).to_be_visible()
    page.go_back()
    expect(flex).to_contain_text("D 120")
    expect(page.locator("#in-speed")).to_have_value("1500 rpm")

    page.goto(client.url("/", power=75, load_class="M", starts_per_hour=50, family="desch-flex"))
    question.get_by_label("Speed").fill("1500")
    question.get_by_role("button", name="Answer").click()
    expect(featured(page)).to_contain_text("D 120")
    page.wait_for_load_state()
    page.locator("#assumed").get_by_role("link", name="Ambient temperature").click()
    expect(page.locator("#in-temperature")).to_be_focused()


def test_why_and_check(page, client):
    page.goto(client.url("/why", **FLEX))
    evidence = page.locator("#evidence")
    expect(page.locator("#steps")).to_contain_text("(1.75 + 0.75) × 477.5 = 1194 Nm")
    page.locator(".picture a", has_text="Surcharge").click()
    expect(evidence.locator(".matched td")).to_have_text([re.compile("over 25 up to 120"), "0.75"])
    expect(evidence.locator(".source")).to_contain_text("service factor table")

    stop = page.locator("#ladder tr", has_text="D 200").get_by_role("link", name="Speed")
    stop.press("Enter")
    expect(evidence.locator(".matched")).to_contain_text(re.compile(r"D 200\s*1300"))
    page.keyboard.press("Escape")
    expect(stop).to_be_focused()

    # 1330 Nm / 2.5 × 1500 rpm / 9550 = 83.56 kW
    expect(page.locator("#headroom tr", has_text=re.compile(r"^\s*Power"))).to_contain_text("83.5 kW")
    page.locator("#chart").scroll_into_view_if_needed()
    expect(page.locator("#chart text.own")).to_have_text("D 120")
    expect(page.locator("#chart text.duty")).to_have_text("75 kW, 1500 rpm")
    assert "D 120" in download(page, "Sheet").read_text(encoding="utf-8")
    assert json.loads(download(page, "Record").read_bytes())["results"][0]["size"] == "D 120"

    page.locator("#ladder").get_by_role("link", name="D 110").click()
    expect(page.locator("h1")).to_have_text("DESCH Flex D 110 fails")
    page.locator("#remedies").get_by_role("link", name="Starts an hour at most 25/h").click()
    expect(page.locator("h1")).to_have_text("DESCH Flex D 110 passes")
    page.wait_for_load_state()
    page.get_by_label("Family", exact=True).select_option("desch-hrc")
    page.get_by_role("link", name="70", exact=True).click()
    expect(page.locator("h1")).to_have_text("DESCH HRC 70 fails")


def test_plant_list(page, client):
    page.goto(client.url("/plant"))
    page.locator("#file").set_input_files(EXAMPLES / "plant-list.csv")
    page.get_by_role("button", name="Size the list").click()
    expect(page.locator("#progress")).to_contain_text("14 rows")
    expect(page.locator("tr", has_text="MX-201")).to_contain_text("D 120 would do")
    with download(page, "Download the workbook").open("rb") as file:
        cells = {cell for sheet in openpyxl.load_workbook(file) for row in sheet.values for cell in row}
    assert {"MX-201", "D 120", "Additives"} <= cells
    page.get_by_role("link", name="CV-210").click()
    expect(page.locator("h1")).to_contain_text("Renold Spiderflex RSC110 passes")


def test_rules_are_browsed(page, client):
    page.goto(client.url("/rules/audit"))
    page.get_by_role("searchbox").fill("D 140 1800")
    expect(page.locator("tr[data-findable]:visible").first).to_contain_text("3000 rpm against 1800 rpm")
    page.get_by_role("link", name="DESCH Flex", exact=True).click()
    page.locator(".title").get_by_role("link", name="Rulebook to print").click()
    expect(page.locator("body")).to_contain_text("Surcharge for frequent starts")


def test_a_table_is_edited_previewed_saved_and_undone(page, serve, released_folder):
    folder = released_folder  # a preview runs every family's examples, and this one has eight
    server, before = serve(folder.path, edit=True), folder.read(FACTORS)
    page.goto(server.url("/rules/family", id="desch-flex"))
    page.get_by_role("link", name="Edit table: Surcharge for frequent starts").click()
    page.wait_for_load_state()
    save, preview = page.locator("#save"), page.locator("#preview")
    page.locator("tr[data-was='1'] [data-remove]").click()
    page.locator("tr[data-was='0'] [data-add]").click()
    fill_in(page, "over 20 up to 120", "0.75", then="Enter")
    expect(preview).to_contain_text("cannot be saved")
    expect(preview).to_contain_text("overlap")
    expect(save).to_be_disabled()

    page.get_by_label("Starts an hour, new row").fill("")
    page.keyboard.press("ArrowUp")
    expect(page.get_by_label("Starts an hour, row 1")).to_be_focused()
    page.evaluate(PASTE, "up to 60\t0\r\nover 60 up to 120\t0.75\r\n")
    page.keyboard.press("Enter")
    expect(preview.locator("[data-direction=smaller]")).to_contain_text("D 120 (selected) → D 110 (selected)")
    expect(preview.locator("#failed")).to_contain_text("expected D 120, now D 110")
    expect(save).to_contain_text("Save although")
    assert folder.read(FACTORS) == before

    save.click()
    undo = page.get_by_role("button", name="Undo this save")
    expect(undo).to_be_visible()
    after = folder.read(FACTORS)
    assert "over 60 up to 120" in after and "over 25 up to 120" not in after
    assert re.findall("#.*", after) == re.findall("#.*", before)
    assert "D 110" in server.get("/", params=FLEX).text
    undo.click()
    expect(page.get_by_label("Starts an hour, row 1")).to_have_value("up to 25")
    assert folder.read(FACTORS) == before


def test_a_formula_is_not_saved_over_someone_elses_change(page, serve, released_folder):
    folder = released_folder
    server = serve(folder.path, edit=True)
    page.goto(server.url("/rules/family", id="desch-flex"))
    page.get_by_role("link", name="Edit formula: Required rated torque").click()
    page.wait_for_load_state()
    name, formula = page.locator(".title code").inner_text(), page.locator("#formula")
    formula.fill(f"1.2 * {formula.input_value()}")
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("[data-direction=larger]")).to_contain_text("D 120 (selected) → D 140 (selected)")
    folder.write(name, theirs := folder.read(name) + "# by someone else\n")
    page.locator("#save").click()
    expect(page.locator("#preview")).to_contain_text("nothing was written")
    expect(formula).to_have_value(re.compile(r"^1\.2 \* "))
    assert folder.read(name) == theirs


def test_pages_fit_a_phone_and_name_their_controls(page, client):
    page.set_viewport_size({"width": 360, "height": 740})
    job = client.post("/plant", data={"token": client.token, "example": "yes"}).headers["Location"]
    duty = FLEX | {"tag": "x" * 80}
    for url in (
        client.url("/", **MIXER),
        client.url("/", power=11, speed=1460, ratio=20, machine="x" * 80, family="desch-flex"),
        client.url("/check", **duty, size="D 110"),
        client.url("/alternatives", size="D 110"),
        *map(client.url, ("/", "/plant", job, "/rules/audit", "/rules/family?id=rotex-gs")),
        client.url("/why", **duty),
    ):
        page.goto(url)
        expect(page.locator("[data-running]")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, url
        controls = page.locator("input:not([type=hidden]), select")
        assert controls.evaluate_all("all => all.filter(c => !c.labels.length && !c.ariaLabel).length") == 0
    page.locator("#checks").get_by_role("link", name="Rated torque").click()
    expect(page.locator("#evidence h2").first).to_be_in_viewport()
    page.get_by_role("button", name="Close").click()
    expect(page.locator("#evidence")).to_be_hidden()
