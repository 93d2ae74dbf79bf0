format: 1
title: The spacer of a Thomas coupling
quantities:
  coupling.standard_gap:       {title: Standard gap, symbol: C, unit: mm}
  coupling.longest_listed_gap: {title: Longest standard or stock gap, unit: mm}
  coupling.standard_length:    {title: Overall length with the standard gap, symbol: F, unit: mm}
rules:
  - id: standard-gap
    title: With no gap given, the standard spacer
    source: {document: thomas-2000, at: "pp. 17, 19"}
    when: not given(shaft_gap) and known(coupling.standard_gap)
    sets: coupling.gap
    formula: coupling.standard_gap

  - id: shortest-spacer
    title: With no gap given and no standard spacer, the shortest
    source: {document: thomas-2000, at: p. 19}
    when: not given(shaft_gap) and not known(coupling.standard_gap)
    sets: coupling.gap
    formula: coupling.min_gap

  # Beyond this the size has no gap, and rules/common/shaft-gap refers it to the maker.
  - id: gap-as-given
    title: The spacer spans the given gap
    source: {document: thomas-2000, at: "pp. 17, 19"}
    basis: reading
    reason: The tables give the weight of each added inch, and no longest spacer. Up to twice the longest listed one is offered.
    when: given(shaft_gap) and shaft_gap <= 2 * coupling.longest_listed_gap
    sets: coupling.gap
    formula: shaft_gap

  - id: long-spacer
    title: The spacer is much longer than any listed
    source: {document: couplewise, at: Rexnord}
    if_given: shaft_gap
    when: known(coupling.gap) and shaft_gap > 1.5 * coupling.longest_listed_gap
    effect: provisional
    advice: The longest spacer listed for this size spans {coupling.longest_listed_gap}. Confirm {shaft_gap} at {top_speed} with Rexnord.

  - id: overall-length
    title: Overall length with standard hubs
    source: {document: thomas-2000, at: p. 17}
    remark: Series 52 prints it for the standard gap.
    sets: coupling.overall_length
    formula: 2 * coupling.hub_length + coupling.gap

  - id: overall-length-by-hub
    title: Overall length with two such hubs
    source: {document: thomas-2000, at: p. 17}
    sets: hub.overall_length
    formula: 2 * hub.length + coupling.gap

  - id: radial-limit
    title: Radial limit
    source: {document: couplewise, at: Rexnord}
    basis: assumed
    reason: No offset limit is printed. It follows from the angle of a disc pack, if the two packs stand at least half the gap apart.
    if_given: offset_radial
    when: offset_radial > 0 and known(coupling.gap)
    sets: coupling.max_radial
    formula: coupling.gap / 2 * coupling.max_angular * pi / 180
