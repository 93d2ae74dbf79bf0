format: 1
title: Renold Spiderflex examples, and the method that the three Renold families share
examples:
  - title: "The worked example: 100 × 7.5 kW × 1.5 × 1.2 / 1440 rpm"
    given: {driver: electric_motor, power: 7.5, speed: 1440, machine: unevenly fed chain conveyor, hours_per_day: 18, starts_per_hour: 15, shaft_driver: 55, shaft_driven: 55}
    expect: {status: provisional, size: RSC110, element: standard, values: {service_factor: 1.5, start_factor: 1.2, selection_power: 0.9375}}

  # 10 kW at 1000 rpm with no starts: the selection power is f_D. RSC110 has 1.68 kW and 5000 rpm, RSC130 3.30 kW.
  - title: At the power rating
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1.68, temperature: 20, shaft_driver: 40, shaft_driven: 40}
    expect: {status: provisional, size: RSC110}
  - title: Above it
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1.69}
    expect: {size: RSC130, fails: [power]}
  - title: "A rating of your own is a torque: 95.5 Nm × 1.5"
    size: RSC110
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1.5, coupling.rated_torque: 140}
    expect: {status: no_fit, fails: [torque], values: {required_torque: 143.25}}
  - title: Above 80 % of the speed limit
    given: {power: 40, speed: 4001, starts_per_hour: 0, service_factor: 1}
    expect: {size: RSC110, says: [Balancing is advised]}
  - title: Above the speed limit
    given: {power: 50, speed: 5001, starts_per_hour: 0, service_factor: 1}
    expect: {status: no_fit, fails: [speed]}
  - title: With no largest torque on file, a peak is held against the rated 160 Nm
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, peak_torque: 160}
    expect: {size: RSC110}
  - title: Above that
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, peak_torque: 161}
    expect: {size: RSC130, fails: [peak-torque]}
  - title: RSC110 allows 0.3 mm, 0.6 mm and 1°; a third of each together
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_radial: 0.1, offset_axial: 0.2, offset_angular: 0.333}
    expect: {size: RSC110, values: {misalignment_share: 0.9997}}
  - title: A greater angle needs RSC150
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, offset_angular: 1.1}
    expect: {size: RSC150, fails: [angular-offset]}

  # The machine list
  - title: A gear pump is steady
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: gear pump, hours_per_day: 8}
    expect: {values: {renold_class: steady, selection_power: 1}}
  - title: An ore crusher is highly impulsive
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: ore crusher, hours_per_day: 8}
    expect: {size: RSC130, values: {selection_power: 1.75}}
  - title: A ball mill takes the factor for 24 hours
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: ball mill, hours_per_day: 2}
    expect: {values: {rated_hours: 24, selection_power: 1.5}}
  - title: A dry dock crane has a factor of its own
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: dry dock crane (slewing), hours_per_day: 2}
    expect: {values: {selection_power: 1.25}}
  - title: Renold asks to be consulted about a windlass
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: windlass}
    expect: {status: refer}
  - title: A factor of your own for it stays open
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, machine: windlass}
    expect: {status: provisional, size: RSC110, says: [asks to be consulted]}
  - title: A machine that the list lacks borrows DESCH's S
    given: {power: 10, speed: 1000, starts_per_hour: 0, machine: frame saw, hours_per_day: 8}
    expect: {status: provisional, values: {renold_class: highly_impulsive, selection_power: 1.75}}
  - title: DESCH's G stands for steady
    given: {power: 10, speed: 1000, starts_per_hour: 0, load_class: G, hours_per_day: 8}
    expect: {values: {renold_class: steady, selection_power: 1}}
  - title: DESCH's M stands for medium
    given: {power: 10, speed: 1000, starts_per_hour: 0, load_class: M, hours_per_day: 8}
    expect: {values: {renold_class: medium, selection_power: 1.25}}
  - title: A class that is lighter than the listed one
    given: {power: 5, speed: 1000, machine: ore crusher, renold_class: steady}
    expect: {status: provisional, says: [lighter than the maker's own, gives RSC110]}
  - title: A G/M/S class that is heavier than the listed one
    given: {power: 5, speed: 1000, machine: gear pump, load_class: S}
    expect: {status: provisional, values: {renold_class: highly_impulsive}}
  - title: A pulsating generator is not steady
    given: {power: 5, speed: 1000, machine: generator, load_character: pulsating}
    expect: {status: provisional, values: {renold_class: highly_impulsive}}
  - title: A given class wins over the character, as an open point
    given: {power: 5, speed: 1000, renold_class: steady, load_character: pulsating}
    expect: {status: provisional, says: [heavier than its class steady]}

  # No dimensions are on file.
  - title: The diameter cannot be confirmed
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, max_diameter: 500}
    expect: {status: refer, says: [outer diameter is not on file]}
  - title: Nor can a gap
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, shaft_gap: 20}
    expect: {status: refer, says: [gap that this coupling spans is not on file]}
  - title: An inch key, with no hub length on file
    given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, shaft_driver: 1.125 in, hub: bored}
    expect: {size: RSC110, says: [ANSI B17.1 key 1/4 in × 1/4 in]}
  - title: Bush 1108 has a shallow keyway at 1 1/8 in
    size: RSC90
    given: {power: 5, speed: 1000, starts_per_hour: 0, service_factor: 1, shaft_driver: 1.125 in, hub.max_bore: 29, hub: taper_bush}
    expect: {says: [Low key 1/4 in wide]}
