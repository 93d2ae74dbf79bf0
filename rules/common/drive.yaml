# Every family uses this file.
format: 1
title: The drive, and inputs that contradict each other
uses: [facts/motor-frames]
quantities:
  torque_from_power: {title: Torque from power and speed, symbol: T_P, unit: Nm}
rules:
  - id: drive-torque
    title: Drive torque
    source: {document: desch-flex, at: calculating the torque}
    when: not given(torque)
    sets: drive_torque
    formula: 9550 * power / speed

  - id: drive-torque-given
    title: Drive torque as given
    source: {document: couplewise, at: common to all}
    when: given(torque)
    sets: drive_torque
    formula: torque

  - id: drive-power
    title: Drive power as given
    source: {document: couplewise, at: common to all}
    when: not given(torque)
    sets: drive_power
    formula: power

  - id: drive-power-from-torque
    title: Drive power from the torque
    source: {document: desch-flex, at: calculating the torque}
    when: given(torque)
    sets: drive_power
    formula: torque * speed / 9550

  - id: torque-from-power
    title: Torque from power and speed, to compare with the torque given
    source: {document: desch-flex, at: calculating the torque}
    if_given: power and torque and speed
    sets: torque_from_power
    formula: 9550 * power / speed

  - id: power-against-torque
    title: Power and torque must agree
    source: {document: couplewise, at: common to all}
    if_given: power and torque and speed
    when: abs(torque - torque_from_power) > 0.05 * torque_from_power
    effect: refuse
    about: torque
    advice: "{torque} differs by over 5 % from the {torque_from_power} that power and speed give. Correct one, or give only one."

  - id: peak-against-torque
    title: A peak cannot lie below the running torque
    source: {document: couplewise, at: common to all}
    if_given: peak_torque
    when: peak_torque < 0.95 * drive_torque
    effect: refuse
    about: peak_torque
    advice: "{peak_torque} is below the running torque of {drive_torque}. Give the peak as a torque, not as a factor."

  - id: driver-from-frame
    title: A motor frame means an electric motor
    source: {document: couplewise, at: common to all}
    when: given(motor_frame)
    sets: driver
    formula: electric_motor

  - id: driver-from-cylinders
    title: Cylinders mean a piston engine
    source: {document: couplewise, at: common to all}
    when: given(cylinders) and not given(motor_frame)
    sets: driver
    formula: piston_engine

  - id: frame-against-driver
    title: Only an electric motor has a frame
    source: {document: couplewise, at: common to all}
    if_given: motor_frame
    when: driver != electric_motor
    effect: refuse
    about: motor_frame
    advice: Only an electric motor has a frame, but the driver is a {driver}. Leave one of them out.

  - id: cylinders-against-driver
    title: Only a piston engine has cylinders
    source: {document: couplewise, at: common to all}
    if_given: cylinders
    when: driver != piston_engine
    effect: refuse
    about: cylinders
    advice: Only a piston engine has cylinders, but the driver is given as {driver}. Leave one of them out.

  - id: slide-needs-lead
    title: A slide needs its screw
    source: {document: couplewise, at: common to all}
    when: given(slide_mass) and not given(screw_lead)
    effect: refuse
    about: screw_lead
    advice: The slide's inertia cannot be worked out without the lead of its screw. Give it, or leave slide_mass out.

  - id: shaft-from-frame
    title: Driver shaft from the motor frame
    source: {document: couplewise, at: common to all}
    if_given: motor_frame
    sets: shaft_driver
    formula: frame_shaft

  - id: shaft-differs-from-frame
    title: The given shaft is not the frame's
    source: {document: couplewise, at: common to all}
    if_given: motor_frame and shaft_driver
    when: abs(shaft_driver - frame_shaft) > 0.05
    effect: warning
    advice: Frame {motor_frame} has a {frame_shaft} shaft. The given {shaft_driver} is used.

  - id: power-above-frame
    title: More power than the frame is listed with
    source: {document: couplewise, at: common to all}
    if_given: motor_frame
    when: drive_power > frame_power and not given(shaft_driver)
    effect: warning
    advice: Frame {motor_frame} is listed with at most {frame_power}, not {drive_power}. Check the frame, or give shaft_driver.

  # Lets a hopeless installed size fail even while its factors are not known.
  - id: bare-torque
    title: Rated torque against the bare drive torque
    source: {document: couplewise, at: common to all}
    when: known(drive_torque) and not known(required_torque)
    check: coupling.rated_torque >= drive_torque

  - id: resulting-factor
    title: Resulting service factor
    source: {document: couplewise, at: headroom}
    sets: resulting_factor
    formula: coupling.rated_torque / drive_torque
