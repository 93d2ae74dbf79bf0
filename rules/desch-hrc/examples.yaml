format: 1
title: DESCH HRC examples
examples:
  - title: "The worked example: 286.5 Nm × 1.75 × 1.5, printed as 753 Nm"
    given: {power: 45, speed: 1500, machine: mixer, temperature: 50, motor_frame: 225 M}
    expect: {status: provisional, size: 180, element: standard, fails: [torque], values: {drive_torque: 286.5, required_torque: 752.06, first_pick: 150}}

  # KTR's example is for a coupling of its own, so that one's inertia is given: 2 × 0.0673 kg·m².
  # T is 1029 Nm and m_A 6.8673 / 9.8346. KTR prints 3760 Nm, from m_A rounded to 0.7.
  - title: "KTR's DIN 740 example: 2 × 1029 Nm × 0.6983 × 1.8 × 1 × 1.45"
    size: 230
    given: {power: 160, speed: 1485, peak_torque: 2057.9, inertia_driver: 2.9, inertia_driven: 6.8, coupling.inertia: 0.1346, shock: medium, service_factor: 1, temperature_factor: 1.45}
    expect: {status: provisional, fails: [], values: {drive_mass_factor: 0.6983, required_peak_torque: 3751}}

  # 110 has 160 Nm and 5200 rpm, 130 has 315 Nm.
  - title: "The start surcharge is borrowed too: 100 Nm × (1.75 + 0.75) × 1.5"
    given: {torque: 100, speed: 1000, load_class: M, starts_per_hour: 50, temperature: 40}
    expect: {status: provisional, size: 150, values: {required_torque: 375}}
  - title: "Heavy shocks: 100 Nm × 2.5"
    given: {torque: 100, speed: 1000, load_class: S}
    expect: {size: 130, says: [DIN 740]}
  - title: At the speed limit
    given: {torque: 100, speed: 5200, load_class: G}
    expect: {size: 110}
  - title: Above the speed limit
    given: {torque: 100, speed: 5201, load_class: G}
    expect: {status: no_fit, fails: [speed]}
  - title: The spider resists oil
    given: {torque: 100, speed: 1000, load_class: G, oil: yes}
    expect: {size: 110, element: standard}
  - title: The text is silent on fire
    given: {torque: 100, speed: 1000, load_class: G, fire: yes}
    expect: {status: refer, says: [fire resistance]}
  - title: The text is silent on ATEX
    given: {torque: 100, speed: 1000, load_class: G, atex: yes}
    expect: {status: refer, says: [ATEX]}
  - title: Bush 1108 is stocked with 28 mm, beyond the flange table
    given: {torque: 20, speed: 1000, load_class: G, hub: taper_bush, shaft_driver: 28, shaft_driven: 25}
    expect: {size: 90, fails: [bush-bore], says: [flange table stops at 25 mm]}
  - title: Shares at 1500 rpm may add up to 0.65. 110 uses 0.12 / 0.3 + 0.12 / 0.6 + 0.1, and 130 less
    given: {torque: 100, speed: 1500, load_class: G, offset_radial: 0.12, offset_axial: 0.12, offset_angular: 0.1}
    expect: {size: 130, fails: [misalignment], values: {misalignment_share: 0.55}}
  - title: A gap that closes
    given: {torque: 100, speed: 1000, load_class: G, offset_axial: -0.3}
    expect: {status: provisional, size: 110, says: [plus only]}
  - title: "65 Nm/° is 3724 Nm/rad: √(3724 × 2 / 1.002) / 2π"
    given: {torque: 100, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1}
    expect: {size: 110, values: {coupling.stiffness: 3724, natural_frequency: 13.72}}
  - title: The two smallest sizes have no stiffness
    given: {torque: 20, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1}
    expect: {size: 70, values: {natural_frequency: unknown}, says: [stiffness is not on file]}
  - title: There is no rating for alternating torque
    given: {torque: 100, speed: 1000, load_class: G, alternating_torque: 50}
    expect: {status: refer, says: [gives no limit]}

  # Size 150 is rated 600 Nm and 180 950 Nm.
  - title: "At 80 °C a given factor is never below that for 50 °C: 500 Nm × 1.5"
    given: {torque: 500, speed: 1000, load_class: G, temperature: 80, temperature_factor: 1}
    expect: {size: 180, values: {required_torque: 750}, says: [50 °C already takes]}
  - title: Nor at 50 °C
    given: {torque: 500, speed: 1000, load_class: G, temperature: 50, temperature_factor: 1}
    expect: {size: 180, values: {required_torque: 750}}
  - title: "Below that it replaces the borrowed bound: 500 Nm × 1.2"
    given: {torque: 500, speed: 1000, load_class: G, temperature: 49.9, temperature_factor: 1.2}
    expect: {size: 150, values: {required_torque: 600}, says: [below the 1.5]}
  - title: With no factor given, 750 Nm is already too much for size 150
    size: 150
    given: {torque: 500, speed: 1000, load_class: G, temperature: 80}
    expect: {status: no_fit, fails: [torque-at-least]}
  - title: "Size 110 with bored flanges: 119 mm less two hubs of 45.5 mm"
    given: {torque: 100, speed: 1000, load_class: G, shaft_driver: 30, shaft_driven: 30, hub: bored, shaft_gap: 28}
    expect: {size: 110, values: {hub.gap: 28}, says: [EN-GJL-250, G 16]}
  - title: It drives on in lifting gear
    given: {torque: 100, speed: 1000, machine: crane hoisting gear, fail_safe: yes}
    expect: {size: 110, says: [still drives when its element fails]}
  - title: Its text does not cover backlash
    size: 110
    given: {torque: 100, speed: 1000, load_class: G, backlash_free: yes}
    expect: {status: refer, says: [free of backlash]}
  - title: Resonance cannot be checked without a stiffness
    size: 70
    given: {torque: 20, speed: 1000, load_class: G, inertia_driver: 1, inertia_driven: 1, excitation_order: 1}
    expect: {status: refer, says: [stiffness or inertia is not on file]}
  - title: A wider gap than its hubs leave
    size: 110
    given: {torque: 100, speed: 1000, load_class: G, hub: bored, shaft_gap: 29}
    expect: {status: no_fit, fails: [close-coupled-gap]}
  - title: A narrower one
    given: {torque: 100, speed: 1000, load_class: G, shaft_gap: 5}
    expect: {size: 110, says: [reach into the coupling]}
