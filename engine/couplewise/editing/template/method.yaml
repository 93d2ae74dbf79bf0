# The maker's way from the duty to the required torque. The order of the rules does not matter.
format: 1
title: Selection
rules:
  # A table. The last column is the result, and exactly one row may match. `refer` means: ask the maker.
  - id: service-factor-table
    title: Service factor
    source: {document: NEW-ID-catalogue, at: table of service factors}
    table:
      columns: [driver,                           load_class, table_factor]
      rows:
        -      [electric_motor or turbine,        G,          1]
        -      [electric_motor or turbine,        M,          1.5]
        -      [electric_motor or turbine,        S,          2]
        -      [piston_engine or hydraulic_motor, any,        refer]

  # Bands are written in words, and must leave no gap between them.
  - id: start-factor
    title: Start factor
    source: {document: NEW-ID-catalogue, at: table of start factors}
    table:
      columns: [starts_per_hour,   start_factor]
      rows:
        -      [up to 10,          1]
        -      [over 10 up to 100, 1.2]
        -      [over 100,          refer]

  # A formula. It may use any input (`couplewise inputs` lists them) and whatever another rule sets.
  - id: required-torque
    title: Required rated torque
    source: {document: NEW-ID-catalogue, at: selection}
    sets: required_torque
    formula: drive_torque * service_factor * start_factor

  # A check. `if_given` runs it only when that input is there.
  - id: peak-against-rating
    title: Peak torque against the rated torque
    source: {document: NEW-ID-catalogue, at: selection}
    if_given: peak_torque
    check: peak_torque <= 2 * coupling.rated_torque
