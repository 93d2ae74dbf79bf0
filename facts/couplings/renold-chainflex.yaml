format: 1
title: Renold Chainflex sizes and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: renold, at: p. 35}
    remark: The figures hold with the cover fitted.
    of: coupling
    columns: [size, power_per_100, rated_torque, max_speed, max_radial, max_axial, max_angular]
    rows:
      -      [C28,  0.55,          52.5,         3500,      0.25,       0.7,       1]
      -      [C33,  1,             95.5,         3000,      0.25,       1.0,       1]
      -      [C43,  2.25,          215,          2250,      0.25,       1.3,       1]
      -      [C63,  7.5,           716,          1500,      0.30,       2.0,       1]
      -      [C81,  17.5,          1671,         1200,      0.38,       2.5,       1]
      -      [C101, 33.5,          3200,         960,       0.38,       3.3,       1]
      -      [C122, 60,            5730,         750,       0.50,       3.8,       1]
      -      [C140, 90,            8595,         700,       0.50,       4.6,       1]

  - id: dimensions
    title: Dimensions
    source: {document: renold, at: p. 35}
    basis: reading
    reason: The drawing is lost in the text copy, so what each dimension letter means is our reading. The length is two hubs and the gap.
    of: coupling
    columns: [size, outer_diameter, hub_diameter, gap,  overall_length, mass]
    rows:
      -      [C28,  72,             42,           3,    45,             0.5]
      -      [C33,  83,             50,           5.1,  55.1,           1.0]
      -      [C43,  108,            59,           6.9,  70.9,           2.1]
      -      [C63,  159,            91,           8.9,  110.9,          7.1]
      -      [C81,  206,            117,          16.2, 142.2,          16]
      -      [C101, 258,            144,          18.8, 170.8,          30]
      -      [C122, 311,            182,          25.1, 227.1,          61]
      -      [C140, 357,            195,          31.2, 259.2,          85]

  - id: elements
    title: Elements
    source: {document: renold, at: p. 35}
    of: element
    columns: [element,      coupling_type, takes_spacer]
    rows:
      -      [duplex chain, chain,         no ^a]
    footnotes:
      a:
        basis: reading
        reason: No spacer design is among the sizes on file.

  - id: hub-types
    title: Hub types
    source: {document: renold, at: p. 35}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored hub]
      -      [F,   taper_bush, taper bush hub F]
      -      [H,   taper_bush, taper bush hub H]

  - id: hubs
    title: Hubs
    source: {document: renold, at: p. 35}
    of: hub
    columns: [size, hub, bush, min_bore, max_bore, length]
    rows:
      -      [C28,  B,   -,    12,       25,       21]
      -      [C33,  B,   -,    12,       30,       25]
      -      [C43,  B,   -,    14,       40,       32]
      -      [C43,  F,   1008, 9,        25 ^a,    -]
      -      [C43,  H,   1008, 9,        25 ^a,    -]
      -      [C63,  B,   -,    19,       60,       51]
      -      [C63,  F,   1615, 14,       42,       -]
      -      [C63,  H,   1615, 14,       42,       -]
      -      [C81,  B,   -,    24,       80,       63]
      -      [C81,  F,   2525, 19,       60,       -]
      -      [C81,  H,   2525, 19,       60,       -]
      -      [C101, B,   -,    32,       100,      76]
      -      [C122, B,   -,    50,       130,      101]
      -      [C140, B,   -,    55,       140,      114]
    footnotes:
      a:
        basis: corrected
        printed: 28
        reason: Renold's other tables stop bush 1008 at 25 mm.
