format: 1
title: Falk Lifelign sizes
catalogue:
  - id: ratings
    title: Ratings
    source: {document: falk-451-110, at: "pp. 19, 20 and 42"}
    remark: >-
      From 1080G the torques are printed in millions. Series 2000 has the dimensions of series 1000 and higher ratings.
    of: coupling
    columns: [size,    design,                    rated_torque,    max_speed]
    rows:
      -      [1010G20, close-coupled,             10080 lbf·in,    8000]
      -      [1015G20, close-coupled,             20790 lbf·in,    6500]
      -      [1020G20, close-coupled,             37800 lbf·in,    5600]
      -      [1025G20, close-coupled,             66150 lbf·in,    5000]
      -      [1030G20, close-coupled,             107100 lbf·in,   4400]
      -      [1035G20, close-coupled,             163800 lbf·in,   3900]
      -      [1040G20, close-coupled,             270900 lbf·in,   3600]
      -      [1045G20, close-coupled,             371700 lbf·in,   3200]
      -      [1050G20, close-coupled,             500900 lbf·in,   2900]
      -      [1055G20, close-coupled,             655200 lbf·in,   2650]
      -      [1060G20, close-coupled,             800100 lbf·in,   2450]
      -      [1070G20, close-coupled,             1197000 lbf·in,  2150]
      -      [1080G20, close-coupled,             1506000 lbf·in,  1750]
      -      [1090G20, close-coupled,             1997000 lbf·in,  1550]
      -      [1100G20, close-coupled,             2747000 lbf·in,  1450]
      -      [1110G20, close-coupled,             3654000 lbf·in,  1330]
      -      [1120G20, close-coupled,             4914000 lbf·in,  1200]
      -      [1130G20, close-coupled,             6363000 lbf·in,  1075]
      -      [1140G20, close-coupled,             8064000 lbf·in,  920]
      -      [1150G20, close-coupled,             9702000 lbf·in,  770]
      -      [1160G20, close-coupled,             11592000 lbf·in, 650]
      -      [1180G20, close-coupled,             14679000 lbf·in, 480]
      -      [1200G20, close-coupled,             18963000 lbf·in, 370]
      -      [1220G20, close-coupled,             24066000 lbf·in, 290]
      -      [1240G20, close-coupled,             30744000 lbf·in, 270]
      -      [1260G20, close-coupled,             39753000 lbf·in, 250]
      -      [1280G20, close-coupled,             51660000 lbf·in, 230]
      -      [1300G20, close-coupled,             59850000 lbf·in, 220]
      -      [2080G20, close-coupled series 2000, 2070000 lbf·in,  1750]
      -      [2090G20, close-coupled series 2000, 2791000 lbf·in,  1550]
      -      [2100G20, close-coupled series 2000, 3919000 lbf·in,  1450]
      -      [2110G20, close-coupled series 2000, 5393000 lbf·in,  1330]
      -      [2120G20, close-coupled series 2000, 6880000 lbf·in,  1200]
      -      [2130G20, close-coupled series 2000, 8190000 lbf·in,  1075]
      -      [2140G20, close-coupled series 2000, 10080000 lbf·in, 920]
      -      [2150G20, close-coupled series 2000, 11970000 lbf·in, 770]
      -      [2160G20, close-coupled series 2000, 14490000 lbf·in, 650]
      -      [2180G20, close-coupled series 2000, 18900000 lbf·in, 480]
      -      [2200G20, close-coupled series 2000, 25200000 lbf·in, 370]
      -      [2220G20, close-coupled series 2000, 31500000 lbf·in, 290]
      -      [2240G20, close-coupled series 2000, 39690000 lbf·in, 270]
      -      [2260G20, close-coupled series 2000, 48510000 lbf·in, 250]
      -      [2280G20, close-coupled series 2000, 59850000 lbf·in, 230]
      -      [2300G20, close-coupled series 2000, 72450000 lbf·in, 220]
      -      [1010G32, spacer,                    10080 lbf·in,    7000]
      -      [1015G32, spacer,                    20790 lbf·in,    5500]
      -      [1020G32, spacer,                    37800 lbf·in,    4600]
      -      [1025G32, spacer,                    66150 lbf·in,    4000]
      -      [1030G32, spacer,                    107100 lbf·in,   3600]
      -      [1035G32, spacer,                    163800 lbf·in,   3100]
      -      [1040G32, spacer,                    270900 lbf·in,   2800]
      -      [1045G32, spacer,                    371700 lbf·in,   2600]
      -      [1050G32, spacer,                    500900 lbf·in,   2400]
      -      [1055G32, spacer,                    655200 lbf·in,   2200]
      -      [1060G32, spacer,                    800100 lbf·in,   2100]
      -      [1070G32, spacer,                    1197000 lbf·in,  1800]

  - id: metric-figures
    title: Metric ratings and diameters
    source: {document: falk-m451-110, at: "pp. 19, 20 and 42"}
    remark: The metric torques are the inch ratings, rounded. Only the audit reads them.
    of: coupling
    columns: [size,    metric_torque, outer_diameter]
    rows:
      -      [1010G20, 1140,          115.9]
      -      [1015G20, 2350,          152.4]
      -      [1020G20, 4270,          177.8]
      -      [1025G20, 7470,          212.7]
      -      [1030G20, 12100,         239.7]
      -      [1035G20, 18500,         279.4]
      -      [1040G20, 30600,         317.5]
      -      [1045G20, 42000,         346.1]
      -      [1050G20, 56600,         388.9]
      -      [1055G20, 74000,         425.4]
      -      [1060G20, 90400,         457.2]
      -      [1070G20, 135000,        527.0]
      -      [1080G20, 170000,        590.6]
      -      [1090G20, 226000,        660.4]
      -      [1100G20, 310000,        711.2]
      -      [1110G20, 413000,        774.7]
      -      [1120G20, 555000,        838.2]
      -      [1130G20, 719000,        911.4]
      -      [1140G20, 911000,        965.2]
      -      [1150G20, 1100000,       1028.7]
      -      [1160G20, 1310000,       1111.2]
      -      [1180G20, 1660000,       1219.2]
      -      [1200G20, 2140000,       1358.9]
      -      [1220G20, 2720000,       1511.3]
      -      [1240G20, 3470000,       1632.0]
      -      [1260G20, 4490000,       1746.2]
      -      [1280G20, 5840000,       1866.9]
      -      [1300G20, 6760000,       1974.8]
      -      [2080G20, 234000,        590.6]
      -      [2090G20, 315000,        660.4]
      -      [2100G20, 443000,        711.2]
      -      [2110G20, 609000,        774.7]
      -      [2120G20, 777000,        838.2]
      -      [2130G20, 925000,        911.4]
      -      [2140G20, 1140000,       965.2]
      -      [2150G20, 1350000,       1028.7]
      -      [2160G20, 1640000,       1111.2]
      -      [2180G20, 2140000,       1219.2]
      -      [2200G20, 2850000,       1358.9]
      -      [2220G20, 3560000,       1511.3]
      -      [2240G20, 4480000,       1632.0]
      -      [2260G20, 5480000,       1746.2]
      -      [2280G20, 6760000,       1866.9]
      -      [2300G20, 8190000,       1974.8]
      -      [1010G32, 1140,          115.9]
      -      [1015G32, 2350,          152.4]
      -      [1020G32, 4270,          177.8]
      -      [1025G32, 7470,          212.7]
      -      [1030G32, 12100,         239.7]
      -      [1035G32, 18500,         279.4]
      -      [1040G32, 30600,         317.5]
      -      [1045G32, 42000,         346.1]
      -      [1050G32, 56600,         388.9]
      -      [1055G32, 74000,         425.4]
      -      [1060G32, 90400,         457.2]
      -      [1070G32, 135000,        527.0]

  - id: close-coupled
    title: Type G20, close-coupled
    source: {document: falk-m451-110, at: "pp. 19 and 42"}
    remark: The mass is for hubs with no bore.
    of: coupling
    columns: [size,    gap, overall_length, mass]
    rows:
      -      [1010G20, 3,   88.9,           4.54]
      -      [1015G20, 3,   101.6,          9.07]
      -      [1020G20, 3,   127.0,          15.9]
      -      [1025G20, 5,   158.9,          29.5]
      -      [1030G20, 5,   187.4,          43.1]
      -      [1035G20, 6,   218.9,          68.0]
      -      [1040G20, 6,   247.3,          97.5]
      -      [1045G20, 8,   277.7,          136]
      -      [1050G20, 8,   314.3,          191]
      -      [1055G20, 8,   344.3,          249]
      -      [1060G20, 8,   384.4,          306]
      -      [1070G20, 10,  451.5,          485]
      -      [1080G20, 10,  508.5,          703]
      -      [1090G20, 13,  565.4,          984]
      -      [1100G20, 13,  622.3,          1302]
      -      [1110G20, 13,  679.2,          1678]
      -      [1120G20, 13,  717.8,          2114]
      -      [1130G20, 19,  761.7,          2595]
      -      [1140G20, 19,  806.4,          3107]
      -      [1150G20, 19,  857.2,          3765]
      -      [1160G20, 25,  908.0,          4708]
      -      [1180G20, 25,  939.8,          6260]
      -      [1200G20, 25,  1098.6,         8582]
      -      [1220G20, 25,  1193.8,         11685]
      -      [1240G20, 25,  1282.7,         14606]
      -      [1260G20, 25,  1371.6,         17799]
      -      [1280G20, 25,  1409.7,         21192]
      -      [1300G20, 25,  1447.8,         24807]
      -      [2080G20, 10,  508.5,          703]
      -      [2090G20, 13,  565.4,          984]
      -      [2100G20, 13,  622.3,          1302]
      -      [2110G20, 13,  679.2,          1678]
      -      [2120G20, 13,  717.8,          2114]
      -      [2130G20, 19,  761.7,          2595]
      -      [2140G20, 19,  806.4,          3107]
      -      [2150G20, 19,  857.2,          3765]
      -      [2160G20, 25,  908.0,          4708]
      -      [2180G20, 25,  939.8,          6260]
      -      [2200G20, 25,  1098.6,         8582]
      -      [2220G20, 25,  1193.8,         11685]
      -      [2240G20, 25,  1282.7,         14606]
      -      [2260G20, 25,  1371.6,         17799]
      -      [2280G20, 25,  1409.7,         21192]
      -      [2300G20, 25,  1447.8,         24807]

  - id: spacer
    title: Type G32, with a spacer
    source: {document: falk-m451-110, at: "p. 20"}
    remark: The mass is for hubs with no bore.
    of: coupling
    columns: [size,    min_gap, max_gap, spacer_hub_length, shortest_mass]
    rows:
      -      [1010G32, 82,      311,     42.9,              6.80]
      -      [1015G32, 82,      311,     49.3,              13.6]
      -      [1020G32, 82,      311,     62.0,              20.4]
      -      [1025G32, 95,      311,     77.0,              38.6]
      -      [1030G32, 95,      311,     91.2,              54.4]
      -      [1035G32, 120,     311,     106.4,             88.5]
      -      [1040G32, 120,     311,     120.6,             122.5]
      -      [1045G32, 120,     311,     134.9,             166]
      -      [1050G32, 146,     311,     153.2,             238]
      -      [1055G32, 146,     311,     168.1,             306]
      -      [1060G32, 146,     311,     188.2,             358]
      -      [1070G32, 146,     311,     220.7,             562]

  - id: misalignment
    title: Misalignment in operation
    source: {document: falk-451-110, at: "p. 41"}
    remark: For double engagement. No limits are on file from 1080G up.
    of: coupling
    columns: [size,    max_radial, max_angular, angular_gap, install_radial, install_angular_gap]
    rows:
      -      [1010G20, 0.026 in,   1.5 ^a,      0.071 in,    0.002 in,       0.006 in]
      -      [1015G20, 0.034 in,   1.5 ^a,      0.089 in,    0.003 in,       0.007 in]
      -      [1020G20, 0.040 in,   1.5 ^a,      0.108 in,    0.003 in,       0.009 in]
      -      [1025G20, 0.050 in,   1.5 ^a,      0.135 in,    0.004 in,       0.011 in]
      -      [1030G20, 0.060 in,   1.5 ^a,      0.157 in,    0.005 in,       0.013 in]
      -      [1035G20, 0.072 in,   1.5 ^a,      0.183 in,    0.006 in,       0.015 in]
      -      [1040G20, 0.084 in,   1.5 ^a,      0.216 in,    0.007 in,       0.018 in]
      -      [1045G20, 0.094 in,   1.5 ^a,      0.242 in,    0.008 in,       0.020 in]
      -      [1050G20, 0.107 in,   1.5 ^a,      0.262 in,    0.009 in,       0.022 in]
      -      [1055G20, 0.123 in,   1.5 ^a,      0.288 in,    0.011 in,       0.024 in]
      -      [1060G20, 0.132 in,   1.5 ^a,      0.314 in,    0.011 in,       0.026 in]
      -      [1070G20, 0.155 in,   1.5 ^a,      0.367 in,    0.013 in,       0.031 in]
      -      [1010G32, 0.026 in,   1.5 ^a,      0.071 in,    0.002 in,       0.006 in]
      -      [1015G32, 0.034 in,   1.5 ^a,      0.089 in,    0.003 in,       0.007 in]
      -      [1020G32, 0.040 in,   1.5 ^a,      0.108 in,    0.003 in,       0.009 in]
      -      [1025G32, 0.050 in,   1.5 ^a,      0.135 in,    0.004 in,       0.011 in]
      -      [1030G32, 0.060 in,   1.5 ^a,      0.157 in,    0.005 in,       0.013 in]
      -      [1035G32, 0.072 in,   1.5 ^a,      0.183 in,    0.006 in,       0.015 in]
      -      [1040G32, 0.084 in,   1.5 ^a,      0.216 in,    0.007 in,       0.018 in]
      -      [1045G32, 0.094 in,   1.5 ^a,      0.242 in,    0.008 in,       0.020 in]
      -      [1050G32, 0.107 in,   1.5 ^a,      0.262 in,    0.009 in,       0.022 in]
      -      [1055G32, 0.123 in,   1.5 ^a,      0.288 in,    0.011 in,       0.024 in]
      -      [1060G32, 0.132 in,   1.5 ^a,      0.314 in,    0.011 in,       0.026 in]
      -      [1070G32, 0.155 in,   1.5 ^a,      0.367 in,    0.013 in,       0.031 in]
    footnotes:
      a:
        basis: reading
        reason: >-
          Falk allows 3/4 degree in each gear mesh. With no offset, the two meshes share the angle between the shafts.

  - id: traits
    title: What the coupling is like
    source: {document: falk-451-110, at: "pp. 19 and 20"}
    of: element
    columns: [element,    coupling_type, takes_spacer]
    rows:
      -      [gear teeth, gear,          yes]
