format: 1
title: Renold Pinflex examples
examples:
  - title: "The duty of Renold's worked example: 0.9375 kW at 100 rpm, on 55 mm shafts"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55, hub: bored}
    expect: {size: PF2/3, fails: [bore], values: {selection_power: 0.9375}, says: [8002050/3, 06/2010]}

  # PF1 has 2.03, 4.05, 6.08 or 8.1 kW at 100 rpm by its pins, and 194 Nm with 3. It runs at 6800 rpm and is bored to 50.
  - title: At the power rating
    given: {starts_per_hour: 0, service_factor: 1, power: 20.3, speed: 1000}
    expect: {size: PF1/3}
  - title: Above it, more pins come before a larger frame
    given: {starts_per_hour: 0, service_factor: 1, power: 20.4, speed: 1000}
    expect: {size: PF1/6, fails: [power]}
  - title: Beyond all 12 pins, PF2 needs 9
    given: {starts_per_hour: 0, service_factor: 1, power: 82, speed: 1000}
    expect: {size: PF2/9, fails: [power]}
  - title: A peak at the rating
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, peak_torque: 194}
    expect: {size: PF1/3}
  - title: A higher peak
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, peak_torque: 195}
    expect: {size: PF1/6, fails: [peak-torque]}
  - title: At the speed limit
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 6800}
    expect: {size: PF1/3, says: [Balancing]}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 6801}
    expect: {status: no_fit, fails: [speed]}
  - title: At the largest bore
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, shaft_driver: 50}
    expect: {size: PF1/3}
  - title: A 2 in shaft is 50.8 mm
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, shaft_driver: 2 in, hub: bored}
    expect: {size: PF2/3, fails: [bore]}
  - title: A bush may limit the torque
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, shaft_driver: 32, hub: taper_bush}
    expect: {status: provisional, size: PF1/3, says: [may limit the torque]}
  - title: PF1 has no bush with 9 pins
    given: {starts_per_hour: 0, service_factor: 1, power: 50, speed: 1000, shaft_driver: 32, hub: taper_bush}
    expect: {size: PF2/6}
  - title: At 80 °C
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, temperature: 80}
    expect: {size: PF1/3}
  - title: Hotter
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, temperature: 81}
    expect: {status: no_fit, fails: [temperature]}
  - title: At the angular limit
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_angular: 0.25}
    expect: {size: PF1/3}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_angular: 0.26}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: At the offset limit
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_radial: 0.13}
    expect: {size: PF1/3}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_radial: 0.14}
    expect: {status: no_fit, fails: [radial-offset]}
  - title: End float is known for the whole range only
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_axial: 2}
    expect: {status: provisional, size: PF1/3, says: [whole range]}
  - title: Above it
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, offset_axial: 2.1}
    expect: {status: no_fit, fails: [axial-offset]}
  - title: At its gap
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, shaft_gap: 4}
    expect: {size: PF1/3}
  - title: It has no spacer
    given: {starts_per_hour: 0, service_factor: 1, power: 10, speed: 1000, shaft_gap: 100}
    expect: {status: no_fit, fails: [close-coupled-gap]}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 100 × 30 kW × 1.5 × 1.2 / 1470 rpm = 3.67 kW"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: PF2/6}
