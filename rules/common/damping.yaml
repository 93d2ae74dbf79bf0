format: 1
title: Whether the duty calls for damping, for the order of preference
quantities:
  calls_for_damping: {title: The duty calls for damping, type: yes/no}
rules:
  - id: calls-for-damping
    title: Engines and shocks call for damping
    source: {document: couplewise, at: traits}
    sets: calls_for_damping
    formula: >-
      driver == piston_engine or shock_under_load or given(alternating_torque) or (given(shock) and shock != light)
      or (given(load_class) and load_class == S) or (given(load_character) and load_character == pulsating)
      or (given(machine) and machine in [crusher, "impact mill", shredder, hammer, shears, "stamping press", "cutting press",
      "forging press", "piston pump", "piston compressor", "reciprocating conveyor", "reciprocating feeder", "vibrating screen", vibrator])
