format: 1
title: Rathi RSK sizes and hubs
catalogue:
  - id: ratings
    title: Ratings
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    of: coupling
    columns: [size, power_at_1000, rated_torque, max_torque, max_speed]
    rows:
      -      [13,   13,            124,          310,        25500]
      -      [33,   33,            315,          790,        20000]
      -      [75,   75,            716,          1790,       16500]
      -      [135,  135,           1289,         3220,       14400]
      -      [230,  230,           2196,         5490,       12000]
      -      [350,  350,           3342,         8360,       10500]
      -      [500,  500,           4775,         11940,      9500]
      -      [740,  740,           7066,         17670,      8000]
      -      [930,  930,           8881,         22200,      7000]
      -      [1400, 1400,          13369,        33400,      6000]

  - id: dimensions
    title: Dimensions
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    remark: The mass is the sum of those printed for the shortest transmission unit and for two hubs I with no bore.
    of: coupling
    columns: [size, design, outer_diameter, min_gap, stock_gaps,  rsk_hub_length, mass]
    rows:
      -      [13,   spacer, 86,             75,      100 140 180, 40,             3.5]
      -      [33,   spacer, 105,            90,      100 140 180, 45,             5.8]
      -      [75,   spacer, 130,            107,     140 180 250, 55,             12.8]
      -      [135,  spacer, 152,            127,     140 180 250, 62,             21.1]
      -      [230,  spacer, 179,            133,     140 180 250, 70,             32.0]
      -      [350,  spacer, 197,            139,     180 250,     90,             51.5]
      -      [500,  spacer, 222,            141,     180 250,     95,             67.6]
      -      [740,  spacer, 247,            143,     180 250,     107,            94.2]
      -      [930,  spacer, 272,            155,     180 250,     115,            120.0]
      -      [1400, spacer, 297,            175,     180 250,     130,            158.2]

  - id: misalignment
    title: Misalignment
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    remark: The radial limit is for the shortest spacer.
    of: coupling
    columns: [size, max_axial, max_radial, max_angular]
    rows:
      -      [13,   1.00 ^b,   0.30,       0.5 ^a]
      -      [33,   1.25,      0.36,       0.5 ^a]
      -      [75,   1.50,      0.45,       0.5 ^a]
      -      [135,  2.00,      0.55,       0.5 ^a]
      -      [230,  2.50,      0.60,       0.5 ^a]
      -      [350,  2.75,      0.64,       0.5 ^a]
      -      [500,  3.25,      0.65,       0.5 ^a]
      -      [740,  3.75,      0.68,       0.5 ^a]
      -      [930,  4.25,      0.72,       0.5 ^a]
      -      [1400, 5.00,      0.83,       0.5 ^a]
    footnotes:
      b:
        basis: reading
        reason: The column of axial thrust beside this one is headed kN, surely for N. It is left out.
      a:
        basis: reading
        reason: >-
          Rathi allows 0.5° at each end of the spacer. One disc pack may have to take the whole angle between the
          shafts.

  - id: traits
    title: What the coupling is like
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    remark: The spacer drops out with both disc packs.
    of: element
    columns: [element,     coupling_type, changed_in_place, takes_spacer]
    rows:
      -      [steel discs, disc,          yes,              yes]

  - id: hub-types
    title: Hub types
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    of: hub
    columns: [hub, kind,  description]
    rows:
      -      [I,   bored, standard hub]
      -      [II,  bored, large hub]

  - id: hubs
    title: Hubs
    source: {document: rathi-rsk, at: "pp. 2 to 4"}
    of: hub
    columns: [size, hub, max_bore, length]
    rows:
      -      [13,   I,   36,       40]
      -      [13,   II,  51,       40]
      -      [33,   I,   46,       45]
      -      [33,   II,  70,       45]
      -      [75,   I,   65,       55]
      -      [75,   II,  90,       55]
      -      [135,  I,   80,       62]
      -      [135,  II,  102,      62]
      -      [230,  I,   90,       70]
      -      [230,  II,  121,      70]
      -      [350,  I,   115,      90]
      -      [500,  I,   127,      95]
      -      [740,  I,   140,      107]
      -      [930,  I,   155,      115]
      -      [1400, I,   172,      130]
