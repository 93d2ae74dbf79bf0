format: 1
title: DESCH HRC selection
quantities:
  permitted_share: {title: Permitted sum of the misalignment shares, symbol: u_max}
  least_temperature_factor: {title: Least temperature factor, symbol: S_T_min, usual: 0.5 to 5}
rules:
  - id: temperature-factor-table
    title: Temperature factor
    source: {document: desch-hrc, at: worked example}
    table:
      columns: [temperature,      table_temperature_factor]
      rows:
        -      [up to 30,         1 ^a]
        -      [over 30 under 50, 1.5 ^b]
        -      [50,               1.5]
        -      [over 50,          ask temperature_factor ^c]
      footnotes:
        a:
          basis: borrowed
          document: tschan
          reason: The HRC page with S_T is missing. TSCHAN and KTR both take 1 up to 30 °C.
        b:
          basis: borrowed
          reason: The HRC page with S_T is missing. The example's value for 50 °C is used as a safe bound.
        c:
          basis: missing
          reason: The HRC page with S_T is missing, and no value above 50 °C is known.

  - id: least-temperature-factor
    title: The temperature factor is never below that of a milder case
    source: {document: desch-hrc, at: worked example}
    when: given(temperature_factor) or not known(temperature_factor)
    table:
      columns: [temperature, least_temperature_factor]
      rows:
        -      [under 50,    1]
        -      [from 50,     1.5]

  - id: applied-temperature-factor
    title: Temperature factor applied
    source: {document: couplewise, at: DESCH HRC}
    when: not given(temperature_factor)
    sets: applied_temperature_factor
    formula: temperature_factor

  - id: temperature-factor-raised
    title: The higher of the given factor and that of a milder case
    source: {document: couplewise, at: DESCH HRC}
    when: given(temperature_factor)
    sets: applied_temperature_factor
    formula: max(temperature_factor, least_temperature_factor)

  - id: temperature-factor-too-low
    title: The given temperature factor is below that of a milder case
    source: {document: couplewise, at: DESCH HRC}
    if_given: temperature_factor
    when: temperature > 50 and temperature_factor < least_temperature_factor
    effect: provisional
    advice: 50 °C already takes a factor of {least_temperature_factor}, so that is used in place of {temperature_factor}. Ask DESCH for the one at {temperature}.

  # Lets an installed size fail while the factor for its temperature is not known.
  - id: torque-at-least
    title: Rated torque with the factor for 50 °C
    source: {document: couplewise, at: DESCH HRC}
    when: not known(temperature_factor) and known(service_factor) and known(start_surcharge)
    check: coupling.rated_torque >= (service_factor + start_surcharge) * least_temperature_factor * drive_torque

  - id: required-torque
    title: Required rated torque
    source: {document: desch-hrc, at: selection}
    sets: required_torque
    formula: (service_factor + start_surcharge) * applied_temperature_factor * drive_torque

  - id: permitted-share
    title: Permitted sum of the misalignment shares
    source: {document: desch-hrc, at: permitted misalignment}
    if_given: offset_radial or offset_axial or offset_angular
    table:
      columns: [top_speed,            permitted_share]
      rows:
        -      [up to 600,            1]
        -      [over 600 up to 1000,  0.8]
        -      [over 1000 up to 1500, 0.65]
        -      [over 1500 up to 3000, 0.5]
        -      [over 3000,            refer]

  - id: misalignment-share
    title: Sum of the misalignment shares
    source: {document: desch-hrc, at: permitted misalignment}
    if_given: offset_radial or offset_axial or offset_angular
    sets: misalignment_share
    formula: radial_share + axial_share + angular_share

  - id: misalignment
    title: Misalignment
    source: {document: desch-hrc, at: permitted misalignment}
    if_given: offset_radial or offset_axial or offset_angular
    check: misalignment_share <= permitted_share

  - id: gap-closes
    title: The axial limit is printed as plus only
    source: {document: desch-hrc, at: technical data}
    if_given: offset_axial
    when: offset_axial < 0
    effect: provisional
    advice: DESCH prints the axial limit as plus only. Confirm that the gap may close by this much.

  - id: bore-beyond-flange-table
    title: A stocked bore beyond the flange table
    source: {document: desch-hrc, at: taper bushes}
    basis: reading
    reason: The flange table stops at 25 and 40 mm for bushes 1108 and 1610, while the bush list has 28 and 42 with a shallow keyway. They are allowed.
    when: hub.kind == taper_bush and shaft.diameter > hub.max_bore
    advice: The flange table stops at {hub.max_bore}, but bush {hub.bush} is stocked with {shaft.diameter} and a shallow keyway.

  - id: stiffness
    title: Dynamic stiffness per radian
    source: {document: desch-hrc, at: technical data}
    if_given: inertia_driver and inertia_driven
    sets: coupling.stiffness
    formula: coupling.stiffness_per_degree * 180 / pi

  - id: shock-duty
    title: Shock duty should be checked after DIN 740
    source: {document: desch-hrc, at: selection}
    when: load_class == S and not (given(inertia_driver) and given(inertia_driven))
    advice: For frequent heavy shocks DESCH advises a check after DIN 740. Give both inertias and a peak torque to run it.

  - id: gap
    title: Gap between two such flanges
    source: {document: desch-hrc, at: "flanges B, F, H"}
    basis: reading
    reason: The drawing is lost. The gap is taken as what the two hubs leave of the overall length.
    sets: hub.gap
    formula: hub.overall_length - 2 * hub.length

  - id: material-and-balance
    title: Hub material and balance grade
    source: {document: desch-hrc, at: "description of the coupling, and technical data"}
    effect: order
    advice: The hubs are cast iron EN-GJL-250 (GG-25), balanced to grade G 16 of DIN ISO 1940.
