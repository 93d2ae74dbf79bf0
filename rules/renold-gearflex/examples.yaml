format: 1
title: Renold Gearflex examples
examples:
  - title: "The duty of Renold's worked example: 0.9375 kW at 100 rpm, on 55 mm shafts"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55, hub: bored}
    expect: {size: GF15DA, fails: [largest-bore], values: {selection_power: 0.9375}, says: [For ordinary duty, 06/2010]}

  # GF60DA is rated 104,668 Nm at 1.5°.
  - title: "The printed example of the angle factor: 104,668 Nm × 1.30 at 0.75°"
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 136000, gearflex_angle: 0.75}
    expect: {size: GF60DA, values: {gearflex_raised_torque: 136068}}
  - title: Above that rating
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 136100, gearflex_angle: 0.75}
    expect: {size: GF70DA, fails: [power]}
  - title: A stated offset alone raises no rating
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 136000, offset_angular: 0.75}
    expect: {size: GF70DA, says: [give it as gearflex_angle]}
  - title: "Offsets at the promised angle: 0.45° and a fifth of the 6.5 mm"
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 136000, gearflex_angle: 0.75, offset_angular: 0.45, offset_radial: 1.3}
    expect: {size: GF60DA}
  - title: Offsets beyond it
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 136000, gearflex_angle: 0.75, offset_angular: 0.76}
    expect: {status: no_fit, fails: [offsets-within-the-angle]}
  - title: At 0°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 0}
    expect: {values: {gearflex_angle_factor: 2.00}}
  - title: At 0.01°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 0.01}
    expect: {values: {gearflex_angle_factor: 1.55}}
  - title: At 0.5°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 0.5}
    expect: {values: {gearflex_angle_factor: 1.55}}
  - title: At 0.51°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 0.51}
    expect: {values: {gearflex_angle_factor: 1.30}}
  - title: At 0.76°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 0.76}
    expect: {values: {gearflex_angle_factor: 1.15}}
  - title: At 1°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 1}
    expect: {values: {gearflex_angle_factor: 1.15}}
  - title: At 1.01°
    given: {starts_per_hour: 0, service_factor: 1, speed: 100, torque: 1000, gearflex_angle: 1.01}
    expect: {values: {gearflex_angle_factor: 1.00}}

  # GF10DA: 14.9 kW at 100 rpm, 1423 Nm, 7100 rpm, bore 14 to 46 in a 60 mm hub, gap 3, 5 or 6, 1.2 mm or 1.5°.
  - title: At the power rating
    given: {starts_per_hour: 0, service_factor: 1, power: 149, speed: 1000}
    expect: {size: GF10DA}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 150, speed: 1000}
    expect: {size: GF15DA, fails: [power]}
  - title: A reversing peak at the rating
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, peak_torque: 1423, reversing: yes}
    expect: {size: GF10DA}
  - title: A higher one
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, peak_torque: 1424, reversing: yes}
    expect: {size: GF15DA, fails: [peak-torque]}
  - title: At the speed limit
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 7100}
    expect: {size: GF10DA, says: [Balancing]}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 7101}
    expect: {status: no_fit, fails: [speed]}
  - title: An ordinary bore, 60 / 1.5
    given: {starts_per_hour: 0, renold_class: steady, hours_per_day: 8, driver: electric_motor, power: 50, speed: 1000, temperature: 20, shaft_driver: 40, shaft_driven: 40}
    expect: {status: selected, size: GF10DA}
  - title: The extreme bore
    given: {starts_per_hour: 0, renold_class: steady, hours_per_day: 8, driver: electric_motor, power: 50, speed: 1000, temperature: 20, shaft_driver: 46, shaft_driven: 40}
    expect: {status: provisional, size: GF10DA, says: [For ordinary duty]}
  - title: A thicker shaft
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, shaft_driver: 47}
    expect: {size: GF15DA, fails: [largest-bore]}
  - title: Too thin a shaft
    given: {starts_per_hour: 0, service_factor: 1, power: 1, speed: 1000, shaft_driver: 13}
    expect: {status: no_fit, fails: [smallest-bore]}
  - title: One hub reversed
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, shaft_gap: 5}
    expect: {size: GF10DA, says: [One hub reversed]}
  - title: Both hubs reversed
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, shaft_gap: 6}
    expect: {size: GF10DA, says: [Both hubs reversed]}
  - title: A wider gap
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, shaft_gap: 7}
    expect: {size: GF15DA, fails: [longest-gap]}
  - title: At the offset limit
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, offset_radial: 1.2}
    expect: {size: GF10DA}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, offset_radial: 1.3}
    expect: {size: GF15DA, fails: [radial-offset]}
  - title: At the angular limit
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, offset_angular: 1.5}
    expect: {size: GF10DA}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, offset_angular: 1.6}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: No end float is on file
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, offset_axial: 1}
    expect: {status: refer}
  - title: Nor is a temperature range
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, temperature: 51}
    expect: {status: refer}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 100 × 30 kW × 1.5 × 1.2 / 1470 rpm = 3.67 kW"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: GF15DA}
