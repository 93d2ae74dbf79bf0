import pytest

import couplewise
from support import MIXER, result_of

PLAIN = {
    "speed": 1000,
    "driver": "electric_motor",
    "load_class": "G",
    "starts_per_hour": 1,
    "temperature": 20,
}
FITTED = PLAIN | {"shaft_driver": 40, "shaft_driven": 40}
FIRST_FAMILIES = ["desch-flex", "desch-hrc", "pneumabloc", "rotex-gs", "tschan-s"]
FIRST_FAMILIES += ["renold-discflex", "renold-spiderflex", "renold-tyreflex"]


def test_results_come_by_status_then_by_closest_fit():
    results = couplewise.select(
        FITTED | {"torque": 480, "renold_class": "steady", "hours_per_day": 8, "starting": "soft"},
        families=FIRST_FAMILIES,
    ).results
    # Renold: 480 × 1.0 × 1.2 = 576 Nm. Flex: 480 Nm against 500.
    assert [(r.family, r.size) for r in results[:4]] == [
        ("desch-flex", "D 90"),
        ("renold-spiderflex", "RSC150"),
        ("renold-tyreflex", "TY100"),
        ("renold-discflex", "D71 W"),
    ]
    assert [r.status for r in results[4:]] == ["provisional", "needs_input", "refer", "not_applicable"]


@pytest.mark.parametrize(("torque", "size"), [(500, "D 90"), (500.001, "D 100")])
def test_a_rating_equal_to_the_requirement_passes(torque, size):
    assert result_of("desch-flex", FITTED, torque=torque).size == size


def test_floating_point_noise_does_not_cost_a_size():
    assert 1.1 * (875 / 1.1 + 1e-13) > 875
    assert result_of("desch-flex", FITTED, torque=875 / 1.1 + 1e-13, service_factor=1.1).size == "D 110"


def test_the_load_is_never_assumed():
    result = result_of("desch-flex", power=10, speed=1500)
    (missing,) = result.missing
    assert (result.status, missing.input, missing.choices) == ("needs_input", "load_class", ("G", "M", "S"))
    assert missing.instead == ("machine", "service_factor")


def test_everything_that_is_lacking_is_asked_at_once():
    result = result_of("desch-hrc", driver="diesel", temperature=60)
    asked = [missing.input for missing in result.missing]
    assert asked == ["power", "speed", "cylinders", "load_class", "temperature_factor"]


@pytest.mark.parametrize("name", ["driver", "starts_per_hour", "temperature"])
def test_an_assumed_input_is_shown_and_holds_the_result_back(name):
    assert result_of("desch-flex", FITTED, power=10).status == "selected"
    result = result_of("desch-flex", FITTED, {name: None}, power=10)
    assert (result.status, result.assumed) == ("provisional", [name])


def test_an_assumption_that_is_not_used_holds_nothing_back():
    assert result_of("desch-flex", FITTED, power=10, driver=None, service_factor=2).status == "selected"


def test_an_unknown_shaft_is_not_a_fit():
    result = result_of("desch-flex", FITTED, power=10, shaft_driven=None)
    assert (result.status, result.hubs["driven"]) == ("provisional", [])
    assert result.open_points == ["Bore on the driven shaft is not checked: give shaft_driven."]


def test_no_fit_names_the_nearest_size_and_what_stops_it():
    # 9550 × 160 / 3000 = 509.3 Nm: D 90 has 500 Nm, and the larger sizes may not run at 3000 rpm.
    result = result_of("desch-flex", FITTED, power=160, speed=3000)
    assert (result.status, result.size, result.nearest) == ("no_fit", None, "D 90")
    assert "509.3 Nm against 500 Nm" in result.message


def test_a_temperature_that_no_element_takes_names_them_all():
    result = result_of("desch-flex", FITTED, power=10, temperature=71)
    assert result.status == "no_fit"
    assert "-15 to 70 °C" in result.message
    assert "-50 to 50 °C" in result.message


@pytest.mark.parametrize("change", [{"power": 900}, {"temperature": 85}, {"shaft_driver": 161}])
def test_an_incomplete_range_refers_and_states_both_torques(change):
    result = result_of("tschan-s", FITTED, {"power": 100}, change)
    assert result.status == "refer"
    assert "a rated torque of" in result.message
    assert "a peak torque of" in result.message


def test_a_check_beyond_the_method_refers_and_leaves_the_size_undecided():
    selection = couplewise.select(
        FITTED | {"torque": 100, "speed": 3001, "offset_angular": 0.1}, families="desch-hrc"
    )
    assert selection.results[0].status == "refer"
    assert selection.graph.nodes["desch-hrc/standard/110/verdict"]["verdict"] == "undecided"


