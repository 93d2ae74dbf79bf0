format: 1
title: Stated loads that the ROTEX GS page has no rule for
rules:
  - id: required-peak-torque-under-load
    title: Required peak torque, with the running torque added
    source: {document: ktr-din-740, at: load by torque shocks}
    when: shock_under_load
    sets: required_peak_torque
    formula: (shock_torque * stiffness_factor + drive_torque) * applied_temperature_factor

  # A peak is never below the running torque, so this much can be said without it.
  - id: shock-on-running-torque
    title: Shocks on the running torque
    source: {document: couplewise, at: stated loads}
    when: not (given(peak_torque) or given(load_peak_torque)) and given(shock) and not shock_under_load
    check: coupling.max_torque >= drive_torque * shock_factor * stiffness_factor * applied_temperature_factor

  - id: shock-on-top-of-running-torque
    title: Shocks on top of the running torque
    source: {document: couplewise, at: stated loads}
    when: not (given(peak_torque) or given(load_peak_torque)) and shock_under_load
    check: coupling.max_torque >= drive_torque * (shock_factor * stiffness_factor + 1) * applied_temperature_factor

  - id: brake-torque
    title: Brake torque
    source: {document: couplewise, at: stated loads}
    if_given: brake_torque
    when: not shock_under_load
    check: coupling.max_torque >= brake_torque * shock_factor * stiffness_factor * applied_temperature_factor

  - id: brake-torque-under-load
    title: Brake torque, with the running torque added
    source: {document: couplewise, at: stated loads}
    when: given(brake_torque) and shock_under_load
    check: coupling.max_torque >= (brake_torque * shock_factor * stiffness_factor + drive_torque) * applied_temperature_factor

  - id: reversing
    title: Reversing torque
    source: {document: couplewise, at: stated loads}
    if_given: reversing
    when: reversing
    check: coupling.rated_torque >= drive_torque * applied_temperature_factor

  - id: reversing-peak
    title: Reversing peak
    source: {document: couplewise, at: stated loads}
    when: reversing and (given(peak_torque) or given(load_peak_torque))
    check: coupling.rated_torque >= shock_torque * applied_temperature_factor

  - id: reversing-brake
    title: Reversing brake torque
    source: {document: couplewise, at: stated loads}
    when: reversing and given(brake_torque)
    check: coupling.rated_torque >= brake_torque * shock_factor * applied_temperature_factor

  - id: grip-load-peak
    title: Grip of the keyless hub at the load's peak
    source: {document: couplewise, at: stated loads}
    when: given(load_peak_torque) and known(hub.friction_torque)
    check: hub.friction_torque > load_peak_torque

  - id: grip-brake
    title: Grip of the keyless hub at the brake torque
    source: {document: couplewise, at: stated loads}
    when: given(brake_torque) and (not known(hub.kind) or hub.kind != bored)
    check: hub.friction_torque > brake_torque

  - id: peak-without-largest-torque
    title: Peak torque, with no largest torque on file
    source: {document: couplewise, at: stated loads}
    when: (given(peak_torque) or given(load_peak_torque)) and not known(coupling.max_torque)
    check: coupling.rated_torque >= required_peak_torque
