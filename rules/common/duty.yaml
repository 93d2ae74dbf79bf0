# Every family uses this file, most of them through rules/common/drive. One that uses it directly sets
# drive_torque itself, `when: not given(torque)`, from drive_power and speed with its maker's constant.
format: 1
title: The duty, and what holds for every family
uses:
  - facts/motor-shafts
  - facts/motor-speeds
  - rules/common/contradictions
  - rules/common/gearbox
  - rules/common/motor-frame
  - rules/common/speed-range
  - rules/common/room
  - rules/common/traits
  - rules/common/lifting
  - rules/common/damping
rules:
  - id: drive-torque-given
    title: Drive torque as given
    source: {document: couplewise, at: common to all}
    when: given(torque) and not (given(speed_min) or given(speed_max))
    sets: drive_torque
    formula: torque

  - id: rated-power
    title: Power as given
    source: {document: couplewise, at: common to all}
    when: not given(torque)
    sets: rated_power
    formula: power

  - id: rated-power-from-torque
    title: Power from the torque
    source: {document: desch-flex, at: calculating the torque}
    when: given(torque)
    sets: rated_power
    formula: torque * speed / 9550

  - id: drive-power
    title: Drive power as given
    source: {document: couplewise, at: common to all}
    when: not given(torque) and not (given(speed_min) or given(speed_max))
    sets: drive_power
    formula: power

  - id: drive-power-from-torque
    title: Drive power from the torque
    source: {document: desch-flex, at: calculating the torque}
    when: given(torque) and not (given(speed_min) or given(speed_max))
    sets: drive_power
    formula: torque * speed / 9550

  - id: driver-from-frame
    title: A motor frame or poles mean an electric motor
    source: {document: couplewise, at: common to all}
    when: given(motor_frame) or given(poles)
    sets: driver
    formula: electric_motor

  - id: driver-from-cylinders
    title: Cylinders mean a piston engine
    source: {document: couplewise, at: common to all}
    when: given(cylinders) and not (given(motor_frame) or given(poles))
    sets: driver
    formula: piston_engine

  # Lets a hopeless installed size fail even while its factors are not known.
  - id: bare-torque
    title: Rated torque against the bare drive torque
    source: {document: couplewise, at: common to all}
    when: known(drive_torque) and (not known(required_torque) or (given(service_factor) and service_factor < 1))
    check: coupling.rated_torque >= drive_torque

  - id: resulting-factor
    title: Resulting service factor
    source: {document: couplewise, at: headroom}
    sets: resulting_factor
    formula: coupling.rated_torque / drive_torque

  - id: excitation-without-inertias
    title: Resonance cannot be worked out without both inertias
    source: {document: couplewise, at: shock and vibration}
    if_given: excitation_order
    when: not (given(inertia_driver) and given(inertia_driven)) and not given(alternating_torque)
    effect: refer
    advice: Resonance with order {excitation_order} cannot be checked. Give inertia_driver and inertia_driven, or leave it out.

  - id: one-inertia
    title: One inertia alone decides nothing
    source: {document: couplewise, at: shock and vibration}
    if_given: inertia_driver or inertia_driven
    when: not (given(inertia_driver) and given(inertia_driven))
    advice: One inertia alone is not used, so any peak is taken to reach the coupling whole. Give both inertia_driver and inertia_driven.

  - id: engine-resonance
    title: An engine excites torsional vibration
    source: {document: couplewise, at: shock and vibration}
    when: driver == piston_engine and not (given(inertia_driver) and given(inertia_driven) and given(excitation_order))
    effect: warning
    advice: A piston engine can excite torsional resonance, which is not checked here. Have the drive analysed before you order.
