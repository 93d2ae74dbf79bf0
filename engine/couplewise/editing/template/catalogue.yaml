# One line is one row; commas part the cells. Numbers take a decimal point. A dash is a missing figure.
# facts/quantities.yaml lists the columns that a table may have, with their units.
format: 1
title: Sizes, elements and hubs
catalogue:
  # The smallest size comes first. Torque in Nm, speed in rpm, offsets in mm and degrees.
  # The recommendation compares families by outer diameter (mm) and mass (kg).
  - id: sizes
    title: Ratings
    source: {document: NEW-ID-catalogue, at: table of sizes}
    of: coupling
    columns: [size, rated_torque, max_torque, max_speed, max_radial, max_axial, max_angular, outer_diameter, mass]
    rows:
      -      [X1,   100,          200,        5000,      0.2,        1,         1,           80,             2]
      -      [X2,   300,          600,        4000,      0.3,        1.5,       1,           120,            6]
      -      [X3,   900,          1800,       3000,      0.4,        2,         1,           170,            15]

  # The first element is the standard one. Temperatures in °C.
  - id: elements
    title: Elements
    source: {document: NEW-ID-catalogue, at: table of elements}
    of: element
    columns: [element,  min_temperature, max_temperature]
    rows:
      -      [standard, -20,             80]

  # What the coupling is like, for comparisons and for demands such as fail_safe=yes.
  # `couplewise inputs` lists the types under coupling_type.
  - id: traits
    title: What the coupling is like
    source: {document: NEW-ID-catalogue, at: description}
    of: element
    columns: [coupling_type, torsionally_stiff, needs_grease, fail_safe, changed_in_place, takes_spacer]
    rows:
      -      [jaw,           no,                no,           yes,       no,               no]

  # Every size needs at least one hub. Bores and length in mm.
  - id: hubs
    title: Hubs
    source: {document: NEW-ID-catalogue, at: table of hubs}
    of: hub
    columns: [size, hub,   kind,  min_bore, max_bore, length]
    rows:
      -      [X1,   plain, bored, 10,       30,       30]
      -      [X2,   plain, bored, 15,       45,       45]
      -      [X3,   plain, bored, 20,       65,       65]
