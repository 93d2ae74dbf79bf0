format: 1
title: Lovejoy jaw coupling hubs
catalogue:
  - id: hub-types
    title: Hub types
    source: {document: lovejoy-jw, at: "JW-25"}
    of: hub
    columns: [hub,   kind,  description]
    rows:
      -      [bored, bored, hub with a finished bore]

  - id: hubs
    title: Bores
    source: {document: lovejoy-jw, at: "JW-10 chart 3; JW-25 to JW-28"}
    of: hub
    columns: [size,   hub,   min_bore, max_bore, min_bore_inch, max_bore_inch, length]
    rows:
      -      [L035,   bored, 3,        9,        0.125,         0.375,         0.27 in]
      -      [L050,   bored, 6,        16,       0.250,         0.625,         0.62 in]
      -      [AL050,  bored, 6,        16,       0.250,         0.625,         0.62 in]
      -      [L070,   bored, 6,        19,       0.250,         0.750,         0.75 in]
      -      [AL070,  bored, 6,        19,       0.250,         0.750,         0.75 in]
      -      [L075,   bored, 6,        22,       0.250,         0.875,         0.82 in]
      -      [AL075,  bored, 6,        22,       0.250,         0.875,         0.81 in]
      -      [L090,   bored, 6,        25,       0.250,         1.000,         0.82 in]
      -      [AL090,  bored, 13,       22,       0.250 ^f,      0.875 ^g,      0.91 in]
      -      [L095,   bored, 12,       28 ^b,    0.4375 ^a,     1.125,         1.00 in]
      -      [AL095,  bored, 13,       28 ^b,    0.500,         1.125,         1.00 in]
      -      [L099,   bored, 12,       30,       0.4375 ^a,     1.188,         1.06 in]
      -      [AL099,  bored, 13,       30,       0.500,         1.188,         1.03 in]
      -      [L100,   bored, 12,       35,       0.4375 ^a,     1.375,         1.38 in]
      -      [AL100,  bored, 13,       35,       0.500,         1.375,         1.37 in]
      -      [L110,   bored, 16,       42,       0.625,         1.625,         1.68 in]
      -      [AL110,  bored, 16,       41 ^d,    0.625,         1.625,         1.69 in]
      -      [L150,   bored, 16,       48,       0.625,         1.875,         1.75 in]
      -      [AL150,  bored, 16,       48,       0.625,         1.875,         1.75 in]
      -      [L190,   bored, 19,       55,       0.750,         2.125,         1.94 in]
      -      [L225,   bored, 19,       65 ^c,    0.750,         2.625,         2.18 in]
      -      [C226,   bored, 22,       64,       0.875,         2.500,         2.75 in]
      -      [L276,   bored, 22,       73,       0.875,         2.875,         3.12 in]
      -      [C276,   bored, 22,       73,       0.875,         2.875,         3.12 in]
      -      [C280,   bored, 32,       76,       1.250,         3.000,         3.12 in]
      -      [C285,   bored, 32,       102,      1.250,         4.000,         3.75 in]
      -      [C295,   bored, 38,       89,       1.500,         3.500,         3.75 in]
      -      [C2955,  bored, 44,       102,      1.750,         4.000,         4.25 in]
      -      [RRS090, bored, 0.250 in, 25,       0.250,         1.000,         -]
      -      [RRS095, bored, 0.437 in, 28,       0.4375 ^a,     1.125,         -]
      -      [RRS099, bored, 0.437 in, 30,       0.4375 ^a,     1.1875 ^a,     -]
      -      [RRS100, bored, 0.437 in, 35,       0.4375 ^a,     1.375,         -]
      -      [RRS110, bored, 0.625 in, 41 ^d,    0.625,         1.625,         -]
      -      [RRS150, bored, 0.625 in, 48,       0.625,         1.875,         -]
      -      [RRS190, bored, 0.750 in, 54 ^e,    0.750,         2.125,         -]
    footnotes:
      a:
        basis: reading
        reason: The three printed decimals stand for a sixteenth of an inch.
      b:
        basis: reading
        reason: The pages give 28, 29 and 32 mm. The smallest is taken.
      c:
        basis: reading
        reason: The pages give 65 and 67 mm. The smaller is taken.
      d:
        basis: reading
        reason: The pages give 41 and 42 mm. The smaller is taken.
      e:
        basis: reading
        reason: The pages give 54 and 55 mm. The smaller is taken.
      f:
        basis: reading
        reason: The smallest bore reads 0.250 in but 13 mm, so one is a misprint. Each is kept for shafts in its own unit.
      g:
        basis: reading
        reason: It is 1.000 in on JW-10 and 0.875 in on JW-26. The smaller is taken.

acknowledged:
  - code: broken-series
    about: "hubs: hub.max_bore 102 for C285 bored"
    reason: As printed on JW-10 and in the installation guide. C295 has the smaller bore.
  - code: broken-series
    about: "hubs: hub.max_bore_inch 4 for C285 bored"
    reason: As printed on JW-10 and in the installation guide. C295 has the smaller bore.
