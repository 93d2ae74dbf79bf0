# Thomas, Omega and Viva each have their own machine list, which sets rexnord_listed_factor, and their own driver_adder.
format: 1
title: Rexnord's service factor
uses: [rules/common/load-class, rules/common/service-factor]
inputs:
  rexnord_load_class:
    title: Load class for Rexnord
    group: Load
    type: choice
    help: For Thomas, Omega and Viva, where their lists lack the machine. It never lowers a listed machine's factor.
    instead: [machine, load_class, service_factor]
    lightest_first: [steady, varying, frequent_starts, shocks, heavy_shocks]
    choices:
      steady: [steady and nearly constant]
      varying: [varying torque]
      frequent_starts: [varying torque with frequent starts and stops]
      shocks: [shocks and large torque swings]
      heavy_shocks: [heavy shocks or light reversing, light reversing]
quantities:
  rexnord_listed_factor:     {title: Factor of the listed machine, symbol: S_listed}
  rexnord_class_factor:      {title: Factor of the load class, symbol: S_class, usual: 0.5 to 5}
  rexnord_machine_factor:    {title: Factor of the driven machine, symbol: S_machine}
  rexnord_least_for_class:   {title: Least factor for the stated class, symbol: S_least_class, usual: 0.5 to 5}
  rexnord_least_for_character: {title: Least factor for the stated load character, symbol: S_least_character, usual: 0.5 to 5}
  rexnord_driver_adder:      {title: Adder for the driver, symbol: A_driver, range: from 0}
rules:
  - id: borrowed-class
    title: Load class for Rexnord
    source: {document: thomas-2000, at: p. 7}
    basis: borrowed
    reason: DESCH's G, M and S stand in for Rexnord's five classes, each for the heaviest that it may mean. Give rexnord_load_class to settle it.
    when: absent(rexnord_listed_factor)
    table:
      columns: [load_class, rexnord_load_class]
      rows:
        -      [G,          varying]
        -      [M,          shocks]
        -      [S,          heavy_shocks]

  - id: class-factor
    title: Factor of the load class
    source: {document: thomas-2000, at: p. 7}
    remark: Omega (p. 11) and Viva (p. 12) print the same factors. The names of the classes are ours.
    when: absent(rexnord_listed_factor) or given(rexnord_load_class)
    table:
      columns: [rexnord_load_class, rexnord_class_factor]
      rows:
        -      [steady,             1.0]
        -      [varying,            1.5]
        -      [frequent_starts,    2.0]
        -      [shocks,             2.5]
        -      [heavy_shocks,       3.0]

  - id: listed-machine
    title: A listed machine takes its own factor
    source: {document: thomas-2000, at: p. 7}
    when: not absent(rexnord_listed_factor) and not given(rexnord_load_class)
    sets: rexnord_machine_factor
    formula: rexnord_listed_factor

  - id: unlisted-machine
    title: Any other machine takes the factor of its class
    source: {document: thomas-2000, at: p. 7}
    when: absent(rexnord_listed_factor)
    sets: rexnord_machine_factor
    formula: rexnord_class_factor

  - id: listed-machine-with-class
    title: Of a listed machine and a stated class, the heavier counts
    source: {document: couplewise, at: Rexnord}
    when: not absent(rexnord_listed_factor) and given(rexnord_load_class)
    sets: rexnord_machine_factor
    formula: max(rexnord_listed_factor, rexnord_class_factor)

  - id: least-for-class
    title: Least factor for the stated class
    source: {document: thomas-2000, at: p. 7}
    basis: reading
    reason: A stated load counts beside a listed machine too, as the lightest of Rexnord's classes that it may mean.
    if_given: load_class
    table:
      columns: [load_class, rexnord_least_for_class]
      rows:
        -      [G,          1.0]
        -      [M,          1.5]
        -      [S,          2.5]

  - id: least-for-character
    title: Least factor for the stated load character
    source: {document: thomas-2000, at: p. 7}
    basis: reading
    reason: A stated load counts beside a listed machine too, as the lightest of Rexnord's classes that it may mean.
    if_given: load_character
    table:
      columns: [load_character,      rexnord_least_for_character]
      rows:
        -      [constant or uniform, 1.0]
        -      [non_uniform,         1.5]
        -      [pulsating,           2.5]

  - id: table-factor
    title: Factor for machine and driver
    source: {document: thomas-2000, at: p. 7}
    when: not given(load_class) and not given(load_character)
    sets: table_factor
    formula: rexnord_machine_factor + rexnord_driver_adder

  - id: table-factor-with-class
    title: Factor for machine, stated class and driver
    source: {document: couplewise, at: Rexnord}
    when: given(load_class) and not given(load_character)
    sets: table_factor
    formula: max(rexnord_machine_factor, rexnord_least_for_class) + rexnord_driver_adder

  - id: table-factor-with-character
    title: Factor for machine, stated load character and driver
    source: {document: couplewise, at: Rexnord}
    when: not given(load_class) and given(load_character)
    sets: table_factor
    formula: max(rexnord_machine_factor, rexnord_least_for_character) + rexnord_driver_adder

  - id: table-factor-with-both
    title: Factor for machine, stated class, stated load character and driver
    source: {document: couplewise, at: Rexnord}
    when: given(load_class) and given(load_character)
    sets: table_factor
    formula: max(rexnord_machine_factor, rexnord_least_for_class, rexnord_least_for_character) + rexnord_driver_adder

  - id: torque-reversals
    title: Torque reversals go to Rexnord
    source: {document: thomas-2000, at: p. 7}
    remark: The machine lists have factors of their own for reversing tables and rolls, of 2.5 and more.
    if_given: reversing
    when: >-
      reversing and not (given(rexnord_load_class) and rexnord_load_class == heavy_shocks)
      and not (known(rexnord_listed_factor) and rexnord_listed_factor >= 2.5
      and machine in ["mill table (reversing)", "lumber rolls (reversing)"])
    effect: refer
    advice: Rexnord asks to be consulted about torque reversals. If the drive reverses only lightly, give rexnord_load_class=heavy_shocks.
