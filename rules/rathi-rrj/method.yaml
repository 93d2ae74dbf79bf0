format: 1
title: Rathi RRJ selection
quantities:
  rrj_load:
    title: Load in Rathi's words
    type: choice
    lightest_first: [no_shocks, light_shocks, medium_shocks, heavy_shocks]
    choices:
      no_shocks: [uniform with no shocks]
      light_shocks: [irregular with light shocks]
      medium_shocks: [irregular with medium shocks]
      heavy_shocks: [irregular with heavy shocks]
  rrj_factored_torque: {title: Torque with all three factors, symbol: T_SF, unit: Nm}
rules:
  - id: load-by-character
    title: Load in Rathi's words
    source: {document: rathi-rrj, at: pp. 1 and 2}
    basis: reading
    reason: The load characters name the same four grades of shock as Rathi's rows.
    when: given(load_character)
    table:
      columns: [load_character, rrj_load]
      rows:
        -      [constant,       no_shocks]
        -      [uniform,        light_shocks]
        -      [non_uniform,    medium_shocks]
        -      [pulsating,      heavy_shocks]

  - id: load-by-class
    title: Load in Rathi's words
    source: {document: rathi-rrj, at: pp. 1 and 2}
    basis: borrowed
    reason: DESCH's classes stand in for Rathi's uniform load, medium and heavy shocks, as Rathi lists no machines. Give load_character to settle it.
    when: not given(load_character)
    table:
      columns: [load_class, rrj_load]
      rows:
        -      [G,          no_shocks]
        -      [M,          medium_shocks]
        -      [S,          heavy_shocks]

  - id: load-factor
    title: Factor for driver and load
    source: {document: rathi-rrj, at: pp. 1 and 2}
    table:
      columns: [driver,         cylinders, rrj_load,      table_factor]
      rows:
        -      [electric_motor, any,       no_shocks,     1.5]
        -      [electric_motor, any,       light_shocks,  2.0]
        -      [electric_motor, any,       medium_shocks, 2.5]
        -      [electric_motor, any,       heavy_shocks,  3.0]
        -      [piston_engine,  from 4,    no_shocks,     2.0]
        -      [piston_engine,  from 4,    light_shocks,  2.5]
        -      [piston_engine,  from 4,    medium_shocks, 3.0]
        -      [piston_engine,  from 4,    heavy_shocks,  3.5]
        -      [piston_engine,  up to 3,   no_shocks,     2.5]
        -      [piston_engine,  up to 3,   light_shocks,  3.0]
        -      [piston_engine,  up to 3,   medium_shocks, 3.5]
        -      [piston_engine,  up to 3,   heavy_shocks,  4.0]

  - id: driver-not-named
    title: A given factor does not cover a driver that the maker leaves out
    source: {document: rathi-rrj, at: pp. 1 and 2}
    if_given: service_factor
    when: driver in [turbine, hydraulic_motor]
    effect: refer
    advice: Rathi's method is for electric motors and engines only. Ask the maker.

  - id: temperature-factor
    title: Temperature factor
    source: {document: rathi-rrj, at: pp. 1 and 2}
    table:
      columns: [temperature, table_temperature_factor]
      rows:
        -      [under 30,    1.0]
        -      [30 to 70,    1.5]
        -      [over 70,     2.0]

  - id: start-factor
    title: Start factor
    source: {document: rathi-rrj, at: pp. 1 and 2}
    table:
      columns: [starts_per_hour, start_factor]
      rows:
        -      [under 100,       1.0]
        -      [100 to 500,      1.5]
        -      [over 500,        2.0]

  - id: required-torque
    title: The rated torque must cover the bare drive torque
    source: {document: rathi-rrj, at: pp. 1 and 2}
    sets: required_torque
    formula: drive_torque

  - id: factored-torque
    title: Torque with all three factors
    source: {document: rathi-rrj, at: pp. 1 and 2}
    remark: Rathi holds it against the largest torque, not the rated one.
    sets: rrj_factored_torque
    formula: service_factor * table_temperature_factor * start_factor * drive_torque

  - id: required-peak-torque
    title: Required peak torque
    source: {document: rathi-rrj, at: pp. 1 and 2}
    when: absent(highest_stated_peak)
    sets: required_peak_torque
    formula: rrj_factored_torque

  - id: required-peak-torque-stated
    title: Required peak torque, with a stated peak
    source: {document: couplewise, at: stated loads}
    when: not absent(highest_stated_peak)
    sets: required_peak_torque
    formula: max(rrj_factored_torque, highest_stated_peak)

  - id: largest-torque
    title: Largest torque
    source: {document: rathi-rrj, at: pp. 1 and 2}
    essential: yes
    check: coupling.max_torque >= rrj_factored_torque

  - id: peak-torque
    title: Peak torque
    source: {document: couplewise, at: stated loads}
    if_given: peak_torque or load_peak_torque or shock or shock_under_load
    when: not absent(acting_peak)
    check: peak_limit >= acting_peak

  - id: edition
    title: The edition of the sheet
    source: {document: rathi-rrj, at: pp. 1 and 2}
    advice: The figures are from Rathi's sheet R-J-14/2A-05/13.
