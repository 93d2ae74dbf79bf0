import html
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplewise
from couplewise.reviewing.records.record import parse_record
from couplewise.selecting.application import Application, load_application, read_application
from couplewise.web.address import Address
from couplewise.web.why.size_chart import HEIGHT, WIDTH, SizeChart, axes_of
from support import EXAMPLES, MIXER, result_of
from web.markup import part, words

FLEX = MIXER | {"family": "desch-flex"}


@pytest.fixture(scope="module")
def vocabulary():
    return couplewise.load_rules().vocabulary


def read_back(application, vocabulary):
    query = parse_qsl(urlsplit(Address.of(application, vocabulary).to("/")).query)
    return read_application(Address.read(query, vocabulary).inputs, vocabulary).understood


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_worked_example_has_a_link_that_gives_its_duty(client, vocabulary, path):
    application = load_application(path, vocabulary)
    assert read_back(application, vocabulary) == application.understood
    address = Address.of(application, vocabulary)
    assert html.escape(address.to("/")) in client.get("/").text


@pytest.mark.parametrize("name", ["servo-axis", "geared-conveyor"])
def test_each_box_of_a_trail_leads_to_its_rule(client, vocabulary, name):
    address = Address.of(load_application(EXAMPLES / f"{name}.yaml", vocabulary), vocabulary)
    page = client.get(address.to("/why", at="output" if "ratio" in address.inputs else "")).text
    boxes = re.findall(r'<a href="/why(\?[^"]*)#evidence">', page)
    assert boxes
    for query in boxes[::2]:
        assert 'class="eyebrow"' in client.get(f"/why/evidence{html.unescape(query)}").text


@settings(max_examples=60)
@given(st.floats(1e-6, 1e6) | st.integers(1001, 999_999).map(lambda n: n / 1000))
def test_an_address_keeps_every_number_exactly(vocabulary, power):
    assert read_back(Application({"power": power}, {"power": power}), vocabulary) == {"power": power}


def test_a_decimal_comma_from_a_file_is_not_read_as_thousands(vocabulary):
    assert read_back(Application({"power": "1,500"}, {"power": 1.5}), vocabulary) == {"power": 1.5}


def test_an_input_that_a_user_adds_is_in_the_form_and_the_api(serve, folder):
    declared = "{title: Altitude of the site, group: Site, unit: mm, range: from 0}"
    folder.write("facts/site.yaml", f"format: 1\ninputs:\n  altitude: {declared}\n")
    server = serve(folder.path)
    assert re.search(r"<summary>Site .*Altitude of the site.*name=\"altitude\"", server.get("/").text, re.S)
    assert '"altitude"' in server.get("/api/v1/openapi.json").text


def test_an_address_may_use_any_name_for_an_input_but_only_one(client):
    page = client.get("/", params={"Leistung": "75", "driver": "diesel"}).text
    assert re.search(r'name="power"[^>]* value="75"', page)
    assert '<option value="piston_engine" selected>' in page
    twice = client.get("/?power=75&Leistung=7.5")
    assert twice.status_code == 422
    assert "power: this is given twice" in words(twice.text)


def test_why_sends_a_bad_duty_back_to_the_form(client):
    response = client.get("/why?power=lots", follow_redirects=True)
    assert (response.url.path, response.status_code) == ("/", 422)
    assert re.search(r'class="said error" id="said-power"[^>]*>&#39;lots&#39; is not a number', response.text)


def test_the_ladder_has_every_size_and_what_stops_it(client):
    ladder = re.search(r'id="ladder".*?</table>', client.get("/why", params=FLEX).text, re.S)[0]
    rows = {re.search(r"D \d+", row)[0]: words(row) for row in re.findall(r"<tr class.*?</tr>", ladder, re.S)}
    assert len(rows) == 15
    assert "875 Nm 137% fails Rated torque : 1194 Nm against 875 Nm permitted" in rows["D 110"]
    assert "1330 Nm 90% chosen" in rows["D 120"]
    assert "passes Larger than needed" in rows["D 140"]
    assert "fails Speed : 1500 rpm against 1300 rpm permitted" in rows["D 200"]


