format: 1
title: PNEUMABLOC sizes, elements and hubs
catalogue:
  - id: technical-data
    title: Ratings
    source: {document: pneumabloc, at: table 2}
    remark: Static stiffness is within 20 % either way. The flange mass is for type PV.
    of: coupling
    columns: [size, rated_torque, max_speed, power_at_1, power_at_1_5, power_at_2, power_at_2_5, power_at_3, power_at_3_5, static_stiffness, inertia, element_mass, flange_mass]
    rows:
      -      [40,   30,           4500,      0.31,       0.21,         0.16,       0.13,         0.10,       0.088,        6,                0.0016,  0.1,          0.65]
      -      [50,   104,          4500,      1.05,       0.70,         0.525,      0.42,         0.35,       0.30,         25.7,             0.0037,  0.25,         1]
      -      [60,   180,          4000,      1.82,       1.22,         0.91,       0.73,         0.61,       0.52,         47.6,             0.011,   0.45,         1.65]
      -      [70,   253,          3600,      2.56,       1.71,         1.28,       1.03,         0.85,       0.73,         62.5,             0.0156,  0.59,         2.36]
      -      [80,   414,          3100,      4.19,       2.80,         2.10,       1.68,         1.40,       1.20,         100,              0.038,   0.77,         3.31]
      -      [90,   500,          2800,      5.07,       3.38,         2.53,       2.02,         1.69,       1.45,         125,              0.0675,  0.91,         4.63]
      -      [100,  650,          2600,      6.58,       4.39,         3.29,       2.63,         2.19,       1.88,         176,              0.114,   0.91,         6.76]
      -      [110,  891,          2300,      9.02,       6.02,         4.51,       3.61,         3.00,       2.58,         278,              0.193,   1.36,         9.75]
      -      [120,  1442,         2100,      14.60,      9.74,         7.30,       5.84,         4.87,       4.17,         465,              0.343,   1.73,         13.07]
      -      [140,  2880,         1840,      29.15,      19.43,        14.57,      11.66,        9.72,       8.33,         954,              0.97,    2.04,         20.03]
      -      [160,  4347,         1560,      44.11,      29.41,        22.05,      17.64,        14.70,      12.60,        1380,             1.75,    3.95,         44.91]
      -      [200,  9487,         1300,      96.00,      64.00,        48.00,      38.40,        32.00,      27.43,        3330,             5.25,    8.16,         78.92]
      -      [240,  17390,        1080,      176.5,      117.54,       88.23,      70.58,        58.82,      50.42,        5520,             12.01,   12.25,        128.8]

  - id: elements
    title: Elements
    source: {document: pneumabloc, at: general data}
    of: element
    columns: [element,        min_temperature, max_temperature]
    rows:
      -      [natural rubber, -42,             82]
      -      [neoprene,       -40,             100]

  - id: misalignment
    title: Largest misalignment in the range
    source: {document: pneumabloc, at: field of use}
    of: coupling
    columns: [max_radial, max_axial, max_angular]
    rows:
      -      [3,          8,         4]

  - id: hub-types
    title: Hub types
    source: {document: pneumabloc, at: general data}
    remark: Hubs are galvanised steel up to size 120, and FGL 250 cast iron from size 140.
    of: hub
    columns: [hub, kind,       description]
    rows:
      -      [PP,  bored,      pilot-bored hub]
      -      [PV,  taper_bush, VECOBLOC bush hub]

  - id: outer-diameter
    title: Outer diameter
    source: {document: pneumabloc, at: "tables 3 and 4, column A"}
    of: coupling
    columns: [size, outer_diameter]
    rows:
      -      [40,   105]
      -      [50,   133]
      -      [60,   165]
      -      [70,   187]
      -      [80,   213]
      -      [90,   235]
      -      [100,  254]
      -      [110,  279]
      -      [120,  315]
      -      [140,  359]
      -      [160,  422]
      -      [200,  508]
      -      [240,  613]

  - id: hubs-pp
    title: Type PP
    source: {document: pneumabloc, at: table 4}
    remark: Diameter, length, overall length and gap are C, E, L and M. Overall length and gap are for two hubs of this type.
    of: hub
    columns: [size, hub, min_bore, max_bore, dimension_b, diameter, length, dimension_h, overall_length, gap,   dimension_n, dimension_o, dimension_p, dimension_d, dimension_x, dimension_y, dimension_ab]
    rows:
      -      [40,   PP,  0,        30,       62.1,        70,       38,     82,          86.1,           10.1,  -,           8,           6,           8,           10,          -,           22.1]
      -      [50,   PP,  0,        38,       75.1,        79,       40,     100,         93.1,           13.1,  -,           8,           6,           8,           15,          -,           25.1]
      -      [60,   PP,  0,        45,       83.1,        70,       50,     124.5,       117.1,          17.1,  -,           8,           8,           8,           17,          -,           33.1]
      -      [70,   PP,  15,       50,       76.5,        81,       56,     145,         134.3,          24.3,  7,           8,           6.9,         8,           11.2,        90.5,        38.1]
      -      [80,   PP,  15,       60,       80.9,        99.2,     65,     168,         151.5,          21.5,  7,           8,           8.3,         8,           13.4,        94.9,        38.1]
      -      [90,   PP,  20,       70,       87.3,        105.75,   70,     191,         148.1,          8.1,   9,           10,          15.4,        10,          14.2,        105.3,       38.9]
      -      [100,  PP,  25,       80,       91.6,        126.3,    85,     217,         182.6,          12.6,  9,           10,          15.5,        10,          14,          109.6,       43.6]
      -      [110,  PP,  25,       90,       97.9,        140,      100,    234,         211.9,          11.9,  9,           12,          13.9,        12,          17.1,        115.9,       40]
      -      [120,  PP,  25,       100,      104.05,      155,      110,    264,         232.25,         12.25, 10.5,        16,          16.1,        12,          17.8,        125.05,      44.45]
      -      [140,  PP,  35,       120,      -,           190,      140,    310.5,       300.4,          20.4,  13,          38,          25,          16,          -,           172.4,       52.4]
      -      [160,  PP,  40,       130,      -,           219,      190,    358,         410.26,         30.26, 13,          45,          30.9,        19,          -,           208.06,      68.26]
      -      [200,  PP,  65,       175,      -,           260,      230,    429.6,       493.14,         33.14, 13,          54,          43.2,        25.5,        -,           253.54,      84.14]
      -      [240,  PP,  65,       225,      -,           292,      250,    597,         548.2,          48.2,  16,          54,          44.95,       25.5,        -,           278.1,       99.2]

  - id: hubs-pv
    title: Type PV
    source: {document: pneumabloc, at: table 3}
    remark: J is the room to tighten the bush, K the room to remove it. Other letters as for type PP.
    of: hub
    columns: [size, hub, bush, veco_code, max_bore, diameter, dimension_h, dimension_j, dimension_k, length, dimension_o, dimension_d, gap,   dimension_p, overall_length, dimension_n, dimension_y, dimension_x]
    rows:
      -      [40,   PV,  1108, 28.20,     28 ^a,    -,        82,          25,          29,          20,     -,           8,           22.1,  -,           62.1,           -,           -,           -]
      -      [50,   PV,  1210, 30.25,     30 ^a,    -,        100,         35,          38,          25,     -,           8,           25.1,  -,           75.1,           -,           -,           -]
      -      [60,   PV,  1610, 40.25,     40 ^a,    -,        124.5,       35,          38,          25,     -,           8,           33.1,  -,           83.1,           -,           -,           -]
      -      [70,   PV,  1610, 40.25,     40 ^a,    81,       145,         21,          27,          25,     8,           8,           24.3,  6.9,         74.3,           7,           90.5,        11.2]
      -      [80,   PV,  2012, 50.30,     50 ^a,    99.2,     168,         24,          35,          30,     8,           8,           21.5,  8.3,         81.5,           7,           94.9,        13.4]
      -      [90,   PV,  2517, 65.45,     65 ^a,    105.75,   191,         26,          42,          45,     10,          10,          8.1,   15.4,        98.1,           9,           105.3,       14.2]
      -      [100,  PV,  2517, 65.45,     65 ^a,    126.3,    217,         26,          42,          45,     10,          10,          12.6,  15.5,        102.6,          9,           109.6,       14]
      -      [110,  PV,  2517, 65.45,     65 ^a,    140,      234,         26,          42,          45,     12,          12,          11.9,  13.9,        101.9,          9,           115.9,       17.1]
      -      [120,  PV,  3020, 75.50,     75 ^a,    155,      264,         30,          53,          50,     16,          12,          12.25, 16.1,        112.25,         10.5,        125.05,      17.8]
      -      [140,  PV,  3535, 90.90,     90 ^a,    190,      310.5,       34,          69,          90,     38,          16,          20.4,  25,          200.4,          13,          172.4,       -]
      -      [160,  PV,  4040, 100.100,   100 ^a,   219,      358,         42,          86,          100,    45,          19,          30.26, 30.9,        230.26,         13,          208.06,      -]
      -      [200,  PV,  4545, 115.115,   115 ^a,   260,      428.6,       50,          103,         115,    54,          25.5,        33.14, 43.2,        263.14,         13,          253.54,      -]
      -      [240,  PV,  5050, 125.125,   125 ^a,   292,      527,         59,          123,         125,    54,          25.5,        48.2,  44.95,       298.2,          16,          278.1,       -]
    footnotes:
      a:
        basis: reading
        reason: A VECO code is read as largest bore, then length. The worked example confirms 65 mm for 65.45.

  - id: traits
    title: What the coupling is like
    source: {document: pneumabloc, at: general data}
    of: element
    columns: [coupling_type, torsionally_stiff, changed_in_place, takes_spacer]
    rows:
      -      [tyre,          no,                yes,              no ^a]
    footnotes:
      a:
        basis: reading
        reason: The catalogue lists every design, and none has a spacer.
