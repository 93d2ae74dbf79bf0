"""Bands and formulas are read as written or refused, and no formula gets beyond arithmetic."""

import pytest

from couplewise.errors import MistakeError
from couplewise.model.bands import parse_band
from couplewise.model.formula import parse_formula, parse_if_given
from linting.seeding import released


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "import os",
        "open('notes.txt')",
        "eval('1')",
        "getattr(power, 'real')",
        "power.real",
        "power.__class__",
        "(1).real",
        "coupling.mass.real",
        "power.hex()",
        "hub.bores[0]",
        "max(x for x in hub.bores)",
        "[x for x in hub.bores]",
        "max(*hub.bores)",
        "max(1, 2, key=abs)",
        "(lambda: 1)()",
        "(x := 1)",
        "1 if oil else 2",
        "f'{power}'",
        "9 ^ 9 ^ 9",
        "1 << 9999",
        "1e999",
        "2j",
        # Python would read these as other numbers than people do.
        "0x10",
        "0b11",
        "1_5",
        "1.2_5",
        # Deep enough to exhaust the stack of whatever words the refusal.
        "[" + "-" * 490 + "1]",
        "power" + ".a" * 240,
        "f'''{\"\xa0\"}'''",
    ],
)
def test_what_is_not_arithmetic_is_refused(text):
    vocabulary = released()[1].vocabulary
    with pytest.raises(MistakeError):
        parse_formula(text, vocabulary, vocabulary.quantity("table_factor"))
    with pytest.raises(MistakeError):
        parse_if_given(text, vocabulary)


@pytest.mark.parametrize("word", ["None", "...", "b'B'", "2j"])
def test_python_values_are_not_taken_for_words(word):
    with pytest.raises(MistakeError):
        parse_formula(f"hub.name == {word}", released()[1].vocabulary)


@pytest.mark.parametrize(
    "text", ["", "over", "5 to", "over 5 under 5", "1,5", "1e999", "nan", "٣", "010", "3:1"]
)
def test_what_is_not_a_band_is_refused(text):
    with pytest.raises(MistakeError):
        parse_band(text)
