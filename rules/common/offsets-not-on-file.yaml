format: 1
title: A stated offset whose limit is not on file
rules:
  - id: radial-limit-not-on-file
    title: The radial limit is not on file
    source: {document: couplewise, at: misalignment}
    if_given: offset_radial
    when: offset_radial != 0 and not known(coupling.max_radial)
    effect: refer
    advice: No radial limit is on file, so the offset of {offset_radial} cannot be checked. Ask the maker.

  - id: axial-limit-not-on-file
    title: The axial limit is not on file
    source: {document: couplewise, at: misalignment}
    if_given: offset_axial
    when: offset_axial != 0 and not known(coupling.max_axial)
    effect: refer
    advice: No axial limit is on file, so the offset of {offset_axial} cannot be checked. Ask the maker.

  - id: angular-limit-not-on-file
    title: The angular limit is not on file
    source: {document: couplewise, at: misalignment}
    if_given: offset_angular
    when: offset_angular != 0 and not known(coupling.max_angular)
    effect: refer
    advice: No angular limit is on file, so the offset of {offset_angular} cannot be checked. Ask the maker.
