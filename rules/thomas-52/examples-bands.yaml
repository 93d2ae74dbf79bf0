format: 1
title: Rexnord's classes and adders, which Thomas, Omega and Viva share
examples:
  - title: Class steady
    given: {torque: 100, speed: 1500, rexnord_load_class: steady}
    expect: {values: {service_factor: 1.0}}
  - title: Class varying
    given: {torque: 100, speed: 1500, rexnord_load_class: varying}
    expect: {values: {service_factor: 1.5}}
  - title: Class frequent starts
    given: {torque: 100, speed: 1500, rexnord_load_class: frequent_starts}
    expect: {values: {service_factor: 2.0}}
  - title: Class shocks
    given: {torque: 100, speed: 1500, rexnord_load_class: shocks}
    expect: {values: {service_factor: 2.5}}
  - title: Class heavy shocks
    given: {torque: 100, speed: 1500, rexnord_load_class: heavy_shocks}
    expect: {values: {service_factor: 3.0}}
  - title: DESCH's G is borrowed
    given: {torque: 100, speed: 1500, load_class: G}
    expect: {status: provisional, values: {service_factor: 1.5}, says: [Borrowed]}
  - title: DESCH's M is borrowed
    given: {torque: 100, speed: 1500, load_class: M}
    expect: {status: provisional, values: {service_factor: 2.5}, says: [Borrowed]}
  - title: DESCH's S is borrowed
    given: {torque: 100, speed: 1500, load_class: S}
    expect: {status: provisional, values: {service_factor: 3.0}, says: [Borrowed]}

  # An axial compressor is listed with 1.0, a dredge pump with 2.0.
  - title: A lighter class does not lower a listed factor
    given: {torque: 100, speed: 1500, machine: dredge pump, rexnord_load_class: steady}
    expect: {values: {service_factor: 2.0}}
  - title: A heavier one raises it
    given: {torque: 100, speed: 1500, machine: dredge pump, rexnord_load_class: shocks}
    expect: {values: {service_factor: 2.5}}
  - title: A listed machine stated as G
    given: {torque: 100, speed: 1500, machine: axial compressor, load_class: G}
    expect: {values: {service_factor: 1.0}}
  - title: A listed machine stated as M
    given: {torque: 100, speed: 1500, machine: axial compressor, load_class: M}
    expect: {values: {service_factor: 1.5}}
  - title: A listed machine stated as S
    given: {torque: 100, speed: 1500, machine: axial compressor, load_class: S}
    expect: {values: {service_factor: 2.5}}
  - title: A listed machine stated as uniform
    given: {torque: 100, speed: 1500, machine: axial compressor, load_character: uniform}
    expect: {values: {service_factor: 1.0}}
  - title: A listed machine stated as non-uniform
    given: {torque: 100, speed: 1500, machine: axial compressor, load_character: non_uniform}
    expect: {values: {service_factor: 1.5}}
  - title: A listed machine stated as pulsating
    given: {torque: 100, speed: 1500, machine: axial compressor, load_character: pulsating}
    expect: {values: {service_factor: 2.5}}
  - title: Of a class and a load character, the heavier counts
    given: {torque: 100, speed: 1500, machine: axial compressor, load_class: M, load_character: pulsating}
    expect: {values: {service_factor: 2.5}}
  - title: A piston compressor goes to Rexnord
    given: {torque: 100, speed: 1500, machine: piston compressor}
    expect: {status: refer}

  - title: An engine with 3 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 3}
    expect: {status: refer}
  - title: An engine with 4 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 4}
    expect: {values: {service_factor: 2.5}}
  - title: An engine with 5 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 5}
    expect: {status: refer}
  - title: An engine with 6 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 6}
    expect: {values: {service_factor: 2.0}}
  - title: An engine with 7 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 7}
    expect: {status: refer}
  - title: An engine with 8 cylinders
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, cylinders: 8}
    expect: {values: {service_factor: 1.5}}
  - title: A turbine adds nothing
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: turbine}
    expect: {values: {service_factor: 1.0}}
  - title: A hydraulic motor is not covered
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, driver: hydraulic_motor}
    expect: {status: refer}
  - title: Nor with a factor of your own
    given: {torque: 100, speed: 1500, service_factor: 2, driver: hydraulic_motor}
    expect: {status: refer}

  - title: Torque reversals go to Rexnord
    given: {torque: 100, speed: 1500, rexnord_load_class: steady, reversing: yes}
    expect: {status: refer, says: [torque reversals]}
  - title: "Light reversing takes 3.0: 300 Nm, and size 125 has 305"
    given: {torque: 100, speed: 1500, rexnord_load_class: light reversing, reversing: yes}
    expect: {size: "125", values: {service_factor: 3.0}}
  - title: A reversing mill table has a factor of its own
    given: {torque: 100, speed: 1500, machine: reversing mill table, reversing: yes}
    expect: {size: "125", values: {service_factor: 3.0}}
  - title: A reversing peak is held against the continuous rating
    given: {torque: 100, speed: 1500, rexnord_load_class: light reversing, reversing: yes, peak_torque: 306}
    expect: {size: "162", fails: [peak-torque]}
