format: 1
title: Lovejoy service factors
inputs:
  high_torque_motor:
    title: The electric motor is a high-torque type
    group: Driver
    type: yes/no
    default: no
    help: Lovejoy has higher factors for it than for a motor of standard torque.
    also: [high torque, high starting torque, hohes Anlaufmoment, duży moment rozruchowy]
quantities:
  lovejoy_column:
    title: Driver in Lovejoy's chart
    type: choice
    choices:
      standard_motor: [motor of standard torque]
      high_torque: [high-torque motor]
      fluid: ["turbine, air or hydraulic motor"]
  lovejoy_listed_factor: {title: Listed factor for this driver, symbol: S_list, usual: 0.5 to 5}
  lovejoy_class_factor:  {title: Factor for the load class, symbol: S_class, usual: 0.5 to 5}
rules:
  - id: driver-column
    title: Driver in Lovejoy's chart
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    table:
      columns: [driver,                     high_torque_motor, lovejoy_column]
      rows:
        -      [electric_motor,             no,                standard_motor]
        -      [electric_motor,             yes,               high_torque]
        -      [turbine or hydraulic_motor, any,               fluid]
        -      [piston_engine,              any,               refer ^a]
      footnotes:
        a: {basis: printed, reason: Lovejoy has no factors for piston engines.}

  - id: standard-motor-factor
    title: Listed factor for a motor of standard torque
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: not absent(lovejoy_standard_motor_factor) and lovejoy_column == standard_motor
    sets: lovejoy_listed_factor
    formula: lovejoy_standard_motor_factor

  - id: high-torque-motor-factor
    title: Listed factor for a high-torque motor
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: not absent(lovejoy_high_torque_motor_factor) and lovejoy_column == high_torque
    sets: lovejoy_listed_factor
    formula: lovejoy_high_torque_motor_factor

  - id: turbine-factor
    title: Listed factor for a turbine, air or hydraulic motor
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: not absent(lovejoy_turbine_factor) and lovejoy_column == fluid
    sets: lovejoy_listed_factor
    formula: lovejoy_turbine_factor

  - id: class-factor
    title: Factor for the load class
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    basis: borrowed
    reason: Lovejoy has no load classes. Each of DESCH's takes the highest factor that Lovejoy gives to machines of that class, hoists apart.
    when: absent(lovejoy_listed_factor) or (given(load_class) and load_class != G)
    table:
      columns: [load_class, lovejoy_column, lovejoy_class_factor]
      rows:
        -      [G,          standard_motor, 1.5]
        -      [M,          standard_motor, 2.0]
        -      [S,          standard_motor, 2.0]
        -      [G,          high_torque,    2.0]
        -      [M,          high_torque,    2.5]
        -      [S,          high_torque,    2.5]
        -      [G,          fluid,          1.25]
        -      [M,          fluid,          1.5]
        -      [S,          fluid,          2.0]

  - id: listed-factor
    title: Lovejoy lists the machine
    source: {document: lovejoy-jw, at: JW-6}
    when: not absent(lovejoy_listed_factor) and absent(lovejoy_class_factor)
    sets: table_factor
    formula: lovejoy_listed_factor

  - id: factor-by-class
    title: The load class stands in for the machine
    source: {document: couplewise, at: further makers}
    when: absent(lovejoy_listed_factor)
    sets: table_factor
    formula: lovejoy_class_factor

  - id: factor-with-shocks
    title: Stated shocks count even for a listed machine
    source: {document: couplewise, at: further makers}
    when: not absent(lovejoy_listed_factor) and not absent(lovejoy_class_factor)
    sets: table_factor
    formula: max(lovejoy_listed_factor, lovejoy_class_factor)

  - id: standard-motor-note
    title: The motor is taken to be of standard torque
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: driver == electric_motor and not given(high_torque_motor) and not given(service_factor)
    advice: The factor is for a motor of standard torque. Give high_torque_motor=yes for one with a high starting torque.

  - id: engine-with-given-factor
    title: A given factor for a piston engine
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    if_given: service_factor
    when: driver == piston_engine
    effect: provisional
    advice: Lovejoy wants to be asked about piston engines. Confirm the given factor with Lovejoy.

acknowledged:
  - code: broken-series
    about: "class-factor: lovejoy_class_factor 2 for S, standard_motor"
    reason: The chart has no higher factor for this driver.
  - code: broken-series
    about: "class-factor: lovejoy_class_factor 2.5 for S, high_torque"
    reason: The chart has no higher factor for this driver.
