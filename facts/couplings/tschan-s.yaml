format: 1
title: TSCHAN S sizes, elements and hubs
catalogue:
  - id: technical-data
    title: Ratings, smallest size first
    source: {document: tschan, at: "worked example, verification"}
    of: coupling
    columns: [size,       element, rated_torque, max_torque, max_speed, outer_diameter]
    rows:
      -      [SDDL-5-360, VkR,     6500,         19500,      2150,      360 ^a]
    footnotes:
      a:
        basis: reading
        reason: Not printed. It follows from the rim speed of 27.9 m/s at 1480 rpm.

  - id: elements
    title: Element materials
    source: {document: tschan, at: table 1}
    of: element
    columns: [element, material, min_temperature, max_temperature]
    rows:
      -      [VkR,     PUR,      -30,             80]
      -      [Vk60D,   PUR,      -30,             80]
      -      [Pb72,    NBR,      -30,             100]
      -      [Pb82,    NBR,      -30,             100]

  - id: hubs
    title: Hubs
    source: {document: tschan, at: "worked example, verification"}
    of: hub
    columns: [size,       hub,   kind,  min_bore,    max_bore, description]
    rows:
      -      [SDDL-5-360, keyed, bored, not on file, 160,      bored with one keyway]

  - id: traits
    title: What the coupling is like
    source: {document: tschan, at: title}
    of: element
    columns: [coupling_type, torsionally_stiff]
    rows:
      -      [jaw,           no]
