format: 1
title: The torque that a peak may reach; brakes, reversals and starts against it
uses: [rules/common/stated-peaks]
quantities:
  peak_limit:    {title: Torque that a peak may reach, symbol: T_lim, unit: Nm}
  starting_peak: {title: Peak of a start direct on line, symbol: T_start, unit: Nm}
  start_overloads: {title: A start direct on line overloads it, type: yes/no}
rules:
  - id: peak-limit
    title: A peak may reach the largest torque
    source: {document: couplewise, at: stated loads}
    when: not reversing and known(coupling.max_torque)
    sets: peak_limit
    formula: coupling.max_torque

  - id: peak-limit-not-on-file
    title: With no largest torque on file, a peak may reach the rated torque
    source: {document: couplewise, at: stated loads}
    when: not reversing and not known(coupling.max_torque)
    sets: peak_limit
    formula: coupling.rated_torque

  - id: peak-limit-reversing
    title: A reversing peak may reach the rated torque
    source: {document: couplewise, at: stated loads}
    when: reversing
    sets: peak_limit
    formula: coupling.rated_torque

  - id: brake-torque
    title: Brake torque
    source: {document: couplewise, at: stated loads}
    if_given: brake_torque
    check: peak_limit >= acting_brake_torque

  - id: reversing
    title: Reversing torque
    source: {document: couplewise, at: stated loads}
    if_given: reversing
    when: reversing
    check: peak_limit >= drive_torque

  - id: starting-peak
    title: Peak of a start direct on line
    source: {document: tschan, at: equation 3}
    when: not given(peak_torque) and driver == electric_motor
    sets: starting_peak
    formula: 2.5 * 9550 * rated_power / speed

  - id: start-overloads
    title: The peak of a start direct on line against this size
    source: {document: couplewise, at: stated loads}
    when: known(starting_peak)
    sets: start_overloads
    formula: >-
      (known(coupling.max_torque) or reversing) and starting_peak > peak_limit
      and ((known(starting) and starting == direct) or not (given(starting) or given(speed_min) or given(speed_max)))

  - id: starting-peak-too-high
    title: A start direct on line would overload this size
    source: {document: couplewise, at: stated loads}
    when: known(start_overloads) and start_overloads
    effect: provisional
    names_size: yes
    advice: A start direct on line peaks at about {starting_peak}, above the {peak_limit} that this size takes. Give starting or peak_torque.

  - id: star-delta-peak
    title: The change to delta may overload this size
    source: {document: couplewise, at: stated loads}
    if_given: starting
    when: starting == star_delta and (known(coupling.max_torque) or reversing) and starting_peak > peak_limit
    effect: warning
    advice: If it changes to delta before it is up to speed, the motor peaks at about {starting_peak}, above the {peak_limit} that this size takes.
