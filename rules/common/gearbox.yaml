# A drive with a gearbox has a coupling on each side of it. Each family is asked once for each, with the
# plain duty that `positions` makes. German and Polish names are model-translated.
format: 1
title: Gearboxes and gearmotors
inputs:
  ratio:
    title: Gear ratio
    symbol: i
    group: Gearbox
    range: from 0.001 up to 100000
    must_be_checked: yes
    help: Motor speed over output speed, as 20 or 20:1. Below 1 for a speed increaser.
    instead: [output_speed]
    also: [gearbox ratio, reduction, reduction ratio, Übersetzung, Getriebeübersetzung, Untersetzung, przełożenie]
  output_speed:
    title: Output speed
    symbol: n_2
    group: Gearbox
    unit: rpm
    range: from 0.001 up to 200000
    must_be_checked: yes
    help: Of the gearbox, in place of its ratio.
    also: [speed output, gearbox output speed, output rpm, Abtriebsdrehzahl, obroty wyjściowe, prędkość wyjściowa]
  gearmotor:
    title: The driver is a gearmotor
    group: Gearbox
    type: yes/no
    default: no
    must_be_checked: yes
    help: It has one coupling, on the gearbox's shaft.
    also: [geared, geared motor, Getriebemotor, motoreduktor]
    set_by_word: {input: driver, words: [gearmotor, geared motor, Getriebemotor, motoreduktor]}
  position:
    title: Coupling position
    group: Gearbox
    type: choice
    help: Leave it out to get both couplings.
    also: [Einbauort, Kupplungsposition, położenie sprzęgła]
    choices:
      input: [motor to gearbox, high speed, high-speed side, HS, Antriebsseite, Eingang, wejście, strona szybkobieżna]
      output: [gearbox to machine, low speed, low-speed side, LS, Abtriebsseite, Ausgang, wyjście, strona wolnobieżna]
  shaft_gearbox_input:
    title: Gearbox input shaft
    symbol: d_3
    group: Gearbox
    unit: mm
    range: from 0.5 up to 2000
    also: [gearbox input shaft diameter, reducer input shaft, Getriebeeingangswelle, wał wejściowy przekładni]
  shaft_gearbox_input_in_inches:
    title: The gearbox input shaft is an inch size
    group: Gearbox
    type: yes/no
    default: no
    help: Set by typing the shaft in inches.
    set_by_unit: {input: shaft_gearbox_input, units: [in]}
  shaft_gearbox_output:
    title: Gearbox output shaft
    symbol: d_4
    group: Gearbox
    unit: mm
    range: from 0.5 up to 2000
    also: [gearbox output shaft diameter, reducer output shaft, Getriebeausgangswelle, wał wyjściowy przekładni]
  shaft_gearbox_output_in_inches:
    title: The gearbox output shaft is an inch size
    group: Gearbox
    type: yes/no
    default: no
    help: Set by typing the shaft in inches.
    set_by_unit: {input: shaft_gearbox_output, units: [in]}

positions:
  named_by: position
  inputs: [ratio, output_speed, gearmotor, shaft_gearbox_input, shaft_gearbox_output,
           shaft_gearbox_input_in_inches, shaft_gearbox_output_in_inches]
  each:
    input:
      title: Motor to gearbox
      when: has_input_coupling
      otherwise: only a separate gearbox has a coupling at its input. Give ratio, or leave position out.
      takes:
        shaft_driven: shaft_gearbox_input
        shaft_driven_in_inches: shaft_gearbox_input_in_inches
        load_peak_torque: load_peak_at_input
        alternating_torque: alternating_at_input
        inertia_driven: load_inertia_at_input
        screw_lead: lead_at_input
    output:
      title: Gearbox to machine
      when: has_output_coupling
      otherwise: only a drive with a gearbox has an output coupling. Give ratio or output_speed, or leave position out.
      drops: [motor_frame, poles, supply_frequency]
      takes:
        driver: driver
        shaft_driver: shaft_gearbox_output
        shaft_driver_in_inches: shaft_gearbox_output_in_inches
        speed: speed_at_output
        speed_min: speed_min_at_output
        speed_max: speed_max_at_output
        torque: torque_at_output
        peak_torque: peak_at_output
        brake_torque: brake_at_output
        alternating_torque: alternating_at_output
        excitation_order: order_at_output
        inertia_driver: driver_inertia_at_output

