format: 1
title: Lovejoy jaw coupling sizes and spiders
catalogue:
  - id: ratings
    title: Ratings
    source: {document: lovejoy-jw, at: "JW-10 chart 3; speeds JW-5 and JW-23"}
    remark: >-
      One printed row serves L and AL up to size 110. C226 is the smaller coupling, so it stands before L276. Only the
      audit reads the metric torques.
    of: coupling
    columns: [size,   element,  rated_torque,     metric_torque, max_speed]
    rows:
      -      [L035,   NBR,      3.5 lbf·in,       0.4,           31000]
      -      [L050,   NBR,      26.3 lbf·in,      3.0,           18000]
      -      [AL050,  NBR,      26.3 lbf·in,      3.0,           18000]
      -      [L070,   NBR,      43.2 lbf·in,      4.9,           14000]
      -      [AL070,  NBR,      43.2 lbf·in,      4.9,           14000]
      -      [L075,   NBR,      90.0 lbf·in,      10.2,          11000]
      -      [AL075,  NBR,      90.0 lbf·in,      10.2,          11000]
      -      [L090,   NBR,      144.0 lbf·in,     16.3,          9000]
      -      [AL090,  NBR,      144.0 lbf·in,     16.3,          9000]
      -      [L095,   NBR,      194.0 lbf·in,     21.9,          9000]
      -      [AL095,  NBR,      194.0 lbf·in,     21.9,          9000]
      -      [L099,   NBR,      318.0 lbf·in,     35.9,          7000]
      -      [AL099,  NBR,      318.0 lbf·in,     35.9,          7000]
      -      [L100,   NBR,      417.0 lbf·in,     47.1,          7000]
      -      [AL100,  NBR,      417.0 lbf·in,     47.1,          7000]
      -      [L110,   NBR,      792.0 lbf·in,     89.5,          5000]
      -      [AL110,  NBR,      792.0 lbf·in,     89.5,          5000]
      -      [L150,   NBR,      1240.0 lbf·in,    140.0,         5000]
      -      [AL150,  NBR,      1450.0 lbf·in,    163.8,         5000]
      -      [L190,   NBR,      1728.0 lbf·in,    195.0,         5000]
      -      [L225,   NBR,      2340.0 lbf·in,    264.0,         4200]
      -      [C226,   NBR,      2988.0 lbf·in,    338.0,         4800]
      -      [L276,   NBR,      4716.0 lbf·in,    533.0,         1800 ^a]
      -      [C276,   NBR,      4716.0 lbf·in,    533.0,         4200]
      -      [C280,   NBR,      7560.0 lbf·in ^f, 854.0,         3500]
      -      [C285,   NBR,      9182.0 lbf·in,    1038.0,        3200]
      -      [C295,   NBR,      11340.0 lbf·in,   1281.0,        2300]
      -      [C2955,  NBR,      18900.0 lbf·in,   2136.0,        2300]
      -      [RRS090, NBR,      144.0 lbf·in,     16.27,         3600]
      -      [RRS095, NBR,      194.0 lbf·in,     21.92,         3600]
      -      [RRS099, NBR,      318.0 lbf·in,     35.93,         3600]
      -      [RRS100, NBR,      417.0 lbf·in,     47.11,         3600]
      -      [RRS110, NBR,      792.0 lbf·in,     89.48,         3600]
      -      [RRS150, NBR,      1240.0 lbf·in,    140.10,        3600]
      -      [RRS190, NBR,      1728.0 lbf·in,    195.24,        3600]
      -      [L050,   urethane, 39 lbf·in,        4.5,           3600 ^b]
      -      [AL050,  urethane, 39 lbf·in,        4.5,           3600 ^b]
      -      [L070,   urethane, 65 lbf·in,        7.3,           3600 ^b]
      -      [AL070,  urethane, 65 lbf·in,        7.3,           3600 ^b]
      -      [L075,   urethane, 135 lbf·in,       15.3,          3600]
      -      [AL075,  urethane, 135 lbf·in,       15.3,          3600]
      -      [L090,   urethane, 216 lbf·in,       24.4,          3600]
      -      [AL090,  urethane, 216 lbf·in,       24.4,          3600]
      -      [L095,   urethane, 291 lbf·in,       32.9,          3600]
      -      [AL095,  urethane, 291 lbf·in,       32.9,          3600]
      -      [L099,   urethane, 477 lbf·in,       53.9,          3600]
      -      [AL099,  urethane, 477 lbf·in,       53.9,          3600]
      -      [L100,   urethane, 626 lbf·in,       70.7,          3600]
      -      [AL100,  urethane, 626 lbf·in,       70.7,          3600]
      -      [L110,   urethane, 1188 lbf·in,      134.0,         3600]
      -      [AL110,  urethane, 1188 lbf·in,      134.0,         3600]
      -      [L150,   urethane, 1860 lbf·in,      210.0,         3600]
      -      [L190,   urethane, 2592 lbf·in,      293.0,         3600]
      -      [L225,   urethane, 3510 lbf·in,      397.0,         3600]
      -      [L050,   Hytrel,   50 lbf·in,        5.60,          3600 ^c]
      -      [AL050,  Hytrel,   50 lbf·in,        5.60,          3600 ^c]
      -      [L070,   Hytrel,   114 lbf·in,       12.90,         3600]
      -      [AL070,  Hytrel,   114 lbf·in,       12.90,         3600]
      -      [L075,   Hytrel,   227 lbf·in,       25.60,         3600]
      -      [AL075,  Hytrel,   227 lbf·in,       25.60,         3600]
      -      [L090,   Hytrel,   401 lbf·in,       45.30 ^e,      3600]
      -      [AL090,  Hytrel,   401 lbf·in,       45.30 ^e,      3600]
      -      [L095,   Hytrel,   561 lbf·in,       63.40,         3600]
      -      [AL095,  Hytrel,   561 lbf·in,       63.40,         3600]
      -      [L099,   Hytrel,   792 lbf·in,       89.50,         3600]
      -      [AL099,  Hytrel,   792 lbf·in,       89.50,         3600]
      -      [L100,   Hytrel,   1134 lbf·in,      128.00,        3600]
      -      [AL100,  Hytrel,   1134 lbf·in,      128.00,        3600]
      -      [L110,   Hytrel,   2268 lbf·in,      256.00,        3600 ^c]
      -      [AL110,  Hytrel,   2268 lbf·in,      256.00,        3600 ^c]
      -      [L150,   Hytrel,   3708 lbf·in,      419.00,        3600 ^c]
      -      [L190,   Hytrel,   4680 lbf·in,      529.00,        3600 ^c]
      -      [L225,   Hytrel,   6228 lbf·in,      704.00,        3600 ^c]
      -      [C226,   Hytrel,   5940 lbf·in,      671.00,        4800]
      -      [C276,   Hytrel,   9432 lbf·in,      1066.00,       4200]
      -      [C280,   Hytrel,   13866 lbf·in,     1567.00,       3500]
      -      [C285,   Hytrel,   16680 lbf·in,     1882.00,       3200]
      -      [C295,   Hytrel,   22680 lbf·in,     2563.00,       2300]
      -      [C2955,  Hytrel,   37800 lbf·in,     4271.00,       2300]
      -      [L050,   bronze,   50 lbf·in,        5.60,          250]
      -      [AL050,  bronze,   50 lbf·in,        5.60,          250]
      -      [L070,   bronze,   114 lbf·in,       12.90,         250]
      -      [AL070,  bronze,   114 lbf·in,       12.90,         250]
      -      [L075,   bronze,   227 lbf·in,       25.60,         250]
      -      [AL075,  bronze,   227 lbf·in,       25.60,         250]
      -      [L090,   bronze,   401 lbf·in,       45.30,         250]
      -      [AL090,  bronze,   401 lbf·in,       45.30,         250]
      -      [L095,   bronze,   561 lbf·in,       63.40,         250]
      -      [AL095,  bronze,   561 lbf·in,       63.40,         250]
      -      [L099,   bronze,   792 lbf·in,       89.50,         250]
      -      [AL099,  bronze,   792 lbf·in,       89.50,         250]
      -      [L100,   bronze,   1134 lbf·in,      128.00,        250]
      -      [AL100,  bronze,   1134 lbf·in,      128.00,        250]
      -      [L110,   bronze,   2268 lbf·in,      256.00,        250]
      -      [AL110,  bronze,   2268 lbf·in,      256.00,        250]
      -      [L150,   bronze,   3706 lbf·in ^d,   419.00,        250]
      -      [L190,   bronze,   4680 lbf·in,      529.00,        250]
      -      [L225,   bronze,   6228 lbf·in,      704.00,        250]
      -      [C226,   bronze,   5940 lbf·in,      671.00,        250]
      -      [L276,   bronze,   12500 lbf·in,     1412.00,       250]
      -      [C295,   bronze,   22680 lbf·in,     2563.00,       250]
      -      [C2955,  bronze,   37800 lbf·in,     4271.00,       250]
    footnotes:
      a:
        basis: reading
        reason: >-
          L276 has only an open-centre spider, which JW-5 limits to 1750 rpm. JW-23 and the installation guide of 2012
          both give 1800.
      b:
        basis: reading
        reason: No speed is printed for this urethane spider. It is held to the 3600 rpm of the larger ones.
      c:
        basis: corrected
        printed: 18000 for size 050, 5000 for 110 to 190, 4200 for 225
        reason: >-
          The installation guide of 2012 limits every Hytrel spider of an L size to 3600 rpm, which is the lower figure.
      d:
        basis: reading
        reason: The installation guide of 2012 has 3708 lbf·in. The lower figure is kept.
      e:
        basis: reading
        reason: JW-23 gives 42.31 Nm. The 401 lbf·in of both pages is 45.3 Nm, as on JW-10.
      f:
        basis: reading
        reason: JW-23 lists 114 hp at 1200 rpm. This torque gives 144 hp, and the other speeds agree with it.

  - id: designs
    title: Types and diameters
    source: {document: lovejoy-jw, at: "JW-25 to JW-28"}
    remark: The diameter of types C and RRS is that of the collar.
    of: coupling
    columns: [size,   design,                  outer_diameter]
    rows:
      -      [L035,   L,                       0.63 in]
      -      [L050,   L,                       1.08 in]
      -      [AL050,  AL (aluminium),          1.08 in]
      -      [L070,   L,                       1.36 in]
      -      [AL070,  AL (aluminium),          1.36 in]
      -      [L075,   L,                       1.75 in]
      -      [AL075,  AL (aluminium),          1.75 in]
      -      [L090,   L,                       2.11 in]
      -      [AL090,  AL (aluminium),          2.12 in]
      -      [L095,   L,                       2.11 in]
      -      [AL095,  AL (aluminium),          2.12 in]
      -      [L099,   L,                       2.54 in]
      -      [AL099,  AL (aluminium),          2.53 in]
      -      [L100,   L,                       2.54 in]
      -      [AL100,  AL (aluminium),          2.53 in]
      -      [L110,   L,                       3.32 in]
      -      [AL110,  AL (aluminium),          3.31 in]
      -      [L150,   L,                       3.75 in]
      -      [AL150,  AL (aluminium),          4.25 in]
      -      [L190,   L,                       4.50 in]
      -      [L225,   L,                       5.00 in]
      -      [C226,   C (cushions and collar), 5.50 in]
      -      [L276,   L,                       6.18 in]
      -      [C276,   C (cushions and collar), 6.53 in]
      -      [C280,   C (cushions and collar), 7.81 in]
      -      [C285,   C (cushions and collar), 8.88 in]
      -      [C295,   C (cushions and collar), 9.62 in]
      -      [C2955,  C (cushions and collar), 9.62 in]
      -      [RRS090, RRS (spacer),            2.50 in]
      -      [RRS095, RRS (spacer),            2.50 in]
      -      [RRS099, RRS (spacer),            3.12 in]
      -      [RRS100, RRS (spacer),            3.12 in]
      -      [RRS110, RRS (spacer),            3.81 in]
      -      [RRS150, RRS (spacer),            4.44 in]
      -      [RRS190, RRS (spacer),            5.00 in]

  - id: close-coupled
    title: Types L, AL and C
    source: {document: lovejoy-jw, at: "JW-25 and JW-26"}
    remark: The mass is for solid hubs, or those with the smallest bore.
    of: coupling
    columns: [size,  gap,     overall_length, mass]
    rows:
      -      [L035,  0.28 in, 0.81 in,        0.10 lb]
      -      [L050,  0.48 in, 1.71 in,        0.30 lb]
      -      [AL050, 0.48 in, 1.71 in,        0.2 lb]
      -      [L070,  0.48 in, 1.98 in,        0.60 lb]
      -      [AL070, 0.50 in, 2.00 in,        0.3 lb]
      -      [L075,  0.50 in, 2.13 in,        1.00 lb]
      -      [AL075, 0.50 in, 2.12 in,        0.4 lb]
      -      [L090,  0.52 in, 2.15 in,        1.50 lb]
      -      [AL090, 0.52 in, 2.34 in,        0.5 lb]
      -      [L095,  0.52 in, 2.51 in,        1.80 lb]
      -      [AL095, 0.50 in, 2.50 in,        0.8 lb]
      -      [L099,  0.71 in, 2.84 in,        2.50 lb]
      -      [AL099, 0.75 in, 2.81 in,        1.0 lb]
      -      [L100,  0.71 in, 3.48 in,        3.20 lb]
      -      [AL100, 0.75 in, 3.50 in,        1.5 lb]
      -      [L110,  0.88 in, 4.22 in,        6.60 lb]
      -      [AL110, 0.87 in, 4.25 in,        2.7 lb]
      -      [L150,  1.00 in, 4.50 in,        8.80 lb]
      -      [AL150, 1.00 in, 4.50 in,        3.7 lb]
      -      [L190,  1.00 in, 4.86 in,        15.30 lb]
      -      [L225,  1.00 in, 5.34 in,        19.60 lb]
      -      [C226,  1.50 in, 7.00 in,        29.00 lb]
      -      [L276,  1.58 in, 7.82 in,        40.00 lb]
      -      [C276,  1.63 in, 7.87 in,        47.00 lb]
      -      [C280,  1.63 in, 7.87 in,        61.00 lb]
      -      [C285,  1.63 in, 9.13 in,        87.00 lb]
      -      [C295,  1.88 in, 9.38 in,        97.00 lb]
      -      [C2955, 1.88 in, 10.38 in,       117.00 lb]

  - id: spacer
    title: Type RRS, with a spacer
    source: {document: lovejoy-jw, at: "JW-27 and JW-28"}
    of: coupling
    columns: [size,   stock_gaps]
    rows:
      -      [RRS090, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS095, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS099, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS100, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS110, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS150, 3.5in 5.0in 7.0in 100 140 180]
      -      [RRS190, 3.5in 5.0in 7.0in 100 140 180]

  - id: spiders
    title: Spiders
    source: {document: lovejoy-jw, at: "JW-10 chart 2"}
    remark: Type C has cushions of the same materials.
    of: element
    columns: [element,  min_temperature, max_temperature, spider_damping, chemical_resistance]
    rows:
      -      [NBR,      -40 °F,          212 °F,          high,           good]
      -      [urethane, -30 °F,          160 °F,          low,            very good]
      -      [Hytrel,   -60 °F,          250 °F,          low,            excellent]
      -      [bronze,   -40 °F,          450 °F,          no,             excellent]

  - id: misalignment
    title: Misalignment
    source: {document: lovejoy-jw, at: "JW-10 chart 2"}
    of: coupling
    columns: [element,  max_radial, max_angular]
    rows:
      -      [NBR,      0.015 in,   1]
      -      [urethane, 0.015 in,   1]
      -      [Hytrel,   0.015 in,   0.5]
      -      [bronze,   0.010 in,   0.5]

  - id: traits
    title: What the coupling is like
    source: {document: lovejoy-jw, at: "JW-5 and JW-27"}
    of: element
    columns: [coupling_type, takes_spacer]
    rows:
      -      [jaw,           yes]
