format: 1
title: Rathi RRJ sizes, spiders and hubs
catalogue:
  - id: ratings
    title: Ratings
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    basis: reading
    reason: The torque columns decide. The kW columns beside them are simply the torque over 100, about 4.5 % too low.
    of: coupling
    columns: [size, element, rated_torque, max_torque]
    rows:
      -      [19,   red,     17,           34]
      -      [24,   red,     60,           120]
      -      [28,   red,     160,          320]
      -      [38,   red,     325,          650]
      -      [42,   red,     450,          900]
      -      [48,   red,     525,          1050]
      -      [55,   red,     685,          1370]
      -      [65,   red,     940,          1880]
      -      [75,   red,     1920,         3840]
      -      [90,   red,     3600,         7200]
      -      [19,   yellow,  10,           20]
      -      [24,   yellow,  35,           70]
      -      [28,   yellow,  95,           190]
      -      [38,   yellow,  190,          380]
      -      [42,   yellow,  265,          530]
      -      [48,   yellow,  310,          620]
      -      [55,   yellow,  410,          820]
      -      [65,   yellow,  625,          1250]
      -      [75,   yellow,  1280,         2560]
      -      [90,   yellow,  2400,         4800]

  - id: sizes
    title: Speeds, misalignment and dimensions
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    of: coupling
    columns: [size, max_speed, max_axial, max_radial, max_angular, outer_diameter, gap, hub_material]
    rows:
      -      [19,   14000,     1.6,       0.15,       0.80,        41,             16,  aluminium]
      -      [24,   10600,     1.8,       0.20,       0.80,        56,             18,  aluminium]
      -      [28,   8500,      2.0,       0.20,       0.80,        66,             20,  aluminium]
      -      [38,   7100,      2.2,       0.25,       0.90,        80,             24,  cast iron]
      -      [42,   6000,      2.3,       0.30,       0.90,        95,             26,  cast iron]
      -      [48,   5600,      3.0,       0.35,       1.0,         105,            28,  cast iron]
      -      [55,   4750,      3.0,       0.35,       1.0,         120,            30,  cast iron]
      -      [65,   4250,      3.5,       0.40,       1.0,         135,            35,  cast iron]
      -      [75,   3550,      3.5,       0.45,       1.1,         160,            40,  cast iron]
      -      [90,   2800,      4.5,       0.50,       1.1,         200,            45,  cast iron]

  - id: spiders
    title: Spiders
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    of: element
    columns: [element, material,   min_temperature, max_temperature]
    rows:
      -      [red,     95 Shore A, -40,             90]
      -      [yellow,  92 Shore A, -40,             90]

  - id: traits
    title: What the coupling is like
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    of: element
    columns: [coupling_type, takes_spacer]
    rows:
      -      [jaw,           no]

  - id: hub-types
    title: Hub types
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    of: hub
    columns: [hub, kind,  description]
    rows:
      -      [I,   bored, standard hub]
      -      [II,  bored, large hub]
      -      [III, bored, long large hub]

  - id: hubs
    title: Hubs
    source: {document: rathi-rrj, at: "pp. 1 and 2"}
    remark: The mass is for a coupling with two such hubs at their largest bore.
    of: hub
    columns: [size, hub, min_bore, max_bore, diameter, length, overall_length, coupling_mass]
    rows:
      -      [19,   I,   6,        19,       32,       25,     66,             0.11]
      -      [19,   II,  19,       24,       41,       25,     66,             0.14]
      -      [24,   I,   9,        24,       40,       30,     78,             0.24]
      -      [24,   II,  22,       28,       56,       30,     78,             0.34]
      -      [28,   I,   10,       28,       48,       35,     90,             0.39]
      -      [28,   II,  28,       38,       66,       35,     90,             0.54]
      -      [38,   I,   12,       40,       66,       45,     114,            2.0]
      -      [38,   II,  38,       48,       78,       45,     114,            2.4]
      -      [38,   III, 12,       48,       78,       70,     164,            3.6]
      -      [42,   I,   14,       45,       75,       50,     126,            3.2]
      -      [42,   II,  42,       55,       94,       50,     126,            3.8]
      -      [42,   III, 14,       55,       94,       75,     176,            5.5]
      -      [48,   I,   15,       52,       85,       56,     140,            4.4]
      -      [48,   II,  48,       62,       104,      56,     140,            5.2]
      -      [48,   III, 15,       62,       104,      80,     188,            4.2 ^a]
      -      [55,   I,   20,       60,       98,       65,     160,            6.6]
      -      [55,   II,  55,       74,       118,      65,     160,            7.5]
      -      [55,   III, 20,       74,       118,      90,     210,            10.2]
      -      [65,   I,   22,       70,       115,      75,     185,            10.1]
      -      [65,   II,  65,       80,       133,      75,     185,            11.5]
      -      [65,   III, 22,       80,       133,      100,    235,            15.0]
      -      [75,   I,   30,       80,       135,      85,     210,            16.0]
      -      [75,   II,  75,       95,       158,      85,     210,            18.2]
      -      [75,   III, 30,       95,       158,      110,    260,            21.2]
      -      [90,   I,   40,       97,       160,      100,    245,            27.5]
      -      [90,   II,  90,       110,      198,      100,    245,            36.3]
      -      [90,   III, 40,       110,      198,      125,    295,            44.8]
    footnotes:
      a:
        basis: reading
        reason: This is less than with the shorter hubs I and II, so it is surely a misprint. It is left as printed.
