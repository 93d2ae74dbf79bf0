format: 1
title: Examples
examples:
  - title: "The worked example: 3 kW at 100 rpm, factor 1.5"
    given: {cylinders: 4, power: 45, speed: 1500, machine: centrifugal fan, shaft_driver: 60, shaft_driven: 55}
    expect: {size: 90, values: {power_per_100: 3.00}}
