format: 1
title: Which shafts are inch sizes
quantities:
  whole_millimetres: {title: Nearest whole millimetre, unit: mm}
rules:
  - id: inch-shaft
    title: A shaft typed in inches, or of a NEMA motor's diameter, is an inch size
    source: {document: couplewise, at: keys}
    remark: The diameters are those of the NEMA frames, 3/8 to 3 3/8 in. None of them is a metric size.
    sets: inch_shaft
    formula: >-
      (shaft.side == "driver" and shaft_driver_in_inches) or (shaft.side == "driven" and shaft_driven_in_inches)
      or shaft.diameter in [9.525, 12.7, 15.875, 22.225, 28.575, 34.925, 41.275, 47.625, 53.975, 60.325, 73.025, 85.725]

  - id: shaft-inches
    title: Shaft diameter in inches
    source: {document: couplewise, at: keys}
    when: inch_shaft
    sets: shaft_inches
    formula: shaft.diameter / 25.4

  - id: whole-millimetres
    title: Nearest whole millimetre
    source: {document: couplewise, at: keys}
    when: inch_shaft
    sets: whole_millimetres
    formula: round(shaft.diameter)

  - id: may-be-metric
    title: An odd inch figure may be a metric shaft
    source: {document: couplewise, at: keys}
    when: abs(whole_millimetres - shaft.diameter) <= 0.1 and abs(16 * shaft_inches - round(16 * shaft_inches)) > 0.1
    advice: "{shaft_inches} is no usual inch size, but within a hair of {whole_millimetres}. If the shaft is that metric size, give it in mm."
