format: 1
title: DESCH service factor and start surcharge
uses: [rules/common/load-class, rules/common/service-factor]
quantities:
  start_surcharge: {title: Surcharge for frequent starts, symbol: Δf, range: from 0, usual: 0.1 to 2}
rules:
  - id: service-factor-table
    title: Service factor
    source: {document: desch-flex, at: service factor table}
    table:
      columns: [driver,                                       cylinders, load_class, table_factor]
      rows:
        -      [electric_motor or turbine or hydraulic_motor, any,       G,          1]
        -      [electric_motor or turbine or hydraulic_motor, any,       M,          1.75]
        -      [electric_motor or turbine or hydraulic_motor, any,       S,          2.5]
        -      [piston_engine,                                4 to 6,    G,          1.25]
        -      [piston_engine,                                4 to 6,    M,          2]
        -      [piston_engine,                                4 to 6,    S,          2.75]
        -      [piston_engine,                                1 to 3,    G,          1.5]
        -      [piston_engine,                                1 to 3,    M,          2.25]
        -      [piston_engine,                                1 to 3,    S,          3]
        -      [piston_engine,                                over 6 ^a, G,          1.25]
        -      [piston_engine,                                over 6 ^a, M,          2]
        -      [piston_engine,                                over 6 ^a, S,          2.75]
      footnotes:
        a:
          basis: reading
          reason: The table stops at 6 cylinders. More cylinders run more evenly, so the row for 4 to 6 is used.

  - id: start-surcharge
    title: Surcharge for frequent starts
    source: {document: desch-flex, at: service factor table}
    table:
      columns: [starts_per_hour,   start_surcharge]
      rows:
        -      [up to 25,          0]
        -      [over 25 up to 120, 0.75]
        -      [over 120,          refer]

  - id: heavy-load-character
    title: The given load character is heavier than the class
    source: {document: couplewise, at: common to all}
    if_given: load_character
    when: >-
      not given(service_factor) and known(load_class)
      and ((load_character == pulsating and load_class != S) or (load_character == non_uniform and load_class == G))
    effect: provisional
    advice: The load is given as {load_character}, which is heavier than its class {load_class}. Give a heavier load_class if that is so.
