# A family uses this file, unless its maker has a constant other than 9550: see rules/common/duty.
format: 1
title: The drive torque
uses: [rules/common/duty]
rules:
  - id: drive-torque
    title: Drive torque
    source: {document: desch-flex, at: calculating the torque}
    when: not given(torque) and not (given(speed_min) or given(speed_max))
    sets: drive_torque
    formula: 9550 * power / speed

  - id: drive-torque-in-range
    title: Drive torque at the worst point of the speed range
    source: {document: desch-flex, at: calculating the torque}
    when: not given(torque) and (given(speed_min) or given(speed_max))
    sets: drive_torque
    formula: 9550 * drive_power / speed
