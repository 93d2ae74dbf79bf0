format: 1
title: Parallel keys
rules:
  - id: key-size
    title: Parallel key after DIN 6885-1
    source: {document: flender, at: p. 15/3}
    when: not inch_shaft
    sets: [key_width, key_height, keyway_depth_shaft, keyway_depth_hub]
    table:
      otherwise: not on file
      columns: [shaft.diameter,     key_width, key_height, keyway_depth_shaft, keyway_depth_hub]
      rows:
        -      [over 6 up to 8,     2,         2,          1.2,                1.0]
        -      [over 8 up to 10,    3,         3,          1.8,                1.4]
        -      [over 10 up to 12,   4,         4,          2.5,                1.8]
        -      [over 12 up to 17,   5,         5,          3,                  2.3]
        -      [over 17 up to 22,   6,         6,          3.5,                2.8]
        -      [over 22 up to 30,   8,         7,          4,                  3.3]
        -      [over 30 up to 38,   10,        8,          5,                  3.3]
        -      [over 38 up to 44,   12,        8,          5,                  3.3]
        -      [over 44 up to 50,   14,        9,          5.5,                3.8]
        -      [over 50 up to 58,   16,        10,         6,                  4.3]
        -      [over 58 up to 65,   18,        11,         7,                  4.4]
        -      [over 65 up to 75,   20,        12,         7.5,                4.9]
        -      [over 75 up to 85,   22,        14,         9,                  5.4]
        -      [over 85 up to 95,   25,        14,         9,                  5.4]
        -      [over 95 up to 110,  28,        16,         10,                 6.4]
        -      [over 110 up to 130, 32,        18,         11,                 7.4]
        -      [over 130 up to 150, 36,        20,         12,                 8.4]
        -      [over 150 up to 170, 40,        22,         13,                 9.4]
        -      [over 170 up to 200, 45,        25,         15,                 10.4]
        -      [over 200 up to 230, 50,        28,         17,                 11.4]
        -      [over 230 up to 260, 56,        32,         20,                 12.4]
        -      [over 260 up to 290, 63,        32,         20,                 12.4]
        -      [over 290 up to 330, 70,        36,         22,                 14.4]
        -      [over 330 up to 380, 80,        40,         25,                 15.4]
        -      [over 380 up to 440, 90,        45,         28,                 17.4]
        -      [over 440 up to 500, 100,       50,         31,                 19.4]

  - id: inch-key-size
    title: Key after ANSI B17.1
    source: {document: falk-motor-tables, at: "p. 37, table 11"}
    remark: Figures such as 0.438 and 0.312 are printed rounded, and stand here as whole sixteenths.
    when: inch_shaft
    sets: [inch_key_width, inch_key_height]
    table:
      otherwise: not on file
      columns: [shaft_inches,             inch_key_width, inch_key_height]
      rows:
        -      [over 0.4375 up to 0.5625, 0.125,          0.125]
        -      [over 0.5625 up to 0.875,  0.1875,         0.1875]
        -      [over 0.875 up to 1.25,    0.25,           0.25]
        -      [over 1.25 up to 1.375,    0.3125,         0.3125]
        -      [over 1.375 up to 1.75,    0.375,          0.375]
        -      [over 1.75 up to 2.25,     0.5,            0.5]
        -      [over 2.25 up to 2.75,     0.625,          0.625]
        -      [over 2.75 up to 3.25,     0.75,           0.75]
        -      [over 3.25 up to 3.75,     0.875,          0.875]
        -      [over 3.75 up to 4.5,      1,              1]
        -      [over 4.5 up to 5.5,       1.25,           1.25]
        -      [over 5.5 up to 6.5,       1.5,            1.5]
        -      [over 6.5 up to 7.5,       1.75,           1.5]
        -      [over 7.5 up to 9,         2,              1.5]
        -      [over 9 up to 11,          2.5,            1.75]
        -      [over 11 up to 13,         3,              2]
        -      [over 13 up to 15,         3.5,            2.5]
        -      [over 15 up to 18,         4,              3]
        -      [over 18 up to 22,         5,              3.5]
