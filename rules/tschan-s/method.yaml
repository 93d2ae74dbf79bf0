format: 1
title: TSCHAN S selection
quantities:
  driver_factor: {title: Factor for the driver, symbol: S_A}
  load_factor:   {title: Factor for the load, symbol: S_L}
  highest_torque: {title: Highest torque of the drive, symbol: T_max, unit: Nm}
  rim_speed:     {title: Rim speed, symbol: v, unit: m/s}
rules:
  - id: temperature-factor-table
    title: Temperature factor
    source: {document: tschan, at: table 1}
    basis: reading
    reason: The printed bands leave their ends open, so a temperature on an end takes the safer side.
    table:
      columns: [element.name, temperature,       table_temperature_factor]
      rows:
        -      [VkR or Vk60D, over -30 under 30, 1]
        -      [VkR or Vk60D, from 30 under 40,  1.2]
        -      [VkR or Vk60D, from 40 under 60,  1.4]
        -      [VkR or Vk60D, from 60 under 80,  1.8]
        -      [VkR or Vk60D, from 80,           refer]
        -      [Pb72 or Pb82, over -30 under 30, 1]
        -      [Pb72 or Pb82, from 30 under 40,  1]
        -      [Pb72 or Pb82, from 40 under 60,  1]
        -      [Pb72 or Pb82, from 60 under 80,  1.2]
        -      [Pb72 or Pb82, from 80 under 100, 1.3]
        -      [Pb72 or Pb82, from 100,          refer]

  - id: temperature
    title: Temperature
    source: {document: tschan, at: table 1}
    check: element.min_temperature < temperature < element.max_temperature

  - id: driver-factor
    title: Factor for the driver
    source: {document: tschan, at: table 2}
    table:
      columns: [driver,                    cylinders, driver_factor]
      rows:
        -      [electric_motor or turbine, any,       1]
        -      [hydraulic_motor,           any,       1.1]
        -      [piston_engine,             from 4,    1.2]
        -      [piston_engine,             1 to 3,    1.4]

  - id: load-factor
    title: Factor for the load
    source: {document: tschan, at: table 3}
    remark: For any other character of load, TSCHAN gives the factor on request.
    when: given(load_character) or absent(load_class)
    table:
      columns: [load_character, load_factor]
      rows:
        -      [constant,       1]
        -      [uniform,        1.25]
        -      [non_uniform,    1.5]
        -      [pulsating,      1.75]

  - id: load-factor-from-class
    title: Factor for the load
    source: {document: tschan, at: table 3}
    basis: borrowed
    reason: DESCH's G, M and S stand in for TSCHAN's load characters. Give load_character to settle it.
    when: not given(load_character) and not absent(load_class)
    table:
      columns: [load_class, load_factor]
      rows:
        -      [G,          1.25]
        -      [M,          1.5]
        -      [S,          1.75]

  - id: table-factor
    title: Factor for driver and load
    source: {document: tschan, at: equation 2}
    sets: table_factor
    formula: driver_factor * load_factor

  - id: required-torque
    title: Required rated torque
    source: {document: tschan, at: equation 2}
    sets: required_torque
    formula: drive_torque * applied_temperature_factor * service_factor

  - id: start-factor
    title: Start factor
    source: {document: tschan, at: table 4}
    table:
      columns: [starts_per_hour, start_factor]
      rows:
        -      [under 120,       1]
        -      [120 to 240,      1.3]
        -      [over 240,        refer]

  - id: highest-torque
    title: Highest torque of the drive
    source: {document: tschan, at: equation 3}
    when: given(peak_torque) or driver != electric_motor
    sets: highest_torque
    formula: peak_torque

  - id: pull-out-torque
    title: Pull-out torque of the motor
    source: {document: tschan, at: equation 3}
    basis: assumed
    reason: TSCHAN's figure for a motor started direct on line is taken. Give peak_torque to settle it.
    when: not given(peak_torque) and driver == electric_motor and not (given(starting) and starting == direct)
    sets: highest_torque
    formula: 2.5 * drive_torque

  - id: pull-out-torque-direct
    title: Pull-out torque of a motor started direct on line
    source: {document: tschan, at: equation 3}
    when: not given(peak_torque) and driver == electric_motor and given(starting) and starting == direct
    sets: highest_torque
    formula: 2.5 * drive_torque

  - id: required-peak-torque
    title: Required peak torque
    source: {document: tschan, at: equation 3}
    when: absent(highest_stated_peak)
    sets: required_peak_torque
    formula: highest_torque * applied_temperature_factor * start_factor

  - id: required-peak-torque-either-side
    title: Required peak torque, from the highest of drive, load and brake
    source: {document: tschan, at: equation 3}
    basis: reading
    reason: T_max is the application's highest momentary torque, so a higher peak from the load or a brake counts too.
    when: not absent(highest_stated_peak)
    sets: required_peak_torque
    formula: max(highest_torque, highest_stated_peak) * applied_temperature_factor * start_factor

  - id: peak-torque
    title: Peak torque
    source: {document: tschan, at: equation 3}
    check: coupling.max_torque >= required_peak_torque

  # Without the drive's peak this much can be said. A reversing peak has the lower limit.
  - id: load-peak-torque
    title: Stated peak torque
    source: {document: tschan, at: equation 3}
    when: not absent(highest_stated_peak) and (reversing or not known(highest_torque) or not known(coupling.max_torque))
    check: peak_limit >= highest_stated_peak * applied_temperature_factor * start_factor

  - id: light-load-character
    title: The given load character is lighter than the machine's class
    source: {document: couplewise, at: TSCHAN S}
    if_given: load_character and (machine or load_class)
    when: known(load_class) and load_class == S and load_character in [constant, uniform]
    effect: warning
    advice: The load is given as {load_character}, but its class S means heavy shocks.

  - id: speed
    title: Speed
    source: {document: tschan, at: verification}
    check: top_speed <= coupling.max_speed

  - id: rim-speed
    title: Rim speed
    source: {document: tschan, at: verification}
    sets: rim_speed
    formula: pi * coupling.outer_diameter * top_speed / 60000

  - id: balancing
    title: Balancing is advised above 22 m/s
    source: {document: tschan, at: verification}
    when: rim_speed > 22
    advice: Balancing is advised, as the rim runs at {rim_speed}, above 22 m/s. Hubs are balanced after boring and before the keyway is cut.

  - id: shaft-hub-connection
    title: The shaft-hub connection is the customer's to verify
    source: {document: tschan, at: verification}
    advice: The shaft-hub connection is the customer's to verify. Longer hubs or a second keyway can be supplied.

  - id: far-too-large
    title: The one size on file is far too large
    source: {document: couplewise, at: TSCHAN S}
    when: >-
      not is_installed and known(required_torque) and coupling.rated_torque > 5 * required_torque
      and not (known(highest_stated_peak) and 5 * highest_stated_peak >= peak_limit)
    effect: refer
    advice: The one size on file is rated {coupling.rated_torque}, over five times the need. Ask TSCHAN for a smaller one.
