format: 1
title: Examples
examples:
  - title: "The worked example: 286.5 Nm × 1.75 × 1.5"
    given: {power: 45, speed: 1500, machine: mixer, temperature: 50, motor_frame: 225 M}
    expect: {size: 180, values: {required_torque: 752.06}}
