format: 1
title: Each offset against its own limit
uses: [rules/common/offsets-not-on-file]
rules:
  - id: radial-offset
    title: Radial offset
    source: {document: couplewise, at: misalignment}
    if_given: offset_radial
    when: known(coupling.max_radial)
    check: offset_radial <= coupling.max_radial

  - id: axial-offset
    title: Axial offset
    source: {document: couplewise, at: misalignment}
    if_given: offset_axial
    when: known(coupling.max_axial)
    check: abs(offset_axial) <= coupling.max_axial

  - id: angular-offset
    title: Angular offset
    source: {document: couplewise, at: misalignment}
    if_given: offset_angular
    when: known(coupling.max_angular)
    check: offset_angular <= coupling.max_angular
