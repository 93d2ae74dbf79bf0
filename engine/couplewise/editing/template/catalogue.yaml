# One line is one row; commas part the cells. Numbers take a decimal point. A dash is a missing figure.
# facts/quantities.yaml lists the columns that a table may have, with their units.
format: 1
title: Sizes, elements and hubs
catalogue:
  # The smallest size comes first. Torque in Nm, speed in rpm, offsets in mm and degrees.
  - id: sizes
    title: Ratings
    source: {document: NEW-ID-catalogue, at: table of sizes}
    of: coupling
    columns: [size, rated_torque, max_speed, max_radial, max_axial, max_angular]
    rows:
      -      [X1,   100,          5000,      0.2,        1,         1]
      -      [X2,   300,          4000,      0.3,        1.5,       1]
      -      [X3,   900,          3000,      0.4,        2,         1]

  # The first element is the standard one. Temperatures in °C.
  - id: elements
    title: Elements
    source: {document: NEW-ID-catalogue, at: table of elements}
    of: element
    columns: [element,  min_temperature, max_temperature]
    rows:
      -      [standard, -20,             80]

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
