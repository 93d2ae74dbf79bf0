format: 1
title: Renold Chainflex examples
examples:
  - title: "The duty of Renold's worked example: 0.9375 kW at 100 rpm, on 55 mm shafts"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55, hub: bored}
    expect: {size: C63, fails: [bore], values: {selection_power: 0.9375}, says: [Balancing, 06/2010]}

  # C43: 2.25 kW at 100 rpm, 215 Nm, 2250 rpm, bore 14 to 40, gap 6.9, 0.25 mm, 1.3 mm end float, 1°.
  - title: At the power rating
    given: {starts_per_hour: 0, service_factor: 1, power: 22.5, speed: 1000}
    expect: {size: C43}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 22.6, speed: 1000}
    expect: {size: C63, fails: [power]}
  - title: A brake at the rating
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, brake_torque: 215}
    expect: {size: C43}
  - title: A stronger one
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, brake_torque: 216}
    expect: {size: C63, fails: [brake-torque]}
  - title: At the speed limit
    given: {starts_per_hour: 0, service_factor: 1, power: 40, speed: 2250}
    expect: {size: C43}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 40, speed: 2251}
    expect: {status: no_fit, fails: [speed]}
  - title: At the largest and the smallest bore
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_driver: 40, shaft_driven: 14, hub: bored}
    expect: {size: C43}
  - title: A thicker shaft
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_driver: 41, hub: bored}
    expect: {size: C63, fails: [bore]}
  - title: Bush 1008 takes 25 mm
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_driver: 25, hub: taper_bush}
    expect: {size: C43}
  - title: But not the printed 28
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_driver: 28, hub: taper_bush}
    expect: {size: C63}
  - title: At the offset limit
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_radial: 0.25}
    expect: {size: C43}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_radial: 0.26}
    expect: {size: C63, fails: [radial-offset]}
  - title: At the end float
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_axial: 1.3}
    expect: {size: C43}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_axial: 1.4}
    expect: {size: C63, fails: [axial-offset]}
  - title: At the angular limit
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_angular: 1}
    expect: {size: C43}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, offset_angular: 1.1}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: At its gap
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_gap: 6.9}
    expect: {size: C43}
  - title: A wider one
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, shaft_gap: 8.9}
    expect: {size: C63, fails: [close-coupled-gap]}
  - title: An ordinary ambient leaves nothing open
    given: {starts_per_hour: 0, renold_class: steady, hours_per_day: 8, driver: electric_motor, power: 15, speed: 1000, temperature: 40, shaft_driver: 38, shaft_driven: 38}
    expect: {status: selected, size: C43}
  - title: No temperature range is printed
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, temperature: 51}
    expect: {status: refer}
  - title: A chain needs grease
    given: {starts_per_hour: 0, service_factor: 1, power: 15, speed: 1000, lubrication_free: yes}
    expect: {status: not_applicable}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 100 × 30 kW × 1.5 × 1.2 / 1470 rpm = 3.67 kW"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: C63}
