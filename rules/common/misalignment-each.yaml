format: 1
title: Each offset against its own limit
rules:
  - id: radial-offset
    title: Radial offset
    source: {document: couplewise, at: common to all}
    if_given: offset_radial
    check: offset_radial <= coupling.max_radial

  - id: axial-offset
    title: Axial offset
    source: {document: couplewise, at: common to all}
    if_given: offset_axial
    check: abs(offset_axial) <= coupling.max_axial

  - id: angular-offset
    title: Angular offset
    source: {document: couplewise, at: common to all}
    if_given: offset_angular
    check: offset_angular <= coupling.max_angular
