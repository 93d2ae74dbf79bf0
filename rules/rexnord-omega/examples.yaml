format: 1
title: Omega examples. The catalogue prints none.
examples:
  - title: "A lobe blower: 63,000 × 25 hp / 1750 rpm × 1.5 = 1350 lb·in"
    given: {power: 25 hp, speed: 1750, machine: lobe blower, shaft_driver: 1 7/8 in, shaft_driven: 1 3/8 in}
    expect: {size: E10, fails: [torque], values: {required_torque: 1350 lbf·in}, says: [03/2007]}
  - title: At the rating of E10
    given: {torque: 1450 lb-in, speed: 1750, service_factor: 1}
    expect: {size: E10}
  - title: Above it
    given: {torque: 1451 lb-in, speed: 1750, service_factor: 1}
    expect: {size: E20, fails: [torque]}
  - title: "A hot engine drive: 500 lb·in × (1.5 + 1.0 + 0.25)"
    given: {torque: 500 lb-in, speed: 1800, machine: lobe blower, cylinders: 6, temperature: 140 °F}
    expect: {size: E10, values: {required_torque: 1375 lbf·in}}
  - title: E2 takes a 1/2 in shaft, though its metric bores start at 13 mm
    given: {power: 0.5 hp, speed: 1725, service_factor: 1, shaft_driver: 1/2 in}
    expect: {size: E2}
  - title: E140 is not bored to the printed 11 in
    given: {torque: 200000 lb-in, speed: 100, service_factor: 1, shaft_driver: 9.25 in}
    expect: {status: no_fit}
  - title: It takes 9 in and 229 mm
    given: {torque: 200000 lb-in, speed: 100, service_factor: 1, shaft_driver: 9 in, shaft_driven: 229}
    expect: {size: E140}
  - title: The offset of E100 is misprinted
    given: {torque: 80000 lb-in, speed: 100, service_factor: 1, offset_radial: 5/32 in}
    expect: {status: provisional, size: E100, says: [misprint]}

  # E20: 2300 lb·in, 6600 rpm, bore 2.38 in or 60 mm, gap 0.5 to 2.38 in or 13 to 65 mm, 3° or 3/32 in. ES20: 4800 rpm, 7 in.
  - title: With no peak rule, a peak may reach the rating
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, peak_torque: 2300 lb-in}
    expect: {size: E20}
  - title: A higher peak
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, peak_torque: 2301 lb-in}
    expect: {size: E30, fails: [peak-torque]}
  - title: A stronger brake
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, brake_torque: 2301 lb-in}
    expect: {size: E30, fails: [brake-torque]}
  - title: At the speed limit
    given: {torque: 2000 lb-in, service_factor: 1, speed: 6600}
    expect: {size: E20}
  - title: Above it
    given: {torque: 2000 lb-in, service_factor: 1, speed: 6601}
    expect: {status: no_fit, fails: [speed]}
  - title: At the largest inch and metric bores
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 3/8 in, shaft_driven: 60}
    expect: {size: E20}
  - title: A thicker inch shaft, which only a shallow key would let in
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2.5 in}
    expect: {size: E30}
  - title: A thicker metric shaft
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 61, hub: bored}
    expect: {size: E30, fails: [largest-bore]}
  - title: With a shallow key it takes 2 3/4 in
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2.75 in, shallow_key: yes}
    expect: {size: E20, says: [shallow keyway]}
  - title: But no more
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 13/16 in, shallow_key: yes, hub: bored}
    expect: {size: E30, fails: [largest-inch-bore]}
  - title: At the smallest straight bore
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 3/4 in, hub: bored}
    expect: {size: E20}
  - title: Below it
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 5/8 in, hub: bored}
    expect: {status: no_fit, fails: [smallest-inch-bore]}
  - title: A bush takes that shaft
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 5/8 in}
    expect: {status: provisional, size: E20, says: [range of bush 1610]}
  - title: The inch version with its hubs out
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 in, shaft_gap: 2.38 in}
    expect: {size: E20, values: {coupling.overall_length: 6.50 in}}
  - title: A longer gap takes the spacer, whose hubs come no closer than 2.55 in
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 in, shaft_gap: 2.5 in}
    expect: {size: ES20, fails: [longest-gap], values: {coupling.gap: 2.55 in, coupling.overall_length: 9.38 in}}
  - title: With no gap given, the spacer's hubs stand at those 2.55 in
    size: ES20
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 2 in}
    expect: {verdict: pass, values: {coupling.gap: 2.55 in}}
  - title: The metric version spans 65 mm
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_driver: 50, shaft_gap: 65}
    expect: {size: E20, values: {coupling.overall_length: 165}}
  - title: The spacer with its hubs out, at its speed limit
    given: {torque: 2000 lb-in, service_factor: 1, speed: 4800, shaft_gap: 7 in}
    expect: {size: ES20, values: {coupling.overall_length: 11.12 in}}
  - title: Faster, it needs the rings
    given: {torque: 2000 lb-in, service_factor: 1, speed: 4801, shaft_gap: 7 in}
    expect: {size: ES20-R, fails: [speed]}
  - title: A longer gap needs ES60
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_gap: 7.1 in}
    expect: {size: ES60, fails: [longest-gap]}
  - title: The spacer goes down to 0.25 in
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_gap: 0.25 in}
    expect: {size: ES20, fails: [shortest-gap]}
  - title: But no lower
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, shaft_gap: 0.2 in}
    expect: {status: no_fit, fails: [shortest-gap]}
  - title: Half the angle and half the offset
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, offset_angular: 1.5, offset_radial: 3/64 in}
    expect: {size: E20}
  - title: A little more of both
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, offset_angular: 1.6, offset_radial: 0.05 in}
    expect: {status: no_fit, fails: [misalignment]}
  - title: No end float is on file
    given: {torque: 2000 lb-in, service_factor: 1, speed: 1800, offset_axial: 1}
    expect: {status: refer}

  # The adders
  - title: At -40 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: -40}
    expect: {values: {required_torque: 100}}
  - title: At 50 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 50}
    expect: {values: {required_torque: 100}}
  - title: At 51 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 51}
    expect: {values: {required_torque: 125}}
  - title: At 150 °F
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 150 °F}
    expect: {values: {required_torque: 125}}
  - title: At 67 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 67}
    expect: {values: {required_torque: 150}}
  - title: At 165 °F
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 165 °F}
    expect: {values: {required_torque: 150}}
  - title: At 75 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 75}
    expect: {values: {required_torque: 175}}
  - title: At 180 °F
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 180 °F}
    expect: {values: {required_torque: 175}}
  - title: At 83 °C
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 83}
    expect: {values: {required_torque: 200}}
  - title: Exactly 66 °C still takes the lower adder
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 66}
    expect: {values: {rexnord_temperature_adder: 0.25}}
  - title: Exactly 74 °C still takes the lower adder
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 74}
    expect: {values: {rexnord_temperature_adder: 0.5}}
  - title: Exactly 82.23 °C still takes the lower adder
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 82.23}
    expect: {values: {rexnord_temperature_adder: 0.75}}
  - title: At 200 °F
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 200 °F}
    expect: {values: {required_torque: 200}}
  - title: Too hot
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: 201 °F}
    expect: {status: no_fit, fails: [temperature]}
  - title: Too cold
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, temperature: -41}
    expect: {status: no_fit, fails: [temperature]}
  - title: A hydraulic motor adds 0.5
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: hydraulic_motor}
    expect: {values: {required_torque: 150}}
  - title: A turbine adds nothing, but has its conditions
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: turbine}
    expect: {status: provisional, values: {required_torque: 100}, says: [steam]}

  # Reciprocating machines
  - title: A piston compressor goes to Rexnord
    given: {torque: 100, speed: 1500, machine: piston compressor}
    expect: {status: refer}
  - title: So does a reciprocating feeder
    given: {torque: 100, speed: 1500, machine: reciprocating feeder}
    expect: {status: refer}
  - title: A factor of your own for one stays open
    given: {torque: 100, speed: 1500, machine: piston compressor, service_factor: 3}
    expect: {status: provisional, size: E30, says: [method ends here]}

  # What is left unsaid. A standard motor of 30 kW at 1470 rpm has 195 Nm and a 55 mm shaft.
  - title: "Class M alone: 487 Nm"
    given: {power: 30, speed: 1470, load_class: M}
    expect: {status: provisional, says: [Borrowed], safe_size: E40}
  - title: "A grizzly never takes the swapped 1.0, but 3.0: 584 Nm"
    given: {power: 30, speed: 1470, machine: grizzly}
    expect: {size: E40, values: {service_factor: 3.0}}
