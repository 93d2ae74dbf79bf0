format: 1
title: Thomas Series 52 examples, and the method that it shares with Series 71
examples:
  - title: "The worked example: 63,000 × 250 hp / 1800 rpm × 2.0 is exactly the rating of size 225"
    given: {driver: electric_motor, power: 250 hp, speed: 1800, machine: dredge pump, shaft_driver: 2 3/8 in, shaft_driven: 2 1/8 in, shaft_gap: 5 in, temperature: 150 °F}
    expect:
      status: selected
      size: "225"
      values: {drive_torque: 8750 lbf·in, service_factor: 2.0, required_torque: 17500 lbf·in, coupling.overall_length: 10.26 in}
      says: [Stock spacer, 07/2005]
  - title: The same duty, typed as a torque
    given: {torque: 8750 lb-in, speed: 1800, machine: dredge pump}
    expect: {size: "225"}
  - title: A tenth of a horsepower more needs size 262
    given: {power: 250.1 hp, speed: 1800, machine: dredge pump}
    expect: {size: "262", fails: [torque]}
  - title: "In metric units: 9545 × 90 kW / 2970 rpm × 1.5 = 434 Nm, and size 162 has 604"
    given: {power: 90, speed: 2970, service_factor: 1.5, shaft_driver: 35, shaft_driven: 32}
    expect: {size: "162", fails: [torque], values: {required_torque: 434}}

  # Size 125: 2700 lb·in, peak 5400, 5000 rpm or 15,000 balanced, bore 1.38 in, gap 4 in, axial 0.036 in.
  - title: At the peak rating
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, peak_torque: 5400 lb-in}
    expect: {size: "125"}
  - title: Above it
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, peak_torque: 5401 lb-in}
    expect: {size: "162", fails: [peak-torque]}
  - title: A brake at the peak rating
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, brake_torque: 5400 lb-in}
    expect: {size: "125"}
  - title: A brake above it
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, brake_torque: 5401 lb-in}
    expect: {size: "162", fails: [brake-torque]}
  - title: At the speed limit without balancing
    given: {torque: 2000 lb-in, speed: 5000, service_factor: 1}
    expect: {size: "125", values: {must_be_balanced: no}}
  - title: Above it
    given: {torque: 2000 lb-in, speed: 5001, service_factor: 1}
    expect: {size: "125", says: [must be balanced]}
  - title: At the balanced limit
    given: {torque: 2000 lb-in, speed: 15000, service_factor: 1}
    expect: {size: "125"}
  - title: Above the balanced limit
    given: {torque: 2000 lb-in, speed: 15001, service_factor: 1}
    expect: {status: no_fit, fails: [speed]}
  - title: Size 1000 has no speed without balancing
    given: {torque: 1800000 lb-in, speed: 100, service_factor: 1}
    expect: {size: "1000", says: [must be balanced]}
  - title: A bore of 1.38 in takes 1 3/8 in and 35 mm
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_driver: 1 3/8 in, shaft_driven: 35}
    expect: {size: "125"}
  - title: But not 1 7/16 in
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_driver: 1 7/16 in}
    expect: {size: "162", fails: [largest-bore]}
  - title: A bore of 10.12 in is 10 1/8 in
    given: {torque: 1500000 lb-in, speed: 100, service_factor: 1, shaft_driver: 10 1/8 in}
    expect: {size: "925"}
  - title: Size 125 is not offered below its standard gap, and size 162 goes down to 2.03 in
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_gap: 2.03 in}
    expect: {size: "162", fails: [shortest-gap], says: [made to length]}
  - title: No size is close-coupled
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_gap: 1.9 in}
    expect: {status: no_fit, fails: [shortest-gap]}
  - title: Half as long again as the listed 4 in leaves nothing open
    given: {driver: electric_motor, torque: 2000 lb-in, speed: 1800, machine: axial compressor, shaft_gap: 6 in, shaft_driver: 30, shaft_driven: 30, temperature: 20}
    expect: {status: selected, size: "125", says: [made to length]}
  - title: A longer spacer is to be confirmed
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_gap: 8 in}
    expect: {status: provisional, size: "125", values: {coupling.overall_length: 10.62 in}, says: [longest spacer listed]}
  - title: Beyond twice that, Rexnord is asked
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, shaft_gap: 8.1 in}
    expect: {status: refer, says: [longest gap]}
  - title: At a third of a degree
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_angular: 0.333}
    expect: {size: "125"}
  - title: Above it
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_angular: 0.34}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: At the axial limit
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_axial: -0.036 in}
    expect: {size: "125"}
  - title: Above it, size 262 allows 0.043 in
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_axial: 0.037 in}
    expect: {size: "262", fails: [axial-offset]}
  - title: "An offset within 1/3° over half of 4 in, which is 0.296 mm"
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_radial: 0.29}
    expect: {status: provisional, size: "125", values: {coupling.max_radial: 0.296}, says: [no offset limit is printed]}
  - title: A larger offset needs the 5 in spacer of size 162
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_radial: 0.3}
    expect: {size: "162", fails: [radial-offset]}
  - title: "Angle and end float together: 0.6 + 0.5 of the limits, until size 312 makes it 0.6 + 0.35"
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, offset_angular: 0.2, offset_axial: 0.018 in}
    expect: {size: "312", fails: [misalignment]}
  - title: Hotter than the worked example
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, temperature: 67}
    expect: {status: refer, says: [No temperature range]}
  - title: Colder than an ordinary ambient
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, temperature: -16}
    expect: {status: refer, says: [No temperature range]}
  - title: Vertical shafts are not covered
    given: {torque: 2000 lb-in, speed: 1800, service_factor: 1, vertical: yes}
    expect: {status: refer, says: [vertical]}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 487 Nm fits size 162, but the motor shaft needs 200"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], size: "162", safe_size: "200"}
  - title: "An engine with its cylinders unsaid: 195 Nm × (2.0 + 1.5) = 682 Nm"
    given: {power: 30, speed: 1470, driver: diesel, machine: dredge pump}
    expect: {status: needs_input, safe_size: "200"}
