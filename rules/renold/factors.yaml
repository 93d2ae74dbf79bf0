format: 1
title: Renold service and start factors
uses: [rules/renold/machines, rules/common/load-class, rules/common/service-factor]
inputs:
  renold_class:
    title: Load class for Renold
    group: Load
    type: choice
    help: For a machine that Renold's list lacks or leaves open.
    instead: [machine, load_class, service_factor]
    overrides: [machine, load_class]
    lightest_first: [steady, medium, highly_impulsive]
    choices:
      steady: [steady]
      medium: [medium impulsive]
      highly_impulsive: [highly impulsive]
quantities:
  renold_listed_class:
    title: Class in Renold's list
    type: choice
    choices:
      steady: [steady]
      medium: [medium impulsive]
      highly_impulsive: [highly impulsive]
      ask_renold: [refer to Renold]
      fixed: [a factor of its own]
  always_full_day: {title: Use of the 24 h factor, type: yes/no}
  heavier_than_listed: {title: The given class is heavier than the listed one, type: yes/no}
  fixed_factor:    {title: Factor straight from the machine list, symbol: f_fixed}
  rated_hours:     {title: Hours a day for the factor, symbol: t, unit: h}
rules:
  - id: renold-class
    title: Load class for Renold
    source: {document: renold, at: load classification by application}
    when: not absent(renold_listed_class) and (absent(heavier_than_listed) or not heavier_than_listed)
    table:
      columns: [renold_listed_class, renold_class]
      rows:
        -      [steady,              steady]
        -      [medium,              medium]
        -      [highly_impulsive,    highly_impulsive]
        -      [ask_renold,          refer ^a]
        -      [fixed,               none]
      footnotes:
        a:
          basis: printed
          reason: Renold's list gives this machine no class, and asks to be consulted.

  - id: renold-class-borrowed
    title: Load class for Renold
    source: {document: renold, at: load classification by application}
    basis: borrowed
    reason: DESCH's G, M and S stand in for Renold's classes. Give renold_class to settle it.
    when: absent(renold_listed_class) or (not absent(heavier_than_listed) and heavier_than_listed)
    table:
      columns: [load_class, renold_class]
      rows:
        -      [G,          steady]
        -      [M,          medium]
        -      [S,          highly_impulsive]

  - id: listed-for-referral
    title: Renold wants to be asked about this machine
    source: {document: renold, at: load classification by application}
    if_given: machine and (service_factor or renold_class)
    when: known(renold_listed_class) and renold_listed_class == ask_renold
    effect: provisional
    advice: Renold asks to be consulted about this machine. Confirm the given factor or class with them.

  - id: heavy-load-class
    title: A given class or character counts where it is heavier than Renold's listed class
    source: {document: couplewise, at: Renold}
    if_given: load_class or load_character
    sets: heavier_than_listed
    formula: >-
      (given(load_class) and not known(renold_listed_class))
      or (known(renold_listed_class) and renold_listed_class == steady and load_class != G
      and (given(load_class) or load_character in [non_uniform, pulsating]))
      or (known(renold_listed_class) and renold_listed_class == medium and load_class == S
      and (given(load_class) or load_character == pulsating))

  - id: heavy-load-character
    title: The given load character is heavier than the class
    source: {document: couplewise, at: Renold}
    if_given: load_character
    when: >-
      not given(service_factor) and known(renold_class)
      and ((load_character == pulsating and renold_class != highly_impulsive) or (load_character == non_uniform and renold_class == steady))
    effect: provisional
    advice: The load is given as {load_character}, which is heavier than its class {renold_class}. Give a heavier renold_class if that is so.

  - id: rated-hours
    title: Hours a day
    source: {document: renold, at: service factor table}
    when: absent(always_full_day) or not always_full_day
    sets: rated_hours
    formula: hours_per_day

  - id: full-day
    title: This machine always takes the factor for a full day
    source: {document: renold, at: load classification by application}
    when: not absent(always_full_day) and always_full_day
    sets: rated_hours
    formula: 24

  - id: fixed-factor
    title: Factor straight from the machine list
    source: {document: renold, at: load classification by application}
    when: known(fixed_factor)
    sets: table_factor
    formula: fixed_factor

  - id: service-factor-table
    title: Service factor
    source: {document: renold, at: service factor table}
    remark: The first rows are printed for electric, air and hydraulic motors and steam turbines.
    when: not known(fixed_factor)
    table:
      columns: [driver,                       cylinders, rated_hours, renold_class,     table_factor]
      rows:
        -      [electric_motor or hydraulic_motor or turbine, any,       under 3 ^a,  steady,           0.90]
        -      [electric_motor or hydraulic_motor or turbine, any,       under 3 ^a,  medium,           1.00]
        -      [electric_motor or hydraulic_motor or turbine, any,       under 3 ^a,  highly_impulsive, 1.50]
        -      [electric_motor or hydraulic_motor or turbine, any,       3 to 10 ^a,  steady,           1.00]
        -      [electric_motor or hydraulic_motor or turbine, any,       3 to 10 ^a,  medium,           1.25]
        -      [electric_motor or hydraulic_motor or turbine, any,       3 to 10 ^a,  highly_impulsive, 1.75]
        -      [electric_motor or hydraulic_motor or turbine, any,       over 10,     steady,           1.25]
        -      [electric_motor or hydraulic_motor or turbine, any,       over 10,     medium,           1.50]
        -      [electric_motor or hydraulic_motor or turbine, any,       over 10,     highly_impulsive, 2.00]
        -      [piston_engine,                from 2,    under 3 ^a,  steady,           1.00]
        -      [piston_engine,                from 2,    under 3 ^a,  medium,           1.25]
        -      [piston_engine,                from 2,    under 3 ^a,  highly_impulsive, 1.75]
        -      [piston_engine,                from 2,    3 to 10 ^a,  steady,           1.25]
        -      [piston_engine,                from 2,    3 to 10 ^a,  medium,           1.50]
        -      [piston_engine,                from 2,    3 to 10 ^a,  highly_impulsive, 2.00]
        -      [piston_engine,                from 2,    over 10,     steady,           1.50]
        -      [piston_engine,                from 2,    over 10,     medium,           1.75]
        -      [piston_engine,                from 2,    over 10,     highly_impulsive, 2.25]
        -      [piston_engine,                1,         under 3 ^a,  steady,           1.25]
        -      [piston_engine,                1,         under 3 ^a,  medium,           1.50]
        -      [piston_engine,                1,         under 3 ^a,  highly_impulsive, 2.00]
        -      [piston_engine,                1,         3 to 10 ^a,  steady,           1.50]
        -      [piston_engine,                1,         3 to 10 ^a,  medium,           1.75]
        -      [piston_engine,                1,         3 to 10 ^a,  highly_impulsive, 2.25]
        -      [piston_engine,                1,         over 10,     steady,           1.75]
        -      [piston_engine,                1,         over 10,     medium,           2.00]
        -      [piston_engine,                1,         over 10,     highly_impulsive, 2.50]
      footnotes:
        a:
          basis: reading
          reason: Both "up to 3" and "3 to 10" claim exactly 3 hours, so it takes the higher factor.

  - id: start-factor
    title: Start factor
    source: {document: renold, at: start factor table}
    basis: reading
    reason: Neighbouring bands share their ends, so a number on an end takes the higher factor.
    table:
      columns: [starts_per_hour,  start_factor]
      rows:
        -      [under 1,          1.0]
        -      [from 1 under 30,  1.2]
        -      [from 30 under 60, 1.3]
        -      [from 60,          1.5]
