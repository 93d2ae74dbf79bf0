format: 1
title: Falk Steelflex hubs
catalogue:
  - id: hub-types
    title: Hub types
    source: {document: falk-m421-110, at: "pp. 37 and 39"}
    of: hub
    columns: [hub,        kind,       description]
    rows:
      -      [bored,      bored,      hub with a finished bore]
      -      [Taper-Lock, taper_bush, hub for a Taper-Lock bush]

  - id: bored-hubs
    title: Bored hubs
    source: {document: falk-m421-110, at: "pp. 14 and 16 to 19; p. 37, tables 15 and 16"}
    remark: The largest inch bore is that for the standard key, which is square up to 6.5 in and rectangular above.
    of: hub
    columns: [size,    hub,   min_bore, max_bore,     min_bore_inch, max_bore_inch, set_screw_bore, length]
    rows:
      -      [1020T10, bored, 13,       28,           0.500,         1.125,         24,             47.6]
      -      [1030T10, bored, 13,       35,           0.500,         1.375,         30,             47.6]
      -      [1040T10, bored, 13,       43,           0.500,         1.625,         38,             50.8]
      -      [1050T10, bored, 13,       50,           0.500,         1.875,         45,             60.3]
      -      [1060T10, bored, 20,       56,           0.750,         2.125,         50,             63.5]
      -      [1070T10, bored, 20,       67,           0.750,         2.500,         60,             76.2]
      -      [1080T10, bored, 27,       80,           1.062,         3.000,         75,             88.9]
      -      [1090T10, bored, 27,       95,           1.062,         3.500,         90,             98.4]
      -      [1100T10, bored, 42,       110,          1.625,         4.000,         100,            120.6]
      -      [1110T10, bored, 42,       120,          1.625,         4.500,         110,            127.0]
      -      [1120T10, bored, 61,       140,          2.375,         5.000,         120,            149.2]
      -      [1130T10, bored, 67,       170,          2.625,         6.000,         150,            161.9]
      -      [1140T10, bored, 67,       200,          2.625,         7.250,         180,            184.2]
      -      [1150T10, bored, 108,      215,          4.250,         8.000,         190,            182.9]
      -      [1160T10, bored, 121,      240,          4.750,         9.000,         215,            198.1]
      -      [1170T10, bored, 134,      280,          5.250,         10.000,        240,            215.9]
      -      [1180T10, bored, 153,      300,          6.000,         11.000,        260,            238.8]
      -      [1190T10, bored, 153,      335,          6.000,         12.000,        290,            259.1]
      -      [1200T10, bored, 178,      360,          7.000,         13.000,        320,            279.4]
      -      [1210T10, bored, 178,      390,          7.000,         14.000,        350,            304.8]
      -      [1220T10, bored, 203 ^a,   420,          8.000,         15.000,        380,            325.1]
      -      [1230T10, bored, 203 ^b,   450,          8.000,         16.000,        410,            345.4]
      -      [1240T10, bored, 254,      480,          10.000,        17.000,        440,            368.3]
      -      [1250T10, bored, 254,      18.500 in ^c, 10.000,        18.500,        -,              401.3]
      -      [1260T10, bored, 254,      20.000 in ^c, 10.000,        20.000,        -,              431.8]
      -      [1020T31, bored, 13,       35,           0.500,         1.375,         30,             34.9]
      -      [1030T31, bored, 13,       43,           0.500,         1.625,         38,             41.3]
      -      [1040T31, bored, 13,       56,           0.500,         2.125,         50,             54.0]
      -      [1050T31, bored, 13,       67,           0.500,         2.375,         60,             60.3]
      -      [1060T31, bored, 20,       80,           0.750,         2.875,         75,             73.0]
      -      [1070T31, bored, 20,       85,           0.750,         3.125,         80,             79.4]
      -      [1080T31, bored, 27,       95,           1.062,         3.500,         90,             88.9]
      -      [1090T31, bored, 27,       110,          1.062,         4.000,         100,            101.6]
      -      [1100T31, bored, 39,       130,          1.500,         4.750,         120,            90.4]
      -      [1110T31, bored, 51,       150,          2.000,         5.500,         140,            104.1]
      -      [1120T31, bored, 64,       170,          2.500,         6.250,         165,            119.4]
      -      [1130T31, bored, 77,       190,          3.000,         7.000,         180,            134.6]
      -      [1140T31, bored, 89,       210,          3.500,         8.000,         200,            152.4]
      -      [1150T31, bored, 102,      270,          4.000,         10.000,        230,            172.7]
      -      [1160T31, bored, 115,      290,          4.500,         11.000,        260,            186.4]
      -      [1170T31, bored, 127,      340,          5.000,         13.000,        290,            220.2]
      -      [1180T31, bored, 102,      340,          4.000,         13.000,        310,            248.9]
      -      [1190T31, bored, 116 ^d,   380,          4.500,         14.250,        340,            275.8]
      -      [1200T31, bored, 127,      400,          5.000,         15.000,        365,            305.3]
    footnotes:
      a:
        basis: reading
        reason: It is 203 mm on p. 14 and 178 mm on p. 37. The inch limit, 8.000 in, agrees with 203.
      b:
        basis: reading
        reason: It is 203 mm on p. 14 and 254 mm on p. 37. The inch limit, 8.000 in, agrees with 203.
      c:
        basis: borrowed
        reason: Falk prints no largest metric bore for this size, so its inch limit stands in. Confirm the bore with Falk.
      d:
        basis: reading
        reason: It is 115 mm in the size table and 116 mm on p. 37. The larger is taken.

  - id: bush-hubs
    title: Hubs for Taper-Lock bushes
    source: {document: falk-m421-110, at: "p. 39"}
    of: hub
    columns: [size,    hub,        bush,  min_bore, max_bore, bush_torque]
    rows:
      -      [1030T10, Taper-Lock, 1108,  13,       25,       147]
      -      [1040T10, Taper-Lock, 1108,  13,       25,       147]
      -      [1050T10, Taper-Lock, 1215,  13,       32,       407]
      -      [1060T10, Taper-Lock, 1615,  13,       42,       486]
      -      [1070T10, Taper-Lock, 2012,  13,       50,       808]
      -      [1080T10, Taper-Lock, 2525,  20,       65,       1277]
      -      [1090T10, Taper-Lock, 3030,  24,       80,       2712]
      -      [1100T10, Taper-Lock, 3030,  24,       80,       2712]
      -      [1110T10, Taper-Lock, 3535,  31,       91,       5062]
      -      [1120T10, Taper-Lock, 4040,  37,       103,      8734]
      -      [1130T10, Taper-Lock, 4545,  50,       114,      12428]
      -      [1140T10, Taper-Lock, 5050,  61,       127,      14236]
      -      [1150T10, Taper-Lock, 5050,  61,       127,      14236]
      -      [1160T10, Taper-Lock, 5050,  61,       127,      14236]
      -      [1170T10, Taper-Lock, 7060,  100,      177,      47002]
      -      [1180T10, Taper-Lock, 8065,  117,      203,      51521]
      -      [1190T10, Taper-Lock, 8065,  117,      203,      51521]
      -      [1200T10, Taper-Lock, 10085, 178,      254,      98184]
      -      [1020T31, Taper-Lock, 1108,  13,       25,       52]
      -      [1030T31, Taper-Lock, 1108,  13,       25,       147]
      -      [1040T31, Taper-Lock, 1310,  13,       35,       249]
      -      [1050T31, Taper-Lock, 1615,  13,       42,       435]
      -      [1060T31, Taper-Lock, 2012,  13,       50,       684]
      -      [1070T31, Taper-Lock, 2525,  20,       65,       994]
      -      [1080T31, Taper-Lock, 2525,  20,       65,       1277]
      -      [1090T31, Taper-Lock, 3030,  24,       80,       2712]
      -      [1100T31, Taper-Lock, 3535,  31,       91,       5062]
      -      [1110T31, Taper-Lock, 4040,  37,       103,      8734]
      -      [1120T31, Taper-Lock, 4545,  50,       114,      12428]
      -      [1130T31, Taper-Lock, 5050,  61,       127,      14236]
      -      [1140T31, Taper-Lock, 5050,  61,       127,      14236]
      -      [1150T31, Taper-Lock, 6050,  88,       152,      31862]
      -      [1160T31, Taper-Lock, 7060,  100,      177,      47002]
      -      [1170T31, Taper-Lock, 8065,  117,      203,      51521]
      -      [1180T31, Taper-Lock, 8065,  117,      203,      51521]
      -      [1190T31, Taper-Lock, 10085, 178,      254,      98184]
      -      [1200T31, Taper-Lock, 10085, 178,      254,      98184]

acknowledged:
  - code: broken-series
    about: "bored-hubs: hub.max_bore 469.9 for 1250T10 bored"
    reason: It is an inch limit, and Falk's lie below its metric ones.
