format: 1
title: Examples
examples:
  - title: "The worked example: 2290.7 Nm × 1.8 × 1.25"
    given: {power: 355, speed: 1480, temperature: 65, starts_per_hour: 6, load_character: uniform, shaft_driver: 95, shaft_driven: 85}
    expect: {size: SDDL-5-360, values: {required_torque: 5154.1}}
