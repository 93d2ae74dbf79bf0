"""1 hp is 0.7457 kW, 1 in 25.4 mm and 1 lb·in 0.112985 Nm."""

import html
import re
from functools import cache
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import couplewise
from couplewise.selecting.application import read_application
from couplewise.web.address import Address
from couplewise.web.typed_units import for_us_form
from support import MIXER
from web.markup import part, words

FLEX = MIXER | {"family": "desch-flex"}
US = {"Cookie": "couplewise_units=us"}
METRIC_FIGURE = re.compile(r"\d ?(?:kW|k?Nm|mm|°C|kg|m/s)\b")


@cache
def shipped_vocabulary():
    return couplewise.load_rules().vocabulary


def understood(**query):
    vocabulary = shipped_vocabulary()
    shared = parse_qsl(urlsplit(Address.read(query.items(), vocabulary).to("/")).query)
    assert "typed_in" not in dict(shared)
    return read_application(Address.read(shared, vocabulary).inputs, vocabulary).understood


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("power", "100", 74.57),
        ("power", "7 1/2", 5.593),
        ("power", "75 kW", 75),
        ("torque", "1000", 112.985),
        ("shaft_driven", "2 3/8", 60.325),
        ("shaft_driven", "1.875", 47.625),
        ("shaft_driven", "Ø2", 50.8),
        ("shaft_driven", "60mm", 60),
        ("temperature", "95", 35),
        ("temperature", "95°", 35),
        ("temperature", "-40", -40),
        ("speed", "1750", 1750),
    ],
)
def test_a_number_from_a_us_form_is_in_the_unit_beside_its_field(key, text, value):
    assert understood(**{key: text}, typed_in="us")[key] == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("power", "75"),
        ("power", "7,5"),
        ("shaft_driven", "60 k6"),
        ("temperature", "25°"),
        ("torque", "1 kNm"),
    ],
)
def test_a_metric_address_is_the_same_duty_after_a_us_form_has_sent_it_again(key, text):
    vocabulary = shipped_vocabulary()
    in_the_field = for_us_form(text, vocabulary.inputs[key], vocabulary.units)
    assert understood(**{key: in_the_field}, typed_in="us") == understood(**{key: text})


def test_a_shaft_typed_beside_inches_is_an_inch_shaft():
    assert understood(shaft_driven="2", typed_in="us")["shaft_driven_in_inches"] is True
    assert "shaft_driven_in_inches" not in understood(shaft_driven="50.8 mm", typed_in="us")


def test_a_released_address_with_us_units_still_has_metric_numbers(client):
    """477.5 Nm × 2.5 is 10566 lb·in."""
    page = client.get("/?power=75&speed=1500&load_class=M&starts_per_hour=50&family=desch-flex&units=us").text
    assert 'value="75 kW"' in part(page, "in-power")
    assert words(part(page, "said-power")) == "= 100.6 hp"
    assert "10566" in words(part(page, "answer"))


def test_an_error_names_the_unit_beside_the_field(client):
    assert "write one number in hp" in words(client.get("/?power=lots", headers=US).text)


@pytest.mark.parametrize(
    ("path", "more"),
    [
        ("/", {"family": ""}),
        ("/why", {}),
        ("/compare", {}),
        ("/alternatives", {"size": "D 120"}),
        ("/why/chart", {}),
        ("/check", {"size": "D 110"}),
        ("/sheet.html", {}),
    ],
)
def test_no_metric_figure_is_left_on_a_page(client, path, more):
    # A metric shaft is ordered in mm, and so keeps that figure beside its inches.
    inch_shafts = {"motor_frame": "", "shaft_driver": "2 7/8 in", "shaft_driven": "2 3/4 in"}
    page = client.get(path, params=FLEX | inch_shafts | more, headers=US).text
    # The form has what was typed, and a maker's table is quoted as printed.
    shown = words(re.sub(r'<form id="duty".*?</form>|<(aside|style)\b.*?</\1>', "", page, flags=re.S))
    assert "hp" in shown or "lb·in" in shown
    assert not METRIC_FIGURE.findall(shown)


def test_the_choice_leads_back_to_the_same_page_of_this_server(client):
    for back, led_to in (("/why?power=75&units=us", "/why?power=75"), ("//plant", "/plant")):
        chosen = client.post("/units", data={"units": "metric", "back": back})
        assert (chosen.status_code, chosen.headers["Location"]) == (303, led_to)
    client.cookies.clear()


def test_a_reply_in_us_units_leaves_the_other_inputs_alone(client):
    page = client.get("/?speed=1500&shaft_driven=60&load_class=M&family=desch-flex", headers=US).text
    question = re.search(r'data-question="power".*?</form>', page, re.S)[0]
    hidden = {key: html.unescape(text) for key, text in re.findall(r'name="(\w+)" value="([^"]+)"', question)}
    reply = understood(**hidden, power="100")
    assert (reply["power"], reply["shaft_driven"]) == (pytest.approx(74.57), 60)


def test_the_choice_is_remembered_and_the_address_can_be_shared(page, client):
    page.goto(client.url("/", **FLEX))
    page.get_by_role("button", name="US", exact=True).click()
    expect(page.locator("#answer")).to_contain_text("lb·in")
    page.goto(client.url("/", speed=1750, load_class="M", family="desch-flex"))
    expect(page.locator("#in-temperature")).to_have_attribute("placeholder", "68 (assumed)")
    page.locator("#duty").get_by_label("Power hp").fill("100")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"power=100\+hp"))
    assert words(part(client.get(page.url).text, "said-power")) == "= 74.57 kW"
