format: 1
title: Rexnord Omega sizes
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: omega-4000, at: "pp. 4, 6"}
    remark: Each spacer size follows its close-coupled size, so that a long gap gets a spacer and not a larger tyre.
    of: coupling
    columns: [size,   design,            power_per_100,   rated_torque,  max_speed]
    rows:
      -      [E2,     close-coupled,     0.30 hp/100rpm,  190 lbf·in,    7500]
      -      [ES2-R,  spacer with rings, 0.30 hp/100rpm,  190 lbf·in,    7500]
      -      [E3,     close-coupled,     0.58 hp/100rpm,  365 lbf·in,    7500]
      -      [ES3-R,  spacer with rings, 0.58 hp/100rpm,  365 lbf·in,    7500]
      -      [E4,     close-coupled,     0.88 hp/100rpm,  550 lbf·in,    7500]
      -      [ES4-R,  spacer with rings, 0.88 hp/100rpm,  550 lbf·in,    7500]
      -      [E5,     close-coupled,     1.48 hp/100rpm,  925 lbf·in,    7500]
      -      [ES5-R,  spacer with rings, 1.48 hp/100rpm,  925 lbf·in,    7500]
      -      [E10,    close-coupled,     2.30 hp/100rpm,  1450 lbf·in,   7500]
      -      [ES10-R, spacer with rings, 2.30 hp/100rpm,  1450 lbf·in,   7500]
      -      [E20,    close-coupled,     3.65 hp/100rpm,  2300 lbf·in,   6600]
      -      [ES20,   spacer,            3.65 hp/100rpm,  2300 lbf·in,   4800]
      -      [ES20-R, spacer with rings, 3.65 hp/100rpm,  2300 lbf·in,   6600 ^a]
      -      [E30,    close-coupled,     5.79 hp/100rpm,  3650 lbf·in,   5800]
      -      [ES30,   spacer,            5.79 hp/100rpm,  3650 lbf·in,   4200]
      -      [ES30-R, spacer with rings, 5.79 hp/100rpm,  3650 lbf·in,   5800 ^a]
      -      [E40,    close-coupled,     8.85 hp/100rpm,  5500 lbf·in,   5000]
      -      [ES40,   spacer,            8.85 hp/100rpm,  5500 lbf·in,   3600]
      -      [ES40-R, spacer with rings, 8.85 hp/100rpm,  5500 lbf·in,   5000 ^a]
      -      [E50,    close-coupled,     12.14 hp/100rpm, 7650 lbf·in,   4200]
      -      [ES50,   spacer,            12.14 hp/100rpm, 7650 lbf·in,   3100]
      -      [ES50-R, spacer with rings, 12.14 hp/100rpm, 7650 lbf·in,   4200 ^a]
      -      [E60,    close-coupled,     19.84 hp/100rpm, 12500 lbf·in,  3800]
      -      [ES60,   spacer,            19.84 hp/100rpm, 12500 lbf·in,  2800]
      -      [ES60-R, spacer with rings, 19.84 hp/100rpm, 12500 lbf·in,  3800 ^a]
      -      [E70,    close-coupled,     35.12 hp/100rpm, 22125 lbf·in,  3600]
      -      [ES70,   spacer,            35.12 hp/100rpm, 22125 lbf·in,  2600]
      -      [ES70-R, spacer with rings, 35.12 hp/100rpm, 22125 lbf·in,  3600 ^a]
      -      [E80,    close-coupled,     62.70 hp/100rpm, 39500 lbf·in,  2000]
      -      [ES80,   spacer,            62.70 hp/100rpm, 39500 lbf·in,  1800]
      -      [ES80-R, spacer with rings, 62.70 hp/100rpm, 39500 lbf·in,  2000 ^a]
      -      [E100,   close-coupled,     135 hp/100rpm,   85050 lbf·in,  1900]
      -      [E120,   close-coupled,     270 hp/100rpm,   170100 lbf·in, 1800]
      -      [E140,   close-coupled,     540 hp/100rpm,   340200 lbf·in, 1500]
    footnotes:
      a:
        basis: reading
        reason: With the optional rings a spacer size runs as fast as the standard size. It is named with -R, like the small sizes that always have them.

  - id: misalignment
    title: Angle alone and offset alone
    source: {document: omega-4000, at: p. 3}
    basis: reading
    reason: Read off the graph, which goes by size number and is taken for the spacer sizes too.
    of: coupling
    columns: [size,   max_angular, max_radial]
    rows:
      -      [E2,     4,           0.0625 in]
      -      [ES2-R,  4,           0.0625 in]
      -      [E3,     4,           0.0625 in]
      -      [ES3-R,  4,           0.0625 in]
      -      [E4,     4,           0.0625 in]
      -      [ES4-R,  4,           0.0625 in]
      -      [E5,     4,           0.0625 in]
      -      [ES5-R,  4,           0.0625 in]
      -      [E10,    4,           0.0625 in]
      -      [ES10-R, 4,           0.0625 in]
      -      [E20,    3,           0.09375 in]
      -      [ES20,   3,           0.09375 in]
      -      [ES20-R, 3,           0.09375 in]
      -      [E30,    3,           0.09375 in]
      -      [ES30,   3,           0.09375 in]
      -      [ES30-R, 3,           0.09375 in]
      -      [E40,    3,           0.09375 in]
      -      [ES40,   3,           0.09375 in]
      -      [ES40-R, 3,           0.09375 in]
      -      [E50,    3,           0.09375 in]
      -      [ES50,   3,           0.09375 in]
      -      [ES50-R, 3,           0.09375 in]
      -      [E60,    2,           0.125 in]
      -      [ES60,   2,           0.125 in]
      -      [ES60-R, 2,           0.125 in]
      -      [E70,    2,           0.125 in]
      -      [ES70,   2,           0.125 in]
      -      [ES70-R, 2,           0.125 in]
      -      [E80,    2,           0.125 in]
      -      [ES80,   2,           0.125 in]
      -      [ES80-R, 2,           0.125 in]
      -      [E100,   1.5,         0.15625 in ^a]
      -      [E120,   1.5,         0.15625 in ^a]
      -      [E140,   1.5,         0.15625 in ^a]
    footnotes:
      a:
        basis: assumed
        printed: 3/26
        reason: The graph's label is a misprint. Its tick suggests 5/32 in and the label 3/16 in, so the smaller is taken.

  - id: dimensions
    title: Dimensions of the inch version
    source: {document: omega-4000, at: "pp. 4, 6"}
    of: coupling
    columns: [size,   outer_diameter, hub_diameter, inch_hub_length, inch_min_gap, inch_max_gap, closest_hubs, shortest_length, mass]
    rows:
      -      [E2,     3.50 in,        1.85 in,      0.94 in,         1.34 in,      1.90 in,      -,            -,               1.2 lb]
      -      [ES2-R,  3.50 in,        1.85 in,      0.94 in,         0.25 in,      4.00 in,      3.50 in,      5.75 in,         2.3 lb]
      -      [E3,     4.00 in,        2.32 in,      1.50 in,         0.81 in,      1.31 in,      -,            -,               2.4 lb]
      -      [ES3-R,  4.00 in,        2.32 in,      1.50 in,         0.25 in,      5.00 in,      3.50 in,      7.25 in,         4.0 lb]
      -      [E4,     4.56 in,        2.60 in,      1.69 in,         0.44 in,      1.31 in,      -,            -,               3.0 lb]
      -      [ES4-R,  4.56 in,        2.60 in,      1.69 in,         0.25 in,      5.00 in,      3.50 in,      7.25 in,         5.1 lb]
      -      [E5,     5.38 in,        3.13 in,      1.75 in,         0.81 in,      1.81 in,      -,            -,               5.4 lb]
      -      [ES5-R,  5.38 in,        3.13 in,      1.75 in,         0.25 in,      5.00 in,      3.50 in,      7.25 in,         7.5 lb]
      -      [E10,    6.38 in,        3.65 in,      1.88 in,         0.56 in,      1.81 in,      -,            -,               8.2 lb]
      -      [ES10-R, 6.38 in,        3.65 in,      1.88 in,         0.25 in,      5.00 in,      3.50 in,      7.25 in,         10.3 lb]
      -      [E20,    7.25 in,        4.48 in,      2.06 in,         0.50 in,      2.38 in,      -,            -,               13.0 lb]
      -      [ES20,   7.25 in,        4.48 in,      2.06 in,         0.25 in,      7.00 in,      2.55 in,      9.38 in,         15.6 lb]
      -      [ES20-R, 7.25 in,        4.48 in,      2.06 in,         0.25 in,      7.00 in,      2.55 in,      9.38 in,         15.6 lb]
      -      [E30,    8.25 in,        5.42 in,      2.31 in,         0.56 in,      2.44 in,      -,            -,               21.2 lb]
      -      [ES30,   8.25 in,        5.42 in,      2.31 in,         0.25 in,      7.00 in,      2.05 in,      9.38 in,         25.1 lb]
      -      [ES30-R, 8.25 in,        5.42 in,      2.31 in,         0.25 in,      7.00 in,      2.05 in,      9.38 in,         25.1 lb]
      -      [E40,    9.50 in,        6.63 in,      2.50 in,         0.56 in,      2.68 in,      -,            -,               35 lb]
      -      [ES40,   9.50 in,        6.63 in,      2.50 in,         0.25 in,      7.00 in,      1.67 in,      9.38 in,         40 lb]
      -      [ES40-R, 9.50 in,        6.63 in,      2.50 in,         0.25 in,      7.00 in,      1.67 in,      9.38 in,         40 lb]
      -      [E50,    11.00 in,       8.13 in,      2.75 in,         0.63 in,      3.38 in,      -,            -,               54 lb]
      -      [ES50,   11.00 in,       8.13 in,      2.75 in,         0.25 in,      7.00 in,      1.17 in,      9.38 in,         60 lb]
      -      [ES50-R, 11.00 in,       8.13 in,      2.75 in,         0.25 in,      7.00 in,      1.17 in,      9.38 in,         60 lb]
      -      [E60,    12.50 in,       8.75 in,      3.25 in,         0.69 in,      3.44 in,      -,            -,               72 lb]
      -      [ES60,   12.50 in,       8.75 in,      3.25 in,         0.25 in,      9.75 in,      2.67 in,      12.50 in,        84 lb]
      -      [ES60-R, 12.50 in,       8.75 in,      3.25 in,         0.25 in,      9.75 in,      2.67 in,      12.50 in,        84 lb]
      -      [E70,    14.00 in,       9.25 in,      3.62 in,         0.75 in,      3.75 in,      -,            -,               86 lb]
      -      [ES70,   14.00 in,       9.25 in,      3.62 in,         0.25 in,      9.75 in,      1.99 in,      12.50 in,        102 lb]
      -      [ES70-R, 14.00 in,       9.25 in,      3.62 in,         0.25 in,      9.75 in,      1.99 in,      12.50 in,        102 lb]
      -      [E80,    16.00 in,       11.25 in,     4.87 in,         0.75 in,      5.00 in,      -,            -,               170 lb]
      -      [ES80,   16.00 in,       11.25 in,     4.87 in,         0.25 in,      9.75 in,      2.18 in,      12.50 in,        180 lb]
      -      [ES80-R, 16.00 in,       11.25 in,     4.87 in,         0.25 in,      9.75 in,      2.18 in,      12.50 in,        180 lb]
      -      [E100,   21.00 in,       14.13 in,     5.50 in,         1.75 in,      3.75 in,      -,            -,               244 lb]
      -      [E120,   25.00 in,       17.63 in,     6.00 in,         2.25 in,      4.88 in,      -,            -,               425 lb]
      -      [E140,   30.00 in,       20.88 in,     7.00 in,         3.00 in,      5.00 in,      -,            -,               746 lb]

  - id: metric-version
    title: Metric version
    source: {document: omega-metric, at: table of sizes}
    remark: Its torques and speeds serve the audit alone.
    of: coupling
    columns: [size, sheet_torque, sheet_speed, metric_hub_length, metric_min_gap, metric_max_gap]
    rows:
      -      [E2,   22,           7500,        24,                36,             46]
      -      [E3,   41,           7500,        38,                8,              46]
      -      [E4,   62,           7500,        38,                8,              46]
      -      [E5,   105,          7500,        44,                8,              59]
      -      [E10,  164,          7500,        44,                8,              59]
      -      [E20,  260,          6600,        50,                13,             65]
      -      [E30,  412,          5800,        58,                12,             69]
      -      [E40,  622,          5000,        63,                8,              75]
      -      [E50,  864,          4200,        70,                11,             91]
      -      [E60,  1412,         3800,        82,                8,              97]
      -      [E70,  2490,         3600,        85,                18,             109]
      -      [E80,  4460,         2000,        114,               17,             149]
      -      [E100, 9600,         1900,        140,               44,             95]
      -      [E120, 19200,        1800,        152,               57,             124]
      -      [E140, 38400,        1500,        178,               76,             127]

  - id: elements
    title: Elements
    source: {document: omega-4000, at: "pp. 11-12"}
    of: element
    columns: [element,  min_temperature, max_temperature, coupling_type, changed_in_place, takes_spacer]
    rows:
      -      [standard, -40 °F,          200 °F,          tyre,          yes ^a,           yes]
    footnotes:
      a:
        basis: reading
        reason: The tyre is split, so its halves come off sideways.
