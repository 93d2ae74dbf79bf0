format: 1
title: The driver's shaft from its motor frame
uses: [facts/motor-frames]
if_given: motor_frame
rules:
  - id: shaft-from-frame
    title: Driver shaft from the motor frame
    source: {document: couplewise, at: motors}
    when: motor_frame != other and 660 <= speed <= 3600
    sets: shaft_driver
    formula: frame_shaft

  - id: no-motor-at-this-speed
    title: No standard motor runs at this speed
    source: {document: couplewise, at: motors}
    when: not given(shaft_driver) and (speed < 660 or speed > 3600)
    effect: provisional
    advice: >-
      No standard motor runs at {speed}, so frame {motor_frame} does not give the shaft. Give shaft_driver, or the
      motor's speed and the ratio of its gearbox.

  - id: frame-not-on-file
    title: The frame's shaft is not on file
    source: {document: couplewise, at: motors}
    when: not given(shaft_driver) and motor_frame == other
    effect: provisional
    advice: The shaft of this motor frame is not on file. Give shaft_driver.

  - id: shaft-differs-from-frame
    title: The given shaft is not the frame's
    source: {document: couplewise, at: motors}
    if_given: shaft_driver
    when: 660 <= speed <= 3600 and abs(shaft_driver - frame_shaft) > 0.05
    effect: warning
    advice: Frame {motor_frame} has a {frame_shaft} shaft. The given {shaft_driver} is used.

  - id: power-above-frame
    title: More power than the frame is listed with
    source: {document: couplewise, at: motors}
    remark: 5 % is allowed for, as a list may pair 90 kW with 125 hp.
    when: rated_power > 1.05 * frame_power and not given(shaft_driver)
    effect: warning
    advice: Frame {motor_frame} is listed with at most {frame_power}, not {rated_power}. Check the frame, or give shaft_driver.
