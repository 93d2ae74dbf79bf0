format: 1
title: Audits of the Thomas catalogue
uses: [rules/rexnord/audits]
audits:
  - id: peak-against-torque
    title: The peak rating against twice the continuous one
    tolerance_percent: 0
    equal:
      coupling.max_torque: 2 * coupling.rated_torque
