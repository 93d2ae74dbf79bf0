format: 1
title: Falk Wrapflex examples
examples:
  # Falk prints no worked example for Wrapflex.
  - title: 63000 × 30 / 1750 × 1.25 = 1350 lbf·in, above the 1150 of 10R
    given: {power: 30 hp, speed: 1750, machine: lobe blower, shaft_driver: 1.875 in, shaft_driven: 1.5 in}
    expect: {size: 20R10, fails: [torque], values: {required_torque: 1350 lbf·in}}
  - title: A rating equal to the need passes
    given: {torque: 2800 lbf·in, speed: 1000, service_factor: 1}
    expect: {size: 20R10}
  - title: Just above it
    given: {torque: 2801 lbf·in, speed: 1000, service_factor: 1}
    expect: {size: 30R10, fails: [torque]}
  - title: "Class M alone: 2 × 100 Nm"
    given: {torque: 100, speed: 1000, load_class: M}
    expect: {size: 20R10, status: provisional}
  - title: "An engine of 4 cylinders: 100 × 2.25"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: lobe blower}
    expect: {size: 20R10, values: {required_torque: 225}}
  - title: 40R may run at 3600 rpm
    given: {torque: 900, speed: 3600, service_factor: 1}
    expect: {size: 40R10}
  - title: And no faster
    given: {torque: 900, speed: 3601, service_factor: 1}
    expect: {status: no_fit, fails: [speed]}

  # 20R is rated 316 Nm, and no higher limit for peaks is on file
  - title: A peak within the rating
    given: {torque: 200, speed: 1000, service_factor: 1, peak_torque: 316}
    expect: {size: 20R10}
  - title: A peak above it
    given: {torque: 200, speed: 1000, service_factor: 1, peak_torque: 317}
    expect: {size: 30R10, fails: [peak-torque]}
  - title: A brake above it
    given: {torque: 200, speed: 1000, service_factor: 1, brake_torque: 317}
    expect: {size: 30R10, fails: [brake-torque]}

  - title: 20R takes 55 mm on both pages
    given: {torque: 200, speed: 1000, machine: centrifugal compressor, shaft_driver: 55, shaft_driven: 55, driver: turbine, temperature: 20, starts_per_hour: 1}
    expect: {size: 20R10, status: selected}
  - title: And 60 mm on p. 8 only
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_driver: 60, shaft_driven: 60}
    expect: {size: 20R10, status: provisional, says: [but 55 mm on p. 6]}
  - title: But not 61 mm
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_driver: 61, shaft_driven: 61}
    expect: {size: 30R10, fails: [largest-bore]}
  - title: 30R takes 2 7/8 in in one guide only
    given: {torque: 500, speed: 1000, service_factor: 1, shaft_driver: 2.875 in, shaft_driven: 2.875 in}
    expect: {size: 30R10, says: [metric guide stops at 65 mm]}
  - title: And 3 in in neither
    given: {torque: 500, speed: 1000, service_factor: 1, shaft_driver: 3 in, shaft_driven: 3 in}
    expect: {size: 40R10, fails: [largest-inch-bore]}
  - title: Frequent starts near the largest bore
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_driver: 55, shaft_driven: 55, starts_per_hour: 11}
    expect: {size: 20R10, says: [long hubs]}

  - title: 20R10 spans from 2 mm
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_gap: 2}
    expect: {size: 20R10}
  - title: Up to 32 mm
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_gap: 32}
    expect: {size: 20R10}
  - title: 33 mm needs 30R
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_gap: 33}
    expect: {size: 30R10, fails: [longest-gap]}
  - title: A stock spacer of 7 1/4 in
    given: {torque: 300, speed: 1000, service_factor: 1, shaft_gap: 7.25 in}
    expect: {size: 20R31, says: [Stock spacer]}
  - title: The larger shaft hub of 80R takes 190 mm
    given: {torque: 14000, speed: 500, service_factor: 1, shaft_driver: 190, shaft_driven: 190, shaft_gap: 256}
    expect: {size: 80R31, values: {hub.shaft_hub_size: 1130T}}
  - title: But needs a longer gap than the smaller
    size: 80R31
    given: {torque: 14000, speed: 500, service_factor: 1, shaft_driver: 190, shaft_driven: 190, shaft_gap: 250}
    expect: {verdict: fail, fails: [hub-gap]}

  - title: -40 °C
    given: {torque: 200, speed: 1000, service_factor: 1, temperature: -40}
    expect: {size: 20R10}
  - title: -41 °C
    given: {torque: 200, speed: 1000, service_factor: 1, temperature: -41}
    expect: {status: no_fit, fails: [temperature]}
  - title: 95 °C at a factor of 1.5
    given: {torque: 200, speed: 1000, service_factor: 1.5, temperature: 95}
    expect: {size: 20R10}
  - title: 96 °C
    given: {torque: 200, speed: 1000, service_factor: 1, temperature: 96}
    expect: {status: no_fit, fails: [temperature]}
  - title: 79 °C at a factor of 1.75
    given: {torque: 100, speed: 1000, service_factor: 1.75, temperature: 79}
    expect: {size: 20R10}
  - title: 80 °C at a factor of 1.75
    given: {torque: 100, speed: 1000, service_factor: 1.75, temperature: 80}
    expect: {status: refer, says: [wants to be asked]}

  - title: 10R takes an offset of 0.040 in
    given: {torque: 100, speed: 1000, service_factor: 1, offset_radial: 0.040 in}
    expect: {size: 10R10}
  - title: But no more
    given: {torque: 100, speed: 1000, service_factor: 1, offset_radial: 0.041 in}
    expect: {size: 20R10, fails: [radial-offset]}
  - title: Half of each limit
    given: {torque: 100, speed: 1000, service_factor: 1, offset_radial: 0.020 in, offset_angular: 0.5}
    expect: {size: 10R10}
  - title: More than half
    given: {torque: 100, speed: 1000, service_factor: 1, offset_radial: 0.021 in, offset_angular: 0.5}
    expect: {size: 20R10, fails: [misalignment]}
  - title: No size takes over 1 degree
    given: {torque: 100, speed: 1000, service_factor: 1, offset_angular: 1.1}
    expect: {status: no_fit}
