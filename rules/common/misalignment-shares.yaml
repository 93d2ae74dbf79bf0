format: 1
title: Each offset as a share of its limit
uses: [rules/common/offsets-not-on-file]
if_given: offset_radial or offset_axial or offset_angular
quantities:
  radial_share:       {title: Share of the radial limit, symbol: u_r}
  axial_share:        {title: Share of the axial limit, symbol: u_a}
  angular_share:      {title: Share of the angular limit, symbol: u_w}
  misalignment_share: {title: Combined share of the misalignment limits, symbol: u}
rules:
  - id: radial-share
    title: Share of the radial limit
    source: {document: desch-hrc, at: permitted misalignment}
    when: known(coupling.max_radial)
    sets: radial_share
    formula: offset_radial / coupling.max_radial

  - id: axial-share
    title: Share of the axial limit
    source: {document: desch-hrc, at: permitted misalignment}
    when: known(coupling.max_axial) and (offset_axial >= 0 or not known(coupling.max_axial_closing))
    sets: axial_share
    formula: abs(offset_axial) / coupling.max_axial

  - id: axial-share-closing
    title: Share of the axial limit when the gap closes
    source: {document: ktr-45510-23, at: sheet 28}
    when: known(coupling.max_axial) and offset_axial < 0 and known(coupling.max_axial_closing)
    sets: axial_share
    formula: abs(offset_axial) / coupling.max_axial_closing

  - id: angular-share
    title: Share of the angular limit
    source: {document: desch-hrc, at: permitted misalignment}
    when: known(coupling.max_angular)
    sets: angular_share
    formula: offset_angular / coupling.max_angular

  # An offset without a limit is referred to the maker. The others can still fail the size.
  - id: no-radial-share
    title: No radial limit to take a share of
    source: {document: couplewise, at: misalignment}
    when: not known(coupling.max_radial)
    sets: radial_share
    formula: 0

  - id: no-axial-share
    title: No axial limit to take a share of
    source: {document: couplewise, at: misalignment}
    when: not known(coupling.max_axial)
    sets: axial_share
    formula: 0

  - id: no-angular-share
    title: No angular limit to take a share of
    source: {document: couplewise, at: misalignment}
    when: not known(coupling.max_angular)
    sets: angular_share
    formula: 0
