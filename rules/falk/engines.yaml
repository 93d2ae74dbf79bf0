format: 1
title: Engine factors of Steelflex and Wrapflex
rules:
  - id: engine-factor
    title: Service factor with an engine
    source: {document: falk-m421-110, at: p. 12}
    remark: The Wrapflex guide prints the same table on p. 7.
    when: driver == piston_engine
    table:
      columns: [cylinders, machine_factor,      table_factor]
      rows:
        -      [up to 3,   up to 2.0,           refer ^a]
        -      [4 to 5,    up to 1.0,           2.0]
        -      [4 to 5,    over 1.0 up to 1.25, 2.25]
        -      [4 to 5,    over 1.25 up to 1.5, 2.5]
        -      [4 to 5,    over 1.5 up to 1.75, 2.75]
        -      [4 to 5,    over 1.75 up to 2.0, 3.0]
        -      [from 6,    up to 1.0,           1.5]
        -      [from 6,    over 1.0 up to 1.25, 1.75]
        -      [from 6,    over 1.25 up to 1.5, 2.0]
        -      [from 6,    over 1.5 up to 1.75, 2.25]
        -      [from 6,    over 1.75 up to 2.0, 2.5]
        -      [any,       over 2.0,            refer ^b]
      footnotes:
        a: {basis: printed, reason: Falk has no factor for an engine with fewer than 4 cylinders.}
        b: {basis: printed, reason: Falk's engine table stops at machines with a factor of 2.0.}
