format: 1
title: What Omega and Viva have in common
quantities:
  rexnord_temperature_adder: {title: Adder for the temperature, symbol: A_temp, range: from 0}
  coupling.closest_hubs:     {title: Gap with both hubs turned inward, unit: mm}
  coupling.shortest_length:  {title: Shortest overall length, unit: mm}
rules:
  - id: required-torque
    title: Required rated torque
    source: {document: viva-4044, at: p. 11}
    remark: Omega (p. 12) has the same rule.
    sets: required_torque
    formula: (service_factor + rexnord_temperature_adder) * drive_torque

  - id: gap-as-given
    title: The hubs stand at the shaft ends
    source: {document: couplewise, at: Rexnord}
    when: given(shaft_gap) and not known(coupling.closest_hubs)
    sets: coupling.gap
    formula: shaft_gap

  - id: gap-as-given-with-spacer
    title: The hubs stand at the shaft ends, or as close as the spacer lets them
    source: {document: couplewise, at: Rexnord}
    when: given(shaft_gap) and known(coupling.closest_hubs)
    sets: coupling.gap
    formula: max(shaft_gap, coupling.closest_hubs)

  - id: usual-gap
    title: With no gap given, the hubs are shown at their closest
    source: {document: couplewise, at: Rexnord}
    when: not given(shaft_gap) and not known(coupling.closest_hubs)
    sets: coupling.gap
    formula: coupling.min_gap

  - id: usual-gap-with-spacer
    title: With no gap given, the hubs are shown as close as the spacer lets them
    source: {document: couplewise, at: Rexnord}
    when: not given(shaft_gap) and known(coupling.closest_hubs)
    sets: coupling.gap
    formula: coupling.closest_hubs

  - id: overall-length
    title: Overall length of two hubs and the gap
    source: {document: couplewise, at: Rexnord}
    when: not known(coupling.shortest_length)
    sets: coupling.overall_length
    formula: 2 * coupling.hub_length + coupling.gap

  - id: overall-length-of-tyre
    title: Overall length, where the tyre may reach beyond the hubs
    source: {document: couplewise, at: Rexnord}
    when: known(coupling.shortest_length)
    sets: coupling.overall_length
    formula: max(coupling.shortest_length, 2 * coupling.hub_length + coupling.gap)
