format: 1
title: Renold Tyreflex examples
examples:
  - title: "The duty of the Spiderflex example: TY60 has the power, but TY80 is the first to take 55 mm"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55}
    expect: {size: TY80, fails: [bore], values: {selection_power: 0.9375}}
  - title: TY120 is rated 13.9 kW, which is 1327 Nm, but prints 1300 Nm
    given: {power: 139, speed: 1000, starts_per_hour: 0, service_factor: 1}
    expect: {size: TY120, fails: [power], says: [printed nominal torque of 1300 Nm]}
  - title: Bush 1610 of TY60 is stocked with 1 1/2 in
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, hub: taper_bush, shaft_driver: 1.5 in, shaft_driven: 38}
    expect: {size: TY60}
  - title: But 1 3/8 in only from bush 2012
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, hub: taper_bush, shaft_driver: 1.375 in, shaft_driven: 38}
    expect: {size: TY70, fails: [bush-bore]}
  - title: TY60 allows 2.0 mm end float
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_axial: -2.1}
    expect: {size: TY70, fails: [axial-offset]}

  # 1 kW at 100 rpm needs TY60. Rubber from -50 to 50 °C, chloroprene from -15 to 70 °C.
  - title: -50.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -50.1}
    expect: {status: no_fit, fails: [temperature]}
  - title: -50 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -50}
    expect: {size: TY60, element: natural rubber}
  - title: 50 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 50}
    expect: {size: TY60, element: natural rubber}
  - title: 50.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 50.1}
    expect: {size: TY60, element: chloroprene}
  - title: 70 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 70}
    expect: {size: TY60, element: chloroprene}
  - title: 70.1 °C
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 70.1}
    expect: {status: no_fit, fails: [temperature]}
  - title: -15 °C with chloroprene
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -15, element: chloroprene}
    expect: {size: TY60, element: chloroprene}
  - title: -15.1 °C with chloroprene
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -15.1, element: chloroprene}
    expect: {status: no_fit, fails: [temperature]}
