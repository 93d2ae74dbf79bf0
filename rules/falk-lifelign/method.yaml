format: 1
title: What is particular to Lifelign
rules:
  - id: engine-factor
    title: Service factor with an engine
    source: {document: falk-451-110, at: p. 14}
    when: driver == piston_engine
    table:
      columns: [cylinders, machine_factor,      table_factor]
      rows:
        -      [up to 3,   up to 2.5,           refer ^a]
        -      [4 to 5,    up to 1.0,           2.0]
        -      [4 to 5,    over 1.0 up to 1.25, 2.25]
        -      [4 to 5,    over 1.25 up to 1.5, 2.5]
        -      [4 to 5,    over 1.5 up to 1.75, 2.75]
        -      [4 to 5,    over 1.75 up to 2.0, 3.0]
        -      [4 to 5,    over 2.0 up to 2.5,  3.5]
        -      [from 6,    up to 1.0,           1.5]
        -      [from 6,    over 1.0 up to 1.25, 1.75]
        -      [from 6,    over 1.25 up to 1.5, 2.0]
        -      [from 6,    over 1.5 up to 1.75, 2.25]
        -      [from 6,    over 1.75 up to 2.0, 2.5]
        -      [from 6,    over 2.0 up to 2.5,  3.0]
        -      [any,       over 2.5,            refer ^b]
      footnotes:
        a: {basis: printed, reason: Falk has no factor for an engine with fewer than 4 cylinders.}
        b: {basis: printed, reason: Falk's engine table stops at machines with a factor of 2.5.}

  - id: peak-multiple
    title: Rating needed for each unit of peak torque
    source: {document: falk-451-110, at: pp. 10 and 11}
    when: reversing or not absent(acting_peak)
    table:
      columns: [reversing, rare_peaks, falk_peak_multiple]
      rows:
        -      [no,        no,         1]
        -      [no,        yes,        0.5]
        -      [yes,       any,        1.5]

  - id: misalignment-share
    title: Sum of the radial and angular shares
    source: {document: falk-451-110, at: p. 41}
    if_given: offset_radial and offset_angular
    sets: misalignment_share
    formula: radial_share + angular_share

  - id: misalignment
    title: Offset and angle together
    source: {document: falk-451-110, at: p. 41}
    remark: Together they may use 3/4 degree in each mesh, and each limit alone uses all of it.
    if_given: offset_radial and offset_angular
    check: misalignment_share <= 1

  - id: balancing
    title: Balancing may raise the speed limit
    source: {document: falk-451-110, at: pp. 10 and 11}
    when: coupling.max_speed < top_speed <= 1.5 * coupling.max_speed
    advice: Balancing may raise the limit of {coupling.max_speed} by up to half. Ask Falk.

  - id: alignment
    title: Alignment at installation
    source: {document: falk-451-110, at: p. 41}
    when: known(coupling.install_radial)
    effect: order
    advice: Align to {coupling.install_radial} of offset and {coupling.install_angular_gap} of difference in the gap.

  - id: edition
    title: The edition of the guides
    source: {document: falk-451-110, at: pp. 10 and 11}
    advice: >-
      The figures are from Falk's guides 451-110 and M451-110 of October 2006. Compare them with the current edition
      before you order.
