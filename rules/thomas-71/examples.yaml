format: 1
title: Thomas Series 71 examples
examples:
  - title: "The duty of Series 52's worked example: 17,500 lb·in is the rating of the 8-bolt 225"
    given: {power: 250 hp, speed: 1800, machine: dredge pump, shaft_driver: 2 3/8 in, shaft_driven: 2 1/8 in, shaft_gap: 5 in, temperature: 150 °F}
    expect: {size: 225-8, fails: [torque], values: {coupling.overall_length: 10.0 in}, says: [Stock spacer]}
  - title: A little more needs the 6-bolt 375, at 19,300
    given: {power: 251 hp, speed: 1800, machine: dredge pump}
    expect: {size: "375", fails: [torque]}
  - title: An angle above a third of a degree rules out 8 bolts
    given: {power: 250 hp, speed: 1800, machine: dredge pump, offset_angular: 0.4}
    expect: {size: "375", fails: [angular-offset]}
  - title: "A process pump: 9545 × 30 kW / 2950 rpm = 97 Nm, and size 150 has 105"
    given: {power: 30, speed: 2950, rexnord_load_class: steady, shaft_driver: 55, shaft_driven: 32, shaft_gap: 127}
    expect: {size: "150", values: {required_torque: 97.1, hub.description: large hub}}
  - title: The 8-bolt 550 has no standard spacer
    given: {torque: 300000 lb-in, speed: 500, service_factor: 1}
    expect: {size: 550-8, values: {coupling.gap: 11.5 in}}

  # Size 150: 930 lb·in, peak 1860, 9000 rpm or 20,800 balanced, bore 1.5 or 2.375 in, gap from 3.44 in, axial 0.05 in.
  - title: At the peak rating
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, load_peak_torque: 1860 lb-in}
    expect: {size: "150"}
  - title: Above it
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, load_peak_torque: 1861 lb-in}
    expect: {size: "175", fails: [peak-torque]}
  - title: At the balanced limit
    given: {torque: 700 lb-in, service_factor: 1, speed: 20800}
    expect: {size: "150", says: [must be balanced]}
  - title: Above it
    given: {torque: 700 lb-in, service_factor: 1, speed: 20801}
    expect: {status: no_fit, fails: [speed]}
  - title: The standard hub is full
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_driver: 1.5 in}
    expect: {size: "150", values: {hub.description: standard hub}}
  - title: The large hub is full
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 3/8 in}
    expect: {size: "150", values: {hub.description: large hub}}
  - title: A thicker shaft
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 7/16 in}
    expect: {size: "175", fails: [largest-bore]}
  - title: The shortest gap is 3 7/16 in
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_gap: 3 7/16 in}
    expect: {size: "150", says: [made to length]}
  - title: A shorter one
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_gap: 3 3/8 in}
    expect: {status: no_fit, fails: [shortest-gap]}
  - title: The stock spacer of 4.38 in is 4 3/8 in
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, shaft_gap: 4 3/8 in}
    expect: {size: "150", says: [Stock spacer]}
  - title: At half a degree
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, offset_angular: 0.5}
    expect: {size: "150"}
  - title: Above it
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, offset_angular: 0.51}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: At the axial limit
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, offset_axial: 0.05 in}
    expect: {size: "150"}
  - title: Above it
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, offset_axial: 0.051 in}
    expect: {size: "175", fails: [axial-offset]}
  - title: Room for its 3.59 in
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, max_diameter: 3.6 in}
    expect: {size: "150"}
  - title: Too little room
    given: {torque: 700 lb-in, service_factor: 1, speed: 1800, max_diameter: 3.5 in}
    expect: {status: no_fit, fails: [outer-diameter-fits]}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 487 Nm"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: "300"}
