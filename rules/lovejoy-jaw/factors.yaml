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
    sets: factor_in_list
    formula: lovejoy_standard_motor_factor

  - id: high-torque-motor-factor
    title: Listed factor for a high-torque motor
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: not absent(lovejoy_high_torque_motor_factor) and lovejoy_column == high_torque
    sets: factor_in_list
    formula: lovejoy_high_torque_motor_factor

  - id: turbine-factor
    title: Listed factor for a turbine, air or hydraulic motor
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: not absent(lovejoy_turbine_factor) and lovejoy_column == fluid
    sets: factor_in_list
    formula: lovejoy_turbine_factor

  - id: class-factor
    title: Factor for the load class
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    basis: borrowed
    reason: The class takes the highest factor that Lovejoy gives to machines of that class, hoists apart. Name the machine to settle it.
    when: class_counts
    table:
      columns: [stated_class, lovejoy_column, factor_for_class]
      rows:
        -      [G,            standard_motor, 1.5]
        -      [M,            standard_motor, 2.0]
        -      [S,            standard_motor, 2.0]
        -      [G,            high_torque,    2.0]
        -      [M,            high_torque,    2.5]
        -      [S,            high_torque,    2.5]
        -      [G,            fluid,          1.25]
        -      [M,            fluid,          1.5]
        -      [S,            fluid,          2.0]

  - id: table-factor
    title: Service factor from the chart
    source: {document: lovejoy-jw, at: JW-6}
    sets: table_factor
    formula: machine_factor

  - id: standard-motor-note
    title: The motor is taken to be of standard torque
    remark: A stated peak of the motor is held against the rating itself.
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    when: driver == electric_motor and not (given(high_torque_motor) or given(service_factor) or given(peak_torque))
    advice: The factor is for a motor of standard torque. Give high_torque_motor=yes for one with a high starting torque.

  - id: engine-with-given-factor
    title: A given factor for a piston engine
    source: {document: lovejoy-jw, at: JW-8 chart 1}
    if_given: service_factor
    when: driver == piston_engine
    effect: refer
    advice: Lovejoy wants to be asked about piston engines, whatever the factor.

acknowledged:
  - code: broken-series
    about: "class-factor: factor_for_class 2 for S, standard_motor"
    reason: The chart has no higher factor for this driver.
  - code: broken-series
    about: "class-factor: factor_for_class 2.5 for S, high_torque"
    reason: The chart has no higher factor for this driver.
