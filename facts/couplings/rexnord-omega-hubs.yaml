format: 1
title: Rexnord Omega hubs
catalogue:
  - id: hub-types
    title: Hub types
    source: {document: omega-4000, at: p. 13}
    of: hub
    columns: [hub,        kind,       description]
    rows:
      -      [straight,   bored,      straight-bore hub]
      -      [Taper-Lock, taper_bush, hub with Taper-Lock bush]
      -      [QD,         taper_bush, hub with QD bush]

  - id: metric-bores
    title: Metric bores
    source: {document: omega-metric, at: table of sizes}
    of: hub
    columns: [size,   hub,      min_bore, max_bore]
    rows:
      -      [E2,     straight, 13,       28]
      -      [ES2-R,  straight, 13 ^a,    28 ^a]
      -      [E3,     straight, 13,       34]
      -      [ES3-R,  straight, 13 ^a,    34 ^a]
      -      [E4,     straight, 13,       42]
      -      [ES4-R,  straight, 13 ^a,    42 ^a]
      -      [E5,     straight, 13,       48]
      -      [ES5-R,  straight, 13 ^a,    48 ^a]
      -      [E10,    straight, 13,       55]
      -      [ES10-R, straight, 13 ^a,    55 ^a]
      -      [E20,    straight, 19,       60]
      -      [ES20,   straight, 19 ^a,    60 ^a]
      -      [ES20-R, straight, 19 ^a,    60 ^a]
      -      [E30,    straight, 19,       75]
      -      [ES30,   straight, 19 ^a,    75 ^a]
      -      [ES30-R, straight, 19 ^a,    75 ^a]
      -      [E40,    straight, 19,       85]
      -      [ES40,   straight, 19 ^a,    85 ^a]
      -      [ES40-R, straight, 19 ^a,    85 ^a]
      -      [E50,    straight, 26,       90]
      -      [ES50,   straight, 26 ^a,    90 ^a]
      -      [ES50-R, straight, 26 ^a,    90 ^a]
      -      [E60,    straight, 26,       105]
      -      [ES60,   straight, 26 ^a,    105 ^a]
      -      [ES60-R, straight, 26 ^a,    105 ^a]
      -      [E70,    straight, 32,       120]
      -      [ES70,   straight, 32 ^a,    120 ^a]
      -      [ES70-R, straight, 32 ^a,    120 ^a]
      -      [E80,    straight, 32,       155]
      -      [ES80,   straight, 32 ^a,    155 ^a]
      -      [ES80-R, straight, 32 ^a,    155 ^a]
      -      [E100,   straight, 42,       171]
      -      [E120,   straight, 48,       190]
      -      [E140,   straight, 48,       229]
    footnotes:
      a:
        basis: reading
        reason: The sheet has no spacer sizes. In the inch catalogue they have the hubs of the standard sizes.

  - id: inch-bores
    title: Inch bores
    source: {document: omega-4000, at: "pp. 4, 6, 13"}
    of: coupling
    columns: [size,   smallest_inch_bore, square_key_bore, shallow_key_bore]
    rows:
      -      [E2,     0.375 in ^b,        1.13 in,         1.1875 in]
      -      [ES2-R,  0.375 in ^b,        1.13 in,         1.1875 in]
      -      [E3,     0.375 in,           1.38 in,         1.375 in]
      -      [ES3-R,  0.375 in,           1.38 in,         1.375 in]
      -      [E4,     0.375 in,           1.63 in,         1.75 in]
      -      [ES4-R,  0.375 in,           1.63 in,         1.75 in]
      -      [E5,     0.375 in,           1.88 in,         1.9375 in]
      -      [ES5-R,  0.375 in,           1.88 in,         1.9375 in]
      -      [E10,    0.375 in,           2.13 in,         2.25 in]
      -      [ES10-R, 0.375 in,           2.13 in,         2.25 in]
      -      [E20,    0.75 in,            2.38 in,         2.75 in]
      -      [ES20,   0.75 in,            2.38 in,         2.75 in]
      -      [ES20-R, 0.75 in,            2.38 in,         2.75 in]
      -      [E30,    0.75 in,            2.88 in,         3.25 in]
      -      [ES30,   0.75 in,            2.88 in,         3.25 in]
      -      [ES30-R, 0.75 in,            2.88 in,         3.25 in]
      -      [E40,    0.75 in,            3.38 in,         3.75 in]
      -      [ES40,   0.75 in,            3.38 in,         3.75 in]
      -      [ES40-R, 0.75 in,            3.38 in,         3.75 in]
      -      [E50,    1.125 in,           3.63 in,         4 in]
      -      [ES50,   1.125 in,           3.63 in,         4 in]
      -      [ES50-R, 1.125 in,           3.63 in,         4 in]
      -      [E60,    1.125 in,           4.00 in,         4.5 in]
      -      [ES60,   1.125 in,           4.00 in,         4.5 in]
      -      [ES60-R, 1.125 in,           4.00 in,         4.5 in]
      -      [E70,    1.375 in,           4.50 in,         4.875 in]
      -      [ES70,   1.375 in,           4.50 in,         4.875 in]
      -      [ES70-R, 1.375 in,           4.50 in,         4.875 in]
      -      [E80,    1.875 in,           6.00 in,         6.75 in]
      -      [ES80,   1.875 in,           6.00 in,         6.75 in]
      -      [ES80-R, 1.875 in,           6.00 in,         6.75 in]
      -      [E100,   1.875 in,           6.75 in,         7.25 in]
      -      [E120,   1.875 in,           7.50 in,         8.25 in]
      -      [E140,   1.875 in,           229 mm ^a,       9.25 in]
    footnotes:
      a:
        basis: corrected
        printed: 11.00 in
        reason: Page 13 allows only 9 1/4 in even with a shallow key, and the metric sheet has 229 mm.
        document: omega-metric
      b:
        basis: reading
        reason: No smallest bore is printed for size 2, so it is offered down to that of the next four sizes.

  - id: bushes
    title: Bushes
    source: {document: omega-4000, at: p. 13}
    of: hub
    columns: [size,   hub,        bush, min_bore,  max_bore]
    rows:
      -      [E3,     Taper-Lock, 1008, 0.5 in,    1 in]
      -      [ES3-R,  Taper-Lock, 1008, 0.5 in,    1 in]
      -      [E4,     Taper-Lock, 1008, 0.5 in,    1 in]
      -      [E4,     QD,         JA,   0.375 in,  1.25 in]
      -      [ES4-R,  Taper-Lock, 1008, 0.5 in,    1 in]
      -      [ES4-R,  QD,         JA,   0.375 in,  1.25 in]
      -      [E5,     Taper-Lock, 1108, 0.5 in,    1 in]
      -      [E5,     QD,         SH,   0.5 in,    1.6875 in]
      -      [ES5-R,  Taper-Lock, 1108, 0.5 in,    1 in]
      -      [ES5-R,  QD,         SH,   0.5 in,    1.6875 in]
      -      [E10,    Taper-Lock, 1310, 0.5 in,    1.375 in]
      -      [E10,    QD,         SDS,  0.5 in,    2 in]
      -      [ES10-R, Taper-Lock, 1310, 0.5 in,    1.375 in]
      -      [ES10-R, QD,         SDS,  0.5 in,    2 in]
      -      [E20,    Taper-Lock, 1610, 0.5 in,    1.625 in]
      -      [E20,    QD,         SK,   0.5 in,    2.5 in]
      -      [ES20,   Taper-Lock, 1610, 0.5 in,    1.625 in]
      -      [ES20,   QD,         SK,   0.5 in,    2.5 in]
      -      [ES20-R, Taper-Lock, 1610, 0.5 in,    1.625 in]
      -      [ES20-R, QD,         SK,   0.5 in,    2.5 in]
      -      [E30,    Taper-Lock, 2012, 0.5 in,    2 in]
      -      [E30,    QD,         SF,   0.5 in,    2.8125 in]
      -      [ES30,   Taper-Lock, 2012, 0.5 in,    2 in]
      -      [ES30,   QD,         SF,   0.5 in,    2.8125 in]
      -      [ES30-R, Taper-Lock, 2012, 0.5 in,    2 in]
      -      [ES30-R, QD,         SF,   0.5 in,    2.8125 in]
      -      [E40,    Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [E40,    QD,         E,    0.875 in,  3.5 in]
      -      [ES40,   Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [ES40,   QD,         E,    0.875 in,  3.5 in]
      -      [ES40-R, Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [ES40-R, QD,         E,    0.875 in,  3.5 in]
      -      [E50,    Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [E50,    QD,         E,    0.875 in,  3.5 in]
      -      [ES50,   Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [ES50,   QD,         E,    0.875 in,  3.5 in]
      -      [ES50-R, Taper-Lock, 2517, 0.5 in,    2.5 in]
      -      [ES50-R, QD,         E,    0.875 in,  3.5 in]
      -      [E60,    Taper-Lock, 3020, 0.9375 in, 3 in]
      -      [E60,    QD,         F,    1 in,      3.9375 in]
      -      [ES60,   Taper-Lock, 3020, 0.9375 in, 3 in]
      -      [ES60,   QD,         F,    1 in,      3.9375 in]
      -      [ES60-R, Taper-Lock, 3020, 0.9375 in, 3 in]
      -      [ES60-R, QD,         F,    1 in,      3.9375 in]
      -      [E70,    Taper-Lock, 3535, 1.1875 in, 3.5 in]
      -      [E70,    QD,         J,    1.4375 in, 4.5 in]
      -      [ES70,   Taper-Lock, 3535, 1.1875 in, 3.5 in]
      -      [ES70,   QD,         J,    1.4375 in, 4.5 in]
      -      [ES70-R, Taper-Lock, 3535, 1.1875 in, 3.5 in]
      -      [ES70-R, QD,         J,    1.4375 in, 4.5 in]
      -      [E80,    Taper-Lock, 4040, 1.4375 in, 4 in]
      -      [E80,    QD,         M,    1.9375 in, 5.5 in]
      -      [ES80,   Taper-Lock, 4040, 1.4375 in, 4 in]
      -      [ES80,   QD,         M,    1.9375 in, 5.5 in]
      -      [ES80-R, Taper-Lock, 4040, 1.4375 in, 4 in]
      -      [ES80-R, QD,         M,    1.9375 in, 5.5 in]
      -      [E100,   Taper-Lock, 4545, 1.9375 in, 4.5 in]
      -      [E100,   QD,         M,    1.9375 in, 5.5 in]
      -      [E120,   Taper-Lock, 5050, 2.3125 in, 5 in]
      -      [E120,   QD,         N,    2.4375 in, 6 in]
      -      [E140,   Taper-Lock, 7060, 4.5625 in, 7 in]
      -      [E140,   QD,         P,    2.9375 in, 7 in]
