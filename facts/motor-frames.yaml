format: 1
title: Motor frames and their shafts
inputs:
  motor_frame:
    title: Motor frame
    group: Driver
    type: choice
    help: An IEC frame such as 280 S or 132, or a NEMA frame such as 324T. It gives the driver's shaft.
    also: [frame, frame size, Baugröße, Motorbaugröße, Motorgröße, wielkość silnika, wielkość mechaniczna]
    choices:
      IEC 56: [IEC 56]
      63: [IEC 63, 63 M, 63 A, 63 B, 63 MA, 63 MB, D63]
      71: [IEC 71, 71 M, 71 A, 71 B, 71 MA, 71 MB, D71]
      80: [IEC 80, 80 M, 80 A, 80 B, 80 MA, 80 MB, D80]
      90 S: [IEC 90 S, 90 SA, 90 SB, D90S]
      90 L: [IEC 90 L, 90 LA, 90 LB, D90L]
      100 L: [IEC 100 L, 100 LA, 100 LB, D100L]
      112 M: [IEC 112 M, 112 MA, 112 MB, D112M]
      132 S: [IEC 132 S, 132 SA, 132 SB, D132S]
      132 M: [IEC 132 M, 132 MA, 132 MB, D132M]
      160 M: [IEC 160 M, 160 MA, 160 MB, D160M]
      160 L: [IEC 160 L, 160 LA, 160 LB, D160L]
      180 M: [IEC 180 M, 180 MA, 180 MB, D180M]
      180 L: [IEC 180 L, 180 LA, 180 LB, D180L]
      200 L: [IEC 200 L, 200 LA, 200 LB, D200L]
      225 S: [IEC 225 S, 225 SA, 225 SB, D225S]
      225 M: [IEC 225 M, 225 MA, 225 MB, D225M]
      250 M: [IEC 250 M, 250 MA, 250 MB, D250M]
      280 S: [IEC 280 S, 280 SA, 280 SB, D280S]
      280 M: [IEC 280 M, 280 MA, 280 MB, D280M]
      315 S: [IEC 315 S, 315 SA, 315 SB, D315S]
      315 M: [IEC 315 M, 315 MA, 315 MB, D315M]
      315 L: [IEC 315 L, 315 LA, 315 LB, D315L]
      355 M: [IEC 355 M, 355 MA, 355 MB, D355M]
      355 L: [IEC 355 L, 355 LA, 355 LB, D355L]
      400 L: [IEC 400 L, 400 LA, 400 LB, D400L]
      # The shaft goes with the height alone. These stand for any other length letters.
      90: [IEC 90, 90 S/L]
      100: [IEC 100, 100 L/M]
      112: [IEC 112, 112 M/L, 112 S]
      132: [IEC 132, 132 S/M]
      160: [IEC 160, 160 M/L, 160 M/LA, 160 M/LB]
      180: [IEC 180, 180 M/L, 180 M/LA, 180 M/LB]
      200: [IEC 200, 200 M/L, 200 M/LA, 200 M/LB, 200 M]
      225: [IEC 225, 225 S/M, 225 S/MA, 225 S/MB]
      250: [IEC 250, 250 S/M, 250 S/MA, 250 S/MB, 250 S]
      280: [IEC 280, 280 S/M, 280 S/MA, 280 S/MB, 280 L]
      315: [IEC 315, 315 S/M, 315 S/MA, 315 S/MB, 315 M/L, 315 S/M/L]
      355: [IEC 355, 355 M/L, 355 M/LA, 355 M/LB, 355 S, 355 S/M]
      42: [NEMA 42]
      48: [NEMA 48]
      48H: [NEMA 48H]
      NEMA 56: [NEMA 56, 56C]
      56H: [NEMA 56H, 56HC]
      143T: [NEMA 143T, 143TC, 143TD]
      145T: [NEMA 145T, 145TC, 145TD]
      182T: [NEMA 182T, 182TC, 182TD]
      184T: [NEMA 184T, 184TC, 184TD]
      213T: [NEMA 213T, 213TC, 213TD]
      215T: [NEMA 215T, 215TC, 215TD]
      254T: [NEMA 254T, 254TC, 254TD]
      256T: [NEMA 256T, 256TC, 256TD]
      284T: [NEMA 284T, 284TC, 284TD]
      286T: [NEMA 286T, 286TC, 286TD]
      284TS: [NEMA 284TS, 284TSC, 284TSD]
      286TS: [NEMA 286TS, 286TSC, 286TSD]
      324T: [NEMA 324T, 324TC, 324TD]
      326T: [NEMA 326T, 326TC, 326TD]
      324TS: [NEMA 324TS, 324TSC, 324TSD]
      326TS: [NEMA 326TS, 326TSC, 326TSD]
      364T: [NEMA 364T, 364TC, 364TD]
      365T: [NEMA 365T, 365TC, 365TD]
      364TS: [NEMA 364TS, 364TSC, 364TSD]
      365TS: [NEMA 365TS, 365TSC, 365TSD]
      404T: [NEMA 404T, 404TC, 404TD]
      405T: [NEMA 405T, 405TC, 405TD]
      404TS: [NEMA 404TS, 404TSC, 404TSD]
      405TS: [NEMA 405TS, 405TSC, 405TSD]
      444T: [NEMA 444T, 444TC, 444TD]
      445T: [NEMA 445T, 445TC, 445TD]
      447T: [NEMA 447T, 447TC, 447TD]
      449T: [NEMA 449T, 449TC, 449TD]
      444TS: [NEMA 444TS, 444TSC, 444TSD]
      445TS: [NEMA 445TS, 445TSC, 445TSD]
      447TS: [NEMA 447TS, 447TSC, 447TSD]
      449TS: [NEMA 449TS, 449TSC, 449TSD]
      other: [a frame whose shaft is not on file, 450, 500, 560, 630,
              254U, 256U, 284U, 286U, 324U, 326U, 364U, 365U, 404U, 405U, 444U, 445U]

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
      columns: [motor_frame,                    nominal_speed, frame_shaft, frame_shaft_length]
      rows:
        -      [IEC 56,                         any,           9,           20]
        -      [63,                             any,           11,          23]
        -      [71,                             any,           14,          30]
        -      [80,                             any,           19,          40]
        -      [90 or 90 S or 90 L,             any,           24,          50]
        -      [100 or 100 L,                   any,           28,          60]
        -      [112 or 112 M,                   any,           28,          60]
        -      [132 or 132 S or 132 M,          any,           38,          80]
        -      [160 or 160 M or 160 L,          any,           42,          110]
        -      [180 or 180 M or 180 L,          any,           48,          110]
        -      [200 or 200 L,                   any,           55,          110]
        -      [225 or 225 S or 225 M,          3000,          55,          110]
        -      [225 or 225 S or 225 M,          up to 1500,    60,          140]
        -      [250 or 250 M,                   3000,          60,          140]
        -      [250 or 250 M,                   up to 1500,    65,          140]
        -      [280 or 280 S or 280 M,          3000,          65,          140]
        -      [280 or 280 S or 280 M,          up to 1500,    75,          140]
        -      [315 or 315 S or 315 M or 315 L, 3000,          65,          140]
        -      [315 or 315 S or 315 M or 315 L, up to 1500,    80,          170]
        -      [355 or 355 M or 355 L ^a,       3000,          75,          140]
        -      [355 or 355 M or 355 L ^a,       up to 1500,    95,          170]
        -      [400 L,                          3000,          80,          170]
        -      [400 L,                          up to 1500,    100,         210]
      footnotes:
        a:
          basis: printed
          document: motive
          reason: DESCH lists 355 L only. Motive gives 355 M the same shaft.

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
