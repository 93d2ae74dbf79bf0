format: 1
title: Stated loads and speed ranges, which most families share
examples:
  # Rated and largest torques: D 60 127 and 318 Nm, D 70 250 and 487, D 80 375 and 759, D 90 500 and 1096.
  - title: A peak at the largest torque
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 318}
    expect: {size: D 60, values: {required_peak_torque: 318}}
  - title: A peak above it
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 319}
    expect: {size: D 70, fails: [peak-torque]}
  - title: A peak from the load
    given: {torque: 100, speed: 1000, load_class: G, load_peak_torque: 319}
    expect: {size: D 70, fails: [peak-torque]}
  - title: The higher of two peaks
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 300, load_peak_torque: 488}
    expect: {size: D 80, values: {required_peak_torque: 488}}
  - title: "Medium shocks under load: 220 Nm × 1.8 + 100 Nm"
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 220, shock: medium, shock_under_load: yes}
    expect: {size: D 80, values: {required_peak_torque: 496}}
  - title: "Light shocks: 220 Nm × 1.5"
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 220, shock: light}
    expect: {size: D 70, values: {required_peak_torque: 330}}
  - title: "Heavy shocks under load with no peak: 100 Nm × 2.2 + 100 Nm"
    given: {torque: 100, speed: 1000, load_class: G, shock: heavy, shock_under_load: yes}
    expect: {size: D 70, values: {required_peak_torque: 320}, says: [stated without a peak]}
  - title: A brake
    given: {torque: 100, speed: 1000, load_class: G, brake_torque: 319}
    expect: {size: D 70, fails: [brake-torque], values: {required_peak_torque: 319}}
  - title: A brake below the peak
    given: {torque: 100, speed: 1000, load_class: G, brake_torque: 200, peak_torque: 319}
    expect: {size: D 70, fails: [peak-torque], values: {required_peak_torque: 319}}
  - title: Inertias do not lessen a brake
    given: {torque: 100, speed: 1000, load_class: G, brake_torque: 488, peak_torque: 200, inertia_driver: 1, inertia_driven: 1}
    expect: {size: D 80, fails: [brake-torque]}
  - title: A reversing peak is held against the rated torque
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 251, reversing: yes}
    expect: {size: D 80, fails: [peak-torque]}
  - title: Reversing with no peak stated; a start peaks at 2.5 × 100 Nm
    given: {torque: 100, speed: 1000, load_class: G, reversing: yes}
    expect: {size: D 60, says: [peaks at about 250 Nm]}
  - title: "A start direct on line: 2.5 × 240 Nm is above 487 Nm"
    given: {torque: 240, speed: 1000, load_class: G}
    expect: {status: provisional, size: D 70, says: [peaks at about 600 Nm, D 80]}
  - title: A soft starter settles that
    given: {torque: 240, speed: 1000, load_class: G, starting: soft, driver: motor, temperature: 20, starts: 5, shaft_driver: 40, shaft_driven: 40}
    expect: {status: selected, size: D 70}
  - title: A star-delta start leaves a warning
    given: {torque: 240, speed: 1000, load_class: G, starting: star-delta, driver: motor, temperature: 20, starts: 5, shaft_driver: 40, shaft_driven: 40}
    expect: {status: selected, size: D 70, says: [changes to delta]}
  - title: An engine has no starter of this kind
    given: {torque: 100, speed: 1000, load_class: G, cylinders: 4, starting: soft}
    expect: {status: invalid, says: [how an electric motor is started]}

  # Speed ranges round a rated point of 100 Nm at 1000 rpm
  - title: Constant torque
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 200, speed_max: 1500, torque_law: constant_torque}
    expect: {size: D 60, values: {drive_torque: 100, top_speed: 1500}}
  - title: "The fan law: 100 Nm × 1.5²"
    given: {power: 10, speed: 955, load_class: G, speed_max: 1432.5, torque_law: quadratic}
    expect: {size: D 70, values: {drive_torque: 225}, says: [where it reaches 225 Nm]}
  - title: A fan that is only slowed down keeps its rated torque
    given: {torque: 100, speed: 1000, load_class: G, speed_max: 800, torque_law: quadratic}
    expect: {size: D 60, values: {drive_torque: 100}}
  - title: "Constant power: 100 Nm × 1000 / 300"
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 300, torque_law: constant_power}
    expect: {size: D 80, values: {drive_torque: 333.3}, says: [checked at 300 rpm]}
  - title: With no law, the worse of 1.2² and 1000 / 500
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 500, speed_max: 1200}
    expect: {size: D 70, values: {drive_torque: 200, worst_speed: 500}}
  - title: With no law, the worse of 1.5² and 1000 / 500
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 500, speed_max: 1500}
    expect: {size: D 70, values: {drive_torque: 225, worst_speed: 1500}}
  - title: The speed limit of 4000 rpm holds at the top
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, speed_max: 4001, torque_law: constant_torque}
    expect: {status: no_fit, fails: [speed]}
  - title: From standstill, the other two laws are covered
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 0, speed_max: 1200}
    expect: {safe_size: D 70, values: {drive_torque: 144}, says: [only the other two laws]}
  - title: Constant power has no bound at standstill
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 0, torque_law: constant_power}
    expect: {status: refer}
  - title: A top speed below the lowest
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 900, speed_max: 800}
    expect: {status: invalid, says: [below speed_min]}
  - title: A lowest speed above the rated one, and no top
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 1100}
    expect: {status: invalid, says: [give speed_max too]}
  - title: One inertia alone
    given: {torque: 100, speed: 1000, load_class: G, peak_torque: 319, inertia_driver: 10}
    expect: {size: D 70, says: [One inertia alone is not used]}
  - title: An engine is warned of resonance
    given: {torque: 100, speed: 1000, load_class: G, cylinders: 4}
    expect: {size: D 60, says: [can excite torsional resonance]}
