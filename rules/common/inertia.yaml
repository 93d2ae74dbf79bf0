format: 1
title: The inertia on each side, and the shock that reaches the coupling
quantities:
  slide_inertia:     {title: Inertia of the slide, symbol: J_slide, unit: kg·m²}
  load_inertia:      {title: Inertia of the load, symbol: J_load, unit: kg·m²}
  half_inertia:      {title: Coupling inertia on each side, symbol: J_half, unit: kg·m²}
  drive_side_inertia: {title: Inertia on the drive side, symbol: J_A, unit: kg·m²}
  load_side_inertia: {title: Inertia on the load side, symbol: J_L, unit: kg·m²}
  drive_mass_factor: {title: Mass factor for a shock from the drive, symbol: m_A}
  load_mass_factor:  {title: Mass factor for a shock from the load, symbol: m_L}
  shock_torque:      {title: Shock torque, symbol: T_S, unit: Nm}
rules:
  - id: slide-inertia
    title: Inertia of a slide on a screw
    source: {document: rotex-gs, at: worked example}
    if_given: slide_mass
    sets: slide_inertia
    formula: slide_mass * (screw_lead / 1000 / (2 * pi)) ^ 2

  - id: load-inertia
    title: Inertia of the load
    source: {document: rotex-gs, at: worked example}
    if_given: inertia_driven
    when: not given(slide_mass)
    sets: load_inertia
    formula: inertia_driven

  - id: load-inertia-with-slide
    title: Inertia of the load with its slide
    source: {document: rotex-gs, at: worked example}
    if_given: inertia_driven and slide_mass
    sets: load_inertia
    formula: inertia_driven + slide_inertia

  - id: drive-side-inertia
    title: Inertia on the drive side
    source: {document: rotex-gs, at: worked example}
    if_given: inertia_driver and inertia_driven
    sets: drive_side_inertia
    formula: inertia_driver + half_inertia

  - id: load-side-inertia
    title: Inertia on the load side
    source: {document: rotex-gs, at: worked example}
    if_given: inertia_driver and inertia_driven
    sets: load_side_inertia
    formula: load_inertia + half_inertia

  - id: drive-mass-factor
    title: Mass factor for a shock from the drive
    source: {document: rotex-gs, at: formulas}
    if_given: inertia_driver and inertia_driven
    sets: drive_mass_factor
    formula: load_side_inertia / (drive_side_inertia + load_side_inertia)

  - id: load-mass-factor
    title: Mass factor for a shock from the load
    source: {document: rotex-gs, at: formulas}
    if_given: inertia_driver and inertia_driven
    sets: load_mass_factor
    formula: drive_side_inertia / (drive_side_inertia + load_side_inertia)

  - id: shock-from-drive
    title: Shock torque from the drive
    source: {document: rotex-gs, at: formulas}
    when: not given(load_peak_torque)
    sets: shock_torque
    formula: peak_torque * drive_mass_factor * shock_factor

  - id: shock-from-load
    title: Shock torque from the load
    source: {document: rotex-gs, at: formulas}
    when: given(load_peak_torque) and not given(peak_torque)
    sets: shock_torque
    formula: load_peak_torque * load_mass_factor * shock_factor

  - id: shock-from-either
    title: The greater of the shocks from drive and load
    source: {document: rotex-gs, at: formulas}
    when: given(load_peak_torque) and given(peak_torque)
    sets: shock_torque
    formula: max(peak_torque * drive_mass_factor, load_peak_torque * load_mass_factor) * shock_factor
