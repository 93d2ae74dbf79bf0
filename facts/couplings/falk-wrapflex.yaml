format: 1
title: Falk Wrapflex sizes, element and hubs
catalogue:
  - id: ratings
    title: Ratings
    source: {document: falk-491-110, at: "pp. 8 and 11"}
    of: coupling
    columns: [size,  design,        rated_torque,  max_speed]
    rows:
      -      [2R10,  close-coupled, 100 lbf·in,    4500]
      -      [3R10,  close-coupled, 300 lbf·in,    4500]
      -      [4R10,  close-coupled, 500 lbf·in,    4500]
      -      [5R10,  close-coupled, 550 lbf·in,    4500]
      -      [10R10, close-coupled, 1150 lbf·in,   4500]
      -      [20R10, close-coupled, 2800 lbf·in,   4500]
      -      [30R10, close-coupled, 4600 lbf·in,   4500]
      -      [40R10, close-coupled, 9100 lbf·in,   3600]
      -      [50R10, close-coupled, 22200 lbf·in,  3000]
      -      [60R10, close-coupled, 35500 lbf·in,  2500]
      -      [70R10, close-coupled, 70900 lbf·in,  2100]
      -      [80R10, close-coupled, 133000 lbf·in, 1800]
      -      [5R31,  spacer,        550 lbf·in,    4500]
      -      [10R31, spacer,        1150 lbf·in,   4500]
      -      [20R31, spacer,        2800 lbf·in,   4500]
      -      [30R31, spacer,        4600 lbf·in,   4500]
      -      [40R31, spacer,        9100 lbf·in,   3600]
      -      [50R31, spacer,        22200 lbf·in,  3000]
      -      [60R31, spacer,        35500 lbf·in,  2500]
      -      [70R31, spacer,        70900 lbf·in,  2100]
      -      [80R31, spacer,        133000 lbf·in, 1800]

  - id: metric-ratings
    title: Metric ratings
    source: {document: falk-m491-110, at: "pp. 8 and 11"}
    basis: reading
    reason: >-
      The quick-selection table on p. 6 of the metric guide repeats the horsepower figures under a kW heading, so it is
      left out. These torques are the inch ratings, rounded, and only the audit reads them.
    of: coupling
    columns: [size,  metric_torque]
    rows:
      -      [2R10,  11]
      -      [3R10,  34]
      -      [4R10,  56]
      -      [5R10,  62]
      -      [10R10, 130]
      -      [20R10, 320]
      -      [30R10, 520]
      -      [40R10, 1030]
      -      [50R10, 2500]
      -      [60R10, 4000]
      -      [70R10, 8000]
      -      [80R10, 15000]
      -      [5R31,  62]
      -      [10R31, 130]
      -      [20R31, 320]
      -      [30R31, 520]
      -      [40R31, 1030]
      -      [50R31, 2500]
      -      [60R31, 4000]
      -      [70R31, 8000]
      -      [80R31, 15000]

  - id: close-coupled
    title: Type R10, close-coupled
    source: {document: falk-m491-110, at: "p. 8"}
    remark: Up to 50R the cover is of nylon or steel. The diameter is that of the larger, and the mass that with steel.
    of: coupling
    columns: [size,  gap,  min_gap, max_gap, outer_diameter, overall_length, mass]
    rows:
      -      [2R10,  16.5, 1.50,    16.5,    52.1,           56.5,           0.402]
      -      [3R10,  18.5, 1.50,    18.5,    64.0,           68.5,           0.823]
      -      [4R10,  19.5, 1.50,    19.5,    75.2,           79.5,           1.26]
      -      [5R10,  20.0, 2.00,    20.0,    80.5,           72.0,           1.48]
      -      [10R10, 24.0, 2.00,    24.0,    94.5,           92.0,           2.70]
      -      [20R10, 32.0, 2.00,    32.0,    132.1,          122.0,          6.07]
      -      [30R10, 36.0, 2.00,    36.0,    152.6,          152.0,          10.0]
      -      [40R10, 47.0, 5.00,    47.0,    190.0,          181.0,          18.1]
      -      [50R10, 61.0, 5.00,    61.0,    239.0,          215.0,          37.6]
      -      [60R10, 75.4, 5.00,    75.4,    278.0,          275.4,          66.2]
      -      [70R10, 84.4, 5.00,    84.4,    321.0,          324.4,          111]
      -      [80R10, 96.8, 6.00,    96.8,    381.0,          376.8,          165]

  - id: spacer
    title: Type R31, with a spacer
    source: {document: falk-m491-110, at: "p. 11"}
    remark: The mass is for the shortest spacer. 70R and 80R are listed here with the smaller of their two shaft hubs.
    of: coupling
    columns: [size,  min_gap, max_gap, spacer_hub_length, shortest_mass]
    rows:
      -      [5R31,  80.9,    235,     34.9,              3.63]
      -      [10R31, 88.9,    254,     41.3,              4.99]
      -      [20R31, 88.9,    254,     54.0,              9.53]
      -      [30R31, 111,     254,     60.3,              14.1]
      -      [40R31, 127,     311,     79.4,              25.9]
      -      [50R31, 165,     311,     88.9,              45.4]
      -      [60R31, 200,     311,     101.6,             72.6]
      -      [70R31, 224,     373,     90.4,              102]
      -      [80R31, 250,     424,     119.4,             188]

  - id: stock-spacers
    title: Stock spacers of type R31
    source: {document: falk-491-110, at: "p. 15"}
    of: coupling
    columns: [size,  stock_gaps]
    rows:
      -      [5R31,  3.50in 4.38in 5.00in]
      -      [10R31, 3.50in 4.38in 5.00in 7.25in]
      -      [20R31, 3.50in 4.38in 5.00in 7.25in]
      -      [30R31, 4.38in 5.00in 7.25in]
      -      [40R31, 5.00in 7.25in 9.75in]
      -      [50R31, 7.25in 9.75in 10.00in]
      -      [60R31, 9.75in]

  - id: misalignment
    title: Misalignment in operation
    source: {document: falk-491-110, at: "p. 8"}
    remark: R31 has the element of R10, and is held to its limits.
    of: coupling
    columns: [size,  max_radial, max_angular, install_radial, install_angular]
    rows:
      -      [2R10,  0.020 in,   1.00,        0.010 in,       0.25]
      -      [3R10,  0.020 in,   1.00,        0.010 in,       0.25]
      -      [4R10,  0.020 in,   1.00,        0.010 in,       0.25]
      -      [5R10,  0.040 in,   1.00,        0.020 in,       0.25]
      -      [10R10, 0.040 in,   1.00,        0.020 in,       0.25]
      -      [20R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [30R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [40R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [50R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [60R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [70R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [80R10, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [5R31,  0.040 in,   1.00,        0.020 in,       0.25]
      -      [10R31, 0.040 in,   1.00,        0.020 in,       0.25]
      -      [20R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [30R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [40R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [50R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [60R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [70R31, 0.080 in,   1.00,        0.040 in,       0.25]
      -      [80R31, 0.080 in,   1.00,        0.040 in,       0.25]

  - id: element
    title: The element
    source: {document: falk-491-110, at: "p. 5"}
    remark: The upper limit is printed as 95 °C and as 200 °F.
    of: element
    columns: [element,      min_temperature, max_temperature, coupling_type, takes_spacer]
    rows:
      -      [wrap element, -40,             95,              wrap,          yes]

  - id: hub-types
    title: Hub types
    source: {document: falk-491-110, at: "pp. 8 and 11"}
    of: hub
    columns: [hub,             kind,  description]
    rows:
      -      [bored,           bored, hub with a finished bore]
      -      [shaft hub,       bored, shaft hub with a finished bore]
      -      [large shaft hub, bored, larger shaft hub with a finished bore]

  - id: hubs
    title: Metric bores of type R10
    source: {document: falk-m491-110, at: "pp. 8 and 6"}
    of: hub
    columns: [size,  hub,   max_bore, undisputed_bore, length]
    rows:
      -      [2R10,  bored, 22.00,    -,               20.0]
      -      [3R10,  bored, 28.00,    -,               25.0]
      -      [4R10,  bored, 35.00,    -,               30.0]
      -      [5R10,  bored, 38.00,    35 ^a,           26.0]
      -      [10R10, bored, 48.00,    42 ^a,           34.0]
      -      [20R10, bored, 60.00,    55 ^a,           45.0]
      -      [30R10, bored, 65.00,    60 ^a,           58.0]
      -      [40R10, bored, 85.00,    75 ^a,           67.0]
      -      [50R10, bored, 105.00,   100 ^a,          77.0]
      -      [60R10, bored, 135.00,   133 ^a,          100.0]
      -      [70R10, bored, 160.00,   156 ^a,          120.0]
      -      [80R10, bored, 190.00,   186 ^a,          140.0]
    footnotes:
      a:
        basis: reading
        reason: >-
          The metric guide gives this smaller bore on p. 6. The inch bores agree with p. 8, so that is the limit, and a
          shaft between the two is a point to confirm.

  - id: shaft-hubs
    title: Metric bores of type R31
    source: {document: falk-m491-110, at: "p. 11"}
    of: hub
    columns: [size,  hub,             shaft_hub_size, max_bore, shortest_gap, length]
    rows:
      -      [5R31,  shaft hub,       1020T,          35,       -,            34.9]
      -      [10R31, shaft hub,       1030T,          43,       -,            41.3]
      -      [20R31, shaft hub,       1040T,          56,       -,            54.0]
      -      [30R31, shaft hub,       1050T,          67,       -,            60.3]
      -      [40R31, shaft hub,       1070T,          85,       -,            79.4]
      -      [50R31, shaft hub,       1080T,          95,       -,            88.9]
      -      [60R31, shaft hub,       1090T,          110,      -,            101.6]
      -      [70R31, shaft hub,       1100T,          130,      -,            90.4]
      -      [70R31, large shaft hub, 1110T,          150,      -,            104.1]
      -      [80R31, shaft hub,       1120T,          170,      -,            119.4]
      -      [80R31, large shaft hub, 1130T,          190,      256,          134.6]

  - id: inch-bores
    title: Inch bores
    source: {document: falk-491-110, at: "pp. 8 and 11"}
    of: hub
    columns: [size,  hub,             max_bore_inch]
    rows:
      -      [2R10,  bored,           0.875]
      -      [3R10,  bored,           1.125]
      -      [4R10,  bored,           1.375]
      -      [5R10,  bored,           1.625]
      -      [10R10, bored,           1.875]
      -      [20R10, bored,           2.375]
      -      [30R10, bored,           2.875 ^a]
      -      [40R10, bored,           3.375]
      -      [50R10, bored,           4.125]
      -      [60R10, bored,           5.250]
      -      [70R10, bored,           6.125]
      -      [80R10, bored,           7.250]
      -      [5R31,  shaft hub,       1.375]
      -      [10R31, shaft hub,       1.625]
      -      [20R31, shaft hub,       2.125]
      -      [30R31, shaft hub,       2.375]
      -      [40R31, shaft hub,       3.125]
      -      [50R31, shaft hub,       3.500]
      -      [60R31, shaft hub,       4.000]
      -      [70R31, shaft hub,       4.750]
      -      [70R31, large shaft hub, 5.500]
      -      [80R31, shaft hub,       6.250]
      -      [80R31, large shaft hub, 7.000]
    footnotes:
      a:
        basis: reading
        reason: This is 73 mm, and the metric guide stops at 65 mm. An inch shaft between the two is a point to confirm.
