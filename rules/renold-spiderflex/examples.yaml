format: 1
title: Examples
examples:
  - title: "The worked example: 100 × 7.5 × 1.5 × 1.2 / 1440"
    given: {power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55}
    expect: {size: RSC110, values: {selection_power: 0.9375}}
