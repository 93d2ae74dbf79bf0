format: 1
title: Viva examples. The catalogue prints none.
examples:
  - title: "A lobe blower: 9550 × 30 kW / 1470 rpm × 1.5 = 292 Nm"
    given: {power: 30, speed: 1470, machine: lobe blower, shaft_driver: 55, shaft_driven: 45}
    expect: {size: V170, fails: [torque], values: {required_torque: 292.3}, says: [12/2004]}
  - title: At the rating of V170
    given: {torque: 308, speed: 1470, service_factor: 1}
    expect: {size: V170}
  - title: Above it
    given: {torque: 309, speed: 1470, service_factor: 1}
    expect: {size: V190, fails: [torque]}

  # V110: 62 Nm, 5400 rpm, bore 10 to 38, gap 9 to 55, 4.2 mm over 110 mm (2.19°) or 1.6 mm. VS110: 4300 rpm, gap 43 to 140.
  - title: A peak of twice the rating
    given: {torque: 40, service_factor: 1, speed: 1500, peak_torque: 124}
    expect: {size: V110}
  - title: A higher peak
    given: {torque: 40, service_factor: 1, speed: 1500, peak_torque: 125}
    expect: {size: V125, fails: [peak-torque]}
  - title: A stronger brake
    given: {torque: 40, service_factor: 1, speed: 1500, brake_torque: 125}
    expect: {size: V125, fails: [brake-torque]}
  - title: At the speed limit
    given: {torque: 40, service_factor: 1, speed: 5400}
    expect: {size: V110}
  - title: Above it
    given: {torque: 40, service_factor: 1, speed: 5401}
    expect: {status: no_fit, fails: [speed]}
  - title: At the largest and the smallest bore
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_driver: 38, shaft_driven: 10}
    expect: {size: V110}
  - title: 1 1/2 in is 38.1 mm
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_driver: 1.5 in}
    expect: {size: V125, fails: [largest-bore]}
  - title: Too thin a shaft
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_driver: 9}
    expect: {status: no_fit, fails: [smallest-bore]}
  - title: The longest gap without a spacer
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_gap: 55}
    expect: {size: V110, values: {coupling.overall_length: 131}}
  - title: A longer one
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_gap: 56}
    expect: {size: VS110, fails: [longest-gap], values: {coupling.overall_length: 182}}
  - title: The spacer at its limits
    given: {torque: 40, service_factor: 1, speed: 4300, shaft_gap: 140}
    expect: {size: VS110}
  - title: The spacer runs no faster
    given: {torque: 40, service_factor: 1, speed: 4301, shaft_gap: 140}
    expect: {status: no_fit, fails: [speed]}
  - title: A gap of 180 mm
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_gap: 180}
    expect: {size: VS150, fails: [longest-gap]}
  - title: A gap of 7 mm
    given: {torque: 40, service_factor: 1, speed: 1500, shaft_gap: 7}
    expect: {size: V130, fails: [shortest-gap]}
  - title: Within the angle
    given: {torque: 40, service_factor: 1, speed: 1500, offset_angular: 2.18}
    expect: {size: V110}
  - title: V125 allows 4.9 mm over 120 mm, or 2.34°
    given: {torque: 40, service_factor: 1, speed: 1500, offset_angular: 2.2}
    expect: {size: V125, fails: [angular-offset]}
  - title: At the offset limit
    given: {torque: 40, service_factor: 1, speed: 1500, offset_radial: 1.6}
    expect: {size: V110}
  - title: Above it
    given: {torque: 40, service_factor: 1, speed: 1500, offset_radial: 1.7}
    expect: {size: V190, fails: [radial-offset]}
  - title: Shares of 0.5 and 0.46
    given: {torque: 40, service_factor: 1, speed: 1500, offset_radial: 0.8, offset_angular: 1}
    expect: {size: V110}
  - title: Shares of 0.5 and 0.53
    given: {torque: 40, service_factor: 1, speed: 1500, offset_radial: 0.8, offset_angular: 1.15}
    expect: {size: V125, fails: [misalignment]}
  - title: Ten starts an hour
    given: {torque: 40, service_factor: 1, speed: 1500, starts_per_hour: 10}
    expect: {size: V110}
  - title: Eleven go to Rexnord
    given: {torque: 40, service_factor: 1, speed: 1500, starts_per_hour: 11}
    expect: {status: refer, says: [10 starts]}
  - title: So does a resonance, as no stiffness is on file
    given: {torque: 40, service_factor: 1, speed: 1500, inertia_driver: 0.1, inertia_driven: 0.2, excitation_order: 2}
    expect: {status: refer}

  # The adders
  - title: At -15 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: -15}
    expect: {values: {required_torque: 100}}
  - title: At 50 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 50}
    expect: {values: {required_torque: 100}}
  - title: At 51 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 51}
    expect: {values: {required_torque: 125}, says: [humidity]}
  - title: At 66 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 66}
    expect: {values: {required_torque: 125}, status: provisional, says: [asks to be consulted]}
  - title: At 67 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 67}
    expect: {values: {required_torque: 150}}
  - title: At 74 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 74}
    expect: {values: {required_torque: 150}}
  - title: At 75 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 75}
    expect: {values: {required_torque: 175}}
  - title: At 82 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 82}
    expect: {values: {required_torque: 175}}
  - title: At 83 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 83}
    expect: {values: {required_torque: 200}}
  - title: At 93 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 93}
    expect: {values: {required_torque: 200}}
  - title: Too hot
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 94}
    expect: {status: no_fit, fails: [temperature]}
  - title: No lowest temperature is on file
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: -16}
    expect: {status: refer}
  - title: An engine has no adder
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 6}
    expect: {status: refer, says: [no adder]}
  - title: Nor has a hydraulic motor
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: hydraulic_motor}
    expect: {status: refer}
  - title: A factor of your own does not cover an engine
    given: {torque: 100, speed: 1500, service_factor: 2, cylinders: 4}
    expect: {status: refer}
  - title: A turbine adds nothing
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: turbine}
    expect: {status: provisional, values: {required_torque: 100}}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 487 Nm"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: V215}
  - title: "A belt conveyor may be heavy duty, at 3.0: 585 Nm"
    given: {power: 30, speed: 1470, machine: belt conveyor}
    expect: {status: needs_input, safe_size: V215}
