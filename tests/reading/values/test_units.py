import math
from contextlib import suppress
from pathlib import Path

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import MistakeError, UnreadableError
from couplewise.reading.files.yaml_text import parse_yaml
from couplewise.reading.values.numbers import decimal_mark_of
from couplewise.reading.values.units import Units

SECTION = parse_yaml((Path(__file__).parents[3] / "facts/units.yaml").read_text("utf-8")).data["units"]
UNITS = Units(SECTION)
PINT = pint.UnitRegistry()
IN_PINT = {
    **{name: name.replace("Nm", "N*m").replace("°", "deg") for name in UNITS},
    "PS": "metric_horsepower",
    "Ncm": "N*cm",
    "kW/100rpm": "kW/hectorpm",
    "hp/100rpm": "hp/hectorpm",
}
BASES = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}


@pytest.mark.parametrize("name", list(UNITS))
def test_unit_agrees_with_pint(name):
    base = next(iter(SECTION[UNITS[name].kind]["units"]))
    for value in (0, 1, 37.5):
        quantity = PINT.Quantity(value, IN_PINT[name])
        expected = quantity.to(IN_PINT[base]).magnitude
        assert UNITS.convert(value, name, base) == pytest.approx(expected, rel=1e-11, abs=0)
    assert dict(UNITS[name].dimension) == {
        BASES[key]: power for key, power in quantity.dimensionality.items()
    }


def test_every_spelling_reads_as_its_unit():
    for kind in SECTION.values():
        for name, details in kind["units"].items():
            for spelling in (name, *details.get("also", ())):
                assert UNITS.read(f"25 {spelling}", name) == 25


@pytest.mark.parametrize(
    ("unit", "expected", "spellings"),
    [
        ("kW", 7.5, ["7.5", "7,5 kW", "7,5KW", " 7.50\u00a0kw ", "7500 W", "0.0075 MW", "+7.5", "７．５"]),
        ("kW", 7.3549875, ["10 PS", "10 KM", "10 km", "10 CV"]),
        ("kW", 0.372849935791, ["1/2 hp", "½ HP", ".5 hp"]),
        ("Nm", 1200, ["1200 nm", "1200 NM", "1,2 kNm", "120 daN·m", "1 200 N-m", "1200 N.m", "1.200E+03"]),
        ("Nm", 135.581794833, ["100 lbf·ft", "100 ft-lbs", "100 ft. lb.", "1200 in-lb"]),
        ("rpm", 1480, ["1 480", "1'480", "1\u202f480 1/min", "1480/min", "1480 min⁻¹", "1480 obr./min."]),
        ("°C", 30, ["86 °F", "86F", "+30°", "30 ºC", "30℃", "30 deg C"]),
        ("°C", 0, ["32 °F", "-0"]),
        ("°C", -40, ["−40", "– 40 °C", "-40 °F"]),
        ("mm", 47.625, ["1 7/8 in", '1-7/8"', "1⅞″", "1.875 in", "1,875 Zoll", "47.625", "1 7/8''"]),
        ("mm", 32, ["Ø32", "ø 32 mm", "⌀32", "32 k6", "32m6", "32 mm H7/k6", "fi 32", "3,2 cm", "32 (h6)"]),
        ("kg·m²", 0.0108, ["108e-4", "108 kgcm2", "10,8·10⁻³ kg m^2", "108 x 10^-4", "0,0108"]),
        ("", 1234.567, ["1234.567", "1234,567", "1,234.567", "1.234,567", "1 234,567"]),
        ("", 1234567, ["1,234,567", "1.234.567", "1 234 567"]),
        ("", 0.125, ["0,125", "0.125", ",125"]),
    ],
)
def test_values_as_engineers_type_them(unit, expected, spellings):
    assert {text: UNITS.read(text, unit) for text in spellings} == dict.fromkeys(spellings, expected)


