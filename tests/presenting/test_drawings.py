import re
from xml.etree import ElementTree

import couplewise
from couplewise.presenting.figures import Figures
from couplewise.presenting.outline import outline_svg
from couplewise.presenting.train import train_svg
from support import EXAMPLES, MIXER, result_of

METRIC = Figures(couplewise.load_rules().vocabulary)


def labels(svg):
    return [text.text for text in ElementTree.fromstring(svg).findall(".//{*}text") if text.text]


def train_of(application):
    selection = couplewise.select(application, families="desch-flex")
    return labels(train_svg({result.position: result.shown for result in selection}, METRIC))


def test_a_geared_train_has_speed_torque_and_shaft_at_each_place():
    """9550 × 11 / 1460 = 71.95 Nm, and twenty times that at 73 rpm. Frame 160 M has a 42 mm shaft."""
    assert [text for text in train_of(EXAMPLES / "geared-conveyor.yaml") if "DESCH" not in text] == [
        *("Electric motor", "11 kW", "Ø 42 mm", "Ø 38 mm", "1460 rpm · 71.95 Nm", "Gearbox", "20 : 1"),
        *("Ø 70 mm", "Ø 80 mm", "73 rpm · 1439 Nm", "Screw conveyor"),
    ]


def test_an_inverter_drive_shows_its_range_and_its_worst_torque():
    """9550 × 30 / 1470 × (1764 / 1470)² = 280.65 Nm."""
    assert "600 to 1764 rpm · up to 280.7 Nm" in train_of(EXAMPLES / "inverter-fan.yaml")


def test_a_shaft_that_is_not_known_is_not_drawn_as_known():
    """A standard 30 kW four-pole motor has a 55 mm shaft."""
    drawn = train_of({"power": 30, "speed": 1470, "machine": "mixer"})
    assert drawn[3:6] == ["Ø 55 mm", "assumed", "Ø not given"]


def test_the_outline_has_the_catalogues_figures():
    """D 120 with two bored flanges: 84.5 mm each, and 29 mm between the hubs."""
    drawn = labels(outline_svg(result_of("desch-flex", MIXER), METRIC))
    assert {"Ø 314 mm", "169 mm", "gap 29 mm", "Ø 75 mm", "Ø 70 mm"} <= set(drawn)


def test_the_outline_has_no_dimension_that_is_not_on_file():
    """Of TSCHAN's one size only the outer diameter is known."""
    (result,) = couplewise.select(EXAMPLES / "pump.yaml", families="tschan-s")
    figures = [text for text in labels(outline_svg(result, METRIC)) if re.search(r"\d", text)]
    assert figures == ["Ø 360 mm", "Ø 95 mm", "Ø 85 mm"]
    assert outline_svg(result_of("desch-flex", MIXER, speed=90000), METRIC) == ""


def test_a_spacer_is_drawn_for_the_gap_that_it_is_ordered_for():
    (result,) = couplewise.select(EXAMPLES / "spacer-pump.yaml", families="rathi-rsk")
    assert "gap 140 mm" in labels(outline_svg(result, METRIC))
