format: 1
title: Torque and engines in Rexnord's inch catalogues, Thomas and Omega
uses: [rules/common/duty]
quantities:
  rexnord_horsepower:  {title: Drive power in horsepower, symbol: P_hp, unit: hp}
  rexnord_inch_torque: {title: Drive torque in pound-inches, symbol: T_in, unit: lbf·in}
rules:
  - id: horsepower
    title: Drive power in horsepower
    source: {document: pint, at: default_en.txt}
    when: not given(torque)
    sets: rexnord_horsepower
    formula: drive_power / 0.74569987158227

  - id: inch-torque
    title: Drive torque in pound-inches
    source: {document: thomas-2000, at: p. 7}
    remark: The constant is Rexnord's own, and its worked example depends on it. With 63,025 that would need the next size.
    when: not given(torque)
    sets: rexnord_inch_torque
    formula: 63000 * rexnord_horsepower / speed

  - id: drive-torque
    title: Drive torque
    source: {document: pint, at: default_en.txt}
    when: not given(torque)
    sets: drive_torque
    formula: rexnord_inch_torque * 0.112984829027617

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
