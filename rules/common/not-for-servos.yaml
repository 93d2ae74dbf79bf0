format: 1
title: Families that are not made for servo drives
quantities:
  element.backlash_free: {title: Free of backlash as catalogued, type: yes/no}
rules:
  - id: not-for-servos
    title: Not a servo coupling
    source: {document: couplewise, at: ROTEX GS}
    when: (backlash_free or given(servo_application)) and not asked_by_name
    effect: not_applicable
    advice: Not a servo coupling. Ask for this family by name to size it anyway.

  - id: servo-by-name
    title: Sized for a servo drive on request
    source: {document: couplewise, at: ROTEX GS}
    when: (backlash_free or given(servo_application)) and asked_by_name
    effect: warning
    advice: This is no servo coupling, and its method does not look at torsional stiffness.

  - id: backlash
    title: Free of backlash
    source: {document: couplewise, at: ROTEX GS}
    when: backlash_free and known(element.backlash_free)
    check: element.backlash_free

  - id: backlash-not-covered
    title: The text does not cover backlash
    source: {document: couplewise, at: ROTEX GS}
    when: backlash_free and asked_by_name and not known(element.backlash_free)
    effect: refer
    advice: The maker's text does not say that this coupling is free of backlash. Ask the maker.
