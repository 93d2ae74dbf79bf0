"""Expected figures: 1 hp = 0.7457 kW, 1 lb·in = 0.112985 Nm, 1 in = 25.4 mm, °F = 1.8 °C + 32."""

import pytest

import couplewise
from couplewise.presenting.figures import Figures

VOCABULARY = couplewise.load_rules().vocabulary
US = Figures(VOCABULARY, us=True)


@pytest.mark.parametrize(
    ("metric", "us"),
    [
        ("needs 477.5 Nm at 75 kW.", "needs 4226 lb·in at 100.6 hp."),
        ("the ambient is -50 to 50 °C", "the ambient is -58 to 122 °F"),
        ("over 30 up to 50 °C", "over 86 up to 122 °F"),
        ("D 120 up to 50 °C", "D 120 up to 122 °F"),
        ("bush 1610, 50.8 mm", "bush 1610, 2 in"),
        ("nearest 25.4 and 50.8 mm", "nearest 1 and 2 in"),
        ("a factor of 2 and 40 °C", "a factor of 2 and 104 °F"),
        ("key 18 mm × 11 mm;", "key 0.709 × 0.433 in (18 × 11 mm);"),
        ("spacers of 127, 177.8 mm", "spacers of 5, 7 in"),
        ("D 40 and 50.8 mm", "D 40 and 2 in"),
        ("53.975 mm", "2.125 in"),
        ("3 kW/100rpm", "4.023 hp/100rpm"),
        ("below 70 N/mm².", "below 10150 psi."),
        ("875.01 Nm against 875 Nm", "7744.5 lb·in against 7744.4 lb·in"),
        ("50.8 mm (2 in)", "2 in (50.8 mm)"),
        ("Give power (in kW).", "Give power (with its unit, such as hp)."),
        ("'75 kW' is the maker's 25.4 mm, not the user's", "'75 kW' is the maker's 1 in, not the user's"),
        ("1500 rpm, 4°, 50 Nmx, P-75 kW", "1500 rpm, 4°, 50 Nmx, P-75 kW"),
    ],
)
def test_a_sentence_in_us_units(metric, us):
    assert US.text(metric) == us
    assert US.text(us) == us
    assert Figures(VOCABULARY).text(metric) == metric


def test_users_text_stays_as_typed():
    application = couplewise.select({"tag": "Pump 75 kW (old)"}, families="desch-flex").application
    assert US.about(application).text("Pump 75 kW (old): 75 kW") == "Pump 75 kW (old): 100.6 hp"


def test_a_converted_limit_is_rounded_inwards():
    """54.9 kW is 73.622 hp."""
    assert (US.limit("power", 54.9, upper=True), US.limit("power", 54.9, upper=False)) == (
        "73.62 hp",
        "73.63 hp",
    )
    assert US.limit("temperature", 50, upper=True) == "122 °F"
