"""Why not, headroom, installed couplings, motors and what to order."""

import math

import pytest
from hypothesis import given, settings
from pytest import approx

import couplewise
from couplewise import InputError, headroom_of, why_not
from couplewise.selecting.ordering import first_pick_of, order_of
from duties import duties
from support import MIXER, result_of

SERVO = {"torque": 43, "peak_torque": 144, "stiffness_factor": 4, "temperature": 40, "shock": "medium"}
SERVO |= {"hub": "clamping_ring", "shaft_driver": 32, "shaft_driven": 30, "element": "98 ShA"}


def checked(family, size, *applications):
    inputs = {key: value for application in applications for key, value in application.items()}
    return couplewise.check(inputs, family=family, size=size).results[0]


class TestWhyNot:
    def test_the_mixer(self):
        answer = why_not(result_of("desch-flex", MIXER), "d110")
        assert [(c.id, c.required, c.permitted) for c in answer.failures] == [("torque", 1193.75, 875)]
        # 875 / 2.5 × 1500 / 9550 = 54.97 kW. Without the surcharge, 1.75 × 477.5 = 835.6 Nm.
        assert answer.remedies == [("power", 54.9, "at most", None), ("starts_per_hour", 25, "at most", None)]

    def test_every_failing_check_is_listed_and_no_single_change_helps(self):
        answer = why_not(result_of("desch-flex", MIXER), "D 80")
        assert {(c.id, c.shaft, c.hub) for c in answer.failures} >= {
            ("torque", "", ""),
            ("bore", "driver", "B"),
            ("bush-bore", "driven", "F"),
        }
        assert answer.remedies == []

    def test_a_larger_size_can_fail_where_a_smaller_passes(self):
        answer = why_not(result_of("desch-flex", MIXER, speed=1750, shaft_driver=75), "D 160")
        assert [(c.id, c.permitted) for c in answer.failures] == [("speed", 1600)]
        # Its 3770 Nm carry the load down to 9550 × 75 × 2.5 / 3770 = 474.97 rpm.
        assert answer.remedies == [("speed", 1600, "at most", 475)]

    def test_the_element_is_as_free_as_in_the_selection(self):
        answer = why_not(result_of("desch-flex", MIXER, temperature=60), "D 110")
        assert answer.remedies[0][:2] == ("power", 54.9)

    def test_a_larger_size_that_passes(self):
        assert "larger than needed" in why_not(result_of("desch-flex", MIXER), "D 140").conclusion

    def test_a_stocked_bore_or_another_hub(self):
        answer = why_not(result_of("desch-flex", MIXER, shaft_driven=71, hub="taper_bush"), "D 120")
        assert {(r.input, r.value) for r in answer.remedies} == {
            ("shaft_driven", 70),
            ("shaft_driven", 75),
            ("hub", "any"),
            ("hub", "bored"),
        }
        assert {remedy.relation for remedy in answer.remedies} == {""}

    def test_a_harder_spider(self):
        # 206.4 Nm, and a peak of 50 × 1.4 × 4.8 = 336 Nm: size 28 has 200 Nm with 64 ShD, 260 with 72 ShD.
        answer = why_not(result_of("rotex-gs", SERVO, peak_torque=50, hub="bored"), "28")
        assert [r.value for r in answer.remedies if r.input == "element"] == ["72 ShD"]

    @settings(max_examples=12)
    @given(duties)
    def test_each_suggestion_works_when_typed(self, duty):
        for result in couplewise.select(duty, engine="builtin").results[:2]:
            sizes = result.run.layout.sizes
            if result.found and (index := sizes.index(result.size)):
                for name, value, *_ in why_not(result, sizes[index - 1]).remedies:
                    fitted = {"element": result.element} if name != "temperature" else {}
                    assert not checked(result.family, sizes[index - 1], duty, fitted, {name: value}).failures


