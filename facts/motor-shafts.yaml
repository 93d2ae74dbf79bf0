format: 1
title: The shaft of a standard motor, which the safe size takes while the real one is not given
quantities:
  standard_poles:     {title: Poles of a standard motor at this speed, type: whole}
  standard_frequency: {title: Supply frequency of a standard motor at this speed, unit: Hz}
  listed_power:       {title: Power to look the motor up by, unit: kW}
  listed_horsepower:  {title: Horsepower to look the motor up by, unit: hp}
  iec_motor_shaft:    {title: Shaft of a standard IEC motor, unit: mm}
  nema_motor_shaft:   {title: Shaft of a standard NEMA motor, unit: mm}
  standard_shaft:     {title: Shaft of a standard motor, symbol: d_std, unit: mm}
rules:
  - id: standard-motor
    title: The standard motor that runs at this speed
    source: {document: motive, at: pp. 20 to 23}
    basis: reading
    reason: The listed motors run up to 12 % below their synchronous speed. At 60 Hz that speed is a fifth higher.
    remark: A servo motor is not built to these tables.
    when: driver == electric_motor and not (given(shaft_driver) or given(servo_application) or given(stiffness_factor))
    sets: [standard_poles, standard_frequency]
    table:
      otherwise: none
      columns: [speed,               standard_poles, standard_frequency]
      rows:
        -      [660 to 750,          8,              50]
        -      [792 to 900,          8,              60]
        -      [over 900 up to 1000, 6,              50]
        -      [1056 to 1200,        6,              60]
        -      [1320 to 1500,        4,              50]
        -      [1584 to 1800,        4,              60]
        -      [2640 to 3000,        2,              50]
        -      [3168 to 3600,        2,              60]

  - id: listed-power
    title: Power to look the motor up by
    source: {document: couplewise, at: motors}
    remark: 2 % is allowed for, so that 30 hp finds the 22 kW motor and 75 kW the 100 hp one.
    when: not given(shaft_driver) and known(standard_poles)
    sets: listed_power
    formula: rated_power / 1.02

  - id: listed-horsepower
    title: Horsepower to look the motor up by
    source: {document: couplewise, at: motors}
    when: not given(shaft_driver) and known(standard_frequency) and standard_frequency == 60
    sets: listed_horsepower
    formula: listed_power / 0.7457

  - id: iec-motor-shaft
    title: Shaft of a standard IEC motor
    source: {document: motive, at: pp. 16 to 23}
    remark: Motors of raised output in a smaller frame are left out. A power between two motors takes the larger.
    when: not given(shaft_driver) and known(listed_power)
    table:
      otherwise: none
      columns: [standard_poles, listed_power,         iec_motor_shaft]
      rows:
        -      [2,              up to 0.09,           9]
        -      [2,              over 0.09 up to 0.25, 11]
        -      [2,              over 0.25 up to 0.55, 14]
        -      [2,              over 0.55 up to 1.1,  19]
        -      [2,              over 1.1 up to 2.2,   24]
        -      [2,              over 2.2 up to 4,     28]
        -      [2,              over 4 up to 7.5,     38]
        -      [2,              over 7.5 up to 18.5,  42]
        -      [2,              over 18.5 up to 22,   48]
        -      [2,              over 22 up to 45,     55]
        -      [2,              over 45 up to 55,     60]
        -      [2,              over 55 up to 200,    65]
        -      [2,              over 200 up to 315,   75]
        -      [4,              up to 0.09,           9]
        -      [4,              over 0.09 up to 0.18, 11]
        -      [4,              over 0.18 up to 0.37, 14]
        -      [4,              over 0.37 up to 0.75, 19]
        -      [4,              over 0.75 up to 1.5,  24]
        -      [4,              over 1.5 up to 4,     28]
        -      [4,              over 4 up to 7.5,     38]
        -      [4,              over 7.5 up to 15,    42]
        -      [4,              over 15 up to 22,     48]
        -      [4,              over 22 up to 30,     55]
        -      [4,              over 30 up to 45,     60]
        -      [4,              over 45 up to 55,     65]
        -      [4,              over 55 up to 90,     75]
        -      [4,              over 90 up to 200,    80]
        -      [4,              over 200 up to 315,   95]
        -      [6,              up to 0.25,           14]
        -      [6,              over 0.25 up to 0.55, 19]
        -      [6,              over 0.55 up to 1.1,  24]
        -      [6,              over 1.1 up to 2.2,   28]
        -      [6,              over 2.2 up to 5.5,   38]
        -      [6,              over 5.5 up to 11,    42]
        -      [6,              over 11 up to 15,     48]
        -      [6,              over 15 up to 22,     55]
        -      [6,              over 22 up to 30,     60]
        -      [6,              over 30 up to 37,     65]
        -      [6,              over 37 up to 55,     75]
        -      [6,              over 55 up to 132,    80]
        -      [6,              over 132 up to 250,   95]
        -      [8,              up to 0.55,           24]
        -      [8,              over 0.55 up to 1.5,  28]
        -      [8,              over 1.5 up to 3,     38]
        -      [8,              over 3 up to 7.5,     42]
        -      [8,              over 7.5 up to 11,    48]
        -      [8,              over 11 up to 15,     55]
        -      [8,              over 15 up to 22,     60]
        -      [8,              over 22 up to 30,     65]
        -      [8,              over 30 up to 45,     75]
        -      [8,              over 45 up to 110,    80]

  - id: nema-motor-shaft
    title: Shaft of a standard NEMA motor
    source: {document: falk-motor-tables, at: "p. 37, table 12"}
    remark: The largest of the open and enclosed T and TS frames, with the exact diameters of the Hydraulic Institute's table.
    when: not given(shaft_driver) and known(listed_horsepower)
    table:
      otherwise: none
      columns: [standard_poles, listed_horsepower,   nema_motor_shaft]
      rows:
        -      [2,              up to 2,             0.875 in]
        -      [2,              over 2 up to 5,      1.125 in]
        -      [2,              over 5 up to 10,     1.375 in]
        -      [2,              over 10 up to 20,    1.625 in]
        -      [2,              over 20 up to 30,    1.875 in]
        -      [2,              over 30 up to 50,    2.125 in]
        -      [2,              over 50 up to 75,    2.375 in]
        -      [2,              over 75 up to 100,   2.875 in]
        -      [2,              over 100 up to 250,  3.375 in]
        -      [2,              over 250 ^a,         3.375 in]
        -      [4,              up to 2,             0.875 in]
        -      [4,              over 2 up to 5,      1.125 in]
        -      [4,              over 5 up to 10,     1.375 in]
        -      [4,              over 10 up to 20,    1.625 in]
        -      [4,              over 20 up to 30,    1.875 in]
        -      [4,              over 30 up to 50,    2.125 in]
        -      [4,              over 50 up to 75,    2.375 in]
        -      [4,              over 75 up to 100,   2.875 in]
        -      [4,              over 100 up to 200,  3.375 in]
        -      [4,              over 200 ^a,         3.375 in]
        -      [6,              up to 1,             0.875 in]
        -      [6,              over 1 up to 2,      1.125 in]
        -      [6,              over 2 up to 5,      1.375 in]
        -      [6,              over 5 up to 10,     1.625 in]
        -      [6,              over 10 up to 20,    1.875 in]
        -      [6,              over 20 up to 30,    2.125 in]
        -      [6,              over 30 up to 50,    2.375 in]
        -      [6,              over 50 up to 75,    2.875 in]
        -      [6,              over 75 up to 125,   3.375 in]
        -      [6,              over 125 ^a,         3.375 in]
        -      [8,              up to 0.75,          0.875 in]
        -      [8,              over 0.75 up to 1.5, 1.125 in]
        -      [8,              over 1.5 up to 3,    1.375 in]
        -      [8,              over 3 up to 7.5,    1.625 in]
        -      [8,              over 7.5 up to 15,   1.875 in]
        -      [8,              over 15 up to 25,    2.125 in]
        -      [8,              over 25 up to 40,    2.375 in]
        -      [8,              over 40 up to 60,    2.875 in]
        -      [8,              over 60 up to 100,   3.375 in]
        -      [8,              over 100 ^a,         3.375 in]
      footnotes:
        a:
          basis: reading
          reason: The table ends at frame 445T. Frames 447T and 449T have the same shaft.

  - id: standard-shaft
    title: Shaft of a standard motor
    source: {document: couplewise, at: motors}
    when: not given(shaft_driver) and known(iec_motor_shaft) and not known(nema_motor_shaft)
    sets: standard_shaft
    formula: iec_motor_shaft

  - id: standard-shaft-60-hz
    title: The larger of the IEC and NEMA shafts
    source: {document: couplewise, at: motors}
    when: not given(shaft_driver) and known(iec_motor_shaft) and known(nema_motor_shaft)
    sets: standard_shaft
    formula: max(iec_motor_shaft, nema_motor_shaft)
