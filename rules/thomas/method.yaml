# One method for Series 52 and Series 71.
format: 1
title: Thomas selection
uses: [rules/thomas/machines, rules/thomas/spacer, rules/rexnord/method, rules/rexnord/inch-method]
quantities:
  coupling.unbalanced_speed: {title: Speed limit without balancing, symbol: n_unbalanced, unit: rpm, with_size: falls}
  must_be_balanced:          {title: Must be balanced, type: yes/no}
rules:
  - id: listed-factor
    title: Factor of the listed machine
    source: {document: thomas-2000, at: p. 8}
    when: not absent(thomas_listed_factor)
    sets: rexnord_listed_factor
    formula: thomas_listed_factor

  - id: driver-adder
    title: Adder for the driver
    source: {document: thomas-2000, at: p. 7}
    when: driver != piston_engine
    table:
      columns: [driver,          rexnord_driver_adder]
      rows:
        -      [electric_motor,  0]
        -      [turbine,         0 ^a]
        -      [hydraulic_motor, refer ^b]
      footnotes:
        a:
          basis: reading
          reason: Only engines have an adder, and a turbine runs as smoothly as a motor.
        b:
          basis: missing
          reason: Thomas has no adder for a hydraulic motor, though Rexnord's Omega has one.

  - id: driver-not-named
    title: A factor of the user's does not make up for a driver that the catalogue leaves out
    source: {document: couplewise, at: common to all}
    if_given: service_factor
    when: driver == hydraulic_motor
    effect: refer
    advice: The Thomas catalogue does not cover a hydraulic motor. Ask the maker.

  - id: required-torque
    title: Required continuous torque
    source: {document: thomas-2000, at: p. 7}
    sets: required_torque
    formula: service_factor * drive_torque

  - id: must-be-balanced
    title: Above the lower speed limit the coupling must be balanced
    source: {document: thomas-2000, at: p. 7}
    remark: The largest sizes of Series 52 have no limit without balancing.
    sets: must_be_balanced
    formula: not known(coupling.unbalanced_speed) or top_speed > coupling.unbalanced_speed

  - id: balancing
    title: Only a balanced coupling may run this fast
    source: {document: thomas-2000, at: p. 7}
    when: must_be_balanced
    effect: warning
    advice: This size must be balanced to run at {top_speed}.

  - id: order-balanced
    title: Balancing is part of the order
    source: {document: thomas-2000, at: p. 7}
    when: must_be_balanced
    effect: order
    advice: Balanced, for {top_speed}.

  - id: temperature
    title: Temperature within that of the worked example
    source: {document: thomas-2000, at: p. 9}
    basis: reading
    reason: No temperature range is printed. The worked example runs at 150 °F, and -15 °C is the bottom of an ordinary ambient.
    when: -15 <= temperature <= 66
    check: -15 <= temperature <= 66

  - id: temperature-not-covered
    title: The temperature range is not on file
    source: {document: couplewise, at: Rexnord}
    when: temperature < -15 or temperature > 66
    effect: refer
    advice: No temperature range is on file for this coupling. Ask the maker about {temperature}.

  - id: edition
    title: The edition is old
    source: {document: thomas-2000, at: edition}
    when: known(drive_torque)
    advice: The figures are from Thomas catalogue 2000, edition 07/2005. Ask Rexnord whether the size is still made.
