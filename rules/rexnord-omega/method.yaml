format: 1
title: Omega selection
rules:
  - id: listed-factor
    title: Factor of the listed machine
    source: {document: omega-4000, at: "pp. 11-12"}
    when: not absent(omega_listed_factor)
    sets: rexnord_listed_factor
    formula: omega_listed_factor

  - id: driver-adder
    title: Adder for the driver
    source: {document: omega-4000, at: p. 12}
    when: driver != piston_engine
    table:
      columns: [driver,                    rexnord_driver_adder]
      rows:
        -      [electric_motor or turbine, 0]
        -      [hydraulic_motor,           0.5]

  - id: turbine
    title: Steam and overspeed rule it out
    source: {document: omega-4000, at: "pp. 11-12"}
    when: driver == turbine
    effect: provisional
    advice: Rexnord advises against Omega on a turbine if steam can reach the element or overspeed is possible. Confirm that neither can happen.

  - id: temperature-adder
    title: Adder for the temperature
    source: {document: omega-4000, at: p. 12}
    basis: reading
    reason: >-
      The printed 150, 165, 180 and 200 °F are read as upper ends, from 50 °C on, as in Viva's table. Rexnord waives the
      adder where heat is usual for the machine; its list does not say where, so it is always added.
    table:
      columns: [temperature,         rexnord_temperature_adder]
      rows:
        -      [up to 50,            0]
        -      [over 50 up to 66,    0.25 ^a]
        -      [over 66 up to 74,    0.5 ^b]
        -      [over 74 up to 82.23, 0.75]
        -      [over 82.23,          1.00]
      footnotes:
        a:
          basis: corrected
          printed: ".025"
          reason: Ten times too small for its series. Viva has 0.25 at this temperature.
          document: viva-4044
        b:
          basis: corrected
          printed: ".050"
          reason: Ten times too small for its series. Viva has 0.5 at this temperature.
          document: viva-4044

  - id: edition
    title: The edition is old
    source: {document: omega-4000, at: edition}
    when: known(drive_torque)
    advice: The figures are from Omega catalogue 4000, edition 03/2007. Ask Rexnord whether they still hold.
