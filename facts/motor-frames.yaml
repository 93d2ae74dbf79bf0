format: 1
title: Motor frames and their shafts
inputs:
  motor_frame:
    title: Motor frame
    group: Driver
    type: choice
    help: An IEC frame such as 280 S, or a NEMA frame such as 324T. It gives the driver's shaft.
    also: [frame, frame size, Baugröße, Motorbaugröße, Motorgröße, wielkość silnika, wielkość mechaniczna]
    choices:
      IEC 56: [IEC 56]
      63: [IEC 63]
      71: [IEC 71]
      80: [IEC 80]
      90 S: [IEC 90 S]
      90 L: [IEC 90 L]
      100 L: [IEC 100 L]
      112 M: [IEC 112 M]
      132 S: [IEC 132 S]
      132 M: [IEC 132 M]
      160 M: [IEC 160 M]
      160 L: [IEC 160 L]
      180 M: [IEC 180 M]
      180 L: [IEC 180 L]
      200 L: [IEC 200 L]
      225 S: [IEC 225 S]
      225 M: [IEC 225 M]
      250 M: [IEC 250 M]
      280 S: [IEC 280 S]
      280 M: [IEC 280 M]
      315 S: [IEC 315 S]
      315 M: [IEC 315 M]
      315 L: [IEC 315 L]
      355 L: [IEC 355 L]
      400 L: [IEC 400 L]
      42: [NEMA 42]
      48: [NEMA 48]
      48H: [NEMA 48H]
      NEMA 56: [NEMA 56]
      56H: [NEMA 56H]
      143T: [NEMA 143T]
      145T: [NEMA 145T]
      182T: [NEMA 182T]
      184T: [NEMA 184T]
      213T: [NEMA 213T]
      215T: [NEMA 215T]
      254T: [NEMA 254T]
      256T: [NEMA 256T]
      284T: [NEMA 284T]
      286T: [NEMA 286T]
      284TS: [NEMA 284TS]
      286TS: [NEMA 286TS]
      324T: [NEMA 324T]
      326T: [NEMA 326T]
      324TS: [NEMA 324TS]
      326TS: [NEMA 326TS]
      364T: [NEMA 364T]
      365T: [NEMA 365T]
      364TS: [NEMA 364TS]
      365TS: [NEMA 365TS]
      404T: [NEMA 404T]
      405T: [NEMA 405T]
      404TS: [NEMA 404TS]
      405TS: [NEMA 405TS]
      444T: [NEMA 444T]
      445T: [NEMA 445T]
      447T: [NEMA 447T]
      449T: [NEMA 449T]
      444TS: [NEMA 444TS]
      445TS: [NEMA 445TS]
      447TS: [NEMA 447TS]
      449TS: [NEMA 449TS]

quantities:
  frame_power: {title: Highest power listed for this motor frame, unit: kW}

