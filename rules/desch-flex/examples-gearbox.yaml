format: 1
title: Gearboxes, which all families share
examples:
  # A motor with 10 Nm at 1000 rpm. An example gives the output coupling, unless it names the input.
  - title: "A ratio of 20: 200 Nm at 50 rpm"
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20}
    expect: {size: D 70, values: {drive_torque: 200, speed: 50}}
  - title: The output speed in its place
    given: {torque: 10, speed: 1000, load_class: G, output_speed: 50}
    expect: {size: D 70, values: {drive_torque: 200, speed: 50}}
  - title: Both, of which the lower speed counts
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20, output_speed: 52}
    expect: {values: {speed: 50}}
  - title: "Both, and no motor speed: 9550 × 1 kW / 50 rpm"
    given: {power: 1, load_class: G, ratio: 20, output_speed: 50, position: output}
    expect: {size: D 70, values: {drive_torque: 191}}
  - title: Speeds that do not go with the ratio
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20, output_speed: 53}
    expect: {status: invalid, says: [does not go with]}
  - title: A speed range, a peak and a brake go through the gearbox
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20, speed_min: 500, speed_max: 1200, torque_law: constant_torque, peak_torque: 20, brake_torque: 25}
    expect: {size: D 80, fails: [brake-torque], values: {speed_min: 25, speed_max: 60, peak_torque: 400, brake_torque: 500}}
  - title: So do vibration and the inertia of the motor
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20, alternating_torque: 2, excitation_order: 0.5, inertia_driver: 0.01}
    expect: {size: D 70, values: {alternating_torque: 40, excitation_order: 10, inertia_driver: 4}}
  - title: The load as the input coupling feels it
    given: {torque: 10, speed: 1000, load_class: G, ratio: 20, position: input, load_peak_torque: 1400, inertia_driven: 4, screw_lead: 10}
    expect: {size: D 50, fails: [peak-torque], values: {load_peak_torque: 70, inertia_driven: 0.01, screw_lead: 0.5}}
  - title: "An alternating torque before a speed increaser: 10 Nm / 0.5"
    given: {torque: 10, speed: 1000, load_class: G, ratio: 0.5, position: input, alternating_torque: 10, excitation_order: 0.5}
    expect: {size: D 50, values: {alternating_torque: 20}}
  - title: A gearmotor below 660 rpm runs at the speed given
    given: {torque: 200, speed: 659, load_class: G, gearmotor: yes, shaft_driver: 1.5 in}
    expect: {size: D 70, values: {drive_torque: 200, shaft_driver: 38.1}, says: [ANSI B17.1 key 3/8 in]}
  - title: From 660 rpm the speed may be its motor's
    given: {torque: 200, speed: 660, load_class: G, gearmotor: yes}
    expect: {status: needs_input, says: [ratio]}
  - title: An input shaft with no gearbox
    given: {torque: 10, speed: 1000, load_class: G, shaft_gearbox_input: 30}
    expect: {status: invalid, says: [Only a separate gearbox has an input shaft]}
  - title: An output shaft with no gearbox
    given: {torque: 10, speed: 1000, load_class: G, shaft_gearbox_output: 30}
    expect: {status: invalid, says: [There is no gearbox]}
