# One method for Steelflex, Lifelign and Wrapflex. Each adds its engine table and its required torque.
format: 1
title: Falk selection
uses:
  - rules/falk/machines
  - rules/falk/spacers
  - rules/common/duty
  - rules/machine-factor/by-class
  - rules/common/service-factor
  - rules/common/rated-torque
  - rules/common/peaks
  - rules/common/speed-limit
  - rules/common/inch-bores
  - rules/common/shaft-gap
  - rules/common/surroundings
  - rules/common/not-for-servos
documents:
  falk-451-110:
    title: Falk Lifelign Gear Couplings, Selection Guide 451-110 (October 2006)
    publisher: Rexnord
  falk-m451-110:
    title: Falk Lifelign Gear Couplings, metric Selection Guide M451-110 (October 2006)
    publisher: Rexnord
  falk-491-110:
    title: Falk Wrapflex Elastomer Couplings, Selection Guide 491-110 (June 2007)
    publisher: Rexnord
  falk-m491-110:
    title: Falk Wrapflex Elastomer Couplings, metric Selection Guide M491-110 (July 2007)
    publisher: Rexnord
quantities:
  coupling.metric_torque:       {title: Rated torque as printed in Nm, unit: Nm, with_size: rises}
  coupling.install_radial:      {title: Radial limit at installation, unit: mm}
  coupling.install_angular:     {title: Angular limit at installation, unit: °}
  coupling.install_angular_gap: {title: Difference in the gap at installation, unit: mm}
rules:
  - id: drive-torque
    title: System torque
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: not given(torque) and not power_in_hp
    sets: drive_torque
    formula: 9549 * drive_power / speed

  - id: drive-torque-from-hp
    title: System torque, by the inch formula
    source: {document: falk-451-110, at: pp. 10 and 11}
    remark: Falk's 63,000 hp / rpm in lbf·in. One lbf·in is 0.112984829 Nm, and one hp is 0.745699872 kW.
    when: not given(torque) and power_in_hp
    sets: drive_torque
    formula: 63000 * 0.112984829 / 0.745699872 * drive_power / speed

  - id: listed-factor
    title: Falk lists the machine
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    when: not absent(falk_listed_factor)
    sets: factor_in_list
    formula: falk_listed_factor

  - id: class-factor
    title: Factor for the load class
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    basis: borrowed
    reason: The class takes the highest factor that Falk gives to machines of that class, hoists apart. Name the machine to settle it.
    when: class_counts
    table:
      columns: [stated_class, factor_for_class]
      rows:
        -      [G,            1.5]
        -      [M,            2.0]
        -      [S,            3.0]

  - id: motor-or-turbine
    title: The listed factors hold for electric motors and turbines
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    when: driver == electric_motor or driver == turbine
    sets: table_factor
    formula: machine_factor

  - id: other-driver
    title: Factor for another driver
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    when: driver == hydraulic_motor
    table:
      columns: [driver,          table_factor]
      rows:
        -      [hydraulic_motor, refer ^a]
      footnotes:
        a: {basis: missing, reason: "Falk's factors are for electric motors, turbines and engines."}

  - id: driver-not-named
    title: A given factor does not cover a driver that the maker leaves out
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    if_given: service_factor
    when: driver == hydraulic_motor
    effect: refer
    advice: Falk's factors are for electric motors, turbines and engines. Ask the maker.

  - id: few-cylinders
    title: A given factor for an engine with under four cylinders
    source: {document: falk-m421-110, at: p. 12}
    if_given: service_factor and cylinders
    when: cylinders < 4
    effect: refer
    advice: Falk wants to be asked about an engine with fewer than 4 cylinders, whatever the factor.

  - id: engine-vibration
    title: What the engine factors presume
    source: {document: falk-m421-110, at: p. 12}
    when: driver == piston_engine
    effect: warning
    advice: Falk's engine factors hold if the torque swings by at most 20 % and the drive does not run near a resonance.

  - id: torque-swings
    title: The torque swings by more than 20 %
    source: {document: falk-m421-110, at: p. 12}
    if_given: alternating_torque
    when: alternating_torque > 0.2 * drive_torque
    effect: refer
    advice: The alternating torque of {alternating_torque} is over 20 % of the running torque of {drive_torque}. Ask Falk.

  - id: alternating-torque
    title: Running and alternating torque together
    source: {document: falk-m421-110, at: p. 12}
    basis: reading
    reason: Falk's factors allow for swings of up to 20 %. The top of each swing is a repeated peak, so the rating must cover it.
    if_given: alternating_torque
    check: coupling.rated_torque >= drive_torque + alternating_torque
