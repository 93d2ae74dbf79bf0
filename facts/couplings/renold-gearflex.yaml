format: 1
title: Renold Gearflex DA sizes and hubs
catalogue:
  - id: technical-data
    title: Ratings at 1.5° in each half
    source: {document: renold, at: p. 40}
    of: coupling
    columns: [size,   renold_number, power_per_100, rated_torque, max_speed, max_radial]
    rows:
      -      [GF10DA, 6901108,       14.9,          1423 ^a,      7100,      1.2]
      -      [GF15DA, 6901158,       28.2,          2693,         5400,      1.5]
      -      [GF20DA, 6901208,       48,            4584,         4800,      2.0]
      -      [GF25DA, 6901258,       77.6,          7411,         4250,      2.3]
      -      [GF30DA, 6901308,       128,           12224,        4000,      3.0]
      -      [GF35DA, 6901358,       196,           18718,        3600,      3.5]
      -      [GF40DA, 6901408,       312,           29796,        3290,      4.0]
      -      [GF45DA, 6901458,       431,           41161,        2920,      4.5]
      -      [GF50DA, 6901508,       578,           55199,        2630,      5.3]
      -      [GF55DA, 6901558,       857,           81844,        2320,      6.0]
      -      [GF60DA, 6901608,       1096,          104668 ^b,    2120,      6.5]
      -      [GF70DA, 6901708,       1640,          156620,       1830,      7.8]
    footnotes:
      a:
        basis: reading
        printed: 1432 on p. 9
        reason: The table has 1423 Nm, which its kW figure supports.
      b:
        basis: reading
        printed: GF6DA
        reason: The example of the angle factor misprints the size's name. Its torque is this size's.

  - id: misalignment
    title: Misalignment
    source: {document: renold, at: p. 40}
    basis: reading
    reason: The angle is printed for each half. Where the shafts cross is not known, so one half is taken to bear all of it.
    of: coupling
    columns: [max_angular]
    rows:
      -      [1.5]

  - id: dimensions
    title: Dimensions
    source: {document: renold, at: p. 40}
    basis: reading
    reason: The drawing is lost in the text copy, so what each dimension letter means is our reading.
    remark: The longest gap is that with both hubs reversed.
    of: coupling
    columns: [size,   outer_diameter, hub_diameter, gap, gap_one_hub_reversed, max_gap, overall_length, length_one_hub_reversed, length_both_hubs_reversed, mass, inertia]
    rows:
      -      [GF10DA, 116,            60,           3,   5,                    6,       89,             90,                      92,                        4.2,  0.006]
      -      [GF15DA, 152,            76,           3,   8,                    13,      102,            106,                     111,                       7.7,  0.020]
      -      [GF20DA, 178,            102,          3,   14,                   25,      127,            138,                     149,                       15.0, 0.044]
      -      [GF25DA, 213,            117,          5,   12,                   19,      159,            166,                     173,                       25.4, 0.105]
      -      [GF30DA, 240,            143,          5,   23,                   42,      187,            206,                     224,                       36.7, 0.188]
      -      [GF35DA, 279,            165,          6,   27,                   48,      219,            240,                     260,                       60.8, 0.436]
      -      [GF40DA, 318,            191,          6,   32,                   57,      248,            273,                     298,                       90.7, 0.822]
      -      [GF45DA, 346,            216,          8,   37,                   65,      278,            306,                     335,                       122,  1.305]
      -      [GF50DA, 389,            241,          8,   50,                   92,      314,            356,                     398,                       178,  2.550]
      -      [GF55DA, 425,            267,          8,   53,                   98,      359,            404,                     449,                       235,  3.780]
      -      [GF60DA, 457,            292,          8,   60,                   111,     384,            436,                     487,                       279,  4.860]
      -      [GF70DA, 527,            343,          9,   71,                   133,     451,            513,                     575,                       443,  10.350]

  - id: elements
    title: Elements
    source: {document: renold, at: p. 40}
    of: element
    columns: [element,    coupling_type, takes_spacer]
    rows:
      -      [gear teeth, gear,          no ^a]
    footnotes:
      a:
        basis: reading
        reason: No spacer design is among the sizes on file.

  - id: hub-types
    title: Hub types
    source: {document: renold, at: p. 40}
    of: hub
    columns: [hub, kind,  description]
    rows:
      -      [B,   bored, bored hub]

  - id: hubs
    title: Hubs
    source: {document: renold, at: p. 40}
    of: hub
    columns: [size,   hub, min_bore, max_bore, length]
    rows:
      -      [GF10DA, B,   14,       46,       43]
      -      [GF15DA, B,   20,       57,       49]
      -      [GF20DA, B,   27,       78,       62]
      -      [GF25DA, B,   27,       90,       77]
      -      [GF30DA, B,   39,       110,      91]
      -      [GF35DA, B,   39,       127,      106]
      -      [GF40DA, B,   55,       145,      121]
      -      [GF45DA, B,   55,       165,      135]
      -      [GF50DA, B,   55,       185,      153]
      -      [GF55DA, B,   55,       205,      175]
      -      [GF60DA, B,   55,       225,      188]
      -      [GF70DA, B,   55,       260,      221]
