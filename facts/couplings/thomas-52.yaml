format: 1
title: Thomas Series 52 sizes and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: thomas-2000, at: p. 17}
    remark: The speed limit is that of a balanced coupling.
    of: coupling
    columns: [size, design, power_per_100,  rated_torque,   max_torque,     unbalanced_speed, max_speed, max_axial, max_angular]
    rows:
      -      [125,  spacer, 4.28 hp/100rpm, 2700 lbf·in,    5400 lbf·in,    5000,             15000,     0.036 in,  20 arcmin ^a]
      -      [162,  spacer, 8.49 hp/100rpm, 5350 lbf·in,    10700 lbf·in,   4600,             15000,     0.036 in,  20 arcmin ^a]
      -      [200,  spacer, 16.7 hp/100rpm, 10500 lbf·in,   21000 lbf·in,   4250,             15000,     0.036 in,  20 arcmin ^a]
      -      [225,  spacer, 27.8 hp/100rpm, 17500 lbf·in,   35000 lbf·in,   4100,             14000,     0.036 in,  20 arcmin ^a]
      -      [262,  spacer, 52.1 hp/100rpm, 32830 lbf·in,   65660 lbf·in,   3900,             13000,     0.043 in,  20 arcmin ^a]
      -      [312,  spacer, 81.6 hp/100rpm, 51400 lbf·in,   102800 lbf·in,  3450,             11700,     0.051 in,  20 arcmin ^a]
      -      [350,  spacer, 106 hp/100rpm,  66900 lbf·in,   133800 lbf·in,  3200,             10500,     0.056 in,  20 arcmin ^a]
      -      [375,  spacer, 159 hp/100rpm,  100300 lbf·in,  200600 lbf·in,  3000,             9400,      0.062 in,  20 arcmin ^a]
      -      [425,  spacer, 213 hp/100rpm,  134300 lbf·in,  268600 lbf·in,  2800,             8700,      0.067 in,  20 arcmin ^a]
      -      [450,  spacer, 239 hp/100rpm,  150400 lbf·in,  300800 lbf·in,  2700,             8100,      0.072 in,  20 arcmin ^a]
      -      [500,  spacer, 391 hp/100rpm,  246400 lbf·in,  492800 lbf·in,  2500,             7100,      0.082 in,  20 arcmin ^a]
      -      [550,  spacer, 524 hp/100rpm,  330400 lbf·in,  660800 lbf·in,  2300,             6300,      0.092 in,  20 arcmin ^a]
      -      [600,  spacer, 688 hp/100rpm,  433800 lbf·in,  867600 lbf·in,  2150,             5700,      0.102 in,  20 arcmin ^a]
      -      [700,  spacer, 1071 hp/100rpm, 674800 lbf·in,  1349600 lbf·in, 1950,             5000,      0.115 in,  20 arcmin ^a]
      -      [750,  spacer, 1331 hp/100rpm, 838800 lbf·in,  1677600 lbf·in, 1850,             4600,      0.125 in,  20 arcmin ^a]
      -      [800,  spacer, 1712 hp/100rpm, 1078700 lbf·in, 2157400 lbf·in, 1750,             4300,      0.136 in,  20 arcmin ^a]
      -      [850,  spacer, 2020 hp/100rpm, 1273000 lbf·in, 2546000 lbf·in, 1600,             3900,      0.144 in,  20 arcmin ^a]
      -      [925,  spacer, 2735 hp/100rpm, 1724000 lbf·in, 3448000 lbf·in, 1500,             3600,      0.156 in,  20 arcmin ^a]
      -      [1000, spacer, 3094 hp/100rpm, 1950000 lbf·in, 3900000 lbf·in, -,                3250,      0.172 in,  20 arcmin ^a]
      -      [1100, spacer, 3689 hp/100rpm, 2325000 lbf·in, 4650000 lbf·in, -,                3100,      0.183 in,  20 arcmin ^a]
      -      [1200, spacer, 4498 hp/100rpm, 2835000 lbf·in, 5670000 lbf·in, -,                2800,      0.203 in,  20 arcmin ^a]
      -      [1300, spacer, 5379 hp/100rpm, 3390000 lbf·in, 6780000 lbf·in, -,                2600,      0.218 in,  20 arcmin ^a]
    footnotes:
      a:
        basis: reading
        reason: The angle is printed for one of the two disc packs. Where the shafts cross is not known, so one pack is taken to bear all of it.

  - id: dimensions
    title: Dimensions
    source: {document: thomas-2000, at: p. 17}
    remark: The mass is that with the standard spacer.
    of: coupling
    columns: [size, outer_diameter, hub_length, standard_gap, min_gap,     stock_gaps, longest_listed_gap, mass,     standard_length]
    rows:
      -      [125,  3.69 in,        1.31 in,    4.00 in,      4.00 in ^a,  4in,        4 in,               4.6 lb,   6.63 in]
      -      [162,  4.34 in,        1.75 in,    5.00 in,      2.03 in,     5in,        5 in,               7.2 lb,   8.50 in]
      -      [200,  5.44 in,        2.06 in,    5.00 in,      2.63 in,     5in,        5 in,               12.4 lb,  9.13 in]
      -      [225,  5.69 in,        2.63 in,    5.00 in,      2.75 in,     5in 7in,    7 in,               16.0 lb,  10.25 in]
      -      [262,  6.62 in,        2.88 in,    5.00 in,      3.22 in,     5in 7in,    7 in,               26.0 lb,  10.75 in]
      -      [312,  7.81 in,        3.38 in,    5.50 in,      3.75 in,     5.5in 7in,  7 in,               41.4 lb,  12.25 in]
      -      [350,  8.69 in,        3.75 in,    6.00 in,      4.16 in,     6in 7in,    7 in,               58.6 lb,  13.50 in]
      -      [375,  9.69 in,        4.00 in,    7.00 in,      4.59 in,     7in,        7 in,               80.0 lb,  15.00 in]
      -      [425,  10.50 in,       4.25 in,    7.00 in,      4.94 in,     7in,        7 in,               104.0 lb, 15.50 in]
      -      [450,  11.31 in,       4.50 in,    8.00 in,      5.34 in,     7in 8in,    8 in,               127 lb,   17.00 in]
      -      [500,  12.88 in,       5.00 in,    9.00 in,      6.03 in,     9in,        9 in,               196 lb,   19.00 in]
      -      [550,  14.44 in,       5.50 in,    10.00 in,     6.88 in,     10in,       10 in,              281 lb,   21.00 in]
      -      [600,  16.00 in,       6.00 in,    10.00 in,     7.50 in,     10in,       10 in,              370 lb,   22.00 in]
      -      [700,  18.25 in,       7.00 in,    11.00 in,     8.56 in,     -,          11.00 in,           567 lb,   25.00 in]
      -      [750,  19.81 in,       7.50 in,    11.00 in,     9.25 in,     -,          11.00 in,           712 lb,   26.00 in]
      -      [800,  21.50 in,       8.25 in,    12.00 in,     10.02 in,    -,          12.00 in,           911 lb,   28.50 in]
      -      [850,  23.00 in,       8.75 in,    13.00 in,     10.75 in,    -,          13.00 in,           1109 lb,  30.50 in]
      -      [925,  25.00 in,       9.50 in,    14.00 in,     11.50 in,    -,          14.00 in,           1459 lb,  33.00 in]
      -      [1000, 27.50 in,       10.50 in,   14.50 in,     14.50 in ^a, -,          14.50 in,           1880 lb,  35.50 in]
      -      [1100, 29.19 in,       11.25 in,   16.00 in,     16.00 in ^a, -,          16.00 in,           2250 lb,  38.50 in]
      -      [1200, 32.12 in,       12.25 in,   17.00 in,     17.00 in ^a, -,          17.00 in,           3010 lb,  41.50 in]
      -      [1300, 34.50 in,       13.25 in,   18.00 in,     18.00 in ^a, -,          18.00 in,           3660 lb,  44.50 in]
    footnotes:
      a:
        basis: reading
        reason: No shortest gap is printed for this size, so nothing below the standard gap is offered.

  - id: elements
    title: Elements
    source: {document: thomas-2000, at: p. 17}
    of: element
    columns: [element,   coupling_type, takes_spacer]
    rows:
      -      [disc pack, disc,          yes]

  - id: hub-types
    title: Hub types
    source: {document: thomas-2000, at: p. 17}
    of: hub
    columns: [hub,      kind,  description]
    rows:
      -      [standard, bored, standard hub]

  - id: hubs
    title: Hubs
    source: {document: thomas-2000, at: p. 17}
    of: hub
    columns: [size, hub,      max_bore,     length]
    rows:
      -      [125,  standard, 1.38 in,      1.31 in]
      -      [162,  standard, 1.88 in,      1.75 in]
      -      [200,  standard, 2.25 in,      2.06 in]
      -      [225,  standard, 2.63 in,      2.63 in]
      -      [262,  standard, 3.13 in,      2.88 in]
      -      [312,  standard, 3.63 in,      3.38 in]
      -      [350,  standard, 4.00 in,      3.75 in]
      -      [375,  standard, 4.50 in,      4.00 in]
      -      [425,  standard, 4.75 in,      4.25 in]
      -      [450,  standard, 5.13 in,      4.50 in]
      -      [500,  standard, 5.38 in,      5.00 in]
      -      [550,  standard, 6.00 in,      5.50 in]
      -      [600,  standard, 6.50 in,      6.00 in]
      -      [700,  standard, 7.50 in,      7.00 in]
      -      [750,  standard, 8.00 in,      7.50 in]
      -      [800,  standard, 8.75 in,      8.25 in]
      -      [850,  standard, 9.25 in,      8.75 in]
      -      [925,  standard, 10.125 in ^a, 9.50 in]
      -      [1000, standard, 11.00 in,     10.50 in]
      -      [1100, standard, 12.00 in,     11.25 in]
      -      [1200, standard, 13.00 in,     12.25 in]
      -      [1300, standard, 14.00 in,     13.25 in]
    footnotes:
      a:
        basis: reading
        printed: "10.12"
        reason: Bores are rounded sixteenths of an inch. Where the print rounds down, the whole fraction is allowed.
