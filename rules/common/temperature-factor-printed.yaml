# A factor given to fill another family's gap must not undercut this maker's printed one.
format: 1
title: A temperature factor from the user can only raise a printed one
quantities:
  applied_temperature_factor: {title: Temperature factor applied, symbol: S_t}
rules:
  - id: temperature-factor
    title: Temperature factor
    source: {document: couplewise, at: common to all}
    when: not given(temperature_factor)
    sets: applied_temperature_factor
    formula: table_temperature_factor

  - id: temperature-factor-raised
    title: The higher of the printed and the given temperature factor
    source: {document: couplewise, at: common to all}
    when: given(temperature_factor)
    sets: applied_temperature_factor
    formula: max(table_temperature_factor, temperature_factor)

  - id: low-temperature-factor
    title: The given temperature factor is below the printed one
    source: {document: couplewise, at: common to all}
    if_given: temperature_factor
    when: temperature_factor < table_temperature_factor
    effect: warning
    advice: The given temperature factor of {temperature_factor} is below the {table_temperature_factor} on file, so that is used.