quantities:
  has_input_coupling:       {title: There is a coupling before the gearbox, type: yes/no}
  has_output_coupling:      {title: There is a coupling after the gearbox, type: yes/no}
  gear_ratio:               {title: Ratio of the gearbox, symbol: i, reported_as: ratio}
  speed_at_output:          {title: Speed after the gearbox, symbol: n_2, unit: rpm}
  speed_min_at_output:      {title: Lowest speed after the gearbox, symbol: n_2min, unit: rpm, range: from 0}
  speed_max_at_output:      {title: Highest speed after the gearbox, symbol: n_2max, unit: rpm}
  torque_at_output:         {title: Torque after the gearbox, symbol: T_2, unit: Nm}
  peak_at_output:           {title: The driver's peak after the gearbox, symbol: T_AS2, unit: Nm}
  brake_at_output:          {title: Brake torque after the gearbox, symbol: T_B2, unit: Nm}
  alternating_at_output:    {title: Alternating torque after the gearbox, symbol: T_W2, unit: Nm}
  order_at_output:          {title: Excitation order after the gearbox}
  driver_inertia_at_output: {title: The driver's inertia as felt after the gearbox, symbol: J_1red, unit: kg·m²}
  load_peak_at_input:       {title: The load's peak before the gearbox, symbol: T_LS1, unit: Nm}
  alternating_at_input:     {title: Alternating torque before the gearbox, symbol: T_W1, unit: Nm}
  load_inertia_at_input:    {title: The machine's inertia as felt before the gearbox, symbol: J_2red, unit: kg·m²}
  lead_at_input:            {title: Travel of the slide in one turn of the motor, unit: mm}

rules:
  - id: has-input-coupling
    title: A separate gearbox has a coupling before it
    source: {document: couplewise, at: drive trains}
    if_given: ratio or output_speed or gearmotor
    sets: has_input_coupling
    formula: (given(ratio) or given(output_speed)) and not gearmotor

  - id: has-output-coupling
    title: A gearbox has a coupling after it
    source: {document: couplewise, at: drive trains}
    if_given: ratio or output_speed or gearmotor
    sets: has_output_coupling
    formula: given(ratio) or given(output_speed) or gearmotor

  - id: gear-ratio
    title: Gear ratio as given
    source: {document: couplewise, at: drive trains}
    if_given: ratio
    sets: gear_ratio
    formula: ratio

  - id: gear-ratio-from-speeds
    title: Gear ratio from the two speeds
    source: {document: couplewise, at: drive trains}
    if_given: output_speed
    when: not given(ratio)
    sets: gear_ratio
    formula: speed / output_speed

  - id: gearmotor-speed
    title: Whose speed a gearmotor's is
    source: {document: couplewise, at: drive trains}
    basis: reading
    reason: No standard motor runs below 660 rpm, so a lower speed is that of the gearbox's shaft.
    if_given: gearmotor
    when: gearmotor and not given(ratio) and not given(output_speed)
    table:
      columns: [speed,     gear_ratio]
      rows:
        -      [under 660, 1]
        -      [from 660,  ask ratio ^a]
      footnotes:
        a:
          basis: missing
          reason: The speed given may be the motor's, and a gearmotor's coupling runs at that of the gearbox's shaft.

  - id: speed-at-output
    title: Speed after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: ratio or gearmotor
    when: not given(output_speed)
    sets: speed_at_output
    formula: speed / gear_ratio

  - id: speed-at-output-given
    title: Speed after the gearbox, as given
    source: {document: couplewise, at: drive trains}
    if_given: output_speed
    when: not given(ratio)
    sets: speed_at_output
    formula: output_speed

  - id: speed-at-output-lower
    title: Speed after the gearbox, by the lower of the two that were given
    source: {document: couplewise, at: drive trains}
    if_given: output_speed and ratio and speed
    sets: speed_at_output
    formula: min(output_speed, speed / ratio)

  - id: speed-at-output-alone
    title: Speed after the gearbox, with no motor speed given
    source: {document: couplewise, at: drive trains}
    if_given: output_speed and ratio
    when: not given(speed)
    sets: speed_at_output
    formula: output_speed

  - id: speed-min-at-output
    title: Lowest speed after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: speed_min and (ratio or output_speed or gearmotor)
    sets: speed_min_at_output
    formula: speed_min / gear_ratio

  - id: speed-max-at-output
    title: Highest speed after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: speed_max and (ratio or output_speed or gearmotor)
    sets: speed_max_at_output
    formula: speed_max / gear_ratio

  - id: torque-at-output
    title: Torque after the gearbox
    source: {document: couplewise, at: drive trains}
    remark: The gearbox's losses are ignored, which is the safe side.
    if_given: torque and (ratio or output_speed or gearmotor)
    sets: torque_at_output
    formula: torque * gear_ratio

  - id: peak-at-output
    title: The driver's peak after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: peak_torque and (ratio or output_speed or gearmotor)
    sets: peak_at_output
    formula: peak_torque * gear_ratio

  - id: brake-at-output
    title: The motor's brake after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: brake_torque and (ratio or output_speed or gearmotor)
    sets: brake_at_output
    formula: brake_torque * gear_ratio

  - id: alternating-at-output
    title: Alternating torque after the gearbox
    source: {document: couplewise, at: drive trains}
    remark: It is taken to be stated for the faster shaft, which is the safe side.
    if_given: alternating_torque and (ratio or output_speed or gearmotor)
    sets: alternating_at_output
    formula: alternating_torque * max(1, gear_ratio)

  - id: order-at-output
    title: Excitation order after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: excitation_order and (ratio or output_speed or gearmotor)
    sets: order_at_output
    formula: excitation_order * gear_ratio

  - id: inertia-at-output
    title: The driver's inertia as felt after the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: inertia_driver and (ratio or output_speed or gearmotor)
    sets: driver_inertia_at_output
    formula: inertia_driver * gear_ratio ^ 2

  - id: load-peak-at-input
    title: The load's peak before the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: load_peak_torque and (ratio or output_speed or gearmotor)
    sets: load_peak_at_input
    formula: load_peak_torque / gear_ratio

  - id: alternating-at-input
    title: Alternating torque before the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: alternating_torque and (ratio or output_speed or gearmotor)
    sets: alternating_at_input
    formula: alternating_torque / min(1, gear_ratio)

  - id: inertia-at-input
    title: The machine's inertia as felt before the gearbox
    source: {document: couplewise, at: drive trains}
    if_given: inertia_driven and (ratio or output_speed or gearmotor)
    sets: load_inertia_at_input
    formula: inertia_driven / gear_ratio ^ 2

  - id: lead-at-input
    title: Travel of the slide in one turn of the motor
    source: {document: couplewise, at: drive trains}
    if_given: screw_lead and (ratio or output_speed or gearmotor)
    sets: lead_at_input
    formula: screw_lead / gear_ratio

  - id: ratio-against-speeds
    title: Ratio and speeds must agree
    source: {document: couplewise, at: drive trains}
    if_given: ratio and output_speed and speed
    when: abs(output_speed * ratio - speed) > 0.05 * speed
    effect: refuse
    about: output_speed
    advice: "{output_speed} does not go with {speed} and a ratio of {ratio}. Correct one, or leave one out."

  - id: input-shaft-without-gearbox
    title: Only a separate gearbox has an input shaft
    source: {document: couplewise, at: drive trains}
    if_given: shaft_gearbox_input
    when: gearmotor or not (given(ratio) or given(output_speed))
    effect: refuse
    about: shaft_gearbox_input
    advice: Only a separate gearbox has an input shaft. Give its ratio, or leave the shaft out.

  - id: output-shaft-without-gearbox
    title: Only a gearbox has an output shaft
    source: {document: couplewise, at: drive trains}
    if_given: shaft_gearbox_output
    when: not (gearmotor or given(ratio) or given(output_speed))
    effect: refuse
    about: shaft_gearbox_output
    advice: There is no gearbox. Give its ratio, or leave the shaft out.

  - id: gearmotor-shaft
    title: A gearmotor's shaft is that of its gearbox
    source: {document: couplewise, at: drive trains}
    if_given: gearmotor and shaft_driver
    when: gearmotor
    sets: shaft_gearbox_output
    formula: shaft_driver

  - id: gearmotor-shaft-in-inches
    title: A gearmotor's inch shaft
    source: {document: couplewise, at: drive trains}
    if_given: gearmotor and shaft_driver_in_inches
    when: gearmotor and not given(shaft_gearbox_output)
    sets: shaft_gearbox_output_in_inches
    formula: shaft_driver_in_inches
