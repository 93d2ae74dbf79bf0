# Facts only. Each is absent where nothing of the kind is stated, so a maker's own rule can ask `known(acting_peak)`.
format: 1
title: Stated peaks and brakes, as they reach the coupling whole
quantities:
  stated_peak:         {title: Highest stated peak, symbol: T_peak, unit: Nm}
  stated_shock_factor: {title: Factor for the stated shocks, symbol: S_shock, usual: 0.5 to 5}
  torque_under_shock:  {title: Running torque under the shock, symbol: T_under, unit: Nm, range: from 0}
  acting_peak:         {title: Peak torque at the coupling, symbol: T_S, unit: Nm}
  acting_brake_torque: {title: Brake torque at the coupling, symbol: T_SB, unit: Nm}
  highest_stated_peak: {title: Higher of the peak and the brake torque, symbol: T_S_max, unit: Nm}
if_given: peak_torque or load_peak_torque or brake_torque or shock or shock_under_load
rules:
  - id: stated-peak-of-driver
    title: The driver's peak
    source: {document: couplewise, at: stated loads}
    when: given(peak_torque) and not given(load_peak_torque)
    sets: stated_peak
    formula: peak_torque

  - id: stated-peak-of-load
    title: The load's peak
    source: {document: couplewise, at: stated loads}
    when: given(load_peak_torque) and not given(peak_torque)
    sets: stated_peak
    formula: load_peak_torque

  - id: stated-peak-of-either
    title: The higher of the driver's and the load's peak
    source: {document: couplewise, at: stated loads}
    when: given(peak_torque) and given(load_peak_torque)
    sets: stated_peak
    formula: max(peak_torque, load_peak_torque)

  - id: shock-without-peak
    title: Size of the shocks
    source: {document: couplewise, at: stated loads}
    basis: assumed
    reason: Shocks are stated without a peak, so the running torque stands in for it. Give peak_torque or load_peak_torque.
    when: not (given(peak_torque) or given(load_peak_torque)) and (given(shock) or shock_under_load)
    sets: stated_peak
    formula: drive_torque

  - id: stated-shock-factor
    title: Factor for the stated shocks
    source: {document: sati, at: p. 309}
    basis: borrowed
    reason: This maker prints no shock factors. These are another maker's published form of DIN 740-2.
    when: given(shock)
    table:
      columns: [shock,  stated_shock_factor]
      rows:
        -      [light,  1.5]
        -      [medium, 1.8]
        -      [heavy,  2.2]

  - id: no-stated-shock
    title: No shocks are stated
    source: {document: couplewise, at: stated loads}
    when: not given(shock)
    sets: stated_shock_factor
    formula: 1

  - id: shock-under-load
    title: The shock comes on top of the running torque
    source: {document: ktr-din-740, at: load by torque shocks}
    when: shock_under_load
    sets: torque_under_shock
    formula: drive_torque

  - id: shock-not-under-load
    title: The peak includes the running torque
    source: {document: ktr-din-740, at: load by torque shocks}
    when: not shock_under_load
    sets: torque_under_shock
    formula: 0

  - id: acting-peak
    title: The peak reaches the coupling whole
    source: {document: couplewise, at: stated loads}
    when: not absent(stated_peak)
    sets: acting_peak
    formula: stated_peak * stated_shock_factor + torque_under_shock

  - id: acting-brake-torque
    title: The brake's torque reaches the coupling whole
    source: {document: couplewise, at: stated loads}
    when: given(brake_torque)
    sets: acting_brake_torque
    formula: brake_torque * stated_shock_factor + torque_under_shock

  - id: highest-stated-peak
    title: Highest stated torque
    source: {document: couplewise, at: stated loads}
    when: not given(brake_torque) and not absent(acting_peak)
    sets: highest_stated_peak
    formula: acting_peak

  - id: highest-stated-peak-of-brake
    title: The brake's is the highest stated torque
    source: {document: couplewise, at: stated loads}
    when: given(brake_torque) and absent(acting_peak)
    sets: highest_stated_peak
    formula: acting_brake_torque

  - id: highest-stated-peak-with-brake
    title: The higher of the peak and the brake torque
    source: {document: couplewise, at: stated loads}
    when: given(brake_torque) and not absent(acting_peak)
    sets: highest_stated_peak
    formula: max(acting_peak, acting_brake_torque)
