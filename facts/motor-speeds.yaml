format: 1
title: The speed of a standard motor, for when only its poles are given
if_given: poles
quantities:
  speed_at_50_hz: {title: Rated speed of a standard motor at 50 Hz, unit: rpm}
  mains_frequency: {title: Frequency for which the speeds are listed, unit: Hz}
rules:
  - id: standard-speed
    title: Rated speed of a standard motor at 50 Hz
    source: {document: motive, at: pp. 20 to 23}
    remark: A power between two motors takes the larger, and one above the table the last.
    when: given(power) and not given(speed)
    table:
      otherwise: not on file
      columns: [poles,  power,                speed_at_50_hz]
      rows:
        -      [2,      up to 0.09,           2700]
        -      [2,      over 0.09 up to 0.18, 2751]
        -      [2,      over 0.18 up to 0.25, 2769]
        -      [2,      over 0.25 up to 0.55, 2810]
        -      [2,      over 0.55 up to 0.75, 2854]
        -      [2,      over 0.75 up to 1.1,  2861]
        -      [2,      over 1.1 up to 1.5,   2834]
        -      [2,      over 1.5 up to 2.2,   2805]
        -      [2,      over 2.2 up to 3,     2885]
        -      [2,      over 3 up to 4,       2886]
        -      [2,      over 4 up to 5.5,     2919]
        -      [2,      over 5.5 up to 7.5,   2913]
        -      [2,      over 7.5 up to 15,    2941]
        -      [2,      over 15 up to 18.5,   2950]
        -      [2,      over 18.5 up to 22,   2959]
        -      [2,      over 22 up to 37,     2950]
        -      [2,      over 37 up to 90,     2970]
        -      [2,      over 90 up to 200,    2980]
        -      [2,      over 200,             2985]
        -      [4,      up to 0.06,           1332]
        -      [4,      over 0.06 up to 0.09, 1346]
        -      [4,      over 0.09 up to 0.18, 1393]
        -      [4,      over 0.18 up to 0.25, 1370]
        -      [4,      over 0.25 up to 0.37, 1366]
        -      [4,      over 0.37 up to 0.55, 1391]
        -      [4,      over 0.55 up to 0.75, 1413]
        -      [4,      over 0.75 up to 1.1,  1362]
        -      [4,      over 1.1 up to 1.5,   1413]
        -      [4,      over 1.5 up to 2.2,   1431]
        -      [4,      over 2.2 up to 3,     1418]
        -      [4,      over 3 up to 4,       1453]
        -      [4,      over 4 up to 5.5,     1455]
        -      [4,      over 5.5 up to 7.5,   1462]
        -      [4,      over 7.5 up to 11,    1466]
        -      [4,      over 11 up to 15,     1470]
        -      [4,      over 15 up to 18.5,   1476]
        -      [4,      over 18.5 up to 22,   1470]
        -      [4,      over 22 up to 75,     1480]
        -      [4,      over 75,              1485]
        -      [6,      up to 0.18,           929]
        -      [6,      over 0.18 up to 0.25, 933]
        -      [6,      over 0.25 up to 0.37, 924]
        -      [6,      over 0.37 up to 0.55, 920]
        -      [6,      over 0.55 up to 0.75, 935]
        -      [6,      over 0.75 up to 1.1,  922]
        -      [6,      over 1.1 up to 1.5,   939]
        -      [6,      over 1.5 up to 2.2,   940]
        -      [6,      over 2.2 up to 4,     969]
        -      [6,      over 4 up to 5.5,     972]
        -      [6,      over 5.5 up to 7.5,   976]
        -      [6,      over 7.5 up to 22,    970]
        -      [6,      over 22 up to 75,     980]
        -      [6,      over 75 up to 132,    985]
        -      [6,      over 132,             990]
        -      [8,      up to 0.37,           670]
        -      [8,      over 0.37 up to 0.55, 705]
        -      [8,      over 0.55 up to 0.75, 715]
        -      [8,      over 0.75 up to 1.1,  716]
        -      [8,      over 1.1 up to 1.5,   711]
        -      [8,      over 1.5 up to 3,     710]
        -      [8,      over 3 up to 7.5,     720]
        -      [8,      over 7.5 up to 37,    730]
        -      [8,      over 37,              740]
        -      [3,      any,                  ask speed]
        -      [5,      any,                  ask speed]
        -      [7,      any,                  ask speed]
        -      [over 8, any,                  ask speed]

  - id: speed-from-poles
    title: Speed from the number of poles
    source: {document: couplewise, at: motors}
    basis: assumed
    reason: The rated speed of a standard motor is taken. Give speed from the nameplate to settle it.
    when: given(power)
    sets: speed
    formula: speed_at_50_hz * supply_frequency / mains_frequency

  - id: mains-frequency
    title: Frequency for which the speeds are listed
    source: {document: motive, at: pp. 20 to 23}
    sets: mains_frequency
    formula: 50

  - id: synchronous-speed
    title: Speed from the number of poles
    source: {document: couplewise, at: motors}
    basis: assumed
    reason: With the torque given, the synchronous speed is the safe side. Give speed from the nameplate to settle it.
    when: not given(power)
    sets: speed
    formula: 120 * supply_frequency / poles
