format: 1
title: Examples
examples:
  - title: "The worked example: 477.5 Nm × 2.5"
    given: {power: 75, speed: 1500, machine: mixer, starts_per_hour: 50, temperature: 25, motor_frame: 280 S, shaft_driven: 70}
    expect: {size: D 120, values: {required_torque: 1193.75}}
