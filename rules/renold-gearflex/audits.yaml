format: 1
title: Audits of this catalogue
audits:
  - id: power-against-torque
    title: The power column against the torque column
    remark: The power column decides a selection.
    tolerance_percent: 1
    equal:
      coupling.power_per_100: coupling.rated_torque * 100 / 9550
