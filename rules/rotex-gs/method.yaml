format: 1
title: ROTEX GS selection
quantities:
  lowest_stiffness_factor:  {title: Lowest stiffness factor for the application, symbol: S_d_min}
  highest_stiffness_factor: {title: Highest stiffness factor for the application, symbol: S_d_max}
rules:
  - id: servo-drives-only
    title: For servo drives only
    source: {document: couplewise, at: ROTEX GS}
    when: not (given(servo_application) or given(stiffness_factor) or backlash_free)
    effect: not_applicable
    advice: For servo drives. Give servo_application, stiffness_factor or backlash_free to size it.

  - id: temperature-factor-table
    title: Temperature factor
    source: {document: rotex-gs, at: factors}
    basis: reading
    reason: The columns are read as upper ends, since the example takes 1.2 at 40 °C.
    table:
      columns: [temperature,      table_temperature_factor]
      rows:
        -      [-30 to 30,        1]
        -      [over 30 up to 40, 1.2]
        -      [over 40 up to 60, 1.4]
        -      [over 60 up to 80, 1.8]

  - id: stiffness-range
    title: Range of the stiffness factor
    source: {document: rotex-gs, at: factors}
    sets: [lowest_stiffness_factor, highest_stiffness_factor]
    table:
      columns: [servo_application, lowest_stiffness_factor, highest_stiffness_factor]
      rows:
        -      [spindle,           2,                       5]
        -      [positioning,       3,                       8]
        -      [encoder,           10,                      none]

  - id: stiffness-factor
    title: Stiffness factor
    source: {document: rotex-gs, at: factors}
    basis: assumed
    reason: The top of the application's range is taken. Give stiffness_factor to settle it.
    when: not absent(highest_stiffness_factor)
    sets: stiffness_factor
    formula: highest_stiffness_factor

  - id: stiffness-factor-open-range
    title: Stiffness factor, where the range has no top
    source: {document: rotex-gs, at: factors}
    basis: assumed
    reason: The range is open at the top, so its one printed figure is taken. Give stiffness_factor to settle it.
    when: absent(highest_stiffness_factor)
    sets: stiffness_factor
    formula: lowest_stiffness_factor

  - id: low-stiffness-factor
    title: The given stiffness factor is below the application's range
    source: {document: rotex-gs, at: factors}
    if_given: stiffness_factor and servo_application
    when: stiffness_factor < lowest_stiffness_factor
    effect: warning
    advice: The given stiffness factor of {stiffness_factor} is outside KTR's range for this application, which starts at {lowest_stiffness_factor}.

  - id: high-stiffness-factor
    title: The given stiffness factor is above the application's range
    source: {document: rotex-gs, at: factors}
    if_given: stiffness_factor and servo_application
    when: stiffness_factor > highest_stiffness_factor
    effect: warning
    advice: The given stiffness factor of {stiffness_factor} is outside KTR's range for this application, which ends at {highest_stiffness_factor}.

  - id: required-torque
    title: Required rated torque
    source: {document: rotex-gs, at: formulas}
    sets: required_torque
    formula: drive_torque * applied_temperature_factor * stiffness_factor

  - id: shock-factor
    title: Shock factor
    source: {document: rotex-gs, at: factors}
    table:
      columns: [shock,  shock_factor]
      rows:
        -      [light,  1.0]
        -      [medium, 1.4]
        -      [heavy,  1.8]

  - id: half-inertia
    title: Inertia of one coupling half
    source: {document: rotex-gs, at: worked example}
    when: known(coupling.half_inertia)
    sets: half_inertia
    formula: coupling.half_inertia

  - id: half-inertia-left-out
    title: Inertia of one coupling half
    source: {document: rotex-gs, at: worked example}
    basis: assumed
    reason: This size's inertia is not on file, so it is left out of the mass factor.
    when: not known(coupling.half_inertia)
    sets: half_inertia
    formula: 0

  - id: drive-mass-factor-bound
    title: Mass factor for a shock from the drive
    source: {document: rotex-gs, at: formulas}
    basis: borrowed
    reason: Without both inertias the whole shock is taken to reach the coupling, which is a safe bound.
    when: not (given(inertia_driver) and given(inertia_driven))
    sets: drive_mass_factor
    formula: 1

  - id: load-mass-factor-bound
    title: Mass factor for a shock from the load
    source: {document: rotex-gs, at: formulas}
    basis: borrowed
    reason: Without both inertias the whole shock is taken to reach the coupling, which is a safe bound.
    when: not (given(inertia_driver) and given(inertia_driven))
    sets: load_mass_factor
    formula: 1

  - id: required-peak-torque
    title: Required peak torque
    source: {document: rotex-gs, at: formulas}
    remark: The example prints J_L as 73.8e-4 kg·m², though its terms give 73.7e-4.
    when: not shock_under_load
    sets: required_peak_torque
    formula: shock_torque * applied_temperature_factor * stiffness_factor

  - id: peak-torque
    title: Peak torque
    source: {document: rotex-gs, at: formulas}
    check: coupling.max_torque >= required_peak_torque

  - id: grip
    title: Grip of the keyless hub
    source: {document: rotex-gs, at: worked example}
    when: not known(hub.kind) or hub.kind != bored
    check: hub.friction_torque > peak_torque

  # A peak is never below the running torque, so this much can be said without it.
  - id: grip-running
    title: Grip of the keyless hub at the running torque
    source: {document: rotex-gs, at: worked example}
    when: not given(peak_torque) and known(hub.friction_torque)
    check: hub.friction_torque > drive_torque

  - id: grip-load-peak-unknown
    title: The load's peak, where the hub's grip is not on file
    source: {document: couplewise, at: ROTEX GS}
    if_given: load_peak_torque
    when: (not known(hub.kind) or hub.kind != bored) and not known(hub.friction_torque)
    effect: provisional
    advice: Without a key, the hub must also grip the load's peak of {load_peak_torque}.

  - id: grip-needed
    title: The grip that the hub must have
    source: {document: rotex-gs, at: worked example}
    if_given: peak_torque
    when: (not known(hub.kind) or hub.kind != bored) and not known(hub.friction_torque)
    effect: provisional
    advice: Without a key, the hub must grip with more than {peak_torque} at {shaft.diameter}. Confirm its friction torque with KTR.

  - id: keyed-hub
    title: A key has play
    source: {document: couplewise, at: ROTEX GS}
    when: backlash_free and known(hub.kind) and hub.kind == bored
    effect: warning
    advice: A keyed hub can develop play. KTR's example for a backlash-free drive uses clamping-ring hubs.

  - id: misalignment-share
    title: Sum of the radial and angular shares
    source: {document: ktr-45510-23, at: sheet 28}
    if_given: offset_radial or offset_angular
    sets: misalignment_share
    formula: radial_share + angular_share

  - id: misalignment
    title: Radial and angular misalignment
    source: {document: ktr-45510-23, at: sheet 28}
    if_given: offset_radial or offset_angular
    check: misalignment_share <= 1

  - id: axial-offset
    title: Axial offset
    source: {document: ktr-45510-23, at: sheet 28}
    if_given: offset_axial
    check: axial_share <= 1

  - id: axial-direction
    title: The gap may close less than it may open
    source: {document: ktr-45510-23, at: sheet 28}
    if_given: offset_axial
    when: offset_axial > coupling.max_axial_closing
    effect: warning
    advice: The axial offset is taken as opening the gap. The gap may close by only {coupling.max_axial_closing}.