def test_the_ladder_shows_sizes_that_cannot_be_decided(client):
    """DESCH HRC gives no misalignment limits above 3000 rpm."""
    duty = {"torque": 100, "speed": 3001, "load_class": "G", "offset_angular": 0.5, "family": "desch-hrc"}
    assert '<tr class="undecided">' in client.get("/why", params=duty).text


def test_the_chart_has_its_borders_where_the_catalogue_puts_them():
    """D 120 carries 1330 Nm and runs up to 2050 rpm; D 110 carries 875 Nm. The factor is 2.5."""
    result = result_of("desch-flex", MIXER)
    up, across = axes_of(result)
    chart = SizeChart(result, up, across)
    pieces = chart.regions["D 120"].slices
    for speed_at in (WIDTH * 0.3, WIDTH * 0.5):
        top, end = next(piece.span_at(speed_at) for piece in pieces if piece.x0 <= speed_at < piece.x1)
        powers = [torque / 2.5 * across.value(speed_at) / 9550 for torque in (1330, 875)]
        assert [up.value(HEIGHT - top), up.value(HEIGHT - end)] == pytest.approx(powers, rel=0.005)
    assert across.value(max(piece.x1 for piece in pieces)) == pytest.approx(2050, rel=0.005)


def test_a_link_of_the_first_release_still_leads_to_its_step(client):
    """Its duty has no shaft, so the page is now about the safe size."""
    duty = "power=75&speed=1500&machine=mixer&starts_per_hour=50&family=desch-flex"
    page = client.get(f"/why?{duty}&node=desch-flex%2Fnatural+rubber%2FD+110%2Fcheck%2Ftorque").text
    assert "1194 Nm against 875 Nm" in words(part(page, "evidence"))


def test_a_family_that_is_sized_only_by_name_says_so(client):
    assert 'id="by-name"' in client.get("/why", params=FLEX | {"backlash_free": "yes"}).text
    assert 'id="by-name"' not in client.get("/why", params=FLEX).text


def test_a_size_that_is_not_on_file_is_checked_with_the_users_figures(client):
    own = FLEX | {"size": "Old one", "coupling.rated_torque": 1000}
    page = client.get("/check", params=own).text
    assert "1194 Nm against 1000 Nm permitted" in page
    (other_size,) = re.findall(r'href="(/why\?[^"]*)">Size <b>D 120', page)
    assert client.get(html.unescape(other_size)).status_code == 200


def test_the_sheet_and_the_record_are_downloads(client):
    duty = FLEX | {"tag": 'Młyn "1"/2'}
    sheet, pdf, record = (
        client.get(path, params=duty) for path in ("/sheet.html", "/sheet.pdf", "/record.json")
    )
    assert sheet.headers["Content-Disposition"] == 'attachment; filename="M-yn--1--2-desch-flex-sheet.html"'
    assert "D 120" in sheet.text
    assert pdf.content.startswith(b"%PDF")
    assert parse_record(record.text)["results"][0]["size"] == "D 120"


def test_a_sheet_can_have_every_step(client):
    short, full = (client.get("/sheet.html", params=FLEX | {"sheet": extent}).text for extent in ("", "full"))
    assert full.count("<svg") > short.count("<svg")  # the trail
    assert client.get("/sheet.html", params=FLEX | {"sheet": "long"}).status_code == 422


def test_each_family_shows_its_approval(serve, folder, cli):
    assert cli("rules", "approve", "desch-flex", "--by", "QA", "--rules", folder).status == 0
    server = serve(folder.path)
    approved = part(server.get("/", params=MIXER).text, "ranking").split("<tr")
    assert ["desch-flex" in row for row in approved if "Rules approved by QA on" in row] == [True]
    assert "Rules not reviewed" in words(server.get("/", params=FLEX | {"family": "desch-hrc"}).text)
    folder.write("approvals.json", "{")
    page = words(server.get("/", params=FLEX).text)
    assert "approvals cannot be read" in page and "D 120" in page and "Rules approved" not in page


def test_every_familys_rules_can_be_browsed(client):
    for family in couplewise.load_rules().families.values():
        page = client.get("/rules/family", params={"id": family.id}).text
        assert page.count('<article class="panel rule"') == len(family.rules) + len(family.catalogue.tables)
        assert "Edit table" not in page
    assert "Printed: 3225" in words(client.get("/rules/register").text)
