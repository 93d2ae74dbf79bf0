format: 1
title: PNEUMABLOC selection
uses: [rules/common/service-factor]
quantities:
  factor_column:  {title: Factor column of table 2, symbol: S_column}
  column_power:   {title: Permitted power at 100 rpm, symbol: P_100_max, unit: kW/100rpm}
  coupling.power_at_1:   {title: Power at 100 rpm for factor 1, symbol: P_1, unit: kW/100rpm, with_size: rises, at_least: coupling.power_at_1_5}
  coupling.power_at_1_5: {title: Power at 100 rpm for factor 1.5, symbol: P_1.5, unit: kW/100rpm, with_size: rises, at_least: coupling.power_at_2}
  coupling.power_at_2:   {title: Power at 100 rpm for factor 2, symbol: P_2, unit: kW/100rpm, with_size: rises, at_least: coupling.power_at_2_5}
  coupling.power_at_2_5: {title: Power at 100 rpm for factor 2.5, symbol: P_2.5, unit: kW/100rpm, with_size: rises, at_least: coupling.power_at_3}
  coupling.power_at_3:   {title: Power at 100 rpm for factor 3, symbol: P_3, unit: kW/100rpm, with_size: rises, at_least: coupling.power_at_3_5}
  coupling.power_at_3_5: {title: Power at 100 rpm for factor 3.5, symbol: P_3.5, unit: kW/100rpm, with_size: rises}
rules:
  - id: power-per-100
    title: Power at 100 rpm
    source: {document: pneumabloc, at: selection}
    sets: power_per_100
    formula: 100 * drive_power / speed

  - id: factor-column
    title: Factor column of table 2
    source: {document: pneumabloc, at: table 2}
    remark: A factor between two columns takes the next higher.
    table:
      columns: [service_factor,   factor_column]
      rows:
        -      [up to 1,          1]
        -      [over 1 up to 1.5, 1.5]
        -      [over 1.5 up to 2, 2]
        -      [over 2 up to 2.5, 2.5]
        -      [over 2.5 up to 3, 3]
        -      [over 3 up to 3.5, 3.5]
        -      [over 3.5,         refer]

  - id: power-column-1
    title: Power column for factor 1
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 1
    sets: column_power
    formula: coupling.power_at_1

  - id: power-column-1-5
    title: Power column for factor 1.5
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 1.5
    sets: column_power
    formula: coupling.power_at_1_5

  - id: power-column-2
    title: Power column for factor 2
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 2
    sets: column_power
    formula: coupling.power_at_2

  - id: power-column-2-5
    title: Power column for factor 2.5
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 2.5
    sets: column_power
    formula: coupling.power_at_2_5

  - id: power-column-3
    title: Power column for factor 3
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 3
    sets: column_power
    formula: coupling.power_at_3

  - id: power-column-3-5
    title: Power column for factor 3.5
    source: {document: pneumabloc, at: table 2}
    when: factor_column == 3.5
    sets: column_power
    formula: coupling.power_at_3_5

  - id: power
    title: Power at 100 rpm
    source: {document: pneumabloc, at: table 2}
    remark: The power columns lie about 3 % below the torque column, so they decide.
    when: speed >= 100 and not given(coupling.rated_torque)
    essential: yes
    check: column_power >= power_per_100

  - id: required-torque
    title: Required rated torque
    source: {document: pneumabloc, at: selection}
    when: known(factor_column) or not known(service_factor)
    sets: required_torque
    formula: service_factor * drive_torque

  - id: factor-too-high
    title: A factor beyond table 2
    source: {document: pneumabloc, at: table 2}
    when: known(service_factor) and not known(factor_column)
    effect: refer
    advice: Table 2 has no column for a service factor of {service_factor}. Ask the maker.

  - id: torque
    title: Rated torque
    source: {document: pneumabloc, at: selection}
    remark: Below 100 rpm, and wherever the user gives the rating.
    when: speed < 100 or given(coupling.rated_torque)
    essential: yes
    check: coupling.rated_torque >= required_torque

  - id: max-torque
    title: Largest torque
    source: {document: pneumabloc, at: "table 2, first footnote"}
    sets: coupling.max_torque
    formula: 2.5 * coupling.rated_torque

  - id: driver-peak-torque
    title: Peak torque of the driver
    source: {document: pneumabloc, at: "table 2, first footnote"}
    remark: The maker's own limit holds even where the inertias lessen the shock.
    when: given(peak_torque) and given(inertia_driver) and given(inertia_driven)
    check: coupling.max_torque >= peak_torque

  - id: misalignment-range-wide
    title: The misalignment limits are for the whole range
    source: {document: pneumabloc, at: field of use}
    if_given: offset_radial or offset_axial or offset_angular
    effect: warning
    advice: The misalignment limits are the largest in the whole range. Small sizes may allow less.

  - id: stiffness
    title: Dynamic stiffness per radian
    source: {document: pneumabloc, at: "table 2, second footnote"}
    if_given: inertia_driver and inertia_driven
    sets: coupling.stiffness
    formula: 1.2 * coupling.static_stiffness * 180 / pi

  - id: mass
    title: Mass with two PV flanges
    source: {document: pneumabloc, at: "table 2, third footnote"}
    when: hub.kind == taper_bush
    sets: hub.coupling_mass
    formula: 2 * coupling.flange_mass + coupling.element_mass

  - id: type-to-order
    title: Type to order
    source: {document: pneumabloc, at: "general data, and the note above table 3"}
    effect: order
    advice: One PP and one PV hub make type PVP. With PV hubs in sizes 40 to 60 and 140 to 240, state the mounting (FF, HF or HH).

  - id: bush-clearances
    title: Room for the bush
    source: {document: pneumabloc, at: "table 3, notes"}
    when: hub.kind == taper_bush
    effect: order
    advice: Leave {hub.dimension_j} (J) to tighten the bush, and {hub.dimension_k} (K) to remove it.

  - id: shafts-may-stand-in
    title: The gap between the shafts may be less than M
    source: {document: pneumabloc, at: "table 3, notes"}
    if_given: shaft_gap
    sets: coupling.shafts_may_stand_in
    formula: yes

  - id: shafts-apart
    title: The shafts must not touch
    source: {document: pneumabloc, at: "table 3, notes"}
    if_given: shaft_gap
    check: shaft_gap > max(0, -offset_axial)

  - id: shafts-must-not-touch
    title: The gap may be less, but the shafts must not touch
    source: {document: pneumabloc, at: "table 3, notes"}
    effect: order
    advice: The shafts may stand closer than the gap between the hubs, but must not touch while running.
