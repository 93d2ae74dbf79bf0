format: 1
title: Motors, inch shafts, room and demands, which all families share
examples:
  - title: A 30 kW four-pole motor has a 55 mm shaft, which D 70 cannot take
    given: {power: 30, speed: 1470, load_class: G}
    expect: {size: D 70, safe_size: D 80, values: {standard_shaft: 55}}
  - title: At 60 Hz, 100 hp may be IEC 280 S with 75 mm or 405T with 2 7/8 in
    given: {power: 100 hp, speed: 1780, load_class: G}
    expect: {values: {nema_motor_shaft: 73.025, standard_shaft: 75}}
  - title: At 60 Hz, 150 hp may be IEC 315 with 80 mm or 445T with 3 3/8 in
    given: {power: 150 hp, speed: 1780, load_class: G}
    expect: {values: {iec_motor_shaft: 80, standard_shaft: 85.725}}
  - title: No standard motor runs at 300 rpm
    given: {power: 11, load_class: G, speed: 300}
    expect: {values: {standard_shaft: unknown}}
  - title: Four poles at 50 Hz
    given: {power: 11, load_class: G, poles: 4}
    expect: {status: provisional, size: D 60, values: {speed: 1466}}
  - title: "Four poles at 60 Hz: 1466 rpm × 1.2"
    given: {power: 11, load_class: G, poles: 4, supply_frequency: 60}
    expect: {values: {speed: 1759.2}}
  - title: Six poles and a torque
    given: {torque: 100, load_class: G, poles: 6}
    expect: {size: D 60, values: {speed: 1000}}
  - title: No motor with twelve poles is on file
    given: {power: 11, load_class: G, poles: 12}
    expect: {status: needs_input}
  - title: Three poles
    given: {power: 11, load_class: G, poles: 3}
    expect: {status: invalid, says: [even number of poles]}
  - title: A turbine with poles
    given: {torque: 100, speed: 1000, load_class: G, poles: 4, driver: turbine}
    expect: {status: invalid, says: [Only an electric motor has poles]}
  - title: A frame at the speed of a gearbox
    given: {power: 1.5, speed: 60, load_class: G, motor_frame: 90L}
    expect: {values: {shaft_driver: unknown}, says: [No standard motor runs at 60 rpm]}
  - title: A frame with two length letters
    given: {power: 11, load_class: G, speed: 1460, motor_frame: 160M/L}
    expect: {values: {shaft_driver: 42}}
  - title: A frame whose shaft is not on file
    given: {power: 11, load_class: G, speed: 1760, motor_frame: 326U}
    expect: {values: {shaft_driver: unknown}, says: [shaft of this motor frame is not on file]}

  # Keys. D 80's bored hub is 42 mm long, D 60's 38 mm.
  - title: "Frame 326T: 100 Nm / 26.99 mm / (12.7 mm × 42 mm)"
    given: {torque: 100, speed: 1000, load_class: G, motor_frame: 326T}
    expect: {size: D 80, values: {key_stress: 6.95}, says: ["ANSI B17.1 key 1/2 in × 1/2 in for a 2 1/8 in shaft"]}
  - title: "An overloaded inch key: 127 Nm / 9.525 mm / (4.7625 mm × 38 mm) is 73.7 N/mm²"
    given: {torque: 127, speed: 1000, load_class: G, shaft_driver: 0.75 in, hub: bored}
    expect: {size: D 60, says: [ANSI B17.1 key 3/16 in × 3/16 in of the 3/4 in bore would carry 73.6]}
  - title: Bush 1610 at 42 mm takes a low key
    given: {torque: 100, speed: 1000, load_class: G, shaft_driver: 42, hub: taper_bush}
    expect: {size: D 60, says: ["Low key after DIN 6885/3, 12 mm wide"]}

  # D 60 is 165 mm across. Its hubs stand 33 mm apart.
  - title: Just enough room
    given: {torque: 100, speed: 1000, load_class: G, max_diameter: 165}
    expect: {size: D 60}
  - title: Too little room
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, max_diameter: 164}
    expect: {status: no_fit, fails: [outer-diameter-fits]}
  - title: The gap of the hubs
    given: {torque: 100, speed: 1000, load_class: G, shaft_gap: 33.5}
    expect: {size: D 60}
  - title: A wider gap
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, shaft_gap: 33.6}
    expect: {status: no_fit, fails: [close-coupled-gap]}
  - title: A narrower gap
    given: {torque: 100, speed: 1000, load_class: G, shaft_gap: 5}
    expect: {size: D 60, says: [reach into the coupling]}
  - title: A spacer gap
    given: {torque: 100, speed: 1000, load_class: G, dbse: 140}
    expect: {status: no_fit}
  - title: D 250 is 323 mm long, with hubs of 132 mm
    given: {torque: 14000, speed: 100, load_class: G, shaft_driver: 150, shaft_driven: 150}
    expect: {size: D 250, values: {hub.overall_length: 323, coupling.gap: 59}}
  - title: The text does not cover vertical shafts
    given: {torque: 100, speed: 1000, load_class: G, vertical: yes}
    expect: {status: refer, says: [vertical shafts]}
  - title: Unless the maker has agreed
    size: D 60
    given: {torque: 100, speed: 1000, load_class: G, vertical: yes, coupling.runs_vertical: yes}
    expect: {status: provisional, size: D 60}

  # Demands
  - title: A tyre that needs no grease
    given: {torque: 100, speed: 1000, load_class: G, coupling_type: tyre, lubrication_free: yes}
    expect: {size: D 60}
  - title: Another type
    given: {torque: 100, speed: 1000, load_class: G, coupling_type: grid}
    expect: {status: not_applicable, says: [A grid coupling is demanded]}
  - title: It is not fail-safe
    given: {torque: 100, speed: 1000, load_class: G, fail_safe: yes}
    expect: {status: not_applicable, says: [stops driving]}
  - title: It is not stiff
    given: {torque: 100, speed: 1000, load_class: G, torsionally_stiff: yes}
    expect: {status: not_applicable, says: [stiff coupling is demanded]}
  - title: ATEX rests on an old directive
    given: {torque: 100, speed: 1000, load_class: G, atex: yes}
    expect: {element: neoprene, says: [94/9/EG]}
  - title: A lift for people
    given: {torque: 100, speed: 1000, machine: passenger lift}
    expect: {status: refer, safe_size: none, says: [carries people]}
  - title: Lifting gear in any industry
    given: {torque: 100, speed: 1000, machine: crane hoisting gear}
    expect: {size: D 60, says: [load would drop, safety claws]}
  - title: An engine calls for damping
    given: {torque: 100, speed: 1000, load_class: G, cylinders: 4}
    expect: {values: {calls_for_damping: yes}}
  - title: A motor on a uniform load does not
    given: {torque: 100, speed: 1000, load_class: G}
    expect: {values: {calls_for_damping: no}}
  - title: "An overloaded low key: 300 Nm / 12 mm / (8 mm × 22 mm) is 142 N/mm²"
    size: D 40
    given: {torque: 300, speed: 1000, load_class: G, coupling.rated_torque: 300, shaft_driver: 24, hub: taper_bush}
    expect: {says: [The low key would carry 142]}
  - title: 0.982 in is 24.94 mm
    given: {torque: 100, speed: 1000, load_class: G, shaft_driver: 0.982 in}
    expect: {size: D 60, says: [within a hair of 25 mm]}
  - title: A lift that may carry people
    given: {torque: 100, speed: 1000, machine: lift, load_class: M}
    expect: {size: D 70, says: [goods only]}
