format: 1
title: The drive, which all families share
examples:
  # 9550 × 10 kW / 955 rpm is 100 Nm. A torque given as well may differ by 5 %.
  - title: 5 % above
    given: {power: 10, speed: 955, torque: 105, load_class: G}
    expect: {size: D 60, values: {torque_from_power: 100, drive_torque: 105, drive_power: 10.5}}
  - title: Over 5 % above
    given: {power: 10, speed: 955, torque: 105.1, load_class: G}
    expect: {status: invalid, says: [differs by over 5 %]}
  - title: 5 % below
    given: {power: 10, speed: 955, torque: 95, load_class: G}
    expect: {size: D 60, values: {drive_torque: 95}}
  - title: Over 5 % below
    given: {power: 10, speed: 955, torque: 94.9, load_class: G}
    expect: {status: invalid, says: [differs by over 5 %]}

  # Other contradictions
  - title: A peak given as a factor
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 2.5}
    expect: {status: invalid, says: [below the running torque]}
  - title: A turbine with a motor frame
    given: {torque: 100, speed: 1000, load_class: G, driver: turbine, motor_frame: 225 M}
    expect: {status: invalid, says: [Only an electric motor has a frame]}
  - title: A turbine with cylinders
    given: {torque: 100, speed: 1000, load_class: G, driver: turbine, cylinders: 4}
    expect: {status: invalid, says: [Only a piston engine has cylinders]}
  - title: A slide with no screw
    given: {torque: 100, speed: 1000, load_class: G, slide_mass: 100}
    expect: {status: invalid, says: [lead of its screw]}

  # Frame 225 M has a 55 mm shaft in the 3000 rpm class, and 60 mm in the slower ones.
  - title: 750 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 750}
    expect: {values: {nominal_speed: 750, shaft_driver: 60}}
  - title: 751 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 751}
    expect: {values: {nominal_speed: 1000, shaft_driver: 60}}
  - title: 1000 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 1000}
    expect: {values: {nominal_speed: 1000, shaft_driver: 60}}
  - title: 1001 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 1001}
    expect: {values: {nominal_speed: 1500, shaft_driver: 60}}
  - title: 1800 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 1800}
    expect: {values: {nominal_speed: 1500, shaft_driver: 60}}
  - title: 1801 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 1801}
    expect: {values: {nominal_speed: unknown, shaft_driver: unknown}}
  - title: 2500 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 2500}
    expect: {values: {nominal_speed: unknown, shaft_driver: unknown}}
  - title: 2501 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 2501}
    expect: {values: {nominal_speed: 3000, shaft_driver: 55}}
  - title: 3600 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 3600}
    expect: {values: {nominal_speed: 3000, shaft_driver: 55}}
  - title: 3601 rpm
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 3601}
    expect: {values: {nominal_speed: unknown, shaft_driver: unknown}}
  - title: A given shaft wins over the frame's
    given: {torque: 100, load_class: G, motor_frame: 225 M, speed: 1500, shaft_driver: 45}
    expect: {size: D 60, says: [has a 60 mm shaft]}
  - title: NEMA 324T has 2.125 in, above the 50 mm of D 70
    given: {torque: 100, speed: 1000, load_class: G, motor_frame: 324T}
    expect: {size: D 80, values: {shaft_driver: 53.975}}
  - title: Frame 200 L goes up to 37 kW
    given: {power: 200, speed: 1480, load_class: G, motor_frame: 200 L}
    expect: {says: [at most 37 kW]}
  - title: An installed size that cannot carry even the bare torque fails, whatever the load
    given: {torque: 25, speed: 1000}
    size: D 40
    expect: {status: no_fit, fails: [bare-torque]}