@pytest.mark.parametrize(
    ("unit", "cause", "values"),
    [
        ("kW", "could be 1.5 or 1500", ["1,500", "1.500", "1.500 kW"]),
        ("mm", "could be 1.2 or 1200", ["1,200"]),
        ("kW", "write 1.8750 or 1875", ["1.875"]),
        ("kW", "unit of torque, not of power", ["45 Nm", "45 nm"]),
        ("rpm", "unit of frequency", ["50 Hz"]),
        ("", "without a unit", ["2 kW"]),
        ("kW", "capital and small", ["1 mW", "1 mw"]),
        ("kW", "unknown unit", ["45 kVA", "45k"]),
        ("kW", "not a single number", ["5-7", "45-", "2 x 45", "1 48", "7, 5", "10²", "1_000", "45 kW 50"]),
        ("kW", "not a number", ["", "nan", "inf", "<5", "1.2.2024", "1,00,000", "10/15 hp", "1/0", "Ø60"]),
        ("kW", "not a number", [True, math.nan]),
        ("kW", "too large", ["1e999", "1e308 MW", math.inf]),
        ("rpm", "part of the unit", ["14801/min", "1/min"]),
        ("mm", "fraction", ["1 7/8", "3/4 mm"]),
    ],
)
def test_refusals_quote_the_value_and_name_the_cause(unit, cause, values):
    for value in values:
        with pytest.raises(UnreadableError, match=cause) as caught:
            UNITS.read(value, unit)
        assert f"'{value}'" in str(caught.value)


def test_two_lines_of_a_cell_are_not_thousands():
    with pytest.raises(UnreadableError, match="several lines"):
        UNITS.read("45\n110", "kW")
    assert UNITS.read("45\nkW", "kW") == 45


@pytest.mark.parametrize("value", [10**5000, "9" * 5000], ids=["number", "text"])
def test_endless_digits(value):
    with pytest.raises(UnreadableError):
        UNITS.read(value, "kW")


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [("1,500", ",", 1.5), ("1,500", ".", 1500), ("1.500", ",", 1500), ("1.500", ".", 1.5), ("7,5", ".", 7.5)],
)
def test_the_convention_of_the_file_settles_two_readings(text, mark, expected):
    assert UNITS.read(text, "kW", decimal_mark=mark) == expected


@pytest.mark.parametrize(
    ("values", "mark"),
    [
        (["1.500", "7,5 kW"], ","),
        (["Ø60,5"], ","),
        (["1.234.567"], ","),
        (["1,500", "0.984 in"], "."),
        (["7,5", "7.5"], None),
        (["1,500", "45", "P-1.1", "01.02.2024", "45."], None),
    ],
)
def test_decimal_mark_of(values, mark):
    assert decimal_mark_of(values) == mark


def test_the_unit_of_a_column_is_for_bare_numbers():
    assert UNITS.read(2, "mm", written_in="in") == 50.8
    assert UNITS.read("7/8", "mm", written_in="in") == 22.225
    assert UNITS.read("1.875", "mm", written_in="in", decimal_mark=",") == 47.625
    assert UNITS.read("40 mm", "mm", written_in="in") == 40
    assert UNITS.read("86°", "°C", written_in="°F") == 30
    assert UNITS.read(1.125, "kW") == 1.125
    with pytest.raises(UnreadableError, match="does not convert"):
        UNITS.read(2, "kW", written_in="Nm")


def test_units_in_headers():
    assert UNITS.find("HP", like="kW") is UNITS["hp"]
    assert UNITS.find("Nm", like="kW") is UNITS.find("kW", like="") is UNITS.find("", like="kW") is None
    assert (UNITS.kind_of("NM"), UNITS.kind_of("rated")) == ("torque", None)


@pytest.mark.parametrize(
    ("dimension", "units"),
    [
        ("m", {"a": {"factor": "0"}}),
        ("m", {"a": {"factor": "1,5"}}),
        ("m", {"a": {"factor": "nan"}}),
        ("m", {"a": {}}),
        ("m", {"a": {"factor": "1", "us": "b"}}),
        ("m", {"a": {"factor": "1"}, "A": {"factor": "2"}}),
        ("m", {"a": {"factor": "1", "also": ["k W"]}}),
        ("m^2", {"a": {"factor": "1"}}),
        ("", {"a": {"factor": "1"}}),
    ],
)
def test_mistakes_in_the_list_of_units(dimension, units):
    with pytest.raises(MistakeError):
        Units({"power": SECTION["power"], "new": {"dimension": dimension, "units": units}})


PIECES = [*"0159.,-+/ e'\"Ø°²⁻½x^", "000", "10", "k6", "in", "hp", "kW", "°F"]


@settings(derandomize=True, max_examples=500, deadline=None)
@given(
    st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text() | st.floats() | st.integers(),
    st.sampled_from(["", "kW", "mm", "°C"]),
    st.sampled_from([None, ",", "."]),
)
def test_damaged_values_give_a_number_or_a_refusal(value, unit, mark):
    with suppress(UnreadableError):
        assert math.isfinite(UNITS.read(value, unit, decimal_mark=mark))
