format: 1
title: Lifting gear, and anything that carries people
quantities:
  lifts_loads: {title: The machine lifts loads, type: yes/no}
rules:
  - id: carries-people
    title: The machine carries people
    source: {document: couplewise, at: lifting}
    if_given: machine
    when: machine in ["passenger transport"]
    effect: refer
    advice: This machine ({machine}) carries people, so its coupling is not chosen from a catalogue. Ask the maker.

  - id: may-carry-people
    title: A lift may carry people
    source: {document: couplewise, at: lifting}
    if_given: machine
    when: machine == lift or machine == "lifting gear"
    effect: provisional
    advice: This size is for goods only. If it carries people, ask the maker.

  - id: unknown-machine
    title: An unknown machine may carry people
    source: {document: couplewise, at: lifting}
    when: not (given(machine) or given(load_class) or given(service_factor) or given(servo_application))
    effect: exception
    advice: Not for a lift or anything else that carries people.

  - id: lifts-loads
    title: Lifting gear
    source: {document: couplewise, at: lifting}
    sets: lifts_loads
    remark: A plain winch may be a hoisting winch, and the other names are makers' rows that take in a hoist or a lift.
    formula: >-
      (given(machine) and (machine == winch or machine in ["lifting gear", "planer tilting hoist", "tipple hoist",
      "cranes and hoists", "cranes & hoists: heavy duty mine", "elevators: bucket, freight"]))
      or (given(industry) and industry == cranes)

  - id: lifting-fail-safe
    title: Lifting gear, with a coupling that drives on
    source: {document: couplewise, at: lifting}
    when: lifts_loads and known(is_fail_safe) and is_fail_safe
    advice: In lifting gear, this coupling still drives when its element fails, up to the torque that breaks its hubs.

  - id: lifting-not-fail-safe
    title: Lifting gear, with a coupling that lets go
    source: {document: couplewise, at: lifting}
    when: lifts_loads and known(is_fail_safe) and not is_fail_safe
    effect: provisional
    advice: This coupling stops driving when its element fails, and a lifted load would drop. Confirm that a brake on the load's side holds it.

  - id: lifting-unknown
    title: Lifting gear, with a coupling that may let go
    source: {document: couplewise, at: lifting}
    when: lifts_loads and not known(is_fail_safe)
    effect: provisional
    advice: >-
      Nothing on file says that this coupling still drives when its element fails, so a lifted load may drop. Confirm
      that a brake on the load's side holds it.
