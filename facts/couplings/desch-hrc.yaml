format: 1
title: DESCH HRC sizes, flanges and bushes
catalogue:
  - id: technical-data
    title: Technical data
    source: {document: desch-hrc, at: technical data}
    remark: Torques are for a keyed seat. Mass and inertia are for a medium bore. Axial limits are printed as plus only. Hubs are EN-GJL-250, balanced to G 16.
    of: coupling
    columns: [size, max_speed, rated_torque, max_torque, stiffness_per_degree, inertia, mass, max_radial, max_axial, max_angular]
    rows:
      -      [70,   8100,      31,           72,         -,                    0.00085, 1.00, 0.3,        0.2,       1]
      -      [90,   6500,      80,           180,        -,                    0.00115, 1.17, 0.3,        0.5,       1]
      -      [110,  5200,      160,          360,        65,                   0.00400, 5.00, 0.3,        0.6,       1]
      -      [130,  4100,      315,          720,        130,                  0.00780, 5.46, 0.4,        0.8,       1]
      -      [150,  3600,      600,          1500,       175,                  0.01810, 7.11, 0.4,        0.9,       1]
      -      [180,  3000,      950,          2350,       229,                  0.04340, 16.6, 0.4,        1.1,       1]
      -      [230,  2600,      2000,         5000,       587,                  0.12068, 26.0, 0.5,        1.3,       1]
      -      [280,  2200,      3150,         7200,       1025,                 0.44653, 50.0, 0.5,        1.7,       1]

  - id: spiders
    title: Spider
    source: {document: desch-hrc, at: description of the coupling}
    of: element
    columns: [element,  min_temperature, max_temperature, oil_resistant]
    rows:
      -      [standard, -20,             80,              yes]

  - id: flange-types
    title: Flange types
    source: {document: desch-hrc, at: "flanges B, F, H"}
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [B,   bored,      bored H7 with a keyway]
      -      [F,   taper_bush, taper bush flange F]
      -      [H,   taper_bush, taper bush flange H]

  - id: flanges
    title: Flanges B, F and H
    source: {document: desch-hrc, at: "flanges B, F, H"}
    remark: Length is l1. Overall length is for two flanges of this type.
    of: hub
    columns: [size, hub, bush, min_bore, max_bore, length, dimension_l2, overall_length]
    rows:
      -      [70,   B,   -,    8,        32,       23.5,   20,           65]
      -      [70,   F,   1008, 10,       25,       23.5,   20,           65]
      -      [70,   H,   1008, 10,       25,       23.5,   20,           65]
      -      [90,   B,   -,    10,       42,       30.5,   26,           82.5]
      -      [90,   F,   1108, 10,       25,       23.5,   19.5,         69.5]
      -      [90,   H,   1108, 10,       25,       23.5,   19.5,         69.5]
      -      [110,  B,   -,    10,       55,       45.5,   37,           119]
      -      [110,  F,   1610, 14,       40,       26.5,   18.5,         82]
      -      [110,  H,   1610, 14,       40,       26.5,   18.5,         82]
      -      [130,  B,   -,    15,       60,       47.5,   39,           147]
      -      [130,  F,   1610, 14,       40,       26.5,   18.0,         89]
      -      [130,  H,   1610, 14,       40,       26.5,   18.0,         89]
      -      [150,  B,   -,    20,       70,       56.5,   46,           160]
      -      [150,  F,   2012, 14,       50,       33.5,   23.5,         107]
      -      [150,  H,   2012, 14,       50,       33.5,   23.5,         107]
      -      [180,  B,   -,    25,       80,       70.5,   58,           189]
      -      [180,  F,   2517, 16,       60,       46.5,   34.5,         142]
      -      [180,  H,   2517, 16,       60,       46.5,   34.5,         142]
      -      [230,  B,   -,    25,       100,      90.5,   77,           239.5]
      -      [230,  F,   3020, 25,       75,       52.5,   39.5,         164.5]
      -      [230,  H,   3020, 25,       75,       52.5,   39.5,         164.5]
      -      [280,  B,   -,    30,       115,      105.5,  90,           285.5]
      -      [280,  F,   3525, 35,       100,      66.5,   51.0,         207.5]
      -      [280,  H,   3525, 35,       100,      66.5,   51.0,         207.5]

  - id: dimensions
    title: Dimensions
    source: {document: desch-hrc, at: "flanges B, F, H"}
    of: coupling
    columns: [size, outer_diameter, hub_diameter, mixed_length]
    rows:
      -      [70,   69,             60,           65]
      -      [90,   85,             70,           76]
      -      [110,  112,            100,          100.5]
      -      [130,  130,            105,          118]
      -      [150,  150,            115,          133.5]
      -      [180,  180,            125,          165.5]
      -      [230,  225,            155,          202]
      -      [280,  275,            206,          246.5]

  - id: bushes
    title: Stocked taper bush bores
    source: {document: desch-hrc, at: taper bushes}
    by: bush
    of: hub
    columns: [bush, bores,                        shallow_bores]
    rows:
      -      [1008, 10 11 12 14 16 18 19 20 22 24 25, none]
      -      [1108, 10 11 12 14 16 18 19 20 22 24 25 28, 28]
      -      [1610, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42, 42]
      -      [1615, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42, 42]
      -      [2012, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50, none]
      -      [2517, 16 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55 60, none]
      -      [3020, 25 28 30 32 35 38 40 42 45 48 50 55 60 65 70 75, none]
      -      [3525, 35 38 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100, none]

  - id: traits
    title: What the coupling is like
    source: {document: desch-hrc, at: description of the coupling}
    of: element
    columns: [coupling_type, torsionally_stiff, fail_safe, changed_in_place, takes_spacer]
    rows:
      -      [jaw,           no,                yes,       no,               no ^a]
    footnotes:
      a:
        basis: reading
        reason: The catalogue lists every design, and none has a spacer.
