format: 1
title: Length and mass of Falk's spacer designs
quantities:
  coupling.spacer_hub_length: {title: Length of a shaft hub, unit: mm}
  coupling.shortest_mass:     {title: Mass with the shortest spacer, unit: kg, with_size: rises}
rules:
  - id: spacer-length
    title: Overall length with the spacer
    source: {document: couplewise, at: fit}
    if_given: shaft_gap
    when: coupling.design == "spacer"
    sets: coupling.overall_length
    formula: shaft_gap + 2 * coupling.spacer_hub_length

  - id: spacer-mass
    title: Mass with the spacer
    source: {document: couplewise, at: fit}
    remark: That with the shortest spacer. A longer one adds to it.
    when: coupling.design == "spacer"
    sets: coupling.mass
    formula: coupling.shortest_mass

  - id: spacer-needs-room
    title: A spacer design, and no gap is given
    source: {document: couplewise, at: fit}
    when: coupling.design == "spacer" and not given(shaft_gap)
    effect: provisional
    advice: This is a spacer design, for shaft ends {coupling.min_gap} to {coupling.max_gap} apart. Give shaft_gap to confirm it.
