# Falk's formula method, for Steelflex and Lifelign. Each sets falk_peak_multiple from its own guide.
format: 1
title: Falk's rule for high peaks, reversals and brakes
inputs:
  rare_peaks:
    title: Fewer than 1000 peaks in the coupling's life
    group: Dynamics
    type: yes/no
    assume: no
    assumes_worst: yes
    help: Falk halves the rating needed for such peaks, unless they reverse.
    also: [occasional peaks, seltene Spitzen, rzadkie szczyty]
quantities:
  falk_peak_multiple:  {title: Rating needed for each unit of peak torque, symbol: k_peak, usual: 0.5 to 5}
  falk_running_rating: {title: Rating needed for the running or brake torque, symbol: T_run, unit: Nm}
  falk_peak_rating:    {title: Rating needed for the peak, symbol: T_pk, unit: Nm}
rules:
  - id: largest-torque
    title: The coupling bears twice its rating as a peak
    source: {document: falk-m421-110, at: pp. 7 and 8}
    sets: coupling.max_torque
    formula: 2 * coupling.rated_torque

  - id: reversing-machine
    title: The machine reverses
    source: {document: falk-m421-110, at: pp. 7 and 8}
    remark: Falk's own example takes the peaks of a reversing mill table as reversing.
    if_given: machine
    when: machine in ["mill table (reversing)", "lumber rolls (reversing)", "pinch rolls (reversing)", "laundry washer (reversing)"]
    sets: reversing
    formula: yes

  - id: running-rating
    title: Rating for the running torque
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: not given(brake_torque)
    sets: falk_running_rating
    formula: service_factor * drive_torque

  - id: brake-rating
    title: A brake that is stronger than the motor takes its place
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: given(brake_torque) and not reversing
    sets: falk_running_rating
    formula: service_factor * max(brake_torque, drive_torque)

  - id: reversing-brake-rating
    title: A brake in a reversing drive
    source: {document: couplewise, at: stated loads}
    basis: reading
    reason: Falk has a rule for brakes and one for reversing peaks. A brake in a reversing drive is held against both.
    when: given(brake_torque) and reversing
    sets: falk_running_rating
    formula: max(service_factor * max(brake_torque, drive_torque), falk_peak_multiple * brake_torque)

  - id: peak-rating
    title: Rating for the peak, with no service factor
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: not absent(acting_peak)
    sets: falk_peak_rating
    formula: falk_peak_multiple * acting_peak

  - id: reversing-rating
    title: Rating for reversals, with no peak stated
    source: {document: falk-m421-110, at: pp. 7 and 8}
    basis: reading
    reason: A reversing peak is at least the running torque. Give peak_torque if it is higher.
    when: absent(acting_peak) and reversing
    sets: falk_peak_rating
    formula: falk_peak_multiple * drive_torque

  - id: required-torque
    title: Required rated torque
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: absent(falk_peak_rating)
    sets: required_torque
    formula: falk_running_rating

  - id: required-torque-with-peaks
    title: Required rated torque, with peaks
    source: {document: falk-m421-110, at: pp. 7 and 8}
    basis: reading
    reason: Falk puts the peak rule in place of the ordinary one. The larger of the two is taken, so that a low peak never shrinks the size.
    when: not absent(falk_peak_rating)
    sets: required_torque
    formula: max(falk_running_rating, falk_peak_rating)

  - id: rapid-reversals
    title: Rapid reversals go to Falk
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: reversing
    effect: warning
    advice: Falk wants to be asked if the reversals follow each other rapidly.
