"""Check and Replace. HRC 130 is rated 315 Nm, and HRC 150 600 Nm."""

import pytest

from web.markup import links, part, words

# 194.9 Nm; with the factors of classes G, M and S, 195, 341 and 487 Nm
PUMP = {"power": 30, "speed": 1470, "machine": "pump", "shaft_driver": 38, "shaft_driven": 38}


def heading(page):
    return words(part(page, "answer").partition("</h1>")[0])


@pytest.mark.parametrize(
    ("stamp", "verdict"),
    [("hrc-150", "150 passes, provisionally"), ("HRC 130", "130 cannot be confirmed"), ("HRC90", "90 fails")],
)
def test_a_stamped_size_is_checked_under_every_reading(client, stamp, verdict):
    page = client.get("/check", params=PUMP | {"size": stamp}).text
    assert heading(page) == f"DESCH HRC {verdict}"
    assert ("data-question" in page) == ("130" in stamp)


def test_each_reply_says_whether_the_size_would_pass(client):
    page = client.get("/check", params=PUMP | {"size": "HRC 130"}).text
    assert "The safe size for this duty is DESCH HRC 150" in words(page)
    rows = part(page, "featured").split('class="replies">')[1:]
    by_verdict = {words(row).split()[0]: links(row) for row in rows}
    assert "passes" in heading(client.get(by_verdict["passes"]["water pump"]).text)
    failing = client.get(by_verdict["fails"]["piston pump"]).text
    assert heading(failing) == "DESCH HRC 130 fails" and "Size 150" in words(part(failing, "remedies"))


@pytest.mark.parametrize("path", ["/check", "/alternatives"])
def test_a_size_that_several_families_have_is_asked_about(client, path):
    choices = links(part(client.get(path, params={"size": "90"}).text, "which"))
    assert {"DESCH HRC 90", "PNEUMABLOC 90"} <= choices.keys()
    assert "PNEUMABLOC 90" in heading(client.get(choices["PNEUMABLOC 90"]).text)


def test_a_size_that_no_family_has_is_told_beside_its_field(client):
    response = client.get("/check", params={"size": "ZZ 77"})
    assert response.status_code == 422 and "No family has a size" in words(part(response.text, "said-size"))


def test_with_a_gearbox_the_position_is_asked_for(client):
    """71.95 Nm before the gearbox, and 1439 Nm after it."""
    duty = {"power": 11, "speed": 1460, "ratio": 20, "load_class": "G", "size": "HRC 150"}
    choices = links(part(client.get("/check", params=duty).text, "which"))
    assert "passes" in heading(client.get(choices["Motor to gearbox"]).text)
    output = client.get(choices["Gearbox to machine"]).text
    assert "fails" in heading(output) and "73 rpm" in words(part(output, "train"))


def test_an_alternative_carries_as_much_and_leads_to_its_own_check(client):
    """Of DESCH Flex, D 90 has 500 Nm and D 100 has 675 Nm."""
    page = client.get("/alternatives", params=PUMP | {"machine": "water pump", "size": "HRC 150"}).text
    checked = client.get(links(part(page, "alternatives"))["DESCH Flex D 100, natural rubber"]).text
    assert heading(checked).startswith("DESCH Flex D 100 passes")
