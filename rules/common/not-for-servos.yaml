format: 1
title: Families that are not made for servo drives
rules:
  - id: not-for-servos
    title: Not a backlash-free servo coupling
    source: {document: couplewise, at: ROTEX GS}
    when: (backlash_free or given(servo_application)) and not asked_by_name
    effect: not_applicable
    advice: Not a backlash-free servo coupling. Ask for this family by name to size it anyway.

  - id: servo-by-name
    title: Sized for a servo drive on request
    source: {document: couplewise, at: ROTEX GS}
    when: (backlash_free or given(servo_application)) and asked_by_name
    effect: warning
    advice: This family's method does not look at backlash or torsional stiffness.
