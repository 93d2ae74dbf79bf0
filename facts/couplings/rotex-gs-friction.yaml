format: 1
title: ROTEX GS friction torques
rules:
  - id: clamping-hub-friction
    title: Friction torque of a clamping hub
    source: {document: ktr-45510-15, at: sheet 4}
    basis: reading
    reason: The text copy lost its columns; they were rebuilt from each size's series. Larger bores are not on file and are not extrapolated.
    when: known(hub.kind) and hub.kind == clamping
    table:
      otherwise: not on file
      columns: [coupling.size, hub.name, shaft.diameter, hub.friction_torque]
      rows:
        -      [7,             2.0,      3,              0.84]
        -      [7,             2.0,      4,              0.91]
        -      [7,             2.0,      5,              0.97]
        -      [7,             2.0,      6,              1.04]
        -      [7,             2.0,      7,              1.10]
        -      [7,             2.0,      8,              1.17]
        -      [9,             2.0,      4,              2.07]
        -      [9,             2.0,      5,              2.18]
        -      [9,             2.0,      6,              2.28]
        -      [9,             2.0,      7,              2.39]
        -      [9,             2.0,      8,              2.50]
        -      [9,             2.0,      9,              2.61]
        -      [9,             2.0,      10,             2.72]
        -      [9,             2.0,      11,             2.83]
        -      [12,            2.0,      4,              3.65]
        -      [12,            2.0,      5,              3.81]
        -      [12,            2.0,      6,              3.98]
        -      [12,            2.0,      7,              4.14]
        -      [12,            2.0,      8,              4.31]
        -      [12,            2.0,      9,              4.48]
        -      [12,            2.0,      10,             4.64]
        -      [12,            2.0,      11,             4.81]
        -      [12,            2.0,      12,             4.97]
        -      [14,            2.0,      4,              4.48]
        -      [14,            2.0,      5,              4.64]
        -      [14,            2.0,      6,              4.81]
        -      [14,            2.0,      7,              4.97]
        -      [14,            2.0,      8,              5.14]
        -      [14,            2.0,      9,              5.30]
        -      [14,            2.0,      10,             5.47]
        -      [14,            2.0,      11,             5.64]
        -      [14,            2.0,      12,             5.80]
        -      [19,            2.5,      6,              23.6]
        -      [19,            2.5,      7,              24.3]
        -      [19,            2.5,      8,              25.0]
        -      [19,            2.5,      9,              25.7]
        -      [19,            2.5,      10,             26.3]
        -      [19,            2.5,      11,             27.0]
        -      [19,            2.5,      12,             27.7]
        -      [24,            2.5,      8,              32.4]
        -      [24,            2.5,      9,              33.1]
        -      [24,            2.5,      10,             33.8]
        -      [24,            2.5,      11,             34.4]
        -      [24,            2.5,      12,             35.1]
        -      [28,            2.5,      10,             74.3]
        -      [28,            2.5,      11,             75.5]
        -      [28,            2.5,      12,             76.7]
        -      [38,            2.5,      12,             89.1]

  - id: ring-hub-friction
    title: Friction torque of a clamping-ring hub
    source: {document: rotex-gs, at: worked example}
    when: known(hub.kind) and hub.kind == clamping_ring
    table:
      otherwise: not on file
      columns: [coupling.size, hub.name, shaft.diameter, hub.friction_torque]
      rows:
        -      [38,            6.0,      30,             436]
