format: 1
title: Rexnord Viva sizes and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: viva-4044, at: "pp. 5, 7"}
    remark: Each spacer size follows its close-coupled size, so that a long gap gets a spacer and not a larger tyre.
    of: coupling
    columns: [size,  design,        rated_torque, max_speed]
    rows:
      -      [V110,  close-coupled, 62,           5400]
      -      [VS110, spacer,        62,           4300]
      -      [V125,  close-coupled, 105,          5400]
      -      [VS125, spacer,        105,          4300]
      -      [V130,  close-coupled, 164,          5100]
      -      [VS130, spacer,        164,          4200]
      -      [V150,  close-coupled, 250,          4800]
      -      [VS150, spacer,        250,          4000]
      -      [V170,  close-coupled, 308,          4800]
      -      [VS170, spacer,        308,          4000]
      -      [V190,  close-coupled, 412,          4600]
      -      [VS190, spacer,        412,          3900]
      -      [V215,  close-coupled, 662,          4300]
      -      [VS215, spacer,        662,          3800]
      -      [V245,  close-coupled, 938,          4100]
      -      [VS245, spacer,        938,          3700]
      -      [V290,  close-coupled, 1412,         3900]
      -      [VS290, spacer,        1412,         3600]
      -      [V365,  close-coupled, 3200,         3600]
      -      [VS365, spacer,        3200,         2600]
      -      [V425,  close-coupled, 5580,         2000]
      -      [VS425, spacer,        5580,         1800]
      -      [V460,  close-coupled, 6270,         2000]
      -      [VS460, spacer,        6270,         1800]

  - id: misalignment
    title: Angle alone and offset alone
    source: {document: viva-4044, at: "pp. 11-16"}
    of: coupling
    columns: [size,  angular_gap, max_radial]
    rows:
      -      [V110,  4.2,         1.6]
      -      [VS110, 4.2,         1.6]
      -      [V125,  4.9,         1.6]
      -      [VS125, 4.9,         1.6]
      -      [V130,  5.5,         1.6]
      -      [VS130, 5.5,         1.6]
      -      [V150,  6.1,         1.6]
      -      [VS150, 6.1,         1.6]
      -      [V170,  6.6,         1.6]
      -      [VS170, 6.6,         1.6]
      -      [V190,  6.1,         2.4]
      -      [VS190, 6.1,         2.4]
      -      [V215,  7.3,         2.4]
      -      [VS215, 7.3,         2.4]
      -      [V245,  8.9,         2.4]
      -      [VS245, 8.9,         2.4]
      -      [V290,  11.2,        2.4]
      -      [VS290, 11.2,        2.4]
      -      [V365,  8.2,         3.2]
      -      [VS365, 8.2,         3.2]
      -      [V425,  9.9,         3.2]
      -      [VS425, 9.9,         3.2]
      -      [V460,  9.4,         3.2]
      -      [VS460, 9.4,         3.2]

  - id: dimensions
    title: Dimensions
    source: {document: viva-4044, at: "pp. 5, 7"}
    of: coupling
    columns: [size,  outer_diameter, hub_length, min_gap, max_gap, shortest_length, inertia, mass]
    rows:
      -      [V110,  110,            38,         9,       55,      97,              0.00123, 1.4]
      -      [VS110, 110,            38,         43,      140,     182,             0.00148, 1.7]
      -      [V125,  120,            38,         9,       55,      98,              0.00202, 1.7]
      -      [VS125, 120,            38,         54,      148,     191,             0.00254, 2.1]
      -      [V130,  129,            41,         7,       55,      97,              0.00310, 2.1]
      -      [VS130, 129,            41,         33,      140,     182,             0.00378, 2.6]
      -      [V150,  150,            51,         9,       60,      111,             0.009,   4.2]
      -      [VS150, 150,            51,         51,      180,     235,             0.01,    5.0]
      -      [V170,  168,            51,         9,       60,      111,             0.00931, 4.3]
      -      [VS170, 168,            51,         51,      180,     235,             0.0113,  5.1]
      -      [V190,  190,            52,         7,       60,      116,             0.0173,  5.5]
      -      [VS190, 190,            52,         48,      180,     235,             0.0213,  6.6]
      -      [V215,  213,            64,         11,      64,      134,             0.0303,  9.6]
      -      [VS215, 213,            64,         50,      180,     251,             0.0439,  11.1]
      -      [V245,  245,            65,         7,       73,      137,             0.076,   14.4]
      -      [VS245, 245,            65,         40,      195,     259,             0.0947,  16.8]
      -      [V290,  290,            73,         8,       94,      153,             0.192,   24.9]
      -      [VS290, 290,            73,         80,      257,     315,             0.238,   28.7]
      -      [V365,  365,            90,         20,      131,     200,             0.373,   42.0]
      -      [VS365, 365,            90,         67,      250,     319,             0.493,   52.0]
      -      [V425,  425,            114,        19,      133,     247,             1.180,   85.0]
      -      [VS425, 425,            114,        54,      250,     319,             1.340,   97.0]
      -      [V460,  460,            124,        19,      132,     267,             1.720,   93.0]
      -      [VS460, 460,            124,        67,      250,     319,             1.98,    110.0]

  - id: elements
    title: Elements
    source: {document: viva-4044, at: p. 11}
    of: element
    columns: [element,  max_temperature, coupling_type, changed_in_place, takes_spacer]
    rows:
      -      [standard, 93,              tyre,          yes ^a,           yes]
    footnotes:
      a:
        basis: reading
        reason: The tyre is split, so its halves come off sideways.

  - id: hub-types
    title: Hub types
    source: {document: viva-4044, at: "pp. 5, 7"}
    of: hub
    columns: [hub,      kind,  description]
    rows:
      -      [straight, bored, straight-bore hub]

  - id: hubs
    title: Hubs
    source: {document: viva-4044, at: "pp. 5, 7"}
    of: hub
    columns: [size,  hub,      min_bore, max_bore, length]
    rows:
      -      [V110,  straight, 10,       38,       38]
      -      [VS110, straight, 10,       38,       38]
      -      [V125,  straight, 10,       48,       38]
      -      [VS125, straight, 10,       48,       38]
      -      [V130,  straight, 11,       55,       41]
      -      [VS130, straight, 11,       55,       41]
      -      [V150,  straight, 10,       65,       51]
      -      [VS150, straight, 10,       65,       51]
      -      [V170,  straight, 11,       65,       51]
      -      [VS170, straight, 11,       65,       51]
      -      [V190,  straight, 19,       75,       52]
      -      [VS190, straight, 19,       75,       52]
      -      [V215,  straight, 19,       80,       64]
      -      [VS215, straight, 19,       80,       64]
      -      [V245,  straight, 19,       95,       65]
      -      [VS245, straight, 19,       95,       65]
      -      [V290,  straight, 27,       110,      73]
      -      [VS290, straight, 27,       110,      73]
      -      [V365,  straight, 35,       127,      90]
      -      [VS365, straight, 35,       127,      90]
      -      [V425,  straight, 35,       155,      114]
      -      [VS425, straight, 35,       155,      114]
      -      [V460,  straight, 48,       165,      124]
      -      [VS460, straight, 48,       165,      124]
