format: 1
title: A temperature factor from the user replaces a borrowed one
rules:
  - id: temperature-factor
    title: Temperature factor
    source: {document: couplewise, at: common to all}
    sets: temperature_factor
    formula: table_temperature_factor

  - id: low-temperature-factor
    title: The given temperature factor is below the table's
    source: {document: couplewise, at: common to all}
    if_given: temperature_factor
    when: temperature_factor < table_temperature_factor
    effect: provisional
    advice: The given temperature factor of {temperature_factor} is below the {table_temperature_factor} on file.
