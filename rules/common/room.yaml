format: 1
title: The room for the coupling, and vertical shafts
rules:
  - id: outer-diameter-fits
    title: Outer diameter
    source: {document: couplewise, at: fit}
    if_given: max_diameter
    when: known(coupling.outer_diameter)
    check: coupling.outer_diameter <= max_diameter

  - id: outer-diameter-not-on-file
    title: The outer diameter is not on file
    source: {document: couplewise, at: fit}
    if_given: max_diameter
    when: not known(coupling.outer_diameter)
    effect: refer
    advice: The outer diameter is not on file, so it cannot be held against {max_diameter}. Ask the maker.

  - id: vertical
    title: Vertical shafts
    source: {document: couplewise, at: fit}
    if_given: vertical
    when: vertical and known(coupling.runs_vertical)
    check: coupling.runs_vertical

  - id: vertical-not-covered
    title: The text does not cover vertical shafts
    source: {document: couplewise, at: fit}
    if_given: vertical
    when: vertical and not known(coupling.runs_vertical)
    effect: refer
    advice: The maker's text does not release this coupling for vertical shafts. Ask the maker.

  - id: permitted-gap
    title: The gaps that this design spans
    source: {document: couplewise, at: fit}
    when: known(coupling.min_gap) and known(coupling.max_gap)
    effect: order
    advice: The shaft ends may stand {coupling.min_gap} to {coupling.max_gap} apart.

  - id: permitted-gap-from
    title: The shortest gap that this design spans
    source: {document: couplewise, at: fit}
    when: known(coupling.min_gap) and not known(coupling.max_gap)
    effect: order
    advice: The shaft ends must stand at least {coupling.min_gap} apart.
