format: 1
title: Temperature factor for the shock check, where a family has none
uses: [rules/common/temperature-factor-printed]
if_given: inertia_driver and inertia_driven and (peak_torque or load_peak_torque)
rules:
  - id: shock-temperature-factor
    title: Temperature factor for shocks
    source: {document: sati, at: p. 309}
    basis: borrowed
    reason: This maker prints no temperature factor.
    table:
      columns: [temperature,       table_temperature_factor]
      rows:
        -      [up to 30,          1]
        -      [over 30 up to 40,  1.2]
        -      [over 40 up to 80,  1.4]
        -      [over 80 up to 120, 1.8]
        -      [over 120,          refer]
