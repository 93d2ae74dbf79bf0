format: 1
title: Lovejoy jaw coupling examples
examples:
  - title: "Printed on JW-7: 63025 × 20 / 1800 × 1.25, and size 150 stops at 1 7/8 in"
    given: {driver: electric_motor, power: 20 hp, speed: 1800, service_factor: 1.25, shaft_driver: 2 in, shaft_driven: 1.75 in, temperature: 72 °F, offset_angular: 0.9}
    expect: {size: L190, element: NBR, fails: [largest-inch-bore], says: [solid centre], values: {drive_torque: 700.28 lbf·in, required_torque: 875.35 lbf·in}}
  - title: The same with the 1.5 that chart 1 gives to gear, lobe and vane pumps
    given: {power: 20 hp, speed: 1800, machine: gear pump, shaft_driver: 2 in, shaft_driven: 1.75 in}
    expect: {size: L190, values: {required_torque: 1050 lbf·in}}
  - title: The same as a rotary pump
    given: {power: 20 hp, speed: 1800, machine: rotary pump, shaft_driver: 2 in, shaft_driven: 1.75 in}
    expect: {size: L190, element: NBR}
  - title: "In kW: 9550 × 4 / 1450 × 1.25, above the 21.9 Nm of size 095"
    given: {power: 4, speed: 1450, machine: centrifugal pump}
    expect: {size: L099, fails: [torque], says: [standard torque], values: {required_torque: 32.93}}

  - title: A high-torque motor
    given: {torque: 10, speed: 1000, machine: gear pump, high_torque_motor: yes}
    expect: {values: {service_factor: 2.0}}
  - title: A hydraulic motor
    given: {torque: 10, speed: 1000, machine: gear pump, driver: hydraulic_motor}
    expect: {values: {service_factor: 1.25}}
  - title: An engine goes to Lovejoy
    given: {torque: 10, speed: 1000, machine: gear pump, cylinders: 4}
    expect: {status: refer, says: [piston engines]}
  - title: A given factor for an engine
    given: {torque: 10, speed: 1000, service_factor: 3, cylinders: 4}
    expect: {status: refer, says: [asked about piston engines]}
  - title: A piston compressor goes to Lovejoy
    given: {torque: 10, speed: 1000, machine: piston compressor}
    expect: {status: refer}
  - title: An escalator is refused, though the chart has a factor
    given: {torque: 10, speed: 1000, machine: escalator}
    expect: {status: refer}
  - title: Class S raises a listed factor
    given: {torque: 10, speed: 1000, machine: gear pump, load_class: S}
    expect: {values: {service_factor: 2.0}}
  - title: Class G, standard motor
    given: {torque: 10, speed: 1000, load_class: G}
    expect: {status: provisional, values: {service_factor: 1.5}}
  - title: Class M, standard motor
    given: {torque: 10, speed: 1000, load_class: M}
    expect: {status: provisional, values: {service_factor: 2.0}}
  - title: Class S, standard motor
    given: {torque: 10, speed: 1000, load_class: S}
    expect: {status: provisional, values: {service_factor: 2.0}}
  - title: Class G, high-torque motor
    given: {torque: 10, speed: 1000, load_class: G, high_torque_motor: yes}
    expect: {status: provisional, values: {service_factor: 2.0}}
  - title: Class M, high-torque motor
    given: {torque: 10, speed: 1000, load_class: M, high_torque_motor: yes}
    expect: {status: provisional, values: {service_factor: 2.5}}
  - title: Class S, high-torque motor
    given: {torque: 10, speed: 1000, load_class: S, high_torque_motor: yes}
    expect: {status: provisional, values: {service_factor: 2.5}}
  - title: Class G, turbine
    given: {torque: 10, speed: 1000, load_class: G, driver: turbine}
    expect: {status: provisional, values: {service_factor: 1.25}}
  - title: Class M, turbine
    given: {torque: 10, speed: 1000, load_class: M, driver: turbine}
    expect: {status: provisional, values: {service_factor: 1.5}}
  - title: Class S, turbine
    given: {torque: 10, speed: 1000, load_class: S, driver: turbine}
    expect: {status: provisional, values: {service_factor: 2.0}}

  - title: A rating equal to the need passes
    given: {torque: 1240 lbf·in, speed: 1000, service_factor: 1}
    expect: {size: L150}
  - title: AL150 is stronger than L150
    given: {torque: 1241 lbf·in, speed: 1000, service_factor: 1}
    expect: {size: AL150, fails: [torque], says: [aluminium hubs]}
  - title: C226 is smaller than L276
    given: {torque: 2341 lbf·in, speed: 1000, service_factor: 1}
    expect: {size: C226}
  - title: Beyond the largest size with NBR
    given: {torque: 18901 lbf·in, speed: 1000, service_factor: 1}
    expect: {status: no_fit}
  - title: Urethane carries 1.5 times as much
    given: {torque: 1860 lbf·in, speed: 1000, service_factor: 1, element: urethane}
    expect: {size: L150}
  - title: A peak within the rating
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, peak_torque: 792 lbf·in}
    expect: {size: L110}
  - title: A peak above it
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, peak_torque: 793 lbf·in}
    expect: {size: L150, fails: [peak-torque]}

  - title: L276 may run at 1800 rpm
    given: {torque: 4000 lbf·in, speed: 1800, service_factor: 1}
    expect: {size: L276}
  - title: Faster needs C276
    given: {torque: 4000 lbf·in, speed: 1801, service_factor: 1}
    expect: {size: C276, fails: [speed]}
  - title: Hytrel at 3600 rpm
    given: {torque: 2000 lbf·in, speed: 3600, service_factor: 1, element: Hytrel}
    expect: {size: L110}
  - title: Faster needs cushions
    given: {torque: 2000 lbf·in, speed: 3601, service_factor: 1, element: Hytrel}
    expect: {size: C226}
  - title: Urethane above 1800 rpm
    given: {torque: 1000 lbf·in, speed: 3000, service_factor: 1, element: urethane}
    expect: {size: L110, says: [limits open centres to 1800 rpm]}
  - title: Bronze at 250 rpm
    given: {torque: 2000 lbf·in, speed: 250, service_factor: 1, element: bronze}
    expect: {size: L110}
  - title: And no faster
    given: {torque: 2000 lbf·in, speed: 251, service_factor: 1, element: bronze}
    expect: {status: no_fit, fails: [speed]}

  - title: NBR at 212 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: 212 °F}
    expect: {size: L110, element: NBR}
  - title: Hytrel at 213 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: 213 °F}
    expect: {size: L099, element: Hytrel}
  - title: Bronze at 251 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: 251 °F}
    expect: {size: L099, element: bronze}
  - title: Nothing at 451 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: 451 °F}
    expect: {status: no_fit}
  - title: Hytrel at -41 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: -41 °F}
    expect: {element: Hytrel}
  - title: Nothing at -61 °F
    given: {torque: 700 lbf·in, speed: 200, service_factor: 1, temperature: -61 °F}
    expect: {status: no_fit}
  - title: Hytrel in start-stop duty
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, element: Hytrel, starts_per_hour: 11}
    expect: {size: L099, says: [advises against Hytrel]}

  - title: L095 takes 28 mm
    given: {torque: 150 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 28, shaft_driven: 28}
    expect: {size: L095}
  - title: But not the 29 mm of one page
    given: {torque: 150 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 29, shaft_driven: 29}
    expect: {size: L099, fails: [largest-bore]}
  - title: L095 is bored from 7/16 in
    given: {torque: 150 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 0.4375 in, shaft_driven: 0.4375 in}
    expect: {size: L095}
  - title: And not from 3/8 in
    size: L095
    given: {torque: 150 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 0.375 in, shaft_driven: 0.375 in}
    expect: {verdict: fail, fails: [smallest-inch-bore]}
  - title: L090 takes 1 in
    given: {torque: 100 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 1 in, shaft_driven: 1 in}
    expect: {size: L090}
  - title: AL090 does not
    size: AL090
    given: {torque: 100 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 1 in, shaft_driven: 1 in}
    expect: {verdict: fail, fails: [largest-inch-bore]}
  - title: C295 has a smaller bore than C285
    given: {torque: 10000 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 3.75 in, shaft_driven: 3.75 in}
    expect: {size: C2955, fails: [largest-inch-bore]}
  - title: L050 at 5/8 in has no keyway
    given: {torque: 20 lbf·in, speed: 1000, service_factor: 1, shaft_driver: 0.625 in, shaft_driven: 0.625 in}
    expect: {size: L050, status: provisional, says: [no keyway]}

  - title: A spacer of 5 in
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, shaft_gap: 5 in}
    expect: {size: RRS110}
  - title: A spacer of 140 mm
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, shaft_gap: 140}
    expect: {size: RRS110}
  - title: None is offered for 150 mm
    size: RRS110
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, shaft_gap: 150}
    expect: {verdict: fail, fails: [stock-gap]}
  - title: RRS has NBR only
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, shaft_gap: 140, element: Hytrel}
    expect: {status: no_fit}

  - title: NBR takes 1 degree
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, offset_angular: 1}
    expect: {size: L110}
  - title: Hytrel takes half of that
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, offset_angular: 0.6, element: Hytrel}
    expect: {status: no_fit, fails: [angular-offset]}
  - title: An offset of 0.015 in at 3600 rpm
    given: {torque: 700 lbf·in, speed: 3600, service_factor: 1, offset_radial: 0.015 in}
    expect: {size: L110}
  - title: But no more
    given: {torque: 700 lbf·in, speed: 1000, service_factor: 1, offset_radial: 0.016 in}
    expect: {status: no_fit, fails: [radial-offset]}
  - title: And no faster
    given: {torque: 700 lbf·in, speed: 3601, service_factor: 1, offset_radial: 0.015 in}
    expect: {status: refer, says: [hold up to 3600 rpm]}
