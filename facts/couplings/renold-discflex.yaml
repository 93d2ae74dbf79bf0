format: 1
title: Renold Discflex sizes, elements and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: renold, at: Discflex ratings}
    of: coupling
    columns: [size,   power_per_100, rated_torque, max_speed]
    rows:
      -      [D41 N,  0.75,          72,           2900]
      -      [D52 N,  1.5,           143,          2250]
      -      [D52 S,  2.25,          215,          2250]
      -      [D52 W,  3,             287,          2250]
      -      [D71 N,  3.75,          358,          1650]
      -      [D71 S,  5.25,          501,          1650]
      -      [D71 W,  7.5,           716,          1650]
      -      [D89 N,  9,             860,          1300]
      -      [D89 S,  12,            1146,         1300]
      -      [D89 W,  15,            1433,         1300]
      -      [D108 N, 19,            1791,         1050]
      -      [D108 S, 23,            2149,         1050]
      -      [D108 W, 26,            2507,         1050]
      -      [D127 N, 30,            2865,         900]
      -      [D127 S, 38,            3581,         900]
      -      [D127 W, 45,            4298,         900]

  - id: elements
    title: Elements
    source: {document: renold, at: Discflex temperature range}
    of: element
    columns: [element,           min_temperature, max_temperature]
    rows:
      -      [urethane,          -40,             80]
      -      [reinforced rubber, -40,             90]

  - id: hub-types
    title: Hub types
    source: {document: renold, at: Discflex bores}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored hub]
      -      [F,   taper_bush, taper bush hub F]

  - id: hubs
    title: Hubs
    source: {document: renold, at: Discflex bores}
    of: hub
    columns: [size,   hub, bush, min_bore, max_bore]
    rows:
      -      [D41 N,  B,   -,    12,       32]
      -      [D41 N,  F,   1008, 9,        25]
      -      [D52 N,  B,   -,    19,       42]
      -      [D52 N,  F,   1215, 11,       32]
      -      [D52 S,  B,   -,    19,       42]
      -      [D52 S,  F,   1215, 11,       32]
      -      [D52 W,  B,   -,    19,       42]
      -      [D52 W,  F,   1215, 11,       32]
      -      [D71 N,  B,   -,    28,       60]
      -      [D71 N,  F,   2017, 18,       50]
      -      [D71 S,  B,   -,    28,       60]
      -      [D71 S,  F,   2017, 18,       50]
      -      [D71 W,  B,   -,    28,       60]
      -      [D71 W,  F,   2017, 18,       50]
      -      [D89 N,  B,   -,    32,       75]
      -      [D89 N,  F,   2525, 19,       60]
      -      [D89 S,  B,   -,    32,       75]
      -      [D89 S,  F,   2525, 19,       60]
      -      [D89 W,  B,   -,    32,       75]
      -      [D89 W,  F,   2525, 19,       60]
      -      [D108 N, B,   -,    38,       95]
      -      [D108 N, F,   3030, 35,       75]
      -      [D108 S, B,   -,    38,       95]
      -      [D108 S, F,   3030, 35,       75]
      -      [D108 W, B,   -,    38,       95]
      -      [D108 W, F,   3030, 35,       75]
      -      [D127 N, B,   -,    55,       110]
      -      [D127 N, F,   3535, 35,       90]
      -      [D127 S, B,   -,    55,       110]
      -      [D127 S, F,   3535, 35,       90]
      -      [D127 W, B,   -,    55,       110]
      -      [D127 W, F,   3535, 35,       90]

  - id: misalignment
    title: Permitted misalignment, all sizes
    source: {document: renold, at: Discflex misalignment}
    of: coupling
    columns: [max_radial, max_angular]
    rows:
      -      [0.5,        1]

  - id: traits
    title: What the coupling is like
    source: {document: renold, at: Discflex ratings}
    of: element
    columns: [coupling_type]
    rows:
      -      [pin ^a]
    footnotes:
      a:
        basis: reading
        reason: Its disc is of urethane or rubber and is driven by pins, so it is no steel disc coupling.
