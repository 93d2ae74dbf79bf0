format: 1
title: Audit of Rexnord's horsepower columns
audits:
  - id: power-against-torque
    title: The horsepower column against the torque column
    remark: The torque column decides a selection.
    tolerance_percent: 1
    equal:
      coupling.power_per_100: coupling.rated_torque / 0.112984829027617 * 100 / 63000 * 0.74569987158227
