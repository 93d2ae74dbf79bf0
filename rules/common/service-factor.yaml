format: 1
title: A service factor from the user replaces the table's
rules:
  - id: service-factor
    title: Service factor
    source: {document: couplewise, at: common to all}
    sets: service_factor
    formula: table_factor

  - id: low-service-factor
    title: The given service factor is below the table's
    source: {document: couplewise, at: common to all}
    if_given: service_factor
    when: service_factor < table_factor
    effect: warning
    advice: The given service factor of {service_factor} is below the {table_factor} in the maker's table.
