format: 1
title: Audit of the table of first picks
audits:
  - id: first-pick
    title: The IEC motor table against the family's own speed, bore and torque limits
    remark: >-
      Each cell is checked at the lightest duty: the motor's rated power, its synchronous speed, its shaft and a
      factor of 1. The first pick decides nothing in a selection, so a finding is a warning against using the
      maker's table alone.
    rows_of: first-pick
    given:
      motor_frame: motor_frame
      speed: nominal_speed
      power: rated_power
      service_factor: 1
      temperature_factor: 1
