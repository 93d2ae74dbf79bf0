"""DESCH Flex is rated 127, 250, 375 and 500 Nm from D 60 to D 90. Its classes G, M and S take 1, 1.75 and 2.5."""

import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from web.markup import links, part, words

# 194.9 Nm
PUMP = {"power": 30, "speed": 1470, "machine": "pump", "shaft_driver": 38, "shaft_driven": 38}
FLEX = PUMP | {"family": "desch-flex"}
WATER = PUMP | {"machine": "water pump"}
# 71.95 Nm at the input and 1439 Nm at the output
GEARED = {
    "power": 11,
    "speed": 1460,
    "ratio": 20,
    "load_class": "M",
    "shaft_driver": 38,
    "family": "desch-flex",
}


def query_of(link):
    return dict(parse_qsl(urlsplit(link).query))


def featured(client, address, **query):
    return part(client.get(address, params=query or None).text, "featured")


@pytest.fixture(scope="module")
def water_pump(client):
    return client.get("/", params=WATER).text


@pytest.mark.parametrize("path", ["/", "/why"])
def test_the_safe_size_comes_with_its_conditions_and_the_reply_that_shrinks_it(client, path):
    page = client.get(path, params=FLEX).text
    assert "DESCH Flex D 90 safe size" in words(page)
    said = part(page, "featured")
    assert "at most 25 starts an hour" in words(said) and "-50 to 50 °C" in words(said)
    (smallest,) = (row for row in said.split('class="replies"') if "<b>D 70</b>" in row)
    after = client.get(links(smallest)["water pump"])
    assert after.url.path == path
    assert "DESCH Flex D 70" in words(after.text) and 'data-question="machine"' not in after.text


def test_no_question_is_put_whose_replies_all_give_the_same_size(client):
    """3.25 Nm × 2.5 is within the 24 Nm of the smallest size."""
    said = featured(client, "/", **FLEX | {"power": 0.5, "shaft_driver": 14, "shaft_driven": 14})
    assert "D 40" in words(said) and "data-question" not in said


def test_the_load_classes_are_explained_where_they_are_asked_for(client):
    question = words(featured(client, "/", **FLEX | {"machine": ""}))
    assert "D 70 G (uniform load)" in question and "D 80 M (moderate shocks)" in question


def test_a_number_of_cylinders_is_typed_because_makers_band_it_differently(client):
    """Class G takes 1.25 from four cylinders on (244 Nm) and 1.5 below (292 Nm)."""
    said = featured(client, "/", **FLEX | {"machine": "water pump", "driver": "diesel"})
    assert re.search(r"D 70 [^D]*4.*D 80 1 to 3", words(said))
    assert 'name="cylinders"' in said and not [link for link in links(said).values() if "cylinders=" in link]


def test_a_reply_for_one_family_stays_in_the_address_and_in_the_form(client):
    said = featured(client, "/", **WATER | {"family": "pneumabloc"})
    reply = links(said)["1.5"]
    assert query_of(reply)["pneumabloc.service_factor"] == "1.5" and "service_factor" not in query_of(reply)
    page = client.get(reply).text
    assert "Service factor for PNEUMABLOC" in words(part(page, "duty"))
    assert 'value="1.5"' in part(page, "in-pneumabloc.service_factor")
    for tab in ("Select", "Check", "Replace"):
        assert query_of(links(part(page, "tabs"))[tab])["pneumabloc.service_factor"] == "1.5"


def test_a_plants_words_are_read_and_what_they_state_survives_a_reply(client):
    page = client.get("/", params=FLEX | {"machine": "P-101 diesel driven PMP"}).text
    assert words(part(page, "said-machine")) == "Read as pump"
    assert words(part(page, "said-driver")) == "From your words: piston engine"
    assert "P-101 diesel driven PMP" in words(part(page, "how-read"))
    reply = query_of(links(part(page, "featured"))["water pump"])
    assert (reply["machine"], reply["driver"]) == ("water pump", "piston_engine")


