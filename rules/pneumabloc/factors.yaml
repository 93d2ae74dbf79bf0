format: 1
title: PNEUMABLOC service factor
inputs:
  pneumabloc_duty:
    title: PNEUMABLOC duty
    group: Load
    help: The row of its table 1, where the machine does not settle it.
    type: choice
    overrides: [machine]
    lightest_first: [light, medium, heavy]
    choices:
      light: [light load]
      medium: [medium load]
      heavy: [heavy load]
      high_inertia: [large flywheel masses]
      shock: [shock load]
      reversing: [varying or reversing load]
rules:
  - id: service-factor-table
    title: Service factor by driver and duty
    source: {document: pneumabloc, at: table 1}
    when: known(pneumabloc_duty)
    table:
      columns: [driver,                    cylinders, pneumabloc_duty, table_factor]
      rows:
        -      [electric_motor or turbine, any,       light,           ask service_factor ^b]
        -      [electric_motor or turbine, any,       medium,          ask service_factor ^b]
        -      [electric_motor or turbine, any,       heavy,           ask service_factor ^b]
        -      [electric_motor or turbine, any,       high_inertia,    ask service_factor ^b]
        -      [electric_motor or turbine, any,       shock,           ask service_factor ^b]
        -      [electric_motor or turbine, any,       reversing,       ask service_factor ^b]
        -      [piston_engine,             4 to 6,    light,           1.5 ^a]
        -      [piston_engine,             4 to 6,    medium,          ask service_factor ^b]
        -      [piston_engine,             4 to 6,    heavy,           ask service_factor ^b]
        -      [piston_engine,             4 to 6,    high_inertia,    ask service_factor ^b]
        -      [piston_engine,             4 to 6,    shock,           ask service_factor ^b]
        -      [piston_engine,             4 to 6,    reversing,       ask service_factor ^b]
        -      [piston_engine,             1 to 3,    light,           ask service_factor ^b]
        -      [piston_engine,             1 to 3,    medium,          ask service_factor ^b]
        -      [piston_engine,             1 to 3,    heavy,           ask service_factor ^b]
        -      [piston_engine,             1 to 3,    high_inertia,    ask service_factor ^b]
        -      [piston_engine,             1 to 3,    shock,           ask service_factor ^b]
        -      [piston_engine,             1 to 3,    reversing,       ask service_factor ^b]
        -      [piston_engine,             over 6,    any,             refer]
        -      [hydraulic_motor,           any,       any,             refer]
      footnotes:
        a:
          basis: printed
          reason: From the worked example.
        b:
          basis: missing
          reason: The factors of table 1 are not on file, so take yours from the maker's catalogue.

  - id: service-factor-without-duty
    title: Service factor when the machine does not settle the duty
    source: {document: pneumabloc, at: table 1}
    when: not known(pneumabloc_duty)
    table:
      columns: [driver,                    cylinders, table_factor]
      rows:
        -      [electric_motor or turbine, any,       ask service_factor ^a]
        -      [piston_engine,             up to 6,   ask service_factor ^a]
        -      [piston_engine,             over 6,    refer]
        -      [hydraulic_motor,           any,       refer]
      footnotes:
        a:
          basis: missing
          reason: The factors of table 1 are not on file, so take yours from the maker's catalogue.

  - id: driver-not-named
    title: A driver that table 1 does not name
    source: {document: pneumabloc, at: table 1}
    if_given: service_factor
    when: driver == hydraulic_motor or (given(cylinders) and cylinders > 6)
    effect: refer
    advice: Table 1 does not name this driver. Ask the maker.
