"""What the rule language promises, shown on rules added to DESCH Flex."""

import pytest

import couplewise
from couplewise import RuleBaseError
from couplewise.model.bands import parse_band
from support import MIXER, files_for


def with_rules(*rules):
    """Compiled without lint, so that what the engine itself does with a mistake shows."""
    cited = {"title": "Extra", "source": {"document": "couplewise", "at": "test"}}
    extra = {
        "quantities": {"extra": {"title": "Extra"}},
        "rules": [cited | {"id": f"extra-{n}"} | rule for n, rule in enumerate(rules)],
    }
    rule_base = couplewise.RuleBase({**files_for("desch-flex"), "rules/desch-flex/extra.yaml": extra})
    assert rule_base.findings == []
    return rule_base


def outcome(engine, *rules):
    return couplewise.select(MIXER, rules=with_rules(*rules), families="desch-flex", engine=engine).results[0]


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("slide_mass > 5", "not_checked"),
        ("not slide_mass > 5", "not_checked"),
        ("slide_mass * 0 == 0", "not_checked"),
        ("max(slide_mass, 1) >= 1", "not_checked"),
        ("slide_mass > 5 and power > 1", "not_checked"),
        ("slide_mass > 5 or power < 1", "not_checked"),
        ("slide_mass > 5 and power < 1", "fail"),
        ("slide_mass > 5 or power > 1", "pass"),
        ("1 <= slide_mass <= 2", "not_checked"),
        ("slide_mass <= power <= 2", "fail"),
        ("servo_application in [spindle, encoder]", "not_checked"),
        ("not known(slide_mass) and absent(slide_mass) and not given(slide_mass)", "pass"),
        ("known(oil) and not given(oil)", "pass"),
        ("0.1 + 0.2 == 0.3 and 0.1 + 0.2 <= 0.3 and not 0.1 + 0.2 > 0.3", "pass"),
        ("2 + 3 * 2 ^ 2 == 14 and -2 ^ 2 == -4", "pass"),
        ("driver not in [turbine, piston_engine]", "pass"),
    ],
)
def test_unknown_is_neither_false_nor_zero(engine, condition, status):
    result = outcome(engine, {"check": condition})
    assert next(check.status for check in result.checks if check.id == "extra-0") == status
    assert result.status == {"pass": "selected", "not_checked": "provisional", "fail": "no_fit"}[status]


def test_a_check_whose_condition_cannot_be_told_is_not_skipped(engine):
    assert outcome(engine, {"when": "slide_mass > 5", "check": "power < 1"}).status == "provisional"


@pytest.mark.parametrize("fact", ["power", "coupling.mass"])
def test_two_rules_that_disagree_are_an_error_naming_both(engine, fact):
    with pytest.raises(RuleBaseError, match=r"'extra-0'.*'extra-1'.*differently"):
        outcome(
            engine,
            {"sets": "extra", "formula": fact},
            {"sets": "extra", "formula": f"2 * {fact}"},
            {"check": "extra > 0"},
        )


def test_two_rows_that_match_are_an_error(engine):
    table = {"columns": ["power", "extra"], "rows": [["up to 75", "1"], ["from 75", "2"]]}
    with pytest.raises(RuleBaseError, match="rows 1 and 2"):
        outcome(engine, {"table": table})


@pytest.mark.parametrize("formula", ["1 / (power - 75)", "sqrt(-power)", "1 / (coupling.mass - 33)"])
def test_a_sum_that_cannot_be_done_refers(engine, formula):
    result = outcome(engine, {"sets": "extra", "formula": formula}, {"check": "extra < 1000"})
    assert result.status == "refer"
    assert "extra-0" in result.message


def test_a_rule_may_depend_on_the_size_or_hub_under_test(engine):
    assert outcome(engine, {"check": "coupling.size != 'D 120'"}).size == "D 140"
    result = outcome(engine, {"when": "shaft.side == driven", "check": "hub.name == H"})
    assert [[fit.hub for fit in fits] for fits in result.hubs.values()] == [["B", "F", "H"], ["H"]]


@pytest.mark.parametrize("end", [0, 30, -15, 0.09])
@pytest.mark.parametrize(("lower", "upper"), [("up to", "over"), ("under", "from")])
def test_neighbouring_bands_share_no_value_and_leave_none_out(end, lower, upper):
    below, above = parse_band(f"{lower} {end}"), parse_band(f"{upper} {end}")
    for value in (end + nudge for nudge in (-1e-6, -1e-9, -1e-12, 0, 1e-12, 1e-9, 1e-6)):
        assert below.holds(value) != above.holds(value)
    assert below.holds(end) == (lower == "up to")
