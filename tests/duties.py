"""Applications for property tests: all sound, and spread over every kind of check."""

from hypothesis import strategies as st

_SHAFTS = st.sampled_from([9, 14, 19, 24, 28, 30, 32, 38, 42, 47.625, 55, 60, 71, 75, 95, 110, 150])
_DRIVERS = st.one_of(
    st.fixed_dictionaries(
        {}, optional={"driver": st.sampled_from(["electric_motor", "turbine", "hydraulic_motor"])}
    ),
    st.fixed_dictionaries({"cylinders": st.integers(1, 8)}),
    st.fixed_dictionaries({"motor_frame": st.sampled_from(["90 S", "160 M", "225 M", "280 S", "324T"])}),
)
_LOADS = st.one_of(
    st.fixed_dictionaries({"load_class": st.sampled_from("GMS")}),
    st.fixed_dictionaries({"service_factor": st.sampled_from([0.9, 1, 1.5, 2.2, 3.5, 4])}),
    st.fixed_dictionaries(
        {
            "machine": st.sampled_from(
                ["mixer", "calender", "centrifugal fan", "crusher", "ball mill", "gear pump"]
            )
        },
        optional={"industry": st.sampled_from(["rubber", "paper"]), "load_character": st.just("uniform")},
    ),
)
_SURROUNDINGS = st.fixed_dictionaries(
    {},
    optional={
        "temperature": st.sampled_from([-40, -15, 20, 25, 30, 40, 50, 65, 85]),
        "starts_per_hour": st.sampled_from([0, 5, 25, 50, 120, 130]),
        "hours_per_day": st.sampled_from([2, 8, 18]),
        "shaft_driver": _SHAFTS,
        "shaft_driven": _SHAFTS,
    },
)
_EXTRAS = st.one_of(
    st.just({}),
    st.just({}),
    st.fixed_dictionaries({"hub": st.sampled_from(["bored", "taper_bush", "clamping"])}),
    st.fixed_dictionaries(
        {"oil": st.booleans()}, optional={"element": st.sampled_from(["neoprene", "Pb72"])}
    ),
    st.fixed_dictionaries(
        {"offset_radial": st.sampled_from([0, 0.1, 0.3, 1.5])},
        optional={"offset_axial": st.sampled_from([-0.4, 0.5]), "offset_angular": st.sampled_from([0.2, 2])},
    ),
    st.fixed_dictionaries(
        {
            "inertia_driver": st.just(0.5),
            "inertia_driven": st.just(2),
            "load_peak_torque": st.integers(10, 9000),
        },
        optional={
            "excitation_order": st.just(2),
            "alternating_torque": st.just(90),
            "shock": st.just("light"),
        },
    ),
    st.fixed_dictionaries({"brake_torque": st.integers(10, 9000)}, optional={"reversing": st.booleans()}),
    st.fixed_dictionaries(
        {"speed_max": st.sampled_from([4000, 4400])},
        optional={"torque_law": st.sampled_from(["constant_torque", "constant_power"])},
    ),
    st.fixed_dictionaries({"shaft_gap": st.sampled_from([3, 140])}),
    st.fixed_dictionaries(
        {"stiffness_factor": st.sampled_from([2, 4])},
        optional={"load_peak_torque": st.integers(1, 900), "hub": st.just("clamping_ring")},
    ),
)
_DUTY = st.fixed_dictionaries(
    {
        "power": st.floats(-1, 2.8).map(lambda exponent: round(10**exponent, 3)),
        "speed": st.sampled_from([60, 100, 730, 980, 1450, 1500, 2200, 2950, 3001, 4000]),
    }
)

duties = st.tuples(_DUTY, _DRIVERS, _LOADS, _SURROUNDINGS, _EXTRAS).map(
    lambda parts: {key: value for part in parts for key, value in part.items()}
)
