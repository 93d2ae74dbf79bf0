format: 1
title: Renold Spiderflex sizes, elements and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: renold, at: Spiderflex ratings}
    of: coupling
    columns: [size,   power_per_100, rated_torque, max_speed, max_radial, max_angular, max_axial]
    rows:
      -      [RSC70,  0.33,          32,           7700,      0.3,        0.5,         0.2]
      -      [RSC90,  0.84,          80,           6300,      0.3,        0.5,         0.5]
      -      [RSC110, 1.68,          160,          5000,      0.3,        1,           0.6]
      -      [RSC130, 3.30,          315,          4100,      0.4,        1,           0.8]
      -      [RSC150, 6.28,          600,          3600,      0.4,        1.5,         0.9]
      -      [RSC180, 9.95,          950,          3000,      0.4,        1.5,         1.1]
      -      [RSC230, 21,            2000,         2600,      0.5,        2,           1.3]
      -      [RSC280, 33,            3150,         2200,      0.5,        2.5,         1.7]

  - id: elements
    title: Elements
    source: {document: renold, at: Spiderflex temperature range}
    of: element
    columns: [element,  min_temperature, max_temperature]
    rows:
      -      [standard, -30,             100]

  - id: hub-types
    title: Hub types
    source: {document: renold, at: Spiderflex bores}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored hub]
      -      [F,   taper_bush, taper bush hub F]
      -      [H,   taper_bush, taper bush hub H]

  - id: hubs
    title: Hubs
    source: {document: renold, at: Spiderflex bores}
    of: hub
    columns: [size,   hub, bush, min_bore, max_bore]
    rows:
      -      [RSC70,  B,   -,    0,        32]
      -      [RSC70,  F,   1008, 9,        25]
      -      [RSC70,  H,   1008, 9,        25]
      -      [RSC90,  B,   -,    0,        42]
      -      [RSC90,  F,   1108, 9,        28]
      -      [RSC90,  H,   1108, 9,        28]
      -      [RSC110, B,   -,    0,        55]
      -      [RSC110, F,   1610, 14,       42]
      -      [RSC110, H,   1610, 14,       42]
      -      [RSC130, B,   -,    0,        60]
      -      [RSC130, F,   1610, 14,       42]
      -      [RSC130, H,   1610, 14,       42]
      -      [RSC150, B,   -,    0,        70]
      -      [RSC150, F,   2012, 14,       50]
      -      [RSC150, H,   2012, 14,       50]
      -      [RSC180, B,   -,    0,        80]
      -      [RSC180, F,   2517, 16,       60]
      -      [RSC180, H,   2517, 16,       60]
      -      [RSC230, B,   -,    48,       100]
      -      [RSC230, F,   3020, 25,       75]
      -      [RSC230, H,   3020, 25,       75]
      -      [RSC280, B,   -,    60,       115]
      -      [RSC280, F,   3525, 35,       90]
      -      [RSC280, H,   3525, 35,       90]

  - id: traits
    title: What the coupling is like
    source: {document: renold, at: Spiderflex ratings}
    of: element
    columns: [coupling_type]
    rows:
      -      [jaw]
