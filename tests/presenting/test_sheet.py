import datetime
import io
import json
import sys
from html.parser import HTMLParser
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import pypdf
import pytest

import couplewise
from couplewise.presenting.sheet import sheet_html, sheet_pdf
from support import EXAMPLES, MIXER

HOSTILE = '<script>alert("x")</script> #panic() $x$ *b* [mm] {{ 7 * 7 }} \\ &amp;'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.parts = set(), set(), []
        self.feed(html)
        self.text = " ".join("".join(self.parts).split())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attrs}

    def handle_data(self, data):
        self.parts.append(data)


def pdf_pages(selection, **options):
    return pypdf.PdfReader(io.BytesIO(sheet_pdf(selection, **options))).pages


def pdf_text(selection, **options):
    pages = pdf_pages(selection, **options)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {(595, 842)}
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def html_text(selection, **options):
    return Page(sheet_html(selection, **options)).text


@pytest.mark.parametrize("text_of", [html_text, pdf_text])
def test_the_sheet_holds_what_a_checker_needs(text_of):
    selection = couplewise.select(MIXER | {"tag": "M-101", "temperature": None}, families="desch-flex")
    text = text_of(selection, full=True)
    for expected in (
        "M-101",
        datetime.date.today().isoformat(),
        "20 °C assumed",
        "9550 × 75 / 1500 = 477.5 Nm",
        "(1.75 + 0.75) × 477.5 = 1194 Nm",
        "90 %, governs",
        "1194 Nm against 875 Nm",
        "the ambient is -50 to 50 °C",
        "bush 3525",
        "Sprzęgło oponowe DESCH Flex",
        selection.rules_digest,
        "Rules not reviewed",
        "Signature",
    ):
        assert expected in text


@pytest.mark.parametrize("example", ["geared-conveyor", "braked-hoist", "servo-axis"])
def test_the_recommendation_takes_two_pages_at_most(example):
    selection = couplewise.select(EXAMPLES / f"{example}.yaml")
    pages = pdf_pages(selection)
    text = " ".join(page.extract_text() for page in pages)
    assert len(pages) <= 2
    assert text.count("What to order") == text.count("Checks on") == len(selection.positions)


def test_the_short_sheet_leaves_out_what_decides_nothing():
    """With 5 starts an hour the surcharge is 0, and a key never rejects a size."""
    selection = couplewise.select(MIXER | {"starts_per_hour": 5}, families="desch-flex")
    short, full = html_text(selection), html_text(selection, full=True)
    assert "(1.75 + 0) × 477.5 = 835.6 Nm" in short
    for step in ("Δf = 0", "Key width", "Headroom"):
        assert step in full
        assert step not in short


def test_each_named_family_has_its_section():
    text = html_text(couplewise.select(MIXER, families=["desch-flex", "desch-hrc"]))
    assert "Checks on D 120" in text
    assert "Checks on 230" in text


def test_the_page_loads_nothing():
    page = Page(sheet_html(couplewise.select(MIXER)))
    assert "svg" in page.tags
    assert not page.tags & {"script", "link", "img"}
    assert not page.attributes & {"src", "href"}


@pytest.mark.parametrize("text_of", [html_text, pdf_text])
def test_users_text_stays_text(text_of):
    inputs = MIXER | {"tag": HOSTILE, "coupling.rated_torque": 900}
    selection = couplewise.check(inputs, family="tschan-s", size="<b>&#1</b>")
    assert HOSTILE in text_of(selection)
    assert "TSCHAN S <b>&#1</b>" in text_of(selection)
    assert not Page(sheet_html(selection)).tags & {"script", "b"}


@pytest.mark.parametrize("text_of", [html_text, pdf_text])
def test_a_sheet_without_a_size_says_what_is_needed(text_of):
    assert "Give speed" in text_of(couplewise.select({"power": 5, "tag": "bell\a"}))


def test_us_units_take_the_place_of_the_metric_ones():
    text = Page(sheet_html(couplewise.select(MIXER, families="desch-flex"), us=True)).text
    for expected in ("100.6 hp", "77 °F", "2.756 in", "63030 × 100.58 / 1500 = 4226 lb·in"):
        assert expected in text
    assert not {"kW", "Nm", "°C", "kg"} & set(text.split())


def test_a_pdf_without_the_extra_says_how_to_get_it(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    outcome = cli("select", EXAMPLES / "mixer.yaml", "--report", tmp_path / "sheet.pdf")
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [])
    assert "pdf extra" in outcome.err


class TestGraphFiles:
    def written(self, cli, path, *arguments):
        assert (
            cli(
                "why", *arguments or (EXAMPLES / "mixer.yaml", "--family", "desch-flex"), "--graph", path
            ).status
            == 0
        )
        return path.read_text(encoding="utf-8")

    @pytest.mark.parametrize("example", ["mixer", "pump", "servo-axis"])
    def test_boxes_never_overlap_and_fit_a_page(self, cli, tmp_path, example):
        family = {"mixer": "desch-flex", "pump": "tschan-s", "servo-axis": "rotex-gs"}[example]
        svg = ElementTree.fromstring(
            self.written(cli, tmp_path / "a.svg", EXAMPLES / f"{example}.yaml", "--family", family)
        )
        boxes = sorted(
            (*map(float, group.get("transform")[10:-1].split()), float(group[0].get("height")))
            for group in svg.findall(".//{*}g")
        )
        assert 10 < len(boxes) < 30
        assert len({x for x, _, _ in boxes}) <= 6
        assert all(a[0] < b[0] or a[1] + a[2] < b[1] for a, b in pairwise(boxes))

    def test_rule_text_stays_text_in_svg_and_dot(self, cli, folder, tmp_path):
        folder.edit("rules/desch-flex/family.yaml", "name: DESCH Flex", """name: '<a> & "b"'""")
        arguments = (EXAMPLES / "mixer.yaml", "--rules", folder)
        assert (
            '<a> & "b"'
            in ElementTree.fromstring(self.written(cli, tmp_path / "a.svg", *arguments)).itertext()
        )
        assert 'label="<a> & \\"b\\"\\nD 120' in self.written(cli, tmp_path / "a.dot", *arguments)

    def test_graphml_and_json_hold_the_whole_graph(self, cli, tmp_path):
        from_json = nx.node_link_graph(json.loads(self.written(cli, tmp_path / "a.json")), edges="edges")
        from_graphml = nx.parse_graphml(self.written(cli, tmp_path / "a.graphml"))
        graph = couplewise.select(EXAMPLES / "mixer.yaml", families="desch-flex").graph
        assert set(from_json.edges) == set(from_graphml.edges) == set(graph.edges)
        firing = from_json.nodes["desch-flex/natural rubber/rule/start-surcharge"]
        assert (firing["values"], firing["rows"]) == ({"starts_per_hour": 50}, [1])
        assert nx.has_path(from_json, "input/machine", "desch-flex/natural rubber/D 110/verdict")
