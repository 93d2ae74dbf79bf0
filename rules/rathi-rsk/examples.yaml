format: 1
title: Rathi RSK examples
examples:
  # Rathi prints no worked example.
  - title: 1000 × 75 × 1.0 / 2970 = 25.3 kW, and the 65 mm shaft needs hub II
    given: {driver: electric_motor, power: 75, speed: 2970, machine: centrifugal pump, shaft_driver: 65, shaft_driven: 42, shaft_gap: 140}
    expect: {size: 33, says: [Stock spacer for 140 mm], values: {rsk_selection_power: 25.3, hub.name: II, coupling.overall_length: 230}}
  - title: A rating equal to the need passes
    given: {power: 33, speed: 1000, service_factor: 1}
    expect: {size: 33, says: [at least 90 mm]}
  - title: Just above it
    given: {power: 33.1, speed: 1000, service_factor: 1}
    expect: {size: 75, fails: [power]}
  - title: A torque equal to the rated one
    given: {torque: 315, speed: 1000, service_factor: 1}
    expect: {size: 33}
  - title: Just above it
    given: {torque: 316, speed: 1000, service_factor: 1}
    expect: {size: 75, fails: [torque]}

  - title: A gear pump
    given: {power: 10, speed: 1000, machine: gear pump}
    expect: {size: 33, values: {service_factor: 1.5}}
  - title: A turbine
    given: {power: 10, speed: 1000, machine: centrifugal pump, driver: turbine}
    expect: {size: 13, values: {service_factor: 1.0}}
  - title: A motor that drives through a gearbox
    given: {power: 11, speed: 1000, machine: centrifugal pump, ratio: 2, position: input}
    expect: {size: 33, values: {service_factor: 1.25}}
  - title: An engine goes to Rathi
    given: {power: 10, speed: 1000, machine: centrifugal pump, cylinders: 6}
    expect: {status: refer, says: [electric motors and steam or gas turbines]}
  - title: Even with a given factor
    given: {power: 30, speed: 1000, service_factor: 1, cylinders: 6}
    expect: {status: refer}
  - title: Class G
    given: {power: 10, speed: 1000, load_class: G}
    expect: {status: provisional, size: 33, values: {service_factor: 1.5}}
  - title: Class M
    given: {power: 10, speed: 1000, load_class: M}
    expect: {status: provisional, size: 33, values: {service_factor: 2.5}}
  - title: Class S raises a listed factor
    given: {power: 10, speed: 1000, machine: gear pump, load_class: S}
    expect: {status: provisional, size: 33, values: {service_factor: 3.0}}

  - title: A peak within the 790 Nm of size 33
    given: {power: 30, speed: 1000, service_factor: 1, peak_torque: 790}
    expect: {size: 33}
  - title: A peak above it
    given: {power: 30, speed: 1000, service_factor: 1, peak_torque: 791}
    expect: {size: 75, fails: [peak-torque]}
  - title: Size 33 may run at 20000 rpm
    given: {torque: 300, speed: 20000, service_factor: 1}
    expect: {size: 33}
  - title: And no faster
    given: {torque: 300, speed: 20001, service_factor: 1}
    expect: {status: no_fit}
  - title: Hub II takes 70 mm
    given: {power: 30, speed: 1000, service_factor: 1, shaft_driver: 70, shaft_driven: 70}
    expect: {size: 33}
  - title: But not 71 mm
    given: {power: 30, speed: 1000, service_factor: 1, shaft_driver: 71, shaft_driven: 71}
    expect: {size: 75, fails: [largest-bore]}
  - title: The shortest spacer is made to length
    given: {power: 30, speed: 1000, service_factor: 1, shaft_gap: 90}
    expect: {size: 33, says: [made to length]}
  - title: A shorter gap
    size: 33
    given: {power: 30, speed: 1000, service_factor: 1, shaft_gap: 89}
    expect: {verdict: fail, fails: [shortest-gap]}
  - title: Size 33 takes an offset of 0.36 mm
    given: {power: 30, speed: 1000, service_factor: 1, offset_radial: 0.36}
    expect: {size: 33}
  - title: But no more
    given: {power: 30, speed: 1000, service_factor: 1, offset_radial: 0.37}
    expect: {size: 75, fails: [radial-offset]}
  - title: It may close by 1.25 mm
    given: {power: 30, speed: 1000, service_factor: 1, offset_axial: -1.25}
    expect: {size: 33}
  - title: But no more
    given: {power: 30, speed: 1000, service_factor: 1, offset_axial: -1.3}
    expect: {size: 75, fails: [axial-offset]}
  - title: Half a degree
    given: {power: 30, speed: 1000, service_factor: 1, offset_angular: 0.5}
    expect: {size: 33}
  - title: But no more
    given: {power: 30, speed: 1000, service_factor: 1, offset_angular: 0.6}
    expect: {status: no_fit}
  - title: Vertical shafts go to Rathi
    given: {power: 30, speed: 1000, service_factor: 1, vertical: yes}
    expect: {status: refer}
