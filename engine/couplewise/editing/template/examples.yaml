# `couplewise rules test` runs these. Start with the worked example in your catalogue.
# Work out what to expect on paper; a result copied from the program proves nothing.
format: 1
title: Examples
examples:
  - title: "Medium load, frequent starts: 100 Nm × 1.5 × 1.2"
    given: {power: 10, speed: 955, driver: electric_motor, load_class: M, starts_per_hour: 20, temperature: 20, shaft_driver: 38, shaft_driven: 40}
    expect: {size: X2, values: {drive_torque: 100, required_torque: 180}}

  - title: A rating equal to the requirement passes
    given: {torque: 100, speed: 1500, load_class: G, starts_per_hour: 10, shaft_driver: 28, shaft_driven: 28}
    expect: {size: X1, values: {required_torque: 100}}

  - title: A high peak calls for the next size
    given: {torque: 100, peak_torque: 700, speed: 1500, load_class: S, shaft_driver: 38, shaft_driven: 40}
    expect: {size: X3, fails: [peak-torque, peak-against-rating], values: {required_torque: 200}}

  - title: Engines go to the maker
    given: {torque: 100, speed: 1500, driver: piston_engine, cylinders: 4, load_class: G}
    expect: {status: refer}

  - title: Over 100 starts an hour go to the maker
    given: {torque: 100, speed: 1500, load_class: G, starts_per_hour: 101}
    expect: {status: refer}