def test_a_servo_drive_rules_out_other_families_unless_they_are_named():
    servo = FITTED | {"torque": 40, "backlash_free": True}
    assert couplewise.select(servo)["desch-flex"].status == "not_applicable"
    assert couplewise.select(servo)["desch-flex"].required_torque_nm is None
    assert result_of("desch-flex", servo).size == "D 60"


@pytest.mark.parametrize("wish", [{"hub": "clamping_ring"}, {"element": "VkR"}])
def test_a_hub_or_element_that_a_family_lacks(wish):
    assert result_of("desch-flex", MIXER, wish).status == "not_applicable"


def test_an_element_goes_by_any_of_its_names():
    assert result_of("renold-tyreflex", FITTED, power=10, element="Neoprene").element == "chloroprene"


def test_pneumabloc_shows_the_size_for_each_factor():
    # 5 kW at 100 rpm against table 2: size 90 has 5.07 at factor 1, but no 70 mm bush or 75 mm bore.
    (result,) = couplewise.select(MIXER, families="pneumabloc").to_json()["results"]
    sizes = {answer["choice"]: answer["size"] for answer in result["missing"][0]["sizes"]}
    assert sizes == {1: "100", 1.5: "110", 2: "120", 2.5: "120", 3: "140", 3.5: "140"}


class TestMachines:
    def classed(self, **inputs):
        return result_of("desch-flex", power=10, speed=1000, **inputs)

    def test_all_140_are_listed_with_three_names(self):
        rules = couplewise.load_rules()
        rows = rules.families["desch-flex"].rules["listed-load-class"].table.rows
        rows = [row for row in rows if not row.row.cells[-1].notes]  # the others are our readings
        assert len(rows) == 140
        for machine, industry, load_class in ([cell.text for cell in row.row.cells] for row in rows):
            names = rules.vocabulary.machines.by_name[machine].translations
            for name in (machine, names["de"], names["pl"].upper()):
                assert self.classed(machine=name, industry=industry).value("load_class") == load_class

    @pytest.mark.parametrize("machine", ["calender", "extruder", "kneader", "planer", "szarparki"])
    def test_a_name_with_several_classes_asks_for_the_industry(self, machine):
        result = self.classed(machine=machine)
        assert (result.status, result.missing[0].input) == ("needs_input", "industry")
        settled = {
            self.classed(machine=machine, industry=c).value("load_class") for c in result.missing[0].choices
        }
        assert settled == {"M", "S"}

    def test_an_industry_that_does_not_list_it_settles_nothing(self):
        assert self.classed(machine="calender", industry="laundry").status == "needs_input"

    def test_a_general_word_asks_which_kind(self):
        (missing,) = self.classed(machine="pump").missing
        assert missing.input == "machine"
        assert {"piston pump", "centrifugal pump (thin liquid)"} <= set(missing.choices)

    def test_a_machine_that_only_another_maker_lists(self):
        (missing,) = self.classed(machine="tapping machine").missing
        assert missing.input == "load_class"
        assert "no 'tapping machine'" in missing.message

    def test_one_listed_kind_does_not_answer_for_the_rest(self):
        engine = {"power": 45, "speed": 1500, "cylinders": 4}
        assert result_of("pneumabloc", engine, machine="centrifugal fan").found
        assert result_of("pneumabloc", engine, machine="fan").status == "needs_input"

    def test_a_lighter_class_than_the_listed_one_is_an_open_point(self):
        result = result_of("desch-flex", MIXER, load_class="G")
        assert result.status == "provisional"
        assert "needs 1194 Nm and gives D 120" in result.open_points[0]


def without(dropped, family):
    files, name = couplewise.load_rules().files, f"rules/{family}/family.yaml"
    uses = [used for used in files[name]["uses"] if used != dropped]
    return couplewise.RuleBase({**files, name: files[name] | {"uses": uses}})


def test_a_family_that_ignores_a_demand_names_no_size():
    rules = without("rules/common/surroundings", "desch-flex")
    assert couplewise.select(MIXER | {"oil": False}, rules=rules)["desch-flex"].status == "selected"
    assert couplewise.select(MIXER | {"oil": True}, rules=rules)["desch-flex"].status == "refer"


def test_a_family_that_ignores_its_bores_is_not_sure():
    result = couplewise.select(
        MIXER | {"shaft_driver": 200}, rules=without("rules/common/bores", "desch-flex")
    )
    assert result["desch-flex"].open_points == ["No rule of this family checks that hub B takes its shaft."]