class TestHeadroom:
    def test_the_mixer(self):
        headroom = headroom_of(result_of("desch-flex", MIXER, shaft_driver=75))
        assert (headroom.governing.id, headroom.governing.utilisation) == ("torque", approx(1193.75 / 1330))
        assert headroom.service_factor == approx(1330 / 477.5)
        spans = {span.input: (span.low, span.high) for span in headroom.spans}
        # 875 and 1330 Nm are 54.97 and 83.56 kW; at 75 kW they are 2046.4 and 1346.3 rpm.
        assert spans["power"] == ((55, "D 110"), (83.5, "D 140"))
        assert spans["speed"] == ((1347, "D 140"), (2046, "D 110"))
        assert spans["starts_per_hour"][1] == (120, "refer to the maker")
        assert spans["temperature"] == ((-50, "no size fits (temperature)"), (50, "D 120 with neoprene"))

    def test_a_bore_governs_when_it_set_the_size(self):
        assert headroom_of(result_of("desch-flex", MIXER, power=5)).governing.id == "bore"

    def test_an_assumption_that_would_change_the_size(self):
        (sentence,) = headroom_of(result_of("desch-flex", MIXER, starts_per_hour=None)).sensitive
        assert "starts an hour" in sentence
        assert "above 25/h, D 120" in sentence

    def test_an_assumed_driver_is_tried_as_an_engine(self):
        # 1.75 × 477.5 = 836 Nm fits D 110; an engine needs at least 2 × 477.5 = 955 Nm.
        result = result_of("desch-flex", MIXER, starts_per_hour=5, motor_frame=None)
        assert "piston engine" in headroom_of(result).sensitive[0]

    def test_there_is_none_without_a_size(self):
        assert headroom_of(result_of("pneumabloc", MIXER)) is None


class TestInstalled:
    def test_an_undersized_coupling_and_the_size_that_would_do(self):
        result = checked("desch-hrc", "150", MIXER)
        assert (result.verdict, result.size, result.would_do.size) == ("fail", "150", "230")
        assert {c.id for c in result.failures} == {"torque", "bore"}

    def test_a_failure_counts_even_if_the_load_is_unknown(self):
        assert checked("desch-flex", "D 120", {"speed": 2100}).verdict == "fail"
        assert checked("desch-flex", "D 120", {"speed": 2000}).verdict == "undecided"

    def test_a_users_rating_wins_and_is_marked(self):
        selection = couplewise.check(
            MIXER | {"coupling.rated_torque": "1.2 kNm"}, family="desch-flex", size="D 110"
        )
        assert (selection.results[0].verdict, selection.results[0].rated_torque_nm) == ("pass", 1200)
        marked = [node["name"] for _, node in selection.graph.nodes(data=True) if node.get("users_figure")]
        assert marked == ["coupling.rated_torque"]

    @pytest.mark.parametrize(("family", "size"), [("pneumabloc", "140"), ("renold-tyreflex", "TY140")])
    def test_a_users_torque_counts_where_the_maker_rates_power(self, family, size):
        duty = MIXER | {"service_factor": 1.5}
        assert checked(family, size, duty).verdict == "pass"
        assert checked(family, size, duty, {"coupling.rated_torque": 700}).verdict == "fail"

    @pytest.mark.parametrize(("rating", "verdict"), [(716.25, "pass"), (716, "fail")])
    def test_a_size_that_is_not_on_file(self, rating, verdict):
        result = checked("tschan-s", "S-St 200", MIXER, {"coupling.rated_torque": rating})  # 477.5 × 1.5
        assert (result.verdict, result.size) == (verdict, "S-St 200")
        assert {c.id: c.status for c in result.checks}["speed"] == "not_checked"

    def test_without_its_rating_such_a_size_is_asked_about(self):
        result = checked("tschan-s", "S-St 200", MIXER, {"coupling.max_speed": 3000})
        assert [missing.input for missing in result.missing] == ["coupling.rated_torque"]
        with pytest.raises(InputError, match="has no size 'S-St 200'"):
            checked("tschan-s", "S-St 200", MIXER)

    @pytest.mark.parametrize(("grip", "status"), [(145, "pass"), (144, "fail")])
    def test_a_friction_torque_for_one_hub(self, grip, status):
        result = checked("rotex-gs", "38", SERVO, {"driver_hub.friction_torque": grip})
        grips = {c.shaft: (c.status, c.permitted) for c in result.checks if c.id == "grip"}
        assert grips == {"driver": (status, grip), "driven": ("pass", 436)}

    def test_a_figure_that_no_rule_uses_is_refused(self):
        with pytest.raises(InputError, match="no rule of DESCH Flex uses this figure"):
            checked("desch-flex", "D 120", MIXER, {"coupling.friction_torque": 500})

    def test_a_special_element_is_not_taken_for_granted(self):
        hot = MIXER | {"temperature": 60}
        unsaid = checked("desch-flex", "D 120", hot)
        assert (unsaid.verdict, unsaid.missing[0].choices) == ("undecided", ("natural rubber", "neoprene"))
        assert checked("desch-flex", "D 120", hot, {"element": "neoprene"}).verdict == "pass"
        assert checked("desch-flex", "D 120", hot, {"element": "natural rubber"}).verdict == "fail"


