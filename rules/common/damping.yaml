format: 1
title: Whether the duty calls for damping, for the order of preference
quantities:
  runs_smoothly:     {title: The machine runs without shocks, type: yes/no}
  calls_for_damping: {title: The duty calls for damping, type: yes/no}
rules:
  # The makers class machines differently, and this must be the same in every family.
  - id: runs-smoothly
    title: Turbomachines and generators run without shocks
    source: {document: couplewise, at: traits}
    if_given: machine
    sets: runs_smoothly
    formula: >-
      machine in ["centrifugal pump", "water pump", "boiler feed pump", "pipeline pump", "stock pump (centrifugal)",
      fan, "blower (axial or radial)", "turbo blower", "turbo compressor", "cooling tower fan", "exhaust fan",
      "supply air fan", "mine fan", "forced draught fan", "induced draught fan", "gas recirculating fan",
      "fan (large industrial)", generator]

  - id: calls-for-damping
    title: Engines and shocks call for damping
    source: {document: couplewise, at: traits}
    sets: calls_for_damping
    formula: >-
      driver == piston_engine or shock_under_load or given(alternating_torque) or (given(shock) and shock != light)
      or (given(load_class) and load_class != G) or (given(load_character) and load_character in [non_uniform, pulsating])
      or (given(machine) and not runs_smoothly)
