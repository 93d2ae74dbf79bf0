format: 1
title: Torsional vibration of a two-mass drive, and peaks that cannot be checked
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

  - id: near-resonance
    title: Running near resonance
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven and excitation_order
    when: speed / sqrt(2) <= resonance_speed <= speed * sqrt(2)
    effect: warning
    advice: Resonance at {resonance_speed} lies within a factor √2 of the running speed, where vibration is amplified. Have the drive analysed.

  - id: stiffness-not-on-file
    title: No stiffness to work out the natural frequency
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver and inertia_driven
    when: not known(coupling.stiffness)
    effect: warning
    advice: The natural frequency cannot be worked out, as this size's stiffness is not on file.

  - id: drive-peak-unchecked
    title: A high peak from the drive, and no inertias
    source: {document: couplewise, at: shock and vibration}
    if_given: peak_torque
    when: not (given(inertia_driver) and given(inertia_driven)) and peak_torque > coupling.max_torque
    effect: provisional
    advice: The peak of {peak_torque} is above this size's {coupling.max_torque}. Give inertia_driver and inertia_driven for the shock check.

  - id: load-peak-unchecked
    title: A high peak from the load, and no inertias
    source: {document: couplewise, at: shock and vibration}
    if_given: load_peak_torque
    when: not (given(inertia_driver) and given(inertia_driven)) and load_peak_torque > coupling.max_torque
    effect: provisional
    advice: The load's peak of {load_peak_torque} is above this size's {coupling.max_torque}. Give inertia_driver and inertia_driven for the shock check.
