format: 1
title: DESCH Flex sizes, tyres, flanges and bushes
catalogue:
  - id: technical-data
    title: Technical data
    source: {document: desch-flex, at: technical data}
    remark: Torques are for a keyed seat, alternating torque for up to 10 Hz. Mass and inertia are for a medium bore.
    of: coupling
    columns: [size,  max_speed, rated_torque, max_torque, alternating_torque, stiffness, damping, inertia, mass]
    rows:
      -      [D 40,  4500,      24,           64,         11,                 285,       0.9,     0.00148, 1.6]
      -      [D 50,  4500,      66,           160,        26,                 745,       0.9,     0.0023,  2.4]
      -      [D 60,  4000,      127,          318,        53,                 1500,      0.9,     0.0104,  4.0]
      -      [D 70,  3600,      250,          487,        81,                 2350,      0.9,     0.018,   6.2]
      -      [D 80,  3100,      375,          759,        127,                3600,      0.9,     0.036,   9.8]
      -      [D 90,  3000,      500,          1096,       183,                5200,      0.9,     0.062,   14.0]
      -      [D 100, 2600,      675,          1517,       252,                7200,      0.9,     0.11,    20.0]
      -      [D 110, 2300,      875,          2137 ^a,    356,                10000,     0.9,     0.156,   23.5]
      -      [D 120, 2050,      1330,         3547,       591,                17000,     0.9,     0.274,   33.0]
      -      [D 140, 1800,      2325,         5642,       940,                28000,     0.9,     0.51,    45.0]
      -      [D 160, 1600,      3770,         9339,       1556,               44500,     0.9,     0.849,   68.0]
      -      [D 180, 1500,      6270,         16455,      2742,               78500,     0.9,     1.718,   92.0]
      -      [D 200, 1300,      9325,         23508,      3918,               110000,    0.9,     2.582,   112.0]
      -      [D 220, 1100,      11600,        33125,      5521,               160000,    0.9,     4.246,   152.0]
      -      [D 250, 1000,      14675,        42740,      7124,               200000,    0.9,     7.01,    208.0]
    footnotes:
      a:
        basis: corrected
        printed: 2317
        document: rathi
        reason: Rathi prints 2137 for T-11, the same pattern. It is the lower figure and fits the series.

  - id: tyres
    title: Tyres
    source: {document: desch-flex, at: description of the coupling}
    of: element
    columns: [element,        min_temperature, max_temperature, oil_resistant, fire_resistant, atex_rated]
    rows:
      -      [natural rubber, -50,             50,              no ^a,         no ^a,          no ^a]
      -      [neoprene,       -15,             70,              yes,           yes,            yes]
    footnotes:
      a:
        basis: reading
        reason: The text gives these properties to the neoprene tyre. Its ATEX sentence may mean both tyres; only neoprene is antistatic.

  - id: flange-types
    title: Flange types
    source: {document: desch-flex, at: flange types}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored H7 with a keyway]
      -      [F,   taper_bush, taper bush fitted from the inside]
      -      [H,   taper_bush, taper bush fitted from the outside]

  - id: flanges
    title: Flanges B, F and H
    source: {document: desch-flex, at: flange dimensions}
    remark: The last three columns are d1, l and l1.
    of: hub
    columns: [size,  hub, bush,    min_bore, max_bore, diameter, flange_length, length]
    rows:
      -      [D 40,  B,   -,       12,       30,       -,        33,            22]
      -      [D 40,  F,   1008,    -,        25,       -,        33,            22]
      -      [D 40,  H,   1008,    -,        25,       -,        33,            22]
      -      [D 50,  B,   -,       15,       38,       79,       45,            32]
      -      [D 50,  F,   1210,    -,        32,       79,       38,            25]
      -      [D 50,  H,   1210,    -,        32,       79,       38,            25]
      -      [D 60,  B,   -,       18,       45,       70,       55,            38]
      -      [D 60,  F,   1610,    -,        42,       70,       42,            25]
      -      [D 60,  H,   1610,    -,        42,       70,       42,            25]
      -      [D 70,  B,   -,       22,       50,       80,       47,            35]
      -      [D 70,  F,   2012,    -,        50,       80,       44,            32]
      -      [D 70,  H,   1610,    -,        42,       80,       42,            25]
      -      [D 80,  B,   -,       25,       60,       97,       55,            42]
      -      [D 80,  F,   2517,    -,        60,       95,       58,            45]
      -      [D 80,  H,   2012,    -,        50,       97,       45,            32]
      -      [D 90,  B,   -,       28,       70,       112,      63.5,          49]
      -      [D 90,  F,   2517,    -,        60,       108,      59.5,          45]
      -      [D 90,  H,   2517,    -,        60,       108,      59.5,          45]
      -      [D 100, B,   -,       32,       80,       125,      70.5,          56]
      -      [D 100, F,   3020,    -,        75,       120,      65.5,          51]
      -      [D 100, H,   2517,    -,        60,       113,      59.5,          45]
      -      [D 110, B,   -,       30,       90,       128,      75.5,          63]
      -      [D 110, F,   3020,    -,        75,       134,      63.5,          51]
      -      [D 110, H,   3020,    -,        75,       134,      63.5,          51]
      -      [D 120, B,   -,       38,       100,      143,      84.5,          70]
      -      [D 120, F,   3525,    -,        100,      140,      79.5,          65]
      -      [D 120, H,   3020,    -,        75,       140,      65.5,          51]
      -      [D 140, B,   -,       75,       130,      178,      110.5,         94]
      -      [D 140, F,   3525 ^a, -,        100,      178,      81.5,          65]
      -      [D 140, H,   3525,    -,        100,      178,      81.5,          65]
      -      [D 160, B,   -,       75,       140,      187,      117,           102]
      -      [D 160, F,   4030,    -,        115,      197,      92,            77]
      -      [D 160, H,   4030,    -,        115,      197,      92,            77]
      -      [D 180, B,   -,       75,       150,      200,      137,           114]
      -      [D 180, F,   4535,    -,        125,      205,      112,           89]
      -      [D 180, H,   4535,    -,        125,      205,      112,           89]
      -      [D 200, B,   -,       85,       150,      200,      138,           114]
      -      [D 200, F,   4535,    -,        125,      205,      113,           89]
      -      [D 200, H,   4535,    -,        125,      205,      113,           89]
      -      [D 220, B,   -,       85,       160,      218,      154.5,         127]
      -      [D 220, F,   5040,    -,        125,      223,      129.5,         102]
      -      [D 220, H,   5040,    -,        125,      223,      129.5,         102]
      -      [D 250, B,   -,       85,       190,      254,      161.5,         132]
    footnotes:
      a:
        basis: corrected
        printed: 3225
        document: renold
        reason: There is no bush 3225 in the bush list. The H flange of this size and Renold TY140 take 3525.

  - id: dimensions
    title: Dimensions
    source: {document: desch-flex, at: flange dimensions}
    of: coupling
    columns: [size,  outer_diameter, dimension_d2, dimension_l2, dimension_l3, dimension_s]
    rows:
      -      [D 40,  104,            82,           -,            -,            11]
      -      [D 50,  133,            100,          -,            -,            12.5]
      -      [D 60,  165,            125,          -,            -,            16.5]
      -      [D 70,  187,            144,          50,           13,           11.5]
      -      [D 80,  211,            167,          54,           16,           12.5]
      -      [D 90,  235,            188,          60,           16,           13.5]
      -      [D 100, 254,            216,          62,           16,           13.5]
      -      [D 110, 279,            233,          62,           16,           12.5]
      -      [D 120, 314,            264,          67,           16,           14.5]
      -      [D 140, 359,            311,          73,           17,           16]
      -      [D 160, 402,            345,          78,           19,           15]
      -      [D 180, 470,            398,          94,           19,           23]
      -      [D 200, 508,            429,          103,          19,           24]
      -      [D 220, 562,            474,          118,          20,           27.5]
      -      [D 250, 628,            532,          125,          25,           29.5 ^a]
    footnotes:
      a:
        basis: corrected
        printed: 27.5
        reason: The figure repeats that of D 220. This size's own l and l1, 161.5 and 132 mm, leave 29.5.

  - id: misalignment
    title: Permitted misalignment
    source: {document: desch-flex, at: permitted shaft misalignment}
    of: coupling
    columns: [size,  max_radial, max_axial, angular_gap]
    rows:
      -      [D 40,  1.1,        1.3,       5.7]
      -      [D 50,  1.3,        1.7,       7.0]
      -      [D 60,  1.6,        2.0,       8.7]
      -      [D 70,  1.9,        2.3,       10.0]
      -      [D 80,  2.1,        2.6,       12.0]
      -      [D 90,  2.4,        3.0,       13.0]
      -      [D 100, 2.6,        3.3,       15.0]
      -      [D 110, 2.9,        3.7,       16.0]
      -      [D 120, 3.2,        4.0,       18.0]
      -      [D 140, 3.7,        4.6,       22.0]
      -      [D 160, 4.2,        5.3,       24.0]
      -      [D 180, 4.8,        6.0,       28.0]
      -      [D 200, 5.3,        6.6,       30.0]
      -      [D 220, 5.8,        7.3,       33.0]
      -      [D 250, 6.6,        8.2,       37.0]

  - id: angular-limit
    title: Permitted angle, all sizes
    source: {document: desch-flex, at: permitted shaft misalignment}
    of: coupling
    columns: [max_angular]
    rows:
      -      [4]

  - id: bushes
    title: Stocked taper bush bores
    source: {document: desch-flex, at: taper bush bores}
    by: bush
    of: hub
    columns: [bush, bores,                        shallow_bores]
    rows:
      -      [1008, 10 11 12 14 16 18 19 20 22 24 25, 24 25 ^c]
      -      [1210, 10 11 12 14 16 18 19 20 22 24 25 28 30 32 ^a, none]
      -      [1610, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42, 42 ^c]
      -      [2012, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50, none]
      -      [2517, 16 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55 60, none]
      -      [3020, 25 28 30 32 35 38 40 42 45 48 50 55 60 65 70 75, none]
      -      [3525, 35 38 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100, 100 ^c]
      -      [4030, 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 105 110 115 ^b, 115 ^c]
      -      [4535, 55 60 65 70 75 80 85 90 95 100 105 110 115 120 125, none]
      -      [5040, 70 75 80 85 90 95 100 105 110 115 120 125, none]
    footnotes:
      a:
        basis: corrected
        printed: 10 to 28 only
        document: fenner
        reason: The list stops at 28 though the flange takes 32. Fenner lists 30 and 32 for this bush.
      b:
        basis: corrected
        printed: 105 100 115
        document: fenner
        reason: 100 stands twice. Fenner lists 110 between 105 and 115.
      c:
        basis: reading
        reason: These bores are starred, but the footnote is lost. DESCH HRC uses the star for a shallow keyway.

  - id: traits
    title: What the coupling is like
    source: {document: desch-flex, at: description of the coupling}
    of: element
    columns: [coupling_type, torsionally_stiff, fail_safe, changed_in_place, backlash_free, takes_spacer]
    rows:
      -      [tyre,          no,                no ^a,     yes,              yes,           no ^b]
    footnotes:
      a:
        basis: reading
        reason: Only with the safety claws that can be supplied from D 70.
      b:
        basis: reading
        reason: The catalogue lists every design, and none has a spacer.