class TestDynamics:
    DRIVE = MIXER | {"inertia_driver": 1, "inertia_driven": 3}

    def test_natural_frequency_and_resonance(self):
        result = checked("desch-flex", "D 120", self.DRIVE, {"excitation_order": 1})
        drive, load = 1 + 0.137, 3 + 0.137
        frequency = math.sqrt(17000 * (drive + load) / (drive * load)) / (2 * math.pi)
        assert result.value("natural_frequency") == approx(frequency)
        assert result.value("resonance_speed") == approx(60 * frequency)  # 1363 rpm
        assert [check.id for check in result.failures] == ["resonance"]
        assert checked("desch-flex", "D 120", self.DRIVE, {"excitation_order": 2}).verdict == "pass"

    @pytest.mark.parametrize(
        ("family", "per_degree"), [("desch-hrc", 587), ("pneumabloc", 1.2 * 465)]
    )  # sizes 230 and 120
    def test_stiffness_per_degree(self, family, per_degree):
        result = result_of(family, self.DRIVE, service_factor=2)
        assert result.value("coupling.stiffness") == approx(per_degree * 180 / math.pi)

    def test_a_peak_is_not_ignored_for_want_of_inertias(self):
        result = result_of("desch-flex", MIXER, peak_torque=3600)
        assert (result.size, result.decided_by.permitted) == ("D 140", 3547)


class TestMotorsAndOrder:
    @pytest.mark.parametrize(
        ("frame", "speed", "shaft"),
        [
            ("280 S", 1480, 75),
            ("280 S", 2960, 65),
            ("280 S", 740, 75),
            ("160 M", 2100, 42),
            ("324T", 1770, 53.975),
        ],
    )
    def test_the_frame_gives_the_shaft(self, frame, speed, shaft):
        assert result_of("desch-flex", MIXER, motor_frame=frame, speed=speed).value("shaft_driver") == shaft

    def test_between_speed_classes_the_shaft_is_not_guessed(self):
        assert "give shaft_driver" in result_of("desch-flex", MIXER, speed=2000).open_points[0]

    def test_a_given_shaft_wins_with_a_note(self):
        result = result_of("desch-flex", MIXER, shaft_driver=80)
        assert result.hubs["driver"][0].bore == 80
        assert "has a 75 mm shaft" in result.notes[0]

    def test_the_first_pick_and_why_it_differs(self):
        pick = first_pick_of(result_of("desch-flex", MIXER))
        assert pick.size == "D 110"
        assert "1194 Nm against 875 Nm" in pick.comment
        light = result_of("desch-flex", MIXER, machine=None, load_class="G", starts_per_hour=1)
        assert "larger than this duty needs" in first_pick_of(light).comment

    def test_dimensions_for_a_mixed_pair_of_hubs(self):
        # Flange B of D 140 starts at 75 mm, so the 70 mm shaft takes flange F.
        result = result_of(
            "desch-flex", torque=2000, speed=500, load_class="G", shaft_driver=80, shaft_driven=70
        )
        order = order_of(result)
        assert (result.size, order.hubs) == ("D 140", ["B", "F"])
        figures = {quantity.title: value for quantity, value in order.figures}
        assert figures == {
            "Outer diameter": 359,
            "Overall length": 110.5 + 81.5,
            "Gap between the hubs": 32,
            "Mass": 45,
        }

    def test_bush_bore_shallow_keyway_and_key(self):
        result = result_of(
            "desch-hrc",
            power=10,
            speed=1000,
            load_class="G",
            hub="taper_bush",
            shaft_driver=42,
            shaft_driven=40,
        )
        driver, driven = (result.hubs[side][0].to_json() for side in ("driver", "driven"))
        assert (result.size, driver["hub"], driver["bush"], driver["bore_mm"]) == ("110", "F", "1610", 42)
        assert "shallow keyway" in " ".join(driver["notes"])
        assert "shallow keyway" not in " ".join(driven["notes"])
        assert result.value("key_stress") == approx(95500 / 21 / (12 * 26.5))
        assert {q.title: v for q, v in order_of(result).figures} == {
            "Outer diameter": 112,
            "Overall length": 82,
            "Gap between the hubs": 82 - 2 * 26.5,
            "Mass": 5,
        }

    def test_an_overloaded_key_warns_and_never_rejects(self):
        # 1300 Nm on 25 mm in bush 3020: 1300000 / 12.5 / (8 × 51) = 254.9 N/mm².
        result = result_of(
            "desch-flex", torque=1300, speed=500, load_class="G", shaft_driver=25, shaft_driven=70
        )
        assert result.size == "D 120"
        assert "254.9 N/mm²" in result.notes[0]

    def test_a_shaft_within_a_hair_of_a_stocked_bore(self):
        result = result_of("desch-flex", MIXER, shaft_driven="0.984 in", hub="taper_bush")
        assert result.status == "no_fit"
        assert "stocked bush bore of 25 mm" in " ".join(result.notes)
