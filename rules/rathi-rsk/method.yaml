format: 1
title: Rathi RSK selection
quantities:
  rsk_least_factor:       {title: Least factor for this drive, symbol: S_min, usual: 0.5 to 5}
  rsk_rating_speed:       {title: Speed at which the power is rated, symbol: n_ref, unit: rpm}
  rsk_selection_power:    {title: Selection power at 1000 rpm, symbol: P_S, unit: kW}
  coupling.power_at_1000: {title: Rated power at 1000 rpm, symbol: P_1000, unit: kW, with_size: rises, limit: yes}
  coupling.rsk_hub_length: {title: Length of a hub, unit: mm}
rules:
  - id: listed-factor
    title: Rathi lists the machine
    source: {document: rathi-rsk, at: pp. 2 to 4}
    when: not absent(rsk_listed_factor)
    sets: factor_in_list
    formula: rsk_listed_factor

  - id: class-factor
    title: Factor for the load class
    source: {document: rathi-rsk, at: pp. 2 to 4}
    basis: borrowed
    reason: >-
      Class G takes Rathi's factor for slight fluctuations. Its table names no shocks, so M and S take
      the 2.5 and 3.0 of Thomas disc couplings.
    when: class_counts
    table:
      columns: [stated_class, factor_for_class]
      rows:
        -      [G,            1.5]
        -      [M,            2.5]
        -      [S,            3.0]

  - id: driver
    title: Least factor for the driver
    source: {document: rathi-rsk, at: pp. 2 to 4}
    when: not (given(position) and driver == electric_motor)
    table:
      columns: [driver,                           rsk_least_factor]
      rows:
        -      [electric_motor or turbine,        1.0]
        -      [piston_engine or hydraulic_motor, refer ^a]
      footnotes:
        a: {basis: printed, reason: Rathi's factors are for electric motors and steam or gas turbines only.}

  - id: driver-not-named
    title: A given factor does not cover a driver that the maker leaves out
    source: {document: rathi-rsk, at: pp. 2 to 4}
    if_given: service_factor
    when: driver in [piston_engine, hydraulic_motor]
    effect: refer
    advice: Rathi's method is for electric motors and steam or gas turbines only. Ask the maker.

  - id: gearbox
    title: A motor that drives through a gearbox
    source: {document: rathi-rsk, at: pp. 2 to 4}
    when: given(position) and driver == electric_motor
    sets: rsk_least_factor
    formula: 1.25

  - id: table-factor
    title: Service factor from the table
    source: {document: rathi-rsk, at: pp. 2 to 4}
    sets: table_factor
    formula: max(machine_factor, rsk_least_factor)

  - id: rating-speed
    title: The powers are rated at 1000 rpm
    source: {document: rathi-rsk, at: pp. 2 to 4}
    sets: rsk_rating_speed
    formula: 1000

  - id: selection-power
    title: Selection power at 1000 rpm
    source: {document: rathi-rsk, at: pp. 2 to 4}
    sets: rsk_selection_power
    formula: rsk_rating_speed * drive_power * service_factor / speed

  - id: required-torque
    title: Required rated torque
    source: {document: rathi-rsk, at: pp. 2 to 4}
    sets: required_torque
    formula: service_factor * drive_torque

  - id: power
    title: Power at 1000 rpm
    source: {document: rathi-rsk, at: pp. 2 to 4}
    when: not (given(torque) or given(coupling.rated_torque))
    essential: yes
    check: coupling.power_at_1000 >= rsk_selection_power

  - id: torque
    title: Rated torque
    source: {document: rathi-rsk, at: pp. 2 to 4}
    remark: Where the user gives the duty or the rating as a torque.
    when: given(torque) or given(coupling.rated_torque)
    essential: yes
    check: coupling.rated_torque >= required_torque

  - id: overall-length
    title: Overall length with the spacer
    source: {document: couplewise, at: fit}
    if_given: shaft_gap
    sets: coupling.overall_length
    formula: shaft_gap + 2 * coupling.rsk_hub_length

  - id: state-the-gap
    title: The order must state the gap
    source: {document: rathi-rsk, at: pp. 2 to 4}
    when: not given(shaft_gap)
    effect: order
    advice: State the gap between the shaft ends, at least {coupling.min_gap}. Stock spacers are for {coupling.stock_gaps}.

  - id: edition
    title: The edition of the sheet
    source: {document: rathi-rsk, at: pp. 2 to 4}
    advice: The figures are from Rathi's sheet R-D-03/3-05/13. API 610 and API 671 are options, not standard.
