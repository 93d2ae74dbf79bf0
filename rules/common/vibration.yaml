format: 1
title: Torsional vibration of a two-mass drive
uses: [rules/common/inertia]
quantities:
  natural_frequency: {title: Natural frequency, symbol: f_e, unit: Hz}
  resonance_speed:   {title: Resonance speed, symbol: n_R, unit: rpm}
rules:
  - id: half-inertia
    title: Half of the coupling's inertia goes to each side
    source: {document: ktr-din-740, at: worked example}
    if_given: inertia_driver and inertia_driven
    sets: half_inertia
    formula: coupling.inertia / 2

  - id: natural-frequency
    title: Natural frequency
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven
    sets: natural_frequency
    formula: sqrt(coupling.stiffness * (drive_side_inertia + load_side_inertia) / (drive_side_inertia * load_side_inertia)) / (2 * pi)

  - id: resonance-speed
    title: Speed at which the excitation meets the natural frequency
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven and excitation_order
    sets: resonance_speed
    formula: 60 * natural_frequency / excitation_order

  - id: natural-frequency-note
    title: Natural frequency, with no excitation given
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven
    when: not given(excitation_order)
    advice: The natural frequency is {natural_frequency}. Give excitation_order to see the speed at which it is met.

  - id: resonance-note
    title: Natural frequency and resonance speed
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven and excitation_order
    advice: The natural frequency is {natural_frequency}. Order {excitation_order} meets it at {resonance_speed}.

  - id: resonance
    title: Resonance lies a factor √2 clear of every running speed
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven and excitation_order
    when: known(coupling.stiffness)
    check: resonance_speed < lowest_speed / sqrt(2) or resonance_speed > top_speed * sqrt(2)

  - id: resonance-not-checked
    title: No stiffness to check the resonance
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven and excitation_order
    when: not known(resonance_speed)
    effect: refer
    advice: Resonance with order {excitation_order} cannot be checked, as this size's stiffness or inertia is not on file. Ask the maker.

  - id: stiffness-not-on-file
    title: No stiffness to work out the natural frequency
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven
    when: not given(excitation_order) and not known(coupling.stiffness)
    effect: warning
    advice: The natural frequency cannot be worked out, as this size's stiffness is not on file.
