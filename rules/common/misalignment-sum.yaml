format: 1
title: Several offsets at once, where the maker's rule for them is not on file
uses: [rules/common/misalignment-each, rules/common/misalignment-shares]
if_given: (offset_radial and offset_axial) or (offset_radial and offset_angular) or (offset_axial and offset_angular)
rules:
  - id: misalignment-share
    title: Sum of the misalignment shares
    source: {document: couplewise, at: misalignment}
    sets: misalignment_share
    formula: radial_share + axial_share + angular_share

  - id: misalignment
    title: Offsets together
    source: {document: couplewise, at: misalignment}
    check: misalignment_share <= 1
