format: 1
title: Inputs that contradict each other
quantities:
  torque_from_power: {title: Torque from power and speed, symbol: T_P, unit: Nm}
rules:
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
    when: peak_torque < 0.95 * 9550 * rated_power / speed
    effect: refuse
    about: peak_torque
    advice: "{peak_torque} is below the running torque of {drive_torque}. Give the peak as a torque, not as a factor."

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

  - id: poles-against-driver
    title: Only an electric motor has poles
    source: {document: couplewise, at: motors}
    if_given: poles
    when: driver != electric_motor
    effect: refuse
    about: poles
    advice: Only an electric motor has poles, but the driver is a {driver}. Leave one of them out.

  - id: odd-poles
    title: Poles come in pairs
    source: {document: couplewise, at: motors}
    if_given: poles
    when: poles in [3, 5, 7, 9, 11]
    effect: refuse
    about: poles
    advice: A motor has an even number of poles, not {poles}. If these are pairs of poles, give twice as many.

  - id: starting-against-driver
    title: Only an electric motor has a starter
    source: {document: couplewise, at: stated loads}
    if_given: starting
    when: driver != electric_motor
    effect: refuse
    about: starting
    advice: This is how an electric motor is started, but the driver is a {driver}. Leave one of them out.

  - id: speed-range-reversed
    title: The top speed cannot lie below the lowest
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min and speed_max
    when: speed_max < speed_min
    effect: refuse
    about: speed_max
    advice: "{speed_max} is below speed_min, which is {speed_min}. Correct one of them."

  - id: speed-range-without-top
    title: A range above the rated speed needs its top
    source: {document: couplewise, at: speed ranges}
    if_given: speed_min
    when: not given(speed_max) and speed_min > speed
    effect: refuse
    about: speed_min
    advice: "{speed_min} is above the speed of {speed}. Correct it, or give speed_max too."

  - id: slide-needs-lead
    title: A slide needs its screw
    source: {document: couplewise, at: common to all}
    when: given(slide_mass) and not given(screw_lead)
    effect: refuse
    about: screw_lead
    advice: The slide's inertia cannot be worked out without the lead of its screw. Give it, or leave slide_mass out.
