format: 1
title: Thomas Series 71 sizes and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: thomas-2000, at: p. 19}
    remark: The speed limit is that of a balanced coupling. Both tables of the page use the same numbers, so an 8-bolt size carries -8 here. They are merged in the order of their ratings.
    of: coupling
    columns: [size,  design,              power_per_100,   rated_torque,  max_torque,     unbalanced_speed, max_speed, max_axial, max_angular]
    rows:
      -      [150,   4- or 6-bolt spacer, 1.48 hp/100rpm,  930 lbf·in,    1860 lbf·in,    9000,             20800,     0.050 in,  0.5 ^a]
      -      [175,   4- or 6-bolt spacer, 2.59 hp/100rpm,  1630 lbf·in,   3260 lbf·in,    8300,             17000,     0.070 in,  0.5 ^a]
      -      [225,   4- or 6-bolt spacer, 4.86 hp/100rpm,  3060 lbf·in,   6120 lbf·in,    7700,             16000,     0.075 in,  0.5 ^a]
      -      [300,   4- or 6-bolt spacer, 11.5 hp/100rpm,  7260 lbf·in,   14520 lbf·in,   6800,             14000,     0.085 in,  0.5 ^a]
      -      [350,   4- or 6-bolt spacer, 21.3 hp/100rpm,  13400 lbf·in,  26800 lbf·in,   6200,             13500,     0.090 in,  0.5 ^a]
      -      [225-8, 8-bolt spacer,       27.77 hp/100rpm, 17500 lbf·in,  35000 lbf·in,   7500,             14000,     0.036 in,  20 arcmin ^a]
      -      [375,   4- or 6-bolt spacer, 30.6 hp/100rpm,  19300 lbf·in,  38600 lbf·in,   5650,             12000,     0.095 in,  0.5 ^a]
      -      [412,   4- or 6-bolt spacer, 35.7 hp/100rpm,  22500 lbf·in,  45000 lbf·in,   5350,             11000,     0.110 in,  0.5 ^a]
      -      [262-8, 8-bolt spacer,       52.09 hp/100rpm, 32830 lbf·in,  65660 lbf·in,   6800,             12500,     0.043 in,  20 arcmin ^a]
      -      [462,   4- or 6-bolt spacer, 64.1 hp/100rpm,  40400 lbf·in,  80800 lbf·in,   5000,             10000,     0.120 in,  0.5 ^a]
      -      [312-8, 8-bolt spacer,       81.55 hp/100rpm, 51400 lbf·in,  102800 lbf·in,  6200,             11500,     0.051 in,  20 arcmin ^a]
      -      [512,   4- or 6-bolt spacer, 87.3 hp/100rpm,  55000 lbf·in,  110000 lbf·in,  4700,             9200,      0.130 in,  0.5 ^a]
      -      [350-8, 8-bolt spacer,       106 hp/100rpm,   66900 lbf·in,  133800 lbf·in,  5700,             10500,     0.056 in,  20 arcmin ^a]
      -      [562,   4- or 6-bolt spacer, 133 hp/100rpm,   84100 lbf·in,  168200 lbf·in,  4350,             8300,      0.145 in,  0.5 ^a]
      -      [600,   4- or 6-bolt spacer, 145 hp/100rpm,   91700 lbf·in,  183400 lbf·in,  4150,             7800,      0.160 in,  0.5 ^a]
      -      [375-8, 8-bolt spacer,       159 hp/100rpm,   100300 lbf·in, 200600 lbf·in,  5200,             9800,      0.062 in,  20 arcmin ^a]
      -      [425-8, 8-bolt spacer,       213 hp/100rpm,   134300 lbf·in, 268600 lbf·in,  5000,             9300,      0.067 in,  20 arcmin ^a]
      -      [450-8, 8-bolt spacer,       239 hp/100rpm,   150400 lbf·in, 300800 lbf·in,  4700,             8700,      0.072 in,  20 arcmin ^a]
      -      [500-8, 8-bolt spacer,       391 hp/100rpm,   246400 lbf·in, 492800 lbf·in,  4200,             7900,      0.082 in,  20 arcmin ^a]
      -      [550-8, 8-bolt spacer,       524 hp/100rpm,   330400 lbf·in, 660800 lbf·in,  3900,             7300,      0.092 in,  20 arcmin ^a]
      -      [600-8, 8-bolt spacer,       688 hp/100rpm,   433800 lbf·in, 867600 lbf·in,  3600,             6800,      0.102 in,  20 arcmin ^a]
      -      [700-8, 8-bolt spacer,       1071 hp/100rpm,  674800 lbf·in, 1349600 lbf·in, 3300,             6200,      0.115 in,  20 arcmin ^a]
      -      [750-8, 8-bolt spacer,       1331 hp/100rpm,  838800 lbf·in, 1677600 lbf·in, 3100,             5800,      0.125 in,  20 arcmin ^a]
    footnotes:
      a:
        basis: reading
        reason: The angle is printed for one of the two disc packs. Where the shafts cross is not known, so one pack is taken to bear all of it.

  - id: dimensions
    title: Dimensions
    source: {document: thomas-2000, at: p. 19}
    remark: The mass is that with the standard spacer.
    of: coupling
    columns: [size,  outer_diameter, hub_length, standard_gap, min_gap,  stock_gaps,           longest_listed_gap, mass]
    rows:
      -      [150,   3.59 in,        1.31 in,    3.50 in,      3.44 in,  3.50in 4.38in 5in,    5 in,               6.7 lb]
      -      [175,   4.16 in,        1.56 in,    3.50 in,      3.44 in,  3.50in 4.38in 5in,    5 in,               9.4 lb]
      -      [225,   4.94 in,        2.00 in,    5.00 in,      3.44 in,  3.50in 5in 5.5in 7in, 7 in,               14 lb]
      -      [300,   5.97 in,        2.62 in,    5.00 in,      4.00 in,  5in 5.5in 7in,        7 in,               26 lb]
      -      [350,   6.75 in,        3.12 in,    5.00 in,      4.88 in,  5in 5.5in 7in,        7 in,               43 lb]
      -      [225-8, 5.97 in,        2.50 in,    5.00 in,      4.75 in,  5in 5.5in 7in,        7 in,               27.8 lb]
      -      [375,   7.62 in,        3.25 in,    5.50 in,      5.00 in,  5in 5.5in 7in,        7 in,               55 lb]
      -      [412,   8.00 in,        3.62 in,    7.00 in,      6.12 in,  7in,                  7 in,               71 lb]
      -      [262-8, 6.88 in,        3.06 in,    7.00 in,      5.50 in,  5.5in 7in,            7 in,               43 lb]
      -      [462,   9.00 in,        4.12 in,    7.00 in,      7.00 in,  7in 7.5in 8in,        8 in,               101 lb]
      -      [312-8, 8.00 in,        3.56 in,    7.50 in,      6.00 in,  7in 7.5in,            7.5 in,             67 lb]
      -      [512,   10.03 in,       4.50 in,    7.00 in,      7.00 in,  7in 8in,              8 in,               135 lb]
      -      [350-8, 8.94 in,        3.88 in,    7.50 in,      6.75 in,  7in 7.5in 8in,        8 in,               95 lb]
      -      [562,   10.97 in,       5.00 in,    8.00 in,      8.00 in,  8in,                  8 in,               186 lb]
      -      [600,   11.72 in,       5.25 in,    9.00 in,      9.00 in,  9in,                  9 in,               228 lb]
      -      [375-8, 9.94 in,        4.44 in,    7.50 in,      7.25 in,  7.5in,                7.5 in,             134 lb]
      -      [425-8, 10.75 in,       4.88 in,    8.00 in,      7.50 in,  7.5in 8in,            8 in,               169 lb]
      -      [450-8, 11.56 in,       5.06 in,    9.00 in,      8.75 in,  -,                    9.00 in,            220 lb]
      -      [500-8, 13.12 in,       5.94 in,    11.00 in,     10.25 in, -,                    11.00 in,           341 lb]
      -      [550-8, 14.69 in,       6.56 in,    -,            11.50 in, -,                    11.50 in,           475 lb]
      -      [600-8, 16.38 in,       7.19 in,    -,            12.50 in, -,                    12.50 in,           653 lb]
      -      [700-8, 18.56 in,       8.31 in,    -,            14.50 in, -,                    14.50 in,           961 lb]
      -      [750-8, 20.12 in,       8.94 in,    -,            15.75 in, -,                    15.75 in,           1242 lb]

  - id: elements
    title: Elements
    source: {document: thomas-2000, at: p. 19}
    of: element
    columns: [element,   coupling_type, takes_spacer]
    rows:
      -      [disc pack, disc,          yes]

  - id: hub-types
    title: Hub types
    source: {document: thomas-2000, at: p. 19}
    of: hub
    columns: [hub,      kind,  description]
    rows:
      -      [standard, bored, standard hub]
      -      [large,    bored, large hub]

  - id: hubs
    title: Hubs
    source: {document: thomas-2000, at: p. 19}
    of: hub
    columns: [size,  hub,      max_bore,      length]
    rows:
      -      [150,   standard, 1.500 in,      1.31 in]
      -      [150,   large,    2.375 in,      1.62 in]
      -      [175,   standard, 1.875 in,      1.56 in]
      -      [175,   large,    2.750 in,      1.81 in]
      -      [225,   standard, 2.250 in,      2.00 in]
      -      [225,   large,    3.250 in,      2.06 in]
      -      [300,   standard, 3.000 in,      2.62 in]
      -      [300,   large,    4.000 in,      2.75 in]
      -      [350,   standard, 3.500 in,      3.12 in]
      -      [350,   large,    4.500 in,      3.00 in]
      -      [225-8, standard, 3.000 in,      2.50 in]
      -      [225-8, large,    3.750 in,      3.06 in]
      -      [375,   standard, 3.750 in,      3.25 in]
      -      [375,   large,    5.000 in,      3.25 in]
      -      [412,   standard, 4.125 in,      3.62 in]
      -      [412,   large,    5.3125 in ^a,  3.62 in]
      -      [262-8, standard, 3.438 in,      3.06 in]
      -      [262-8, large,    4.188 in,      3.56 in]
      -      [462,   standard, 4.625 in,      4.12 in]
      -      [462,   large,    6.000 in,      4.12 in]
      -      [312-8, standard, 4.188 in,      3.56 in]
      -      [312-8, large,    5.125 in,      4.12 in]
      -      [512,   standard, 5.125 in,      4.50 in]
      -      [512,   large,    6.690 in,      4.50 in]
      -      [350-8, standard, 4.688 in,      3.88 in]
      -      [350-8, large,    5.5625 in ^a,  4.50 in]
      -      [562,   standard, 5.625 in,      5.00 in]
      -      [562,   large,    7.3125 in ^a,  5.00 in]
      -      [600,   standard, 6.000 in,      5.25 in]
      -      [600,   large,    7.8125 in ^a,  5.25 in]
      -      [375-8, standard, 5.250 in,      4.44 in]
      -      [375-8, large,    6.500 in,      5.16 in]
      -      [425-8, standard, 5.625 in,      4.88 in]
      -      [425-8, large,    6.750 in,      5.50 in]
      -      [450-8, standard, 6.188 in,      5.06 in]
      -      [450-8, large,    7.500 in,      6.00 in]
      -      [500-8, standard, 7.000 in,      5.94 in]
      -      [500-8, large,    8.750 in,      6.75 in]
      -      [550-8, standard, 7.625 in,      6.56 in]
      -      [600-8, standard, 8.8125 in ^a,  7.19 in]
      -      [700-8, standard, 9.750 in,      8.31 in]
      -      [750-8, standard, 10.8125 in ^a, 8.94 in]
    footnotes:
      a:
        basis: reading
        printed: "5.310, 7.310, 7.810, 5.562, 8.812, 10.812"
        reason: Bores are rounded sixteenths of an inch. Where the print rounds down, the whole fraction is allowed.
