format: 1
title: TSCHAN S examples
examples:
  - title: "The worked example: 2290.7 Nm × 1.8 × 1.25 and 2.5 × 2290.7 Nm × 1.8, printed as 5155 and 10310 Nm"
    given: {driver: electric_motor, power: 355, speed: 1480, temperature: 65, starts_per_hour: 6, load_character: uniform, shaft_driver: 95, shaft_driven: 85}
    expect: {status: provisional, size: SDDL-5-360, element: VkR, values: {required_torque: 5154.1, required_peak_torque: 10308, rim_speed: 27.9}, says: [Balancing is advised, customer's to verify]}

  # The one size on file has 6500 Nm, a peak of 19500 Nm, 2150 rpm and bores up to 160 mm. Beyond it, ask the maker.
  - title: At every limit
    given: {torque: 6500, peak_torque: 19500, speed: 2150, load_character: constant, shaft_driver: 160, shaft_driven: 160}
    expect: {status: provisional, size: SDDL-5-360, says: [range on file is incomplete, smallest bore is not on file, hub length is not on file]}
  - title: Too much torque; the peak is 2.5 × 6502 Nm
    given: {torque: 6502, speed: 1000, load_character: constant}
    expect: {status: refer, fails: [torque], says: [rated torque of 6502 Nm, peak torque of 16255 Nm]}
  - title: Too high a peak
    given: {torque: 1000, speed: 1000, load_character: constant, peak_torque: 19501}
    expect: {status: refer, fails: [peak-torque]}
  - title: Too fast
    given: {torque: 1000, speed: 2151, load_character: constant}
    expect: {status: refer, fails: [speed]}
  - title: Too large a shaft
    given: {torque: 1000, speed: 1000, load_character: constant, shaft_driver: 161, shaft_driven: 100}
    expect: {status: refer, fails: [largest-bore]}
  - title: A higher peak from the load counts
    given: {torque: 1000, speed: 1000, load_character: constant, load_peak_torque: 4000}
    expect: {size: SDDL-5-360, values: {highest_torque: 2500, required_peak_torque: 4000}}
  - title: An engine's peak is not assumed
    given: {torque: 2000, speed: 1000, load_character: constant, cylinders: 4}
    expect: {status: provisional, values: {required_peak_torque: unknown}}
  - title: "The rim passes 22 m/s: π × 0.36 m × 1168 / 60"
    given: {torque: 1000, speed: 1168, load_character: constant}
    expect: {values: {rim_speed: 22.02}, says: [Balancing is advised]}
  - title: "A given factor replaces S_A × S_L: 1000 Nm × 1.4 × 2"
    given: {torque: 1000, speed: 1000, service_factor: 2, temperature: 50}
    expect: {size: SDDL-5-360, values: {required_torque: 2800}}
  - title: A given temperature factor can raise the printed 1.4
    given: {torque: 1000, speed: 1000, load_character: constant, temperature: 50, temperature_factor: 1.6}
    expect: {values: {required_torque: 1600}}
  - title: But not lower it
    given: {torque: 1000, speed: 1000, load_character: constant, temperature: 50, temperature_factor: 1.1}
    expect: {values: {required_torque: 1400}, says: [so that is used]}
  - title: The load is never assumed
    given: {torque: 1000, speed: 1000}
    expect: {status: needs_input}
  - title: The load's peak counts even if the drive's is not known
    given: {torque: 1000, speed: 1000, driver: turbine, load_character: constant, load_peak_torque: 19501}
    expect: {status: refer, fails: [load-peak-torque]}
  - title: A crusher is no constant load
    given: {torque: 1000, speed: 1000, machine: crusher, load_character: constant}
    expect: {says: [its class S means heavy shocks]}
  - title: 6500 Nm is five times 1300 Nm
    given: {torque: 1300, speed: 1000, load_character: constant, starting: direct}
    expect: {size: SDDL-5-360, values: {highest_torque: 3250}}
  - title: Less than that is referred, with both torques
    given: {torque: 1299, speed: 1000, load_character: constant}
    expect: {status: refer, says: [1299 Nm, 3248 Nm]}
  - title: "A brake counts as a peak: 14000 Nm × 1.4"
    given: {torque: 2000, speed: 1000, load_character: constant, temperature: 50, brake_torque: 14000}
    expect: {status: refer, fails: [peak-torque], values: {required_peak_torque: 19600}}
  - title: A reversing peak above the rated torque
    given: {torque: 2000, speed: 1000, load_character: constant, peak_torque: 6501, reversing: yes}
    expect: {status: refer, fails: [load-peak-torque]}
  - title: No misalignment limits are on file
    given: {torque: 2000, speed: 1000, load_character: constant, offset_radial: 0.1, offset_angular: 0.1}
    expect: {status: refer, says: [No radial limit is on file]}
