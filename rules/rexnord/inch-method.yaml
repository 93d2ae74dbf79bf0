format: 1
title: Torque and engines in Rexnord's inch catalogues, Thomas and Omega
uses: [rules/common/duty]
rules:
  - id: drive-torque
    title: Drive torque, as 63,000 hp / rpm in lb·in
    source: {document: thomas-2000, at: p. 7}
    remark: >-
      The other two numbers turn kW into hp, and lb·in into Nm. The constant is Rexnord's own, and its example
      depends on it: with 63,025 it would need the next size.
    when: not given(torque)
    sets: drive_torque
    formula: 63000 * (drive_power / 0.74569987158227) / speed * 0.112984829027617

  - id: engine-adder
    title: Adder for an engine
    source: {document: thomas-2000, at: p. 7}
    remark: Omega (p. 12) prints the same table.
    when: driver == piston_engine
    table:
      columns: [cylinders, rexnord_driver_adder]
      rows:
        -      [up to 3,   refer ^a]
        -      [4,         1.5]
        -      [5,         refer ^b]
        -      [6,         1.0]
        -      [7,         refer ^b]
        -      [from 8,    0.5]
      footnotes:
        a:
          basis: printed
          reason: Rexnord asks to be consulted about engines with fewer than 4 cylinders.
        b:
          basis: missing
          reason: Rexnord prints no adder for engines with 5 or 7 cylinders.