def test_words_that_are_not_understood_get_the_heaviest_load_and_stay_text(client):
    page = client.get("/", params=FLEX | {"machine": "<i>qzx</i>"}).text
    assert "heaviest load" in words(part(page, "said-machine")) and "DESCH Flex D 90" in words(page)
    assert "<i>qzx" not in page


def test_the_form_of_a_plain_duty_is_short(client):
    form = part(client.get("/").text, "duty")
    assert " open" not in re.findall(r"<details[^>]*?( open)?>", form)
    assert len(re.findall("<label", form.partition("<details")[0])) <= 10
    assert "in_inches" not in form


def test_an_input_that_the_method_ignores_is_named(client):
    assert re.search("Not used .*hours a day", words(featured(client, "/", **FLEX | {"hours_per_day": 8})))


def test_a_family_that_is_named_but_fails_a_demand_says_so(client):
    assert "does not meet every demand" in words(featured(client, "/", **FLEX | {"backlash_free": "yes"}))
    assert "does not meet every demand" not in words(featured(client, "/", **FLEX))


def test_what_both_couplings_lack_is_asked_once(client):
    page = client.get("/", params={"speed": 1460, "ratio": 20}).text
    assert re.findall(r'data-question="(\w+)"', page) == ["power"]


def test_each_position_has_its_size_drawing_order_and_reasoning(client):
    """125.9 Nm is within D 60; 2518 Nm is beyond D 140's 2325 Nm."""
    page = client.get("/", params=GEARED).text
    for text in ("20 : 1", "1460 rpm · 71.95 Nm", "73 rpm · 1439 Nm"):
        assert text in words(part(page, "train"))
    for position, size in (("input", "D 60"), ("output", "D 160")):
        said = part(page, f"featured-{position}")
        assert 'class="drawing"' in said and f"DESCH Flex {size}" in words(part(said, f"order{position}"))
    why = client.get(links(said)["Why this size →"]).text
    assert "9550 × 11 / 73" in words(part(why, "steps"))
    assert "constant power" in words(part(why, "headroom"))
    assert "at" not in query_of(links(why)["← Change the duty"])
    assert "DESCH Flex D 140 fails" in words(client.get(links(part(why, "ladder"))["D 140"]).text)


def test_the_recommendation_is_that_of_the_api_and_every_family_is_on_the_page(client, water_pump):
    answer = client.post("/api/v1/select", json=WATER).json()
    (recommended,) = answer["recommended"]
    said, table = part(water_pump, "featured"), part(water_pump, "ranking")
    assert f'data-family="{recommended["family"]}"' in said and recommended["reasons"][0] in words(said)
    unfolded = re.findall(r'<tr class="(?:recommended|best)" data-family="([^"]+)"', table)
    assert unfolded == [one["family"] for one in recommended["best_of_each_type"]]
    every = re.findall(r'data-family="([^"]+)"', table)
    assert sorted(every) == sorted(result["family"] for result in answer["results"])


def test_a_filter_is_a_demand_that_the_recommendation_follows(client, water_pump):
    page = client.get(links(part(water_pump, "filters"))["grid"]).text
    assert "Falk Steelflex" in words(part(page, "featured"))
    assert query_of(links(part(page, "filters"))["grid ×"]) == {key: str(v) for key, v in WATER.items()}


def test_why_says_why_another_family_is_recommended_and_compares_the_two(client):
    standing = part(client.get("/why", params=WATER | {"family": "falk-steelflex"}).text, "standing")
    assert "needs grease" in words(standing)
    table = part(client.get(links(standing)["Side by side"]).text, "side-by-side")
    assert re.search("recommended Falk Steelflex .* Needs grease no yes", words(table))


def test_rules_of_the_first_release_list_safe_sizes_without_a_recommendation(serve, released_folder):
    server = serve(released_folder.path)
    page = server.get("/", params=PUMP).text
    assert "DESCH Flex D 90" in words(part(page, "ranking")) and "Recommended" not in page
    for path in ("/why", "/compare", "/check", "/alternatives", "/sheet.html"):
        assert server.get(path, params=FLEX | {"size": "D 90"}).status_code == 200, path
