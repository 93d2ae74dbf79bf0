format: 1
title: Renold Tyreflex sizes, elements and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: renold, at: Tyreflex ratings}
    of: coupling
    columns: [size,  power_per_100, rated_torque, max_speed, max_radial, max_angular, max_axial, printed_stiffness]
    rows:
      -      [TY40,  0.26,          25,           4500,      1.1,        4,           1.3,       6]
      -      [TY50,  0.69,          66,           4500,      1.3,        4,           1.7,       12.5]
      -      [TY60,  1.33,          127,          4000,      1.6,        4,           2.0,       32]
      -      [TY70,  2.62,          250,          3600,      1.9,        4,           2.3,       60]
      -      [TY80,  3.93,          375,          3100,      2.1,        4,           2.6,       63]
      -      [TY90,  5.24,          500,          3000,      2.4,        4,           3.0,       91]
      -      [TY100, 7.07,          675,          2600,      2.6,        4,           3.3,       126]
      -      [TY110, 9.2,           875,          2300,      2.9,        4,           3.7,       178]
      -      [TY120, 13.9,          1300,         2050,      3.2,        4,           4.0,       296]
      -      [TY140, 24.3,          2320,         1800,      3.7,        4,           4.6,       470]
      -      [TY160, 39.4,          3770,         1600,      4.2,        4,           5.3,       776]
      -      [TY180, 65.8,          6270,         1500,      4.8,        4,           6.0,       1370]

  - id: elements
    title: Elements
    source: {document: renold, at: Tyreflex temperature range}
    of: element
    columns: [element,        min_temperature, max_temperature]
    rows:
      -      [natural rubber, -50,             50]
      -      [chloroprene,    -15,             70]

  - id: hub-types
    title: Hub types
    source: {document: renold, at: Tyreflex bores}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored hub]
      -      [F,   taper_bush, taper bush hub F]
      -      [H,   taper_bush, taper bush hub H]

  - id: hubs
    title: Hubs
    source: {document: renold, at: Tyreflex bores}
    of: hub
    columns: [size,  hub, bush, min_bore, max_bore]
    rows:
      -      [TY40,  B,   -,    12,       30]
      -      [TY40,  F,   1008, 9,        25]
      -      [TY40,  H,   1008, 9,        25]
      -      [TY50,  B,   -,    15,       38]
      -      [TY50,  F,   1210, 11,       32]
      -      [TY50,  H,   1210, 11,       32]
      -      [TY60,  B,   -,    18,       45]
      -      [TY60,  F,   1610, 14,       42]
      -      [TY60,  H,   1610, 14,       42]
      -      [TY70,  B,   -,    22,       50]
      -      [TY70,  F,   2012, 14,       50]
      -      [TY70,  H,   1610, 14,       42]
      -      [TY80,  B,   -,    25,       60]
      -      [TY80,  F,   2517, 16,       60]
      -      [TY80,  H,   2012, 14,       50]
      -      [TY90,  B,   -,    28,       70]
      -      [TY90,  F,   2517, 16,       60]
      -      [TY90,  H,   2517, 16,       60]
      -      [TY100, B,   -,    32,       80]
      -      [TY100, F,   3020, 25,       75]
      -      [TY100, H,   2517, 16,       60]
      -      [TY110, B,   -,    30,       95]
      -      [TY110, F,   3020, 25,       75]
      -      [TY110, H,   3020, 25,       75]
      -      [TY120, B,   -,    38,       110]
      -      [TY120, F,   3525, 35,       100]
      -      [TY120, H,   3020, 25,       75]
      -      [TY140, B,   -,    75,       130]
      -      [TY140, F,   3525, 35,       100]
      -      [TY140, H,   3525, 35,       100]
      -      [TY160, B,   -,    85,       140]
      -      [TY160, F,   4030, 40,       100]
      -      [TY160, H,   4030, 40,       100]
      -      [TY180, B,   -,    85,       150]
      -      [TY180, F,   4535, 55,       125]
      -      [TY180, H,   4535, 55,       125]

  - id: traits
    title: What the coupling is like
    source: {document: renold, at: Tyreflex ratings}
    of: element
    columns: [coupling_type]
    rows:
      -      [tyre]
