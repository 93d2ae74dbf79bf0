format: 1
title: A speed range, and the torque at its worst point
quantities:
  lowest_speed: {title: Bottom of the speed range, symbol: n_low, unit: rpm, range: from 0}
  rise_at_top:    {title: Torque at the top speed over the rated point's, symbol: k_top}
  rise_at_bottom: {title: Torque at the lowest speed over the rated point's, symbol: k_low}
  torque_rise:  {title: Torque at the worst point over the rated point's, symbol: k}
  worst_speed:  {title: Speed at which the torque is highest, symbol: n_worst, unit: rpm}
rules:
  - id: top-speed
    title: Top speed
    source: {document: couplewise, at: speed ranges}
    when: not given(speed_max)
    sets: top_speed
    formula: speed

  - id: top-speed-of-range
    title: Speed limits are checked at the top of the range
    source: {document: couplewise, at: speed ranges}
    if_given: speed_max
    sets: top_speed
    formula: speed_max

  - id: lowest-speed
    title: Lowest speed
    source: {document: couplewise, at: speed ranges}
    when: not given(speed_min)
    sets: lowest_speed
    formula: min(speed, top_speed)

  - id: lowest-speed-of-range
    title: Bottom of the speed range
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min
    sets: lowest_speed
    formula: speed_min

  - id: rise-at-top
    title: At the top speed, a fan's torque has risen with the square of the speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law in [quadratic, not_known]
    sets: rise_at_top
    formula: max(1, (top_speed / speed) ^ 2)

  - id: rise-at-bottom
    title: At the lowest speed, constant power takes the most torque
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law in [constant_power, not_known] and lowest_speed > 0
    sets: rise_at_bottom
    formula: max(1, speed / lowest_speed)

  - id: rise-at-standstill
    title: Torque of a range that starts at standstill
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min
    when: torque_law in [constant_power, not_known] and lowest_speed <= 0
    table:
      columns: [torque_law,     rise_at_bottom]
      rows:
        -      [constant_power, refer ^a]
        -      [not_known,      1 ^b]
      footnotes:
        a:
          basis: missing
          reason: At constant power the torque has no bound at standstill. Give the lowest speed at full power as speed_min.
        b:
          basis: assumed
          reason: No load takes constant power down to standstill, so only the other two laws are covered. Give torque_law.

  - id: constant-torque
    title: The torque is the same over the whole range
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law == constant_torque
    sets: torque_rise
    formula: 1

  - id: quadratic-torque
    title: The worst point is the top speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law == quadratic
    sets: torque_rise
    formula: rise_at_top

  - id: constant-power
    title: The worst point is the lowest speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law == constant_power
    sets: torque_rise
    formula: rise_at_bottom

  - id: any-torque-law
    title: With no torque law, the worse end of the range counts
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_law == not_known
    sets: torque_rise
    formula: max(rise_at_top, rise_at_bottom)

  - id: worst-at-top
    title: The torque is highest at the top speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_max
    when: known(rise_at_top) and torque_rise > 1 and torque_rise == rise_at_top
    sets: worst_speed
    formula: top_speed

  - id: worst-at-bottom
    title: The torque is highest at the lowest speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_rise > 1 and not (given(speed_max) and known(rise_at_top) and torque_rise == rise_at_top)
    sets: worst_speed
    formula: lowest_speed

  - id: worst-point
    title: The worst point of the speed range
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    when: torque_rise > 1
    advice: The torque is checked at {worst_speed}, where it reaches {drive_torque}, and the speed limit at {top_speed}.

  - id: drive-torque-given-in-range
    title: Drive torque at the worst point of the speed range
    source: {document: couplewise, at: speed ranges}
    if_given: torque and (speed_min or speed_max)
    sets: drive_torque
    formula: torque * torque_rise

  - id: drive-power-in-range
    title: Power that gives the worst point's torque at the rated speed
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min or speed_max
    sets: drive_power
    formula: rated_power * torque_rise

  - id: inverter-without-range
    title: An inverter may run the drive above its rated speed
    source: {document: couplewise, at: drive trains}
    if_given: starting
    when: starting == inverter and not given(speed_max)
    effect: provisional
    advice: On an inverter the size holds up to {speed} only. Give speed_max if it may run faster.
