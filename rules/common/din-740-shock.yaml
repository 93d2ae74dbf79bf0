format: 1
title: Shock torque after DIN 740-2, in the makers' published form
uses: [rules/common/inertia, rules/common/peaks-without-inertias]
if_given: inertia_driver and inertia_driven and (peak_torque or load_peak_torque)
rules:
  - id: shock-factor
    title: Shock factor
    source: {document: sati, at: p. 309}
    basis: borrowed
    reason: The maker sends shock duty to DIN 740 and prints no factors. These are another maker's published form, not the standard's text.
    table:
      columns: [shock,  shock_factor]
      rows:
        -      [light,  1.5]
        -      [medium, 1.8]
        -      [heavy,  2.2]

  - id: shock-start-factor
    title: Start factor for shocks
    source: {document: sati, at: p. 309}
    basis: borrowed
    reason: The maker sends shock duty to DIN 740 and prints no factors. These are another maker's published form, not the standard's text.
    table:
      columns: [starts_per_hour,    start_factor]
      rows:
        -      [up to 100,          1]
        -      [over 100 up to 200, 1.2]
        -      [over 200 up to 400, 1.4]
        -      [over 400 up to 800, 1.6]
        -      [over 800,           refer]

  - id: required-shock-torque
    title: Required peak torque
    source: {document: ktr-din-740, at: load by torque shocks}
    when: not shock_under_load
    sets: required_peak_torque
    formula: shock_torque * start_factor * applied_temperature_factor

  - id: required-shock-torque-under-load
    title: Required peak torque, with the running torque added
    source: {document: ktr-din-740, at: load by torque shocks}
    when: shock_under_load
    sets: required_peak_torque
    formula: shock_torque * start_factor * applied_temperature_factor + drive_torque * applied_temperature_factor

  - id: shock
    title: Shock torque (DIN 740-2)
    source: {document: ktr-din-740, at: load by torque shocks}
    check: peak_limit >= required_peak_torque
