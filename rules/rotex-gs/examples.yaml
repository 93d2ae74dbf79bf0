format: 1
title: Examples
examples:
  - title: "The worked example: 43 Nm × 1.2 × 4"
    given: {servo_application: positioning, torque: 43, peak_torque: 144, inertia_driver: 0.0108, inertia_driven: 0.0038, screw_lead: 10, slide_mass: 1030, temperature: 40, shock: medium, stiffness_factor: 4, hub: clamping_ring, shaft_driver: 32, shaft_driven: 30}
    expect: {size: 38, values: {required_torque: 206.4}}
