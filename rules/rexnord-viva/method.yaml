format: 1
title: Viva selection
rules:
  - id: listed-factor
    title: Factor of the listed machine
    source: {document: viva-4044, at: "pp. 13-14"}
    when: not absent(viva_listed_factor)
    sets: rexnord_listed_factor
    formula: viva_listed_factor

  - id: driver-adder
    title: Adder for the driver
    source: {document: viva-4044, at: p. 11}
    table:
      columns: [driver,          rexnord_driver_adder]
      rows:
        -      [electric_motor,  0]
        -      [turbine,         0 ^a]
        -      [hydraulic_motor, refer ^b]
        -      [piston_engine,   refer ^c]
      footnotes:
        a:
          basis: reading
          reason: Only engines are singled out, and a turbine runs as smoothly as a motor.
        b:
          basis: missing
          reason: Viva has no adder for a hydraulic motor, though Rexnord's Omega has one.
        c:
          basis: missing
          reason: For engines the Viva catalogue points to a page that has no adder.

  - id: driver-not-named
    title: A factor of the user's does not make up for a driver that the catalogue leaves out
    source: {document: couplewise, at: common to all}
    if_given: service_factor
    when: driver in [hydraulic_motor, piston_engine]
    effect: refer
    advice: The Viva catalogue has no adder for a {driver}. Ask the maker.

  - id: turbine
    title: Steam and overspeed may rule it out
    source: {document: omega-4000, at: "pp. 11-12"}
    basis: borrowed
    reason: Rexnord says this of Omega, its other split tyre.
    when: driver == turbine
    effect: provisional
    advice: Rexnord advises against its split tyres on a turbine if steam can reach the element or overspeed is possible. Confirm that neither can happen.

  - id: temperature-adder
    title: Adder for the temperature
    source: {document: viva-4044, at: p. 11}
    remark: The table ends at 93 °C, where the temperature check fails.
    table:
      columns: [temperature,      rexnord_temperature_adder]
      rows:
        -      [up to 50,         0]
        -      [over 50 up to 66, 0.25]
        -      [over 66 up to 74, 0.5]
        -      [over 74 up to 82, 0.75]
        -      [over 82,          1]

  - id: temperature
    title: Temperature
    source: {document: viva-4044, at: p. 11}
    check: temperature <= element.max_temperature

  - id: humidity
    title: The temperature adder holds in dry air only
    source: {document: viva-4044, at: p. 11}
    when: temperature > 50
    effect: provisional
    advice: The adder for {temperature} holds below 50 % humidity only. Confirm that the air is that dry.

  - id: hot
    title: Rexnord wants to be asked above 60 °C
    source: {document: viva-4044, at: p. 11}
    remark: Its adders go on to 93 °C, so the size is worked out with them.
    when: temperature > 60
    effect: provisional
    advice: Rexnord asks to be consulted about a Viva at {temperature}. The size allows for its adder of {rexnord_temperature_adder}.

  - id: cold
    title: The lowest temperature is not on file
    source: {document: couplewise, at: Rexnord}
    remark: Every elastomer on file takes -15 °C.
    when: temperature < -15
    effect: refer
    advice: No lowest temperature is on file for this coupling. Ask the maker about {temperature}.

  - id: starts
    title: Starts an hour
    source: {document: viva-4044, at: p. 11}
    when: starts_per_hour <= 10
    check: starts_per_hour <= 10

  - id: frequent-starts
    title: Rexnord wants to be asked above 10 starts an hour
    source: {document: viva-4044, at: p. 11}
    when: starts_per_hour > 10
    effect: refer
    advice: Rexnord asks to be consulted about a Viva with more than 10 starts an hour.

  - id: largest-torque
    title: A peak may reach twice the rating
    source: {document: viva-4044, at: p. 11}
    sets: coupling.max_torque
    formula: 2 * coupling.rated_torque

  - id: angular-limit
    title: Angular limit
    source: {document: viva-4044, at: "pp. 11-16"}
    basis: reading
    reason: The limit is printed as a difference in the gap. It is taken at the outer diameter, which gives the smallest angle.
    sets: coupling.max_angular
    formula: coupling.angular_gap / coupling.outer_diameter * 180 / pi

  - id: edition
    title: The edition is old
    source: {document: viva-4044, at: edition}
    when: known(drive_torque)
    advice: The figures are from Viva catalogue 4044, edition 12/2004. Ask Rexnord whether they still hold.
