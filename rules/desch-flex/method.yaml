format: 1
title: DESCH Flex selection
quantities:
  excitation_frequency:        {title: Excitation frequency, symbol: f, unit: Hz}
  rated_frequency:             {title: Frequency up to which the rating holds, symbol: f_0, unit: Hz}
  required_alternating_torque: {title: Required alternating torque, symbol: T_W_req, unit: Nm}
rules:
  - id: required-torque
    title: Required rated torque
    source: {document: desch-flex, at: calculating the torque}
    sets: required_torque
    formula: (service_factor + start_surcharge) * drive_torque

  - id: misalignment-share
    title: The two largest shares of the misalignment limits
    source: {document: desch-flex, at: permitted shaft misalignment}
    basis: reading
    reason: The text allows each limit alone, or half of all three. That is read as any two shares adding up to at most 1.
    if_given: offset_radial or offset_axial or offset_angular
    sets: misalignment_share
    formula: max(radial_share + axial_share, radial_share + angular_share, axial_share + angular_share)

  - id: misalignment
    title: Misalignment
    source: {document: desch-flex, at: permitted shaft misalignment}
    if_given: offset_radial or offset_axial or offset_angular
    check: misalignment_share <= 1

  - id: excitation-frequency
    title: Excitation frequency
    source: {document: couplewise, at: shock and vibration}
    if_given: alternating_torque
    sets: excitation_frequency
    formula: excitation_order * top_speed / 60

  - id: rated-frequency
    title: Frequency up to which the alternating torque is rated
    source: {document: desch-flex, at: technical data}
    if_given: alternating_torque
    sets: rated_frequency
    formula: 10

  - id: required-alternating-torque
    title: Alternating torque, raised for frequencies above 10 Hz
    source: {document: flender, at: p. 3/7}
    basis: borrowed
    reason: DESCH rates alternating torque up to 10 Hz only. The frequency factor is Flender's published form of DIN 740-2.
    if_given: alternating_torque
    sets: required_alternating_torque
    formula: alternating_torque * max(1, sqrt(excitation_frequency / rated_frequency))

  - id: alternating-torque
    title: Alternating torque
    source: {document: desch-flex, at: technical data}
    if_given: alternating_torque
    essential: yes
    check: coupling.alternating_torque >= required_alternating_torque

  # The frequency factor is at least 1, so this much can be said without the frequency.
  - id: alternating-torque-at-least
    title: Alternating torque up to 10 Hz
    source: {document: desch-flex, at: "technical data, footnote 2"}
    when: given(alternating_torque) and not known(excitation_frequency)
    check: coupling.alternating_torque >= alternating_torque

  - id: shock-duty
    title: Shock duty should be checked after DIN 740
    source: {document: desch-flex, at: selection by program}
    when: load_class == S and not (given(inertia_driver) and given(inertia_driven))
    advice: For frequent heavy shocks DESCH advises a check after DIN 740. Give both inertias and a peak torque to run it.

  - id: overall-length
    title: Overall length with two such flanges
    source: {document: desch-flex, at: flange dimensions}
    basis: reading
    reason: The drawing is lost. As l is about l1 + s, l is taken to reach the middle of the tyre.
    sets: hub.overall_length
    formula: 2 * hub.flange_length

  - id: gap
    title: Gap between the flanges
    source: {document: desch-flex, at: flange dimensions}
    basis: reading
    reason: The drawing is lost. As l is about l1 + s, s is taken as half the gap.
    sets: coupling.gap
    formula: 2 * coupling.dimension_s

  - id: safety-claws
    title: Safety claws for lifting gear
    source: {document: desch-flex, at: description of the coupling}
    when: lifts_loads
    advice: For cranes, hoists and lifts, sizes D 70 to D 250 can be supplied with safety claws, which drive on when the tyre fails.

  - id: atex-directive
    title: The directive behind the ATEX claim
    source: {document: desch-flex, at: description of the coupling}
    when: atex
    effect: warning
    advice: DESCH's ATEX claim rests on directive 94/9/EG and names no zone. Ask for a current declaration for yours.