rules:
  - id: nominal-speed
    title: Speed class of the motor
    source: {document: desch-flex, at: coupling sizes for IEC motors}
    basis: reading
    reason: The tables name synchronous speeds at 50 Hz. A motor runs a little below its class, or up to a fifth above it at 60 Hz.
    if_given: motor_frame
    table:
      columns: [speed,                nominal_speed]
      rows:
        -      [up to 750,            750]
        -      [over 750 up to 1000,  1000]
        -      [over 1000 up to 1800, 1500]
        -      [over 1800 up to 2500, ask shaft_driver]
        -      [over 2500 up to 3600, 3000]
        -      [over 3600,            ask shaft_driver]

  - id: iec-shaft
    title: Shaft of the IEC motor
    source: {document: desch-flex, at: "coupling sizes for IEC motors, shaft ends after DIN 748-3"}
    if_given: motor_frame
    sets: [frame_shaft, frame_shaft_length]
    table:
      otherwise: none
      columns: [motor_frame, nominal_speed, frame_shaft, frame_shaft_length]
      rows:
        -      [IEC 56,      any,           9,           20]
        -      [63,          any,           11,          23]
        -      [71,          any,           14,          30]
        -      [80,          any,           19,          40]
        -      [90 S,        any,           24,          50]
        -      [90 L,        any,           24,          50]
        -      [100 L,       any,           28,          60]
        -      [112 M,       any,           28,          60]
        -      [132 S,       any,           38,          80]
        -      [132 M,       any,           38,          80]
        -      [160 M,       any,           42,          110]
        -      [160 L,       any,           42,          110]
        -      [180 M,       any,           48,          110]
        -      [180 L,       any,           48,          110]
        -      [200 L,       any,           55,          110]
        -      [225 S,       3000,          55,          110]
        -      [225 S,       up to 1500,    60,          140]
        -      [225 M,       3000,          55,          110]
        -      [225 M,       up to 1500,    60,          140]
        -      [250 M,       3000,          60,          140]
        -      [250 M,       up to 1500,    65,          140]
        -      [280 S,       3000,          65,          140]
        -      [280 S,       up to 1500,    75,          140]
        -      [280 M,       3000,          65,          140]
        -      [280 M,       up to 1500,    75,          140]
        -      [315 S,       3000,          65,          140]
        -      [315 S,       up to 1500,    80,          170]
        -      [315 M,       3000,          65,          140]
        -      [315 M,       up to 1500,    80,          170]
        -      [315 L,       3000,          65,          140]
        -      [315 L,       up to 1500,    80,          170]
        -      [355 L,       3000,          75,          140]
        -      [355 L,       up to 1500,    95,          170]
        -      [400 L,       3000,          80,          170]
        -      [400 L,       up to 1500,    100,         210]

  - id: nema-shaft
    title: Shaft of the NEMA motor
    source: {document: hydraulic-institute, at: table 4.4.1}
    if_given: motor_frame
    sets: [frame_shaft, frame_shaft_length]
    table:
      otherwise: none
      columns: [motor_frame, frame_shaft, frame_shaft_length]
      rows:
        -      [42,          0.375 in,    1.12 in]
        -      [48,          0.5 in,      1.5 in]
        -      [48H,         0.5 in,      1.5 in]
        -      [NEMA 56,     0.625 in,    1.88 in]
        -      [56H,         0.625 in,    1.88 in]
        -      [143T,        0.875 in,    2.25 in]
        -      [145T,        0.875 in,    2.25 in]
        -      [182T,        1.125 in,    2.75 in]
        -      [184T,        1.125 in,    2.75 in]
        -      [213T,        1.375 in,    3.38 in]
        -      [215T,        1.375 in,    3.38 in]
        -      [254T,        1.625 in,    4 in]
        -      [256T,        1.625 in,    4 in]
        -      [284T,        1.875 in,    4.62 in]
        -      [286T,        1.875 in,    4.62 in]
        -      [284TS,       1.625 in,    3.25 in]
        -      [286TS,       1.625 in,    3.25 in]
        -      [324T,        2.125 in,    5.25 in]
        -      [326T,        2.125 in,    5.25 in]
        -      [324TS,       1.875 in,    3.75 in]
        -      [326TS,       1.875 in,    3.75 in]
        -      [364T,        2.375 in,    5.88 in]
        -      [365T,        2.375 in,    5.88 in]
        -      [364TS,       1.875 in,    3.75 in]
        -      [365TS,       1.875 in,    3.75 in]
        -      [404T,        2.875 in,    7.25 in]
        -      [405T,        2.875 in,    7.25 in]
        -      [404TS,       2.125 in,    4.25 in]
        -      [405TS,       2.125 in,    4.25 in]
        -      [444T,        3.375 in,    8.5 in]
        -      [445T,        3.375 in,    8.5 in]
        -      [447T,        3.375 in,    8.5 in]
        -      [449T,        3.375 in,    8.5 in]
        -      [444TS,       2.375 in,    4.75 in]
        -      [445TS,       2.375 in,    4.75 in]
        -      [447TS,       2.375 in,    4.75 in]
        -      [449TS,       2.375 in,    4.75 in]

  - id: iec-power
    title: Highest power of the IEC frame, at any speed
    source: {document: desch-flex, at: coupling sizes for IEC motors}
    if_given: motor_frame
    table:
      otherwise: none
      columns: [motor_frame, frame_power]
      rows:
        -      [IEC 56,      0.12]
        -      [63,          0.25]
        -      [71,          0.55]
        -      [80,          1.1]
        -      [90 S,        1.5]
        -      [90 L,        2.2]
        -      [100 L,       3]
        -      [112 M,       4]
        -      [132 S,       7.5]
        -      [132 M,       7.5]
        -      [160 M,       15]
        -      [160 L,       18.5]
        -      [180 M,       22]
        -      [180 L,       22]
        -      [200 L,       37]
        -      [225 S,       37]
        -      [225 M,       45]
        -      [250 M,       55]
        -      [280 S,       75]
        -      [280 M,       90]
        -      [315 S,       110]
        -      [315 M,       132]
        -      [315 L,       200]
        -      [355 L,       315]
        -      [400 L,       400]
