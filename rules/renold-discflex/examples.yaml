format: 1
title: Renold Discflex examples
examples:
  - title: "The duty of the Spiderflex example: D52 has the power, but D71 is the first to take 55 mm"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55}
    expect: {size: D71 N, fails: [bore], values: {selection_power: 0.9375}}
  - title: "A wider disc carries more: 2 kW is between 1.5 and 2.25 kW"
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 2}
    expect: {size: D52 S, fails: [power]}
  - title: Every size allows 0.5 mm
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_radial: 0.5}
    expect: {size: D52 N}
  - title: Or 1°
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_angular: 1}
    expect: {size: D52 N}
  - title: No end float is on file
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_axial: 0.1, offset_radial: 0.1}
    expect: {status: refer, says: [No axial limit is on file]}
  - title: And no more
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_radial: 0.51, offset_angular: 1.1}
    expect: {status: no_fit, fails: [radial-offset, angular-offset, misalignment]}

  # 1 kW at 100 rpm needs D52 N. Urethane from -40 to 80 °C, reinforced rubber from -40 to 90 °C.
  - title: -40.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -40.1}
    expect: {status: no_fit, fails: [temperature]}
  - title: -40 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -40}
    expect: {size: D52 N, element: urethane}
  - title: 80 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 80}
    expect: {size: D52 N, element: urethane}
  - title: 80.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 80.1}
    expect: {size: D52 N, element: reinforced rubber}
  - title: 90 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 90}
    expect: {size: D52 N, element: reinforced rubber}
  - title: 90.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 90.1}
    expect: {status: no_fit, fails: [temperature]}
  - title: -40 °C with reinforced rubber
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -40, element: reinforced rubber}
    expect: {size: D52 N, element: reinforced rubber}
  - title: -40.1 °C with reinforced rubber
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -40.1, element: reinforced rubber}
    expect: {status: no_fit, fails: [temperature]}
  - title: Nothing says that it is fail-safe
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, fail_safe: yes}
    expect: {status: not_applicable, says: [Nothing on file says]}
  - title: Lifting gear is warned of that
    given: {power: 10, speed: 1000, machine: crane hoisting gear, service_factor: 2}
    expect: {says: [load may drop]}
