format: 1
title: DESCH Flex examples
examples:
  - title: "The worked example: 477.5 Nm × (1.75 + 0.75), printed as 1195 Nm"
    given: {power: 75, speed: 1500, machine: mixer, starts_per_hour: 50, temperature: 25, motor_frame: 280 S, shaft_driven: 70}
    expect: {status: selected, size: D 120, element: natural rubber, fails: [torque], values: {drive_torque: 477.5, load_class: M, required_torque: 1193.75, shaft_driver: 75, first_pick: D 110}}

  # Torque and speed. D 60 has 127 Nm and 4000 rpm, D 70 has 250 Nm.
  - title: A rating equal to the requirement passes
    given: {torque: 127, speed: 1000, load_class: G}
    expect: {status: provisional, size: D 60, values: {resulting_factor: 1}}
  - title: Just above the rating
    given: {torque: 127.1, speed: 1000, load_class: G}
    expect: {size: D 70, fails: [torque]}
  - title: More than the 14675 Nm of D 250
    given: {torque: 14676, speed: 500, load_class: G}
    expect: {status: no_fit, size: none, fails: [torque], says: [D 250]}
  - title: At the speed limit
    given: {torque: 100, speed: 4000, load_class: G}
    expect: {size: D 60}
  - title: Above it, only sizes that are too weak run fast enough
    given: {torque: 100, speed: 4001, load_class: G}
    expect: {status: no_fit, fails: [speed]}
  - title: An installed size that is too weak
    size: D 60
    given: {torque: 130, speed: 1000, load_class: G}
    expect: {status: no_fit, fails: [torque], says: [D 70 would do]}

  # The load
  - title: The load is never assumed
    given: {torque: 100, speed: 1000}
    expect: {status: needs_input, size: none}
  - title: A calender is M for rubber and S for paper
    given: {torque: 100, speed: 1000, machine: calender}
    expect: {status: needs_input, says: [paper, rubber]}
  - title: "The industry settles it: 100 Nm × 2.5"
    given: {torque: 100, speed: 1000, machine: calender, industry: paper}
    expect: {size: D 70, values: {required_torque: 250}, says: [DIN 740]}
  - title: A given class below the listed one
    given: {torque: 100, speed: 1000, load_class: G, machine: mixer}
    expect: {status: provisional, size: D 60, says: [needs 175 Nm and gives D 70]}
  - title: "A given factor replaces 1.75 and keeps the surcharge: 100 Nm × (1.2 + 0.75)"
    given: {torque: 100, speed: 1000, load_class: M, service_factor: 1.2, starts_per_hour: 50}
    expect: {size: D 70, values: {required_torque: 195}, says: [below the 1.75]}
  - title: Lifting gear can have safety claws
    given: {torque: 100, speed: 1000, machine: crane hoisting gear, industry: cranes}
    expect: {size: D 60, says: [safety claws]}
  - title: Not for a servo drive
    given: {torque: 100, speed: 1000, load_class: G, backlash_free: yes}
    expect: {status: not_applicable}
  - title: Asked for by name, it is checked with a warning
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, backlash_free: yes}
    expect: {status: provisional, says: [no servo coupling]}

  # Tyres
  - title: Oil needs neoprene
    given: {torque: 100, speed: 1000, load_class: G, oil: yes}
    expect: {size: D 60, element: neoprene}
  - title: So does fire
    given: {torque: 100, speed: 1000, load_class: G, fire: yes}
    expect: {size: D 60, element: neoprene}
  - title: So does an explosive atmosphere
    given: {torque: 100, speed: 1000, load_class: G, atex: yes}
    expect: {size: D 60, element: neoprene}
  - title: Natural rubber by name does not take oil
    given: {torque: 100, speed: 1000, load_class: G, oil: yes, element: natural rubber}
    expect: {status: no_fit, fails: [oil]}

  # Hubs. D 60 is bored from 18 to 45 mm, or takes bush 1610 with 14 to 42 mm.
  - title: The largest bore. Overall length 2 × 55 mm, gap 2 × 16.5 mm
    given: {torque: 100, speed: 1000, load_class: G, hub: bored, shaft_driver: 45, shaft_driven: 45}
    expect: {size: D 60, values: {hub.overall_length: 110, coupling.gap: 33}}
  - title: Above the largest bore
    given: {torque: 100, speed: 1000, load_class: G, hub: bored, shaft_driver: 45, shaft_driven: 45.5}
    expect: {size: D 70, fails: [bore]}
  - title: The pilot bore of D 100 is 32 mm
    given: {torque: 600, speed: 1000, load_class: G, hub: bored, shaft_driver: 32, shaft_driven: 32}
    expect: {size: D 100}
  - title: Below it, D 110 with its 30 mm pilot bore
    given: {torque: 600, speed: 1000, load_class: G, hub: bored, shaft_driver: 32, shaft_driven: 31}
    expect: {size: D 110, fails: [bore]}
  - title: A starred bush bore has a shallow keyway
    given: {torque: 100, speed: 1000, load_class: G, hub: taper_bush, shaft_driver: 42, shaft_driven: 40}
    expect: {size: D 60, values: {hub.bush: 1610}, says: [shallow keyway at 42 mm]}
  - title: 45 mm needs bush 2012
    given: {torque: 100, speed: 1000, load_class: G, hub: taper_bush, shaft_driver: 45, shaft_driven: 40}
    expect: {size: D 70, fails: [bush-bore, flange-bore], values: {hub.bush: 2012}}
  - title: No bush is stocked with 33 mm
    given: {torque: 100, speed: 1000, load_class: G, hub: taper_bush, shaft_driver: 33, shaft_driven: 40}
    expect: {status: no_fit, fails: [bush-bore]}
  - title: A measured shaft close to a stocked bore
    given: {torque: 100, speed: 1000, load_class: G, shaft_driver: 40.03, shaft_driven: 40}
    expect: {size: D 60, says: [within a hair of the stocked bush bore of 40 mm]}
  - title: "Key stress: 100000 / 20 / (12 × 38)"
    given: {torque: 100, speed: 1000, load_class: G, hub: bored, shaft_driver: 40, shaft_driven: 40}
    expect: {values: {key_width: 12, key_height: 8, key_stress: 10.96}, says: [below 70]}
  - title: "An overloaded key warns and rejects nothing: 100000 / 7 / (5 × 25)"
    given: {torque: 100, speed: 1000, load_class: G, shaft_driver: 14, shaft_driven: 14}
    expect: {size: D 60, values: {key_stress: 114.3}, says: [second key]}

  # Misalignment. D 60 allows 1.6 mm radial, 2.0 mm axial or 4°.
  - title: One limit alone
    given: {torque: 100, speed: 1000, load_class: G, offset_radial: 1.6}
    expect: {size: D 60, values: {misalignment_share: 1}}
  - title: Just above it
    given: {torque: 100, speed: 1000, load_class: G, offset_radial: 1.61}
    expect: {size: D 70, fails: [misalignment]}
  - title: Half of all three
    given: {torque: 100, speed: 1000, load_class: G, offset_radial: 0.8, offset_axial: 1, offset_angular: 2}
    expect: {size: D 60, values: {misalignment_share: 1}}
  - title: A little more angle. D 70 uses 1 / 2.3 + 2.1 / 4
    given: {torque: 100, speed: 1000, load_class: G, offset_radial: 0.8, offset_axial: 1, offset_angular: 2.1}
    expect: {size: D 70, fails: [misalignment], values: {misalignment_share: 0.9598}}
  - title: No size allows over 4°
    given: {torque: 100, speed: 1000, load_class: G, offset_angular: 4.1}
    expect: {status: no_fit, fails: [misalignment]}

  # Shocks. D 60 takes 318 Nm, D 70 487 Nm and D 80 759 Nm. Equal inertias pass on half of a shock.
  - title: "Light: 400 Nm × 0.5 × 1.5"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 400, shock: light}
    expect: {size: D 60, values: {required_peak_torque: 300}}
  - title: "Medium: 400 Nm × 0.5 × 1.8"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 400, shock: medium}
    expect: {size: D 70, fails: [shock], values: {required_peak_torque: 360}}
  - title: "Heavy and under load: 400 Nm × 0.5 × 2.2 + 100 Nm"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 400, shock: heavy, shock_under_load: yes}
    expect: {size: D 80, fails: [shock], values: {required_peak_torque: 540}}
  - title: "From the load: 400 Nm × 3.009 / 4.018 × 1.5"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 3, inertia_driven: 1, load_peak_torque: 400, shock: light}
    expect: {size: D 70, values: {load_mass_factor: 0.7489, required_peak_torque: 449.3}}
  - title: "From both sides, the greater: 500 Nm × 0.5 × 1.5"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 300, load_peak_torque: 500, shock: light}
    expect: {size: D 70, values: {shock_torque: 375}}
  - title: 2250 Nm would pass the misprinted 2317 Nm of D 110, but not 2137 Nm
    given: {torque: 800, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 3000, shock: light}
    expect: {size: D 120, fails: [shock], values: {required_peak_torque: 2250}}
  - title: "A given temperature factor cannot lower the borrowed 1.4: 300 Nm × 1.4"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, peak_torque: 400, shock: light, temperature: 45, temperature_factor: 1.1}
    expect: {size: D 70, values: {required_peak_torque: 420}, says: [below the 1.4]}

  # Vibration. D 60 has 1500 Nm/rad and 0.0104 kg·m². It takes 53 Nm alternating, D 70 81 Nm and D 80 127 Nm.
  - title: "Natural frequency: √(1500 × 2 / 1.0052) / 2π"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1}
    expect: {size: D 60, values: {natural_frequency: 8.695}, says: [Give excitation_order]}
  - title: Resonance at 60 × 8.695 Hz is 521.7 rpm, and 521.7 × √2 is 737.8 rpm
    given: {torque: 100, speed: 738, load_class: G, inertia_driver: 1, inertia_driven: 1, excitation_order: 1}
    expect: {size: D 60, values: {resonance_speed: 521.7}, says: [meets it at]}
  - title: Just within that
    size: D 60
    given: {torque: 100, speed: 737, load_class: G, inertia_driver: 1, inertia_driven: 1, excitation_order: 1}
    expect: {status: no_fit, fails: [resonance]}
  - title: An inverter that runs down to it
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, speed_min: 737, torque_law: quadratic, inertia_driver: 1, inertia_driven: 1, excitation_order: 1}
    expect: {status: no_fit, fails: [resonance]}
  - title: An order without inertias
    given: {torque: 100, speed: 1000, load_class: G, excitation_order: 2}
    expect: {status: refer, says: [Give inertia_driver and inertia_driven]}
  - title: Below 10 Hz the alternating torque counts as it is
    given: {torque: 100, speed: 1000, load_class: G, alternating_torque: 53, excitation_order: 0.5}
    expect: {size: D 60, values: {excitation_frequency: 8.333, required_alternating_torque: 53}}
  - title: "At 40 Hz: 50 Nm × √4"
    given: {torque: 100, speed: 1000, load_class: G, alternating_torque: 50, excitation_order: 2.4}
    expect: {size: D 80, fails: [alternating-torque], values: {required_alternating_torque: 100}}
  - title: An alternating torque needs its frequency
    given: {torque: 100, speed: 1000, load_class: G, alternating_torque: 60}
    expect: {status: needs_input}
  - title: With no frequency, at least the amplitude counts
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, alternating_torque: 60}
    expect: {status: no_fit, fails: [alternating-torque-at-least]}
  - title: "No factor lets the running torque exceed the rating: 194 Nm needs the 250 Nm of D 70"
    given: {torque: 194, speed: 1480, service_factor: 0.2}
    expect: {status: provisional, size: D 70, fails: [bare-torque]}
  - title: A pulsating generator is not class G
    given: {torque: 100, speed: 1000, machine: generator, load_character: pulsating}
    expect: {status: provisional, size: D 70, values: {load_class: S}}
  - title: A non-uniform mixer stays class M
    given: {torque: 100, speed: 1000, machine: mixer, load_character: non_uniform}
    expect: {size: D 70, values: {load_class: M}}
  - title: A given class wins over the character, as an open point
    given: {torque: 100, speed: 1000, load_class: G, load_character: pulsating}
    expect: {status: provisional, says: [heavier than its class G]}
  - title: An inverter without a top speed is a point to confirm
    given: {power: 30, speed: 1470, load_class: M, starting: inverter}
    expect: {status: provisional, size: D 80, says: [holds up to 1470 rpm only]}
