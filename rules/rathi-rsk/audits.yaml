format: 1
title: Audits of the Rathi RSK catalogue
audits:
  - id: power-against-torque
    title: The power column against the torque column
    tolerance_percent: 1
    equal:
      coupling.power_at_1000: coupling.rated_torque * 1000 / 9550
