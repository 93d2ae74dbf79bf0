"""What the rule examples cannot say: the audits' findings, and the sizes that are safe where the load is open."""

import pytest

import couplewise
from couplewise.reviewing.audit.auditing import audit_catalogues
from support import result_of


def findings(family):
    outcomes = audit_catalogues(couplewise.load_rules(), [family])
    return [found for outcome in outcomes for found in outcome.findings]


def test_lifelign_lists_three_sizes_above_their_speed_limit():
    # 4500 rpm against 4400, 3900 and 3600.
    assert [found.size for found in findings("falk-lifelign")] == ["1030G20", "1035G20", "1040G20"]


def test_lovejoys_misprinted_horsepower_is_found_beside_the_coarse_cells_of_l035():
    assert {found.size for found in findings("lovejoy-jaw")} == {"L035", "C280"}


@pytest.mark.parametrize("family", ["falk-wrapflex", "rathi-rsk"])
def test_a_catalogue_that_agrees_with_itself_has_no_findings(family):
    assert findings(family) == []


@pytest.mark.parametrize(
    ("family", "size"),
    [
        ("falk-steelflex", "1070T10"),  # 3 × 300 Nm against 994
        ("falk-lifelign", "1010G20"),  # against 1139
        ("falk-wrapflex", "40R10"),  # against 1028
        ("lovejoy-jaw", "C280"),  # 2 × 300 Nm against 854
        ("rathi-rrj", "42"),  # 3 × 300 Nm against the largest torque of 900
        ("rathi-rsk", "135"),  # against 1289
    ],
)
def test_an_unknown_load_is_sized_for_the_heaviest(family, size):
    result = result_of(family, torque=300, speed=1000, shaft_driver=40, shaft_driven=40)
    assert (result.size, result.safe_size) == (None, size)


def test_an_engine_of_unknown_cylinders_is_referred_where_no_number_would_help():
    result = result_of("falk-steelflex", torque=300, speed=1000, driver="diesel", machine="car dumper")
    assert result.status == "refer"
