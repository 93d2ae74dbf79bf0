format: 1
title: Examples
examples:
  - title: "The Spiderflex example's duty: D71 is the first to take 55 mm"
    given: {power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55}
    expect: {size: D71 N}
