format: 1
title: The rated torque check
rules:
  - id: torque
    title: Rated torque
    source: {document: couplewise, at: common to all}
    essential: yes
    check: coupling.rated_torque >= required_torque
