format: 1
title: Audits of the Lovejoy catalogue
audits:
  - id: horsepower
    title: The horsepower table against the ratings
    source: {document: lovejoy-jw, at: JW-23}
    remark: A row that is printed for L and AL stands here under L. The cells are rounded coarsely.
    across: speed
    cells_in: hp
    tolerance_percent: 3
    equal: {power: coupling.rated_torque * speed / 9550}
    check: speed <= coupling.max_speed
    says: It is listed at {speed}, but may run at {coupling.max_speed}.
    columns: [size,  element, 100,    1200,   1800,    3600]
    rows:
      -      [L035,  NBR,     0.006,  0.07,   0.10,    0.22]
      -      [L050,  NBR,     0.042,  0.50,   0.75,    1.51]
      -      [L050,  Hytrel,  0.080,  0.96,   1.43,    2.88]
      -      [L070,  NBR,     0.070,  0.84,   1.23,    2.52]
      -      [L070,  Hytrel,  0.180,  2.16,   3.26,    6.48]
      -      [L075,  NBR,     0.140,  1.68,   2.57,    5.04]
      -      [L075,  Hytrel,  0.360,  4.32,   6.48,    12.96]
      -      [L090,  NBR,     0.230,  2.76,   4.11,    8.28]
      -      [L090,  Hytrel,  0.640,  7.68,   11.50,   23.04]
      -      [L095,  NBR,     0.310,  3.72,   5.50,    11.16]
      -      [L095,  Hytrel,  0.890,  10.68,  16.00,   32.04]
      -      [L099,  NBR,     0.500,  6.00,   9.10,    18.00]
      -      [L099,  Hytrel,  1.260,  15.12,  22.60,   45.36]
      -      [L100,  NBR,     0.660,  7.92,   11.90,   23.76]
      -      [L100,  Hytrel,  1.800,  21.60,  32.40,   64.80]
      -      [L110,  NBR,     1.260,  15.12,  23.00,   45.36]
      -      [L110,  Hytrel,  3.600,  43.20,  65.00,   129.60]
      -      [L150,  NBR,     2.000,  24.00,  35.00,   72.00]
      -      [L150,  Hytrel,  5.900,  70.80,  106.00,  212.40]
      -      [AL150, NBR,     2.300,  27.60,  41.40,   82.80]
      -      [L190,  NBR,     2.700,  32.40,  49.00,   97.20]
      -      [L190,  Hytrel,  7.400,  88.80,  134.00,  266.40]
      -      [L225,  NBR,     3.700,  44.40,  67.00,   133.20]
      -      [L225,  Hytrel,  9.900,  118.80, 178.00,  356.40]
      -      [L276,  NBR,     7.500,  90.00,  135.00,  -]
      -      [C226,  NBR,     4.700,  56.40,  85.00,   169.20]
      -      [C226,  Hytrel,  9.400,  112.80, 170.00,  338.40]
      -      [C276,  NBR,     7.500,  90.00,  135.00,  270.00]
      -      [C276,  Hytrel,  15.000, 180.00, 269.00,  540.00]
      -      [C280,  NBR,     12.000, 114.00, 216.00,  -]
      -      [C280,  Hytrel,  22.000, 264.00, 396.00,  -]
      -      [C285,  NBR,     14.600, 175.20, 262.00,  -]
      -      [C285,  Hytrel,  26.000, 312.00, 476.00,  -]
      -      [C295,  NBR,     18.000, 216.00, 324.00,  -]
      -      [C295,  Hytrel,  36.000, 432.00, 648.00,  -]
      -      [C2955, NBR,     30.000, 360.00, 540.00,  -]
      -      [C2955, Hytrel,  60.000, 720.00, 1080.00, -]

  - id: metric-torque
    title: The metric torques against the inch ratings
    tolerance_percent: 2
    equal:
      coupling.metric_torque: coupling.rated_torque
